"""Recordings on disk: whole or as a stream."""

import itertools
import logging
import mimetypes
import os
import time
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path

import numpy as np

from voicecontrol.audio.decoders import Decoder, Piece, UndecodableError
from voicecontrol.audio.portaudio_child import BLOCK_SECONDS
from voicecontrol.audio.source import Converter
from voicecontrol.errors import AudioError
from voicecontrol.messages import Message
from voicecontrol.signal import RATE, Samples

AUDIO_SUFFIXES = frozenset(
    {".wav", ".flac", ".ogg", ".oga", ".opus", ".mp3", ".aif", ".aiff", ".au", ".caf"}
    | {".m4a", ".aac", ".webm", ".weba", ".mp4", ".mov", ".mka", ".3gp", ".amr", ".wma"}
)
LONGEST_CLIP_SECONDS = 60
_BLOCK = round(BLOCK_SECONDS * RATE)  # as the microphone delivers
_RATES = range(4_000, 768_001)
_log = logging.getLogger("voicecontrol")


def audio_files(folder: Path) -> list[Path]:
    """The recordings directly in a folder, without hidden files such as macOS's `._take.wav`."""
    return sorted(p for p in folder.iterdir() if p.suffix.lower() in AUDIO_SUFFIXES and not p.name.startswith("."))


def may_be_sound(path: Path) -> bool:
    """False only for a folder, or a file whose name says that it is something else, such as text or a picture."""
    kind = "audio" if path.suffix.lower() in AUDIO_SUFFIXES else mimetypes.guess_type(path.name)[0] or "audio"
    return not path.is_dir() and kind.startswith(("audio", "video", "application/octet-stream"))


def _chunks(path: Path, longest_seconds: float) -> Iterator[Samples]:
    seconds = 0.0
    try:
        with path.open("rb") as file, closing((decoder := Decoder(file)).pieces()) as pieces:
            for chunk in _converted(pieces, path):
                seconds += len(chunk) / RATE
                if round(seconds, 3) > longest_seconds:
                    raise AudioError(Message("audio_too_long", path=path, seconds=longest_seconds))
                yield chunk
    except OSError as error:
        raise AudioError(Message("audio_unreadable", path=path, cause=error.strerror or error)) from error
    except UndecodableError as error:
        raise AudioError(Message("audio_undecodable", path=path, cause=error)) from error
    if decoder.incomplete:
        _log.warning(Message("audio_incomplete", path=path, seconds=seconds))


def _converted(pieces: Iterable[Piece], path: Path) -> Iterator[Samples]:
    for (rate, channels), alike in itertools.groupby(pieces, lambda piece: (piece.rate, piece.samples.shape[1])):
        if rate not in _RATES:
            raise AudioError(Message("audio_rate", path=path, rate=rate))
        convert = Converter(rate)
        yield from (convert(piece.samples) for piece in alike)
        yield convert(np.zeros((0, channels), np.float32), last=True)


def read_audio(path: str | os.PathLike[str], longest_seconds: float = LONGEST_CLIP_SECONDS) -> Samples:
    """A whole file as 16 kHz mono. If it ends early, that is what there is of it, and a warning is logged."""
    return np.concatenate([np.zeros(0, np.float32), *_chunks(Path(path), longest_seconds)])


class FileSource:
    """A recording of any length in place of the microphone, at once or in `real_time`."""

    def __init__(self, path: str | os.PathLike[str], *, real_time: bool = False) -> None:
        self._path, self._real_time = Path(path), real_time
        self._blocks = (
            chunk[start : start + _BLOCK]
            for chunk in _chunks(self._path, float("inf"))
            for start in range(0, len(chunk), _BLOCK)
        )
        self._due = 0.0

    def open(self) -> str:
        self._due = time.monotonic()
        return self._path.name

    def read(self) -> Samples | None:
        block = next(self._blocks, None)
        if self._real_time and block is not None:
            self._due += len(block) / RATE
            time.sleep(max(0, self._due - time.monotonic()))
        return block

    def close(self) -> None:
        """Keep the place: opening again carries on from here."""
