"""Slow work off the GUI thread, with its answer delivered back on it."""

import contextlib
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

from PyQt6.QtCore import QObject, Qt, pyqtSignal, pyqtSlot

T = TypeVar("T")


def start_work(work: Callable[[], T]) -> Future[T]:
    """On a daemon thread: unlike an executor's, it cannot keep the editor from quitting."""
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except Exception as error:  # handed to whoever waits
            outcome.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return outcome


class _Courier(QObject):
    _finished = pyqtSignal()

    def __init__(self, owner: QObject, deliver: Callable[[], object]) -> None:
        super().__init__(owner)
        self._deliver = deliver
        self._finished.connect(self._arrive, Qt.ConnectionType.QueuedConnection)  # type: ignore[call-arg]

    def depart(self, _: object) -> None:
        with contextlib.suppress(RuntimeError):  # the owner has been closed
            self._finished.emit()

    @pyqtSlot()
    def _arrive(self) -> None:
        self.deleteLater()
        self._deliver()


def _raise(error: BaseException) -> None:
    raise error


def in_background(
    owner: QObject,
    work: Callable[[], T],
    done: Callable[[T], object] = lambda _: None,
    failed: Callable[[BaseException], object] = _raise,
) -> None:
    """Neither callback is called once `owner` is gone."""
    outcome = start_work(work)
    courier = _Courier(owner, lambda: failed(error) if (error := outcome.exception()) else done(outcome.result()))
    outcome.add_done_callback(courier.depart)
