"""The windows of other programs, and the pointer, on X11."""

import os
import struct
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from Xlib import X
from Xlib.error import XError
from Xlib.ext import res, xtest
from Xlib.protocol.event import ClientMessage

from editor.desktop.accessibility.protocols import Button, Rectangle
from editor.desktop.programs import Program, names_a_terminal
from editor.desktop.x11.keyboard import X11Keyboard
from editor.desktop.x11.recording import Recording, connect

_CONVERT_SELECTION = 24
_REQUESTOR_AND_FORM = struct.Struct("=4xI4xI8x")  # two fields of that request
_CLICK_GAP_MS = 5  # Qt takes two presses with the same timestamp for no double click
_ASKED_BY_THE_USER = 2  # a window manager may refuse a program that asks for itself


def hosts_a_terminal(process: int) -> bool:
    """Whether a descendant of the process has a terminal other than its own, as the shell in a code editor has."""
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


def _owner(display: Any, window: int) -> int:
    """The process that made a window or, for a program on another machine, the number of its connection."""
    ids = display.res_query_client_ids([{"client": window, "mask": res.LocalClientPIDMask}]).ids
    return ids[0].value[0] if ids else window & ~display.display.info.resource_id_mask


class X11Pointer:
    def __init__(self, display: Any) -> None:
        self._display = display

    def move(self, x: int, y: int) -> None:
        xtest.fake_input(self._display, X.MotionNotify, x=x, y=y)
        self._display.sync()

    def click(self, button: Button = "left", times: int = 1) -> None:
        self._press(X.Button1 if button == "left" else X.Button3, times)

    def scroll(self, steps: int) -> None:
        self._press(X.Button5 if steps > 0 else X.Button4, abs(steps))

    def _press(self, button: int, times: int) -> None:
        for event in (X.ButtonPress, X.ButtonRelease) * times:
            xtest.fake_input(self._display, event, button, _CLICK_GAP_MS)
        self._display.sync()


class X11Programs:
    def __init__(self) -> None:
        self._display, self.keyboard = connect(), X11Keyboard()
        self._root, self.pointer = self._display.screen().root, X11Pointer(self._display)
        self.sees_pastes: bool = self._display.has_extension("RECORD") and self._display.has_extension(res.extname)

    def in_front(self) -> Program | None:
        program = self._program(handle) if (handle := self._focused()) else None
        return program if program and program.process != os.getpid() else None

    def last_used(self) -> Program | None:
        stack = filter(self._is_in_view, reversed(self._property(self._root.id, "_NET_CLIENT_LIST_STACKING")))
        programs = (self._program(handle) for handle in (self._focused(), *stack) if handle)
        return next((each for each in programs if each.process != os.getpid()), None)

    def windows(self) -> list[Program]:
        if self._is_managed:
            stack = self._property(self._root.id, "_NET_CLIENT_LIST_STACKING")
        else:
            stack = [window.id for window in self._root.query_tree().children if self._is_in_view(window.id)]
        programs = (self._program(handle) for handle in reversed(stack) if not self._is_panel(handle))
        return [each for each in programs if each.title and each.process != os.getpid()]

    def area_of(self, program: Program) -> Rectangle | None:
        with suppress(XError):
            size = (window := self._window(program.handle)).get_geometry()
            corner = self._root.translate_coords(window, 0, 0)
            return Rectangle(corner.x, corner.y, size.width, size.height)
        return None

    def name(self, program: Program) -> str:
        return next(reversed(self.kinds(program)), "")

    def exists(self, program: Program) -> bool:
        """Whether the window is still open. Its process is checked too, as X reuses the id of a closed window."""
        return self._parent(program.handle) is not None and self._program(program.handle).process == program.process

    def kinds(self, program: Program) -> list[str]:
        return [name for name in self._property(program.handle, "WM_CLASS").decode("latin-1").split("\0") if name]

    @contextmanager
    def watching_pastes(self, program: Program) -> Iterator[list[float]]:
        """Give a list that gains the time of each request that the program makes for the clipboard's text.

        Requests are matched by process: a clipboard manager asks too, and LibreOffice asks on a second connection.
        """
        times: list[float] = []
        no_text = {self._display.get_atom(name) for name in ("TARGETS", "TIMESTAMP")}

        def note(requests: bytes) -> None:
            with closing(connect()) as display:  # this runs on the recording's thread
                for requestor, form in _REQUESTOR_AND_FORM.iter_unpack(requests):
                    if form not in no_text and _owner(display, requestor) == _owner(display, program.handle):
                        times.append(time.monotonic())

        with ExitStack() as stack:
            if self.sees_pastes:
                stack.callback(Recording(self._display, note, core_requests=(_CONVERT_SELECTION,) * 2).stop)
            yield times

    def is_terminal(self, program: Program) -> bool:
        return names_a_terminal(*self.kinds(program)) or hosts_a_terminal(program.process)

    def has_keyboard(self, program: Program) -> bool:
        return self._focused() == program.handle

    def activate(self, program: Program) -> None:
        self.bring_forward(program.handle)

    def bring_forward(self, own_window: int) -> None:
        window = self._window(own_window)
        if self._is_managed:
            request = ClientMessage(
                window=window,
                client_type=self._display.get_atom("_NET_ACTIVE_WINDOW"),
                data=(32, [_ASKED_BY_THE_USER, X.CurrentTime, 0, 0, 0]),
            )
            self._root.send_event(request, X.SubstructureRedirectMask | X.SubstructureNotifyMask)
        else:
            window.set_input_focus(X.RevertToParent, X.CurrentTime)
        self._display.sync()

    def close(self) -> None:
        self.keyboard.close()
        self._display.close()

    def _window(self, handle: int) -> Any:
        return self._display.create_resource_object("window", handle)

    def _property(self, handle: int, name: str) -> Any:
        with suppress(XError):
            if found := self._window(handle).get_full_property(self._display.get_atom(name), X.AnyPropertyType):
                return found.value
        return b""

    def _program(self, handle: int) -> Program:
        title = self._property(handle, "_NET_WM_NAME") or self._property(handle, "WM_NAME")
        process = next(iter(self._property(handle, "_NET_WM_PID")), 0)
        return Program(handle, process, title.decode(errors="replace"))

    def _is_panel(self, handle: int) -> bool:
        panels = {self._display.get_atom(f"_NET_WM_WINDOW_TYPE_{kind}") for kind in ("DOCK", "DESKTOP")}
        return not panels.isdisjoint(self._property(handle, "_NET_WM_WINDOW_TYPE"))

    def _is_in_view(self, handle: int) -> bool:
        with suppress(XError):
            return self._window(handle).get_attributes().map_state == X.IsViewable and not self._is_panel(handle)
        return False

    def _parent(self, handle: int) -> int | None:
        with suppress(XError):
            return self._window(handle).query_tree().parent.id
        return None

    def _focused(self) -> int:
        """The id of the top-level window that has the keyboard focus, itself or in a child. 0 if there is none."""
        focus = self._display.get_input_focus().focus
        if focus == X.PointerRoot:  # with no window manager, keys go to the window under the pointer
            focus = self._root.query_pointer().child
        handle = 0 if isinstance(focus, int) else focus.id
        while handle and handle != self._root.id:
            parent = self._parent(handle)
            if self._property(handle, "WM_STATE") or (parent == self._root.id and not self._is_managed):
                return handle
            handle = parent or 0
        return 0

    @property
    def _is_managed(self) -> bool:
        return bool(self._property(self._root.id, "_NET_SUPPORTING_WM_CHECK"))
