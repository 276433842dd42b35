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
    """Run `work` on a daemon thread, which unlike an executor's thread cannot keep the editor from quitting."""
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
    """Runs callbacks on the GUI thread, through a queued signal.

    One shared instance outlives every owner, as emitting from an object that another thread is deleting would crash.
    """

    _finished = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._finished.connect(self._run_posted, Qt.ConnectionType.QueuedConnection)  # type: ignore[call-arg]

    def post(self, deliver: Callable[[], object]) -> None:
        with contextlib.suppress(RuntimeError):  # the editor is quitting
            self._finished.emit(deliver)

    @pyqtSlot(object)
    def _run_posted(self, deliver: Callable[[], object]) -> None:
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
    """Run `work` on a thread, and then call `done` with its result, or `failed` with its error, on the GUI thread.

    Neither is called once `owner` has been deleted.
    """
    outcome, courier, receipt = start_work(work), _courier(), QObject(owner)

    def deliver() -> None:
        if not sip.isdeleted(receipt):
            receipt.deleteLater()
            failed(error) if (error := outcome.exception()) else done(outcome.result())

    outcome.add_done_callback(lambda _: courier.post(deliver))
