"""Copies to the clipboard, and checks that the desktop accepted the copy.

Wayland may ignore a program that copies with no key or click just before, as a spoken command does, and Qt does not
notice.
"""

from collections.abc import Callable

from PyQt6.QtCore import QEventLoop
from PyQt6.QtGui import QClipboard, QGuiApplication

from editor.errors import EditorError
from editor.support.qt import on_wayland, one_shot, present
from editor.translation.wording import tr

_DESKTOP_MS = 1000  # it answers a copy that it accepts within a few
_waits: list[QEventLoop] = []


def is_copying() -> bool:
    """Whether a copy waits for the desktop's answer. No other command may run meanwhile."""
    return bool(_waits)


def put(copy: Callable[[], object]) -> None:
    """Run `copy`, which sets the clipboard. Raises `EditorError` if the desktop does not take it."""
    if not on_wayland():
        copy()
        return
    if not QGuiApplication.focusWindow():
        raise EditorError(tr("Wayland lets only the window in front copy or cut. Say Maximize, and try again."))
    clipboard = present(QGuiApplication.clipboard())
    clipboard.clear()  # Mutter lets a second copy replace ours only once ours is withdrawn
    copy()
    if not _desktop_answers(clipboard):
        clipboard.clear()  # or Paste would give what no other program sees
        raise EditorError(
            tr("Wayland keeps what another program copied until you press a key or click here. Do so, and try again.")
        )


def _desktop_answers(clipboard: QClipboard) -> bool:
    """Wait for the desktop to confirm a copy, and return whether it did in time.

    The desktop notifies the window in front of each clipboard change, even the window's own.
    """
    loop = QEventLoop()
    clipboard.dataChanged.connect(loop.quit)
    one_shot(loop, _DESKTOP_MS, lambda: loop.exit(1)).start()
    _waits.append(loop)
    try:
        return loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents) == 0
    finally:
        _waits.remove(loop)
        clipboard.dataChanged.disconnect(loop.quit)
        loop.deleteLater()
