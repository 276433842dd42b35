"""What dictation is told besides the words: where they go, and in what style."""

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
"""What makes a line of Markdown or plain text an item of a list."""
AS_NEWLINES = str.maketrans(dict.fromkeys("\n\r\u2028\u2029", "\n"))
_REMEMBERED = 24  # characters by which the end of the last phrase is recognised


class Layout(Enum):
    """The kind of field. The first three hold prose."""

    PLAIN = auto()
    MARKDOWN = auto()
    RICH = auto()
    """A newline starts the next paragraph, and U+2028 the next line."""
    FIELD = auto()
    """One line, such as a name: it takes no closing mark that was not spoken."""
    SEARCH = auto()
    """A field whose text starts no sentence either."""
    TERMINAL = auto()
    """It takes no capital and no stop that was not asked for."""


class Slot(Enum):
    """What a phrase fills within its field. A model writes sentences, and only `TEXT` always wants one."""

    TEXT = auto()
    LABEL = auto()
    """A heading or a name, which takes no automatic full stop."""
    CELL = auto()
    """A few words take no automatic full stop."""
    BLANK = auto()
    """A template's blank. Nor do a few words within a line, or words that all have capitals."""
    REVISION = auto()
    """The place of other words. The phrase was said within a command, so it neither opens nor closes a sentence."""


@dataclass(frozen=True)
class Place:
    """Where a phrase is to be written: the text on each side of the cursor, and the kind of field."""

    before: str
    after: str
    layout: Layout = Layout.PLAIN
    language: str = FALLBACK_LANGUAGE
    """With its region, if it has one."""
    is_name: Callable[[str], bool] = lambda _: False
    """Whether the first of these words has a capital even within a sentence."""
    in_list: bool = False
    """Whether the cursor is in an item of a list."""
    slot: Slot = Slot.TEXT
    join: str | None = None
    """The mark that belongs in place of the last phrase's closing one, from `Result.join`."""


@dataclass(frozen=True)
class WritingOptions:
    """Which passes the user wants."""

    written_forms: bool = True
    keep_fillers: bool = False
    spoken_marks: bool = True
    """If not, a mark's name is a word."""
    terms: Terms | None = None
    """The user's vocabulary."""
    keep_slips: bool = False
    """Whether repeats, broken-off sounds and self-corrections are written too."""
    mark_names: tuple[tuple[str, str], ...] = ()
    """The user's own names for marks, each with its `Mark.command`. They count wherever they are said."""

    @classmethod
    def of(cls, settings: Settings, terms: Terms | None = None) -> "WritingOptions":
        return cls(settings.written_forms, settings.keep_fillers, terms=terms, keep_slips=settings.keep_slips)


@dataclass(frozen=True)
class Style:
    """The user's options, and what one phrase leaves for the next."""

    options: WritingOptions = WritingOptions()
    automatic: bool = True
    """Whether the model's own marks are written."""
    case: str = ""
    """The value of a `Case`, from "caps on" until "caps off"."""
    naming_marks: int = 0
    """For how many more phrases the speaker counts as one who names marks."""
    ending: str | None = ""
    """How the text ended after the last phrase. The rest holds only while the cursor is still there."""
    provisional: str = ""
    """The closing mark that the model wrote, with any space that was put after it."""
    waiting: frozenset[str] = frozenset()
    """The ids of controls, such as "caps", whose word has not come yet."""
    dictated: int = 0
    """How many of the characters before the cursor were dictated. "Scratch that" reaches no further."""
    last: "LastPhrase | None" = field(default=None, compare=False, repr=False)
    """The phrase that a correction may reach back into."""

    def at(self, place: Place) -> "Style":
        """What still holds at a place. If the cursor has moved since the last phrase, `ending` is None."""
        if ending_of(place.before) == self.ending:
            return self
        return replace(self, ending=None, provisional="", waiting=frozenset(), dictated=0, last=None)


@dataclass(frozen=True)
class LastPhrase:
    """All that it takes to write a phrase again with fewer words."""

    words: tuple[Token, ...]
    text: str
    displaced: str
    """What it took back before the cursor."""
    join: str | None
    style: Style
    """The one in which it was begun."""


def ending_of(text: str) -> str:
    return text[-_REMEMBERED:].translate(AS_NEWLINES)
