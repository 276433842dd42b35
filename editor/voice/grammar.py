"""What ties one command to the next: a number before it, or Again after it."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject

from editor.errors import EditorError
from editor.qt import one_shot
from editor.registry import Command
from editor.ui.dialogs import Dialog
from editor.voice.numbers import can_grow, combined
from editor.voice.service import VoiceService

if TYPE_CHECKING:
    from editor.context import Context

MOST_REPEATS = 100
_LAPSE_MS = 5000
_COMPLETE_MS = 2500  # in a dialog, the silence after which a number is taken as it stands


class Grammar(QObject):
    def __init__(self, voice: VoiceService) -> None:
        super().__init__(voice)
        self._voice = voice
        self.number = 0
        """The number that is waiting for its command, or 0."""
        self.last: tuple[str, int] | None = None
        """The last command's id, and how many times it ran."""
        self._asker: Dialog | None = None
        self._lapse = one_shot(self, _LAPSE_MS, self._on_silence)

    def hear_number(self, word: int, dialog: Dialog | None = None) -> None:
        grown = combined(self.number, word) if dialog is self._asker else None
        follows_another = bool(self.number and not grown and dialog is self._asker)
        self.number, self._asker = grown or word, dialog
        self._lapse.start(_COMPLETE_MS if dialog else _LAPSE_MS)
        self._voice.changed.emit()
        if dialog:
            dialog.finished.connect(self.forget_number)
            limit = dialog.hear_number(self.number, follows_another=follows_another)
            if limit is not None and not can_grow(self.number, limit):
                self.complete_number()

    def _on_silence(self) -> None:
        if self._voice.state == "hearing":
            self._lapse.start(800)
        else:
            self.complete_number()

    def complete_number(self) -> None:
        dialog = self._asker
        self.forget_number()
        if dialog:
            dialog.number_complete()

    def forget_number(self) -> None:
        self._lapse.stop()
        if self.number:
            self.number, self._asker = 0, None
            self._voice.changed.emit()

    def perform(self, context: "Context", command: Command, once: Callable[[], object]) -> None:
        """Run a command as often as a waiting number says, as one undo step."""
        if command.grammatical:
            once()
            return
        times = self.number if self.number and command.repeats else 1
        self.forget_number()
        if times > MOST_REPEATS:
            raise EditorError(f"A command can be repeated at most {MOST_REPEATS} times, not {times}. Nothing was done.")
        with context.tab.one_undo_step():
            once()
            for _ in range(times - 1):
                if command.obstacle(context):  # "ten, undo" after three edits
                    break
                once()
        self.last = (command.id, times)

    def again(self, context: "Context") -> None:
        assert self.last
        command_id, times = self.last
        self.number = self.number or times
        context.perform(command_id)
