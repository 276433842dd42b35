"""The default features: openSMILE's mel bands, cleaned and described by a small network."""

import functools
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from voicecontrol.features.base import Speech, spoken_rows
from voicecontrol.features.smile import run_smile
from voicecontrol.network import EMBEDDING_SIZE, Network, encoder_inputs, sigmoid
from voicecontrol.signal import BANDS, STEP, Frames, Samples, in_pairs, unit_rows

CEPSTRA = 18
_FLOOR = 10**-2.8  # detail more than 28 dB under the peak belongs to the room
_FLATTENING = 0.3  # the power of its own mean by which each band is divided
_SPOKEN_LOGIT = -1  # a little generous, for quiet consonants
_MARGIN_STEPS = 3


class Analysis(NamedTuple):
    """Each array has a row for every 20 ms."""

    embedding: Frames
    """Which speech sound it is, whoever says it."""
    heard: Frames
    """Mel power."""
    cleaned: Frames
    """The same with the noise masked out."""
    spoken: NDArray[np.bool_]
    inputs: Frames


def analyse(samples: Samples) -> Analysis:
    power = run_smile("robust", samples)
    inputs = encoder_inputs(power)
    outputs = Network("encoder")(inputs)
    heard = in_pairs(power).mean(axis=1) + np.float32(1e-9)
    cleaned = heard * sigmoid(outputs[:, EMBEDDING_SIZE:-1]) ** 2 + np.float32(1e-9)
    spoken = outputs[:, -1] > _SPOKEN_LOGIT
    return Analysis(outputs[:, :EMBEDDING_SIZE], heard, cleaned, spoken if spoken.any() else ~spoken, inputs)


@functools.cache
def _liftered_basis() -> Frames:
    """Cepstra shrink with their order, so each is weighted by it, or the first few would decide alone."""
    orders = np.arange(1, CEPSTRA + 1)
    return (np.cos(np.outer(np.arange(BANDS) + 0.5, orders) * np.pi / BANDS) * orders).astype(np.float32)


def floored_cepstra(bands: Frames) -> Frames:
    """Cepstra and their slopes, with part of the microphone's colour and all of the room's quiet detail removed."""
    flattened = bands / bands.mean(axis=0) ** _FLATTENING
    cepstra = np.log(flattened + flattened.max() * _FLOOR) @ _liftered_basis()
    cepstra -= cepstra.mean(axis=0) / 2
    padded = np.pad(cepstra, ((1, 1), (0, 0)), mode="edge")
    return np.hstack([cepstra, padded[2:] - padded[:-2]])


def describe(analysis: Analysis, *more: Frames) -> Speech:
    """Embedding, cepstra and any `more` side by side, each with an equal share of the cosine distance."""
    kept = spoken_rows(analysis.spoken, _MARGIN_STEPS)
    parts = [analysis.embedding[kept], floored_cepstra(analysis.cleaned[kept]), *(part[kept] for part in more)]
    heard, cleaned = analysis.heard[analysis.spoken], analysis.cleaned[analysis.spoken]
    floor = cleaned.max() / 1000
    noise = float(np.log10((heard + floor) / (cleaned + floor)).mean())
    return Speech(np.hstack([unit_rows(part) for part in parts]), kept.start * STEP, kept.stop * STEP, noise)


class RobustFeatures:
    name = "robust"
    metric = "cosine"

    def extract(self, samples: Samples) -> Speech:
        return describe(analyse(samples))
