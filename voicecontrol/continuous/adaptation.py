"""Constrained MLLR (Gales, 1998): the affine map of a speaker's frames that makes them fit the mixtures best."""

import numpy as np

from voicecontrol.continuous.mixtures import Mixtures, frames_by_state
from voicecontrol.signal import Frames

PRIOR_FRAMES = 150  # imagined frames that fit as they are, so that little speech gives a map near the identity
_SWEEPS = 8


def _with_one(frames: np.ndarray) -> np.ndarray:
    return np.hstack([frames, np.ones((len(frames), 1), frames.dtype)])


def transformed(frames: Frames, transform: np.ndarray) -> Frames:
    return _with_one(frames) @ transform.T.astype(np.float32)


def _imagined(mixtures: Mixtures, states: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """What one frame drawn from these states would add to the two statistics, on average."""
    shares = (mixtures.weights * np.bincount(states, minlength=len(mixtures.weights))[:, None]).ravel() / len(states)
    used, size = shares > 0, mixtures.means.shape[2]
    means, variances = (each.reshape(-1, size)[used] for each in (mixtures.means, mixtures.variances))
    precisions, extended = shares[used, None] / variances, _with_one(means)
    squares = np.array([(extended.T * column) @ extended for column in precisions.T])
    squares[:, range(size), range(size)] += precisions.T @ variances
    return squares, (precisions * means).T @ extended


def fit_transform(mixtures: Mixtures, frames: Frames, states: np.ndarray) -> np.ndarray:
    """Features by features + 1, for frames that have been aligned with `states`."""
    precisions, targets = np.empty((2, *frames.shape), np.float32)
    for state, own in frames_by_state(states):
        shares = mixtures.densities(frames[own], np.array([state]))[1][..., 0].T
        precisions[own] = shares @ (1 / mixtures.variances[state])
        targets[own] = shares @ (mixtures.means[state] / mixtures.variances[state])
    extended, (squares, products) = _with_one(frames), _imagined(mixtures, states)
    squares = PRIOR_FRAMES * squares + [(extended.T * column) @ extended for column in precisions.T]
    products = PRIOR_FRAMES * products + targets.T @ extended

    inverses, count, size = np.linalg.inv(squares), len(frames) + PRIOR_FRAMES, frames.shape[1]
    transform = np.eye(size, size + 1)
    for _ in range(_SWEEPS):
        for row, (inverse, product) in enumerate(zip(inverses, products, strict=True)):
            cofactors = np.append(np.linalg.solve(transform[:, :size], np.eye(size)[row]), 0)
            a, b = cofactors @ inverse @ cofactors, cofactors @ inverse @ product
            transform[row] = ((np.sqrt(b * b + 4 * a * count) - b) / (2 * a) * cofactors + product) @ inverse
    return transform
