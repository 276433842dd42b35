"""The only code that touches PortAudio, run as a process of its own.

When a sound server dies or freezes, PortAudio can hang for good or abort, and it reads the
device list only once. A child process can be killed and started afresh.

    portaudio_child.py list | record [DEVICE] | stand_by [DEVICE] | play RATE

It writes one line of JSON; `record` then writes packets, each a `PACKET` header and float32 samples.
While it records it reads single bytes, `IDLE` or `ALERT`, and ends when its input does.
`stand_by` loads PortAudio, which takes longest, and opens the device to `record` only once it has read a byte.
It imports nothing of the library, so that it starts in a few hundredths of a second.
"""

import json
import math
import os
import struct
import sys
import threading
import time
from collections import deque
from typing import Any

PACKET = struct.Struct("<d?I")  # when its end was captured, whether audio was lost before it, bytes
BLOCK_SECONDS = 0.04
IDLE, ALERT = b"i", b"a"
MOST_HELD = 16  # blocks
_START_SECONDS = 10  # longer than a parent waits, so by then it has gone
_RISE = 1.5  # the ratio to the noise floor above which a block may be the start of a word
_PROMPT_BLOCKS = 8  # sent at once after a rise: long enough for the listener to say that it is alert
_SILENCE = 1e-4
_LAG, _STRIDE = 16, 23  # samples. An even lag stays in one channel of two, and an odd stride visits both.


class UnavailableError(Exception):
    """A microphone cannot be opened. It carries the code and values of the `Message` that the parent will raise."""

    def __init__(self, code: str, **values: str) -> None:
        self.code, self.values = code, values


class Gatherer:
    """Batches blocks of steady background noise while the listener is idle, as waking it costs more than its work.

    Nothing is dropped, and any rise in level is passed on at once.
    """

    def __init__(self) -> None:
        self.idle = False
        self._held: list[bytes] = []
        self._levels: deque[float] = deque(maxlen=50)
        self._since_rise = 0

    def add(self, block: bytes, *, urgent: bool = False) -> bytes:
        """Add a block, and return all the sound that is due to be sent. It is empty while blocks are held back."""
        samples = memoryview(block).cast("f")
        # Differences leave out hum and rumble, which could hide a word.
        level = math.dist(samples[:-_LAG:_STRIDE], samples[_LAG::_STRIDE])
        self._levels.append(level)
        self._since_rise = 0 if level > _RISE * min(self._levels) + _SILENCE else self._since_rise + 1
        self._held.append(block)
        if self.idle and not urgent and self._since_rise > _PROMPT_BLOCKS and len(self._held) < MOST_HELD:
            return b""
        held, self._held = self._held, []
        return b"".join(held)


def report(**fields: object) -> None:
    """Write the one line of JSON that the parent waits for."""
    sys.stdout.buffer.write(json.dumps(fields).encode() + b"\n")
    sys.stdout.buffer.flush()


def input_names(sounddevice: Any) -> list[str]:
    """The names of the input devices.

    Windows lists a microphone under each of four host APIs. Only WASAPI has untruncated names and no aliases.
    """
    inputs = [device for device in sounddevice.query_devices() if device["max_input_channels"]]
    interfaces = sounddevice.query_hostapis()
    wasapi = [device for device in inputs if interfaces[device["hostapi"]]["name"] == "Windows WASAPI"]
    return [device["name"] for device in wasapi or inputs]


def open_input(sounddevice: Any, name: str, callback: Any, finished: Any) -> tuple[Any, str]:
    inputs = [device for device in sounddevice.query_devices() if device["max_input_channels"]]
    if not inputs or (not name and sounddevice.default.device[0] < 0):
        raise UnavailableError("no_microphone")
    # ALSA's card numbers change when a device is plugged in again.
    named = [device for device in inputs if device["name"].split(" (hw:")[0] == name.split(" (hw:")[0]]
    if name and not named:
        raise UnavailableError("microphone_absent", name=name)
    named.sort(key=lambda device: device["name"] != name)
    device = named[0] if name else sounddevice.query_devices(kind="input")
    most, rate = device["max_input_channels"], device["default_samplerate"]
    # Two channels first: on many interfaces the microphone is in only one of them.
    for channels in (min(2, most), 1, most):
        try:
            return sounddevice.RawInputStream(
                rate,
                int(rate * BLOCK_SECONDS),
                device["index"],
                channels,
                "float32",
                latency=2 * BLOCK_SECONDS,
                callback=callback,
                finished_callback=finished,
            ), device["name"]
        except sounddevice.PortAudioError as error:
            failure = error
    raise UnavailableError("microphone_busy", name=device["name"], cause=str(failure))


def record(sounddevice: Any, name: str, gatherer: Gatherer, announced: threading.Event) -> None:
    stopped = threading.Event()

    def send_block(data: Any, _frames: int, _time: object, status: Any) -> None:
        if announced.is_set() and (sound := gatherer.add(bytes(data), urgent=status.input_overflow)):
            sys.stdout.buffer.write(PACKET.pack(time.time(), status.input_overflow, len(sound)) + sound)
            sys.stdout.buffer.flush()

    stream, name = open_input(sounddevice, name, send_block, stopped.set)
    stream.start()
    report(name=name, rate=stream.samplerate, channels=stream.channels)
    announced.set()
    stopped.wait()


def follow_parent(gatherer: Gatherer, announced: threading.Event) -> None:
    """Apply the parent's `IDLE` and `ALERT` bytes. Exit when it closes the pipe, or if recording never starts."""
    # On Windows, a DLL that loads while a thread is blocked on standard input can hang until the read ends.
    if announced.wait(_START_SECONDS):
        while cue := sys.stdin.buffer.read(1):
            gatherer.idle = cue == IDLE
    os._exit(0)


def main(action: str, argument: str = "") -> None:
    gatherer, announced = Gatherer(), threading.Event()
    following = threading.Thread(target=follow_parent, args=(gatherer, announced), daemon=True)
    if action in ("list", "record"):
        following.start()
    try:
        import sounddevice
    except (OSError, ImportError) as error:
        report(error="portaudio_missing", cause=str(error))
        return
    except Exception as error:  # PortAudioError, whose module has just failed to load
        report(error="sound_system_failed", cause=str(error))
        return
    if action == "stand_by":
        if not os.read(sys.stdin.fileno(), 1):
            return
        following.start()
    try:
        if action == "list":
            report(names=input_names(sounddevice))
        elif action != "play":
            record(sounddevice, argument, gatherer, announced)
        else:
            with sounddevice.RawOutputStream(int(argument), channels=1, dtype="float32") as stream:
                stream.write(sys.stdin.buffer.read())
            report()
    except UnavailableError as error:
        report(error=error.code, **error.values)
    except (sounddevice.PortAudioError, LookupError) as error:
        report(error="sound_device_failed", cause=str(error))


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    finally:
        os._exit(0)  # PortAudio's own clean-up is one of the calls that can hang
