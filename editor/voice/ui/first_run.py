"""The Set Up Voice dialog: the user chooses a microphone, then downloads the speech model or records phrases."""

from PyQt6.QtWidgets import QCheckBox, QFormLayout, QFrame, QLayout, QStackedWidget, QWidget

from editor.support.background import in_background
from editor.translation.wording import later, number, plural, tr
from editor.ui.announcing import announce
from editor.ui.dialogs import Panel
from editor.ui.widgets import STRETCH, button, column, label, resize_in_characters, row
from editor.voice.control.modes import MicrophoneUse, VoiceMode
from editor.voice.service import VoiceService
from editor.voice.ui.microphone_check import MicrophoneCheck
from editor.voice.ui.recorder import TAKES, Recorder, weakness_warning
from editor.voice.ui.speech_models import (
    IN_BACKGROUND,
    LARGE_MERIT,
    PRIVACY,
    lacks_large_model,
    prepare,
    start_with,
    suits_large_model,
)
from editor.voice.upgrade import ModelUpgrade, large_model

ESSENTIALS = (
    "undo",
    "newline",
    "delete_word",
    "delete_line",
    "select_line",
    "copy",
    "paste",
    "save_file",
    "confirm",
    "cancel",
)
_MORE_TAKES = 2
_MOST_WARNINGS = 4
_BUILT_IN = later(
    "Dictate, and revise in plain English, such as “delete last sentence”. Every command answers to its name."
)
_WITHOUT_MODEL = {
    later("“select line”"): later("Or another command, as the menus name it"),
    later("“sleep”"): later("Ignores all that it hears, until you say “wake”"),
}
_WITH_MODEL = {
    later("“dictate”"): later("Writes what you say, until you say “stop”"),
    later("“replace Tuesday with Friday”"): later("Changes any words that you can see"),
    later("“scratch that”"): later("Removes the last phrase"),
    later("“start practice”"): later("Teaches the rest in five minutes"),
    later("“go to sleep”"): later("Ignores all that it hears, until you say “wake up”"),
}
_ALWAYS = {later("“what can I say”"): later("Lists what would work now")}
_KEYS = {
    "F9": later("Turns listening on and off"),
    "F2": later("Starts and stops dictation"),
    later("Ctrl+Shift+M"): later("Gives any command a phrase of your own"),
}


def _card(title: str, *content: QWidget | QLayout | None) -> QFrame:
    card = QFrame()
    card.setObjectName("card")
    card.setLayout(layout := column(label(title, scale=1.3), *content, margin=16))
    layout.setSpacing(10)
    return card


class FirstRun(Panel):
    def __init__(self, parent: QWidget, voice: VoiceService) -> None:
        self._voice, self._profile = voice, voice.recognizer.profile
        missing = voice.recognizer.missing_model(speech=True)
        self._first_model = missing and (missing.beside or missing)  # the large model follows in the background
        self._first_megabytes = self._first_model.missing_megabytes() if self._first_model else 0
        super().__init__(parent, tr("Set Up Voice"))
        self.large = self._large_model_box(named=missing == large_model())
        self.recorder = Recorder(voice)
        self.check, self._summary = MicrophoneCheck(voice), label()
        self.known, self._cautions, self.weakness = label(scale=1.15), label(), label()
        self.known.setContentsMargins(0, 8, 0, 8)
        self._warnings: list[str] = []
        self._weak: list[str] = []
        self._welcome, self._farewell, self._pages = QWidget(), QWidget(), QStackedWidget()
        self._tips = QFormLayout()
        self._tips.setHorizontalSpacing(24)
        self._tips.setContentsMargins(0, 12, 0, 0)
        for page in (self._welcome, self.recorder, self._farewell):
            self._pages.addWidget(page)
        self._record_button = button(tr("&Record My Own"), self._record)
        self._without_button = self.action(tr("Go &Without"), self._use_built_in_phrases)
        self._practice_button = button(tr("&Practise First"), self._practise)
        self.command_buttons["practice_document"] = self._practice_button
        self._more_button = button(tr("Record &More Takes"), self._record_more)
        self.wants_practice = False
        self._finish_button = button(tr("Start Listening"), self.accept)
        self.arrange(self._pages, cancel=tr("Skip for Now"))
        self.cancel_button.setAutoDefault(False)
        self._farewell.setLayout(
            column(
                *(label(tr("Ready"), scale=1.6), self._summary, self.known, self._cautions, self.weakness),
                *(row(self._more_button, STRETCH), self._tips, STRETCH),
                row(STRETCH, self._practice_button, self._finish_button),
            )
        )
        self._lay_out_welcome()
        self._name_start_button()
        for each in (self._without_button, self._practice_button, self._more_button, self.known, self.weakness):
            each.hide()
        self.accept_button.setFocus()
        resize_in_characters(self, 112, 30)
        self.recorder.finished.connect(self._conclude)
        self.recorder.abandoned.connect(self.reject)

    def _large_model_box(self, *, named: bool) -> QCheckBox | None:
        if not (lacks_large_model(self._voice) and (named or suits_large_model(self._voice))):
            return None
        if megabytes := self._large_megabytes:
            text = tr("Also get the large &model ({megabytes} MB, recommended)")
        else:
            text = tr("Use the large &model (recommended)")
        box = QCheckBox(text.format(megabytes=number(megabytes)))
        box.setChecked(True)
        box.toggled.connect(self._name_start_button)
        return box

    @property
    def _large_megabytes(self) -> int:
        """The large model's download size. It includes the small model that it needs, unless that is fetched first."""
        large = large_model()
        return large.missing_megabytes() - (self._first_megabytes if self._first_model == large.beside else 0)

    @property
    def _wants_large(self) -> bool:
        return self.large is not None and self.large.isChecked()

    def _name_start_button(self) -> None:
        downloads = self._first_megabytes or (self._wants_large and self._large_megabytes)
        self.accept_button.setText(tr("Download and Start") if downloads else tr("Start"))
        self.accept_button.setAccessibleName(self.accept_button.text())

    def _lay_out_welcome(self) -> None:
        built_in = [tr(_BUILT_IN)]
        if self._first_megabytes:
            built_in += [
                tr("This needs a speech model of {megabytes} MB.").format(megabytes=number(self._first_megabytes)),
                tr(PRIVACY),
            ]
        own = tr(
            "Say a phrase of your own for each of {actions} actions, {takes} times. It takes three minutes, and "
            "no download. Any language and any way of speaking will do, as long as you say it the same way each time."
        ).format(actions=len(ESSENTIALS), takes=TAKES)
        large = [self.large, label(f"{tr(LARGE_MERIT)} {tr(IN_BACKGROUND)}", muted=True)] if self.large else []
        buttons = row(self.accept_button, self._without_button, STRETCH)
        cards = row(
            _card(tr("Start speaking at once"), label(" ".join(built_in)), *large, STRETCH, buttons),
            _card(tr("Record your own phrases"), label(own), STRETCH, row(self._record_button, STRETCH)),
        )
        layout = column(label(tr("How would you like to begin?"), scale=1.6), cards, self.check, self.notice)
        layout.setStretchFactor(cards, 1)
        for index in range(cards.count()):
            cards.setStretch(index, 1)
        for each in (cards, layout):
            each.setSpacing(14)
        self._welcome.setLayout(layout)

    def run(self) -> None:
        modes = self._voice.controller.modes
        # This opens the microphone for the meter. If it is open already, the user may need to answer by voice.
        if modes.microphone is MicrophoneUse.CLOSED and not self._voice.scripted:
            modes.enter(VoiceMode.TEACHING)
        try:
            super().run()
            modes.set_automatic(self._knows_commands)
        finally:
            self.recorder.stop()
            modes.leave(VoiceMode.TEACHING)
            self._voice.refresh()

    @property
    def _knows_commands(self) -> bool:
        return bool(self._profile.commands()) or self._profile.settings().starter != "none"

    def accept(self) -> None:
        if self._pages.currentWidget() is self._welcome:
            self.attempt(self._fetch_and_start)
        elif self._pages.currentWidget() is self._farewell:
            super().accept()

    def _fetch_and_start(self) -> None:
        try:
            if self._first_model:
                start_with(self, self._voice, self._first_model)
            else:
                prepare(self, self._voice)
        except Exception:
            self._without_button.show()
            self.notice.setText(tr("Without the model, commands still answer to their names, but much less surely."))
            raise
        if self.large:
            ModelUpgrade.of(self._voice).offered.emit()
        if self._wants_large and lacks_large_model(self._voice):
            ModelUpgrade.of(self._voice).start()
        self._use_built_in_phrases()

    def _practise(self) -> None:
        self.wants_practice = True
        self.accept()

    def _use_built_in_phrases(self) -> None:
        self._voice.configure({"starter": "en"})
        has_model = not self._voice.recognizer.missing_model(speech=True)
        self._practice_button.setVisible(has_model)
        self._show_last_page(
            tr("Say “confirm” to begin, then try these."),
            (_WITH_MODEL if has_model else _WITHOUT_MODEL) | _ALWAYS | _KEYS,
        )

    def _record(self) -> None:
        taught = self._profile.commands()
        self._start_recorder([command for command in ESSENTIALS if taught.get(command, 0) < TAKES], TAKES)

    def _record_more(self) -> None:
        self._start_recorder(self._weak, _MORE_TAKES)

    def _start_recorder(self, commands: list[str], takes: int) -> None:
        self._voice.controller.modes.enter(VoiceMode.TEACHING)
        self._turn_to(self.recorder)
        self.recorder.start(commands, takes)

    def _conclude(self) -> None:
        recognizer, taught = self._voice.recognizer, self._profile.commands()
        known = [command for command in ESSENTIALS if command in taught]
        outcome = plural(
            len(taught),
            "The editor knows {n} command. Say Confirm to begin, and then any of them, even while you type.",
            "The editor knows {n} commands. Say Confirm to begin, and then any of them, even while you type.",
        )
        if "confirm" not in taught:
            outcome = plural(len(taught), "The editor knows {n} command.", "The editor knows {n} commands.")
        self.known.setText("  ·  ".join(self._voice.registry.name_of(each).replace(" ", "\xa0") for each in known))
        self.known.setVisible(bool(known))
        self._warnings += self.recorder.warnings.values()
        self._show_weak([])
        self._show_last_page(outcome, _KEYS)
        in_background(self, lambda: recognizer.weak_over_typing(known), self._show_weak)

    def _show_weak(self, commands: list[str]) -> None:
        self._weak = commands
        self.weakness.setText(weakness_warning(self._voice, commands) if commands else "")
        for each in (self.weakness, self._more_button):
            each.setVisible(bool(commands))
        if commands:
            announce(self.weakness, self.weakness.text())

    def _show_last_page(self, outcome: str, tips: dict[str, str]) -> None:
        self._voice.refresh()
        self._voice.controller.modes.set_automatic(self._knows_commands)  # so that this page can be left by voice
        self._voice.controller.modes.leave(VoiceMode.TEACHING)
        warnings = list(dict.fromkeys(self._warnings))[:_MOST_WARNINGS]
        self._summary.setText(outcome)
        self._cautions.setText("\n".join(f"⚠ {warning}" for warning in warnings))
        self._cautions.setVisible(bool(warnings))
        while self._tips.rowCount():
            self._tips.removeRow(0)
        for cue, effect in tips.items():
            self._tips.addRow(label(tr(cue), scale=1.001, wrap=False), label(tr(effect)))
        self._turn_to(self._farewell)
        self._finish_button.setDefault(True)
        self._finish_button.setFocus()

    def _turn_to(self, page: QWidget) -> None:
        self._pages.setCurrentWidget(page)
        page.setFocus()  # or a button would get the keyboard, and look like the thing to press
        self.cancel_button.setVisible(page is not self._farewell)
