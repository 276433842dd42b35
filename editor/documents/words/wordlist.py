"""The file of the user's own words, which dictation and the spell checker share."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from editor.documents.storage.disk import write_file
from editor.errors import EditorError
from editor.translation.wording import later, tr
from voicecontrol import VocabularyEntry, decode_text, format_word_list, parse_word_list

UNKNOWN_ENCODING = later("it is not plain text in a known encoding. Save it as UTF-8 text")
_WAIT_SECONDS = 5  # for another editor to finish its change


class WordList:
    """Reads and writes words.txt. It is read again whenever it changes, as another editor or the user may edit it."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "words.txt"
        self._read: tuple[object, tuple[VocabularyEntry, ...]] = (None, ())

    def entries(self) -> tuple[VocabularyEntry, ...]:
        try:
            status = self._path.stat()
            if (stamp := (status.st_ino, status.st_mtime_ns, status.st_size)) != self._read[0]:
                self._read = stamp, parse_word_list(decode_text(self._path.read_bytes()))
        except (FileNotFoundError, NotADirectoryError):
            return ()
        except (OSError, UnicodeError) as error:
            cause = error.strerror if isinstance(error, OSError) else tr(UNKNOWN_ENCODING)
            raise EditorError(tr("Cannot read {path}: {cause}.").format(path=self._path, cause=cause)) from error
        except ValueError as error:
            raise EditorError(tr("{path} was written by a newer Voice Editor.").format(path=self._path)) from error
        return self._read[1]

    @contextmanager
    def changing(self) -> Iterator[list[VocabularyEntry]]:
        """Yield the entries to change in place, and then save them. A lock keeps other editors out meanwhile."""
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
        write_file(self._path, format_word_list(entries).encode(), make_folder=True)
        self._read = (None, ())
