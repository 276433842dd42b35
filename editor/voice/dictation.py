"""Dictation: phrases are transcribed in the background, in order, and written where the cursor is."""

from collections import deque
from typing import TYPE_CHECKING, NamedTuple

from PyQt6 import sip
from PyQt6.QtCore import QEvent, QObject, Qt
from PyQt6.QtGui import QGuiApplication, QKeyEvent, QWindow
from PyQt6.QtWidgets import QApplication

import voicecontrol
from editor.background import in_background
from editor.errors import EditorError
from editor.qt import one_shot
from editor.ui.tab import Tab
from editor.voice.steering import foreground

if TYPE_CHECKING:
    from editor.app import Application
    from editor.voice.writing import Target
    from voicecontrol import Recognizer, Transcriber, Utterance

_KEY = Qt.Key.Key_F2
_RETRY_MS = 100
_LONGEST_STOP_SECONDS = 3


class _Phrase(NamedTuple):
    utterance: "Utterance"
    target: "Target | None"
    language: str


class _Words(NamedTuple):
    text: str = ""
    begins_with_name: bool = False
    stop: bool = False


class Dictation(QObject):
    def __init__(self, app: "Application", qt: QGuiApplication) -> None:
        super().__init__(app.voice)
        self._app, self._voice = app, app.voice
        self._transcriber: Transcriber | None = None
        self._model = ""
        self._waiting: deque[_Phrase] = deque()
        self._working = False
        self._over = False
        self._voice.dictated.connect(self._hear)
        qt.focusWindowChanged.connect(self._watch)

    def start(self, model: str) -> None:
        """Listening begins at once. What is said while the model loads waits its turn."""
        language, loaded = self._app.context.language, self._transcriber if model == self._model else None

        def load() -> "Transcriber":
            transcriber = loaded or voicecontrol.Transcriber(model)
            transcriber.language_code(language)
            return transcriber

        def ready(transcriber: "Transcriber") -> None:
            self._transcriber, self._model = transcriber, model
            self._advance()

        self._transcriber, self._over = loaded, False
        self._voice.borrow("dictation")
        self._voice.reported.emit("Speak. To finish, say Stop on its own, or press Esc.")
        in_background(self, load, ready, self._fail)

    def stop(self) -> None:
        """What has been said so far is still written."""
        if self._voice.dictating:
            self._voice.borrow(None)
            self._voice.reported.emit("✓ Dictation ended")

    def _watch(self, window: QWindow | None) -> None:
        if window:
            window.installEventFilter(self)

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        """A dialog blocks the menu's shortcut. And Esc must only end dictation, not close the dialog too."""
        if not isinstance(event, QKeyEvent) or not self._app.contexts:
            return False
        ending = self._voice.dictating and event.key() in (_KEY, Qt.Key.Key_Escape)
        if not (ending or (event.key() == _KEY and foreground() and not self._voice.purpose)):
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress and not event.isAutoRepeat():
            self._app.context.run("dictate")
        return True

    def _hear(self, utterance: "Utterance") -> None:
        from editor.voice.writing import target_in

        if self._over or not self._app.contexts:
            return
        context = self._app.context
        elsewhere = self._app.preferences.only_when_active and not QApplication.activeWindow()
        self._waiting.append(_Phrase(utterance, None if elsewhere else target_in(context), context.language))
        self._advance()

    def _advance(self) -> None:
        if self._waiting and not self._working and self._voice.loaded and (transcriber := self._transcriber):
            phrase, recognizer, self._working = self._waiting.popleft(), self._voice.recognizer, True
            in_background(
                self,
                lambda: self._understand(phrase, transcriber, recognizer),
                lambda words: self._deliver(phrase.target, words),
                self._fail,
            )

    def _understand(self, phrase: _Phrase, transcriber: "Transcriber", recognizer: "Recognizer") -> _Words:
        """It runs in the background. Stop is the user's own phrase for that command, or the English word."""
        from editor.voice import prose

        said = phrase.utterance
        if said.end - said.start < _LONGEST_STOP_SECONDS:
            heard = recognizer.model().judge(said.samples)
            if heard.command == "stop" or heard.refusal is voicecontrol.Refusal.IGNORED:
                return _Words(stop=bool(heard.command))
        text = transcriber.phrase(said.samples, phrase.language)
        name = self._is_name(prose.first_word(text), phrase.language)
        return _Words(text, name, stop=prose.unpunctuated(text).casefold() == "stop")

    def _is_name(self, word: str, language: str) -> bool:
        """Whether it has a capital even in the middle of a sentence."""
        try:
            return (word, language[:2]) == ("I", "en") or any(self._app.speller.mistakes(word.lower(), language))
        except EditorError:  # there is no dictionary; German is the language in which many words would
            return language.startswith("de")

    def _deliver(self, target: "Target | None", words: _Words) -> None:
        from editor.voice.writing import write

        if not self._app.contexts:
            return
        if words.stop:
            self._over = True  # what follows was not meant as text
            self._waiting.clear()
            self.stop()
        elif words.text and (target is None or sip.isdeleted(target)):
            self._voice.reported.emit(f"✕ Nowhere to write “{words.text}”")
        elif words.text and isinstance(target, Tab) and (foreground() or self._app.context.busy):
            retry = one_shot(self, _RETRY_MS, lambda: self._deliver(target, words))
            retry.timeout.connect(retry.deleteLater)
            retry.start()
            return
        elif words.text and target is not None:
            write(target, words.text, begins_with_name=words.begins_with_name)
            self._app.dispatcher.stay_awake()
            self._voice.reported.emit(f"✎ {words.text}")
        self._working = False
        self._advance()

    def _fail(self, error: BaseException) -> None:
        self._waiting.clear()
        self._working, self._over = False, True
        self.stop()
        self._voice.reported.emit(f"✕ {error}")
        self._app.warn(f"Dictation has stopped. {error}")
