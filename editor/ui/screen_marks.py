"""Numbers drawn over windows: a tag on each control, a list, or the mouse grid."""

from collections.abc import Callable, Sequence

from PyQt6 import sip
from PyQt6.QtCore import QPoint, QRect, QSize, Qt, QTimer
from PyQt6.QtGui import QColor, QCursor, QGuiApplication, QPainter, QPaintEvent, QRegion
from PyQt6.QtWidgets import QWidget

from editor.support.qt import one_shot, present
from editor.translation.wording import tr
from editor.ui.theme import colours

_PADDING = 3  # pixels
_LAPSE_MS = 60_000  # numbers that were forgotten must not turn later talk into a click
_CHECK_MS = 200
_LIST_COLUMNS = 70
_SIDE = 3  # cells
_SMALLEST_CELL = 2  # pixels
_UNTOUCHABLE = (
    Qt.WindowType.ToolTip
    | Qt.WindowType.FramelessWindowHint
    | Qt.WindowType.WindowDoesNotAcceptFocus
    | Qt.WindowType.WindowTransparentForInput
    | Qt.WindowType.NoDropShadowWindowHint
)


class Marks(QWidget):
    """An overlay on one of the editor's windows or, with no `host`, on all screens. It takes no keys or clicks.

    Its shape is a mask of what it draws, because X11 has no translucent windows without a compositor.
    """

    def __init__(self, host: QWidget | None, still_applies: Callable[[], bool]) -> None:
        super().__init__(host, Qt.WindowType.Widget if host else _UNTOUCHABLE)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.setAccessibleName(tr("Numbered choices"))
        self.setGeometry(host.rect() if host else present(QGuiApplication.primaryScreen()).virtualGeometry())
        font = self.font()
        font.setBold(True)
        self.setFont(font)
        self._still_applies = still_applies
        self.tags: Sequence[tuple[QRect, str]] = ()
        self._lines: Sequence[QRect] = ()
        self._alignment = Qt.AlignmentFlag.AlignCenter
        self._lapse, self._watch = one_shot(self, _LAPSE_MS, self.dismiss), QTimer(self)
        self._watch.timeout.connect(lambda: None if self.showing else self.dismiss())
        self._watch.start(_CHECK_MS)

    @property
    def showing(self) -> bool:
        return not sip.isdeleted(self) and self.isVisible() and self._still_applies()

    def dismiss(self) -> None:
        if not sip.isdeleted(self):
            self.hide()
            self.deleteLater()

    def number(self, areas: Sequence[QRect]) -> None:
        """Tag the top left corner of each area, which is given in the host's coordinates or the desktop's."""
        tags: list[tuple[QRect, str]] = []
        for number, area in enumerate(areas, 1):
            tag = QRect(QPoint(), self._tag_size(str(number)))
            tag.moveTopLeft(area.topLeft() - self.pos() - QPoint(tag.width() // 2, tag.height() // 3))
            tag = self._kept_inside(tag)
            while covered := next((other for other, _ in tags if other.intersects(tag)), None):
                tag.moveLeft(covered.right() + 2)
            tags.append((tag, str(number)))
        self._draw(tags)

    def list_labels(self, labels: Sequence[str]) -> None:
        metrics, view = self.fontMetrics(), self.rect() if self.parentWidget() else self._screen_in_use()
        width = min(view.width(), _LIST_COLUMNS * metrics.averageCharWidth())
        rows = [f"  {number}   {label}  " for number, label in enumerate(labels, 1)]
        rows = [metrics.elidedText(row, Qt.TextElideMode.ElideMiddle, width) for row in rows]
        step = min(metrics.height() + 3 * _PADDING, view.height() // len(rows))
        box = QRect(0, 0, max(map(metrics.horizontalAdvance, rows)) + _PADDING, step * len(rows))
        box.moveCenter(view.center())
        self._alignment = Qt.AlignmentFlag.AlignVCenter
        self.setAccessibleDescription(", ".join(map(str.strip, rows)))
        self._draw([(QRect(box.left(), box.top() + at * step, box.width(), step), row) for at, row in enumerate(rows)])

    def _screen_in_use(self) -> QRect:
        screen = QGuiApplication.screenAt(QCursor.pos()) or present(QGuiApplication.primaryScreen())
        return screen.geometry().translated(-self.pos())

    def _tag_size(self, text: str) -> QSize:
        metrics = self.fontMetrics()
        return QSize(metrics.horizontalAdvance(text) + 2 * _PADDING, metrics.ascent() + _PADDING)

    def _kept_inside(self, area: QRect) -> QRect:
        left = max(0, min(area.left(), self.width() - area.width()))
        return QRect(QPoint(left, max(0, min(area.top(), self.height() - area.height()))), area.size())

    def _draw(self, tags: Sequence[tuple[QRect, str]], lines: Sequence[QRect] = ()) -> None:
        self.tags, self._lines, mask = tags, lines, QRegion()
        for area in (*lines, *(area for area, _ in tags)):
            mask = mask.united(area)
        self.setMask(mask)
        self._lapse.start()
        self.show()
        self.raise_()
        self.update()

    def paintEvent(self, _: QPaintEvent | None) -> None:
        painter, accent = QPainter(self), QColor(colours().accent)
        painter.setPen(QColor(colours().on_accent))
        for line in self._lines:
            painter.fillRect(line, accent)
        for area, text in self.tags:
            painter.fillRect(area, accent)
            painter.drawText(area, self._alignment | Qt.TextFlag.TextDontClip, text)


class GridMarks(Marks):
    """The mouse grid: nine cells, numbered as on a telephone. Choosing one divides it into nine."""

    def __init__(self) -> None:
        super().__init__(None, lambda: True)
        self._areas = [self.rect()]
        self._lay_out()

    @property
    def centre(self) -> QPoint:
        """The centre of the grid's current area, in the desktop's coordinates."""
        return self._areas[-1].center() + self.pos()

    def narrow(self, cell: int) -> None:
        area = self._cells(self._areas[-1])[cell - 1]
        if min(area.width(), area.height()) >= _SMALLEST_CELL:
            self._areas.append(area)
        self._lay_out()

    def widen(self) -> None:
        del self._areas[max(1, len(self._areas) - 1) :]
        self._lay_out()

    @staticmethod
    def _cells(area: QRect) -> list[QRect]:
        xs = [area.left() + area.width() * step // _SIDE for step in range(_SIDE + 1)]
        ys = [area.top() + area.height() * step // _SIDE for step in range(_SIDE + 1)]
        steps = range(_SIDE)
        return [QRect(xs[x], ys[y], xs[x + 1] - xs[x], ys[y + 1] - ys[y]) for y in steps for x in steps]

    def _lay_out(self) -> None:
        """Draw the grid. If the numbers would hide the cells, they stand beside it in the same order."""
        area, size = self._areas[-1], self._tag_size("0")
        cells = places = self._cells(area)
        if cells[0].height() < 1.5 * size.height():
            key = QRect(QPoint(area.right() + size.width(), area.top()), (size + QSize(2, 2)) * _SIDE)
            if key.right() >= self.width():
                key.moveRight(area.left() - size.width())
            places = self._cells(self._kept_inside(key))
        tags = [QRect(place.center() - QRect(QPoint(), size).center(), size) for place in places]
        lines = [
            *(QRect(x, area.top(), 1, area.height()) for x in {area.right(), *(cell.left() for cell in cells)}),
            *(QRect(area.left(), y, area.width(), 1) for y in {area.bottom(), *(cell.top() for cell in cells)}),
        ]
        self._draw([(tag, str(number)) for number, tag in enumerate(tags, 1)], lines)
