"""Tracks whether the user is in the editor and, if not, which of its windows and documents they left."""

from collections.abc import Callable
from typing import cast

from PyQt6 import sip
from PyQt6.QtCore import QObject, Qt, pyqtSlot
from PyQt6.QtWidgets import QApplication, QWidget

from editor.ui.window import MainWindow
from editor.voice.control.seams import Presence
from editor.voice.targets.runner import foreground


class Attention(QObject):
    """Follows the keyboard focus, to tell whether the editor is the program in front."""

    def __init__(self, front: Callable[[], MainWindow], *, unattended: bool) -> None:
        """An `unattended` editor counts as in front until it first gets the keyboard, which may be never."""
        super().__init__()
        self._front, self._unattended = front, unattended
        self.other_is_in_front: Callable[[], bool] = lambda: False
        """Whether the system says that another program has the keyboard."""
        self._summoned: QWidget | None = None
        self._last_window: QWidget | None = None
        self._last_tab: QWidget | None = None
        cast(QApplication, QApplication.instance()).focusChanged.connect(self._follow_keyboard)

    def expect_keyboard(self, window: MainWindow) -> None:
        """Count a window that the user asked for as in front, even if the system is slow to focus it or refuses."""
        self._summoned = None if window.isActiveWindow() else window

    def expect_absence(self) -> None:
        """Stop counting an unattended editor as in front, as it was started to dictate into another program."""
        self._unattended = False

    @property
    def active(self) -> bool:
        is_summoned = self._summoned is not None and not sip.isdeleted(self._summoned) and self._summoned.isVisible()
        return self._unattended or is_summoned or self._has_keyboard()

    @property
    def presence(self) -> Presence:
        if self.active:
            return Presence.HERE
        # A dialog that opened after the user left, as Save's does, counts as here so that it can be answered by voice.
        if dialog := foreground():
            return Presence.ELSEWHERE if dialog is self._last_window else Presence.HERE
        return Presence.LEFT if self._front().tabs.current is self._last_tab else Presence.ELSEWHERE

    def _has_keyboard(self) -> bool:
        if QApplication.activeWindow():
            return True
        # For a moment after a dialog has closed, no window is active, though no other program is either. Qt's state
        # alone does not tell: it stays active for good if the keyboard goes from a closed window to another program.
        focused = QApplication.focusWindow()
        return (
            not (focused and focused.isVisible())
            and not isinstance(self._last_window, MainWindow)
            and QApplication.applicationState() is Qt.ApplicationState.ApplicationActive
            and not self.other_is_in_front()
        )

    @pyqtSlot()
    def _follow_keyboard(self) -> None:
        if not (window := QApplication.activeWindow()):
            return
        self._last_window, self._unattended, self._summoned = window, False, None
        if isinstance(window, MainWindow):
            self._last_tab = window.tabs.currentWidget()
