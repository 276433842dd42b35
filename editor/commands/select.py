"""The Select commands: a word, a line, a paragraph or everything."""

from editor.commands.edit import A_SELECTION
from editor.commands.group import Group
from editor.context import Context
from editor.documents.text import units
from editor.registry import Category, Effect

group = Group(Category.SELECT, Effect.AT_CURSOR)


@group.command("Select Word", "Ctrl+D")
def select_word(context: Context) -> None:
    """Select the word at the cursor, or the word just typed."""
    context.tab.place(units.word(context.tab.caret))


@group.command("Select Line", "Ctrl+L", repeats=True)
def select_line(context: Context) -> None:
    """Select the line at the cursor; said again, the next one too."""
    context.tab.select_more(context.tab.line)


@group.command("Select Paragraph", "Ctrl+Shift+L", repeats=True)
def select_paragraph(context: Context) -> None:
    """Select the paragraph at the cursor; said again, the next one too."""
    context.tab.select_more(context.tab.paragraph)


@group.command("Select All", "Ctrl+A", icon="select-all")
def select_all(context: Context) -> None:
    """Select the whole document."""
    context.tab.edit.selectAll()


@group.command("Select to Line Start", text_key="Shift+Home")
def select_to_line_start(context: Context) -> None:
    """Select from the cursor back to the start of the line."""
    context.tab.select(context.tab.caret.anchor(), context.tab.line().selectionStart())


@group.command("Select to Line End", text_key="Shift+End")
def select_to_line_end(context: Context) -> None:
    """Select from the cursor to the end of the line."""
    context.tab.select(context.tab.caret.anchor(), context.tab.line().selectionEnd())


@group.command("Unselect", needs=A_SELECTION)
def unselect(context: Context) -> None:
    """Leave the cursor at the end of the selection, with nothing selected."""
    context.tab.select(*[context.tab.caret.selectionEnd()] * 2)
