"""Scrolls to a place in a text without moving the cursor."""

from PyQt6.QtWidgets import QPlainTextEdit, QTextEdit

from editor.documents.text import units
from editor.support.qt import present


def scroll_to(edit: QPlainTextEdit | QTextEdit, position: int) -> None:
    """A place that is out of view comes to the middle of it."""
    place = units.selecting(edit.textCursor(), position, position)
    view, bar = present(edit.viewport()).rect(), present(edit.verticalScrollBar())
    if isinstance(edit, QTextEdit):
        if not 0 <= (height := edit.cursorRect(place).center().y()) <= view.bottom():
            bar.setValue(bar.value() + height - view.center().y())
    elif not edit.firstVisibleBlock().position() <= position <= edit.cursorForPosition(view.bottomRight()).position():
        block = place.block()  # this bar counts lines, which a block has only once it is laid out
        present(present(edit.document()).documentLayout()).blockBoundingRect(block)
        line = present(block.layout()).lineForTextPosition(place.positionInBlock()).lineNumber()
        bar.setValue(block.firstLineNumber() + line - view.height() // edit.fontMetrics().lineSpacing() // 2)
