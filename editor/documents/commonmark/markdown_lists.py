"""Toggles, nests and renumbers lists in Markdown source. Only the prefix before each line's text is changed."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from PyQt6.QtGui import QTextBlock, QTextCursor

from editor.documents.text import units
from editor.errors import EditorError
from editor.translation.wording import tr

_LINE = re.compile(r"((?: {0,3}> ?)*)([ \t]*)((?:[-*+]|\d{1,9}[.)])(?: +|$)|)(.*)", re.DOTALL)
_RULE = re.compile(r"\s*([-*])(?: *\1){2,}\s*")


@dataclass(frozen=True)
class ListLine:
    """A line of Markdown, split into its block quote marks, indentation, list marker and text."""

    quote: str
    indent: str
    mark: str
    """The bullet or number, with the spaces after it. Empty if the line is not a list item."""
    text: str

    @staticmethod
    def of(source: str) -> "ListLine":
        found = None if _RULE.fullmatch(source) else _LINE.fullmatch(source)
        return ListLine(*found.groups()) if found else ListLine("", "", "", source)

    @property
    def prefix(self) -> str:
        return self.quote + self.indent + self.mark

    @property
    def depth(self) -> int:
        return len(self.indent.expandtabs(4))

    @property
    def numbered(self) -> bool:
        return self.mark[:1].isdigit()

    @property
    def blank(self) -> bool:
        return not (self.mark or self.text)


Edits = list[tuple[QTextBlock, ListLine, ListLine]]
"""Each line that changes, as it is and as it will be."""


def has_items(cursor: QTextCursor) -> bool:
    return any(ListLine.of(block.text()).mark for block in units.selected_blocks(cursor))


def toggling(cursor: QTextCursor, *, numbered: bool) -> Edits:
    """Return the edits that make the selected lines list items or, if they all are such items, plain lines."""
    return _edits(cursor, partial(_toggled, numbered=numbered))


def nesting(cursor: QTextCursor, *, deeper: bool) -> Edits:
    """Return the edits that move the selected items one level in or out."""
    return _edits(cursor, partial(_nested, deeper=deeper))


def apply(cursor: QTextCursor, edits: Edits) -> None:
    cursor.beginEditBlock()
    for block, was, line in edits:
        units.selecting(cursor, block.position(), block.position() + len(was.prefix)).insertText(line.prefix)
    cursor.endEditBlock()


def _rest_of_list(block: QTextBlock, step: Callable[[QTextBlock], QTextBlock]) -> list[QTextBlock]:
    """Return the lines that continue the list from `block`, in the direction of `step`."""
    found = []
    while (block := step(block)).isValid() and ((line := ListLine.of(block.text())).mark or line.indent or line.blank):
        found.append(block)
    return found


def _edits(cursor: QTextCursor, change: Callable[[list[ListLine], range], list[ListLine]]) -> Edits:
    """Return the edits that `change` makes. It is given the lines of the whole list, and the range that is selected."""
    chosen = units.selected_blocks(cursor)
    above = _rest_of_list(chosen[0], QTextBlock.previous)[::-1]
    blocks = [*above, *chosen, *_rest_of_list(chosen[-1], QTextBlock.next)]
    old = [ListLine.of(block.text()) for block in blocks]
    new = change(old, range(len(above), len(above) + len(chosen)))
    return [(block, was, line) for block, was, line in zip(blocks, old, new, strict=True) if was != line]


def _toggled(lines: list[ListLine], chosen: range, *, numbered: bool) -> list[ListLine]:
    filled = {at for at in chosen if not lines[at].blank or len(chosen) == 1}
    if all(lines[at].mark and lines[at].numbered == numbered for at in filled):
        return [replace(line, mark="") if at in filled else line for at, line in enumerate(lines)]
    mark = "1. " if numbered else "- "
    return _tidied(lines, [replace(line, mark=mark) if at in filled else line for at, line in enumerate(lines)])


def _nested(lines: list[ListLine], chosen: range, *, deeper: bool) -> list[ListLine]:
    """Return the lines with the chosen items, and their sub-items, moved one level in or out.

    A nested item is aligned with the text of the item above, as Markdown requires.
    """
    first = next(at for at in chosen if lines[at].mark)
    item, end = lines[first], chosen.stop
    while end < len(lines) and (lines[end].blank or lines[end].depth > item.depth):
        end += 1
    above = (line for line in reversed(lines[:first]) if line.mark and line.depth < item.depth + deeper)
    other = next(above, None)
    if deeper and not (other and other.depth == item.depth):
        raise EditorError(tr("In Markdown, an item can only go under the item above it."))
    if not other:
        outer = (
            replace(line, indent="") if item.depth else replace(line, mark="") for line in lines[first : chosen.stop]
        )
        return [*lines[:first], *outer, *lines[chosen.stop :]]
    shift, moved = len(other.mark) if deeper else other.depth - item.depth, list(lines)
    for at in range(first, end):
        if not (line := lines[at]).blank:
            peer = line.mark and line.depth == item.depth
            mark = line.mark if not peer else re.sub(r"\d+", "1", line.mark) if deeper else other.mark
            moved[at] = replace(line, indent=" " * max(0, line.depth + shift), mark=mark)
    return _tidied(moved, moved)


def _tidied(old: list[ListLine], new: list[ListLine]) -> list[ListLine]:
    """Renumber each numbered list from its first item, and align sub-items with the text of their parents."""
    tidy: list[ListLine] = []
    parents: list[tuple[ListLine, ListLine]] = []  # each as it was and as it is now
    for was, line in zip(old, new, strict=True):
        sibling = None
        while parents and not line.blank and parents[-1][0].depth >= line.depth and (line.mark or tidy[-1].blank):
            sibling = parents.pop()[1]
        if line.mark and parents:
            line = replace(line, indent=" " * (parents[-1][1].depth + len(parents[-1][1].mark)))
        if line.numbered and sibling and sibling.numbered:
            number = sibling.mark.rstrip()
            line = replace(line, mark=f"{int(number[:-1]) + 1}{number[-1]} ")
        elif line.numbered and parents:  # no other number can begin a list straight after text
            line = replace(line, mark=re.sub(r"\d+", "1", line.mark))
        if line.mark:
            parents.append((was, line))
        tidy.append(line)
    return tidy
