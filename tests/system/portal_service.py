"""xdg-desktop-portal on a private bus, with the habits of GNOME's and KDE's, as their sources show them."""

import itertools
import os
import string
import threading
import time

from jeepney import DBusAddress, HeaderFields, MessageType, message_bus, new_error, new_method_return, new_signal
from jeepney.io.threading import ReceiveStopped, open_dbus_connection

from editor.support.locations import data_folder

PATH, PREFIX = "/org/freedesktop/portal/desktop", "org.freedesktop.portal."
TEXT, SECRET = "text/plain;charset=utf-8", "x-kde-passwordManagerHint"
CTRL, RETURN, DEAD_ACUTE, KEYCODE_OF_V = 0xFFE3, 0xFF0D, 0xFE51, 47
GRANTED, DECLINED, FAILED = 0, 1, 2
_US = {ord(each): each for each in string.printable[:95]}
LAYOUTS = {
    "us": _US,
    "gb": _US | {0xA3: "£", DEAD_ACUTE: "´"},
    "de": {keysym: each for keysym, each in _US.items() if each not in "^`"} | {0xFC: "ü", DEAD_ACUTE: "´"},
    "ru": {ord(each): each for each in " .,0123456789"} | {0x6C4: "д", 0x6C1: "а", 0x6E4: "Д"},
}


class PortalService:
    """Its attributes may be changed while it runs."""

    def __init__(self, kind="GNOME", lacks=(), answer=GRANTED, layout="us"):
        self.kind, self.lacks, self.answer, self.layout = kind, lacks, answer, layout
        self.taken = ()
        self.manager_seconds, self.paste_seconds = 0, 0
        """How long the clipboard manager and the program take to fetch. None for a program that does not paste."""
        self.questions, self.triggers, self.notices, self.offers = [], {}, [], []
        self.received = ""
        self.clipboard = {TEXT: b"copied before", "text/html": b"<b>copied before</b>"}
        self._ids, self._transfers, self._pipes, self._timers, self._serials = {}, {}, {}, [], itertools.count()
        self._token = self._session = self._caller = None
        self._ctrl = self._accent = self._session_is_owner = False
        self._bus = open_dbus_connection(enable_fds=True)
        self._bus.send(message_bus.RequestName(PREFIX + "Desktop"))
        while self._bus.receive().header.message_type is not MessageType.method_return:
            pass
        self._thread = threading.Thread(target=self._serve)
        self._thread.start()

    def close(self):
        if self._thread.is_alive():
            self._bus.interrupt()
            self._thread.join()
            for timer in self._timers:
                timer.cancel()
                timer.join()
            self._bus.close()

    def key(self, name, signal, milliseconds=None):
        when = milliseconds or round(time.monotonic() * 1000)
        self._emit("GlobalShortcuts", signal, "osta{sv}", PATH + "/session/1", name, when, {})

    def copy(self, forms):
        self.clipboard, self._session_is_owner = forms, False
        self._tell_owner()

    def _tell_owner(self):
        kinds = ("(as)", (list(self.clipboard),)) if self.kind == "GNOME" else ("as", list(self.clipboard))
        owner = {"mime_types": kinds, "session_is_owner": ("b", self._session_is_owner)}
        self._emit("Clipboard", "SelectionOwnerChanged", "oa{sv}", self._session, owner)

    def _fetch(self, seconds, kind, *, is_paste=False):
        def ask():
            self._transfers[serial := next(self._serials)] = kind, is_paste
            self._emit("Clipboard", "SelectionTransfer", "osu", self._session, kind, serial)

        self._timers.append(threading.Timer(seconds, ask))
        self._timers[-1].start()

    def _emit(self, interface, signal, signature, *body, path=PATH):
        self._bus.send(new_signal(DBusAddress(path, interface=PREFIX + interface), signal, signature, body))

    def _serve(self):
        try:
            while call := self._bus.receive():
                if call.header.message_type is MessageType.method_call:
                    try:
                        self._answer(call)
                    except LookupError as error:
                        self._bus.send(new_error(call, PREFIX + "Error.Failed", "s", (str(error),)))
        except ReceiveStopped:
            pass

    def _answer(self, call):
        fields = call.header.fields
        interface, method = fields[HeaderFields.interface], fields[HeaderFields.member]
        self._caller = fields[HeaderFields.sender]
        if method != "Register":
            self._ids.setdefault(self._caller, "")
        if (call.body[0] if method == "Get" else interface).removeprefix(PREFIX) in self.lacks:
            raise LookupError("no such interface")
        if method in ("CreateSession", "SelectDevices", "Start", "BindShortcuts"):
            handle = f"{PATH}/request/1/{call.body[-1]['handle_token'][1]}"
            self._bus.send(new_method_return(call, "o", (handle,)))
            self._emit("Request", "Response", "ua{sv}", *getattr(self, method)(*call.body), path=handle)
        else:
            signature, *body = getattr(self, method)(*call.body) or (None,)
            self._bus.send(new_method_return(call, signature, tuple(body)))
            if signature == "h":
                os.close(body[0])

    @property
    def _knows_caller(self):
        return "." in self._ids[self._caller]

    def Register(self, application, options):
        if self._caller in self._ids or not (data_folder().parent / "applications" / f"{application}.desktop").exists():
            raise LookupError("too late, or no such application")
        self._ids[self._caller] = application

    def Get(self, interface, name):
        return "v", ("u", 2)

    def CreateSession(self, options):
        return GRANTED, {"session_handle": ("s", f"{PATH}/session/1/{options['session_handle_token'][1]}")}

    def Close(self):
        pass

    def BindShortcuts(self, session, shortcuts, parent, options):
        self.questions.append("keys")
        if answer := self.answer if self._knows_caller else FAILED:
            return answer, {}
        self.triggers = {name: "" if name in self.taken else each["preferred_trigger"][1] for name, each in shortcuts}
        bound = [(name, {"trigger_description": ("s", trigger)}) for name, trigger in self.triggers.items()]
        return GRANTED, {"shortcuts": ("a(sa{sv})", bound)}

    def SelectDevices(self, session, options):
        self._token = options.get("restore_token", ("s", None))[1]
        return GRANTED, {}

    def Start(self, session, parent, options):
        if self._token != "granted":
            self.questions.append("typing")
            if self.answer:
                return self.answer, {}
        self._session, self._session_is_owner = session, False
        has_clipboard = "Clipboard" not in self.lacks
        if has_clipboard and self.kind == "GNOME":  # KDE is silent until the next Copy
            self._tell_owner()
        granted = {"devices": ("u", 1), "clipboard_enabled": ("b", has_clipboard), "restore_token": ("s", "granted")}
        return GRANTED, granted

    def NotifyKeyboardKeysym(self, session, options, keysym, is_down):
        """A keysym that the active layout lacks is dropped, with no error."""
        if session != self._session:
            raise LookupError("invalid session")
        if keysym == CTRL:
            self._ctrl = bool(is_down)
        elif is_down and (character := (LAYOUTS[self.layout] | {RETURN: "\n"}).get(keysym)):
            self._type(character)

    def NotifyKeyboardKeycode(self, session, options, keycode, is_down):
        if is_down and self._ctrl and keycode == KEYCODE_OF_V:
            self._type("v")

    def _type(self, character):
        if self._ctrl:
            if character == "v" and self.paste_seconds is not None:
                self._fetch(self.paste_seconds, TEXT, is_paste=True)
        elif character != "´":
            self.received += {"e": "é", "a": "á"}[character] if self._accent else character
        self._accent = character == "´"

    def RequestClipboard(self, session, options):
        pass

    def SetSelection(self, session, options):
        """A clipboard manager fetches whatever is offered, marked or not."""
        self.offers.append(kinds := options.get("mime_types", ("as", []))[1])
        self.clipboard, self._session_is_owner = dict.fromkeys(kinds), bool(kinds)
        self._tell_owner()
        for kind in kinds:
            self._fetch(self.manager_seconds, kind)

    def SelectionRead(self, session, kind):
        if self._session_is_owner:
            raise LookupError("a session cannot read its own selection")
        content, (reading, writing) = self.clipboard[kind], os.pipe()
        with open(writing, "wb") as pipe:
            pipe.write(content)
        return "h", reading

    def SelectionWrite(self, session, serial):
        self._pipes[serial], writing = os.pipe()
        return "h", writing

    def SelectionWriteDone(self, session, serial, succeeded):
        kind, is_paste = self._transfers.pop(serial)
        if succeeded:
            with open(self._pipes.pop(serial), "rb") as pipe:
                content = pipe.read()
            if is_paste:
                self.received += content.decode()
            elif self._session_is_owner and kind in self.clipboard:
                self.clipboard[kind] = content

    def AddNotification(self, name, notice):
        if self._knows_caller:
            self.notices.append(notice["title"][1] + notice["body"][1])
