"""Marks the word that is being read aloud, and keeps it in view. The cursor stays where it is."""

from PyQt6 import sip
from PyQt6.QtGui import QColor, QTextCursor
from PyQt6.QtWidgets import QPlainTextEdit, QTextEdit

from editor.documents.text import units
from editor.documents.text.positions import TextRange, qt_length
from editor.support.qt import present
from editor.ui.tab import Tab
from editor.ui.theme import colours

_LAYER = "spoken word"
_SHARE_ABOVE = 0.25  # of the view, that is left above a word which is scrolled to


class ReadingHighlight:
    def __init__(self, tab: Tab) -> None:
        self._tab, self._text = tab, tab.document.recent_text()
        self._index = self._position = 0
        """The start of the last word, in Python's count and in Qt's."""

    def show(self, word: TextRange | None) -> bool:
        """Highlight a word and scroll to it, or clear the highlight for None.

        Words must come in reading order. Returns whether a word is highlighted. It is not once the text has changed or
        its tab is hidden.
        """
        tab = self._tab
        if sip.isdeleted(tab):
            return False
        if not word or tab.isHidden() or tab.document.recent_text() != self._text:
            tab.mark(_LAYER, [])
            return False
        self._index, self._position = word[0], self._position + qt_length(self._text[self._index : word[0]])
        mark = QTextEdit.ExtraSelection()
        mark.cursor = units.selecting(tab.caret, self._position, self._position + qt_length(self._text[slice(*word)]))
        mark.format.setBackground(QColor(colours().accent))
        mark.format.setForeground(QColor(colours().on_accent))
        tab.mark(_LAYER, [mark])
        _scroll_to(tab.edit, mark.cursor)
        return True


def _scroll_to(edit: QPlainTextEdit | QTextEdit, cursor: QTextCursor) -> None:
    view, place = present(edit.viewport()).rect(), edit.cursorRect(cursor)
    down, across = present(edit.verticalScrollBar()), present(edit.horizontalScrollBar())
    if not view.left() <= place.left() <= view.right():
        across.setValue(across.value() + place.left() - view.center().x())
    if view.top() <= place.top() and place.bottom() <= view.bottom():
        return
    if isinstance(edit, QPlainTextEdit):  # its bar counts lines, and not pixels
        above = round(view.height() * _SHARE_ABOVE / edit.fontMetrics().lineSpacing())
        down.setValue(_line_number(edit, cursor, above) - above)
    else:
        down.setValue(down.value() + place.top() - round(view.height() * _SHARE_ABOVE))


def _line_number(edit: QPlainTextEdit, cursor: QTextCursor, above: int) -> int:
    """Return the number of the cursor's wrapped line, as the scroll bar counts.

    A paragraph counts as one line until it is laid out, so the `above` paragraphs before it are laid out first.
    """
    document, block = present(edit.document()), cursor.block()
    for number in range(max(0, block.blockNumber() - above), block.blockNumber() + 1):
        present(document.documentLayout()).blockBoundingRect(document.findBlockByNumber(number))
    line = present(block.layout()).lineForTextPosition(cursor.positionInBlock())
    return block.firstLineNumber() + (line.lineNumber() if line.isValid() else 0)
