"""Highlighting for Markdown source, and its preview."""

import re

from PyQt6.QtGui import QColor, QFont, QFontDatabase, QSyntaxHighlighter, QTextCharFormat, QTextFormat
from PyQt6.QtWidgets import QAbstractScrollArea, QFrame, QSplitter, QTextEdit

from editor.documents.commonmark.passages import Passage, passages
from editor.documents.document import Document, PlainDocument
from editor.documents.text.positions import qt_spans
from editor.preferences import Preferences
from editor.support.qt import one_shot, present
from editor.translation.wording import number, tr
from editor.ui.pictures import Pictures
from editor.ui.preview_text import PreviewText
from editor.ui.rich_edit import Zoom
from editor.ui.theme import Colours, colours
from editor.ui.typefaces import prose_font

MOST_CHARACTERS = 300_000  # beyond this, highlighting and preview would hold up typing
_LONGEST_HIGHLIGHTED_LINE = 5000
_IN_CODE = 1
_MOST_REDRAWN = 5000


def _style(colour: str = "", *, bold: bool = False, italic: bool = False) -> QTextCharFormat:
    form = QTextCharFormat()
    if colour:
        form.setForeground(QColor(colour))
    form.setFontWeight(QFont.Weight.Bold if bold else QFont.Weight.Normal)
    form.setFontItalic(italic)
    return form


class Highlighter(QSyntaxHighlighter):
    def use(self, theme: Colours) -> None:
        self._code, table_row = _style(theme.good), _style()
        for form in (self._code, table_row):  # their columns must line up
            form.setFontFamilies([QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()])
            form.setProperty(QTextFormat.Property.FontSizeAdjustment, -1)
        rules = {
            r"^\s*\|.*": table_row,
            r"(?<![*\w])([*_])[^\s*_][^*_]*\1(?!\w)": _style(italic=True),
            r"\*\*[^*]+\*\*|__[^_]+__": _style(bold=True),
            r"!?\[[^][]*\]\([^()]*\)": _style(theme.accent),
            r"^\s*([-*+>]|\d+\.)\s|</?\w[^<>]*>|^[-*|: ]{3,}$": _style(theme.muted),
            r"`[^`]+`|\$[^\s$][^$]*\$": self._code,
            r"^#{1,6}\s.*": _style(theme.accent, bold=True),
        }
        self._rules = [(re.compile(pattern), form) for pattern, form in rules.items()]

    def highlightBlock(self, text: str | None) -> None:
        text, in_code = text or "", self.previousBlockState() == _IN_CODE
        fence = text.lstrip().startswith(("```", "~~~"))
        self.setCurrentBlockState(_IN_CODE if in_code != fence else 0)
        if in_code or fence:
            self.setFormat(0, self.currentBlock().length(), self._code)
        elif len(text) <= _LONGEST_HIGHLIGHTED_LINE:
            for pattern, form in self._rules:
                for start, end in qt_spans(text, (found.span() for found in pattern.finditer(text))):
                    (merged := self.format(start)).merge(form)
                    self.setFormat(start, end - start, merged)


class MarkdownView(QTextEdit):
    """The Markdown preview. It also owns the source's highlighter, as the two come and go together."""

    def __init__(self, tab: QSplitter, document: Document) -> None:
        super().__init__()
        self._document = document
        self.active = False
        self._theme: Colours | None = None
        self._wanted: list[Passage] = []
        self._percent = 100
        self._zoom = Zoom(self)
        self._start_afresh()
        self._highlighter = Highlighter(self)
        self.setReadOnly(True)
        self.setAccessibleName(tr("Markdown preview"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._source_bar = present(present(tab.findChild(QAbstractScrollArea)).verticalScrollBar())
        tab.addWidget(self)
        tab.setSizes([1000, 1000])
        self._render_soon = one_shot(self, 400, self._render)
        self._step_soon = one_shot(self, 1, self._step)
        document.text.contentsChanged.connect(self._render_soon.start)
        self._source_bar.valueChanged.connect(self._follow_scrolling)
        present(self.verticalScrollBar()).rangeChanged.connect(self._follow_scrolling)

    @property
    def _fits(self) -> bool:
        return self._document.text.characterCount() <= MOST_CHARACTERS

    def apply(self, preferences: Preferences) -> None:
        self.active = self._document.is_markdown
        if self._percent != preferences.zoom_percent:
            self._percent = preferences.zoom_percent
            self._zoom.set_percent(self._percent)
        theme = colours() if self.active and self._fits else None
        if theme != self._theme:
            self._theme = theme
            self._highlighter.use(colours())
            self._highlighter.setDocument(self._document.text if theme else None)
        self.setHidden(not (self.active and preferences.markdown_preview))
        self._render_soon.start()

    def _start_afresh(self) -> None:
        text = PreviewText()
        text.setDefaultFont(prose_font(text.defaultFont().pointSizeF()))
        self._pictures = Pictures(self, text)
        self.setDocument(text)
        self._shown = text  # the view does not own its document
        self._zoom.set_percent(self._percent)

    def _render(self) -> None:
        if self.isHidden():
            return
        too_long = tr("The preview is off for documents of over {limit} characters.").format(
            limit=number(MOST_CHARACTERS)
        )
        self._wanted = passages(self._document.recent_text() if self._fits else too_long)
        if self._shown.drawn > len(self._wanted) + _MOST_REDRAWN:
            self._start_afresh()
        self._step_soon.start()

    def _step(self) -> None:
        """Do one short step of updating the preview, and schedule the next, so that keys are handled in between."""
        assert isinstance(self._document, PlainDocument)
        if self._shown.approach(self._wanted, self._document.pictures):
            self._step_soon.start()

    @property
    def up_to_date(self) -> bool:
        return not (self._render_soon.isActive() or self._step_soon.isActive())

    def _follow_scrolling(self) -> None:
        bar = present(self.verticalScrollBar())
        bar.setValue(round(bar.maximum() * self._source_bar.value() / max(1, self._source_bar.maximum())))
