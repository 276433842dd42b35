"""Transcribes recordings into their tabs, one at a time and in the background, with progress in the status bar."""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QTextCursor

from editor.documents.text import standins, units
from editor.errors import CancelledError
from editor.support import progress
from editor.support.background import in_background
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.ui.tab import Tab
from editor.ui.widgets import tool_button
from editor.ui.window import MainWindow
from editor.voice.recordings.records import record_of
from editor.voice.service import VoiceService
from editor.voice.ui.background_progress import ProgressStrip
from voicecontrol import State

if TYPE_CHECKING:
    from editor.voice.revision.spoken import SpokenPhrase
    from voicecontrol import Profile, VocabularyEntry

_POLL_MS = 200


@dataclass(eq=False)
class _Job:
    path: Path
    tab: Tab
    locale: str
    entries: Sequence["VocabularyEntry"]
    state: progress.Progress = field(default_factory=progress.Progress)
    arrived: deque[tuple["SpokenPhrase", bool]] = field(default_factory=deque)
    started: bool = False
    has_words: bool = False

    def transcribe(self, profile: "Profile | None") -> list[str]:
        """Transcribe the recording, on another thread, and return any warnings."""
        from editor.voice.recordings.transcript import RecordingTranscript
        from voicecontrol import Terms

        transcript = RecordingTranscript(self.path, profile, self.locale, Terms(self.entries), progress.report)
        for phrase in transcript.phrases():
            self.arrived.append(phrase)
        return list(transcript.warnings())


class Transcriptions(ProgressStrip):
    def __init__(
        self, window: MainWindow, voice: VoiceService, language: Callable[[], str], run: Callable[[str], object]
    ) -> None:
        cancel = tool_button(tr("Cancel"), tr("Cancel Transcription"), lambda: run("cancel_transcription"))
        super().__init__(tr("Transcribing"), cancel)
        self._window, self._voice, self._language = window, voice, language
        self._jobs = deque[_Job]()
        window.status.insertPermanentWidget(0, self)
        self.hide()
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._advance)
        window.tabs.removing.connect(self._drop_job_of)
        self.destroyed.connect(partial(_stop_all, self._jobs))

    @property
    def under_way(self) -> bool:
        return bool(self._jobs)

    def add(self, path: Path, tab: Tab) -> None:
        self._jobs.append(_Job(path, tab, self._language(), self._voice.controller.workspace.lexicon.terms.entries))
        self._timer.start(_POLL_MS)
        self._advance()

    def cancel(self) -> None:
        """Cancel the current tab's transcription or, if it has none, the one that is running."""
        job = next((job for job in self._jobs if job.tab is self._window.tabs.current), self._jobs[0])
        notice = tr("The transcription of {name} was cancelled, so its text is not complete.")
        self._finish(job, [notice.format(name=job.path.name)])

    def _drop_job_of(self, tab: Tab) -> None:
        for job in [job for job in self._jobs if job.tab is tab]:
            self._drop(job)

    def _drop(self, job: _Job) -> None:
        job.state.cancelled = True
        self._jobs.remove(job)
        self._window.refresh_soon.start()

    def _advance(self) -> None:
        self.setVisible(self.under_way)
        if not self._jobs:
            self._timer.stop()
            return
        job, voice = self._jobs[0], self._voice
        # Wait for the profile to load or fail, as its settings say which model to use.
        if not job.started and (voice.loaded or voice.state is State.FAULT):
            job.started = True
            work = partial(job.transcribe, voice.recognizer.profile if voice.loaded else None)
            in_background(self, partial(job.state.run, work), partial(self._complete, job), partial(self._fail, job))
        # New text is held back while it would dismiss numbered choices, or be undone in place of the user's own edit.
        if not (voice.controller.workspace.in_dialog or voice.controller.choosing or _is_edited(job.tab)):
            _write_arrivals(job)
        self.text.setText(tr("Transcribing {name}…").format(name=job.path.name))
        self.bar.setValue(int(100 * job.state.fraction))

    def _complete(self, job: _Job, warnings: list[str]) -> None:
        if not (job.has_words or job.arrived):
            warnings = [tr("No words were heard in {name}.").format(name=job.path.name), *warnings]
        self._finish(job, warnings)

    def _fail(self, job: _Job, error: BaseException) -> None:
        if not isinstance(error, CancelledError):
            notice = tr("Cannot transcribe {name}. {cause}").format(name=job.path.name, cause=translated(error))
            self._finish(job, [notice])

    def _finish(self, job: _Job, notices: list[str]) -> None:
        if job not in self._jobs:
            return
        self._drop(job)
        _write_arrivals(job)
        if job.tab.document.text.isEmpty():
            job.tab.document.text.setModified(False)
        for notice in notices:
            self._window.banner.add(notice)
        if not notices:
            self._window.status.say(tr("Transcribed {name}").format(name=job.path.name))
        self._advance()


def _stop_all(jobs: deque[_Job]) -> None:
    for job in jobs:
        job.state.cancelled = True


def _is_edited(tab: Tab) -> bool:
    return tab.document.text.isUndoAvailable() or tab.document.text.isRedoAvailable()


def _write_arrivals(job: _Job) -> None:
    """Add newly transcribed phrases at the end of the text. The user's cursor stays where it is."""
    if not job.arrived:
        return
    tab, document = job.tab, job.tab.document
    text, record = document.recent_text(), record_of(document)
    length, selection, edited = len(text), (tab.caret.anchor(), tab.caret.position()), _is_edited(tab)
    while job.arrived:
        phrase, begins_paragraph = job.arrived.popleft()
        before = text + ("" if not text else "\n\n" if begins_paragraph else "" if text[-1].isspace() else " ")
        text = before + standins.protect(phrase.written)
        record.add(phrase, before, (len(before), len(before)), text)
    cursor = QTextCursor(document.text)
    cursor.movePosition(units.Move.End)
    cursor.beginEditBlock()
    cursor.insertText(text[length:])
    cursor.endEditBlock()
    if (tab.caret.anchor(), tab.caret.position()) != selection:
        tab.edit.setTextCursor(units.selecting(tab.caret, *selection))
    if not edited:
        document.text.clearUndoRedoStacks()
    document.mark_modified()
    job.has_words = True
