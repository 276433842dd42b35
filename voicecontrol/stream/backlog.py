"""Slow decisions, made on a thread of their own so that no sound is missed, and handed back in the order spoken."""

import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from typing import NamedTuple

from voicecontrol.errors import VoiceControlError
from voicecontrol.interruption import Interrupter
from voicecontrol.result import Result
from voicecontrol.stream.events import Decide, Preview, Undecided

_MOST_WAITING = 32  # beyond it the stream is held up, as a file would otherwise be read into memory whole


class _Running(NamedTuple):
    preview: Preview
    interrupter: Interrupter


class Backlog:
    """A queue of decisions, with the worker thread that makes them.

    The thread works on a preview only while no decision waits, and only on the latest one.
    """

    def __init__(self) -> None:
        self._waiting: deque[Result | tuple[Undecided, Future[list[Result]]]] = deque()
        self._loading: Future[list[Result]] | None = None
        self._changed = threading.Condition()
        self._work: deque[tuple[Decide, Future[list[Result]]] | None] = deque()
        self._offered: Preview | None = None
        self._running: _Running | None = None
        self._provisional: Result | None = None
        self._thread = threading.Thread(target=self._run, name="speech model", daemon=True)
        self._thread.start()

    def __bool__(self) -> bool:
        return bool(self._waiting)

    def load(self, prepare: Callable[[], object]) -> None:
        """Load the speech model on the worker thread, ahead of any later decision."""

        def work() -> list[Result]:
            with suppress(VoiceControlError):  # the first utterance that needs the model will say why
                prepare()
            return []

        self._loading = self._submit(work)

    def add(self, event: Result | Undecided) -> None:
        self._drop_previews(sparing=None if isinstance(event, Result) else event.prepared_by)
        self._waiting.append(event if isinstance(event, Result) else (event, self._submit(event.decide)))

    def offer(self, preview: Preview) -> None:
        """Make this the next preview to work on. A running one is interrupted if it is final, or if this is urgent."""
        with self._changed:
            running = self._running
            if running and running.preview.decide is preview.decide:
                return
            if running and (preview.urgent or running.preview.final):  # that text is not final after all
                running.interrupter.interrupt()
            self._offered = preview
            self._changed.notify()

    def provisional(self) -> Result | None:
        """Take the latest preview's result. It is None if there is no new one, or while an earlier decision waits."""
        if self._waiting:
            return None
        with self._changed:
            latest, self._provisional = self._provisional, None
        return latest

    def make_way(self) -> None:
        """Refuse the commands that still wait for the model to load, since acting out of order would do harm."""
        if self._loading and not self._loading.done():
            for index, entry in enumerate(list(self._waiting)):
                if isinstance(entry, tuple) and (refusal := entry[0].if_overtaken) and entry[1].cancel():
                    self._waiting[index] = refusal

    def decided(self, *, wait: bool = False) -> Iterator[Result]:
        """Yield the finished results that are next in order. With `wait`, block until all are finished."""
        while self._waiting:
            entry = self._waiting[0]
            if isinstance(entry, tuple) and not (wait or entry[1].done() or len(self._waiting) > _MOST_WAITING):
                return
            self._waiting.popleft()
            yield from entry[1].result() if isinstance(entry, tuple) else [entry]

    def drop(self) -> None:
        """Discard all previews and waiting decisions."""
        self._drop_previews()
        for entry in self._waiting:
            if isinstance(entry, tuple):
                entry[1].cancel()
        self._waiting.clear()

    def close(self) -> None:
        self._drop_previews()
        with self._changed:
            self._work.append(None)
            self._changed.notify()
        self._thread.join()

    def _drop_previews(self, sparing: Decide | None = None) -> None:
        with self._changed:
            if self._running and self._running.preview.decide is not sparing:
                self._running.interrupter.interrupt()
            self._offered = self._running = self._provisional = None

    def _submit(self, work: Decide) -> Future[list[Result]]:
        with self._changed:
            self._work.append((work, outcome := Future[list[Result]]()))
            self._changed.notify()
        return outcome

    def _run(self) -> None:
        while task := self._next_task():
            if isinstance(task, _Running):
                self._preview(task)
            elif task[1].set_running_or_notify_cancel():
                try:
                    task[1].set_result(task[0]())
                except Exception as error:  # raised again on the listener's thread
                    task[1].set_exception(error)

    def _next_task(self) -> tuple[Decide, Future[list[Result]]] | _Running | None:
        with self._changed:
            self._changed.wait_for(lambda: self._work or self._offered)
            if self._work or not self._offered:
                return self._work.popleft()
            self._running, self._offered = _Running(self._offered, Interrupter()), None
            return self._running

    def _preview(self, task: _Running) -> None:
        results: list[Result] = []
        # It may be interrupted. Any other error comes again with the final decision, which reports it.
        with suppress(Exception), task.interrupter.applying():
            results = task.preview.decide()
        with self._changed:
            if self._running is task:
                self._running = None
                self._provisional = next((each for each in results if not each.refusal), self._provisional)
