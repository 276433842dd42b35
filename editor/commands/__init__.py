"""Every command, one module for each category."""

from editor.commands import (
    controls,
    edit,
    file,
    format,
    insert,
    language,
    move,
    numbers,
    parts,
    search,
    select,
    voice,
    window,
)
from editor.context import Command
from editor.registry import Registry
from editor.ui.shortcuts import key_table

_MODULES = (file, edit, select, move, search, format, insert, language, window, voice, controls, numbers, parts)


def built_in_commands(platform: str = "") -> Registry[Command]:
    """The registry of all built-in commands, with the shortcuts of this system or of the given `sys.platform`."""
    table = key_table(platform)
    return Registry(table.adapted(command) for module in _MODULES for command in module.group.commands)
