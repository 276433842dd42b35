"""Decides where each recognised phrase goes: nowhere, to a dialog, or to the document."""

import time
from collections import deque
from dataclasses import replace
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject
from PyQt6.QtWidgets import QApplication, QLineEdit, QWidget

import voicecontrol
from editor.background import start_work
from editor.qt import one_shot
from editor.ui.dialogs import Dialog, NumberPrompt
from editor.voice.cues import play_cue
from editor.voice.history import MOST_ENTRIES, Checkpoint, Entry
from editor.voice.numbers import VALUES
from editor.voice.steering import STEERING, edit_field, foreground, steer

if TYPE_CHECKING:
    from editor.app import Application
    from voicecontrol import Result

_TURN_MS = 15  # lets a dialog that the last command closed finish its work
_PATIENCE_SECONDS = 3
_TO_THE_TEXT = ("Edit", "Select", "Move", "Format", "Insert")


class Dispatcher(QObject):
    def __init__(self, app: "Application") -> None:
        super().__init__(app.voice)
        self._app, self._voice = app, app.voice
        self.history: deque[Entry] = deque(maxlen=MOST_ENTRIES)
        self.last_action: Entry | None = None
        self.speaking = False
        """Whether a spoken command is running."""
        self._waiting: deque[Entry] = deque()
        self._turn = one_shot(self, _TURN_MS, self._take_turn)
        self._drowsiness = one_shot(self, 0, self._doze)
        self._voice.heard.connect(self.hear)
        self._voice.profile_changed.connect(self.stay_awake)

    def hear(self, result: "Result") -> None:
        expects_number = self._app.grammar.number or isinstance(foreground(), Dialog)
        if result.refusal is voicecontrol.Refusal.EVERYDAY and expects_number:  # here "for" is surely "four"
            result = replace(result, command=result.best, refusal=None)
        self._waiting.append(Entry(result))
        self._turn.start()

    def forget(self) -> None:
        self.history.clear()
        self.last_action = None

    def set_asleep(self, asleep: bool) -> None:
        if asleep != self._voice.asleep:
            self._voice.asleep = asleep
            self._app.grammar.forget_number()
            self._voice.changed.emit()
            self._sound("sleep" if asleep else "wake")
        self.stay_awake()

    def stay_awake(self) -> None:
        self._drowsiness.stop()
        if self._app.preferences.sleep_after_minutes > 0:
            self._drowsiness.start(round(min(self._app.preferences.sleep_after_minutes, 1440) * 60_000))

    def _doze(self) -> None:
        if self._voice.automatic:
            self.set_asleep(True)

    def _sound(self, name: str) -> None:
        if self._app.preferences.sounds:
            start_work(lambda: play_cue(name))

    def _take_turn(self) -> None:
        if not self._waiting or not self._app.contexts:
            return
        self._turn.start()  # now, as this command may open a dialog that the next one answers
        entry = self._waiting[0]
        late = time.time() - entry.when > _PATIENCE_SECONDS
        if self._app.context.busy and not foreground() and not late:
            return
        self._waiting.popleft()
        if objection := "the editor was busy" if late or self._voice.purpose else self._objection(entry.result):
            self._conclude(entry, f"✕ Ignored: {objection}")
        elif target := foreground():
            self._send_to_dialog(entry, target)
        else:
            self._send_to_document(entry)

    def _objection(self, result: "Result") -> str:
        if self._voice.asleep and result.command != "wake":
            return "asleep until Wake"
        if not result.command:
            return str(result.refusal) + (f" (closest: {self._app.name_of(result.best)})" if result.best else "")
        if self._app.preferences.only_when_active and not QApplication.activeWindow():
            return "another program is in front"
        return ""

    def _conclude(self, entry: Entry, outcome: str) -> None:
        entry.outcome = outcome
        overheard = self._voice.asleep and outcome.startswith("✕")
        if entry not in self.history and not overheard:
            self.history.append(entry)
        self._voice.reported.emit(outcome)

    def _accept(self, entry: Entry) -> str:
        command = entry.result.command or ""
        entry.number, known = self._app.grammar.number, self._app.registry.get(command)
        times = f" × {entry.number}" if entry.number and known and known.repeats and not foreground() else ""
        self._conclude(entry, f"✓ {self._app.name_of(command)}{times} ({entry.result.confidence:.0%})")
        self.stay_awake()
        if command not in ("sleep", "wake"):
            self._sound("done")
        return command

    def _send_to_dialog(self, entry: Entry, target: QWidget) -> None:
        command, grammar = entry.result.command or "", self._app.grammar
        known = self._app.registry.get(command)
        if command in VALUES and isinstance(target, Dialog):
            grammar.hear_number(VALUES[self._accept(entry)], target)
        elif known and known.in_dialogs:
            self._app.context.run(self._accept(entry))
        elif isinstance(target, NumberPrompt) and target.filled and command not in ("confirm", "cancel"):
            self._waiting.appendleft(entry)  # "go to line, twelve, delete line": the next command ends the number
            grammar.complete_number()
        elif command in STEERING:
            grammar.forget_number()
            if not steer(target, self._accept(entry)):
                self._conclude(entry, f"✕ {self._app.name_of(command)} does nothing here")
        else:
            self._conclude(
                entry, f"✕ Ignored: {self._app.name_of(command)}, as a dialog is open. Say Confirm or Cancel."
            )

    def _send_to_document(self, entry: Entry) -> None:
        context, command = self._app.context, self._accept(entry)
        focus = context.window.focusWidget()
        if command == "paste" and isinstance(focus, QLineEdit) and edit_field(focus, command):
            return
        known, checkpoint = self._app.registry.get(command), Checkpoint(context.tab)
        if known and known.group in _TO_THE_TEXT:
            context.tab.setFocus()
        self.speaking = True
        try:
            done = context.run(command)
        finally:
            self.speaking = False
        if not self._app.contexts:
            return
        checkpoint.seal()
        if command != "not_that":
            entry.checkpoint, self.last_action = checkpoint, entry
        if not done:
            self._conclude(entry, f"✕ {context.window.banner.message or self._app.name_of(command) + ' was cancelled'}")
