"""Looks up the parts of speech that a word can have, and the words that go with the names of marks.

The small classes are in each language's `marks.toml`. Its `word_classes.tsv`, if it has one, has a row for each other
word, with its classes, the commonest first.
"""

import functools
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from voicecontrol.dictation.forms.numbers import whole_number
from voicecontrol.dictation.tokens import Token
from voicecontrol.dictation.wording import LANGUAGES, Wording, wording


class WordClass(StrEnum):
    """A part of speech, divided as finely as telling marks from words needs."""

    NOUN = "n"
    PLURAL = "p"
    ADJECTIVE = "a"
    ADVERB = "r"
    VERB = "v"
    PRESENT = "s"
    """A verb in the present tense, such as "starts"."""
    PAST = "d"
    GERUND = "g"
    NUMBER = "number"
    UNKNOWN = "unknown"
    """A word that is not listed, which is most often a name."""
    ARTICLE = "article"
    """An article or a possessive, which a noun must follow."""
    DETERMINER = "determiner"
    """A determiner that may also stand alone, as in "I know that"."""
    PREPOSITION = "preposition"
    PARTICLE = "particle"
    """A preposition that may also end a clause: "come in"."""
    CONJUNCTION = "conjunction"
    SUBORDINATOR = "subordinator"
    SUBJECT = "subject"
    """A pronoun that is never an object."""
    PRONOUN = "pronoun"
    AUXILIARY = "auxiliary"
    MODAL = "modal"
    """A modal verb, which another verb follows."""
    NOTHING = "nothing"
    """Stands for the absence of a word."""


CONTENT_CLASSES = frozenset(map(WordClass, [*"npavsdg", "number", "unknown"]))
"""The classes that name or describe something."""


class WordUsage(NamedTuple):
    kinds: tuple[WordClass, ...]


def table_of(language: str) -> Path:
    return LANGUAGES / language / "word_classes.tsv"


def word_class(word: str, language: str) -> WordClass:
    """The commonest class of a word."""
    return entry_of(Token(word), wording(language)).kinds[0] if word else WordClass.NOTHING


def entry_of(word: Token, wording: Wording) -> WordUsage:
    key = word.key.rstrip(".")
    last = key.rpartition("-")[2]
    kinds = _rows(wording.language).get(last, "")
    if kind := _small_classes(wording).get(key):
        return WordUsage((kind,))
    if key.endswith(("'s", "s'")):
        return WordUsage((WordClass.ARTICLE,))
    if key.lstrip("$€£#-.")[:1].isdigit() or whole_number(key, wording.language) is not None:
        return WordUsage((WordClass.NUMBER,) if last == key or last.isdigit() else (WordClass.ADJECTIVE,))
    if last != key and whole_number(key.partition("-")[0], wording.language):  # "three-week"
        return WordUsage((WordClass.ADJECTIVE,))
    if last != key and not kinds.startswith((WordClass.NOUN, WordClass.PLURAL, WordClass.ADJECTIVE)):  # "cooling-off"
        return WordUsage((WordClass.NOUN,))
    if kinds:
        return WordUsage(tuple(map(WordClass, kinds)))
    guesses = (kind for kind, endings in wording.suffixes.items() if key.endswith(tuple(endings.split())))
    return WordUsage((WordClass[next(guesses, "unknown").upper()],))


@functools.cache
def _small_classes(wording: Wording) -> dict[str, WordClass]:
    return {
        word: WordClass[kind.upper()] for kind, words in wording.classes.items() for word in words.casefold().split()
    }


@functools.cache
def _rows(language: str) -> dict[str, str]:
    file = table_of(language)
    return dict(row.split("\t", 1) for row in file.read_text("utf-8").splitlines()) if file.exists() else {}
