"""The file of the user's own words, which dictation and the spell checker share."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from editor.documents.disk import write_file
from editor.documents.encodings import detect
from editor.errors import EditorError
from editor.wording import tr

_VERSION = 2
_HEADING = "# Voice Editor word list, format "


@dataclass(frozen=True)
class Entry:
    written: str
    spoken: str = ""


class WordList:
    """It follows the file, which another editor or the user may change."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "words.txt"
        self._read: tuple[object, tuple[Entry, ...]] = (None, ())

    def entries(self) -> tuple[Entry, ...]:
        try:
            status = self._path.stat()
            if (stamp := (status.st_ino, status.st_mtime_ns, status.st_size)) != self._read[0]:
                self._read = stamp, self._parse(self._text())
        except (FileNotFoundError, NotADirectoryError):
            return ()
        except OSError as error:
            raise EditorError(
                tr("Cannot read {path}: {cause}.").format(path=self._path, cause=error.strerror)
            ) from error
        return self._read[1]

    def _text(self) -> str:
        """Another editor may have saved it in any encoding."""
        data = self._path.read_bytes()
        codec = "utf-8"
        with suppress(EditorError):  # control codes in an entry do not make it a binary file
            codec = detect(data)
        wide = codec.startswith(("utf-16", "utf-32"))
        return data.decode(codec, "replace" if wide else "surrogateescape").removeprefix("\ufeff")

    def _parse(self, text: str) -> tuple[Entry, ...]:
        if (heading := re.match(rf"{_HEADING}(\d{{1,9}})", text)) and int(heading[1]) > _VERSION:
            raise EditorError(tr("{path} was written by a newer Voice Editor.").format(path=self._path))
        lines = (line.strip().partition("\t") for line in text.splitlines() if not line.startswith("#"))
        return tuple(dict.fromkeys(Entry(written.strip(), spoken.strip()) for written, _, spoken in lines if written))

    def save(self, entries: Iterable[Entry]) -> None:
        # A space keeps an entry such as #hashtag from being a comment.
        lines = (
            " " * entry.written.startswith("#") + f"{entry.written}\t{entry.spoken}".rstrip()
            for entry in dict.fromkeys(entries)
        )
        text = "\n".join([f"{_HEADING}{_VERSION}", *lines, ""])
        write_file(self._path, text.encode(errors="surrogateescape"), make_folder=True)
        self._read = (None, ())
