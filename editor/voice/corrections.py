"""Telling the editor what was really said."""

from collections.abc import Sequence

from PyQt6.QtWidgets import QWidget

from editor.context import Context
from editor.errors import EditorError
from editor.ui.dialogs import Choice, choose
from editor.voice.history import Entry

_OFFERED = 5
NEVER: Choice[str | None] = Choice(None, "Nothing: never react to this sound")


def teach(context: Context, entry: Entry, command: str | None) -> None:
    if entry.result.audio is None:
        raise EditorError("No sound was kept for that.")
    unteach(context, entry)
    entry.lesson = context.app.voice.recognizer.correct(entry.result.audio, command)
    context.app.voice.refresh()


def unteach(context: Context, entry: Entry) -> None:
    if entry.lesson:
        context.app.voice.recognizer.undo_correction(entry.lesson)
        entry.lesson = None
        context.app.voice.refresh()


def _choices(context: Context, commands: Sequence[str]) -> list[Choice[str | None]]:
    return [Choice(command, context.app.name_of(command)) for command in commands if command in context.app.registry]


def ask_what_it_was(parent: QWidget, context: Context, entry: Entry) -> str | None:
    """Every command, the likeliest first."""
    ranked = dict.fromkeys([*dict(entry.result.ranking), *context.app.registry])
    return choose(parent, "What did you say?", _choices(context, list(ranked)))


def correct_last_action(context: Context) -> None:
    dispatcher, grammar = context.app.dispatcher, context.app.grammar
    entry, dispatcher.last_action = dispatcher.last_action, None
    assert entry and entry.checkpoint
    grammar.forget_number()
    heard = f"It heard {context.app.name_of(entry.result.command or '')}."
    fate = (
        "Any change to the text is undone."
        if entry.checkpoint.restore()
        else "That is not undone, as the document has changed since."
    )
    others = [command for command, _ in entry.result.ranking if command != entry.result.command]
    meant = choose(
        context.window, "What did you say?", [*_choices(context, others)[:_OFFERED], NEVER], f"{heard} {fate}"
    )
    teach(context, entry, meant)
    if meant:
        grammar.number = entry.number
        context.perform(meant)
