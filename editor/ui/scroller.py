"""Scrolls a text without moving its cursor: to a place, or steadily for hands-free reading."""

from PyQt6.QtCore import QEvent, QObject, QPoint, QTimer
from PyQt6.QtWidgets import QPlainTextEdit, QTextEdit

from editor.documents.text import units
from editor.support.qt import present

_LINE_MS, _FASTEST_LINE_MS = 400, 50
_STOPPERS = (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride, QEvent.Type.Hide)


def scroll_to(edit: QPlainTextEdit | QTextEdit, position: int) -> None:
    """Scroll a position to the middle of the view, unless it is already visible."""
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


class Scroller(QObject):
    def __init__(self, edit: QPlainTextEdit | QTextEdit) -> None:
        super().__init__(edit)
        self._edit = edit
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._advance)

    @property
    def running(self) -> bool:
        return self._timer.isActive()

    def start(self) -> None:
        """Start scrolling down steadily or, if that is under way, double the speed."""
        self._timer.start(max(_FASTEST_LINE_MS, self._timer.interval() // 2) if self.running else _LINE_MS)
        self._edit.setFocus()
        self._edit.installEventFilter(self)

    def stop(self) -> None:
        """Stop scrolling, and bring the cursor into view so that the next command acts on what is shown."""
        if not self.running:
            return
        self._halt()
        view = present(self._edit.viewport()).rect()
        if not view.contains(self._edit.cursorRect().center()):
            self._edit.setTextCursor(self._edit.cursorForPosition(QPoint(0, view.center().y())))

    def half_screen(self, *, up: bool) -> bool:
        """Scroll half a screen without moving the cursor. Returns whether the view moved."""
        self._halt()
        bar = present(self._edit.verticalScrollBar())
        before, distance = bar.value(), max(1, bar.pageStep() // 2)
        bar.setValue(before - distance if up else before + distance)
        return bar.value() != before

    def _halt(self) -> None:
        self._timer.stop()
        self._edit.removeEventFilter(self)

    def _advance(self) -> None:
        bar = present(self._edit.verticalScrollBar())
        bar.setValue(bar.value() + bar.singleStep())
        if bar.value() == bar.maximum():
            self.stop()

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if event and event.type() in _STOPPERS:
            self.stop()
        return False
