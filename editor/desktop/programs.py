"""What writing in other programs needs of the system: who has the keyboard, and the keys."""

import re
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Protocol

from editor.desktop.accessibility.protocols import Pointer, Rectangle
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
    on_failure: Callable[[str], object] = lambda _: None
    """It is told why the key was not bound, where the system answers late."""
    on_tapped: Callable[[], object] = lambda: None
    """It takes the place of the release, where the system shows only later that the press was a short one."""


class Keyboard(Protocol):
    def has(self, key: str) -> bool:
        """Whether the active layout has this key. Raises ValueError if none could."""

    def press(self, keys: Chord, times: int = 1) -> None:
        """Raises ValueError if the keyboard lacks the key."""

    def type(self, text: str) -> int:
        """Type any printable characters, whatever the layout, and return how many. After 0, call `await_program`."""

    def await_program(self, program: Program, seconds: float) -> bool:
        """Wait until the program has read the keys that it was sent. False if it is known not to have."""

    def keys_are_down(self) -> bool: ...

    def watch_keys(self, keys: list[GlobalKey]) -> list[GlobalKey]:
        """Returns those that another program has. Asking again takes them over from one that has closed."""

    def stop_watching_input(self) -> None: ...

    def watch_input(self, on_input: Callable[[str], object]) -> bool:
        """Report the user's keys and clicks, in any program, and say whether that can be done.

        A key comes as its character, and Backspace as "\\b". Whatever may have moved the cursor comes as "".
        """


class Programs(Protocol):
    sees_pastes: bool
    """Whether `watching_pastes` learns anything."""

    @property
    def keyboard(self) -> Keyboard: ...

    @property
    def pointer(self) -> Pointer: ...

    def in_front(self) -> Program | None:
        """The program that has the keyboard, unless that is the editor."""

    def last_used(self) -> Program | None:
        """The program that has the keyboard or, if that is the editor, had it before."""

    def windows(self) -> list[Program]:
        """Those that the user can switch to, from the front to the back, without the editor's."""

    def area_of(self, program: Program) -> Rectangle | None:
        """Where its window is. None if it has closed."""

    def kinds(self, program: Program) -> list[str]:
        """The names that the program gives its kind of window."""

    def watching_pastes(self, program: Program) -> AbstractContextManager[list[float]]:
        """The list gains the time of each request that this program, and no other, makes for the clipboard's text."""

    def name(self, program: Program) -> str: ...
    def exists(self, program: Program) -> bool: ...
    def is_terminal(self, program: Program) -> bool: ...
    def has_keyboard(self, program: Program) -> bool: ...
    def activate(self, program: Program) -> None: ...
    def bring_forward(self, own_window: int) -> None: ...
    def close(self) -> None: ...


@dataclass(frozen=True)
class ProgramWindow:
    """A window as the window system knows it, which needs no accessibility."""

    programs: Programs = field(compare=False, repr=False)
    window: Program

    @property
    def program(self) -> str:
        return self.programs.name(self.window)

    @property
    def title(self) -> str:
        return self.window.title

    def bring_forward(self) -> None:
        self.programs.activate(self.window)


def names_a_terminal(*names: str) -> bool:
    """For the names that programs give their kinds of window, which are never translated."""
    return any(map(_TERMINALS.search, names))


def is_pseudoconsole(name: str, arguments: list[str]) -> bool:
    """Whether this Windows process serves a terminal that another program draws."""
    is_host = name.lower() in ("conhost.exe", "openconsole.exe")
    return (is_host and "--headless" in arguments) or name.lower() == "winpty-agent.exe"
