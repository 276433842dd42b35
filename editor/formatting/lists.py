"""Nesting list items, in whichever kind of document a tab holds."""

from editor.documents.commonmark import markdown_lists
from editor.documents.formatted import lists
from editor.ui.tab import Tab


def nest(tab: Tab, deeper: bool) -> bool:
    """Move the selected list items one level in or out. False if there are none."""
    if tab.is_rich and lists.has_items(tab.caret):
        with tab.editing() as cursor:
            lists.nest(cursor, deeper=deeper)
    elif tab.document.is_markdown and markdown_lists.has_items(tab.caret):
        edits = markdown_lists.nesting(tab.caret, deeper=deeper)  # a refusal must leave no undo step
        with tab.editing() as cursor:
            markdown_lists.apply(cursor, edits)
    else:
        return False
    return True
