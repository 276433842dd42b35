"""Tracks the sound that the editor is playing, and what the microphone may have picked up of it."""

import math
import re
import time
from collections import deque
from collections.abc import Callable, Collection
from dataclasses import dataclass
from difflib import get_close_matches
from typing import NamedTuple

from PyQt6.QtCore import QObject, pyqtSignal

from voicecontrol import Result

DELAY_SECONDS = 0.4  # sound can reach the microphone this late, through buffers, wireless speakers and echo
_WORD_SECONDS = 1.0  # how far a word may sound from the time at which it is noted
_ALIKE = 0.75  # "shop" and "stopped" may be heard as "stop"
_MOST_REMEMBERED = 1000  # words or sentences: several minutes, which is longer than any phrase waits for the model
_WORD = re.compile(r"\w+")


class Period(NamedTuple):
    """A stretch of time, by `time.monotonic`."""

    start: float
    end: float


@dataclass
class _PlayedWords:
    """Some words that the editor played, and when."""

    words: str
    start: float
    end: float = math.inf

    def is_within(self, period: Period, *, before: float, after: float) -> bool:
        return self.start - before < period.end and period.start < self.end + after


class Output(QObject):
    """Tracks the editor's one current sound. A player calls `begin` first, `note` as words go by, and `end` last."""

    changed = pyqtSignal()

    def __init__(self, parent: QObject | None = None, clock: Callable[[], float] = time.monotonic) -> None:
        super().__init__(parent)
        self._clock = clock
        self._silence: Callable[[], object] | None = None
        self._sounded: deque[_PlayedWords] = deque(maxlen=_MOST_REMEMBERED)
        self.activity = ""
        """What is sounding, for the voice bar: "Reading aloud"."""

    @property
    def sounding(self) -> bool:
        return self._silence is not None

    def begin(self, activity: str, silence: Callable[[], object]) -> None:
        """Register a new sound, and stop any other. `silence` is called if this one has to be stopped."""
        self.stop()
        self.activity, self._silence = activity, silence
        self._sounded.append(_PlayedWords("", self._clock()))
        self.changed.emit()

    def note(self, words: str) -> None:
        """Record the words that play until the next call, so that a "stop" in them is not taken for the user's."""
        if self.sounding:
            self._sounded[-1].end = now = self._clock()
            self._sounded.append(_PlayedWords(words, now))

    def end(self, silence: Callable[[], object]) -> None:
        """Record that the sound which began with this `silence` is over. If it was stopped already, nothing happens."""
        if silence == self._silence:
            self.activity, self._silence = "", None
            self._sounded[-1].end = self._clock()
            self.changed.emit()

    def stop(self) -> None:
        if silence := self._silence:
            self.end(silence)
            silence()

    def sounded_in(self, period: Period) -> bool:
        """Whether the microphone may have picked up the editor's own sound during the period."""
        return any(each.is_within(period, before=0, after=DELAY_SECONDS) for each in self._sounded)

    def is_told_to_stop(self, result: Result, period: Period, names: Collection[str]) -> bool:
        """Whether a phrase says "stop", by one of its one-word `names`, more often than the editor did meanwhile.

        Over loudspeakers the user's word comes in the middle of the editor's, and not as a phrase of its own.
        """
        heard = _WORD.findall(result.text.lower())
        if result.command != "stop" and not any(word in names for word in heard):
            return False
        near = (each for each in self._sounded if each.is_within(period, before=_WORD_SECONDS, after=_WORD_SECONDS))
        own = [word for each in near for word in _WORD.findall(each.words.lower())]
        return max(1, _count_alike(heard, names)) > _count_alike(own, names)


def _count_alike(words: list[str], names: Collection[str]) -> int:
    return sum(bool(get_close_matches(word, names, 1, _ALIKE)) for word in words)
