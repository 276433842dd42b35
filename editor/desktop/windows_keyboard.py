"""Typing, global keys, and noticing what the user presses, on Windows."""

import ctypes
import struct
import sys
from collections.abc import Callable
from ctypes import wintypes
from typing import Any

from pynput import keyboard, mouse
from pynput._util.win32 import INPUT, KEYBDINPUT, INPUT_union, SendInput
from PyQt6.QtCore import QAbstractNativeEventFilter, QCoreApplication, QObject, QTimer, pyqtSignal

from editor.desktop.chords import Chord
from editor.desktop.programs import GlobalKey
from editor.desktop.pynput_input import PynputKeyboard, key_of
from editor.errors import EditorError
from editor.support.qt import present
from editor.translation.wording import tr

assert sys.platform == "win32"

_user = ctypes.WinDLL("user32")
_HOTKEY_MESSAGE, _NO_REPEAT, _DOWN = 0x312, 0x4000, 0x8000
_FLAGS = {"alt": 1, "ctrl": 2, "shift": 4, "meta": 8}
_MODIFIER_KEYS = {0x10: "shift", 0x11: "ctrl", 0x12: "alt", 0x5B: "meta", 0x5C: "meta"}
_TYPE_NOTHING = {*_MODIFIER_KEYS, *range(0xA0, 0xA6), 0x14, 0x90}  # also the left and right ones, and the locks
_EDITING_KEYS = {0x08: "\b", 0x0D: "\n", 0x20: " "}
_OUR_MARK = 0x566F4564  # on the characters that we type, so that they are not taken for the user's
_RELEASE_POLL_MS = 20  # Windows reports only the press


def _code_of(key: str) -> int:
    return key_of(key).vk or _user.VkKeyScanW(ord(key)) & 0xFF


def _is_down(code: int) -> bool:
    return bool(_user.GetAsyncKeyState(code) & _DOWN)


def _modifiers() -> set[str]:
    return {name for code, name in _MODIFIER_KEYS.items() if _is_down(code)}


class _Hotkeys(QAbstractNativeEventFilter):
    def __init__(self, pressed: Callable[[int], object]) -> None:
        super().__init__()
        self._pressed = pressed

    def nativeEventFilter(self, _kind: object, pointer: Any) -> tuple[bool, int]:
        message = wintypes.MSG.from_address(int(pointer))
        if message.message == _HOTKEY_MESSAGE:
            self._pressed(message.wParam)
        return message.message == _HOTKEY_MESSAGE, 0


class WindowsKeyboard(QObject, PynputKeyboard):
    _noticed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._keys: list[GlobalKey] = []
        self._held: GlobalKey | None = None
        self._listeners: list[Any] = []
        self._own_presses = 0
        self._on_input: Callable[[str], object] = lambda _: None
        self._noticed.connect(lambda character: self._on_input(character))
        self._hotkeys, self._release = _Hotkeys(self._hold), QTimer(self)
        self._release.timeout.connect(self._look_for_release)

    def press(self, keys: Chord, times: int = 1) -> None:
        self._own_presses += times * bool(self._listeners)
        super().press(keys, times)

    def type(self, text: str) -> int:
        """Type text as Unicode characters. pynput would press keys, which Caps Lock and dead keys change."""
        keys = [
            KEYBDINPUT(wScan=unit, dwFlags=KEYBDINPUT.UNICODE | release, dwExtraInfo=_OUR_MARK)
            for (unit,) in struct.iter_unpack("<H", text.encode("utf-16-le"))
            for release in (0, KEYBDINPUT.KEYUP)
        ]
        events = (INPUT * len(keys))(*(INPUT(type=INPUT.KEYBOARD, value=INPUT_union(ki=key)) for key in keys))
        if SendInput(len(events), ctypes.byref(events), ctypes.sizeof(INPUT)) < len(events):
            raise EditorError(tr("The desktop did not let the editor type in other programs."))
        return len(text)

    def keys_are_down(self) -> bool:
        return bool(_modifiers())

    def watch_keys(self, keys: list[GlobalKey]) -> list[GlobalKey]:
        for number in range(len(self._keys)):
            _user.UnregisterHotKey(None, number)
        self._keys, taken = keys, []
        for number, key in enumerate(keys):
            flags = _NO_REPEAT | sum(_FLAGS[name] for name in key.chord.modifiers)
            if not _user.RegisterHotKey(None, number, flags, _code_of(key.chord.key)):
                taken.append(key)
        present(QCoreApplication.instance()).installNativeEventFilter(self._hotkeys)
        return taken

    def watch_input(self, on_input: Callable[[str], object]) -> bool:
        self._on_input = on_input
        if not self._listeners:
            self._own_presses = 0
            self._listeners = [
                keyboard.Listener(self._note_key, win32_event_filter=lambda _, key: key.dwExtraInfo != _OUR_MARK),
                mouse.Listener(on_click=self._note_click),
            ]
            for listener in self._listeners:
                listener.start()
                listener.wait()
        return True

    def stop_watching_input(self) -> None:
        while self._listeners:
            self._listeners.pop().stop()

    def close(self) -> None:
        self.watch_keys([])
        present(QCoreApplication.instance()).removeNativeEventFilter(self._hotkeys)
        self.stop_watching_input()

    def _hold(self, number: int) -> None:
        self._held = self._keys[number]
        self._release.start(_RELEASE_POLL_MS)
        self._held.on_change(True)

    def _look_for_release(self) -> None:
        if (key := self._held) and not _is_down(_code_of(key.chord.key)):
            self._held = None
            self._release.stop()
            key.on_change(False)

    def _note_click(self, _x: int, _y: int, _button: object, pressed: bool) -> None:
        if pressed:
            self._noticed.emit("")

    def _note_key(self, key: Any, injected: bool) -> None:
        """Pass on a key that the user pressed. It runs on pynput's thread."""
        key, modifiers = getattr(key, "value", key), _modifiers()
        global_keys = (each for each in self._keys if each is self._held or each.chord.modifiers == modifiers)
        if not key or key.vk in _TYPE_NOTHING or any(_code_of(each.chord.key) == key.vk for each in global_keys):
            return
        if injected and self._own_presses:
            self._own_presses -= 1
        else:
            self._noticed.emit("" if modifiers - {"shift"} else _EDITING_KEYS.get(key.vk, key.char or ""))
