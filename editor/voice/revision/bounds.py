"""Keeps an edit from breaking a table or Markdown's syntax. A "mark" here is markup, such as `**` or a cell's edge."""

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
    """Split an edit into replacements that spare the markup that other text needs. The first has the new text."""
    markup, emptied = page.markup(edit.span), not edit.text.strip()
    pairs = [each for each in markup if each.kind in PAIRS]
    if edit.start == edit.end:
        return (_without_inner_spaces(_moved_outside_pairs(edit, pairs) if "\n" in edit.text else edit, pairs),)
    span = structure.widened(edit.span, markup, emptied=emptied)
    if not emptied and any(each.inside[0] == edit.start for each in pairs):
        span = edit.start, _end_within(edit, span, pairs)  # new words take the style of the first old one
    span, border = _keeping_paragraphs_apart(page, span, markup, emptied=emptied)
    kept = structure.marks_of(structure.cut_through(span, markup, emptied=emptied))
    border += _gaps_around_tables(page, span, markup, emptied=emptied)
    parts = [Replacement(*part) for part in structure.between(span, [*kept, *border])]
    if not parts:
        return (replace(edit, start=edit.end),) if edit.text else ()
    parts[0] = _without_inner_spaces(replace(edit, start=parts[0].start, end=parts[0].end), pairs)
    if page.layout is Layout.MARKDOWN:
        edges = structure.marks_of(each for each in markup if each.kind in CELL_EDGES)
        bars = [mark for mark in edges if page[mark].strip() == "|"]
        parts[0] = _escaped_for_cell(page, parts[0], bars)
        parts = [_keeping_outer_cell(page, part, bars) for part in parts]
    return _with_spaces_outside(page, parts, [each for each in pairs if each.kind is MarkupKind.STYLE])


def _keeping_paragraphs_apart(
    page: Page, span: TextRange, markup: list[Markup], *, emptied: bool
) -> tuple[TextRange, list[TextRange]]:
    """Stop an edit across paragraphs from merging the rest of the last one into a paragraph of another style.

    Returns the adjusted span, and the ranges within it that must be kept.
    """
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
    if emptied and start <= upper[1]:  # nothing is left of the first paragraph
        # In Markdown, the rest would join a list or table above it without its blank line.
        needs_gap = not page.structure and text.endswith("\n\n", 0, last) and page[max(0, first - 2), first].strip()
        return (first, rest.end()), [(last - bool(needs_gap), lower[1])]
    breaks = 1 if page.structure else last - start - len(text[start:last].rstrip("\n"))
    return (start, rest.end()), [(last - breaks, lower[1])]


def _gaps_around_tables(page: Page, span: TextRange, markup: list[Markup], *, emptied: bool) -> list[TextRange]:
    """Return the line breaks that must be kept to separate what remains of a Markdown table from the text above."""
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
    """Whether the span includes a cell's edge without including all of that table."""
    markup = page.markup(span)
    tables = [each.extent for each in markup if each.kind is MarkupKind.TABLE and covers(span, each.extent)]
    edges = (each for each in markup if each.kind in CELL_EDGES and any(overlap(mark, span) for mark in each.marks))
    return any(not any(covers(table, each.extent) for table in tables) for each in edges)


def _keeping_outer_cell(page: Page, edit: Replacement, bars: list[TextRange]) -> Replacement:
    """Leave a `|` where a deletion empties the first or last cell of a Markdown row that has no outer bars.

    Without the bar, the row would lose that cell.
    """
    if edit.text or not page[edit.span].strip():
        return edit
    is_first = page[max(0, edit.start - 1), edit.start] in "\n" and any(bar[0] == edit.end for bar in bars)
    is_last = page[edit.end, edit.end + 1] in "\n" and any(bar[1] == edit.start for bar in bars)
    empties_it = (is_first and page[edit.span][-1] != "\n") or (is_last and page[edit.span][0] != "\n")
    return replace(edit, text="|") if empties_it else edit


def _escaped_for_cell(page: Page, edit: Replacement, bars: list[TextRange]) -> Replacement:
    """Escape the line breaks and bars in new text for a Markdown cell, since they would end the row or the cell."""
    gaps = (page[min(bar[1], edit.end), max(bar[0], edit.start)] for bar in bars if not covers(edit.span, bar))
    if not (edit.text and page[edit.span].strip()) or all("\n" in gap for gap in gaps):
        return edit
    return replace(edit, text=re.sub("\n+", "<br>", re.sub(r"(?<!\\)\|", r"\\|", edit.text)))


def _moved_outside_pairs(insertion: Replacement, pairs: list[Markup]) -> Replacement:
    """Move an inserted line break from just inside a pair of marks to outside it, so that the pair is not split."""
    at = insertion.start
    for pair in sorted(pairs, key=lambda each: each.extent[1] - each.extent[0]):
        if at in pair.inside:
            at = pair.extent[at == pair.inside[1]]
    return replace(insertion, start=at, end=at)


def _without_inner_spaces(edit: Replacement, pairs: list[Markup]) -> Replacement:
    """Strip the spaces that would stand between an edit's new text and the pair of marks around it."""
    text = edit.text
    if any(each.inside[0] == edit.start for each in pairs):
        text = text.lstrip(" ")
    if edit.start == edit.end and any(each.inside[1] == edit.end for each in pairs):
        text = text.rstrip(" ")
    return replace(edit, text=text) if text and text != edit.text else edit


def _end_within(edit: Replacement, span: TextRange, pairs: list[Markup]) -> int:
    """Return the end of the widened span, short of the closing marks of any pair that will enclose the new text."""
    around = (each for each in pairs if each.extent[0] < edit.start <= each.inside[1])
    return min([span[1], *(each.inside[1] for each in around if each.inside[1] >= edit.end)])


def _with_spaces_outside(page: Page, parts: list[Replacement], styles: list[Markup]) -> tuple[Replacement, ...]:
    """Move spaces that an edit would leave just inside emphasis marks outside them: `** this **` is not emphasis."""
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
    """Split the span into parts of which none crosses a cell's edge or holds half of a pair of marks."""
    return structure.parts_of(span, page.markup(span))


def inner(page: Page, span: TextRange) -> TextRange:
    """Return the span without the marks at its ends that belong to more than the span, or must begin or end a line."""
    markup = page.markup(span)
    fixed = structure.marks_of(
        each for each in markup if each.kind in (MarkupKind.PREFIX, MarkupKind.FENCE, *CELL_EDGES)
    )
    parts = structure.parts_of(span, markup, without=fixed)
    return (parts[0][0], parts[-1][1]) if parts else span


def prose_in(page: Page, span: TextRange) -> list[TextRange]:
    """Return the parts of the span that are not marks, addresses or code. A span within one of those stays whole."""
    others = [
        part for each in page.markup(span) for part in ((each.extent,) if each.kind in _NOT_PROSE else each.marks)
    ]
    return [span] if any(covers(part, span) and part != span for part in others) else structure.between(span, others)


def cell_edges(page: Page, span: TextRange) -> list[TextRange]:
    marks = structure.marks_of(each for each in page.markup(span) if each.kind in CELL_EDGES)
    return [mark for mark in marks if overlap(mark, span)]


def hidden(page: Page, span: TextRange) -> list[TextRange]:
    """Return the marks near the span that are invisible once rendered, such as a link's address."""
    return structure.marks_of(each for each in page.markup(span) if each.kind in (*PAIRS, MarkupKind.PREFIX))


def unread(page: Page, span: TextRange) -> list[TextRange]:
    """Return all the marks near the span, including addresses that are visible in the text."""
    return structure.marks_of(page.markup(span))


def standing_alone(page: Page, span: TextRange) -> str:
    """Return the span's text for the clipboard, with the other half of each pair of marks that it cuts through."""
    markup = page.markup(span)
    start, end = structure.widened(span, markup)
    marks = structure.marks_of(each for each in structure.cut_through((start, end), markup) if each.kind in PAIRS)
    start, end = min([start, *(a for a, b in marks if b > start)]), max([end, *(b for a, b in marks if a < end)])
    before, after = [mark for mark in marks if mark[1] <= start], [mark for mark in marks if mark[0] >= end]
    return "".join(page[part] for part in (*before, (start, end), *after))


def check_swap(page: Page, first: TextRange, second: TextRange) -> None:
    """Raise an `EditorError` if swapping two ranges would move text across a cell's edge or a pair of marks."""
    # An empty second range is a blank line, which is extended over its line break.
    whole, gap = (first[0], max(second[1], second[0] + 1)), (first[1], second[0])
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
    """Whether any markup is in the span or next to it."""
    return any(overlap(mark, (span[0] - 1, span[1] + 1)) for mark in structure.marks_of(page.markup(span)))


def is_only_marks(page: Page, span: TextRange) -> bool:
    return not structure.between(span, structure.marks_of(page.markup(span)))
