"""A text as a phrase finds it, and a change to it."""

from dataclasses import dataclass, replace

from editor.language_codes import without_region
from editor.voice.language.layout import Layout

NEARBY = 200  # characters
Span = tuple[int, int]


@dataclass(frozen=True)
class Replacement:
    start: int
    end: int
    text: str = ""
    source: Span | None = None
    """Where the text is taken from, if it is to keep its formatting."""

    @property
    def growth(self) -> int:
        return len(self.text) - (self.end - self.start)


@dataclass(frozen=True)
class Change:
    replacements: tuple[Replacement, ...]
    """In reading order, and apart from each other."""
    selection: Span
    """Afterwards."""


@dataclass(frozen=True)
class Page:
    text: str
    selection: Span
    """In reading order. With nothing selected, both ends are the cursor."""
    visible: Span
    layout: Layout = Layout.PLAIN
    locale: str = "en"
    """The code of the text's language, with any region: en_GB."""
    wraps: tuple[int, ...] = ()
    """Where lines begin within the paragraphs of rich text, which has no other lines."""
    quote_marks: str = ""
    """For `quotes.curled`; empty where quotes stay straight."""

    def __getitem__(self, span: Span) -> str:
        return self.text[span[0] : span[1]]

    @property
    def language(self) -> str:
        return without_region(self.locale)

    @property
    def has_selection(self) -> bool:
        return self.selection[0] < self.selection[1]

    def changing(self, *replacements: Replacement) -> Change:
        """The change that makes these replacements and leaves the cursor where it is."""
        start, end = (moved(at, replacements) for at in self.selection)
        return Change(replacements, (start, end))

    def after(self, change: Change) -> "Page":
        parts, at = [], 0
        for each in change.replacements:
            parts += [self.text[at : each.start], each.text]
            at = each.end
        return replace(self, text="".join([*parts, self.text[at:]]), selection=change.selection)


def moved(position: int, replacements: tuple[Replacement, ...]) -> int:
    """Where a position is afterwards. It stays before text that is inserted at it."""
    shift = 0
    for each in replacements:
        if position <= each.start:
            break
        if position < each.end:
            return shift + each.start + min(position - each.start, len(each.text))
        shift += each.growth
    return position + shift


def difference(old: str, new: str) -> Replacement:
    """The one replacement that turns a text into another."""
    head = _shared(old, new)
    tail = _shared(old[head:][::-1], new[head:][::-1])
    return Replacement(head, len(old) - tail, new[head : len(new) - tail])


def _shared(first: str, second: str) -> int:
    """The length of their common start. Halving compares megabytes in milliseconds."""
    low, high = 0, min(len(first), len(second))
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if first[low:middle] == second[low:middle] else (low, middle - 1)
    return low


def trimmed(text: str, span: Span) -> Span:
    """Without the white space at its ends, unless that is all of it."""
    part = text[span[0] : span[1]]
    start = span[0] + len(part) - len(part.lstrip())
    return (start, start + len(part.strip())) if part.strip() else span
