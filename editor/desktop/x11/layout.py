"""The active keyboard layout, asked of libX11: python-xlib knows only the first one, as it was at start-up."""

import ctypes
from typing import NamedTuple

from Xlib import X

_CORE_KEYBOARD = 0x100
_KEYCODES = range(8, 256)
_GROUP_SHIFT, _GROUPS = 13, 4  # a key event's state holds the layout's number in these bits
_LEVELS = (0, X.ShiftMask, X.Mod5Mask, X.ShiftMask | X.Mod5Mask)  # Mod5 is AltGr


class Key(NamedTuple):
    code: int
    level: int
    """The mask of the modifiers that it needs."""


def group_of(state: int) -> int:
    return state >> _GROUP_SHIFT & _GROUPS - 1


class KeyboardLayout:
    def __init__(self) -> None:
        self._x11 = ctypes.CDLL("libX11.so.6")
        self._x11.XOpenDisplay.restype = ctypes.c_void_p
        self._display = ctypes.c_void_p(self._x11.XOpenDisplay(None))

    def keysym(self, code: int, state: int) -> int:
        """What the key of an event meant."""
        self._catch_up()
        return self._look_up(code, state)

    def key(self, keysym: int, *, in_any_layout: bool = False) -> Key | None:
        active = self._catch_up()
        for group in (active, *range(_GROUPS)) if in_any_layout else (active,):
            for level in _LEVELS:
                for code in _KEYCODES:
                    if self._look_up(code, level | group << _GROUP_SHIFT) == keysym:
                        return Key(code, level)
        return None

    def close(self) -> None:
        self._x11.XCloseDisplay(self._display)

    def _catch_up(self) -> int:
        """Reading its events tells libX11 of a new layout. Returns the active one's number."""
        self._x11.XSync(self._display, True)
        state = (ctypes.c_ubyte * 32)()  # an XkbStateRec, which begins with that number
        self._x11.XkbGetState(self._display, _CORE_KEYBOARD, state)
        return state[0]

    def _look_up(self, code: int, state: int) -> int:
        used, keysym = ctypes.c_uint(), ctypes.c_ulong()
        self._x11.XkbLookupKeySym(self._display, code, state, ctypes.byref(used), ctypes.byref(keysym))
        return keysym.value
