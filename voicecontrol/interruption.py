"""Lets one thread stop a model's work on another, so that work which can be dropped never delays any that cannot."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar


class InterruptedWorkError(Exception):
    """Raised in the thread whose work was stopped."""


class Interrupter:
    """Stops one piece of work, which runs within `applying`, when another thread calls `interrupt`."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._interrupted = False
        self._stop: Callable[[], object] = lambda: None

    def interrupt(self) -> None:
        with self._lock:
            self._interrupted = True
            self._stop()

    @contextmanager
    def applying(self) -> Iterator[None]:
        """A context within which `interrupt` stops each `interruptible` step of this thread."""
        token = _current.set(self)
        try:
            yield
        finally:
            _current.reset(token)

    @contextmanager
    def _step(self, stop: Callable[[], object]) -> Iterator[None]:
        with self._lock:
            self._stop = stop
            if self._interrupted:
                raise InterruptedWorkError
        try:
            yield
        except Exception as error:
            if self._interrupted:
                raise InterruptedWorkError from error
            raise


_current: ContextVar[Interrupter | None] = ContextVar("interrupter", default=None)


@contextmanager
def interruptible(stop: Callable[[], object]) -> Iterator[None]:
    """A context for a long step that can be interrupted.

    Another thread may call `stop`, which must make the step raise. The error then becomes an `InterruptedWorkError`.
    """
    with (_current.get() or Interrupter())._step(stop):
        yield
