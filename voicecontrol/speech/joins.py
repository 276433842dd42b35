"""A pause is no sentence end: two phrases are heard as one, to learn what stands between them."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.model import AcousticModel, Scoring, Transcript

_SENTENCE_ENDS, _CLOSING_MARKS = ".?!", ".?!,;:…"
_TELLING_WORDS = 5  # of the second phrase; later ones say little about the join
_TRIMMED = RATE // 5  # of the silence on each side of the pause, as a long one would itself suggest a full stop
_LONGEST_SECONDS = 29
_NO_MARK_LEAD = 0.5  # in log odds: a voice falls before any pause, as it does at a mark
_USUAL_PAUSE, _END_LEAD_A_SECOND = 1.5, 1.0  # a longer pause does suggest that the sentence is over


class Earlier(NamedTuple):
    samples: Samples
    text: str
    pause: float
    """The seconds since it ended."""


def joined(model: AcousticModel, earlier: Earlier, samples: Samples, heard: Transcript) -> Transcript:
    """`heard` with its `join`, and the first capital and closing mark that suit it. Its words stay as they are."""
    sound = np.concatenate([earlier.samples[:-_TRIMMED], samples[_TRIMMED:]])
    first, second = earlier.text.rstrip(_CLOSING_MARKS), heard.text.lstrip(".… ").rstrip(_CLOSING_MARKS)
    if not heard.language or len(sound) > _LONGEST_SECONDS * RATE or not (first and second) or not _has_case(second):
        return heard
    together = model.encode(sound)

    def scores(texts: list[str]) -> np.ndarray:
        return np.array(together.score([first + text for text in texts], heard.language, Scoring.BEGINNING))

    capital, small = second[0].upper() + second[1:], second[0].lower() + second[1:]
    options = [(mark, words) for mark in ("", ",") for words in (small, capital)]
    options += [(mark, capital) for mark in _SENTENCE_ENDS]
    likely = scores([f"{mark} {' '.join(words.split()[:_TELLING_WORDS])}" for mark, words in options])
    likely += [_NO_MARK_LEAD * (not mark) for mark, _ in options]
    likely[-len(_SENTENCE_ENDS) :] += _END_LEAD_A_SECOND * max(0, earlier.pause - _USUAL_PAUSE)
    join, words = options[likely.argmax()]
    if join and join in _SENTENCE_ENDS:
        return replace(heard, text=words + heard.text[len(heard.text.rstrip(_CLOSING_MARKS)) :], join=join)
    closing = _SENTENCE_ENDS[scores([f"{join} {words}{mark}" for mark in _SENTENCE_ENDS]).argmax()]
    return replace(heard, text=words + closing, join=join)


def _has_case(text: str) -> bool:
    """Scripts without capitals have other marks too."""
    return any(letter.lower() != letter.upper() for letter in text)
