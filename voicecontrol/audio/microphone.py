"""Live capture that notices when the device goes, freezes, overflows or is swapped."""

import os
import queue
import subprocess
import sys
import threading
import time
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from voicecontrol.audio import devices
from voicecontrol.audio.portaudio_child import ALERT, IDLE, PACKET
from voicecontrol.audio.source import AudioLostError, Converter
from voicecontrol.errors import MicrophoneError
from voicecontrol.messages import Message
from voicecontrol.signal import RATE, Samples

FROZEN_SECONDS = 1.2
FIRST_BLOCK_SECONDS = 3.0
DENIED_SECONDS = 4.0  # of nothing but zeros, which is all that macOS gives a program without permission
STALE_SECONDS = 1.0  # a command that acts later than this would surprise its speaker
_SERVER_DEVICES = ("default", "pulse", "pipewire")


class _Packet(NamedTuple):
    captured: float
    overflowed: bool
    data: bytes


class Microphone:
    """The input called `name` in `microphones()`, or the system's default. It never falls back to another."""

    def __init__(self, name: str = "") -> None:
        self.name = name
        self._connection: _Connection | None = None
        self._standing_by: subprocess.Popen[bytes] | None = None
        self._may_be_denied, self._zeros = sys.platform == "darwin", 0

    def prepare(self) -> None:
        """Get ready to open at once. Nothing is recorded yet.

        It is done only on Linux. Elsewhere PortAudio would keep to the default microphone that it saw on loading.
        """
        if sys.platform == "linux":
            with suppress(MicrophoneError):  # `open` will say so
                self._standing_by = _start_child("stand_by", self.name)

    def open(self) -> str:
        child, self._standing_by, self._connection = self._standing_by, None, None
        if child:
            with suppress(MicrophoneError):  # the devices have changed since it loaded
                self._connection = _Connection(self.name, child)
        self._connection = self._connection or _Connection(self.name)
        return self._connection.label

    def read(self) -> Samples:
        if not self._connection:
            raise MicrophoneError(Message("microphone_closed"))
        block = self._connection.read()
        if self._may_be_denied:
            self._check_permission(block)
        return block

    def _check_permission(self, block: Samples) -> None:
        """Once any sound has come, zeros are only a quiet room behind a noise gate."""
        self._may_be_denied, self._zeros = not block.any(), self._zeros + len(block)
        if self._may_be_denied and self._zeros >= DENIED_SECONDS * RATE:
            self._zeros = 0
            raise MicrophoneError(Message("microphone_denied"))

    def set_idle(self, idle: bool) -> None:
        """While idle, the sound of a quiet room comes in larger pieces, and up to half a second late."""
        if self._connection:
            self._connection.set_idle(idle)

    def close(self) -> None:
        if self._connection:
            self._connection.close()
            self._connection = None
        if child := self._standing_by:
            self._standing_by = None
            with child:
                child.kill()


def _server_source(name: str) -> devices.Device | None:
    """The sound server's microphone that `name` stands for just now."""
    if not name.startswith(devices.SERVER_PREFIX):
        name = devices.SERVER_PREFIX + devices.pactl("get-default-source").strip()
    return next((device for device in devices.server_microphones() if device.name == name), None)


def _start_child(action: str, name: str) -> subprocess.Popen[bytes]:
    if not name.startswith(devices.SERVER_PREFIX):
        return devices.start_child(action, name)
    source = name.removeprefix(devices.SERVER_PREFIX)
    if not _server_source(name):
        raise MicrophoneError(Message("microphone_absent", name=source))
    return devices.start_child(action, "default", PULSE_SOURCE=source, PIPEWIRE_NODE=source)


class _Connection:
    """One child process, from opening the device to the first fault."""

    def __init__(self, name: str, standing_by: subprocess.Popen[bytes] | None = None) -> None:
        self._events: subprocess.Popen[bytes] | None = None
        self._packets: queue.SimpleQueue[_Packet | MicrophoneError] = queue.SimpleQueue()
        self._child, self._idle = standing_by or _start_child("record", name), True
        self.set_idle(False)  # which wakes a child that stands by
        try:
            report = devices.read_report(self._child)
        except MicrophoneError:
            self.close()
            raise
        self.label: str = report["name"]
        self._channels, self._convert = report["channels"], Converter(report["rate"])
        self._deadline = time.monotonic() + FIRST_BLOCK_SECONDS
        threading.Thread(target=self._receive, daemon=True).start()
        if self.label in _SERVER_DEVICES and (source := _server_source(name)):
            self.label = source.label
            self._events = subprocess.Popen(
                ["pactl", "subscribe"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=devices.untranslated()
            )
            threading.Thread(target=self._watch_for_swap, args=(name, source), daemon=True).start()

    def _receive(self) -> None:
        output = self._child.stdout
        assert output
        try:
            while len(header := output.read(PACKET.size)) == PACKET.size:
                captured, overflowed, size = PACKET.unpack(header)
                if len(data := output.read(size)) == size:
                    self._packets.put(_Packet(captured, overflowed, data))
        except ValueError:  # the pipe was closed by `close`
            return
        self._packets.put(MicrophoneError(Message("microphone_stopped")))

    def _watch_for_swap(self, name: str, source: devices.Device) -> None:
        """A sound server moves the stream to another microphone without a word."""
        assert self._events and self._events.stdout
        with suppress(ValueError):  # the pipe was closed by `close`
            for event in self._events.stdout:
                if (b"on server" in event or b"'remove' on source #" in event) and _server_source(name) != source:
                    self._packets.put(MicrophoneError(Message("microphone_swapped", name=source.label)))

    def read(self) -> Samples:
        try:
            waiting = [self._packets.get(timeout=0.1)]
        except queue.Empty:
            if time.monotonic() > self._deadline:
                raise MicrophoneError(Message("microphone_frozen")) from None
            return np.zeros(0, np.float32)
        waiting += [self._packets.get() for _ in range(self._packets.qsize())]
        packets = []
        for packet in waiting:
            if isinstance(packet, MicrophoneError):
                raise packet
            packets.append(packet)
        self._deadline = time.monotonic() + FROZEN_SECONDS
        data = b"".join(packet.data for packet in packets)
        block = self._convert(np.frombuffer(data, np.float32).reshape(-1, self._channels))
        if any(packet.overflowed for packet in packets) or time.time() - packets[0].captured > STALE_SECONDS:
            raise AudioLostError
        return block

    def set_idle(self, idle: bool) -> None:
        assert self._child.stdin
        if idle != self._idle:
            self._idle = idle
            with suppress(OSError):  # `read` reports a child that has ended
                os.write(self._child.stdin.fileno(), IDLE if idle else ALERT)

    def close(self) -> None:
        for process in filter(None, (self._child, self._events)):
            with process:
                process.kill()
