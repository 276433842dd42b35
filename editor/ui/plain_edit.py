"""The view of a plain text document: prose in a centred column, and code across the window with line numbers."""

import re
from collections.abc import Callable

from PyQt6.QtCore import QEvent, QMimeData, QRect, Qt, pyqtSignal
from PyQt6.QtGui import (
    QDragEnterEvent,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QPalette,
    QResizeEvent,
    QTextCursor,
    QTextDocument,
)
from PyQt6.QtWidgets import QPlainTextEdit, QWidget

from editor.documents import lines
from editor.documents.storage.textfile import LONGEST_LINE
from editor.documents.text import standins
from editor.errors import EditorError
from editor.preferences import Preferences
from editor.support.qt import present
from editor.translation.wording import number, tr
from editor.ui.smart_quotes import SmartQuotes
from editor.ui.typefaces import plain_text_font
from editor.ui.widgets import leave_files_to_window

_COLUMN_EMS = 36  # about 75 characters of prose
_LEAST_SIDE_PIXELS = 16


def _edit_for_key(event: QKeyEvent) -> Callable[[QTextCursor], None] | None:
    """Return the edit for Enter, Tab or Shift+Tab, or None for any other key.

    Shift+Enter acts as Enter, as Qt would put U+2028 in the file.
    """
    if event.text().isalnum():  # most keys, which are spared the slower tests
        return None
    keys = QKeySequence.StandardKey
    if event.matches(keys.InsertParagraphSeparator) or event.matches(keys.InsertLineSeparator):
        return lines.break_line
    if event.key() == Qt.Key.Key_Tab and not event.modifiers():
        return lines.press_tab
    return lines.outdent if event.key() == Qt.Key.Key_Backtab else None


class _Gutter(QWidget):
    def __init__(self, edit: "PlainEdit") -> None:
        super().__init__(edit)
        self._edit = edit
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def paintEvent(self, event: QPaintEvent | None) -> None:
        assert event
        edit, painter = self._edit, QPainter(self)
        painter.fillRect(event.rect(), edit.palette().base())
        painter.setFont(edit.font())
        painter.setPen(edit.palette().placeholderText().color())
        block = edit.firstVisibleBlock()
        top = edit.blockBoundingGeometry(block).translated(edit.contentOffset()).top()
        while block.isValid() and top <= event.rect().bottom():
            line = QRect(0, round(top), self.width() - 2, edit.fontMetrics().height())
            painter.drawText(line, Qt.AlignmentFlag.AlignRight, str(block.blockNumber() + 1))
            top += edit.blockBoundingRect(block).height()
            block = block.next()


class PlainEdit(QPlainTextEdit):
    refused = pyqtSignal(str)
    quotes: SmartQuotes | None = None
    is_markdown = is_code = False

    def __init__(self, text: QTextDocument) -> None:
        super().__init__()
        self.setDocument(text)
        # For the margins. With a style sheet, every key would repaint all that lies behind the text too.
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self._gutter = _Gutter(self)
        self.blockCountChanged.connect(self._arrange)
        self.updateRequest.connect(self._update_gutter)

    def apply(self, preferences: Preferences) -> None:
        font = plain_text_font(preferences.zoom_percent, is_code=self.is_code)
        self.setFont(font)
        present(self.document()).setDefaultFont(font)
        self.setTabStopDistance(lines.TAB_CHARACTERS * self.fontMetrics().horizontalAdvance(" "))
        self.setLineWrapMode(self.LineWrapMode.WidgetWidth if preferences.word_wrap else self.LineWrapMode.NoWrap)
        self._gutter.setHidden(not (preferences.line_numbers if self.is_code else preferences.prose_line_numbers))
        self._arrange()

    def _arrange(self) -> None:
        digits = 0 if self._gutter.isHidden() else max(3, len(str(self.blockCount()))) + 1
        gutter, side, top = digits * self.fontMetrics().horizontalAdvance("9"), 0, 0
        if not self.is_code and self.lineWrapMode() != self.LineWrapMode.NoWrap:
            side = max(_LEAST_SIDE_PIXELS, (self.width() - _COLUMN_EMS * self.fontInfo().pixelSize()) // 2)
            top = min(side, self.fontMetrics().height()) * 2 // 3
        left = max(side, gutter)
        self.setViewportMargins(left, top, side, 0)
        self._gutter.setGeometry(left - gutter, top, gutter, self.height() - top)

    def _update_gutter(self, area: QRect, scrolled: int) -> None:
        if self._gutter.isHidden():
            return
        # Typing within one line moves no number, and is by far the commonest update.
        if (
            scrolled
            or area.height() > 1.5 * self.blockBoundingRect(self.textCursor().block()).height()
            or area.top() <= 0
        ):
            self._gutter.update()

    def event(self, event: QEvent | None) -> bool:
        if isinstance(event, QResizeEvent):  # `resizeEvent` is the viewport's, and too late to move it
            self._arrange()
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent | None) -> None:
        if event and event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab) and self._in_list():
            self._nest(
                deeper=event.key() == Qt.Key.Key_Tab and not event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            )
        elif event and (edit := _edit_for_key(event)):
            cursor = self.textCursor()
            cursor.beginEditBlock()
            edit(cursor)
            cursor.endEditBlock()
            cursor.setVerticalMovementX(-1)
            self.setTextCursor(cursor)
        else:
            super().keyPressEvent(self.quotes.curled(event, self.textCursor()) if event and self.quotes else event)

    def _in_list(self) -> bool:
        from editor.documents.commonmark import markdown_lists

        return self.is_markdown and markdown_lists.has_items(self.textCursor())

    def _nest(self, *, deeper: bool) -> None:
        from editor.documents.commonmark import markdown_lists

        try:
            markdown_lists.apply(self.textCursor(), markdown_lists.nesting(self.textCursor(), deeper=deeper))
        except EditorError as error:
            self.refused.emit(str(error))

    def createMimeDataFromSelection(self) -> QMimeData:
        """Return the selection for the clipboard. Qt's own version would turn no-break spaces into spaces."""
        data = QMimeData()
        data.setText(standins.restore(standins.from_qt(self.textCursor().selectedText())))
        return data

    def dragEnterEvent(self, event: QDragEnterEvent | None) -> None:
        if not leave_files_to_window(event):
            super().dragEnterEvent(event)

    def insertFromMimeData(self, source: QMimeData | None) -> None:
        text = source.text() if source else ""
        if max(map(len, re.split("[\r\n]", text))) > LONGEST_LINE:
            self.refused.emit(
                tr("Not pasted: it has a line longer than the limit of {limit} characters.").format(
                    limit=number(LONGEST_LINE)
                )
            )
        elif text:
            self.insertPlainText(standins.protect(text))
            self.ensureCursorVisible()
