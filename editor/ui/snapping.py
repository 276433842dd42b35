"""Snaps a window to the left or right half of the screen."""

from collections.abc import Callable

from PyQt6.QtCore import QRect
from PyQt6.QtWidgets import QWidget

from editor.errors import EditorError
from editor.support.qt import on_wayland, one_shot, present
from editor.translation.wording import tr

_DESKTOP_MS = 250  # how long the desktop is given to answer
_TOLERANCE = 48  # pixels, for shadows and invisible borders


def snap(window: QWidget, complain: Callable[[str], object], *, right: bool) -> None:
    keys = tr("Try Super+Right.") if right else tr("Try Super+Left.")
    if on_wayland():
        raise EditorError(tr("Wayland does not let a program place its own window. {keys}").format(keys=keys))
    screen = present(window.screen()).availableGeometry()
    half = QRect(screen.x() + right * (screen.width() // 2), screen.y(), screen.width() // 2, screen.height())

    def place() -> None:
        window.setGeometry(half.marginsRemoved(present(window.windowHandle()).frameMargins()))
        one_shot(window, 3 * _DESKTOP_MS, check).start()

    def check() -> None:
        frame = window.frameGeometry()
        if window.minimumSizeHint().width() > half.width():
            complain(tr("The window cannot be made as narrow as half of this screen."))
        elif (
            window.property("half") == half
            and max(abs(frame.left() - half.left()), abs(frame.right() - half.right())) > _TOLERANCE
        ):
            complain(tr("The desktop places windows by itself, and did not allow the move. {keys}").format(keys=keys))

    window.setProperty("half", half)  # so that only the latest snap is checked
    if window.isMaximized() or window.isMinimized() or window.isFullScreen():
        window.showNormal()
        one_shot(window, _DESKTOP_MS, place).start()
    else:
        place()
