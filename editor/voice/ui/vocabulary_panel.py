"""The list of the user's own words: add, change, remove and import."""

from PyQt6.QtWidgets import QTreeWidgetItem, QWidget

from editor.errors import EditorError
from editor.support.qt import present
from editor.translation.wording import later, number, plural, tr
from editor.ui.dialogs import Panel, ask_texts
from editor.ui.files import Files
from editor.ui.widgets import STRETCH, label, resize_in_characters, row, table
from editor.voice.words.importing import read_entries
from editor.voice.words.vocabulary import UserWords, checked
from voicecontrol import VocabularyEntry

_PURPOSE = later("Dictation writes these your way, and the spell checker accepts them.")
_HINT = later("Spoken is optional: how it sounds, or what dictation writes for it now.")


def ask_entry(parent: QWidget, title: str, entry: VocabularyEntry) -> VocabularyEntry:
    fields = {tr("Written"): entry.written, tr("Spoken"): entry.spoken}
    return checked(*ask_texts(parent, title, fields, tr(_HINT), checked))


class VocabularyPanel(Panel):
    def __init__(self, parent: QWidget, words: UserWords, files: Files) -> None:
        super().__init__(parent, tr("Vocabulary"))
        self._words, self._files = words, files
        self._shown: list[VocabularyEntry] = []
        self._latest: VocabularyEntry | None = None
        self.list = table(tr("Your words"), ["", tr("Written"), tr("Spoken")], stretch=2)
        present(self.list.header()).setMinimumSectionSize(40)
        self.list.itemDoubleClicked.connect(lambda: self.attempt(self._change))
        self._for_one = [self.action(tr("&Change…"), self._change), self.action(tr("&Remove"), self._remove)]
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

    def refresh(self) -> None:
        at = max(self.list.currentIndex().row(), 0)
        self._shown = sorted(self._words.entries, key=lambda entry: entry.written.casefold())
        if self._latest in self._shown:
            at = self._shown.index(self._latest)
        self._latest = None
        self.list.clear()
        self.list.addTopLevelItems(
            QTreeWidgetItem([str(n), entry.written, entry.spoken]) for n, entry in enumerate(self._shown, 1)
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
        self.notice.clear()

    def _remove(self) -> None:
        entry = self._chosen
        self._words.change(remove=[entry])
        self.notice.setText(tr("Removed “{word}”.").format(word=entry.written))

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
