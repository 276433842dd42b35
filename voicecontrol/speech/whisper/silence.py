"""A stand-in for the silence with which Whisper expects every utterance to be padded to 30 seconds.

That silence is nearly all of the model's cost, but without it the model cannot tell that the speech is over, and
repeats itself. It hardly depends on what was said. So it is encoded once, and what each attention head sees of it
is reduced to a few typical steps, each weighted by the number of steps that it stands for.
"""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from voicecontrol.signal import Frames
from voicecontrol.speech.whisper.inputs import MASKED

KEPT_STEPS = 96
_ROUNDS = 3


def _clusters(keys: Frames) -> np.ndarray:
    """Cluster the steps' keys by k-means, starting from the most outlying steps, which draw the most attention."""
    lengths = np.einsum("ij,ij->i", keys, keys)
    chosen, distances = [], lengths
    for _ in range(KEPT_STEPS):
        chosen.append(step := int(distances.argmax()))
        from_step = lengths + lengths[step] - 2 * keys @ keys[step]
        distances = np.minimum(distances, from_step) if len(chosen) > 1 else from_step
    centres = keys[chosen]
    for _ in range(_ROUNDS):
        clusters = (np.einsum("ij,ij->i", centres, centres) - 2 * keys @ centres.T).argmin(axis=1)
        centres = _means(keys, clusters)
    return clusters


def _means(steps: Frames, clusters: np.ndarray) -> Frames:
    members = (clusters == np.arange(KEPT_STEPS)[:, None]).astype(np.float32)
    return members @ steps / np.maximum(1, members.sum(axis=1, keepdims=True))


class Silence(NamedTuple):
    """The attention keys and values of the padding silence, for the encoder or the decoder, reduced to a few steps."""

    keys: Frames
    values: Frames
    """The cluster means of the values. Like `keys`, they are layers by heads by `KEPT_STEPS` by width."""
    clusters: np.ndarray
    """The cluster of each silent step up to the end of the 30 seconds, as layers by heads by steps."""

    @classmethod
    def reduced(cls, keys_and_values: Sequence[Frames], spoken_steps: int) -> Self:
        """Cluster the silence in 30 seconds that begin with `spoken_steps`, given each layer's keys and then values."""
        keys, values = (np.array(keys_and_values[first::2])[:, :, spoken_steps:] for first in (0, 1))
        clusters = np.array([[_clusters(head) for head in layer] for layer in keys])
        means = np.vectorize(_means, signature="(s,w),(s)->(k,w)")
        return cls(means(keys, clusters), means(values, clusters), clusters.astype(np.uint8))

    def bias(self, spoken_steps: int, silent_steps: int) -> Frames:
        """The attention bias that weights each cluster by its number of silent steps.

        It is layers by heads by 1 by steps, with the kept steps first and then zeros for the spoken ones.
        """
        layers, heads, steps = self.clusters.shape
        offsets = KEPT_STEPS * np.arange(layers * heads).reshape(layers, heads, 1)
        standing = self.clusters[..., max(0, steps - silent_steps) :] + offsets
        counts = np.bincount(standing.ravel(), minlength=layers * heads * KEPT_STEPS).reshape(layers, heads, 1, -1)
        weights = np.where(counts, np.log(np.maximum(counts, 1)), MASKED).astype(np.float32)
        return np.pad(weights, ((0, 0), (0, 0), (0, 0), (0, spoken_steps)))
