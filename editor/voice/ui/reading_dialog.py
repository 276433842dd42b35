"""The dialog that chooses the text-to-speech voice for reading aloud, and its speed."""

from PyQt6.QtWidgets import QComboBox, QFormLayout, QWidget

from editor.preferences import Preferences
from editor.translation.language_codes import without_region
from editor.translation.wording import tr
from editor.ui.dialogs import Panel
from editor.ui.widgets import STRETCH, row, spin_box
from editor.voice.reading.reader import Reader
from editor.voice.reading.voices import SPEEDS


class ReadingVoice(Panel):
    def __init__(self, parent: QWidget, reader: Reader, preferences: Preferences, language: str) -> None:
        """Raises an `EditorError` if no voice is installed for the language."""
        voices = reader.voices(language)
        super().__init__(parent, tr("Reading Voice"))
        self._reader, self._preferences = reader, preferences
        self._voices, self._language = voices, without_region(language)
        self.voice = QComboBox()
        self.voice.setAccessibleName(tr("Voice for this language"))
        names = [voice.name() for voice in voices]
        for name in names:
            self.voice.addItem(name, name)
        chosen = preferences.reading_voices.get(self._language)
        self.voice.setCurrentIndex(names.index(chosen) if chosen in names else 0)
        self.speed = spin_box(tr("Speed (5 is usual)"), preferences.reading_speed, SPEEDS)
        form = QFormLayout(page := QWidget())
        for field in (self.voice, self.speed):
            form.addRow(field.accessibleName(), field)
        form.addRow("", row(self.action(tr("&Hear It"), self._try_voice), STRETCH))
        self.arrange(page, self.notice)
        self.voice.setFocus()

    def _try_voice(self) -> None:
        voice = self._voices[self.voice.currentIndex()]
        self._reader.try_voice(tr("This is how your text will sound."), voice, self.speed.value())

    def accept(self) -> None:
        self._preferences.reading_voices[self._language] = self.voice.currentText()
        self._preferences.reading_speed = self.speed.value()
        super().accept()
