"""Reads recordings from disk as 16 kHz mono: whole, in part or as a stream."""

import itertools
import logging
import mimetypes
import os
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path

import numpy as np

from voicecontrol.audio.decoders import AudioDecoder, DecodedSound, UndecodableError
from voicecontrol.audio.feeds import Feed, Levels, feeds_among, levels_of
from voicecontrol.audio.portaudio_child import BLOCK_SECONDS
from voicecontrol.audio.source import Converter
from voicecontrol.errors import AudioError
from voicecontrol.messages import Message
from voicecontrol.signal import RATE, Samples

AUDIO_SUFFIXES = frozenset(
    {".wav", ".flac", ".ogg", ".oga", ".opus", ".mp3", ".aif", ".aiff", ".au", ".caf"}
    | {".m4a", ".aac", ".webm", ".weba", ".mp4", ".mov", ".mka", ".3gp", ".amr", ".wma"}
    | {".avi", ".mkv", ".wmv", ".awb"}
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


class _Track:
    """One sound track of a file. It may be read once."""

    def __init__(self, path: Path, number: int = 0, skip_seconds: float = 0) -> None:
        self._path, self._number, self._skip_seconds = path, number, skip_seconds
        self.decoder: AudioDecoder

    def pieces(self) -> Iterator[DecodedSound]:
        try:
            with self._path.open("rb") as file:
                self.decoder = AudioDecoder(file, self._number, self._skip_seconds)
                with closing(self.decoder.pieces()) as pieces:
                    for piece in pieces:
                        if piece.rate not in _RATES:
                            raise AudioError(Message("audio_rate", path=self._path, rate=piece.rate))
                        yield piece
        except OSError as error:
            raise AudioError(Message("audio_unreadable", path=self._path, cause=error.strerror or error)) from error
        except UndecodableError as error:
            raise AudioError(Message("audio_undecodable", path=self._path, cause=error)) from error

    def chunks(self, channels: tuple[int, ...] = ()) -> Iterator[Samples]:
        """The given channels, or all of them, mixed down to 16 kHz mono."""
        for (rate, count), alike in itertools.groupby(self.pieces(), lambda each: (each.rate, each.samples.shape[1])):
            convert, chosen = Converter(rate), [channel % count for channel in channels] or list(range(count))
            yield from (convert(piece.samples[:, chosen]) for piece in alike)
            yield convert(np.zeros((0, len(chosen)), np.float32), last=True)


def _channel_counts(path: Path) -> list[int]:
    """The channel count of each sound track. A pipe can be read only once, so it is taken to be one mono track."""
    if not path.is_file():
        return [1]
    track = _Track(path)
    next(track.pieces(), None)
    return track.decoder.channels or [1]


def _mixed(streams: list[Iterator[Samples]]) -> Iterator[Samples]:
    """The sample-by-sample mean of several streams, which may differ in chunk size and in length."""
    held = {stream: np.zeros(0, np.float32) for stream in streams}
    while held:
        for stream, samples in list(held.items()):
            while not len(samples) and (chunk := next(stream, None)) is not None:
                held[stream] = samples = chunk
            if not len(samples):
                del held[stream]
        if length := min(map(len, held.values()), default=0):
            yield np.sum([samples[:length] for samples in held.values()], axis=0) / len(streams)
            held = {stream: samples[length:] for stream, samples in held.items()}


class _Reading:
    """One pass through a file, which decodes one feed or mixes all the tracks."""

    def __init__(self, path: Path, feed: Feed | None = None, skip_seconds: float = 0) -> None:
        numbers = [feed.track] if feed else range(len(_channel_counts(path)))
        self._path, self._channels = path, feed.channels if feed else ()
        self._tracks = [_Track(path, number, skip_seconds if len(numbers) == 1 else 0) for number in numbers]
        self.seconds = 0.0

    @property
    def decoder(self) -> AudioDecoder:
        return self._tracks[0].decoder

    def chunks(self) -> Iterator[Samples]:
        for chunk in _mixed([track.chunks(self._channels) for track in self._tracks]):
            self.seconds += len(chunk) / RATE
            yield chunk

    def warning(self) -> Message | None:
        """A warning if sound was missing or a track was left unread. Ask only after the last chunk."""
        if any(track.decoder.incomplete for track in self._tracks):
            return Message("audio_incomplete", path=self._path, seconds=self.seconds)
        if self.decoder.unknown_tracks or (len(self.decoder.channels) > 1 and not self._path.is_file()):
            return Message("audio_track_unread", path=self._path)
        return None


def read_audio(path: str | os.PathLike[str], longest_seconds: float = LONGEST_CLIP_SECONDS) -> Samples:
    """A whole file as 16 kHz mono. A damaged or truncated one gives what can be decoded, and logs a warning."""
    reading, chunks = _Reading(Path(path)), [np.zeros(0, np.float32)]
    for chunk in reading.chunks():
        if round(reading.seconds, 3) > longest_seconds:
            raise AudioError(Message("audio_too_long", path=path, seconds=longest_seconds))
        chunks.append(chunk)
    if warning := reading.warning():
        _log.warning(warning)
    return np.concatenate(chunks)


def read_part(path: str | os.PathLike[str], start: float, end: float, feed: Feed | None = None) -> Samples:
    """The samples of a recording from `start` to `end`, in seconds. Only that part is held in memory."""
    reading, parts, read = _Reading(Path(path), feed, start), [np.zeros(0, np.float32)], 0
    for chunk in reading.chunks():
        first, last = (max(0, round((time - reading.decoder.skipped) * RATE) - read) for time in (start, end))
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
        """Set at the end of the file if sound was missing or a track was left unread."""
        self._blocks = self.blocks_of(None)
        self._began = self._played = 0.0
        self._progress: dict[Feed | None, float] = {}

    def feeds(self) -> list[Feed]:
        """A feed for each person who has a track or a channel of their own. Unless mono, the whole file is decoded."""
        counts = _channel_counts(self._path)
        if counts == [1]:
            return [Feed()]
        levels: dict[tuple[int, int], list[Levels]] = defaultdict(list)
        for track, count in enumerate(counts):
            for piece in _Track(self._path, track).pieces():
                self._report()
                heard = levels_of(piece.samples, piece.rate)
                for channel in range(count):
                    levels[track, channel].append(heard[channel % len(heard)])
        feeds = feeds_among({place: np.concatenate(each) for place, each in levels.items()})
        self._progress = dict.fromkeys(feeds, 0)
        return feeds

    def blocks_of(self, feed: Feed | None) -> Iterator[Samples]:
        """The blocks of one feed with its crosstalk muted or, for None, of all tracks and channels mixed."""
        reading, position = _Reading(self._path, feed), 0
        for chunk in reading.chunks():
            self._progress[feed] = reading.decoder.progress
            self._report()
            sound = feed.without_crosstalk(chunk, position) if feed else chunk
            for start in range(0, len(sound), _BLOCK):
                block = sound[start : start + _BLOCK]
                position += len(block)
                if self._real_time:
                    self._pace(position)
                yield block
        if not self.warning and (warning := reading.warning()):
            self.warning = warning
            _log.warning(warning)

    def _report(self) -> None:
        if self._on_progress:
            self._on_progress(min(self._progress.values(), default=0))

    def _pace(self, position: int) -> None:
        self._played = max(self._played, position / RATE)
        time.sleep(max(0, self._began + self._played - time.monotonic()))

    def open(self) -> str:
        self._began = time.monotonic() - self._played
        return self._path.name

    def read(self) -> Samples | None:
        return next(self._blocks, None)

    def close(self) -> None:
        """Keep the place: opening again carries on from here."""
