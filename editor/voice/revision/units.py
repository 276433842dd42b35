"""Divides text into characters, words, sentences, lines and paragraphs."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import regex

from editor.documents.text.positions import TextRange
from editor.documents.text.structure import between, covers
from editor.voice.language.intentions import Counted, Side, Unit
from editor.voice.language.tokens import WORD
from editor.voice.revision import bounds, divisions
from editor.voice.revision.blocks import block_at
from editor.voice.revision.page import Page, trimmed
from voicecontrol import Layout, sentence_ends

_REACH = {Unit.CHARACTER: 2_000, Unit.WORD: 10_000, Unit.SENTENCE: 50_000}  # characters on each side of the cursor
_FARTHEST = 300_000
_NEAREST = 300
_MARKS_REACH = 2_000  # characters on each side of the cursor in which words and sentences heed Markdown's marks
_CHARACTER = regex.compile(r"\X")
WORDS = regex.compile(rf"\p{{Sc}}?(?:{WORD})(?:[-.@/](?:{WORD}))*%?")
_LINE = regex.compile(r"^.*$", regex.MULTILINE)
_RICH_PARAGRAPH = regex.compile(r"^.*\S.*$", regex.MULTILINE)
_PARAGRAPH = regex.compile(r"^.*\S.*(?:\n.*\S.*)*", regex.MULTILINE)
# A line that starts in lower case goes on with a sentence that was wrapped by hand.
_RUN_OF_TEXT = regex.compile(r"\S.*(?:\n[ \t]*\p{Ll}.*)*")
_LINE_MARKS = regex.compile(r"(?:(?:#{1,6}|[-*+>•]|\d{1,3}[.)]|\[[ xX]\])[ \t]+)*")


def units_near(page: Page, unit: Unit, count: int | None = None) -> list[TextRange]:
    """Return the characters, words, sentences, lines or paragraphs around the selection, in reading order.

    With a `count`, it reads only far enough to have that many whole units on each side. `divisions` finds the units
    that come from a document's structure.
    """
    if unit is Unit.DOCUMENT:
        return [(0, len(page.text))]
    farthest, (start, end) = _REACH.get(unit, _FARTHEST), page.selection
    reach = _NEAREST
    while count and reach < farthest:
        spans = _units_within(page, unit, reach)
        # Two spare units are needed: the outermost may be cut short, and the one beside the cursor may count as "this".
        enough_before = reach >= start or sum(span[1] < start for span in spans) > count + 1
        enough_after = end + reach >= len(page.text) or sum(span[0] > end for span in spans) > count + 1
        if enough_before and enough_after:
            return spans
        reach *= 4
    return _units_within(page, unit, farthest)


def units_around(page: Page, span: TextRange, unit: Unit) -> list[TextRange]:
    """Return the units that the span touches, with at least one more on each side where the text has one."""
    return units_near(replace(page, text=page.rope, selection=span), unit, 1)


def _units_within(page: Page, unit: Unit, reach: int) -> list[TextRange]:
    text, edge = page.text, "\n\n" if unit is Unit.PARAGRAPH else "\n"
    start = text.rfind(edge, 0, max(0, page.selection[0] - reach)) + 1
    end = found if (found := text.find(edge, page.selection[1] + reach)) >= 0 else len(text)
    if unit is Unit.SENTENCE:
        runs = (_RICH_PARAGRAPH if page.layout is Layout.RICH else _RUN_OF_TEXT).finditer(text, start, end)
        parts = _split_at_cells(page, [run.span() for run in runs])
        return [sentence for part in parts for sentence in _sentences(page, *part)]
    pattern = {
        Unit.CHARACTER: _CHARACTER,
        Unit.WORD: WORDS,
        Unit.LINE: _LINE,
        Unit.PARAGRAPH: _RICH_PARAGRAPH if page.layout is Layout.RICH else _PARAGRAPH,
    }[unit]
    spans = [each.span() for each in pattern.finditer(text, start, end)]
    if unit is Unit.WORD and page.layout is Layout.MARKDOWN:
        return _without_hidden_words(page, spans)
    if unit is Unit.LINE and page.structure:
        wraps = page.structure.wraps((start, end))
        cuts = ([low, *wraps[bisect_left(wraps, low + 1) : bisect_left(wraps, high)], high] for low, high in spans)
        return [trimmed(text, line) for edges in cuts for line in pairwise(edges)]
    return spans


def _near_cursor(page: Page) -> TextRange:
    return max(0, page.selection[0] - _MARKS_REACH), page.selection[1] + _MARKS_REACH


def _split_at_cells(page: Page, runs: list[TextRange]) -> list[TextRange]:
    """Split runs of text at the edges of Markdown's cells, since a sentence ends with its cell.

    Rich text needs no splitting, as each of its cells ends a paragraph.
    """
    if page.layout is not Layout.MARKDOWN or not (edges := bounds.cell_edges(page, _near_cursor(page))):
        return runs
    parts = (part for run in runs for part in between(run, edges[slice(*(bisect_left(edges, (at,)) for at in run))]))
    return [part for part in parts if page[part].strip()]


def _without_hidden_words(page: Page, words: list[TextRange]) -> list[TextRange]:
    """Drop the words that are in hidden markup, such as a link's address, unless the cursor is in that markup."""
    at = page.selection[0]
    marks = [mark for mark in bounds.hidden(page, _near_cursor(page)) if not mark[0] < at < mark[1] - 1]

    def is_hidden(word: TextRange) -> bool:
        index = bisect_left(marks, (word[1],))
        return bool(index) and covers(marks[index - 1], word)

    return [word for word in words if not is_hidden(word)]


def _sentences(page: Page, start: int, end: int) -> Iterator[TextRange]:
    if marks := _LINE_MARKS.match(page.text, start, end):
        start = marks.end()
    for stop in sentence_ends(page.text, page.locale, start, end):
        yield trimmed(page.text, (start, stop))
        start = stop
    if start < end:
        yield trimmed(page.text, (start, end))


def has_sentence_end(page: Page, span: TextRange) -> bool:
    """Whether a sentence ends within the span, and more of the span follows."""
    return any(sentence_ends(page.text, page.locale, *span))


def index_at(page: Page, spans: list[TextRange], unit: Unit) -> int:
    """Return the index in `spans` of the unit at the cursor.

    Between units, the one before the cursor is chosen, as it was probably just written. If the cursor's line has a unit
    only after the cursor, that one is chosen, unless the units are paragraphs.
    """
    at = page.selection[0]
    index = sum(start <= at for start, _ in spans) - 1
    if index < 0:
        return 0
    on_later_line = "\n" in page.text[spans[index][1] : at] and unit is not Unit.PARAGRAPH
    follows = index + 1 < len(spans) and "\n" not in page.text[at : spans[index + 1][0]]
    return index + (on_later_line and follows)


def counted(page: Page, wanted: Counted) -> TextRange | None:
    """Return the range that a target such as "the last two words" names, or None.

    It has fewer units than were asked for if the text has no more.
    """
    if wanted.side in (Side.TO_START, Side.TO_END):
        return _to_edge(page, wanted)
    if wanted.unit in divisions.DIVISIONS:
        return divisions.counted(page, wanted.unit, wanted.side, wanted.count)
    if wanted.unit is Unit.DOCUMENT and (wanted.side, wanted.count) != (Side.THIS, 1):
        return None
    spans, (start, end) = units_near(page, wanted.unit, wanted.count), page.selection
    if wanted.side is Side.LAST:
        taken = [span for span in spans if span[1] <= start and span[0] < start][-wanted.count :]
    elif wanted.side is Side.NEXT:
        taken = [span for span in spans if span[0] >= end and span[1] > end][: wanted.count]
    else:
        first = max(0, min(index_at(page, spans, wanted.unit), len(spans) - wanted.count))
        taken = spans[first : first + wanted.count]
    return (taken[0][0], taken[-1][1]) if taken and page.text else None


def unit_at(page: Page, unit: Unit, at: int) -> TextRange | None:
    """Return the unit that "this word", "this sentence" and so on would name if the cursor were at `at`."""
    return counted(replace(page, selection=(at, at)), Counted(unit))


def _to_edge(page: Page, wanted: Counted) -> TextRange | None:
    """Return the range from the selection, inclusive, to the start or the end of a unit.

    It stops short of the marks that begin a heading or a list item.
    """
    start, end = page.selection
    if not (whole := counted(page, Counted(wanted.unit, Side.THIS, wanted.count))):
        return None
    if wanted.side is Side.TO_END:
        return start, max(end, whole[1])
    is_within_line = wanted.unit not in (Unit.DOCUMENT, Unit.SECTION)
    return min(start, max(whole[0], block_at(page, whole[0]).text_start * is_within_line)), end
