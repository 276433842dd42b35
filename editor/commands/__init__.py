"""Every command, one module for each menu."""

from editor.commands import edit, file, format, insert, language, move, search, select, voice, window
from editor.registry import Registry

_MODULES = (file, edit, select, move, search, format, insert, language, window, voice)


def built_in_commands() -> Registry:
    return {command.id: command for module in _MODULES for command in module.group.commands}
