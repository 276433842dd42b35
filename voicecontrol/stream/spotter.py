"""Spotters, which turn a stream of audio blocks into events. The listener uses one for each of its modes."""

from collections.abc import Callable
from typing import Protocol

import numpy as np

from voicecontrol.result import Result
from voicecontrol.segment.segmenter import Gap, Segmenter, Utterance, make_segmenter
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, Samples
from voicecontrol.stream.events import Event, SpeechBegan, Undecided

LONGEST_RECORDING_SECONDS = 15
DICTATION_PAUSE_SECONDS = 0.7
_LONG_DICTATION_SECONDS, LONGEST_DICTATION_SECONDS = 15, 28  # Whisper's window is 30 s


class Spotter(Protocol):
    """Finds the utterances in a stream of blocks. `hearing` says whether one is in progress."""

    @property
    def hearing(self) -> bool: ...

    def push(self, block: Samples) -> list[Event]: ...

    def finish(self) -> list[Event]:
        """End the utterance in progress, as the stream or the mode has ended, and return its events."""

    def discard(self) -> None:
        """Sound was lost: forget the phrase in progress."""


class PhraseSpotter:
    """Cuts the stream into utterances at pauses, and passes them on without recognising them."""

    def __init__(self, segmenter: Segmenter) -> None:
        self._segmenter = segmenter
        self._announced: float | None = None

    @property
    def hearing(self) -> bool:
        return self._segmenter.hearing

    def push(self, block: Samples) -> list[Event]:
        """Segment a block 40 ms at a time, so that a phrase can be ended at a short gap in the middle of it."""
        events: list[Event] = []
        for utterances in self._segmenter.push_gradually(block):
            events += self._events_of(utterances)
            events += self._announce(self._segmenter.began)
        return events

    def finish(self) -> list[Event]:
        return self._events_of(self._segmenter.finish())

    def discard(self) -> None:
        self._segmenter.discard()

    def _announce(self, start: float | None) -> list[Event]:
        """A `SpeechBegan` event, unless there has been one for this `start`."""
        if start is None or start == self._announced:
            return []
        self._announced = start
        return [SpeechBegan(start)]

    def _events_of(self, utterances: list[Utterance]) -> list[Event]:
        events = []
        for utterance in utterances:
            events += self._announce(utterance.start)
            events += self._at_pause(utterance) if utterance.finished else self._at_gap(utterance)
        return events

    def _at_pause(self, utterance: Utterance) -> list[Event]:
        return [utterance]

    def _at_gap(self, utterance: Utterance) -> list[Event]:
        """End an overlong utterance at a short gap, so that the length limit does not cut it in mid-word."""
        runs_on = utterance.end - utterance.start > _LONG_DICTATION_SECONDS
        return self.finish() if runs_on and utterance.gap is Gap.SHORT else []


def sentence_spotter(settings: Settings, opening: Samples | None = None) -> PhraseSpotter:
    """A spotter for dictation, with the pause and the length limit that suit sentences.

    `opening` is a recording's first seconds. They prime the voice activity detector, which would otherwise take speech
    at the very start for the noise floor.
    """
    segmenter = make_segmenter(settings, DICTATION_PAUSE_SECONDS, LONGEST_DICTATION_SECONDS)
    if opening is not None:
        segmenter.prime(opening)
    return PhraseSpotter(segmenter)


class ManualSpotter:
    """Push-to-talk: all the sound between start and stop is recognised as one utterance, with no endpointing."""

    def __init__(self, recognize: Callable[[Samples], list[Result]]) -> None:
        self._recognize = recognize
        self._blocks: list[Samples] = []
        self._samples = 0

    @property
    def hearing(self) -> bool:
        return bool(self._blocks)

    def push(self, block: Samples) -> list[Event]:
        self._blocks.append(block)
        self._samples += len(block)
        if self._samples > LONGEST_RECORDING_SECONDS * RATE:
            return self.finish()
        return [SpeechBegan(0.0)] if len(self._blocks) == 1 else []

    def finish(self) -> list[Event]:
        sound = np.concatenate([np.zeros(0, np.float32), *self._blocks])
        self.discard()
        return [Undecided(lambda: self._recognize(sound))]

    def discard(self) -> None:
        self._blocks, self._samples = [], 0
