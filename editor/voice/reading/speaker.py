"""Speaks one sentence at a time through Qt's text-to-speech, and reports which word is being spoken."""

import time
from typing import TYPE_CHECKING, cast

from PyQt6.QtCore import QObject, pyqtSignal

from editor.documents.text.positions import TextRange, python_index
from editor.support.qt import one_shot
from editor.translation.wording import tr
from editor.voice.reading.sentences import Sentence
from editor.voice.reading.voices import rate_of

if TYPE_CHECKING:
    from PyQt6.QtTextToSpeech import QTextToSpeech, QVoice

_USUAL_PACE_MS = 60  # per character, until the voice's own pace has been measured
_TIMED_FROM = 30  # characters; a shorter sentence is mostly silence, and would give a false pace
_PATIENCE_MS, _SLOWEST_PACE_MS = 10_000, 1000


class Speaker(QObject):
    """Speaks sentences. Speech Dispatcher gives no word times, so they are estimated from the last sentence's pace."""

    reached = pyqtSignal(object)
    """Emitted with the range, in the sentence's text, of the word that is being spoken."""
    finished = pyqtSignal()
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject, engine: "QTextToSpeech") -> None:
        super().__init__(parent)
        self.engine = engine
        engine.setParent(self)
        capabilities = cast(int, engine.engineCapabilities().value)  # PyQt gives these flags as a plain enumeration
        self.reports_words = bool(capabilities & cast(int, engine.Capability.WordByWordProgress.value))
        self._sentence: Sentence | None = None
        self._began: float | None = None
        self._words: list[TextRange] = []
        self._pace_ms: float = _USUAL_PACE_MS
        self._next_word = one_shot(self, 0, self._estimate_word)
        self._patience = one_shot(self, 0, lambda: self._fail(tr("The speech engine does not answer.")))
        engine.stateChanged.connect(self._on_state)
        engine.sayingWord.connect(self._on_word)
        engine.errorOccurred.connect(lambda _, cause: self._fail(cause))

    def use(self, voice: "QVoice", speed: int) -> None:
        if self.engine.rate() != rate_of(speed):
            self._pace_ms = _USUAL_PACE_MS / 2 ** rate_of(speed)
        self.engine.setVoice(voice)
        self.engine.setRate(rate_of(speed))

    def say(self, sentence: Sentence) -> None:
        self._sentence, self._words, self._began = sentence, sentence.words, None
        self._patience.start(_PATIENCE_MS)
        self.engine.say(sentence.text)

    def stop(self) -> None:
        if self._sentence:
            self._forget()
            self.engine.stop(self.engine.BoundaryHint.Immediate)

    def _forget(self) -> None:
        self._sentence = None
        self._next_word.stop()
        self._patience.stop()

    def _on_state(self, state: "QTextToSpeech.State") -> None:
        if not self._sentence:
            return
        length = len(self._sentence.text)
        if state == self.engine.State.Speaking and self._began is None:
            self._began = time.monotonic()
            self._patience.start(_PATIENCE_MS + length * _SLOWEST_PACE_MS)
            if not self.reports_words:
                self._estimate_word()
        elif state == self.engine.State.Ready and self._began is not None:  # else an earlier sentence has ended
            if length >= _TIMED_FROM:
                self._pace_ms = 1000 * (time.monotonic() - self._began) / length
            self._forget()
            self.finished.emit()

    def _on_word(self, _word: str, _id: int, start: int, length: int) -> None:
        if self._sentence:
            low, high = (python_index(self._sentence.text, at) for at in (start, start + length))
            if low < high <= len(self._sentence.text):
                self.reached.emit((low, high))

    def _estimate_word(self) -> None:
        word = self._words.pop(0)
        if self._words:
            self._next_word.start(round((self._words[0][0] - word[0]) * self._pace_ms))
        self.reached.emit(word)

    def _fail(self, cause: str) -> None:
        if self._sentence:
            self.stop()
            self.failed.emit(cause)
