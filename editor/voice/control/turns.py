"""Phrases wait their turn here, each with the place and the mode in which it was begun."""

import math
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from editor.voice.control.history import Entry
from editor.voice.control.modes import Mode
from editor.voice.control.seams import Desk, Moment, Presence, Target, TimerMaker

_TURN_MS = 15  # lets a dialog that the last command closed finish its work
_PATIENCE_SECONDS = 3  # obeying later than this would surprise the speaker
_WRITING = (Mode.WRITING, Mode.SPELLING)
_MOST_AIMS = 32  # a sound that comes to nothing leaves its aim behind


@dataclass(eq=False)
class Aim:
    start: float
    """Seconds into the stream of sound."""
    mode: Mode
    target: Target | None
    """None while it waits to see where an earlier phrase leaves things."""
    presence: Presence
    moment: Moment = field(default_factory=lambda: Moment(time.monotonic()))
    choosing: bool = False
    """Whether numbered choices were showing."""


@dataclass(eq=False)
class Turn:
    entry: Entry
    aim: Aim

    @property
    def late(self) -> bool:
        return time.time() - self.entry.when > _PATIENCE_SECONDS

    @property
    def due(self) -> bool:
        """What may be text is never given up."""
        target = self.aim.target
        return bool(target and (target.gone or target.ready)) or (self.late and self.aim.mode not in _WRITING)


class Turns:
    def __init__(self, desk: Desk, make_timer: TimerMaker, take: Callable[[Turn], object]) -> None:
        self._desk, self._take = desk, take
        self._aims: deque[Aim] = deque(maxlen=_MOST_AIMS)
        self._waiting: deque[Turn] = deque()
        self._timer = make_timer(self._advance)

    def __len__(self) -> int:
        return len(self._waiting)

    def begin(self, start: float, mode: Mode, moment: Moment, *, choosing: bool) -> None:
        self._aims.append(Aim(start, mode, self._desk.target(), self._desk.presence, moment, choosing))

    def add(self, entry: Entry, mode: Mode) -> None:
        """A phrase whose beginning was not announced is aimed now, in `mode`."""
        start = entry.result.start
        aim = self._aim_at(start) or Aim(start, mode, self._desk.target(), self._desk.presence)
        while aim in self._aims and self._aims[0] is not aim:
            self._aims.popleft()
        self._waiting.append(Turn(entry, aim))
        self._timer.start(_TURN_MS)

    def put_back(self, turn: Turn) -> None:
        self._waiting.appendleft(turn)

    def clear(self) -> None:
        self._aims.clear()
        self._waiting.clear()
        self._timer.stop()

    def change_mode(self, mode: Mode) -> None:
        """A phrase has changed the mode, for those that follow it too."""
        for aim in self._all_aims():
            aim.mode = mode

    @contextmanager
    def acting_at(self, target: Target) -> Iterator[None]:
        """Phrases that were begun at the same place will act where this one leaves things."""
        followers = [aim for aim in self._all_aims() if aim.target and aim.target.is_same_place(target)]
        for aim in followers:
            aim.target = None
        try:
            yield
        finally:
            if target.left_behind:
                for aim in followers:
                    aim.target = aim.target or target
            self._timer.start(_TURN_MS)

    def _all_aims(self) -> list[Aim]:
        return [*self._aims, *(turn.aim for turn in self._waiting)]

    def _aim_at(self, start: float) -> Aim | None:
        """The later commands of one breath start after their aim does."""
        begun = [aim for aim in reversed(self._aims) if aim.start <= start + 1e-6]
        return next((aim for aim in begun if math.isclose(aim.start, start, abs_tol=1e-6)), begun[0] if begun else None)

    def _advance(self) -> None:
        undecided = [aim for aim in self._all_aims() if not aim.target]
        if self._waiting or undecided:
            self._timer.start(_TURN_MS)  # now, as this phrase may open a dialog that the next one answers
        if undecided and self._desk.settled:
            target = self._desk.target()
            for aim in undecided:
                aim.target, aim.presence = target, self._desk.presence
        if turn := next((turn for turn in self._waiting if turn.due), None):
            self._waiting.remove(turn)
            self._take(turn)
