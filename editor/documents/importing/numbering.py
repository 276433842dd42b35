"""Counts and labels the items of imported lists.

A kind of numbering is named after its first number, such as "1", "a" or "I". The empty kind shows no number.
"""

from num2words import CONVERTER_CLASSES, num2words

from editor.documents.formatted.outline import BULLETS, Item, Marker
from editor.documents.importing.symbols import in_unicode, needs_its_font
from editor.languages import FALLBACK_LANGUAGE

_ROMAN = {"m": 1000, "cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40}
_ROMAN |= {"x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}
_LATIN, _CYRILLIC = "abcdefghijklmnopqrstuvwxyz", "абвгдежзиклмнопрстуфхцчшщыэюя"
# After the last letter, these kinds go on aa, bb, cc. The kind "a" goes on aa, ab, ac.
_REPEATING = {"aa": _LATIN, "AA": _LATIN.upper(), "а": _CYRILLIC, "А": _CYRILLIC.upper(), "*": "*†‡§"}
_SPELLED = {"1st": "ordinal_num", "One": "cardinal", "First": "ordinal"}
_PADDED = ("01", "001", "0001")
_OUR_KINDS = ("1", "a", "A", "i", "I")
_BULLET_KINDS = dict.fromkeys("◦○o", "circle") | dict.fromkeys("▪■◼", "square")
_ORNAMENTS = "•·∙●⚫-–—‒⁃‣*◆♦❖⬥⬧➢➤⮚►▶▸>"  # bullets that say nothing


def is_known(kind: str) -> bool:
    """Whether `numeral` can write this kind of numbering."""
    return kind in ("", "①", *_OUR_KINDS, *_REPEATING, *_SPELLED, *_PADDED)


def numeral(number: int, kind: str, language: str = "") -> str:
    if not kind:
        return ""
    if kind in _PADDED:
        return str(number).zfill(len(kind))
    if not 0 < number < 5000:
        return str(number)
    if kind in _REPEATING:
        times, letter = divmod(number - 1, len(_REPEATING[kind]))
        return _REPEATING[kind][letter] * (times + 1)
    if kind in _SPELLED:
        return _spelled(number, _SPELLED[kind], language.partition("-")[0])
    if kind == "①" and number <= 20:
        return chr(ord(kind) + number - 1)
    return _lettered(number, kind) if kind in ("a", "A", "i", "I") else str(number)


def _spelled(number: int, form: str, language: str) -> str:
    try:
        return str(
            num2words(number, to=form, lang=language if language in CONVERTER_CLASSES else FALLBACK_LANGUAGE)
        ).capitalize()
    except (NotImplementedError, AttributeError):  # not every language has every form
        return str(number)


def _lettered(number: int, kind: str) -> str:
    text = ""
    if kind in "iI":
        for letters, value in _ROMAN.items():
            times, number = divmod(number, value)
            text += letters * times
    while number:
        number, letter = divmod(number - 1, len(_LATIN))
        text = _LATIN[letter] + text
    return text.upper() if kind.isupper() else text


def numbered(number: int, kind: str, depth: int, prefix: str, suffix: str, language: str = "") -> Item | None:
    """Return a numbered list item, with a fixed label if the editor's own lists cannot show the same one."""
    shown = numeral(number, kind, language)
    ours = kind[0] if kind in ("aa", "AA") else kind if kind in _OUR_KINDS else "1"
    if shown == numeral(number, ours) and (ours == "1" or not shown.lstrip("-").isdigit()):
        return Item(Marker(ours, depth, prefix, suffix), number)
    return fixed(prefix + shown + suffix, depth)


def fixed(text: str, depth: int) -> Item | None:
    """Return a list item with `text` as its fixed label, or None if that is blank."""
    return Item(Marker("1", depth), fixed_label=text) if text.strip() else None


def bullet(character: str, font: str, depth: int) -> Item | None:
    """Return a bulleted list item. A bullet that may carry meaning, such as a ticked box, is kept as a fixed label."""
    usual_font = "Symbol" if character == "\uf0b7" else "Wingdings" if needs_its_font(character) else ""
    shown = in_unicode(character, font or usual_font).strip()
    if shown in _BULLET_KINDS or shown in _ORNAMENTS or needs_its_font(shown):
        return Item(Marker(_BULLET_KINDS.get(shown, "disc"), depth))
    return fixed(shown, depth)


def label(item: Item) -> str:
    marker = item.marker
    counted = marker.prefix + numeral(item.number, marker.kind) + marker.suffix
    return item.fixed_label or BULLETS.get(marker.kind) or counted


class Counter(dict[int, int]):
    """The latest number at each level of one list."""

    def advance(self, level: int, start: int, *, restart: bool = False) -> int:
        self[level] = start if restart or level not in self else self[level] + 1
        for deeper in [other for other in self if other > level]:
            del self[deeper]
        return self[level]
