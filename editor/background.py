"""Slow work off the GUI thread, with its answer delivered back on it."""

import contextlib
import threading
from collections.abc import Callable
from typing import Any, TypeVar

from PyQt6.QtCore import QObject, pyqtSignal, pyqtSlot

T = TypeVar("T")


class _Job(QObject):
    _finished = pyqtSignal(object, object)

    def __init__(self, owner: QObject) -> None:
        super().__init__(owner)
        self._finished.connect(self._deliver)

    def run(
        self, work: Callable[[], Any], done: Callable[[Any], object], failed: Callable[[Exception], object]
    ) -> None:
        try:
            outcome = (done, work())
        except Exception as error:  # handed to the GUI thread
            outcome = (failed, error)
        with contextlib.suppress(RuntimeError):  # the owner has been closed
            self._finished.emit(*outcome)

    @pyqtSlot(object, object)
    def _deliver(self, callback: Callable[[Any], object], value: object) -> None:
        self.deleteLater()
        callback(value)


def _raise(error: Exception) -> None:
    raise error


def in_background(
    owner: QObject,
    work: Callable[[], T],
    done: Callable[[T], object] = lambda _: None,
    failed: Callable[[Exception], object] = _raise,
) -> None:
    """Neither callback is called once `owner` is gone."""
    threading.Thread(target=_Job(owner).run, args=(work, done, failed), daemon=True).start()
