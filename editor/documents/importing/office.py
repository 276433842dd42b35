"""From the bytes of a DOCX or ODT file to a rich document."""

from editor.documents.formatted import richtext
from editor.documents.importing.building import build
from editor.documents.importing.opendocument import OpenDocumentReader
from editor.documents.importing.package import Package
from editor.documents.importing.reading import Loss
from editor.documents.importing.word import WordReader
from editor.documents.rich import RichDocument


def import_document(data: bytes) -> tuple[RichDocument, list[Loss]]:
    """Import a DOCX or ODT file.

    Returns the document, and what had to be left out. The content decides the format, as files get misnamed.
    """
    package = Package(data)
    reader = OpenDocumentReader(package) if "content.xml" in package else WordReader(package)
    text = build(reader.read(), reader.losses)
    richtext.check_length(text.characterCount())
    language = reader.language.replace("-", "_")
    document = RichDocument(text, header=reader.header, footer=reader.footer, language=language)
    return document, [loss for loss in Loss if loss in reader.losses]
