"""Utterances of real speakers, cut out of noisy streams by the library's own detector, for fitting the verifier."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.random import Generator

from training import rooms
from voicecontrol.audio.files import audio_files, read_audio
from voicecontrol.segment.recordings import check_take
from voicecontrol.segment.segmenter import Segmenter, utterances_in
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, STEP, Samples, step_power

ENROLLED = 3
Phrase = tuple[str, ...]
Said = tuple[Phrase, Samples, bool]


@dataclass
class Speaker:
    takes: dict[Phrase, list[Samples]]
    """Single words, and phrases of two or three that share words with each other."""
    said: list[Said]
    """Other takes of all those, and whether each has noise added."""


def shuffled(files: list[Path], rng: Generator) -> list[Path]:
    return [files[index] for index in rng.permutation(len(files))]


def as_take(sound: Samples) -> Samples:
    return check_take(sound, Settings()).samples


def joined(words: list[Samples]) -> Samples:
    spans = []
    for samples in words:
        power = step_power(samples)
        loud = np.flatnonzero(power > power.max() * 10**-2.5)
        spans.append(samples[loud[0] * STEP : (loud[-1] + 1) * STEP])
    return np.concatenate(spans)


def heard(sound: Samples, keyboard: list[Samples] | None, rng: Generator) -> Samples | None:
    """What the detector cuts out of a room in which `sound` is made."""
    level, padded = np.sqrt(step_power(sound).max()) / 2.4, np.pad(sound, RATE // 2)
    room = padded + rooms.machine(len(padded), rng) * level * 10 ** rng.uniform(-2.3, -1.6)
    if keyboard:
        noise = rooms.typing(len(padded), keyboard, rng) if rng.random() < 0.75 else rooms.machine(len(padded), rng)
        room += noise * level * 10 ** rng.uniform(-0.9, -0.4)
    found = utterances_in(room.astype(np.float32), Segmenter(0.4))
    return max((utterance.samples for utterance in found), key=len, default=None)


def load_speaker(folder: Path, keyboards: list[list[Samples]], rng: Generator) -> Speaker:
    words = {word.name: [read_audio(file) for file in audio_files(word)] for word in sorted(folder.iterdir())}
    sounds: dict[Phrase, list[Samples]] = {(word,): takes for word, takes in words.items()}
    a, b, *others = rng.permutation(list(words)).tolist()
    phrases = (
        [(a, word) for word in others[:4]]
        + [(word, b) for word in others[4:7]]
        + [(a, b, word) for word in others[7:10]]
    )
    for phrase in [*phrases, (a, b), (b, a)]:
        sounds[phrase] = [joined(list(takes)) for takes in zip(*(words[word] for word in phrase), strict=False)]
    said = []
    for phrase, takes in sounds.items():
        for index, sound in enumerate([*takes[ENROLLED:], *takes[ENROLLED::2]]):
            noisy = index >= len(takes) - ENROLLED
            cut = heard(sound, keyboards[rng.integers(len(keyboards))] if noisy else None, rng)
            if cut is not None:
                said.append((phrase, cut, noisy))
    return Speaker({phrase: [as_take(sound) for sound in takes[:ENROLLED]] for phrase, takes in sounds.items()}, said)


def strangers_to(folder: Path, keyboards: list[list[Samples]], rng: Generator, count: int = 240) -> list[Said]:
    """The same words from the other speakers, a third of them in noise."""
    files = [file for file in sorted(folder.parent.glob("*/*/*")) if file.parents[1] != folder]
    said: list[Said] = []
    for index, file in enumerate(shuffled(files, rng)[:count]):
        noisy = index % 3 == 0
        cut = heard(read_audio(file), keyboards[rng.integers(len(keyboards))] if noisy else None, rng)
        if cut is not None:
            said.append(((file.parent.name,), cut, noisy))
    return said
