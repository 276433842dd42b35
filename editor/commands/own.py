"""The user's snippets and macros, as commands."""

from collections.abc import Mapping
from functools import partial

from editor.commands.group import Group
from editor.commands.templates import insert_snippet
from editor.context import Command, Context
from editor.errors import EditorError
from editor.registry import Category, Effect
from editor.translation.wording import later, tr
from editor.voice.macros import Macro, can_be_step


def _run(macro: Macro, context: Context) -> None:
    if macro.text:
        insert_snippet(context.tab, macro.text)
    for step in macro.steps:
        if not can_be_step(step, context.registry, context.voice.macros):
            raise EditorError(
                tr("{name} stopped: “{step}” cannot be a step.").format(
                    name=macro.name, step=context.registry.name_of(step)
                )
            )
        context.perform(step)


def _has_fields(macro: Macro) -> bool:
    from editor.documents.templates import FIELD

    return bool(FIELD.search(macro.text))


def own_commands(macros: Mapping[str, Macro]) -> list[Command]:
    group = Group(Category.MINE, Effect.EDITS_AT_CURSOR)
    for command_id, macro in macros.items():
        summary = later("Insert your text.") if macro.text else later("Run your macro.")
        repeats = not _has_fields(macro)  # a second copy would replace the field that the first has selected
        group.add(command_id, macro.name, partial(_run, macro), summary=summary, repeats=repeats)
    return group.commands
