"""Other programs on X11."""

import os
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from PyQt6 import sip
from PyQt6.QtCore import QSocketNotifier
from Xlib import XK, X
from Xlib.display import Display
from Xlib.error import XError
from Xlib.ext import xtest
from Xlib.protocol.event import ClientMessage

from editor.desktop.programs import Program, names_a_terminal

_MODIFIERS = {"ctrl": X.ControlMask, "shift": X.ShiftMask, "alt": X.Mod1Mask, "meta": X.Mod4Mask}
_LOCKS = (0, X.LockMask, X.Mod2Mask, X.LockMask | X.Mod2Mask)  # Caps Lock and Num Lock count as modifiers
_ASKED_BY_THE_USER = 2  # a window manager may refuse a program that asks for itself


def _connect() -> Any:
    display = Display()
    display.set_error_handler(lambda *_: None)  # a window may close, or a key be taken, at any moment
    return display


def hosts_a_terminal(process: int) -> bool:
    """Whether something that it started has a terminal other than its own, as the shell in a code editor has."""
    children, terminals = defaultdict(list), {}
    for file in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError, ValueError):
            _state, parent, _group, _session, terminal, *_ = file.read_bytes().rpartition(b")")[2].split()
            children[int(parent)].append(int(file.parent.name))
            terminals[int(file.parent.name)] = int(terminal)
    family = [process] if process in terminals else []
    for member in family:
        family += children.pop(member, [])
    return any(terminals[member] not in (0, terminals[process]) for member in family)


class X11Programs:
    sees_pastes = True

    def __init__(self) -> None:
        self._display = _connect()
        self._root = self._display.screen().root
        self._watch: tuple[Any, QSocketNotifier] | None = None

    def last_used(self) -> Program | None:
        stack = filter(self._is_in_view, reversed(self._property(self._root.id, "_NET_CLIENT_LIST_STACKING")))
        programs = (self._program(handle) for handle in (self._focused(), *stack) if handle)
        return next((each for each in programs if each.process != os.getpid()), None)

    def exists(self, program: Program) -> bool:
        """X gives the number of a closed window to the next program."""
        return bool(self._classes(program.handle)) and self._program(program.handle).process == program.process

    def is_terminal(self, program: Program) -> bool:
        return names_a_terminal(*self._classes(program.handle)) or hosts_a_terminal(program.process)

    def has_keyboard(self, program: Program) -> bool:
        return self._focused() == program.handle

    def keys_are_down(self) -> bool:
        return any(self._display.query_keymap())

    def activate(self, program: Program) -> None:
        self.bring_forward(program.handle)

    def bring_forward(self, own_window: int) -> None:
        window = self._window(own_window)
        if self._property(self._root.id, "_NET_SUPPORTING_WM_CHECK"):
            request = ClientMessage(
                window=window,
                client_type=self._display.get_atom("_NET_ACTIVE_WINDOW"),
                data=(32, [_ASKED_BY_THE_USER, X.CurrentTime, 0, 0, 0]),
            )
            self._root.send_event(request, X.SubstructureRedirectMask | X.SubstructureNotifyMask)
        else:
            window.set_input_focus(X.RevertToParent, X.CurrentTime)
        self._display.sync()

    def press_paste(self, *, terminal: bool) -> None:
        usual = not terminal and self._code("v")  # a layout may have no V
        codes = [self._code(name) for name in (("Control_L", "v") if usual else ("Shift_L", "Insert"))]
        for code in codes:
            xtest.fake_input(self._display, X.KeyPress, code)
        for code in reversed(codes):
            xtest.fake_input(self._display, X.KeyRelease, code)
        self._display.sync()

    def watch_key(self, key: str, pressed: Callable[[], object]) -> None:
        """Only this key is reported to the editor. Asking again takes it over from an editor that has closed."""
        *modifiers, name = key.lower().split("+")
        code = self._code(name) or self._code(name.capitalize())
        if not code or not _MODIFIERS.keys() >= set(modifiers):
            raise ValueError(key)
        if not self._watch:
            own = _connect()  # so that no other request reads its events away

            def read() -> None:
                if X.KeyPress in [own.next_event().type for _ in range(own.pending_events())]:
                    pressed()

            self._watch = own, QSocketNotifier(sip.voidptr(own.fileno()), QSocketNotifier.Type.Read)
            self._watch[1].activated.connect(read)
        display, mask = self._watch[0], sum({_MODIFIERS[each] for each in modifiers})
        for locks in _LOCKS:
            display.screen().root.grab_key(code, mask | locks, False, X.GrabModeAsync, X.GrabModeAsync)
        display.flush()

    def close(self) -> None:
        if self._watch:
            self._watch[1].setEnabled(False)
            self._watch[0].close()
        self._display.close()

    def _code(self, name: str) -> int:
        symbol = XK.string_to_keysym(name)
        return symbol and self._display.keysym_to_keycode(symbol)

    def _window(self, handle: int) -> Any:
        return self._display.create_resource_object("window", handle)

    def _property(self, handle: int, name: str) -> Any:
        with suppress(XError):
            if found := self._window(handle).get_full_property(self._display.get_atom(name), X.AnyPropertyType):
                return found.value
        return b""

    def _classes(self, handle: int) -> list[str]:
        return [name for name in self._property(handle, "WM_CLASS").decode("latin-1").split("\0") if name]

    def _program(self, handle: int) -> Program:
        title = self._property(handle, "_NET_WM_NAME") or self._property(handle, "WM_NAME")
        return Program(handle, next(iter(self._property(handle, "_NET_WM_PID")), 0), title.decode(errors="replace"))

    def _is_in_view(self, handle: int) -> bool:
        panels = {self._display.get_atom(f"_NET_WM_WINDOW_TYPE_{kind}") for kind in ("DOCK", "DESKTOP")}
        with suppress(XError):
            shown = self._window(handle).get_attributes().map_state == X.IsViewable
            return shown and panels.isdisjoint(self._property(handle, "_NET_WM_WINDOW_TYPE"))
        return False

    def _focused(self) -> int:
        """The program's own window, though the keyboard may be with a part of it. 0 if there is none."""
        window = self._display.get_input_focus().focus
        with suppress(XError):
            while not isinstance(window, int) and window.id != self._root.id:
                parent = window.query_tree().parent
                if self._property(window.id, "WM_STATE") or (self._classes(window.id) and parent == self._root):
                    return window.id
                window = parent
        return 0
