"""From a path to the right kind of document."""

from pathlib import Path

from editor.documents import textfile
from editor.documents.disk import read_file
from editor.documents.document import Document, PlainDocument
from editor.errors import EditorError


def open_document(path: Path, encoding: str | None = None) -> Document:
    data = read_file(path)
    try:
        document = PlainDocument(*textfile.decode(data, encoding))
    except EditorError as error:
        raise EditorError(f"Cannot open {path.name}: {error}.") from error
    document.mark_saved(path, data)
    return document
