"""Parses a text's lines into `Block`s (headings, list items, table rows and prose), lazily from a position."""

import re
from collections.abc import Iterator
from itertools import pairwise

from editor.documents.commonmark import markdown_syntax
from editor.documents.headings import heading_on
from editor.documents.text.positions import TextRange
from editor.documents.text.structure import Block, MarkupKind, covers
from editor.voice.revision.page import Page, trimmed
from voicecontrol import LIST_ITEM

_RULE = re.compile(r"[ \t]*([-*_])(?:[ \t]*\1){2,}[ \t]*")
_DASHES = re.compile(r"[ \t|:]*-[ \t|:-]*")
_BAR = re.compile(r"(?<!\\)\|")


def blocks_from(page: Page, at: int, *, forward: bool = True) -> Iterator[Block]:
    """Yield blocks in one direction, starting with the one that contains `at`. Plain text is parsed as Markdown."""
    if page.structure:
        yield from page.structure.blocks_from(at, forward=forward)
        return
    while 0 <= at <= len(page.text):
        line = line_at(page, at)
        block = _parse_line(page.text, line)
        yield block if block.is_prose or not _is_code(page.text, line) else Block(line, line[0])
        at = line[1] + 1 if forward else line[0] - 1


def block_at(page: Page, at: int) -> Block:
    return next(blocks_from(page, at))


def line_at(page: Page, at: int) -> TextRange:
    end = page.text.find("\n", at)
    return page.text.rfind("\n", 0, at) + 1, end if end >= 0 else len(page.text)


def _parse_line(text: str, line: TextRange) -> Block:
    start, end = line
    if heading := heading_on(text, line):
        return Block((start, heading.end), heading.text_start, heading=heading.level)
    if (item := LIST_ITEM.match(text, start, end)) and not _RULE.fullmatch(text, start, end):
        return Block(line, item.end(), depth=1 + len(item["indent"].expandtabs(4)))
    if text.find("|", start, end) >= 0 and not _DASHES.fullmatch(text, start, end) and _is_row(text, line):
        return Block(line, start, row=line, cells=_cells(text, line))
    return Block(line, start)


def _is_row(text: str, line: TextRange) -> bool:
    return text.startswith("|", line[0]) or any(
        each.kind in (MarkupKind.ROW, MarkupKind.TABLE) and covers(each.extent, line)
        for each in markdown_syntax.markup_near(text, line)
    )


def _is_code(text: str, line: TextRange) -> bool:
    return any(covers(fence.extent, line) for fence in markdown_syntax.fences_near(text, line))


def _cells(text: str, row: TextRange) -> tuple[TextRange, ...]:
    """Return the ranges of a Markdown row's cells, without padding. An empty cell's is where its text would go."""
    start, end = trimmed(text, row)
    bars = [bar.start() for bar in _BAR.finditer(text, start, end)]
    edges = sorted({*bars, *([] if start in bars else [start - 1]), *([] if end - 1 in bars else [end])})
    padded = [(left + 1, right) for left, right in pairwise(edges)]
    return tuple(trimmed(text, (a, b)) if text[a:b].strip() else (min(a + 1, b),) * 2 for a, b in padded)
