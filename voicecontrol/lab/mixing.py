"""Simulates what happens to speech on its way to the recogniser: reverberation, noise and pauses."""

import functools
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.random import Generator
from scipy import signal

from voicecontrol.audio.files import read_audio
from voicecontrol.lab.corpus import LONGEST_RECORDING_SECONDS, recordings_under
from voicecontrol.lab.texts import LabError
from voicecontrol.signal import RATE, STEP, Samples, step_power

_LONGEST_KEYSTROKE = 0.5  # seconds
_KEY_GAPS = (0.04, 0.11)  # seconds: presses and releases at 80 words a minute
_PAUSES = (1.2, 1.8)  # seconds
_ROOM_TONE_DB = 35
_FADE = RATE // 100


def rms(samples: Samples) -> float:
    return float(samples.std()) + 1e-9


def spoken_part(samples: Samples) -> Samples:
    """The samples from the first to the last moment that is within 25 dB of the loudest."""
    power = step_power(np.pad(samples, (0, STEP)))
    loud = np.flatnonzero(power >= power.max() * 10**-2.5)
    return samples[loud[0] * STEP : (loud[-1] + 1) * STEP]


@functools.cache
def _sounds(path: Path) -> list[Samples]:
    sounds = [read_audio(file, LONGEST_RECORDING_SECONDS) for file in recordings_under(path)]
    if not (sounds := [sound for sound in sounds if sound.any()]):
        raise LabError(f"{path} holds no noise.")
    return sounds


def noise(length: int, source: Path | None, rng: Generator) -> Samples:
    """`length` samples of noise: white if there is no `source`, and otherwise one of the recordings there.

    If those are as short as keystrokes, they are strung together as typing.
    """
    if not source:
        return rng.standard_normal(length, np.float32)
    sounds = _sounds(source)
    if np.median([len(sound) for sound in sounds]) > _LONGEST_KEYSTROKE * RATE:
        sound = sounds[rng.integers(len(sounds))]
        return np.resize(np.roll(sound, rng.integers(len(sound))), length)
    typing, at = np.zeros(length, np.float32), 0
    while at < length:
        key = sounds[rng.integers(len(sounds))]
        typing[at : at + len(key)] += key[: length - at] * (rng.uniform(0.6, 1.2) / np.linalg.norm(key))
        at += int(rng.uniform(*_KEY_GAPS) * RATE)
    return typing


def with_noise(samples: Samples, added: Samples, level: float, snr_db: float) -> Samples:
    """The samples with noise added, `snr_db` below speech whose RMS is `level`."""
    return (samples + added * (level / rms(added) * 10 ** (-snr_db / 20))).astype(np.float32)


def through_a_laptop(samples: Samples, rng: Generator) -> Samples:
    """The samples as a band-limited microphone would hear them, from an arm's length away in a bare room."""
    length = RATE * 2 // 5
    room = 0.03 * rng.standard_normal(length) * np.exp(-6.9 * np.arange(length) / length)
    room[0] = 1
    band = signal.butter(2, [300, 4000], "band", fs=RATE, output="sos")
    heard = 0.3 * signal.sosfilt(band, signal.fftconvolve(samples, room))
    return with_noise(heard, noise(len(heard), None, rng), rms(heard), 36)


def faded(samples: Samples) -> Samples:
    places = np.arange(len(samples))
    return (samples * np.minimum(1, np.minimum(places, places[::-1]) / _FADE)).astype(np.float32)


def with_pauses(phrases: Sequence[Samples], level: float, rng: Generator) -> Samples:
    """Join sounds into one stream with pauses, over the tone of a quiet room."""
    parts = [np.pad(faded(phrase), (0, int(rng.uniform(*_PAUSES) * RATE))) for phrase in phrases]
    stream = np.concatenate([np.zeros(2 * RATE, np.float32), *parts])
    return with_noise(stream, signal.lfilter([1], [1, -0.95], noise(len(stream), None, rng)), level, _ROOM_TONE_DB)
