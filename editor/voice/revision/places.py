"""Finds the destination of a navigation command, such as "go to" or "next heading"."""

from editor.documents.text.positions import TextRange
from editor.documents.text.structure import covers
from editor.voice.language.intentions import Counted, Quoted, Side, Unit
from editor.voice.language.tokens import tokens_of
from editor.voice.revision import divisions, finding, units
from editor.voice.revision.blocks import block_at
from editor.voice.revision.page import Page

_NEAR = 20_000  # characters on each side of the cursor in which a heading is sought first
_MOST_MATCHES = 2_000


def stepped(page: Page, wanted: Counted) -> TextRange | None:
    """Return the unit that is `wanted.count` steps from the one at the cursor, or the farthest if there are fewer."""
    unit, at = wanted.unit, page.selection[wanted.side is Side.NEXT]
    if wanted.side not in (Side.NEXT, Side.LAST):
        return units.counted(page, wanted)
    if unit not in divisions.DIVISIONS:
        spans = units.units_near(page, unit)
        if wanted.side is Side.NEXT:
            others = (span for span in spans if span[0] > at or page.selection[0] < span[0] == at)
        else:
            others = (span for span in reversed(spans) if span[1] < at or (span[1] == at and unit is Unit.CHARACTER))
    else:
        kind = Unit.HEADING if unit is Unit.SECTION else unit
        own = divisions.around(page, unit, at)
        if wanted.side is Side.NEXT:
            others = (span for span in divisions.after(page, kind, at))
        else:
            is_in_one = own and (unit is not Unit.HEADING or at <= own[1])
            others = (span for span in divisions.before(page, kind, own[0] if own and is_in_one else at))
    taken = [span for _, span in zip(range(wanted.count), others, strict=False)]
    return taken[-1] if taken else None


def has_any(page: Page, unit: Unit) -> bool:
    """Whether the text has a unit of this kind to step to. A division counts only at or after the cursor."""
    at = page.selection[0]
    if unit in divisions.DIVISIONS:
        return bool(divisions.around(page, unit, at) or next(divisions.after(page, unit, at), None))
    return unit is not Unit.DOCUMENT and bool(page.text)


def named(page: Page, words: str) -> list[TextRange]:
    """Return the destinations of "go to" some words: the headings that contain them, or else the words themselves."""
    at, everywhere = page.selection[0], (0, len(page.text))
    near = max(0, at - _NEAR), min(len(page.text), at + _NEAR)
    for within in dict.fromkeys((near, everywhere)):
        matches = finding.in_any_form(page, words, within, _MOST_MATCHES)
        if headings := _headings_with(page, matches):
            return _all_visible_or_next(page, headings)
    return finding.quoted(page, Quoted(words)) or _all_visible_or_next(page, matches)


def _headings_with(page: Page, matches: list[TextRange]) -> list[TextRange]:
    """Return the headings that contain a match. If some consist of nothing else, only those are returned."""
    found = [(block, match) for match in matches if (block := block_at(page, match[0])).heading]
    whole = [
        block
        for block, match in found
        if not tokens_of(page[block.text_start, match[0]] + " " + page[match[1], block.span[1]])
    ]
    return list(dict.fromkeys(block.span for block in whole or (block for block, _ in found)))


def _all_visible_or_next(page: Page, spans: list[TextRange]) -> list[TextRange]:
    """Return all the spans if they are on the screen, where they can be numbered for the user to choose.

    Otherwise return the first after the cursor, wrapping round, so that repeating the command visits each in turn.
    """
    if all(covers(page.visible, span) for span in spans):
        return spans
    return [next((span for span in spans if span[0] > page.selection[0]), spans[0])]


def start_of(page: Page, span: TextRange) -> int:
    """Return where the cursor goes in a span: after a heading's, item's or row's marks, so dictation spares them."""
    block = block_at(page, span[0])
    return max(span[0], block.cells[0][0] if block.cells else block.text_start)
