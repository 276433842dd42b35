"""Keeps an edit from cutting through a table, or through Markdown's marks."""

from dataclasses import replace

from editor.documents import structure
from editor.documents.structure import CELL_EDGES, PAIRS, Kind, covers, overlap
from editor.errors import EditorError
from editor.voice.revision.page import Page, Replacement, Span
from editor.wording import tr

_NOT_PROSE = (Kind.CODE, Kind.FENCE)


def confined(page: Page, edit: Replacement) -> tuple[Replacement, ...]:
    """The edit in parts, which leave the marks that other text needs. The first part takes the new text."""
    if edit.start == edit.end:
        return (edit,)
    markup, emptied = page.markup(edit.span), not edit.text.strip()
    span = structure.widened(edit.span, markup, emptied=emptied)
    if not emptied and any(each.kind in PAIRS and each.inside[0] == edit.start for each in markup):
        span = edit.start, _end_within(edit, span, markup)  # new words take the style of the first old one
    kept = structure.cut_through(span, markup, emptied=emptied)
    parts = [Replacement(*part) for part in structure.between(span, structure.marks_of(kept))]
    if not parts:
        return (replace(edit, start=edit.end),) if edit.text else ()
    parts[0] = replace(edit, start=parts[0].start, end=parts[0].end)
    return _with_spaces_outside(page, parts, [each for each in markup if each.kind is Kind.STYLE])


def _end_within(edit: Replacement, span: Span, markup: list[structure.Markup]) -> int:
    """The widened end, less the closing marks of the pairs that the new text will stand in."""
    around = (each for each in markup if each.kind in PAIRS and each.extent[0] < edit.start <= each.inside[1])
    return min([span[1], *(each.inside[1] for each in around if each.inside[1] >= edit.end)])


def _with_spaces_outside(
    page: Page, parts: list[Replacement], styles: list[structure.Markup]
) -> tuple[Replacement, ...]:
    """Markdown reads no emphasis in `** this **`, so spaces that would be left there change sides with the mark."""
    openings = {each.marks[0][1]: each.marks[0][0] for each in styles}
    closings = {each.marks[1][0]: each.marks[1][1] for each in styles}
    first, last = parts[0], parts[-1]
    if not last.text and last.start in openings and page.text.startswith(" ", last.end):
        parts[-1] = replace(last, end=last.end + 1)
        if parts[1:]:
            parts[-2] = replace(parts[-2], text=parts[-2].text + " " * (not _ends_in_space(page, parts[-2])))
    if first.end in closings and _ends_in_space(page, first := parts[0]):
        words = first.text.rstrip(" ")
        parts[0] = replace(first, start=first.start - (not words and page.text.endswith(" ", 0, first.start)), text=words)
        if parts[1:] and page[parts[-1].end, parts[-1].end + 1].isalnum() and not parts[1].text:
            parts[1] = replace(parts[1], text=" ")
    return tuple(parts)


def _ends_in_space(page: Page, edit: Replacement) -> bool:
    """Whether a space, or the start of a line, will stand before what follows the edit."""
    return not (edit.text[-1:] or page[max(0, edit.start - 1), edit.start]).strip()


def parts_of(page: Page, span: Span) -> list[Span]:
    return structure.parts_of(span, page.markup(span))


def inner(page: Page, span: Span) -> Span:
    """Without the marks at its ends that belong to more than the span."""
    parts = parts_of(page, span)
    return (parts[0][0], parts[-1][1]) if parts else span


def prose_in(page: Page, span: Span) -> list[Span]:
    """The parts that are neither marks, addresses nor code; all of the span if it lies within one of those."""
    others = [
        part for each in page.markup(span) for part in ((each.extent,) if each.kind in _NOT_PROSE else each.marks)
    ]
    return [span] if any(covers(part, span) and part != span for part in others) else structure.between(span, others)


def cell_edges(page: Page, span: Span) -> list[Span]:
    marks = structure.marks_of(each for each in page.markup(span) if each.kind in CELL_EDGES)
    return [mark for mark in marks if overlap(mark, span)]


def hidden(page: Page, span: Span) -> list[Span]:
    """The marks near the span that a reader does not see, such as a link's address."""
    return structure.marks_of(each for each in page.markup(span) if each.kind in (*PAIRS, Kind.PREFIX))


def standing_alone(page: Page, span: Span) -> str:
    """The span's text for the clipboard, with the other half of each pair of marks that it cuts through."""
    markup = page.markup(span)
    start, end = structure.widened(span, markup)
    marks = structure.marks_of(each for each in structure.cut_through((start, end), markup) if each.kind in PAIRS)
    start, end = min([start, *(a for a, b in marks if b > start)]), max([end, *(b for a, b in marks if a < end)])
    before, after = [mark for mark in marks if mark[1] <= start], [mark for mark in marks if mark[0] >= end]
    return "".join(page[part] for part in (*before, (start, end), *after))


def check_swap(page: Page, first: Span, second: Span) -> None:
    """Raises unless the two can change places and leave all else as it is."""
    whole, gap = (first[0], max(second[1], second[0] + 1)), (first[1], second[0])  # a blank line has its break
    for each in page.markup(whole):
        if each.kind in (Kind.PREFIX, Kind.GAP) or any(covers(part, each.extent) for part in (first, second, gap)):
            continue
        if any(overlap(mark, whole) for mark in each.marks):
            raise EditorError(
                tr("Text cannot be moved across the edge of a table's cell.")
                if each.kind in CELL_EDGES
                else tr("Text cannot be moved into or out of emphasis, a link or code.")
            )


def touches_markup(page: Page, span: Span) -> bool:
    """Whether a mark is in the span or next to it."""
    return any(overlap(mark, (span[0] - 1, span[1] + 1)) for mark in structure.marks_of(page.markup(span)))
