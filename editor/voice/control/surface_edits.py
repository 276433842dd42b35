"""Helpers that edit, format and scroll a `Surface`, keeping list numbers and the record of dictated phrases in step."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from editor.documents.text.positions import TextRange
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control.history import quoted
from editor.voice.control.seams import Formattable, Scrollable, Surface
from editor.voice.revision import numbering
from editor.voice.revision.page import Change, Page, moved


def change_text(surface: Surface, page: Page, change: Change, complaint: str = "") -> None:
    """Apply a change, and update the record of dictated phrases. Raises with `complaint` if nothing would change."""
    if change.selection == page.selection and page.after(change).rope == page.rope:
        raise EditorError(complaint or tr("That would change nothing."))
    surface.apply(change)
    if change.replacements:
        surface.dictated.follow(page, change)


def change_list(surface: Surface, page: Page, change: Change, *, renumber: bool) -> None:
    """Apply a change as `change_text` does and, with `renumber`, renumber the lists that it touched."""
    places = [at for each in change.replacements for at in each.span] if renumber else []
    lists = [(moved(at, change.replacements), numbering.items_at(page, at)) for at in places]
    change_text(surface, page, change)
    for at, former in sorted(lists, key=lambda each: -each[0]):
        if former:
            _renumber(surface, at, former)


@contextmanager
def keeping_numbers(surface: Surface) -> Iterator[None]:
    """Renumber the list at the cursor afterwards, if it gains or loses items within this context."""
    page = surface.page()
    former = numbering.items_at(page, page.selection[0])
    yield
    if any(item["number"] for item in former):
        page = surface.page()
        if len(numbering.items_at(page, page.selection[0])) != len(former):
            _renumber(surface, page.selection[0], former)


def _renumber(surface: Surface, at: int, former: list[re.Match[str]]) -> None:
    page = surface.page()
    if replacements := numbering.renumbering(numbering.items_at(page, at), former):
        change_text(surface, page, page.changing(*replacements))


def emphasize(surface: Surface, span: TextRange, command: str) -> None:
    if not isinstance(surface, Formattable):
        raise EditorError(tr("A text field holds no formatting."))
    surface.emphasize(span, command)


def reveal(surface: Surface, at: int) -> None:
    if isinstance(surface, Scrollable):
        surface.reveal(at)


def removed_by(page: Page, change: Change) -> str:
    """The text that a change removes, in quotation marks for a message, less the line breaks at its ends."""
    text = page.shown(*(each.span for each in change.replacements))
    return quoted(text.strip("\n") or text)
