"""Slow work off the GUI thread, with its answer delivered back on it."""

import contextlib
import functools
import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from PyQt6 import sip
from PyQt6.QtCore import QObject, Qt, pyqtSignal, pyqtSlot

if TYPE_CHECKING:
    from concurrent.futures import Future

T = TypeVar("T")


def start_work(work: Callable[[], T]) -> "Future[T]":
    """On a daemon thread: unlike an executor's, it cannot keep the editor from quitting."""
    from concurrent.futures import Future  # it imports logging, which the first window can do without

    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except Exception as error:  # handed to whoever waits
            outcome.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return outcome


class _Courier(QObject):
    """It outlives every owner: a signal from an object that another thread is deleting would crash."""

    _finished = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._finished.connect(self._arrive, Qt.ConnectionType.QueuedConnection)  # type: ignore[call-arg]

    def depart(self, deliver: Callable[[], object]) -> None:
        with contextlib.suppress(RuntimeError):  # the editor is quitting
            self._finished.emit(deliver)

    @pyqtSlot(object)
    def _arrive(self, deliver: Callable[[], object]) -> None:
        deliver()


_courier = functools.cache(_Courier)


def _raise(error: BaseException) -> None:
    raise error


def in_background(
    owner: QObject,
    work: Callable[[], T],
    done: Callable[[T], object] = lambda _: None,
    failed: Callable[[BaseException], object] = _raise,
) -> None:
    """Neither callback is called once `owner` is gone."""
    outcome, courier, receipt = start_work(work), _courier(), QObject(owner)

    def deliver() -> None:
        if not sip.isdeleted(receipt):
            receipt.deleteLater()
            failed(error) if (error := outcome.exception()) else done(outcome.result())

    outcome.add_done_callback(lambda _: courier.depart(deliver))
