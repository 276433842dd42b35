"""The small panel that shows dictation into another program. It never takes the keyboard or a click."""

from collections.abc import Callable, Sequence

from PyQt6.QtCore import QPoint, QRect, QRectF, Qt
from PyQt6.QtGui import QColor, QCursor, QGuiApplication, QPainter, QPainterPath, QPaintEvent, QRegion
from PyQt6.QtWidgets import QFrame

from editor.support.qt import one_shot, present
from editor.translation.wording import shortened, tr
from editor.ui.announcing import announce
from editor.ui.theme import colours
from editor.ui.widgets import ElidedLabel, column, label, row
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.control.seams import Overlay
from editor.voice.service import VoiceService
from editor.voice.ui.indication import indication
from editor.voice.ui.meter import LevelRing
from voicecontrol import State

_COLUMNS, _MOST_CHARACTERS = 60, 220
_ABOVE_THE_EDGE = 3  # lines
_CORNER_LINES = 1.4
_LINGER_MS = {OutcomeKind.DONE: 1500, OutcomeKind.WRITTEN: 1500, OutcomeKind.REFUSED: 8000, OutcomeKind.WAITING: 30_000}
_UNTOUCHABLE = (
    Qt.WindowType.ToolTip
    | Qt.WindowType.FramelessWindowHint
    | Qt.WindowType.WindowDoesNotAcceptFocus
    | Qt.WindowType.WindowTransparentForInput
)


class _Shown:
    """A handle on the live text or the choices that the panel shows, by which they are dismissed."""

    def __init__(self, text: str, changed: Callable[[], object]) -> None:
        self.text, self._changed = text, changed

    @property
    def showing(self) -> bool:
        return bool(self.text)

    def dismiss(self) -> None:
        if self.text:
            self.text = ""
            self._changed()


class DictationOverlay(QFrame):
    def __init__(self, voice: VoiceService, notify: Callable[[str, str], object] | None) -> None:
        """Build the panel. With `notify`, messages go there instead, as under Wayland a window takes the keyboard."""
        super().__init__(None, _UNTOUCHABLE)
        self.setWindowTitle(tr("Dictation"))
        self.setAccessibleName(tr("Dictation"))
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.setAttribute(Qt.WidgetAttribute.WA_TranslucentBackground)
        self._voice, self._notify = voice, notify
        self._is_on, self._remark = False, ""
        self._outcome: Outcome | None = None
        self._live, self._choices = _Shown("", self._refresh), _Shown("", self._refresh)
        self._badges: Overlay | None = None
        self.unsent: Callable[[], str] = lambda: ""
        self.state, self.program = label(scale=1.001, wrap=False), ElidedLabel(tr("Where the text goes"))
        self.program.setObjectName("muted")
        self.words, self.choices = label(), label()
        head = row(self.state, self.program)
        head.setStretch(1, 1)
        head.setSpacing(8)
        (lines := column(head, self.words, self.choices)).setSpacing(3)
        self.level = LevelRing(voice)
        (layout := row(self.level, lines)).setContentsMargins(10, 9, 18, 9)
        layout.setAlignment(self.level, Qt.AlignmentFlag.AlignTop)
        layout.setSpacing(10)
        self.setLayout(layout)
        self.setFixedWidth(_COLUMNS * self.fontMetrics().averageCharWidth())
        self._linger = one_shot(self, 0, self._leave)
        voice.changed.connect(self._refresh)

    def open(self, program: str) -> None:
        self.program.setText(f"→ {program}" if program else "")
        self._is_on, self._outcome = True, None
        self._linger.stop()
        if self._notify:
            self._notify(tr("Dictation"), tr("Speak. The text goes to the program in front."))
        self._appear()

    def close_soon(self) -> None:
        self._is_on = False
        self._linger.start(_LINGER_MS[self._outcome.kind if self._outcome else OutcomeKind.DONE])
        self._refresh()

    def show_outcome(self, outcome: Outcome) -> None:
        if self._remark and outcome.kind is not OutcomeKind.REFUSED:
            outcome = Outcome(OutcomeKind.REFUSED, self._remark)
        self._outcome, self._remark = outcome, ""
        announce(self, shortened(str(outcome), _MOST_CHARACTERS))
        if self._notify and outcome.kind in (OutcomeKind.REFUSED, OutcomeKind.WAITING):
            self._notify(outcome.message, self._choices.text)
        if not self._is_on:
            self.close_soon()
        self._appear()

    def remark(self, message: str) -> None:
        """Keep a message to show in place of the next outcome."""
        self._remark = message

    def show_live(self, text: str) -> _Shown:
        self._live = _Shown(text, self._refresh)
        self._refresh()
        return self._live

    def show_choices(self, labels: Sequence[str]) -> _Shown:
        self._choices = _Shown("\n".join(f"{n}   {text}" for n, text in enumerate(labels, 1)), self._refresh)
        self._refresh()
        return self._choices

    def show_badges(self, areas: Sequence[QRect]) -> Overlay | None:
        """Show numbers over these areas of the screen. Returns None under Wayland, where no window can go there."""
        from editor.ui.screen_marks import Marks

        if self._notify:
            return None
        self._badges = marks = Marks(None, self.isVisible)
        marks.number(list(areas))
        return marks

    def dismiss_choices(self) -> None:
        self._choices.dismiss()
        if self._badges:
            self._badges.dismiss()
            self._badges = None

    def _leave(self) -> None:
        self.hide()
        self.dismiss_choices()

    def _appear(self) -> None:
        if not self._notify:
            self._lay_out()
            self.show()

    def _refresh(self) -> None:
        if self.isVisible():
            self._lay_out()

    def _lay_out(self) -> None:
        state, colour = self._state()
        self.state.setText(state)
        self.state.setStyleSheet(f"color: {colour}")
        self.level.set_colour(colour)
        self.words.setText(self._words())
        self.choices.setText(self._choices.text)
        self.choices.setVisible(self._choices.showing)
        screen = QGuiApplication.screenAt(QCursor.pos()) or present(QGuiApplication.primaryScreen())
        area, height = screen.availableGeometry(), present(self.layout()).totalHeightForWidth(self.width())
        self.setFixedHeight(height)
        if QGuiApplication.platformName() == "xcb":  # with no compositor, the corners would be black
            self.setMask(QRegion(self._outline(inset=0).toFillPolygon().toPolygon()))
        bottom = area.bottom() - _ABOVE_THE_EDGE * self.fontMetrics().height()
        self.move(QPoint(area.center().x() - self.width() // 2, bottom - height))

    def _outline(self, inset: float) -> QPainterPath:
        path, radius = QPainterPath(), _CORNER_LINES * self.fontMetrics().height() - inset
        path.addRoundedRect(QRectF(self.rect()).adjusted(inset, inset, -inset, -inset), radius, radius)
        return path

    def paintEvent(self, _: QPaintEvent | None) -> None:
        painter, theme = QPainter(self), colours()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QColor(theme.muted))
        painter.setBrush(QColor(theme.page))
        painter.drawPath(self._outline(inset=0.5))

    def _state(self) -> tuple[str, str]:
        if not self._is_on and self._voice.state is not State.FAULT:
            return tr("Finished"), colours().muted
        name, colour = indication(self._voice)[:2]
        return " · ".join([name, *self._voice.controller.writing_states]), colour

    def _words(self) -> str:
        if self._voice.state is State.FAULT:
            return self._voice.message
        is_news = (
            self._outcome
            and self._outcome.kind in (OutcomeKind.REFUSED, OutcomeKind.WAITING)
            and not self._live.showing
        )
        if not is_news and (coming := " ".join(f"{self.unsent()} {self._live.text}".split())):
            return coming if len(coming) <= _MOST_CHARACTERS else f"…{coming[-_MOST_CHARACTERS:]}"
        if self._outcome:
            return shortened(str(self._outcome), _MOST_CHARACTERS)
        return tr("Speak.") if self._is_on else tr("Nothing was heard.")
