"""Numbers drawn over a text: a badge on each of several places, or a list of choices under one."""

from collections.abc import Callable, Sequence
from itertools import groupby

from PyQt6 import sip
from PyQt6.QtCore import QEvent, QObject, QPoint, QRect, Qt
from PyQt6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent
from PyQt6.QtWidgets import QApplication, QLineEdit, QPlainTextEdit, QTextEdit, QWidget

from editor.documents.text import units
from editor.documents.text.positions import TextRange
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.theme import colours

_PADDING = 4  # pixels
_TINT = 50  # of 255
_LONGEST_TINT = 400  # characters


class Badges(QWidget):
    """An overlay on the window that numbers places in a text, or lists `labels` under one.

    It takes no keys or clicks, and is dismissed when the text changes or is hidden.
    """

    def __init__(
        self,
        edit: QLineEdit | QPlainTextEdit | QTextEdit,
        places: Sequence[TextRange],
        labels: Sequence[str],
        unchanged: Callable[[], bool],
    ) -> None:
        window = present(edit.window())
        super().__init__(window)
        self._edit, self.places, self.labels, self._unchanged = edit, places, labels, unchanged
        self._view = edit if isinstance(edit, QLineEdit) else present(edit.viewport())
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAccessibleName(tr("Numbered choices"))
        self.setAccessibleDescription(", ".join(f"{number}: {text}" for number, text in enumerate(labels, 1)))
        self.setGeometry(window.rect())
        edit.textChanged.connect(self._check)
        edit.installEventFilter(self)
        if not isinstance(edit, QLineEdit):
            for bar in (edit.verticalScrollBar(), edit.horizontalScrollBar()):
                present(bar).valueChanged.connect(self.update)
        self.show()

    @property
    def showing(self) -> bool:
        return not sip.isdeleted(self) and not self.isHidden()

    def dismiss(self) -> None:
        if self.showing:
            self.hide()
            self.deleteLater()

    def _check(self) -> None:
        if self.showing and not self._unchanged():
            self.dismiss()

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if event and event.type() == QEvent.Type.Hide:
            self.dismiss()
        elif event and event.type() == QEvent.Type.Resize:
            self.setGeometry(present(self.parentWidget()).rect())
        return False

    def _caret_at(self, position: int) -> QRect:
        edit = self._edit
        if isinstance(edit, QLineEdit):
            left = next((x for x in range(edit.width()) if edit.cursorPositionAt(QPoint(x, 0)) >= position), 0)
            caret = QRect(left + _PADDING, 2, 1, edit.height() - 4)
        else:
            caret = edit.cursorRect(units.selecting(edit.textCursor(), position, position))
        return caret.translated(self._view.mapTo(self.parentWidget(), QPoint(0, 0)))

    def paintEvent(self, event: QPaintEvent | None) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        view = QRect(self._view.mapTo(self.parentWidget(), QPoint(0, 0)), self._view.size())
        for number, (start, end) in enumerate(self.places, 1):
            caret = self._caret_at(start)
            if view.top() <= caret.center().y() <= view.bottom():
                self._tint(painter, start, min(end, start + _LONGEST_TINT))
                if self.labels:
                    self._draw_list(painter, caret)
                else:
                    self._draw_badge(
                        painter, self._badge_area(number, caret, begins_row=self._begins_row(start)), number
                    )

    def _tint(self, painter: QPainter, start: int, end: int) -> None:
        tint = QColor(colours().accent)
        tint.setAlpha(_TINT)
        positions = (start, end) if isinstance(self._edit, QLineEdit) else range(start, end + 1)
        for _, line in groupby(map(self._caret_at, positions), QRect.top):
            first, *others = line
            painter.fillRect(first.united(others[-1]) if others else first, tint)

    @staticmethod
    def _small_font() -> QFont:
        font = QApplication.font()
        font.setBold(True)
        font.setPointSizeF(font.pointSizeF() * 0.9)
        return font

    def _begins_row(self, position: int) -> bool:
        return not position or self._caret_at(position - 1).bottom() < self._caret_at(position).center().y()

    def _badge_area(self, number: int, caret: QRect, *, begins_row: bool) -> QRect:
        """Return where a badge hides least: in the margin if it can, or else before its place and a little above."""
        metrics = QFontMetrics(self._small_font())
        height = metrics.ascent() + 2
        width = max(height, metrics.horizontalAdvance(str(number)) + _PADDING)
        if begins_row:
            left = max(0, caret.left() - width)
            return QRect(left, caret.top() + (caret.height() - height) // 2, width, height)
        return QRect(max(0, caret.left() - width + 2), max(0, caret.top() - height // 3), width, height)

    def _draw_badge(self, painter: QPainter, area: QRect, number: int) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colours().accent))
        painter.drawRoundedRect(area, _PADDING, _PADDING)
        painter.setFont(self._small_font())
        painter.setPen(QColor(colours().on_accent))
        painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, str(number))

    def _draw_list(self, painter: QPainter, caret: QRect) -> None:
        metrics = self.fontMetrics()
        step = metrics.height() + 2 * _PADDING
        width = min(self.width(), max(map(metrics.horizontalAdvance, self.labels)) + step + 5 * _PADDING)
        height = step * len(self.labels) + 2 * _PADDING
        below = caret.bottom() + _PADDING
        top = below if below + height <= self.height() else max(0, caret.top() - _PADDING - height)
        box = QRect(max(0, min(caret.left(), self.width() - width)), top, width, height)
        painter.setPen(QColor(colours().accent))
        painter.setBrush(QColor(colours().window))
        painter.drawRoundedRect(box, _PADDING, _PADDING)
        for index, label in enumerate(self.labels):
            row = QRect(box.left() + _PADDING, top + _PADDING + index * step, width - 2 * _PADDING, step)
            self._draw_badge(painter, QRect(row.left(), row.top(), step, step).adjusted(3, 3, -3, -3), index + 1)
            painter.setFont(self.font())
            painter.setPen(QColor(colours().text))
            row.setLeft(row.left() + step + _PADDING)
            shown = metrics.elidedText(label, Qt.TextElideMode.ElideMiddle, row.width())
            painter.drawText(row, Qt.AlignmentFlag.AlignVCenter, shown)
