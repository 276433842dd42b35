"""The file of the user's own words, which dictation and the spell checker share."""

import re
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from editor.documents.storage.disk import write_file
from editor.errors import EditorError
from editor.translation.wording import later, tr
from voicecontrol import decode_text

_VERSION = 2
_HEADING = "# Voice Editor word list, format "
UNKNOWN_ENCODING = later("it is not plain text in a known encoding. Save it as UTF-8 text")
_WAIT_SECONDS = 5  # for another editor to finish its change


@dataclass(frozen=True)
class VocabularyEntry:
    written: str
    spoken: str = ""


class WordList:
    """It follows the file, which another editor or the user may change."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "words.txt"
        self._read: tuple[object, tuple[VocabularyEntry, ...]] = (None, ())

    def entries(self) -> tuple[VocabularyEntry, ...]:
        try:
            status = self._path.stat()
            if (stamp := (status.st_ino, status.st_mtime_ns, status.st_size)) != self._read[0]:
                self._read = stamp, self._parse(decode_text(self._path.read_bytes()))
        except (FileNotFoundError, NotADirectoryError):
            return ()
        except (OSError, UnicodeError) as error:
            cause = error.strerror if isinstance(error, OSError) else tr(UNKNOWN_ENCODING)
            raise EditorError(tr("Cannot read {path}: {cause}.").format(path=self._path, cause=cause)) from error
        return self._read[1]

    def _parse(self, text: str) -> tuple[VocabularyEntry, ...]:
        if (heading := re.match(rf"{_HEADING}(\d{{1,9}})", text)) and int(heading[1]) > _VERSION:
            raise EditorError(tr("{path} was written by a newer Voice Editor.").format(path=self._path))
        lines = (line.strip().partition("\t") for line in text.splitlines() if not line.startswith("#"))
        return tuple(
            dict.fromkeys(VocabularyEntry(written.strip(), spoken.strip()) for written, _, spoken in lines if written)
        )

    @contextmanager
    def changing(self) -> Iterator[list[VocabularyEntry]]:
        """The entries, to change in place. No other editor changes them until they are saved."""
        import filelock

        with ExitStack() as stack:
            try:
                stack.enter_context(filelock.FileLock(self._path.with_suffix(".lock"), _WAIT_SECONDS))
            except filelock.Timeout as error:
                raise EditorError(
                    tr("Another editor is changing {path}. Try again.").format(path=self._path)
                ) from error
            except OSError as error:
                raise EditorError(
                    tr("Cannot change {path}: {cause}.").format(path=self._path, cause=error.strerror)
                ) from error
            self._read = (None, ())  # two quick changes can leave the same size and time
            entries = list(self.entries())
            yield entries
            self.save(entries)

    def save(self, entries: Iterable[VocabularyEntry]) -> None:
        # A space keeps an entry such as #hashtag from being a comment.
        lines = (
            " " * entry.written.startswith("#") + f"{entry.written}\t{entry.spoken}".rstrip()
            for entry in dict.fromkeys(entries)
        )
        text = "\n".join([f"{_HEADING}{_VERSION}", *lines, ""])
        write_file(self._path, text.encode(), make_folder=True)
        self._read = (None, ())
