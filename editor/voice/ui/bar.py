"""The strip under the text that shows what the microphone is doing."""

from collections.abc import Callable

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QFrame, QToolButton

from editor.ui.theme import colours, icon
from editor.ui.widgets import ElidedLabel, label, row, tool_button
from editor.voice.control.history import Outcome
from editor.voice.control.modes import Microphone, Mode
from editor.voice.link import State
from editor.voice.service import VoiceService
from editor.voice.ui.meter import LevelMeter

_STATES = {
    State.LOADING: "○ Loading",
    State.OFF: "○ Off",
    State.ENDED: "○ Off",
    State.STARTING: "◌ Starting",
    State.LISTENING: "● Listening",
    State.HEARING: "◉ Hearing",
    State.FAULT: "⚠ Problem",
}
_WRITING, _ASLEEP = "✎ Dictating", "☾ Asleep"


class VoiceBar(QFrame):
    def __init__(self, voice: VoiceService, run: Callable[[str], object]) -> None:
        super().__init__()
        self.setObjectName("strip")
        self.setAccessibleName("Voice bar")
        self._voice, self._controller = voice, voice.controller
        self._mode = self._controller.mode
        self._last: Outcome | None = None

        def control(text: str, name: str, command: str, *, checkable: bool = False) -> QToolButton:
            widget = tool_button(text, name, lambda: run(command), checkable=checkable)
            widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            return widget

        self.automatic = control("Auto detect", "Automatic voice detection (F9)", "toggle_listening", checkable=True)
        self.speak = control(
            "Speak", "Start or stop recording one command (F6, or hold F8)", "speak_command", checkable=True
        )
        self.dictate = control("Dictate", "Start or stop dictation (F2)", "dictate", checkable=True)
        self._commands = control("Commands", "Type, record and manage phrases", "voice_commands")
        self.state = label(scale=1.001, wrap=False)
        widths = map(self.state.fontMetrics().horizontalAdvance, [*_STATES.values(), _WRITING, _ASLEEP])
        self.state.setMinimumWidth(max(widths) + 4)
        self.working = label("Working…", muted=True, wrap=False)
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
            self.working,
            self._commands,
            margin=6,
        )
        layout.setSpacing(10)
        layout.setStretchFactor(self.outcome, 1)
        self.setLayout(layout)
        voice.changed.connect(self._refresh)
        voice.reported.connect(self._show_outcome)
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

    def _show_outcome(self, outcome: Outcome) -> None:
        self._last = outcome
        self._refresh()

    def _refresh(self) -> None:
        voice, modes, number = self._voice, self._controller.modes, self._controller.number.value
        if modes.current is not self._mode:  # what to do next now matters more than what was done
            self._mode, self._last = modes.current, None
        held = modes.microphone is Microphone.HELD
        self.automatic.setChecked(modes.automatic)
        self.speak.setChecked(held)
        self.speak.setText("Stop" if held else "Speak")
        self.dictate.setChecked(self._mode is Mode.WRITING)
        state, colour = self._state()
        self.state.setText(state)
        self.state.setStyleSheet(f"color: {colour}")
        self.number.setText(f"{number} …")
        self.number.setVisible(bool(number))
        self.working.setVisible(voice.working)
        self.outcome.setText(voice.message if voice.state is State.FAULT else str(self._last or self._hint()))

    def _state(self) -> tuple[str, str]:
        state, theme = self._voice.state, colours()
        if self._mode is Mode.ASLEEP and state is not State.FAULT:
            return _ASLEEP, theme.muted
        colour = {State.LISTENING: theme.good, State.HEARING: theme.accent, State.FAULT: theme.bad}
        return _WRITING if self._mode is Mode.WRITING and state.flowing else _STATES[state], colour.get(
            state, theme.muted
        )

    def _hint(self) -> str:
        if self._controller.modes.microphone is Microphone.CLOSED:
            return "Press F9 to listen, or hold F8 and speak."
        if not self._voice.state.flowing:
            return "Opening the microphone…"
        return {
            Mode.COMMANDS: "Say a command.",
            Mode.WRITING: "Speak. Say Stop to finish.",
            Mode.ASLEEP: "Say Wake to go on.",
        }.get(self._mode, "")
