"""Every action with its takes: record, hear, delete and try them."""

from PyQt6.QtCore import QSignalBlocker, Qt
from PyQt6.QtWidgets import QTreeWidgetItem

from editor.context import Context
from editor.ui.dialogs import Choice, Panel, ask, matching
from editor.ui.widgets import (
    ArrowKeys,
    button,
    column,
    label,
    line_edit,
    plain_list,
    resize_in_characters,
    row,
    spin_box,
    table,
)
from editor.voice.macro_dialog import edit_macro
from editor.voice.macros import save_macro
from editor.voice.recorder import TAKES, record
from editor.wording import counted
from voicecontrol import Result, Take
from voicecontrol.settings import OVERRIDE_PREFIX


class CommandsWindow(Panel):
    def __init__(self, context: Context) -> None:
        self._context, self._voice = context, context.app.voice
        self._profile = self._voice.recognizer.profile
        super().__init__(context.window, "Voice Commands")
        self._takes: list[Take] = []
        self.search = line_edit("Search actions")
        self.list = table("Actions", ["Action", "Menu", "Takes"])
        self._title, self._summary = label(scale=1.3), label(muted=True)
        self.note = line_edit("Your note of the phrase")
        self.sensitivity = spin_box("Its own sensitivity", -10, range(-10, 101), 10)
        self.sensitivity.setSpecialValueText("As usual")
        self.sensitivity.setKeyboardTracking(False)
        self.edit_button = self.action("&Edit…", self._edit_macro)
        self.remove_button = self.action("Re&move…", self._remove_macro)
        self.take_list = plain_list("Takes")
        self.record_button = self.action("&Record", self._record)
        self.again_button = self.action("Record A&gain", lambda: self._record(replace=True))
        self.play_button = self.action("&Play", self._play)
        self.delete_button = self.action("&Delete", self._delete)
        self.trial = button("&Try Out", self._toggle_trial)
        self.trial.setCheckable(True)
        self.details = column(
            self._title,
            self._summary,
            self.take_list,
            self.note,
            row(label("Sensitivity", wrap=False), self.sensitivity),
            row(self.record_button, self.again_button),
            row(self.play_button, self.delete_button),
            row(self.edit_button, self.remove_button),
        )
        body = row(column(self.search, self.list), self.details)
        body.setSpacing(16)
        body.setStretch(0, 3)
        body.setStretch(1, 2)
        self.arrange(body, self.notice, accept="Close", cancel="", extra=[self.trial])
        self.accept_button.setDefault(False)
        self.record_button.setDefault(True)
        resize_in_characters(self, 124, 36)
        ArrowKeys(self.search, self.list)
        self.search.textChanged.connect(lambda: self._fill())
        self.list.currentItemChanged.connect(self._show_command)
        self.note.editingFinished.connect(self._save_note)
        self.sensitivity.valueChanged.connect(self._save_sensitivity)
        self._shown = ""
        self._last_tried: str | None = None
        self._voice.tried.connect(self._show_trial)
        self._voice.changed.connect(self._show_fault)
        self.finished.connect(lambda: self._voice.borrow(None))
        self.search.setFocus()
        self._fill()

    @property
    def command(self) -> str:
        item = self.list.currentItem()
        return str(item.data(0, Qt.ItemDataRole.UserRole)) if item else ""

    def _fill(self, select: str = "") -> None:
        counts = self._profile.commands()
        choices = [Choice(c.id, c.name, c.group, c.id) for c in self._context.app.registry.values()]
        choices += [Choice(name, name, "No such action") for name in counts if name not in self._context.app.registry]
        by_name = self._profile.settings().uses_starter
        self.list.clear()
        for choice in matching(choices, self.search.text()):
            is_built_in = choice.value not in self._context.app.macros
            untaught = "Its English name" if by_name and is_built_in else "–"
            count = counts.get(choice.value, 0)
            mark = f"✓ Ready ({count})" if count >= TAKES else f"{count} of {TAKES}" if count else untaught
            item = QTreeWidgetItem(self.list, [choice.text, choice.detail, mark])
            item.setData(0, Qt.ItemDataRole.UserRole, choice.value)
            if choice.value == select or not self.list.currentItem():
                self.list.setCurrentItem(item)
        self._show_command()

    def _show_command(self) -> None:
        known = self._context.app.registry.get(self.command)
        self._save_note()
        self._shown, self._takes = self.command, self._profile.takes(self.command)
        self.note.setText(self._profile.extras("note.").get(self.command, ""))
        with QSignalBlocker(self.sensitivity):
            self.sensitivity.setValue(self._profile.settings().overrides.get(self.command, self.sensitivity.minimum()))
        for each in (self.edit_button, self.remove_button):
            each.setVisible(self.command in self._context.app.macros)
        self._title.setText(self._context.app.name_of(self.command))
        self._summary.setText(known.summary if known else "")
        self.take_list.clear()
        self.take_list.addItems(
            f"Take {n}  ({take.seconds:.1f} s{', learned' if take.learned else ''})"
            for n, take in enumerate(self._takes, 1)
        )
        self.take_list.setCurrentRow(0)
        self.record_button.setEnabled(bool(known))
        for each in (self.again_button, self.play_button, self.delete_button):
            each.setEnabled(bool(self._takes))

    def _save_note(self) -> None:
        if self._shown and self.note.isModified():
            self._profile.set_extra(f"note.{self._shown}", self.note.text().strip())
            self.note.setModified(False)

    def _save_sensitivity(self, value: int) -> None:
        if self._shown:
            self._voice.configure({OVERRIDE_PREFIX + self._shown: value if value >= 0 else ""})

    def _edit_macro(self) -> None:
        macro = self._context.app.macros[self.command]
        self._fill(edit_macro(self, self._context, macro, snippet=bool(macro.text), command_id=self.command))

    def _remove_macro(self) -> None:
        ask(self, f"Remove {self._title.text()}?", "It and its takes cannot be brought back.", "Remove")
        save_macro(self._profile, self.command, None)
        self._voice.recognizer.remove(self.command)
        self._voice.refresh()
        self._fill()

    def _record(self, *, replace: bool = False) -> None:
        missing = TAKES if replace else max(1, TAKES - len(self._takes))
        self.notice.setText(record(self, self._context, [self.command], takes=missing, replace=replace))
        self._fill(self.command)

    def _play(self) -> None:
        samples = self._profile.audio(self._takes[self.take_list.currentRow()])
        if samples is not None:
            self._voice.play(samples, self.report)

    def _delete(self) -> None:
        index = self.take_list.currentRow()
        answers = [f"Delete Take {index + 1}", f"Delete All {counted(len(self._takes), 'Take')}"][: len(self._takes)]
        answer = ask(self, f"Delete from {self._title.text()}?", "A deleted take cannot be brought back.", *answers)
        self._profile.remove_takes([self._takes[index]] if answer == answers[0] else self._takes)
        self._voice.refresh()
        self._fill(self.command)

    def _toggle_trial(self) -> None:
        trying = self.trial.isChecked()
        self.trial.setText("Stop &Trying" if trying else "&Try Out")
        self.notice.setText(
            "Say any command. The match is shown here, and nothing is done. Cancel twice ends this." if trying else ""
        )
        self._voice.borrow("trial" if trying else None)

    def _show_fault(self) -> None:
        if self.trial.isChecked() and self._voice.state == "fault":
            self.report(self._voice.message)

    def _show_trial(self, result: Result) -> None:
        if result.command == self._last_tried == "cancel":
            self.trial.click()
            return
        self._last_tried = result.command
        match = f"{self._context.app.name_of(result.best)} ({result.confidence:.0%})" if result.best else "nothing"
        self.notice.setText(
            f"✓ Would run {match}" if result.command else f"✕ Would be ignored: {result.refusal}. Closest: {match}"
        )
