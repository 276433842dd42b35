"""Presses keys, and moves and clicks the pointer, with pynput on Windows and macOS."""

import sys

from pynput import keyboard, mouse

from editor.desktop.accessibility.protocols import Button
from editor.desktop.chords import Chord
from editor.desktop.programs import Program

_MAC = sys.platform == "darwin"
_NAMES = {"return": "enter", "escape": "esc"}
# As in Qt, Ctrl is the Mac's Command key.
_MODIFIERS = {"ctrl": "cmd", "meta": "ctrl"} if _MAC else {"meta": "cmd"}


def key_of(name: str) -> keyboard.KeyCode:
    """pynput's key for a character or a key's name. Raises ValueError if there is no such key."""
    if len(name) > 1:
        if not (key := keyboard.Key.__members__.get(_NAMES.get(name, name))):
            raise ValueError(name)
        return key.value
    # Windows knows a letter's key by its capital, even in a layout that has no such letter.
    is_letter = name.isascii() and name.isalnum() and not _MAC
    return keyboard.KeyCode.from_vk(ord(name.upper())) if is_letter else keyboard.KeyCode.from_char(name)


class PynputKeyboard:
    def has(self, key: str) -> bool:
        return bool(key_of(key))

    def await_program(self, program: Program, seconds: float) -> bool:
        """Return True at once. There is no need to wait, as each key event here carries its own character."""
        return True

    def press(self, keys: Chord, times: int = 1) -> None:
        controller, key = keyboard.Controller(), key_of(keys.key)
        with controller.pressed(*(keyboard.Key[_MODIFIERS.get(name, name)] for name in keys.modifiers)):
            for _ in range(times):
                controller.tap(key)


class PynputPointer:
    def move(self, x: int, y: int) -> None:
        mouse.Controller().position = x, y

    def click(self, button: Button = "left", times: int = 1) -> None:
        mouse.Controller().click(mouse.Button[button], times)

    def scroll(self, steps: int) -> None:
        mouse.Controller().scroll(0, -steps)
