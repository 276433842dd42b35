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
_LONGEST_LAG = _FRAMES_PER_SECOND  # frames of delay between two recordings of the same sound
_SAME_SOUND = 0.8  # the envelope correlation above which two channels carry the same sound
_SEPARATION = 10**-2.4  # two channels are one feed unless their leaks into each other multiply to less
_MARGIN = 10  # the power ratio by which a feed's own sound exceeds what leaks into it
_DECAY, _ECHO_FRAMES = 0.6, 20  # reverberation: the share of power left after each frame, and its length
_HANGOVER = 4  # frames that are kept on each side of a feed's own sound
_BRIDGED = 6  # frames. Gaps of twice this between hangovers are kept too, as the other voice may cover a word there.
_STEADY_FRAMES, _STEADY_DECIBELS = 6, 1.0  # two feeds share a sound if their balance varies less over ± these frames


@dataclass(frozen=True)
class Feed:
    """Channels of one track that carry the same sound, such as one side of a call."""

    track: int = 0
    channels: tuple[int, ...] = ()
    """Empty for all of them."""
    muted: NDArray[np.bool_] | None = field(default=None, repr=False, compare=False)
    """For each frame, whether it holds only what another feed has too."""

    def without_crosstalk(self, samples: Samples, position: int) -> Samples:
        """The samples with the `muted` frames set to zero. `position` is the index of the first in the recording."""
        if self.muted is None:
            return samples
        frames = (position + np.arange(len(samples))) * _FRAMES_PER_SECOND // RATE
        return np.where(self.muted.take(frames, mode="clip"), np.float32(0), samples)


def levels_of(samples: NDArray[np.float32], rate: int) -> Levels:
    """The band power of each 40 ms frame, as channels by frames by bands. `samples` is samples by channels."""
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
        """Whether this channel carries the same sound as the other, and so belongs to the same feed."""
        related = self.track == other.track or _lag(self.levels, other.levels) is not None
        return related and _are_alike(self.levels, other.levels)


def feeds_among(heard: Mapping[tuple[int, int], Levels]) -> list[Feed]:
    """Group a recording's channels into feeds, leaving out silent ones. `heard` is keyed by track and channel."""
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
    muted = _crosstalk_masks([mix[0].levels for mix in mixes]) if len(mixes) > 1 else [None]
    return [
        Feed(mix[0].track, tuple(channel.number for channel in mix), mutes)
        for mix, mutes in zip(mixes, muted, strict=False)
    ] or [Feed()]


def _worth_mixing(alike: list[_Channel]) -> list[_Channel]:
    """The channels to mix into one feed, among those that carry the same sound.

    The lead is the first whose signal-to-noise ratio is within 10 dB of the best. The other channels of its track join
    it unless they are delayed, which would add an echo.
    """
    best = max(each.signal_to_noise for each in alike)
    lead = next(each for each in alike if each.signal_to_noise * _MARGIN >= best)
    return [each for each in alike if each.track == lead.track and not _lag(each.levels, lead.levels)]


def _around(values: ArrayLike, frames: int) -> NDArray[np.float32]:
    """A sliding window of `frames` on each side of every frame, along a new last axis."""
    padded = np.pad(np.asarray(values, np.float32), [(frames, frames)] + [(0, 0)] * (np.ndim(values) - 1), mode="edge")
    return sliding_window_view(padded, 2 * frames + 1, axis=0)


def _loud(levels: Levels) -> NDArray[np.bool_]:
    """A mask of the bands that are well above their noise floor, and within 20 dB of the surrounding second's peak."""
    noise, peaks = np.quantile(levels, _NOISE_AND_PEAKS, axis=0)
    nearby = _around(levels.max(axis=1), _FRAMES_PER_SECOND // 2).max(axis=-1)[:, None]
    return np.asarray((levels > np.clip(peaks, 2 * noise, 30 * noise)) & (levels > nearby / 100))


def _lag(source: Levels, copy: Levels) -> int | None:
    """The frames by which `copy` lags `source`, by cross-correlation of their envelopes. None if they do not match."""
    one, other = (np.sqrt(each.sum(axis=1)) for each in (source, copy))
    one, other = one - one.mean(), other - other.mean()
    match, lag = max((np.roll(one, lag) @ other, lag) for lag in range(-_LONGEST_LAG, _LONGEST_LAG + 1))
    return lag if match > _SAME_SOUND * np.linalg.norm(one) * np.linalg.norm(other) else None


def _leak_gain(source: Levels, into: Levels) -> float:
    """The crosstalk gain from `source` into the other channel: a low quantile of their power ratio where it is loud."""
    loud = _loud(source := np.roll(source, _lag(source, into) or 0, axis=0))
    return float(np.quantile(into[loud] / source[loud], 0.1)) if loud.any() else 0


def _reverberated(source: Levels, into: Levels) -> Levels:
    """The power of `source` as it would reach the other channel: aligned, widened by a frame, and reverberated."""
    ringing = direct = _around(np.roll(source, _lag(source, into) or 0, axis=0), 1).max(axis=-1)
    for frames in range(1, _ECHO_FRAMES):
        ringing = np.maximum(ringing, np.roll(direct, frames, axis=0) * _DECAY**frames)
    return ringing


def _are_alike(one: Levels, other: Levels) -> bool:
    """Whether two channels carry one sound: each leaks strongly into the other, and neither has a word of its own."""
    return _leak_gain(one, other) * _leak_gain(other, one) > _SEPARATION and not (
        _adds_to(one, other) or _adds_to(other, one)
    )


def _adds_to(levels: Levels, other: Levels) -> bool:
    """Whether `levels` has a sound, at least as long as a word, that `other` lacks altogether."""
    lacking = 100 * _reverberated(other, levels).sum(axis=1) < _leak_gain(levels, other) * levels.sum(axis=1)
    return bool((_around(lacking & _loud(levels).any(axis=1), _HANGOVER).mean(axis=-1) > 0.7).any())


def _crosstalk_masks(feeds: list[Levels]) -> list[NDArray[np.bool_]]:
    """For each feed, a mask of the frames to mute as crosstalk.

    A frame is muted if leakage from the unmuted feeds explains most of its power, and the feed has no speech of its own
    nearby.
    """
    muted = [np.zeros(len(each), bool) for each in feeds]
    for at, levels in sorted(enumerate(feeds), key=lambda each: each[1].sum()):
        leaked = np.zeros_like(levels)
        for other, source in enumerate(feeds):
            if other != at:
                leaked += _MARGIN * _leak_gain(source, levels) * _reverberated(source * ~muted[other][:, None], levels)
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
