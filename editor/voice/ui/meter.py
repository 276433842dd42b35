"""Widgets that show the microphone's input level."""

import math

from PyQt6.QtCore import QPointF, QRectF, Qt
from PyQt6.QtGui import QColor, QPainter, QPaintEvent
from PyQt6.QtWidgets import QWidget

from editor.translation.wording import tr
from editor.ui.theme import colours
from editor.voice.service import VoiceService

_BARS = 16
_RANGE_DB = 54


def loudness(peak: float) -> float:
    """Map a peak amplitude to the range 0 to 1, linearly in decibels."""
    return max(0, 1 + 20 * math.log10(peak + 1e-9) / _RANGE_DB)


class LevelMeter(QWidget):
    def __init__(self, voice: VoiceService) -> None:
        super().__init__()
        self._voice = voice
        self.lit = 0
        self.setAccessibleName(tr("Microphone level"))
        self.setMinimumWidth(96)
        self.setFixedHeight(self.fontMetrics().height())
        voice.level.connect(self._show_peak)
        voice.changed.connect(self._clear_if_closed)

    def _show_peak(self, peak: float) -> None:
        lit = round(_BARS * loudness(peak))
        if abs(lit - self.lit) > 1 or (self.lit and not lit):  # flicker in a quiet room is not worth a repaint
            self.lit = lit
            self.update()

    def _clear_if_closed(self) -> None:
        if not self._voice.state.flowing:
            self.lit = 0
            self.update()

    def paintEvent(self, _: QPaintEvent | None) -> None:
        painter, theme, pitch = QPainter(self), colours(), self.width() / _BARS
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        for index in range(_BARS):
            lit = index < self.lit
            height = self.height() * (0.9 if lit else 0.35)
            painter.setBrush(QColor((theme.bad if index == _BARS - 1 else theme.good) if lit else theme.line))
            painter.drawRoundedRect(QRectF(index * pitch, (self.height() - height) / 2, pitch * 0.65, height), 1.5, 1.5)


class LevelRing(LevelMeter):
    """Shows the level as a small waveform in a disc of the mode's colour."""

    _SHAPE = (0.45, 0.8, 1, 0.7, 0.4)  # each bar's share of the greatest height

    def __init__(self, voice: VoiceService) -> None:
        super().__init__(voice)
        self._colour = colours().muted
        side = round(2.4 * self.fontMetrics().height())
        self.setFixedSize(side, side)

    def set_colour(self, colour: str) -> None:
        self._colour = colour
        self.update()

    def paintEvent(self, _: QPaintEvent | None) -> None:
        painter, side = QPainter(self), self.width()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self._colour))
        painter.drawEllipse(QRectF(self.rect()))
        painter.setBrush(QColor(colours().on_accent))
        for index, share in enumerate(self._SHAPE, -(len(self._SHAPE) // 2)):
            bar = QRectF(0, 0, 0.08 * side, side * (0.08 + 0.6 * share * min(1, self.lit / _BARS)))
            bar.moveCenter(QPointF(side * (0.5 + 0.135 * index), side / 2))
            painter.drawRoundedRect(bar, bar.width() / 2, bar.width() / 2)
