"""Which exporter writes which kind of file. Each is loaded only when it is used."""

from editor.documents.document import Document
from editor.documents.rich import RichDocument
from editor.errors import EditorError
from editor.wording import tr


def exported(document: Document, suffix: str) -> bytes:
    match suffix.lower():
        case ".pdf":
            from editor.documents.export.pages import to_pdf

            return to_pdf(document.printable())
        case ".docx":
            from editor.documents.export.word import to_docx

            return to_docx(document.printable())
        case ".odt":
            from editor.documents.export.opendocument import to_odt

            return to_odt(document.printable())
        case ".html" if isinstance(document, RichDocument):
            return document.to_bytes()
        case ".html":
            page = document.printable()
            return RichDocument(page.text, header=page.header, footer=page.footer, language=page.language).to_bytes()
    raise EditorError(tr("The name of an export must end in .pdf, .docx, .odt or .html."))
