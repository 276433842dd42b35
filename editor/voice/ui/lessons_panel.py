"""The Voice Lessons dialog, which lists the recordings that adapt the speech model to the user, and the result."""

from collections.abc import Callable

from PyQt6.QtWidgets import QTreeWidgetItem, QWidget

from editor.preferences import Preferences
from editor.translation.wording import tr
from editor.ui.dialogs import Panel, get_consent
from editor.ui.widgets import STRETCH, label, resize_in_characters, row, table
from editor.voice.learning_job import figures_of
from editor.voice.service import VoiceService
from editor.voice.ui.teach_dialog import corrections_box
from voicecontrol import VoiceLesson, VoiceLessons


class LessonsPanel(Panel):
    def __init__(
        self, parent: QWidget, voice: VoiceService, preferences: Preferences, learn: Callable[[], object]
    ) -> None:
        super().__init__(parent, tr("Voice Lessons"))
        self._voice, self._lessons = voice, VoiceLessons(voice.recognizer.profile)
        self._listed: list[VoiceLesson] = []
        self.state = label()
        self.list = table(tr("Voice Lessons"), ["", tr("What you said"), tr("Source")], stretch=1)
        self._needing_lessons = [
            self.action(tr("&Play"), self._play),
            self.action(tr("&Delete"), lambda: self._lessons.remove([self._chosen])),
            self.action(tr("Delete &All…"), self._delete_all),
        ]
        self._learn = self.action(tr("&Learn Now"), learn)
        self._undo = self.action(tr("&Undo Learning"), self._lessons.undo)
        buttons = row(*self._needing_lessons, STRETCH, self._undo, self._learn)
        box = corrections_box(preferences)
        self.arrange(self.state, self.list, buttons, box, self.notice, accept=tr("Close"), cancel="")
        resize_in_characters(self, 104, 30)
        voice.learning.changed.connect(self._show_state)
        voice.learning.ended.connect(self.notice.setText)
        self.list.setFocus()
        self.refresh()

    @property
    def _chosen(self) -> VoiceLesson:
        return self._listed[self.list.currentIndex().row()]

    def refresh(self) -> None:
        place, self._listed = max(0, self.list.currentIndex().row()), self._lessons.all()[::-1]
        self.list.clear()
        for number, lesson in enumerate(self._listed, 1):
            source = tr("Corrected") if lesson.corrected else tr("Read aloud")
            QTreeWidgetItem(self.list, [str(number), lesson.text, source])
        self.list.setCurrentItem(self.list.topLevelItem(min(place, len(self._listed) - 1)))
        for button in self._needing_lessons:
            button.setEnabled(bool(self._listed))
        self._show_state()

    def _show_state(self) -> None:
        job, learned = self._voice.learning, self._lessons.learned()
        if job.under_way:
            self.state.setText(tr("Learning your voice: {percent}%").format(percent=job.percent))
        elif learned:
            self.state.setText(f"{tr('Your voice is learned.')} {figures_of(learned)}")
        else:
            self.state.setText(tr("Nothing has been learned yet. Teach My Voice gives you sentences to read."))
        self._learn.setEnabled(bool(self._listed) and not job.under_way)
        self._undo.setEnabled(bool(learned) and not job.under_way)

    def _play(self) -> None:
        if (sound := self._lessons.audio(self._chosen)) is not None:
            self._voice.play(sound, self.report)

    def _delete_all(self) -> None:
        warning = tr("The recordings cannot be brought back. What was learned from them is forgotten too.")
        get_consent(self, tr("Delete every lesson?"), warning, tr("Delete"))
        self._voice.learning.cancel()
        self._lessons.remove(self._listed)
        self._lessons.forget()
