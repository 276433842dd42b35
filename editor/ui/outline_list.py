"""The list of headings in the outline panel: how it looks, and its keys."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PyQt6.QtCore import QAbstractListModel, QModelIndex, QRect, QSize, Qt, pyqtSignal
from PyQt6.QtGui import QColor, QFont, QFontMetrics, QKeyEvent, QPainter
from PyQt6.QtWidgets import QFrame, QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.theme import colours
from editor.ui.widgets import tooltip

if TYPE_CHECKING:
    from editor.documents.heading_index import IndexedHeading

_GAP, _INDENT, _RADIUS = 6, 14, 5  # pixels
_TINT = 36  # of 255
_ROOT = QModelIndex()


class _Model(QAbstractListModel):
    entries: Sequence["IndexedHeading"] = ()

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.entries)

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.entries[index.row()].title
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(self.entries[index.row()].title)
        if role == Qt.ItemDataRole.AccessibleDescriptionRole:
            level = self.entries[index.row()].level
            return tr("Number {number}, level {level}").format(number=index.row() + 1, level=level)
        return None


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: "OutlineList") -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        return QSize(1, option.fontMetrics.height() + 2 * _GAP)

    def paint(self, painter: QPainter | None, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        painter, view, theme = present(painter), self._view, colours()
        entry, area = view.entries[index.row()], option.rect.adjusted(_GAP, 1, -_GAP, -1)
        is_here, depth = index.row() == view.here, entry.level - view.top_level
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._draw_background(painter, area, option.state, is_here=is_here)
        area.adjust(_GAP, 0, -_GAP, 0)
        if view.numbered:
            area.setLeft(self._draw_number(painter, area, index.row() + 1) + _GAP)
        area.setLeft(area.left() + depth * _INDENT)
        font = view.font()
        font.setWeight(QFont.Weight.Normal if depth else QFont.Weight.DemiBold)
        painter.setFont(font)
        painter.setPen(QColor(theme.accent if is_here else theme.muted if depth > 1 else theme.text))
        title = QFontMetrics(font).elidedText(entry.title, Qt.TextElideMode.ElideRight, area.width())
        painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, title)
        painter.restore()

    # The type is quoted, as naming it makes PyQt build all of QStyle's enums, which slows the editor's start.
    @staticmethod
    def _draw_background(painter: QPainter, area: QRect, state: "QStyle.StateFlag", *, is_here: bool) -> None:
        ground = QColor(colours().accent if is_here else colours().hover)
        ground.setAlpha(_TINT if is_here else 255 if state & QStyle.StateFlag.State_MouseOver else 0)
        painter.setBrush(ground)
        painter.setPen(QColor(colours().accent) if state & QStyle.StateFlag.State_HasFocus else QColor("transparent"))
        painter.drawRoundedRect(area, _RADIUS, _RADIUS)

    def _draw_number(self, painter: QPainter, area: QRect, number: int) -> int:
        """Draw a heading's number badge, and return the x coordinate of its right edge."""
        font = self._view.font()
        font.setBold(True)
        font.setPointSizeF(font.pointSizeF() * 0.9)
        metrics = QFontMetrics(font)
        width = max(metrics.height(), metrics.horizontalAdvance(str(len(self._view.entries))) + _GAP)
        badge = QRect(area.left(), area.top() + (area.height() - metrics.height()) // 2, width, metrics.height())
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colours().accent))
        painter.drawRoundedRect(badge, _RADIUS, _RADIUS)
        painter.setFont(font)
        painter.setPen(QColor(colours().on_accent))
        painter.drawText(badge, Qt.AlignmentFlag.AlignCenter, str(number))
        return badge.right() + 1


class OutlineList(QListView):
    chosen = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self._model, self._digits = _Model(self), ""
        self.here, self.top_level, self.numbered = -1, 1, False
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self))
        self.setAccessibleName(tr("Outline"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setStyleSheet("QListView { background: transparent; }")
        self.setUniformItemSizes(True)
        self.setSelectionMode(self.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        present(self.viewport()).setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.clicked.connect(lambda index: self.chosen.emit(index.row()))

    @property
    def entries(self) -> Sequence["IndexedHeading"]:
        return self._model.entries

    def show_entries(self, entries: Sequence["IndexedHeading"], here: int) -> None:
        """Show these headings. `here` is the row of the one that the cursor is under, or -1."""
        if entries is self.entries and here == self.here:
            return
        if entries is not self.entries:
            self._model.beginResetModel()
            self._model.entries, self.top_level = entries, min((entry.level for entry in entries), default=1)
            self._model.endResetModel()
        self.here = here
        self.setCurrentIndex(self._model.index(max(0, here)))
        present(self.viewport()).update()

    def set_numbered(self, numbered: bool) -> None:
        self.numbered, self._digits = numbered, ""
        present(self.viewport()).update()

    def keyPressEvent(self, event: QKeyEvent | None) -> None:
        event = present(event)
        if event.text().isdecimal():
            self._type_digit(event.text())
            return
        self._digits = ""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentIndex().isValid():
            self.chosen.emit(self.currentIndex().row())
        else:
            super().keyPressEvent(event)

    def _type_digit(self, digit: str) -> None:
        """Add a digit to the typed heading number, and go to that row. If it would be too large, begin a new number."""
        self._digits = self._digits + digit if int(self._digits + digit) <= len(self.entries) else digit
        if 1 <= int(self._digits) <= len(self.entries):
            self.setCurrentIndex(self._model.index(int(self._digits) - 1))
