"""The default features: openSMILE's mel bands, cleaned and described by a small network."""

import functools
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from voicecontrol.features.base import Speech, trimmed
from voicecontrol.features.smile import run_smile
from voicecontrol.network import EMBEDDING_SIZE, Network, encoder_inputs
from voicecontrol.signal import BANDS, STEP, Frames, Samples, in_pairs, unit_rows

CEPSTRA = 12
_FLOOR = 10**-2.5  # detail more than 25 dB under the peak belongs to the room
_CEPSTRAL_SHARE = 0.3  # of the cosine distance; the rest is the phonetic embedding's


class Analysis(NamedTuple):
    """Each array has a row for every 20 ms."""

    embedding: Frames
    """Which speech sound it is, whoever says it."""
    bands: Frames
    """Mel power with the noise masked out."""
    spoken: NDArray[np.bool_]


def analyse(samples: Samples) -> Analysis:
    power = run_smile("robust", samples)
    outputs = Network("encoder")(encoder_inputs(power))
    gain = 0.5 + 0.5 * np.tanh(outputs[:, EMBEDDING_SIZE:-1] / 2)
    return Analysis(outputs[:, :EMBEDDING_SIZE], in_pairs(power).mean(axis=1) * gain**2 + 1e-9, outputs[:, -1] > 0)


@functools.cache
def _cosine_basis() -> Frames:
    angles = np.outer(np.arange(BANDS) + 0.5, np.arange(1, CEPSTRA + 1)) * np.pi / BANDS
    return np.cos(angles).astype(np.float32)


def floored_cepstra(bands: Frames) -> Frames:
    """Cepstra and their slopes, with the microphone's colour and the room's quiet detail removed."""
    flattened = bands / np.sqrt(bands.mean(axis=0))
    cepstra = np.log(flattened + flattened.max() * _FLOOR) @ _cosine_basis()
    cepstra -= cepstra.mean(axis=0)
    padded = np.pad(cepstra, ((1, 1), (0, 0)), mode="edge")
    return np.hstack([cepstra, padded[2:] - padded[:-2]])


class RobustFeatures:
    name = "robust"
    metric = "cosine"

    def extract(self, samples: Samples) -> Speech:
        analysis = analyse(samples)
        speech = trimmed(np.hstack([analysis.embedding, analysis.bands]), analysis.spoken, STEP)
        embedding, bands = np.hsplit(speech.frames, [EMBEDDING_SIZE])
        parts = [
            unit_rows(embedding) * (1 - _CEPSTRAL_SHARE) ** 0.5,
            unit_rows(floored_cepstra(bands)) * _CEPSTRAL_SHARE**0.5,
        ]
        return Speech(np.hstack(parts), speech.start, speech.end)
