"""Underlines the words of a document in which the speech model had low confidence."""

from PyQt6.QtCore import QObject
from PyQt6.QtGui import QColor, QTextCharFormat
from PyQt6.QtWidgets import QTextEdit

from editor.documents.text.positions import TextRange, python_index, qt_spans
from editor.preferences import Preferences
from editor.support.qt import one_shot, present
from editor.ui.tab import Tab
from editor.ui.tabs import Tabs
from editor.ui.theme import colours
from editor.ui.underlines import on_screen, underline
from editor.voice.recordings.records import has_record, record_of

_PAUSE_MS = 250


def doubts_in(tab: Tab, span: TextRange | None = None) -> list[TextRange]:
    """Return the ranges of the low-confidence words that overlap a span, or all of them, in Qt's positions."""
    if not has_record(tab.document):
        return []
    text = tab.document.recent_text()
    return list(qt_spans(text, record_of(tab.document).doubts(text, _python_range(text, span))))


def accept(tab: Tab, span: TextRange | None = None) -> None:
    """Stop treating the words in a span of Qt's positions, or all the words, as doubtful."""
    text = tab.document.recent_text()
    record_of(tab.document).accept(text, _python_range(text, span))


def _python_range(text: str, span: TextRange | None) -> TextRange:
    return (python_index(text, span[0]), python_index(text, span[1])) if span else (0, len(text))


class DoubtUnderlines(QObject):
    """Underlines the low-confidence words on the screen, when typing or scrolling pauses."""

    def __init__(self, tabs: Tabs, preferences: Preferences) -> None:
        super().__init__(tabs)
        self._tabs, self._preferences = tabs, preferences
        self._timer = one_shot(self, _PAUSE_MS, self._draw)
        tabs.changed.connect(self.refresh_soon)
        tabs.added.connect(self._follow_scrolling)
        for tab in tabs.all():
            self._follow_scrolling(tab)

    def _follow_scrolling(self, tab: Tab) -> None:
        bar = present(tab.edit.verticalScrollBar())
        bar.valueChanged.connect(self.refresh_soon)
        bar.rangeChanged.connect(self.refresh_soon)

    def refresh_soon(self) -> None:
        self._timer.start()

    def _draw(self) -> None:
        tab, marks = self._tabs.current, list[QTextEdit.ExtraSelection]()
        if self._preferences.underline_doubts and has_record(tab.document):
            visible, style = on_screen(tab), QTextCharFormat.UnderlineStyle.DotLine
            spans = doubts_in(tab, (visible.selectionStart(), visible.selectionEnd()))
            marks = [underline(tab, span, style, QColor(colours().accent)) for span in spans]
        tab.mark("doubts", marks)
