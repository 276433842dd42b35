"""The cursor of another program, as a place to write."""

import re
from typing import Protocol

from editor.desktop.chords import Chord
from editor.desktop.programs import Program

CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
"""Line breaks, tabs and the like, on which a terminal would act."""


class Outlet(Protocol):
    """Each way of sending raises `EditorError`, with the cause, unless it has been done."""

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
        """False if nothing tells whether the user has typed or clicked there."""

    def write(self, text: str) -> None: ...

    def replace(self, old: str, new: str) -> bool:
        """Change the text before the cursor. If it may not be `old`, change nothing and return False."""

    def press(self, keys: Chord, times: int) -> None: ...
