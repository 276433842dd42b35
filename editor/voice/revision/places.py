"""Finds where "go to" and "next heading" lead."""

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
    """The unit that is so many away from the one that the cursor is in."""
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
    """Whether the cursor is in such a unit, or has one on either side."""
    at = page.selection[0]
    if unit in divisions.DIVISIONS:
        return bool(divisions.around(page, unit, at) or next(divisions.after(page, unit, at), None))
    return unit is not Unit.DOCUMENT and bool(page.text)


def named(page: Page, words: str) -> list[TextRange]:
    """The headings that have the words, or else the words themselves."""
    at, everywhere = page.selection[0], (0, len(page.text))
    near = max(0, at - _NEAR), min(len(page.text), at + _NEAR)
    for within in dict.fromkeys((near, everywhere)):
        matches = finding.in_any_form(page, words, within, _MOST_MATCHES)
        if headings := _headings_with(page, matches):
            return _in_reach(page, headings)
    return finding.quoted(page, Quoted(words)) or _in_reach(page, matches)


def _headings_with(page: Page, matches: list[TextRange]) -> list[TextRange]:
    """A heading that has no other words wins."""
    found = [(block, match) for match in matches if (block := block_at(page, match[0])).heading]
    whole = [
        block
        for block, match in found
        if not tokens_of(page[block.text_start, match[0]] + " " + page[match[1], block.span[1]])
    ]
    return list(dict.fromkeys(block.span for block in whole or (block for block, _ in found)))


def _in_reach(page: Page, spans: list[TextRange]) -> list[TextRange]:
    """All, if they can be numbered on the screen. Else the first after the cursor, so that saying it again goes on."""
    if all(covers(page.visible, span) for span in spans):
        return spans
    return [next((span for span in spans if span[0] > page.selection[0]), spans[0])]


def start_of(page: Page, span: TextRange) -> int:
    """After the marks of a heading, an item or a row, where dictation leaves them whole."""
    block = block_at(page, span[0])
    return max(span[0], block.cells[0][0] if block.cells else block.text_start)
