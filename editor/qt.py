"""Small helpers for PyQt's Python side."""

from collections.abc import Callable
from typing import TypeVar

from PyQt6.QtCore import QObject, QTimer
from PyQt6.QtGui import QGuiApplication

T = TypeVar("T")


def present(value: T | None) -> T:
    """For the many Qt getters that are typed as optional but never return None."""
    assert value is not None
    return value


def on_wayland() -> bool:
    return QGuiApplication.platformName().startswith("wayland")


def one_shot(owner: QObject, milliseconds: int, callback: Callable[[], object]) -> QTimer:
    """A timer, not yet started, that calls back once after each `start` and dies with its owner."""
    timer = QTimer(owner)
    timer.setSingleShot(True)
    timer.setInterval(milliseconds)
    timer.timeout.connect(callback)
    return timer
