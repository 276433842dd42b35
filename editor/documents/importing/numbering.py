"""Counting the items of a list."""

from editor.documents.outline import BULLETS, Item

_ROMAN = {"m": 1000, "cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40}
_ROMAN |= {"x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}
# With the letters that Word draws in Courier and Wingdings.
_BULLET_KINDS = dict.fromkeys("◦○o", "circle") | dict.fromkeys("▪■\uf0a7", "square")


def bullet_kind(character: str) -> str:
    return _BULLET_KINDS.get(character, "disc")


def numeral(number: int, kind: str) -> str:
    if kind not in ("a", "A", "i", "I") or not 0 < number < 5000:
        return str(number)
    text = ""
    if kind in "iI":
        for letters, value in _ROMAN.items():
            times, number = divmod(number, value)
            text += letters * times
    while number:
        number, letter = divmod(number - 1, 26)
        text = chr(ord("a") + letter) + text
    return text.upper() if kind.isupper() else text


def label(item: Item) -> str:
    marker = item.marker
    return BULLETS.get(marker.kind) or marker.prefix + numeral(item.number, marker.kind) + marker.suffix


class Counter(dict[int, int]):
    """The latest number at each level of one list."""

    def advance(self, level: int, start: int, *, restart: bool = False) -> int:
        self[level] = start if restart or level not in self else self[level] + 1
        for deeper in [other for other in self if other > level]:
            del self[deeper]
        return self[level]
