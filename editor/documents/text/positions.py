"""Converts between Qt's positions, in UTF-16 units, and Python's indexes, in characters. An emoji makes them differ."""

from collections.abc import Iterable, Iterator, Sequence

TextRange = tuple[int, int]
"""The position of the first character of some text, and the position just after its last."""


def qt_length(text: str) -> int:
    return len(text) if text.isascii() else len(text.encode("utf-16-le", "surrogatepass")) // 2


def python_index(text: str, position: int) -> int:
    if text.isascii():
        return position
    return len(
        text[:position].encode("utf-16-le", "surrogatepass")[: 2 * position].decode("utf-16-le", "surrogatepass")
    )


def qt_spans(text: str, spans: Iterable[TextRange]) -> Iterator[TextRange]:
    """Convert spans from Python indexes to Qt positions in one pass. They must be in order and must not overlap."""
    index = position = 0
    for start, end in spans:
        first = position + qt_length(text[index:start])
        index, position = end, first + qt_length(text[start:end])
        yield first, position


def merged(text: str, edits: Sequence[tuple[TextRange, str]]) -> tuple[TextRange, str]:
    """Merge ordered replacements, at Qt positions, into one replacement that covers them all."""
    units = text.encode("utf-16-le", "surrogatepass")
    first = at = edits[0][0][0]
    parts = []
    for (start, end), replacement in edits:
        parts += [units[2 * at : 2 * start].decode("utf-16-le", "surrogatepass"), replacement]
        at = end
    return (first, at), "".join(parts)
