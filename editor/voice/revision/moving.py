"""Works out the `Change` that moves text to another place, and mends the spaces or blank lines at both places."""

from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from editor.documents.commonmark.front_matter import FRONT_MATTER
from editor.documents.text.positions import TextRange
from editor.documents.text.structure import PAIRS, MarkupKind, covers
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.language.intentions import Unit
from editor.voice.language.tokens import tokens_of
from editor.voice.revision import bounds, divisions, edits, units
from editor.voice.revision.blocks import block_at, blocks_from, line_at
from editor.voice.revision.page import Change, Page, Replacement, moved, trimmed
from voicecontrol import spaced

_INLINE = (Unit.CHARACTER, Unit.WORD, Unit.SENTENCE)


@dataclass(frozen=True)
class Cargo:
    """The text that is being moved. Its unit decides what separates it from its neighbours."""

    span: TextRange
    unit: Unit


def cargo_of(page: Page, span: TextRange, unit: Unit | None) -> Cargo:
    """Return the text that moves when a span is named, and its unit.

    With no `unit`, words that make up a whole heading, item, paragraph, sentence or line stand for that unit, and a
    heading stands for its section.
    """
    is_lines = line_at(page, span[0])[0] == span[0] and line_at(page, span[1])[1] == span[1]
    if unit and (unit in (*_INLINE, Unit.CELL, Unit.ROW, Unit.SECTION) or is_lines):
        if unit is Unit.LINE and not page.structure and block_at(page, span[0]).row == span:
            return Cargo(span, Unit.ROW)
        is_item = unit is Unit.LINE and block_at(page, span[0]).depth
        return Cargo(span, Unit.ITEM if is_item else unit)
    span = trimmed(page.text, span)
    if not page.structure and bounds.cell_edges(page, span):
        return _with_cells(page, span)
    is_entry = is_lines and span[0] < span[1] and page[span][-1].isalnum()  # as in a list that has no bullets
    for kind in (Unit.HEADING, Unit.ITEM, Unit.PARAGRAPH, Unit.LINE if is_entry else Unit.SENTENCE):
        first, last = (units.unit_at(page, kind, at) for at in (span[0], span[1] - 1))
        if not (first and last and covers(whole := (first[0], last[1]), span)):
            continue
        lead = page[max(whole[0], block_at(page, whole[0]).text_start), span[0]]
        if not tokens_of(f"{lead} {page[span[1], whole[1]]}") and not block_at(page, span[0]).row:
            section = kind is Unit.HEADING and first == last and units.unit_at(page, Unit.SECTION, span[0])
            return Cargo(section, Unit.SECTION) if section else Cargo(whole, kind)
    return Cargo(span, Unit.WORD)


def _with_cells(page: Page, span: TextRange) -> Cargo:
    """Return the cargo for a span that crosses Markdown's cells. The words of whole rows or a table stand for those."""
    lines = line_at(page, span[0])[0], line_at(page, span[1])[1]
    if tokens_of(f"{page[lines[0], span[0]]} {page[span[1], lines[1]]}"):
        return Cargo(span, Unit.WORD)
    are_rows = bounds.cuts_table(page, lines) and all(
        block.row for block in takewhile(lambda block: block.span[0] < lines[1], blocks_from(page, lines[0]))
    )
    return Cargo(lines, Unit.ROW if are_rows else Unit.PARAGRAPH)


def widened(page: Page, cargo: Cargo, words: TextRange) -> TextRange:
    """Extend a destination's words to whole units of the cargo's kind, so that a sentence does not land in another."""
    if cargo.unit in (Unit.CHARACTER, Unit.WORD):
        return words
    first, last = (units.unit_at(page, cargo.unit, at) for at in (words[0], words[1] - 1))
    return (first[0], last[1]) if first and last and covers((first[0], last[1]), words) else words


def to_edge(page: Page, cargo: Cargo, *, end: bool) -> Change:
    """Return the change that moves the cargo to the start or the end of the text.

    An item stays in its list, a row in its table and a cell in its row. A section stays under the title.
    """
    if cargo.unit in (Unit.ITEM, Unit.ROW, Unit.CELL):
        others = list(divisions.siblings(page, cargo.unit, cargo.span, forward=end))
        return beside(page, cargo, others[-1] if others else cargo.span, after=end)
    front = FRONT_MATTER.match(page.text)
    blocks = blocks_from(page, len(page.text) if end else front.end() if front else 0, forward=not end)
    if cargo.unit is Unit.SECTION and not end:
        level = block_at(page, cargo.span[0]).heading
        return beside(page, cargo, next(block for block in blocks if block.heading >= level).span, after=False)
    edge = next((block for block in blocks if block.row or page[block.span].strip()), block_at(page, 0))
    if edge.row and page.structure:  # rich text always has a paragraph before and after a table
        edge = block_at(page, len(page.text) if end else 0)
    if cargo.unit in _INLINE and not (edge.is_prose and page[edge.span]):
        return _move_as_paragraph(page, cargo, edge.span[end], after=end)
    return beside(page, cargo, trimmed(page.text, edge.span) if cargo.unit in _INLINE else edge.span, after=end)


def beside(page: Page, cargo: Cargo, other: TextRange, *, after: bool) -> Change:
    """Return the change that moves the cargo before or after `other`. A cursor in the cargo moves with it."""
    if cargo.unit in (Unit.ROW, Unit.CELL):
        return _move_in_table(page, cargo, other, after=after)
    if cargo.unit in _INLINE:
        return _move_inline(page, cargo, other, after=after)
    at = other[after]
    ends_with_table = after and page.structure and other[0] < at and page[at - 1, at] == "\n"
    return _move_as_paragraph(page, cargo, at if ends_with_table else line_at(page, at)[after], after=after)


def _move_inline(page: Page, cargo: Cargo, other: TextRange, *, after: bool) -> Change:
    span, at = bounds.inner(page, cargo.span), bounds.inner(page, other)[after]
    for pair in sorted(page.markup(other), key=lambda each: each.extent[1] - each.extent[0]):
        if pair.kind in PAIRS and at == pair.inside[after] and not covers(pair.inside, span):
            at = pair.extent[after]
    _check_move(page, replace(cargo, span=span), at)
    words = _with_its_marks(page, span, at)
    if "\n" in words and bounds.cell_edges(page, line_at(page, at)) and not page.structure:
        raise EditorError(tr("Text cannot be moved across the edge of a table's cell."))
    lead = trail = ""
    if cargo.unit is not Unit.CHARACTER:
        bare = page[span]
        lead, _, trail = spaced(bare, edits.line_before(page, at), page[at, at + 2]).partition(bare)
    pieces = [Replacement(at, at, lead), Replacement(at, at, words, page.content(span)), Replacement(at, at, trail)]
    return _move_change(page, span, _removal(page, cargo), [each for each in pieces if each.text], len(lead))


def _with_its_marks(page: Page, span: TextRange, at: int) -> str:
    """Return the span's text, wrapped in the marks of any emphasis, code or link that it leaves by moving to `at`."""
    words = bounds.standing_alone(page, span)
    for pair in sorted(page.markup(span), key=lambda each: each.extent[1] - each.extent[0]):
        if pair.kind in PAIRS and covers(pair.inside, span) and not covers(pair.inside, (at, at)):
            words = f"{page[pair.marks[0]]}{words}{page[pair.marks[-1]]}"
    return words


def _removal(page: Page, cargo: Cargo) -> tuple[Replacement, ...]:
    """Return the replacements that remove the cargo. A sentence that is its whole paragraph takes the paragraph too."""
    is_alone = cargo.unit in _INLINE and units.unit_at(page, Unit.PARAGRAPH, cargo.span[0]) == cargo.span
    return edits.removing(page, cargo.span, Unit.PARAGRAPH if is_alone else cargo.unit).replacements


def _move_as_paragraph(page: Page, cargo: Cargo, at: int, *, after: bool) -> Change:
    span, text = cargo.span, page[cargo.span]
    _check_move(page, cargo, at)
    if cargo.unit in _INLINE:
        text = _with_its_marks(page, span, at)
    if page.structure:
        if block_at(page, at).row:
            raise EditorError(tr("Text cannot be moved across the edge of a table's cell."))
        if after and page[at - 1, at] == "\n" and page[at, at + 1].strip():
            after = False  # the place is a table's closing edge
        elif after and page[at, at + 1] and not block_at(page, at + 1).row and at + 1 != span[0]:
            at, after = at + 1, False
        text = "\n" + text if after else text if text.endswith("\n") else text + "\n"
        piece = Replacement(at, at, text, page.structure.paragraphs(span, after=after))
        return _move_change(page, span, _removal(page, cargo), [piece], after)
    _check_outside_tables(page, at)
    gap = _gap(page, cargo, at)
    if cargo.unit is Unit.ITEM and (host := divisions.around(page, Unit.ITEM, at)):
        text = _indented(text, _depth_beside(page, host, cargo, after=after))
    piece = Replacement(at, at, gap + text if after else text + gap)
    return _move_change(page, span, _removal(page, cargo), [piece], len(gap) * after)


def _depth_beside(page: Page, host: TextRange, cargo: Cargo, *, after: bool) -> int:
    """Return the depth for a list item that is moved beside `host`.

    After an item's last sub-item it may be meant to follow either, so it keeps its own depth if it can.
    """
    depth = block_at(page, host[0]).depth
    return min(depth, block_at(page, cargo.span[0]).depth) if after else depth


def _indented(item: str, depth: int) -> str:
    old = item[: len(item) - len(item.lstrip(" \t"))]
    if len(old.expandtabs(4)) == depth - 1:
        return item
    return "\n".join(line and " " * (depth - 1) + line.removeprefix(old) for line in item.split("\n"))


def _gap(page: Page, cargo: Cargo, at: int) -> str:
    """Return the line breaks to put between the cargo and its new neighbour. Items and sections keep their spacing."""
    start, end = cargo.span
    if cargo.unit is Unit.LINE:
        return "\n"
    if cargo.unit is Unit.ITEM and divisions.around(page, Unit.ITEM, at):
        others = (divisions.neighbour(page, Unit.ITEM, cargo.span, forward=forward) for forward in (True, False))
        other = next(filter(None, others), None)
        return page[min(end, other[1]), max(start, other[0])] if other else "\n"
    stood_close = cargo.unit is Unit.SECTION and "\n\n" not in (page[max(0, start - 2), start], page[end, end + 2])
    return "\n" if stood_close else "\n\n"


def _check_move(page: Page, cargo: Cargo, at: int) -> None:
    """Raise an `EditorError` if the destination is within the cargo, or if taking the cargo would break a table."""
    span = cargo.span
    if span[0] <= at <= span[1]:
        raise EditorError(tr("That would change nothing."))
    if page.structure:
        breaks_table = bounds.parts_of(page, span) != [span]
    else:
        breaks_table = bool(bounds.cell_edges(page, span)) if cargo.unit in _INLINE else bounds.cuts_table(page, span)
    if breaks_table:
        raise EditorError(tr("Text cannot be moved across the edge of a table's cell."))


def _check_outside_tables(page: Page, at: int) -> None:
    """Raise an `EditorError` if whole lines would land within a Markdown table."""
    tables = (each.extent for each in page.markup((at, at)) if each.kind is MarkupKind.TABLE)
    if any(start < at < end for start, end in tables):
        raise EditorError(tr("Text cannot be moved across the edge of a table's cell."))


def _move_change(
    page: Page, span: TextRange, removal: tuple[Replacement, ...], pieces: list[Replacement], lead: int
) -> Change:
    """Combine a removal and the inserted `pieces` into one change, in which a selection within the span moves too.

    `lead` is the number of characters that are inserted before the moved text.
    """
    at = pieces[0].start
    if any(each.start < at < each.end for each in removal):
        raise EditorError(tr("That would change nothing."))
    replacements = tuple(sorted([*pieces, *removal], key=lambda each: each.span))
    if not covers(span, page.selection):
        return page.changing(*replacements)
    start = moved(at, removal) + lead
    end = moved(at, removal) + sum(len(each.text) for each in pieces)
    low, high = (min(end, start + edge - span[0]) for edge in page.selection)
    return Change(replacements, (low, high))


def _move_in_table(page: Page, cargo: Cargo, other: TextRange, *, after: bool) -> Change:
    """Return the change that moves rows or cells. The table keeps its shape, and only their texts change places."""
    unit, forward = cargo.unit, other[0] > cargo.span[0]
    if not (first := divisions.around(page, unit, cargo.span[0])):
        raise EditorError(tr("The cursor is not in a table."))
    slots = [*divisions.siblings(page, unit, first, forward=False)][::-1]
    slots += [first, *divisions.siblings(page, unit, first, forward=True)]
    own = [slot for slot in slots if covers(cargo.span, slot)]
    rest = [slot for slot in slots if slot not in own]
    if (host := divisions.around(page, unit, other[after])) not in rest:
        stays = host in own or (not forward and after)
        raise EditorError(
            tr("That would change nothing.") if stays else tr("A row stays in its table, and a cell in its row.")
        )
    index = rest.index(host) + after
    pairs = [
        (slot, source)
        for slot, source in zip(slots, [*rest[:index], *own, *rest[index:]], strict=True)
        if slot != source
    ]
    if page.structure and unit is Unit.ROW:
        rows = [[block_at(page, row[0]).cells for row in pair] for pair in pairs]
        if any(len(slot) != len(source) for slot, source in rows) or any(a[1] >= b[0] for a, b in pairwise(slots)):
            raise EditorError(tr("Rows with merged cells cannot be moved."))
        pairs = [cells for row in rows for cells in zip(*row, strict=True)]
    replacements = tuple(Replacement(*slot, page[source], page.content(source)) for slot, source in pairs)
    for slot, source in pairs:
        if covers(source, page.selection):
            shift = moved(slot[0], replacements) - source[0]
            return Change(replacements, (page.selection[0] + shift, page.selection[1] + shift))
    return page.changing(*replacements)
