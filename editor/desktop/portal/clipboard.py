"""The clipboard of a portal's session. Unlike Qt's, it works while another program has the keyboard."""

import os
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from editor.desktop.portal.bus import Options, PortalBus
from editor.desktop.portal.compositor import clipboard_kinds
from editor.errors import EditorError
from editor.support.background import start_work
from editor.support.qt import one_shot, wait
from editor.translation.wording import tr

_TEXT = ("text/plain;charset=utf-8", "text/plain", "UTF8_STRING")
_SECRET = {"x-kde-passwordManagerHint": b"secret"}  # asks clipboard managers to keep no copy
_USUAL_KINDS = (
    *_TEXT,
    *_SECRET,
    *("text/html", "text/rtf", "text/markdown", "text/csv", "image/png", "image/jpeg", "image/svg+xml"),
    *("text/uri-list", "application/x-kde-cutselection", "x-special/gnome-copied-files"),
)
PATIENCE_SECONDS = 4.0
MANAGER_SECONDS = 0.5  # of quiet, after which clipboard managers have had their turn
RETURN_MS = 4000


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
        """The MIME types of what another program has copied, or None. KDE does not name them until the next Copy."""
        self._served: dict[str, bytes] | None = None
        """The data that we offer, by MIME type. None while the clipboard is another program's."""
        self._borrowed: dict[str, bytes] | None = None
        """What the user had copied, while the clipboard carries our text."""
        self._last_activity_at, self._text_was_fetched = 0.0, False
        self._return = one_shot(bus, RETURN_MS, self._give_back)
        bus.on("Clipboard", "SelectionOwnerChanged", self._note_owner)
        bus.on("Clipboard", "SelectionTransfer", self._serve)
        bus.call("Clipboard", "RequestClipboard", "oa{sv}", session, {})

    def paste(self, text: str, press_keys: Callable[[], object]) -> bool:
        """Offer text on the clipboard, call `press_keys` to paste it, and return whether a program fetched it.

        The portal does not say who fetches, so the keys wait until clipboard managers are done. The text then stays a
        while, or a slow program would paste what the user had copied.
        """
        self._bus.read()  # the user may just have copied
        self._return.stop()
        if self._borrowed is None:
            self._borrowed = self._contents()
        try:
            self._offer(dict.fromkeys(_TEXT, text.encode()) | _SECRET)
            if not self._await_quiet() or self._served is None:
                raise EditorError(tr("Another program is using the clipboard."))
            self._text_was_fetched = False
            press_keys()
            return wait(PATIENCE_SECONDS, lambda: self._text_was_fetched)
        finally:
            self._return.start()

    def close(self) -> None:
        """Restore a borrowed clipboard, and give the desktop time to copy it, as our offer ends with the session."""
        if self._borrowed is not None:
            self._give_back()
            self._await_quiet()

    def _await_quiet(self) -> bool:
        return wait(PATIENCE_SECONDS, lambda: time.monotonic() > self._last_activity_at + MANAGER_SECONDS)

    def _give_back(self) -> None:
        forms, self._borrowed = self._borrowed, None
        with suppress(EditorError):  # the session has ended
            if forms == {}:
                # Mutter fills an emptied clipboard with the last offer, which must not be our text.
                self._offer(_SECRET)
            if forms is not None:
                self._offer(forms)

    def _contents(self) -> dict[str, bytes]:
        if self._served is not None and self._kinds_elsewhere is None:
            return self._served
        forms = {}
        for kind in (clipboard_kinds() or _USUAL_KINDS) if self._kinds_elsewhere is None else self._kinds_elsewhere:
            try:
                [descriptor] = self._bus.call("Clipboard", "SelectionRead", "os", self._session, kind)
            except EditorError:  # it is not offered
                continue
            reading = start_work(partial(_read, descriptor))
            if not wait(PATIENCE_SECONDS, reading.done) or reading.exception():
                raise EditorError(tr("Another program is using the clipboard."))
            if content := reading.result():
                forms[kind] = content
        return forms

    def _offer(self, forms: dict[str, bytes]) -> None:
        self._served, self._kinds_elsewhere, self._last_activity_at = forms, None, time.monotonic()
        options = {"mime_types": ("as", list(forms))} if forms else {}
        self._bus.call("Clipboard", "SetSelection", "oa{sv}", self._session, options)

    def _note_owner(self, session: str, options: Options) -> None:
        if session != self._session:
            return
        if options.get("session_is_owner", ("b", False))[1]:
            self._kinds_elsewhere = None
            return
        signature, kinds = options.get("mime_types", ("as", []))
        kinds = kinds[0] if signature == "(as)" else kinds  # Mutter wraps the list
        if kinds:  # the clipboard may be empty for a moment between two of our own offers
            self._served = self._borrowed = None  # what the user copies meanwhile is theirs to keep
        self._kinds_elsewhere = list(kinds)

    def _serve(self, session: str, kind: str, serial: int) -> None:
        content = (self._served or {}).get(kind)
        self._last_activity_at = time.monotonic()
        with suppress(EditorError):
            if content is not None:
                [descriptor] = self._bus.call("Clipboard", "SelectionWrite", "ou", session, serial)
                wait(PATIENCE_SECONDS, start_work(partial(_write, descriptor, content)).done)
            self._bus.call("Clipboard", "SelectionWriteDone", "oub", session, serial, content is not None)
            self._text_was_fetched |= kind in _TEXT
