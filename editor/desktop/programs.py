"""What writing in other programs needs of the system: who has the keyboard, and the keys."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

from editor.desktop.chords import Chord

_TERMINALS = re.compile(
    r"term(?:inal|inator|inology|ius|it)?(?![a-z])|terminal|console|konsole|rxvt|tty\b|conhost|conemu|cascadia"
    r"|^(?:st|st-256color|foot|kgx|ptyxis|tilix|tilda|guake|yakuake|sakura|hyper|tabby|contour)$|\bwarp\b",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Program:
    """A window of another program."""

    handle: int
    process: int
    title: str = field(compare=False)


@dataclass(frozen=True)
class GlobalKey:
    """A key that works whichever program has the keyboard."""

    id: str
    title: str
    chord: Chord
    on_change: Callable[[bool], object]
    """It is called on the GUI thread, with whether the key is now down."""


class Keyboard(Protocol):
    def has(self, key: str) -> bool:
        """Whether the active layout has this key. Raises ValueError if none could."""

    def press(self, keys: Chord, times: int = 1) -> None:
        """Raises ValueError if the keyboard lacks the key."""

    def keys_are_down(self) -> bool: ...

    def watch_keys(self, keys: list[GlobalKey]) -> None:
        """Asking again takes them over from an editor that has closed."""

    def watch_input(self, on_input: Callable[[str], object]) -> bool:
        """Report the user's keys and clicks, in any program, and say whether that can be done.

        A key comes as its character, and Backspace as "\\b". Whatever may have moved the cursor comes as "".
        """


class Programs(Protocol):
    sees_pastes: bool
    """Whether the clipboard's owner learns of each paste."""

    @property
    def keyboard(self) -> Keyboard: ...

    def in_front(self) -> Program | None:
        """The program that has the keyboard, unless that is the editor."""

    def last_used(self) -> Program | None:
        """The program that has the keyboard or, if that is the editor, had it before."""

    def exists(self, program: Program) -> bool: ...
    def is_terminal(self, program: Program) -> bool: ...
    def has_keyboard(self, program: Program) -> bool: ...
    def activate(self, program: Program) -> None: ...
    def bring_forward(self, own_window: int) -> None: ...
    def close(self) -> None: ...


def names_a_terminal(*names: str) -> bool:
    """For the names that programs give their kinds of window, which are never translated."""
    return any(map(_TERMINALS.search, names))
