"""Telling the user what became of each phrase, and keeping the history."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace

from editor.voice.control import explanations
from editor.voice.control.history import MOST_ENTRIES, HistoryEntry, Outcome
from editor.voice.control.seams import TimerMaker

_ANNOUNCE_MS = 1  # it comes round only if the command waits, as for a dialog


class Reports:
    def __init__(self, make_timer: TimerMaker, tell: Callable[[Outcome], object]) -> None:
        self._tell = tell
        self.conceals = False
        """Whether the last phrase was said into a password field."""
        self.history: deque[HistoryEntry] = deque(maxlen=MOST_ENTRIES)
        self._expected: tuple[HistoryEntry, Outcome] | None = None
        self._timer = make_timer(self.announce)

    def tell(self, outcome: Outcome) -> None:
        """Show an outcome without keeping it."""
        self._tell(explanations.concealed(outcome) if self.conceals else outcome)

    def conclude(self, entry: HistoryEntry, outcome: Outcome) -> None:
        if not (entry.outcome or self.conceals):
            self.history.append(entry)
        message = outcome.message + explanations.unheard(entry.result)
        heard = entry.result.text or outcome.heard
        entry.outcome = replace(outcome, message=message, command=entry.command, heard=heard)
        self.tell(entry.outcome)

    def expect(self, entry: HistoryEntry, outcome: Outcome) -> None:
        """A command is reported when it has worked, or as soon as it opens a dialog."""
        self.announce()
        self._expected = entry, outcome
        self._timer.start(_ANNOUNCE_MS)

    def amend(self, outcome: Outcome) -> None:
        """Report this for the running command, unless that has been reported already."""
        self._expected = self._expected and (self._expected[0], outcome)

    def withdraw(self) -> None:
        self._expected = None

    def announce(self) -> None:
        self._timer.stop()
        if self._expected:
            (entry, outcome), self._expected = self._expected, None
            self.conclude(entry, outcome)
