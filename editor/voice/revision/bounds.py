"""Keeps an edit from cutting through a table, or through Markdown's marks."""

import re
from dataclasses import replace

from editor.documents.text import structure
from editor.documents.text.positions import TextRange
from editor.documents.text.structure import CELL_EDGES, PAIRS, Markup, MarkupKind, covers, overlap
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.revision.page import Page, Replacement
from voicecontrol import Layout

_REST_OF_LINE = re.compile(r" *(?=\S)")
_NUMBER = re.compile(r"\d+")
_NOT_PROSE = (MarkupKind.CODE, MarkupKind.FENCE)


def confined(page: Page, edit: Replacement) -> tuple[Replacement, ...]:
    """The edit in parts, which leave the marks that other text needs. The first part takes the new text."""
    markup, emptied = page.markup(edit.span), not edit.text.strip()
    pairs = [each for each in markup if each.kind in PAIRS]
    if edit.start == edit.end:
        return (_fitted(_beside_pairs(edit, pairs) if "\n" in edit.text else edit, pairs),)
    span = structure.widened(edit.span, markup, emptied=emptied)
    if not emptied and any(each.inside[0] == edit.start for each in pairs):
        span = edit.start, _end_within(edit, span, pairs)  # new words take the style of the first old one
    span, border = _kept_apart(page, span, markup, emptied=emptied)
    kept = structure.marks_of(structure.cut_through(span, markup, emptied=emptied))
    border += _gaps_around_tables(page, span, markup, emptied=emptied)
    parts = [Replacement(*part) for part in structure.between(span, [*kept, *border])]
    if not parts:
        return (replace(edit, start=edit.end),) if edit.text else ()
    parts[0] = _fitted(replace(edit, start=parts[0].start, end=parts[0].end), pairs)
    if page.layout is Layout.MARKDOWN:
        edges = structure.marks_of(each for each in markup if each.kind in CELL_EDGES)
        bars = [mark for mark in edges if page[mark].strip() == "|"]
        parts[0] = _within_cell(page, parts[0], bars)
        parts = [_keeping_outer_cell(page, part, bars) for part in parts]
    return _with_spaces_outside(page, parts, [each for each in pairs if each.kind is MarkupKind.STYLE])


def _kept_apart(
    page: Page, span: TextRange, markup: list[Markup], *, emptied: bool
) -> tuple[TextRange, list[TextRange]]:
    """The span, and what must stay of it so that the rest of its last paragraph takes no other paragraph's style."""
    text, (start, end) = page.text, span
    first, last = text.rfind("\n", 0, start) + 1, text.rfind("\n", start, end) + 1
    rest = _REST_OF_LINE.match(text, end)
    if not (last and rest and text[last:end].strip()):
        return span, []
    prefixes = {each.extent[0]: each.marks[0] for each in markup if each.kind is MarkupKind.PREFIX}
    upper, lower = (prefixes.get(at, (at, at)) for at in (first, last))
    if page.structure:
        alike = page.structure.paragraph_style(start) == page.structure.paragraph_style(end)
        if alike or cell_edges(page, (last - 1, last)):
            return span, []
    elif _NUMBER.sub("", page[upper]) == _NUMBER.sub("", page[lower]):
        return span, []
    if emptied and start <= upper[1]:  # nothing is left of the first
        # In Markdown, the rest would join a list or table above it without its blank line.
        needs_gap = not page.structure and text.endswith("\n\n", 0, last) and page[max(0, first - 2), first].strip()
        return (first, rest.end()), [(last - bool(needs_gap), lower[1])]
    breaks = 1 if page.structure else last - start - len(text[start:last].rstrip("\n"))
    return (start, rest.end()), [(last - breaks, lower[1])]


def _gaps_around_tables(page: Page, span: TextRange, markup: list[Markup], *, emptied: bool) -> list[TextRange]:
    """The line breaks that keep what is left of a table of Markdown apart from the text above it."""
    stays = {each.extent[0] for each in markup if each.kind is MarkupKind.TABLE and not covers(span, each.extent)}
    is_clear = emptied and (not span[0] or page[max(0, span[0] - 2), span[0]] == "\n\n")
    gaps = (each.marks[0] for each in markup if each.kind is MarkupKind.GAP and each.extent[1] in stays)
    follows_break = emptied and page[max(0, span[0] - 1), span[0]] == "\n"
    return (
        []
        if is_clear
        else [(max(low, high - 1) if follows_break else low, high) for low, high in gaps if low >= span[0]]
    )


def cuts_table(page: Page, span: TextRange) -> bool:
    """Whether it has an edge of a cell, but not all of that table."""
    markup = page.markup(span)
    tables = [each.extent for each in markup if each.kind is MarkupKind.TABLE and covers(span, each.extent)]
    edges = (each for each in markup if each.kind in CELL_EDGES and any(overlap(mark, span) for mark in each.marks))
    return any(not any(covers(table, each.extent) for table in tables) for each in edges)


def _keeping_outer_cell(page: Page, edit: Replacement, bars: list[TextRange]) -> Replacement:
    """A row needs no bar at either end until the cell there is empty. Without one, it would lose that cell."""
    if edit.text or not page[edit.span].strip():
        return edit
    is_first = page[max(0, edit.start - 1), edit.start] in "\n" and any(bar[0] == edit.end for bar in bars)
    is_last = page[edit.end, edit.end + 1] in "\n" and any(bar[1] == edit.start for bar in bars)
    empties_it = (is_first and page[edit.span][-1] != "\n") or (is_last and page[edit.span][0] != "\n")
    return replace(edit, text="|") if empties_it else edit


def _within_cell(page: Page, edit: Replacement, bars: list[TextRange]) -> Replacement:
    """In the place of a cell's words, a line break would end the row, and a bar the cell."""
    gaps = (page[min(bar[1], edit.end), max(bar[0], edit.start)] for bar in bars if not covers(edit.span, bar))
    if not (edit.text and page[edit.span].strip()) or all("\n" in gap for gap in gaps):
        return edit
    return replace(edit, text=re.sub("\n+", "<br>", re.sub(r"(?<!\\)\|", r"\\|", edit.text)))


def _beside_pairs(insertion: Replacement, pairs: list[Markup]) -> Replacement:
    """A new line at either end of a marked text goes outside the marks, which it would part."""
    at = insertion.start
    for pair in sorted(pairs, key=lambda each: each.extent[1] - each.extent[0]):
        if at in pair.inside:
            at = pair.extent[at == pair.inside[1]]
    return replace(insertion, start=at, end=at)


def _fitted(edit: Replacement, pairs: list[Markup]) -> Replacement:
    """New words need no space between themselves and the marks around them."""
    text = edit.text
    if any(each.inside[0] == edit.start for each in pairs):
        text = text.lstrip(" ")
    if edit.start == edit.end and any(each.inside[1] == edit.end for each in pairs):
        text = text.rstrip(" ")
    return replace(edit, text=text) if text and text != edit.text else edit


def _end_within(edit: Replacement, span: TextRange, pairs: list[Markup]) -> int:
    """The widened end, less the closing marks of the pairs that the new text will stand in."""
    around = (each for each in pairs if each.extent[0] < edit.start <= each.inside[1])
    return min([span[1], *(each.inside[1] for each in around if each.inside[1] >= edit.end)])


def _with_spaces_outside(page: Page, parts: list[Replacement], styles: list[Markup]) -> tuple[Replacement, ...]:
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
        parts[0] = replace(
            first, start=first.start - (not words and page.text.endswith(" ", 0, first.start)), text=words
        )
        if parts[1:] and page[parts[-1].end, parts[-1].end + 1].isalnum() and not parts[1].text:
            parts[1] = replace(parts[1], text=" ")
    return tuple(parts)


def _ends_in_space(page: Page, edit: Replacement) -> bool:
    """Whether a space, or the start of a line, will stand before what follows the edit."""
    return not (edit.text[-1:] or page[max(0, edit.start - 1), edit.start]).strip()


def parts_of(page: Page, span: TextRange) -> list[TextRange]:
    return structure.parts_of(span, page.markup(span))


def inner(page: Page, span: TextRange) -> TextRange:
    """Without the marks at its ends that belong to more than the span, or that must begin or end a line."""
    markup = page.markup(span)
    fixed = structure.marks_of(
        each for each in markup if each.kind in (MarkupKind.PREFIX, MarkupKind.FENCE, *CELL_EDGES)
    )
    parts = structure.parts_of(span, markup, without=fixed)
    return (parts[0][0], parts[-1][1]) if parts else span


def prose_in(page: Page, span: TextRange) -> list[TextRange]:
    """The parts that are neither marks, addresses nor code; all of the span if it lies within one of those."""
    others = [
        part for each in page.markup(span) for part in ((each.extent,) if each.kind in _NOT_PROSE else each.marks)
    ]
    return [span] if any(covers(part, span) and part != span for part in others) else structure.between(span, others)


def cell_edges(page: Page, span: TextRange) -> list[TextRange]:
    marks = structure.marks_of(each for each in page.markup(span) if each.kind in CELL_EDGES)
    return [mark for mark in marks if overlap(mark, span)]


def hidden(page: Page, span: TextRange) -> list[TextRange]:
    """The marks near the span that a reader does not see, such as a link's address."""
    return structure.marks_of(each for each in page.markup(span) if each.kind in (*PAIRS, MarkupKind.PREFIX))


def unread(page: Page, span: TextRange) -> list[TextRange]:
    """The marks near the span, and the addresses that stand in its text."""
    return structure.marks_of(page.markup(span))


def standing_alone(page: Page, span: TextRange) -> str:
    """The span's text for the clipboard, with the other half of each pair of marks that it cuts through."""
    markup = page.markup(span)
    start, end = structure.widened(span, markup)
    marks = structure.marks_of(each for each in structure.cut_through((start, end), markup) if each.kind in PAIRS)
    start, end = min([start, *(a for a, b in marks if b > start)]), max([end, *(b for a, b in marks if a < end)])
    before, after = [mark for mark in marks if mark[1] <= start], [mark for mark in marks if mark[0] >= end]
    return "".join(page[part] for part in (*before, (start, end), *after))


def check_swap(page: Page, first: TextRange, second: TextRange) -> None:
    """Raises unless the two can change places and leave all else as it is."""
    whole, gap = (first[0], max(second[1], second[0] + 1)), (first[1], second[0])  # a blank line has its break
    for each in page.markup(whole):
        if each.kind in (MarkupKind.PREFIX, MarkupKind.GAP) or any(
            covers(part, each.extent) for part in (first, second, gap)
        ):
            continue
        if any(overlap(mark, whole) for mark in each.marks):
            raise EditorError(
                tr("Text cannot be moved across the edge of a table's cell.")
                if each.kind in CELL_EDGES
                else tr("Text cannot be moved into or out of emphasis, a link or code.")
            )


def touches_markup(page: Page, span: TextRange) -> bool:
    """Whether a mark is in the span or next to it."""
    return any(overlap(mark, (span[0] - 1, span[1] + 1)) for mark in structure.marks_of(page.markup(span)))


def is_only_marks(page: Page, span: TextRange) -> bool:
    return not structure.between(span, structure.marks_of(page.markup(span)))
