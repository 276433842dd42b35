"""Finds "divisions", the units that come from a document's structure: sections, headings, items, rows and cells."""

from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

from editor.documents.text.positions import TextRange
from editor.documents.text.structure import Block, covers
from editor.voice.language.intentions import Side, Unit
from editor.voice.revision.blocks import block_at, blocks_from
from editor.voice.revision.page import Page

DIVISIONS = (Unit.SECTION, Unit.HEADING, Unit.ITEM, Unit.ROW, Unit.CELL)
_LONGEST_ITEM = 200  # lines before the cursor in which its item may begin


def around(page: Page, unit: Unit, at: int) -> TextRange | None:
    """Return the innermost division that contains a position. For `Unit.HEADING`, that is its section's heading."""
    if unit in (Unit.ROW, Unit.CELL):
        block = block_at(page, at)
        if unit is Unit.ROW or not block.cells:
            return block.row
        reached = (cell for cell in block.cells if at <= cell[1] or not page[cell[1], at].strip(" "))
        return next(reached, block.cells[-1])
    blocks = blocks_from(page, at, forward=False)
    if unit is Unit.ITEM:
        items = _spans(page, unit, islice(blocks, _LONGEST_ITEM))
        return next((item for item in items if at <= item[1]), None)
    return next(_spans(page, unit, blocks), None)


def after(page: Page, unit: Unit, at: int) -> Iterator[TextRange]:
    """Yield the divisions that begin after a position, at any depth."""
    if unit is Unit.CELL and (cell := around(page, unit, at)):
        at = cell[0]
    return (span for span in _spans(page, unit, blocks_from(page, at)) if span[0] > at)


def before(page: Page, unit: Unit, at: int) -> Iterator[TextRange]:
    """Yield the divisions that begin before a position, at any depth, the nearest first."""
    spans = _spans(page, unit, blocks_from(page, at, forward=False), step=-1)
    return (span for span in spans if span[0] < at)


def counted(page: Page, unit: Unit, side: Side, count: int) -> TextRange | None:
    """Return the range of `count` divisions before, after or at the selection, or None if there are none."""
    start, end = page.selection
    own = around(page, unit, start)
    if side is Side.LAST:
        taken = list(islice(_earlier(page, unit, start), count))[::-1]
    elif side is Side.NEXT:
        taken = list(islice(_later(page, unit, max(end, own[1] if own else 0)), count))
        # If nothing follows the cursor's own division, look inside it: a title's section holds the whole text.
        taken = taken or list(islice(_later(page, unit, end), count))
    else:
        taken = [own, *islice(_later(page, unit, own[1]), count - 1)] if own else []
    if unit is Unit.HEADING:
        taken = taken[-1:] if side is Side.NEXT else taken[:1]  # a range would include the text between them
    return (taken[0][0], taken[-1][1]) if taken else None


def neighbour(page: Page, unit: Unit, span: TextRange, *, forward: bool) -> TextRange | None:
    """Return the next or previous sibling of a division, or None.

    A sibling has the same depth, and is under the same heading or in the same list, table or row.
    """
    other = next(_later(page, unit, span[1]) if forward else _earlier(page, unit, span[0]), None)
    if not other:
        return None
    own, block = block_at(page, span[0]), block_at(page, other[0])
    gap = (span[1], other[0]) if forward else (other[1], span[0])
    if unit is Unit.CELL:
        return other if other in own.cells else None
    if unit is Unit.ROW:
        return other if page[gap] == "\n" else None
    is_alike = block.heading >= own.heading and block.depth == own.depth
    return other if is_alike and not page[gap].strip() else None


def siblings(page: Page, unit: Unit, span: TextRange, *, forward: bool) -> Iterator[TextRange]:
    while other := neighbour(page, unit, span, forward=forward):
        yield (span := other)


def in_one_table(page: Page, first: int, second: int) -> bool:
    between = takewhile(lambda block: block.span[0] <= max(first, second), blocks_from(page, min(first, second)))
    return all(block.row or (not page.structure and "|" in page[block.span]) for block in between)


def _later(page: Page, unit: Unit, at: int) -> Iterator[TextRange]:
    """Yield the divisions from a position onwards, leaving out those nested in one that was yielded."""
    touching = unit is Unit.SECTION and page[at - 1, at] == "\n"  # the one before ends with a table
    for span in after(page, unit, at - touching):
        if span[0] >= at:
            yield span
            at = span[1]


def _earlier(page: Page, unit: Unit, at: int) -> Iterator[TextRange]:
    """Yield the divisions that end at or before a position, the nearest first, leaving out nested ones."""
    ended = (span for span in before(page, unit, at) if span[1] <= at)
    while nearest := next(ended, None):
        while (outer := _parent(page, unit, nearest)) and outer[1] < at:
            nearest = outer
        yield nearest
        at = nearest[0]


def _parent(page: Page, unit: Unit, span: TextRange) -> TextRange | None:
    """Return the section or list item of which this one is the last part, or None."""

    def rank(block: Block) -> int:
        return block.heading if unit is Unit.SECTION else block.depth

    own = rank(block_at(page, span[0])) if unit in (Unit.SECTION, Unit.ITEM) else 0
    following = next(
        (block for block in blocks_from(page, span[1]) if block.span[0] >= span[1] and page[block.span]), None
    )
    if own <= 1 or (following and rank(following) >= own):
        return None
    higher = (block for block in blocks_from(page, span[0], forward=False) if 0 < rank(block) < own)
    return next((outer for outer in _spans(page, unit, islice(higher, 1)) if covers(outer, span)), None)


def _spans(page: Page, unit: Unit, blocks: Iterable[Block], step: int = 1) -> Iterator[TextRange]:
    row = None
    for block in blocks:
        if unit is Unit.HEADING and block.heading:
            yield block.span
        elif unit is Unit.SECTION and block.heading:
            yield _section(page, block)
        elif unit is Unit.ITEM and block.depth:
            yield _item(page, block)
        elif unit in (Unit.ROW, Unit.CELL) and block.row and block.row != row:
            row = block.row  # in rich text, each cell is a block or several
            yield from (row,) if unit is Unit.ROW else block.cells[::step]


def _section(page: Page, heading: Block) -> TextRange:
    end, following = heading.span[1], islice(blocks_from(page, heading.span[0]), 1, None)
    for block in takewhile(lambda each: not 0 < each.heading <= heading.heading or each.row, following):
        if block.row and page.structure:
            end = block.span[1] + 1  # with the table's closing edge
        elif page[block.span].strip():
            end = block.span[1]
    return heading.span[0], end


def _item(page: Page, item: Block) -> TextRange:
    """Return the range of a list item with its sub-items and the lines that are indented under it."""
    end = item.span[1]
    for block in islice(blocks_from(page, item.span[0]), 1, None):
        line = "" if page.structure else page[block.span].expandtabs(4)
        if block.depth > item.depth or (line.strip() and not line[: item.depth].strip()):
            end = block.span[1]
        elif page.structure or line.strip():
            break
    return item.span[0], end
