"""What is done with a stream of blocks, in each of the listener's modes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple, Protocol

import numpy as np

from voicecontrol.matching.arbiter import Arbiter
from voicecontrol.matching.matcher import Sound
from voicecontrol.result import Refusal, Result
from voicecontrol.segment.segmenter import LONGEST_SECONDS, Gap, Segmenter, Utterance, make_segmenter
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, STEP, Samples
from voicecontrol.speech.joins import Earlier

LONGEST_RECORDING_SECONDS = 15
_DICTATION_PAUSE_SECONDS = 0.7
_JOIN_SECONDS = 5  # after a shorter pause, a sentence may go on
_LONG_DICTATION_SECONDS, _LONGEST_DICTATION_SECONDS = 15, 28  # Whisper hears 30


class SpeechBegan(NamedTuple):
    start: float


class Undecided(NamedTuple):
    """An utterance that needs slow work, which may be done on any thread."""

    decide: Callable[[], list[Result]]
    if_overtaken: Result | None = None
    """What to say of it if it is given up. Dictation never is."""


Event = SpeechBegan | Result | Undecided | Utterance


class Spotter(Protocol):
    @property
    def hearing(self) -> bool: ...

    def push(self, block: Samples) -> list[Event]: ...

    def finish(self) -> list[Event]:
        """The stream has ended."""

    def discard(self) -> None:
        """Sound was lost: forget the phrase in progress."""


def results_of(events: Iterable[Event]) -> Iterator[Result]:
    """For a caller that has time to wait."""
    for event in events:
        if isinstance(event, Undecided):
            yield from event.decide()
        elif isinstance(event, Result):
            yield event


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
        for start in range(0, len(block), 2 * STEP):
            events += self._events_of(self._segmenter.push(block[start : start + 2 * STEP]))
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


def sentence_spotter(settings: Settings) -> PhraseSpotter:
    return PhraseSpotter(make_segmenter(settings, _DICTATION_PAUSE_SECONDS, _LONGEST_DICTATION_SECONDS))


class CommandSpotter(PhraseSpotter):
    """Has each utterance decided: at a short gap if the match is clear, otherwise at the full pause."""

    def __init__(self, current_arbiter: Callable[[], Arbiter]) -> None:
        self._current_arbiter, self._settings = current_arbiter, current_arbiter().settings
        self._dictated: Result | None = None
        super().__init__(make_segmenter(self._settings))

    def expect_sentences(self, expected: bool) -> None:
        pause = max(self._settings.pause_ms / 1000, _DICTATION_PAUSE_SECONDS * expected)
        self._segmenter.set_limits(pause, _LONGEST_DICTATION_SECONDS if expected else LONGEST_SECONDS)

    def _at_gap(self, utterance: Utterance) -> list[Event]:
        gap = None if utterance.too_long else utterance.gap
        if gap and (early := self._current_arbiter().decide_early(Sound(utterance.samples), gap)):
            self._segmenter.finish()
            return [*_timed([early], utterance, self._segmenter.seconds)]
        return super()._at_gap(utterance)

    def _at_pause(self, utterance: Utterance) -> list[Event]:
        arbiter, sound, now = self._current_arbiter(), Sound(utterance.samples), self._segmenter.seconds
        by_takes = [Result(refusal=Refusal.TOO_LONG)] if utterance.too_long else arbiter.ask_takes(sound)
        if arbiter.is_settled(by_takes) or (utterance.too_long and not arbiter.dictation):
            return [*_timed(by_takes, utterance, now)]
        [overtaken] = _timed([Result(refusal=Refusal.OVERTAKEN, audio=sound.samples)], utterance, now)

        def decide() -> list[Result]:
            """These run one after another, so the utterance before has been decided by now."""
            earlier, self._dictated = self._dictated, None
            if earlier and earlier.audio is not None and utterance.start - earlier.end < _JOIN_SECONDS:
                sound.follows = Earlier(earlier.audio, earlier.text, utterance.start - earlier.end)
            results = _timed(arbiter.conclude(sound, by_takes), utterance, now)
            if results[0].text and not results[0].command:
                self._dictated = results[0]
            return results

        return [Undecided(decide, None if arbiter.dictation else overtaken)]


def _timed(results: list[Result], utterance: Utterance, now: float) -> list[Result]:
    edges = [utterance.start, *(utterance.offset + link.start for link in results[1:]), utterance.end]
    return [
        replace(result, start=start, end=end, decided=now)
        for result, (start, end) in zip(results, pairwise(edges), strict=True)
    ]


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
