"""xdg-desktop-portal as its specification describes it, on a private bus: global keys, typing and the clipboard."""

import os
import threading

from jeepney import DBusAddress, HeaderFields, MessageType, message_bus, new_error, new_method_return, new_signal
from jeepney.io.threading import ReceiveStopped, open_dbus_connection

PATH, PREFIX = "/org/freedesktop/portal/desktop", "org.freedesktop.portal."
TEXT = "text/plain;charset=utf-8"
CTRL = 0xFFE3


class PortalService:
    def __init__(self, interfaces=("GlobalShortcuts", "RemoteDesktop", "Clipboard", "Notification"), agrees=True):
        self.interfaces, self.agrees = interfaces, agrees
        self.questions, self.triggers, self.notices = [], {}, []
        self.received = ""
        self.clipboard = b"copied before"
        self._token, self._ctrl, self._pasting, self._pipe = None, False, False, None
        self._bus = open_dbus_connection(enable_fds=True)
        self._bus.send(message_bus.RequestName(PREFIX + "Desktop"))
        while self._bus.receive().header.message_type is not MessageType.method_return:
            pass
        self._thread = threading.Thread(target=self._serve)
        self._thread.start()

    def close(self):
        self._bus.interrupt()
        self._thread.join()
        self._bus.close()

    def key(self, name, signal):
        self._emit("GlobalShortcuts", signal, "osta{sv}", PATH + "/session/1", name, 0, {})

    def _emit(self, interface, signal, signature, *body, path=PATH):
        self._bus.send(new_signal(DBusAddress(path, interface=PREFIX + interface), signal, signature, body))

    def _serve(self):
        try:
            while call := self._bus.receive():
                if call.header.message_type is MessageType.method_call:
                    self._answer(call)
        except ReceiveStopped:
            pass

    def _answer(self, call):
        interface, method = (call.header.fields[each] for each in (HeaderFields.interface, HeaderFields.member))
        if (call.body[0] if method == "Get" else interface).removeprefix(PREFIX) not in self.interfaces:
            self._bus.send(new_error(call, "org.freedesktop.DBus.Error.UnknownInterface"))
        elif method in ("CreateSession", "SelectDevices", "Start", "BindShortcuts"):
            handle = f"{PATH}/request/1/{call.body[-1]['handle_token'][1]}"
            self._bus.send(new_method_return(call, "o", (handle,)))
            results = getattr(self, method)(*call.body)
            self._emit("Request", "Response", "ua{sv}", int(results is None), results or {}, path=handle)
        else:
            signature, *body = getattr(self, method)(*call.body) or (None,)
            self._bus.send(new_method_return(call, signature, tuple(body)))
            if signature == "h":
                os.close(body[0])

    def Get(self, interface, name):
        return "v", ("u", 2)

    def CreateSession(self, options):
        return {"session_handle": ("s", f"{PATH}/session/1/{options['session_handle_token'][1]}")}

    def BindShortcuts(self, session, shortcuts, parent, options):
        self.triggers = {name: details["preferred_trigger"][1] for name, details in shortcuts}
        return {}

    def SelectDevices(self, session, options):
        self._token = options.get("restore_token", ("s", None))[1]
        return {}

    def Start(self, session, parent, options):
        if self._token != "granted":
            self.questions.append("typing")
            if not self.agrees:
                return None
        self._session = session
        owner = {"mime_types": ("as", [TEXT]), "session_is_owner": ("b", False)}
        self._emit("Clipboard", "SelectionOwnerChanged", "oa{sv}", session, owner)
        has_clipboard = "Clipboard" in self.interfaces
        return {"devices": ("u", 1), "clipboard_enabled": ("b", has_clipboard), "restore_token": ("s", "granted")}

    def NotifyKeyboardKeysym(self, session, options, keysym, is_down):
        if keysym == CTRL:
            self._ctrl = bool(is_down)
        elif is_down and self._ctrl:
            self._pasting = keysym == ord("v")
            self._emit("Clipboard", "SelectionTransfer", "osu", session, TEXT, 1)
        elif is_down:
            self.received += "\n" if keysym == 0xFF0D else chr(keysym & 0xFFFFFF)

    def RequestClipboard(self, session, options):
        pass

    def SetSelection(self, session, options):
        """A desktop keeps its own copy of what is offered."""
        self._emit("Clipboard", "SelectionTransfer", "osu", session, TEXT, 0)

    def SelectionRead(self, session, kind):
        reading, writing = os.pipe()
        with open(writing, "wb") as pipe:
            pipe.write(self.clipboard)
        return "h", reading

    def SelectionWrite(self, session, serial):
        self._pipe, writing = os.pipe()
        return "h", writing

    def SelectionWriteDone(self, session, serial, succeeded):
        with open(self._pipe, "rb") as pipe:
            self.clipboard = pipe.read()
        if serial and self._pasting:
            self.received += self.clipboard.decode()

    def AddNotification(self, name, notice):
        self.notices.append(notice["title"][1] + notice["body"][1])
