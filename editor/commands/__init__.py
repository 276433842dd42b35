"""Every command, one module for each menu."""

from editor.commands import edit, file, format, insert, language, move, numbers, parts, search, select, voice, window
from editor.context import Command
from editor.registry import Registry

_MODULES = (file, edit, select, move, search, format, insert, language, window, voice, numbers, parts)


def built_in_commands() -> Registry[Command]:
    return Registry(command for module in _MODULES for command in module.group.commands)
