"""The cursor of another program, as a place to write."""

import re
from typing import Protocol

from PyQt6.QtGui import QGuiApplication

from editor.desktop.chords import Chord
from editor.desktop.programs import Program
from editor.errors import EditorError
from editor.translation.wording import tr

CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
"""Line breaks, tabs and the like, on which a terminal would act."""


def as_typed(text: str) -> str:
    """Normalise text for comparing, by folding what programs autocorrect: capitals, and kinds of quote and space."""
    return text.translate(str.maketrans("\xa0‘’“”İ", " ''\"\"i")).lower()


class Outlet(Protocol):
    """Sends text and keys to another program's cursor. A method that fails raises `EditorError` with the cause."""

    @property
    def program(self) -> Program: ...

    @property
    def may_be_terminal(self) -> bool: ...

    @property
    def is_terminal(self) -> bool:
        """Whether the window is a terminal for certain, and not only a program that has one in it."""

    @property
    def has_keyboard(self) -> bool: ...

    @property
    def can_replace(self) -> bool:
        """Whether sent text can be revised. It cannot if nothing tells whether the user has typed or clicked there."""

    def write(self, text: str) -> None: ...

    def replace(self, old: str, new: str) -> bool:
        """Replace `old` before the cursor by `new`. If the text there may not be `old`, do nothing and return False."""

    def press(self, keys: Chord, times: int) -> None: ...


class NoKeys:
    """The `Outlet` where the desktop lets us press no key. A field may still be changed through accessibility."""

    may_be_terminal = is_terminal = can_replace = False

    def __init__(self) -> None:
        self.program = Program(0, 0, tr("the program in front"))

    @property
    def has_keyboard(self) -> bool:
        return QGuiApplication.focusWindow() is None

    def write(self, text: str) -> None:
        raise EditorError(tr("The editor cannot write in other programs here."))

    def replace(self, old: str, new: str) -> bool:
        return False

    def press(self, keys: Chord, times: int) -> None:
        raise EditorError(tr("The desktop did not let the editor type in other programs."))
