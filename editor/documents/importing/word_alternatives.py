"""Word writes what is new in several ways, for readers of different ages. One way is read."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

_UNDERSTOOD = {"wps", "wpg", "wpc", "wp14"}  # shapes and their groups, whose text and pictures we read


def without_alternatives(root: Element) -> Element:
    for parent in root.findall(".//AlternateContent/.."):
        parent[:] = list(_chosen(parent))
    return root


def _chosen(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag != "AlternateContent":
            yield child
            continue
        known = [
            choice for choice in child.iterfind("Choice") if set(choice.get("Requires", "").split()) <= _UNDERSTOOD
        ]
        filled = [fallback for fallback in child.iterfind("Fallback") if len(fallback)]
        for way in [*known, *filled, *child][:1]:
            yield from _chosen(way)
