"""Chooses the exporter for a file's suffix. Each exporter is imported only when it is used."""

import os
from collections.abc import Callable
from pathlib import Path

from editor.documents.document import Document, Printable
from editor.documents.opening import lost_by_replacing, open_document
from editor.documents.rich import RichDocument
from editor.documents.storage.disk import write_file
from editor.errors import EditorError
from editor.translation.wording import tr


def convert_file(source: Path, target: Path) -> str:
    """Open `source` and export it to `target`, and return the notice from opening it.

    There is no user to ask, so overwriting the source is refused.
    """
    document, notice = open_document(source)
    if os.path.exists(written := os.path.realpath(target)) and source.samefile(written):
        if losses := lost_by_replacing(source):
            refusal = tr("The export would replace {name} itself, and lose: {losses}. Choose another name.")
        else:
            refusal = tr("The export would replace {name} itself. Choose another name.")
        raise EditorError(refusal.format(name=source.name, losses=losses))
    write_file(target, exported(document, target.suffix))
    return notice


def exported(document: Document, suffix: str) -> bytes:
    if suffix.lower() == ".html" and isinstance(document, RichDocument):
        return document.to_bytes()
    return exporter(suffix)(document.printable())


def exporter(suffix: str) -> Callable[[Printable], bytes]:
    match suffix.lower():
        case ".pdf":
            from editor.documents.export.pages import to_pdf

            return to_pdf
        case ".docx":
            from editor.documents.export.word import to_docx

            return to_docx
        case ".odt":
            from editor.documents.export.opendocument import to_odt

            return to_odt
        case ".html":
            return _to_html
    raise EditorError(tr("The name of an export must end in .pdf, .docx, .odt or .html."))


def _to_html(page: Printable) -> bytes:
    return RichDocument(page.text, header=page.header, footer=page.footer, language=page.language).to_bytes()
