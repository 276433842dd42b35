"""The Voice Commands window, which lists every command and lets the user add, play, delete and try its phrases."""

from collections import Counter

from PyQt6.QtCore import QSignalBlocker, Qt
from PyQt6.QtWidgets import QTreeWidgetItem, QWidget

from editor.registry import Category, CommandInfo
from editor.translation.wording import later, plural, tr
from editor.ui.chooser import Choice, matching
from editor.ui.dialogs import Panel, ask, get_consent
from editor.ui.widgets import (
    ArrowKeys,
    button,
    column,
    label,
    language_name,
    line_edit,
    plain_list,
    resize_in_characters,
    row,
    spin_box,
    table,
)
from editor.voice.control.history import Outcome, in_quotes
from editor.voice.control.modes import VoiceMode
from editor.voice.macros import save_macro
from editor.voice.mark_names import mark_of
from editor.voice.service import VoiceService
from editor.voice.ui.macro_dialog import edit_macro
from editor.voice.ui.picker import pick_and_record
from editor.voice.ui.recorder import TAKES, record
from editor.voice.ui.typed_phrases import PhraseDialog
from voicecontrol import Phrase, State, Take

_TRYING = later("Say any command. The match is shown here, and nothing is done. Cancel twice ends this.")
_NAMING = later("Choose a mark, and type a phrase for it in your language. That name also works inside a sentence.")


def _take_label(number: int, take: Take) -> str:
    if take.learned:
        return tr("Take {number}  ({seconds:.1f} s, learned)").format(number=number, seconds=take.seconds)
    return tr("Take {number}  ({seconds:.1f} s)").format(number=number, seconds=take.seconds)


def _label_with_mark(command: CommandInfo) -> str:
    """Return a command's label, followed by any punctuation mark that it writes, whose name the user may not know."""
    mark = mark_of(command.id)
    return f"{command.label}  {mark.text}".strip() if mark else command.label


class CommandsWindow(Panel):
    def __init__(self, parent: QWidget, voice: VoiceService) -> None:
        self._voice, self._modes, self._profile = voice, voice.controller.modes, voice.recognizer.profile
        super().__init__(parent, tr("Voice Commands"))
        self._takes: list[Take] = []
        self._rows: list[Phrase | Take] = []
        self._trying = False
        self.search = line_edit(tr("Search actions"))
        self.list = table(tr("Actions"), [tr("Action"), tr("Menu"), tr("Heard by")])
        self.list.setSelectionMode(self.list.SelectionMode.ExtendedSelection)
        self._title, self._summary = label(scale=1.3), label(muted=True)
        self.note = line_edit(tr("Your note of what you recorded"))
        self.sensitivity = spin_box(tr("Its own sensitivity"), -10, range(-10, 101), 10)
        self.sensitivity.setSpecialValueText(tr("As usual"))
        self.sensitivity.setKeyboardTracking(False)
        self.edit_button = self.action(tr("&Edit…"), self._edit_macro)
        self.remove_button = self.action(tr("Re&move…"), self._remove_macro)
        self.own_list = plain_list(tr("Your phrases and takes"))
        self.type_button = self.action(tr("Type a P&hrase…"), self._type_phrase)
        self.record_button = self.action(tr("&Record"), self._record)
        self.again_button = self.action(tr("Record A&gain"), lambda: self._record(replace=True))
        self.play_button = self.action(tr("&Play"), self._play)
        self.delete_button = self.action(tr("&Delete"), self._delete)
        self.trial = button(tr("&Try Out"), self._toggle_trial)
        self.trial.setCheckable(True)
        self.details = column(
            self._title,
            self._summary,
            label(self.own_list.accessibleName()),
            self.own_list,
            self.note,
            row(label(tr("Sensitivity"), wrap=False), self.sensitivity),
            row(self.type_button, self.record_button),
            row(self.again_button, self.play_button, self.delete_button),
            row(self.edit_button, self.remove_button),
        )
        body = row(column(self.search, self.list), self.details)
        body.setSpacing(16)
        body.setStretch(0, 3)
        body.setStretch(1, 2)
        self.arrange(
            body,
            self.notice,
            accept=tr("Close"),
            cancel="",
            extra=[
                self.trial,
                self.action(tr("Record &Several…"), self._record_several),
                self.action(tr("Name the Mar&ks"), self._show_marks),
            ],
        )
        self.accept_button.setDefault(False)
        self.record_button.setDefault(True)
        resize_in_characters(self, 124, 36)
        ArrowKeys(self.search, self.list)
        self.search.textChanged.connect(lambda: self._fill())
        self.list.currentItemChanged.connect(self._show_command)
        self.note.editingFinished.connect(self._save_note)
        self.sensitivity.valueChanged.connect(self._save_sensitivity)
        self._shown = ""
        self.own_list.currentRowChanged.connect(self._enable_buttons)
        voice.reported.connect(self._show_trial)
        voice.changed.connect(self._follow_trial)
        self.finished.connect(lambda: self._modes.leave(VoiceMode.TRYING))
        self.search.setFocus()
        self._fill()

    @property
    def command(self) -> str:
        item = self.list.currentItem()
        return str(item.data(0, Qt.ItemDataRole.UserRole)) if item else ""

    @property
    def _built_in(self) -> tuple[Phrase, ...]:
        return self._voice.controller.phrasebook.built_in if self._profile.settings().starter != "none" else ()

    @property
    def _chosen(self) -> Phrase | Take | None:
        return self._rows[index] if 0 <= (index := self.own_list.currentRow()) < len(self._rows) else None

    def _fill(self, select: str = "") -> None:
        registry, counts = self._voice.registry, self._profile.commands()
        typed = Counter(phrase.command for phrase in self._profile.phrases())
        choices = [Choice(c.id, _label_with_mark(c), c.category.title, c.id) for c in registry.values()]
        choices += [Choice(name, name, tr("No such action")) for name in {**counts, **typed} if name not in registry]
        built_in = {phrase.command for phrase in self._built_in}
        self.list.clear()
        for choice in matching(choices, self.search.text()):
            count = counts.get(choice.value, 0)
            ways = [
                count
                and (
                    "✓ " + plural(count, "{n} take", "{n} takes")
                    if count >= TAKES
                    else tr("{count} of {wanted} takes").format(count=count, wanted=TAKES)
                ),
                typed[choice.value] and plural(typed[choice.value], "{n} phrase", "{n} phrases"),
            ]
            heard_by = ", ".join(way for way in ways if way) or (tr("Its name") if choice.value in built_in else "–")
            item = QTreeWidgetItem(self.list, [choice.text, choice.detail, heard_by])
            item.setData(0, Qt.ItemDataRole.UserRole, choice.value)
            if choice.value == select or not self.list.currentItem():
                self.list.setCurrentItem(item)
        self._show_command()

    def _show_command(self) -> None:
        known = self._voice.registry.get(self.command)
        self._save_note()
        self._shown, self._takes = self.command, self._profile.takes(self.command)
        self.note.setText(self._profile.extras("note.").get(self.command, ""))
        with QSignalBlocker(self.sensitivity):
            self.sensitivity.setValue(self._profile.settings().overrides.get(self.command, self.sensitivity.minimum()))
        for each in (self.edit_button, self.remove_button):
            each.setVisible(self.command in self._voice.macros)
        self._title.setText(self._voice.registry.name_of(self.command))
        built_in = [in_quotes(phrase.words) for phrase in self._built_in if phrase.command == self.command]
        advice = tr("Say {phrases}.").format(phrases=", ".join(built_in)) if built_in else ""
        self._summary.setText(" ".join(filter(None, [known.explanation if known else "", advice])))
        phrases = self._profile.phrases(self.command) if self.command else []
        self._rows = [*phrases, *self._takes]
        self.own_list.clear()
        self.own_list.addItems(f"{in_quotes(phrase.words)}  ({language_name(phrase.language)})" for phrase in phrases)
        self.own_list.addItems(_take_label(number, take) for number, take in enumerate(self._takes, 1))
        self.own_list.setCurrentRow(0)
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        for each in (self.type_button, self.record_button):
            each.setEnabled(self.command in self._voice.registry)
        self.again_button.setEnabled(bool(self._takes))
        self.play_button.setEnabled(isinstance(self._chosen, Take))
        self.delete_button.setEnabled(self._chosen is not None)

    def _save_note(self) -> None:
        if self._shown and self.note.isModified():
            self._profile.set_extra(f"note.{self._shown}", self.note.text().strip())
            self.note.setModified(False)

    def _save_sensitivity(self, value: int) -> None:
        if self._shown:
            self._voice.configure({f"sensitivity.{self._shown}": value if value >= 0 else ""})

    def _edit_macro(self) -> None:
        macro = self._voice.macros[self.command]
        saved = edit_macro(self, self._voice, macro, snippet=bool(macro.text), command_id=self.command)
        self.notice.setText(saved.warning)
        self._fill(saved.command)

    def _remove_macro(self) -> None:
        name = self._voice.registry.name_of(self.command)
        get_consent(
            self,
            tr("Remove {name}?").format(name=name),
            tr("It, its phrases and its takes cannot be brought back."),
            tr("Remove"),
        )
        save_macro(self._profile, self.command, None)
        self._voice.recognizer.remove(self.command)
        self._voice.refresh()
        self._fill()

    def _show_marks(self) -> None:
        self.search.setText(Category.MARKS.title)
        self.list.setFocus()
        self.notice.setText(tr(_NAMING))

    def _type_phrase(self) -> None:
        dialog = PhraseDialog(self, self._voice, self.command)
        dialog.run()
        self.notice.setText(dialog.warning)
        self._fill(self.command)

    def _record(self, *, replace: bool = False) -> None:
        selected = [str(item.data(0, Qt.ItemDataRole.UserRole)) for item in self.list.selectedItems()]
        commands = [command for command in selected if command in self._voice.registry]
        if replace or len(commands) < 2:
            commands = [self.command]
        missing = TAKES if replace or len(commands) > 1 else max(1, TAKES - len(self._takes))
        self.notice.setText(record(self, self._voice, commands, takes=missing, replace=replace))
        self._fill(self.command)

    def _record_several(self) -> None:
        self.notice.setText(pick_and_record(self, self._voice))
        self._fill(self.command)

    def _play(self) -> None:
        if isinstance(take := self._chosen, Take) and (samples := self._profile.audio(take)) is not None:
            self._voice.play(samples, self.report)

    def _delete(self) -> None:
        if isinstance(chosen := self._chosen, Phrase):
            self._profile.remove_phrases([chosen])
        elif chosen:
            deletes_all = {False: tr("Delete Take {number}").format(number=self._takes.index(chosen) + 1)}
            if len(self._takes) > 1:
                deletes_all[True] = tr("Delete All {count} Takes").format(count=len(self._takes))
            title = tr("Delete from {name}?").format(name=self._voice.registry.name_of(self.command))
            everything = ask(self, title, tr("A deleted take cannot be brought back."), deletes_all)
            self._profile.remove_takes(self._takes if everything else [chosen])
        self._voice.refresh()
        self._fill(self.command)

    def _toggle_trial(self) -> None:
        self._modes.leave(VoiceMode.TRYING) if self._trying else self._modes.enter(VoiceMode.TRYING)

    def _follow_trial(self) -> None:
        if (trying := VoiceMode.TRYING in self._modes) != self._trying:
            self._trying = trying
            self.trial.setChecked(trying)
            self.trial.setText(tr("Stop &Trying") if trying else tr("&Try Out"))
            self.notice.setText(tr(_TRYING) if trying else "")
        if trying and self._voice.state is State.FAULT:
            self.report(self._voice.message)

    def _show_trial(self, outcome: Outcome) -> None:
        if self._trying:
            self.notice.setText(str(outcome))
