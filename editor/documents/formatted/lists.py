"""Bulleted, numbered and nested lists in formatted text."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from PyQt6.QtGui import QTextBlock, QTextCursor, QTextList, QTextListFormat

from editor.documents.text import units
from editor.support.qt import present

DEEPEST_LIST = 9
# Qt visits all of a list's items whenever one joins or leaves it, so a long list is kept as several parts.
ITEMS_IN_A_PART = 500
_LONG = 100
_Style = QTextListFormat.Style
_BULLETS = (_Style.ListDisc, _Style.ListCircle, _Style.ListSquare)
_NUMBERS = (_Style.ListDecimal, _Style.ListLowerAlpha, _Style.ListLowerRoman)


@dataclass(frozen=True)
class ListKind:
    numbered: bool
    level: int = 1

    def format(self) -> QTextListFormat:
        form, styles = QTextListFormat(), _NUMBERS if self.numbered else _BULLETS
        form.setStyle(styles[(self.level - 1) % len(styles)])
        form.setIndent(self.level)
        return form


def kind_of(block: QTextBlock) -> ListKind | None:
    members = block.textList()
    if members is None:
        return None
    form = members.format()
    return ListKind(form.style() not in _BULLETS, max(1, form.indent()))


def toggle(cursor: QTextCursor, *, numbered: bool) -> None:
    """Make items of the selected paragraphs or, if they all are such items, ordinary text."""
    kinds = map(kind_of, units.selected_blocks(cursor))
    if all(kind and kind.numbered == numbered for kind in kinds):
        leave(cursor)
    else:
        _change(cursor, lambda kind: ListKind(numbered, kind.level if kind else 1))


def leave(cursor: QTextCursor) -> None:
    """Make ordinary text of the selected items."""
    _change(cursor, lambda _: None)


def has_items(cursor: QTextCursor) -> bool:
    return any(map(kind_of, units.selected_blocks(cursor)))


def at_item_start(cursor: QTextCursor) -> bool:
    return cursor.atBlockStart() and not cursor.hasSelection() and has_items(cursor)


def nest(cursor: QTextCursor, *, deeper: bool) -> None:
    """Move the selected items one level in or out. From the first level, out is ordinary text."""

    def moved(kind: ListKind | None) -> ListKind | None:
        level = kind.level + (1 if deeper else -1) if kind else 0
        return replace(kind, level=min(level, DEEPEST_LIST)) if kind and level else None

    _change(cursor, moved, adopt=not deeper)


@dataclass
class _OpenList:
    """The list that the next item of its level may join."""

    members: QTextList
    kind: ListKind
    just_changed: bool


def _change(
    cursor: QTextCursor, new_kind: Callable[[ListKind | None], ListKind | None], *, adopt: bool = False
) -> None:
    """Give each selected paragraph the list kind that `new_kind` returns, and regroup the items around them.

    With `adopt`, an item takes the kind of the list that it joins at its new level.
    """
    chosen = units.selected_blocks(cursor)
    selected = range(chosen[0].blockNumber(), chosen[-1].blockNumber() + 1)
    levels: dict[int, _OpenList] = {}
    met, taken = set[int](), set[int]()
    cursor.beginEditBlock()
    for block in _with_adjoining_items(chosen[0], chosen[-1]):
        was, former = kind_of(block), block.blockFormat().objectIndex()
        kind = new_kind(was) if block.blockNumber() in selected else was
        if not kind:
            levels.clear()
            if was:
                _leave(block)
            continue
        levels = {level: each for level, each in levels.items() if level <= kind.level}
        above, changed = levels.get(kind.level), kind != was
        if adopt and changed and above:
            kind = above.kind
        restarts = not (changed or former in met or (above and above.just_changed))
        met.add(former)
        before = above.members if above and above.kind == kind and not restarts else None
        members = _join(block, kind, before, may_stay=not changed and former not in taken)
        taken.add(members.objectIndex())
        levels[kind.level] = _OpenList(members, kind, changed)
    renumber(chosen[0].previous())
    renumber(chosen[-1])
    cursor.endEditBlock()


def _with_adjoining_items(first: QTextBlock, last: QTextBlock) -> Iterator[QTextBlock]:
    """Yield the blocks from `first` to `last`, with the list items that adjoin them on either side."""
    while kind_of(first.previous()):
        first = first.previous()
    while first.isValid() and (first.position() <= last.position() or kind_of(first)):
        yield first
        first = first.next()


def _join(block: QTextBlock, kind: ListKind, before: QTextList | None, *, may_stay: bool) -> QTextList:
    """Put an item in the list `before` it or, if that is full, in its next part. Returns the list."""
    if before is not None and before.objectIndex() == block.blockFormat().objectIndex():
        return before
    if before is not None and before.count() < ITEMS_IN_A_PART:
        before.add(block)
        return before
    members = present(block.textList() if may_stay else QTextCursor(block).createList(kind.format()))
    if before is not None and kind.numbered:
        _continue_numbering(members, before)
    return members


def _leave(block: QTextBlock) -> None:
    form = block.blockFormat()
    form.setObjectIndex(-1)
    form.setIndent(0)
    QTextCursor(block).setBlockFormat(form)


def _continue_numbering(part: QTextList, before: QTextList) -> None:
    """Make the numbers of `part` continue from those of the list `before` it."""
    form, start = part.format(), before.format().start() + before.count()
    if form.start() != start:
        form.setStart(start)
        part.setFormat(form)


def _later_parts(block: QTextBlock) -> Iterator[tuple[QTextList, QTextList]]:
    """Yield each later part of an item's long numbered list, with the part before it.

    A part is recognised by its size and its first number, as saved files do not mark it.
    """
    kind = kind_of(block)
    while kind and kind.numbered:
        before = present(block.textList())
        block = before.item(before.count() - 1).next()
        while (following := kind_of(block)) and following.level > kind.level:
            block = block.next()
        if following != kind:
            return
        part = present(block.textList())
        if part.format().start() == 1 or max(part.format().start(), part.count()) < _LONG:
            return
        yield part, before


def renumber(block: QTextBlock) -> None:
    """Keep the numbers of a long list continuous after items were added or removed. This joins the last undo step."""
    for part, before in _later_parts(block):
        if part.format().start() != before.format().start() + before.count():
            cursor = QTextCursor(block)
            cursor.joinPreviousEditBlock()
            _continue_numbering(part, before)
            cursor.endEditBlock()
