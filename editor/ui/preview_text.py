"""The formatted text of the Markdown preview, which is brought up to date a passage at a time."""

from collections.abc import Mapping

from PyQt6.QtGui import QTextCursor, QTextDocumentFragment, QTextFrame, QTextFrameFormat, QTextTable

from editor.documents.commonmark import markdown
from editor.documents.commonmark.passages import Passage
from editor.documents.formatted import richtext
from editor.documents.text import units
from editor.support.qt import present

_GAP = 12
_SEAM = 4  # what Qt leaves between two tables
_LEAD = "<p>.</p>\n\n"  # Qt drops the format of a fragment's first paragraph, so this one goes before it


class PreviewText(richtext.SealedText):
    """The preview's document. Each passage has a frame of its own, so that replacing it cannot disturb the next."""

    def __init__(self) -> None:
        super().__init__()
        self.setUndoRedoEnabled(False)
        self.setDocumentMargin(16)
        self._passages: list[Passage] = []
        self._frames: list[QTextFrame] = []
        self._ready: dict[Passage, QTextDocumentFragment] = {}
        self.drawn = 0
        """How many passages have ever been inserted. Qt keeps the formats and pictures of them all."""

    def approach(self, wanted: list[Passage], pictures: Mapping[str, tuple[str, int]]) -> bool:
        """Take one short step towards showing these passages. Returns False if they are shown already."""
        shown = self._passages
        if shown == wanted:
            return False
        pairs = enumerate(zip(shown, wanted, strict=False))
        at = next((index for index, (old, new) in pairs if old != new), min(len(shown), len(wanted)))
        if len(shown) > len(wanted):
            self._remove(at)
        elif wanted[at] not in self._ready:
            self._ready = {wanted[at]: _rendered(wanted[at], pictures)}
        else:
            cursor = QTextCursor(self)
            cursor.beginEditBlock()
            if len(shown) == len(wanted):
                self._remove(at)
            self._insert(at, wanted[at], self._ready.pop(wanted[at]))
            cursor.endEditBlock()
        return True

    def _remove(self, at: int) -> None:
        del self._passages[at]
        frame = self._frames.pop(at)
        units.selecting(QTextCursor(self), frame.firstPosition() - 1, frame.lastPosition() + 1).removeSelectedText()
        self._hide_gap(at)

    def _end_of(self, count: int) -> int:
        return self._frames[count - 1].lastPosition() + 1 if count else 0

    def _hide_gap(self, at: int) -> None:
        """Hide the empty paragraph before the frame with this index. Qt has one between any two frames."""
        self.findBlock(self._end_of(at)).setVisible(False)

    def _insert(self, at: int, passage: Passage, content: QTextDocumentFragment) -> None:
        cursor, form = QTextCursor(self), QTextFrameFormat()
        cursor.setPosition(self._end_of(at))
        form.setTopMargin(0 if passage.continues else _GAP)
        frame = present(cursor.insertFrame(form))
        cursor.insertFragment(content)
        self._passages.insert(at, passage)
        self._frames.insert(at, frame)
        self.drawn += 1
        self._trim(frame)
        self._hide_gap(at)
        self._hide_gap(at + 1)

    def _trim(self, frame: QTextFrame) -> None:
        """Remove the margins and empty paragraphs at the top and bottom of a frame's content.

        Margins do not collapse between frames as they do within one, so only the frame's own is kept.
        """
        first, last = frame.firstCursorPosition().block(), frame.lastCursorPosition().block()
        first.setVisible(bool(first.text()))
        top = QTextCursor(first.next() if first != last else first)
        form = top.blockFormat()
        form.setTopMargin(0)
        top.setBlockFormat(form)
        form = last.blockFormat()
        form.setBottomMargin(0)
        QTextCursor(last).setBlockFormat(form)
        if not last.text() and not form.hasProperty(richtext.RULE):
            last.setVisible(False)


def _rendered(passage: Passage, pictures: Mapping[str, tuple[str, int]]) -> QTextDocumentFragment:
    text = markdown.render(_LEAD + passage.source, pictures)
    for table in richtext.tables(text):
        _join(table, passage)
    return units.selecting(QTextCursor(text), 1, text.characterCount() - 1).selection()


def _join(table: QTextTable, passage: Passage) -> None:
    """Remove a table's margins and, if it continues the previous passage, its repeated header row."""
    form = table.format()
    form.setTopMargin(-_SEAM if passage.continues else 0)
    form.setBottomMargin(0)
    table.setFormat(form)
    if passage.continues and table.rows() > 1:
        table.removeRows(0, 1)
