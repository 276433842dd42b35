"""Simulated microphones, rooms, machines and keyboards."""

from pathlib import Path

import numpy as np
import scipy.fft
import scipy.signal
import soundfile
import soxr
from numpy.random import Generator

from voicecontrol.signal import RATE, Samples


def unit_power(samples: np.ndarray) -> Samples:
    return (samples / (samples.std() + 1e-9)).astype(np.float32)


def coloured(samples: Samples, rng: Generator, depth_db: float = 5) -> Samples:
    """Through a random smooth response, sometimes that of a thin or narrow-band microphone."""
    size = scipy.fft.next_fast_len(len(samples), real=True)
    hz = np.fft.rfftfreq(size, 1 / RATE).astype(np.float32) + 1
    knots = rng.normal(0, depth_db, 9) + np.linspace(-1, 1, 9) * rng.normal(0, depth_db)
    gain = np.interp(hz, np.geomspace(70, 8000, 9), 10 ** (knots / 20)).astype(np.float32)
    if rng.random() < 0.3:
        gain /= np.sqrt(1 + (rng.uniform(80, 450) / hz) ** 4)
    if rng.random() < 0.3:
        gain /= np.sqrt(1 + (hz / rng.uniform(3200, 6000)) ** int(rng.choice([4, 8, 60])))
    return scipy.fft.irfft(scipy.fft.rfft(samples, size) * gain, size)[: len(samples)]


def reverberated(samples: Samples, rng: Generator) -> Samples:
    length = int(rng.uniform(0.1, 0.6) * RATE)
    response = rng.standard_normal(length) * np.exp(-6.9 * np.arange(length) / length)
    response *= 10 ** (rng.uniform(-15, 1) / 20) / np.linalg.norm(response)
    response[0] = 1
    return scipy.signal.fftconvolve(samples, response.astype(np.float32))[: len(samples)]


def whispered(samples: Samples, rng: Generator) -> Samples:
    """Noise under the speech's spectral envelope, with little energy at the pitch."""
    hz, _, spectrum = scipy.signal.stft(samples, RATE, nperseg=256)
    cepstrum = np.fft.irfft(np.log(np.abs(spectrum) + 1e-6), axis=0)
    cepstrum[26:-25] = 0
    envelope = np.exp(np.fft.rfft(cepstrum, axis=0).real) * np.minimum(1, hz / 900)[:, None] ** 2
    noise = scipy.signal.stft(rng.standard_normal(len(samples)), nperseg=256)[2]
    breath = scipy.signal.istft(envelope * noise, nperseg=256)[1][: len(samples)]
    return unit_power(breath) * samples.std()


def hummed(length: int, rng: Generator) -> Samples:
    """A hum or whistle: some people make those more reliably than words."""
    contour = np.interp(np.arange(length), np.linspace(0, length, 4), rng.normal(0, 0.2, 4))
    pitch = np.exp(rng.uniform(np.log(100), np.log(1500)) + contour)
    phase = 2 * np.pi * np.cumsum(pitch) / RATE
    harmonics = range(1, max(2, min(int(rng.integers(2, 20)), int(7000 / pitch.max()))))
    tone = sum(np.sin(k * phase) * rng.uniform(0.2, 1) / k for k in harmonics)
    return unit_power(tone * scipy.signal.windows.tukey(length, 0.3))


def machine(length: int, rng: Generator) -> Samples:
    """A fan, motor or mains hum: coloured noise, perhaps with steady tones or a throb."""
    time = np.arange(length) / RATE
    noise = scipy.signal.lfilter([1], [1, -rng.choice([0, 0.7, 0.9, 0.98])], rng.standard_normal(length))
    noise = unit_power(coloured(noise, rng, depth_db=7))
    if rng.random() < 0.4:
        base = rng.choice([50, 60, rng.uniform(40, 500)])
        orders = np.unique(rng.integers(1, 12, rng.integers(1, 8)))
        tones = np.sum([np.sin(2 * np.pi * base * k * time + k) * rng.random() / k for k in orders], axis=0)
        noise += unit_power(tones) * 10 ** rng.uniform(-0.7, 1)
    if rng.random() < 0.4:
        knots = int(length / RATE * rng.uniform(1, 25)) + 2
        throb = np.interp(time, np.linspace(0, time[-1], knots), rng.normal(0, rng.uniform(0.1, 0.5), knots))
        noise *= np.exp(throb)
    return unit_power(noise)


def knock(rng: Generator) -> Samples:
    """A few damped resonances and a burst: a key, a mouse button or a cup on the desk."""
    time = np.arange(RATE // 6) / RATE
    sound = rng.standard_normal(len(time)) * np.exp(-time / rng.uniform(0.001, 0.015))
    for hz in np.exp(rng.uniform(np.log(90), np.log(6000), rng.integers(1, 7))):
        sound += rng.random() * np.sin(2 * np.pi * hz * time) * np.exp(-time / rng.uniform(0.002, 0.025))
    return unit_power(sound)


def read_keyboard(folder: Path) -> list[Samples]:
    recordings = (soundfile.read(file, dtype="float32", always_2d=True) for file in sorted(folder.iterdir()))
    return [soxr.resample(audio.mean(axis=1), rate, RATE)[: RATE // 2] for audio, rate in recordings]


def typing(length: int, keys: list[Samples], rng: Generator) -> Samples:
    """Typing at some pace on a keyboard somewhat larger or smaller than the recorded one."""
    size, gap = rng.uniform(0.7, 1.4), rng.uniform(0.04, 0.14) * rng.choice([1, 1, 1, 4])
    keys = [soxr.resample(keys[index], RATE, RATE * size) for index in rng.integers(len(keys), size=12)]
    sound, at = np.zeros(length + RATE, np.float32), 0
    while at < length:
        key = keys[rng.integers(len(keys))]
        sound[at : at + len(key)] += key * rng.uniform(0.4, 1.3)
        at += int(gap * rng.uniform(0.2, 1.8) * RATE)
    sound = coloured(sound[:length], rng, depth_db=4)
    return unit_power(reverberated(sound, rng) if rng.random() < 0.3 else sound)
