"""Runs clean-up when the process gets SIGTERM, SIGINT or SIGHUP."""

import signal
import socket
from collections.abc import Callable

from PyQt6 import sip
from PyQt6.QtCore import QObject, QSocketNotifier

_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGINT", "SIGHUP") if hasattr(signal, name)]


def before_ending(owner: QObject, *steps: Callable[[], object]) -> None:
    """On a termination signal, run the `steps` and then let the signal end the process.

    They run from the event loop, and so never in the middle of an edit.
    """
    heeded = [number for number in _SIGNALS if signal.getsignal(number) != signal.SIG_IGN]  # as under nohup
    reader, writer = socket.socketpair()  # Python's handlers do not run while Qt waits, so this wakes it
    writer.setblocking(False)
    received: list[int] = []

    def note(number: int, _frame: object) -> None:
        received.append(number)
        signal.signal(number, signal.SIG_DFL)  # a second one ends even an editor that is busy

    def end() -> None:
        reader.recv(64)
        if not received:
            return
        try:
            for step in steps:
                step()
        finally:
            writer.close()
            signal.raise_signal(received[0])

    signal.set_wakeup_fd(writer.fileno())
    QSocketNotifier(sip.voidptr(reader.fileno()), QSocketNotifier.Type.Read, owner).activated.connect(end)
    for number in heeded:
        signal.signal(number, note)
