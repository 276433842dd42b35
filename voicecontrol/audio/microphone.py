"""Live capture from a microphone, which notices when the device is unplugged, freezes, overflows or is swapped."""

import re
import subprocess
import sys
import threading
import time
from contextlib import suppress

import numpy as np

from voicecontrol.audio import devices
from voicecontrol.audio.recorders import PortAudioRecorder, Recorder, ServerRecorder, end_process
from voicecontrol.audio.source import AudioLostError, Converter
from voicecontrol.errors import MicrophoneError
from voicecontrol.messages import Message
from voicecontrol.signal import RATE, Samples

FROZEN_SECONDS = 1.2
FIRST_BLOCK_SECONDS = devices.ANSWER_SECONDS
DENIED_SECONDS = 4.0  # of nothing but zeros, which is all that macOS gives a program without permission
_SERVER_DEVICES = ("default", "pulse", "pipewire")  # PortAudio's names for a whole sound server
# With no microphone left, a sound server makes a sound card's output its default source. A video would give commands.
_LOUDSPEAKERS = re.compile(r"(alsa|bluez)_.*\.monitor")
# `pactl` ignores a broken pipe, and would outlive a crash. The shell ends it as soon as our end of its input closes.
_SUBSCRIBE = "pactl subscribe & read -r _; kill -KILL $!; wait"


class Microphone:
    """The input called `name` in `microphones()`, or the system's default. It never falls back to another."""

    def __init__(self, name: str = "") -> None:
        self.name = name
        self._connection: _Connection | None = None
        self._standing_by: subprocess.Popen[bytes] | None = None
        self._may_be_denied, self._zeros = sys.platform == "darwin", 0

    def prepare(self) -> None:
        """Load PortAudio, if it will be needed, so that the microphone opens at once. Nothing is recorded yet.

        It is done only on Linux. Elsewhere PortAudio would keep to the default microphone that it saw on loading.
        """
        if sys.platform == "linux" and not (self.name.startswith(devices.SERVER_PREFIX) or _server_source(self.name)):
            self._standing_by = devices.start_child("stand_by", self.name)

    def open(self) -> str:
        """Start recording, and return the microphone's name as it is shown."""
        if source := _server_source(self.name):
            self._connection = _Connection(ServerRecorder(source), self.name, source)
        elif self.name.startswith(devices.SERVER_PREFIX):
            raise MicrophoneError(Message("microphone_absent", name=self.name.removeprefix(devices.SERVER_PREFIX)))
        elif not self.name and _LOUDSPEAKERS.fullmatch(_default_source()):
            raise MicrophoneError(Message("no_microphone"))
        else:
            recorder = self._portaudio_recorder()
            behind_it = _server_source("") if self.name and recorder.label in _SERVER_DEVICES else None
            self._connection = _Connection(recorder, "", behind_it)
        return self._connection.label

    def _portaudio_recorder(self) -> PortAudioRecorder:
        child, self._standing_by = self._standing_by, None
        if child:
            with suppress(MicrophoneError):  # the devices have changed since it loaded
                return PortAudioRecorder(child)
        return PortAudioRecorder(devices.start_child("record", self.name))

    def read(self) -> Samples:
        """Wait a moment, and return the 16 kHz mono samples that have come, if any."""
        if not self._connection:
            raise MicrophoneError(Message("microphone_closed"))
        block = self._connection.read()
        if self._may_be_denied:
            self._check_permission(block)
        return block

    def _check_permission(self, block: Samples) -> None:
        """Raise `MicrophoneError` if only zeros have come for `DENIED_SECONDS`, as macOS has then denied access.

        The first non-zero sample ends the check: later zeros come from a noise gate.
        """
        self._may_be_denied, self._zeros = not block.any(), self._zeros + len(block)
        if self._may_be_denied and self._zeros >= DENIED_SECONDS * RATE:
            self._zeros = 0
            raise MicrophoneError(Message("microphone_denied"))

    def set_idle(self, idle: bool) -> None:
        """While idle, a quiet room's sound is delivered in batches, up to 0.64 s late, to save processor time."""
        if self._connection:
            self._connection.recorder.set_idle(idle)

    def close(self) -> None:
        """End the recording process, and any that `prepare` started. The microphone may be opened again."""
        if self._connection:
            self._connection.close()
        if self._standing_by:
            end_process(self._standing_by)
        self._connection = self._standing_by = None


def _default_source() -> str:
    return devices.pactl("get-default-source").strip()


def _server_source(name: str) -> devices.Device | None:
    """The sound server's microphone that `name` stands for just now, or None if there is none."""
    if name and not name.startswith(devices.SERVER_PREFIX):
        return None
    wanted = name or devices.SERVER_PREFIX + _default_source()
    return next((device for device in devices.server_microphones() if device.name == wanted), None)


class _Connection:
    """A running recorder, whose sound is converted to 16 kHz mono and which is watched for freezes and swaps.

    `source` is the sound server's microphone that it records, if any, and `name` is the setting that led to it.
    """

    def __init__(self, recorder: Recorder, name: str, source: devices.Device | None) -> None:
        self.recorder, self.label = recorder, (source or recorder).label
        self._convert = Converter(recorder.rate)
        self._deadline = time.monotonic() + FIRST_BLOCK_SECONDS
        self._events: subprocess.Popen[bytes] | None = None
        self._is_swapped = False
        if source:
            self._events = subprocess.Popen(
                ["sh", "-c", _SUBSCRIBE],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=devices.untranslated(),
            )
            threading.Thread(target=self._watch_for_swap, args=(name, source), daemon=True).start()

    def _watch_for_swap(self, name: str, source: devices.Device) -> None:
        """Notice when `name` stops meaning `source`, as a server moves a stream to another microphone unannounced."""
        assert self._events and self._events.stdout
        with suppress(ValueError):  # the pipe was closed by `close`
            for event in self._events.stdout:
                if (b"on server" in event or b"'remove' on source #" in event) and _server_source(name) != source:
                    self._is_swapped = True

    def read(self) -> Samples:
        try:
            sound = self.recorder.read()
        except AudioLostError:
            self._deadline = time.monotonic() + FIRST_BLOCK_SECONDS
            raise
        if self._is_swapped:
            raise MicrophoneError(Message("microphone_swapped", name=self.label))
        if not sound:
            if time.monotonic() > self._deadline:
                raise MicrophoneError(Message("microphone_frozen"))
            return np.zeros(0, np.float32)
        self._deadline = time.monotonic() + FROZEN_SECONDS
        return self._convert(np.frombuffer(sound, np.float32).reshape(-1, self.recorder.channels))

    def close(self) -> None:
        self.recorder.close()
        if self._events:
            assert self._events.stdin
            with self._events:
                self._events.stdin.close()
