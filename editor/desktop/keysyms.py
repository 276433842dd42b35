"""Keysyms: the numbers by which X11 and Wayland identify what a key means."""

import functools
import sys

from Xlib import XK

MODIFIER_KEYS = {"ctrl": XK.XK_Control_L, "shift": XK.XK_Shift_L, "alt": XK.XK_Alt_L, "meta": XK.XK_Super_L}
_UNICODE = 0x1000000  # added to the code of a character beyond Latin-1
_LATIN_1_ENDS, _SPECIAL_KEYS = 0x100, range(0xFE00, 0x10000)
_TYPE_NOTHING = (range(0xFE00, 0xFE20), range(0xFE50, 0xFE94), range(0xFF7E, 0xFF80), range(0xFFE1, 0xFFEF))
"""The keysyms of modifiers, locks and dead keys."""
_EDITING_KEYS = {XK.XK_Return: "\n", XK.XK_KP_Enter: "\n", XK.XK_BackSpace: "\b"}


@functools.cache
def _names() -> dict[str, int]:
    return {name[3:]: keysym for name, keysym in sorted(vars(XK).items()) if name.startswith("XK_")}


def _named(key: str) -> tuple[str, int]:
    """X11's spelling and the keysym of a key's name, given in lower case. Of Eacute and eacute, it takes eacute."""
    if not (matches := [name for name in _names() if name.lower() == key]):
        raise ValueError(key)
    return matches[-1], _names()[matches[-1]]


def keysym_of(key: str) -> int:
    """The keysym of a character, or of a `Chord`'s key. Raises ValueError if there is no such key."""
    if len(key) > 1:
        return _named(key)[1]
    return ord(key) if ord(key) < _LATIN_1_ENDS else _UNICODE + ord(key)


def name_of(key: str) -> str:
    """X11's name for a `Chord`'s key, with its capitals. Raises ValueError if there is none."""
    keysym = keysym_of(key)
    return next((name for name, each in _names().items() if each == keysym), f"U{keysym - _UNICODE:04X}")


def is_character(keysym: int) -> bool:
    """Whether the keysym is one that `keysym_of` gives for a character."""
    return 0 < keysym < _LATIN_1_ENDS or 0 <= keysym - _UNICODE <= sys.maxunicode


def types_nothing(keysym: int) -> bool:
    return not keysym or any(keysym in each for each in _TYPE_NOTHING)


def character_of(keysym: int) -> str:
    """Roughly what a keysym types, enough to tell letters from punctuation.

    Any character beyond Latin-1 is "x", and a key that may move the cursor is "".
    """
    if keysym < _LATIN_1_ENDS:
        return chr(keysym)
    if XK.XK_KP_0 <= keysym <= XK.XK_KP_9:
        return "0"
    return _EDITING_KEYS.get(keysym, "") if keysym in _SPECIAL_KEYS else "x"
