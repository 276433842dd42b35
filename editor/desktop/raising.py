"""Bringing one of the editor's windows in front of other programs."""

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QWidget

from editor.support.qt import on_wayland


def come_forward(window: QWidget) -> None:
    if on_wayland() and not window.isActiveWindow():
        window.hide()  # there only a window that is shown afresh comes in front
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.raise_()
    window.activateWindow()
