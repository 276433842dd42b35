"""The first two minutes: choose a microphone, and teach the essential commands."""

from contextlib import suppress

from PyQt6.QtWidgets import QStackedWidget, QWidget

from editor.context import Context
from editor.errors import CancelledError
from editor.ui.dialogs import Dialog
from editor.ui.widgets import STRETCH, button, column, label, resize_in_characters, row
from editor.voice.meter import LevelMeter
from editor.voice.microphone_box import MicrophoneBox
from editor.voice.models import made_ready
from editor.voice.recorder import TAKES, Recorder
from editor.wording import counted

ESSENTIALS = ("undo", "newline", "delete_word", "delete_line", "select_line", "copy", "paste", "save_file")
_QUICK_START = (
    "Quick Start needs no recording: every command answers to its English name, such as “select all”. "
    "Phrases that you record later take over, and are obeyed more surely."
)
_WELCOME = (
    f"Start Recording takes two minutes: "
    f"you say a phrase of your own for each of {len(ESSENTIALS)} actions, {TAKES} times. "
    "Any language and any way of speaking will do, as long as you say it the same way each time. "
    "Two or three syllables work best. Your recordings stay on this computer."
)


class FirstRun(Dialog):
    def __init__(self, context: Context) -> None:
        self._context = context
        self._voice = voice = context.app.voice
        self._profile = voice.recognizer.profile
        super().__init__(context.window, "Set Up Voice")
        self.recorder = Recorder(voice, context.app.name_of)
        self.status, self._summary = label(muted=True), label()
        microphone = MicrophoneBox(voice)
        choice = row(label("Microphone", wrap=False), microphone, button("&Look Again", microphone.search))
        choice.setStretchFactor(microphone, 1)
        welcome, farewell = QWidget(), QWidget()
        welcome.setLayout(
            column(
                label("Teach the editor your voice", scale=1.6),
                label(_WELCOME),
                label(_QUICK_START),
                STRETCH,
                choice,
                LevelMeter(voice),
                self.status,
                STRETCH,
            )
        )
        farewell.setLayout(column(label("Ready", scale=1.6), self._summary, STRETCH))
        self._pages = QStackedWidget()
        for page in (welcome, self.recorder, farewell):
            self._pages.addWidget(page)
        self.quick_button = button("&Quick Start in English", self._start_quickly)
        self.arrange(self._pages, accept="Start Recording", cancel="Skip for Now", extra=[self.quick_button])
        self.accept_button.setFocus()
        resize_in_characters(self, 92, 26)
        self.recorder.finished.connect(self._conclude)
        self.recorder.abandoned.connect(self.reject)
        voice.changed.connect(self._show_status)

    def run(self) -> None:
        try:
            with self._voice.borrowed("takes"):
                super().run()
        finally:
            self.recorder.stop()
            self._voice.refresh()
        self._voice.set_automatic(bool(self._profile.commands()) or self._profile.settings().uses_starter)

    def _show_status(self) -> None:
        state, message = self._voice.state, self._voice.message
        flowing = state in ("listening", "hearing")
        self.status.setText(
            f"⚠ {message}"
            if state == "fault"
            else "Say something: the bars should move."
            if flowing
            else "Opening the microphone…"
        )

    def accept(self) -> None:
        if self._pages.currentIndex() == 0:
            taught = self._profile.commands()
            self._pages.setCurrentWidget(self.recorder)
            self.accept_button.hide()
            self.quick_button.hide()
            self.recorder.start([command for command in ESSENTIALS if taught.get(command, 0) < TAKES])
        elif self._pages.currentWidget() is not self.recorder:
            super().accept()

    def _start_quickly(self) -> None:
        with suppress(CancelledError):
            self._voice.configure(made_ready(self, self._context, {"starter": "en"}))
            self.quick_button.hide()
            self._take_leave("Say any command as the menus name it, such as “new line”, “undo” or “what can I say”.")

    def _conclude(self) -> None:
        known = counted(len(self._profile.commands()), "command")
        self._take_leave(f"The editor knows {known}. Say one at any time, even while you type.")

    def _take_leave(self, outcome: str) -> None:
        lines = [
            outcome,
            "F9 turns listening on and off. Commands, at the bottom right, teaches it more.",
            *(f"⚠ {warning}" for warning in list(dict.fromkeys(self.recorder.warnings.values()))[:4]),
        ]
        self._summary.setText("\n\n".join(lines))
        self._pages.setCurrentIndex(2)
        self.accept_button.setText("Start Listening")
        self.accept_button.show()
        self.accept_button.setFocus()
