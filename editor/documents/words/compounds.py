"""A dictionary's word may hold marks: "week-end", "z.B.", "usw.", or the "Ein-" of "Ein- und Ausgang"."""

from collections.abc import Iterator

import regex

from editor.documents.text.positions import TextRange

_MOST_NEIGHBOURS = 4
_PART, _JOINT = r"\w+(?:['’]\w+)*", "[-‐‑.:·]"
_BEFORE = regex.compile(rf"(?r)({_PART}{_JOINT}){{0,{_MOST_NEIGHBOURS}}}")
_AFTER = regex.compile(rf"({_JOINT}{_PART}){{0,{_MOST_NEIGHBOURS}}}")
_LAST_MARKS = ("-", ".", "'", "’")
_HYPHENS = str.maketrans("‐‑", "--")


def wider_forms(text: str, word: TextRange) -> Iterator[str]:
    """The word with each stretch of what is joined to it."""
    start, end = word
    before, after = _BEFORE.match(text, max(0, start - 200), start), _AFTER.match(text, end, end + 200)
    assert before and after
    for first in (start, *before.starts(1)):
        for last in (end, *after.ends(1)):
            for stop in (last, last + 1) if text.startswith(_LAST_MARKS, last) else (last,):
                if (first, stop) != word:
                    yield text[first:stop].translate(_HYPHENS)
