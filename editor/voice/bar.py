"""The strip under the text that shows what the microphone is doing."""

from collections.abc import Callable

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QFrame, QToolButton

from editor.ui.theme import colours, icon
from editor.ui.widgets import ElidedLabel, label, row, tool_button
from editor.voice.meter import LevelMeter
from editor.voice.service import VoiceService

_STATES = {
    "loading": "○ Loading",
    "off": "○ Off",
    "ended": "○ Off",
    "starting": "◌ Starting",
    "listening": "● Listening",
    "hearing": "◉ Hearing",
    "fault": "⚠ Problem",
}
_HINT = "Press F9 to listen, or hold F8 and speak."


class VoiceBar(QFrame):
    def __init__(self, voice: VoiceService, run: Callable[[str], object]) -> None:
        super().__init__()
        self.setObjectName("strip")
        self.setAccessibleName("Voice bar")
        self._voice, self._report = voice, ""

        def control(text: str, name: str, command: str, *, checkable: bool = False) -> QToolButton:
            widget = tool_button(text, name, lambda: run(command), checkable=checkable)
            widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            return widget

        self.automatic = control("Auto detect", "Automatic voice detection (F9)", "toggle_listening", checkable=True)
        self.speak = control(
            "Speak", "Start or stop recording one command (F6, or hold F8)", "speak_command", checkable=True
        )
        self._commands = control("Commands", "Record and manage voice commands", "voice_commands")
        self.state = label(scale=1.001, wrap=False)
        self.state.setMinimumWidth(max(map(self.state.fontMetrics().horizontalAdvance, _STATES.values())) + 4)
        self.outcome = ElidedLabel("The last thing heard")
        layout = row(self.automatic, self.speak, LevelMeter(voice), self.state, self.outcome, self._commands, margin=6)
        layout.setSpacing(10)
        layout.setStretchFactor(self.outcome, 1)
        self.setLayout(layout)
        voice.changed.connect(self._refresh)
        voice.reported.connect(self._show_report)
        self._refresh()

    def load_icons(self) -> None:
        for widget, name in (
            (self.automatic, "ear-hearing"),
            (self.speak, "microphone"),
            (self._commands, "playlist-music-outline"),
        ):
            widget.setIcon(icon(name))
        self._refresh()

    def _show_report(self, report: str) -> None:
        self._report = report
        self._refresh()

    def _refresh(self) -> None:
        voice, theme = self._voice, colours()
        self.automatic.setChecked(voice.automatic)
        self.speak.setChecked(voice.manual)
        self.speak.setText("Stop" if voice.manual else "Speak")
        self.state.setText(_STATES[voice.state])
        colour = {"listening": theme.good, "hearing": theme.accent, "fault": theme.bad}.get(voice.state, theme.muted)
        self.state.setStyleSheet(f"color: {colour}")
        self.outcome.setText(voice.message if voice.state == "fault" else self._report or voice.message or _HINT)
