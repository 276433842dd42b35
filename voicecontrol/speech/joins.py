"""Transcribes both sides of a pause together, to find the mark between two phrases and to mend a short one."""

from bisect import bisect
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Indel

from voicecontrol.result import Word
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.dictation import transcribed
from voicecontrol.speech.digits import digit_strings
from voicecontrol.speech.model import AcousticModel, EncodedAudio, Scoring, TextContext, Transcript
from voicecontrol.speech.timing import retimed, shifted, text_of
from voicecontrol.vocabulary import match_key

_SENTENCE_ENDS, _CLOSING_MARKS = ".?!", ".?!,;:…"
_BEFORE_SECONDS, _AFTER_SECONDS = 2.2, 1.6  # words further from the pause say little about it, and cost time
_TRIMMED = RATE // 5  # samples of silence cut on each side of the pause, as a long one would itself suggest a full stop
_SURE = 0.9  # the confidence at which a phrase is not transcribed again
_LEAST_WORTH = 0.5  # as a share of the first transcript's `worth`; with less, the model has skipped the phrase
_MISTIMED_SECONDS = 0.3
_NO_MARK_LEAD = 0.5  # in log odds: a voice falls before any pause, as it does at a mark
_END_LEAD = 1.5  # log odds added to a sentence's end; without them, a model runs one sentence in five into the next
_USUAL_PAUSE, _END_LEAD_A_SECOND = 1.5, 1.0  # a longer pause does suggest that the sentence is over


class Earlier(NamedTuple):
    """The sound and words of the phrase that was dictated before the current one."""

    samples: Samples
    words: tuple[Word, ...]
    pause: float
    """The seconds of silence since that phrase ended."""


def joined(
    model: AcousticModel, earlier: Earlier, samples: Samples, heard: Transcript, context: TextContext
) -> Transcript:
    """Return `heard` with its `join` to the earlier phrase, and the first capital and closing mark that suit that join.

    A short phrase of low confidence is also transcribed again, with the earlier sound as context.
    """
    if not (earlier.words and heard.words and heard.language and _has_case(heard.text)):
        return heard
    tail = [word for word in earlier.words if word.end > earlier.words[-1].end - _BEFORE_SECONDS]
    head = [word for word in heard.words if word.start < heard.words[0].start + _AFTER_SECONDS]
    is_whole = len(head) == len(heard.words)
    start = round(tail[0].start * RATE) if len(tail) < len(earlier.words) else 0
    end = len(samples) if is_whole else round(head[-1].end * RATE)
    together = model.encode(np.concatenate([earlier.samples[start:-_TRIMMED], samples[_TRIMMED:end]]))
    is_short = heard.words[-1].end - heard.words[0].start < _AFTER_SECONDS
    if is_short and heard.confidence < _SURE and not digit_strings(heard.words, heard.language):
        heard = _heard_again(together, text_of(tail), len(samples) / RATE, heard, context)
        head = list(heard.words)
    first = text_of(tail).rstrip(_CLOSING_MARKS)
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


def _heard_again(
    together: EncodedAudio, before: str, seconds: float, heard: Transcript, context: TextContext
) -> Transcript:
    """Transcribe the phrase as the end of `together`, and return `heard` instead if that loses too many words.

    The phrase is `seconds` long, and follows the text `before`.
    """
    both = transcribed(together, replace(context, language=heard.language, before=""))
    begins = len(together.samples) / RATE - seconds + _TRIMMED / RATE
    # A word at the pause may be timed on the wrong side of it, so there the earlier text says whose it is.
    middles = [(word.start + word.end) / 2 for word in both.words]
    cuts = range(bisect(middles, begins - _MISTIMED_SECONDS), bisect(middles, begins + _MISTIMED_SECONDS) + 1)
    cut = min(cuts, key=lambda at: Indel.distance(match_key(text_of(both.words[:at])), match_key(before)))
    words = shifted(both.words[cut:], _TRIMMED / RATE - begins, seconds)
    again = replace(heard, text=text_of(words), words=words)
    if again.worth <= heard.worth * _LEAST_WORTH:
        return heard
    others = (text for text in (heard.text, *heard.alternatives) if match_key(text) != match_key(again.text))
    return replace(again, alternatives=tuple(others))


def _has_case(text: str) -> bool:
    """Whether the text's script has capitals. Scripts without them also use other punctuation marks."""
    return any(letter.lower() != letter.upper() for letter in text)
