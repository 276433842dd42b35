"""Turns the system's places on the screen into Qt's."""

from PyQt6.QtCore import QPoint, QRect, QSize
from PyQt6.QtGui import QGuiApplication

from editor.desktop.accessibility.protocols import Rectangle
from editor.support.qt import present


def scale() -> float:
    """The system's pixels to one of Qt's. macOS counts in points, as Qt does."""
    is_mac = QGuiApplication.platformName() == "cocoa"
    return 1 if is_mac else present(QGuiApplication.primaryScreen()).devicePixelRatio()


def area_of(place: Rectangle) -> QRect:
    return QRect(QPoint(place.x, place.y) / scale(), QSize(place.width, place.height) / scale())
