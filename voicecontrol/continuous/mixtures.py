"""A mixture of diagonal Gaussians for each state, re-estimated from counts and grown by splitting."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from voicecontrol.signal import Frames

_LEAST_COUNT = 3  # frames; a Gaussian with fewer keeps what it had
_COUNT_TO_SPLIT = 60
_SPLIT_DEVIATIONS = 0.2


def with_squares(frames: Frames) -> Frames:
    """Expand each frame x to 1, x and x².

    A Gaussian's log density and its sufficient statistics are linear in those.
    """
    return np.hstack([np.ones((len(frames), 1), np.float32), frames, frames**2])


class Counts(NamedTuple):
    """Sufficient statistics by state and component: the count of frames, their sum, and the sum of their squares."""

    frames: np.ndarray
    sums: np.ndarray
    squares: np.ndarray

    @classmethod
    def of(cls, totals: np.ndarray) -> "Counts":
        """Split sums of `with_squares` into the three statistics."""
        return cls(totals[..., :1], *np.split(totals[..., 1:], 2, axis=-1))


def frames_by_state(states: np.ndarray) -> Iterator[tuple[int, np.ndarray]]:
    """Each state that occurs, with the indices of its frames."""
    order = states.argsort(kind="stable")
    present, firsts = np.unique(states[order], return_index=True)
    return zip(present.tolist(), np.split(order, firsts[1:]), strict=True)


@dataclass(frozen=True, eq=False)
class Mixtures:
    weights: np.ndarray
    """The mixture weights, as states by components. A component that a state does not use has a weight of 0."""
    means: np.ndarray
    variances: np.ndarray
    """The diagonal variances. Like `means`, they are states by components by features."""

    @classmethod
    def flat(cls, states: int, frames: Frames) -> "Mixtures":
        """The flat start: every state is the one Gaussian of all the frames."""
        moments = (frames.mean(axis=0, dtype=float), frames.var(axis=0, dtype=float) + 1e-6)
        return cls(np.ones((states, 1)), *(np.tile(each, (states, 1, 1)) for each in moments))

    @functools.cached_property
    def _coefficients(self) -> Frames:
        """The log density's coefficient for each term of `with_squares`, as components by states by terms."""
        precisions = 1 / self.variances
        spreads = (np.log(2 * np.pi * self.variances) + self.means**2 * precisions).sum(axis=2)
        constants = np.log(self.weights + 1e-300) - spreads / 2
        parts = [constants[..., None], self.means * precisions, -precisions / 2]
        return np.ascontiguousarray(np.concatenate(parts, axis=2).transpose(1, 0, 2), np.float32)

    def densities(self, frames: Frames, states: np.ndarray | slice = slice(None)) -> tuple[Frames, Frames]:
        """The log densities (frames by states), and each component's posterior (components by frames by states)."""
        shares = with_squares(frames) @ self._coefficients[:, states].transpose(0, 2, 1)
        highest = shares.max(axis=0)
        shares -= highest
        np.exp(np.maximum(shares, -50, out=shares), out=shares)  # the floor keeps slow subnormal numbers away
        totals = shares.sum(axis=0)
        shares /= totals
        return highest + np.log(totals), shares

    def counts(self, frames: Frames, states: np.ndarray) -> Counts:
        """Gather the statistics of frames that have been aligned with `states`."""
        totals = np.zeros((*self.weights.shape, 2 * frames.shape[1] + 1))
        for state, own in frames_by_state(states):
            totals[state] = self.densities(frames[own], np.array([state]))[1][..., 0] @ with_squares(frames[own])
        return Counts.of(totals)

    def reestimated(self, counts: Counts, variance_floor: np.ndarray) -> "Mixtures":
        enough, frames = counts.frames >= _LEAST_COUNT, np.maximum(counts.frames, 1e-9)
        means = np.where(enough, counts.sums / frames, self.means)
        variances = np.where(enough, np.maximum(counts.squares / frames - means**2, variance_floor), self.variances)
        weights = np.where(enough.any(axis=1), (counts.frames * enough)[..., 0], self.weights)
        return Mixtures(weights / weights.sum(axis=1, keepdims=True), means, variances)

    def split(self, counts: Counts) -> "Mixtures":
        """Split each Gaussian that has enough frames into two, with means a little to either side."""
        splits = counts.frames >= _COUNT_TO_SPLIT
        offsets, moved = splits * _SPLIT_DEVIATIONS * np.sqrt(self.variances), splits[..., 0] * self.weights / 2
        means = np.concatenate([self.means - offsets, self.means + offsets], axis=1)
        return Mixtures(np.hstack([self.weights - moved, moved]), means, np.tile(self.variances, (1, 2, 1)))
