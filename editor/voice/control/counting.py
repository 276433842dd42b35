"""Keeps a spoken number until its command follows, as in "three, delete line", or until a dialog takes it."""

from collections.abc import Callable

from editor.voice.control.seams import Target, TimerMaker
from editor.voice.language.numbers import can_grow, combined

MOST_REPEATS = 100
_LAPSE_MS = 5000  # the silence after which a number that no command has followed is dropped
_COMPLETE_MS = 2500  # in a dialog, the silence after which a number is taken as it stands
_RECHECK_MS = 800  # the further wait while another phrase is under way


class WaitingNumber:
    """A spoken number that waits for its command or its next word. After a silence it is completed."""

    def __init__(
        self, make_timer: TimerMaker, more_coming: Callable[[], bool], on_change: Callable[[], object]
    ) -> None:
        self._more_coming, self._on_change = more_coming, on_change
        self._value = 0
        self._asker: Target | None = None
        self._silence = make_timer(self._on_silence)

    @property
    def value(self) -> int:
        """The waiting number, or 0 if there is none. One that was said to a dialog lapses when the dialog closes."""
        return 0 if self._asker and self._asker.gone else self._value

    def answers(self, target: Target) -> bool:
        """Whether the waiting number was said to the dialog that is this target."""
        return bool(self.value and self._asker and self._asker.number_taker is target.number_taker)

    def add(self, word: int, dialog: Target | None = None) -> None:
        """Combine one more number word with the waiting number, or begin a new one. A `dialog` is told the result."""
        so_far = self.value if (self.answers(dialog) if dialog else not self._asker) else 0
        grown = combined(so_far, word)
        self._value, self._asker = grown or word, dialog
        self._silence.start(_COMPLETE_MS if dialog else _LAPSE_MS)
        self._on_change()
        if dialog and (taker := dialog.number_taker):
            limit = taker.hear_number(self._value, follows_another=bool(so_far and not grown))
            if limit is not None and not can_grow(self._value, limit):
                self.complete()

    def complete(self) -> None:
        """Forget the number and, if it was said to a dialog, tell the dialog that the number is finished."""
        taker = self._asker.number_taker if self._asker and self.value else None
        self.forget()
        if taker:
            taker.number_complete()

    def forget(self) -> None:
        self._silence.stop()
        if self._value:
            self._value, self._asker = 0, None
            self._on_change()

    def _on_silence(self) -> None:
        if self._more_coming():
            self._silence.start(_RECHECK_MS)
        else:
            self.complete()
