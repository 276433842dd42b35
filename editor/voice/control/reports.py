"""Tells the user what became of each phrase, and keeps the history."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace

from editor.voice.control import explanations
from editor.voice.control.history import MOST_ENTRIES, HistoryEntry, Outcome
from editor.voice.control.seams import TimerMaker

_ANNOUNCE_MS = 1  # the timer fires only if the command lets the event loop run, as a dialog does


class Reports:
    """Shows each phrase's outcome and adds it to the history. In a password field it keeps and shows no words."""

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
        """Set a phrase's outcome, keep the phrase in the history, and show the outcome."""
        if not (entry.outcome or self.conceals):
            self.history.append(entry)
        message = outcome.message + explanations.unheard(entry.result)
        heard = entry.result.text or outcome.heard
        entry.outcome = replace(outcome, message=message, command=entry.command, heard=heard)
        self.tell(entry.outcome)

    def expect(self, entry: HistoryEntry, outcome: Outcome) -> None:
        """Hold a command's outcome, to be reported when the command has worked or as soon as it opens a dialog."""
        self.announce()
        self._expected = entry, outcome
        self._timer.start(_ANNOUNCE_MS)

    def amend(self, outcome: Outcome) -> None:
        """Replace the outcome that is held for the running command, unless that has been reported already."""
        self._expected = self._expected and (self._expected[0], outcome)

    def withdraw(self) -> None:
        self._expected = None

    def announce(self) -> None:
        """Report the outcome that is held, if there is one."""
        self._timer.stop()
        if self._expected:
            (entry, outcome), self._expected = self._expected, None
            self.conclude(entry, outcome)
