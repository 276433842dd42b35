"""A codebook learned by LVQ1 (Kohonen, 1990), and a perceptron on how often each code is used."""

from collections.abc import Mapping, Sequence

import numpy as np
from sklearn.neural_network import MLPClassifier

from voicecontrol.signal import Frames

CODES = 256
LEVELS = 10
_STEPS, _FIRST_RATE = 20_000, 0.05  # of LVQ1
_VOTERS = 3  # a frame counts for its nearest codes: one alone leaves a short word too few to go on
_HIDDEN, _EPOCHS = 128, 150


def _codebook(frames: Frames, labels: np.ndarray, rng: np.random.Generator) -> Frames:
    """Train a codebook by LVQ1: the nearest code moves towards a frame of its own command, and away from any other."""
    first = rng.permutation(len(frames))[:CODES]
    codes, owners = frames[first], labels[first]
    for step, index in enumerate(rng.integers(len(frames), size=_STEPS)):
        towards = frames[index] - codes
        nearest = np.einsum("ij,ij->i", towards, towards).argmin()
        sign = 1 if owners[nearest] == labels[index] else -1
        codes[nearest] += sign * _FIRST_RATE * (1 - step / _STEPS) * towards[nearest]
    return codes


class CodebookNetwork:
    def train(self, takes: Mapping[str, Sequence[Frames]]) -> None:
        self._commands = list(takes)
        utterances = [take for own in takes.values() for take in own]
        labels = np.repeat(np.arange(len(takes)), [len(own) for own in takes.values()])
        frames = np.concatenate(utterances)
        self._scale = frames.std(axis=0) + np.float32(1e-6)
        frame_labels = np.repeat(labels, [len(take) for take in utterances])
        self._codes = _codebook(frames / self._scale, frame_labels, np.random.default_rng(0))
        self._network = MLPClassifier((_HIDDEN,), alpha=0.1, learning_rate_init=0.005, random_state=0)
        activities = np.array([self._activity(take) for take in utterances])
        for _ in range(_EPOCHS):
            self._network.partial_fit(activities, labels, classes=range(max(2, len(takes))))

    def _activity(self, frames: Frames) -> np.ndarray:
        """The histogram of the codes that an utterance uses, quantised to `LEVELS` from 0 to 1."""
        distances = (self._codes**2).sum(axis=1) - 2 * (frames / self._scale) @ self._codes.T
        uses = np.bincount(distances.argsort(axis=1)[:, :_VOTERS].ravel(), minlength=len(self._codes))
        return np.ceil(uses / uses.max() * (LEVELS - 1)) / (LEVELS - 1)

    def costs(self, frames: Frames) -> dict[str, float]:
        """Each command's cost: the negative logarithm of the perceptron's output for it."""
        outputs = self._network.predict_proba([self._activity(frames)])[0]
        return dict(zip(self._commands, (-np.log(outputs + 1e-30)).tolist(), strict=False))
