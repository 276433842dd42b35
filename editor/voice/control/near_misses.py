"""Keeps a command that was nearly recognised, and learns from it if the next phrase repeats or confirms it."""

import time
from collections import deque
from collections.abc import Callable
from dataclasses import replace

from editor.voice.control.history import MOST_ENTRIES, HistoryEntry, OutcomeKind
from voicecontrol import SECOND_TRY_SECONDS

_REGRET_SECONDS = 30  # an Undo that comes later is taken to be about something else


class NearMisses:
    """The near miss that waits for a second try, and the recent ones whose lessons can still be taken back."""

    def __init__(self) -> None:
        self.learn: Callable[[HistoryEntry], object] = lambda _: None
        """Called with the entry of a near miss that has been repeated or confirmed."""
        self.unlearn: Callable[[HistoryEntry], object] = lambda _: None
        """Called with the entry of a near miss whose lesson is taken back."""
        self._waiting: HistoryEntry | None = None
        self._takes_confirm = False
        self._settled: deque[HistoryEntry] = deque(maxlen=MOST_ENTRIES)

    def offer(self, entry: HistoryEntry, *, takes_confirm: bool) -> None:
        self._waiting, self._takes_confirm = entry, takes_confirm

    def withdraw(self) -> None:
        self._waiting = None

    def forget(self) -> None:
        self.withdraw()
        self._settled.clear()

    def settle(self, entry: HistoryEntry, *, is_confirm: bool) -> None:
        """Link a phrase to the near miss before it, if it repeats or confirms that. Confirm becomes that command."""
        missed, self._waiting, said = self._waiting, None, entry.result
        if not missed:
            return
        pause = entry.when - (said.end - said.start) - missed.when
        if said.first_try is missed.result:
            entry.settles = missed
        elif is_confirm and self._takes_confirm and pause <= SECOND_TRY_SECONDS:
            entry.result, entry.settles = replace(missed.result.accepted(), start=said.start, end=said.end), missed

    def learn_from(self, entry: HistoryEntry) -> None:
        """Learn from the near miss that this phrase settled, but only if the phrase was carried out."""
        if entry.settles and entry.outcome and entry.outcome.kind is not OutcomeKind.REFUSED:
            self._settled.append(entry)
            self.learn(entry.settles)

    def take_back(self, entry: HistoryEntry | None) -> None:
        if entry and entry.settles and entry in self._settled:
            self._settled.remove(entry)
            self.unlearn(entry.settles)

    def take_back_recent(self, command: str) -> None:
        """Take back the recent lessons that `command` casts doubt on.

        Undo drops them all, as it is not known which edit it undid. A lesson of Undo itself is dropped by Redo instead.
        """
        for entry in list(self._settled):
            opposite = "redo" if entry.result.command == "undo" else "undo"
            if command == opposite and time.time() - entry.when < _REGRET_SECONDS:
                self.take_back(entry)
