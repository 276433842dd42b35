"""Turns each recognised phrase into an action."""

from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject
from PyQt6.QtWidgets import QApplication

if TYPE_CHECKING:
    from editor.app import Application
    from voicecontrol import Result


class Dispatcher(QObject):
    def __init__(self, app: "Application") -> None:
        super().__init__(app.voice)
        self._app = app
        app.voice.heard.connect(self.hear)

    def hear(self, result: "Result") -> None:
        report = self._app.voice.reported.emit
        if not result.command:
            closest = f" (closest: {self._app.name_of(result.best)})" if result.best else ""
            report(f"✕ Ignored: {result.refusal}{closest}")
        elif QApplication.activeModalWidget():
            report("✕ Ignored: a dialog is open")
        else:
            report(f"✓ {self._app.name_of(result.command)} ({result.confidence:.0%})")
            self._app.context.run(result.command)
