"""Underlines for the misspelt words on screen. The work is done between keystrokes, off the GUI thread."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject
from PyQt6.QtGui import QColor, QTextCharFormat, QTextCursor
from PyQt6.QtWidgets import QTextEdit

from editor.documents.text import standins, units
from editor.documents.text.positions import TextRange, qt_spans
from editor.preferences import Preferences
from editor.support.background import in_background
from editor.support.qt import one_shot, present
from editor.ui.tab import Tab
from editor.ui.tabs import Tabs
from editor.ui.theme import colours

if TYPE_CHECKING:
    from editor.documents.words.spelling import Speller


class Underlines(QObject):
    def __init__(
        self,
        tabs: Tabs,
        preferences: Preferences,
        speller: Callable[[], "Speller"],
        language: Callable[[], str],
        complain: Callable[[str], object],
    ) -> None:
        super().__init__(tabs)
        self._tabs, self._preferences = tabs, preferences
        self._speller, self._language, self._complain = speller, language, complain
        self._busy = False
        self._timer = one_shot(self, 350, self._check)
        tabs.changed.connect(self._timer.start)
        tabs.added.connect(self._follow_scrolling)
        for tab in tabs.all():
            self._follow_scrolling(tab)

    def _follow_scrolling(self, tab: Tab) -> None:
        present(tab.edit.verticalScrollBar()).valueChanged.connect(self.refresh_soon)

    def refresh_soon(self) -> None:
        self._timer.start()

    def _check(self) -> None:
        tab = self._tabs.current
        if not self._preferences.underline_misspellings:
            tab.mark("spelling", [])
            return
        if self._busy:
            self.refresh_soon()
            return
        visible = on_screen(tab)
        text, offset = standins.from_qt(visible.selectedText()), visible.selectionStart()
        speller, language, revision = self._speller(), self._language(), tab.document.revision

        def show(spans: list[TextRange]) -> None:
            self._busy = False
            if tab is self._tabs.current and revision == tab.document.revision:
                style, colour = QTextCharFormat.UnderlineStyle.WaveUnderline, QColor(colours().bad)
                places = ((offset + start, offset + end) for start, end in spans)
                tab.mark("spelling", [underline(tab, place, style, colour) for place in places])

        def fail(error: BaseException) -> None:
            self._busy = False
            self._complain(str(error))

        self._busy = True
        in_background(self, lambda: list(qt_spans(text, speller.mistakes(text, language))), show, fail)


def on_screen(tab: Tab) -> QTextCursor:
    """Return a cursor that selects every paragraph of which any part is visible."""
    view = present(tab.edit.viewport()).rect()
    first, last = (tab.edit.cursorForPosition(corner).position() for corner in (view.topLeft(), view.bottomRight()))
    return units.blocks(units.selecting(tab.caret, first, last))


def underline(
    tab: Tab, span: TextRange, style: QTextCharFormat.UnderlineStyle, colour: QColor
) -> QTextEdit.ExtraSelection:
    mark = QTextEdit.ExtraSelection()
    mark.cursor = units.selecting(tab.caret, *span)
    mark.cursor.setKeepPositionOnInsert(True)
    mark.format.setUnderlineStyle(style)
    mark.format.setUnderlineColor(colour)
    return mark
