"""A Python copy of a document's text that is cheap to keep up to date."""

from PyQt6.QtCore import QObject
from PyQt6.QtGui import QTextCursor, QTextDocument

from editor.documents import standins, units
from editor.documents.positions import python_index


class Mirror(QObject):
    """Asking Qt for 10 MB of text stalls typing for a tenth of a second, so only the changed stretch is fetched."""

    def __init__(self, text: QTextDocument, content: str) -> None:
        super().__init__(text)
        self._text, self._copy = text, content
        # In Qt's units: the copy's length, and how much of its start and of its end is still right.
        self._length = self._head = self._tail = text.characterCount() - 1
        self._stale = False
        text.contentsChange.connect(self._note_change)

    def _note_change(self, position: int, _removed: int, added: int) -> None:
        self._head = min(self._head, position)
        self._tail = max(0, min(self._tail, self._text.characterCount() - 1 - position - added))
        self._stale = True

    def current(self) -> str:
        if self._stale:
            length = self._text.characterCount() - 1
            head = min(self._head, length)
            tail = min(self._tail, length - head, self._length - head)
            start, end = head, self._length - tail
            if len(self._copy) != self._length:
                start, end = python_index(self._copy, start), python_index(self._copy, end)
            changed = units.selecting(QTextCursor(self._text), head, length - tail).selectedText()
            self._copy = "".join([self._copy[:start], standins.from_qt(changed), self._copy[end:]])
            self._length = self._head = self._tail = length
            self._stale = False
        return self._copy
