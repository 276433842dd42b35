"""What is done with a stream of blocks, in each of the listener's modes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Protocol

import numpy as np

from voicecontrol.chains import judge_breath
from voicecontrol.model import Model
from voicecontrol.recognizer import Recognizer
from voicecontrol.result import Refusal, Result
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, STEP, Samples
from voicecontrol.vad import Segmenter, Utterance, make_segmenter

LONGEST_RECORDING_SECONDS = 15
_DICTATION_PAUSE_SECONDS = 0.7
_LONG_DICTATION_SECONDS, _LONGEST_DICTATION_SECONDS = 15, 28  # Whisper hears 30


class Spotter(Protocol):
    @property
    def hearing(self) -> bool: ...

    def push(self, block: Samples) -> Sequence[Result | Utterance]: ...

    def finish(self) -> Sequence[Result | Utterance]:
        """The stream has ended."""

    def discard(self) -> None:
        """Sound was lost: forget the phrase in progress."""


def _one_by_one(segmenter: Segmenter, block: Samples) -> Iterator[Utterance]:
    """A little at a time, so that a phrase can be ended at a short gap before the rest of the block is heard."""
    for start in range(0, len(block), 2 * STEP):
        yield from segmenter.push(block[start : start + 2 * STEP])


class CommandSpotter:
    """Judges each utterance: at a short gap if the match is clear, otherwise at the full pause."""

    def __init__(self, current_model: Callable[[], Model]) -> None:
        self._current_model = current_model
        self._segmenter = make_segmenter(current_model().settings)

    @property
    def hearing(self) -> bool:
        return self._segmenter.hearing

    def push(self, block: Samples) -> list[Result]:
        return [result for utterance in _one_by_one(self._segmenter, block) for result in self._judge(utterance)]

    def finish(self) -> list[Result]:
        return [result for utterance in self._segmenter.finish() for result in self._judge(utterance)]

    def discard(self) -> None:
        self._segmenter.discard()

    def _judge(self, utterance: Utterance) -> list[Result]:
        if utterance.too_long:
            results = [Result(refusal=Refusal.TOO_LONG)]
        elif utterance.finished:
            results = judge_breath(self._current_model(), utterance.samples)
        elif (early := self._current_model().judge(utterance.samples, early=True)).command:
            self._segmenter.finish()
            results = [early]
        else:
            return []
        edges = [utterance.start, *(utterance.offset + link.start for link in results[1:]), utterance.end]
        return [
            replace(result, start=start, end=end, decided=self._segmenter.seconds)
            for result, (start, end) in zip(results, pairwise(edges), strict=True)
        ]


class PhraseSpotter:
    """Hands over each utterance unjudged."""

    def __init__(self, segmenter: Segmenter) -> None:
        self._segmenter = segmenter

    @property
    def hearing(self) -> bool:
        return self._segmenter.hearing

    def push(self, block: Samples) -> list[Utterance]:
        return [utterance for utterance in self._segmenter.push(block) if utterance.finished]

    def finish(self) -> list[Utterance]:
        return self._segmenter.finish()

    def discard(self) -> None:
        self._segmenter.discard()


class DictationSpotter(PhraseSpotter):
    """Hands over sentences. One that runs on is cut at the next breath, and not in the middle of a word."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(make_segmenter(settings, _DICTATION_PAUSE_SECONDS, _LONGEST_DICTATION_SECONDS))

    def push(self, block: Samples) -> list[Utterance]:
        phrases = []
        for utterance in _one_by_one(self._segmenter, block):
            if utterance.finished:
                phrases.append(utterance)
            elif utterance.end - utterance.start > _LONG_DICTATION_SECONDS:
                phrases += self.finish()
        return phrases


class ManualSpotter:
    """Judges all that was heard between start and stop as one command."""

    def __init__(self, recognizer: Recognizer) -> None:
        self._recognizer = recognizer
        self._blocks: list[Samples] = []
        self._samples = 0

    @property
    def hearing(self) -> bool:
        return bool(self._blocks)

    def push(self, block: Samples) -> list[Result]:
        self._blocks.append(block)
        self._samples += len(block)
        return self.finish() if self._samples > LONGEST_RECORDING_SECONDS * RATE else []

    def finish(self) -> list[Result]:
        sound = np.concatenate([np.zeros(0, np.float32), *self._blocks])
        self.discard()
        return self._recognizer.recognize_chain(sound)

    def discard(self) -> None:
        self._blocks, self._samples = [], 0
