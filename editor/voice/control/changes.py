"""Applies a change to a text, and names what it takes away."""

from editor.errors import EditorError
from editor.voice.control.history import quoted
from editor.voice.control.seams import Surface
from editor.voice.revision.page import Change, Page
from editor.wording import tr


def change_text(surface: Surface, page: Page, change: Change, complaint: str = "") -> None:
    after = page.after(change)
    if (after.text, after.selection) == (page.text, page.selection):
        raise EditorError(complaint or tr("That would change nothing."))
    surface.apply(change)
    if change.replacements:
        surface.trail.follow(page, change)


def removed_by(page: Page, change: Change) -> str:
    """All that the change takes away, less the line breaks that only go with it."""
    text = page.shown(*(each.span for each in change.replacements))
    return quoted(text.strip("\n") or text)
