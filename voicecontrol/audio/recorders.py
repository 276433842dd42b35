"""The two kinds of process that record a microphone: the sound server's own `parec`, and our PortAudio child."""

import os
import queue
import select
import subprocess
import threading
import time
from contextlib import suppress
from typing import NamedTuple, Protocol

from voicecontrol.audio import devices
from voicecontrol.audio.portaudio_child import ALERT, BLOCK_SECONDS, IDLE, PACKET, Gatherer
from voicecontrol.audio.source import AudioLostError
from voicecontrol.errors import MicrophoneError
from voicecontrol.messages import Message

STALE_SECONDS = 1.0  # a command that acts later than this would surprise its speaker
_WAIT_SECONDS = 0.1  # the longest that a read blocks, and so keeps the listener from its other work


class Recorder(Protocol):
    """A process that is recording a microphone, as interleaved float32 samples."""

    label: str
    rate: float
    channels: int

    def read(self) -> bytes:
        """Wait a moment, and return the samples that have come, if any.

        Raises `AudioLostError` if some were dropped or are stale, and `MicrophoneError` if the process has ended.
        """

    def set_idle(self, idle: bool) -> None:
        """Say whether steady background noise may be delivered in batches, as `Gatherer` does."""

    def close(self) -> None:
        """End the process."""


def end_process(process: subprocess.Popen[bytes]) -> None:
    """Kill a process, close its pipes and reap it."""
    with process:
        process.kill()


class ServerRecorder:
    """Records a source of PulseAudio or PipeWire with `parec`.

    PortAudio reaches such a server only through ALSA's plug-in, which takes five times the processor time.
    `parec` also starts at once, and its sound can wait in the pipe without waking a thread of ours.
    """

    rate, channels = 48_000.0, 2  # the server's usual rate; on many interfaces the microphone is in only one channel
    _BLOCK_BYTES = round(BLOCK_SECONDS * rate) * channels * 4
    _PIPE_BYTES = 2**19  # holds more than `STALE_SECONDS`

    def __init__(self, source: devices.Device) -> None:
        self.label, self._source = source.label, source.name.removeprefix(devices.SERVER_PREFIX)
        self._start()

    def _start(self) -> None:
        form = f"--rate={self.rate:.0f}", f"--channels={self.channels}", "--format=float32ne"
        latency = f"--latency-msec={BLOCK_SECONDS * 1000:.0f}"
        self._process = subprocess.Popen(
            ["parec", f"--device={self._source}", "--client-name=voicecontrol", latency, *form],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            pipesize=self._PIPE_BYTES,
        )
        self._gatherer, self._part_block, self._last_read = Gatherer(), b"", time.time()

    def read(self) -> bytes:
        if time.time() - self._last_read > STALE_SECONDS:
            self.close()  # draining the pipe is not enough: `parec` buffers the stale sound that did not fit
            self._start()
            raise AudioLostError
        assert self._process.stdout
        pipe, sound = self._process.stdout.fileno(), self._part_block
        if select.select([pipe], [], [], _WAIT_SECONDS)[0]:
            if not (arrived := os.read(pipe, self._PIPE_BYTES)):
                raise MicrophoneError(Message("microphone_stopped"))
            sound += arrived
        size, whole = self._BLOCK_BYTES, len(sound) - len(sound) % self._BLOCK_BYTES
        self._part_block, self._last_read = sound[whole:], time.time()
        return b"".join(self._gatherer.add(sound[start : start + size]) for start in range(0, whole, size))

    def set_idle(self, idle: bool) -> None:
        self._gatherer.idle = idle

    def close(self) -> None:
        end_process(self._process)


class _Packet(NamedTuple):
    captured: float
    overflowed: bool
    data: bytes


class PortAudioRecorder:
    """Records through a `portaudio_child` process that was started to `record` or to `stand_by`."""

    def __init__(self, child: subprocess.Popen[bytes]) -> None:
        self._packets: queue.SimpleQueue[_Packet | None] = queue.SimpleQueue()
        self._child, self._idle = child, True
        self.set_idle(False)  # which wakes a child that stands by
        try:
            report = devices.read_report(child)
        except MicrophoneError:
            self.close()
            raise
        self.label: str = report["name"]
        self.rate: float = report["rate"]
        self.channels: int = report["channels"]
        threading.Thread(target=self._receive, daemon=True).start()

    def _receive(self) -> None:
        """Queue the child's packets, and then None when it ends.

        This runs on a thread because Windows cannot read a pipe with a timeout.
        """
        output = self._child.stdout
        assert output
        with suppress(ValueError):  # the pipe was closed by `close`
            while len(header := output.read(PACKET.size)) == PACKET.size:
                captured, overflowed, size = PACKET.unpack(header)
                if len(data := output.read(size)) == size:
                    self._packets.put(_Packet(captured, overflowed, data))
            self._packets.put(None)

    def read(self) -> bytes:
        try:
            waiting = [self._packets.get(timeout=_WAIT_SECONDS)]
        except queue.Empty:
            return b""
        waiting += [self._packets.get() for _ in range(self._packets.qsize())]
        packets = [packet for packet in waiting if packet]
        if len(packets) < len(waiting):
            raise MicrophoneError(Message("microphone_stopped"))
        if any(packet.overflowed for packet in packets) or time.time() - packets[0].captured > STALE_SECONDS:
            raise AudioLostError
        return b"".join(packet.data for packet in packets)

    def set_idle(self, idle: bool) -> None:
        assert self._child.stdin
        if idle != self._idle:
            self._idle = idle
            with suppress(OSError):  # `read` reports a child that has ended
                os.write(self._child.stdin.fileno(), IDLE if idle else ALERT)

    def close(self) -> None:
        end_process(self._child)
