"""Reads a range of text aloud, and stops any other sound that the editor is making."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject, pyqtSignal

from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.preferences import Preferences
from editor.support.qt import one_shot, present
from editor.translation.wording import tr
from editor.voice.output import Output
from editor.voice.reading.sentences import Sentence, sentences
from editor.voice.reading.speaker import Speaker
from editor.voice.reading.voices import open_engine, voices_for
from editor.voice.revision.page import Page

if TYPE_CHECKING:
    from PyQt6.QtTextToSpeech import QVoice

Follower = Callable[[TextRange | None], bool]
"""Highlights the word being read, or nothing for None. It returns False if the text has changed or is not shown."""


class Reader(QObject):
    failed = pyqtSignal(str)

    def __init__(self, output: Output, preferences: Preferences) -> None:
        super().__init__(output)
        self._output, self._preferences = output, preferences
        self._speaker: Speaker | None = None
        self._sentence: Sentence | None = None
        self._rest: Iterator[Sentence] = iter(())
        self._follow: Follower | None = None
        # The next sentence waits for the event loop, as Qt's engine must finish with one before it is given another.
        self._next_sentence = one_shot(self, 0, self._go_on)

    def voices(self, language: str) -> list["QVoice"]:
        """Return the voices for a language, the best match first. Raises an `EditorError` if there is none."""
        self._output.stop()  # listing the voices changes the engine's current voice
        return voices_for(self._open().engine, language)

    def read(self, page: Page, span: TextRange, follow: Follower) -> None:
        """Read a span aloud in the voice chosen for its language. Raises if there is no voice, or nothing to read."""
        chosen = self._preferences.reading_voices.get(page.language)
        voice = min(self.voices(page.locale), key=lambda each: each.name() != chosen)
        self._start(sentences(page, span), voice, self._preferences.reading_speed, follow)

    def try_voice(self, text: str, voice: "QVoice", speed: int) -> None:
        self._start(sentences(Page(text, (0, 0), (0, 0)), (0, len(text))), voice, speed, None)

    def _open(self) -> Speaker:
        """Return the speaker. Its engine is opened on first use, as it may take seconds to list its voices."""
        if not self._speaker:
            self._speaker = speaker = Speaker(self, open_engine(self))
            speaker.reached.connect(self._on_word)
            speaker.finished.connect(self._next_sentence.start)
            speaker.failed.connect(self._on_failure)
        return self._speaker

    def _start(self, text: Iterator[Sentence], voice: "QVoice", speed: int, follow: Follower | None) -> None:
        if not (first := next(text, None)):
            raise EditorError(tr("There is nothing to read."))
        self._output.begin(tr("Reading aloud"), self._silence)
        self._rest, self._follow = text, follow
        self._open().use(voice, speed)
        self._say(first)

    def _say(self, sentence: Sentence) -> None:
        self._sentence, speaker = sentence, present(self._speaker)
        if not speaker.reports_words:  # an estimate is too rough to tell the voice's "stop" from the user's
            self._output.note(sentence.text)
        speaker.say(sentence)

    def _go_on(self) -> None:
        if sentence := next(self._rest, None):
            self._say(sentence)
        else:
            self._output.stop()

    def _on_word(self, word: TextRange) -> None:
        sentence = present(self._sentence)
        if present(self._speaker).reports_words:
            self._output.note(sentence.text[slice(*word)])
        if self._follow and not self._follow(sentence.in_page(word)):
            self._output.stop()

    def _on_failure(self, cause: str) -> None:
        self._output.stop()
        present(self._speaker).deleteLater()  # the next reading connects afresh
        self._speaker = None
        self.failed.emit(tr("Reading has stopped. {cause}").format(cause=cause))

    def _silence(self) -> None:
        present(self._speaker).stop()
        self._next_sentence.stop()
        if self._follow:
            self._follow(None)
        self._sentence, self._rest, self._follow = None, iter(()), None
