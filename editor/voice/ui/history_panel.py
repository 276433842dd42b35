"""The Voice History dialog, where the user replays and corrects recent phrases, and its Why plot."""

import time
from typing import TYPE_CHECKING

from PyQt6.QtCore import QSize, Qt
from PyQt6.QtGui import QPixmap
from PyQt6.QtWidgets import QLabel, QTreeWidgetItem, QWidget

from editor.support.qt import present
from editor.translation.wording import later, shortened, tr
from editor.ui.dialogs import Dialog, Panel
from editor.ui.waiting import wait_for
from editor.ui.widgets import STRETCH, resize_in_characters, row, table
from editor.voice.control.history import HistoryEntry, in_quotes
from editor.voice.service import VoiceService
from editor.voice.ui.corrections import ask_what_it_was, teach, unteach
from voicecontrol import Vocabulary

if TYPE_CHECKING:
    from voicecontrol import Samples

_SHARE_OF_SCREEN = 0.85
_PRIVACY = later("These sounds are in memory only. One is saved in your profile when you teach with it.")


def show_why(parent: QWidget, voice: VoiceService, samples: "Samples", outcome: str) -> None:
    """Show a plot of how the profile judges some audio: waveform, spectrogram, features, costs and alignment."""
    recognizer, vocabulary = voice.recognizer, Vocabulary(voice.controller.vocabulary.phrases)
    names = {command.id: command.label for command in voice.registry.values()}
    picture = QPixmap()
    picture.loadFromData(wait_for(parent, tr("Drawing…"), lambda: recognizer.explain(samples, names, vocabulary)))
    room: QSize = present(parent.screen()).availableSize() * _SHARE_OF_SCREEN
    dialog, view = Dialog(parent, tr("Why: as your profile judges it now")), QLabel()
    view.setPixmap(
        picture.scaled(
            picture.size().boundedTo(room),
            Qt.AspectRatioMode.KeepAspectRatio,
            Qt.TransformationMode.SmoothTransformation,
        )
    )
    view.setAccessibleName(tr("Waveform, spectrogram, features, costs and path for: {outcome}").format(outcome=outcome))
    dialog.arrange(view, accept=tr("Close"), cancel="")
    dialog.run()


class HistoryPanel(Panel):
    def __init__(self, parent: QWidget, voice: VoiceService) -> None:
        super().__init__(parent, tr("Voice History"))
        self._voice = voice
        self._entries = list(reversed(voice.controller.history))
        self.list = table(tr("What was heard"), ["", tr("Time"), tr("What happened"), tr("Lesson")], stretch=2)
        self._needing_sound = [
            self.action(tr("&Play"), self._play),
            self.action(tr("Wh&y…"), self._show_why),
            self.action(tr("This &Was…"), lambda: teach(voice, self._entry, ask_what_it_was(self, voice, self._entry))),
            self.action(tr("&Never React"), lambda: teach(voice, self._entry, None)),
        ]
        self._keep = self.action(tr("&Keep as Take"), lambda: teach(voice, self._entry, self._entry.command))
        self._undo = self.action(tr("&Undo Lesson"), lambda: unteach(voice, self._entry))
        self.arrange(
            self.list,
            row(*self._needing_sound, self._keep, self._undo, STRETCH),
            self.notice,
            accept=tr("Close"),
            cancel="",
        )
        self.notice.setText(tr(_PRIVACY))
        resize_in_characters(self, 120, 30)
        for number, entry in enumerate(self._entries, 1):
            QTreeWidgetItem(
                self.list, [str(number), time.strftime("%X", time.localtime(entry.when)), str(entry.outcome)]
            )
        self.list.setCurrentItem(self.list.topLevelItem(0))
        self.list.currentItemChanged.connect(self.refresh)
        self.list.setFocus()
        self.refresh()

    @property
    def _entry(self) -> HistoryEntry:
        return self._entries[self.list.currentIndex().row()]

    def refresh(self) -> None:
        for index, entry in enumerate(self._entries):
            if item := self.list.topLevelItem(index):
                item.setText(3, self._lesson_of(entry))
        for each in self._needing_sound:
            each.setEnabled(bool(self._entries) and self._entry.result.audio is not None)
        self._keep.setEnabled(bool(self._entries and self._entry.command and self._entry.result.audio is not None))
        self._undo.setEnabled(bool(self._entries and (self._entry.lesson or self._entry.voice_lesson)))

    def _lesson_of(self, entry: HistoryEntry) -> str:
        if entry.voice_lesson:
            return tr("Was {name}").format(name=in_quotes(shortened(entry.voice_lesson.text)))
        if entry.lesson and (command := entry.lesson.take.command):
            return tr("Was {name}").format(name=self._voice.registry.name_of(command))
        return tr("Never react") if entry.lesson else ""

    def _play(self) -> None:
        if self._entry.result.audio is not None:
            self._voice.play(self._entry.result.audio, self.report)

    def _show_why(self) -> None:
        if self._entry.result.audio is not None:
            show_why(self, self._voice, self._entry.result.audio, str(self._entry.outcome))
