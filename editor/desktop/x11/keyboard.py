"""Pressing keys, global keys, and noticing what the user presses, on X11."""

import threading
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from PyQt6 import sip
from PyQt6.QtCore import QObject, QSocketNotifier, pyqtSignal
from Xlib import X
from Xlib.display import Display
from Xlib.error import ConnectionClosedError
from Xlib.ext import record, xtest
from Xlib.protocol.rq import EventField

from editor.desktop.chords import Chord
from editor.desktop.keysyms import MODIFIER_KEYS, character_of, keysym_of, types_nothing
from editor.desktop.programs import GlobalKey
from editor.desktop.x11.layout import KeyboardLayout, group_of

_MASKS = {"ctrl": X.ControlMask, "shift": X.ShiftMask, "alt": X.Mod1Mask, "meta": X.Mod4Mask}
_SHORTCUT = X.ControlMask | X.Mod1Mask | X.Mod4Mask
_LOCKS = (0, X.LockMask, X.Mod2Mask, X.LockMask | X.Mod2Mask)  # Caps Lock and Num Lock count as modifiers
_ALT_GR = 0xFE03
_KEY_GAP_MS = 2  # LibreOffice takes presses with no time between them for a held key, and drops them
_WHEEL = range(4, 8)
_NO_RANGE = (0, 0)
_KEYS_AND_BUTTONS = {
    **dict.fromkeys(("core_requests", "core_replies", "delivered_events", "errors"), _NO_RANGE),
    **dict.fromkeys(("ext_requests", "ext_replies"), _NO_RANGE * 2),
    **dict.fromkeys(("client_started", "client_died"), False),
    "device_events": (X.KeyPress, X.ButtonPress),
}


def connect() -> Any:
    display = Display()
    display.set_error_handler(lambda *_: None)  # a window may close, or a key be taken, at any moment
    return display


class X11Keyboard(QObject):
    _recorded = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._display, self._layout = connect(), KeyboardLayout()
        self._wanted: list[GlobalKey] = []
        self._grabbed: dict[tuple[int, int], GlobalKey] = {}
        """By the key's code and the modifiers' mask."""
        self._held: dict[int, GlobalKey] = {}
        self._own_presses: Counter[int] = Counter()
        self._group = 0
        self._recording: int | None = None
        self._on_input: Callable[[str], object] = lambda _: None
        self._recorded.connect(self._note)
        self._notifier = QSocketNotifier(sip.voidptr(self._display.fileno()), QSocketNotifier.Type.Read, self)
        self._notifier.activated.connect(self._read_events)

    def has(self, key: str) -> bool:
        return self._layout.key(keysym_of(key)) is not None

    def press(self, keys: Chord, times: int = 1) -> None:
        if not (key := self._layout.key(keysym_of(keys.key), in_any_layout=bool(keys.modifiers - {"shift"}))):
            raise ValueError(keys.key)
        wanted = {MODIFIER_KEYS[name] for name in keys.modifiers}
        wanted |= {
            each for mask, each in ((X.ShiftMask, MODIFIER_KEYS["shift"]), (X.Mod5Mask, _ALT_GR)) if key.level & mask
        }
        modifiers = [found.code for keysym in wanted if (found := self._layout.key(keysym))]
        if len(modifiers) < len(wanted):
            raise ValueError(keys.key)
        self._own_presses[key.code] += times * (self._recording is not None)
        for kind, code in (
            *((X.KeyPress, code) for code in modifiers),
            *((X.KeyPress, key.code), (X.KeyRelease, key.code)) * times,
            *((X.KeyRelease, code) for code in modifiers),
        ):
            xtest.fake_input(self._display, kind, code, _KEY_GAP_MS * (kind == X.KeyPress))
        self._display.sync()
        self._read_events()

    def keys_are_down(self) -> bool:
        down = any(self._display.query_keymap())
        self._read_events()
        return down

    def watch_keys(self, keys: list[GlobalKey]) -> None:
        self._wanted = keys
        self._grab()

    def watch_input(self, on_input: Callable[[str], object]) -> bool:
        self._on_input = on_input
        if self._recording is None and self._display.has_extension("RECORD"):
            self._recording = self._display.record_create_context(0, [record.AllClients], [_KEYS_AND_BUTTONS])
            self._display.sync()
            started = threading.Event()
            threading.Thread(target=self._record, args=(started,), daemon=True).start()
            started.wait(1)  # or the first keys that we press would never be counted off
        return self._recording is not None

    def close(self) -> None:
        self._notifier.setEnabled(False)
        self._recorded.disconnect()
        if self._recording is not None:
            self._display.record_disable_context(self._recording)
        self._display.close()
        self._layout.close()

    def _grab(self) -> None:
        root, former, self._grabbed = self._display.screen().root, self._grabbed, {}
        for each in self._wanted:
            if key := self._layout.key(keysym_of(each.chord.key), in_any_layout=True):
                self._grabbed[key.code, key.level | sum(_MASKS[name] for name in each.chord.modifiers)] = each
        for locks in _LOCKS:
            for code, mask in former.keys() - self._grabbed.keys():
                root.ungrab_key(code, mask | locks)
            for code, mask in self._grabbed:
                root.grab_key(code, mask | locks, False, X.GrabModeAsync, X.GrabModeAsync)
        self._display.flush()

    def _global_key(self, event: Any) -> GlobalKey | None:
        return self._grabbed.get((event.detail, event.state & (_SHORTCUT | X.ShiftMask | X.Mod5Mask)))

    def _read_events(self) -> None:
        while self._notifier.isEnabled() and self._display.pending_events():
            event = self._display.next_event()
            if event.type == X.MappingNotify:
                self._grab()
            elif event.type == X.KeyPress and event.detail not in self._held and (key := self._global_key(event)):
                self._held[event.detail] = key
                key.on_change(True)
            elif event.type == X.KeyRelease and event.detail in self._held and not self._is_down(event.detail):
                self._held.pop(event.detail).on_change(False)

    def _is_down(self, code: int) -> bool:
        """A key that repeats is reported as released each time."""
        return bool(self._display.query_keymap()[code // 8] & 1 << code % 8)

    def _record(self, started: threading.Event) -> None:
        """The request returns only when the recording ends, so it has a thread and a connection of its own."""
        display = connect()

        def pass_on(reply: Any) -> None:
            started.set()
            data = reply.data if reply.category == record.FromServer else b""
            while data:
                event, data = EventField(None).parse_binary_value(data, display.display, None, None)
                if event.type != X.KeyRelease:
                    self._recorded.emit(event)

        with suppress(ConnectionClosedError, RuntimeError):  # the editor is closing
            display.record_enable_context(self._recording, pass_on)
            display.close()

    def _note(self, event: Any) -> None:
        if event.type == X.ButtonPress:
            if event.detail not in _WHEEL:
                self._on_input("")
            return
        if group_of(event.state) != self._group:  # X sends no notice of a switch between layouts
            self._group = group_of(event.state)
            self._grab()
        if self._own_presses[event.detail]:
            self._own_presses[event.detail] -= 1
        elif event.detail not in self._held and not self._global_key(event):
            keysym = self._layout.keysym(event.detail, event.state)
            if not types_nothing(keysym):
                self._on_input("" if event.state & _SHORTCUT else character_of(keysym))
