"""Finds what can be clicked in the editor's own window, dialog or menu."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from PyQt6 import sip
from PyQt6.QtCore import QModelIndex, QPoint, QRect, Qt
from PyQt6.QtGui import QAction
from PyQt6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QMenu,
    QMenuBar,
    QPlainTextEdit,
    QTabBar,
    QTextEdit,
    QToolBar,
    QWidget,
)

from editor.errors import EditorError
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.widgets import press
from editor.voice.control.screen import Brevity

_FIELDS = (QLineEdit, QAbstractSpinBox, QPlainTextEdit, QTextEdit)
_DECORATION = re.compile(r"^&\d  |&(?!&)|\t.*|…$")  # an answer's number, a mnemonic, a shortcut and an ellipsis


@dataclass(frozen=True)
class OwnControl:
    """A `Control` of the editor itself: a widget, or a part of one such as a tab, a row or a menu item."""

    names: tuple[str, ...]
    widget: QWidget
    part: QRect
    """The control's place within the widget."""
    activate: Callable[[], object]
    brevity: Brevity = Brevity.NEVER

    def area_in(self, window: QWidget) -> QRect:
        return self.part.translated(self.widget.mapTo(window, QPoint()))

    def press(self) -> None:
        if sip.isdeleted(self.widget) or not (self.widget.isVisible() and self.widget.isEnabled()):
            raise EditorError(tr("That control is no longer there."))
        self.activate()


def controls_of(window: QWidget) -> list[OwnControl]:
    """The enabled controls in view, in reading order."""
    widgets = (each for each in (window, *window.findChildren(QWidget)) if each.window() is window)
    shown = (each for each in widgets if each.isVisible() and each.isEnabled())
    controls = [control for widget in shown for control in _controls_in(widget) if not control.part.isEmpty()]
    line = window.fontMetrics().height()
    return sorted(controls, key=lambda each: ((area := each.area_in(window)).center().y() // line, area.left()))


def _names(*texts: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for text in texts if any(map(str.isalnum, name := _DECORATION.sub("", text)))))


def _controls_in(widget: QWidget) -> Iterator[OwnControl]:
    parent = widget.parentWidget()
    if isinstance(widget, QAbstractButton):
        is_icon = isinstance(parent, QToolBar | QTabBar)  # the toolbar's names are commands already
        names = _names(widget.text(), widget.accessibleName())
        yield OwnControl(
            names, widget, widget.rect(), widget.click, Brevity.ALWAYS if names and not is_icon else Brevity.NEVER
        )
    elif isinstance(widget, QMenu | QMenuBar):
        yield from _items(widget)
    elif isinstance(widget, QTabBar):
        for tab in range(widget.count()):
            part = widget.tabRect(tab).intersected(widget.rect())
            yield OwnControl(_names(widget.tabText(tab)), widget, part, partial(widget.setCurrentIndex, tab))
    elif isinstance(widget, QAbstractItemView) and not isinstance(widget, QHeaderView):
        yield from _rows(widget)
    elif isinstance(widget, QComboBox):
        yield OwnControl(_names(widget.accessibleName(), widget.currentText()), widget, widget.rect(), widget.showPopup)
    elif isinstance(widget, _FIELDS) and not isinstance(parent, QAbstractSpinBox | QComboBox):
        yield OwnControl(_names(widget.accessibleName()), widget, widget.rect(), widget.setFocus)


def _items(menu: QMenu | QMenuBar) -> Iterator[OwnControl]:
    brevity = Brevity.ALWAYS if isinstance(menu, QMenu) else Brevity.UNLESS_WRITING
    for action in menu.actions():
        if action.isEnabled() and action.isVisible() and (names := _names(action.text())):
            yield OwnControl(names, menu, menu.actionGeometry(action), partial(_choose, menu, action), brevity)


def _choose(menu: QMenu | QMenuBar, action: QAction) -> None:
    """Choose a menu item. For a submenu, making its action the active one is enough to open it."""
    menu.setActiveAction(action)
    if not action.menu():
        press(menu, Qt.Key.Key_Return)


def _rows(view: QAbstractItemView) -> Iterator[OwnControl]:
    viewport, y = present(view.viewport()), 0
    while y < viewport.height():
        index = view.indexAt(QPoint(viewport.width() // 2, y)).siblingAtColumn(0)
        part = view.visualRect(index)
        if index.isValid() and index.flags() & Qt.ItemFlag.ItemIsEnabled:
            cells = (index.siblingAtColumn(column).data() for column in range(2))  # the first may hold a row's number
            names = _names(*(str(cell).replace("&", "&&") for cell in cells if cell and not str(cell).isdecimal()))
            yield OwnControl(names, viewport, part, partial(_select, view, index))
        y = max(y + view.fontMetrics().height() // 2, part.bottom() + 1)


def _select(view: QAbstractItemView, index: QModelIndex) -> None:
    view.setFocus()
    view.setCurrentIndex(index)
    if present(view.window()).windowType() is Qt.WindowType.Popup:  # the list of a combo box
        press(view, Qt.Key.Key_Return)
    elif index.data(Qt.ItemDataRole.CheckStateRole) is not None:
        press(view, Qt.Key.Key_Space)
