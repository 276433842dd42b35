"""The programs on the accessibility bus: which is in front, and where its focus is."""

import os
import threading
from collections.abc import Iterator
from dataclasses import dataclass, field

from jeepney import message_bus

from editor.desktop.accessibility.atspi.bus import (
    DESKTOP,
    Bus,
    Kind,
    Node,
    Query,
    State,
    ask_launcher,
    nodes_in,
    states_in,
)
from editor.desktop.accessibility.atspi.controls import controls_in, focus_in, holds_focus
from editor.desktop.accessibility.atspi.fields import field_at
from editor.desktop.accessibility.protocols import GLANCE_SECONDS, WORK_SECONDS, AccessError, Control, Field, Window

_PROPERTIES, _SWITCH = "org.freedesktop.DBus.Properties", ("org.a11y.Status", "IsEnabled")
_POPUPS = (Kind.WINDOW, Kind.MENU, Kind.POPUP_MENU)


@dataclass(frozen=True)
class AtspiWindow:
    bus: Bus = field(compare=False, repr=False)
    node: Node
    program: str
    title: str = field(compare=False, repr=False)

    def bring_forward(self) -> None:
        """Activate the window, or raise AccessError. Mutter refuses, as the program cannot show that the user asked."""
        with self.bus.within(WORK_SECONDS) as query:
            if State.ACTIVE in query.states(self.node):
                return
            if not query(self.node.call("Component.GrabFocus")):
                raise AccessError("The window cannot be brought forward.")
            query.until(lambda: State.ACTIVE in query.states(self.node))


class Atspi:
    """`Accessibility` on Linux. It connects to the bus on first use, and again if the bus closes."""

    def __init__(self) -> None:
        self._connecting = threading.Lock()
        self._connected: Bus | None = None
        self._focus: dict[str, Node] = {}
        self._last_in_front: Node | None = None

    def is_on(self) -> bool:
        return ask_launcher(_PROPERTIES, "Get", "ss", *_SWITCH)

    def turn_on(self) -> None:
        ask_launcher(_PROPERTIES, "Set", "ssv", *_SWITCH, ("b", True))
        self._bus()

    def focused_field(self) -> Field | None:
        with (bus := self._bus()).within(WORK_SECONDS) as query:
            if not (window := self._in_front(query)):
                return None
            focus = self._focus.get(window.program)
            if not (focus and holds_focus(query, focus)) and (focus := focus_in(query, window)):
                self._focus[window.program] = focus
            return field_at(bus, query, focus) if focus else None

    def controls(self, closed_menus: bool = False) -> list[Control]:
        with (bus := self._bus()).within(WORK_SECONDS) as query:
            if not (window := (active := self._in_front(query)) or self._last_in_front):
                return []
            others = nodes_in(query.each([window.application.call("Accessible.GetChildren")])[0])
            roles = query.each(each.call("Accessible.GetRole") for each in others)
            popups = [each for each, role in zip(others, roles, strict=True) if role in _POPUPS and each != window]
            # Under Wayland, GTK's window stops being active while one of its menus is open.
            return list(controls_in(bus, query, [window, *popups], closed_menus, only_open_menu=not active))

    def windows(self) -> list[Window]:
        windows: list[Window] = []
        with (bus := self._bus()).within(WORK_SECONDS) as query:
            for node, states in self._top_levels(query):
                program, title = query.each(each.get("Accessible.Name") for each in (node.application, node))
                if title and not states.isdisjoint((State.VISIBLE, State.SHOWING)):
                    windows.append(AtspiWindow(bus, node, program or "", title))
        return windows

    def close(self) -> None:
        with self._connecting:
            if self._connected:
                self._connected.close()
            self._connected = None

    def _bus(self) -> Bus:
        with self._connecting:
            if self._connected and not self._connected.is_open:
                self._connected.close()
                self._connected = None
            if not self._connected:
                self._focus, self._last_in_front = {}, None
                self._connected = Bus(self._note_focus)
                self._connected.follow_focus()
            return self._connected

    def _note_focus(self, source: Node, _state: str, is_gained: int) -> None:
        if is_gained:
            self._focus[source.program] = source

    def _in_front(self, query: Query) -> Node | None:
        for window, states in self._top_levels(query):
            if State.ACTIVE in states:
                # Chromium describes its pages only once it has been asked these.
                query.each([window.call("Accessible.GetAttributes"), window.call("Accessible.GetRelationSet")])
                self._last_in_front = window
                return window
        return None

    def _top_levels(self, query: Query) -> Iterator[tuple[Node, set[State]]]:
        """Yield the top-level windows of other programs, with their states.

        The editor itself is never asked, since its GUI thread may be the one that waits for the answer.
        """
        programs = nodes_in(query(DESKTOP.call("Accessible.GetChildren")))
        processes = query.each(message_bus.GetConnectionUnixProcessID(each.program) for each in programs)
        others = [each for each, process in zip(programs, processes, strict=True) if process != os.getpid()]
        asked = {each: each.call("Accessible.GetChildren") for each in others}
        for _, children in query.as_answered(asked, GLANCE_SECONDS):
            windows = nodes_in(children)
            states = query.each(each.call("Accessible.GetState") for each in windows)
            yield from zip(windows, map(states_in, states), strict=True)
