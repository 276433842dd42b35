"""The hiss that begins a word such as "stop". The detector can take it for noise, and notice only the vowel."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol.signal import Frames

_ROOM_STEPS, _SEARCHED_STEPS, _SHORTEST_STEPS = 10, 14, 3
LOOK_BACK_STEPS = _ROOM_STEPS + _SEARCHED_STEPS
_OVER_THE_ROOM, _STEADY = 16, 4  # as ratios of power; a keystroke dies away too fast to be steady


def steps_since_hiss(steps: Frames) -> int:
    """How long before the end of these steps a steady sound rose out of the room's. Without one, it is 0."""
    if len(steps) < LOOK_BACK_STEPS:
        return 0
    room, searched = np.split(np.var(steps[-LOOK_BACK_STEPS:], axis=1), [_ROOM_STEPS])
    runs = sliding_window_view(searched, _SHORTEST_STEPS)
    least, most = runs.min(axis=1), runs.max(axis=1)
    hissing = (least > _OVER_THE_ROOM * room.max()) & (most < _STEADY * least)
    return _SEARCHED_STEPS - int(hissing.argmax()) if hissing.any() else 0
