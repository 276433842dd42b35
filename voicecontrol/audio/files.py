"""Recordings on disk: whole or as a stream."""

import itertools
import logging
import mimetypes
import os
import time
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np

from voicecontrol.audio.decoders import AudioDecoder, DecodedSound, UndecodableError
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


def is_recording(path: str | os.PathLike[str]) -> bool:
    """Whether a file begins with sound that can be read, whatever its name."""
    try:
        return len(read_part(path, 0, 0.1)) > 0
    except AudioError:
        return False


@contextmanager
def _decoding(path: Path, skip_seconds: float = 0) -> Iterator[tuple[AudioDecoder, Iterator[Samples]]]:
    try:
        with path.open("rb") as file, closing((decoder := AudioDecoder(file, skip_seconds)).pieces()) as pieces:
            yield decoder, _converted(pieces, path)
    except OSError as error:
        raise AudioError(Message("audio_unreadable", path=path, cause=error.strerror or error)) from error
    except UndecodableError as error:
        raise AudioError(Message("audio_undecodable", path=path, cause=error)) from error


def _chunks(
    path: Path, longest_seconds: float, on_progress: Callable[[float], object] | None = None
) -> Generator[Samples, None, Message | None]:
    """Yield a file's sound piece by piece, and return the warning that was logged, if any."""
    seconds = 0.0
    with _decoding(path) as (decoder, chunks):
        for chunk in chunks:
            seconds += len(chunk) / RATE
            if round(seconds, 3) > longest_seconds:
                raise AudioError(Message("audio_too_long", path=path, seconds=longest_seconds))
            if on_progress:
                on_progress(decoder.progress)
            yield chunk
    if not decoder.incomplete:
        return None
    _log.warning(warning := Message("audio_incomplete", path=path, seconds=seconds))
    return warning


def _converted(pieces: Iterable[DecodedSound], path: Path) -> Iterator[Samples]:
    for (rate, channels), alike in itertools.groupby(pieces, lambda piece: (piece.rate, piece.samples.shape[1])):
        if rate not in _RATES:
            raise AudioError(Message("audio_rate", path=path, rate=rate))
        convert = Converter(rate)
        yield from (convert(piece.samples) for piece in alike)
        yield convert(np.zeros((0, channels), np.float32), last=True)


def read_audio(path: str | os.PathLike[str], longest_seconds: float = LONGEST_CLIP_SECONDS) -> Samples:
    """A whole file as 16 kHz mono. If it ends early, that is what there is of it, and a warning is logged."""
    return np.concatenate([np.zeros(0, np.float32), *_chunks(Path(path), longest_seconds)])


def read_part(path: str | os.PathLike[str], start: float, end: float) -> Samples:
    """What a recording of any length has between two times, in seconds. Only that much is held in memory."""
    parts, read = [np.zeros(0, np.float32)], 0
    with _decoding(Path(path), start) as (decoder, chunks):
        for chunk in chunks:
            first, last = (max(0, round((time - decoder.skipped) * RATE) - read) for time in (start, end))
            if first < len(chunk):
                parts.append(chunk[first:last])
            if last <= len(chunk):
                break
            read += len(chunk)
    return np.concatenate(parts)


class FileSource:
    """A recording of any length in place of the microphone, at once or in `real_time`.

    `on_progress` is told, for each second of sound, what fraction of the file has been read. It may raise to stop.
    """

    def __init__(
        self,
        path: str | os.PathLike[str],
        *,
        real_time: bool = False,
        on_progress: Callable[[float], object] | None = None,
    ) -> None:
        self._path, self._real_time, self._on_progress = Path(path), real_time, on_progress
        self.warning: Message | None = None
        """Once it has ended: that some of the sound was missing, if it was."""
        self._blocks = (
            chunk[start : start + _BLOCK] for chunk in self._chunks() for start in range(0, len(chunk), _BLOCK)
        )
        self._due = 0.0

    def _chunks(self) -> Iterator[Samples]:
        self.warning = yield from _chunks(self._path, float("inf"), self._on_progress)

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
