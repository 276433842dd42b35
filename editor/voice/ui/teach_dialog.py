"""The Teach My Voice dialog, which records the user reading sentences aloud, to adapt the speech model."""

from collections.abc import Callable, Sequence

import numpy as np
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QCheckBox, QProgressBar, QWidget

from editor.errors import EditorError
from editor.preferences import Preferences
from editor.support.background import in_background
from editor.support.qt import one_shot
from editor.translation.library_messages import translated
from editor.translation.wording import later, plural, tr
from editor.ui.announcing import announce
from editor.ui.dialogs import Panel
from editor.ui.widgets import STRETCH, label, resize_in_characters, row
from editor.voice.control.modes import VoiceMode
from editor.voice.service import VoiceService
from editor.voice.teaching.course import resumed, sentences_of
from editor.voice.ui.meter import LevelMeter
from voicecontrol import RATE, Samples, State, Utterance, VoiceLesson, VoiceLessons, level_flaw

END_OF_SENTENCE_MS = 1000  # after the listener's own pause, since a hard sentence is read with pauses
_SILENCE_MS = 60_000
_USEFUL_SENTENCES = 40  # about five minutes' work
_LEAST_SECONDS_A_WORD = 0.16
_LONGEST_COMMAND_SECONDS = 3.5
_OWN_TEXT = "teaching.text"
_BY_VOICE = later("Say “undo” to read the last one again, “next field” to skip, “confirm” to learn, or “cancel”.")


def corrections_box(preferences: Preferences) -> QCheckBox:
    box = QCheckBox(tr("Also &keep the phrases that I correct, with their sound, as lessons"))
    box.setChecked(preferences.keep_corrections)
    box.toggled.connect(lambda on: setattr(preferences, "keep_corrections", on))
    return box


class TeachDialog(Panel):
    def __init__(
        self,
        parent: QWidget,
        voice: VoiceService,
        preferences: Preferences,
        course: Sequence[str],
        language: str,
        own_text: Callable[[], str],
    ) -> None:
        super().__init__(parent, tr("Teach My Voice"))
        self._voice, self._profile, self._language, self._course = voice, voice.recognizer.profile, language, course
        self._lessons, self._own_text = VoiceLessons(self._profile), own_text
        self._kept: list[tuple[int, VoiceLesson]] = []
        self._parts: list[Samples] = []
        self.prompt, self.sentence, self._count = label(muted=True), label(scale=2), label(muted=True)
        hint, meter = label(tr(_BY_VOICE), muted=True), LevelMeter(voice)
        for text in (self.prompt, self.sentence, self._count, self.notice, hint):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.notice.setMinimumHeight(2 * self.fontMetrics().height())
        meter.setFixedWidth(240)
        self._progress = QProgressBar()
        self._progress.setMaximum(_USEFUL_SENTENCES)
        self._progress.setTextVisible(False)
        self._progress.setAccessibleName(tr("Sentences read"))
        self._again, self._source = self.action(tr("Say It &Again"), self.redo), self.action("", self._change_text)
        self.arrange(
            *(STRETCH, self.prompt, self.sentence, row(STRETCH, meter, STRETCH), self.notice, STRETCH),
            row(STRETCH, self._again, self.action(tr("&Skip"), self.skip), STRETCH),
            *(hint, self._progress, self._count, corrections_box(preferences)),
            accept=tr("Learn Now"),
            cancel=tr("Go On Later"),
            extra=[self._source],
        )
        self.accept_button.setFocus()
        resize_in_characters(self, 104, 30)
        self._sentence_over = one_shot(self, END_OF_SENTENCE_MS, self._finish_sentence)
        self._silence = one_shot(self, _SILENCE_MS, self.reject)  # the way out for someone whose commands are not heard
        voice.changed.connect(self._follow_microphone)
        voice.recorded.connect(self._take_part)
        self._load()

    def run(self) -> None:
        with self._voice.controller.modes.during(VoiceMode.READING):
            super().run()

    def done(self, result: int) -> None:
        self._sentence_over.stop()
        super().done(result)

    def redo(self) -> None:
        if self._kept:
            number, lesson = self._kept.pop()
            self._lessons.remove([lesson])
            self.notice.setText(tr("The last take was thrown away."))
            self._show(number)

    def skip(self) -> None:
        self.notice.clear()
        self._show(self._number + 1)

    def refresh(self) -> None:
        count = len(self._lessons.all())
        self._again.setEnabled(bool(self._kept))
        self._progress.setValue(min(count, _USEFUL_SENTENCES))
        read = plural(count, "{n} sentence so far.", "{n} sentences so far.")
        if count < _USEFUL_SENTENCES:
            advice = tr("About {count} make a good start, and take five minutes.").format(count=_USEFUL_SENTENCES)
        else:
            advice = tr("That is enough to learn from. Half an hour is better still.")
        self._count.setText(f"{read} {advice}")

    def _load(self) -> None:
        own = self._profile.extras(_OWN_TEXT).get("", "").splitlines()
        self._sentences, self._kept = own or self._course, []
        self._source.setText(tr("Use the &Built-in Sentences") if own else tr("Use My &Document"))
        self._source.setAccessibleName(self._source.text().replace("&", ""))
        self._show(resumed(self._sentences, [lesson.text for lesson in self._lessons.all()]))

    def _change_text(self) -> None:
        own = sentences_of(self._own_text()) if self._sentences is self._course else []
        if self._sentences is self._course and not own:
            raise EditorError(tr("The open document has no sentences to read. Open a text of your own first."))
        self._profile.set_extra(_OWN_TEXT, "\n".join(own))
        self._load()

    def _show(self, number: int) -> None:
        self._number, self._parts = number % len(self._sentences), []
        self._sentence_over.stop()
        self.sentence.setText(self._sentences[self._number])
        announce(self, self.sentence.text())
        self._follow_microphone()
        self.refresh()

    def _follow_microphone(self) -> None:
        state = self._voice.state
        ready = tr("Read this aloud, in your usual voice") if state.flowing else tr("One moment…")
        self.prompt.setText(f"⚠ {self._voice.message}" if state is State.FAULT else ready)
        self._silence.start() if state is State.LISTENING else self._silence.stop()
        self._sentence_over.start() if self._parts and state is State.LISTENING else self._sentence_over.stop()

    def _take_part(self, utterance: Utterance) -> None:
        if self.isVisible():
            self._parts.append(utterance.samples)
            self._follow_microphone()

    def _finish_sentence(self) -> None:
        """Run the recording as a command of this dialog if it is one, or else keep it as the sentence.

        It is not checked against the sentence, since it does not matter how well the model understands that.
        """
        sound, number, self._parts = np.concatenate(self._parts), self._number, []
        recognizer, vocabulary = self._voice.recognizer, self._voice.controller.vocabulary
        if len(sound) > _LONGEST_COMMAND_SECONDS * RATE:
            self.attempt(lambda: self._keep(number, sound))
            return
        actions = {
            **dict.fromkeys(("undo", "scratch_that", "again"), self.redo),
            **dict.fromkeys(("next_field", "skip_step"), self.skip),
            **dict.fromkeys(("cancel", "stop"), self.reject),
            "confirm": self.accept,
        }
        in_background(
            self,
            lambda: recognizer.recognize(sound, vocabulary).command or "",
            lambda command: self.attempt(actions.get(command, lambda: self._keep(number, sound))),
            self.report,
        )

    def _keep(self, number: int, sound: Samples) -> None:
        text = self._sentences[number]
        too_short = len(sound) < _LEAST_SECONDS_A_WORD * len(text.split()) * RATE
        if flaw := level_flaw(sound) or (too_short and tr("That was too short for the whole sentence.")):
            self.notice.setText(tr("✕ Not kept. {reason}").format(reason=translated(flaw)))
            return
        self._kept.append((number, self._lessons.add(text, sound, self._language)))
        self.notice.setText(tr("✓ Kept"))
        self._show(number + 1)
