"""The part of the Edit menu that works on whole lines."""

from editor.commands.group import Group
from editor.commands.removal import has_markdown_row
from editor.context import Context, Need
from editor.documents import lines
from editor.documents.commonmark import markdown_lists
from editor.documents.formatted import lists
from editor.documents.storage.textfile import LONGEST_LINE
from editor.documents.text import syntax, units
from editor.errors import EditorError
from editor.registry import Category, Effect
from editor.translation.wording import later, number, tr
from editor.ui.tab import Tab

group = Group(Category.EDIT, Effect.EDITS_AT_CURSOR)
_PLAIN_TEXT = Need(lambda context: not context.tab.is_rich, later("a rich document has no comments"))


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


@group.command("Indent", "Ctrl+]", icon="format-indent-increase", repeats=True)
def indent(context: Context) -> None:
    """Move the line or the selected lines one level in, as Tab does with a selection. A list item is nested."""
    if not nest(context.tab, deeper=True):
        with context.tab.editing() as cursor:
            lines.indent(cursor)


@group.command("Outdent", "Ctrl+[", icon="format-indent-decrease", repeats=True)
def outdent(context: Context) -> None:
    """Move the line or the selected lines one level out, as Shift+Tab does."""
    tab = context.tab
    if not nest(tab, deeper=False) and any(lines.indentation(each.text()) for each in units.selected_blocks(tab.caret)):
        with tab.editing() as cursor:
            lines.outdent(cursor)


@group.command("Toggle Comment", "Ctrl+/", needs=_PLAIN_TEXT)
def toggle_comment(context: Context) -> None:
    """Make the line or the selected lines comments in the file's language, or make them code again."""
    marks = syntax.comment_marks(context.document.name)
    with context.tab.editing() as cursor:
        lines.toggle_comment(cursor, *marks)


@group.command("Duplicate Line", "Ctrl+Shift+Return", repeats=True)
def duplicate_line(context: Context) -> None:
    """Put a copy of the line or the selected lines below them. In a rich document, of the paragraphs."""
    if lines.cross_a_table(units.selected_blocks(context.tab.caret)):
        raise EditorError(tr("Lines cannot be duplicated across the edge of a table's cell."))
    with context.tab.editing() as cursor:
        lines.duplicate(cursor)


@group.command("Join Lines", "Ctrl+Shift+J", repeats=True)
def join_lines(context: Context) -> None:
    """Make one line of the selected lines, or of this one and the next."""
    blocks = lines.to_join(context.tab.caret)
    if len(blocks) < 2:
        raise EditorError(tr("There is no line below to join."))
    if lines.cross_a_table(blocks) or has_markdown_row(context, blocks):
        raise EditorError(tr("Lines cannot be joined across the edge of a table's cell."))
    if sum(block.length() for block in blocks) > LONGEST_LINE:
        raise EditorError(
            tr("Not joined: the line would be longer than the limit of {limit} characters.").format(
                limit=number(LONGEST_LINE)
            )
        )
    with context.tab.editing() as cursor:
        lines.join(cursor)
