"""Two synthetic people who speak at once."""

import re

import numpy as np

from tests.speech import read_aloud
from voicecontrol import RATE

FIRST, SECOND = (
    "We have been through the whole report and we like what it says about the garden.",
    "The price is wrong.",
)


def words_in(text):
    return re.findall(r"\w+", text.lower())


def placed(sound, start, seconds=9):
    whole = np.zeros(seconds * RATE, np.float32)
    whole[round(start * RATE) :][: len(sound)] = sound
    return whole


def two_people(second_starts=1.5):
    return placed(read_aloud(FIRST), 0.3), placed(read_aloud(SECOND, "rms"), second_starts)
