"""Carries out the spoken keys that need to know the text: Backspace, Delete, and Tab within a table."""

from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.control.seams import Surface, Target
from editor.voice.control.surface_edits import change_text, removed_by
from editor.voice.language.intentions import Counted, Press, Side, Unit
from editor.voice.revision import bounds, divisions, edits, places, units
from editor.voice.revision.page import Change, Replacement
from voicecontrol import Layout


def tab_in_table(keys: Press, target: Target) -> bool:
    """Move between a table's cells for Tab or Shift+Tab. Returns False for other keys, and outside a table.

    Tab in the last cell adds a row.
    """
    if keys.key != "Tab" or set(keys.modifiers) - {"Shift"} or not target.has_text:
        return False
    with target.editing() as surface:
        page = surface.page()
        if page.layout not in (Layout.MARKDOWN, Layout.RICH) or not divisions.around(
            page, Unit.CELL, page.selection[0]
        ):
            return False
    for _ in range(keys.times or 1):
        with target.editing() as surface:
            page = surface.page()
            cell = places.stepped(page, Counted(Unit.CELL, Side.LAST if keys.modifiers else Side.NEXT))
            if cell and divisions.in_one_table(page, cell[0], page.selection[0]):
                surface.apply(Change((), (cell[0], cell[0])))
                continue
        if keys.modifiers:
            raise EditorError(tr("It can go no further."))
        target.run("add_table_row")
    return True


def erase(surface: Surface, side: Side, times: int) -> Outcome:
    """Delete characters as Backspace or Delete would: a selection counts as one press, and spaces are not tidied."""
    page = surface.page()
    start, end = page.selection
    if times > page.has_selection and (
        more := units.counted(page, Counted(Unit.CHARACTER, side, times - (start < end)))
    ):
        start, end = min(start, more[0]), max(end, more[1])
    if page.has_selection:
        removals = bounds.confined(page, Replacement(start, end))
    else:
        parts = edits.removing(page, (start, end), Unit.CHARACTER).replacements
        at = page.selection[0]  # the keys stop at a cell's edge
        removals = tuple(each for each in parts if page.layout is not Layout.RICH or at in each.span)
    change = Change(removals, (removals[0].start,) * 2) if removals else page.changing()
    change_text(surface, page, change, tr("There is nothing there to delete."))
    return Outcome(OutcomeKind.DONE, tr("Delete {text}").format(text=removed_by(page, change)))
