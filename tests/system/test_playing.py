"""Playing through a real sound server."""

import threading

import numpy as np

from voicecontrol import RATE, play


def test_playing_ends_when_it_is_stopped(sound_server):
    stop, outcomes = threading.Event(), []
    sound = np.full(120 * RATE, 0.1, np.float32)
    player = threading.Thread(target=lambda: outcomes.append(play(sound, stop)), daemon=True)
    player.start()
    player.join(2)
    assert player.is_alive()
    stop.set()
    player.join(30)
    assert outcomes == [None]
