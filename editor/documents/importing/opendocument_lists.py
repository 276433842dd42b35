"""The numbers and bullets of an ODT file."""

import re
from xml.etree.ElementTree import Element

from editor.documents.formatted.outline import Item
from editor.documents.importing.numbering import Counter, bullet, is_known, numbered, numeral
from editor.documents.importing.reading import Loss
from editor.documents.importing.values import whole

_NUMBERED = ("list-level-style-number", "outline-level-style")


def _kind(level: Element) -> str:
    """Return a list level's kind of numbering. LibreOffice names the rarer ones by example, as "01, 02, 03, ..."."""
    kind = level.get("num-format", "").partition(",")[0]
    return kind * 2 if kind in ("a", "A") and level.get("num-letter-sync") == "true" else kind


def next_item(
    style: Element | None, counter: Counter, depth: int, start: str | None, losses: set[Loss], language: str
) -> Item | None:
    """Advance a list's counter, and return its next item at this depth.

    `start` is the number that the item restarts at: None to count on, or "" for the level's first number.
    """
    levels = {whole(level.get("level")): level for level in (() if style is None else style)}
    own = levels.get(depth, Element("bullet"))
    for upper in range(1, depth):  # a level that was skipped counts as begun
        counter.setdefault(upper, whole(levels.get(upper, Element("")).get("start-value"), 1))
    number = counter.advance(depth, whole(start or own.get("start-value"), 1), restart=start is not None)
    if own.tag not in _NUMBERED:
        look = next(own.iterfind("text-properties"), Element(""))
        return bullet(own.get("bullet-char", ""), _font(look), depth)
    if not is_known(_kind(own)):
        losses.add(Loss.NUMBERING)

    def shown(level: int) -> str:
        return numeral(counter[level], _kind(levels.get(level, own)), language) if level in counter else ""

    if template := own.get("num-list-format", "")[:100]:
        prefix, mention, suffix = template.partition(f"%{depth}%")
        prefix, suffix = (re.sub("%([0-9]+)%", lambda upper: shown(int(upper[1])), piece) for piece in (prefix, suffix))
        return numbered(number, _kind(own) if mention else "", depth, prefix, suffix, language)
    uppers = map(shown, range(max(1, depth + 1 - whole(own.get("display-levels"), 1)), depth) if _kind(own) else ())
    prefix = own.get("num-prefix", "")[:100] + "".join(f"{upper}." for upper in uppers if upper)
    return numbered(number, _kind(own), depth, prefix, own.get("num-suffix", "")[:100], language)


def _font(look: Element) -> str:
    """Return a bullet's font, without the digit that ends its name where a file declares the font twice."""
    return (look.get("font-family") or re.sub(r"(?<=[a-z])[0-9]$", "", look.get("font-name", ""))).strip("'\"")
