"""Word timestamps: works out when each word was said, from the times at which the model emitted its tokens."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from voicecontrol.result import Word
from voicecontrol.signal import RATE, STEP, Samples, step_power
from voicecontrol.vocabulary import match_key

STEPS_A_SECOND = RATE // STEP
_LOUD_DECIBELS = 25  # under the louder tenth of the utterance
_BEFORE_STEPS, _AFTER_STEPS = 12, 30  # how far a word may reach beyond the moments of its pieces
_QUIET_STEPS = 5  # longer than the closure of a consonant


class TimedToken(NamedTuple):
    """A subword token or a mark, with the time at which it was emitted. One that begins a word begins with a space."""

    text: str
    seconds: float
    log_probability: float


class Loudness:
    """The 20 ms frames of an utterance that are loud enough to hold sound."""

    def __init__(self, samples: Samples) -> None:
        self._power = step_power(np.pad(samples, (0, STEP)))
        self.loud: NDArray[np.bool_] = self._power > np.percentile(self._power, 90) / 10 ** (_LOUD_DECIBELS / 10)

    def loud_seconds(self, start: float, end: float) -> float:
        return int(self.loud[step_at(start) : step_at(end)].sum()) / STEPS_A_SECOND

    def share_within(self, words: Sequence[Word]) -> float:
        """The share of the loud steps that these words cover."""
        covered = sum(self.loud_seconds(word.start, word.end) for word in words)
        return covered * STEPS_A_SECOND / max(1, int(self.loud.sum()))

    def quietest(self, first: int, last: int) -> int:
        """The quietest step from `first` to `last` inclusive, by the power smoothed over its neighbours."""
        first = min(first, len(self._power) - 1)
        smoothed = np.convolve(self._power, np.ones(_QUIET_STEPS))[_QUIET_STEPS // 2 :][: len(self._power)]
        return first + int(smoothed[first : max(first, last) + 1].argmin())


def step_at(seconds: float) -> int:
    return max(0, round(seconds * STEPS_A_SECOND))


def timed_words(pieces: Sequence[TimedToken], samples: Samples) -> tuple[Word, ...]:
    """Group tokens into words with times and confidences.

    Neighbouring words part at the quietest moment between them, and silence belongs to neither.
    """
    groups: list[list[TimedToken]] = []
    for piece in pieces:
        if piece.text.startswith(" ") or not groups:
            groups.append([])
        groups[-1].append(piece)
    groups = [group for group in groups if _spelled(group)]
    if not groups:
        return ()
    spoken = [[piece for piece in group if any(map(_is_spoken, piece.text))] or group for group in groups]
    cores = [(step_at(group[0].seconds), step_at(group[-1].seconds)) for group in spoken]
    loudness = Loudness(samples)
    cuts = [0, *(loudness.quietest(one[1] + 1, other[0]) for one, other in pairwise(cores)), len(loudness.loud)]
    words = []
    for group, said, core, (first, last) in zip(
        groups, spoken, cores, pairwise(np.maximum.accumulate(cuts)), strict=True
    ):
        first = min(last, max(first, core[0] - _BEFORE_STEPS))
        last = max(first, min(last, core[1] + _AFTER_STEPS))
        if len(loud := np.flatnonzero(loudness.loud[first:last])):
            first, last = first + loud[0], first + loud[-1] + 1
        confidence = math.exp(min(0.0, sum(piece.log_probability for piece in said)))
        words.append(Word(_spelled(group), int(first) / STEPS_A_SECOND, int(last) / STEPS_A_SECOND, confidence))
    return tuple(words)


def retimed(words: Sequence[Word], text: str) -> tuple[Word, ...]:
    """Give times to the words of `text` by aligning them with `words`, from which they differ a little.

    New words share the time of those that they replace.
    """
    chunks, found = text.split(), list[Word]()
    for step in Levenshtein.opcodes([match_key(word.text) for word in words], list(map(match_key, chunks))):
        first, last, start, end = step.src_start, step.src_end, step.dest_start, step.dest_end
        if step.tag == "equal":
            found += (word._replace(text=new) for word, new in zip(words[first:last], chunks[start:end], strict=True))
        elif end > start:
            after = words[last].start if last < len(words) else words[-1].end if words else 0.0
            span = (words[first].start, words[last - 1].end) if last > first else (found[-1].end if found else 0, after)
            confidence = min((word.confidence for word in words[first:last]), default=0.0)
            edges = pairwise(np.linspace(*span, end - start + 1).tolist())
            found += (Word(new, *times, confidence) for new, times in zip(chunks[start:end], edges, strict=True))
    return tuple(found)


def text_of(words: Sequence[Word]) -> str:
    return " ".join(word.text for word in words)


def shifted(words: Sequence[Word], by: float, seconds: float) -> tuple[Word, ...]:
    """Move the words' times `by` some seconds, and clip them to a sound that is `seconds` long."""
    return tuple(
        word._replace(start=min(seconds, max(0.0, word.start + by)), end=min(seconds, max(0.0, word.end + by)))
        for word in words
    )


def _is_spoken(character: str) -> bool:
    return character.isalnum() or "\ud800" <= character <= "\udfff"


def _spelled(group: Sequence[TimedToken]) -> str:
    """The text of one word's tokens. A token may hold only some of a character's bytes, as surrogates."""
    return "".join(piece.text for piece in group).encode(errors="surrogateescape").decode(errors="ignore").strip()


def monotonic_peaks(attention: np.ndarray) -> list[int]:
    """The step that each token attends to most, given that the tokens come in order. `attention` is tokens by steps."""
    totals = np.sqrt(attention / (attention.max(axis=1, keepdims=True) + 1e-12))
    for above, row in pairwise(totals):
        row += np.maximum.accumulate(above)
    peaks = [totals.shape[1] - 1]
    for row in totals[::-1]:
        peaks.append(int(row[: peaks[-1] + 1].argmax()))
    return peaks[:0:-1]
