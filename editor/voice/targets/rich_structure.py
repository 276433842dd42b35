"""The tables and formats of a rich document, as a `Page` asks for them."""

import re
from collections.abc import Iterator
from itertools import pairwise

from PyQt6.QtGui import QTextBlock, QTextCursor, QTextFrame

from editor.documents.formatted import lists, richtext
from editor.documents.formatted.excerpt import Excerpt, Paragraphs
from editor.documents.text import units
from editor.documents.text.positions import TextRange, python_index, qt_spans
from editor.documents.text.rope import Rope
from editor.documents.text.structure import Block, Markup, MarkupKind, covers
from editor.support.qt import present

_BREAK = re.compile("\n")
_CELL_START, _TABLE_END = "\ufdd0", "\ufdd1"


def selected(caret: QTextCursor) -> TextRange:
    """The Qt range from the start of the highlight to its end. Qt's own ends may leave out some selected cells."""
    if not (cells := _selected_cells(caret)):
        return caret.selectionStart(), caret.selectionEnd()
    return cells[0][0], cells[-1][1]


def _selected_cells(caret: QTextCursor) -> list[TextRange]:
    if not (caret.hasComplexSelection() and (table := caret.currentTable())):
        return []
    top, rows, left, columns = caret.selectedTableCells()
    cells = (table.cellAt(row, column) for row in range(top, top + rows) for column in range(left, left + columns))
    return sorted({(cell.firstCursorPosition().position(), cell.lastCursorPosition().position()) for cell in cells})


class RichStructure:
    """A lazy view of a rich document's structure, which is valid only until the document changes."""

    def __init__(self, caret: QTextCursor, text: Rope) -> None:
        self._caret, self._text = caret, text

    def markup(self, span: TextRange) -> list[Markup]:
        document = present(self._caret.document())
        start = max(0, span[0])
        part, origin = self._text[start, max(start, span[1])], self._text.position(start)
        breaks = [found.span() for found in _BREAK.finditer(part)]
        edges: dict[QTextFrame, list[TextRange]] = {}
        for (index, _), (position, _) in zip(breaks, qt_spans(part, breaks), strict=True):
            at, mark = origin + position, (start + index, start + index + 1)
            if (sign := document.characterAt(at)) in (_CELL_START, _TABLE_END):
                within = at + (sign == _CELL_START)
                edges.setdefault(present(units.selecting(self._caret, within, within).currentFrame()), []).append(mark)
        return [
            Markup(
                MarkupKind.TABLE,
                self._from_qt((table.firstPosition() - 1, table.lastPosition() + 1)),
                (*marks, *self._passed_over(span)),
            )
            for table, marks in edges.items()
        ]

    def _passed_over(self, span: TextRange) -> list[TextRange]:
        """The unselected cells that lie between the rows of the span, if that is a selection of some columns."""
        cells = _selected_cells(self._caret)
        if not cells or not covers(span, self._from_qt((cells[0][0], cells[-1][1]))):
            return []
        return [self._from_qt((cell[1], following[0])) for cell, following in pairwise(cells)]

    def content(self, span: TextRange) -> Excerpt:
        return Excerpt(units.selecting(self._caret, *self._text.to_qt(span)))

    def wraps(self, span: TextRange) -> list[int]:
        start, end = self._text.to_qt(span)
        block, found = present(self._caret.document()).findBlock(start), list[int]()
        while block.isValid() and block.position() <= end:
            layout, text, origin = present(block.layout()), block.text(), self._text.index(block.position())
            found += [origin + python_index(text, layout.lineAt(at).textStart()) for at in range(layout.lineCount())]
            block = block.next()
        return found

    def paragraphs(self, span: TextRange, *, after: bool) -> Paragraphs:
        return Paragraphs(units.selecting(self._caret, *self._text.to_qt(span)), after=after)

    def blocks_from(self, at: int, *, forward: bool) -> Iterator[Block]:
        block = present(self._caret.document()).findBlock(self._text.position(at))
        while block.isValid():
            span = self._from_qt((block.position(), block.position() + block.length() - 1))
            kind, cells = lists.kind_of(block), self._cells_beside(block)
            level, row = block.blockFormat().headingLevel(), (cells[0][0], cells[-1][1]) if cells else None
            yield Block(span, span[0], 0 if row else level, kind.level if kind else 0, row, cells)
            block = block.next() if forward else block.previous()

    def _cells_beside(self, block: QTextBlock) -> tuple[TextRange, ...]:
        """The ranges of the cells that begin in a block's table row. There are none outside a table."""
        cursor = QTextCursor(block)
        if not (table := cursor.currentTable()):
            return ()
        cells = richtext.cells(table, [table.cellAt(cursor).row()])
        spans = {(cell.firstCursorPosition().position(), cell.lastCursorPosition().position()) for cell in cells}
        return tuple(map(self._from_qt, sorted(spans)))

    def paragraph_style(self, at: int) -> object:
        block = present(self._caret.document()).findBlock(self._text.position(at))
        return block.blockFormat().headingLevel(), block.blockFormat().alignment(), lists.kind_of(block)

    def _from_qt(self, span: TextRange) -> TextRange:
        return self._text.index(span[0]), self._text.index(span[1])
