"""The strip under the text that shows what the microphone is doing."""

from collections.abc import Callable

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QFrame, QToolButton

from editor.ui.theme import colours, icon
from editor.ui.widgets import ElidedLabel, label, row, tool_button
from editor.voice.grammar import Grammar
from editor.voice.meter import LevelMeter
from editor.voice.service import VoiceService

_STATES = {
    "loading": "○ Loading",
    "off": "○ Off",
    "ended": "○ Off",
    "starting": "◌ Starting",
    "listening": "● Listening",
    "hearing": "◉ Hearing",
    "dictating": "✎ Dictating",
    "fault": "⚠ Problem",
    "asleep": "☾ Asleep",
}
_HINT = "Press F9 to listen, or hold F8 and speak."


class VoiceBar(QFrame):
    def __init__(self, voice: VoiceService, grammar: Grammar, run: Callable[[str], object]) -> None:
        super().__init__()
        self.setObjectName("strip")
        self.setAccessibleName("Voice bar")
        self._voice, self._grammar, self._report = voice, grammar, ""

        def control(text: str, name: str, command: str, *, checkable: bool = False) -> QToolButton:
            widget = tool_button(text, name, lambda: run(command), checkable=checkable)
            widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            return widget

        self.automatic = control("Auto detect", "Automatic voice detection (F9)", "toggle_listening", checkable=True)
        self.speak = control(
            "Speak", "Start or stop recording one command (F6, or hold F8)", "speak_command", checkable=True
        )
        self.dictate = control("Dictate", "Start or stop dictation (F2)", "dictate", checkable=True)
        self._commands = control("Commands", "Record and manage voice commands", "voice_commands")
        self.state = label(scale=1.001, wrap=False)
        self.state.setMinimumWidth(max(map(self.state.fontMetrics().horizontalAdvance, _STATES.values())) + 4)
        self.number = label(scale=1.001, wrap=False)
        self.number.setAccessibleDescription("The number that is waiting")
        self.outcome = ElidedLabel("The last thing heard")
        layout = row(
            self.automatic,
            self.speak,
            self.dictate,
            LevelMeter(voice),
            self.state,
            self.number,
            self.outcome,
            self._commands,
            margin=6,
        )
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
            (self.dictate, "microphone-message"),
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
        state = "asleep" if voice.asleep and voice.state != "fault" else voice.state
        self.dictate.setChecked(voice.dictating)
        self.state.setText(_STATES["dictating" if voice.dictating and state in ("listening", "hearing") else state])
        self.number.setText(f"{self._grammar.number} …")
        self.number.setVisible(bool(self._grammar.number))
        colour = {"listening": theme.good, "hearing": theme.accent, "fault": theme.bad}.get(state, theme.muted)
        self.state.setStyleSheet(f"color: {colour}")
        self.outcome.setText(voice.message if voice.state == "fault" else self._report or voice.message or _HINT)
