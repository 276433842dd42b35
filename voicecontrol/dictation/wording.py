"""Loads the spoken names of punctuation marks and dictation controls from each language's `marks.toml`."""

import functools
import re
import string
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Flag, StrEnum
from pathlib import Path
from typing import Any

from voicecontrol.accents import without_accents

LANGUAGES = Path(__file__).parent / "languages"
FALLBACK_LANGUAGE = "en"
"""The language whose marks and abbreviations are used for a language that has no `marks.toml`."""
_LONGEST_ELISION = 12  # characters
_DOTTED = re.compile(r"(?:[^\W\d_]{1,2}\.)+[^\W\d_]")


class Attach(Flag):
    """The sides on which a token stands against its neighbour, with no space between."""

    NEITHER = 0
    LEFT = 1
    RIGHT = 2


class Role(StrEnum):
    """How a mark stands among the words around it."""

    PUNCTUATION = "punctuation"
    """The mark stands against the word before it."""
    OPENING = "opening"
    CLOSING = "closing"
    PAIRED = "paired"
    """The mark closes one of its kind that is open, and otherwise opens one."""
    JOINING = "joining"
    """The mark has no space on either side."""
    PREFIX = "prefix"
    SUFFIX = "suffix"
    SPACED = "spaced"
    BREAK = "break"
    CONTROL = "control"
    """The mark writes nothing, and changes how the following words are written."""


ATTACHMENTS = {
    Role.PUNCTUATION: Attach.LEFT,
    Role.CLOSING: Attach.LEFT,
    Role.SUFFIX: Attach.LEFT,
    Role.OPENING: Attach.RIGHT,
    Role.PREFIX: Attach.RIGHT,
    Role.JOINING: Attach.LEFT | Attach.RIGHT,
    Role.BREAK: Attach.LEFT | Attach.RIGHT,
}


@dataclass(frozen=True)
class Mark:
    """A punctuation mark, break or control that a speaker can name."""

    id: str
    role: Role
    names: Sequence[str]
    text: str = ""
    then: str = ""
    """The id of a mark that follows this one, as a new paragraph follows the full stop of "punto y aparte"."""
    everyday: Sequence[str] = ()
    """Those of its names that are also common words."""
    verb: bool = False
    """Whether its `everyday` names may be verbs."""
    label: bool = False
    """Whether its `everyday` names may label a number or a letter, as in "Punkt 3"."""
    regional: Mapping[str, str] = field(default_factory=dict)
    """Further names, each with the regions in which it means this mark."""

    @property
    def command(self) -> str:
        """The mark's id as a command, such as `mark_comma`, for `dictate_mark` and `WritingOptions.mark_names`."""
        return f"mark_{self.id}"

    @property
    def title(self) -> str:
        return string.capwords(self.names[0])


@dataclass(frozen=True, eq=False)
class Wording:
    """One language's marks, and its word lists for punctuation. `languages/en/marks.toml` explains each list."""

    marks: tuple[Mark, ...] = ()
    borrowed: bool = False
    """Whether the language has no file, and so uses the fallback language's names, which count only when said alone."""
    language: str = ""
    retractions: Sequence[str] = ()
    openers: Sequence[str] = ()
    articles: Sequence[str] = ()
    pairs: Sequence[str] = ()
    name_starts: Sequence[str] = ()
    capitalized: Sequence[str] = ()
    leading_abbreviations: Sequence[str] = ()
    closing_abbreviations: Sequence[str] = ()
    doubtful_abbreviations: Sequence[str] = ()
    no_initials: Sequence[str] = ()
    endings: Sequence[str] = ()
    one_letter_words: Sequence[str] = ()
    scales: Sequence[str] = ()
    closings: Sequence[str] = ()
    closings_before_comma: Sequence[str] = ()
    space_before: Mapping[str, str] = field(default_factory=dict)
    space_after: Mapping[str, str] = field(default_factory=dict)
    classes: Mapping[str, str] = field(default_factory=dict)
    suffixes: Mapping[str, str] = field(default_factory=dict)
    as_marks: Sequence[str] = ()
    noun_links: Sequence[str] = ()
    as_words: Sequence[str] = ()
    elisions: Mapping[str, str] = field(default_factory=dict)
    ordinal_leads: Sequence[str] = ()
    ordinal_sequels: Sequence[str] = ()
    quotes: Sequence[str] = ()
    characters: Mapping[str, str] = field(default_factory=dict)
    spells_like: Mapping[str, str] = field(default_factory=dict)
    capital_nouns: bool = False
    verbs_end_clauses: bool = False
    comma_continues: bool = False
    own_names: Mapping[str, Mark] = field(default_factory=dict)
    """The names that the user has given to marks."""

    @functools.cached_property
    def by_name(self) -> dict[str, Mark]:
        """The marks by the `name_key` of each name. The built-in names are also found without their accents."""
        named = {name_key(name): mark for mark in self.marks for name in mark.names}
        return {without_accents(name): mark for name, mark in named.items()} | named | self.by_own_name

    @functools.cached_property
    def by_own_name(self) -> dict[str, Mark]:
        return {name_key(name): mark for name, mark in self.own_names.items()}

    @functools.cached_property
    def sure_abbreviations(self) -> set[str]:
        """The abbreviations that are not also words or names."""
        return {*self.leading_abbreviations, *self.closing_abbreviations} - set(self.doubtful_abbreviations)

    def is_abbreviation(self, word: str) -> bool:
        """Whether a word, given without its last full stop, can only be an abbreviation."""
        return word.casefold() in self.sure_abbreviations or bool(_DOTTED.fullmatch(word))

    def is_ordinal(self, before: str, number: str, after: str) -> bool:
        """Whether a full stop after the number makes it an ordinal, as in "am 3. März", between these two words."""
        if not (self.ordinal_sequels and after and re.fullmatch(r"\d{1,3}", number)):
            return False
        may_open_sentence = any(after.casefold() in words.split() for words in self.classes.values())
        is_led = before.casefold() in self.ordinal_leads and not may_open_sentence
        return is_led or after.islower() or after.casefold() in self.ordinal_sequels

    def unelided(self, word: str) -> list[str]:
        """The words that an elided word stands for: "de" and "un" for "d'un". Any other word is returned alone."""
        start, apostrophe, rest = word.replace("’", "'").partition("'")
        whole = self.elisions.get(start.casefold()) if apostrophe else None
        return [whole, *filter(None, [rest])] if whole else [word]

    def ends_elided(self, text: str) -> bool:
        """Whether the text ends with a word such as "l'", which the next one stands against."""
        found = re.search(r"(\w+)['’]\Z", text[-_LONGEST_ELISION:])
        return bool(found and found[1].casefold() in self.elisions)

    @functools.cached_property
    def clause_ends(self) -> list[str]:
        """The names of the marks that end a clause."""
        return [name for mark in self.marks if mark.role in (Role.PUNCTUATION, Role.BREAK) for name in mark.names]

    @functools.cached_property
    def longest_name(self) -> int:
        """The number of words in the longest name of a mark."""
        names = [*self.own_names, *(name for mark in self.marks for name in mark.names)]
        return max(len(name.replace("-", " ").split()) for name in names)


def name_key(name: str) -> str:
    """A name without its spaces and hyphens, as a model writes "semicolon", "semi colon" and "semi-colon" alike."""
    return re.sub(r"[\s-]", "", unicodedata.normalize("NFC", name).casefold().replace("’", "'"))


def language_and_region(code: str) -> tuple[str, str]:
    """Split a locale code: `("en", "GB")` for `en_GB`, `en-gb` or `en_GB.UTF-8`. The region may be empty."""
    language, *others = code.partition(".")[0].replace("-", "_").split("_")
    return language.lower(), next((part.upper() for part in others if len(part) == 2 or part.isdigit()), "")


def names_file(language: str) -> Path:
    """Where a language may list the words that are mostly names, such as "John", which are `Wording.capitalized`."""
    return LANGUAGES / language / "names.txt"


@functools.cache
def wording(language: str) -> Wording:
    """A language's table of spoken marks.

    Its `by_name` maps each name, in lower case and without spaces, to a `Mark`.
    """
    import tomllib

    code, region = language_and_region(language or FALLBACK_LANGUAGE)
    own = next((file for file in LANGUAGES.glob("*/marks.toml") if file.parent.name == code), None)
    table = tomllib.loads((own or LANGUAGES / FALLBACK_LANGUAGE / "marks.toml").read_text("utf-8"))
    named = tuple(Mark(key, Role(mark.pop("role")), **mark) for key, mark in table.pop("marks").items())
    usual_region = table.pop("usual_region", "")
    table |= table.pop("regions", {}).get(region, {})
    characters = str.maketrans(table.get("characters", {}))
    named = tuple(replace(mark, text=mark.text.translate(characters)) for mark in named)
    named = _in_region(named, region or usual_region)
    lists: dict[str, Any] = {key: value.split() if isinstance(value, str) else value for key, value in table.items()}
    if own:
        if names_file(code).exists():
            lists["capitalized"] += names_file(code).read_text("utf-8").split()
        return Wording(named, language=code, **lists)
    return Wording(named, borrowed=True, **{key: lists[key] for key in lists if key.endswith("_abbreviations")})


@functools.lru_cache(maxsize=8)
def wording_with(language: str, own_names: tuple[tuple[str, str], ...]) -> Wording:
    """A language's wording with the user's names for marks: see `WritingOptions.mark_names`."""
    table = wording(language)
    by_command = {mark.command: mark for mark in table.marks}
    known = {
        name.strip(): by_command[command] for name, command in own_names if command in by_command and name_key(name)
    }
    return replace(table, own_names=known) if known else table


def _in_region(named: Sequence[Mark], region: str) -> tuple[Mark, ...]:
    """The marks with a region's own names: "pound sign" is # in America, and £ elsewhere."""
    owners = {name: mark.id for mark in named for name, regions in mark.regional.items() if region in regions.split()}
    return tuple(
        replace(mark, names=[name for name in mark.names if name not in owners] + _owned(owners, mark))
        for mark in named
    )


def _owned(owners: Mapping[str, str], mark: Mark) -> list[str]:
    return [name for name, owner in owners.items() if owner == mark.id]


def marks(language: str = FALLBACK_LANGUAGE) -> tuple[Mark, ...]:
    """The marks that can be named while dictating in a language."""
    return wording(language).marks
