"""The Search commands: finding and replacing, through the find bar."""

from editor.commands.group import Group
from editor.context import Context
from editor.documents.text import units
from editor.documents.text.positions import merged
from editor.errors import EditorError
from editor.registry import Category, Effect
from editor.translation.wording import plural, shortened, tr

group = Group(Category.SEARCH, Effect.AT_CURSOR)
_EDITS_ONE_BY_ONE = 2000  # beyond this, plain text is quicker replaced in one piece


def _open_bar(context: Context, *, replacing: bool) -> None:
    bar, selected = context.window.find_bar, context.tab.selected_text()
    bar.reveal(replacing=replacing)
    if selected and "\n" not in selected and not (bar.is_regex.isChecked() and bar.field.text()):
        bar.field.setText(selected)
    searching = bool(selected) and bar.field.text() == selected
    if not (searching and context.controller.was_said("find")):  # the speaker has nothing to type
        field = bar.replacement if searching and replacing else bar.field
        field.setFocus()
        field.selectAll()


def _not_found(context: Context) -> EditorError:
    return EditorError(tr("“{text}” was not found.").format(text=shortened(context.window.find_bar.field.text())))


def _go(context: Context, *, backward: bool = False, stay: bool = False) -> None:
    bar = context.window.find_bar
    if not bar.field.text():
        _open_bar(context, replacing=False)
    if bar.field.text() and not bar.go(backward=backward, stay=stay):
        raise _not_found(context)


def _ready_to_replace(context: Context) -> bool:
    """Whether the find bar shows a search and its replacement. If not, open it, so that nothing is replaced unseen."""
    bar = context.window.find_bar
    ready = bar.replacing and bool(bar.field.text())
    if not ready:
        _open_bar(context, replacing=True)
    return ready


@group.command("Find", "Ctrl+F", icon="magnify", asks=True)
def find(context: Context) -> None:
    """Open the find bar. With a selection, search for it."""
    _open_bar(context, replacing=False)


@group.command("Find Next", "F3", repeats=True)
def find_next(context: Context) -> None:
    """Select the next match."""
    _go(context)


@group.command("Find Previous", "Shift+F3", repeats=True)
def find_previous(context: Context) -> None:
    """Select the previous match."""
    _go(context, backward=True)


@group.command("Find and Replace", "Ctrl+H", icon="find-replace", asks=True)
def find_and_replace(context: Context) -> None:
    """Open the find bar with a field for the replacement."""
    _open_bar(context, replacing=True)


@group.command("Replace Field")
def replace_field(context: Context) -> None:
    """Go to the find bar's field for the replacement."""
    bar = context.window.find_bar
    _open_bar(context, replacing=True) if bar.isHidden() else bar.reveal(replacing=True)
    bar.replacement.setFocus()
    bar.replacement.selectAll()


@group.command("Replace", "Ctrl+R", repeats=True, effects=Effect.EDITS_AT_CURSOR)
def replace(context: Context) -> None:
    """Replace the match at or after the cursor, and select the next."""
    bar, tab = context.window.find_bar, context.tab
    if not _ready_to_replace(context):
        return
    _go(context, stay=True)
    span = (tab.caret.selectionStart(), tab.caret.selectionEnd())
    replacement = bar.query.replacement_at(tab.document.plain_text(), span, bar.replacement.text())
    if replacement is not None:
        tab.insert(replacement)
        bar.go()


@group.command("Replace All", "Ctrl+Shift+R", effects=Effect.EDITS_AT_CURSOR)
def replace_all(context: Context) -> None:
    """Replace every match."""
    bar, tab = context.window.find_bar, context.tab
    if not _ready_to_replace(context):
        return
    text = tab.document.plain_text()
    edits = bar.query.replacements(text, bar.replacement.text())
    if not edits:
        raise _not_found(context)
    count = len(edits)
    if count > _EDITS_ONE_BY_ONE and not tab.is_rich:
        edits = [merged(text, edits)]
    with tab.editing() as cursor:
        for span, replacement in reversed(edits):
            units.selecting(cursor, *span).insertText(replacement)
    context.window.status.say(plural(count, "Replaced {n} match", "Replaced {n} matches"))
