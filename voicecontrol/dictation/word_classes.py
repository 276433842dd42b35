"""Looks up the parts of speech that a word can have.

The closed classes, such as articles, are in each language's `marks.toml`. Its `word_classes.tsv`, if it has one, has a
row for each other word, with its classes, the commonest first.
"""

import functools
from enum import StrEnum
from pathlib import Path

from voicecontrol.dictation.forms.numbers import whole_number
from voicecontrol.dictation.tokens import Token
from voicecontrol.dictation.wording import LANGUAGES, Wording, wording


class WordClass(StrEnum):
    """A part of speech, divided as finely as is needed to tell a spoken mark from an ordinary word."""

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
"""The classes of content words: nouns, adjectives, main verbs, numbers and unknown words."""
FINITE_VERBS = (WordClass.AUXILIARY, WordClass.MODAL, WordClass.PRESENT, WordClass.PAST)


def table_of(language: str) -> Path:
    return LANGUAGES / language / "word_classes.tsv"


def word_class(word: str, language: str) -> WordClass:
    """A word's commonest part of speech, without regard to context. An empty word is `WordClass.NOTHING`."""
    return classes_of(Token(word), wording(language))[0] if word else WordClass.NOTHING


def classes_of(word: Token, wording: Wording) -> tuple[WordClass, ...]:
    """The parts of speech that a word can have, the commonest first. An unlisted word's is guessed from its ending."""
    key = word.key.rstrip(".")
    last = key.rpartition("-")[2]
    kinds = _rows(wording.language).get(last, "")
    if kind := _closed_classes(wording).get(key):
        return (kind,)
    if key.endswith(("'s", "s'")):
        return (WordClass.ARTICLE,)
    if key.lstrip("$€£#-.")[:1].isdigit() or whole_number(key, wording.language) is not None:
        return (WordClass.NUMBER,) if last == key or last.isdigit() else (WordClass.ADJECTIVE,)
    if last != key and whole_number(key.partition("-")[0], wording.language):  # "three-week"
        return (WordClass.ADJECTIVE,)
    if last != key and not kinds.startswith((WordClass.NOUN, WordClass.PLURAL, WordClass.ADJECTIVE)):  # "cooling-off"
        return (WordClass.NOUN,)
    if kinds:
        return tuple(map(WordClass, kinds))
    guesses = (kind for kind, endings in wording.suffixes.items() if key.endswith(tuple(endings.split())))
    return (WordClass[next(guesses, "unknown").upper()],)


@functools.cache
def _closed_classes(wording: Wording) -> dict[str, WordClass]:
    return {
        word: WordClass[kind.upper()] for kind, words in wording.classes.items() for word in words.casefold().split()
    }


@functools.cache
def _rows(language: str) -> dict[str, str]:
    file = table_of(language)
    return dict(row.split("\t", 1) for row in file.read_text("utf-8").splitlines()) if file.exists() else {}
