"""Compares spoken words with the labels of controls and the names of windows."""

from collections.abc import Iterable, Sequence
from enum import IntEnum

from editor.voice.language.table import Matching, PhraseTable, plain_words
from voicecontrol import likeness

_NEAR_LIKENESS = 0.75  # about one sound in four may differ
_FEWEST_LETTERS = 3  # a shorter word, such as "it", is part of too many names


class Fit(IntEnum):
    """How well words fit a name, from worst to best."""

    NONE = 0
    NEAR = 1
    """The spoken words sound like the name or a part of it."""
    PART = 2
    """The spoken words are some consecutive words of the name."""
    EXACT = 3
    """The spoken words are the whole name, or are pronounced the same."""


class Labels:
    """Matches spoken words to names, by spelling and by pronunciation."""

    def __init__(self, tables: Sequence[PhraseTable]) -> None:
        self._matching, self._languages = Matching(tables), [table.language for table in tables]
        named = ((name, kind) for table in tables for kind, names in table.programs.items() for name in names)
        self._kinds = {self.key(name): kind for name, kind in named}

    def key(self, text: str) -> str:
        """The normalised form of a label, which is the same for every way of writing it."""
        return self._matching.key(plain_words(text).split())

    def kind_of_program(self, words: str) -> str:
        """The kind of program that the words name, such as "browser", or an empty string."""
        return self._kinds.get(self.key(words), "")

    def is_name(self, words: str, name: str) -> bool:
        """Whether the words are the whole name, or are pronounced the same."""
        said, key = self.key(words), self.key(name)
        return bool(said and key) and (said == key or self._likeness(words, name) == 1)

    def fit(self, words: str, name: str) -> Fit:
        if self.is_name(words, name):
            return Fit.EXACT
        if len(said := self.key(words)) < _FEWEST_LETTERS:
            return Fit.NONE
        runs = list(_runs(plain_words(name).split(), len(words.split()) + 1))
        if any(self.key(run) == said for run in runs):
            return Fit.PART
        best = max((self._likeness(words, run) for run in runs), default=0)
        return Fit.PART if best == 1 else Fit.NEAR if best >= _NEAR_LIKENESS else Fit.NONE

    def _likeness(self, words: str, name: str) -> float:
        words, name = plain_words(words), plain_words(name)
        if not len(words) / 2 - _FEWEST_LETTERS <= len(name) <= 2 * len(words) + _FEWEST_LETTERS:
            return 0  # looking up pronunciations is slow, and a window may have hundreds of labels
        return max(likeness(words, name, language) for language in self._languages)


def _runs(words: Sequence[str], longest: int) -> Iterable[str]:
    for start in range(len(words)):
        for end in range(start + 1, min(start + longest, len(words)) + 1):
            yield " ".join(words[start:end])
