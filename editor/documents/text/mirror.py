"""A Python copy of a document's text that is cheap to keep up to date."""

from PyQt6.QtCore import QObject
from PyQt6.QtGui import QTextCursor, QTextDocument

from editor.documents.text import standins, units
from editor.documents.text.rope import Rope


def _read(text: QTextDocument, start: int, end: int) -> str:
    cursor = QTextCursor(text)
    if all(units.selecting(cursor, at, at).currentFrame() is text.rootFrame() for at in (start, end)):
        return standins.from_qt(units.selecting(cursor, start, end).selectedText())
    parts, block = [], text.findBlock(start)  # Qt widens a selection that crosses the edge of a table's cell
    while block.isValid() and block.position() <= end:
        part = units.selecting(cursor, max(start, block.position()), min(end, units.block_end(block)))
        parts.append(part.selectedText())
        block = block.next()
    return standins.from_qt("\n".join(parts))


class Mirror(QObject):
    """Keeps a `Rope` equal to a `QTextDocument`'s text, by fetching only what has changed.

    Asking Qt for 10 MB of text stalls typing for a tenth of a second.
    """

    def __init__(self, text: QTextDocument, content: str) -> None:
        super().__init__(text)
        self._text, self._rope = text, Rope(content)
        # In Qt's units: how much of the copy's start and of its end is still right.
        self._head = self._tail = text.characterCount() - 1
        self._stale = False
        text.documentLayout()  # with none, Qt reports no changes
        text.contentsChange.connect(self._note_change)

    def _note_change(self, position: int, _removed: int, added: int) -> None:
        self._head = min(self._head, position)
        self._tail = max(0, min(self._tail, self._text.characterCount() - 1 - position - added))
        self._stale = True

    def rope(self) -> Rope:
        if not self._stale and self._rope.qt_length != self._text.characterCount() - 1:
            self._note_change(0, 0, self._text.characterCount())  # Qt reports an edit block only at its end
        if self._stale:
            self._fetch()
        return self._rope

    def _fetch(self) -> None:
        old, length = self._rope, self._text.characterCount() - 1
        head = min(self._head, length, old.qt_length)
        tail = min(self._tail, length - head, old.qt_length - head)
        # A character more on each side, as a change may begin or end within a surrogate pair.
        span = max(0, old.index(head) - 1), min(len(old), old.index(old.qt_length - tail) + 1)
        start, end = old.to_qt(span)
        fresh = _read(self._text, start, end + length - old.qt_length)
        if fresh != old[span]:  # else only formats have changed
            self._rope = old.replaced(span, fresh)
        self._head = self._tail = length
        self._stale = False
