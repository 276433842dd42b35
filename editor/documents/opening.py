"""Opens a file as the right kind of document: plain, rich, or imported from DOCX or ODT."""

import os
from pathlib import Path

import voicecontrol
from editor.documents.document import Document, PlainDocument
from editor.documents.rich import RichDocument, is_rich
from editor.documents.storage import encodings, textfile
from editor.documents.storage.disk import read_file
from editor.errors import EditorError
from editor.translation.wording import tr


def is_imported(path: Path) -> bool:
    return path.suffix.lower() in (".docx", ".odt")


def is_named_as_sound(path: Path) -> bool:
    """Whether the file's suffix suggests audio or video.

    This is only a hint: source code may end in .ts, and a voice memo in anything.
    """
    import mimetypes

    return (mimetypes.guess_type(path.name)[0] or "").startswith(("audio/", "video/"))


def is_recording(path: Path) -> bool:
    """Whether the file holds sound. It loads the decoders, which is slow."""
    return os.path.isfile(path) and voicecontrol.is_recording(path)


def open_document(path: Path, encoding: str | None = None) -> tuple[Document, str]:
    """Open a file. Returns the document, and a notice for the user that is empty if there is nothing to say."""
    data = read_file(path)
    try:
        if is_imported(path):
            return _imported(path, data)
        document = RichDocument.from_bytes(data) if is_rich(data) else _from_text(data, encoding)
    except EditorError as error:
        raise EditorError(
            tr("Cannot open {name}: {cause}.").format(name=path.name, cause=str(error).rstrip("."))
        ) from error
    document.mark_saved(path, data)
    if isinstance(document, PlainDocument) and document.encoding_is_doubtful:
        return document, (
            tr(
                "The encoding of {name} is not certain. It is shown as {encoding}, the best guess. "
                "If letters look wrong, use Set Encoding before you edit."
            ).format(name=path.name, encoding=document.format.encoding_name)
        )
    return document, ""


def lost_by_replacing(path: Path) -> str:
    """Describe the features of a DOCX or ODT file that exporting over it would lose. Empty for any other file.

    The file's current content is read, so neither its name nor the way in which it was opened matters.
    """
    from editor.documents.importing.office import import_document

    try:
        _, losses = import_document(read_file(path))
    except EditorError:
        return ""
    return "; ".join(map(tr, losses))


def _from_text(data: bytes, encoding: str | None) -> PlainDocument:
    guess = encodings.Guess((encoding,)) if encoding else encodings.guess(data)
    document = PlainDocument(*textfile.decode(data, guess.codecs[0]))
    document.encoding_is_chosen, document.encoding_is_doubtful = bool(encoding), not guess.sure
    return document


def _imported(path: Path, data: bytes) -> tuple[Document, str]:
    from editor.documents.importing.office import import_document

    document, dropped = import_document(data)
    document.untitled_name = path.stem + document.suffix
    notice = tr("{name} was opened as a new document, and stays as it is. Left out: {losses}.")
    return document, notice.format(name=path.name, losses="; ".join(map(tr, dropped)))
