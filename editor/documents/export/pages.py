"""Paints a document's pages, with their headers and footers, for printing, print preview and PDF."""

from PyQt6.QtCore import QBuffer, QIODevice, QLocale, QMarginsF, QRectF, Qt
from PyQt6.QtGui import (
    QAbstractTextDocumentLayout,
    QFont,
    QGuiApplication,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
    QTextOption,
)

from editor.documents.document import Printable
from editor.documents.export.fitting import fit_to_page
from editor.documents.formatted import richtext
from editor.errors import EditorError
from editor.support.progress import tracked
from editor.support.qt import present
from editor.translation.wording import tr

MARGIN_MM = 22
_LONG_PARAGRAPH = 10_000  # characters; about three pages


def default_layout() -> QPageLayout:
    american = QLocale().measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem
    size = QPageSize(QPageSize.PageSizeId.Letter if american else QPageSize.PageSizeId.A4)
    return QPageLayout(size, QPageLayout.Orientation.Portrait, QMarginsF())


def numbered(template: str, page: int, pages: int) -> str:
    """Fill in the `{page}` and `{pages}` fields of a header or footer."""
    return template.replace("{page}", str(page)).replace("{pages}", str(pages))


def _keep_long_paragraphs_shaped(text: QTextDocument) -> None:
    """Cache the layout of long paragraphs, which Qt would otherwise analyse again for each page that they cross."""
    for block in richtext.blocks(text):
        if block.length() > _LONG_PARAGRAPH:
            present(block.layout()).setCacheEnabled(True)


def paint_pages(content: Printable, device: QPagedPaintDevice) -> None:
    """Paint the document's pages on a printer or PDF writer.

    The text is laid out at the screen's resolution and scaled, so that its lines break alike on every device.
    """
    dpi = present(QGuiApplication.primaryScreen()).logicalDotsPerInch()
    sheet, margin = QRectF(device.pageLayout().fullRectPixels(round(dpi))), MARGIN_MM / 25.4 * dpi
    body, text = sheet.adjusted(margin, margin, -margin, -margin), content.text
    text.setDocumentMargin(0)
    text.setUseDesignMetrics(True)
    text.setPageSize(body.size())
    fit_to_page(text)
    _keep_long_paragraphs_shaped(text)
    pages = [
        page
        for page in range(1, text.pageCount() + 1)
        if device.pageRanges().isEmpty() or device.pageRanges().contains(page)
    ]
    painter = QPainter()
    if not pages or not painter.begin(device):
        raise EditorError(
            tr("The printer did not accept the job.") if pages else tr("The document has none of those pages.")
        )
    with painter:
        painter.scale(device.logicalDpiX() / dpi, device.logicalDpiY() / dpi)
        small = QFont(text.defaultFont())
        small.setPixelSize(round(dpi / 8))
        for page in tracked(pages):
            if page != pages[0]:
                device.newPage()
            context = QAbstractTextDocumentLayout.PaintContext()
            context.palette = QPalette(Qt.GlobalColor.white)
            # A pixel short, or the next page's first line is drawn unseen and the edge of its picture shows.
            context.clip = QRectF(0, (page - 1) * body.height(), body.width() + 1, body.height() - 1)
            painter.save()
            painter.translate(margin, margin - context.clip.top())
            painter.setClipRect(context.clip)
            present(text.documentLayout()).draw(painter, context)
            painter.restore()
            painter.setFont(small)
            for template, top in ((content.header, 0), (content.footer, body.bottom())):
                area = QRectF(margin, top, body.width(), margin)
                painter.drawText(
                    area, numbered(template, page, text.pageCount()), QTextOption(Qt.AlignmentFlag.AlignCenter)
                )


def to_pdf(content: Printable) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageLayout(default_layout())
    writer.setTitle(content.title)
    writer.setCreator("Voice Editor")
    paint_pages(content, writer)
    return buffer.data().data()
