"""A minimal Wayland client, which asks the compositor for the keymap, key repeat and the clipboard's MIME types.

Neither Qt nor the portal tells these to a program that is not in front.
"""

import os
import socket
import struct
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import NamedTuple

_DISPLAY = 1  # the id of the one object that exists from the start
# The opcodes of requests, and of events.
_SYNC, _GET_REGISTRY, _BIND, _GET_KEYBOARD, _GET_DATA_DEVICE = 0, 1, 0, 1, 1
_GLOBAL, _KEYMAP, _REPEAT_INFO, _OFFER, _SELECTION = 0, 0, 5, 0, 1
_SEAT_WITH_REPEAT_INFO = 4
_HEADER, _NUMBER = struct.Struct("II"), struct.Struct("I")
_ANSWER_SECONDS = 1


@dataclass
class KeyboardSetup:
    keymap: bytes | None = None
    """The keymap in XKB's text format. None if the compositor has no keyboard to describe."""
    repeats_per_second: int = 30
    repeat_delay_ms: int = 500


class _Event(NamedTuple):
    source: int
    opcode: int
    arguments: bytes


def _string(arguments: bytes) -> str:
    """Decode the Wayland string at the start of the arguments. Its length comes first, and counts a final zero."""
    [length] = _NUMBER.unpack_from(arguments)
    return os.fsdecode(arguments[_NUMBER.size :][: length - 1])


class _Connection:
    def __init__(self, stream: socket.socket) -> None:
        self._stream, self._ids = stream, count(_DISPLAY + 1)
        self.descriptors: list[int] = []
        self._registry = self.create(_DISPLAY, _GET_REGISTRY)
        self._globals = {
            _string(arguments[_NUMBER.size :]): arguments[: -_NUMBER.size]  # without the version
            for source, opcode, arguments in self.events()
            if (source, opcode) == (self._registry, _GLOBAL)
        }

    def create(self, parent: int, opcode: int, *, before: bytes = b"", after: bytes = b"") -> int:
        """Send a request that makes an object, whose id stands between the other arguments. Returns that id."""
        arguments = before + _NUMBER.pack(new := next(self._ids)) + after
        self._stream.sendall(_HEADER.pack(parent, (_HEADER.size + len(arguments)) << 16 | opcode) + arguments)
        return new

    def bind(self, *interfaces: str, version: int = 1) -> int:
        """Bind the first of these interfaces that the compositor has, and return its id. KeyError if it has none."""
        interface = next((each for each in interfaces if each in self._globals), interfaces[0])
        return self.create(self._registry, _BIND, before=self._globals[interface] + _NUMBER.pack(version))

    def events(self) -> Iterator[_Event]:
        """Yield all the events that the requests so far have caused."""
        end = self.create(_DISPLAY, _SYNC)
        while (event := self._next_event()).source != end:
            yield event

    def _next_event(self) -> _Event:
        source, size_and_opcode = _HEADER.unpack(self._receive(_HEADER.size))
        size, opcode = divmod(size_and_opcode, 1 << 16)
        return _Event(source, opcode, self._receive(size - _HEADER.size))

    def _receive(self, size: int) -> bytes:
        received = b""
        while len(received) < size:
            part, descriptors, *_ = socket.recv_fds(self._stream, size - len(received), 4)
            self.descriptors += descriptors
            if not part:
                raise ConnectionResetError
            received += part
        return received


@contextmanager
def _connected() -> Iterator[_Connection]:
    with socket.socket(socket.AF_UNIX) as stream:
        stream.settimeout(_ANSWER_SECONDS)
        stream.connect(str(Path(os.environ.get("XDG_RUNTIME_DIR", ""), os.environ.get("WAYLAND_DISPLAY", "wayland-0"))))
        yield _Connection(stream)


def keyboard_setup() -> KeyboardSetup:
    setup = KeyboardSetup()
    with suppress(OSError, KeyError), _connected() as compositor:
        keyboard = compositor.create(compositor.bind("wl_seat", version=_SEAT_WITH_REPEAT_INFO), _GET_KEYBOARD)
        for source, opcode, arguments in compositor.events():
            if (source, opcode) == (keyboard, _KEYMAP):
                _format, size = struct.unpack("II", arguments)
                with open(compositor.descriptors.pop(0), "rb") as file:
                    setup.keymap = os.pread(file.fileno(), size, 0) or None
            elif (source, opcode) == (keyboard, _REPEAT_INFO):
                setup.repeats_per_second, setup.repeat_delay_ms = struct.unpack("ii", arguments)
    return setup


def clipboard_kinds() -> list[str]:
    """The MIME types of what is on the clipboard. KWin tells them; under Mutter the list is empty."""
    with suppress(OSError, KeyError), _connected() as compositor:
        seat = compositor.bind("wl_seat")
        manager = compositor.bind("ext_data_control_manager_v1", "zwlr_data_control_manager_v1")
        device = compositor.create(manager, _GET_DATA_DEVICE, after=_NUMBER.pack(seat))
        events = list(compositor.events())
        offers = [_NUMBER.unpack(each.arguments)[0] for each in events if each[:2] == (device, _SELECTION)]
        return [_string(each.arguments) for each in events if each.source in offers[-1:] and each.opcode == _OFFER]
    return []
