"""The model of an open document: its text, the file that it came from, and whether either has changed."""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from PyQt6.QtCore import QObject, pyqtSignal, pyqtSlot
from PyQt6.QtGui import QTextDocument
from PyQt6.QtWidgets import QPlainTextDocumentLayout

from editor.documents.commonmark import markdown
from editor.documents.formatted import richtext
from editor.documents.storage import encodings, textfile
from editor.documents.storage.disk import LARGEST_FILE, MEGABYTE, read_file, write_file
from editor.documents.storage.textfile import TextFormat
from editor.documents.text import standins
from editor.documents.text.mirror import Mirror
from editor.documents.text.rope import Rope
from editor.documents.text.syntax import MARKDOWN_SUFFIXES
from editor.errors import EditorError
from editor.translation.wording import tr


def fingerprint(data: bytes) -> str:
    import hashlib

    return hashlib.sha256(data).hexdigest()


@dataclass(frozen=True)
class Printable:
    """A formatted copy of a document. The header and footer may hold `{page}` and `{pages}`."""

    text: richtext.SealedText
    title: str
    header: str = ""
    footer: str = ""
    language: str = ""


class UnopenableError(EditorError):
    """The text would make a file that the editor refuses, or reads as something else."""


class Document(QObject):
    """The base of plain and rich documents: a `QTextDocument`, with its path and its modified state."""

    changed = pyqtSignal()
    """Emitted when the document's name, format or modified mark has changed."""

    suffix = ".txt"

    def __init__(self, text: QTextDocument) -> None:
        super().__init__()
        self.text = text
        self.path: Path | None = None
        self.untitled_name = tr("Untitled")
        self.on_disk = ""
        """The fingerprint of the file when it was last read or written."""
        self._differs_from_disk = False
        self.file_is_gone = False
        text.setParent(self)
        self._language = ""
        self._seen_time = 0
        self.revision = 0
        """Grows with every change, so that work on an older text can be recognised."""
        text.modificationChanged.connect(self.changed)
        text.contentsChanged.connect(self._count_change)
        self.changed.connect(self._count_change)

    @pyqtSlot()  # so that the connection follows the document to another thread
    def _count_change(self) -> None:
        self.revision += 1

    @property
    def language(self) -> str:
        """The document's language as a dictionary's name, such as en_GB. Empty for the user's usual one."""
        return self._language

    def set_language(self, value: str) -> None:
        self._language = value

    @property
    def name(self) -> str:
        return self.path.name if self.path else self.untitled_name

    @property
    def modified(self) -> bool:
        return self._differs_from_disk or self.file_is_gone or self.text.isModified()

    @property
    def is_markdown(self) -> bool:
        return False

    def plain_text(self) -> str:
        """Return the whole text. Unlike `toPlainText`, this keeps no-break spaces and line separators."""
        return standins.from_qt(self.text.toRawText())

    @cached_property
    def _mirror(self) -> Mirror:
        return Mirror(self.text, self.plain_text())

    def recent_text(self) -> str:
        """Return the plain text from a cached copy, cheaply enough to call while the user types.

        Saving does not use the cache, and reads Qt's own text through `plain_text`.
        """
        return str(self.rope())

    def rope(self) -> Rope:
        """Return the plain text as a `Rope`, which is cheaper than `recent_text` and converts Qt's positions."""
        return self._mirror.rope()

    def encoding_to_reread(self) -> str | None:
        """Return the encoding that the user chose for the file, for reloading it. None means detect it."""
        return None

    def recent_pieces(self) -> Sequence[str]:
        return self.rope().pieces

    def to_bytes(self) -> bytes:
        raise NotImplementedError

    def printable(self) -> Printable:
        return self.snapshot()()

    def snapshot(self) -> Callable[[], Printable]:
        """Capture the document, and return a function that builds a `Printable` of it later, on any thread."""
        raise NotImplementedError

    def mark_modified(self) -> None:
        """Mark the document as modified by a change that is not in the undo history, so that undo cannot clear it."""
        self._differs_from_disk = True
        self.changed.emit()

    def mark_saved(self, path: Path, data: bytes) -> None:
        self.path, self.on_disk, self._differs_from_disk = path, fingerprint(data), False
        self.file_is_gone = False
        self.touched_on_disk()
        self.text.setModified(False)
        self.changed.emit()

    def touched_on_disk(self) -> bool:
        """Whether the file's modification time has changed since the last call. This does not read the file."""
        try:
            former, self._seen_time = self._seen_time, self.path.stat().st_mtime_ns if self.path else 0
        except OSError:
            return False
        return former != self._seen_time

    def vanished_from_disk(self) -> bool:
        """Update `file_is_gone`, and return whether the file has disappeared since the last call.

        Until the file is back, the document is the only copy and counts as modified.
        """
        gone = bool(self.path and self.on_disk and not os.path.isfile(self.path))
        if gone == self.file_is_gone:
            return False
        self.file_is_gone = gone
        self.changed.emit()
        return gone

    def changed_on_disk(self) -> bool:
        """Whether the file's content differs from what was last read or written. This reads the whole file."""
        if not self.path or not self.path.exists():
            return False
        try:
            return fingerprint(read_file(self.path)) != self.on_disk
        except EditorError:
            return True

    def _check_would_open(self, data: bytes) -> None:
        """Raise `EditorError` if the editor could not open a file of these bytes again."""
        if len(data) > LARGEST_FILE:
            raise EditorError(
                tr("Not saved: it is over the limit of {limit} MB.").format(limit=LARGEST_FILE // MEGABYTE)
            )

    def save(self, path: Path) -> None:
        data = self.to_bytes()
        self._check_would_open(data)
        write_file(path, data, make_folder=self.file_is_gone and path == self.path)
        self.mark_saved(path, data)


class PlainDocument(Document):
    """A text, Markdown or source file, with its encoding and line endings."""

    def __init__(self, content: str = "", form: TextFormat | None = None) -> None:
        super().__init__(QTextDocument())
        self.format = form or TextFormat()
        self.encoding_is_chosen = False
        """Whether the user chose the encoding. Otherwise it was detected."""
        self.encoding_is_doubtful = False
        self._encoding_on_disk: str | None = None
        self.pictures: dict[str, tuple[str, int]] = {}
        """For Markdown: the pictures that the user has inserted, by their link."""
        self.text.setDocumentLayout(QPlainTextDocumentLayout(self.text))
        self.text.setDocumentMargin(10)
        self.text.setPlainText(content)
        self.text.setModified(False)
        self._mirror = Mirror(self.text, content)

    @property
    def is_markdown(self) -> bool:
        return Path(self.name).suffix.lower() in MARKDOWN_SUFFIXES

    def to_bytes(self) -> bytes:
        return textfile.encode(self.plain_text(), self.format)

    def snapshot(self) -> Callable[[], Printable]:
        source, name, language, pictures = self.plain_text(), self.name, self.language, dict(self.pictures)
        if not self.is_markdown:
            return lambda: Printable(richtext.from_plain(source), name, language=language)
        header, footer = (markdown.detail(source, margin) for margin in ("header", "footer"))
        return lambda: Printable(markdown.render(source, pictures), name, header, footer, language)

    def _check_would_open(self, data: bytes) -> None:
        super()._check_would_open(data)
        try:
            text, _ = textfile.decode(data)
        except EditorError as error:
            raise UnopenableError(
                tr("The file would not open again: {cause}.").format(cause=str(error).rstrip("."))
            ) from error
        if "\0" in self.recent_text() and "\0" not in text:  # as zeros can look like UTF-16
            raise UnopenableError(tr("The file would open as other text: it holds NUL characters."))

    def mark_saved(self, path: Path, data: bytes) -> None:
        self._encoding_on_disk = self.format.encoding
        super().mark_saved(path, data)

    def encoding_to_reread(self) -> str | None:
        if not self.encoding_is_chosen or not self.path:
            return None
        with suppress(EditorError):
            if self.changed_on_disk() and encodings.is_plainly_unicode(read_file(self.path)):
                return None  # another program has converted it
        return self._encoding_on_disk

    def set_format(self, form: TextFormat) -> None:
        if form != self.format:
            self.encoding_is_chosen |= form.encoding != self.format.encoding
            self.format = form
            self.mark_modified()
