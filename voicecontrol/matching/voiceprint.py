"""Evidence for speaker verification: pitch, and the mean spectrum ("colour") of the voice through this microphone."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol.features.robust import analyse
from voicecontrol.signal import BANDS, RATE, STEP, Frames, Samples

_PITCH_WINDOW, _PITCH_FFT = 640, 1024
_PITCH_BINS = slice(4, 100)  # 60 to 1,550 Hz, where the harmonics are clear
_PITCH_LAGS = slice(RATE // 400, RATE // 70)
_VOICED = 0.4  # the autocorrelation at which a frame has a pitch
_BAND_VARIANCE, _PRIOR_TAKES = 0.5, 6  # the prior that keeps a small profile's covariance sane
_TYPICAL_SPREAD = -1.4  # for a profile of single takes, which has none of its own
_SHARED_EVIDENCE = ("cost", "chance", "own_sounds", "other_sounds", "commands")


class Voiceprint(NamedTuple):
    colours: Frames
    """The mean log spectrum of the loud frames: as heard, and with noise masked out."""
    pitch: float
    """The logarithm of the median pitch in hertz."""
    noise: float


def voiceprint(samples: Samples) -> Voiceprint:
    analysis = analyse(samples)
    power = analysis.cleaned.sum(axis=1)
    loud = power >= power.max() / 100
    colours = []
    for bands in (analysis.heard[loud], analysis.cleaned[loud]):
        levels = np.log(bands + bands.max() * 1e-6).mean(axis=0)
        colours.append(levels - levels.mean())
    noise = float(np.log(analysis.heard[loud] / analysis.cleaned[loud]).mean())
    return Voiceprint(np.array(colours), _pitch(samples, np.flatnonzero(loud)), noise)


def _pitch(samples: Samples, steps: np.ndarray) -> float:
    frames = sliding_window_view(np.pad(samples, (0, 3 * _PITCH_WINDOW)), _PITCH_WINDOW)[steps * STEP]
    spectrum = np.zeros((len(frames), _PITCH_FFT // 2 + 1))
    spectrum[:, _PITCH_BINS] = (
        np.abs(np.fft.rfft(frames * np.hanning(_PITCH_WINDOW), _PITCH_FFT))[:, _PITCH_BINS] ** 1.4
    )
    correlation = np.fft.irfft(spectrum)
    by_lag = correlation[:, _PITCH_LAGS] / (correlation[:, :1] + 1e-12)
    strength = by_lag.max(axis=1)
    lags = by_lag.argmax(axis=1)[strength >= min(_VOICED, strength.max())] + _PITCH_LAGS.start
    return math.log(RATE / np.median(lags))


class Owner:
    """A model of the voice in a profile's takes: its pitch, and the mean and covariance of its spectrum."""

    def __init__(self, takes: Mapping[str, Sequence[Voiceprint]]) -> None:
        self._takes = takes
        colours = np.array([take.colours for own in takes.values() for take in own])
        self._mean, self._count = colours.mean(axis=0), len(colours)
        self._pitch, self._noise = np.median([(take.pitch, take.noise) for own in takes.values() for take in own], 0)
        scatter = np.einsum("tki,tkj->kij", colours - self._mean, colours - self._mean)
        prior = _PRIOR_TAKES * _BAND_VARIANCE * np.eye(BANDS)
        self._precision = np.linalg.inv((scatter + prior) / (len(colours) + _PRIOR_TAKES))

    def _log_distances(self, difference: Frames) -> list[float]:
        """The log of one plus the squared Mahalanobis distance, for a difference in each of the two `colours`."""
        return np.log(np.einsum("ki,kij,kj->k", difference, self._precision, difference) + 1).tolist()

    def likeness(self, heard: Voiceprint) -> dict[str, float]:
        """The text-independent evidence that `heard` is the owner, for words that have no takes to be compared with."""
        colour, clean_colour = self._log_distances(heard.colours - self._mean)
        added_noise = max(0, heard.noise - self._noise) ** 0.5
        return {
            "pitch": abs(heard.pitch - self._pitch) ** 0.5,
            "colour": colour,
            "clean_colour": clean_colour,
            "added_noise": added_noise,
            "colour_in_noise": added_noise * colour,
            "takes": math.log(self._count),
            "commands": math.log(len(self._takes)),
        }

    def evidence(self, heard: Voiceprint, command: str, of_match: Mapping[str, float]) -> dict[str, float]:
        """The text-dependent evidence that `heard` is the owner, from the takes of `command` and their match."""
        own = self._takes[command]
        colour, clean_colour = self._log_distances(heard.colours - self._mean)
        word_colour, clean_word_colour = self._log_distances(
            heard.colours - np.mean([take.colours for take in own], axis=0)
        )
        added_noise = max(0, heard.noise - float(np.mean([take.noise for take in own])))
        return {name: of_match[name] for name in _SHARED_EVIDENCE} | {
            "spread": of_match.get("usual_spread", _TYPICAL_SPREAD),
            "pitch": abs(heard.pitch - float(np.median([take.pitch for take in own]))) ** 0.5,
            "colour": colour,
            "clean_colour": clean_colour,
            "word_colour": word_colour,
            "clean_word_colour": clean_word_colour,
            "added_noise": added_noise**0.5,
            "colour_in_noise": added_noise**0.5 * colour,
            "takes": math.log(len(own)),
        }
