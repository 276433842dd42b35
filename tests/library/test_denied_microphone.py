import sys
from types import SimpleNamespace

import numpy as np
import pytest

from voicecontrol.audio import microphone
from voicecontrol.errors import MicrophoneError
from voicecontrol.signal import RATE


def listen(monkeypatch, platform, levels):
    """Read a second of sound at each level."""
    blocks = (np.full(RATE, level, np.float32).tobytes() for level in levels)
    recorder = SimpleNamespace(label="Built-in", rate=RATE, channels=1, read=blocks.__next__)
    monkeypatch.setattr(microphone.Microphone, "_portaudio_recorder", lambda _: recorder)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        source = microphone.Microphone(recorder.label)
    source.open()
    return [source.read() for _ in levels]


def test_zeros_on_macos_name_the_permission(monkeypatch):
    with pytest.raises(MicrophoneError, match="Privacy & Security, Microphone"):
        listen(monkeypatch, "darwin", [0] * 5)


@pytest.mark.parametrize(("platform", "first"), [("darwin", 1e-5), ("linux", 0)])
def test_zeros_are_no_fault_after_a_sound_or_elsewhere(monkeypatch, platform, first):
    assert len(listen(monkeypatch, platform, [first] + [0] * 9)) == 10
