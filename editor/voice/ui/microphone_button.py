"""The voice bar's round microphone button. Its colour and icon show the state, and its ring shows the input level."""

from collections.abc import Callable

from PyQt6.QtCore import QRectF, Qt
from PyQt6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PyQt6.QtWidgets import QAbstractButton

from editor.support.qt import one_shot
from editor.translation.wording import tr
from editor.ui.theme import colours, icon
from editor.ui.widgets import tooltip
from editor.voice.control.modes import MicrophoneUse, VoiceMode
from editor.voice.service import VoiceService
from editor.voice.ui.indication import indication
from editor.voice.ui.meter import loudness

_LINES = 3.6  # its size, in lines of text
_DISC, _ICON = 0.78, 0.46  # as shares of its size
_RING_STEPS = 4
_HOLD_MS = 350
_COMMAND_THAT_ENDS = {VoiceMode.WRITING: "dictate", VoiceMode.SPELLING: "spelling_mode", VoiceMode.ASLEEP: "wake"}


class MicrophoneButton(QAbstractButton):
    def __init__(self, voice: VoiceService, run: Callable[[str], object]) -> None:
        super().__init__()
        self._voice, self._run, self._modes = voice, run, voice.controller.modes
        self._ring, self._is_held, self.has_icons = 0, False, False
        self._shown = indication(voice)
        self._hold = one_shot(self, _HOLD_MS, self._begin_command)
        self.setAccessibleName(tr("Microphone"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFixedSize(*[round(_LINES * self.fontMetrics().height())] * 2)
        self.pressed.connect(self._hold.start)
        self.released.connect(self._release)
        voice.level.connect(self._show_level)

    def refresh(self) -> None:
        if self._voice.controller.has_model:
            advice = tr("Click to start or stop dictation (F2). Hold to say one command (F8).")
        else:
            advice = tr("Click, say one command, and click again (F6). Or hold it while you speak (F8).")
        self._shown = indication(self._voice)
        self._ring *= self._shown.is_live
        self.setToolTip(tooltip(advice))
        self.setAccessibleDescription(f"{self._shown.name}. {advice}")
        self.update()

    def _begin_command(self) -> None:
        self._is_held = self._modes.current is VoiceMode.COMMANDS
        if self._is_held:
            self._modes.hold(True)

    def _release(self) -> None:
        self._hold.stop()
        if self._is_held:
            self._is_held = False
            self._modes.hold(False)
        else:
            dictates = self._voice.controller.has_model and self._modes.microphone is not MicrophoneUse.HELD
            self._run(_COMMAND_THAT_ENDS.get(self._modes.current, "dictate" if dictates else "speak_command"))

    def _show_level(self, peak: float) -> None:
        if (ring := int(_RING_STEPS * loudness(peak))) != self._ring:
            self._ring = ring
            self.update()

    def paintEvent(self, _: QPaintEvent | None) -> None:
        painter, shown, theme = QPainter(self), self._shown, colours()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        (faint := QColor(shown.colour)).setAlphaF(0.3)
        painter.setBrush(faint)
        painter.drawEllipse(self._centred(_DISC + (1 - _DISC) * min(1, self._ring / (_RING_STEPS - 1))))
        is_off = shown.colour == theme.muted
        painter.setBrush(QColor(theme.page if is_off else shown.colour))
        painter.setPen(QPen(QColor(theme.text), 2) if self.hasFocus() else QPen(QColor(shown.colour), 1.5))
        painter.drawEllipse(self._centred(_DISC))
        if self.has_icons:
            icon(shown.icon, theme.muted if is_off else theme.on_accent).paint(painter, self._centred(_ICON).toRect())

    def _centred(self, share: float) -> QRectF:
        margin = self.width() * (1 - share) / 2
        return QRectF(self.rect()).adjusted(margin, margin, -margin, -margin)
