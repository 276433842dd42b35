"""Make the templates of `starter=en-light` from synthetic speech, for the phrases that it already has.

python -m training.starter CACHE OTHERS...

CACHE keeps the synthesised sound. OTHERS are folders of real talk with no commands in it, which set the threshold.
"""

import argparse
import json
import zlib
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import soxr
from huggingface_hub import hf_hub_download
from numpy.random import Generator

from editor.documents.words.spelling import Speller
from training import rooms
from training.voices import ESPEAK, FLITE, PIPER, phonemes, spoken
from voicecontrol.audio.files import audio_files, read_audio
from voicecontrol.engines.dtw import METRICS, TemplateBank, align
from voicecontrol.features import make_features
from voicecontrol.features.base import Speech
from voicecontrol.lab.mixing import rms, with_pauses
from voicecontrol.matching.synthetic import FILE, SyntheticTemplates, phrasebook
from voicecontrol.segment.recordings import check_take
from voicecontrol.segment.segmenter import Segmenter, utterances_in
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE, Frames, Samples

FORMAT_VERSION = 1
DECOYS, EVERYDAY = 400, 100  # of the commonest words
DECOY_VOICES = (PIPER[1], FLITE[0], ESPEAK[0])
# The neural frames begin with the robust ones: 64 columns of embedding and 36 of cepstra, then Whisper's.
# Voices are aligned by all of them, but only the robust ones are kept: weighted so, and projected to so many.
WEIGHTS, COLUMNS = np.repeat([0.8, 1], [64, 36]), 64
STEPS = 48  # of quantisation, up to the largest value
TYPICAL_SHARE = 0.75  # Piper garbles some lone words
NEURAL, COSINE = Settings(features="neural"), METRICS["cosine"]


def common_words(speller: Speller) -> list[str]:
    """Whisper's tokens are in order of frequency, and "Ġ" begins a word."""
    tokens = json.loads(Path(hf_hub_download("openai/whisper-tiny", "vocab.json")).read_text("utf-8"))
    words = [token[1:] for token in sorted(tokens, key=tokens.get) if token.startswith("Ġ") and len(token) > 2]
    plain = [word for word in words if word.isascii() and word.isalpha() and word.islower() and set(word) & {*"aeiouy"}]
    return [word for word in plain[: 4 * DECOYS] if not any(speller.mistakes(word, "en_US"))]


def past_forms(speller: Speller, names: list[str]) -> list[str]:
    """Such as "pasted": what people say about a command, when they are not giving it."""
    forms = [name.lower().removesuffix("e") + "ed" for name in names if " " not in name]
    return [form for form in forms if not any(speller.mistakes(form, "en_US"))]


def disguises(sound: Samples, rng: Generator) -> Iterator[Samples]:
    """As it is, from a larger or smaller throat, through some microphone, and through a headset's narrow band."""

    def resized() -> Samples:
        return np.pad(soxr.resample(sound, RATE, RATE * rng.uniform(0.88, 1.15)), RATE // 4)

    def recorded() -> Samples:
        voice = rooms.unit_power(rooms.coloured(resized(), rng))
        return (0.05 * (voice + rooms.machine(len(voice), rng) / 160)).astype(np.float32)

    yield from (sound, resized(), recorded())
    yield soxr.resample(soxr.resample(recorded(), RATE, RATE // 2), RATE // 2, RATE)


def averaged(renditions: list[Frames]) -> Frames:
    """DTW barycentre averaging (Petitjean and others, 2011)."""
    centre = sorted(renditions, key=len)[len(renditions) // 2]
    for _ in range(2):
        total, count = np.zeros_like(centre), np.zeros((len(centre), 1), np.float32)
        for frames in renditions:
            own, theirs = align(centre, frames, COSINE).path.T
            np.add.at(total, own, frames[theirs])
            np.add.at(count, own, 1)
        centre = total / count
    return centre


def typical(renditions: list[Frames]) -> list[Frames]:
    bank = TemplateBank(renditions, COSINE)
    order = np.argsort([np.median(bank.match(frames).costs) for frames in renditions])
    return [renditions[index] for index in order[: round(TYPICAL_SHARE * len(order))]]


def template(cache: Path, text: str, voices: tuple[str, ...], takes: int) -> Frames:
    rng, features = np.random.default_rng(zlib.crc32(text.encode())), make_features(NEURAL)
    sounds = [
        each for voice in voices for take in range(takes) for each in disguises(spoken(text, voice, take, cache), rng)
    ]
    renditions = [features.extract(check_take(sound, NEURAL).samples).frames for sound in sounds]
    return averaged(typical(renditions) if voices == PIPER else renditions)


def overheard(file: Path) -> list[Speech]:
    sound, features = read_audio(file, 600), make_features(NEURAL)
    room = with_pauses([sound * (0.05 / rms(sound))], 0.05, np.random.default_rng(0))
    return [features.extract(said.samples) for said in utterances_in(room, Segmenter(0.4)) if said.end - said.start < 3]


def packed(templates: list[Frames], weights: np.ndarray, size: int) -> dict[str, np.ndarray]:
    frames = np.concatenate(templates)[:, : len(weights)]
    axes = np.linalg.eigh((frames * weights).T @ (frames * weights)).eigenvectors[:, -size:]
    projection = (weights[:, None] * axes).astype(np.float16)
    projected = frames @ projection.astype(np.float32)
    return {
        "projection": projection,
        "frames": np.asfortranarray(np.round(projected * STEPS / np.abs(projected).max()), np.int8),
        "lengths": np.array([len(each) for each in templates]),
    }


def closenesses(book: SyntheticTemplates, others: list[Speech], columns: int) -> Iterator[float]:
    for speech in others:
        ranking, closeness = book.hear(replace(speech, frames=speech.frames[:, :columns]))
        if ranking[0][0] not in book.homophones:
            yield closeness


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cache", type=Path)
    parser.add_argument("others", type=Path, nargs="+")
    args = parser.parse_args()
    phrases, speller = phrasebook().phrases, Speller(args.cache)
    words = common_words(speller)
    sounds = {phonemes(phrase): phrase for phrase in phrases}
    decoys = [word for word in words if phonemes(word) not in sounds][:DECOYS]
    decoys += [form for form in past_forms(speller, phrases) if form not in decoys]
    alike = [(word, sounds[phonemes(word)]) for word in words[:EVERYDAY] if phonemes(word) in sounds]
    groups = ((PIPER, 3), (FLITE, 2), (ESPEAK, 1))
    jobs = [(phrase, phrase, *group) for phrase in phrases for group in groups]
    labels, *recipes = zip(*jobs, *((f"({word})", word, DECOY_VOICES, 1) for word in decoys), strict=True)
    with ProcessPoolExecutor() as pool:
        templates = list(pool.map(partial(template, args.cache), *recipes))
        files = [file for folder in args.others for file in audio_files(folder)]
        others = [speech for found in pool.map(overheard, files) for speech in found]
    stored: dict[str, Any] = packed(templates, WEIGHTS, COLUMNS) | {
        "version": FORMAT_VERSION,
        "labels": np.array(labels),
        "phrases": np.array(phrases),
        "homophones": np.unique([phrase for word, phrase in alike if word != phrase]),
        "threshold": 0,
    }
    closest = sorted(closenesses(SyntheticTemplates(stored), others, len(WEIGHTS)), reverse=True)
    stored["threshold"] = closest[1] + 0.015  # one of all the others may pass
    np.savez_compressed(str(FILE), **stored)
    print(f"threshold {stored['threshold']:.2f}; the closest others: {np.round(closest[:5], 2)}")


if __name__ == "__main__":
    main()
