"""Maximum mutual information training, by the extended Baum-Welch update (Povey, 2003).

Each Gaussian moves toward the frames that are truly its own, and away from those that it would be given if
nothing were known of the words. In place of lattices, those come from a bigram of the states.
"""

from collections.abc import Sequence

import numpy as np

from voicecontrol.continuous.mixtures import Counts, Mixtures, with_squares
from voicecontrol.signal import Frames

_ACOUSTIC_SCALE = 0.15  # frames are not independent, and unscaled densities would leave no rivals
_SMOOTHING_FRAMES = 50  # I-smoothing toward the maximum-likelihood estimate, for Gaussians with few frames
_DAMPING = 2


def state_bigram(alignments: Sequence[np.ndarray], states: int) -> Frames:
    counts = np.full((states, states), 1e-4)
    for path in alignments:
        np.add.at(counts, (path[:-1], path[1:]), 1)
    return (counts / counts.sum(axis=1, keepdims=True)).astype(np.float32)


def occupancies(log_densities: Sequence[Frames], transitions: Frames) -> list[Frames]:
    """The posterior of each state at each frame, by forward-backward on several utterances at once."""
    likelihoods = np.ones((max(map(len, log_densities)), len(log_densities), len(transitions)), np.float32)
    for n, own in enumerate(log_densities):
        likelihoods[: len(own), n] = np.exp(np.maximum(own - own.max(axis=1, keepdims=True), -30))
    found, reaching = np.empty_like(likelihoods), np.ones_like(likelihoods[0])
    for time, likelihood in enumerate(likelihoods):
        forward = reaching * likelihood
        found[time] = forward / forward.sum(axis=1, keepdims=True)
        reaching = found[time] @ transitions
    backward = np.ones_like(reaching)
    for time in range(len(found) - 2, -1, -1):
        backward = (backward * likelihoods[time + 1]) @ transitions.T
        backward /= backward.sum(axis=1, keepdims=True)
        found[time] *= backward
    found /= found.sum(axis=2, keepdims=True)
    return [found[: len(own), n] for n, own in enumerate(log_densities)]


def rival_totals(mixtures: Mixtures, utterances: Sequence[Frames], transitions: Frames) -> np.ndarray:
    """The denominator statistics: sums of `with_squares` by state and component, over all sequences of states."""
    scaled = [_ACOUSTIC_SCALE * mixtures.densities(frames)[0] for frames in utterances]
    frames, shares = np.concatenate(utterances), np.concatenate(occupancies(scaled, transitions))
    totals = np.zeros((*mixtures.weights.shape, 2 * frames.shape[1] + 1))
    for state, share in enumerate(shares.T):
        own = np.flatnonzero(share > 1e-3)
        components = mixtures.densities(frames[own], np.array([state]))[1][..., 0]
        totals[state] = (components * share[own]) @ with_squares(frames[own])
    return totals


def updated(mixtures: Mixtures, true: Counts, rival: Counts, variance_floor: np.ndarray) -> Mixtures:
    """One extended Baum-Welch update, from the numerator (`true`) and denominator (`rival`) statistics."""
    boost = 1 + _SMOOTHING_FRAMES / np.maximum(true.frames, 1)
    frames, sums, squares = (boost * own - other for own, other in zip(true, rival, strict=True))
    damping = _DAMPING * rival.frames + 1
    means = (sums + damping * mixtures.means) / (frames + damping)
    variances = (squares + damping * (mixtures.variances + mixtures.means**2)) / (frames + damping) - means**2
    return Mixtures(mixtures.weights, means, np.maximum(variances, np.maximum(variance_floor, mixtures.variances / 2)))
