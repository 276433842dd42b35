"""Loads a language's command words and patterns from commands.toml and everyday.toml, and normalises words to match."""

import functools
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from editor.languages import FALLBACK_LANGUAGE, has_folder, language_table, spoken_languages
from editor.voice.language.intentions import is_part


@dataclass(frozen=True)
class PhraseTable:
    """One language's commands.toml and everyday.toml. The comments in the English files explain the keys."""

    language: str
    titles: bool = False
    has_pronunciations: bool = False
    connectives: Sequence[str] = ()
    elisions: Mapping[str, Sequence[str]] = field(default_factory=dict)
    elided_before: Mapping[str, str] = field(default_factory=dict)
    same_letters: Mapping[str, str] = field(default_factory=dict)
    commands: Mapping[str, Sequence[str]] = field(default_factory=dict)
    in_dialogs: Mapping[str, Sequence[str]] = field(default_factory=dict)
    spellings: Mapping[str, str] = field(default_factory=dict)
    patterns: Mapping[str, Sequence[str]] = field(default_factory=dict)
    targets: Mapping[str, Sequence[str]] = field(default_factory=dict)
    units: Mapping[str, Sequence[str]] = field(default_factory=dict)
    keys: Mapping[str, Sequence[str]] = field(default_factory=dict)
    modifiers: Mapping[str, Sequence[str]] = field(default_factory=dict)
    programs: Mapping[str, Sequence[str]] = field(default_factory=dict)
    letters: Mapping[str, str] = field(default_factory=dict)
    spelling_controls: Mapping[str, Sequence[str]] = field(default_factory=dict)
    misheard_numbers: Mapping[str, int] = field(default_factory=dict)
    lists: Mapping[str, Sequence[str]] = field(default_factory=dict)
    choices: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)
    instructions: Mapping[str, Sequence[str]] = field(default_factory=dict)
    requests: Sequence[Mapping[str, str | Sequence[str]]] = ()
    descriptions: Sequence[Mapping[str, str | Sequence[str]]] = ()
    sorts: Mapping[str, Sequence[str]] = field(default_factory=dict)
    beginnings: Sequence[str] = ()
    examples: Mapping[str, str] = field(default_factory=dict)

    def phrases(self, titles: Mapping[str, str]) -> list[tuple[str, str]]:
        """An id and words for each way to say the commands that have these titles. A command's own name is first."""
        return [
            (command, words)
            for command, title in titles.items()
            for words in dict.fromkeys(
                [
                    *[plain_words(title)] * bool(title and self.titles and not is_part(command)),
                    *self.commands.get(command, ()),
                ]
            )
        ]

    def dialog_phrases(self) -> list[tuple[str, str]]:
        return [(command, words) for command, phrases in self.in_dialogs.items() for words in phrases]


class Matching:
    """Normalises words for matching, so that different ways of writing the same command phrase compare equal."""

    def __init__(self, tables: Sequence[PhraseTable]) -> None:
        self.spellings = {each.casefold(): word for table in tables for each, word in table.spellings.items()}
        self.elisions = frozenset(word for table in tables for word in table.elisions)
        self._letters = {ord(letter): same for table in tables for letter, same in table.same_letters.items()}

    def key(self, words: Iterable[str]) -> str:
        """The words joined and normalised. Spaces do not count, as a model writes "newline" and "new line" alike."""
        return "".join(self.spellings.get(word, word) for word in words).casefold().translate(self._letters)


def plain_words(text: str) -> str:
    """The text without capitals and punctuation, which never matter in a command."""
    unmarked = (" " if unicodedata.category(letter).startswith("P") else letter for letter in text)
    return " ".join(unicodedata.normalize("NFC", "".join(unmarked)).casefold().split())


@functools.cache
def table_for(language: str) -> PhraseTable:
    """A language's table, which is empty if the language has no folder."""
    if not has_folder(language):
        return PhraseTable(language)
    return PhraseTable(language, **language_table("commands", language), **language_table("everyday", language))


def tables_for(*languages: str) -> list[PhraseTable]:
    """The table of the fallback language, which names every command, and then those that these languages have."""
    return [table_for(code) for code in dict.fromkeys([FALLBACK_LANGUAGE, *languages]) if code in spoken_languages()]
