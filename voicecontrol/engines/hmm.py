"""A left-to-right Gaussian hidden Markov model for each command (Rabiner, 1989)."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from hmmlearn.hmm import GaussianHMM

from voicecontrol.signal import Frames

STATES = 15
_ROUNDS = 5  # of Baum-Welch
_VARIANCE_FLOOR = 1.0  # of the variance of all frames: lower floors fit the takes too closely


class _Word(GaussianHMM):  # type: ignore[misc]
    def _compute_log_likelihood(self, frames: Frames) -> np.ndarray:
        """The emission log likelihoods, changed so that every path must end in the last state.

        Otherwise "find" would fit the model of "find and replace".
        """
        likelihood = super()._compute_log_likelihood(frames)
        likelihood[-1, :-1] = -np.inf
        return likelihood


def _stretched(frames: Frames) -> np.ndarray:
    """Interpolate to at least four frames for each state, or a short word would leave the path no choice."""
    places = np.linspace(0, len(frames) - 1, max(4 * STATES, len(frames)))
    before, share = places.astype(int), (places % 1)[:, None]
    return frames[before] * (1 - share) + frames[np.minimum(before + 1, len(frames) - 1)] * share


def _uniform_states(takes: list[np.ndarray]) -> np.ndarray:
    """The state of every frame, when each take is shared out evenly."""
    return np.concatenate([np.arange(len(take)) * STATES // len(take) for take in takes])


def _decorrelation(words: Iterable[list[np.ndarray]]) -> np.ndarray:
    """A projection that decorrelates the frames within each state, as diagonal Gaussians assume."""
    deviations = []
    for takes in words:
        frames, states = np.concatenate(takes), _uniform_states(takes)
        deviations += [frames[states == state] - frames[states == state].mean(axis=0) for state in range(STATES)]
    variances, axes = np.linalg.eigh(np.atleast_2d(np.cov(np.concatenate(deviations).T)))
    # Adding the mean keeps an axis that happens not to vary in these takes from counting without bound.
    return axes / np.sqrt(variances + variances.mean() + 1e-9)


def _fit(takes: list[np.ndarray], floor: np.ndarray) -> _Word:
    word = _Word(STATES, "diag", transmat_prior=2, covars_prior=0, n_iter=1, init_params="", params="tmc")
    frames, states = np.concatenate(takes), _uniform_states(takes)
    steps = np.eye(STATES) + np.eye(STATES, k=1)
    word.startprob_, word.transmat_ = np.eye(STATES)[0], steps / steps.sum(axis=1, keepdims=True)
    word.means_ = np.array([frames[states == state].mean(axis=0) for state in range(STATES)])
    word.covars_ = np.maximum([frames[states == state].var(axis=0) for state in range(STATES)], floor)
    for _ in range(_ROUNDS):
        word.fit(frames, [len(take) for take in takes])
        word.covars_ = np.maximum(np.diagonal(word.covars_, axis1=1, axis2=2), floor)
    return word


class HiddenMarkovModels:
    def train(self, takes: Mapping[str, Sequence[Frames]]) -> None:
        stretched = {command: [_stretched(take) for take in own] for command, own in takes.items()}
        self._axes = _decorrelation(stretched.values())
        prepared = {command: [take @ self._axes for take in own] for command, own in stretched.items()}
        floor = _VARIANCE_FLOOR * np.concatenate([take for own in prepared.values() for take in own]).var(axis=0) + 1e-6
        self._words = {command: _fit(own, floor) for command, own in prepared.items()}

    def costs(self, frames: Frames) -> dict[str, float]:
        """Each command's cost: the negative log probability of its Viterbi path, divided by the number of frames."""
        heard = _stretched(frames) @ self._axes
        return {command: -float(word.decode(heard)[0]) / len(heard) for command, word in self._words.items()}
