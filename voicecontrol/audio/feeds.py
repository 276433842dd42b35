"""Which of a recording's tracks and channels carry different people, judged by how their loudness varies."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import ArrayLike, NDArray

from voicecontrol.signal import RATE, Samples

Levels = NDArray[np.float32]
"""Power, as frames by bands."""

_FRAMES_PER_SECOND = 25
_BAND_EDGES = (120, 300, 500, 800, 1200, 1800, 2600, 3600)  # in Hz, within what a telephone carries
_SILENCE = 1e-10  # the power of one step of 16-bit audio
_NOISE_AND_PEAKS = (0.1, 0.98)  # as quantiles of a channel's power
_LONGEST_LAG = _FRAMES_PER_SECOND  # between two recordings of the same sound
_SAME_SOUND = 0.8  # the correlation of loudness that shows them to be so
_SEPARATION = 10**-2.4  # two channels are one feed unless their leaks into each other multiply to less
_MARGIN = 10  # by which a feed's own sound exceeds what leaks into it
_DECAY, _ECHO_FRAMES = 0.6, 20  # of a leak's power in each frame, as a room rings on
_HANGOVER = 4  # frames that are kept on each side of a feed's own sound
_BRIDGED = 6  # twice as many frames more are kept between two sounds, where the other voice may cover a word
_STEADY_FRAMES, _STEADY_DECIBELS = 6, 1.0  # on each side, and the deviation, of a sound that two feeds share


@dataclass(frozen=True)
class Feed:
    """Channels of one track that carry the same sound, such as one side of a call."""

    track: int = 0
    channels: tuple[int, ...] = ()
    """Empty for all of them."""
    muted: NDArray[np.bool_] | None = field(default=None, repr=False, compare=False)
    """For each frame, whether it holds only what another feed has too."""

    def without_crosstalk(self, samples: Samples, position: int) -> Samples:
        """`position` is that of the first sample in the recording."""
        if self.muted is None:
            return samples
        frames = (position + np.arange(len(samples))) * _FRAMES_PER_SECOND // RATE
        return np.where(self.muted.take(frames, mode="clip"), np.float32(0), samples)


def levels_of(samples: NDArray[np.float32], rate: int) -> Levels:
    """From samples by channels to channels by frames by bands."""
    size = rate // _FRAMES_PER_SECOND
    frames = np.nan_to_num(samples[: len(samples) // size * size].T, posinf=0, neginf=0)
    spectra = np.fft.rfft(frames.reshape(len(frames), -1, size) * np.hanning(size)) / size
    bands = np.digitize(np.fft.rfftfreq(size, 1 / rate), _BAND_EDGES)[:, None] == np.arange(1, len(_BAND_EDGES))
    return np.asarray(np.abs(spectra) ** 2 @ bands + _SILENCE, np.float32)


class _Channel(NamedTuple):
    track: int
    number: int
    levels: Levels

    @property
    def signal_to_noise(self) -> float:
        noise, peaks = np.quantile(self.levels.sum(axis=1), _NOISE_AND_PEAKS)
        return float(peaks / noise)

    def repeats(self, other: "_Channel") -> bool:
        related = self.track == other.track or _lag(self.levels, other.levels) is not None
        return related and _are_alike(self.levels, other.levels)


def feeds_among(heard: Mapping[tuple[int, int], Levels]) -> list[Feed]:
    """The feeds, given the levels of each track and channel."""
    length = max(map(len, heard.values()), default=0)
    groups: list[list[_Channel]] = []
    for (track, number), levels in heard.items():
        if levels.max(initial=0) > 2 * _SILENCE:
            padded = np.pad(levels, ((0, length - len(levels)), (0, 0)), constant_values=_SILENCE)
            channel = _Channel(track, number, padded)
            if group := next((each for each in groups if channel.repeats(each[0])), None):
                group.append(channel)
            else:
                groups.append([channel])
    mixes = [_worth_mixing(group) for group in groups]
    muted = _crosstalk([mix[0].levels for mix in mixes]) if len(mixes) > 1 else [None]
    return [
        Feed(mix[0].track, tuple(channel.number for channel in mix), mutes)
        for mix, mutes in zip(mixes, muted, strict=False)
    ] or [Feed()]


def _worth_mixing(alike: list[_Channel]) -> list[_Channel]:
    """The first that is not much noisier than the rest, and those of its track that would add no echo to it."""
    best = max(each.signal_to_noise for each in alike)
    lead = next(each for each in alike if each.signal_to_noise * _MARGIN >= best)
    return [each for each in alike if each.track == lead.track and not _lag(each.levels, lead.levels)]


def _around(values: ArrayLike, frames: int) -> NDArray[np.float32]:
    """Each frame with its neighbours, along a new last axis."""
    padded = np.pad(np.asarray(values, np.float32), [(frames, frames)] + [(0, 0)] * (np.ndim(values) - 1), mode="edge")
    return sliding_window_view(padded, 2 * frames + 1, axis=0)


def _loud(levels: Levels) -> NDArray[np.bool_]:
    """Where a band stands well above its noise, and within 20 dB of the loudest of the second around it."""
    noise, peaks = np.quantile(levels, _NOISE_AND_PEAKS, axis=0)
    nearby = _around(levels.max(axis=1), _FRAMES_PER_SECOND // 2).max(axis=-1)[:, None]
    return np.asarray((levels > np.clip(peaks, 2 * noise, 30 * noise)) & (levels > nearby / 100))


def _lag(source: Levels, copy: Levels) -> int | None:
    """The frames by which one sound follows another; None if they are different sounds."""
    one, other = (np.sqrt(each.sum(axis=1)) for each in (source, copy))
    one, other = one - one.mean(), other - other.mean()
    match, lag = max((np.roll(one, lag) @ other, lag) for lag in range(-_LONGEST_LAG, _LONGEST_LAG + 1))
    return lag if match > _SAME_SOUND * np.linalg.norm(one) * np.linalg.norm(other) else None


def _leak(source: Levels, into: Levels) -> float:
    """The share of one channel's power that the other nearly always has too."""
    loud = _loud(source := np.roll(source, _lag(source, into) or 0, axis=0))
    return float(np.quantile(into[loud] / source[loud], 0.1)) if loud.any() else 0


def _ringing(source: Levels, into: Levels) -> Levels:
    """The power of one channel as it would reach the other: a little sooner or later, and with a room's echo."""
    ringing = direct = _around(np.roll(source, _lag(source, into) or 0, axis=0), 1).max(axis=-1)
    for frames in range(1, _ECHO_FRAMES):
        ringing = np.maximum(ringing, np.roll(direct, frames, axis=0) * _DECAY**frames)
    return ringing


def _are_alike(one: Levels, other: Levels) -> bool:
    return _leak(one, other) * _leak(other, one) > _SEPARATION and not (_adds_to(one, other) or _adds_to(other, one))


def _adds_to(levels: Levels, other: Levels) -> bool:
    """Whether a channel has as much as a word that the other lacks altogether."""
    lacking = 100 * _ringing(other, levels).sum(axis=1) < _leak(levels, other) * levels.sum(axis=1)
    return bool((_around(lacking & _loud(levels).any(axis=1), _HANGOVER).mean(axis=-1) > 0.7).any())


def _crosstalk(feeds: list[Levels]) -> list[NDArray[np.bool_]]:
    """Where each feed is muted: where leaks from those that are not muted explain it, and none of its own is near."""
    muted = [np.zeros(len(each), bool) for each in feeds]
    for at, levels in sorted(enumerate(feeds), key=lambda each: each[1].sum()):
        leaked = np.zeros_like(levels)
        for other, source in enumerate(feeds):
            if other != at:
                leaked += _MARGIN * _leak(source, levels) * _ringing(source * ~muted[other][:, None], levels)
        power, noise = levels.sum(axis=1), np.quantile(levels, 0.1, axis=0)
        own = (levels * (levels > leaked + _MARGIN * noise)).sum(axis=1) > power / 2
        own &= _around(own, 2).sum(axis=-1) >= 3  # an echo may swell for a moment
        speaking = _around(_around(own, _HANGOVER + _BRIDGED).any(axis=-1), _BRIDGED).all(axis=-1)
        muted[at] = (leaked.sum(axis=1) > power / 2) & ~speaking
    # Someone who sits midway between two microphones leaks from neither, but keeps a steady balance.
    for first, second in itertools.combinations(range(len(feeds)), 2):
        balance = 10 * np.log10(feeds[first].sum(axis=1) / feeds[second].sum(axis=1))
        steady = _around(balance, _STEADY_FRAMES).std(axis=-1) < _STEADY_DECIBELS
        steady &= _around(_loud(feeds[first]).any(axis=1), _STEADY_FRAMES).any(axis=-1)
        muted[second] |= _around(steady, _STEADY_FRAMES).any(axis=-1) & ~muted[first]
    return muted
