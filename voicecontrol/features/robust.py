"""The default features: openSMILE's mel bands, denoised and embedded by a small network.

It also simulates another microphone, or typing, on a take's spectrum.
"""

import functools
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from voicecontrol.features.base import Speech, spoken_rows
from voicecontrol.features.smile import run_smile
from voicecontrol.network import EMBEDDING_SIZE, ConvolutionalNetwork, encoder_inputs, sigmoid
from voicecontrol.signal import BANDS, STEP, Frames, Samples, in_pairs, unit_rows

CEPSTRA = 18
_FLOOR = 10**-2.8  # detail more than 28 dB under the peak belongs to the room
_FLATTENING = 0.3  # the power of its own mean by which each band is divided
_SPOKEN_LOGIT = -1  # a little generous, for quiet consonants
_MARGIN_STEPS = 3
_CORE_LOGIT_SHARE, _CORE_POWER = 0.6, 0.1  # shares of the highest logit and power that are surely the voice
_CORE_REACH_STEPS = 4  # steps this near to the sure voice are in the core too, if they may be speech
_BACKGROUND_GUARD_STEPS, _LEAST_BACKGROUND = 2, 6
_USUAL_FADING = 1.5  # in nepers of power: a band that has faded by less is put down to the words, not the microphone
_TYPING_LEVEL = 0.03  # the mean power of simulated typing, over that of the voice's loudest frame
_KEY_SOUNDS_PER_FRAME, _KEY_DECAY, _ROOM_UNDER_KEYS = 0.13, (0.3, 1, 0.5, 0.1, 0.03, 0.01), 0.002
_TYPING_MARGIN_FRAMES = 12


class Analysis(NamedTuple):
    """The network's analysis of a sound. Each array has a row for every 20 ms."""

    embedding: Frames
    """A speaker-independent embedding of the speech sound."""
    heard: Frames
    """The mel power as it was recorded."""
    cleaned: Frames
    """The mel power with the noise masked out."""
    spoken: NDArray[np.bool_]
    inputs: Frames
    voice_logits: Frames


def analyse(samples: Samples) -> Analysis:
    return _analysis_of(run_smile("robust", samples))


def _analysis_of(power: Frames) -> Analysis:
    inputs = encoder_inputs(power)
    outputs = ConvolutionalNetwork("encoder")(inputs)
    heard = in_pairs(power).mean(axis=1) + np.float32(1e-9)
    cleaned = heard * sigmoid(outputs[:, EMBEDDING_SIZE:-1]) ** 2 + np.float32(1e-9)
    logits = outputs[:, -1]
    spoken = logits > _SPOKEN_LOGIT
    return Analysis(outputs[:, :EMBEDDING_SIZE], heard, cleaned, spoken if spoken.any() else ~spoken, inputs, logits)


@functools.cache
def _liftered_basis() -> Frames:
    """The cosine basis for cepstra, with each weighted by its order.

    Cepstra shrink with their order, so without this liftering the first few would decide alone.
    """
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
    """Join the embedding, the cepstra and any `more` features, each with an equal share of the cosine distance."""
    kept = spoken_rows(analysis.spoken, _MARGIN_STEPS)
    parts = [analysis.embedding[kept], floored_cepstra(analysis.cleaned[kept]), *(part[kept] for part in more)]
    heard, cleaned = analysis.heard[analysis.spoken], analysis.cleaned[analysis.spoken]
    floor = cleaned.max() / 1000
    noise = float(np.log10((heard + floor) / (cleaned + floor)).mean())
    return Speech(np.hstack([unit_rows(part) for part in parts]), kept.start * STEP, kept.stop * STEP, noise)


def _core(analysis: Analysis) -> Frames:
    """The features of only the loud part of the sound that is surely the voice."""
    logits, power = analysis.voice_logits, analysis.cleaned.sum(axis=1)
    sure = logits >= min(logits.max(), logits.max() * _CORE_LOGIT_SHARE)
    sure &= power >= power[sure].max() * _CORE_POWER
    near = spoken_rows(sure, _CORE_REACH_STEPS)
    sure[near] |= analysis.spoken[near]
    kept = spoken_rows(sure, margin=1)
    return np.hstack([unit_rows(analysis.embedding[kept]), unit_rows(floored_cepstra(analysis.cleaned[kept]))])


def _speech_in(spectrum: Frames) -> Speech:
    analysis = _analysis_of(spectrum)
    unspoken = np.convolve(analysis.spoken, np.ones(2 * _BACKGROUND_GUARD_STEPS + 1))
    background = spectrum[np.flatnonzero(np.repeat(unspoken[_BACKGROUND_GUARD_STEPS:-_BACKGROUND_GUARD_STEPS] == 0, 2))]
    if len(background) < _LEAST_BACKGROUND:
        background = np.abs(analysis.heard - analysis.cleaned).mean(axis=0, keepdims=True) / 2
    colour = analysis.cleaned[analysis.spoken].mean(axis=0)
    return replace(describe(analysis), core=_core(analysis), spectrum=spectrum, colour=colour, background=background)


def heard_like(take: Speech, other: Speech) -> Speech:
    """Simulate a take in the conditions of `other`: its level, its noise, and the bands that its microphone lacks."""
    assert take.colour is not None and take.spectrum is not None
    assert other.colour is not None and other.background is not None
    ratios = np.log(other.colour / take.colour)
    level = np.average(ratios, weights=np.sqrt(other.colour) * np.sqrt(take.colour))
    fading = np.convolve(np.pad(ratios - level, 2, mode="edge"), np.ones(5) / 5, "valid")
    gains = np.exp(level + np.minimum(0, fading + _USUAL_FADING)).astype(np.float32)
    return _speech_in(take.spectrum * gains + np.resize(other.background, take.spectrum.shape))


def over_typing(take: Speech, rng: np.random.Generator) -> Speech:
    """A take as it would sound among key presses, which are simulated as short bursts over all bands."""
    assert take.spectrum is not None
    spectrum = np.pad(take.spectrum, ((_TYPING_MARGIN_FRAMES,) * 2, (0, 0)))
    presses = (rng.random(len(spectrum)) < _KEY_SOUNDS_PER_FRAME) * rng.uniform(0.3, 1.5, len(spectrum))
    bursts = np.convolve(presses, _KEY_DECAY, "same") + _ROOM_UNDER_KEYS
    colour = np.exp(np.interp(np.arange(BANDS), np.linspace(0, BANDS, 6), rng.normal(0, 1, 6) + np.arange(6) / 2))
    keys = np.outer(bursts, colour) * rng.gamma(3, size=spectrum.shape)
    level = take.spectrum.sum(axis=1).max() * _TYPING_LEVEL / keys.sum(axis=1).mean()
    return _speech_in((spectrum + keys * level).astype(np.float32))


class RobustFeatures:
    name = "robust"
    metric = "cosine"

    def extract(self, samples: Samples) -> Speech:
        return _speech_in(run_smile("robust", samples))
