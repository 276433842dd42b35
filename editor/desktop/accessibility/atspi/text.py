"""Reads the text around a cursor as one run of characters, however the program divides and counts it.

A plain field is one object. Writer has one for each paragraph, and says which flows to which. A browser's rich field is
a tree, in which U+FFFC stands for each child.
"""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from editor.desktop.accessibility.atspi.bus import Node, Query, Relation, nodes_in
from editor.desktop.accessibility.protocols import LONGEST_SELECTION, AccessError, utf16_length

_EMBEDDED, _PADDING = "\ufffc", "\ufeff"


class Position(NamedTuple):
    node: Node
    offset: int
    """The offset in the node's text, in code points or UTF-16 units, whichever the program counts."""


class Character(NamedTuple):
    text: str
    before: Position
    after: Position


class _Edge(NamedTuple):
    """Where a paragraph starts or ends."""

    position: Position
    is_inside: bool


def characters_in(text: str, start: Position, end: int) -> list[Character]:
    """Split a node's text into characters, each with its positions in the program's own units.

    GTK and Chromium count code points, and Qt and LibreOffice UTF-16 units: the text's length shows which. Firefox
    makes the two agree, by padding each character that takes two units.
    """
    node, offset = start
    in_utf16 = len(text) != end - offset
    if in_utf16 and utf16_length(text) != end - offset:
        raise AccessError("The program's text does not agree with its offsets.")
    characters: list[Character] = []
    for character in text:
        before, offset = offset, offset + (utf16_length(character) if in_utf16 else 1)
        if character == _PADDING and characters and utf16_length(characters[-1].text) == 2:
            characters[-1] = characters[-1]._replace(after=Position(node, offset))
        else:
            characters.append(Character(character, Position(node, before), Position(node, offset)))
    return characters


class Reader:
    """Reads the selection of a focused field, and the characters on each side, across the objects that hold them."""

    def __init__(self, query: Query, focus: Node, reach: int) -> None:
        self._query, self._focus, self._reach = query, focus, reach
        self._known: dict[Node, dict[str, str]] = {}

    def selection(self) -> tuple[Position, Position]:
        if not self._selected_in(self._focus):
            return (cursor := self._cursor_in(self._focus)), cursor
        return self._selection_end(self._focus, 0), self._selection_end(self._focus, 1)

    def before(self, position: Position) -> list[Character]:
        """The characters before a position: up to one more than the reach, which shows whether the field goes on."""
        return list(islice(self._characters(position, forward=False), self._reach + 1))[::-1]

    def after(self, position: Position) -> list[Character]:
        return list(islice(self._characters(position, forward=True), self._reach + 1))

    def between(self, start: Position, end: Position) -> list[Character]:
        characters: list[Character] = []
        if start == end:
            return characters
        for character in islice(self._characters(start, forward=True), LONGEST_SELECTION):
            if character.before == end:
                return characters
            characters.append(character)
            if character.after == end:
                return characters
        raise AccessError("The selection cannot be read whole.")

    def _selected_in(self, node: Node) -> tuple[int, int] | None:
        if not self._query(node.call("Text.GetNSelections")):
            return None
        start, end = sorted(self._query(node.call("Text.GetSelection", "i", 0)))
        if self._query(node.application.get("Application.ToolkitName")) == "Chromium":
            return self._as_meant_by_chromium(node, start, end)
        return (start, end) if 0 <= start < end else None

    def _as_meant_by_chromium(self, node: Node, start: int, end: int) -> tuple[int, int] | None:
        """Correct the selection that Chromium reports. None if it is empty; raises AccessError if it is ambiguous.

        Chromium converts a selection's offsets from UTF-16 twice, so each emoji before it makes them one too small. Its
        cursor is right, and shows whether they are. A selection that ends just after an emoji comes as (0, 0).
        """
        cursor = self._query(node.get("Text.CaretOffset"))
        if start == end == 0 and cursor > 0:
            raise AccessError("The program does not say what is selected.")
        text = self._query(node.call("Text.GetText", "ii", 0, end))
        meant = utf16_length(text[:start]), utf16_length(text[:end])
        if meant == (start, end) or cursor == end != meant[0]:
            return (start, end) if start < end else None
        if cursor in set(meant) - {start, end}:
            return meant
        raise AccessError("The program does not say what is selected.")

    def _selection_end(self, node: Node, side: int) -> Position:
        """The position of the selection's start (`side` 0) or end (`side` 1).

        A selection in Writer may go on through other paragraphs, and one in a browser may end within a child.
        """
        relation = Relation.FLOWS_TO if side else Relation.FLOWS_FROM
        position = Position(node, (self._selected_in(node) or (0, 0))[side])
        while position.offset == (self._length(position.node) if side else 0):
            neighbour = self._neighbour(position.node, relation)
            while neighbour and not self._length(neighbour):
                neighbour = self._neighbour(neighbour, relation)
            if not (neighbour and (selected := self._selected_in(neighbour))):
                break
            position = Position(neighbour, selected[side])
        child = self._child_at(Position(position.node, position.offset - side))
        return self._selection_end(child, side) if child and self._selected_in(child) else position

    def _cursor_in(self, node: Node) -> Position:
        if (offset := self._query(node.get("Text.CaretOffset"))) < 0:
            raise AccessError("The field has no cursor.")
        following, preceding = (self._child_at(Position(node, place)) for place in (offset, offset - 1))
        for child in filter(None, (following, preceding)):
            if self._query(child.get("Text.CaretOffset")) >= 0:
                return self._cursor_in(child)
        position = Position(node, offset)
        while (block := self._child_at(position)) and self._is_block(block):  # just before a paragraph is in it
            position = Position(block, 0)
        return position

    def _characters(self, start: Position, forward: bool) -> Iterator[Character]:
        """Yield the field's characters from `start`, in one direction.

        Edges of paragraphs that meet make one line feed. Those at the ends of the field make none.
        """
        last, edges = start, list[_Edge]()
        for item in self._outwards(start, forward):
            if isinstance(item, _Edge):
                if not (item.is_inside and any(edge.is_inside for edge in edges[-1:])):
                    edges.append(item)
                    continue
                position = item.position  # the far edge of a paragraph with nothing in it
            else:
                position = item.before if forward else item.after
            if edges:
                yield Character("\n", *((last, position) if forward else (position, last)))
            last, edges = position, []
            if isinstance(item, Character):
                last = item.after if forward else item.before
                yield item
            else:
                edges.append(item._replace(is_inside=False))

    def _outwards(self, start: Position, forward: bool) -> Iterator[Character | _Edge]:
        """Yield characters and paragraph edges from `start`: in its object, its parents, then their neighbours."""
        node = start.node
        yield from self._within(start, forward)
        while node != self._focus and self._query.offers(node, "Hyperlink") and self._is_in_field(node):
            if self._is_block(node):
                yield _Edge(start, is_inside=False)
            offset = self._query(node.get("Hyperlink.EndIndex" if forward else "Hyperlink.StartIndex"))
            yield from self._within(Position(node := self._query.parent(node), offset), forward)
        while neighbour := self._neighbour(node, Relation.FLOWS_TO if forward else Relation.FLOWS_FROM):
            yield from self._whole(node := neighbour, forward, is_block=True)

    def _whole(self, node: Node, forward: bool, is_block: bool) -> Iterator[Character | _Edge]:
        start = Position(node, 0 if forward else self._length(node))
        if is_block:
            yield _Edge(start, is_inside=True)
        is_empty = True
        for item in self._within(start, forward):
            is_empty = False
            yield item
        if is_block:
            yield _Edge(Position(node, 0), is_inside=is_empty)

    def _within(self, start: Position, forward: bool) -> Iterator[Character | _Edge]:
        node, offset = start
        length = self._length(node)
        offset = min(offset, length)
        while offset != (length if forward else 0):
            limit = min(offset + self._reach + 4, length) if forward else max(offset - self._reach - 4, 0)
            characters = self._piece(Position(node, offset), limit, is_cut=0 < limit < length)
            for character in characters:
                if character.text == _EMBEDDED and (child := self._child_at(character.before)):
                    yield from self._whole(child, forward, self._is_block(child))
                elif not (character.text == "\n" and character.after.offset == length and self._is_in_field(node)):
                    yield character  # but not the <br> with which a browser holds a paragraph open
            offset = (characters[-1].after if forward else characters[-1].before).offset

    def _piece(self, start: Position, limit: int, is_cut: bool) -> list[Character]:
        """Fetch one object's characters from `start` towards `limit`, nearest first.

        If the limit `is_cut` within the text, it may halve a surrogate pair, and that half comes as anything or as
        nothing. So the farthest character is dropped.
        """
        node, (low, high) = start.node, sorted((start.offset, limit))
        step = 1 if limit > start.offset else -1
        try:
            text = self._query(node.call("Text.GetText", "ii", low, high))
            characters = characters_in(text, Position(node, low), high)[::step]
        except AccessError:
            if not is_cut:
                raise
            return self._piece(start, limit - step, is_cut=False)
        return characters[:-1] if is_cut else characters

    def _length(self, node: Node) -> int:
        return self._query(node.get("Text.CharacterCount"))

    def _neighbour(self, node: Node, relation: Relation) -> Node | None:
        return None if self._display(node) else self._query.related(node, relation)

    def _child_at(self, position: Position) -> Node | None:
        """The child that is embedded at a position of a web page, if it is text of the same field."""
        node, offset = position
        if offset < 0 or not self._display(node):
            return None

        def link(index: int) -> Node:
            return Node(*self._query(node.call("Hypertext.GetLink", "i", index)))

        def start_of(index: int) -> int:
            return self._query(link(index).get("Hyperlink.StartIndex"))

        # Chromium's GetLinkIndex counts in other units than its text does.
        count = self._query.each([node.call("Hypertext.GetNLinks")])[0] or 0
        is_in_place = offset < count and start_of(offset) == offset  # as in a field of nothing but paragraphs
        index = offset if is_in_place else bisect_left(range(count), offset, key=start_of)
        if not is_in_place and (index == count or start_of(index) != offset):
            return None
        for child in nodes_in([self._query(link(index).call("Hyperlink.GetObject", "i", 0))]):
            if self._attributes(child).get("tag") not in ("input", "img") and self._query.offers(child, "Text"):
                return child
        return None

    def _is_in_field(self, node: Node) -> bool:
        return node != self._focus and bool(self._display(node))

    def _is_block(self, node: Node) -> bool:
        return not self._display(node).startswith("inline")

    def _display(self, node: Node) -> str:
        """A node's CSS `display` property. Empty unless the node is part of a web page."""
        return self._attributes(node).get("display", "")

    def _attributes(self, node: Node) -> dict[str, str]:
        if node not in self._known:
            self._known[node] = self._query.each([node.call("Accessible.GetAttributes")])[0] or {}
        return self._known[node]
