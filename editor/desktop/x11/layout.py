"""The active keyboard layout, asked of libX11: python-xlib knows only the first one, as it was at start-up."""

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from Xlib import X

_CORE_KEYBOARD = 0x100
_KEYCODES = range(8, 256)
_GROUP_SHIFT, _GROUPS = 13, 4  # a key event's state holds the layout's number in these bits
_GROUP, _LOCKED_MODIFIERS = 0, 9  # their places in an XkbStateRec
_KEYPAD_AND_CONTROLS = range(0xFE00, 0x10000)
_LEVELS = (0, X.ShiftMask, X.Mod5Mask, X.ShiftMask | X.Mod5Mask)  # Mod5 is AltGr


class Key(NamedTuple):
    code: int
    level: int
    """The mask of the modifiers that it needs."""


class KeyboardLayout:
    def __init__(self) -> None:
        self._x11 = ctypes.CDLL("libX11.so.6")
        self._x11.XOpenDisplay.restype = ctypes.c_void_p
        self._display = ctypes.c_void_p(self._x11.XOpenDisplay(None))
        self._xkb = ctypes.CDLL("libxkbcommon.so.0")

    def keysym(self, code: int, state: int) -> int:
        """The keysym for a key event's keycode and modifier state."""
        self._state()
        return self._look_up(code, state)

    def key(self, keysym: int, *, in_any_layout: bool = False) -> Key | None:
        active = self.active_group()
        for group in (active, *range(_GROUPS)) if in_any_layout else (active,):
            for level in _LEVELS:
                for code in _KEYCODES:
                    if self._look_up(code, level | group << _GROUP_SHIFT) == keysym:
                        return Key(code, level)
        return None

    def characters(self) -> dict[str, Key]:
        """The key of each character that the active layout types with at most Shift."""
        group, keys = self.active_group() << _GROUP_SHIFT, {}
        for code in reversed(_KEYCODES):  # the main block comes first, and so wins
            for level in (X.ShiftMask, 0):
                if (keysym := self._look_up(code, level | group)) and keysym not in _KEYPAD_AND_CONTROLS:
                    keys[chr(self._xkb.xkb_keysym_to_utf32(keysym))] = Key(code, level)
        return keys

    @contextmanager
    def without_caps_lock(self) -> Iterator[None]:
        locked = self._state()[_LOCKED_MODIFIERS] & X.LockMask
        self._lock(locked, 0)
        try:
            yield
        finally:
            self._lock(locked, locked)

    def close(self) -> None:
        self._x11.XCloseDisplay(self._display)

    def active_group(self) -> int:
        return self._state()[_GROUP]

    def _state(self) -> bytes:
        """The keyboard's XkbStateRec. It syncs with the server first, so that libX11 learns of a new layout."""
        self._x11.XSync(self._display, True)
        self._x11.XkbGetState(self._display, _CORE_KEYBOARD, state := ctypes.create_string_buffer(32))
        return state.raw

    def _lock(self, modifiers: int, values: int) -> None:
        self._x11.XkbLockModifiers(self._display, _CORE_KEYBOARD, modifiers, values)
        self._x11.XSync(self._display, True)

    def _look_up(self, code: int, state: int) -> int:
        used, keysym = ctypes.c_uint(), ctypes.c_ulong()
        self._x11.XkbLookupKeySym(self._display, code, state, ctypes.byref(used), ctypes.byref(keysym))
        return keysym.value
