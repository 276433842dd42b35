"""Finds what stands between two phrases, by hearing the words around their pause as one sound."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from voicecontrol.result import Word
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.model import AcousticModel, Scoring, Transcript
from voicecontrol.speech.timing import retimed

_SENTENCE_ENDS, _CLOSING_MARKS = ".?!", ".?!,;:…"
_BEFORE_SECONDS, _AFTER_SECONDS = 2.2, 1.6  # words further from the pause say little about it, and cost time
_TRIMMED = RATE // 5  # of the silence on each side of the pause, as a long one would itself suggest a full stop
_NO_MARK_LEAD = 0.5  # in log odds: a voice falls before any pause, as it does at a mark
_END_LEAD = 1.5  # without it, a model runs one sentence in five into the next
_USUAL_PAUSE, _END_LEAD_A_SECOND = 1.5, 1.0  # a longer pause does suggest that the sentence is over


class Earlier(NamedTuple):
    """The phrase that was dictated before."""

    samples: Samples
    words: tuple[Word, ...]
    pause: float
    """The seconds since it ended."""


def joined(model: AcousticModel, earlier: Earlier, samples: Samples, heard: Transcript) -> Transcript:
    """`heard` with its `join`, and the first capital and closing mark that suit it. Its words stay as they are."""
    if not (earlier.words and heard.words and heard.language and _has_case(heard.text)):
        return heard
    tail = [word for word in earlier.words if word.end > earlier.words[-1].end - _BEFORE_SECONDS]
    head = [word for word in heard.words if word.start < heard.words[0].start + _AFTER_SECONDS]
    is_whole = len(head) == len(heard.words)
    start = round(tail[0].start * RATE) if len(tail) < len(earlier.words) else 0
    end = len(samples) if is_whole else round(head[-1].end * RATE)
    together = model.encode(np.concatenate([earlier.samples[start:-_TRIMMED], samples[_TRIMMED:end]]))
    first = " ".join(word.text for word in tail).rstrip(_CLOSING_MARKS)
    second = heard.text.lstrip(".… ").rstrip(_CLOSING_MARKS)
    if not (first and second):
        return heard

    def scores(texts: list[str]) -> np.ndarray:
        return np.array(together.score([first + text for text in texts], heard.language, Scoring.BEGINNING))

    capital, small = second[0].upper() + second[1:], second[0].lower() + second[1:]
    options = [(mark, words) for mark in ("", ",") for words in (small, capital)]
    options += [(mark, capital) for mark in _SENTENCE_ENDS]
    likely = scores([f"{mark} {' '.join(words.split()[: len(head)])}" for mark, words in options])
    likely += [_NO_MARK_LEAD * (not mark) for mark, _ in options]
    likely[-len(_SENTENCE_ENDS) :] += _END_LEAD + _END_LEAD_A_SECOND * max(0, earlier.pause - _USUAL_PAUSE)
    join, words = options[likely.argmax()]
    closing = heard.text[len(heard.text.rstrip(_CLOSING_MARKS)) :]
    if is_whole and join in ("", ","):  # the sentence that they make together may be a question
        closing = _SENTENCE_ENDS[scores([f"{join} {words}{mark}" for mark in _SENTENCE_ENDS]).argmax()]
    return replace(heard, text=words + closing, join=join, words=retimed(heard.words, words + closing))


def _has_case(text: str) -> bool:
    """Scripts without capitals have other marks too."""
    return any(letter.lower() != letter.upper() for letter in text)
