"""What pointing by voice needs of the screen: its controls, its windows and a mouse grid, as protocols with no Qt."""

from collections.abc import Sequence
from enum import IntEnum
from typing import Literal, Protocol

from editor.voice.control.seams import Overlay
from editor.voice.language.intentions import Press

Button = Literal["left", "right"]


class Brevity(IntEnum):
    """When a control of the editor answers to its label alone, with no "click" before it."""

    NEVER = 0
    UNLESS_WRITING = 1
    ALWAYS = 2


class Control(Protocol):
    """A button, menu item or other control on the screen that can be pressed by voice."""

    @property
    def names(self) -> Sequence[str]:
        """The control's label, and any other name that it answers to."""

    def press(self) -> None: ...


class Window(Protocol):
    """A window on the desktop that can be brought forward by voice."""

    @property
    def program(self) -> str: ...
    @property
    def title(self) -> str: ...

    @property
    def kind(self) -> str:
        """The kind of program, such as "browser": a key of the language tables' `[programs]`, or an empty string."""

    def bring_forward(self) -> None: ...


class Grid(Overlay, Protocol):
    """A numbered grid over the screen, which is narrowed cell by cell to aim the pointer."""

    def narrow(self, cell: int) -> None: ...
    def widen(self) -> None: ...
    def click(self, button: Button, times: int) -> None: ...


class Screen(Protocol):
    """The windows of the editor and of other programs. What the system does not allow raises `EditorError`."""

    @property
    def reaches_programs(self) -> bool:
        """Whether keys can be sent to other programs."""

    def own_controls(self, at_least: Brevity = Brevity.NEVER) -> Sequence[Control]: ...

    def program_controls(self) -> Sequence[Control]:
        """The controls of the program in front."""

    def windows(self) -> Sequence[Window]: ...
    def show_numbers(self, controls: Sequence[Control]) -> Overlay: ...
    def show_list(self, labels: Sequence[str]) -> Overlay: ...
    def show_grid(self) -> Grid: ...
    def press(self, keys: Press) -> None: ...
    def scroll(self, half_screens: int) -> None: ...
