"""D-Bus calls to other programs on the accessibility bus, each within a deadline."""

import os
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, as_completed
from contextlib import contextmanager, suppress
from enum import IntEnum
from typing import Any, NamedTuple

from jeepney import DBusAddress, HeaderFields, MatchRule, Message, MessageType, message_bus, new_method_call
from jeepney.io import blocking
from jeepney.io.threading import ReceiveStopped, open_dbus_connection

from editor.desktop.accessibility.protocols import GLANCE_SECONDS, WORK_SECONDS, AccessError, Rectangle

_PREFIX, _ROOT = "org.a11y.atspi.", "/org/a11y/atspi/accessible/root"
_PROPERTIES = "org.freedesktop.DBus.Properties"
_REGISTRY = DBusAddress("/org/a11y/atspi/registry", _PREFIX + "Registry", _PREFIX + "Registry")
_CONNECTION_ERRORS = (OSError, KeyError, ValueError, RuntimeError)
_PANEL_DEPTH = 4
SCREEN = 0
"""The AtspiCoordType for screen coordinates, in which all extents are asked for."""


class UnansweredError(AccessError):
    """A program did not answer before the query's deadline."""


class State(IntEnum):
    """The states of an accessible object that the editor uses, numbered as in AtspiStateType."""

    ACTIVE = 1
    EDITABLE = 7
    FOCUSED = 12
    MULTI_LINE = 17
    SENSITIVE = 24
    SHOWING = 25
    VISIBLE = 30
    READ_ONLY = 43


class Kind(IntEnum):
    """The roles of an accessible object that the editor uses, numbered as in AtspiRole."""

    CHECK_BOX = 7
    CHECK_MENU_ITEM = 8
    COMBO_BOX = 11
    LIST_ITEM = 32
    MENU = 33
    MENU_BAR = 34
    MENU_ITEM = 35
    PAGE_TAB = 37
    PASSWORD_TEXT = 40
    POPUP_MENU = 41
    PUSH_BUTTON = 43
    RADIO_BUTTON = 44
    RADIO_MENU_ITEM = 45
    ROOT_PANE = 46
    SPIN_BUTTON = 52
    TABLE_CELL = 56
    TERMINAL = 60
    TEXT = 61
    TOGGLE_BUTTON = 62
    TOOL_BAR = 63
    WINDOW = 69
    PARAGRAPH = 73
    ENTRY = 79
    HEADING = 83
    LINK = 88
    TREE_ITEM = 91
    DOCUMENT_WEB = 95
    PUSH_BUTTON_MENU = 129


class Relation(IntEnum):
    LABELLED_BY = 2
    FLOWS_TO = 10
    FLOWS_FROM = 11


class Node(NamedTuple):
    """An object in a program's accessibility tree. `call` and `get` compose messages, and do not send them."""

    program: str
    path: str

    def call(self, method: str, signature: str | None = None, *arguments: object) -> Message:
        interface, member = method.split(".")
        return new_method_call(DBusAddress(self.path, self.program, _PREFIX + interface), member, signature, arguments)

    def get(self, attribute: str) -> Message:
        interface, name = attribute.split(".")
        address = DBusAddress(self.path, self.program, _PROPERTIES)
        return new_method_call(address, "Get", "ss", (_PREFIX + interface, name))

    @property
    def application(self) -> "Node":
        return Node(self.program, _ROOT)


DESKTOP = Node(_REGISTRY.bus_name, _ROOT)


def states_in(words: list[int] | None) -> set[State]:
    """Decode the bit set that GetState returns, in words of 32 bits."""
    bits = sum(word << 32 * place for place, word in enumerate(words or ()))
    return {state for state in State if bits >> state & 1}


def nodes_in(references: Iterable[tuple[str, str]] | None) -> list[Node]:
    return [Node(*each) for each in references or () if each[0] and not each[1].endswith("/null")]


def rectangle_in(extents: tuple[int, int, int, int] | None) -> Rectangle | None:
    """The rectangle for the extents that a program reports, or None if they are empty or cannot be trusted.

    Under Wayland a program does not know where its window is, and answers as if it were in the corner.
    """
    is_known = extents and min(extents[2:]) > 0 and not os.environ.get("WAYLAND_DISPLAY")
    return Rectangle(*extents) if extents and is_known else None


def _value(reply: Message) -> Any:
    """The value in a D-Bus reply: None for an error, and True for a reply with nothing in it."""
    if reply.header.message_type == MessageType.error:
        return None
    if reply.header.fields.get(HeaderFields.signature) == "v":
        return reply.body[0][1]
    return reply.body[0] if len(reply.body) == 1 else reply.body or True


def ask_launcher(interface: str, method: str, signature: str | None = None, *arguments: object) -> Any:
    """Call the service on the session bus that starts the accessibility bus and holds its on/off switch."""
    message = new_method_call(DBusAddress("/org/a11y/bus", "org.a11y.Bus", interface), method, signature, arguments)
    try:
        with blocking.open_dbus_connection() as session:
            value = _value(session.send_and_get_reply(message, timeout=WORK_SECONDS))
    except _CONNECTION_ERRORS as error:
        raise AccessError("The session bus cannot be reached.") from error
    if value is None:
        raise AccessError("The desktop has no accessibility service.")
    return value


class Bus:
    """A connection to the accessibility bus, on which many calls can be in flight at once.

    jeepney's own router waits for each reply in turn.
    """

    def __init__(self, on_event: Callable[[Node, str, int], object]) -> None:
        """Connect. `on_event` is called on the bus's thread with an event's source, its state's name, and 1 or 0."""
        try:
            self._connection = open_dbus_connection(ask_launcher("org.a11y.Bus", "GetAddress"))
        except _CONNECTION_ERRORS as error:
            raise AccessError("The accessibility bus cannot be reached.") from error
        self._on_event = on_event
        self._awaited: dict[int, Future[Any]] = {}
        self._receiver = threading.Thread(target=self._receive, name="accessibility", daemon=True)
        self._receiver.start()

    @property
    def is_open(self) -> bool:
        return self._receiver.is_alive()

    def follow_focus(self) -> None:
        """Subscribe to focus events, and to no others: those about text would carry all that the user types."""
        rule = MatchRule(type="signal", interface=_PREFIX + "Event.Object", member="StateChanged")
        rule.add_arg_condition(0, "focused")
        wanted = new_method_call(_REGISTRY, "RegisterEvent", "sass", ("object:state-changed:focused", [], ""))
        with self.within(WORK_SECONDS) as query:
            query.each([message_bus.AddMatch(rule), wanted])

    @contextmanager
    def within(self, seconds: float) -> Iterator["Query"]:
        """Give a `Query` whose calls must all be answered within `seconds`."""
        serials: list[int] = []

        def send(message: Message) -> Future[Any]:
            serials.append(serial := next(self._connection.outgoing_serial))
            reply = self._awaited[serial] = Future()
            try:
                self._connection.send(message, serial=serial)
            except OSError as error:
                raise AccessError("The accessibility bus has closed.") from error
            return reply

        try:
            yield Query(send, time.monotonic() + seconds)
        finally:
            for serial in serials:
                self._awaited.pop(serial, None)

    def close(self) -> None:
        self._connection.interrupt()
        self._receiver.join()
        self._connection.close()

    def _receive(self) -> None:
        with suppress(ReceiveStopped, OSError):
            while True:
                message = self._connection.receive()
                fields = message.header.fields
                if reply := self._awaited.pop(fields.get(HeaderFields.reply_serial), None):
                    reply.set_result(_value(message))
                elif fields.get(HeaderFields.member) == "StateChanged":
                    self._on_event(Node(fields[HeaderFields.sender], fields[HeaderFields.path]), *message.body[:2])


class Query:
    """Makes calls on the bus that share one deadline. Calling it sends one message, and raises on a refusal."""

    def __init__(self, send: Callable[[Message], Future[Any]], deadline: float) -> None:
        self.send, self._deadline = send, deadline

    def __call__(self, message: Message) -> Any:
        if (value := self.each([message])[0]) is None:
            raise AccessError("The program refused.")
        return value

    def each(self, messages: Iterable[Message]) -> list[Any]:
        """Send all the messages at once, and return the replies in order, with None for each refusal."""
        replies = [self.send(message) for message in messages if self._seconds_left()]
        try:
            return [reply.result(self._seconds_left()) for reply in replies]
        except TimeoutError:
            raise UnansweredError("The program did not answer in time.") from None

    def as_answered(self, messages: dict[Node, Message], seconds: float) -> Iterator[tuple[Node, Any]]:
        """Ask several programs, and yield each reply as it comes. One that hangs is left out, and holds up no other."""
        asked = {self.send(message): node for node, message in messages.items()}
        with suppress(TimeoutError):
            for reply in as_completed(asked, min(seconds, self._seconds_left())):
                yield asked[reply], reply.result()

    def until(self, condition: Callable[[], object]) -> None:
        """Poll until the condition holds, or raise at the deadline. A browser answers first and acts afterwards."""
        while not condition():
            time.sleep(min(0.01, self._seconds_left()))

    def await_places(self, messages: list[Message]) -> None:
        """Poll briefly until these requests for extents give real ones: a browser computes them when first asked."""
        glance = Query(self.send, min(self._deadline, time.monotonic() + GLANCE_SECONDS))
        with suppress(UnansweredError):
            glance.until(lambda: all(extents and max(extents[2:]) > 0 for extents in glance.each(messages)))

    def pane_offset(self, root_pane: Node) -> tuple[int, int]:
        """The (x, y) offset to add to the screen positions that LibreOffice reports within a root pane.

        It draws in a panel of GTK's, and leaves out the menu bar above that. Its pane names the window as its parent,
        so the panel has to be looked for from there.
        """
        level = [self.parent(root_pane)]
        for _ in range(_PANEL_DEPTH):
            families = [nodes_in(each) for each in self.each(node.call("Accessible.GetChildren") for node in level)]
            for panel in (node for node, children in zip(level, families, strict=True) if root_pane in children):
                inner, outer = (self(each.call("Component.GetExtents", "u", SCREEN)) for each in (root_pane, panel))
                return (outer[0] - inner[0], outer[1] - inner[1]) if inner[2:] == outer[2:] else (0, 0)
            level = [child for children in families for child in children]
        return 0, 0

    def states(self, node: Node) -> set[State]:
        return states_in(self.each([node.call("Accessible.GetState")])[0])

    def parent(self, node: Node) -> Node:
        return Node(*self(node.get("Accessible.Parent")))

    def related(self, node: Node, relation: Relation) -> Node | None:
        [relations] = self.each([node.call("Accessible.GetRelationSet")])
        return next(iter(nodes_in(dict(relations or ()).get(relation))), None)

    def offers(self, node: Node, interface: str) -> bool:
        return _PREFIX + interface in self(node.call("Accessible.GetInterfaces"))

    def _seconds_left(self) -> float:
        if (seconds := self._deadline - time.monotonic()) <= 0:
            raise UnansweredError("The program did not answer in time.")
        return seconds
