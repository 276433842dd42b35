"""Crash recovery: keeps copies of unsaved documents, and restores them. docs/formats.md describes the files."""

import json
import math
import os
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PyQt6.QtCore import QLockFile, QObject, QTimer, pyqtSignal

from editor.documents.document import Document, PlainDocument
from editor.documents.rich import RichDocument
from editor.documents.storage.disk import write_file
from editor.documents.storage.encodings import ENCODINGS
from editor.documents.storage.textfile import NEWLINES, TextFormat
from editor.documents.text.rope import cut
from editor.errors import EditorError
from editor.support.qt import one_shot
from editor.translation.wording import tr

if TYPE_CHECKING:
    from concurrent.futures import Future, ThreadPoolExecutor

FORMAT_VERSION = 1
_INTERVAL_MS = 2000
_SLICE_SECONDS = 0.002  # the longest that copying holds the window
_PATIENCE_SECONDS = 30  # after this, a copy that typing keeps interrupting is made in one go


class _Snapshot:
    """A document's state, gathered a little at a time. It is void once the document changes."""

    def __init__(self, document: Document) -> None:
        self.revision = document.revision
        self._fields: dict[str, Any] = {
            "version": FORMAT_VERSION,
            "path": document.path and str(document.path),
            "name": document.untitled_name,
            "on_disk": document.on_disk,
        }
        self._html: list[str] = []
        self._rest: Iterator[str] = iter(())
        if isinstance(document, RichDocument):
            self._rest = document.html_pieces()
        else:
            assert isinstance(document, PlainDocument)
            spellings = {c: raw.hex() for c, raw in document.format.spellings.items()}
            self._fields |= {
                "text": document.recent_pieces(),
                "format": vars(document.format) | {"spellings": spellings},
            }

    def gather(self, deadline: float) -> bool:
        """Collect more of the document until the `time.monotonic` deadline.

        Returns whether the snapshot is complete.
        """
        for piece in self._rest:
            self._html.append(piece)
            if time.monotonic() > deadline:
                return False
        return True

    def encoded(self) -> bytes:
        """Return the snapshot as JSON.

        It is encoded in pieces, as encoding a long text in one call would stall the GUI thread, even from another
        thread.
        """
        if not self._html:
            return b"".join(part.encode() for part in json.JSONEncoder().iterencode(self._fields))
        inside = (json.dumps(piece)[1:-1].encode() for piece in cut("".join(self._html)))
        return b"".join([json.dumps(self._fields)[:-1].encode(), b', "html": "', *inside, b'"}'])


def _text_format(stored: Any) -> TextFormat:
    """Parse a stored `TextFormat`. A damaged one gives the default, so that the text is still recovered."""
    with suppress(TypeError, ValueError, LookupError, AttributeError):
        form = TextFormat(**stored | {"spellings": {c: bytes.fromhex(raw) for c, raw in stored["spellings"].items()}})
        if form.encoding in ENCODINGS and form.newline in NEWLINES and isinstance(form.mixed, str):
            return form
    return TextFormat()


def restored(fields: dict[str, Any]) -> Document:
    """Rebuild a document from the fields of a recovery file. Only the version and the text are required."""
    if int(fields["version"]) > FORMAT_VERSION:
        raise ValueError(tr("it is from a newer version"))
    document: Document
    if "html" in fields:
        document = RichDocument.from_bytes(fields["html"].encode(errors="replace"))
    else:
        document = PlainDocument("".join(fields["text"]), _text_format(fields.get("format")))
    labels = {key: value for key, value in fields.items() if isinstance(value, str) and value and "\0" not in value}
    document.path = Path(labels["path"]) if "path" in labels else None
    document.untitled_name, document.on_disk = labels.get("name", tr("Untitled")), labels.get("on_disk", "")
    document.mark_modified()
    return document


def _lock(folder: Path) -> QLockFile | None:
    """Lock a recovery folder and return the lock, or None if a running editor holds it."""
    lock = QLockFile(str(folder / "lock"))
    lock.setStaleLockTime(0)  # only the death of its owner frees it
    return lock if lock.tryLock(0) else None


class Recovery(QObject):
    """Writes recovery copies of unsaved documents on a timer. Each running editor has a locked folder of its own."""

    failed = pyqtSignal(str)

    def __init__(self, parent: QObject, root: Path, open_documents: Callable[[], Iterable[Document]]) -> None:
        super().__init__(parent)
        self._root, self._open_documents = root, open_documents
        self._folder = root / os.urandom(8).hex()
        self._lock: QLockFile | None = None
        self._copies: dict[Document, tuple[Path, int]] = {}
        self._writing: Future[None] | None = None
        self._failing = False
        self._snapshots: dict[Document, _Snapshot] = {}
        self._due_since: float | None = None
        self._resume = one_shot(self, 1, self.update)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.update)
        self._timer.start(_INTERVAL_MS)

    @cached_property
    def _writer(self) -> "ThreadPoolExecutor":
        from concurrent.futures import ThreadPoolExecutor

        return ThreadPoolExecutor(1)

    def abandoned(self) -> tuple[list[Document], list[str]]:
        """Restore the documents of editors that did not close cleanly, and take over their recovery files.

        Returns the documents, and a message for each file that could not be read.
        """
        documents, problems = [], []
        for folder in sorted(self._root.glob("*/")):
            if folder == self._folder or not (lock := _lock(folder)):
                continue
            for file in sorted(folder.glob("*.json")):
                try:
                    documents.append(document := restored(json.loads(file.read_bytes())))
                    self._claim_folder()
                    self._copies[document] = (file.rename(self._folder / file.name), document.revision)
                except Exception as error:  # whatever a copy holds, the editor must start
                    problems.append(
                        tr("Unsaved work in {file} could not be read ({cause}). The file is left there.").format(
                            file=file, cause=error
                        )
                    )
            lock.unlock()
            with suppress(OSError):
                for unfinished in folder.glob(".*.tmp"):
                    unfinished.unlink()
                folder.rmdir()
        return documents, problems

    def _claim_folder(self) -> None:
        self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self._lock = self._lock or _lock(self._folder)

    def update(self) -> None:
        """Copy what has changed, and drop the copies of what is saved or closed."""
        if self._writing and not self._writing.done():
            return
        now = time.monotonic()
        self._due_since = self._due_since or now
        self._copy(now + _SLICE_SECONDS if now < self._due_since + _PATIENCE_SECONDS else math.inf)

    def flush(self) -> None:
        """Return once every copy is up to date."""
        self._finish_writing()
        self._copy(math.inf)
        self._finish_writing()

    def _finish_writing(self) -> None:
        if self._writing:
            self._writing.exception()  # waits, and raises nothing

    def _copy(self, deadline: float) -> None:
        unsaved = [document for document in self._open_documents() if document.modified]
        if not self._gather(unsaved, deadline):
            self._resume.start()
            return
        obsolete = [self._copies.pop(document)[0] for document in list(self._copies) if document not in unsaved]
        fresh = {}
        for document, snapshot in self._snapshots.items():
            file, _ = self._copies.get(document, (self._folder / f"{os.urandom(8).hex()}.json", None))
            fresh[file], self._copies[document] = snapshot, (file, snapshot.revision)
        self._snapshots, self._due_since = {}, None
        if fresh or obsolete:
            self._writing = self._writer.submit(self._write, fresh, obsolete)

    def _gather(self, unsaved: list[Document], deadline: float) -> bool:
        """Work on a snapshot of each document that needs one, and say whether all are complete."""
        begun = {each: shot for each, shot in self._snapshots.items() if shot.revision == each.revision}
        self._snapshots = {
            document: begun.get(document) or _Snapshot(document)
            for document in unsaved
            if self._failing or document not in self._copies or self._copies[document][1] != document.revision
        }
        return all(snapshot.gather(deadline) for snapshot in self._snapshots.values())

    def _write(self, fresh: dict[Path, _Snapshot], obsolete: list[Path]) -> None:
        try:
            for file, snapshot in fresh.items():
                self._claim_folder()
                write_file(file, snapshot.encoded())
            for file in obsolete:
                file.unlink(missing_ok=True)
        except (OSError, EditorError) as error:
            if not self._failing:
                self.failed.emit(tr("Unsaved work is not protected against a crash. {cause}").format(cause=error))
            self._failing = True
        else:
            self._failing = False

    def close(self) -> None:
        """Stop, and delete this editor's recovery folder. Call it once the user has saved or discarded everything."""
        self._timer.stop()
        self._resume.stop()
        self._writer.shutdown()
        with suppress(OSError):
            for file in self._folder.glob("*.json"):
                file.unlink()
            if self._lock:
                self._lock.unlock()
            self._folder.rmdir()
