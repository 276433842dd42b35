"""Queues recognised phrases, each with the target and the mode in which the user began to say it."""

import math
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from editor.voice.control.history import HistoryEntry
from editor.voice.control.modes import VoiceMode
from editor.voice.control.seams import Moment, Presence, Target, TimerMaker, Workspace

_TURN_MS = 15  # lets a dialog that the last command closed finish its work
_PATIENCE_SECONDS = 3  # obeying later than this would surprise the speaker
_WRITING = (VoiceMode.WRITING, VoiceMode.SPELLING)
_MOST_CONTEXTS = 32  # a sound that yields no phrase leaves its context behind


@dataclass(eq=False)
class PhraseContext:
    """Where a phrase was begun, and in which mode."""

    start: float
    """The time at which the phrase began, in seconds into the stream of sound."""
    mode: VoiceMode
    target: Target | None
    """Where the phrase will act. It is None until an earlier phrase has settled where the keyboard is."""
    presence: Presence
    moment: Moment = field(default_factory=lambda: Moment(time.monotonic()))
    choosing: bool = False
    """Whether numbered choices were showing."""


@dataclass(eq=False)
class Turn:
    """A recognised phrase in the queue, with the context in which it was begun."""

    entry: HistoryEntry
    context: PhraseContext
    excused_seconds: float = 0
    """The time that this phrase waited for earlier ones to be carried out, which does not count as lateness."""
    taken_at: float | None = None
    """When the phrase left the queue. Later work, such as reading a slow program, does not make it late."""

    @property
    def late(self) -> bool:
        """Whether the phrase has waited so long that obeying it would surprise the speaker."""
        return (self.taken_at or time.time()) - self.entry.when - self.excused_seconds > _PATIENCE_SECONDS

    @property
    def due(self) -> bool:
        """Whether the phrase can leave the queue: its target is ready or closed, or the phrase is late.

        A phrase that may be dictation never leaves for being late, so that no text is lost.
        """
        target = self.context.target
        return bool(target and (target.gone or target.ready)) or (self.late and self.context.mode not in _WRITING)


class Turns:
    """The queue of phrases. It hands each to the controller once its target is ready."""

    def __init__(self, workspace: Workspace, make_timer: TimerMaker, take: Callable[[Turn], object]) -> None:
        self._workspace, self._take = workspace, take
        self._contexts: deque[PhraseContext] = deque(maxlen=_MOST_CONTEXTS)
        self._waiting: deque[Turn] = deque()
        self._timer = make_timer(self._advance)

    def __len__(self) -> int:
        return len(self._waiting)

    def begin(self, start: float, mode: VoiceMode, moment: Moment, *, choosing: bool) -> None:
        """Note the target and the mode for a phrase that began `start` seconds into the audio stream."""
        self._contexts.append(
            PhraseContext(start, mode, self._workspace.target(), self._workspace.presence, moment, choosing)
        )

    def add(self, entry: HistoryEntry, mode: VoiceMode) -> None:
        """Queue a recognised phrase. If `begin` was not called for it, it gets its context now, in `mode`."""
        start = entry.result.start
        context = self._context_at(start) or PhraseContext(
            start, mode, self._workspace.target(), self._workspace.presence
        )
        while context in self._contexts and self._contexts[0] is not context:
            self._contexts.popleft()
        self._waiting.append(Turn(entry, context))
        self._timer.start(_TURN_MS)

    def put_back(self, turn: Turn) -> None:
        turn.taken_at = None
        self._waiting.appendleft(turn)

    def clear(self) -> None:
        self._contexts.clear()
        self._waiting.clear()
        self._timer.stop()

    def change_mode(self, mode: VoiceMode) -> None:
        """Give the phrases that are queued or begun the mode to which an earlier phrase has switched."""
        for context in self._all_contexts():
            context.mode = mode

    @contextmanager
    def acting_at(self, target: Target, *, moves_keyboard: bool = False) -> Iterator[None]:
        """A context for acting at a target. Phrases begun at the same place will act where this one leaves things."""
        followers = [
            context for context in self._all_contexts() if context.target and context.target.is_same_place(target)
        ]
        for context in followers:
            context.target = None
        try:
            yield
        finally:
            if target.left_behind and not moves_keyboard:
                for context in followers:
                    context.target = context.target or target
            self._timer.start(_TURN_MS)

    def _all_contexts(self) -> list[PhraseContext]:
        return [*self._contexts, *(turn.context for turn in self._waiting)]

    def _context_at(self, start: float) -> PhraseContext | None:
        """The context that began at `start`, or else the latest before it: an utterance may hold several commands."""
        begun = [context for context in reversed(self._contexts) if context.start <= start + 1e-6]
        return next(
            (context for context in begun if math.isclose(context.start, start, abs_tol=1e-6)),
            begun[0] if begun else None,
        )

    def _advance(self) -> None:
        undecided = [context for context in self._all_contexts() if not context.target]
        if self._waiting or undecided:
            self._timer.start(_TURN_MS)  # now, as this phrase may open a dialog that the next one answers
        if undecided and self._workspace.settled:
            target = self._workspace.target()
            for context in undecided:
                context.target, context.presence = target, self._workspace.presence
        if turn := next((turn for turn in self._waiting if turn.due), None):
            self._waiting.remove(turn)
            behind, began = list(self._waiting), time.time()
            turn.taken_at = began
            self._take(turn)
            for each in behind:
                each.excused_seconds += time.time() - began
