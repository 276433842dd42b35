"""Small helpers for PyQt's Python side."""

import time
from collections.abc import Callable
from typing import TypeVar

from PyQt6.QtCore import QEventLoop, QObject, QTimer
from PyQt6.QtGui import QGuiApplication

T = TypeVar("T")


def present(value: T | None) -> T:
    """Assert that a value is not None, for the many Qt getters that are typed as optional but never return it."""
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


def wait(seconds: float, done: Callable[[], bool] = lambda: False) -> bool:
    """Run the event loop until `done()` or the timeout, and return whether it was done.

    Keys and clicks in the editor's own windows are held back meanwhile.
    """
    deadline, loop, timer = time.monotonic() + seconds, QEventLoop(), QTimer()
    timer.timeout.connect(loop.quit)
    timer.start(10)
    while not (finished := done()) and time.monotonic() < deadline:
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    return finished
