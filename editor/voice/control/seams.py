"""The protocols through which the controller reaches windows and text. `editor.voice.targets` implements them."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING, Protocol, runtime_checkable

from editor.documents.text.positions import TextRange
from editor.voice.language.intentions import Press
from editor.voice.revision.dictated_spans import DictatedSpans
from editor.voice.revision.page import Change, Page

if TYPE_CHECKING:
    from editor.voice.revision.spoken import SpokenPhrase
    from voicecontrol import Terms


class Timer(Protocol):
    """A timer that calls back once after each start."""

    def start(self, milliseconds: int, /) -> None: ...
    def stop(self) -> None: ...


TimerMaker = Callable[[Callable[[], object]], Timer]
TakeBack = Callable[[], bool]
"""Undoes a command, and says whether it could."""


class NumberTaker(Protocol):
    """A dialog that spoken numbers answer."""

    @property
    def filled(self) -> bool:
        """Whether the dialog has every number that it asks for."""

    def hear_number(self, number: int, *, follows_another: bool) -> int | None:
        """Take a spoken number. Returns the largest number that fits, or None if more must be said in any case."""

    def number_complete(self) -> None: ...


class Overlay(Protocol):
    """Something that is drawn over a text for a while, such as numbered badges or live text."""

    @property
    def showing(self) -> bool:
        """Whether the overlay is still shown. It goes once the text under it has changed or been hidden."""

    def dismiss(self) -> None: ...


class Surface(Protocol):
    """A text that can be read and changed. It may also implement any of the optional protocols that follow."""

    @property
    def dictated(self) -> DictatedSpans: ...
    def page(self) -> Page: ...
    def apply(self, change: Change) -> None: ...

    def is_name(self, words: str) -> bool:
        """Whether the first of the words is capitalised even in the middle of a sentence."""

    def read_aloud(self, span: TextRange) -> None:
        """Start to read the span with the system's text-to-speech voice. Raises if there is none."""

    def show_numbers(self, spans: Sequence[TextRange], labels: Sequence[str]) -> Overlay: ...

    def show_provisional(self, text: str, *, is_command: bool) -> Overlay:
        """Show live text or a command's name at the cursor, without changing the text."""


@runtime_checkable
class Copyable(Protocol):
    """A text whose words can be copied to the clipboard."""

    def copy(self, span: TextRange) -> None: ...


@runtime_checkable
class Formattable(Protocol):
    """A text that takes formatting commands, such as Bold."""

    def emphasize(self, span: TextRange, command: str) -> None:
        """Run a Format command on the span, and leave the cursor where it is."""


@runtime_checkable
class Playable(Protocol):
    """A text that keeps the sound of its words."""

    def keep_sound(self, phrase: "SpokenPhrase", page: Page, change: Change) -> None:
        """Note what was said for a change that has just been made to the page."""

    def play(self, span: TextRange) -> None:
        """Start to play the user's own recording of these words. Raises if there is none."""


@runtime_checkable
class Searchable(Protocol):
    """A text whose search can be set to given words."""

    def search_for(self, words: str) -> None:
        """Have Find Next go on with these words."""


@runtime_checkable
class Scrollable(Protocol):
    """A text that can be scrolled to show a position."""

    def reveal(self, at: int) -> None:
        """Scroll to a place that is out of view, and leave the cursor where it is."""


@runtime_checkable
class Lined(Protocol):
    """A text that can give the ranges of its lines as they are shown on the screen."""

    def rows(self) -> list[TextRange]:
        """The range of each line on the screen, as it is wrapped there."""


@runtime_checkable
class Constrained(Protocol):
    """A field that cannot take every phrase as it is, such as that for a file's name."""

    def make_room_for(self, phrase: str) -> str:
        """The phrase as it may be written in this field. In a file's name, also deselect the suffix to keep it."""


class UserLexicon(Protocol):
    """The user's vocabulary, with completions and spellings for words."""

    @property
    def hints(self) -> tuple[str, ...]: ...
    @property
    def terms(self) -> "Terms": ...
    def add(self, written: str) -> None: ...
    def complete(self, prefix: str, before: str, language: str) -> list[str]: ...

    def spellings(self, word: str, language: str) -> list[str] | None:
        """The dictionary's spellings of a word, as a common word and then as a name: "bill", "Bill".

        Returns None if the language has no dictionary.
        """


class EditsSinceSpeech(Enum):
    """What the user has done in a text since a phrase was begun."""

    NOTHING = auto()
    """The user did nothing, or only pressed cursor keys, which will be pressed again after the phrase."""
    KEYS = auto()
    """The user typed. That has been taken back, and will be typed again after the phrase."""
    MOVES = auto()
    """The user went elsewhere in the text, as with the mouse."""
    EDITS = auto()
    """The user changed the text in a way that cannot be done again after the phrase."""


class Presence(Enum):
    """Where the user is, as seen from the place that phrases go to."""

    HERE = auto()
    LEFT = auto()
    """The user is in another program, to which they went from this document."""
    ELSEWHERE = auto()
    """The user is in another program, to which they went from a dialog or another document."""


@dataclass(frozen=True)
class Moment:
    """The time at which the user began to say a phrase."""

    time: float
    """The time in seconds, by `time.monotonic`."""
    exact: bool = False
    """Whether the time was measured in the sound, and is not merely when the speech was noticed."""


class Target(Protocol):
    """A document, a field, a dialog or another program, and the place in it, as they were when speech began."""

    @property
    def in_dialog(self) -> bool: ...

    @property
    def outside(self) -> bool:
        """Whether the target is in another program."""

    @property
    def gone(self) -> bool:
        """Whether the target has been closed since speech began."""

    @property
    def ready(self) -> bool:
        """Whether a phrase can act here now. It cannot while a dialog covers the target or a command is running."""

    @property
    def number_taker(self) -> NumberTaker | None: ...

    @property
    def left_behind(self) -> bool:
        """Whether the user had gone elsewhere when the target last acted, and has been left there."""

    @property
    def take_back(self) -> TakeBack | None:
        """The function that undoes the last command run here, even one that failed half-way."""

    def is_same_place(self, other: "Target") -> bool: ...

    def as_it_was(self, moment: Moment) -> AbstractContextManager[EditsSinceSpeech]:
        """A context in which the keys pressed since `moment` are undone. They are pressed again when it ends."""

    def obstacle(self, command: str) -> str:
        """Why a command does not apply here; empty if it does."""

    def run(self, command: str) -> None:
        """Run a command here. Raises if it fails or is cancelled."""

    @property
    def has_text(self) -> bool: ...

    def editing(self) -> AbstractContextManager[Surface]:
        """A context that yields the text, and makes its edits one undo step. Raises unless the target `has_text`."""

    def press(self, keys: Press) -> None:
        """Press the keys here. Raises if they do nothing."""


class Sight(Enum):
    """How much is known of the text at another program's cursor."""

    READABLE = auto()
    UNREADABLE = auto()
    """Only what was dictated there is known."""
    SECRET = auto()
    """The field is for a password: nothing that is said there may be shown or kept."""


@runtime_checkable
class Foreign(Protocol):
    """A target in another program, which does not tell us of changes."""

    @property
    def sight(self) -> Sight: ...

    def look(self) -> None:
        """Find the field that has the keyboard, and read it afresh."""


class Workspace(Protocol):
    """The editor's windows as the controller sees them: where the keyboard is, and in which language it writes."""

    @property
    def active(self) -> bool:
        """Whether the editor is the program in front."""

    @property
    def presence(self) -> Presence: ...

    @property
    def settled(self) -> bool:
        """Whether the keyboard focus is settled: no running command is about to finish or to open another dialog."""

    @property
    def in_dialog(self) -> bool: ...

    @property
    def language(self) -> str:
        """The code of the document's language, such as en."""

    @property
    def interface_language(self) -> str: ...

    @property
    def lexicon(self) -> UserLexicon: ...

    def target(self) -> Target:
        """The target that has the keyboard now."""
