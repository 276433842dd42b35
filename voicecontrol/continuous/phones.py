"""Words as phones, and phones as the three states of a left-to-right HMM."""

from collections.abc import Iterable
from typing import NamedTuple

Pronunciation = tuple[str, ...]
Lexicon = dict[str, list[Pronunciation]]
SILENCE, EDGE = " ", ""  # no lexicon can give a phone either name
STATES = 3


class PhoneState(NamedTuple):
    """One state of a phone between its neighbours. Beyond the ends of its word, the neighbour is `EDGE`."""

    left: str
    phone: str
    right: str
    position: int


def units_of(pronunciation: Pronunciation) -> list[PhoneState]:
    padded = (EDGE, *pronunciation, EDGE)
    return [
        PhoneState(*triple, n) for triple in zip(padded, padded[1:], padded[2:], strict=False) for n in range(STATES)
    ]


def spelled_lexicon(words: Iterable[str]) -> Lexicon:
    """A graphemic lexicon, in which letters stand for phones. It suits a language that is written as it is spoken."""
    return {word: [tuple(letter for letter in word if letter not in "'’-") or tuple(word)] for word in words}
