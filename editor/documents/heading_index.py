"""A document's headings, kept up to date by reading only the lines that have changed."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PyQt6.QtCore import QObject
from PyQt6.QtGui import QTextCursor

from editor.documents.commonmark.markdown_syntax import fences_near
from editor.documents.document import Document
from editor.documents.headings import heading_on, title_of
from editor.documents.rich import RichDocument
from editor.documents.text import standins, units


class IndexedHeading(NamedTuple):
    level: int
    title: str


class _Mark(NamedTuple):
    """A line that looks like a heading (`entry`, whose title begins at `column`) or like a code fence."""

    entry: IndexedHeading | None = None
    column: int = 0
    fence: str = ""


class HeadingIndex(QObject):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._text, self._is_rich = document.text, isinstance(document, RichDocument)
        self._marks: list[_Mark] = []
        self._lines: list[int] = []
        self._listed: list[int] = []
        """The indexes in `_marks` of the real headings: those outside code blocks."""
        self._entries: list[IndexedHeading] = []
        self._line_count = 0
        self._unchanged: tuple[int, int] | None = 0, 0
        """How many lines at the start and at the end are unchanged since they were read. None if all are."""
        self._text.contentsChange.connect(self._note_change)

    def entries(self) -> Sequence[IndexedHeading]:
        """Return the headings in order. The same list object is returned until they change."""
        self._catch_up()
        return self._entries

    def row_above(self, line: int) -> int:
        """Return the index of the last heading at or above a line, or -1 if there is none."""
        self._catch_up()
        return bisect_right(self._listed, line, key=self._lines.__getitem__) - 1

    def position_of(self, row: int) -> int:
        """Return the Qt position at which the title of the heading with this index begins."""
        self._catch_up()
        mark = self._listed[row]
        return self._text.findBlockByNumber(self._lines[mark]).position() + self._marks[mark].column

    def _note_change(self, position: int, _removed: int, added: int) -> None:
        text, count = self._text, self._text.blockCount()
        first, last = (text.findBlock(min(at, text.characterCount() - 1)) for at in (position, position + added))
        head, tail = self._unchanged or (count, count)
        self._unchanged = min(head, first.blockNumber()), min(tail, count - 1 - last.blockNumber())

    def _catch_up(self) -> None:
        """Read the lines that have changed, and update the index."""
        if not self._unchanged:
            return
        head, tail = (max(0, lines - 1) for lines in self._unchanged)  # a line's neighbours may make it a heading
        count = self._text.blockCount()
        found = dict((self._read_rich if self._is_rich else self._read_source)(range(head, count - tail)))
        stale = slice(bisect_left(self._lines, head), bisect_left(self._lines, self._line_count - tail))
        if shift := count - self._line_count:
            self._lines[stale.stop :] = [line + shift for line in self._lines[stale.stop :]]
        self._lines[stale], self._line_count, self._unchanged = found, count, None
        if self._marks[stale] != list(found.values()):
            self._marks[stale] = found.values()
            self._list_headings()

    def _list_headings(self) -> None:
        """Rebuild the entries from the marks, leaving out headings inside fenced code blocks.

        The fences are paired in a text that has one line for each mark, where they pair as in the whole document.
        """
        fences, line, at = "\n".join(mark.fence for mark in self._marks), 0, 0
        in_code: set[int] = set()
        for start, end in (block.extent for block in fences_near(fences, (0, len(fences)))):
            first = line + fences.count("\n", at, start)
            line, at = first + fences.count("\n", start, end), end
            in_code.update(range(first, line))
        listed = {index: mark.entry for index, mark in enumerate(self._marks) if mark.entry and index not in in_code}
        self._listed, self._entries = list(listed), list(listed.values())

    def _read_rich(self, lines: range) -> Iterator[tuple[int, _Mark]]:
        block = self._text.findBlockByNumber(lines.start)
        for line in lines:
            level = block.blockFormat().headingLevel()
            title = " ".join(block.text().replace("\ufffc", "").split()) if level else ""
            if title and not QTextCursor(block).currentTable():
                yield line, _Mark(IndexedHeading(level, title))
            block = block.next()

    def _read_source(self, lines: range) -> Iterator[tuple[int, _Mark]]:
        first = self._text.findBlockByNumber(max(0, lines.start - 1))
        last = self._text.findBlockByNumber(min(lines.stop, self._text.blockCount() - 1))
        selection = units.selecting(QTextCursor(self._text), first.position(), units.block_end(last))
        source, start = standins.from_qt(selection.selectedText()), 0
        for number, line in enumerate(source.split("\n"), first.blockNumber()):
            if number in lines and (mark := _mark_on(source, start, line)):
                yield number, mark
            start += len(line) + 1


def _mark_on(source: str, start: int, line: str) -> _Mark | None:
    if line.lstrip(" \t>").startswith(("```", "~~~")):
        return _Mark(fence=line)
    if heading := heading_on(source, (start, start + len(line))):
        column = heading.text_start - start
        if title := title_of(line, column):
            return _Mark(IndexedHeading(heading.level, title), column)
    return None
