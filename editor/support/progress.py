"""Progress reporting and cancellation for slow work.

The work calls `report` or `tracked`, which do nothing unless it was started by `Progress.run`.
"""

from collections.abc import Callable, Collection, Iterator
from contextvars import ContextVar
from typing import TypeVar

from editor.errors import CancelledError

T = TypeVar("T")


class Progress:
    def __init__(self) -> None:
        self.fraction = 0.0
        self.cancelled = False
        self.is_tracking = False
        """Whether a `tracked` loop is running, so that the loops within it do not count."""

    def run(self, work: Callable[[], T]) -> T:
        token = _current.set(self)
        try:
            return work()
        finally:
            _current.reset(token)


_current: ContextVar[Progress | None] = ContextVar("progress", default=None)


def report(fraction: float = 0) -> None:
    """Report that at least `fraction` of the work is done. Raises `CancelledError` if it has been cancelled."""
    if progress := _current.get():
        if progress.cancelled:
            raise CancelledError
        progress.fraction = max(progress.fraction, min(fraction, 1))


def tracked(items: Collection[T]) -> Iterator[T]:
    """Yield the items, spreading the remaining progress over them, and checking for cancellation before each."""
    progress = _current.get() or Progress()
    is_inner, start = progress.is_tracking, progress.fraction
    progress.is_tracking = True
    try:
        for done, item in enumerate(items):
            report(0 if is_inner else start + (1 - start) * done / len(items))
            yield item
    finally:
        progress.is_tracking = is_inner
