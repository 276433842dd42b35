"""Keeps the audio of a nearly recognised command as a take once the user confirms it, unless that is turned off."""

from PyQt6.QtCore import QEvent, QObject, pyqtSignal
from PyQt6.QtGui import QKeyEvent, QKeySequence
from PyQt6.QtWidgets import QApplication

from editor.preferences import Preferences
from editor.translation.library_messages import translated
from editor.translation.wording import later, tr
from editor.voice.control.history import HistoryEntry
from editor.voice.service import VoiceService
from voicecontrol import VoiceControlError

_KEYS = {"undo": QKeySequence.StandardKey.Undo, "redo": QKeySequence.StandardKey.Redo}
_NOTICE = later(
    "A command that you have to repeat or confirm is kept as a take, so that it is heard better next time. "
    "You can turn this off in Voice Settings."
)


class ConfirmedTakes(QObject):
    notified = pyqtSignal(str)

    def __init__(self, voice: VoiceService, preferences: Preferences) -> None:
        super().__init__(voice)
        self._voice, self._preferences = voice, preferences
        voice.controller.near_misses.learn, voice.controller.near_misses.unlearn = self._keep, self._drop

    def eventFilter(self, watched: QObject | None, event: QEvent | None) -> bool:
        """Report the Undo and Redo keys to the controller, since Qt's text widgets handle them without a command."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            for command, keys in _KEYS.items():
                if event.matches(keys):
                    self._voice.controller.near_misses.take_back_recent(command)
        return False

    def _keep(self, missed: HistoryEntry) -> None:
        """Keep a confirmed near miss as a take, unless it has left the history, as when it changed the profile."""
        if not (self._preferences.keep_confirmed and missed in self._voice.controller.history):
            return
        try:
            missed.lesson = self._voice.recognizer.learn_confirmed(missed.result)
        except VoiceControlError as error:
            self.notified.emit(translated(error))
        if missed.lesson:
            self._voice.refresh()
            if text := QApplication.focusWidget():
                text.installEventFilter(self)
            if not self._preferences.keeping_confirmed_told:
                self._preferences.keeping_confirmed_told = True
                self.notified.emit(tr(_NOTICE))

    def _drop(self, missed: HistoryEntry) -> None:
        if not missed.lesson:
            return
        try:
            self._voice.recognizer.undo_correction(missed.lesson)
        except VoiceControlError as error:  # the edit must be undone all the same
            self.notified.emit(translated(error))
        else:
            missed.lesson = None
            self._voice.refresh()
