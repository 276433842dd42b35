"""Playing through a real sound server."""

import threading
from contextlib import closing, suppress

import numpy as np

from tests.system.conftest import eventually
from voicecontrol import RATE, play
from voicecontrol.audio.microphone import Microphone
from voicecontrol.audio.source import AudioLostError


def wait_for_sound(seconds):
    """Wait until the microphone has picked up so much sound in all."""

    def has_heard_enough():
        with suppress(AudioLostError):
            loud.append(np.count_nonzero(microphone.read() > 0.05))
        return sum(loud) >= seconds * RATE

    loud = []
    with closing(Microphone()) as microphone:
        microphone.open()
        eventually(has_heard_enough)


def test_playing_ends_when_it_is_stopped(sound_server):
    stop, outcomes = threading.Event(), []
    sound = np.full(120 * RATE, 0.1, np.float32)
    player = threading.Thread(target=lambda: outcomes.append(play(sound, stop)), daemon=True)
    player.start()
    wait_for_sound(2)
    assert player.is_alive()
    stop.set()
    player.join(30)
    assert outcomes == [None]
