"""A Python copy of a document's text that is cheap to keep up to date."""

from bisect import bisect_left, bisect_right
from itertools import accumulate

from PyQt6.QtCore import QObject
from PyQt6.QtGui import QTextCursor, QTextDocument

from editor.documents import standins, units
from editor.documents.positions import qt_length

_PIECE = 50_000


def cut(text: str) -> list[str]:
    """Into pieces of one length, none of which holds up another thread for long."""
    count = len(text) // _PIECE + 1
    return [text[len(text) * at // count : len(text) * (at + 1) // count] for at in range(count)]


class Mirror(QObject):
    """Asking Qt for 10 MB of text stalls typing for a tenth of a second, so only the changed pieces are fetched."""

    def __init__(self, text: QTextDocument, content: str) -> None:
        super().__init__(text)
        self._text, self._pieces = text, cut(content)
        self._whole: str | None = content
        # In Qt's units: each piece's length, and how much of the copy's start and of its end is still right.
        self._lengths = list(map(qt_length, self._pieces))
        self._head = self._tail = text.characterCount() - 1
        self._stale = False
        text.contentsChange.connect(self._note_change)

    def _note_change(self, position: int, _removed: int, added: int) -> None:
        self._head = min(self._head, position)
        self._tail = max(0, min(self._tail, self._text.characterCount() - 1 - position - added))
        self._stale = True

    def pieces(self) -> tuple[str, ...]:
        if self._stale:
            self._fetch()
        return tuple(self._pieces)

    def current(self) -> str:
        pieces = self.pieces()
        if self._whole is None:
            self._whole = "".join(pieces)
        return self._whole

    def _fetch(self) -> None:
        starts, length = [0, *accumulate(self._lengths)], self._text.characterCount() - 1
        head = min(self._head, length)
        tail = min(self._tail, length - head, starts[-1] - head)
        first = min(bisect_right(starts, head), len(self._pieces)) - 1
        after = max(bisect_left(starts, starts[-1] - tail), first + 1)
        changed = units.selecting(QTextCursor(self._text), starts[first], length - (starts[-1] - starts[after]))
        self._pieces[first:after] = fresh = cut(standins.from_qt(changed.selectedText()))
        self._lengths[first:after] = map(qt_length, fresh)
        self._head = self._tail = length
        self._whole, self._stale = None, False
