"""The panel beside the text, with the headings of the document in front."""

from collections.abc import Callable

from PyQt6 import sip
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QHideEvent, QShowEvent, QTextBlock
from PyQt6.QtWidgets import QFrame, QPlainTextEdit

from editor.support.qt import one_shot, present
from editor.translation.wording import tr
from editor.ui.outline_list import OutlineList
from editor.ui.tab import Tab
from editor.ui.tabs import Tabs
from editor.ui.widgets import STRETCH, column, label, row, tool_button

_PAUSE_MS = 120  # it follows the text only when the keys rest


class HeadingNumbers:
    """Shows numbers on the outline's headings while the editor waits for one to be chosen."""

    def __init__(self, headings: OutlineList, tab: Tab) -> None:
        self._headings, self._tab, self._revision = headings, tab, tab.document.revision
        self._is_dismissed = False
        headings.set_numbered(True)

    @property
    def showing(self) -> bool:
        if self._is_dismissed or sip.isdeleted(self._tab):
            return False
        return not self._tab.isHidden() and self._tab.document.revision == self._revision

    def dismiss(self) -> None:
        if not self._is_dismissed and not sip.isdeleted(self._headings):
            self._headings.set_numbered(False)
        self._is_dismissed = True


class OutlinePanel(QFrame):
    def __init__(self, tabs: Tabs, close: Callable[[], object]) -> None:
        super().__init__()
        self._tabs = tabs
        self._numbering: HeadingNumbers | None = None
        self.list = OutlineList()
        self.list.chosen.connect(self.go_to)
        self._empty = label(tr("Headings will be listed here."), muted=True)
        self._empty.setContentsMargins(12, 6, 12, 0)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignTop)
        close_button = tool_button("×", tr("Hide the outline"), close)
        close_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        title = row(label(tr("Outline"), muted=True, wrap=False), STRETCH, close_button)
        title.setContentsMargins(12, 0, 4, 0)
        layout = column(title, self.list, self._empty)
        layout.setSpacing(4)
        layout.setStretchFactor(self._empty, 1)
        self.setLayout(layout)
        self.setMinimumWidth(16 * self.fontMetrics().averageCharWidth())
        self._refresh_soon = one_shot(self, _PAUSE_MS, self.refresh)
        tabs.changed.connect(self._follow)

    def _follow(self) -> None:
        if self.isVisible():
            self._refresh_soon.start()

    def refresh(self) -> None:
        if not self._tabs.count():  # the window is being destroyed
            return
        if self._numbering and not self._numbering.showing:
            self._numbering.dismiss()
        tab = self._tabs.current
        entries = tab.headings.entries()
        self.list.show_entries(entries, tab.headings.row_above(tab.caret.blockNumber()))
        self.list.setVisible(bool(entries))
        self._empty.setVisible(not entries)

    def show_numbers(self) -> HeadingNumbers:
        self.hide_numbers()
        self.refresh()
        self._numbering = HeadingNumbers(self.list, self._tabs.current)
        return self._numbering

    def hide_numbers(self) -> None:
        if self._numbering:
            self._numbering.dismiss()

    def go_to(self, row: int) -> None:
        """Put the cursor at the start of that heading's words, and the heading at the top of the view."""
        tab = self._tabs.current
        if tab.headings.entries() is self.list.entries:  # or the row may be another's by now
            position = tab.headings.position_of(row)
            tab.select(position, position)
            _scroll_to(tab, tab.caret.block())
        self.hide_numbers()
        tab.setFocus()
        self.refresh()

    def showEvent(self, event: QShowEvent | None) -> None:
        self.refresh()

    def hideEvent(self, event: QHideEvent | None) -> None:
        self.hide_numbers()


def _scroll_to(tab: Tab, block: QTextBlock) -> None:
    bar = present(tab.edit.verticalScrollBar())
    if isinstance(tab.edit, QPlainTextEdit):
        bar.setValue(block.firstLineNumber())
    else:
        bar.setValue(bar.value() + tab.edit.cursorRect().top() - round(tab.document.text.documentMargin()))
