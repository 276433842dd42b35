"""The Record Several Commands dialog, in which the user ticks the commands to record in one sitting."""

import math
from collections.abc import Sequence

from PyQt6.QtCore import QSignalBlocker, Qt
from PyQt6.QtWidgets import QTreeWidgetItem, QWidget

from editor.registry import Category
from editor.translation.wording import later, plural, tr
from editor.ui.chooser import Choice, matching
from editor.ui.dialogs import Panel
from editor.ui.widgets import ArrowKeys, column, label, line_edit, plain_list, resize_in_characters, row, table
from editor.voice.language.numbers import NUMBER_COMMANDS
from editor.voice.service import VoiceService
from editor.voice.ui.recorder import TAKES, record

HANDS_FREE = (
    "confirm",
    "cancel",
    "line_up",
    "line_down",
    "word_left",
    "word_right",
    *(command for command, number in NUMBER_COMMANDS.items() if number < 10),
    "open_file",
    "dictate",
    "stop",
    "not_that",
    "what_can_i_say",
    "sleep",
    "wake",
)
WRITING = (
    *(command for command, number in NUMBER_COMMANDS.items() if number < 10),
    "number_0",
    "show_numbers",
    "spelling_mode",
    "stop",
    "space_bar",
    "backspace",
    "scratch_that",
    "action_select",
    "action_delete",
    "side_last",
    "side_next",
    "unit_word",
    "unit_sentence",
    "mark_caps",
    "mark_comma",
    "mark_period",
    "mark_new_paragraph",
)
"""The commands that, with the letters, are enough to write and revise with no speech model."""
_TAKES_A_MINUTE = 12
_HINT = later("Say a set's number, then the numbers to tick. Word Left goes back to the sets.")


class Picker(Panel):
    """Lists sets of commands beside one set's commands, so that each list, and each number to say, stays short."""

    def __init__(self, parent: QWidget, voice: VoiceService) -> None:
        self._takes, self._registry = voice.recognizer.profile.commands(), voice.registry
        super().__init__(parent, tr("Record Several Commands"))
        categories = sorted(Category, key=lambda category: not category.is_spoken_only)
        by_category = {each.title: [c.id for c in self._registry.values() if c.category is each] for each in categories}
        sets = {tr("Hands-free"): list(HANDS_FREE), tr("Writing"): list(WRITING), **by_category}
        self._sets = {title: commands for title, commands in sets.items() if commands}
        self._picked: set[str] = set()
        self._shown: Sequence[str] = ()
        self.sets, self.search = plain_list(tr("Sets")), line_edit(tr("Search all commands"))
        self.sets.addItems(list(self._sets))
        self.list = table(tr("Commands to record"), ["", "", ""], stretch=1)
        body = row(self.sets, column(self.search, self.list))
        body.setStretch(0, 1)
        body.setStretch(1, 2)
        self.arrange(label(tr(_HINT), muted=True), body, self.notice, accept=tr("Record"))
        self.setTabOrder(self.sets, self.list)
        resize_in_characters(self, 100, 38)
        ArrowKeys(self.search, self.list)
        self.sets.currentRowChanged.connect(self._show_set)
        self.search.textChanged.connect(self._fill)
        self.list.itemChanged.connect(lambda item: self._toggle(self.list.indexOfTopLevelItem(item)))
        self.sets.setCurrentRow(0)
        self.sets.setFocus()

    @property
    def picked(self) -> list[str]:
        return [command for command in self._registry if command in self._picked]

    def hear_number(self, number: int, *, follows_another: bool) -> int:
        if self.focusWidget() is self.sets:
            self.sets.setCurrentRow(min(number, self.sets.count()) - 1)
            return self.sets.count()
        self.list.setCurrentItem(self.list.topLevelItem(number - 1))
        return self.list.topLevelItemCount()

    def number_complete(self) -> None:
        if self.focusWidget() is self.sets:
            self.list.setFocus()
        elif (index := self.list.currentIndex().row()) >= 0:
            self._toggle(index)

    def accept(self) -> None:
        if self._picked:
            super().accept()
        else:
            self.report(tr("Tick at least one command."))

    @property
    def _unrecorded(self) -> set[str]:
        return {command for command in self._shown if self._takes.get(command, 0) < TAKES}

    def _show_set(self) -> None:
        self.search.clear()
        self._fill()

    def _fill(self) -> None:
        if query := self.search.text().strip():
            choices = [Choice(c.id, c.label, c.category.title, c.id) for c in self._registry.values()]
            self._shown = [choice.value for choice in matching(choices, query)]
        else:
            self._shown = list(self._sets.values())[self.sets.currentRow()]
        self.list.clear()
        rows = [(tr("All that are not yet recorded"), 0)]
        rows += [(self._registry.name_of(command), self._takes.get(command, 0)) for command in self._shown]
        self.list.addTopLevelItems(
            QTreeWidgetItem([str(number), name, plural(takes, "{n} take", "{n} takes") if takes else ""])
            for number, (name, takes) in enumerate(rows, 1)
        )
        self._show_ticks()

    def _toggle(self, index: int) -> None:
        commands = {self._shown[index - 1]} if index else self._unrecorded
        self._picked = self._picked - commands if commands <= self._picked else self._picked | commands
        self._show_ticks()

    def _show_ticks(self) -> None:
        ticks = [bool(self._unrecorded) and self._unrecorded <= self._picked]
        ticks += [command in self._picked for command in self._shown]
        with QSignalBlocker(self.list):
            for index, ticked in enumerate(ticks):
                if item := self.list.topLevelItem(index):
                    item.setCheckState(0, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        for index, (title, commands) in enumerate(self._sets.items()):
            count = len(self._picked.intersection(commands))
            if entry := self.sets.item(index):
                entry.setText(f"{index + 1}  {title}" + (f"  ✓ {count}" if count else ""))
        minutes = math.ceil(len(self._picked) * TAKES / _TAKES_A_MINUTE)
        summary = plural(
            len(self._picked),
            "{n} command ticked: {time}.",
            "{n} commands ticked: {time}.",
            time=plural(minutes, "about {n} minute", "about {n} minutes"),
        )
        cost = " ".join([summary, tr("If you stop early, your takes stay.")])
        self.notice.setText(cost if self._picked else tr("Nothing is ticked yet."))


def pick_and_record(parent: QWidget, voice: VoiceService) -> str:
    """Let the user pick commands and record them, and return any warning about the takes."""
    picker = Picker(parent, voice)
    picker.run()
    return record(parent, voice, picker.picked)
