"""The keys on Windows and macOS."""

import sys
from collections.abc import Callable

from pynput import keyboard

_MAC = sys.platform == "darwin"
_V = keyboard.KeyCode.from_vk(9 if _MAC else ord("V"))  # by its number, as a layout may have no such letter


class Keyboard:
    sees_pastes = False

    def __init__(self) -> None:
        self._watcher: keyboard.GlobalHotKeys | None = None

    def press_paste(self, *, terminal: bool) -> None:
        keys, inserts = keyboard.Controller(), terminal and not _MAC
        with keys.pressed(keyboard.Key.shift if inserts else keyboard.Key.cmd if _MAC else keyboard.Key.ctrl):
            keys.tap(keyboard.Key.insert if inserts else _V)

    def watch_key(self, key: str, pressed: Callable[[], object]) -> None:
        if not self._watcher:
            names = key.lower().replace("meta", "cmd").split("+")
            self._watcher = keyboard.GlobalHotKeys({"+".join(f"<{n}>" if n[1:] else n for n in names): pressed})
            self._watcher.start()

    def close(self) -> None:
        if self._watcher:
            self._watcher.stop()
