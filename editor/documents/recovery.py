"""Copies of unsaved work, for after a crash. docs/formats.md describes the files."""

import json
import os
from collections.abc import Callable, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any

from PyQt6.QtCore import QLockFile, QObject, QTimer, pyqtSignal

from editor.documents.disk import write_file
from editor.documents.document import Document, PlainDocument
from editor.documents.rich import RichDocument
from editor.documents.textfile import TextFormat
from editor.errors import EditorError

FORMAT_VERSION = 1
_INTERVAL_MS = 2000
_PIECE = 50_000


def _snapshot(document: Document) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "version": FORMAT_VERSION,
        "path": document.path and str(document.path),
        "name": document.untitled_name,
        "on_disk": document.on_disk,
    }
    if isinstance(document, RichDocument):
        return fields | {"html": document.html()}
    assert isinstance(document, PlainDocument)
    form = vars(document.format) | {"spellings": {c: raw.hex() for c, raw in document.format.spellings.items()}}
    return fields | {"text": document.recent_text(), "format": form}


def _encoded(fields: dict[str, Any]) -> bytes:
    """A long text is stored in pieces: encoding it in one would hold up the GUI thread."""
    if text := fields.get("text"):
        fields = fields | {"text": [text[at : at + _PIECE] for at in range(0, len(text), _PIECE)]}
    return b"".join(part.encode() for part in json.JSONEncoder().iterencode(fields))


def _restored(fields: dict[str, Any]) -> Document:
    if fields["version"] > FORMAT_VERSION:
        raise ValueError("it is from a newer version")
    document: Document
    if "html" in fields:
        document = RichDocument.from_bytes(fields["html"].encode(errors="replace"))
    else:
        spellings = {c: bytes.fromhex(raw) for c, raw in fields["format"]["spellings"].items()}
        document = PlainDocument("".join(fields["text"]), TextFormat(**fields["format"] | {"spellings": spellings}))
    document.path = Path(fields["path"]) if fields["path"] else None
    document.untitled_name, document.on_disk = fields["name"], fields["on_disk"]
    document.mark_modified()
    return document


def _lock(folder: Path) -> QLockFile | None:
    """The folder's lock, unless a running editor holds it."""
    lock = QLockFile(str(folder / "lock"))
    lock.setStaleLockTime(0)  # only the death of its owner frees it
    return lock if lock.tryLock(0) else None


class Recovery(QObject):
    """Each running editor keeps its copies in a locked folder of its own."""

    failed = pyqtSignal(str)

    def __init__(self, parent: QObject, root: Path, open_documents: Callable[[], Iterable[Document]]) -> None:
        super().__init__(parent)
        self._root, self._open_documents = root, open_documents
        self._folder = root / os.urandom(8).hex()
        self._lock: QLockFile | None = None
        self._copies: dict[Document, tuple[Path, int]] = {}
        self._writer = ThreadPoolExecutor(1)
        self._writing: Future[None] | None = None
        self._failing = False
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.update)
        self._timer.start(_INTERVAL_MS)

    def abandoned(self) -> tuple[list[Document], list[str]]:
        """The work of editors that did not close, and any problems. Its copies become this editor's."""
        documents, problems = [], []
        for folder in sorted(self._root.glob("*/")):
            if folder == self._folder or not (lock := _lock(folder)):
                continue
            for file in sorted(folder.glob("*.json")):
                try:
                    documents.append(document := _restored(json.loads(file.read_bytes())))
                    self._claim_folder()
                    self._copies[document] = (file.rename(self._folder / file.name), document.revision)
                except (OSError, ValueError, LookupError, TypeError, EditorError) as error:
                    problems.append(f"Unsaved work in {file} could not be read ({error}). The file is left there.")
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
        unsaved = [document for document in self._open_documents() if document.modified]
        obsolete = [self._copies.pop(document)[0] for document in list(self._copies) if document not in unsaved]
        fresh = {}
        for document in unsaved:
            file, revision = self._copies.get(document, (self._folder / f"{os.urandom(8).hex()}.json", None))
            if revision != document.revision or self._failing:
                fresh[file] = _snapshot(document)
                self._copies[document] = (file, document.revision)
        if fresh or obsolete:
            self._writing = self._writer.submit(self._write, fresh, obsolete)

    def _write(self, fresh: dict[Path, dict[str, Any]], obsolete: list[Path]) -> None:
        try:
            for file, fields in fresh.items():
                self._claim_folder()
                write_file(file, _encoded(fields))
            for file in obsolete:
                file.unlink(missing_ok=True)
        except (OSError, EditorError) as error:
            if not self._failing:
                self.failed.emit(f"Unsaved work is not protected against a crash. {error}")
            self._failing = True
        else:
            self._failing = False

    def close(self) -> None:
        """The user has saved or discarded everything."""
        self._timer.stop()
        self._writer.shutdown()
        with suppress(OSError):
            for file in self._folder.glob("*.json"):
                file.unlink()
            if self._lock:
                self._lock.unlock()
            self._folder.rmdir()
