"""The focused field of another program: reading it near its cursor, selecting in it and changing it."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from jeepney import Message

from editor.desktop.accessibility.atspi.bus import SCREEN, Bus, Kind, Node, Query, State, rectangle_in
from editor.desktop.accessibility.atspi.text import Position, Reader
from editor.desktop.accessibility.protocols import (
    GLANCE_SECONDS,
    REACH,
    WORK_SECONDS,
    AccessError,
    FieldKind,
    Rectangle,
    TextChangedError,
    utf16_length,
)
from editor.documents.text.positions import TextRange

_PARAGRAPHS = (Kind.PARAGRAPH, Kind.HEADING)
_CONTEXT = 100


@dataclass(frozen=True)
class AtspiField:
    bus: Bus = field(compare=False)
    focus: Node = field(compare=False)
    whole: Node
    """The object that holds all the field's text: `focus` or, in Writer, the document of the focused paragraph."""
    kind: FieldKind
    is_editable: bool

    def read(self, reach: int = REACH) -> "AtspiExcerpt":
        with self.bus.within(WORK_SECONDS) as query:
            return AtspiExcerpt(self, query, reach)


def field_at(bus: Bus, query: Query, focus: Node) -> AtspiField | None:
    role, states = query(focus.call("Accessible.GetRole")), query.states(focus)
    is_editable = State.EDITABLE in states and State.READ_ONLY not in states
    if role == Kind.PASSWORD_TEXT:
        return AtspiField(bus, focus, focus, FieldKind.PASSWORD, is_editable)
    if role == Kind.TERMINAL:
        return AtspiField(bus, focus, focus, FieldKind.TERMINAL, is_editable=True)
    if not ((is_editable or role in (Kind.TEXT, Kind.ENTRY, *_PARAGRAPHS)) and query.offers(focus, "Text")):
        return None
    is_paragraph = role in _PARAGRAPHS and "display" not in query(focus.call("Accessible.GetAttributes"))
    is_plain = role in (Kind.TEXT, Kind.ENTRY, Kind.COMBO_BOX, Kind.SPIN_BUTTON, Kind.TABLE_CELL)
    kind = FieldKind.ONE_LINE if is_plain and State.MULTI_LINE not in states else FieldKind.MANY_LINES
    return AtspiField(bus, focus, query.parent(focus) if is_paragraph else focus, kind, is_editable)


class AtspiExcerpt:
    def __init__(self, source: AtspiField, query: Query, reach: int) -> None:
        self._field = source
        reader = self._reader(query, reach)
        self._ends = start, end = reader.selection()
        before, selected, after = reader.before(start), reader.between(start, end), reader.after(end)
        self.starts_field, self.ends_field = len(before) <= reach, len(after) <= reach
        before = before if self.starts_field else before[1:]
        self._characters = before + selected + after[:reach]
        self.text = "".join(character.text for character in self._characters)
        self.selection = len(before), len(before) + len(selected)

    def select(self, start: int, end: int) -> None:
        with self._field.bus.within(WORK_SECONDS) as query:
            self._check_text(query, start, end)
            if (start, end) == self.selection and self._reader(query, 0).selection() == self._ends:
                return
            if not (found := self._in_one_object(start, end)):
                raise AccessError("The program cannot select across paragraphs.")
            try:
                self._select(query, *found)
            except AccessError:
                self._restore_selection()
                raise

    def replace(self, start: int, end: int, text: str) -> bool:
        """Replace a span through the EditableText interface. False, with nothing changed, if it has to be typed.

        The new text goes in first: it then takes on the style of the old, and a refusal loses nothing.
        """
        with self._field.bus.within(WORK_SECONDS) as query:
            self._check_text(query, start, end)
            if not (self._field.is_editable and (found := self._in_one_object(start, end))):
                return False
            node, low, high = found
            toolkit = self._toolkit(query)
            is_web = self._is_web(query)  # a page's scripts expect keys
            if is_web or not query.offers(node, "EditableText") or ("\n" in text and node != self._field.whole):
                return False
            if toolkit == "Qt" and self._field.kind == FieldKind.ONE_LINE:  # if full, it would drop its own last words
                return False
            length = query(node.get("Text.CharacterCount"))
            if text:
                size = utf16_length(text) if toolkit == "Qt" else len(text.encode())
                query(node.call("EditableText.InsertText", "isi", high, text, size))
            added = query(node.get("Text.CharacterCount")) - length
            if text and query(node.call("Text.GetText", "ii", high, high + added)) != text:  # it is full, or filters
                _delete(query, node, high, high + added)
                return False
            _delete(query, node, low, high)
            if query(node.get("Text.CharacterCount")) != length + added - (high - low):
                raise AccessError("The program did not delete the text.")
            self._select(query, node, low + added, low + added)
            return True

    def places(self, spans: Sequence[TextRange]) -> list[Rectangle | None]:
        """The screen rectangle of each span. One that goes over a line's end gets that of its first character."""
        if not (self.text and spans):
            return [None] * len(spans)
        indices = [min(index, len(self.text) - 1) for start, end in spans for index in (start, max(start, end - 1))]
        asked = [self._field.whole.call("Component.GetExtents", "u", SCREEN), *map(self._extents, indices)]
        with self._field.bus.within(WORK_SECONDS) as query:
            if self._is_web(query):
                query.await_places(asked[:2])
            view, *boxes = map(rectangle_in, query.each(asked))
            if not view or self._overlays_paragraphs(query):
                return [None] * len(spans)
            shift = self._pane_offset(query)
        places = (_place(first, last, view) for first, last in zip(boxes[::2], boxes[1::2], strict=True))
        return [place and place.moved(*shift) for place in places]

    def _pane_offset(self, query: Query) -> tuple[int, int]:
        node = self._field.whole
        while node != self._field.focus and node != node.application:
            if query(node.call("Accessible.GetRole")) == Kind.ROOT_PANE:
                return query.pane_offset(node)
            node = query.parent(node)
        return 0, 0

    def _extents(self, index: int) -> Message:
        node, offset = self._characters[index].before
        return node.call("Text.GetCharacterExtents", "iu", offset, SCREEN)

    def _overlays_paragraphs(self, query: Query) -> bool:
        """Whether the field reports every paragraph at the place of the first, as Qt's plain text field does."""
        if not (gap := re.search(r"[^\n]\n+[^\n]", self.text)) or self._toolkit(query) != "Qt":
            return False
        above, below = map(rectangle_in, query.each(map(self._extents, (gap.start(), gap.end() - 1))))
        return not (above and below and above.y < below.y)

    def _toolkit(self, query: Query) -> str:
        return query(self._field.focus.application.get("Application.ToolkitName"))

    def _reader(self, query: Query, reach: int) -> Reader:
        """A new `Reader`. The role is checked each time, as a web page may turn any field into a password field."""
        if query(self._field.focus.call("Accessible.GetRole")) == Kind.PASSWORD_TEXT:
            raise AccessError("A password is never read.")
        return Reader(query, self._field.focus, reach)

    def _is_web(self, query: Query) -> bool:
        return "display" in query(self._field.focus.call("Accessible.GetAttributes"))

    def _check_text(self, query: Query, start: int, end: int) -> None:
        """Raise TextChangedError unless the span and the text around it are still as they were read."""
        low, high = max(start - _CONTEXT, 0), min(end + _CONTEXT, len(self.text))
        following = self._reader(query, high - low).after(self._positions(low)[0])
        now = "".join(character.text for character in following)
        if (now if high == len(self.text) and self.ends_field else now[: high - low]) != self.text[low:high]:
            raise TextChangedError("The text has changed since it was read.")

    def _in_one_object(self, start: int, end: int) -> tuple[Node, int, int] | None:
        """A span of the excerpt as a node and two offsets in it. None if no one node holds both ends."""
        if not 0 <= start <= end <= len(self.text):
            raise ValueError(f"{start} to {end} is not within the excerpt")
        pairs = ((low, high) for low in self._positions(start) for high in self._positions(end)[::-1])
        return next(((low.node, low.offset, high.offset) for low, high in pairs if low.node == high.node), None)

    def _positions(self, index: int) -> list[Position]:
        """The program's positions for an index of the excerpt. Where two objects meet, there is one in each."""
        following, preceding = self._characters[index : index + 1], self._characters[max(index - 1, 0) : index]
        return [each.before for each in following] + [each.after for each in preceding] or [self._ends[0]]

    def _restore_selection(self) -> None:
        """Put back the selection that was read, or the next thing typed would replace words that nobody chose."""
        start, end = self._ends
        with self._field.bus.within(GLANCE_SECONDS) as query, suppress(AccessError):
            self._select(query, end.node, start.offset if start.node == end.node else end.offset, end.offset)

    def _select(self, query: Query, node: Node, low: int, high: int) -> None:
        def reported() -> tuple[int, int]:
            return tuple(sorted(query(node.call("Text.GetSelection", "i", 0))))

        def has_selection() -> bool:
            return query(node.call("Text.GetNSelections")) > 0

        def has_cursor() -> bool:
            return query(node.get("Text.CaretOffset")) == high

        is_web = self._is_web(query)
        if not is_web:  # Writer would keep the selection's other end, even in another paragraph
            query.each(each.call("Text.RemoveSelection", "i", 0) for each in {node, self._ends[0].node})
        query(node.call("Text.SetCaretOffset", "i", high))
        query.until(lambda: has_cursor() and not has_selection())
        if low < high:
            if not query.each([node.call("Text.SetSelection", "iii", 0, low, high)])[0]:
                query(node.call("Text.AddSelection", "ii", low, high))
            # Chromium selects rightly after an emoji, but misreports it.
            query.until(lambda: has_selection() and (reported() == (low, high) or (is_web and has_cursor())))


def _delete(query: Query, node: Node, low: int, high: int) -> None:
    if low < high:
        query(node.call("EditableText.DeleteText", "ii", low, high))


def _place(first: Rectangle | None, last: Rectangle | None, view: Rectangle) -> Rectangle | None:
    """The rectangle of a span, from those of its first and last characters. None if it starts out of view."""
    if not (first and view.holds(*first.centre)):
        return None
    if not last or last.y != first.y:
        return first
    left, right = min(first.x, last.x), max(first.x + first.width, last.x + last.width)
    return Rectangle(left, first.y, right - left, first.height)
