"""Semantic endpointing: whether the words so far show that a dictated sentence is over, before the full pause does."""

from collections.abc import Iterable

from voicecontrol.result import Result
from voicecontrol.vocabulary import SLOT, Phrase, match_key

LEAST_PAUSE_SECONDS = 0.5  # nearly all the gaps within a sentence are shorter
_LEAST_WORDS = 4  # fewer are as often the opening of a sentence
_LEAST_CONFIDENCE = 0.9  # of the last word with its mark: a model also closes half a sentence, but less surely


def is_clearly_over(heard: Result, phrases: Iterable[Phrase]) -> bool:
    """True for text that the model has surely closed, and that more words could not turn into one of `phrases`."""
    if heard.command or heard.unheard or len(heard.words) < _LEAST_WORDS:
        return False
    is_closed = heard.text.endswith((".", "?", "!")) and not heard.text.endswith("..")
    if not is_closed or heard.words[-1].confidence < _LEAST_CONFIDENCE:
        return False
    said = match_key(heard.text)
    return not any(_may_begin(said, phrase) for phrase in phrases)


def _may_begin(said: bytes, phrase: Phrase) -> bool:
    """Whether the `match_key` of a text could be the first part of this phrase, whatever fills its slots."""
    opening, *rest = SLOT.split(phrase.words)
    key = match_key(opening)
    takes_any_words = not {"words", "quote"}.isdisjoint(rest[:1])
    return key.startswith(said) or (said.startswith(key) and bool(rest) and (bool(key) or takes_any_words))
