"""Works out the `Change` that removes, encloses, recases, replaces or swaps a range of text."""

from collections.abc import Callable

import regex

from editor.documents.text import structure
from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.translation.wording import later, tr
from editor.voice.language.intentions import Unit
from editor.voice.revision import bounds, commas, divisions, elision, units
from editor.voice.revision.page import NEARBY, Change, Page, Replacement, moved
from voicecontrol import Layout, begins_sentence, first_word, raised, wording

_SPACES_BEFORE = regex.compile(r"(?r)[ \t]*")
_SPACES_AFTER = regex.compile(r"[ \t]*")
_BLANK_LINES_BEFORE = regex.compile(r"(?r)(?:\n[ \t]*)*")
_BLANK_LINES_AFTER = regex.compile(r"(?:[ \t]*\n)*")
_CLOSES = regex.compile(
    r"""\Z|[\u00a0\u202f]\p{P}|[\n\u2028\p{Pe}\p{Pf}…]|(?:\p{Terminal_Punctuation}|["'*_]+)(?!\w)"""
)
_OPENS = regex.compile(r"""(?r)\A|[\n\u2028\p{Ps}\p{Pi}¿¡]|\p{Pi}[\u00a0\u202f]|\p{L}['’]|(?<!\S)["'*_]+""")
_ASIDE = regex.compile(r", \w+(?: \w+)?\Z")
_UNSPACED = regex.compile(r"\S+")
_CLOSING_MARK = regex.compile(r"[\u00a0\u202f]?\p{Sentence_Terminal}+\Z")
_STOP = regex.compile(r"(?<=\w)[\u00a0\u202f]?\p{Sentence_Terminal}+(?!\S)")

_WHOLE_LINES = (Unit.LINE, Unit.PARAGRAPH, Unit.SECTION, Unit.HEADING, Unit.ITEM, Unit.ROW)
_NONE_BEFORE = {
    Unit.SENTENCE: later("There is no sentence before it."),
    Unit.LINE: later("There is no line before it."),
    Unit.PARAGRAPH: later("There is no paragraph before it."),
}
_NONE_AFTER = {
    Unit.SENTENCE: later("There is no sentence after it."),
    Unit.LINE: later("There is no line after it."),
    Unit.PARAGRAPH: later("There is no paragraph after it."),
}


def _start_of_match(pattern: regex.Pattern[str], text: str, at: int) -> int:
    found = pattern.match(text, 0, at)
    return found.start() if found else at


def _end_of_match(pattern: regex.Pattern[str], text: str, at: int) -> int:
    found = pattern.match(text, at)
    return found.end() if found else at


def line_before(page: Page, at: int) -> str:
    """Return the text before a position on its line, up to `NEARBY` characters of it."""
    return page.text[max(0, at - NEARBY) : at].rpartition("\n")[2]


def removing(page: Page, span: TextRange, unit: Unit | None = None, *, by_words: bool = False) -> Change:
    """Return the change that deletes a span, with the spaces or line breaks that would be left over.

    `by_words` says that the span was named by its words. A stranded full stop then goes too, and elision is mended.
    """
    if unit is Unit.CHARACTER and page.layout is Layout.MARKDOWN and bounds.is_only_marks(page, span):
        return page.changing(Replacement(*span))  # so that Markdown's own marks can be deleted by voice
    text, (start, end) = page.text, span
    if unit in _WHOLE_LINES and text[start - 1 : start] in "\n" and text[end : end + 1] in "\n":
        span = _with_breaks(page, span, unit)
    elif unit not in (Unit.CHARACTER, Unit.CELL):
        span = _with_spaces(page, span, by_words=by_words)
    removal = elision.mended(page, Replacement(*span)) if by_words else Replacement(*span)
    return page.changing(*bounds.confined(page, removal))


def _with_breaks(page: Page, span: TextRange, unit: Unit | None) -> TextRange:
    """Extend a span of whole lines over the line breaks that its removal would leave over."""
    text, (start, end) = page.text, span
    if page.layout is Layout.RICH:
        if bounds.parts_of(page, span) not in ([span], []):
            return span
        breaks = (each for each in ((end, end + 1), (start - 1, start)) if each[0] >= 0 and page[each])
        spare = next((each for each in breaks if not bounds.cell_edges(page, each)), span)
        return min(start, spare[0]), max(end, spare[1])
    ends_list = unit is Unit.ITEM and start and not divisions.neighbour(page, unit, span, forward=True)
    if ends_list and (text[start - 2 : start] != "\n\n" or divisions.neighbour(page, Unit.ITEM, span, forward=False)):
        return _start_of_match(_BLANK_LINES_BEFORE, text, start), end  # the gap after the list stays
    if unit in (Unit.LINE, Unit.ROW):
        return (start, end + 1) if end < len(text) else (max(0, start - 1), end)
    following = _end_of_match(_BLANK_LINES_AFTER, text, end)
    return (start, following) if following < len(text) else (_start_of_match(_BLANK_LINES_BEFORE, text, start), end)


def _with_spaces(page: Page, span: TextRange, *, by_words: bool) -> TextRange:
    """Extend a span over the spaces and punctuation that its removal would leave over."""
    text, markup = page.text, page.markup(span)
    start, end = structure.widened(span, markup, emptied=True)
    ends_aside = by_words and _ASIDE.search(text, start, end) and text.startswith(", ", end)
    start, end = commas.with_stranded_comma(page, (start, end))
    if ends_aside and (start, end) == span:
        end += 1  # the comma that closed the deleted aside, as in "three, sorry, four"
    marks = structure.marks_of(markup)
    if by_words and (stop := _STOP.match(text, end)) and begins_sentence(line_before(page, start), page.locale):
        end = stop.end()  # the whole sentence is deleted, so its full stop goes too
    left, right = _start_of_match(_SPACES_BEFORE, text, start), _end_of_match(_SPACES_AFTER, text, end)
    follows_mark, meets_mark = any(mark[1] == start for mark in marks), any(mark[0] == end for mark in marks)
    opens = _OPENS.match(text, 0, left if right > end and not line_before(page, left) else start)
    if opens or (follows_mark and not any(each.extent[1] == start for each in markup)):
        end = right
    elif left < start and line_before(page, left) and (right > end or meets_mark or _CLOSES.match(text, end)):
        start = left
    return start, end


def in_print(mark: str, page: Page) -> str:
    """Return a punctuation mark with the spaces that the language's typography requires, as before a French colon."""
    table = wording(page.locale)
    return table.space_before.get(mark, "") + mark + table.space_after.get(mark, "")


def enclosing(page: Page, span: TextRange, opening: str, closing: str) -> Change:
    """Return the change that puts a pair of marks around a span. Straight quotes become the language's own."""
    if opening == '"':
        named = {mark.id: mark.text for mark in wording(page.locale).marks}
        opening, closing = named["open_quote"], named["close_quote"]
    span, opening, closing = bounds.inner(page, span), in_print(opening, page), in_print(closing, page)
    marks = (Replacement(span[0], span[0], opening), Replacement(span[1], span[1], closing))
    start, end = (moved(at, marks) + len(closing) * (at == span[1]) for at in page.selection)
    return Change(marks, (start, end))


def recasing(page: Page, span: TextRange, case: Callable[[str], str]) -> Change:
    """Return the change that applies `case` to each word. Rich text changes by the letter, to keep its formatting."""
    replacements = []
    for word in (word for part in bounds.prose_in(page, span) for word in _UNSPACED.finditer(page.text, *part)):
        old, new = word[0], case(word[0])
        if len(old) != len(new) or (old != new and page.layout is not Layout.RICH):
            replacements.append(Replacement(*word.span(), new))
        else:
            letters = enumerate(zip(old, new, strict=True), word.start())
            replacements += [Replacement(at, at + 1, now) for at, (was, now) in letters if was != now]
    return page.changing(*replacements)


def in_manner_of(page: Page, span: TextRange, words: str) -> str:
    """Return replacement words with the span's initial capital, if it starts a sentence, and its closing mark."""
    old = page[span]
    if first_word(old)[:1].isupper() and begins_sentence(line_before(page, span[0]), page.locale):
        words = raised(words) if first_word(words).islower() else words
    if (mark := _CLOSING_MARK.search(old)) and mark.start() and words[-1:].isalnum():
        words += mark[0]
    return words


def replacing(page: Page, edit: Replacement) -> Change:
    """Return the change that makes an edit and spares markup. A cursor in the old text ends up after the new."""
    replacements = bounds.confined(page, edit)
    if edit.start < page.selection[1] <= edit.end:
        return Change(replacements, (replacements[0].start + len(replacements[0].text),) * 2)
    return page.changing(*replacements)


def swapping(page: Page, span: TextRange, unit: Unit, *, down: bool) -> Change:
    """Return the change that swaps the units in a span with the next or previous one. A cursor in either follows it."""
    spans = units.units_around(page, span, unit)
    touched = [each for each in spans if each[0] < span[1] and span[0] < each[1]] or [span]
    start, end = touched[0][0], touched[-1][1]
    others = [each for each in spans if (each[0] >= end if down else each[1] <= start) and each != (start, end)]
    if not others or (down and others[0][0] == len(page.text)):
        raise EditorError(tr((_NONE_AFTER if down else _NONE_BEFORE)[unit]))
    first, second = ((start, end), others[0]) if down else (others[-1], (start, end))
    if unit is Unit.SENTENCE:
        first, second = bounds.inner(page, first), bounds.inner(page, second)
    bounds.check_swap(page, first, second)
    replacements = (
        Replacement(*first, page[second], page.content(second)),
        Replacement(*second, page[first], page.content(first)),
    )
    for (low, high), shift in sorted(
        [(first, second[1] - first[1]), (second, first[0] - second[0])], key=lambda each: each[0] != (start, end)
    ):
        if low <= page.selection[0] and page.selection[1] <= high:
            return Change(replacements, (page.selection[0] + shift, page.selection[1] + shift))
    return page.changing(*replacements)
