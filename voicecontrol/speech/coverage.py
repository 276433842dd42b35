"""Finds stretches of speech for which a transcript has no words, and transcribes them again.

A model may skip whole sentences of speech that has no pauses, and nothing in its text shows that.
"""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from voicecontrol.result import TimeSpan
from voicecontrol.signal import RATE, STEP, Samples
from voicecontrol.speech.model import Transcript
from voicecontrol.speech.timing import STEPS_A_SECOND, Loudness, step_at

_RETRIED_SECONDS, _REPORTED_SECONDS = 1.0, 1.6  # sound with no word; a slow speaker's one word may take a second
_SHORTEST_SPLIT_SECONDS = 3.0  # a model skips nothing in less
_SHORTEST_PART_SECONDS = 1.0
_LEAST_GAIN = 13  # characters; a slow speaker's sentence is heard better whole, though its parts give a few more
_CUT_WITHIN_SECONDS = 0.5  # how far a cut may lie from the edge of the skipped speech
_LONGEST_LETTER_SECONDS = 0.5  # a "word" of a script without spaces is a whole sentence, and may hide a gap

Transcribe = Callable[[Samples, str], Transcript]
"""A function that transcribes part of an utterance, given its samples and the utterance's text before them."""


def completed(heard: Transcript, samples: Samples, transcribe: Transcribe, before: str = "") -> Transcript:
    """Return `heard`, or a fuller transcript made by splitting the sound at skipped speech and transcribing each part.

    The result's `unheard` lists the loud stretches that still have no words.
    """
    loudness, seconds = Loudness(samples), len(samples) / RATE
    gaps = _gaps(heard, seconds)
    longest = max(gaps, key=lambda gap: loudness.loud_seconds(*gap))
    if seconds < _SHORTEST_SPLIT_SECONDS and not heard.text:
        return heard
    if seconds >= _SHORTEST_SPLIT_SECONDS and loudness.loud_seconds(*longest) >= _RETRIED_SECONDS:
        cut = _cut_for(longest, loudness, seconds) * STEP
        first = completed(transcribe(samples[:cut], before), samples[:cut], transcribe, before)
        before = f"{before} {first.text}"
        second = completed(transcribe(samples[cut:], before), samples[cut:], transcribe, before)
        if len(first.text + second.text) > len(heard.text) + _LEAST_GAIN * bool(heard.text):
            heard = _joined(first, second, cut / RATE)
    unheard = (gap for gap in _gaps(heard, seconds) if loudness.loud_seconds(*gap) >= _REPORTED_SECONDS)
    return replace(heard, unheard=tuple(unheard))


def _gaps(heard: Transcript, seconds: float) -> list[TimeSpan]:
    covered = (
        (word.start, min(word.end, word.start + _LONGEST_LETTER_SECONDS * len(word.text))) for word in heard.words
    )
    return [(one[1], other[0]) for one, other in pairwise([(0.0, 0.0), *covered, (seconds, seconds)])]


def _cut_for(gap: TimeSpan, loudness: Loudness, seconds: float) -> int:
    """The 20 ms step at which to split: the quietest near the gap's more central edge, or else near the middle."""
    edges = [edge for edge in gap if min(edge, seconds - edge) > _SHORTEST_PART_SECONDS + _CUT_WITHIN_SECONDS]
    edge = min(edges, key=lambda each: abs(each - seconds / 2), default=seconds / 2)
    reach = round(STEPS_A_SECOND * (_CUT_WITHIN_SECONDS if edges else seconds / 6))
    return loudness.quietest(step_at(edge) - reach, step_at(edge) + reach)


def _joined(first: Transcript, second: Transcript, offset: float) -> Transcript:
    later = (word._replace(start=word.start + offset, end=word.end + offset) for word in second.words)
    text = f"{first.text} {second.text}".strip()
    return replace(first if first.text else second, text=text, alternatives=(), words=(*first.words, *later))
