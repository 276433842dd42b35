"""Syntax highlighting for source code.

Only the lines near the view are lexed, between keys, a millisecond at a time.
"""

import time
from collections.abc import Iterator
from typing import TYPE_CHECKING

from PyQt6.QtCore import QEvent, QObject, QSignalBlocker
from PyQt6.QtGui import QColor, QTextBlock, QTextLayout
from PyQt6.QtWidgets import QPlainTextEdit

from editor.documents.document import Document
from editor.documents.text import syntax
from editor.documents.text.positions import qt_length
from editor.documents.text.syntax import SyntaxKind
from editor.support.background import in_background
from editor.support.qt import one_shot, present
from editor.ui.theme import LIGHT, colours

if TYPE_CHECKING:
    from pygments.lexer import Lexer

LONGEST_COLOURED_LINE = 1000
_AFTER_TYPING_MILLISECONDS = 350  # so that steady typing sets off no reading at all
_AFTER_SCROLLING_MILLISECONDS = 40
_AFTER_OPENING_MILLISECONDS = 200  # the text is shown first
_SLICE_SECONDS = 0.001
_MARGIN_LINES = 60  # so that scrolling meets lines that are ready
_LOOK_BACK_LINES = 400
_Run = tuple[int, int, SyntaxKind]


def _colour(kind: SyntaxKind) -> QColor:
    theme = colours()
    name = "#7a3db8" if theme is LIGHT else "#d2a8ff"
    others = {
        SyntaxKind.COMMENT: theme.muted,
        SyntaxKind.KEYWORD: theme.accent,
        SyntaxKind.STRING: theme.good,
        SyntaxKind.NUMBER: theme.bad,
    }
    return QColor(others.get(kind, name))


def _text(block: QTextBlock) -> str:
    return block.text() if block.length() <= LONGEST_COLOURED_LINE + 1 else ""


def _starts_afresh(block: QTextBlock) -> bool:
    """Whether lexing can start at this line. An unindented word after a blank line is seldom in a string or comment."""
    return _text(block)[:1].isalpha() and block.previous().length() == 1


class SyntaxColours(QObject):
    def __init__(self, edit: QPlainTextEdit, document: Document) -> None:
        super().__init__(edit)
        self._edit, self._document = edit, document
        self._name = ""
        self._lexer: Lexer | None = None
        self._steps: Iterator[None] = iter(())
        self._pause = one_shot(self, _AFTER_TYPING_MILLISECONDS, self._begin)
        self._load_soon = one_shot(self, _AFTER_OPENING_MILLISECONDS, self._load)
        self._next_slice = one_shot(self, 0, self._work)
        document.changed.connect(self._follow_name)
        self._follow_name()

    def _follow_name(self) -> None:
        name = self._document.name if self._document.path else ""
        if name == self._name:
            return
        self._name = name
        if syntax.may_be_code(name):
            self._load_soon.start()
        else:
            self._load_soon.stop()
            self._set_lexer(None)

    def _load(self) -> None:
        name = self._name
        in_background(
            self, lambda: syntax.lexer_for(name), lambda lexer: self._set_lexer(lexer) if name == self._name else None
        )

    def _set_lexer(self, lexer: "Lexer | None") -> None:
        """Switch to a lexer, or to none. With none, edits and scrolling are not watched at all."""
        former, self._lexer = self._lexer, lexer
        edit, scrolled = self._edit, present(self._edit.verticalScrollBar()).valueChanged
        if lexer and not former:
            self._document.text.contentsChange.connect(self._follow_edit)
            scrolled.connect(self._refresh_soon)
            edit.installEventFilter(self)
        elif former and not lexer:
            self._document.text.contentsChange.disconnect(self._follow_edit)
            scrolled.disconnect(self._refresh_soon)
            edit.removeEventFilter(self)
            self._clear()
        self._begin()

    def _clear(self) -> None:
        block = self._document.text.begin()
        while block.isValid() and not self._document.is_markdown:
            self._paint(block, [])
            block = block.next()

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if event and event.type() in (QEvent.Type.Resize, QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._refresh_soon()
        return False

    def _follow_edit(self, position: int, removed: int, added: int) -> None:
        """Shift an edited line's colours along with their letters, until the line is lexed again."""
        self._next_slice.stop()
        self._pause.start(_AFTER_TYPING_MILLISECONDS)
        block = self._document.text.findBlock(position)
        at = position - block.position()

        def moved(column: int) -> int:
            return column if column < at else max(at, column - removed) + added

        if (layout := block.layout()) and (ranges := layout.formats()) and at + added < block.length():
            for each in ranges:
                each.start, each.length = moved(each.start), moved(each.start + each.length) - moved(each.start)
            layout.setFormats(ranges)

    def _refresh_soon(self) -> None:
        if not self._pause.isActive():
            self._pause.start(_AFTER_SCROLLING_MILLISECONDS)

    def _begin(self) -> None:
        self._steps = self._colouring(self._lexer) if self._lexer else iter(())
        self._work()

    def _work(self) -> None:
        until = time.perf_counter() + _SLICE_SECONDS
        for _ in self._steps:
            if time.perf_counter() > until:
                self._next_slice.start()
                return

    def _colouring(self, lexer: "Lexer") -> Iterator[None]:
        """Colour the text, yielding wherever the work can be interrupted."""
        edit, top = self._edit, self._edit.firstVisibleBlock().blockNumber()
        first, last = top - _MARGIN_LINES, top + edit.height() // edit.fontMetrics().height() + _MARGIN_LINES
        block = self._first_to_read(first)
        blocks = []
        while block.isValid() and block.blockNumber() <= last + _MARGIN_LINES:  # to see a string's end
            blocks.append((block, _text(block)))
            block = block.next()
            yield
        lines, runs, column = iter(blocks), list[_Run](), 0
        for piece, kind in syntax.pieces(lexer, "".join(f"{text}\n" for _, text in blocks)):
            for part in piece.split("\n")[:-1]:
                done = next(lines, None)
                if done and first <= done[0].blockNumber() <= last:
                    self._paint(done[0], [*runs, (column, qt_length(part), kind)] if kind and part else runs)
                runs, column = [], 0
                yield
            length = qt_length(piece.rpartition("\n")[2])
            if kind and length:
                runs.append((column, length, kind))
            column += length
            yield

    def _first_to_read(self, first_shown: int) -> QTextBlock:
        earliest = self._document.text.findBlockByNumber(max(0, first_shown - _LOOK_BACK_LINES))
        block = earliest
        while 0 < block.blockNumber() < first_shown:
            if _starts_afresh(block):
                return block
            block = block.next()
        return earliest

    def _paint(self, block: QTextBlock, runs: list[_Run]) -> None:
        layout, ranges = present(block.layout()), [QTextLayout.FormatRange() for _ in runs]
        for each, (start, length, kind) in zip(ranges, runs, strict=True):
            each.start, each.length = start, length
            each.format.setForeground(_colour(kind))
        if ranges != layout.formats():
            with QSignalBlocker(self._document.text):  # Qt would report an edit
                layout.setFormats(ranges)
                self._document.text.markContentsDirty(block.position(), block.length())
