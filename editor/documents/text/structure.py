"""The marks that give a text its structure, and which of them an edit must leave standing. No Qt."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from editor.documents.text.positions import TextRange


class MarkupKind(Enum):
    STYLE = auto()
    """An opening and a closing mark, of emphasis or a link. They go when all that is between them goes."""
    CODE = auto()
    """The same, around what is not prose: code or an equation."""
    PICTURE = auto()
    """The marks around a picture's description, which may be empty."""
    ATOM = auto()
    """One mark with no text of its own, such as an address."""
    FENCE = auto()
    """Whole lines that are no text: those around a block of code, a rule, or the definition of a link."""
    PREFIX = auto()
    """What makes a line a heading, an item or a quotation."""
    ROW = auto()
    """The edges of the cells in a row that its table can do without."""
    TABLE = auto()
    """The edges of cells that can only go with the whole table."""
    GAP = auto()
    """The line breaks that keep a table apart from the line above."""


PAIRS = (MarkupKind.STYLE, MarkupKind.CODE, MarkupKind.PICTURE)
CELL_EDGES = (MarkupKind.ROW, MarkupKind.TABLE)


@dataclass(frozen=True)
class Markup:
    kind: MarkupKind
    extent: TextRange
    """All that it applies to, with its marks."""
    marks: tuple[TextRange, ...]
    """In reading order. Those of a table may be only the ones near the text that was asked about."""

    @property
    def inside(self) -> TextRange:
        """What stands between the first mark and the last."""
        return self.marks[0][1], self.marks[-1][0]


@dataclass(frozen=True)
class Block:
    """A line of source, or a paragraph of rich text."""

    span: TextRange
    text_start: int
    """After the marks that make it a heading or an item."""
    heading: int = 0
    """Its level, if it is one."""
    depth: int = 0
    """For an item of a list, 1 or more: the deeper, the higher."""
    row: TextRange | None = None
    """The row of a table that it is, or is in."""
    cells: tuple[TextRange, ...] = ()
    """The texts of that row."""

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
    """With the other mark of each pair whose text and one mark it has. If it is to be `emptied`, the text is enough."""
    pairs = (each for each in markup if each.kind in (MarkupKind.STYLE, MarkupKind.CODE))
    for pair in sorted(pairs, key=lambda each: each.extent[1] - each.extent[0]):
        if covers(span, pair.inside) and (emptied or span != pair.inside):
            span = min(span[0], pair.extent[0]), max(span[1], pair.extent[1])
    return span


def cut_through(span: TextRange, markup: Sequence[Markup], *, emptied: bool = False) -> list[Markup]:
    """The markup that has a mark in the span, but is still needed by text outside it or by what takes its place."""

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
    """The span in parts, of which none crosses a cell's edge or holds half of a pair of marks."""
    span = widened(span, markup)
    return between(span, [*marks_of(cut_through(span, markup)), *without])
