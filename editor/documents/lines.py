"""Line edits: indenting, breaking, commenting, duplicating and joining.

Each works through a cursor, within the caller's undo step, and updates that cursor.
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from PyQt6.QtGui import QTextBlock, QTextCharFormat, QTextCursor

from editor.documents.formatted import richtext
from editor.documents.text import units
from editor.documents.text.positions import qt_length
from editor.support.qt import present

TAB_CHARACTERS = 4
_NEARBY_LINES = 200
_Edit = tuple[int, int, str]
"""A start, an end, and what replaces the text between."""


def indentation(line: str) -> str:
    return line[: len(line) - len(line.lstrip(" \t"))]


def indent_unit(around: QTextBlock) -> str:
    """Return one level of indentation as the nearby lines write it: a tab, unless most of them use spaces."""
    block = present(around.document()).findBlockByNumber(max(0, around.blockNumber() - _NEARBY_LINES))
    indents = []
    while block.isValid() and block.blockNumber() < around.blockNumber() + _NEARBY_LINES:
        if (line := block.text()).strip():
            indents.append(indentation(line))
        block = block.next()
    spaced = [len(each) for each in indents if "\t" not in each]
    steps = Counter(deeper - width for width, deeper in pairwise([0, *spaced]) if 2 <= deeper - width <= 8)
    if not steps or sum(width > 1 for width in spaced) < len(indents) - len(spaced):
        return "\t"
    return " " * min(steps, key=lambda step: (-steps[step], step))


def _apply(cursor: QTextCursor, edits: Sequence[_Edit]) -> None:
    """Apply edits that are given in document order. A selection that began at the start of a line still does."""
    start, backward = cursor.selectionStart(), cursor.position() < cursor.anchor()
    from_margin = cursor.hasSelection() and units.selecting(cursor, start, start).atBlockStart()
    for first, last, text in reversed(edits):
        units.selecting(cursor, first, last).insertText(text)
    if from_margin:
        ends = (cursor.selectionEnd(), start) if backward else (start, cursor.selectionEnd())
        cursor.swap(units.selecting(cursor, *ends))


def _non_blank_lines(cursor: QTextCursor) -> list[QTextBlock]:
    """Return the selected lines that are not blank, or all of them if all are blank."""
    blocks = units.selected_blocks(cursor)
    return [block for block in blocks if block.text().strip()] or blocks


def selects_lines(cursor: QTextCursor) -> bool:
    """Whether the selection is more than a part of one line."""
    start, end = cursor.selectionStart(), cursor.selectionEnd()
    block = present(cursor.document()).findBlock(start)
    whole = start <= block.position() + len(indentation(block.text())) and end == units.block_end(block)
    return start < end and (whole or end > units.block_end(block))


def indent(cursor: QTextCursor) -> None:
    blocks = _non_blank_lines(cursor)
    unit = indent_unit(blocks[0])
    _apply(cursor, [(block.position(), block.position(), unit) for block in blocks])


def outdent(cursor: QTextCursor) -> None:
    blocks = units.selected_blocks(cursor)
    width = indent_unit(blocks[0]).count(" ") or TAB_CHARACTERS
    level = re.compile(rf" {{0,{width - 1}}}\t| {{1,{width}}}")
    found = ((block.position(), level.match(block.text())) for block in blocks)
    _apply(cursor, [(start, start + match.end(), "") for start, match in found if match])


def press_tab(cursor: QTextCursor) -> None:
    """Indent selected lines. Else write a tab or, before a line's text, one level of indentation."""
    if selects_lines(cursor):
        indent(cursor)
    else:
        cursor.insertText("\t" if units.split_line(cursor)[0].strip() else indent_unit(cursor.block()))


def break_line(cursor: QTextCursor) -> None:
    """Insert a line break, and indent the new line like this one. No line of indentation alone is left behind."""
    cursor.removeSelectedText()
    before = units.split_line(cursor)[0]
    if before and before == indentation(before):
        units.selecting(cursor, cursor.block().position(), cursor.block().position()).insertBlock()
    else:
        cursor.insertText("\n" + indentation(before))


def toggle_comment(cursor: QTextCursor, opening: str, closing: str = "") -> None:
    """Make each line a comment or, if all of them are, undo that."""
    blocks, edits = _non_blank_lines(cursor), list[_Edit]()
    ending = f" ?{re.escape(closing)}" if closing else ""
    comment = re.compile(rf"[ \t]*({re.escape(opening)} ?).*?({ending})[ \t]*")
    comments = [match for block in blocks if (match := comment.fullmatch(block.text()))]
    if len(comments) == len(blocks):
        for block, match in zip(blocks, comments, strict=True):
            for part in (1, 2):
                start = block.position() + qt_length(match.string[: match.start(part)])
                edits.append((start, start + len(match[part]), ""))
    else:
        margin = min(len(indentation(block.text())) for block in blocks)
        for block in blocks:
            start, end = block.position() + margin, units.block_end(block)
            edits += [(start, start, f"{opening} "), (end, end, closing and f" {closing}")]
    _apply(cursor, edits)


def duplicate(cursor: QTextCursor) -> None:
    """Copy the selected lines to just below them, and move the cursor into the copy."""
    whole, anchor, position = units.blocks(cursor), cursor.anchor(), cursor.position()
    end, length = whole.selectionEnd(), whole.selectionEnd() - whole.selectionStart() + 1
    pieces = [(block.blockFormat(), block.charFormat(), _runs(block)) for block in units.selected_blocks(cursor)]
    copy = units.selecting(cursor, end, end)
    for paragraph, letters, runs in pieces:
        copy.insertBlock(paragraph, letters)
        for text, form in runs:
            copy.insertText(text, form)
    cursor.swap(units.selecting(cursor, anchor + length, position + length))


def _runs(block: QTextBlock) -> list[tuple[str, QTextCharFormat]]:
    return [(each.text(), each.charFormat()) for each in richtext.fragments(block)]


def to_join(cursor: QTextCursor) -> list[QTextBlock]:
    """Return the lines that `join` would join: the selected ones, or the cursor's line and the next."""
    blocks = units.selected_blocks(cursor)
    return [*blocks, blocks[0].next()] if len(blocks) == 1 and blocks[0].next().isValid() else blocks


def cross_a_table(blocks: Sequence[QTextBlock]) -> bool:
    """Whether the edge of a table cell lies between any two of these consecutive blocks."""
    return any(present(block.document()).characterAt(units.block_end(block)) != "\u2029" for block in blocks[:-1])


def join(cursor: QTextCursor) -> None:
    """Join lines, replacing each line break and the white space around it with one space."""
    blocks, edits = to_join(cursor), list[_Edit]()
    kept = [blocks[0], *(block for block in blocks[1:-1] if block.text().strip()), blocks[-1]]
    for upper, lower in pairwise(kept):
        above, below = upper.text().rstrip(" \t"), lower.text()
        start, end = upper.position() + qt_length(above), lower.position() + len(indentation(below))
        edits.append((start, end, " " if above and below.strip() else ""))
    if not cursor.hasSelection():
        cursor.setPosition(edits[0][0])
    _apply(cursor, edits)
