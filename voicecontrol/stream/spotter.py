"""What is done with a stream of blocks, in each of the listener's modes."""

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
_LONG_DICTATION_SECONDS, LONGEST_DICTATION_SECONDS = 15, 28  # Whisper hears 30


class Spotter(Protocol):
    @property
    def hearing(self) -> bool: ...

    def push(self, block: Samples) -> list[Event]: ...

    def finish(self) -> list[Event]:
        """The stream has ended."""

    def discard(self) -> None:
        """Sound was lost: forget the phrase in progress."""


class PhraseSpotter:
    """Hands over each utterance unjudged."""

    def __init__(self, segmenter: Segmenter) -> None:
        self._segmenter = segmenter
        self._announced: float | None = None

    @property
    def hearing(self) -> bool:
        return self._segmenter.hearing

    def push(self, block: Samples) -> list[Event]:
        """A little at a time, so that a phrase can be ended at a short gap before the rest of the block is heard."""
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
        """One that runs on is cut at a breath, and not in the middle of a word."""
        runs_on = utterance.end - utterance.start > _LONG_DICTATION_SECONDS
        return self.finish() if runs_on and utterance.gap is Gap.SHORT else []


def sentence_spotter(settings: Settings, opening: Samples | None = None) -> PhraseSpotter:
    """`opening` is the first seconds of a recording, which may begin in the middle of a word."""
    segmenter = make_segmenter(settings, DICTATION_PAUSE_SECONDS, LONGEST_DICTATION_SECONDS)
    if opening is not None:
        segmenter.prime(opening)
    return PhraseSpotter(segmenter)


class ManualSpotter:
    """Has all that was heard between start and stop decided as one utterance."""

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
