"""Batches of noisy speech, with what each network should make of them."""

from collections import Counter
from pathlib import Path

import numpy as np
import soxr
from numpy.random import Generator
from scipy.ndimage import minimum_filter1d

from training import rooms
from voicecontrol import network
from voicecontrol.signal import HOP, RATE, STEP, WINDOW, Frames, Samples, in_pairs, mel_power, step_power

TRACKS, TRACK_SECONDS = 400, 8


def db(decibels: float) -> float:
    return float(10 ** (decibels / 20))


class Examples:
    def __init__(self, speech: Path, keyboards: list[Path], rng: Generator) -> None:
        self.rng = rng
        stored = np.load(speech)
        ends = np.cumsum(stored["steps"])[:-1]
        self._clips = np.split(stored["samples"], ends * STEP)
        self._targets = np.split(stored["targets"], ends)
        voices = stored["voices"].tolist()
        clips_of = Counter(voices)
        # A voice's share grows with the root of its clips, so that no reader dominates.
        self._shares = np.cumsum([clips_of[voice] ** -0.5 for voice in voices])
        boards = [rooms.read_keyboard(folder) for folder in keyboards]
        length = TRACK_SECONDS * RATE
        self._machines = [rooms.machine(length, rng) for _ in range(TRACKS)]
        self._typing = [
            rooms.typing(length, boards[i % len(boards)] if i % 5 else [rooms.knock(rng) for _ in range(4)], rng)
            for i in range(TRACKS)
        ]

    def _phrase(self, most_steps: int) -> tuple[Samples, Frames]:
        """A clip, or a part of one, at another speed and pitch, with its teacher's frames."""
        rng = self.rng
        index = np.searchsorted(self._shares, rng.random() * self._shares[-1])
        clip, target, speed = self._clips[index], self._targets[index], np.exp(rng.uniform(-0.2, 0.2))
        taken = min(len(target), int(most_steps * speed))
        first = rng.integers(len(target) - taken + 1)
        part = clip[first * STEP : (first + taken) * STEP].astype(np.float32)
        samples = soxr.resample(part, RATE * speed, RATE, "LQ")
        steps = min(most_steps, len(samples) // STEP)
        samples = samples[: steps * STEP]
        samples[:HOP] *= np.linspace(0, 1, HOP)
        samples[-HOP:] *= np.linspace(1, 0, HOP)
        if rng.random() < 0.06:
            samples = rooms.whispered(samples, rng)
        # Step k is centred 17.5 ms into itself, and the teacher's frame k at its very start.
        at = np.minimum(first + (np.arange(steps) + 0.875) * speed, len(target) - 1.001)
        below, part_way = at.astype(int), (at % 1)[:, None]
        return samples, (1 - part_way) * target[below] + part_way * target[below + 1]

    def _excerpt(self, tracks: list[Samples], length: int) -> Samples:
        track = tracks[self.rng.integers(len(tracks))]
        start = self.rng.integers(len(track) - length)
        return track[start : start + length]

    def _in_room(self, dry: Samples) -> tuple[Samples, Samples]:
        """The speech as a microphone colours it, and the same with echo and noise."""
        rng, length = self.rng, len(dry)
        clean = rooms.coloured(dry, rng)
        clean *= 2.4 / (np.sqrt(step_power(clean).max()) + 1e-6)  # about unit power over a word
        heard = rooms.reverberated(clean, rng) if rng.random() < 0.35 else clean
        machine_db = rng.uniform(-22, -2) if rng.random() < 0.4 else rng.uniform(-55, -22)
        heard = heard + self._excerpt(self._machines, length) * db(machine_db)
        if rng.random() < 0.5:
            heard += self._excerpt(self._typing, length) * db(rng.uniform(-20, 1))
        if rng.random() < 0.05:
            limit = np.abs(heard).max() * rng.uniform(0.3, 0.9)
            heard = np.clip(heard, -limit, limit)
        return clean, heard

    def for_encoder(self, seconds_in_batch: float = 56) -> dict[str, Frames]:
        steps = int(self.rng.choice([25, 40, 55, 55, 70, 70, 100]))
        count = int(seconds_in_batch * RATE / STEP / steps)
        clean, heard = np.zeros((2, count, steps * STEP + WINDOW - HOP), np.float32)
        target = np.zeros((count, steps, network.EMBEDDING_SIZE), np.float32)
        speech = np.zeros((count, steps), np.float32)
        for row in range(count):
            samples, frames = self._phrase(int(steps * self.rng.uniform(0.55, 1)))
            start = self.rng.integers(steps - len(frames) + 1)
            dry = np.zeros_like(clean[row])
            dry[start * STEP : start * STEP + len(samples)] = samples
            target[row, start : start + len(frames)] = frames
            speech[row] = _presence(dry[HOP // 2 :], full_db=-27, none_db=-37)
            clean[row], heard[row] = self._in_room(dry)
        power = mel_power(heard)
        return {
            "inputs": network.encoder_inputs(power),
            "embedding": target,
            "speech": speech,
            "heard": in_pairs(power).mean(axis=-2),
            "clean": in_pairs(mel_power(clean)).mean(axis=-2),
        }

    def for_detector(self, count: int = 16, steps: int = 250) -> dict[str, Frames]:
        rng = self.rng
        heard = np.zeros((count, steps * STEP + WINDOW - HOP), np.float32)
        speech = np.zeros((count, steps), np.float32)
        for row in range(count):
            dry, at = np.zeros_like(heard[row]), int(rng.choice([0, int(rng.integers(150))], p=[0.15, 0.85]))
            while at < steps - 20:
                most = min(steps - at, int(rng.integers(25, 150)))
                samples = rooms.hummed(min(most, 50) * STEP, rng) if rng.random() < 0.04 else self._phrase(most)[0]
                samples = samples / (np.abs(samples).max() + 1e-3) * db(rng.uniform(-6, 0))
                dry[at * STEP : at * STEP + len(samples)] = samples
                presence = _presence(samples, full_db=-22, none_db=-32)
                speech[row, at : at + len(presence)] = presence
                at += len(presence) + int(rng.integers(10, 130))
            heard[row] = self._in_room(dry)[1]
            start, end = np.sort(rng.integers(len(dry), size=2))
            if rng.random() < 0.4:  # a fan that starts and stops
                heard[row, start:end] += self._excerpt(self._machines, end - start) * db(rng.uniform(-35, -3))
            if rng.random() < 0.12:  # a muted microphone, or a noise gate
                heard[row, :start] = 0
                speech[row, : start // STEP] = 0
            heard[row] *= db(rng.uniform(-65, -20))
        levels = network.band_levels(mel_power(heard))
        window = network.FLOOR_STEPS
        floor = minimum_filter1d(levels.mean(axis=-2), window, axis=1, origin=(window - 1) // 2, mode="nearest")
        lagged = np.pad(speech, ((0, 0), (network.DETECTOR_LAG_STEPS, 0)))[:, :steps]
        return {"inputs": network.detector_inputs(levels, floor), "speech": lagged}


def _presence(samples: Samples, full_db: float, none_db: float) -> Samples:
    """For each step, 1 near the phrase's peak level, falling to 0 far below it."""
    power = step_power(samples) + 1e-12
    level = 10 * np.log10(power / max(power.max(), 1e-6))
    return np.clip((level - none_db) / (full_db - none_db), 0, 1)
