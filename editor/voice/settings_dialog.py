"""Voice settings: the profile's, and the editor's own."""

from PyQt6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QScrollArea, QWidget

from editor.context import Context
from editor.ui.dialogs import Panel
from editor.ui.widgets import resize_in_characters, spin_box
from editor.voice.microphone_box import MicrophoneBox
from editor.voice.models import choose_dictation_model, made_ready
from voicecontrol.engines import shortage
from voicecontrol.settings import FIELDS


class VoiceSettings(Panel):
    def __init__(self, context: Context) -> None:
        self._context, self._app = context, context.app
        settings, preferences = context.app.voice.recognizer.profile.settings(), context.app.preferences
        super().__init__(context.window, "Voice Settings")
        self._former = settings
        self._form = QFormLayout(page := QWidget())
        self.microphone = MicrophoneBox(context.app.voice)
        self.sensitivity = spin_box(
            "Sensitivity (higher obeys more readily)",
            settings.sensitivity,
            FIELDS["sensitivity"].metadata["allowed"],
            10,
        )
        self.pause = spin_box(
            "Pause that ends a phrase (ms)", settings.pause_ms, FIELDS["pause_ms"].metadata["allowed"], 100
        )
        self.sleep = spin_box("Sleep after idle minutes (0 for never)", preferences.sleep_after_minutes, range(241))
        self.features, self.engine = (
            self._options("features", settings.features),
            self._options("engine", settings.engine),
        )
        for field in (self.microphone, self.sensitivity, self.pause, self.sleep):
            self._form.addRow(field.accessibleName(), field)
        self.starter = self._switch("Commands without takes answer to their English names", settings.starter != "none")
        self.chains = self._switch("Several commands in one breath", settings.max_words > 1)
        self.only_mine = self._switch("Only my voice (a convenience, not security)", settings.only_my_voice)
        self.only_active = self._switch("Act only while an editor window is active", preferences.only_when_active)
        self.sounds = self._switch("Sounds for commands, sleep and wake", preferences.sounds)
        for box in (self.features, self.engine):
            self._form.addRow(box.accessibleName(), box)
        self._form.addRow("Dictation", self.action("Choose &Model…", lambda: choose_dictation_model(self, context)))
        scroller = QScrollArea()
        scroller.setWidget(page)
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        scroller.setFocusPolicy(page.focusPolicy())
        self.arrange(scroller, self.notice)
        self.engine.currentTextChanged.connect(self._warn_of_shortage)
        self._warn_of_shortage()
        resize_in_characters(self, 92, 35)
        self.sensitivity.setFocus()

    def _switch(self, text: str, on: bool) -> QCheckBox:
        box = QCheckBox(text)
        box.setChecked(on)
        self._form.addRow(box)
        return box

    @staticmethod
    def _options(key: str, value: str) -> QComboBox:
        box = QComboBox()
        box.setAccessibleName(key.capitalize())
        box.addItems(FIELDS[key].metadata["allowed"])
        box.setCurrentText(value)
        return box

    def _warn_of_shortage(self) -> None:
        warning = shortage(self.engine.currentText(), self._app.voice.recognizer.profile.commands())
        self.notice.setText(warning and f"⚠ {warning}")

    def _changes(self) -> dict[str, object]:
        chain_words = self._former.max_words if self._former.max_words > 1 else 4
        names = self._former.starter if self._former.starter != "none" else "en"
        return {
            "sensitivity": self.sensitivity.value(),
            "pause_ms": self.pause.value(),
            "max_words": chain_words if self.chains.isChecked() else 1,
            "starter": names if self.starter.isChecked() else "none",
            "only_my_voice": self.only_mine.isChecked(),
            "features": self.features.currentText(),
            "engine": self.engine.currentText(),
        }

    def accept(self) -> None:
        """It stays open, with nothing changed, if a model or an extra cannot be had."""
        self.attempt(self._apply)

    def _apply(self) -> None:
        changes = made_ready(self, self._context, self._changes())
        preferences = self._app.preferences
        preferences.sleep_after_minutes, preferences.sounds = self.sleep.value(), self.sounds.isChecked()
        preferences.only_when_active = self.only_active.isChecked()
        self._app.apply_preferences()
        self._app.voice.configure(changes)
        super().accept()
