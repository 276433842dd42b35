"""An open document: its text, and its tie to a file."""

import hashlib
from pathlib import Path

from PyQt6.QtCore import QObject, pyqtSignal
from PyQt6.QtGui import QTextDocument

from editor.documents import standins, textfile
from editor.documents.disk import read_file, write_file
from editor.documents.textfile import TextFormat
from editor.errors import EditorError

MARKDOWN_SUFFIXES = (".md", ".markdown", ".mdown", ".mkd")


def fingerprint(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


class Document(QObject):
    changed = pyqtSignal()
    """Its name, format or modified mark has changed."""

    suffix = ".txt"

    def __init__(self, text: QTextDocument) -> None:
        super().__init__()
        self.text = text
        self.path: Path | None = None
        self.untitled_name = "Untitled"
        self.on_disk = ""
        """The fingerprint of the file when it was last read or written."""
        self._differs_from_disk = False
        text.setParent(self)
        text.setDocumentMargin(10)
        text.clearUndoRedoStacks()
        text.modificationChanged.connect(self.changed)

    @property
    def name(self) -> str:
        return self.path.name if self.path else self.untitled_name

    @property
    def modified(self) -> bool:
        return self._differs_from_disk or self.text.isModified()

    @property
    def is_markdown(self) -> bool:
        return False

    def plain_text(self) -> str:
        """Unlike `toPlainText`, it keeps no-break spaces and line separators."""
        return standins.from_qt(self.text.toRawText())

    def to_bytes(self) -> bytes:
        raise NotImplementedError

    def mark_modified(self) -> None:
        """For a change that undo does not know of, and so must not clear."""
        self._differs_from_disk = True
        self.changed.emit()

    def mark_saved(self, path: Path, data: bytes) -> None:
        self.path, self.on_disk, self._differs_from_disk = path, fingerprint(data), False
        self.text.setModified(False)
        self.changed.emit()

    def changed_on_disk(self) -> bool:
        if not self.path or not self.path.exists():
            return False
        try:
            return fingerprint(read_file(self.path)) != self.on_disk
        except EditorError:
            return True

    def save(self, path: Path) -> None:
        data = self.to_bytes()
        write_file(path, data)
        self.mark_saved(path, data)


class PlainDocument(Document):
    def __init__(self, content: str = "", form: TextFormat | None = None) -> None:
        super().__init__(QTextDocument())
        self.format = form or TextFormat()
        self.text.setPlainText(content)
        self.text.setModified(False)

    @property
    def is_markdown(self) -> bool:
        return Path(self.name).suffix.lower() in MARKDOWN_SUFFIXES

    def to_bytes(self) -> bytes:
        return textfile.encode(self.plain_text(), self.format)

    def set_format(self, form: TextFormat) -> None:
        if form != self.format:
            self.format = form
            self.mark_modified()
