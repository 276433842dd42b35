"""Voice activity detection: from blocks of sound to utterances."""

from collections import deque
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from voicecontrol import network
from voicecontrol.energy import EnergyDetector, energy_endpoints
from voicecontrol.settings import Settings
from voicecontrol.signal import BANDS, HOP, RATE, STEP, WINDOW, Samples, mel_power, step_power

STEP_SECONDS = STEP / RATE
MARGIN_STEPS = 12  # kept on each side, for quiet consonants
SHORTEST_STEPS = 4  # anything briefer is a click
LONGEST_SECONDS = 6.0
SILENT_RMS = 3e-5  # one step of 16-bit audio
_ONSET, _SUSTAIN = 0.7, 0.5  # speech probabilities that open and that prolong an utterance
_IDLE_STEPS = 8  # judged together while nobody speaks, which saves work; no decision can fall due so soon
_ONE_TAKE_GAP_SECONDS = 1.2
_LEAST_MARGIN_SECONDS, _ADDED_SILENCE = 0.07, 5 * STEP


class Detector(Protocol):
    lag_steps: int
    """How far its verdicts trail the sound."""

    def __call__(self, samples: Samples) -> Samples:
        """The probability of speech in each of the next whole 20 ms steps."""


class SpeechDetector:
    """Tells a voice from keys and machines, by a small network over an adaptive noise floor."""

    lag_steps = network.DETECTOR_LAG_STEPS + 1

    def __init__(self) -> None:
        self._network = network.Network("detector", causal=True)
        self._overlap: Samples | None = None
        self._recent = np.full((network.FLOOR_STEPS, BANDS), np.inf, np.float32)
        self._steps = 0

    def __call__(self, samples: Samples) -> Samples:
        if self._overlap is None:
            self._overlap = samples[: WINDOW - HOP][::-1]
        sound = np.concatenate([self._overlap, samples])
        self._overlap = sound[HOP - WINDOW :]
        levels = network.band_levels(mel_power(sound - sound.mean()))
        floor = levels.mean(axis=1)
        for step in floor:
            self._recent[self._steps % network.FLOOR_STEPS] = step
            self._recent.min(axis=0, out=step)
            self._steps += 1
        logits = self._network(network.detector_inputs(levels, floor))[:, 0]
        return network.sigmoid(logits)


@dataclass(frozen=True)
class Utterance:
    samples: Samples = field(repr=False)
    """The speech with a margin on each side."""
    offset: float
    """Where `samples` begins, like the other times in seconds of the stream."""
    start: float
    end: float
    finished: bool = True
    """False at a short gap, after which the phrase may yet go on."""
    too_long: bool = False


class Segmenter:
    """Cuts a stream at its pauses. It never looks ahead, and holds only the utterance in progress."""

    def __init__(
        self, pause_seconds: float, longest_seconds: float = LONGEST_SECONDS, detector: Detector | None = None
    ) -> None:
        self._detector = detector or SpeechDetector()
        self._pause_steps = round(pause_seconds / STEP_SECONDS)
        self._longest_steps = round(longest_seconds / STEP_SECONDS)
        self._kept: deque[Samples] = deque(maxlen=self._longest_steps + self._pause_steps + 3 * MARGIN_STEPS)
        self._unjudged = np.zeros(0, np.float32)
        self._steps = 0
        self._start: int | None = None
        self._end = self._speech_steps = 0
        self._overran = False

    @property
    def seconds(self) -> float:
        """How much sound has been pushed."""
        return (self._steps * STEP + len(self._unjudged)) / RATE

    @property
    def hearing(self) -> bool:
        return self._start is not None and self._speech_steps >= SHORTEST_STEPS

    def push(self, block: Samples) -> list[Utterance]:
        sound = np.concatenate([self._unjudged, block])
        if self._start is None and len(sound) < _IDLE_STEPS * STEP:
            self._unjudged = sound
            return []
        return self._judge(sound)

    def _judge(self, sound: Samples) -> list[Utterance]:
        whole = len(sound) // STEP * STEP
        self._unjudged = sound[whole:]
        if not whole:
            return []
        steps = zip(sound[:whole].reshape(-1, STEP), self._detector(sound[:whole]), strict=True)
        return [utterance for step, speech in steps if (utterance := self._advance(step, speech))]

    def finish(self) -> list[Utterance]:
        """The utterance in progress when the stream ends."""
        return self._judge(self._unjudged) + self._close()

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
        self._steps += 1
        now = max(1, self._steps - self._detector.lag_steps)
        if speech > (_SUSTAIN if self._start is not None and now - self._end <= 2 else _ONSET):
            if self._start is None:
                self._start = now - 1
            self._end = now
            self._speech_steps += 1
        if self._start is None:
            return None
        gap = now - self._end
        if gap >= self._pause_steps:
            return next(iter(self._close()), None)
        if self._end - self._start >= self._longest_steps:
            self._overran = True
            utterance, self._start = self._utterance(), self._end
            return utterance
        if gap == self._pause_steps // 2 and self.hearing and not self._overran:
            return self._utterance(finished=False)
        return None

    def _utterance(self, *, finished: bool = True) -> Utterance:
        assert self._start is not None
        oldest = self._steps - len(self._kept)
        first = max(oldest, self._start - MARGIN_STEPS)
        samples = np.concatenate(list(self._kept)[first - oldest : self._end + MARGIN_STEPS - oldest])
        offset, start, end = (steps * STEP_SECONDS for steps in (first, self._start, self._end))
        return Utterance(samples, offset, start, end, finished, too_long=self._overran)


def make_segmenter(settings: Settings, least_pause: float = 0, longest_seconds: float = LONGEST_SECONDS) -> Segmenter:
    detector = EnergyDetector() if settings.endpointer == "energy" else SpeechDetector()
    return Segmenter(max(least_pause, settings.pause_ms / 1000), longest_seconds, detector)


def utterances_in(samples: Samples, segmenter: Segmenter) -> list[Utterance]:
    blocks = (samples[start : start + 10 * RATE] for start in range(0, len(samples), 10 * RATE))
    found = [utterance for block in blocks for utterance in segmenter.push(block)] + segmenter.finish()
    return [utterance for utterance in found if utterance.finished]


def isolate(samples: Samples, settings: Settings) -> Samples | None:
    """The one phrase in a recording, with its margins; None if the recording is silent.

    Where the detector finds no voice the loud part is kept, as the user meant this recording.
    """
    power = step_power(samples)
    if len(power) < 2 or power.max() < SILENT_RMS**2:
        return None
    if settings.endpointer == "energy":
        return energy_endpoints(samples)
    segmenter = make_segmenter(settings, _ONE_TAKE_GAP_SECONDS, len(samples) / RATE + 1)
    if found := utterances_in(samples, segmenter):
        phrase = max(found, key=lambda utterance: step_power(utterance.samples).sum())
        margins = (
            phrase.start - phrase.offset,
            len(samples) / RATE - phrase.end - SpeechDetector.lag_steps * STEP_SECONDS,
        )
        # The encoder needs to hear a word begin and end, so a tightly trimmed file is given some silence.
        padding = [_ADDED_SILENCE * (margin < _LEAST_MARGIN_SECONDS) for margin in margins]
        return np.pad(phrase.samples, padding, mode="mean")
    loud = np.flatnonzero(power > power.max() / 100)
    return samples[max(0, loud[0] - MARGIN_STEPS) * STEP : (loud[-1] + 1 + MARGIN_STEPS) * STEP]
