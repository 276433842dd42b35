"""Finds the recordings in a concatenated WAV or Ogg file, and whether each is truncated, which FFmpeg does not tell."""

import io
import os
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

TAGS = (b"ID3", b"TAG", b"APETAGEX")
_UNKNOWN_LENGTH = 0x7FFF_0000  # a program that writes a WAV to a pipe claims this many bytes, or more
_OGG_HEADER, _FIRST_PAGE, _LAST_PAGE = 27, 2, 4


class FilePart(NamedTuple):
    """The byte range of one recording in a file."""

    start: int
    end: int
    cut_off: bool = False
    length_unknown: bool = False
    """The sound runs to the end, whatever its header says."""


class PartReader(io.RawIOBase):
    """A read-only view of one `FilePart`, which FFmpeg can open as a file of its own."""

    def __init__(self, file: BinaryIO, part: FilePart) -> None:
        self._file, self._start, self._size, self._at = file, part.start, part.end - part.start, 0

    def read(self, size: int = -1) -> bytes:
        left = max(0, self._size - self._at)
        data = _read_at(self._file, self._start + self._at, left if size < 0 else min(size, left))
        self._at += len(data)
        return data

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        self._at = max(0, offset + {os.SEEK_SET: 0, os.SEEK_CUR: self._at, os.SEEK_END: self._size}[whence])
        return self._at

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True


def parts_of(file: BinaryIO) -> Iterator[FilePart]:
    """The recordings in a file: one, unless WAV or Ogg files were concatenated."""
    start, size = 0, file.seek(0, os.SEEK_END)
    while True:
        measure = {b"RIFF": _wav_part, b"OggS": _ogg_part}.get(_read_at(file, start, 4))
        part = measure(file, start, size) if measure else FilePart(start, size)
        yield part
        if (start := part.end) >= size:
            return


def _read_at(file: BinaryIO, position: int, count: int) -> bytes:
    file.seek(position)
    return file.read(count)


def _wav_part(file: BinaryIO, start: int, size: int) -> FilePart:
    """The extent of the WAV recording at `start`, found by walking its RIFF chunks.

    A recorder that is killed leaves stale chunk lengths, often zero, with the sound after them.
    """
    at = start + 12
    while len(chunk := _read_at(file, at, 8)) == 8 and any(chunk):
        if chunk[:4] == b"RIFF":
            return FilePart(start, at)
        length = int.from_bytes(chunk[4:], "little")
        at += 8 + length + length % 2
        if chunk[:4] == b"data":
            if at > size + length % 2:
                return FilePart(start, size, cut_off=length < _UNKNOWN_LENGTH, length_unknown=True)
            if at + 8 < size and not _is_metadata(_read_at(file, at, 8), size - at):
                return FilePart(start, size, length_unknown=True)
    return FilePart(start, size)


def _is_metadata(header: bytes, room: int) -> bool:
    """Whether the bytes after a `data` chunk begin a chunk, a tag or another file, and so are not more samples."""
    is_chunk = header[:4].strip(b" _").isalnum() and int.from_bytes(header[4:], "little") <= room
    return is_chunk or header.startswith((b"RIFF", *TAGS))


def _ogg_part(file: BinaryIO, start: int, size: int) -> FilePart:
    """The extent of the Ogg recording at `start`, found by walking its pages.

    A beginning-of-stream page after an ordinary one starts the next recording. A recording that lacks its end-of-stream
    page is truncated.
    """
    at, flags = start, _FIRST_PAGE
    while len(header := _read_at(file, at, _OGG_HEADER)) == _OGG_HEADER and header.startswith(b"OggS"):
        if header[5] & _FIRST_PAGE and not flags & _FIRST_PAGE:
            return FilePart(start, at)
        flags, segments = header[5], header[26]
        at += _OGG_HEADER + segments + sum(file.read(segments))
    return FilePart(start, size, cut_off=at > size or not flags & _LAST_PAGE)
