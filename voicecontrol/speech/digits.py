"""Checks strings of digits against a second model's transcript, since context cannot reveal a misheard digit."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from voicecontrol.number_names import in_digits
from voicecontrol.result import Word

_SHORTEST_ROW = 3
_MOST_DROPPED = 2  # a row that is longer by more is a model's loop
_ZERO = re.compile(r"\boh?\b")


class Row(NamedTuple):
    """A string of digits in a transcript, written with the words from index `start` up to `end`."""

    start: int
    end: int
    """The index after its last word."""
    digits: str


def is_number(text: str, language: str) -> bool:
    return bool(_digits(text, language))


def rows_in(words: Sequence[Word], language: str) -> list[Row]:
    """Each run of words that makes three digits or more, whether it is written in words or in figures."""
    rows = []
    for are_numbers, places in groupby(range(len(words)), key=lambda at: is_number(words[at].text, language)):
        run = list(places)
        digits = _digits(" ".join(words[at].text for at in run), language) if are_numbers else ""
        if len(digits) >= _SHORTEST_ROW:
            rows.append(Row(run[0], run[-1] + 1, digits))
    return rows


def checked(first: Sequence[Word], second: Sequence[Word], language: str) -> tuple[Word, ...]:
    """`first`, with no confidence in any row that `second` has otherwise.

    Either model may write a repeated digit once, and hardly ever doubles one. So there the longer row is written.
    """
    words, others = list(first), rows_in(second, language)
    rows = rows_in(first, language)
    unmatched = [other for other in others if other.digits not in {row.digits for row in rows}]
    for row in reversed(rows):
        if row.digits not in {other.digits for other in others}:
            fuller = (second[other.start : other.end] for other in unmatched if _lacks_repeat(row, other))
            written = next(fuller, first[row.start : row.end])
            words[row.start : row.end] = (word._replace(confidence=0.0) for word in written)
    return tuple(words)


def _lacks_repeat(row: Row, other: Row) -> bool:
    once, other_once = ([digit for digit, _ in groupby(each.digits)] for each in (row, other))
    return once == other_once and 0 < len(other.digits) - len(row.digits) <= _MOST_DROPPED


def _digits(text: str, language: str) -> str:
    """Empty unless the text is nothing but numbers."""
    names = re.sub(r"\W+", " ", text.lower())
    figures = in_digits(_ZERO.sub("0", names) if language == "en" else names, language).replace(" ", "")
    return figures if figures.isdecimal() else ""
