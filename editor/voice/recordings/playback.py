"""Plays the user's own recording of some words."""

import threading
from collections import deque
from collections.abc import Sequence
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject

import voicecontrol
from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.support.background import in_background
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.ui.tab import Tab
from editor.ui.window import MainWindow
from editor.voice.output import Output
from editor.voice.recordings import records

if TYPE_CHECKING:
    from editor.voice.revision.record import Clip

_BATCH_SECONDS = 20  # of sound that is read at a time, so that an hour takes no more memory than a sentence
_GAP_SECONDS = 0.1  # of silence between clips, so that their words do not run together


class Playback:
    """Plays back the recorded sound of a document's words, for one window."""

    def __init__(self, window: MainWindow, output: Output) -> None:
        self._window, self._output = window, output
        window.tabs.removing.connect(lambda tab: records.forget(tab.document))

    def play(self, tab: Tab, span: TextRange) -> None:
        from editor.voice.revision.record import MOST_MINUTES

        record, text = records.record_of(tab.document), tab.document.recent_text()
        if clips := record.clips(text, span):
            _Playing(tab, clips, self._output, self._window)
        elif record.words(text, span):
            raise EditorError(
                tr("That sound is gone: a document keeps its last {minutes} minutes of dictation.").format(
                    minutes=MOST_MINUTES
                )
            )
        else:
            raise EditorError(tr("There is no recording of that: it was not dictated since the document was opened."))


class _Playing(QObject):
    """Plays clips one after another, and ends with its tab."""

    def __init__(self, tab: Tab, clips: Sequence["Clip"], output: Output, window: MainWindow) -> None:
        super().__init__(tab)
        self._clips, self._output, self._window = deque(clips), output, window
        self._stopped = stopped = threading.Event()

        def end() -> None:
            stopped.set()
            output.end(stopped.set)

        self._end = end
        self.destroyed.connect(end)
        output.begin(tr("Playing back"), stopped.set)
        self._play_on()

    def _play_on(self, _: object = None) -> None:
        if self._stopped.is_set() or not self._clips:
            self._end()
            self.deleteLater()
            return
        batch, stopped = list["Clip"](), self._stopped
        while self._clips and sum(clip.end - clip.start for clip in batch) < _BATCH_SECONDS:
            batch.append(self._clips.popleft())
        self._output.note(" ".join(clip.heard for clip in batch))
        in_background(self, lambda: _play(batch, stopped), self._play_on, self._fail)

    def _fail(self, error: BaseException) -> None:
        self._window.banner.say(translated(error))
        self._clips.clear()
        self._play_on()


def _play(clips: Sequence["Clip"], stopped: threading.Event) -> None:
    import numpy as np

    gap = np.zeros(round(_GAP_SECONDS * voicecontrol.RATE), np.float32)
    sounds = (clip.phrase.samples(clip.start, clip.end) for clip in clips if not stopped.is_set())
    parts = [part for sound in sounds if sound is not None for part in (sound, gap)]
    if parts and not stopped.is_set():
        voicecontrol.play(np.concatenate(parts), stopped)
