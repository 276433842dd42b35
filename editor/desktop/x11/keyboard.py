"""Typing, global keys, and noticing what the user presses, on X11."""

import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from PyQt6 import sip
from PyQt6.QtCore import QObject, QSocketNotifier, QTimer, pyqtSignal
from Xlib import X
from Xlib.error import BadAccess, CatchError, XError
from Xlib.ext import xtest
from Xlib.protocol.event import ClientMessage
from Xlib.protocol.rq import EventField

from editor.desktop.chords import Chord
from editor.desktop.keysyms import MODIFIER_KEYS, character_of, is_character, keysym_of, types_nothing
from editor.desktop.programs import GlobalKey, Program
from editor.desktop.x11.layout import Key, KeyboardLayout
from editor.desktop.x11.recording import Recording, connect
from editor.errors import EditorError
from editor.support.qt import wait
from editor.translation.wording import tr

_MASKS = {"ctrl": X.ControlMask, "shift": X.ShiftMask, "alt": X.Mod1Mask, "meta": X.Mod4Mask}
_SHORTCUT = X.ControlMask | X.Mod1Mask | X.Mod4Mask
_LOCKS = (0, X.LockMask, X.Mod2Mask, X.LockMask | X.Mod2Mask)  # Caps Lock and Num Lock count as modifiers
_ALT_GR = 0xFE03
_KEY_GAP_MS = 2  # LibreOffice takes presses with no time between them for a held key, and drops them
_WINDOW_MANAGER_MS = 150  # a window switcher stays open if Alt is released before it has grabbed the keyboard
_WHEEL = range(4, 8)
_NO_KEY, _OUTER_KEYS = 8, range(97, 256)  # the codes beyond the main block
_READING_SECONDS = 2.0  # allowed to a program that cannot say when it has read its keys
_LAYOUT_POLL_MS = 1500


class X11Keyboard(QObject):
    """The `Keyboard` on X11. To type a character that the layout lacks, it binds the character to a spare key.

    A program looks a key up only when it reads it, so a binding must stay until then, however slow the program is.
    """

    _recorded = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._display, self._layout = connect(), KeyboardLayout()
        self._wanted: list[GlobalKey] = []
        self._grabbed: dict[tuple[int, int], GlobalKey] = {}
        """The global keys that are grabbed, by keycode and modifier mask."""
        self._held: dict[int, GlobalKey] = {}
        self._own_presses: Counter[int] = Counter()
        self._group = 0
        self._bound: set[int] = set()
        """The spare keys that we have given a character."""
        self._unread: set[int] = set()
        """The spare keys that were pressed, and that the program may not have read yet."""
        self._pressed_at = 0.0
        self._server_time = self._answered = 0
        self._typed_in: Any = None
        self._recording: Recording | None = None
        self._on_input: Callable[[str], object] = lambda _: None
        self._recorded.connect(self._note_recorded)
        self._notifier = QSocketNotifier(sip.voidptr(self._display.fileno()), QSocketNotifier.Type.Read, self)
        self._notifier.activated.connect(self._read_events)
        self._layout_poll = QTimer(self)  # a switch between layouts changes no mapping, and so sends no notice
        self._layout_poll.timeout.connect(self._follow_layout)

    def has(self, key: str) -> bool:
        return self._layout.key(keysym_of(key)) is not None

    def press(self, keys: Chord, times: int = 1) -> None:
        self._select_test_device()
        keysym = keysym_of(keys.key)
        if not (key := self._layout.key(keysym, in_any_layout=bool(keys.modifiers - {"shift"})) or self._bind(keysym)):
            raise ValueError(keys.key)
        self._strike(key, {MODIFIER_KEYS[name] for name in keys.modifiers}, times)
        self._display.sync()
        self._read_events()

    def type(self, text: str) -> int:
        self._select_test_device()
        layout, keys = self._layout.characters(), []
        for character in text:
            if not (key := layout.get(character) or self._bind(keysym_of(character))):
                break
            layout = {each: former for each, former in layout.items() if former.code != key.code} | {character: key}
            self._unread |= {key.code} & self._bound
            keys.append(key)
        if not (keys or self._unread):
            raise EditorError(tr("The keyboard has no spare key with which to type {text}.").format(text=text[0]))
        with self._layout.without_caps_lock():
            for key in keys:
                self._strike(key, set())
            self._display.sync()
        self._read_events()
        return len(keys)

    def await_program(self, program: Program, seconds: float) -> bool:
        return self._await_window(self._display.create_resource_object("window", program.handle), seconds)

    def keys_are_down(self) -> bool:
        down = any(self._display.query_keymap())
        self._read_events()
        return down

    def watch_keys(self, keys: list[GlobalKey]) -> list[GlobalKey]:
        self._wanted = keys
        self._layout_poll.start(_LAYOUT_POLL_MS)
        taken = self._grab()
        self._read_events()
        return taken

    def watch_input(self, on_input: Callable[[str], object]) -> bool:
        self._on_input = on_input
        if not self._recording and self._display.has_extension("RECORD"):
            self._own_presses.clear()
            events = (X.KeyPress, X.ButtonPress)
            self._recording = Recording(self._display, self._recorded.emit, device_events=events)
        return self._recording is not None

    def stop_watching_input(self) -> None:
        if recording := self._recording:
            self._recording = None
            recording.stop()
            self._read_events()

    def close(self) -> None:
        self.stop_watching_input()
        self._layout_poll.stop()
        self._wanted, self._grabbed = [], {}
        if self._bound and (not self._unread or self._await_window(self._typed_in, _READING_SECONDS)):
            self._survey_spare_keys()
            for code in self._bound:
                self._display.change_keyboard_mapping(code, [(X.NoSymbol, X.NoSymbol)])
        self._display.sync()
        self._notifier.setEnabled(False)
        self._recorded.disconnect()
        self._display.close()
        self._layout.close()

    def _select_test_device(self) -> None:
        """Make the XTEST keyboard the one used last, by releasing an unused keycode, and note who has the focus.

        The active layout is that of the device used last, and the XTEST keyboard may have another.
        """
        xtest.fake_input(self._display, X.KeyRelease, _NO_KEY)
        self._typed_in = self._display.get_input_focus().focus
        self._survey_spare_keys()

    def _strike(self, key: Key, held: set[int], times: int = 1) -> None:
        levels = ((X.ShiftMask, MODIFIER_KEYS["shift"]), (X.Mod5Mask, _ALT_GR))
        wanted = held | {keysym for mask, keysym in levels if key.level & mask}
        modifiers = [found.code for keysym in wanted if (found := self._layout.key(keysym))]
        if len(modifiers) < len(wanted):
            raise ValueError(key)
        self._own_presses[key.code] += times
        self._unread |= {key.code} & self._bound
        self._pressed_at = time.monotonic()
        pause = _WINDOW_MANAGER_MS if held & {MODIFIER_KEYS["alt"], MODIFIER_KEYS["meta"]} else 0
        for kind, code, delay in (
            *((X.KeyPress, code, _KEY_GAP_MS) for code in modifiers),
            *((X.KeyPress, key.code, _KEY_GAP_MS), (X.KeyRelease, key.code, 0)) * times,
            *((X.KeyRelease, code, pause) for code in modifiers),
        ):
            xtest.fake_input(self._display, kind, code, delay)

    def _survey_spare_keys(self) -> list[int]:
        """Find out afresh which spare keys are bound to characters, and return the keycodes of the unused ones.

        A new layout clears our bindings, and an editor that crashed leaves its own behind.
        """
        rows = self._display.get_keyboard_mapping(_OUTER_KEYS.start, len(_OUTER_KEYS))
        mapping = dict(enumerate(rows, _OUTER_KEYS.start))
        self._bound = {code for code, row in mapping.items() if row[0] == row[1] and is_character(row[0])}
        return [code for code, row in mapping.items() if not any(row)]

    def _bind(self, keysym: int) -> Key | None:
        """Bind a keysym to a spare key, and return that key. None while the program has yet to read every spare key."""
        unused = self._survey_spare_keys()
        if not (code := next(iter([*unused, *self._bound - self._unread]), None)):
            return None
        self._display.change_keyboard_mapping(code, [(keysym, keysym)])
        self._display.sync()
        self._bound.add(code)
        self._unread.add(code)
        return Key(code, 0)

    def _await_window(self, window: Any, seconds: float) -> bool:
        """Wait until a window's program has read our keys. False if it does not answer a ping in time.

        A program answers a ping only after the keys that came before it. One that takes no pings gets a fixed time.
        """
        ping, root = self._display.get_atom("_NET_WM_PING"), self._display.screen().root
        answers_pings = False
        with suppress(XError):
            while not isinstance(window, int) and window != root and not window.get_wm_protocols():
                window = window.query_tree().parent
            answers_pings = not isinstance(window, int) and ping in window.get_wm_protocols()
        if answers_pings:
            if not self._ping(window, seconds):
                return False
        elif self._unread:
            wait(self._pressed_at + _READING_SECONDS - time.monotonic())
        self._unread.clear()
        return True

    def _ping(self, window: Any, seconds: float) -> bool:
        """Send a window _NET_WM_PING, and return whether it answers in time.

        The answer goes to the root window, and bears the server's time, which only an event can tell us.
        """
        root, atom = self._display.screen().root, self._display.get_atom
        clock = root.create_window(0, 0, 1, 1, 0, 0, X.InputOnly, event_mask=X.PropertyChangeMask)
        clock.set_wm_name("")
        clock.destroy()
        root.change_attributes(event_mask=X.StructureNotifyMask | X.SubstructureNotifyMask)
        self._display.sync()
        self._read_events()
        self._answered, data = 0, (32, [atom("_NET_WM_PING"), self._server_time, window.id, 0, 0])
        window.send_event(ClientMessage(window=window, client_type=atom("WM_PROTOCOLS"), data=data))
        self._display.sync()
        self._read_events()
        is_answered = wait(seconds, lambda: self._answered == self._server_time)
        root.change_attributes(event_mask=X.NoEventMask)
        self._display.flush()
        return is_answered

    def _follow_layout(self) -> None:
        if (group := self._layout.active_group()) != self._group:
            self._group = group
            self._grab()
            self._read_events()

    def _grab(self) -> list[GlobalKey]:
        """Grab the global keys for the current layout, and return those that another program holds."""
        root, former, self._grabbed = self._display.screen().root, self._grabbed, {}
        for each in self._wanted:
            if key := self._layout.key(keysym_of(each.chord.key), in_any_layout=True):
                self._grabbed[key.code, key.level | sum(_MASKS[name] for name in each.chord.modifiers)] = each
        refusals = {place: CatchError(BadAccess) for place in self._grabbed}
        for locks in _LOCKS:
            for code, mask in former.keys() - self._grabbed.keys():
                root.ungrab_key(code, mask | locks)
            for (code, mask), refusal in refusals.items():
                root.grab_key(code, mask | locks, False, X.GrabModeAsync, X.GrabModeAsync, onerror=refusal)
        self._display.sync()
        return [self._grabbed[place] for place, refusal in refusals.items() if refusal.get_error()]

    def _global_key(self, event: Any) -> GlobalKey | None:
        return self._grabbed.get((event.detail, event.state & (_SHORTCUT | X.ShiftMask | X.Mod5Mask)))

    def _read_events(self) -> None:
        while self._notifier.isEnabled() and self._display.pending_events():
            event = self._display.next_event()
            if event.type == X.MappingNotify:
                self._grab()
            elif event.type == X.PropertyNotify:
                self._server_time = event.time
            elif event.type == X.ClientMessage and event.data[1][0] == self._display.get_atom("_NET_WM_PING"):
                self._answered = event.data[1][1]
            elif event.type == X.KeyPress and event.detail not in self._held and (key := self._global_key(event)):
                self._held[event.detail] = key
                key.on_change(True)
            elif event.type == X.KeyRelease and event.detail in self._held and not self._is_down(event.detail):
                self._held.pop(event.detail).on_change(False)

    def _is_down(self, code: int) -> bool:
        """Whether a key is physically down. Events cannot tell, as auto-repeat reports a release each time."""
        return bool(self._display.query_keymap()[code // 8] & 1 << code % 8)

    def _note_recorded(self, data: bytes) -> None:
        while data and self._recording:
            event, data = EventField(None).parse_binary_value(data, self._display.display, None, None)
            if event.type != X.KeyRelease:
                self._note(event)

    def _note(self, event: Any) -> None:
        if event.type == X.ButtonPress:
            if event.detail not in _WHEEL:
                self._on_input("")
            return
        if self._own_presses[event.detail]:
            self._own_presses[event.detail] -= 1
        elif event.detail not in self._held and not self._global_key(event):
            keysym = self._layout.keysym(event.detail, event.state)
            if not types_nothing(keysym):
                self._on_input("" if event.state & _SHORTCUT else character_of(keysym))
