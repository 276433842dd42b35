"""Slow decisions, made on a thread of their own so that no sound is missed, and handed back in the order spoken."""

import queue
import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import suppress

from voicecontrol.errors import VoiceControlError
from voicecontrol.result import Result
from voicecontrol.stream.spotter import Undecided

_MOST_WAITING = 32  # beyond it the stream is held up, as a file would otherwise be read into memory whole
_Work = Callable[[], list[Result]]


class Backlog:
    def __init__(self) -> None:
        self._waiting: deque[Result | tuple[Undecided, Future[list[Result]]]] = deque()
        self._work: queue.SimpleQueue[tuple[_Work, Future[list[Result]]] | None] = queue.SimpleQueue()
        self._loading: Future[list[Result]] | None = None
        self._thread = threading.Thread(target=self._run, name="speech model", daemon=True)
        self._thread.start()

    def __bool__(self) -> bool:
        return bool(self._waiting)

    def load(self, prepare: Callable[[], object]) -> None:
        def work() -> list[Result]:
            with suppress(VoiceControlError):  # the first utterance that needs the model will say why
                prepare()
            return []

        self._loading = self._submit(work)

    def add(self, event: Result | Undecided) -> None:
        self._waiting.append(event if isinstance(event, Result) else (event, self._submit(event.decide)))

    def make_way(self) -> None:
        """Give up the commands that wait for the model to load: acting out of order would do harm."""
        if self._loading and not self._loading.done():
            for index, entry in enumerate(list(self._waiting)):
                if isinstance(entry, tuple) and (refusal := entry[0].if_overtaken) and entry[1].cancel():
                    self._waiting[index] = refusal

    def decided(self, *, wait: bool = False) -> Iterator[Result]:
        """Those that are next in order. With `wait`, all."""
        while self._waiting:
            entry = self._waiting[0]
            if isinstance(entry, tuple) and not (wait or entry[1].done() or len(self._waiting) > _MOST_WAITING):
                return
            self._waiting.popleft()
            yield from entry[1].result() if isinstance(entry, tuple) else [entry]

    def drop(self) -> None:
        for entry in self._waiting:
            if isinstance(entry, tuple):
                entry[1].cancel()
        self._waiting.clear()

    def close(self) -> None:
        self._work.put(None)
        self._thread.join()

    def _submit(self, work: _Work) -> Future[list[Result]]:
        self._work.put((work, outcome := Future[list[Result]]()))
        return outcome

    def _run(self) -> None:
        for work, outcome in iter(self._work.get, None):
            if outcome.set_running_or_notify_cancel():
                try:
                    outcome.set_result(work())
                except Exception as error:  # raised again on the listener's thread
                    outcome.set_exception(error)
