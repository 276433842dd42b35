"""The view of a rich document."""

from PyQt6.QtCore import QEvent, QMimeData, QPoint, QPointF, Qt, pyqtSignal
from PyQt6.QtGui import (
    QDragEnterEvent,
    QImage,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
    QTextCursor,
    QTextDocumentFragment,
    QTextImageFormat,
)
from PyQt6.QtWidgets import QTextEdit

from editor.documents import lines
from editor.documents.formatted import colours, equations, images, lists, richtext
from editor.documents.rich import RichDocument
from editor.documents.text import standins
from editor.errors import EditorError
from editor.preferences import Preferences
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.pictures import Pictures
from editor.ui.smart_quotes import SmartQuotes
from editor.ui.typefaces import prose_font
from editor.ui.widgets import ElidedLabel, leave_files_to_window

_INCHES_PER_METRE = 39.37
_SIDE_PIXELS = 24


class Zoom:
    """Zooms a view by laying its document out at another resolution, which scales everything and edits nothing."""

    def __init__(self, view: QTextEdit) -> None:
        self._view = view
        self._device = QImage(1, 1, QImage.Format.Format_RGB32)
        self.scale = 1.0

    def set_percent(self, percent: int) -> None:
        self.scale, text = percent / 100, present(self._view.document())
        dots = round(self._view.logicalDpiY() * self.scale * _INCHES_PER_METRE)
        self._device.setDotsPerMeterX(dots)
        self._device.setDotsPerMeterY(dots)
        present(text.documentLayout()).setPaintDevice(self._device)
        text.markContentsDirty(0, text.characterCount())


def _shifts_lines(event: QKeyEvent, cursor: QTextCursor) -> bool:
    return event.key() == Qt.Key.Key_Backtab or lines.selects_lines(cursor)


class RichEdit(QTextEdit):
    refused = pyqtSignal(str)
    equation_clicked = pyqtSignal()
    quotes: SmartQuotes | None = None

    def __init__(self, document: RichDocument) -> None:
        self._document = document
        super().__init__()
        self.setDocument(document.text)
        self._pictures = Pictures(self, document.text)
        self.zoom = Zoom(self)
        self._paragraphs = document.text.blockCount()
        self.textChanged.connect(self._keep_numbers_running)
        self._margins = {"header": ElidedLabel(tr("Header")), "footer": ElidedLabel(tr("Footer"))}
        for margin in self._margins.values():
            margin.setParent(self)
            margin.setObjectName("muted")
        self.setStyleSheet("RichEdit { background: palette(base); }")
        self.textChanged.connect(self._arrange)

    def apply(self, preferences: Preferences) -> None:
        self._document.text.setDefaultFont(prose_font(richtext.BODY_POINTS))
        self.zoom.set_percent(preferences.zoom_percent)
        self._arrange()

    def _keep_numbers_running(self) -> None:
        text = self._document.text
        before, self._paragraphs = self._paragraphs, text.blockCount()
        if before != self._paragraphs and not text.isRedoAvailable():
            lists.renumber(self.textCursor().block())

    def _arrange(self) -> None:
        """Centre the text in a column as wide as a page's, with the header above and the footer below."""
        side = max(_SIDE_PIXELS, round(self.width() - (images.WIDEST + 30) * self.zoom.scale) // 2)
        height = 2 * self.fontMetrics().height()
        for (name, margin), top in zip(self._margins.items(), (0, self.height() - height), strict=True):
            text = self._document.detail(name)
            margin.setText(text and f"{margin.accessibleDescription()}: {text}")
            margin.setGeometry(side + 4, top, self.width() - 2 * side, height)
        self.setViewportMargins(side, height, side, height if self._document.detail("footer") else 0)

    def event(self, event: QEvent | None) -> bool:
        if isinstance(event, QResizeEvent):  # `resizeEvent` is the viewport's, and too late to move it
            self._arrange()
        return super().event(event)

    def paintEvent(self, event: QPaintEvent | None) -> None:
        super().paintEvent(event)
        view = present(self.viewport())
        block, painter = self.cursorForPosition(QPoint(0, 0)).block(), QPainter(view)
        painter.setPen(QPen(self.palette().placeholderText(), 1, Qt.PenStyle.DashLine))
        while block.isValid() and (top := self.cursorRect(QTextCursor(block)).top()) < view.height():
            if block.blockFormat().pageBreakPolicy().value:
                painter.drawLine(0, top - 2, view.width(), top - 2)
            block = block.next()

    def keyPressEvent(self, event: QKeyEvent | None) -> None:
        cursor = self.textCursor()
        if event and event.matches(QKeySequence.StandardKey.InsertParagraphSeparator):
            richtext.break_paragraph(cursor)
            self.setTextCursor(cursor)
        elif event and event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab) and cursor.currentTable():
            forward = event.key() == Qt.Key.Key_Tab
            self.moveCursor(QTextCursor.MoveOperation.NextCell if forward else QTextCursor.MoveOperation.PreviousCell)
        elif event and event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab) and lists.has_items(cursor):
            back = event.key() == Qt.Key.Key_Backtab or event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            lists.nest(cursor, deeper=not back)
        elif event and event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab) and _shifts_lines(event, cursor):
            cursor.beginEditBlock()
            (lines.indent if event.key() == Qt.Key.Key_Tab else lines.outdent)(cursor)
            cursor.endEditBlock()
            self.setTextCursor(cursor)
        elif event and event.key() == Qt.Key.Key_Backspace and lists.at_item_start(cursor):
            lists.nest(cursor, deeper=False)
        else:
            super().keyPressEvent(self.quotes.curled(event, cursor) if event and self.quotes else event)

    def mouseDoubleClickEvent(self, event: QMouseEvent | None) -> None:
        point = present(event).position() + QPointF(0, present(self.verticalScrollBar()).value())
        if equations.source_of(present(self._document.text.documentLayout()).formatAt(point)):
            self.equation_clicked.emit()
        else:
            super().mouseDoubleClickEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent | None) -> None:
        if not leave_files_to_window(event):
            super().dragEnterEvent(event)

    def createMimeDataFromSelection(self) -> QMimeData | None:
        if not (page := richtext.html_with_rules_apart(self.textCursor())):
            return super().createMimeDataFromSelection()
        data = QMimeData()
        data.setText(self.textCursor().selection().toPlainText())
        data.setHtml(page)
        return data

    def canInsertFromMimeData(self, source: QMimeData | None) -> bool:
        return bool(source and (source.hasText() or source.hasHtml() or source.hasImage()))

    def insertFromMimeData(self, source: QMimeData | None) -> None:
        try:
            self._insert(present(source))
        except EditorError as error:
            self.refused.emit(tr("Not pasted. {cause}").format(cause=error))
        self.ensureCursorVisible()

    def _insert(self, source: QMimeData) -> None:
        richtext.check_length(self._document.text.characterCount() + len(source.text()))
        if source.hasImage() and not source.hasText():
            url, width = images.embed(images.png_bytes(QImage(source.imageData())))
            form = QTextImageFormat()
            form.setName(url)
            form.setWidth(width)
            self.textCursor().insertImage(form)
        elif source.hasHtml():
            self.textCursor().insertFragment(
                QTextDocumentFragment(colours.for_any_theme(richtext.from_html(source.html())))
            )
        else:
            self.insertPlainText(standins.protect(source.text()))
