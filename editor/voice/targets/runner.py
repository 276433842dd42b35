"""The protocol through which targets run commands in a window, and a way to find the open menu or dialog."""

from contextlib import AbstractContextManager
from typing import Protocol

from PyQt6.QtWidgets import QApplication, QWidget

from editor.registry import CommandInfo, Registry
from editor.ui.window import MainWindow
from editor.voice.reading.reader import Reader
from editor.voice.recordings.playback import Playback


class Runner(Protocol):
    """What a target needs of a window: its widgets, its language, and a way to run commands in it."""

    @property
    def window(self) -> MainWindow: ...
    @property
    def registry(self) -> Registry[CommandInfo]: ...
    @property
    def busy(self) -> bool: ...
    @property
    def language(self) -> str: ...
    @property
    def reader(self) -> Reader: ...
    @property
    def playback(self) -> Playback: ...
    def begins_with_name(self, phrase: str) -> bool: ...
    def obstacle(self, command_id: str) -> str: ...
    def perform(self, command_id: str) -> None: ...
    def showing_errors(self) -> AbstractContextManager[None]: ...


def foreground() -> QWidget | None:
    """The menu or dialog that is open."""
    return QApplication.activePopupWidget() or QApplication.activeModalWidget()
