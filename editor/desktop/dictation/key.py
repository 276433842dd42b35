"""The global dictation key: push-to-talk while it is held, or a toggle from one tap to the next."""

import time
from collections.abc import Callable

from PyQt6.QtCore import QObject, QTimer

from editor.context import Context
from editor.desktop.dictation.session import ProgramDictation
from editor.errors import CancelledError, EditorError
from editor.support.qt import one_shot
from editor.voice.control.modes import RELEASE_MS, VoiceMode
from editor.voice.service import VoiceService

HOLD_SECONDS = 0.4  # a shorter press is a tap
_POLL_MS = 20


class DictationKey(QObject):
    def __init__(self, voice: VoiceService, dictation: ProgramDictation, front: Callable[[], Context]) -> None:
        super().__init__(voice)
        self._voice, self._modes, self._dictation, self._front = voice, voice.controller.modes, dictation, front
        self.is_held = self._was_on = False
        self._pressed_at = 0.0
        self._release_delay = one_shot(self, RELEASE_MS, self._end_phrase)
        self._last_phrase = QTimer(self)
        self._last_phrase.timeout.connect(self._end_once_written)
        dictation.key_is_held = lambda: self.is_held

    def change(self, is_down: bool) -> None:
        if is_down == self.is_held:
            return
        self.is_held = is_down
        if is_down:
            self._press()
        elif self._was_on or time.monotonic() - self._pressed_at >= HOLD_SECONDS:
            self._release_delay.start()
        else:
            self._dictation.send_what_was_held_back()

    def end_tap(self) -> None:
        """Treat the key as released after a tap, however long ago it went down."""
        self._pressed_at = time.monotonic()
        self.change(False)

    def tap(self) -> None:
        """Toggle dictation, as a press and release would. `--dictate` calls this."""
        self._press()
        self._release_delay.start() if self._was_on else self._dictation.send_what_was_held_back()

    def _press(self) -> None:
        is_ending = self._release_delay.isActive() or self._last_phrase.isActive()
        is_writing = self._modes.current in (VoiceMode.WRITING, VoiceMode.SPELLING)
        is_on = is_writing and (self._dictation.is_on or self._voice.controller.workspace.active)
        self._release_delay.stop()
        self._last_phrase.stop()
        self._pressed_at, self._was_on = time.monotonic(), is_on and not is_ending
        self._dictation.holds_back = True
        if not is_on:
            try:
                self._front().perform("dictate")
            except EditorError as error:
                self._dictation.complain(str(error))
            except CancelledError:
                pass

    def _end_phrase(self) -> None:
        """Restart the listener, so that later speech is not for the program, and wait for the last phrase's text."""
        self._voice.restart()
        self._last_phrase.start(_POLL_MS)

    def _end_once_written(self) -> None:
        if self._voice.caught_up and self._voice.controller.idle and self._voice.controller.workspace.settled:
            self._last_phrase.stop()
            self._modes.end_dictation(back_to_sleep=True)
            self._dictation.send_what_was_held_back()
