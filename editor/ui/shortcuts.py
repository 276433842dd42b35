"""The keys that differ from system to system. A command declares those of Linux.

Keys are spelled as Qt does: on macOS, Ctrl is Command, Alt is Option and Meta is Control.
"""

import sys
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

from PyQt6.QtGui import QKeySequence

from editor.registry import CommandInfo

Info = TypeVar("Info", bound=CommandInfo)


@dataclass(frozen=True)
class KeyTable:
    """One system's overrides of the commands' keys, by command id."""

    keys: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    text_keys: Mapping[str, str] = field(default_factory=dict)
    option_modifiers: str = "Alt"
    """The modifiers that are held with a letter to toggle an option of the find bar."""
    menus_bind_shown_keys: bool = False

    def adapted(self, command: Info) -> Info:
        keys, text_key = self.keys.get(command.id, command.keys), self.text_keys.get(command.id, command.text_key)
        return replace(command, keys=keys, text_key=text_key)


_TABLES = {
    # AltGr arrives as Ctrl+Alt, and types letters.
    "win32": KeyTable(keys={"new_rich_document": ("Ctrl+T",)}),
    # Command+H and Command+Tab are the system's, and Option with a letter types a character.
    "darwin": KeyTable(
        keys={
            "next_document": ("Meta+Tab", "Ctrl+PgDown"),
            "previous_document": ("Meta+Shift+Tab", "Ctrl+PgUp"),
            "delete_word": (),
            "find_and_replace": ("Ctrl+Alt+F",),
            "find_next": ("Ctrl+G", "F3"),
            "go_back": ("Meta+-",),
            "go_to_line": ("Meta+G",),
            "minimize": ("Ctrl+M",),
            "next_field": ("Meta+.",),
            "previous_field": ("Meta+,",),
            "toggle_word_wrap": ("Ctrl+Alt+Z",),
        },
        text_keys={
            "word_left": "Alt+Left",
            "word_right": "Alt+Right",
            "line_start": "Ctrl+Left",
            "line_end": "Ctrl+Right",
            "go_to_beginning": "Ctrl+Up",
            "go_to_end": "Ctrl+Down",
            "select_to_line_start": "Ctrl+Shift+Left",
            "select_to_line_end": "Ctrl+Shift+Right",
        },
        option_modifiers="Ctrl+Alt",
        menus_bind_shown_keys=True,
    ),
}


def key_table(platform: str = "") -> KeyTable:
    """The keys of the system with this `sys.platform`, or of this system."""
    return _TABLES.get(platform or sys.platform, KeyTable())


def shown(key: str) -> str:
    """A shortcut as the system writes it: ⌘S on macOS."""
    return QKeySequence(key).toString(QKeySequence.SequenceFormat.NativeText)
