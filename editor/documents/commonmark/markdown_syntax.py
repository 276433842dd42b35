"""Finds the positions of the markup in Markdown source. No Qt.

markdown-it does not tell where in a line its tokens stand, and parses a document from its start. This parses only
around the place that it is asked about.
"""

import re
import unicodedata
from collections.abc import Iterator

from editor.documents.text.positions import TextRange
from editor.documents.text.structure import Markup, MarkupKind, overlap

REACH = 10_000  # characters on each side in which the rest of a paragraph, table or block of code is sought

_FENCE = re.compile(r"^[ \t>]*(`{3,}(?=[^`\n]*$)|~{3,})(.*)$", re.MULTILINE)
_PARAGRAPH = re.compile(r"^.*\S.*(?:\n.*\S.*)*", re.MULTILINE)
_LINE = re.compile(r"^.+$", re.MULTILINE)
_BREAKS = re.compile(r"(?:[ \t]*\n)*")
_PREFIX = re.compile(r"[ \t]*(?:>[ \t]?|(?:[-*+]|\d{1,9}[.)])[ \t]+(?:\[[ xX]\][ \t]+)?|#{1,6}[ \t]+)+")
_RULE = re.compile(r"[ \t]*([-*_=])(?:[ \t]*\1){2,}[ \t]*|[ \t]*\[[^\]^]+\]:[ \t]*\S+(?:[ \t]+[\"'(].*)?")
_DASHES = re.compile(r"(?=.*\|)[ \t>]*\|?[ \t]*:?-+:?[ \t]*(?:\|[ \t]*:?-+:?[ \t]*)*\|?[ \t]*")
_CELL_EDGE = re.compile(r" ?(?<!\\)\| ?")
_INLINE = re.compile(
    r"""(?P<code>(?<!`)(?P<ticks>`+)(?!`)(?s:.+?)(?<!`)(?P=ticks)(?!`))
    |(?P<equation>(?P<dollars>\$\$?)[^$\s](?:[^$]*[^$\s\\])?(?P=dollars)(?!\d))
    |(?P<atom>\\[!-/:-@\[-`{-~] | &\#?\w+; | <!--(?s:.*?)--> | <[^\s<>]+[:@][^\s<>]+> | \[\^[^\]\s]+\]
        | \b(?:https?://|www\.)[^\s<>\[\]|]*[^\s<>\[\]|.,;:!?)*_~"'])
    |(?P<tag></?(?P<name>[a-zA-Z][a-zA-Z0-9]*)(?:\s[^<>]*)?/?>)
    |(?P<bracket>!?\[)
    |(?P<address>\](?:\((?:[^()\n]|\([^()\n]*\))*\)|\[[^\[\]\n]*\])?)
    |(?P<run>\*+|_+|~~)""",
    re.VERBOSE,
)


def markup_near(text: str, span: TextRange) -> list[Markup]:
    """Return the markup of the lines that the span touches, and of the tables and code blocks that they are in."""
    start, end = max(0, span[0] - REACH), min(len(text), span[1] + REACH)
    found, at = list[Markup](), start
    for fence in (*_fences(text, start, end), None):
        stop = fence.extent[0] if fence else end
        if at <= span[1] and span[0] <= stop:
            for paragraph in _paragraphs(text, (at, stop), span):
                found += _in_paragraph(text, paragraph, (span[0] - 2, span[1] + 2))
        if fence:
            at = fence.extent[1]
            found += [fence] if stop <= span[1] and span[0] <= at else []
    return found


def fences_near(text: str, span: TextRange) -> Iterator[Markup]:
    """Yield the fenced code blocks within `REACH` of the span."""
    start, end = max(0, span[0] - REACH), min(len(text), span[1] + REACH)
    has_any = text.find("```", start, end) >= 0 or text.find("~~~", start, end) >= 0
    return _fences(text, start, end) if has_any else iter(())


def _fences(text: str, start: int, end: int) -> Iterator[Markup]:
    opening = None
    for index, line in enumerate(_FENCE.finditer(text, start, end)):
        if opening is None:
            # The first in view may close a block that began out of view.
            if index or not start or line[2].strip() or not text.startswith("\n\n", line.end()):
                opening = line
        elif line[1].startswith(opening[1]) and not line[2].strip():
            marks = ((opening.start(), opening.end() + 1), (line.start() - 1, line.end()))
            yield Markup(MarkupKind.FENCE, (opening.start(), line.end()), marks)
            opening = None


def _paragraphs(text: str, within: TextRange, span: TextRange) -> Iterator[TextRange]:
    """Yield the paragraphs that the span touches, or that only a blank line separates from it."""
    first = max(within[0], text.rfind("\n\n", within[0], max(0, span[0] - 2)) + 1)
    for paragraph in _PARAGRAPH.finditer(text, first, within[1]):
        if paragraph.start() > span[1] + 2:
            return
        yield paragraph.span()


def _in_paragraph(text: str, paragraph: TextRange, near: TextRange) -> Iterator[Markup]:
    lines = [line.span() for line in _LINE.finditer(text, *paragraph)]
    head = next((at - 1 for at, line in enumerate(lines) if at and _DASHES.fullmatch(text, *line)), None)
    if head is not None:
        yield from _in_prose(text, lines[:head], near)
        yield from _in_table(text, lines[head], lines[head + 1], lines[head + 2 :], near)
    elif all(text.startswith("|", start) for start, _ in lines):  # the heading is out of reach, or not yet written
        yield from _in_rows(text, lines, near)
    else:
        yield from _in_prose(text, lines, near)


def _in_table(
    text: str, head: TextRange, dashes: TextRange, rows: list[TextRange], near: TextRange
) -> Iterator[Markup]:
    start, end = head[0], (rows[-1] if rows else dashes)[1]
    above = text[max(0, start - REACH) : start].rstrip()
    if above:
        stop = max(0, start - REACH) + len(above)
        yield Markup(MarkupKind.GAP, (stop - len(above.rpartition("\n")[2]), start), ((stop, start),))
    edges, *inline = _in_row(text, head)
    marks = [*edges.marks, (dashes[0], dashes[1] + 1)]
    if (below := _BREAKS.match(text, end)) and below[0].count("\n") > 1:
        marks.append((end + 1, below.end()))
    yield Markup(MarkupKind.TABLE, (start, end), tuple(marks))
    yield from inline
    yield from _in_rows(text, rows, near)


def _in_rows(text: str, rows: list[TextRange], near: TextRange) -> Iterator[Markup]:
    return (markup for row in rows if overlap(row, near) for markup in _in_row(text, row))


def _in_row(text: str, row: TextRange) -> Iterator[Markup]:
    """Yield the markup of a table row: first the row itself, and then what is inside its cells."""
    edges = [*(edge.span() for edge in _CELL_EDGE.finditer(text, *row)), (row[1], row[1] + 1)]
    yield Markup(MarkupKind.ROW, row, tuple(edges))
    at = row[0]
    for low, high in edges:
        yield from _inline(text, (at, low))
        at = high


def _in_prose(text: str, lines: list[TextRange], near: TextRange) -> Iterator[Markup]:
    """Yield the markup of lines that are not in a table.

    Emphasis may continue over the end of a line, but not into the next list item or out of a heading.
    """
    runs: list[TextRange] = []
    goes_on = False
    for start, end in lines:
        if _RULE.fullmatch(text, start, end):
            yield Markup(MarkupKind.FENCE, (start, end), ((start, end),))
            goes_on = False
            continue
        if prefix := _PREFIX.match(text, start, end):
            yield Markup(MarkupKind.PREFIX, (start, end), (prefix.span(),))
        if goes_on and not (prefix and prefix[0].strip("> \t")):
            runs[-1] = runs[-1][0], end
        else:
            runs.append((prefix.end() if prefix else start, end))
        goes_on = not (prefix and "#" in prefix[0])
    for run in runs:
        if overlap(run, near):
            yield from _inline(text, run)


def _pair(kind: MarkupKind, opening: TextRange, closing: TextRange) -> Markup:
    return Markup(kind, (opening[0], closing[1]), (opening, closing))


def _inline(text: str, span: TextRange) -> Iterator[Markup]:
    brackets: list[TextRange] = []
    tags: list[tuple[str, TextRange]] = []
    runs: list[TextRange] = []
    for token in _INLINE.finditer(text, *span):
        start, end = place = token.span()
        if fence := token["ticks"] or token["dollars"]:
            yield _pair(MarkupKind.CODE, (start, start + len(fence)), (end - len(fence), end))
        elif token["bracket"]:
            brackets.append(place)
        elif token["address"]:
            opening = brackets.pop() if brackets else None
            if opening and end - start > 1:
                yield _pair(MarkupKind.PICTURE if text[opening[0]] == "!" else MarkupKind.STYLE, opening, place)
        elif token["run"]:
            yield from _emphasis(text, place, runs)
        elif token["tag"] and not token[0].startswith("</"):
            tags.append((token["name"], place))
        elif opened := next((tag for tag in reversed(tags) if tag[0] == token["name"]), None):
            tags.remove(opened)
            yield _pair(MarkupKind.STYLE, opened[1], place)
        else:
            yield Markup(MarkupKind.ATOM, place, (place,))
    yield from (Markup(MarkupKind.ATOM, place, (place,)) for _, place in tags)


def _emphasis(text: str, run: TextRange, unclosed: list[TextRange]) -> Iterator[Markup]:
    """Yield the emphasis pairs that a delimiter run of stars, underscores or tildes closes.

    What is left of the run is added to `unclosed` if it can open a pair.
    """
    start, end = run
    sign, before, after = text[start], text[start - 1 : start] or " ", text[end : end + 1] or " "
    in_word = before.isalnum() and after.isalnum()
    if in_word and sign == "_":
        return
    while start < end and _is_flanking(before, after):
        index = next((at for at in reversed(range(len(unclosed))) if text[unclosed[at][0]] == sign), None)
        if index is None:
            break
        low, high = unclosed[index]
        # CommonMark finds emphasis in 2*3*4, but its writer meant none.
        if in_word and sign == "*" and text[low - 1 : low].isalnum():
            break
        width = min(2, high - low, end - start)
        yield _pair(MarkupKind.STYLE, (high - width, high), (start, start + width))
        unclosed[index:] = [(low, high - width)] if low < high - width else []
        start += width
    if start < end and _is_flanking(after, before):
        unclosed.append((start, end))


def _is_flanking(inner: str, outer: str) -> bool:
    """Whether a delimiter run between these characters is "flanking" on its `inner` side, as CommonMark says."""
    return not inner.isspace() and (not _is_punctuation(inner) or outer.isspace() or _is_punctuation(outer))


def _is_punctuation(character: str) -> bool:
    return unicodedata.category(character)[0] in "PS"
