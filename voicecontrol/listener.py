"""The worker thread that joins a source to the recogniser and reports what it hears."""

import queue
import threading
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from typing import Self

import numpy as np

from voicecontrol.audio.microphone import Microphone
from voicecontrol.audio.source import AudioLostError, Source
from voicecontrol.errors import MicrophoneError, VoiceControlError
from voicecontrol.recognizer import Recognizer
from voicecontrol.result import Result
from voicecontrol.signal import RATE, Samples
from voicecontrol.spotter import CommandSpotter, DictationSpotter, ManualSpotter, PhraseSpotter, Spotter
from voicecontrol.vad import Utterance, make_segmenter

RETRY_SECONDS = 0.7
_LEVEL_SECONDS = 0.12
_DOZE_SECONDS = 0.17  # waking costs more than the work, so sound is left to gather between utterances
_QUIET_PEAK = 0.002  # a level below this is reported once, and not again until it rises
_TAKE_PAUSE_SECONDS = 0.6  # people speak haltingly when they first record


class Mode(Enum):
    OFF = auto()
    """The microphone is closed."""
    COMMANDS = auto()
    """Automatic detection: each utterance gives a `Result`."""
    MANUAL = auto()
    """All that is heard until the mode changes gives one `Result`."""
    PHRASES = auto()
    """Each utterance is handed over unjudged, to record takes."""
    DICTATION = auto()
    """The same for whole sentences. The one in progress when the mode changes is handed over too."""


class State(StrEnum):
    OFF = "off"
    STARTING = "starting"
    LISTENING = "listening"
    HEARING = "hearing"
    FAULT = "fault"
    ENDED = "ended"


@dataclass(frozen=True)
class Status:
    state: State
    message: str = ""
    """The source's name, or what is wrong."""


def _ignore(_: object) -> None:
    """The callback for what a program has no use for."""


class Listener:
    """Listens in the background. The callbacks run on its thread, and no method but `wait` and `close` blocks.

    Without a `source` it uses the microphone that the profile names. When that fails it reports
    the fault and keeps trying.
    """

    def __init__(
        self,
        recognizer: Recognizer,
        on_result: Callable[[Result], object],
        *,
        source: Source | None = None,
        on_status: Callable[[Status], object] = _ignore,
        on_level: Callable[[float], object] = _ignore,
        on_phrase: Callable[[Utterance], object] = _ignore,
    ) -> None:
        self._recognizer, self._given_source = recognizer, source
        self._on_result, self._on_status, self._on_level, self._on_phrase = on_result, on_status, on_level, on_phrase
        self._requests: queue.SimpleQueue[Mode | None] = queue.SimpleQueue()
        self._ended = threading.Event()
        self._error: Exception | None = None
        self._mode, self._status = Mode.OFF, Status(State.OFF)
        self._spotter: Spotter | None = None
        self._source: Source | None = None
        self._source_name = ""
        self._peak, self._shown_peak, self._peak_samples = 0.0, 0.0, 0
        self._thread = threading.Thread(target=self._run, name="listener", daemon=True)
        self._thread.start()

    def set_mode(self, mode: Mode) -> None:
        """Start afresh in `mode`, with the profile's present settings.

        Each call is answered by one `OFF` or `STARTING` status, after the former mode's last result.
        """
        self._ended.clear()
        self._error = None
        self._requests.put(mode)

    def wait(self, seconds: float | None = None) -> bool:
        """Block until the source ends, and say whether it did. Raises the error that ended it, if any."""
        ended = self._ended.wait(seconds)
        if self._error:
            raise self._error
        return ended

    def close(self, seconds: float | None = None) -> None:
        """Stop for good, waiting at most `seconds` for the last callbacks."""
        self._requests.put(Mode.OFF)
        self._requests.put(None)
        if threading.current_thread() is not self._thread:
            self._thread.join(seconds)

    def __enter__(self) -> Self:
        self.set_mode(Mode.COMMANDS)
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _run(self) -> None:
        while True:
            try:
                if not self._step():
                    self._ended.set()
                    return
            except MicrophoneError as error:
                self._close_source()
                self._report(State.FAULT, str(error))
            except Exception as error:  # kept for `wait`: a thread has no caller to raise it to
                self._error = error
                self._end(
                    State.FAULT, str(error) if isinstance(error, VoiceControlError) else f"Listening failed: {error!r}"
                )

    def _step(self) -> bool:
        try:
            request = self._requests.get(timeout=self._rest_seconds())
        except queue.Empty:
            self._hear()
            return True
        if request:
            self._switch(request)
        return request is not None

    def _rest_seconds(self) -> float | None:
        if not self._spotter:
            return None
        if self._status.state is State.FAULT and not self._source:
            return RETRY_SECONDS
        nobody_speaks = self._mode is Mode.COMMANDS and self._status.state is State.LISTENING
        return _DOZE_SECONDS if nobody_speaks and not self._given_source else 0

    def _switch(self, mode: Mode) -> None:
        try:
            if self._mode in (Mode.MANUAL, Mode.DICTATION) and self._spotter and self._source:
                self._deliver(self._spotter.finish())
        finally:
            self._mode, self._spotter = mode, None
            if mode is Mode.OFF:
                self._close_source()
            self._status = Status(State.OFF if mode is Mode.OFF else State.STARTING)
            self._on_status(self._status)
        if mode is not Mode.OFF:
            self._spotter = self._make_spotter(mode)

    def _make_spotter(self, mode: Mode) -> Spotter:
        if mode is Mode.COMMANDS:
            return CommandSpotter(self._recognizer.model)
        if mode is Mode.MANUAL:
            return ManualSpotter(self._recognizer)
        if mode is Mode.DICTATION:
            return DictationSpotter(self._recognizer.profile.settings())
        return PhraseSpotter(make_segmenter(self._recognizer.profile.settings(), _TAKE_PAUSE_SECONDS))

    def _hear(self) -> None:
        assert self._spotter
        if not self._source:
            source = self._given_source or Microphone(self._recognizer.profile.settings().microphone)
            self._source_name, self._source = source.open(), source
        try:
            block = self._source.read()
        except AudioLostError:
            self._spotter.discard()
            self._report(State.FAULT, "Some sound was lost: the computer or the microphone fell behind.")
            return
        if block is None:
            self._deliver(self._spotter.finish())
            self._end(State.ENDED, self._source_name)
        elif len(block):
            self._meter(block)
            self._deliver(self._spotter.push(block))
            self._report(State.HEARING if self._spotter.hearing else State.LISTENING, self._source_name)

    def _meter(self, block: Samples) -> None:
        self._peak = max(self._peak, float(np.ptp(block)) / 2)
        self._peak_samples += len(block)
        if self._peak_samples >= _LEVEL_SECONDS * RATE:
            if max(self._peak, self._shown_peak) > _QUIET_PEAK or not self._shown_peak:
                self._on_level(self._peak)
                self._shown_peak = self._peak + 1e-9
            self._peak, self._peak_samples = 0.0, 0

    def _deliver(self, heard: Iterable[Result | Utterance]) -> None:
        for item in heard:
            if isinstance(item, Result):
                self._on_result(item)
            else:
                self._on_phrase(item)

    def _report(self, state: State, message: str = "") -> None:
        if (state, message) != (self._status.state, self._status.message):
            self._status = Status(state, message)
            self._on_status(self._status)

    def _end(self, state: State, message: str) -> None:
        self._close_source()
        self._mode, self._spotter = Mode.OFF, None
        self._report(state, message)
        self._ended.set()

    def _close_source(self) -> None:
        if self._spotter:
            self._spotter.discard()
        if self._source:
            self._source.close()
            self._source = None
