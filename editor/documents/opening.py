"""From a path to the right kind of document."""

from pathlib import Path

from editor.documents import textfile
from editor.documents.disk import read_file
from editor.documents.document import Document, PlainDocument
from editor.documents.rich import RichDocument, is_rich
from editor.errors import EditorError


def open_document(path: Path, encoding: str | None = None) -> tuple[Document, str]:
    """The document, and a notice for the user if there is something to know."""
    data = read_file(path)
    try:
        if path.suffix.lower() == ".docx":
            return _from_word(path, data)
        document = RichDocument.from_bytes(data) if is_rich(data) else PlainDocument(*textfile.decode(data, encoding))
    except EditorError as error:
        raise EditorError(f"Cannot open {path.name}: {str(error).rstrip('.')}.") from error
    document.mark_saved(path, data)
    return document, ""


def _from_word(path: Path, data: bytes) -> tuple[Document, str]:
    from editor.documents.word_import import import_word

    document, dropped = import_word(data)
    document.untitled_name = path.stem + document.suffix
    return document, f"{path.name} was opened as a new document, and stays as it is. Left out: {'; '.join(dropped)}."
