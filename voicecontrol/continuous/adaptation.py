"""Constrained MLLR (Gales, 1998): the affine map of a speaker's frames that makes them fit the mixtures best."""

import numpy as np

from voicecontrol.continuous.mixtures import Mixtures, frames_by_state
from voicecontrol.signal import Frames

PRIOR_FRAMES = 150  # the weight of a prior that keeps the transform near the identity when there is little speech
_SWEEPS = 8


def _with_one(frames: np.ndarray) -> np.ndarray:
    return np.hstack([frames, np.ones((len(frames), 1), frames.dtype)])


def transformed(frames: Frames, transform: np.ndarray) -> Frames:
    return _with_one(frames) @ transform.T.astype(np.float32)


def _prior_statistics(mixtures: Mixtures, states: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The prior's statistics: what one frame drawn from these states would add to each of the two, on average."""
    shares = (mixtures.weights * np.bincount(states, minlength=len(mixtures.weights))[:, None]).ravel() / len(states)
    used, size = shares > 0, mixtures.means.shape[2]
    means, variances = (each.reshape(-1, size)[used] for each in (mixtures.means, mixtures.variances))
    precisions, extended = shares[used, None] / variances, _with_one(means)
    squares = np.array([(extended.T * column) @ extended for column in precisions.T])
    squares[:, range(size), range(size)] += precisions.T @ variances
    return squares, (precisions * means).T @ extended


def fit_transform(mixtures: Mixtures, frames: Frames, states: np.ndarray) -> np.ndarray:
    """Estimate a speaker's transform (features by features + 1) from frames that have been aligned with `states`."""
    precisions, targets = np.empty((2, *frames.shape), np.float32)
    for state, own in frames_by_state(states):
        shares = mixtures.densities(frames[own], np.array([state]))[1][..., 0].T
        precisions[own] = shares @ (1 / mixtures.variances[state])
        targets[own] = shares @ (mixtures.means[state] / mixtures.variances[state])
    extended, (squares, products) = _with_one(frames), _prior_statistics(mixtures, states)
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
