"""The Voice Settings dialog, which edits both the profile's settings and the editor's voice preferences."""

from PyQt6.QtCore import pyqtSlot
from PyQt6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QScrollArea, QSpinBox, QWidget

from editor.preferences import Preferences
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.ui.dialogs import Panel
from editor.ui.widgets import STRETCH, ElidedLabel, label, resize_in_characters, row, spin_box
from editor.voice.service import VoiceService
from editor.voice.ui.microphone_check import MicrophoneBox
from editor.voice.ui.model_deletion import delete_speech_model
from editor.voice.ui.speech_models import FileAsker, apply_settings, choose_speech_model, model_title
from editor.voice.upgrade import ModelUpgrade
from voicecontrol import Settings

_USUAL_MATCHING = Settings().features, Settings().engine


def _number_box(name: str, key: str, settings: Settings, step: int) -> QSpinBox:
    allowed = Settings.allowed(key)
    assert isinstance(allowed, range)
    return spin_box(name, getattr(settings, key), allowed, step)


class VoiceSettings(Panel):
    def __init__(self, parent: QWidget, voice: VoiceService, preferences: Preferences, ask_for_file: FileAsker) -> None:
        self._voice, self._preferences, settings = voice, preferences, voice.recognizer.profile.settings()
        super().__init__(parent, tr("Voice Settings"))
        self._former = settings
        self._form = QFormLayout(page := QWidget())
        self.microphone = MicrophoneBox(voice)
        self.model = ElidedLabel(tr("The speech model in use"))
        choose = self.action(tr("Choose &Model…"), lambda: choose_speech_model(self, voice, ask_for_file))
        self.sensitivity = _number_box(tr("How readily it obeys"), "sensitivity", settings, 10)
        self.pause = _number_box(tr("Pause that ends a phrase"), "pause_ms", settings, 100)
        self.sleep = spin_box(tr("Go to sleep when idle for"), preferences.sleep_after_minutes, range(241))
        self.sensitivity.setSuffix(tr(" of 100"))
        self.pause.setSuffix(tr(" milliseconds"))
        self.sleep.setSuffix(tr(" minutes"))
        self.sleep.setSpecialValueText(tr("Never"))
        self._heading(tr("Listening"))
        for field in (self.microphone, self.sensitivity, self.pause, self.sleep):
            self._form.addRow(field.accessibleName(), field)
        self.built_in = self._switch(tr("Commands answer to their names"), settings.starter != "none")
        self.chains = self._switch(tr("Several commands in one breath"), settings.max_words > 1)
        self.only_mine = self._switch(tr("Only my voice (a convenience, not security)"), settings.only_my_voice)
        self.keep_confirmed = self._switch(
            tr("Learn from commands that I repeat or confirm"), preferences.keep_confirmed
        )
        self.only_active = self._switch(tr("Act only while an editor window is active"), preferences.only_when_active)
        self.sounds = self._switch(tr("Sounds for commands, sleep and wake"), preferences.sounds)
        self._heading(tr("Dictation"))
        self.written_forms = self._switch(
            tr("Write numbers, dates and addresses as they are typed: “$42”"), settings.written_forms
        )
        self.keep_fillers = self._switch(tr("Write “um” and “uh” when I say them"), settings.keep_fillers)
        self.keep_slips = self._switch(tr("Write my repeats and self-corrections too"), settings.keep_slips)
        self._form.addRow(tr("Speech model"), self.model)
        self._form.addRow("", row(choose, self.action(tr("&Delete Model…"), self._delete_model), STRETCH))
        self.advanced = self._switch(tr("Advanced"), (settings.features, settings.engine) != _USUAL_MATCHING)
        self.features = self._options(tr("How recorded phrases are analysed"), "features", settings.features)
        self.engine = self._options(tr("How they are compared"), "engine", settings.engine)
        for box in (self.features, self.engine):
            self._form.addRow(box.accessibleName(), box)
        self.advanced.toggled.connect(self._show_advanced)
        self._show_advanced()
        scroller = QScrollArea()
        scroller.setWidget(page)
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        scroller.setFocusPolicy(page.focusPolicy())
        self.arrange(scroller, self.notice)
        self.engine.currentTextChanged.connect(self._warn_of_shortage)
        self._warn_of_shortage()
        ModelUpgrade.of(voice).changed.connect(self.refresh)
        self.refresh()
        resize_in_characters(self, 96, 38)
        self.sensitivity.setFocus()

    @pyqtSlot()
    def refresh(self) -> None:
        name = model_title(self._voice.recognizer.profile.settings().dictation_model)
        waits = ModelUpgrade.of(self._voice).is_for_this_profile
        self.model.setText(tr("{model}, until the large one is ready").format(model=name) if waits else name)

    def _delete_model(self) -> None:
        self.notice.setText(delete_speech_model(self, self._voice, self._preferences.profiles_seen))

    def _heading(self, text: str) -> None:
        (heading := label(text, scale=1.15)).setContentsMargins(0, 12 * bool(self._form.rowCount()), 0, 2)
        self._form.addRow(heading)

    def _show_advanced(self) -> None:
        for box in (self.features, self.engine):
            self._form.setRowVisible(box, self.advanced.isChecked())

    def _switch(self, text: str, on: bool) -> QCheckBox:
        box = QCheckBox(text)
        box.setChecked(on)
        self._form.addRow(box)
        return box

    @staticmethod
    def _options(name: str, key: str, value: str) -> QComboBox:
        box = QComboBox()
        box.setAccessibleName(name)
        for option in Settings.allowed(key):
            box.addItem(str(option), option)
        box.setCurrentIndex(box.findData(value))
        return box

    def _warn_of_shortage(self) -> None:
        warning = self._voice.recognizer.engine_warning(self.engine.currentData())
        self.notice.setText(warning and f"⚠ {translated(warning)}")

    def _changes(self) -> dict[str, object]:
        chain_words = self._former.max_words if self._former.max_words > 1 else 4
        starter = self._former.starter if self._former.starter != "none" else "en"
        return {
            "sensitivity": self.sensitivity.value(),
            "pause_ms": self.pause.value(),
            "max_words": chain_words if self.chains.isChecked() else 1,
            "starter": starter if self.built_in.isChecked() else "none",
            "only_my_voice": self.only_mine.isChecked(),
            "written_forms": self.written_forms.isChecked(),
            "keep_fillers": self.keep_fillers.isChecked(),
            "keep_slips": self.keep_slips.isChecked(),
            "features": self.features.currentData(),
            "engine": self.engine.currentData(),
        }

    def accept(self) -> None:
        """Apply the settings. If a model or an optional package is unavailable, stay open and change nothing."""
        self.attempt(self._apply)

    def _apply(self) -> None:
        former = self._former.as_text()
        changes = {key: value for key, value in self._changes().items() if str(value).lower() != former[key]}
        apply_settings(self, self._voice, changes)
        preferences = self._preferences
        preferences.sleep_after_minutes, preferences.sounds = self.sleep.value(), self.sounds.isChecked()
        preferences.only_when_active = self.only_active.isChecked()
        preferences.keep_confirmed = self.keep_confirmed.isChecked()
        self._voice.controller.stay_awake()
        super().accept()
