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

from editor.documents import equations, images, richtext, standins
from editor.documents.rich import RichDocument
from editor.errors import EditorError
from editor.preferences import Preferences
from editor.qt import present
from editor.ui.widgets import ElidedLabel, leave_files_to_window

_INCHES_PER_METRE = 39.37
_SIDE_PIXELS = 24


class Zoom:
    """Lays a document out for a finer or coarser screen, which scales all of it and changes nothing in it."""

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


class RichEdit(QTextEdit):
    refused = pyqtSignal(str)
    equation_clicked = pyqtSignal()

    def __init__(self, document: RichDocument) -> None:
        self._document = document
        super().__init__()
        self.setDocument(document.text)
        self.zoom = Zoom(self)
        self._margins = {name: ElidedLabel(name.capitalize()) for name in ("header", "footer")}
        for margin in self._margins.values():
            margin.setParent(self)
            margin.setObjectName("muted")
        self.setStyleSheet("RichEdit { background: palette(base); }")
        self.textChanged.connect(self._arrange)

    def apply(self, preferences: Preferences) -> None:
        self._document.text.setDefaultFont(richtext.SealedText().defaultFont())
        self.zoom.set_percent(preferences.zoom_percent)
        self._arrange()

    def _arrange(self) -> None:
        """A column as wide as a page's text, with the header above and the footer below."""
        side = max(_SIDE_PIXELS, round(self.width() - (images.WIDEST + 30) * self.zoom.scale) // 2)
        height = 2 * self.fontMetrics().height()
        for (name, margin), top in zip(self._margins.items(), (0, self.height() - height), strict=True):
            text = self._document.detail(name)
            margin.setText(text and f"{name.capitalize()}: {text}")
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
        else:
            super().keyPressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent | None) -> None:
        point = present(event).position() + QPointF(0, present(self.verticalScrollBar()).value())
        if equations.source_of(present(self._document.text.documentLayout()).formatAt(point)):
            self.equation_clicked.emit()
        else:
            super().mouseDoubleClickEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent | None) -> None:
        if not leave_files_to_window(event):
            super().dragEnterEvent(event)

    def canInsertFromMimeData(self, source: QMimeData | None) -> bool:
        return bool(source and (source.hasText() or source.hasHtml() or source.hasImage()))

    def insertFromMimeData(self, source: QMimeData | None) -> None:
        try:
            self._insert(present(source))
        except EditorError as error:
            self.refused.emit(f"Not pasted. {error}")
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
            self.textCursor().insertFragment(QTextDocumentFragment(richtext.from_html(source.html())))
        else:
            self.insertPlainText(standins.protect(source.text()))
