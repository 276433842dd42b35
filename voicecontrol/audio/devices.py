"""Finding microphones and playing sound, through the PortAudio child process and `pactl`."""

import json
import os
import re
import shutil
import subprocess
import sys
import threading
from dataclasses import dataclass
from typing import Any

import soxr

from voicecontrol.audio import portaudio_child
from voicecontrol.errors import MicrophoneError
from voicecontrol.messages import Message
from voicecontrol.signal import RATE, Samples

ANSWER_SECONDS = 6  # a Bluetooth headset takes a few seconds to change profile
_POLL_SECONDS = 0.2
SERVER_PREFIX = "pulse:"
_PLAYBACK_RATE = 48_000  # the rate that every output accepts


@dataclass(frozen=True)
class Device:
    """A sound input that is connected."""

    name: str
    """The value for the `microphone` setting."""
    label: str


def start_child(*arguments: str) -> subprocess.Popen[bytes]:
    """Start `portaudio_child`, whose docstring lists the arguments."""
    return subprocess.Popen(
        [sys.executable, "-P", portaudio_child.__file__, *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,  # ALSA prints a page of warnings on every start
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def read_report(child: subprocess.Popen[bytes]) -> dict[str, Any]:
    """Return the child's line of JSON. Raises `MicrophoneError` if that reports a fault, or does not come in time."""
    assert child.stdout
    watchdog = threading.Timer(ANSWER_SECONDS, child.kill)
    watchdog.daemon = True
    watchdog.start()
    line = child.stdout.readline()
    watchdog.cancel()
    return _parse_report(line)


def _parse_report(line: bytes) -> dict[str, Any]:
    report: dict[str, Any] = json.loads(line) if line.startswith(b"{") else {"error": "sound_system_silent"}
    if "error" in report:
        raise MicrophoneError(Message(report.pop("error"), **report))
    return report


def untranslated() -> dict[str, str]:
    """An environment in which `pactl` answers in English, so that its output can be parsed."""
    return os.environ | {"LC_ALL": "C.UTF-8"}


def pactl(*arguments: str) -> str:
    """Run `pactl`, and return its output. It is empty if no PulseAudio or PipeWire server answers within a second."""
    try:
        return subprocess.run(
            ["pactl", *arguments], capture_output=True, timeout=1, check=True, env=untranslated()
        ).stdout.decode(errors="replace")
    except (OSError, subprocess.SubprocessError):
        return ""


def server_microphones() -> list[Device]:
    """The microphones of Linux's sound server, which PortAudio shows as one device."""
    if sys.platform != "linux" or not shutil.which("parec"):
        return []
    found = re.findall(r"^\tName: (.+)\n\tDescription: (.*)", pactl("list", "sources"), re.MULTILINE)
    return [Device(SERVER_PREFIX + name, label) for name, label in found if not name.endswith(".monitor")]


def microphones() -> list[Device]:
    """The inputs that are connected now."""
    with start_child("list") as child:
        names = dict.fromkeys(read_report(child)["names"])
    return server_microphones() + [Device(name, name) for name in names]


def play(samples: Samples, stop: threading.Event | None = None) -> None:
    """Play through the default output, and return when it is over, or as soon as `stop` is set."""
    stop = stop or threading.Event()
    sound = soxr.resample(samples, RATE, _PLAYBACK_RATE).tobytes()
    with start_child("play", str(_PLAYBACK_RATE)) as child:
        threading.Thread(target=_end_when_stopped, args=(child, stop), daemon=True).start()
        try:
            answer = child.communicate(sound, ANSWER_SECONDS + len(samples) / RATE)[0]
        except subprocess.TimeoutExpired:
            child.kill()
            answer = b""
    if not stop.is_set():
        _parse_report(answer)


def _end_when_stopped(child: subprocess.Popen[bytes], stop: threading.Event) -> None:
    while child.poll() is None:
        if stop.wait(_POLL_SECONDS):
            child.kill()
            return
