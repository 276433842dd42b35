"""Implements `--mimic`, which feeds a script's lines to the editor as if the speech model had recognised them."""

import sys
from collections import deque
from pathlib import Path

from PyQt6.QtCore import QObject, QTimer, pyqtSignal, qInstallMessageHandler

from editor.errors import EditorError
from editor.voice.service import VoiceService
from voicecontrol import Result, State, decode_text

LARGEST_SCRIPT_MEGABYTES = 10
_POLL_MS = 5


def read_script(path: Path) -> list[str]:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_SCRIPT_MEGABYTES * 2**20 + 1)
        if len(data) > LARGEST_SCRIPT_MEGABYTES * 2**20:
            raise EditorError(f"the script {path} is larger than the limit of {LARGEST_SCRIPT_MEGABYTES} MB")
        return [line.strip() for line in decode_text(data).splitlines() if line.strip()]
    except OSError as error:
        raise EditorError(f"the script {path} cannot be read: {error.strerror}") from error
    except UnicodeError as error:
        raise EditorError(f"the script {path} is not UTF-8 text, nor in another known encoding: {error}") from error


def hush_offscreen_notices() -> None:
    """Suppress the warning that Qt's offscreen platform prints for each window, which buries the script's report."""

    def pass_on(_kind: object, _source: object, message: str | None) -> None:
        if message and not message.startswith("This plugin does not support"):
            print(message, file=sys.stderr)

    qInstallMessageHandler(pass_on)


class Mimic(QObject):
    """Feeds in a script's phrases, each once the one before has been carried out or has opened its dialog."""

    finished = pyqtSignal()
    failed = pyqtSignal(str)

    def __init__(self, voice: VoiceService, phrases: list[str]) -> None:
        super().__init__(voice)
        self._voice, self._phrases = voice, deque(phrases)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._advance)
        self._timer.start(_POLL_MS)

    def _advance(self) -> None:
        voice, controller = self._voice, self._voice.controller
        if voice.state is State.FAULT:
            self._timer.stop()
            self.failed.emit(voice.message)
        elif not (voice.loaded and controller.idle and controller.workspace.settled):
            return
        elif self._phrases:
            controller.hear(Result(text=self._phrases.popleft()))
        elif controller.number.value or controller.half_said:
            controller.number.complete()
            controller.finish_half_said()
        else:
            self._timer.stop()
            self.finished.emit()
