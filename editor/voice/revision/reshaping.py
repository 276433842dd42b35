"""Works out edits that change punctuation, split or join sentences and paragraphs, or swap two parts of a text.

It also merges the replacements of several edits, and checks that they leave the other words intact.
"""

from collections import Counter
from collections.abc import Callable, Sequence

import regex

from editor.documents.text.positions import TextRange
from editor.documents.text.structure import covers
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.language.intentions import Unit
from editor.voice.language.tokens import LETTER, folded
from editor.voice.revision import bounds, edits
from editor.voice.revision.blocks import block_at
from editor.voice.revision.page import NEARBY, Page, Replacement, trimmed
from voicecontrol import Layout, begins_sentence, raised

IsName = Callable[[str], bool]
_TERMINALS = ".?!"
_MARK_AT = regex.compile(r"""(?P<closers>[*_)"”»]*)(?P<mark>\p{Zs}[;:!?]+(?!\S)|[.,;:!?]*)""")
_MARKS_BEFORE = regex.compile(r"(?r)\p{Zs}[;:!?]+(?!\S)|[.,;:!?]+")
_NEXT_WORD = regex.compile(r"""[ \t]*[*_("“«¿¡]*(\p{L}[\p{L}'’]*)(?![\w@]|\.\w)""")
_BEFORE_WORD = regex.compile(r"""(?r)[ \t]*(?P<openers>[*_("“«¿¡]*)""")
_SPACES = regex.compile(r"[ \t]*")
_BREAKS = regex.compile(r"[ \t]*(?:[\n\u2028][ \t]*)+")
_LETTERS = regex.compile(f"{LETTER}+")
_UNSPACED_MARKS = {"-": "-", "/": "/", "—": " — "}


def unclear() -> EditorError:
    """Return the error to raise for an edit that makes no sense at its place."""
    return EditorError(tr("That would change nothing."))


def _end_of(pattern: regex.Pattern[str], page: Page, at: int) -> int:
    found = pattern.match(page.text, at)
    return found.end() if found else at


def starts_sentence(page: Page, at: int) -> bool:
    return begins_sentence(edits.line_before(page, at), page.locale)


def with_capital(page: Page, at: int) -> list[Replacement]:
    """Return the replacement that capitalises the word after a position, if that word is in lower case."""
    word = _NEXT_WORD.match(page.text, at)
    if not word or not word[1].islower():
        return []
    return [Replacement(word.start(1), word.start(1) + 1, raised(word[1][0]))]


def without_capital(page: Page, at: int, is_name: IsName) -> list[Replacement]:
    """Return the replacement that lower-cases the word after a position, unless it is a name or has other capitals."""
    word = _NEXT_WORD.match(page.text, at)
    if not word or word[1].islower() or word[1][1:] != word[1][1:].lower():
        return []
    if is_name(page[word.start(1), word.start(1) + NEARBY]):
        return []
    return [Replacement(word.start(1), word.start(1) + 1, word[1][0].lower())]


def marking(page: Page, end: int, mark: str, is_name: IsName, words: str = "") -> list[Replacement]:
    """Return the replacements that put a punctuation mark, and any `words`, in place of the marks at `end`.

    The next word gains or loses its capital to match.
    """
    marks = _MARKS_BEFORE.match(page.text, 0, end)
    found = _MARK_AT.match(page.text, marks.start() if marks else end)
    assert found
    (start, end), old = found.span("mark"), found["mark"]
    if mark in _UNSPACED_MARKS:
        end, mark = _end_of(_SPACES, page, end), _UNSPACED_MARKS[mark]
    ended, ends = bool(old) and old[-1] in _TERMINALS, bool(mark) and mark in _TERMINALS
    case = with_capital(page, end) if ends else without_capital(page, end, is_name) if ended else []
    mark = edits.in_print(mark, page)
    return [Replacement(start, end, f"{mark} {words}" if words else mark), *case]


def end_before(page: Page, at: int) -> int:
    """Return the end of the text that precedes the word at `at`.

    Raises an `EditorError` if the word begins its line.
    """
    found = _BEFORE_WORD.match(page.text, 0, at)
    if not found or found.start() <= block_at(page, at).text_start:
        raise unclear()
    return found.start()


def end_after(page: Page, at: int) -> int:
    """Return the position after the closing quotes and punctuation that follow a word's end."""
    return _end_of(_MARK_AT, page, at)


def breaking(page: Page, end: int, unit: Unit, is_name: IsName) -> list[Replacement]:
    """Return the replacements that start a new sentence, line or paragraph after `end`."""
    if unit is Unit.SENTENCE:
        return marking(page, end, ".", is_name)
    following = _end_of(_SPACES, page, end)
    if page[following, following + 1] in ("", "\n") and unit is Unit.LINE:
        raise unclear()
    gap = "\n\n" if unit is Unit.PARAGRAPH and page.layout is not Layout.RICH else "\n"
    return list(bounds.confined(page, Replacement(end, max(following, _end_of(_BREAKS, page, end)), gap)))


def setting_apart(page: Page, span: TextRange, unit: Unit, is_name: IsName) -> list[Replacement]:
    """Return the replacements that make the span a sentence, line or paragraph of its own."""
    start, end = trimmed(page.text, span)
    end = end_after(page, end)
    ends = [end_before(page, start)] if start > block_at(page, start).text_start else []
    ends += [end] * bool(page[end, block_at(page, end).span[1]].strip())
    return [each for at in ends for each in breaking(page, at, unit, is_name)]


def joining(page: Page, span: TextRange) -> list[Replacement]:
    """Return the replacements that join the span's lines into one. List items, headings and rows are refused."""
    breaks = [each.span() for each in _BREAKS.finditer(page.text, *trimmed(page.text, span))]
    if not all(block_at(page, end).is_prose and not block_at(page, start).row for start, end in breaks):
        raise unclear()
    return [Replacement(*each, " ") for each in breaks]


def swapping(page: Page, first: TextRange, second: TextRange, is_name: IsName) -> list[Replacement]:
    """Return the replacements that swap two ranges. A sentence's initial capital stays at its beginning."""
    first, second = sorted(bounds.inner(page, trimmed(page.text, span)) for span in (first, second))
    if first[1] > second[0]:
        raise unclear()
    bounds.check_swap(page, first, second)
    swapped = []
    for place, source in ((first, second), (second, first)):
        text, leads, led = page[source], starts_sentence(page, place[0]), starts_sentence(page, source[0])
        if leads and not led and page[place][:1].isupper():
            text = raised(text)
        elif led and not leads and without_capital(page, source[0], is_name):
            text = text[0].lower() + text[1:]
        swapped.append(Replacement(*place, text, page.content(source) if text == page[source] else None))
    return swapped


def merged(replacements: Sequence[Replacement]) -> tuple[Replacement, ...]:
    """Sort replacements into reading order, and merge removals that overlap. Any other overlap is an `EditorError`."""
    ordered: list[Replacement] = []
    for each in sorted(replacements, key=lambda each: each.span):
        if ordered and each.start < ordered[-1].end:
            if each.text or ordered[-1].text:
                raise unclear()
            last = ordered.pop()
            each = Replacement(last.start, max(last.end, each.end))
        ordered.append(each)
    return tuple(ordered)


def keeps_other_words(page: Page, replacements: Sequence[Replacement], named: Sequence[TextRange]) -> bool:
    """Whether each word that is neither named nor replaced is still there, and is not cut or run into another."""
    ordered, gone = merged(replacements), [*named, *(each.span for each in replacements)]
    for stretch in touched_words(page, ordered):
        words = _LETTERS.finditer(page.text, *stretch)
        kept = Counter(folded(word[0]) for word in words if not any(covers(span, word.span()) for span in gone))
        if kept - Counter(map(folded, _LETTERS.findall(rewritten(page, stretch, ordered)))):
            return False
    return True


def touched_words(page: Page, replacements: Sequence[Replacement]) -> list[TextRange]:
    """Return the ranges of whole words that the replacements touch. The replacements must be in reading order."""
    stretches: list[TextRange] = []
    for each in replacements:
        start, end = whole_words(page, each.span)
        stretches.append((stretches.pop()[0] if stretches and start <= stretches[-1][1] else start, end))
    return stretches


def rewritten(page: Page, stretch: TextRange, replacements: Sequence[Replacement]) -> str:
    """Return the text of a stretch after the replacements that lie within it."""
    text, at = "", stretch[0]
    for each in replacements:
        if covers(stretch, each.span):
            text, at = text + page[at, each.start] + each.text, each.end
    return text + page[at, stretch[1]]


def cuts_word(page: Page, span: TextRange) -> bool:
    return any(at and _LETTERS.fullmatch(page[at - 1, at + 1].ljust(2)) for at in span)


def whole_words(page: Page, span: TextRange) -> TextRange:
    """Return the span, extended to the white space on each side."""
    before, after = page[max(0, span[0] - NEARBY), span[0]], page[span[1], span[1] + NEARBY]
    return span[0] - len(regex.split(r"\s", before)[-1]), span[1] + len(regex.split(r"\s", after)[0])
