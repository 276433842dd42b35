"""Every command, one module for each menu."""

from editor.commands import edit, file, format, insert, language, move, search, select, voice, window
from editor.registry import Registry

_MODULES = (file, edit, select, move, search, format, insert, language, window, voice)


def built_in_commands() -> Registry:
    groups = [*(module.group for module in _MODULES), voice.number_group]
    return {command.id: command for group in groups for command in group.commands}
