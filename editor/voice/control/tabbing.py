"""Moves from cell to cell when Tab is said in a table."""

from editor.errors import EditorError
from editor.translation.wording import tr
from editor.voice.control.seams import Target
from editor.voice.language.intentions import Counted, Press, Side, Unit
from editor.voice.revision import divisions, places
from editor.voice.revision.page import Change
from voicecontrol import Layout


def tab_in_table(keys: Press, target: Target) -> bool:
    """Whether the keys were Tab and the cursor was in a table. After the last cell comes a new row."""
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
