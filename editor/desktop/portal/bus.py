"""Calls and signals of xdg-desktop-portal, within Qt's event loop."""

import itertools
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from jeepney import DBusAddress, DBusErrorResponse, HeaderFields, MatchRule, Message, message_bus, new_method_call
from jeepney.io.blocking import open_dbus_connection
from jeepney.wrappers import unwrap_msg
from PyQt6 import sip
from PyQt6.QtCore import QObject, QSocketNotifier, pyqtSignal

from editor.desktop.menu_entry import APPLICATION_ID
from editor.errors import EditorError
from editor.support.qt import one_shot
from editor.translation.wording import tr

_NAME, _PATH, _PREFIX = "org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop", "org.freedesktop.portal."
_ANSWER_SECONDS = 3
Options = dict[str, tuple[str, Any]]
"""The options of a portal call (a{sv}): each value comes with its D-Bus signature."""


class Response(NamedTuple):
    code: int
    results: dict[str, Any]

    @property
    def succeeded(self) -> bool:
        return self.code == 0

    @property
    def was_declined(self) -> bool:
        """Whether the user said no. Any other failure is the desktop's, and may not happen again."""
        return self.code == 1


_FAILURE = Response(2, {})


class PortalBus(QObject):
    lost = pyqtSignal()
    """Emitted when the portal has ended, and every session with it. The next call starts another."""

    def __init__(self) -> None:
        """Raises `EditorError` if there is no session bus."""
        super().__init__()
        new_owner = MatchRule(type="signal", sender=message_bus.bus_name, member="NameOwnerChanged")
        new_owner.add_arg_condition(0, _NAME)
        try:
            self._connection = open_dbus_connection(enable_fds=True)
            for rule in (MatchRule(type="signal", sender=_NAME), new_owner):
                self._connection.send_and_get_reply(message_bus.AddMatch(rule), timeout=_ANSWER_SECONDS)
        except (OSError, KeyError, ValueError, RuntimeError) as error:
            raise EditorError(str(error)) from error
        self._signals: deque[Message] = deque()
        for rule in (MatchRule(type="signal", path_namespace=_PATH), new_owner):
            self._connection.filter(rule, queue=self._signals)
        self._is_registered = False
        self._handlers: dict[tuple[str, str], Callable[..., object]] = {}
        self._answers: dict[str, Callable[[Response], object]] = {}
        self._tokens = (f"voice_editor_{number}" for number in itertools.count())
        self._notifier = QSocketNotifier(sip.voidptr(self._connection.sock.fileno()), QSocketNotifier.Type.Read, self)
        self._notifier.activated.connect(self.read)
        self._read_soon = one_shot(self, 0, self.read)

    def has(self, interface: str) -> bool:
        with suppress(EditorError):
            return bool(self.call("org.freedesktop.DBus.Properties", "Get", "ss", _PREFIX + interface, "version"))
        return False

    def call(self, interface: str, method: str, signature: str, *arguments: object) -> tuple[Any, ...]:
        self._register()
        address = DBusAddress(_PATH, _NAME, interface if "." in interface else _PREFIX + interface)
        self._read_soon.start()  # for the signals that come in with the answer
        try:
            message = new_method_call(address, method, signature, arguments)
            return unwrap_msg(self._connection.send_and_get_reply(message, timeout=_ANSWER_SECONDS))
        except (OSError, DBusErrorResponse) as error:
            raise EditorError(tr("The desktop's portal failed: {cause}.").format(cause=error)) from error

    def request(
        self,
        interface: str,
        method: str,
        signature: str,
        *arguments: object,
        options: Options | None = None,
        answered: Callable[[Response], object],
    ) -> None:
        """Make a call whose `Response` goes to `answered` later, perhaps after a question to the user."""
        tokens = {"handle_token": ("s", next(self._tokens))}
        if method == "CreateSession":
            tokens["session_handle_token"] = ("s", next(self._tokens))
        [handle] = self.call(interface, method, signature + "a{sv}", *arguments, tokens | (options or {}))
        self._answers[handle] = answered

    def on(self, interface: str, signal: str, handler: Callable[..., object]) -> None:
        self._handlers[_PREFIX + interface, signal] = handler

    def end_session(self, session: str) -> None:
        """Close a portal session, and with it any question that the desktop is still asking for it."""
        with suppress(OSError):
            self._connection.send(new_method_call(DBusAddress(session, _NAME, _PREFIX + "Session"), "Close"))

    def close(self) -> None:
        self._notifier.setEnabled(False)
        self._connection.close()

    def _register(self) -> None:
        """Register our application id, once. Newer portals need it before any other call, and older ones cannot."""
        if not self._is_registered:
            self._is_registered = True
            with suppress(EditorError):
                self.call("org.freedesktop.host.portal.Registry", "Register", "sa{sv}", APPLICATION_ID, {})

    def read(self) -> None:
        """Act on the signals that have come."""
        try:
            while self._notifier.isEnabled():
                self._connection.recv_messages(timeout=0)
        except TimeoutError:  # all has been read
            pass
        except OSError:  # the bus has gone
            self._notifier.setEnabled(False)
        while self._signals:
            self._dispatch(self._signals.popleft())

    def _dispatch(self, signal: Message) -> None:
        fields = signal.header.fields
        if fields[HeaderFields.member] == "NameOwnerChanged":
            _name, former_owner, _new_owner = signal.body
            if former_owner:
                self._is_registered = False
                while self._answers:
                    self._answers.popitem()[1](_FAILURE)
                self.lost.emit()
        elif answered := self._answers.pop(fields[HeaderFields.path], None):
            code, results = signal.body
            answered(Response(code, {name: value for name, (_, value) in results.items()}))
        elif handler := self._handlers.get((fields[HeaderFields.interface], fields[HeaderFields.member])):
            handler(*signal.body)
