"""Raises the editor's windows above other programs', and converts the system's screen coordinates to Qt's."""

from PyQt6.QtCore import QPoint, QRect, QSize, Qt
from PyQt6.QtGui import QGuiApplication
from PyQt6.QtWidgets import QWidget

from editor.desktop.accessibility.protocols import Rectangle
from editor.support.qt import on_wayland, present


def scale() -> float:
    """How many of the system's pixels make one of Qt's. It is 1 on macOS, which counts in points as Qt does."""
    is_mac = QGuiApplication.platformName() == "cocoa"
    return 1 if is_mac else present(QGuiApplication.primaryScreen()).devicePixelRatio()


def area_of(place: Rectangle) -> QRect:
    """Convert a rectangle in the system's pixels to Qt's."""
    return QRect(QPoint(place.x, place.y) / scale(), QSize(place.width, place.height) / scale())


def come_forward(window: QWidget) -> None:
    if on_wayland() and not window.isActiveWindow():
        window.hide()  # there only a window that is shown afresh comes in front
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.raise_()
    window.activateWindow()
