"""Wraps the library's `Listener`, and relays its callbacks as Qt signals on the GUI thread."""

import time
from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PyQt6.QtCore import QObject, pyqtSignal

import voicecontrol
from editor.translation.library_messages import translated
from editor.voice.control.modes import MicrophoneUse
from editor.voice.output import DELAY_SECONDS, Period
from voicecontrol import Result, State, Vocabulary

if TYPE_CHECKING:
    from voicecontrol import Recognizer, Status, Utterance

_LONGEST_NOTICE_SECONDS = 1.5  # an upper bound on the delay of voice activity detection


class ListenerLink(QObject):
    state_changed = pyqtSignal(object, str)
    busy_changed = pyqtSignal(bool)
    level = pyqtSignal(float)
    speech_began = pyqtSignal(float, float)
    """Emitted when speech begins, with that time in seconds of the audio stream and by `time.monotonic`."""
    heard = pyqtSignal(object, object, float)
    """Emitted with a phrase's final `Result`, the `Period` in which it was spoken, and the time when it was ready."""
    provisional = pyqtSignal(object, object)
    """Emitted with a partial `Result` for the phrase that is still being spoken, and its `Period` so far."""
    recorded = pyqtSignal(object)
    """Emitted with a recorded `Utterance` that is to be kept as a take."""
    _from_listener = pyqtSignal(object, object)

    def __init__(self, recognizer: "Recognizer", recording: Path | None) -> None:
        super().__init__()
        self._microphone: MicrophoneUse | None = None
        self._wanted = self._expected = Vocabulary()
        self._unanswered: deque[MicrophoneUse] = deque()
        self._answered: MicrophoneUse | None = None
        self._closed = False
        self._latest: Result | None = None
        self._from_listener.connect(self._receive)
        self._listener = voicecontrol.Listener(
            recognizer,
            self._relay_result,
            source=voicecontrol.FileSource(recording, real_time=True) if recording else None,
            on_status=self._relay(self._on_status),
            on_level=self._relay(self.level.emit),
            on_phrase=self._relay(self._on_phrase),
            on_speech=self._relay_speech,
            on_busy=self._relay(self.busy_changed.emit),
            on_provisional=self._relay_provisional,
            stand_by=True,
        )

    @property
    def caught_up(self) -> bool:
        """Whether the listener has acknowledged every change of mode, so that new results belong to the latest one."""
        return not self._unanswered

    def follow(self, microphone: MicrophoneUse, vocabulary: Vocabulary, *, afresh: bool = False) -> None:
        """Set the listener's mode and vocabulary. `afresh` ends the phrase in progress even if the mode is the same."""
        self._wanted = vocabulary
        if afresh or microphone is not self._microphone:
            self._microphone = microphone
            self._unanswered.append(microphone)
            self._send_vocabulary()
            self._listener.set_mode(
                {
                    MicrophoneUse.CLOSED: voicecontrol.Mode.OFF,
                    MicrophoneUse.DETECTING: voicecontrol.Mode.COMMANDS,
                    MicrophoneUse.HELD: voicecontrol.Mode.MANUAL,
                    MicrophoneUse.RECORDING_TAKES: voicecontrol.Mode.PHRASES,
                    MicrophoneUse.RECORDING_SENTENCES: voicecontrol.Mode.DICTATION,
                }[microphone]
            )
            self.state_changed.emit(State.OFF if microphone is MicrophoneUse.CLOSED else State.STARTING, "")
        else:
            self._send_vocabulary()

    def close(self, wait_seconds: float = 0) -> None:
        self._closed = True
        self._listener.close(wait_seconds)

    def _send_vocabulary(self) -> None:
        """Send the wanted vocabulary to the listener. Dictation stays on until the phrase in progress is delivered."""
        finishing = self._unanswered and self._expected.dictation and not self._wanted.dictation
        if self._wanted != self._expected and not finishing:
            self._expected = self._wanted
            self._listener.expect(self._wanted)

    def _relay(self, handler: Callable[[Any], object]) -> Callable[[object], None]:
        return lambda value: self._from_listener.emit(handler, value)

    def _relay_speech(self, start: float) -> None:
        when = max(self._listener.time_of(start), time.monotonic() - _LONGEST_NOTICE_SECONDS)
        self._from_listener.emit(lambda value: self.speech_began.emit(value, when), start)

    def _relay_result(self, result: Result) -> None:
        now, period = time.time(), self._period_of(result)
        self._from_listener.emit(lambda value: self._on_result(value, period, now), result)

    def _on_result(self, result: Result, period: Period, when: float) -> None:
        # With push to talk the whole recording is one phrase. Pressing the key stopped the editor's own sound, so the
        # period starts after that sound's echo.
        if self._answered is MicrophoneUse.HELD:
            period = Period(period.start + DELAY_SECONDS, time.monotonic())
        self.heard.emit(result, period, when)

    def _relay_provisional(self, result: Result) -> None:
        """Relay a partial result. If the GUI thread falls behind, only the latest one is emitted."""
        self._latest, period = result, self._period_of(result)
        self._from_listener.emit(lambda value: self._on_provisional(value, period), result)

    def _on_provisional(self, result: Result, period: Period) -> None:
        if result is self._latest:
            self.provisional.emit(result, period)

    def _period_of(self, result: Result) -> Period:
        return Period(self._listener.time_of(result.start), self._listener.time_of(result.end))

    def _receive(self, handler: Callable[[object], object], value: object) -> None:
        if not self._closed:
            handler(value)

    def _on_status(self, status: "Status") -> None:
        state = status.state
        if state in (State.OFF, State.STARTING) and self._unanswered:
            self._answered = self._unanswered.popleft()
            self._send_vocabulary()
        if self.caught_up:
            self.state_changed.emit(state, translated(status.message))

    def _on_phrase(self, utterance: "Utterance") -> None:
        if self.caught_up:
            self.recorded.emit(utterance)
