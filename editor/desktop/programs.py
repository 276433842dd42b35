"""What a draft needs of the system: who has the keyboard, and a way to paste there."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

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
    title: str


class Programs(Protocol):
    sees_pastes: bool
    """Whether the clipboard's owner learns of each paste."""

    def last_used(self) -> Program | None:
        """The program that has the keyboard or, if that is the editor, had it before."""

    def exists(self, program: Program) -> bool: ...
    def is_terminal(self, program: Program) -> bool: ...
    def has_keyboard(self, program: Program) -> bool: ...
    def keys_are_down(self) -> bool: ...
    def activate(self, program: Program) -> None: ...
    def bring_forward(self, own_window: int) -> None: ...
    def press_paste(self, *, terminal: bool) -> None: ...
    def watch_key(self, key: str, pressed: Callable[[], object]) -> None:
        """Call back, from any thread, whichever program has the keyboard. Raises ValueError for an unknown key."""

    def close(self) -> None: ...


def names_a_terminal(*names: str) -> bool:
    """For the names that programs give their kinds of window, which are never translated."""
    return any(map(_TERMINALS.search, names))
