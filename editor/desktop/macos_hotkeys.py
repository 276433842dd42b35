"""Global keys on macOS. Carbon's hot keys are the one way to get them without seeing every other key."""

import ctypes
from collections.abc import Callable
from ctypes import byref, c_uint32, c_void_p
from typing import Any

import objc
from pynput._util.darwin import get_unicode_to_keycode_map

from editor.desktop.programs import GlobalKey
from editor.desktop.pynput_input import key_of

_carbon = ctypes.CDLL("/System/Library/Frameworks/Carbon.framework/Carbon")
_carbon.GetApplicationEventTarget.restype = c_void_p
_FLAGS = {"ctrl": 1 << 8, "shift": 1 << 9, "alt": 1 << 11, "meta": 1 << 12}  # Ctrl is Command, and Meta is Control
_KEYBOARD, _DIRECT_OBJECT, _HOT_KEY_ID, _OURS = map(int.from_bytes, (b"keyb", b"----", b"hkid", b"VoEd"))
_PRESSED, _RELEASED, _EXCLUSIVE = 5, 6, 1
_Handler: Callable[..., Any] = ctypes.CFUNCTYPE(ctypes.c_int32, c_void_p, c_void_p, c_void_p)


class _HotKeyId(ctypes.Structure):
    _fields_ = (("signature", c_uint32), ("number", c_uint32))


def _reserved() -> set[tuple[int, int]]:
    """The code and modifiers of each of the system's own shortcuts, which can be registered but never arrive."""
    if _carbon.CopySymbolicHotKeys(byref(array := c_void_p())):
        return set()
    return {
        (each["kHISymbolicHotKeyCode"], each["kHISymbolicHotKeyModifiers"])
        for each in objc.objc_object(c_void_p=array.value)
        if each["kHISymbolicHotKeyEnabled"]
    }


class HotKeys:
    def __init__(self) -> None:
        self._keys: list[GlobalKey] = []
        self._registered: list[c_void_p] = []
        self._target = c_void_p(_carbon.GetApplicationEventTarget())
        self._callback, self._handler = _Handler(self._handle), c_void_p()
        kinds = (c_uint32 * 4)(_KEYBOARD, _PRESSED, _KEYBOARD, _RELEASED)
        _carbon.InstallEventHandler(self._target, self._callback, ctypes.c_ulong(2), kinds, None, byref(self._handler))

    def register(self, keys: list[GlobalKey]) -> list[GlobalKey]:
        """Register these keys in place of the former ones, and return those that could not be registered."""
        while self._registered:
            _carbon.UnregisterEventHotKey(self._registered.pop())
        self._keys = keys
        return [key for number, key in enumerate(keys) if not self._register(number, key)]

    def close(self) -> None:
        self.register([])
        _carbon.RemoveEventHandler(self._handler)

    def _register(self, number: int, key: GlobalKey) -> bool:
        code = key_of(key.chord.key).vk or get_unicode_to_keycode_map().get(key.chord.key)
        flags, reference = sum(_FLAGS[name] for name in key.chord.modifiers), c_void_p()
        if code is None or (code, flags) in _reserved():
            return False
        if _carbon.RegisterEventHotKey(
            code, flags, _HotKeyId(_OURS, number), self._target, _EXCLUSIVE, byref(reference)
        ):
            return False
        self._registered.append(reference)
        return True

    def _handle(self, _next: int, event: int, _data: int) -> int:
        which = _HotKeyId()
        size = ctypes.c_ulong(ctypes.sizeof(which))
        _carbon.GetEventParameter(c_void_p(event), _DIRECT_OBJECT, _HOT_KEY_ID, None, size, None, byref(which))
        self._keys[which.number].on_change(_carbon.GetEventKind(c_void_p(event)) == _PRESSED)
        return 0
