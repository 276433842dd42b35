"""Defines `Page`, a snapshot of the text that a phrase acts on, and `Change`, an edit to that text."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from typing import Protocol

from editor.documents.commonmark import markdown_syntax
from editor.documents.text.positions import TextRange
from editor.documents.text.rope import Rope
from editor.documents.text.structure import Block, Markup
from editor.languages import FALLBACK_LANGUAGE
from editor.translation.language_codes import without_region
from editor.translation.wording import tr
from voicecontrol import Layout

NEARBY = 200  # characters
_NEIGHBOURHOOD = 20_000  # characters in a block whose replacements are applied to the rope together


class Content(Protocol):
    """An opaque piece of rich text, with its formats and pictures. Only the surface that made it can read it."""


class Structure(Protocol):
    """Gives a rich document's markup and blocks. A query's cost depends on its range, not on the document's size."""

    def markup(self, span: TextRange) -> list[Markup]: ...
    def content(self, span: TextRange) -> Content: ...
    def blocks_from(self, at: int, *, forward: bool) -> Iterator[Block]: ...

    def paragraphs(self, span: TextRange, *, after: bool) -> Content:
        """Return the span as content that is inserted as whole paragraphs, before or `after` an existing one."""

    def wraps(self, span: TextRange) -> list[int]:
        """Return the positions at which word wrap starts a new line. Rich paragraphs have no other lines."""

    def paragraph_style(self, at: int) -> object:
        """Return a value that is equal for paragraphs of one kind, such as two items of a list."""


@dataclass(frozen=True)
class Replacement:
    start: int
    end: int
    text: str = ""
    content: Content | None = None
    """The new text with its formatting. If this is None, the text takes the formatting of the place where it goes."""

    @property
    def span(self) -> TextRange:
        return self.start, self.end

    @property
    def growth(self) -> int:
        return len(self.text) - (self.end - self.start)


@dataclass(frozen=True)
class Change:
    replacements: tuple[Replacement, ...]
    """The replacements to make, in reading order. They do not overlap."""
    selection: TextRange
    """The selection after the replacements have been made."""


class _Text:
    """A descriptor that keeps a page's text as a rope. Only reading it makes a string, which copies the document."""

    def __get__(self, page: "Page | None", _owner: type) -> str:
        if page is None:
            raise AttributeError("text")  # which tells `dataclass` that there is no default
        return str(page.rope)

    def __set__(self, page: "Page", text: str | Rope) -> None:
        vars(page)["_rope"] = text if isinstance(text, Rope) else Rope(text)


@dataclass(frozen=True)
class Page:
    """An immutable snapshot of a text, with its selection, visible range, layout and language."""

    text: _Text = _Text()
    selection: TextRange  # type: ignore[misc]  # mypy takes the descriptor for a default
    """The selected range, with its start first. With nothing selected, both ends are the cursor."""
    visible: TextRange  # type: ignore[misc]
    layout: Layout = Layout.PLAIN
    locale: str = FALLBACK_LANGUAGE
    """The code of the text's language, with any region: en_GB."""
    quote_marks: str = ""
    """The quotation marks that `quotes.curled` is to use. The string is empty where quotes stay straight."""
    structure: Structure | None = field(default=None, compare=False)
    fixed: int = 0
    """The position before which text cannot be changed, as in another program once the user has typed there."""
    has_start: bool = True
    has_end: bool = True
    """Whether the page reaches the start and the end of its text. Only part of another program's text is read."""

    def __getitem__(self, span: TextRange) -> str:
        return self.rope[span]

    @property
    def rope(self) -> Rope:
        """The text as a rope, which is cheap to change, to compare and to keep."""
        rope: Rope = vars(self)["_rope"]
        return rope

    @property
    def language(self) -> str:
        return without_region(self.locale)

    @property
    def has_selection(self) -> bool:
        return self.selection[0] < self.selection[1]

    @property
    def is_whole(self) -> bool:
        return self.has_start and self.has_end

    def is_cut_at(self, span: TextRange) -> bool:
        """Whether the span reaches an edge of the page beyond which there is text that was not read."""
        return span[0] < span[1] and (
            (not self.has_start and not self[0, span[0]].strip())
            or (not self.has_end and not self[span[1], len(self.rope)].strip())
        )

    def markup(self, span: TextRange) -> list[Markup]:
        """Return the markup that has a mark in the span or encloses it, and perhaps more that is near."""
        if self.layout is Layout.MARKDOWN:
            return markdown_syntax.markup_near(self.text, span)
        return self.structure.markup(span) if self.structure else []

    def content(self, span: TextRange) -> Content | None:
        """Return the span with its formatting and pictures, or None if it is empty or the page is not rich text."""
        return self.structure.content(span) if self.structure and span[0] < span[1] else None

    def shown(self, *spans: TextRange) -> str:
        """Return the text of the spans for the voice bar, with a placeholder for each picture."""
        texts = [self[span] for span in spans]
        return " ".join([text for text in texts if text.strip()] or texts).replace("\ufffc", tr("[picture]"))

    def changing(self, *replacements: Replacement) -> Change:
        """Return a `Change` that makes the replacements and keeps the selection on the same text."""
        start, end = (moved(at, replacements) for at in self.selection)
        return Change(replacements, (start, end))

    def after(self, change: Change) -> "Page":
        """Return the page as it will be after the change, without any rich-text `structure`."""
        rope = self.rope
        for group in reversed(_grouped_by_proximity(change.replacements)):
            gaps = [self[one.end, following.start] for one, following in pairwise(group)]
            text = "".join(each.text + gap for each, gap in zip(group, [*gaps, ""], strict=True))
            rope = rope.replaced((group[0].start, group[-1].end), text)
        return replace(self, text=rope, selection=change.selection, structure=None)

    def undoing(self, replacements: tuple[Replacement, ...]) -> tuple[Replacement, ...]:
        """Return the replacements that undo these ones and restore formatting. Call it before they are made."""
        undoings, shift = [], 0
        for each in replacements:
            start = each.start + shift
            undoings.append(Replacement(start, start + len(each.text), self[each.span], self.content(each.span)))
            shift += each.growth
        return tuple(undoings)


def _grouped_by_proximity(replacements: tuple[Replacement, ...]) -> list[list[Replacement]]:
    """Group nearby replacements, so that the rope is not rebuilt for each of thousands."""
    return [list(group) for _, group in groupby(replacements, lambda each: each.start // _NEIGHBOURHOOD)]


def moved(position: int, replacements: tuple[Replacement, ...]) -> int:
    """Map a position through the replacements. It stays before text that is inserted exactly at it."""
    shift = 0
    for each in replacements:
        if position <= each.start:
            break
        if position < each.end:
            return shift + each.start + min(position - each.start, len(each.text))
        shift += each.growth
    return position + shift


def difference(old: str, new: str) -> Replacement:
    """Return the smallest single replacement that turns `old` into `new`."""
    head = _common_prefix_length(old, new)
    tail = _common_prefix_length(old[head:][::-1], new[head:][::-1])
    end, text = len(old) - tail, new[head : len(new) - tail]
    back = 0 if text else _shift_to_boundary(old, (head, end))
    return Replacement(head - back, end - back, text)


def rope_difference(old: Rope, new: Rope) -> Replacement:
    """Return the smallest single replacement that turns one rope into another, reading only near where they differ."""
    head, tail = old.shared_ends(new)
    # In text that repeats, `difference` looks as far ahead as the edit is long.
    head, tail = max(0, head - NEARBY), max(0, tail - abs(len(new) - len(old)) - NEARBY)
    edit = difference(old[head, len(old) - tail], new[head, len(new) - tail])
    return Replacement(head + edit.start, head + edit.end, edit.text)


def _shift_to_boundary(text: str, removed: TextRange) -> int:
    """Return how many characters to shift a removal back, so that it starts at a line or a word.

    "milk mint" becomes "mint" by losing "milk ", although losing "lk mi" gives the same text.
    """
    start, end = removed
    for boundary in "\n ":
        back = start - (text.rfind(boundary, max(0, start - NEARBY), start) + 1)
        if text[start : start + 1] == boundary and text[end : end + 1] in (boundary, "\n", ""):
            return 0  # the removal is whole words or lines already, with the separator before them
        if back <= end - start and text[start - back : start] == text[end - back : end]:
            return back
    return 0


def _common_prefix_length(first: str, second: str) -> int:
    """Return the length of two strings' common prefix. Bisection compares megabytes in milliseconds."""
    low, high = 0, min(len(first), len(second))
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if first[low:middle] == second[low:middle] else (low, middle - 1)
    return low


def trimmed(text: str, span: TextRange) -> TextRange:
    """Return the span without the white space at its ends. A span of only white space is returned as it is."""
    part = text[span[0] : span[1]]
    start = span[0] + len(part) - len(part.lstrip())
    return (start, start + len(part.strip())) if part.strip() else span
