"""System combination: merges two models' transcripts of one sound, by a vote on each stretch where they differ."""

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise
from statistics import fmean
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from voicecontrol.result import Word
from voicecontrol.speech.digits import is_number
from voicecontrol.speech.timing import text_of
from voicecontrol.vocabulary import match_key

_OMISSION = 0.5  # the confidence with which a model votes for no word, where it wrote none
_CONFIDENCE_WEIGHT = 10.0  # the log odds that the whole range of confidence is worth, beside the scores
_LEAD = 3.0  # in log odds; the first transcript is the better model's
_SURE_OF_FRAGMENT = 0.8  # the confidence at which "in" before "India" is a word of its own
_CLOSING_MARKS = ".,?!;:…"

Score = Callable[[list[str]], Sequence[float]]
"""A function that says how well each text fits the sound, in log odds against the others."""


class _Dispute(NamedTuple):
    """A stretch where two transcripts differ, as the indices of its words in each."""

    first: range
    second: range


def voted(first: Sequence[Word], second: Sequence[Word], score: Score) -> tuple[Word, ...]:
    """Return the words `first`, with those of `second` wherever they differ and are likelier.

    Stretches with figures get no vote, as the other model may have spelled the same number out.
    """
    disputes = [
        each
        for each in _disputes(first, second)
        if _key(first, each.first) != _key(second, each.second)
        and not (_has_figures(first, each.first) or _has_figures(second, each.second))
    ]
    if not disputes:
        return tuple(first)
    as_heard, *scores = score([text_of(first), *(text_of(_settled(first, second, [each])) for each in disputes)])
    won = [
        each
        for each, fit in zip(disputes, scores, strict=True)
        if fit
        - as_heard
        + _CONFIDENCE_WEIGHT * (_mean_confidence(second, each.second) - _mean_confidence(first, each.first))
        > _LEAD
    ]
    return _settled(first, second, won)


def without_stumbles(first: Sequence[Word], second: Sequence[Word], language: str) -> tuple[Word, ...]:
    """Remove from `first` the disfluencies that `second` lacks: repeats ("I I") and word fragments ("per permit").

    A word that was meant twice is said in full, and both models write it.
    """
    keys, other_keys = ([match_key(word.text) for word in words] for words in (first, second))
    doubled, stumbles = {one for one, other in pairwise(other_keys) if one == other}, set()
    for ours, theirs in _disputes(first, second):
        for at in ours:
            key, following = keys[at], b"".join(keys[at + 1 : at + 2])
            is_repeat = key == following or (ours.start > 0 and {*keys[ours.start - 1 : at]} == {key})
            is_fragment = following.startswith(key) and first[at].confidence < _SURE_OF_FRAGMENT
            is_meant = key in doubled or key in other_keys[theirs.start : theirs.stop]
            if (is_repeat or is_fragment) and not is_meant and not is_number(first[at].text, language):
                stumbles.add(at)
    words = list(first)
    for at in sorted(stumbles, reverse=True):
        if at and keys[at - 1] == keys[at]:
            words[at - 1] = _closed_like(words[at - 1], words[at])
        del words[at]
    return _opened_like(words, first)


def _disputes(first: Sequence[Word], second: Sequence[Word]) -> list[_Dispute]:
    steps = Levenshtein.opcodes(*([match_key(word.text) for word in words] for words in (first, second)))
    runs = (list(run) for agree, run in groupby(steps, key=lambda step: step.tag == "equal") if not agree)
    return [
        _Dispute(range(run[0].src_start, run[-1].src_end), range(run[0].dest_start, run[-1].dest_end)) for run in runs
    ]


def _key(words: Sequence[Word], stretch: range) -> bytes:
    return match_key("".join(words[at].text for at in stretch))


def _has_figures(words: Sequence[Word], stretch: range) -> bool:
    return any(letter.isdecimal() for at in stretch for letter in words[at].text)


def _mean_confidence(words: Sequence[Word], stretch: range) -> float:
    return fmean([words[at].confidence for at in stretch] or [_OMISSION])


def _settled(first: Sequence[Word], second: Sequence[Word], won: Sequence[_Dispute]) -> tuple[Word, ...]:
    """Return `first` with the words of `second` in the disputes that it `won`.

    The mark before each stretch and the capital after it are taken from `second` too.
    """
    words = list(first)
    for ours, theirs in reversed(won):
        if ours.start:
            words[ours.start - 1] = _closed_like(words[ours.start - 1], second[theirs.start - 1])
        if ours.stop < len(first):
            after, initial = words[ours.stop], second[theirs.stop].text[0]
            if initial.lower() == after.text[0].lower():
                words[ours.stop] = after._replace(text=initial + after.text[1:])
        words[ours.start : ours.stop] = (second[at] for at in theirs)
    return _opened_like(words, first)


def _opened_like(words: Sequence[Word], original: Sequence[Word]) -> tuple[Word, ...]:
    """Capitalise the first of `words`, if `original` began with a capital."""
    if not (words and original and original[0].text[:1].isupper() and words[0].text.islower()):
        return tuple(words)
    return (words[0]._replace(text=words[0].text[0].upper() + words[0].text[1:]), *words[1:])


def _closed_like(word: Word, other: Word) -> Word:
    """Return `word` with the trailing punctuation of `other` in place of its own."""
    return word._replace(text=word.text.rstrip(_CLOSING_MARKS) + other.text[len(other.text.rstrip(_CLOSING_MARKS)) :])
