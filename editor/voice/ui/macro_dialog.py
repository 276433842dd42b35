"""The dialog that creates or edits a text snippet or a macro."""

from typing import NamedTuple

from PyQt6.QtWidgets import QPlainTextEdit, QWidget

from editor.documents.text import standins
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.chooser import Choice, choose
from editor.ui.dialogs import Panel
from editor.ui.widgets import STRETCH, label, line_edit, plain_list, resize_in_characters, row
from editor.voice.macros import MOST_STEPS, Macro, can_be_step, new_id, save_macro
from editor.voice.service import VoiceService
from editor.voice.ui.typed_phrases import PhraseField


class SavedMacro(NamedTuple):
    command: str
    has_phrase: bool
    warning: str


class MacroDialog(Panel):
    def __init__(
        self, parent: QWidget, voice: VoiceService, macro: Macro, *, snippet: bool, command_id: str = ""
    ) -> None:
        super().__init__(parent, tr("Text Snippet") if snippet else tr("Macro"))
        self._voice, self._steps, self._command_id = voice, list(macro.steps), command_id
        self.saved: SavedMacro | None = None
        self.phrase = PhraseField(
            voice, tr("Another phrase for it") if command_id else tr("What to say; leave empty to record it")
        )
        self.name = line_edit(tr("Name"), macro.name)
        self.text, self.list = QPlainTextEdit(macro.text), plain_list(tr("Steps"))
        self.text.setAccessibleName(tr("Text to insert"))
        self.text.setPlaceholderText(tr("Text to insert"))
        self.text.setTabChangesFocus(True)
        unused = self.list if snippet else self.text
        unused.setParent(self)
        unused.hide()
        if snippet:
            hint = label(tr("Words in square brackets, such as [Name], are fields to fill in."), muted=True)
            self.arrange(self.name, self.text, hint, self.phrase, self.notice, accept=tr("Save"))
        else:
            steps = row(
                self.action(tr("&Add Step…"), self._add), self.action(tr("&Remove Step"), self._remove), STRETCH
            )
            self.arrange(self.name, self.list, steps, self.phrase, self.notice, accept=tr("Save"))
        resize_in_characters(self, 76, 24)
        self.name.setFocus()
        self.name.selectAll()
        self._show_steps(len(self._steps) - 1)

    @property
    def macro(self) -> Macro:
        document = self.text.document()
        return Macro(
            " ".join(self.name.text().split()),
            standins.from_qt(document.toRawText() if document else ""),
            tuple(self._steps),
        )

    def _show_steps(self, current: int) -> None:
        self.list.clear()
        self.list.addItems(f"{n}  {self._voice.registry.name_of(step)}" for n, step in enumerate(self._steps, 1))
        self.list.setCurrentRow(min(current, len(self._steps) - 1))

    def _add(self) -> None:
        if len(self._steps) >= MOST_STEPS:
            self.report(tr("A macro has at most {most} steps.").format(most=MOST_STEPS))
            return
        choices = [
            Choice(c.id, c.label, c.category.title, c.id)
            for c in self._voice.registry.values()
            if can_be_step(c.id, self._voice.registry, self._voice.macros)
        ]
        after = self.list.currentRow() + 1
        self._steps.insert(after, choose(self, tr("Add Step"), choices, accept=tr("Add")))
        self._show_steps(after)

    def _remove(self) -> None:
        if self._steps:
            del self._steps[self.list.currentRow()]
            self._show_steps(self.list.currentRow())

    def accept(self) -> None:
        if self.macro.name and (self.macro.text or self.macro.steps):
            self.attempt(self._save)
        else:
            self.report(tr("It needs a name, and something to do."))

    def _save(self) -> None:
        voice, profile = self._voice, self._voice.recognizer.profile
        taken = {*voice.registry, *profile.commands(), *profile.extras("macro.")}
        self._command_id = self._command_id or new_id(self.macro.name, taken)
        save_macro(profile, self._command_id, self.macro)
        voice.refresh()
        warning = self.phrase.give_to(self._command_id) if self.phrase.filled else ""
        self.saved = SavedMacro(self._command_id, self.phrase.filled, warning)
        super().accept()


def edit_macro(
    parent: QWidget, voice: VoiceService, macro: Macro, *, snippet: bool, command_id: str = ""
) -> SavedMacro:
    dialog = MacroDialog(parent, voice, macro, snippet=snippet, command_id=command_id)
    dialog.run()
    return present(dialog.saved)
