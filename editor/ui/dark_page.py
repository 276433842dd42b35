"""Draws text that was coloured for white paper in a shade that can be read in the dark theme.

The shades are extra selections of the view, so the document, its undo history and what is saved stay as they are.
"""

import functools
from collections.abc import Callable, Iterator

from PyQt6.QtCore import QEvent, QObject, QPoint
from PyQt6.QtGui import QColor, QTextBlock, QTextCursor, QTextFormat
from PyQt6.QtWidgets import QTextEdit

from editor.documents.formatted import richtext
from editor.documents.formatted.colours import contrast
from editor.documents.text import units
from editor.support.qt import one_shot, present
from editor.ui.theme import DARK, colours

_LEAST_CONTRAST, _WANTED_CONTRAST = 4.5, 7  # the levels AA and AAA of WCAG
_AFTER_TYPING_MS = 100


@functools.lru_cache(maxsize=256)
def readable_shade(ink: str, ground: str) -> QColor | None:
    """Return a shade of the text colour `ink` that is readable on `ground`, or None if `ink` already is.

    The shade has the same hue, and is as near to the inverse lightness as enough contrast allows.
    """
    colour, behind = QColor(ink), QColor(ground)
    if contrast(colour, behind) >= _LEAST_CONTRAST:
        return None
    levels = sorted(range(256), key=lambda level: abs(level - (255 - colour.lightness())))
    shades = (QColor.fromHsl(colour.hslHue(), colour.hslSaturation(), level) for level in levels)
    return max(shades, key=lambda shade: min(contrast(shade, behind), _WANTED_CONTRAST))


def _shading(block: QTextBlock) -> QColor | None:
    """The background of a paragraph, or else of its cell or table."""
    grounds: list[QTextFormat] = [block.blockFormat()]
    if table := (cursor := QTextCursor(block)).currentTable():
        grounds += [table.cellAt(cursor).format(), table.format()]
    return next(filter(None, (richtext.colour_of(each.background()) for each in grounds)), None)


class DarkPage(QObject):
    def __init__(self, edit: QTextEdit, highlight: Callable[[list[QTextEdit.ExtraSelection]], object]) -> None:
        super().__init__(edit)
        self._edit, self._highlight = edit, highlight
        self._at_once, self._after_typing = (one_shot(self, ms, self._refresh) for ms in (0, _AFTER_TYPING_MS))
        edit.textChanged.connect(self._after_typing.start)
        bar = present(edit.verticalScrollBar())
        for signal in (bar.valueChanged, bar.rangeChanged):
            signal.connect(lambda *_: self._at_once.start())
        edit.installEventFilter(self)

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if event and event.type() in (QEvent.Type.Show, QEvent.Type.Resize, QEvent.Type.StyleChange):
            self._at_once.start()
        return False

    def _refresh(self) -> None:
        blocks = self._blocks_in_view() if colours() is DARK else ()
        self._highlight([mark for block in blocks for mark in self._shades(block)])

    def _blocks_in_view(self) -> Iterator[QTextBlock]:
        """Yield the visible paragraphs, and a screen's worth on either side so that they are ready for scrolling."""
        view = present(self._edit.viewport())
        corners = QPoint(0, -view.height()), QPoint(view.width(), 2 * view.height())
        block, last = (self._edit.cursorForPosition(corner).block() for corner in corners)
        while block.isValid() and block.position() <= last.position():
            yield block
            block = block.next()

    def _shades(self, block: QTextBlock) -> Iterator[QTextEdit.ExtraSelection]:
        shading = _shading(block)
        for start, end, letters in richtext.pieces([block]):
            ink, ground = richtext.colour_of(letters.foreground()), richtext.colour_of(letters.background()) or shading
            if bool(ink) == bool(ground):  # the theme chose both colours, or the author did
                continue
            if shade := readable_shade(ink.name() if ink else DARK.text, ground.name() if ground else DARK.page):
                mark = QTextEdit.ExtraSelection()
                mark.cursor = units.selecting(QTextCursor(block), start, end)
                mark.format.setForeground(shade)
                yield mark
