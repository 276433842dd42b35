"""What the keyboard's layouts can type. Desktops drop any other keysym, and report no error."""

import ctypes
import functools
import unicodedata
from contextlib import ExitStack
from ctypes import POINTER, byref, c_char_p, c_uint32, c_void_p
from typing import NamedTuple

_KEYCODES = range(8, 256)  # higher ones do not reach X11 programs
_EVDEV_OFFSET = 8
_LEVELS_REACHED = 3  # plain, with Shift, and with AltGr
_SPECIAL_KEYS = range(0xFE00, 0x10000)  # among them the keypad, whose meaning changes with Num Lock
_TEXT_FORMAT = 1
_DEAD_KEYS = {"\u0300": 0xFE50, "\u0301": 0xFE51, "\u0302": 0xFE52, "\u0303": 0xFE53, "\u0308": 0xFE57}
_LATIN_1_ENDS = "\xff"  # every Compose table agrees on the accented letters up to here


class _Place(NamedTuple):
    keycode: int
    level: int


@functools.cache
def _xkb() -> ctypes.CDLL:
    """Load libxkbcommon and declare its functions. It is always installed, as Qt does not start without it."""
    library = ctypes.CDLL("libxkbcommon.so.0")
    for name, result, *arguments in (
        ("context_new", c_void_p, c_uint32),
        ("context_unref", None, c_void_p),
        ("keymap_new_from_string", c_void_p, c_void_p, c_char_p, c_uint32, c_uint32),
        ("keymap_new_from_names", c_void_p, c_void_p, c_void_p, c_uint32),
        ("keymap_unref", None, c_void_p),
        ("keymap_num_layouts", c_uint32, c_void_p),
        ("keymap_num_levels_for_key", c_uint32, c_void_p, c_uint32, c_uint32),
        ("keymap_key_get_syms_by_level", c_uint32, c_void_p, c_uint32, c_uint32, c_uint32, c_void_p),
        ("keysym_to_utf32", c_uint32, c_uint32),
    ):
        function = getattr(library, f"xkb_{name}")
        function.restype, function.argtypes = result, arguments
    return library


def _places(keymap: int, layout: int) -> dict[int, _Place]:
    """Where a desktop finds each keysym: on the first key that has it, if it can reach that level."""
    places: dict[int, _Place] = {}
    keysyms = POINTER(c_uint32)()
    for keycode in _KEYCODES:
        for level in range(_xkb().xkb_keymap_num_levels_for_key(keymap, keycode, layout)):
            if _xkb().xkb_keymap_key_get_syms_by_level(keymap, keycode, layout, level, byref(keysyms)) == 1:
                places.setdefault(keysyms[0], _Place(keycode, level))
    return {keysym: place for keysym, place in places.items() if place.level < _LEVELS_REACHED}


def _layouts(description: bytes | None) -> list[dict[int, _Place]]:
    xkb = _xkb()
    with ExitStack() as cleanup:
        cleanup.callback(xkb.xkb_context_unref, context := xkb.xkb_context_new(0))
        if description:
            keymap = xkb.xkb_keymap_new_from_string(context, description, _TEXT_FORMAT, 0)
        else:
            keymap = xkb.xkb_keymap_new_from_names(context, None, 0)
        cleanup.callback(xkb.xkb_keymap_unref, keymap)
        return [_places(keymap, layout) for layout in range(xkb.xkb_keymap_num_layouts(keymap))] if keymap else [{}]


class Keymap:
    """The characters that can be typed whichever layout is active, which only the window in front can learn."""

    def __init__(self, description: bytes | None) -> None:
        """Compile a keymap from XKB's text format or, with no description, take the system's default."""
        self._layouts = _layouts(description)
        self._shared = set(self._layouts[0]).intersection(*self._layouts)
        self._characters = {
            chr(code): keysym
            for keysym in self._shared
            if keysym not in _SPECIAL_KEYS and (code := _xkb().xkb_keysym_to_utf32(keysym))
        }

    def keysyms(self, character: str) -> list[int]:
        """The keysyms that type a character: its own, or a dead key and a letter. Empty if it cannot be typed."""
        if character in self._characters:
            return [self._characters[character]]
        parts = unicodedata.normalize("NFD", character)
        letter, dead_key = parts[0], _DEAD_KEYS.get(parts[1:], 0)
        if character <= _LATIN_1_ENDS and dead_key in self._shared and letter in self._characters:
            return [dead_key, self._characters[letter]]
        return []

    def shortcut_key(self, keysym: int) -> int | None:
        """The evdev code of a keysym's key in any layout. Programs take that key for Ctrl+V under Russian, too."""
        places = (layout[keysym] for layout in self._layouts if keysym in layout)
        return next((place.keycode - _EVDEV_OFFSET for place in places if place.level == 0), None)
