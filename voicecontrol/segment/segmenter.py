"""Endpointing: cuts a stream of sound into utterances, at its pauses."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import Enum
from itertools import chain
from typing import NamedTuple

import numpy as np

from voicecontrol.segment.detector import LOOK_BACK_STEPS, Detector, EnergyDetector, SpeechDetector, steps_since_hiss
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, STEP, Samples

STEP_SECONDS = STEP / RATE
MARGIN_STEPS = 12  # kept on each side, for quiet consonants
SHORTEST_STEPS = 4  # anything briefer is a click
LONGEST_SECONDS = 6.0
_ONSET, _SUSTAIN = 0.7, 0.5  # speech probabilities that open and that prolong an utterance
_IDLE_STEPS = 8  # judged together while nobody speaks, which saves work; no decision can fall due so soon
_CUT_WITHIN_STEPS = 150  # speech that runs on is cut at its quietest moment of the last 3 s
_QUIET_STEPS = 5  # longer than the closure of a consonant

_LATEST_STEPS = 3  # the newest steps, which the detector has not judged yet
_STIRRING = 0.15  # the probability of speech at which a gap may be ending
_SWELL, _AUDIBLE = 10**0.8, 1e-4  # in power: over the gap's quietest step, and of the speech's loudest


class Gap(Enum):
    """A silence after which a phrase may yet go on.

    Its value is its length, as a share of the pause that ends a phrase.
    """

    BRIEF = 0.3
    SHORT = 0.5


class GapSigns(NamedTuple):
    """Signs that the next word has begun, before the detector is sure of it."""

    voice_stirs: bool
    """Whether the detector's probability of speech has begun to rise."""
    sound_swells: bool
    """Whether the sound has grown louder. This has none of the detector's lag, but a keystroke sets it too."""


@dataclass(frozen=True)
class Utterance:
    """A stretch of speech that the detector found, before it is judged."""

    samples: Samples = field(repr=False)
    """The speech with a margin on each side."""
    offset: float
    """The time at which `samples` begins. Like `start` and `end`, it is in seconds of the stream."""
    start: float
    end: float
    finished: bool = True
    """Whether the utterance is over. It is false at a short gap, after which the phrase may yet go on."""
    too_long: bool = False
    gap: Gap | None = None
    """The gap that an unfinished utterance has reached, if any."""


class Segmenter:
    """Cuts a stream at its pauses. It never looks ahead, and holds only the utterance in progress."""

    def __init__(
        self, pause_seconds: float, longest_seconds: float = LONGEST_SECONDS, detector: Detector | None = None
    ) -> None:
        self._detector = detector or SpeechDetector()
        self._kept: deque[Samples] = deque()
        self.set_limits(pause_seconds, longest_seconds)
        self._unjudged = np.zeros(0, np.float32)
        self._steps = 0
        self._start: int | None = None
        self._end = self._speech_steps = self._lead_steps = 0
        self._overran = False
        self._cut = 0
        self._latest_verdicts: deque[float] = deque(maxlen=2)

    def prime(self, opening: Samples) -> None:
        """Let the detector hear a recording's opening backwards, before any of it is pushed.

        Speech at the very start would otherwise be taken for the noise floor, and lost.
        """
        if steps := len(opening) // STEP:
            self._detector(opening[: steps * STEP][::-1])

    def set_limits(self, pause_seconds: float, longest_seconds: float) -> None:
        self._pause_steps = round(pause_seconds / STEP_SECONDS)
        self._longest_steps = round(longest_seconds / STEP_SECONDS)
        self._kept = deque(self._kept, maxlen=self._longest_steps + self._pause_steps + 3 * MARGIN_STEPS)

    @property
    def began(self) -> float | None:
        """When the utterance in progress started, if there is one."""
        return self._start * STEP_SECONDS if self.hearing and self._start is not None else None

    @property
    def speaking(self) -> tuple[float, float] | None:
        """The start and the end so far of the utterance in progress, unless the speaker has fallen silent."""
        is_silent = self._steps - self._detector.lag_steps - self._end > _QUIET_STEPS
        return None if self.began is None or is_silent else (self.began, self._end * STEP_SECONDS)

    @property
    def silent_seconds(self) -> float:
        """How long the utterance in progress has been silent, as far as the detector has judged."""
        return (self._steps - self._detector.lag_steps - self._end) * STEP_SECONDS if self.hearing else 0.0

    def so_far(self) -> Utterance:
        """The utterance in progress. There must be one."""
        return replace(self._utterance(), finished=False)

    def gap_signs(self) -> GapSigns:
        """What the sound suggests about the gap that the utterance in progress has reached."""
        gap = self._steps - self._end
        power = np.square(list(self._kept)[-(self._steps - (self._start or 0)) :]).mean(axis=1)
        latest = power[-_LATEST_STEPS:].max()
        swells = latest > _SWELL * power[-gap:].min() and latest > _AUDIBLE * power.max()
        return GapSigns(max(self._latest_verdicts) > _STIRRING, bool(swells))

    @property
    def seconds(self) -> float:
        """The length of all the sound that has been pushed."""
        return (self._steps * STEP + len(self._unjudged)) / RATE

    @property
    def hearing(self) -> bool:
        """Whether an utterance is in progress, and has more speech than a click."""
        return self._start is not None and self._speech_steps >= SHORTEST_STEPS

    def push(self, block: Samples) -> list[Utterance]:
        return [*chain.from_iterable(self.push_gradually(block))]

    def push_gradually(self, block: Samples) -> Iterator[list[Utterance]]:
        """Add a block of sound, and yield the utterances that each 40 ms of it brings.

        Between two yields, the caller may look at the utterance in progress, or finish it.
        """
        self._unjudged = np.concatenate([self._unjudged, block])
        if self._start is not None or len(self._unjudged) >= _IDLE_STEPS * STEP:
            yield from self._judge()

    def _judge(self) -> Iterator[list[Utterance]]:
        """Run the detector on all the waiting sound in one call, as calls are costly, and yield 40 ms at a time."""
        sound, self._unjudged = np.split(self._unjudged, [len(self._unjudged) // STEP * STEP])
        steps = list(zip(sound.reshape(-1, STEP), self._detector(sound), strict=True)) if len(sound) else []
        for first in range(0, len(steps), 2):
            yield [utterance for step in steps[first : first + 2] if (utterance := self._advance(*step))]

    def finish(self) -> list[Utterance]:
        """End the stream, and return its remaining utterances, including the one in progress."""
        return [*chain.from_iterable(self._judge()), *self._close()]

    def _close(self) -> list[Utterance]:
        utterances = [self._utterance()] if self.hearing else []
        self._start, self._speech_steps, self._overran = None, 0, False
        return utterances

    def discard(self) -> None:
        """Forget the utterance in progress, and the sound that the next one would take as its margin."""
        self.finish()
        self._kept.clear()

    def _advance(self, step: Samples, speech: float) -> Utterance | None:
        self._kept.append(step)
        self._latest_verdicts.append(speech)
        self._steps += 1
        now = max(1, self._steps - self._detector.lag_steps)
        if speech > (_SUSTAIN if self._start is not None and now - self._end <= 2 else _ONSET):
            if self._start is None:
                self._start, self._lead_steps = now - 1, self._lead_before(now - 1)
            self._end = now
            self._speech_steps += 1
        if self._start is None:
            return None
        gap = now - self._end
        if gap >= self._pause_steps:
            return next(iter(self._close()), None)
        if self._end - self._start >= self._longest_steps:
            return self._cut_short()
        for kind in Gap:
            if gap == int(self._pause_steps * kind.value) and self.hearing:
                return replace(self.so_far(), gap=kind)
        return None

    def _lead_before(self, start: int) -> int:
        """The steps of margin to keep before `start`, extended over any hiss that the detector missed.

        A clip that begins in the middle of a hiss is misheard.
        """
        return MARGIN_STEPS + steps_since_hiss(np.array(list(self._kept)[: start - self._steps][-LOOK_BACK_STEPS:]))

    def _cut_short(self) -> Utterance:
        """Cut an utterance that is too long at its quietest recent moment, and return the first piece.

        The two pieces share no sound, or a word at the cut would be heard twice.
        """
        within = min(_CUT_WITHIN_STEPS, self._longest_steps // 2, len(self._kept))
        recent = np.var(list(self._kept)[-within:], axis=1)
        quietest = int(np.convolve(recent, np.ones(_QUIET_STEPS), "valid").argmin()) + _QUIET_STEPS // 2
        cut, self._overran = min(self._end, self._steps - within + quietest), True
        whole = self._utterance()
        self._start = self._cut = cut
        length = cut * STEP - round(whole.offset * RATE)
        return replace(whole, samples=whole.samples[:length], end=cut * STEP_SECONDS)

    def _utterance(self) -> Utterance:
        assert self._start is not None
        oldest = self._steps - len(self._kept)
        first = max(oldest, self._cut, self._start - self._lead_steps)
        samples = np.concatenate(list(self._kept)[first - oldest : self._end + MARGIN_STEPS - oldest])
        offset, start, end = (steps * STEP_SECONDS for steps in (first, self._start, self._end))
        return Utterance(samples, offset, start, end, too_long=self._overran)


def make_segmenter(settings: Settings, least_pause: float = 0, longest_seconds: float = LONGEST_SECONDS) -> Segmenter:
    detector = EnergyDetector() if settings.endpointer == "energy" else SpeechDetector()
    return Segmenter(max(least_pause, settings.pause_ms / 1000), longest_seconds, detector)


def utterances_in(samples: Samples, segmenter: Segmenter) -> list[Utterance]:
    blocks = (samples[start : start + 10 * RATE] for start in range(0, len(samples), 10 * RATE))
    found = [utterance for block in blocks for utterance in segmenter.push(block)] + segmenter.finish()
    return [utterance for utterance in found if utterance.finished]
