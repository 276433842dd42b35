"""Compares two texts line by line, for showing them side by side."""

from itertools import zip_longest
from typing import NamedTuple

from rapidfuzz.distance import Indel, Levenshtein

from editor.documents.text.positions import TextRange

_CONTEXT_LINES = 3


class Row(NamedTuple):
    """One row of a comparison: the index of a line in each text, or None where that text has none."""

    left: int | None
    right: int | None
    """Both `left` and `right` are None in a row that stands for omitted unchanged lines."""
    differs: bool


def line_up(left: list[str], right: list[str]) -> list[Row]:
    rows: list[Row] = []
    for block in Levenshtein.opcodes(left, right, score_hint=32):
        pairs = zip_longest(range(block.src_start, block.src_end), range(block.dest_start, block.dest_end))
        found = [Row(a, b, block.tag != "equal") for a, b in pairs]
        if block.tag == "equal" and len(found) > 6 * _CONTEXT_LINES:
            found[_CONTEXT_LINES:-_CONTEXT_LINES] = [Row(None, None, differs=False)]
        rows += found
    return rows


def difference_starts(rows: list[Row]) -> list[int]:
    """The first row of each run of rows that differ."""
    return [n for n, row in enumerate(rows) if row.differs and not (n and rows[n - 1].differs)]


def changed_spans(line: str, other: str) -> list[TextRange]:
    """Return the spans of `line` that `other` lacks. There are none if the lines are very long or dissimilar."""
    if max(len(line), len(other)) > 2000 or Indel.normalized_similarity(line, other) < 0.5:
        return []
    return [(block.src_start, block.src_end) for block in Indel.opcodes(line, other) if block.tag == "delete"]
