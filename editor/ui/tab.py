"""One open document on screen, and the ways in which commands edit it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING

from PyQt6 import sip
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QShowEvent, QTextBlockFormat, QTextCursor
from PyQt6.QtWidgets import QFrame, QSplitter, QTabWidget, QTextEdit

from editor.documents import lines
from editor.documents.document import Document
from editor.documents.formatted import richtext
from editor.documents.rich import RichDocument
from editor.documents.text import standins, units
from editor.documents.text.syntax import may_be_code
from editor.preferences import Preferences
from editor.support.qt import one_shot, present
from editor.translation.wording import tr
from editor.ui.dark_page import DarkPage
from editor.ui.jumps import Jumps
from editor.ui.plain_edit import PlainEdit
from editor.ui.scroller import Scroller
from editor.ui.smart_quotes import SmartQuotes
from editor.ui.syntax_colours import SyntaxColours
from editor.ui.wrapping import Wrapping

# What an empty plain document does not need is imported where it is used, so that the first window shows sooner.
if TYPE_CHECKING:
    from editor.documents.heading_index import HeadingIndex
    from editor.ui.markdown_view import MarkdownView
    from editor.ui.rich_edit import RichEdit


def _view_of(document: Document) -> "PlainEdit | RichEdit":
    if not isinstance(document, RichDocument):
        return PlainEdit(document.text)
    from editor.ui.rich_edit import RichEdit

    return RichEdit(document)


class Tab(QSplitter):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.edit = _view_of(document)
        document.setParent(self)
        self.quotes = self.edit.quotes = SmartQuotes(document)
        Wrapping(self.edit, document.recent_text())
        if isinstance(self.edit, PlainEdit):
            SyntaxColours(self.edit, document)
        else:
            DarkPage(self.edit, lambda shades: self.mark("readable shades", shades))
        self.edit.setFrameShape(QFrame.Shape.NoFrame)
        self.edit.setAccessibleName(tr("Document text"))
        self.edit.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.addWidget(self.edit)
        self.setFocusProxy(self.edit)
        self.scroller = Scroller(self.edit)
        self.jumps = Jumps(self.edit, document)
        self.markdown: MarkdownView | None = None
        self._marks: dict[str, list[QTextEdit.ExtraSelection]] = {}
        self._step_began_at: int | None = None
        self._shown_as = self._kind
        self._reveals_when_shown = False

    def reveal_cursor(self) -> None:
        """Scroll to the cursor once the view has its size, which for a tab in the background is when it is shown."""
        self._reveals_when_shown = not self.isVisible()
        one_shot(self, 0, self.edit.ensureCursorVisible).start()

    def showEvent(self, event: QShowEvent | None) -> None:
        super().showEvent(event)
        if self._reveals_when_shown:
            self.reveal_cursor()

    @cached_property
    def headings(self) -> "HeadingIndex":
        from editor.documents.heading_index import HeadingIndex

        return HeadingIndex(self.document)

    def apply(self, preferences: Preferences) -> None:
        if isinstance(self.edit, PlainEdit):
            self.edit.is_markdown, self.edit.is_code = self.document.is_markdown, self.is_code
        self.edit.apply(preferences)
        self.quotes.preferences = preferences
        self._shown_as = self._kind
        if self.markdown or self.document.is_markdown:
            from editor.ui.markdown_view import MarkdownView

            self.markdown = self.markdown or MarkdownView(self, self.document)
            self.markdown.apply(preferences)

    @property
    def is_code(self) -> bool:
        """Whether the document is treated as code, as any plain file is unless its name marks it as prose."""
        path = self.document.path
        return not self.is_rich and path is not None and may_be_code(path.name)

    @property
    def _kind(self) -> tuple[bool, bool]:
        return self.document.is_markdown, self.is_code

    @property
    def has_changed_kind(self) -> bool:
        """Whether saving under another suffix has switched the document between prose, Markdown and code."""
        return self._kind != self._shown_as

    def come_forward(self) -> None:
        """Show this tab, in whichever window it is."""
        window = present(self.window())
        present(window.findChild(QTabWidget)).setCurrentWidget(self)
        window.activateWindow()
        self.setFocus()

    @property
    def caret(self) -> QTextCursor:
        """A copy of the text cursor."""
        return self.edit.textCursor()

    def place(self, cursor: QTextCursor) -> None:
        self.edit.setTextCursor(cursor)
        self.edit.ensureCursorVisible()

    def select(self, start: int, end: int) -> None:
        last = self.document.text.characterCount() - 1
        self.place(units.selecting(self.caret, min(start, last), min(end, last)))

    def selected_text(self) -> str:
        return standins.from_qt(self.caret.selectedText())

    @property
    def is_rich(self) -> bool:
        return isinstance(self.edit, QTextEdit)

    def line(self, cursor: QTextCursor | None = None) -> QTextCursor:
        """Select the line at the cursor: a line of the file or, in a rich document, a line on the screen."""
        cursor = cursor or self.caret
        return units.screen_lines(cursor) if self.is_rich else units.blocks(cursor)

    def paragraph(self, cursor: QTextCursor | None = None) -> QTextCursor:
        cursor = cursor or self.caret
        return units.blocks(cursor) if self.is_rich else units.text_paragraph(cursor)

    def select_more(self, unit: Callable[[QTextCursor], QTextCursor]) -> None:
        """Select the unit at the cursor. If it is selected already, extend to the next unit that has text."""
        selection = unit(self.caret)
        if selection.hasSelection() and selection.selectedText() == self.caret.selectedText():
            selection = unit(units.into_next_text(selection))
        self.place(selection)

    @contextmanager
    def editing(self, cursor: QTextCursor | None = None) -> Iterator[QTextCursor]:
        """Yield a cursor whose edits make one undo step. Afterwards it becomes the text cursor."""
        cursor, opener = cursor or self.caret, self.caret  # undo returns to where the opener stands
        if self._step_began_at is None or self._step_began_at >= self.document.text.availableUndoSteps():
            opener.beginEditBlock()
        else:
            opener.joinPreviousEditBlock()
        self._undo_barrier(opener)
        try:
            yield cursor
        finally:
            self._undo_barrier(cursor)
            opener.endEditBlock()
            self.place(cursor)

    @staticmethod
    def _undo_barrier(cursor: QTextCursor) -> None:
        """Make an edit that changes nothing, to stop Qt from merging a command's edits with the typing around them.

        Qt notes the cursor's place for undo only if the first edit is somewhere else.
        """
        block = cursor.block()
        elsewhere = [
            each
            for each in (block, block.previous(), block.next())
            if each.isValid() and each.position() != cursor.position()
        ]
        QTextCursor([*elsewhere, block][0]).mergeBlockFormat(QTextBlockFormat())

    @contextmanager
    def one_undo_step(self) -> Iterator[None]:
        """Join the edits of several commands into one undo step.

        Unlike one long edit block, this keeps the layout up to date between them.
        """
        outer = self._step_began_at
        if outer is None:
            self._step_began_at = self.document.text.availableUndoSteps()
        try:
            yield
        finally:
            self._step_began_at = outer
            if outer is None and not sip.isdeleted(self):  # the next command may come before any event does
                self.jumps.settle()

    def insert(self, text: str) -> None:
        with self.editing() as cursor:
            cursor.insertText(standins.protect(text))

    def break_line(self) -> None:
        with self.editing() as cursor:
            if self.is_rich:
                richtext.break_paragraph(cursor)
            else:
                lines.break_line(cursor)

    def delete(self, selection: QTextCursor) -> None:
        if selection.hasSelection():
            with self.editing(selection) as cursor:
                cursor.removeSelectedText()

    def mark(self, layer: str, selections: list[QTextEdit.ExtraSelection]) -> None:
        """Replace one layer of highlights, such as the search matches."""
        if selections or self._marks.get(layer):
            self._marks[layer] = selections
            self.edit.setExtraSelections([selection for each in self._marks.values() for selection in each])
