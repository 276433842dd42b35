"""The commands that move the cursor or scroll, and Stop."""

from PyQt6.QtCore import Qt

from editor.commands.group import Group
from editor.commands.templates import select_field
from editor.context import Context
from editor.documents.text.units import Move
from editor.errors import EditorError, NeedlessError
from editor.registry import Category, Effect
from editor.translation.wording import tr
from editor.ui.dialogs import ask_numbers
from editor.ui.widgets import press
from editor.voice.control.modes import VoiceMode

group = Group(Category.MOVE, Effect.AT_CURSOR)


def _move(context: Context, operation: Move) -> None:
    context.tab.edit.moveCursor(operation)


def _step(context: Context, operation: Move) -> None:
    """Move the cursor without making a jump that Go Back would return from."""
    _move(context, operation)
    context.tab.jumps.ignore_move()


def _jump(context: Context, position: int) -> None:
    context.tab.select(position, position)


@group.command("Line Up", text_key="Up", icon="arrow-up", repeats=True)
def line_up(context: Context) -> None:
    """Move the cursor up a line."""
    _step(context, Move.Up)


@group.command("Line Down", text_key="Down", icon="arrow-down", repeats=True)
def line_down(context: Context) -> None:
    """Move the cursor down a line."""
    _step(context, Move.Down)


@group.command("Word Left", text_key="Ctrl+Left", icon="arrow-left", repeats=True)
def word_left(context: Context) -> None:
    """Move the cursor a word to the left."""
    _step(context, Move.WordLeft)


@group.command("Word Right", text_key="Ctrl+Right", icon="arrow-right", repeats=True)
def word_right(context: Context) -> None:
    """Move the cursor a word to the right."""
    _step(context, Move.WordRight)


@group.command("Line Start", text_key="Home")
def line_start(context: Context) -> None:
    """Move to the start of the line."""
    _jump(context, context.tab.line().selectionStart())


@group.command("Line End", text_key="End")
def line_end(context: Context) -> None:
    """Move to the end of the line."""
    _jump(context, context.tab.line().selectionEnd())


def _page(context: Context, key: Qt.Key, last_resort: Move) -> None:
    """Press a page key. If the cursor does not move, go to the document's start or end instead."""
    before = context.tab.caret.position()
    press(context.tab.edit, key)
    if context.tab.caret.position() == before:
        _move(context, last_resort)


@group.command("Page Up", text_key="PgUp", repeats=True)
def page_up(context: Context) -> None:
    """Move up a screenful."""
    _page(context, Qt.Key.Key_PageUp, Move.Start)


@group.command("Page Down", text_key="PgDown", repeats=True)
def page_down(context: Context) -> None:
    """Move down a screenful."""
    _page(context, Qt.Key.Key_PageDown, Move.End)


@group.command("Go to Beginning", text_key="Ctrl+Home", icon="arrow-collapse-up")
def go_to_beginning(context: Context) -> None:
    """Move to the start of the document."""
    _move(context, Move.Start)


@group.command("Go to End", text_key="Ctrl+End", icon="arrow-collapse-down")
def go_to_end(context: Context) -> None:
    """Move to the end of the document."""
    _move(context, Move.End)


@group.command("Go to Line", "Ctrl+G", asks=True)
def go_to_line(context: Context) -> None:
    """Move to a line by its number."""
    text = context.document.text
    [line] = ask_numbers(
        context.window,
        tr("Go to Line"),
        {tr("Line"): (context.tab.caret.blockNumber() + 1, range(1, text.blockCount() + 1))},
    )
    _jump(context, text.findBlockByNumber(line - 1).position())


@group.command("Go Back", "Alt+Left", icon="keyboard-return", repeats=True)
def go_back(context: Context) -> None:
    """Return to where the cursor was before its last jump."""
    if (position := context.tab.jumps.take_last()) is None:
        raise EditorError(tr("There is no earlier place to go back to."))
    _jump(context, position)
    context.tab.jumps.ignore_move()


@group.command("Next Field", "F11", icon="form-textbox", repeats=True)
def next_field(context: Context) -> None:
    """Select the next field, such as [Name]. In a dialog, go to the next control."""
    select_field(context.tab, backwards=False)


@group.command("Previous Field", "Shift+F11", repeats=True)
def previous_field(context: Context) -> None:
    """Select the field before. In a dialog, go to the control before."""
    select_field(context.tab, backwards=True)


@group.command("Scroll Up", repeats=True)
def scroll_up(context: Context) -> None:
    """Show half a screen more above. The cursor stays."""
    if not context.tab.scroller.half_screen(up=True):
        raise NeedlessError(tr("The start of the document is in view already."))


@group.command("Scroll Down", repeats=True)
def scroll_down(context: Context) -> None:
    """Show half a screen more below. The cursor stays."""
    if not context.tab.scroller.half_screen(up=False):
        raise NeedlessError(tr("The end of the document is in view already."))


@group.command("Scroll", icon="chevron-double-down", effects=Effect.NONE)
def scroll(context: Context) -> None:
    """Scroll down at reading pace until Stop or a key; said again, faster."""
    context.tab.scroller.start()


@group.command("Stop", icon="stop", in_dialogs=True, effects=Effect.ANYWHERE)
def stop(context: Context) -> None:
    """Stop reading aloud, scrolling, dictating or spelling."""
    if context.voice.output.sounding:
        context.voice.output.stop()
        return
    modes = context.controller.modes
    going = VoiceMode.SPELLING in modes or VoiceMode.WRITING in modes or context.tab.scroller.running
    if not going and context.controller.was_said("stop"):
        raise NeedlessError(tr("Stop: there is nothing to stop"))
    modes.leave(VoiceMode.SPELLING if VoiceMode.SPELLING in modes else VoiceMode.WRITING)
    context.tab.scroller.stop()
