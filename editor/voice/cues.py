"""Optional sound cues. Each is made of taps as short as a key click, which voice activity detection ignores."""

from typing import TYPE_CHECKING

import voicecontrol

if TYPE_CHECKING:
    from voicecontrol import Samples

TAPS_HZ = {"done": (1800,), "sleep": (1800, 900), "wake": (900, 1800)}


def cue(name: str) -> "Samples":
    import numpy as np

    time = np.arange(voicecontrol.RATE // 8) / voicecontrol.RATE
    taps = [0.4 * np.sin(2 * np.pi * hz * time) * np.exp(-time / 0.005) for hz in TAPS_HZ[name]]
    return np.concatenate(taps).astype(np.float32)


def play_cue(name: str) -> None:
    voicecontrol.play(cue(name))
