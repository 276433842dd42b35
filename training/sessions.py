"""A speaker's takes, and what the detector hears of their later words in several rooms, for fitting the verifier."""

import itertools
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import scipy.signal
import soxr
from numpy.random import Generator

from training import rooms
from training.trials import Phrase, as_take, joined, shuffled
from voicecontrol.audio.files import audio_files, read_audio
from voicecontrol.engines.dtw import METRICS
from voicecontrol.features.base import Speech
from voicecontrol.features.robust import RobustFeatures
from voicecontrol.matching.templates import Template, Templates
from voicecontrol.segment.segmenter import Segmenter, utterances_in
from voicecontrol.signal import RATE, Samples, step_power

CONDITIONS = ("quiet", "typing", "machine", "narrow")
_TESTED = 4  # the last takes of each word, which are not taught
_OTHER_SOUNDS = 12  # from each folder, for each speaker
_PROFILES_OF_A_SIZE = 12


class Utterance(NamedTuple):
    phrase: Phrase
    """Empty for a sound that is no command."""
    condition: str
    """One of `CONDITIONS`, or the folder of a sound that is no command."""
    speech: Speech | None
    """None if the detector missed it."""


@dataclass
class Session:
    takes: dict[Phrase, list[Template]]
    said: list[Utterance]


def unsteady(sound: Samples, rng: Generator) -> Samples:
    """As a tired or impaired voice might say it: at another pitch and an uneven pace, trembling, fading and breathy."""
    sound = soxr.resample(sound, RATE, RATE * np.exp(rng.normal(0, 0.035)))
    paces = np.exp(rng.normal(-0.08, 0.15) + rng.normal(0, 0.25, 6))
    sound = _paced(sound, paces)
    time = np.arange(len(sound)) / RATE
    tremor = 1 + rng.uniform(0, 0.35) * np.sin(2 * np.pi * rng.uniform(4, 8) * time)
    loudness = np.exp(np.interp(time, np.linspace(0, time[-1], 6), rng.normal(0, 0.35, 6)))
    breathy = sound + rng.uniform(0, 0.5) * np.resize(rooms.whispered(sound, rng), len(sound))
    varied = rooms.unit_power(breathy * tremor * loudness) * sound.std()
    return (varied / max(1, 1.1 * np.abs(varied).max())).astype(np.float32)


def _paced(sound: Samples, paces: np.ndarray, hop: int = 240, reach: int = 100) -> Samples:
    """Waveform-similarity overlap-add, at a pace that moves through `paces`. The pitch stays."""
    padded, window = np.pad(sound, (reach, 4 * hop + reach)), scipy.signal.get_window("hann", 2 * hop)
    pieces, position, start = [], 0.0, reach
    while position < len(sound):
        pieces.append(padded[start : start + 2 * hop] * window)
        position += hop * np.interp(position, np.linspace(0, len(sound), len(paces)), paces)
        first = min(int(position), len(sound))
        likeness = np.correlate(padded[first : first + 2 * (hop + reach)], padded[start + hop : start + 3 * hop])
        start = first + int(likeness.argmax())
    halves = np.array(pieces, np.float32)
    return (halves[1:, :hop] + halves[:-1, hop:]).ravel()


def _heard(sound: Samples, condition: str, keyboards: Sequence[list[Samples]], rng: Generator) -> Speech | None:
    level, room = np.sqrt(step_power(sound).max()) / 2.4, np.pad(sound, RATE // 2)
    if condition == "narrow":
        band = [rng.uniform(200, 400), rng.uniform(3200, 4500)]
        room = scipy.signal.sosfilt(scipy.signal.butter(rng.integers(2, 7), band, "band", fs=RATE, output="sos"), room)
    room = room + rooms.machine(len(room), rng) * level * 10 ** rng.uniform(-2.3, -1.6)
    if condition in ("typing", "machine"):
        keyboard = keyboards[int(rng.integers(len(keyboards)))]
        noise = rooms.typing(len(room), keyboard, rng) if condition == "typing" else rooms.machine(len(room), rng)
        room += noise * level * 10 ** rng.uniform(-0.8, -0.4)
    cuts = [each.samples for each in utterances_in(room.astype(np.float32), Segmenter(0.4))]
    return RobustFeatures().extract(max(cuts, key=len)) if cuts else None


def _recordings(folder: Path, rng: Generator) -> dict[Phrase, list[Samples]]:
    """With many words, also phrases that share some, as "select line" and "select all" do."""
    sounds: dict[Phrase, list[Samples]] = {
        (word.name,): list(map(read_audio, audio_files(word))) for word in sorted(folder.iterdir())
    }
    if len(sounds) > 20:
        a, b, c, d, e = (word for [word] in rng.permutation(list(sounds))[:5].tolist())
        for phrase in ((a, b), (a, c), (a, d), (c, b), (b, a), (a, b, e), (a, b, c), (a, e, b)):
            sounds[phrase] = [joined(list(takes)) for takes in zip(*(sounds[word,] for word in phrase), strict=False)]
    return sounds


def _as_another_voice(sounds: dict[Phrase, list[Samples]], rng: Generator) -> dict[Phrase, list[Samples]]:
    """A higher or lower voice in another room, which never says a word twice in the same way."""
    rate, room = RATE * np.exp(rng.uniform(-0.17, 0.17)), rng.integers(2**32)
    return {
        phrase: [
            rooms.reverberated(unsteady(soxr.resample(sound / 2, RATE, rate), rng), np.random.default_rng(room))
            for sound in [*each[:3], *each[3:][-_TESTED:]]
        ]
        for phrase, each in sounds.items()
    }


def _conditions(take: int, *, few_words: bool, altered: bool) -> Sequence[str]:
    if altered:
        return CONDITIONS[:2] if few_words else [CONDITIONS[take % 2]]
    return (
        CONDITIONS
        if few_words
        else [("quiet", "typing"), ("typing", "machine"), ("quiet", "typing"), ("narrow",)][take]
    )


def record(folder: Path, keyboards: Sequence[list[Samples]], others: Sequence[Path], *, altered: bool) -> Session:
    """The speaker of <folder>/<word>/<take> or, if `altered`, a simulated unsteady one. `others` hold no commands."""
    rng = np.random.default_rng([zlib.crc32(folder.name.encode()), altered])
    sounds = _recordings(folder, rng)
    if altered:
        sounds = _as_another_voice(sounds, rng)
    takes = {
        phrase: [
            Template(" ".join(phrase), RobustFeatures().extract(as_take(sound)))
            for sound in each[: max(3, len(each) - _TESTED - 1)]
        ]
        for phrase, each in sounds.items()
    }
    said = [
        Utterance(phrase, condition, _heard(sound, condition, keyboards, rng))
        for phrase, each in sounds.items()
        for number, sound in enumerate(each[3:][-_TESTED:])
        for condition in _conditions(number, few_words=len(sounds) <= 20, altered=altered)
    ]
    for other in others:
        for file in shuffled(audio_files(other), rng)[: 0 if altered else _OTHER_SOUNDS]:
            sound = read_audio(file, 600)
            onset = int(np.argmax(np.abs(sound) > np.abs(sound).max() / 5))
            scrap = sound[max(0, onset - RATE // 10) : onset + rng.integers(RATE // 3, 3 * RATE // 2)]
            said.append(Utterance((), other.name, _heard(scrap, "quiet", keyboards, rng)))
    return Session(takes, said)


def _sizes(words: int, takes: int) -> dict[tuple[int, int], float]:
    """The commands and the takes of each in the profiles that are tried, and the share of utterances that try them."""
    most = max(4, words * 2 // 3)
    sizes = {(most, 3): 1, (most, 1): 0.5, (most, 2): 0.1, (3, 3): 0.15, (1, 3): 0.05 if words > 20 else 0.3}
    return sizes | ({(1, takes): 0.3, (1, 10): 0.3, (most, 20): 0.3} if takes > 20 else {})


def pairings(session: Session) -> Iterator[tuple[Utterance, Templates]]:
    """Each utterance with profiles of several sizes, one that has its phrase and one that has not."""
    rng, takes = np.random.default_rng(len(session.said)), list(session.takes.values())
    for (size, count), share in _sizes(len(takes), len(takes[0])).items():
        orders = (rng.permutation(len(takes))[:size] for _ in range(max(_PROFILES_OF_A_SIZE, 3 * len(takes) // size)))
        profiles = [
            Templates([take for n in order for take in takes[n][:count]], METRICS["cosine"]) for order in orders
        ]
        for utterance, taught in itertools.product(session.said, (True, False)):
            fitting = [each for each in profiles if (" ".join(utterance.phrase) in each.members) == taught]
            if fitting and rng.random() < share:
                yield utterance, fitting[rng.integers(len(fitting))]
