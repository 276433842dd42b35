"""Qt counts UTF-16 units and Python counts characters. They differ after an emoji."""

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
    """Convert spans that come in order and do not overlap, in one pass over the text."""
    index = position = 0
    for start, end in spans:
        first = position + qt_length(text[index:start])
        index, position = end, first + qt_length(text[start:end])
        yield first, position


def merged(text: str, edits: Sequence[tuple[TextRange, str]]) -> tuple[TextRange, str]:
    """Replacements at Qt positions, in order, as one."""
    units = text.encode("utf-16-le", "surrogatepass")
    first = at = edits[0][0][0]
    parts = []
    for (start, end), replacement in edits:
        parts += [units[2 * at : 2 * start].decode("utf-16-le", "surrogatepass"), replacement]
        at = end
    return (first, at), "".join(parts)
