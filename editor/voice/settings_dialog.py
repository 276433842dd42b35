"""Voice settings: the profile's, and the editor's own."""

from PyQt6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QScrollArea, QWidget

from editor.context import Context
from editor.ui.dialogs import Dialog
from editor.ui.widgets import resize_in_characters, spin_box
from editor.voice.microphone_box import MicrophoneBox
from voicecontrol.settings import FIELDS


class VoiceSettings(Dialog):
    def __init__(self, context: Context) -> None:
        self._app = context.app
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
        self.chains = self._switch("Several commands in one breath", settings.max_words > 1)
        self.only_mine = self._switch("Only my voice (a convenience, not security)", settings.only_my_voice)
        self.only_active = self._switch("Act only while an editor window is active", preferences.only_when_active)
        self.sounds = self._switch("Sounds for commands, sleep and wake", preferences.sounds)
        for box in (self.features, self.engine):
            self._form.addRow(box.accessibleName(), box)
        scroller = QScrollArea()
        scroller.setWidget(page)
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        scroller.setFocusPolicy(page.focusPolicy())
        self.arrange(scroller)
        resize_in_characters(self, 92, 29)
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

    def run(self) -> None:
        super().run()
        preferences = self._app.preferences
        preferences.sleep_after_minutes, preferences.sounds = self.sleep.value(), self.sounds.isChecked()
        preferences.only_when_active = self.only_active.isChecked()
        changes = {
            "sensitivity": self.sensitivity.value(),
            "pause_ms": self.pause.value(),
            "max_words": 1
            if not self.chains.isChecked()
            else self._former.max_words
            if self._former.max_words > 1
            else 4,
            "only_my_voice": self.only_mine.isChecked(),
            "features": self.features.currentText(),
            "engine": self.engine.currentText(),
        }
        self._app.apply_preferences()
        self._app.voice.configure(changes)
