"""Which exporter writes which kind of file. Each is loaded only when it is used."""

from collections.abc import Callable

from editor.documents.document import Document, Printable
from editor.documents.rich import RichDocument
from editor.errors import EditorError
from editor.translation.wording import tr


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
