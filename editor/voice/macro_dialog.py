"""Making or changing a snippet or a macro."""

from PyQt6.QtWidgets import QPlainTextEdit, QWidget

from editor.context import Context
from editor.documents import standins
from editor.ui.dialogs import Choice, Panel, choose
from editor.ui.widgets import STRETCH, line_edit, plain_list, resize_in_characters, row
from editor.voice.macros import MOST_STEPS, Macro, can_be_step, new_id, save_macro


class MacroDialog(Panel):
    def __init__(self, parent: QWidget, context: Context, macro: Macro, *, snippet: bool) -> None:
        super().__init__(parent, "Text Snippet" if snippet else "Macro")
        self._context, self._steps = context, list(macro.steps)
        self.name = line_edit("Name", macro.name)
        self.text, self.list = QPlainTextEdit(macro.text), plain_list("Steps")
        self.text.setAccessibleName("Text to insert")
        self.text.setPlaceholderText("Text to insert")
        self.text.setTabChangesFocus(True)
        if snippet:
            self.arrange(self.name, self.text, self.notice, accept="Save")
        else:
            steps = row(self.action("&Add Step…", self._add), self.action("&Remove Step", self._remove), STRETCH)
            self.arrange(self.name, self.list, steps, self.notice, accept="Save")
        resize_in_characters(self, 70, 24)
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
        self.list.addItems(f"{n}  {self._context.app.name_of(step)}" for n, step in enumerate(self._steps, 1))
        self.list.setCurrentRow(min(current, len(self._steps) - 1))

    def _add(self) -> None:
        if len(self._steps) >= MOST_STEPS:
            self.report(f"A macro has at most {MOST_STEPS} steps.")
            return
        choices = [
            Choice(c.id, c.name, c.group, c.id)
            for c in self._context.app.registry.values()
            if can_be_step(c.id, self._context)
        ]
        after = self.list.currentRow() + 1
        self._steps.insert(after, choose(self, "Add Step", choices, accept="Add"))
        self._show_steps(after)

    def _remove(self) -> None:
        if self._steps:
            del self._steps[self.list.currentRow()]
            self._show_steps(self.list.currentRow())

    def accept(self) -> None:
        if self.macro.name and (self.macro.text or self.macro.steps):
            super().accept()
        else:
            self.report("It needs a name, and something to do.")


def edit_macro(parent: QWidget, context: Context, macro: Macro, *, snippet: bool, command_id: str = "") -> str:
    """Returns the id, which a new one is given."""
    voice, dialog = context.app.voice, MacroDialog(parent, context, macro, snippet=snippet)
    profile = voice.recognizer.profile
    dialog.run()
    command_id = command_id or new_id(
        dialog.macro.name, {*context.app.registry, *profile.commands(), *profile.extras("macro.")}
    )
    save_macro(profile, command_id, dialog.macro)
    voice.refresh()
    return command_id
