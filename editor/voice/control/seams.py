"""All that the controller knows of the windows. `editor.voice.targets` has the real ones."""

from collections.abc import Callable
from typing import Protocol


class Timer(Protocol):
    """It calls back once after each start."""

    def start(self, milliseconds: int, /) -> None: ...
    def stop(self) -> None: ...


TimerMaker = Callable[[Callable[[], object]], Timer]
TakeBack = Callable[[], bool]
"""Undoes a command, and says whether it could."""


class NumberTaker(Protocol):
    """A dialog that spoken numbers answer."""

    @property
    def filled(self) -> bool:
        """Whether it has every number that it asks for."""

    def hear_number(self, number: int, *, follows_another: bool) -> int | None:
        """Returns the largest that fits, or None if more must be said in any case."""

    def number_complete(self) -> None: ...


class Target(Protocol):
    """A document, a text field or a dialog, and the place in it, as they were when speech began."""

    @property
    def in_dialog(self) -> bool: ...

    @property
    def gone(self) -> bool:
        """Whether it has been closed since."""

    @property
    def ready(self) -> bool:
        """False while a dialog covers it, or a command is at work on it."""

    @property
    def number_taker(self) -> NumberTaker | None: ...

    @property
    def left_behind(self) -> bool:
        """Whether the user had gone elsewhere when it last acted, and has been left there."""

    @property
    def take_back(self) -> TakeBack | None:
        """For the command that it last ran, even one that failed half-way."""

    def is_same_place(self, other: "Target") -> bool: ...

    def obstacle(self, command: str) -> str:
        """Why a command does not apply here; empty if it does."""

    def run(self, command: str) -> None:
        """Raises if the command fails or is cancelled."""

    def write(self, text: str) -> None:
        """Raises if there is nowhere to write."""


class Desk(Protocol):
    @property
    def active(self) -> bool:
        """Whether the editor is the program in front."""

    @property
    def settled(self) -> bool:
        """False while a command is on its way to its end or to its next question."""

    @property
    def in_dialog(self) -> bool: ...

    @property
    def language(self) -> str:
        """The code of the document's language, such as en."""

    def target(self) -> Target:
        """Where the keyboard is now."""
