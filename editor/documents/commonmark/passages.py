"""Markdown source cut into short passages that each render alone, so that a preview redraws only what changed."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from editor.documents.commonmark.front_matter import FRONT_MATTER

_HEAVIEST = 1500  # in characters of prose; a cell, a line or an equation costs as much as many
_LONGEST_PARAGRAPH = 4 * _HEAVIEST
_DEFINITION = re.compile(r"\n {0,3}(\[[^\]\n]+\]):[ \t]*\S.*")
_ITEM = r"(?:[-*+]|\d{1,9}[.)])[ \t]"
_BLOCK = re.compile(
    rf"""
      (?P<code> [ ]{{0,3}} (?P<fence>`{{3,}}(?!.*`)|~{{3,}}) .*\n (?:.*\n)*? (?:[ ]{{0,3}}(?P=fence)[`~]*[ \t]*\n|\Z) )
    | (?P<whole> \$\$[^$]+\$\$.*\n | <!--(?s:.*?)(?:-->.*\n|\Z) | <(?P<tag>pre|table)\b(?s:.*?)(?:</(?P=tag)>.*\n|\Z) )
    | (?P<table> .*\|.*\n (?=.*\|)[ |:]*-[-|: ]*\n (?:.*\|.*\n)*+ )
    | (?P<list> {_ITEM}.*\n (?: \n*+(?:[ \t]|{_ITEM}).*\n | (?!```|~~~|\#).+\n )*+ )
    | .+\n (?: \n*+[ \t].*\n | (?!```|~~~|(?:[-*+]|1[.)])[ ]\S|.*\n\|[ :]*-).+\n )*+
    """,
    re.VERBOSE,
)


class Passage(NamedTuple):
    source: str
    continues: bool = False
    """Whether it continues a split table, list or other block. A table repeats its header, which is not to be shown."""


def _weight(text: str) -> int:
    """Estimate the cost of rendering some Markdown, in characters of prose."""
    return len(text) + 40 * (text.count("|") + text.count("\n")) + 100 * text.count("$")


def _groups(parts: list[str], weight: int) -> Iterator[tuple[int, str]]:
    """Join parts into groups, and yield each with the index of its first part.

    The size of a group is a power of two, so that it seldom changes, as a change redraws them all.
    """
    size = 1 << max(1, len(parts) * _HEAVIEST // weight).bit_length() - 1
    for start in range(0, len(parts), size):
        yield start, "".join(parts[start : start + size])


def _cut(kind: str | None, block: str, weight: int) -> Iterator[Passage]:
    if kind == "list":
        number = re.match(r"\d+", block)
        for start, items in _groups(re.split(rf"(?m)^(?={_ITEM})", block)[1:], weight):
            yield Passage(re.sub(r"^\d+", str(int(number[0]) + start), items) if number else items, start > 0)
        return
    lines = block.splitlines(keepends=True)
    repeated = {"table": 2, "code": 1}.get(kind or "", 0)
    head = "".join(lines[:repeated])
    for start, rest in _groups(lines[repeated:] or [""], weight):
        yield Passage(head + rest, start > 0)


def passages(source: str) -> list[Passage]:
    source = (source[front.end() :] if (front := FRONT_MATTER.match(source)) else source) + "\n"
    found: list[Passage] = []
    for match in _BLOCK.finditer(source):
        block, kind = match[0], match.lastgroup
        if kind == "whole" or (weight := _weight(block)) <= (_HEAVIEST if kind else _LONGEST_PARAGRAPH):
            found.append(Passage(block))
        else:
            found += _cut(kind, block, weight)
    if links := {line[1].lower(): line[0] for line in reversed(list(_DEFINITION.finditer("\n" + source)))}:
        return [_with_links(passage, links) for passage in found]
    return found


def _with_links(passage: Passage, links: dict[str, str]) -> Passage:
    """Append the link reference definitions that a passage uses, as they may be anywhere in the document."""
    if "[" not in passage.source or passage.source.lstrip().startswith(("```", "~~~")):
        return passage
    labels = re.findall(r"\[[^][]+\]", passage.source.lower())
    return passage._replace(source=passage.source + "".join(links.get(label, "") for label in labels))
