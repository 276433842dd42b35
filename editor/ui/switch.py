"""A check box that looks like a switch."""

from PyQt6.QtCore import QPoint, QRectF, QSize, Qt
from PyQt6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PyQt6.QtWidgets import QCheckBox

from editor.ui.theme import colours

_TRACK_LINES = 2  # its length, in heights of a line of text


class Switch(QCheckBox):
    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        return QSize(
            metrics.horizontalAdvance(self.text()) + (_TRACK_LINES + 1) * metrics.height(), metrics.height() + 6
        )

    def hitButton(self, _: QPoint) -> bool:
        return True

    def paintEvent(self, _: QPaintEvent | None) -> None:
        painter, theme, height = QPainter(self), colours(), self.fontMetrics().height()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, self.text())
        length, is_on = _TRACK_LINES * height, self.isChecked()
        track = QRectF(self.width() - length - 2, (self.height() - height) / 2, length, height)
        painter.setPen(
            QPen(QColor(theme.text), 2) if self.hasFocus() else QPen(QColor(theme.good if is_on else theme.muted))
        )
        painter.setBrush(QColor(theme.good if is_on else theme.page))
        painter.drawRoundedRect(track, height / 2, height / 2)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.on_accent if is_on else theme.muted))
        painter.drawEllipse(
            QRectF(track.left() + is_on * (length - height), track.top(), height, height).adjusted(3, 3, -3, -3)
        )
