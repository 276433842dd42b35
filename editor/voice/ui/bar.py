"""The strip under the text that shows the mode, what was heard and what was done."""

from collections.abc import Callable

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QResizeEvent
from PyQt6.QtWidgets import QFrame, QWidget

from editor.translation.wording import later, shortened, tr
from editor.ui.announcing import announce
from editor.ui.widgets import STRETCH, Switch, TwoLineLabel, column, label, row
from editor.voice.control.history import Outcome, in_quotes
from editor.voice.control.modes import MicrophoneUse, VoiceMode
from editor.voice.service import VoiceService
from editor.voice.ui.indication import indication
from editor.voice.ui.microphone_button import MicrophoneButton
from voicecontrol import State

# Each mode's hints, with the commands that they name. The first whose commands can all be heard is shown.
_HINTS: dict[VoiceMode, dict[tuple[str, ...], str]] = {
    VoiceMode.COMMANDS: {
        ("dictate", "what_can_i_say"): later("Say Dictate to write, or What Can I Say."),
        ("what_can_i_say",): later("Say a command, or What Can I Say."),
        (): later("Say one of your own phrases. Ctrl+Shift+M lists them."),
    },
    VoiceMode.WRITING: {(): later("Speak. Say Stop to finish.")},
    VoiceMode.SPELLING: {
        ("dictate", "stop"): later("Say letters, digits and marks. Say Dictate or Stop to finish."),
        ("stop",): later("Say letters, digits and marks. Say Stop to finish."),
        (): later("Say letters, digits and marks."),
    },
    VoiceMode.ASLEEP: {("wake",): later("Say Wake to go on."), (): later("Press F9 twice to go on.")},
}
_MOST_CHARACTERS = 700  # more than can be said in one phrase
_SHARE_FOR_HEARD = 0.3


class VoiceBar(QFrame):
    def __init__(self, voice: VoiceService, run: Callable[[str], object], status: QWidget) -> None:
        super().__init__()
        self.setObjectName("strip")
        self.setAccessibleName(tr("Voice bar"))
        self._voice, self._controller = voice, voice.controller
        self._last: Outcome | None = None
        self._announced = self._colour = ""
        self.microphone = MicrophoneButton(voice, run)
        self.automatic = Switch(tr("Always listen"))
        self.automatic.setAccessibleName(tr("Automatic voice detection (F9)"))
        self.automatic.setToolTip(self.automatic.accessibleName())
        self.automatic.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.automatic.clicked.connect(lambda: run("toggle_listening"))
        self.state = label(scale=1.25, wrap=False)
        self.hearing = label(tr("Hearing…"), muted=True, wrap=False)
        self.working = label(tr("Working…"), muted=True, wrap=False)
        self.number = label(scale=1.25, wrap=False)
        self.number.setAccessibleDescription(tr("The number that is waiting"))
        self.heard, self.outcome = TwoLineLabel(tr("What was heard")), TwoLineLabel(tr("What was done"))
        self.heard.setObjectName("muted")
        self.left_out = TwoLineLabel(tr("What was left out"))
        self.left_out.setObjectName("muted")
        self.left_out.setStyleSheet("text-decoration: line-through")
        heading = row(self.state, self.number, self.hearing, self.working, status, self.automatic)
        report = row(self.heard, self.left_out, self.outcome)
        for line, widest in ((heading, status), (report, self.outcome)):
            line.setSpacing(14)
            line.setStretchFactor(widest, 1)
        (lines := column(STRETCH, heading, report, STRETCH)).setSpacing(0)
        (layout := row(self.microphone, lines)).setContentsMargins(10, 4, 16, 3)
        layout.setSpacing(10)
        self.setLayout(layout)
        voice.changed.connect(self._refresh)
        voice.mode_changed.connect(self._forget_outcome)
        voice.reported.connect(self._show_outcome)
        self._refresh()

    def load_icons(self) -> None:
        self.microphone.has_icons = True
        self._refresh()

    def _forget_outcome(self) -> None:
        """Drop the last outcome when the mode changes, so that the new mode's hint is shown in its place."""
        self._last = None

    def _show_outcome(self, outcome: Outcome) -> None:
        self._last = outcome
        left_out = " " + tr("Left out: {words}").format(words=outcome.left_out) if outcome.left_out else ""
        announce(self, shortened(f"{outcome}{left_out}", _MOST_CHARACTERS))
        self._refresh()

    def _refresh(self) -> None:
        voice, modes, number = self._voice, self._controller.modes, self._controller.number.value
        self.automatic.setChecked(modes.automatic)
        self.microphone.refresh()
        shown = indication(voice)
        self.state.setText(shown.name)
        self._announce_change(shown.name)
        if shown.colour != self._colour:
            self._colour = shown.colour
            self.state.setStyleSheet(f"color: {shown.colour}")
        self.number.setText(f"{number} …")
        self.number.setVisible(bool(number))
        self.hearing.setVisible(voice.state is State.HEARING and not voice.working)
        self.working.setVisible(voice.working)
        last = None if voice.state is State.FAULT or voice.output.sounding else self._last
        done = voice.message if voice.state is State.FAULT else str(last or self._hint())
        self.outcome.setText(shortened(done, _MOST_CHARACTERS))
        news = last and last.heard and last.heard not in last.message and not last.left_out
        self.left_out.setText(shortened(last.left_out, _MOST_CHARACTERS) if last else "")
        self.left_out.setVisible(bool(self.left_out.text()))
        self.heard.setText(in_quotes(shortened(last.heard, _MOST_CHARACTERS)) if last and news else "")
        self.heard.setVisible(bool(news))
        self._fit_heard()

    def _announce_change(self, name: str) -> None:
        """Announce a new state to screen readers, except a transient one or the one in which the editor starts."""
        if self._voice.loading or self._voice.state is State.STARTING:
            return
        news = f"{name}: {self._voice.message}" if self._voice.state is State.FAULT else name
        if news != self._announced and (self._announced or self._voice.state is not State.OFF):
            announce(self, news)
        self._announced = news

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self._fit_heard()

    def _fit_heard(self) -> None:
        for words in (self.heard, self.left_out):
            wanted = words.fontMetrics().horizontalAdvance(words.text()) + 2
            words.setFixedWidth(min(wanted, round(self.width() * _SHARE_FOR_HEARD)))

    def _hint(self) -> str:
        if (output := self._voice.output).sounding:
            hears_stop = self._voice.state.flowing and (self._controller.has_model or self._can_say("stop"))
            how = tr("Say Stop, or press any key.") if hears_stop else tr("Press any key to stop.")
            return f"♪ {output.activity}. {how}"
        if self._controller.modes.microphone is MicrophoneUse.CLOSED:
            return tr("Click the microphone to speak, or press F9 to listen all the time.")
        if not self._voice.state.flowing:
            return tr("Opening the microphone…")
        if self._controller.mode is VoiceMode.COMMANDS and not self._controller.hears_anything:
            return tr("No command can be heard yet. Choose Set Up Voice.")
        hints = _HINTS.get(self._controller.mode, {})
        return next((tr(hint) for commands, hint in hints.items() if all(map(self._can_say, commands))), "")

    def _can_say(self, command: str) -> bool:
        return self._controller.can_hear(command) and (command != "dictate" or self._controller.has_model)
