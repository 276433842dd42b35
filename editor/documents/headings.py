"""Recognises headings, in Markdown and plain text alike. No Qt."""

import re
from typing import NamedTuple

from editor.documents.commonmark.markdown_syntax import markup_near
from editor.documents.text.positions import TextRange
from editor.documents.text.structure import MarkupKind

_HASHES = re.compile(r" {0,3}(#{1,6})(?:[ \t]+|$)")
_UNDERLINE = re.compile(r"\n {0,3}(?:(={3,})|-{3,})[ \t]*(?=\n|\Z)")
_ITEM_OR_ROW = re.compile(r"[ \t]*(?:[-*+]|\d{1,9}[.)])[ \t]|\|")
_CLOSING_HASHES = re.compile(r" #+$")


class Heading(NamedTuple):
    level: int
    text_start: int
    end: int
    """Where the heading ends, including its underline if it has one."""


def heading_on(text: str, line: TextRange) -> Heading | None:
    """Return the `#` or underlined heading on a line, or None.

    This does not check whether the line is in a code block.
    """
    start, end = line
    if hashes := _HASHES.match(text, start, end):
        return Heading(len(hashes[1]), hashes.end(), end)
    if (underline := _UNDERLINE.match(text, end)) and start < end and not text[max(0, start - 2) : start].strip():
        return (
            None if _ITEM_OR_ROW.match(text, start, end) else Heading(1 if underline[1] else 2, start, underline.end())
        )
    return None


def title_of(line: str, text_start: int) -> str:
    """Return a heading's title, without the markup of emphasis, code and links."""
    pairs = (each for each in markup_near(line, (0, len(line))) if each.kind in (MarkupKind.STYLE, MarkupKind.CODE))
    for start, end in sorted((mark for pair in pairs for mark in pair.marks), reverse=True):
        line = line[:start] + line[end:]
    return _CLOSING_HASHES.sub("", " ".join(line[text_start:].split()))
