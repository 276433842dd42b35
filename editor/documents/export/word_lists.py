"""The numbering of an exported DOCX, and the helper that writes Word's XML."""

from typing import Any

from docx.oxml.ns import qn

from editor.documents.formatted.lists import DEEPEST_LIST
from editor.documents.formatted.outline import BULLETS, LIST_STEP, Item
from editor.documents.importing.numbering import label

_FORMATS = {"1": "decimal", "a": "lowerLetter", "A": "upperLetter", "i": "lowerRoman", "I": "upperRoman"}
_LAST_SHARED_LETTER = 27  # aa


def add(parent: Any, tag: str, **attributes: object) -> Any:
    """Append an element in Word's namespace, and return it. Word requires children in the order of its schema."""
    child = parent.makeelement(qn(f"w:{tag}"), {qn(f"w:{name}"): str(value) for name, value in attributes.items()})
    parent.append(child)
    return child


def twips(points: float) -> int:
    return round(points * 20)


class Numbering:
    """Writes a DOCX's numbering definitions. Each list has its own, so that none continues another's count."""

    _FIRST_ID = 100  # above those of python-docx's template

    def __init__(self, root: Any) -> None:
        self._root, self._first_list = root, root.find(qn("w:num"))
        self._ids: dict[tuple[int, str], int] = {}

    def id_of(self, item: Item) -> int:
        """Return the `numId` for a list item, defining it if it is new.

        After z, Word counts aa, bb where the editor counts aa, ab. From there on, each item states its own label.
        """
        stated = label(item) if item.marker.kind in ("a", "A") and item.number > _LAST_SHARED_LETTER else ""
        key = (item.list_id, stated)
        if key not in self._ids:
            self._ids[key] = self._FIRST_ID + len(self._ids)
            self._define(item, self._ids[key], stated)
        return self._ids[key]

    def _define(self, first: Item, key: int, stated: str) -> None:
        marker, definition = first.marker, add(self._root, "abstractNum", abstractNumId=key)
        self._first_list.addprevious(definition)
        add(definition, "multiLevelType", val="multilevel")
        for depth in range(1, DEEPEST_LIST + 1):
            level = add(definition, "lvl", ilvl=depth - 1)
            add(level, "start", val=first.number if depth == marker.depth else 1)
            add(level, "numFmt", val=_FORMATS.get(marker.kind, "bullet"))
            add(level, "lvlText", val=stated or BULLETS.get(marker.kind) or f"{marker.prefix}%{depth}{marker.suffix}")
            add(level, "lvlJc", val="left")
            add(add(level, "pPr"), "ind", left=twips(LIST_STEP * depth), hanging=twips(LIST_STEP * 0.75))
        add(add(self._root, "num", numId=key), "abstractNumId", val=key)
