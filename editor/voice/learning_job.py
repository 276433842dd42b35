"""Adapts the speech model to the user's voice in the background. An unfinished job restarts with its profile."""

import threading
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject, pyqtSignal

import voicecontrol
from editor.errors import CancelledError
from editor.support.background import in_background
from editor.translation.library_messages import translated
from editor.translation.wording import tr

if TYPE_CHECKING:
    from voicecontrol import LearningReport, Profile

_UNFINISHED = "teaching.unfinished"


def figures_of(report: "LearningReport") -> str:
    """Return a sentence that gives the word errors on the held-out lessons, before and after learning."""
    return tr("Mistakes in {words} words kept aside as a test: {before} before, {after} after.").format(
        words=report.words, before=report.mistakes_before, after=report.mistakes_after
    )


class LearningJob(QObject):
    changed = pyqtSignal()
    ended = pyqtSignal(str)
    """Emitted when learning ends, with the message to show the user."""
    _progressed = pyqtSignal(int)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.percent = 0
        self._profile: Profile | None = None
        self._stopped = threading.Event()
        self._progressed.connect(self._show_progress)

    @property
    def under_way(self) -> bool:
        return self._profile is not None

    def start(self, profile: "Profile") -> None:
        self.interrupt()
        profile.set_extra(_UNFINISHED, "yes")
        self._profile, self.percent = profile, 0
        self._stopped = stopped = threading.Event()

        def follow(done: float) -> None:
            if stopped.is_set():
                raise CancelledError
            self._progressed.emit(int(100 * done))

        def conclude(news: str) -> None:
            if not stopped.is_set():
                self.ended.emit(news)
                self.cancel()

        in_background(
            self,
            lambda: voicecontrol.learn_voice(profile, follow),
            lambda report: conclude(_result_message(report)),
            lambda error: conclude(translated(error)),
        )
        self.changed.emit()

    def resume(self, profile: "Profile") -> None:
        if profile.extras(_UNFINISHED):
            self.start(profile)

    def interrupt(self) -> None:
        """Stop learning, but leave the profile marked as unfinished so that `resume` starts again."""
        self._stopped.set()
        self._profile = None
        self.changed.emit()

    def cancel(self) -> None:
        """Stop learning, and do not resume it later."""
        profile = self._profile
        self.interrupt()
        if profile:
            profile.set_extra(_UNFINISHED, "")

    def _show_progress(self, percent: int) -> None:
        if percent != self.percent:
            self.percent = percent
            self.changed.emit()


def _result_message(report: "LearningReport") -> str:
    if report.used:
        return f"{tr('Your voice is learned.')} {figures_of(report)}"
    return f"{figures_of(report)} {tr('That is no better, so dictation is unchanged. More sentences may help.')}"
