"""Checks strings of digits against a second model's transcript, since context cannot reveal a misheard digit."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from voicecontrol.number_names import in_digits
from voicecontrol.result import Word

_FEWEST_DIGITS = 3
_MOST_DROPPED = 2  # digits; a string that is longer by more than this is the decoder looping
_ZERO = re.compile(r"\boh?\b")


class DigitString(NamedTuple):
    """A string of digits in a transcript, written with the words from index `start` up to `end`."""

    start: int
    end: int
    """The index after its last word."""
    digits: str


def is_number(text: str, language: str) -> bool:
    return bool(_digits(text, language))


def digit_strings(words: Sequence[Word], language: str) -> list[DigitString]:
    """Find each run of words that makes a string of three digits or more, whether in words or in figures."""
    rows = []
    for are_numbers, places in groupby(range(len(words)), key=lambda at: is_number(words[at].text, language)):
        run = list(places)
        digits = _digits(" ".join(words[at].text for at in run), language) if are_numbers else ""
        if len(digits) >= _FEWEST_DIGITS:
            rows.append(DigitString(run[0], run[-1] + 1, digits))
    return rows


def checked(first: Sequence[Word], second: Sequence[Word], language: str) -> tuple[Word, ...]:
    """Return the words `first`, with zero confidence for each string of digits that `second` does not confirm.

    Either model may write a repeated digit once, and hardly ever doubles one. So where two strings differ only in that
    way, the longer is written.
    """
    words, others = list(first), digit_strings(second, language)
    rows = digit_strings(first, language)
    unmatched = [other for other in others if other.digits not in {row.digits for row in rows}]
    for row in reversed(rows):
        if row.digits not in {other.digits for other in others}:
            fuller = (second[other.start : other.end] for other in unmatched if _lacks_repeat(row, other))
            written = next(fuller, first[row.start : row.end])
            words[row.start : row.end] = (word._replace(confidence=0.0) for word in written)
    return tuple(words)


def _lacks_repeat(row: DigitString, other: DigitString) -> bool:
    once, other_once = ([digit for digit, _ in groupby(each.digits)] for each in (row, other))
    return once == other_once and 0 < len(other.digits) - len(row.digits) <= _MOST_DROPPED


def _digits(text: str, language: str) -> str:
    """The digits that a text spells, or "" unless the text is nothing but numbers."""
    names = re.sub(r"\W+", " ", text.lower())
    figures = in_digits(_ZERO.sub("0", names) if language == "en" else names, language).replace(" ", "")
    return figures if figures.isdecimal() else ""
