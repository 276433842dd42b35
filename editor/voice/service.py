"""The recogniser as Qt signals. It loads in the background, and decides who has the microphone."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from PyQt6.QtCore import QObject, pyqtSignal

import voicecontrol
from editor.background import in_background
from editor.errors import EditorError
from editor.qt import one_shot

if TYPE_CHECKING:
    from voicecontrol import Listener, Recognizer, Result, Status, Utterance
    from voicecontrol.signal import Samples

Purpose = Literal["takes", "trial", "dictation"]
_MODES = {"takes": "PHRASES", "trial": "COMMANDS", "dictation": "DICTATION"}
_STALE_SECONDS = 2  # the window was busy; obeying now would surprise the speaker
_RELEASE_MS = 200  # people let go of the key before their last syllable ends


class VoiceService(QObject):
    changed = pyqtSignal()
    """The state or the mode has changed."""
    profile_changed = pyqtSignal()
    level = pyqtSignal(float)
    heard = pyqtSignal(object)
    """A `Result` to act on."""
    tried = pyqtSignal(object)
    """A `Result` only to show."""
    phrase = pyqtSignal(object)
    """An `Utterance` to keep as a take."""
    dictated = pyqtSignal(object)
    """An `Utterance` to write down."""
    reported = pyqtSignal(str)
    """What became of the last utterance."""
    _from_listener = pyqtSignal(object, object, object, float)

    def __init__(self, recording: Path | None = None) -> None:
        super().__init__()
        self.state, self.message = "loading", ""
        self.automatic = self.manual = self.asleep = False
        self.purpose: Purpose | None = None
        """Why the microphone has been borrowed. No command acts meanwhile."""
        self._recording = recording
        self._recognizer: Recognizer | None = None
        self._listener: Listener | None = None
        self._requested: list[Purpose | None] = []
        self._playing = 0
        self._serving: Purpose | None = None
        self._release = one_shot(self, _RELEASE_MS, self.restart)
        self._from_listener.connect(self._receive)

    @property
    def recognizer(self) -> "Recognizer":
        if not self._recognizer:
            raise EditorError(self.message or "The recogniser is still loading. Try again in a moment.")
        return self._recognizer

    @property
    def loaded(self) -> bool:
        return self._recognizer is not None

    @property
    def dictating(self) -> bool:
        return self.purpose == "dictation"

    def load(self, profile: Path | None) -> None:
        def work() -> "Recognizer":
            return voicecontrol.Recognizer(profile)

        self.close()
        self._set_state("loading")
        in_background(self, work, self._start, lambda error: self._set_state("fault", str(error)))

    def _start(self, recognizer: "Recognizer") -> None:
        def relay(handler: Callable[[Any], object]) -> Callable[[object], None]:
            return lambda value: self._from_listener.emit(recognizer, handler, value, time.monotonic())

        self.close()
        self._recognizer = recognizer
        self._listener = voicecontrol.Listener(
            recognizer,
            relay(self._on_result),
            source=voicecontrol.FileSource(self._recording, real_time=True) if self._recording else None,
            on_status=relay(self._on_status),
            on_level=relay(self.level.emit),
            on_phrase=relay(self._on_phrase),
        )
        self.restart()
        self.refresh()

    def refresh(self) -> None:
        """The profile has been changed: analyse it now, so that the next command need not wait."""
        in_background(self, self.recognizer.model, failed=lambda error: self._set_state("fault", str(error)))
        self.profile_changed.emit()

    def configure(self, changes: dict[str, object]) -> None:
        self.recognizer.profile.configure(changes)
        if "microphone" in changes:
            self._request("OFF")
        self.restart()
        self.refresh()

    def close(self, wait_seconds: float = 0) -> None:
        if self._listener:
            self._listener.close(wait_seconds)
        self._listener = self._recognizer = None
        self._requested.clear()

    def set_automatic(self, on: bool) -> None:
        self.automatic = on
        self.restart()

    def set_manual(self, on: bool) -> None:
        if on != self.manual and not self.purpose:
            self.manual = on
            if on:
                self.restart()
            else:
                self._release.start()
        self.changed.emit()

    def borrow(self, purpose: Purpose | None) -> None:
        """Take the microphone away from commands; None gives it back."""
        self.purpose, self.manual = purpose, False
        self.restart()

    @contextmanager
    def borrowed(self, purpose: Purpose) -> Iterator[None]:
        former = self.purpose
        self.borrow(purpose)
        try:
            yield
        finally:
            self.borrow(former)

    def play(self, samples: "Samples", failed: Callable[[BaseException], object]) -> None:
        """Play a recording, and be deaf meanwhile, or the loudspeaker would give the command."""
        from voicecontrol.audio.devices import play

        def finish(error: BaseException | None) -> None:
            self._playing -= 1
            self.restart()
            if error:
                with suppress(RuntimeError):  # the window that asked has closed
                    failed(error)

        self._playing += 1
        self.restart()
        in_background(self, lambda: play(samples), finish, finish)

    def restart(self) -> None:
        """Put the listener in the mode that is wanted now, forgetting any phrase in progress."""
        self._release.stop()
        if self._playing:
            self._request("OFF")
        elif self.purpose:
            self._request(_MODES[self.purpose])
        else:
            self._request("MANUAL" if self.manual else "COMMANDS" if self.automatic else "OFF")

    def _request(self, mode: str) -> None:
        if self._listener:
            self._requested.append(self.purpose)
            self._listener.set_mode(voicecontrol.Mode[mode])
            self.state, self.message = "off" if mode == "OFF" else "starting", ""
        self.changed.emit()

    def _set_state(self, state: str, message: str = "") -> None:
        self.state, self.message = state, message
        self.changed.emit()

    def _receive(
        self, recognizer: "Recognizer", handler: Callable[[object], object], value: object, sent: float
    ) -> None:
        if recognizer is not self._recognizer:
            return
        if handler == self._on_result and time.monotonic() - sent > _STALE_SECONDS:
            self.reported.emit("Not done: the editor was busy when you spoke")
        else:
            handler(value)

    def _on_status(self, status: "Status") -> None:
        if status.state in ("off", "starting"):
            self._serving = self._requested.pop(0)
        if not self._requested:
            if status.state == "ended":
                self.automatic = self.manual = False
                self.purpose = None if self.dictating else self.purpose
            self._set_state(status.state, status.message)

    def _on_result(self, result: "Result") -> None:
        if self._serving != self.purpose:
            return
        if self.manual and not self._requested:  # the recording has reached its limit
            self.set_manual(False)
        (self.tried if self.purpose else self.heard).emit(result)

    def _on_phrase(self, utterance: "Utterance") -> None:
        if self._serving == "dictation":
            self.dictated.emit(utterance)
        elif self.purpose and not self._requested:
            self.phrase.emit(utterance)
