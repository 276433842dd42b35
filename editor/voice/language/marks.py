"""The marks and other words that shape dictated text, as each language's file in `dictation/` names them."""

import functools
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import Any

from editor.language_codes import without_region

_FOLDER = Path(__file__).parent / "dictation"


class Role(StrEnum):
    PUNCTUATION = "punctuation"
    """Against the word before."""
    OPENING = "opening"
    CLOSING = "closing"
    PAIRED = "paired"
    """Closes one that is open, or else opens."""
    JOINING = "joining"
    """No space on either side."""
    PREFIX = "prefix"
    SUFFIX = "suffix"
    SPACED = "spaced"
    BREAK = "break"
    CONTROL = "control"
    """Writes nothing, and changes what follows."""


@dataclass(frozen=True)
class Mark:
    id: str
    role: Role
    names: Sequence[str]
    text: str = ""
    then: str = ""
    """The id of a mark that comes with it, as a paragraph does with "punto y aparte"."""
    everyday: Sequence[str] = ()
    """Those of its names that are also common words."""
    word_after: Sequence[str] = ()
    word_before: Sequence[str] = ()
    """The neighbours that make its name a word."""

    @property
    def command(self) -> str:
        return f"mark_{self.id}"

    @property
    def title(self) -> str:
        return self.names[0].title()


@dataclass(frozen=True)
class Wording:
    """See `dictation/en.toml` for what each list means."""

    marks: tuple[Mark, ...] = ()
    borrowed: bool = False
    """The language has no file, so the names are English ones, which count only when said alone."""
    articles: Sequence[str] = ()
    determiners: Sequence[str] = ()
    adjectives: Sequence[str] = ()
    adjective_endings: Sequence[str] = ()
    degrees: Sequence[str] = ()
    units: Sequence[str] = ()
    verbs: Sequence[str] = ()
    subjects: Sequence[str] = ()
    links: Sequence[str] = ()
    openers: Sequence[str] = ()
    name_starts: Sequence[str] = ()
    capitalized: Sequence[str] = ()
    abbreviations: Sequence[str] = ()
    closing_abbreviations: Sequence[str] = ()
    endings: Sequence[str] = ()
    one_letter_words: Sequence[str] = ()
    least_before_and: int = 100
    numbers: Mapping[str, int] = field(default_factory=dict)
    number_words: Mapping[str, str] = field(default_factory=dict)

    @functools.cached_property
    def by_name(self) -> dict[str, Mark]:
        """Spaces do not count, as a model writes "semicolon", "semi colon" and "semi-colon" alike. Nor do accents."""
        named = {name.replace(" ", ""): mark for mark in self.marks for name in mark.names}
        return {_unaccented(name): mark for name, mark in named.items()} | named

    @functools.cached_property
    def longest_name(self) -> int:
        """In words."""
        return max(len(name.split()) for mark in self.marks for name in mark.names)

    @functools.cached_property
    def last_names(self) -> set[str]:
        """The last word of each name of a punctuation mark."""
        return {name.split()[-1] for mark in self.marks if mark.role is Role.PUNCTUATION for name in mark.names}


def _unaccented(name: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFD", name) if not unicodedata.combining(letter))


@functools.cache
def wording(language: str) -> Wording:
    import tomllib

    own = next((file for file in _FOLDER.glob("*.toml") if file.stem == without_region(language)), None)
    table = tomllib.loads((own or _FOLDER / "en.toml").read_text("utf-8"))
    named = tuple(Mark(key, Role(mark.pop("role")), **mark) for key, mark in table.pop("marks").items())
    if language and not own:
        return Wording(named, borrowed=True)
    lists: dict[str, Any] = {key: value.split() if isinstance(value, str) else value for key, value in table.items()}
    return Wording(named, **lists)


def marks(language: str = "en") -> tuple[Mark, ...]:
    return wording(language).marks
