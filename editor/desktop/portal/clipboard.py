"""The clipboard of a portal's session. Unlike Qt's, it works while another program has the keyboard."""

import os
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from editor.desktop.portal.bus import Options, PortalBus
from editor.errors import EditorError
from editor.support.background import start_work
from editor.support.qt import wait

_TEXT = ("text/plain;charset=utf-8", "text/plain", "UTF8_STRING")
PATIENCE_SECONDS = 3.0
_MANAGER_SECONDS = 0.1  # in which the desktop fetches its own copy
_LAST_FETCH_SECONDS = 0.3


def _read(descriptor: Any) -> bytes:
    with descriptor.to_file("rb") as pipe:
        os.set_blocking(pipe.fileno(), True)
        return pipe.read()


def _write(descriptor: Any, content: bytes) -> None:
    with suppress(OSError), descriptor.to_file("wb") as pipe:  # the reader may lose interest
        os.set_blocking(pipe.fileno(), True)
        pipe.write(content)


class PortalClipboard:
    def __init__(self, bus: PortalBus, session: str) -> None:
        """Ask for the clipboard, which must be done before the session starts."""
        self._bus, self._session = bus, session
        self._kinds_elsewhere: list[str] | None = None
        """The forms of what another program has copied. None while we serve the clipboard."""
        self._served: dict[str, bytes] = {}
        self._fetches: list[float] = []
        bus.on("Clipboard", "SelectionOwnerChanged", self._note_owner)
        bus.on("Clipboard", "SelectionTransfer", self._serve)
        bus.call("Clipboard", "RequestClipboard", "oa{sv}", session, {})

    def paste(self, text: str, press_keys: Callable[[], object]) -> bool:
        """Whether a program fetched it. The clipboard ends as it began."""
        before = self._contents()
        self._offer(dict.fromkeys(_TEXT, text.encode()))
        try:
            wait(_MANAGER_SECONDS)
            self._fetches.clear()
            press_keys()
            fetched = wait(PATIENCE_SECONDS, lambda: bool(self._fetches))
            return fetched and wait(
                PATIENCE_SECONDS, lambda: time.monotonic() > self._fetches[-1] + _LAST_FETCH_SECONDS
            )
        finally:
            self._offer(before)

    def _contents(self) -> dict[str, bytes]:
        if self._kinds_elsewhere is None:
            return self._served
        forms = {}
        for kind in self._kinds_elsewhere:
            with suppress(EditorError):  # it is no longer offered
                [descriptor] = self._bus.call("Clipboard", "SelectionRead", "os", self._session, kind)
                reading = start_work(partial(_read, descriptor))
                if wait(PATIENCE_SECONDS, reading.done) and not reading.exception():
                    forms[kind] = reading.result()
        return forms

    def _offer(self, forms: dict[str, bytes]) -> None:
        self._served, self._kinds_elsewhere = forms, None
        options = {"mime_types": ("as", list(forms))} if forms else {}
        self._bus.call("Clipboard", "SetSelection", "oa{sv}", self._session, options)

    def _note_owner(self, session: str, options: Options) -> None:
        if session == self._session and not options.get("session_is_owner", ("b", False))[1]:
            self._kinds_elsewhere = list(options.get("mime_types", ("as", []))[1])

    def _serve(self, session: str, kind: str, serial: int) -> None:
        with suppress(EditorError):
            if kind in self._served:
                [descriptor] = self._bus.call("Clipboard", "SelectionWrite", "ou", session, serial)
                wait(PATIENCE_SECONDS, start_work(partial(_write, descriptor, self._served[kind])).done)
            self._bus.call("Clipboard", "SelectionWriteDone", "oub", session, serial, kind in self._served)
        self._fetches.append(time.monotonic())
