"""The Vocabulary dialog, in which the user adds, changes, records, removes and imports their own words."""

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QTreeWidgetItem, QWidget

from editor.errors import EditorError
from editor.support.background import in_background
from editor.support.qt import one_shot, present
from editor.translation.library_messages import translated
from editor.translation.wording import later, number, plural, tr
from editor.ui.announcing import announce
from editor.ui.dialogs import Panel, ask_texts
from editor.ui.files import Files
from editor.ui.widgets import STRETCH, label, resize_in_characters, row, table
from editor.voice.control.modes import VoiceMode
from editor.voice.service import VoiceService
from editor.voice.ui.meter import LevelMeter
from editor.voice.words.importing import read_entries
from editor.voice.words.vocabulary import UserWords, checked
from voicecontrol import State, Utterance, VocabularyEntry

_PURPOSE = later("Dictation writes these your way, and the spell checker accepts them.")
_HINT = later("Spoken is optional: how it sounds, or what dictation writes for it now.")
_SILENCE_MS = 10_000


def ask_entry(parent: QWidget, title: str, entry: VocabularyEntry) -> VocabularyEntry:
    fields = {tr("Written"): entry.written, tr("Spoken"): entry.spoken}
    return checked(*ask_texts(parent, title, fields, tr(_HINT), checked))


class NameRecorder(Panel):
    """Records one take of a vocabulary entry. Any speech counts as the take, so silence is how to leave by voice."""

    def __init__(self, parent: QWidget, voice: VoiceService, written: str) -> None:
        recognizer = voice.recognizer  # it raises while the profile is loading
        super().__init__(parent, tr("Say It"))
        self._voice, self._recognizer, self._written = voice, recognizer, written
        self._checking = False
        self._prompt, name = label(), label(written, scale=2)
        hint = label(tr("To leave without a recording, stay silent for ten seconds."), muted=True)
        for text in (self._prompt, name, self.notice, hint):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.arrange(self._prompt, name, LevelMeter(voice), self.notice, hint)
        self.accept_button.hide()
        self.accept_button.setEnabled(False)
        self._silence = one_shot(self, _SILENCE_MS, self.reject)
        voice.changed.connect(self._follow_microphone)
        voice.recorded.connect(self._keep)

    def run(self) -> None:
        with self._voice.controller.modes.during(VoiceMode.TEACHING):
            self._voice.restart()
            announce(self, self._written)
            super().run()

    def _follow_microphone(self) -> None:
        state = self._voice.state
        ready = (
            tr("Say this once, as you would in a sentence")
            if state.flowing and not self._checking
            else tr("One moment…")
        )
        self._prompt.setText(f"⚠ {self._voice.message}" if state is State.FAULT else ready)
        self._silence.stop() if state is State.HEARING or self._checking else self._silence.start()

    def _keep(self, utterance: Utterance) -> None:
        if self._checking or not self.isVisible():
            return
        if utterance.too_long:
            self._refuse(tr("That was too long. Say one short phrase, then pause."))
            return
        self._checking, language = True, self._voice.controller.workspace.language
        self._follow_microphone()
        in_background(
            self,
            lambda: self._recognizer.enroll_name(self._written, utterance.samples, language),
            lambda _: self.accept(),
            lambda error: self._refuse(translated(error)),
        )

    def _refuse(self, reason: str) -> None:
        self.notice.setText(tr("✕ Not kept. {reason}").format(reason=reason))
        self._checking = False
        self._follow_microphone()


class VocabularyPanel(Panel):
    def __init__(self, parent: QWidget, words: UserWords, files: Files, voice: VoiceService) -> None:
        super().__init__(parent, tr("Vocabulary"))
        self._words, self._files, self._voice = words, files, voice
        self._shown: list[VocabularyEntry] = []
        self._latest: VocabularyEntry | None = None
        self.list = table(tr("Your words"), ["", tr("Written"), tr("Spoken"), tr("Your voice")], stretch=2)
        present(self.list.header()).setMinimumSectionSize(40)
        self.list.itemDoubleClicked.connect(lambda: self.attempt(self._change))
        self._for_one = [
            self.action(tr("&Change…"), self._change),
            self.action(tr("&Remove"), self._remove),
            self.action(tr("&Say It…"), self._record),
            self.action(tr("&Forget Recording"), self._forget_take),
        ]
        buttons = row(
            self.action(tr("&Add…"), self._add), *self._for_one, STRETCH, self.action(tr("&Import…"), self._import)
        )
        self.arrange(label(tr(_PURPOSE), muted=True), self.list, buttons, self.notice, accept=tr("Close"), cancel="")
        resize_in_characters(self, 84, 28)
        self.list.setFocus()
        self.refresh()

    @property
    def _chosen(self) -> VocabularyEntry:
        if (at := self.list.currentIndex().row()) < 0:
            raise EditorError(tr("Choose an entry first."))
        return self._shown[at]

    @property
    def _recorded(self) -> set[str]:
        return set(self._voice.recognizer.name_takes.all()) if self._voice.loaded else set()

    def refresh(self) -> None:
        at = max(self.list.currentIndex().row(), 0)
        self._shown = sorted(self._words.entries, key=lambda entry: entry.written.casefold())
        if self._latest in self._shown:
            at = self._shown.index(self._latest)
        self._latest = None
        self.list.clear()
        recorded = self._recorded
        self.list.addTopLevelItems(
            QTreeWidgetItem([str(n), entry.written, entry.spoken, tr("Recorded") if entry.written in recorded else ""])
            for n, entry in enumerate(self._shown, 1)
        )
        self.list.setCurrentItem(self.list.topLevelItem(min(at, len(self._shown) - 1)))
        for action in self._for_one:
            action.setEnabled(bool(self._shown))

    def _add(self) -> None:
        self._latest = ask_entry(self, tr("Add to Vocabulary"), VocabularyEntry(""))
        self._words.change(add=[self._latest])
        self.notice.clear()

    def _change(self) -> None:
        old = self._chosen
        self._latest = ask_entry(self, tr("Change Entry"), old)
        self._words.change(add=[self._latest], remove=[old])
        if self._is_orphaned(old.written):
            self._voice.recognizer.name_takes.rename(old.written, self._latest.written)
        self.notice.clear()

    def _remove(self) -> None:
        entry = self._chosen
        self._words.change(remove=[entry])
        if self._is_orphaned(entry.written):
            self._voice.recognizer.name_takes.remove([entry.written])
        self.notice.setText(tr("Removed “{word}”.").format(word=entry.written))

    def _is_orphaned(self, written: str) -> bool:
        """Whether a name has a recording but no entry left. A name has one entry for each of its spoken forms."""
        return written in self._recorded and written not in self._words.hints

    def _record(self) -> None:
        written = self._chosen.written
        NameRecorder(self, self._voice, written).run()
        self.notice.setText(tr("Dictation now listens for “{word}” as you said it.").format(word=written))

    def _forget_take(self) -> None:
        if (written := self._chosen.written) not in self._recorded:
            raise EditorError(tr("“{word}” has no recording.").format(word=written))
        self._voice.recognizer.name_takes.remove([written])
        self.notice.clear()

    def _import(self) -> None:
        entries = read_entries(self._files.choose_existing(tr("Import Words"), [".txt", ".csv", ".tsv", ".dic", ".md"]))
        new = self._words.change(add=entries)
        self.notice.setText(
            plural(
                len(entries),
                "Imported {n} term, {new} of them new.",
                "Imported {n} terms, {new} of them new.",
                new=number(new),
            )
        )
