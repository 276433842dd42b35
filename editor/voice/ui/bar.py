"""The strip under the text that shows the mode, what was heard and what was done."""

from collections.abc import Callable

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QResizeEvent
from PyQt6.QtWidgets import QFrame, QToolButton

from editor.ui.announcing import announce
from editor.ui.theme import colours, icon
from editor.ui.widgets import STRETCH, WrappedLabel, column, label, row, tool_button
from editor.voice.control.history import Outcome, in_quotes
from editor.voice.control.modes import Microphone, Mode
from editor.voice.link import State
from editor.voice.service import VoiceService
from editor.voice.ui.meter import LevelMeter
from editor.wording import later, shortened, tr

_STATES = {
    State.LOADING: later("○ Loading"),
    State.OFF: later("○ Off"),
    State.ENDED: later("○ Off"),
    State.STARTING: later("◌ Starting"),
    State.FAULT: later("⚠ Problem"),
}
_MODES = {
    Mode.COMMANDS: later("● Commands"),
    Mode.WRITING: later("✎ Writing"),
    Mode.SPELLING: later("✎ Spelling"),
    Mode.ASLEEP: later("☾ Asleep"),
    Mode.TEACHING: later("● Teaching"),
    Mode.READING: later("● Teaching"),
    Mode.TRYING: later("● Trying out"),
}
_HINTS = {
    Mode.COMMANDS: later("Say a command, or Dictate to write."),
    Mode.WRITING: later("Speak. Say Stop to finish."),
    Mode.SPELLING: later("Say letters, digits and marks. Say Dictate or Stop to finish."),
    Mode.ASLEEP: later("Say Wake to go on."),
}
_MOST_CHARACTERS = 700  # more than can be said in one phrase
_SHARE_FOR_HEARD = 0.45


class VoiceBar(QFrame):
    def __init__(self, voice: VoiceService, run: Callable[[str], object]) -> None:
        super().__init__()
        self.setObjectName("strip")
        self.setAccessibleName(tr("Voice bar"))
        self._voice, self._controller = voice, voice.controller
        self._mode = self._controller.mode
        self._last: Outcome | None = None
        self._announced = ""

        def control(text: str, name: str, command: str, *, checkable: bool = False) -> QToolButton:
            widget = tool_button(text, name, lambda: run(command), checkable=checkable)
            widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            return widget

        self.automatic = control(
            tr("Auto detect"), tr("Automatic voice detection (F9)"), "toggle_listening", checkable=True
        )
        self.speak = control(
            tr("Speak"), tr("Start or stop recording one command (F6, or hold F8)"), "speak_command", checkable=True
        )
        self.dictate = control(tr("Dictate"), tr("Start or stop dictation (F2)"), "dictate", checkable=True)
        self._commands = control(tr("Phrases"), tr("Type, record and manage phrases"), "voice_commands")
        self._help = control(tr("What Can I Say"), tr("List what would work now"), "what_can_i_say")
        self.state = label(scale=1.001, wrap=False)
        widths = map(self.state.fontMetrics().horizontalAdvance, map(tr, [*_STATES.values(), *_MODES.values()]))
        self.state.setMinimumWidth(max(widths) + 4)
        self.hearing = label(tr("Hearing…"), muted=True, wrap=False)
        self.working = label(tr("Working…"), muted=True, wrap=False)
        self.number = label(scale=1.001, wrap=False)
        self.number.setAccessibleDescription(tr("The number that is waiting"))
        self.heard, self.outcome = WrappedLabel(tr("What was heard")), WrappedLabel(tr("What was done"))
        self.heard.setObjectName("muted")
        controls = row(
            self.automatic,
            self.speak,
            self.dictate,
            LevelMeter(voice),
            self.state,
            self.number,
            self.hearing,
            self.working,
            STRETCH,
            self._help,
            self._commands,
        )
        controls.setSpacing(10)
        report = row(self.heard, self.outcome)
        report.setContentsMargins(6, 2, 6, 0)
        report.setSpacing(14)
        report.setStretchFactor(self.outcome, 1)
        self.setLayout(column(report, controls, margin=6))
        voice.changed.connect(self._refresh)
        voice.reported.connect(self._show_outcome)
        self._refresh()

    def load_icons(self) -> None:
        for widget, name in (
            (self.automatic, "ear-hearing"),
            (self.speak, "microphone"),
            (self.dictate, "microphone-message"),
            (self._help, "comment-question-outline"),
            (self._commands, "playlist-music-outline"),
        ):
            widget.setIcon(icon(name))
        self._refresh()

    def _show_outcome(self, outcome: Outcome) -> None:
        self._last = outcome
        announce(self, shortened(str(outcome), _MOST_CHARACTERS))
        self._refresh()

    def _refresh(self) -> None:
        voice, modes, number = self._voice, self._controller.modes, self._controller.number.value
        if modes.current is not self._mode:  # what to do next now matters more than what was done
            self._mode, self._last = modes.current, None
        held = modes.microphone is Microphone.HELD
        self.automatic.setChecked(modes.automatic)
        self.speak.setChecked(held)
        self.speak.setText(tr("Stop") if held else tr("Speak"))
        self.dictate.setChecked(self._mode is Mode.WRITING)
        state, colour = self._state()
        self.state.setText(state)
        self._announce_change(state)
        self.state.setStyleSheet(f"color: {colour}")
        self.number.setText(f"{number} …")
        self.number.setVisible(bool(number))
        self.hearing.setVisible(voice.state is State.HEARING and not voice.working)
        self.working.setVisible(voice.working)
        last = None if voice.state is State.FAULT or voice.output.sounding else self._last
        done = voice.message if voice.state is State.FAULT else str(last or self._hint())
        self.outcome.setText(shortened(done, _MOST_CHARACTERS))
        news = last and last.heard and last.heard not in last.message
        self.heard.setText(in_quotes(shortened(last.heard, _MOST_CHARACTERS)) if last and news else "")
        self.heard.setVisible(bool(news))
        self._fit_heard()

    def _announce_change(self, state: str) -> None:
        """States that pass by themselves are left out, and so is the one in which the editor starts."""
        if self._voice.state in (State.LOADING, State.STARTING):
            return
        name = state.partition(" ")[2]  # without its sign
        news = f"{name}: {self._voice.message}" if self._voice.state is State.FAULT else name
        if news != self._announced and (self._announced or self._voice.state is not State.OFF):
            announce(self, news)
        self._announced = news

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self._fit_heard()

    def _fit_heard(self) -> None:
        wanted = self.heard.fontMetrics().horizontalAdvance(self.heard.text()) + 2
        self.heard.setFixedWidth(min(wanted, round(self.width() * _SHARE_FOR_HEARD)))

    def _state(self) -> tuple[str, str]:
        state, theme = self._voice.state, colours()
        if self._mode is Mode.ASLEEP and state is not State.FAULT:
            return tr(_MODES[self._mode]), theme.muted
        if state.flowing or (self._voice.scripted and state is State.OFF):
            return tr(_MODES[self._mode]), theme.good if self._mode is Mode.COMMANDS else theme.accent
        return tr(_STATES[state]), theme.bad if state is State.FAULT else theme.muted

    def _hint(self) -> str:
        if (output := self._voice.output).sounding:
            how = tr("Say Stop, or press any key.") if self._voice.state.flowing else tr("Press any key to stop.")
            return f"♪ {output.activity}. {how}"
        if self._controller.modes.microphone is Microphone.CLOSED:
            return tr("Press F9 to listen, or hold F8 and speak.")
        if not self._voice.state.flowing:
            return tr("Opening the microphone…")
        return tr(_HINTS[self._mode]) if self._mode in _HINTS else ""
