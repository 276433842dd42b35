"""What dictation is given besides the words: the text around the cursor, the user's options and the style."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from voicecontrol.dictation.tokens import Token
from voicecontrol.dictation.vocabulary import Terms
from voicecontrol.dictation.wording import FALLBACK_LANGUAGE
from voicecontrol.settings import Settings

LIST_ITEM = re.compile(
    r"(?P<indent>[ \t]*)(?:(?P<bullet>[-*+•])|(?P<number>\d{1,3})(?P<stop>[.)]))(?P<gap>[ \t]+)(?P<box>\[[ xX]\] +)?"
)
"""A compiled pattern that matches the indent and the bullet or number of a list item, in Markdown or plain text."""
AS_NEWLINES = str.maketrans(dict.fromkeys("\n\r\u2028\u2029", "\n"))
_REMEMBERED = 24  # characters of `Style.ending`, which show whether the cursor has moved


class Layout(Enum):
    """The kind of field that is dictated into. The first three kinds hold prose."""

    PLAIN = auto()
    MARKDOWN = auto()
    RICH = auto()
    """Formatted text, in which a newline starts the next paragraph, and U+2028 the next line."""
    FIELD = auto()
    """One line, such as a name: it takes no closing mark that was not spoken."""
    SEARCH = auto()
    """A search field: one line, whose first word gets no automatic capital either."""
    TERMINAL = auto()
    """A terminal, which takes no capital and no full stop that was not asked for."""


class Slot(Enum):
    """What a phrase is for within its field. A model writes every phrase as a sentence, which may not be wanted."""

    TEXT = auto()
    """Running text, in which a phrase keeps its closing mark."""
    LABEL = auto()
    """A heading or a name, which takes no automatic full stop."""
    CELL = auto()
    """A table's cell, in which a few words take no automatic full stop."""
    BLANK = auto()
    """A template's blank. A few words within a line, or words that all have capitals, take no automatic full stop."""
    REVISION = auto()
    """A replacement for other words, said within a command. It neither opens nor closes a sentence."""


@dataclass(frozen=True)
class Place:
    """Where a phrase is to be written: the text on each side of the cursor, and the kind of field."""

    before: str
    after: str
    layout: Layout = Layout.PLAIN
    language: str = FALLBACK_LANGUAGE
    """The code of the text's language, with its region if it has one, such as `en_GB`."""
    is_name: Callable[[str], bool] = lambda _: False
    """A function that says whether a text's first word is a name, and so keeps its capital within a sentence."""
    in_list: bool = False
    """Whether the cursor is in an item of a list."""
    slot: Slot = Slot.TEXT
    join: str | None = None
    """The phrase's `Result.join`: the mark that replaces the previous phrase's closing mark."""


@dataclass(frozen=True)
class WritingOptions:
    """The user's settings for dictation, which turn its passes on and off."""

    written_forms: bool = True
    """Whether numbers, dates, times and addresses are written as people write them (inverse text normalisation)."""
    keep_fillers: bool = False
    """Whether fillers such as "um" are written."""
    spoken_marks: bool = True
    """Whether a mark's name, such as "comma", writes the mark. If not, it is written as a word."""
    terms: Terms | None = None
    """The user's vocabulary."""
    keep_slips: bool = False
    """Whether repeats, broken-off sounds and self-corrections are written too."""
    mark_names: tuple[tuple[str, str], ...] = ()
    """Pairs of the user's own name for a mark and its `Mark.command`. Such a name is never taken for a word."""

    @classmethod
    def of(cls, settings: Settings, terms: Terms | None = None) -> "WritingOptions":
        """The options that a profile's settings ask for, with the given vocabulary."""
        return cls(settings.written_forms, settings.keep_fillers, terms=terms, keep_slips=settings.keep_slips)


@dataclass(frozen=True)
class Style:
    """The user's options, and the state that one dictated phrase leaves for the next."""

    options: WritingOptions = WritingOptions()
    automatic: bool = True
    """Whether the punctuation that the model adds by itself is written."""
    case: str = ""
    """The `Case` that a switch such as "caps on" has set for all words, or empty if none is on."""
    naming_marks: int = 0
    """The number of further phrases for which the speaker is taken to be one who says punctuation aloud."""
    ending: str | None = ""
    """The last characters of the text after the last phrase, or None if the cursor has moved since.

    The fields below apply only while the cursor is still there.
    """
    provisional: str = ""
    """The closing mark that the model wrote, with any space that was put after it."""
    waiting: frozenset[str] = frozenset()
    """The ids of controls, such as "caps", whose word has not come yet."""
    dictated: int = 0
    """How many of the characters before the cursor were dictated. "Scratch that" reaches no further."""
    last: "LastPhrase | None" = field(default=None, compare=False, repr=False)
    """The phrase that a correction may reach back into."""

    def at(self, place: Place) -> "Style":
        """This style as it applies at a place: without what it knows of the last phrase, if the cursor has moved."""
        if ending_of(place.before) == self.ending:
            return self
        return replace(self, ending=None, provisional="", waiting=frozenset(), dictated=0, last=None)


@dataclass(frozen=True)
class LastPhrase:
    """The previous phrase, kept so that it can be written again when a self-correction removes some of its words."""

    words: tuple[Token, ...]
    text: str
    displaced: str
    """The text before the cursor that the phrase removed."""
    join: str | None
    """The `Place.join` that the phrase was written with."""
    style: Style
    """The style that was in force when the phrase began."""


def ending_of(text: str) -> str:
    """The last few characters of a text, for comparison with `Style.ending`."""
    return text[-_REMEMBERED:].translate(AS_NEWLINES)
