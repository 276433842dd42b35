"""Saves and restores a view's cursor and scrolling by line and column, so that they survive reloading the file."""

from dataclasses import dataclass

from PyQt6.QtGui import QTextDocument
from PyQt6.QtWidgets import QPlainTextEdit, QTextEdit

from editor.documents.text import units
from editor.support.qt import present

_Place = tuple[int, int]


def _place(text: QTextDocument, position: int) -> _Place:
    block = text.findBlock(position)
    return block.blockNumber(), position - block.position()


def _position(text: QTextDocument, place: _Place) -> int:
    block = text.findBlockByNumber(place[0])
    return min(block.position() + place[1], units.block_end(block)) if block.isValid() else text.characterCount() - 1


@dataclass(frozen=True)
class Viewpoint:
    anchor: _Place
    position: _Place
    top_line: int
    """The first visible line of plain text, whose scroll bar counts only the wrapped rows laid out so far."""
    down: int
    """How far the view is scrolled beyond the start of `top_line`."""
    across: int

    @staticmethod
    def of(edit: QPlainTextEdit | QTextEdit) -> "Viewpoint":
        text, caret = present(edit.document()), edit.textCursor()
        top = edit.firstVisibleBlock() if isinstance(edit, QPlainTextEdit) else text.begin()
        return Viewpoint(
            _place(text, caret.anchor()),
            _place(text, caret.position()),
            top.blockNumber(),
            present(edit.verticalScrollBar()).value() - top.firstLineNumber(),
            present(edit.horizontalScrollBar()).value(),
        )

    def restore(self, edit: QPlainTextEdit | QTextEdit) -> None:
        text = present(edit.document())
        edit.setTextCursor(
            units.selecting(edit.textCursor(), _position(text, self.anchor), _position(text, self.position))
        )
        top = text.findBlock(_position(text, (self.top_line, 0)))
        # The scroll bar reaches only as far as the layout has come.
        present(text.documentLayout()).blockBoundingRect(top if isinstance(edit, QPlainTextEdit) else text.lastBlock())
        present(edit.verticalScrollBar()).setValue(top.firstLineNumber() + self.down)
        present(edit.horizontalScrollBar()).setValue(self.across)
