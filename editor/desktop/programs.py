"""The protocols that each system implements for other programs' windows and the keyboard, and tests for terminals."""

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
    """Called on the GUI thread, with whether the key is now down."""
    on_failure: Callable[[str], object] = lambda _: None
    """Called with the reason why the key was not bound, on a system that answers asynchronously."""
    on_tapped: Callable[[], object] = lambda: None
    """Called in place of the release, where the system shows only later that the press was a short one."""


class Keyboard(Protocol):
    """Sends keys to the program in front, binds global keys, and watches the user's input."""

    def has(self, key: str) -> bool:
        """Whether the active layout has this key. Raises ValueError if the name is not that of any key."""

    def press(self, keys: Chord, times: int = 1) -> None:
        """Press and release a chord. Raises ValueError if the keyboard lacks the key."""

    def type(self, text: str) -> int:
        """Type any printable characters, whatever the layout, and return how many. After 0, call `await_program`."""

    def await_program(self, program: Program, seconds: float) -> bool:
        """Wait until the program has read the keys that it was sent. False if it is known not to have."""

    def keys_are_down(self) -> bool: ...

    def watch_keys(self, keys: list[GlobalKey]) -> list[GlobalKey]:
        """Bind global keys, and return those that another program holds. Calling again takes over any freed since."""

    def stop_watching_input(self) -> None: ...

    def watch_input(self, on_input: Callable[[str], object]) -> bool:
        """Report the user's keys and clicks, in any program, and say whether that can be done.

        A key comes as its character, and Backspace as "\\b". Whatever may have moved the cursor comes as "".
        """


class Programs(Protocol):
    """The window system's view of other programs: their windows, and which has the keyboard."""

    sees_pastes: bool
    """Whether `watching_pastes` can detect requests for the clipboard on this system."""

    @property
    def keyboard(self) -> Keyboard: ...

    @property
    def pointer(self) -> Pointer: ...

    def in_front(self) -> Program | None:
        """The program that has the keyboard, unless that is the editor."""

    def last_used(self) -> Program | None:
        """The program that has the keyboard or, if that is the editor, had it before."""

    def windows(self) -> list[Program]:
        """The windows that the user can switch to, from the front to the back, without the editor's."""

    def area_of(self, program: Program) -> Rectangle | None:
        """Where the program's window is on the screen. None if it has closed."""

    def kinds(self, program: Program) -> list[str]:
        """The class names of the program's window or, on macOS, its bundle identifier."""

    def watching_pastes(self, program: Program) -> AbstractContextManager[list[float]]:
        """Give a list that gains the time of each request by this program, and no other, for the clipboard's text."""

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
    """Whether any of these window classes or bundle identifiers, which are never translated, is a terminal's."""
    return any(map(_TERMINALS.search, names))


def is_pseudoconsole(name: str, arguments: list[str]) -> bool:
    """Whether this Windows process serves a terminal that another program draws."""
    is_host = name.lower() in ("conhost.exe", "openconsole.exe")
    return (is_host and "--headless" in arguments) or name.lower() == "winpty-agent.exe"
