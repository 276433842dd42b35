"""Finds the target that has the keyboard."""

from collections.abc import Callable

from PyQt6.QtWidgets import QApplication

from editor.ui.dialogs import Waiting
from editor.voice.control.seams import Target
from editor.voice.targets.dialog import DialogTarget
from editor.voice.targets.document import DocumentTarget
from editor.voice.targets.field import FindFieldTarget
from editor.voice.targets.runner import Runner, foreground


class WindowDesk:
    def __init__(self, front: Callable[[], Runner], *, always_active: bool = False) -> None:
        """`front` gives the window that was used last."""
        self._front, self._always_active = front, always_active

    @property
    def active(self) -> bool:
        return self._always_active or QApplication.activeWindow() is not None

    @property
    def settled(self) -> bool:
        dialog = foreground()
        return not isinstance(dialog, Waiting) if dialog else not self._front().busy

    @property
    def in_dialog(self) -> bool:
        return foreground() is not None

    @property
    def language(self) -> str:
        return self._front().language.replace("-", "_").partition("_")[0].lower()

    def target(self) -> Target:
        runner = self._front()
        if dialog := foreground():
            return DialogTarget(runner, dialog)
        field = runner.window.find_bar.focused_field
        return FindFieldTarget(runner, field) if field else DocumentTarget(runner)
