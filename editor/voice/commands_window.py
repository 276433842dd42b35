"""Every action with its takes: record, hear, delete and try them."""

from collections.abc import Callable
from contextlib import suppress

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QListWidget, QPushButton, QTreeWidgetItem

from editor.context import Context
from editor.errors import CancelledError, EditorError
from editor.ui.dialogs import Choice, Dialog, ask, matching
from editor.ui.widgets import ArrowKeys, button, column, label, line_edit, resize_in_characters, row, table
from editor.voice.recorder import TAKES, record
from editor.wording import counted
from voicecontrol import Result, Take, VoiceControlError


class CommandsWindow(Dialog):
    def __init__(self, context: Context) -> None:
        self._context, self._voice = context, context.app.voice
        self._profile = self._voice.recognizer.profile
        super().__init__(context.window, "Voice Commands")
        self._takes: list[Take] = []
        self.search = line_edit("Search actions")
        self.list = table("Actions", ["Action", "Menu", "Takes"])
        self._title, self._summary, self.notice = label(scale=1.3), label(muted=True), label()
        self.take_list = QListWidget()
        self.take_list.setAccessibleName("Takes")
        self.record_button = self._button("&Record", self._record)
        self.again_button = self._button("Record A&gain", lambda: self._record(replace=True))
        self.play_button = self._button("&Play", self._play)
        self.delete_button = self._button("&Delete", self._delete)
        self.trial = button("&Try Out", self._toggle_trial)
        self.trial.setCheckable(True)
        self.details = column(
            self._title,
            self._summary,
            self.take_list,
            row(self.record_button, self.again_button),
            row(self.play_button, self.delete_button),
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
        self._voice.tried.connect(self._show_trial)
        self._voice.changed.connect(self._show_fault)
        self.finished.connect(lambda: self._voice.borrow(None))
        self.search.setFocus()
        self._fill()

    def _button(self, text: str, action: Callable[[], object]) -> QPushButton:
        def guarded() -> None:
            try:
                with suppress(CancelledError):
                    action()
            except (EditorError, VoiceControlError) as error:
                self._report(error)

        return button(text, guarded)

    def _report(self, problem: object) -> None:
        self.notice.setText(f"⚠ {problem}")

    @property
    def command(self) -> str:
        item = self.list.currentItem()
        return str(item.data(0, Qt.ItemDataRole.UserRole)) if item else ""

    def _fill(self, select: str = "") -> None:
        counts = self._profile.commands()
        choices = [Choice(c.id, c.name, c.group, c.id) for c in self._context.app.registry.values()]
        choices += [Choice(name, name, "No such action") for name in counts if name not in self._context.app.registry]
        self.list.clear()
        for choice in matching(choices, self.search.text()):
            count = counts.get(choice.value, 0)
            mark = f"✓ Ready ({count})" if count >= TAKES else f"{count} of {TAKES}" if count else "–"
            item = QTreeWidgetItem(self.list, [choice.text, choice.detail, mark])
            item.setData(0, Qt.ItemDataRole.UserRole, choice.value)
            if choice.value == select or not self.list.currentItem():
                self.list.setCurrentItem(item)
        self._show_command()

    def _show_command(self) -> None:
        known = self._context.app.registry.get(self.command)
        self._takes = self._profile.takes(self.command)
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

    def _record(self, *, replace: bool = False) -> None:
        missing = TAKES if replace else max(1, TAKES - len(self._takes))
        self.notice.setText(record(self, self._context, self.command, takes=missing, replace=replace))
        self._fill(self.command)

    def _play(self) -> None:
        samples = self._profile.audio(self._takes[self.take_list.currentRow()])
        if samples is not None:
            self._voice.play(samples, self._report)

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
        self.notice.setText("Say any command. The match is shown here, and nothing is done." if trying else "")
        self._voice.borrow("trial" if trying else None)

    def _show_fault(self) -> None:
        if self.trial.isChecked() and self._voice.state == "fault":
            self._report(self._voice.message)

    def _show_trial(self, result: Result) -> None:
        match = f"{self._context.app.name_of(result.best)} ({result.confidence:.0%})" if result.best else "nothing"
        self.notice.setText(
            f"✓ Would run {match}" if result.command else f"✕ Would be ignored: {result.refusal}. Closest: {match}"
        )
