"""Fetches and prepares the large speech model in the background, and switches to it between two phrases."""

import json
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from enum import Enum, auto
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject, QTimer, pyqtSignal

import voicecontrol
from editor.documents.storage.disk import write_file
from editor.errors import CancelledError
from editor.support.background import in_background
from editor.support.qt import one_shot, present
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.voice.control.modes import MicrophoneUse
from editor.voice.service import VoiceService
from voicecontrol import VoiceControlError

if TYPE_CHECKING:
    from voicecontrol import SpeechModel, Transcriber

FORMAT_VERSION = 1
_TICK_MS = 250
_FIRST_RETRY_MS, _LONGEST_RETRY_MS = 15_000, 300_000
_TRANSIENT_FAULTS = ("download_failed", "disk_full")


def large_model() -> "SpeechModel":
    """Return the large model's catalogue entry. The catalogue is imported on first use, after the window shows."""
    return voicecontrol.SPEECH_MODELS["large"]


class Stage(Enum):
    IDLE = auto()
    DOWNLOADING = auto()
    PAUSED = auto()
    """The upgrade has met a fault, and will try again."""
    PREPARING = auto()
    READY = auto()
    """The large model is loaded, and the switch to it waits for the end of a phrase."""


@dataclass(frozen=True)
class _Request:
    """The user's request for the large model. It is kept on disk until the upgrade is done or cancelled."""

    profile: str
    replaces: str
    """The profile's `dictation_model` when the request was made. If that changes, the user has chosen otherwise."""
    version: int = FORMAT_VERSION


@dataclass
class _Attempt:
    """One attempt to download and load the large model, which the worker thread shares with the GUI thread."""

    cancelled: threading.Event = field(default_factory=threading.Event)
    bytes_here: int = 0
    megabytes: int = 0
    transcriber: "Transcriber | None" = None
    """The transcriber that keeps the loaded model in memory until the recogniser has taken it over."""

    def download(self) -> None:
        self.megabytes = large_model().missing_megabytes()
        large_model().fetch(self._count)

    def load(self) -> None:
        self.transcriber = voicecontrol.Transcriber(large_model().name)

    def release(self) -> None:
        self.transcriber = None

    def _count(self, size: int) -> None:
        if self.cancelled.is_set():
            raise CancelledError
        self.bytes_here += size


class ModelUpgrade(QObject):
    changed = pyqtSignal()
    """Emitted when the stage or the progress changes."""
    notified = pyqtSignal(str)
    offered = pyqtSignal()
    """Emitted when the user has been offered the large model, and need not be told of it again."""

    def __init__(self, voice: VoiceService, request_file: Path) -> None:
        super().__init__(voice)
        self._voice, self._file = voice, request_file
        self.stage = Stage.IDLE
        self.fault = ""
        """The message of the fault that paused the upgrade."""
        self._request: _Request | None = None
        self._attempt = _Attempt()
        self._reported_faults: set[str] = set()
        self._retry, self._retry_ms = one_shot(self, 0, self._download), _FIRST_RETRY_MS
        self._ticker = QTimer(self)
        self._ticker.timeout.connect(self._tick)

    @staticmethod
    def of(voice: VoiceService) -> "ModelUpgrade":
        return present(voice.findChild(ModelUpgrade))

    @property
    def under_way(self) -> bool:
        return self.stage is not Stage.IDLE

    @property
    def progress(self) -> tuple[int, int]:
        """The megabytes downloaded so far, and the total, which is 0 until it is known."""
        return min(self._attempt.bytes_here // 10**6, self._attempt.megabytes), self._attempt.megabytes

    @property
    def is_for_this_profile(self) -> bool:
        return self._request is not None and self._is_in_use(Path(self._request.profile))

    def start(self) -> None:
        """Begin to fetch the large model for the profile that is in use."""
        profile = self._voice.recognizer.profile
        # Unlike reading the settings, `configure` creates the file of a profile that is new.
        request = _Request(str(profile.path), profile.configure({}).dictation_model)
        write_file(self._file, json.dumps(asdict(request)).encode(), make_folder=True)
        self._begin(request)

    def resume(self) -> None:
        """Continue an upgrade that was unfinished when the editor last closed."""
        if not self.under_way and (request := self._stored_request()):
            self._begin(request)

    def cancel(self) -> None:
        """Stop the upgrade and delete its request. The files that have been downloaded are kept."""
        self.stop()
        with suppress(OSError):
            self._file.unlink()

    def stop(self) -> None:
        """Stop the upgrade but keep its request on disk, so that it resumes when the editor next starts."""
        self._attempt.cancelled.set()
        self._attempt, self._request = _Attempt(), None
        self._retry.stop()
        self._ticker.stop()
        self._enter(Stage.IDLE)

    def _stored_request(self) -> _Request | None:
        try:
            match json.loads(self._file.read_bytes()):
                case {"version": 1, "profile": str(profile), "replaces": str(replaces)} if Path(profile).is_file():
                    return _Request(profile, replaces.replace("Xenova/", "openai/"))  # as the profile migrates it
        except (OSError, ValueError, RecursionError):  # nothing is downloaded on a doubtful request
            pass
        return None

    def _begin(self, request: _Request) -> None:
        self.stop()
        self._request = request
        self._reported_faults.clear()
        self._retry_ms = _FIRST_RETRY_MS
        self._ticker.start(_TICK_MS)
        self._download()

    def _download(self) -> None:
        self._attempt = _Attempt()
        self._work(Stage.DOWNLOADING, self._attempt.download, self._prepare)

    def _prepare(self) -> None:
        """Convert and load the model, so that the first phrase after the switch need not wait."""
        self._work(Stage.PREPARING, self._attempt.load, self._await_pause)

    def _await_pause(self) -> None:
        self._enter(Stage.READY)

    def _work(self, stage: Stage, work: Callable[[], object], then: Callable[[], object]) -> None:
        cancelled = self._attempt.cancelled

        def conclude(error: BaseException | None) -> None:
            if not cancelled.is_set():
                self._fail(error) if error else then()

        self._enter(stage)
        in_background(self, work, lambda _: conclude(None), conclude)

    def _tick(self) -> None:
        if not (stored := self._stored_request()):  # its profile has gone, or another editor has ended it
            self.cancel()
        elif stored != self._request:
            self.stop()
        elif self.stage is Stage.DOWNLOADING:
            self.changed.emit()
        elif self.stage is Stage.READY and self._between_phrases:
            try:
                self._take_over(present(self._request))
            except VoiceControlError as error:
                self._fail(error)

    @property
    def _between_phrases(self) -> bool:
        controller = self._voice.controller
        return (
            controller.idle
            and not controller.phrase_under_way
            and controller.modes.microphone is not MicrophoneUse.HELD
        )

    def _is_in_use(self, profile: Path) -> bool:
        return self._voice.loaded and self._voice.recognizer.profile.path == profile

    def _take_over(self, request: _Request) -> None:
        """Switch the profile to the large model.

        The listener needs no restart: it reads the settings at each phrase.
        """
        profile = voicecontrol.Profile(request.profile)
        if profile.settings().dictation_model == request.replaces:
            profile.configure({"dictation_model": large_model().name})
            if self._is_in_use(profile.path):
                self._voice.refresh(then=self._attempt.release)
                self.notified.emit(tr("The large speech model is ready, and is now in use."))
            else:
                self.notified.emit(
                    tr("The large speech model is ready for the profile {name}.").format(name=profile.path.stem)
                )
        self.cancel()

    def _fail(self, error: BaseException) -> None:
        code, self.fault = error.code if isinstance(error, VoiceControlError) else "", translated(error)
        if code in _TRANSIENT_FAULTS:
            self._retry.start(self._retry_ms)
            self._retry_ms = min(2 * self._retry_ms, _LONGEST_RETRY_MS)
            self._enter(Stage.PAUSED)
            notice = tr("The large speech model's download has paused, and will go on by itself. {cause}")
        else:
            self.cancel()
            notice = tr(
                "The large speech model could not be set up. To try again, choose Voice ▸ Get Large Model. {cause}"
            )
        if code not in self._reported_faults:
            self._reported_faults.add(code)
            self.notified.emit(notice.format(cause=self.fault))

    def _enter(self, stage: Stage) -> None:
        self.stage = stage
        self.changed.emit()
