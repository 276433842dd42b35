"""Watching the X server's traffic, with its RECORD extension."""

import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from Xlib.display import Display
from Xlib.error import ConnectionClosedError, XError
from Xlib.ext import record

_NO_RANGE = (0, 0)
_NOTHING = {
    **dict.fromkeys(("core_requests", "core_replies", "delivered_events", "device_events", "errors"), _NO_RANGE),
    **dict.fromkeys(("ext_requests", "ext_replies"), _NO_RANGE * 2),
    **dict.fromkeys(("client_started", "client_died"), False),
}
_START_SECONDS = 2


def connect() -> Any:
    display = Display()
    display.set_error_handler(lambda *_: None)  # a window may close at any moment
    return display


class Recording:
    """Records the given ranges of X events or requests until it is stopped.

    The RECORD request returns only when the recording ends, so it has a thread and a connection of its own.
    """

    def __init__(self, display: Any, on_data: Callable[[bytes], object], **ranges: tuple[int, int]) -> None:
        """Start recording. `on_data` is called with the raw bytes, on the recording's thread."""
        self._display, self._on_data, self._started = display, on_data, threading.Event()
        self._context = display.record_create_context(0, [record.AllClients], [_NOTHING | ranges])
        display.sync()
        threading.Thread(target=self._record, daemon=True).start()
        self._started.wait(_START_SECONDS)

    def stop(self) -> None:
        self._display.record_disable_context(self._context)
        self._display.record_free_context(self._context)
        self._display.sync()

    def _record(self) -> None:
        def pass_on(reply: Any) -> None:
            self._started.set()
            if reply.category in (record.FromServer, record.FromClient):
                self._on_data(reply.data)

        display = connect()
        with suppress(ConnectionClosedError, XError, RuntimeError):  # the editor is closing
            display.record_enable_context(self._context, pass_on)
        with suppress(ConnectionClosedError):
            display.close()
