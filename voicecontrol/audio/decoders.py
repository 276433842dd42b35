"""From a file's bytes to samples: libsndfile for what it knows, and FFmpeg for what phones and browsers record."""

import itertools
import os
from collections.abc import Generator
from typing import BinaryIO, NamedTuple

import numpy as np
import soundfile
from numpy.typing import NDArray

# Only containers that hold their own sound. Playlists and the like would have FFmpeg open other files and addresses.
_CONTAINERS = "mov,matroska,aac,amr,asf,ogg,mp3,wav,caf,flac"


class UndecodableError(Exception):
    """The bytes are not sound, or are damaged."""


class Piece(NamedTuple):
    rate: int
    samples: NDArray[np.float32]
    """Samples by channels, about a second of them."""


def decode(file: BinaryIO) -> Generator[Piece, None, None]:
    if _is_unfinished_wav(file):
        return _by_ffmpeg(file, ignore_length="1")
    try:
        return _by_libsndfile(soundfile.SoundFile(file))
    except soundfile.LibsndfileError:
        return _by_ffmpeg(file)


def _is_unfinished_wav(file: BinaryIO) -> bool:
    """A recorder that is cut off leaves the lengths that it last wrote, often zero, with the sound after them."""
    size = file.seek(0, os.SEEK_END)
    try:
        file.seek(0)
        header = file.read(12)
        if (header[:4], header[8:]) != (b"RIFF", b"WAVE"):
            return False
        while len(chunk := file.read(8)) == 8 and any(chunk):
            length = int.from_bytes(chunk[4:], "little")
            end = file.seek(length + length % 2, os.SEEK_CUR)
            if chunk[:4] == b"data":
                return end + 8 < size and not _is_metadata(file.read(8), size - end)
        return False
    finally:
        file.seek(0)


def _is_metadata(header: bytes, room: int) -> bool:
    is_chunk = header[:4].strip(b" _").isalnum() and int.from_bytes(header[4:], "little") <= room
    return is_chunk or header.startswith((b"ID3", b"TAG"))


def _by_libsndfile(sound: soundfile.SoundFile) -> Generator[Piece, None, None]:
    try:
        with sound:
            while len(samples := sound.read(sound.samplerate, dtype="float32", always_2d=True)):
                yield Piece(sound.samplerate, samples)
    except soundfile.LibsndfileError as error:
        raise UndecodableError(error.error_string) from error


def _by_ffmpeg(file: BinaryIO, **options: str) -> Generator[Piece, None, None]:
    import av

    file.seek(0)
    try:
        with av.open(
            file, "r", options={"format_whitelist": _CONTAINERS, **options}, metadata_errors="ignore"
        ) as media:
            if not media.streams.audio:
                raise UndecodableError("it has no sound track")
            stream = media.streams.audio[0]
            if not (stream.codec_context and stream.rate):
                raise UndecodableError("its sound track is of an unknown kind")
            to_floats = av.AudioResampler("flt", frame_size=stream.rate)
            for frame in itertools.chain(media.decode(stream), [None]):
                for second in to_floats.resample(frame):
                    yield Piece(second.rate, np.asarray(second.to_ndarray(), np.float32).reshape(second.samples, -1))
    except (av.FFmpegError, ValueError) as error:
        raise UndecodableError("it is damaged, or in another format") from error
