"""An open document: its text, and its tie to a file."""

from dataclasses import dataclass
from pathlib import Path

from PyQt6.QtCore import QObject, pyqtSignal
from PyQt6.QtGui import QTextDocument
from PyQt6.QtWidgets import QPlainTextDocumentLayout

from editor.documents import markdown, richtext, standins, textfile
from editor.documents.disk import read_file, write_file
from editor.documents.mirror import Mirror
from editor.documents.textfile import TextFormat
from editor.errors import EditorError

MARKDOWN_SUFFIXES = (".md", ".markdown", ".mdown", ".mkd")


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
        self._language = ""
        self._seen_time = 0
        self.revision = 0
        """Grows with every change, so that work on an older text can be recognised."""
        text.modificationChanged.connect(self.changed)
        text.contentsChanged.connect(self._count_change)
        self.changed.connect(self._count_change)

    def _count_change(self) -> None:
        self.revision += 1

    @property
    def language(self) -> str:
        """A dictionary's name, such as en_GB; empty for the user's usual one."""
        return self._language

    def set_language(self, value: str) -> None:
        self._language = value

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

    def recent_text(self) -> str:
        """The same, but cheap enough to ask for while the user types. Saving goes to the source."""
        return self.plain_text()

    def to_bytes(self) -> bytes:
        raise NotImplementedError

    def printable(self) -> Printable:
        raise NotImplementedError

    def mark_modified(self) -> None:
        """For a change that undo does not know of, and so must not clear."""
        self._differs_from_disk = True
        self.changed.emit()

    def mark_saved(self, path: Path, data: bytes) -> None:
        self.path, self.on_disk, self._differs_from_disk = path, fingerprint(data), False
        self.touched_on_disk()
        self.text.setModified(False)
        self.changed.emit()

    def touched_on_disk(self) -> bool:
        """A cheap check, true once for each new modification time."""
        try:
            former, self._seen_time = self._seen_time, self.path.stat().st_mtime_ns if self.path else 0
        except OSError:
            return False
        return former != self._seen_time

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
        self.pictures: dict[str, tuple[str, int]] = {}
        """For Markdown: the pictures that the user has inserted, by their link."""
        self.text.setDocumentLayout(QPlainTextDocumentLayout(self.text))  # with none, Qt reports no changes
        self.text.setDocumentMargin(10)
        self.text.setPlainText(content)
        self.text.setModified(False)
        self._mirror = Mirror(self.text, content)

    def recent_text(self) -> str:
        return self._mirror.current()

    @property
    def is_markdown(self) -> bool:
        return Path(self.name).suffix.lower() in MARKDOWN_SUFFIXES

    def to_bytes(self) -> bytes:
        return textfile.encode(self.plain_text(), self.format)

    def printable(self) -> Printable:
        source = self.plain_text()
        if not self.is_markdown:
            return Printable(richtext.from_plain(source), self.name, language=self.language)
        header, footer = (markdown.detail(source, name) for name in ("header", "footer"))
        return Printable(markdown.render(source, self.pictures), self.name, header, footer, self.language)

    def set_format(self, form: TextFormat) -> None:
        if form != self.format:
            self.format = form
            self.mark_modified()
