"""Describes a text's markup and blocks, and works out which marks an edit must preserve. No Qt."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from editor.documents.text.positions import TextRange


class MarkupKind(Enum):
    STYLE = auto()
    """An opening and a closing mark, of emphasis or a link. They are deleted when all that is between them is."""
    CODE = auto()
    """An opening and a closing mark around code or an equation. They are deleted with their content, too."""
    PICTURE = auto()
    """The marks around a picture's description, which may be empty."""
    ATOM = auto()
    """One mark with no text of its own, such as an address."""
    FENCE = auto()
    """Whole lines that hold no prose: the fences of a code block, a rule, or the definition of a link."""
    PREFIX = auto()
    """The marks that make a line a heading, a list item or a quotation."""
    ROW = auto()
    """The cell edges of a row that can be deleted from its table."""
    TABLE = auto()
    """The cell edges that can only be deleted with the whole table, such as those of a Markdown header row."""
    GAP = auto()
    """The line breaks that keep a table apart from the line above."""


PAIRS = (MarkupKind.STYLE, MarkupKind.CODE, MarkupKind.PICTURE)
CELL_EDGES = (MarkupKind.ROW, MarkupKind.TABLE)


@dataclass(frozen=True)
class Markup:
    """One construct of a text's markup, such as a link or a table row, and the positions of its marks."""

    kind: MarkupKind
    extent: TextRange
    """The span of the whole construct, including its marks."""
    marks: tuple[TextRange, ...]
    """The spans of the marks, in reading order. A table may list only those near the text that was asked about."""

    @property
    def inside(self) -> TextRange:
        """The span between the first mark and the last."""
        return self.marks[0][1], self.marks[-1][0]


@dataclass(frozen=True)
class Block:
    """A line of source, or a paragraph of rich text."""

    span: TextRange
    text_start: int
    """Where the block's text begins, after any marks that make it a heading or a list item."""
    heading: int = 0
    """The block's heading level, or 0 if it is not a heading."""
    depth: int = 0
    """For a list item, 1 or more, and higher when it is nested deeper. Otherwise 0."""
    row: TextRange | None = None
    """The span of the table row that the block is, or is in."""
    cells: tuple[TextRange, ...] = ()
    """The span of each cell's text in the block's table row."""

    @property
    def is_prose(self) -> bool:
        return not (self.heading or self.depth or self.row)


def covers(outer: TextRange, inner: TextRange) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def overlap(first: TextRange, second: TextRange) -> bool:
    return first[0] < second[1] and second[0] < first[1]


def between(span: TextRange, marks: Iterable[TextRange]) -> list[TextRange]:
    """The parts of the span that no mark covers."""
    parts, (at, end) = [], span
    for low, high in sorted(marks):
        if at < min(low, end):
            parts.append((at, min(low, end)))
        at = max(at, high)
    return [*parts, (at, end)] if at < end else parts


def widened(span: TextRange, markup: Sequence[Markup], *, emptied: bool = False) -> TextRange:
    """Extend a span over both marks of each pair whose content and one mark it covers.

    If the span is to be `emptied`, covering the content is enough.
    """
    pairs = (each for each in markup if each.kind in (MarkupKind.STYLE, MarkupKind.CODE))
    for pair in sorted(pairs, key=lambda each: each.extent[1] - each.extent[0]):
        if covers(span, pair.inside) and (emptied or span != pair.inside):
            span = min(span[0], pair.extent[0]), max(span[1], pair.extent[1])
    return span


def cut_through(span: TextRange, markup: Sequence[Markup], *, emptied: bool = False) -> list[Markup]:
    """Return the markup that has a mark in the span, but is still needed by text outside it or by its replacement."""

    def is_needed(each: Markup) -> bool:
        if (
            each.kind not in CELL_EDGES
            and each.kind is not MarkupKind.PREFIX
            and any(covers(m, span) for m in each.marks)
        ):
            return False  # the mark itself is being edited, as when a word of an address is replaced
        if each.kind is MarkupKind.PREFIX and not covers(each.extent, span):
            return False  # its line is joined to another, or goes
        if each.kind in (MarkupKind.PREFIX, MarkupKind.ROW) and span == each.extent:
            return not emptied
        return not covers(span, each.extent)

    return [each for each in markup if any(overlap(mark, span) for mark in each.marks) and is_needed(each)]


def marks_of(markup: Iterable[Markup]) -> list[TextRange]:
    return sorted(mark for each in markup for mark in each.marks)


def parts_of(span: TextRange, markup: Sequence[Markup], *, without: Iterable[TextRange] = ()) -> list[TextRange]:
    """Split a span into parts that cross no cell's edge, hold no half of a pair of marks, and avoid `without`."""
    span = widened(span, markup)
    return between(span, [*marks_of(cut_through(span, markup)), *without])
