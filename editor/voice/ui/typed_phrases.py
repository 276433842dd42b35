"""The field and the dialog in which the user gives a command a phrase by typing it, with no recording."""

from PyQt6.QtWidgets import QComboBox, QWidget

import voicecontrol
from editor.errors import CancelledError
from editor.languages import FALLBACK_LANGUAGE
from editor.translation.library_messages import translated
from editor.translation.wording import later, tr
from editor.ui.dialogs import Panel
from editor.ui.waiting import wait_for
from editor.ui.widgets import STRETCH, label, language_name, line_edit, resize_in_characters, row
from editor.voice.mark_names import mark_of
from editor.voice.service import VoiceService
from editor.voice.ui.speech_models import Purpose, require_speech_model
from voicecontrol import Vocabulary, VoiceControlError

_ADVICE = later("Two or three words that you do not say in passing work best.")
_MARK_ADVICE = later(
    "In this language it also works inside a sentence, so choose words that you need for nothing else."
)
_UNHEARD = later("It is kept, but will not be heard until the speech model is downloaded.")


class PhraseField(QWidget):
    def __init__(self, voice: VoiceService, name: str) -> None:
        super().__init__()
        self._voice = voice
        self.words, self.language = line_edit(name), QComboBox()
        self.language.setAccessibleName(tr("The phrase's language"))
        for code in sorted(voicecontrol.speech_languages(), key=language_name):
            self.language.addItem(language_name(code), code)
        index = self.language.findData(voice.controller.workspace.language)
        self.language.setCurrentIndex(index if index >= 0 else self.language.findData(FALLBACK_LANGUAGE))
        self.setLayout(row(self.words, self.language))
        self.setFocusProxy(self.words)

    @property
    def filled(self) -> bool:
        return bool(self.words.text().strip())

    def give_to(self, command: str) -> str:
        """Add the phrase to the profile, and return any warning."""
        voice, parent = self._voice, self.window() or self
        words, language = self.words.text(), self.language.currentData()
        unheard = ""
        try:
            require_speech_model(parent, voice, Purpose.TYPED_PHRASE)
        except CancelledError:
            unheard = tr(_UNHEARD)
        except VoiceControlError as error:
            unheard = f"{tr(_UNHEARD)} {translated(error)}"
        recognizer, rivals = voice.recognizer, Vocabulary(voice.controller.phrasebook.built_in)
        try:
            enrolment = wait_for(
                parent,
                tr("Comparing it with the other phrases…"),
                lambda: recognizer.enroll_text(command, words, language, vocabulary=rivals),
            )
        finally:
            voice.refresh()
        warnings = [translated(warning) for warning in enrolment.warnings]
        if enrolment.sounds_like:
            rival = voice.registry.name_of(enrolment.sounds_like)
            warnings = [
                tr("“{phrase}” sounds like {rival}. A different phrase would be safer.").format(
                    phrase=enrolment.phrase.words, rival=rival
                )
            ]
        return "\n".join(f"⚠ {warning}" for warning in [*warnings, unheard] if warning)


class PhraseDialog(Panel):
    def __init__(self, parent: QWidget, voice: VoiceService, command: str) -> None:
        super().__init__(parent, tr("Type a Phrase"))
        self._command, self.warning = command, ""
        self.phrase = PhraseField(voice, tr("Phrase"))
        question = label(tr("What will you say for {name}?").format(name=voice.registry.name_of(command)), scale=1.15)
        self.arrange(question, self.phrase, self.notice, STRETCH, accept=tr("Add"))
        self.notice.setText(tr(_MARK_ADVICE if mark_of(command) else _ADVICE))
        resize_in_characters(self, 76, 11)
        self.phrase.setFocus()

    def accept(self) -> None:
        self.attempt(self._add)

    def _add(self) -> None:
        self.warning = self.phrase.give_to(self._command)
        super().accept()
