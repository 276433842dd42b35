"""The worker thread that joins a source to the recogniser and reports what it hears."""

import queue
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from enum import Enum, auto
from typing import Self, TypeVar

import numpy as np

from voicecontrol.audio.microphone import Microphone
from voicecontrol.audio.source import AudioLostError, Source
from voicecontrol.errors import MicrophoneError, VoiceControlError
from voicecontrol.messages import Message
from voicecontrol.recognizer import Recognizer
from voicecontrol.result import Result
from voicecontrol.segment.segmenter import Utterance, make_segmenter
from voicecontrol.signal import RATE, Samples
from voicecontrol.status import State, Status
from voicecontrol.stream.backlog import Backlog
from voicecontrol.stream.clock import StreamClock
from voicecontrol.stream.commands import CommandSpotter
from voicecontrol.stream.events import Event, Preview, SpeechBegan
from voicecontrol.stream.retries import Retries
from voicecontrol.stream.spotter import ManualSpotter, PhraseSpotter, Spotter, sentence_spotter
from voicecontrol.vocabulary import Vocabulary

T = TypeVar("T")
RETRY_SECONDS = 0.7
_LEVEL_SECONDS = 0.12
_DOZE_SECONDS = 0.25  # waking costs more than the work, so sound is left to gather between utterances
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
    """Each utterance goes to `on_phrase` without being recognised, to record takes."""
    DICTATION = auto()
    """Each sentence goes to `on_phrase` unrecognised, including the one in progress when the mode changes."""


def _ignore(_: object) -> None:
    """The default for a callback that the caller did not give."""


class Listener:
    """Listens in the background. The callbacks run on its thread, and no method but `wait` and `close` blocks.

    Without a `source` it uses the microphone that the profile names. When that fails it reports
    the fault and keeps trying. With `stand_by`, a closed microphone is kept ready, so that no first word is lost.

    In a `with` block it listens for commands. `on_result` is given the results in the order spoken, and `on_speech`
    each utterance's `start` as it begins. `on_busy` is told whether the speech model is at work. `on_provisional` is
    given a `Result` for the phrase in progress: show it until the next one, and never act on it.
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
        on_speech: Callable[[float], object] = _ignore,
        on_busy: Callable[[bool], object] = _ignore,
        on_provisional: Callable[[Result], object] = _ignore,
        stand_by: bool = False,
    ) -> None:
        self._recognizer, self._given_source = recognizer, source
        self._stands_by = stand_by and not source
        self._next_microphone: Microphone | None = None
        self._on_result, self._on_phrase = self._guarded(on_result), self._guarded(on_phrase)
        self._on_status, self._on_level = self._guarded(on_status), self._guarded(on_level)
        self._on_speech, self._on_busy = self._guarded(on_speech), self._guarded(on_busy)
        self._on_provisional, self._live = self._guarded(on_provisional), on_provisional is not _ignore
        self._requests: queue.SimpleQueue[Mode | None] = queue.SimpleQueue()
        self._news = threading.Condition()
        self._ended = self._busy = False
        self._error: BaseException | None = None
        self._vocabulary = Vocabulary()
        self._loaded_for: object = None
        self._backlog, self._clock = Backlog(), StreamClock()
        self._retries, self._stream_began = Retries(lambda: recognizer.arbiter().takes), 0.0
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
        with self._news:
            self._ended, self._error = False, None
        self._requests.put(mode)

    def expect(self, vocabulary: Vocabulary) -> None:
        """Use this vocabulary, beside the recorded commands, for every utterance that ends from now on.

        It replaces the former one without interrupting the stream.
        """
        self._vocabulary = vocabulary

    def time_of(self, seconds: float) -> float:
        """Convert a recent position in the stream, such as an utterance's `start`, to `time.monotonic` time."""
        return self._clock.time_of(seconds)

    def wait(self, seconds: float | None = None) -> bool:
        """Block until the source ends, and say whether it did.

        Raises the error that ended it. It also raises one from a callback, which does not stop the listening.
        """
        with self._news:
            self._news.wait_for(lambda: self._ended or self._error, seconds)
            if error := self._error:
                self._error = error if self._ended else None
                raise error
            return self._ended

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

    def _guarded(self, callback: Callable[[T], object]) -> Callable[[T], None]:
        """Wrap a callback so that its exception is reported, and raised by `wait`, without ending the thread."""

        def call(value: T) -> None:
            try:
                callback(value)
            except BaseException as error:  # even `sys.exit`: only `wait` has a caller to raise it to
                self._tell_waiters(error=error)
                if not isinstance(value, Status):
                    self._report(State.FAULT, Message("callback_failed", cause=repr(error)))

        return call

    def _tell_waiters(self, *, ended: bool = False, error: BaseException | None = None) -> None:
        with self._news:
            self._ended, self._error = self._ended or ended, self._error or error
            self._news.notify_all()

    def _run(self) -> None:
        while True:
            try:
                if not self._step():
                    break
            except MicrophoneError as error:
                self._close_source()
                self._report(State.FAULT, error.message)
            except Exception as error:
                unexpected = Message("listening_failed", cause=repr(error))
                self._end(State.FAULT, error.message if isinstance(error, VoiceControlError) else unexpected, error)
        self._tell_waiters(ended=True)
        self._backlog.close()
        if self._next_microphone:
            self._next_microphone.close()

    def _step(self) -> bool:
        """Handle one request, or else read one block. Returns False once the listener is closed."""
        if set_idle := getattr(self._source, "set_idle", None):  # only a real microphone has it
            set_idle(self._nobody_speaks)
        if self._stands_by and self._mode is Mode.OFF and not self._next_microphone and self._requests.empty():
            with suppress(VoiceControlError):  # listening will report it
                self._next_microphone = self._microphone()
                self._next_microphone.prepare()
        try:
            request = self._requests.get(timeout=self._rest_seconds())
        except queue.Empty:
            self._hand_over()
            self._hear()
            return True
        if request:
            self._switch(request)
        return request is not None

    def _rest_seconds(self) -> float | None:
        """How long to wait for a request before the next read. None, with nothing to listen for, is for ever."""
        if not self._spotter:
            return None
        if self._status.state is State.FAULT and not self._source:
            return RETRY_SECONDS
        return _DOZE_SECONDS if self._nobody_speaks and not self._given_source else 0

    @property
    def _nobody_speaks(self) -> bool:
        return self._mode is Mode.COMMANDS and self._status.state is State.LISTENING and not self._backlog

    def _switch(self, mode: Mode) -> None:
        try:
            dictating = self._mode is Mode.COMMANDS and self._vocabulary.dictation
            if (dictating or self._mode in (Mode.MANUAL, Mode.DICTATION)) and self._spotter and self._source:
                self._handle(self._spotter.finish())
            if mode is Mode.OFF:
                self._close_source()
            self._hand_over(wait=True)
            self._backlog.drop()
        finally:
            self._mode, self._spotter, self._loaded_for = mode, None, None
            self._status = Status(State.OFF if mode is Mode.OFF else State.STARTING)
            self._on_status(self._status)
        if mode is not Mode.OFF:
            self._spotter, self._clock = self._make_spotter(mode), StreamClock()
            self._stream_began = time.monotonic()

    def _make_spotter(self, mode: Mode) -> Spotter:
        if mode is Mode.COMMANDS:
            return CommandSpotter(lambda: self._recognizer.arbiter(self._vocabulary), live=self._live)
        if mode is Mode.MANUAL:
            return ManualSpotter(lambda sound: self._recognizer.recognize_chain(sound, self._vocabulary))
        if mode is Mode.DICTATION:
            return sentence_spotter(self._recognizer.profile.settings())
        return PhraseSpotter(make_segmenter(self._recognizer.profile.settings(), _TAKE_PAUSE_SECONDS))

    def _follow_vocabulary(self) -> None:
        """If the vocabulary has changed, load what it needs in the background."""
        vocabulary = self._vocabulary
        needs = vocabulary.phrases, bool(vocabulary.dictation)
        if needs != self._loaded_for and self._mode in (Mode.COMMANDS, Mode.MANUAL):
            self._loaded_for = needs
            self._backlog.load(lambda: self._recognizer.prepare(vocabulary))
            if isinstance(self._spotter, CommandSpotter):
                self._spotter.expect_sentences(bool(vocabulary.dictation))

    def _microphone(self) -> Microphone:
        """The microphone that the profile names. The one on stand-by is reused if its name still matches."""
        name = self._recognizer.profile.settings().microphone
        ready, self._next_microphone = self._next_microphone, None
        if ready and ready.name == name:
            return ready
        if ready:
            ready.close()
        return Microphone(name)

    def _hear(self) -> None:
        assert self._spotter
        if not self._source:
            source = self._given_source or self._microphone()
            self._source_name, self._source = source.open(), source
        try:
            block = self._source.read()
        except AudioLostError:
            self._spotter.discard()
            self._report(State.FAULT, Message("sound_lost"))
            return
        if block is not None and len(block):
            self._clock.add(len(block) / RATE)
        self._follow_vocabulary()
        if block is None:
            self._handle(self._spotter.finish())
            self._hand_over(wait=True)
            self._end(State.ENDED, self._source_name)
        elif len(block):
            self._meter(block)
            self._handle(self._spotter.push(block))
            self._report(State.HEARING if self._spotter.hearing else State.LISTENING, self._source_name)

    def _meter(self, block: Samples) -> None:
        self._peak = max(self._peak, float(np.ptp(block)) / 2)
        self._peak_samples += len(block)
        if self._peak_samples >= _LEVEL_SECONDS * RATE:
            if max(self._peak, self._shown_peak) > _QUIET_PEAK or not self._shown_peak:
                self._on_level(self._peak)
                self._shown_peak = self._peak + 1e-9
            self._peak, self._peak_samples = 0.0, 0

    def _handle(self, events: Iterable[Event]) -> None:
        for event in events:
            if isinstance(event, SpeechBegan):
                self._on_speech(event.start)
            elif isinstance(event, Utterance):
                self._on_phrase(event)
            elif isinstance(event, Preview):
                self._backlog.offer(event)
            else:
                if isinstance(event, Result) and event.command and not self._given_source:  # a file can wait
                    self._backlog.make_way()
                self._backlog.add(event)
                self._hand_over()

    def _hand_over(self, *, wait: bool = False) -> None:
        """Pass the backlog's finished results, and any provisional one, to the callbacks."""
        for result in self._backlog.decided(wait=wait):
            self._on_result(self._retries.follow(result, self._stream_began))
        if provisional := self._backlog.provisional():
            self._on_provisional(provisional)
        self._show_busy()

    def _show_busy(self) -> None:
        if self._busy != bool(self._backlog):
            self._busy = not self._busy
            self._on_busy(self._busy)

    def _report(self, state: State, message: str = "") -> None:
        if (state, message) != (self._status.state, self._status.message):
            self._status = Status(state, message)
            self._on_status(self._status)

    def _end(self, state: State, message: str, error: Exception | None = None) -> None:
        self._spotter = None
        with suppress(Exception):  # `error` may have come from this very call
            self._close_source()
        self._mode = Mode.OFF
        self._backlog.drop()
        self._show_busy()
        self._report(state, message)
        self._tell_waiters(ended=True, error=error)

    def _close_source(self) -> None:
        if self._spotter:
            self._spotter.discard()
        source, self._source = self._source, None
        if source:
            source.close()
