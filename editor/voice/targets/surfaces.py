"""Implements `Surface` for documents and text fields, so that spoken edits can read and change their text."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from PyQt6 import sip
from PyQt6.QtCore import QMimeData, QPoint
from PyQt6.QtGui import QTextBlock, QTextCursor
from PyQt6.QtWidgets import QApplication, QLineEdit, QPlainTextEdit, QTextEdit, QWidget

from editor.documents.formatted import richtext
from editor.documents.formatted.excerpt import Excerpt
from editor.documents.text import standins, units
from editor.documents.text.positions import TextRange, python_index, qt_spans
from editor.documents.text.rope import Rope
from editor.support.qt import present
from editor.ui import clipboard, fields
from editor.ui.badges import Badges
from editor.ui.fields import Field
from editor.ui.file_chooser import FileChooser
from editor.ui.live_text import LiveText
from editor.ui.reading_highlight import ReadingHighlight
from editor.ui.scroller import scroll_to
from editor.ui.tab import Tab
from editor.voice.recordings.records import record_of
from editor.voice.revision import bounds
from editor.voice.revision.dictated_spans import DictatedSpans
from editor.voice.revision.page import Change, Page, Replacement, difference
from editor.voice.targets.rich_structure import RichStructure, selected
from editor.voice.targets.runner import Runner
from voicecontrol import Layout

if TYPE_CHECKING:
    from editor.voice.revision.spoken import SpokenPhrase

_DICTATED_SPANS: WeakKeyDictionary[QWidget, DictatedSpans] = WeakKeyDictionary()


def _to_qt(text: str, span: TextRange) -> TextRange:
    return next(qt_spans(text, [span]))


def _from_qt(text: str, span: TextRange) -> TextRange:
    return python_index(text, min(span)), python_index(text, max(span))


def _corners(edit: QPlainTextEdit | QTextEdit) -> tuple[QTextCursor, QTextCursor]:
    """The start of the first line on the screen, and the end of the last."""
    first = edit.cursorForPosition(QPoint(0, 0))
    last = edit.cursorForPosition(present(edit.viewport()).rect().bottomRight())
    first.movePosition(units.Move.StartOfLine)
    last.movePosition(units.Move.EndOfLine)
    if present(edit.verticalScrollBar()).value() == 0:  # the corner may lie in a table's margin
        first.setPosition(0)
    return first, last


def _lines(first: QTextBlock, last: QTextBlock) -> Iterable[TextRange]:
    """The lines as they are wrapped on the screen."""
    block = first
    while block.isValid() and block.blockNumber() <= last.blockNumber():
        layout = present(block.layout())
        for line in map(layout.lineAt, range(layout.lineCount())):
            yield block.position() + line.textStart(), block.position() + line.textStart() + line.textLength()
        block = block.next()


class _Surface:
    """The part of `Surface` that documents and fields share."""

    def __init__(self, runner: Runner, widget: Field | QTextEdit) -> None:
        self._runner, self._widget = runner, widget
        self.dictated = _DICTATED_SPANS.setdefault(widget, DictatedSpans())

    def _text(self) -> str:
        raise NotImplementedError

    def _rope(self) -> Rope:
        return Rope(self._text())

    def _hide_failure(self) -> None:
        """Hide the notice of an earlier failure, as any command that works does."""
        self._runner.window.banner.hide()

    def is_name(self, words: str) -> bool:
        return self._runner.begins_with_name(words)

    def _visible(self) -> TextRange:
        if isinstance(self._widget, QLineEdit):
            return 0, len(self._text())
        first, last = _corners(self._widget)
        return self._rope().from_qt((first.position(), last.position()))

    def reveal(self, at: int) -> None:
        edit, text = self._widget, self._text()
        if not isinstance(edit, QLineEdit):
            scroll_to(edit, _to_qt(text, (min(at, len(text)),) * 2)[0])

    def rows(self) -> list[TextRange]:
        text = self._text()
        if isinstance(self._widget, QLineEdit):
            return [(0, len(text))]
        first, last = _corners(self._widget)
        start, end = self._visible()
        shown, offset = text[start:end], first.position()
        rows = (row for row in _lines(first.block(), last.block()) if offset <= row[0] <= last.position())
        found = (_from_qt(shown, (low - offset, high - offset)) for low, high in rows)
        return [(start + low, start + high) for low, high in found] or [(start, end)]

    def show_provisional(self, text: str, *, is_command: bool) -> LiveText:
        return LiveText(self._widget, text, is_command=is_command)

    def show_numbers(self, spans: Sequence[TextRange], labels: Sequence[str]) -> Badges:
        self._hide_failure()
        text = self._rope()
        return Badges(self._widget, [text.to_qt(span) for span in spans], labels, lambda: self._rope() == text)


class DocumentSurface(_Surface):
    def __init__(self, runner: Runner, tab: Tab) -> None:
        super().__init__(runner, tab.edit)
        self._tab = tab

    def _text(self) -> str:
        return self._tab.document.recent_text()

    def _rope(self) -> Rope:
        return self._tab.document.rope()

    def page(self) -> Page:
        tab, rope = self._tab, self._rope()
        layout = Layout.RICH if tab.is_rich else Layout.MARKDOWN if tab.document.is_markdown else Layout.PLAIN
        return Page(
            rope,
            rope.from_qt(selected(tab.caret)),
            self._visible(),
            layout,
            self._runner.language,
            tab.quotes.marks_at(tab.caret),
            RichStructure(tab.caret, rope) if tab.is_rich else None,
        )

    def apply(self, change: Change) -> None:
        tab, rope = self._tab, self._rope()
        self._hide_failure()
        if change.replacements:
            edits = [(rope.to_qt(each.span), each) for each in change.replacements]
            with tab.editing() as cursor:
                for place, replacement in reversed(edits):
                    self._replace(cursor if len(edits) == 1 else tab.caret, place, replacement)
        selection = self._rope().to_qt(change.selection)
        # Setting the selection needlessly would lose a format that was chosen for the next text, such as Bold.
        if (tab.caret.anchor(), tab.caret.position()) != selection:
            tab.select(*selection)

    def _replace(self, cursor: QTextCursor, place: TextRange, replacement: Replacement) -> None:
        if (cursor.selectionStart(), cursor.selectionEnd()) != place or cursor.hasComplexSelection():
            cursor.setPosition(place[0])
            cursor.setPosition(place[1], units.KEEP)
        if isinstance(replacement.content, Excerpt):
            replacement.content.insert(cursor)
        elif self._tab.is_rich:
            first, *others = standins.protect(replacement.text).split("\n")
            cursor.insertText(first) if first else cursor.removeSelectedText()
            for paragraph in others:
                richtext.break_paragraph(cursor)
                cursor.insertText(paragraph)
        else:
            cursor.insertText(standins.protect(replacement.text))

    def copy(self, span: TextRange) -> None:
        page = self.page()
        if self._tab.is_rich and span != page.selection and (parts := bounds.parts_of(page, span))[1:]:
            clipboard.put(lambda: present(QApplication.clipboard()).setMimeData(self._as_paragraphs(parts)))
        elif (text := bounds.standing_alone(page, span)) != page[span]:
            clipboard.put(lambda: present(QApplication.clipboard()).setText(standins.restore(text)))
        else:
            self._copy_as_selected(span)
        self._hide_failure()

    def _as_paragraphs(self, parts: list[TextRange]) -> QMimeData:
        """Clipboard data with each part as a paragraph.

        Qt would copy a rectangle of cells, which is not the text that runs from one word to another.
        """
        text, data = richtext.from_plain(""), QMimeData()
        cursor = QTextCursor(text)
        for index, place in enumerate(map(self._rope().to_qt, parts)):
            if index:
                cursor.insertBlock()
            cursor.insertFragment(units.selecting(self._tab.caret, *place).selection())
        data.setHtml(text.toHtml())
        data.setText(standins.restore(standins.from_qt(text.toRawText())))
        return data

    def _copy_as_selected(self, span: TextRange) -> None:
        tab, caret = self._tab, self._tab.caret
        tab.edit.setTextCursor(units.selecting(caret, *self._rope().to_qt(span)))
        try:
            clipboard.put(tab.edit.copy)
        finally:
            tab.place(caret)

    def emphasize(self, span: TextRange, command: str) -> None:
        """Run a Format command on the span, cell by cell, as Qt would widen a selection that crosses a cell's edge."""
        for part in (bounds.parts_of(self.page(), span) if self._tab.is_rich else None) or [span]:
            self._emphasize(part, command)

    def _emphasize(self, span: TextRange, command: str) -> None:
        tab, caret = self._tab, self._tab.caret
        was, letters = (caret.anchor(), caret.position()), caret.charFormat()
        tab.select(*(place := self._rope().to_qt(span)))
        try:
            self._runner.perform(command)
        finally:
            now = self._runner.window.tabs.current
            if now is not tab or sip.isdeleted(tab):  # plain text has become a rich document
                now.select(*was)
            elif sorted(was) != list(place):  # else the command has kept its own selection
                tab.place(caret)
                if tab.is_rich and not caret.hasSelection():
                    tab.edit.setCurrentCharFormat(letters)

    def read_aloud(self, span: TextRange) -> None:
        self._runner.reader.read(self.page(), span, ReadingHighlight(self._tab).show)
        self._hide_failure()

    def search_for(self, words: str) -> None:
        self._runner.window.find_bar.field.setText(words)

    def keep_sound(self, phrase: "SpokenPhrase", page: Page, change: Change) -> None:
        span = change.replacements[0].start, change.replacements[-1].end
        record_of(self._tab.document).add(phrase, page.text, span, self._text())

    def play(self, span: TextRange) -> None:
        self._runner.playback.play(self._tab, span)
        self._hide_failure()


class FieldSurface(_Surface):
    def __init__(self, runner: Runner, field: Field, layout: Layout = Layout.FIELD) -> None:
        super().__init__(runner, field)
        self._field, self._layout = field, layout if isinstance(field, QLineEdit) else Layout.PLAIN

    def _text(self) -> str:
        return fields.text_of(self._field)

    def page(self) -> Page:
        text = self._text()
        selection = _from_qt(text, fields.selection_of(self._field))
        return Page(text, selection, self._visible(), self._layout, self._runner.language)

    def make_room_for(self, phrase: str) -> str:
        dialog = self._field.window()
        return dialog.make_room_for(phrase) if isinstance(dialog, FileChooser) else phrase

    def apply(self, change: Change) -> None:
        page = self.page()
        self._hide_failure()
        if change.replacements:
            whole = difference(page.text, page.after(change).text)
            fields.replace(self._field, _to_qt(page.text, (whole.start, whole.end)), whole.text)
        fields.select(self._field, *_to_qt(self._text(), change.selection))

    def copy(self, span: TextRange) -> None:
        clipboard.put(lambda: present(QApplication.clipboard()).setText(self._text()[slice(*span)]))
        self._hide_failure()

    def read_aloud(self, span: TextRange) -> None:
        self._runner.reader.read(self.page(), span, lambda _: not sip.isdeleted(self._field))
        self._hide_failure()
