"""Puts the editor's own windows among other programs': in front of them, and at places that the system reports."""

from PyQt6.QtCore import QPoint, QRect, QSize, Qt
from PyQt6.QtGui import QGuiApplication
from PyQt6.QtWidgets import QWidget

from editor.desktop.accessibility.protocols import Rectangle
from editor.support.qt import on_wayland, present


def scale() -> float:
    """The system's pixels to one of Qt's. macOS counts in points, as Qt does."""
    is_mac = QGuiApplication.platformName() == "cocoa"
    return 1 if is_mac else present(QGuiApplication.primaryScreen()).devicePixelRatio()


def area_of(place: Rectangle) -> QRect:
    return QRect(QPoint(place.x, place.y) / scale(), QSize(place.width, place.height) / scale())


def come_forward(window: QWidget) -> None:
    if on_wayland() and not window.isActiveWindow():
        window.hide()  # there only a window that is shown afresh comes in front
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.raise_()
    window.activateWindow()
