"""Optional sounds. Each is made of taps as short as a key's, which the speech detector passes over."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from voicecontrol.signal import Samples

TAPS_HZ = {"done": (1800,), "sleep": (1800, 900), "wake": (900, 1800)}


def cue(name: str) -> "Samples":
    import numpy as np

    from voicecontrol.signal import RATE

    time = np.arange(RATE // 8) / RATE
    taps = [0.4 * np.sin(2 * np.pi * hz * time) * np.exp(-time / 0.005) for hz in TAPS_HZ[name]]
    return np.concatenate(taps).astype(np.float32)


def play_cue(name: str) -> None:
    from voicecontrol.audio.devices import play

    play(cue(name))
