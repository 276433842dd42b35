"""The Edit menu: undo and redo, the clipboard, line breaks and deleting. It includes the commands of `lines`."""

from PyQt6.QtWidgets import QApplication

from editor.commands import lines
from editor.commands.group import Group
from editor.commands.parts import spoken
from editor.commands.removal import (
    continue_list,
    copy_whole,
    make_room_for_break,
    remove_lines,
    remove_selection,
    remove_word,
)
from editor.context import Context, Need
from editor.documents.text import units
from editor.errors import EditorError
from editor.registry import Category, Effect
from editor.support.qt import present
from editor.translation.wording import later, tr
from editor.ui import clipboard

group = Group(Category.EDIT, Effect.EDITS_AT_CURSOR)
A_SELECTION = Need(lambda context: context.tab.caret.hasSelection(), later("nothing is selected"))
_UNDO = Need(lambda context: context.document.text.isUndoAvailable(), later("there is nothing to undo"))
_REDO = Need(lambda context: context.document.text.isRedoAvailable(), later("there is nothing to redo"))


def _is_said_in_markdown(context: Context, command: str) -> bool:
    """Whether the command was spoken in a Markdown document, and so must keep pairs of marks whole.

    A selection made by voice is one of words. From the keyboard it is one of source, to be taken exactly.
    """
    return context.document.is_markdown and context.controller.was_said(command)


@group.command("Undo", "Ctrl+Z", icon="undo", needs=_UNDO, repeats=True, effects=Effect.REVISES_AT_CURSOR)
def undo(context: Context) -> None:
    """Take back the last edit."""
    context.tab.edit.undo()


@group.command(
    "Redo",
    "Ctrl+Shift+Z",
    "Ctrl+Y",
    icon="redo",
    needs=_REDO,
    repeats=True,
    effects=Effect.REVISES_AT_CURSOR | Effect.REDOES,
)
def redo(context: Context) -> None:
    """Make the edit that was undone again."""
    context.tab.edit.redo()


@group.command("Cut", "Ctrl+X", icon="content-cut", needs=A_SELECTION)
def cut(context: Context) -> None:
    """Move the selection to the clipboard."""
    if context.controller.was_said("cut"):
        copy_whole(context)
        remove_selection(context)
    else:
        clipboard.put(context.tab.edit.copy)
        context.tab.delete(context.tab.caret)


@group.command("Copy", "Ctrl+C", icon="content-copy", needs=A_SELECTION, effects=Effect.AT_CURSOR)
def copy(context: Context) -> None:
    """Copy the selection to the clipboard."""
    if _is_said_in_markdown(context, "copy"):
        copy_whole(context)
    else:
        clipboard.put(context.tab.edit.copy)


@group.command("Paste", "Ctrl+V", icon="content-paste", repeats=True)
def paste(context: Context) -> None:
    """Insert the clipboard at the cursor."""
    if not context.tab.edit.canPaste():
        raise EditorError(tr("The clipboard holds nothing that can be pasted here."))
    tab, lead, trail = context.tab, "", ""
    if context.controller.pastes_words(words := present(QApplication.clipboard()).text()):
        before, _, after = units.split_line(units.selecting(tab.caret, *[tab.caret.selectionStart()] * 2))
        from voicecontrol import spaced

        lead, _, trail = spaced(words, before, "" if tab.caret.hasSelection() else after).partition(words)
    if _is_said_in_markdown(context, "paste"):
        remove_selection(context, replaced=True)
    with tab.editing():
        if lead:
            tab.edit.insertPlainText(lead)
        tab.edit.paste()
        if trail:
            tab.edit.insertPlainText(trail)


@group.command("New Line", text_key="Enter", icon="keyboard-return", repeats=True, effects=Effect.REVISES_AT_CURSOR)
def newline(context: Context) -> None:
    """Break the line at the cursor. In plain text, the new line keeps the indentation."""
    if continue_list(context):
        return
    if _is_said_in_markdown(context, "newline"):
        make_room_for_break(context)
    context.tab.break_line()


for _id, _name, _summary in (
    ("backspace", "Backspace", "Delete the selection, or the character before the cursor."),
    ("space_bar", "Space Bar", "Write a space."),
    ("tab_key", "Tab Key", "Press Tab."),
):
    group.add(_id, _name, spoken(_id), summary=_summary, repeats=True, grammatical=True)


@group.command("Delete Word", "Alt+Del", icon="backspace-outline", repeats=True, effects=Effect.REVISES_AT_CURSOR)
def delete_word(context: Context) -> None:
    """Delete the selection, the word at the cursor, or the word just typed."""
    if context.tab.caret.hasSelection():
        remove_selection(context)
    else:
        remove_word(context)


@group.command("Delete Line", "Ctrl+Shift+K", repeats=True, effects=Effect.REVISES_AT_CURSOR)
def delete_line(context: Context) -> None:
    """Delete the line at the cursor, or every line that is selected."""
    remove_lines(context, units.with_line_break(context.tab.line()))


@group.command("Delete Paragraph", "Ctrl+Shift+D", repeats=True, effects=Effect.REVISES_AT_CURSOR)
def delete_paragraph(context: Context) -> None:
    """Delete the paragraph at the cursor. In plain text, blank lines separate paragraphs."""
    remove_lines(context, units.with_line_break(context.tab.paragraph(), breaks=1 if context.tab.is_rich else 2))


group.include(lines.group)
