"""The jump history: where the cursor was before each jump, whatever made it jump."""

from collections import deque

from PyQt6.QtCore import QEvent, QObject, Qt
from PyQt6.QtGui import QKeyEvent, QMouseEvent, QTextCursor
from PyQt6.QtWidgets import QApplication, QLineEdit, QPlainTextEdit, QTextEdit

from editor.documents.document import Document
from editor.support.qt import one_shot, present

MOST_JUMPS = 100
_ARROWS = (Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Up, Qt.Key.Key_Down)
_LINE_ENDS = (Qt.Key.Key_Home, Qt.Key.Key_End)


def _is_step(event: QEvent) -> bool:
    """Whether an input event moves the cursor only a little way, or drags out a selection."""
    if isinstance(event, QKeyEvent):
        within_line = event.key() in _LINE_ENDS and not event.modifiers() & Qt.KeyboardModifier.ControlModifier
        return event.type() == QEvent.Type.KeyPress and (event.key() in _ARROWS or within_line)
    if isinstance(event, QMouseEvent):
        is_drag = event.type() == QEvent.Type.MouseMove and bool(event.buttons())
        return is_drag or event.type() == QEvent.Type.MouseButtonDblClick
    return False


class Jumps(QObject):
    """Records the origins of the cursor's jumps in one view.

    A move is judged once the cursor has come to rest, since a command may take it elsewhere and back.
    """

    def __init__(self, edit: QPlainTextEdit | QTextEdit, document: Document) -> None:
        super().__init__(edit)
        self._edit, self._document = edit, document
        self._origins: deque[QTextCursor] = deque(maxlen=MOST_JUMPS)  # Qt moves them along with edits
        self._rest, self._revision = edit.textCursor(), document.revision
        self._is_stepping = self._is_searching = False
        self._settle_soon = one_shot(self, 0, self.settle)
        edit.cursorPositionChanged.connect(self._settle_soon.start)
        edit.installEventFilter(self)
        present(edit.viewport()).installEventFilter(self)

    def settle(self) -> None:
        """Take the cursor as having come to rest, and record where it came from if that was a jump."""
        if self._has_jumped():
            # Each letter typed in the find bar may move the cursor, but the search is one jump.
            in_field = isinstance(QApplication.focusWidget(), QLineEdit)
            if not (in_field and self._is_searching):
                self._origins.append(self._rest)
            self._is_searching = in_field
        self.ignore_move()

    def ignore_move(self) -> None:
        """Take the cursor's position as its resting place, without recording a jump."""
        self._rest, self._revision, self._is_stepping = self._edit.textCursor(), self._document.revision, False

    def take_last(self) -> int | None:
        """Pop and return the position before the last jump, skipping any where the cursor is. None if there is none."""
        self.settle()
        while self._origins:
            if (position := self._origins.pop().position()) != self._rest.position():
                return position
        return None

    def _has_jumped(self) -> bool:
        caret = self._edit.textCursor()
        if self._is_stepping or caret.position() == self._rest.position():
            return False
        is_edited = self._document.revision != self._revision
        return not is_edited or abs(caret.blockNumber() - self._rest.blockNumber()) > 1

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if event and _is_step(event):
            self.settle()
            self._is_stepping = True
            self._settle_soon.start()
        elif event and event.type() == QEvent.Type.FocusIn:
            self._is_searching = False
        return False
