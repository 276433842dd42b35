"""What is known of each command. Menus, shortcuts, the palette, spoken names and the reference all come from it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, Flag, auto
from typing import TypeVar

from editor.translation.wording import tr

CATEGORY, COMMAND = "category", "command"
"""Qt's disambiguations for translating the names of categories and of commands."""


class Category(Enum):
    """What a command is for, which decides where it is listed."""

    FILE = "File"
    EDIT = "Edit"
    SELECT = "Select"
    MOVE = "Move"
    SEARCH = "Search"
    FORMAT = "Format"
    INSERT = "Insert"
    LANGUAGE = "Language"
    WINDOW = "Window"
    VOICE = "Voice"
    CONTROLS = "Controls"
    NUMBERS = "Numbers"
    ACTIONS = "Actions"
    UNITS = "Units"
    MARKS = "Marks"
    LETTERS = "Letters"
    MINE = "Mine"

    @property
    def title(self) -> str:
        return tr(self.value, CATEGORY)

    @property
    def is_spoken_only(self) -> bool:
        """Whether its commands have neither a key nor a place in a menu."""
        return self in (Category.NUMBERS, Category.MINE) or self.is_part

    @property
    def is_part(self) -> bool:
        """Whether its commands are pieces of the spoken language, which are commands so that they can be recorded."""
        return self in (Category.ACTIONS, Category.UNITS, Category.MARKS, Category.LETTERS)


class Effect(Flag):
    """What a command does, which decides whether it may run late, or while the user is in another program."""

    NONE = 0
    AT_CURSOR = auto()
    """It works on the text as it was when speech began, so it goes in before the keys that were pressed since."""
    EDITS = auto()
    """It may change the text, or lead to a change, so it is refused while another program is in front."""
    REVISES = auto()
    """It belongs to dictation, which may go on in a document behind another program."""
    REDOES = auto()
    """It needs the steps that were undone, which typing discards."""
    WINDOWLESS = auto()
    """It works while the editor has no window."""
    STEERS_DICTATION = auto()
    """It works while dictating into another program."""

    EDITS_AT_CURSOR = EDITS | AT_CURSOR
    REVISES_AT_CURSOR = EDITS_AT_CURSOR | REVISES
    ANYWHERE = WINDOWLESS | STEERS_DICTATION


@dataclass(frozen=True, kw_only=True)
class CommandInfo:
    id: str
    name: str
    """The English name, whatever the language of the interface. To show it, use `label` or `title`."""
    category: Category
    summary: str = ""
    effects: Effect = Effect.NONE
    keys: tuple[str, ...] = ()
    text_key: str = ""
    """A key that every text field handles by itself: shown, but not bound."""
    icon: str = ""
    """A Material Design Icons name."""
    asks: bool = False
    """Whether the command asks for something before it acts. Its `title` then ends in an ellipsis."""
    repeats: bool = False
    """Whether a number said before the command runs it that many times."""
    grammatical: bool = False
    """Whether the command is about other commands, so that it neither uses up a waiting number nor is run by Again."""
    in_dialogs: bool = False
    """Whether the command can be said while a dialog is open."""
    leaves: bool = False
    """Whether the command quits, closes or sends, so that it is never taken from the middle of a dictated sentence."""

    @property
    def label(self) -> str:
        """The name as it is shown. The user's own commands keep the names that they were given."""
        return self.name if self.category is Category.MINE else tr(self.name, COMMAND)

    @property
    def title(self) -> str:
        return f"{self.label}…" if self.asks else self.label

    @property
    def explanation(self) -> str:
        """The summary as it is shown."""
        return tr(self.summary)

    @property
    def shortcut(self) -> str:
        return self.keys[0] if self.keys else self.text_key

    @property
    def checkable(self) -> bool:
        return False


Info_co = TypeVar("Info_co", bound=CommandInfo, covariant=True)


class Registry(Mapping[str, Info_co]):
    """The editor's commands and the user's own, by id."""

    def __init__(self, built_in: Iterable[Info_co]) -> None:
        self.built_in: Mapping[str, Info_co] = {command.id: command for command in built_in}
        self._all = self.built_in

    def set_own(self, commands: Iterable[Info_co]) -> None:
        self._all = {**self.built_in, **{command.id: command for command in commands}}

    def name_of(self, command_id: str) -> str:
        return self[command_id].label if command_id in self else command_id

    def effects_of(self, command_id: str) -> Effect:
        return self[command_id].effects if command_id in self else Effect.NONE

    def bound_to(self, key: str, modifiers: Iterable[str]) -> str | None:
        """The id of the command with this shortcut, or None. Of the keys that fields handle, only Esc counts."""
        wanted = {part.casefold() for part in (key, *modifiers)}
        for command in self.values():
            shortcuts = [*command.keys, *[command.text_key] * (command.text_key == "Esc")]
            if any(set(re.split(r"\+(?!$)", shortcut.casefold())) == wanted for shortcut in shortcuts):
                return command.id
        return None

    def __getitem__(self, command_id: str) -> Info_co:
        return self._all[command_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)
