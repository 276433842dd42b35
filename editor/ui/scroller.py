"""Hands-free scrolling."""

from PyQt6.QtCore import QEvent, QObject, QPoint, QTimer
from PyQt6.QtWidgets import QPlainTextEdit, QTextEdit

from editor.support.qt import present

_LINE_MS, _FASTEST_LINE_MS = 400, 50
_STOPPERS = (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride, QEvent.Type.Hide)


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
        self._timer.start(max(_FASTEST_LINE_MS, self._timer.interval() // 2) if self.running else _LINE_MS)
        self._edit.setFocus()
        self._edit.installEventFilter(self)

    def stop(self) -> None:
        """The cursor comes along, so that the next command acts on what is in view."""
        if not self.running:
            return
        self._halt()
        view = present(self._edit.viewport()).rect()
        if not view.contains(self._edit.cursorRect().center()):
            self._edit.setTextCursor(self._edit.cursorForPosition(QPoint(0, view.center().y())))

    def half_screen(self, *, up: bool) -> bool:
        """Leave the cursor where it is, and say whether the view moved."""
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
