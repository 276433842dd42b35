"""Joins utterances of a recording into passages, because a fragment of a word or two is misheard on its own."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from voicecontrol.result import TimeSpan
from voicecontrol.segment.segmenter import Utterance
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.model import Transcript
from voicecontrol.speech.timing import retimed, shifted, text_of

_FRAGMENT_SECONDS = 1.2
LONGEST_PAUSE_SECONDS = 2.0  # after a longer one, what was said before tells little
_LONGEST_SECONDS = 12.0  # from the first word to the last; with more, a model may skip the fragment


class Passage:
    """Utterances that are transcribed as one. `samples` is their sound in a row, without the middle of each pause."""

    def __init__(self, utterances: Sequence[Utterance]) -> None:
        self.utterances, self.samples, self._starts = utterances, utterances[0].samples, [0.0]
        for one, other in pairwise(utterances):
            shared = max(0, len(one.samples) - round((other.offset - one.offset) * RATE))
            self._starts.append((len(self.samples) - shared) / RATE)
            self.samples = np.concatenate([self.samples, other.samples[shared:]])

    def split(self, heard: Transcript, is_speech: Callable[[Samples], bool]) -> list[Transcript]:
        """The part of the passage's transcript that each utterance holds, with times in its own sound.

        A model may place the words next to a cough within the cough. So a fragment that is not speech by itself gets no
        words.
        """
        if len(self.utterances) == 1:
            return [heard]
        spoken = [at for at, each in enumerate(self.utterances) if not _is_fragment(each) or is_speech(each.samples)]
        parts = [Transcript()] * len(self.utterances)
        edges = [(self._starts[one + 1] + self._starts[other]) / 2 for one, other in pairwise(spoken)]
        for place, span in zip(spoken, pairwise([-math.inf, *edges, math.inf]), strict=False):
            parts[place] = self._part(heard, place, span)
        return parts

    def _part(self, heard: Transcript, place: int, span: TimeSpan) -> Transcript:
        offset, seconds = self._starts[place], len(self.utterances[place].samples) / RATE

        def holds(start: float, end: float) -> bool:
            return span[0] <= (start + end) / 2 < span[1]

        words, *others = (
            [word for word in retimed(heard.words, text) if holds(word.start, word.end)]
            for text in (heard.text, *heard.alternatives)
        )
        _, *alternatives = dict.fromkeys([text_of(words), *filter(None, map(text_of, others))])
        unheard = [(max(0.0, a - offset), min(seconds, b - offset)) for a, b in heard.unheard if holds(a, b)]
        part = replace(heard, text=text_of(words), alternatives=tuple(alternatives), unheard=tuple(unheard))
        return replace(part, words=shifted(words, -offset, seconds))


def passages_of(utterances: Iterable[Utterance]) -> Iterator[Passage]:
    """Group utterances into passages. A short fragment joins its close neighbours, and any other stands alone."""
    held: list[Utterance] = []
    for utterance in utterances:
        if held and not _goes_with(held, utterance):
            yield Passage(held)
            held = []
        held.append(utterance)
    if held:
        yield Passage(held)


def _goes_with(held: Sequence[Utterance], utterance: Utterance) -> bool:
    has_fragment = _is_fragment(held[-1]) or _is_fragment(utterance)
    is_close = utterance.start - held[-1].end < LONGEST_PAUSE_SECONDS
    return has_fragment and is_close and utterance.end - held[0].start < _LONGEST_SECONDS


def _is_fragment(utterance: Utterance) -> bool:
    return utterance.end - utterance.start < _FRAGMENT_SECONDS
