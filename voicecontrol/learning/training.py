"""Trains Parakeet's adapters on transcribed sentences, by gradient descent on the transducer loss."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import autograd.numpy as np
from autograd import grad
from autograd.tracer import getval

from voicecontrol.learning.alignment import TokenAlignment, aligned
from voicecontrol.learning.encoder import TrainableEncoder, frozen
from voicecontrol.learning.operations import log_softmax
from voicecontrol.signal import Frames, Samples
from voicecontrol.speech.graph import Weights
from voicecontrol.speech.parakeet.adapters import Adapters, relu
from voicecontrol.speech.parakeet.inputs import (
    DURATIONS,
    FRAMES_A_STEP,
    JOINT_WIDTH,
    MOST_STEPS,
    PREDICTOR_LAYERS,
    log_mel,
)
from voicecontrol.speech.parakeet.model import Parakeet

_RANK, _PASSES = 16, 4
_FILTER_RATE, _ADAPTER_RATE = 4e-4, 7e-4  # at three times these, it gains far less
_WARM_UP_STEPS = 4
_MOMENTUM, _SMOOTHING = 0.8, 0.99
_MOST_STRETCH = 0.1
_MASKS, _WIDEST_MASK = 2, 20  # bands
_LEAST_SHARE = 1e-3  # a cell that fewer alignments pass through has no gradient worth its time
_LEAST_PROBABILITY = 1e-30


class TrainingSentence(NamedTuple):
    mel: Frames
    tokens: list[int]
    predictions: Frames
    """The prediction network's output before each token, and after the last."""


class _Adam:
    """The Adam optimiser (Kingma and Ba, 2015) for one array, in place. autograd's own has one fixed rate for all."""

    def __init__(self, weights: Frames, rate: float) -> None:
        self._weights, self._rate, self._steps = weights, rate, 0
        self._mean, self._square = np.zeros_like(weights), np.zeros_like(weights)

    def step(self, gradient: Frames, pace: float) -> None:
        self._steps += 1
        self._mean += (1 - _MOMENTUM) * (gradient - self._mean)
        self._square += (1 - _SMOOTHING) * (gradient**2 - self._square)
        unbiased = (1 - _SMOOTHING**self._steps) ** 0.5 / (1 - _MOMENTUM**self._steps)
        self._weights -= self._rate * pace * unbiased * self._mean / (np.sqrt(self._square) + 1e-10)


class AdapterTrainer:
    def __init__(self, model: Parakeet, weights: Weights) -> None:
        self._network, self._tokens = model.network, model.tokens
        self._encoder, self._head = TrainableEncoder(weights), frozen(weights, "joint.head")

    def example(self, samples: Samples, text: str) -> TrainingSentence:
        tokens, predictions = self._tokens.encode(text), []
        state = np.zeros((1, 2 * PREDICTOR_LAYERS * JOINT_WIDTH), np.float32)
        for token in (self._tokens.end, *tokens):
            prediction, state = self._network.predict([token], state)
            predictions.append(prediction)
        return TrainingSentence(log_mel(samples), tokens, np.concatenate(predictions))

    def fit(self, examples: Sequence[TrainingSentence], on_progress: Callable[[float], object]) -> Adapters:
        """Train new adapters on one sentence at a time, at a learning rate that falls to zero over the second half."""
        rng, adapters = np.random.default_rng(0), Adapters.neutral(_RANK)
        optimisers = [
            _Adam(weights, _FILTER_RATE if name.startswith("band") else _ADAPTER_RATE)
            for name, weights in adapters._asdict().items()
        ]
        order = np.concatenate([rng.permutation(len(examples)) for _ in range(_PASSES)])
        for done, number in enumerate(order):
            example = examples[number]._replace(mel=_augmented(examples[number].mel, rng))
            gradients = grad(self._loss)(tuple(adapters), example)
            # Each sentence counts the same, so that one with a wrong text cannot outweigh the rest.
            size = float(np.sqrt(sum((each**2).sum() for each in gradients))) + 1e-12
            for optimiser, gradient in zip(optimisers, gradients, strict=True):
                optimiser.step(gradient / size, min(1, (done + 1) / _WARM_UP_STEPS, 2 * (1 - done / len(order))))
            on_progress((done + 1) / len(order))
        return adapters

    def log_probability(self, example: TrainingSentence, adapters: Adapters) -> float:
        encoded = self._encoder(example.mel, adapters)
        return self._aligned(encoded, adapters.predictions(example.predictions), example.tokens).log_probability

    def _aligned(self, encoded: Frames, predictions: Frames, tokens: list[int]) -> TokenAlignment:
        cells = []
        for prediction, token in zip(predictions, (*tokens, 0), strict=True):
            of_tokens, of_durations = self._network.join(encoded + prediction)
            cells.append(np.column_stack([of_tokens[:, [-1, token]], of_durations]))
        scores = np.log(np.stack(cells, axis=1) + _LEAST_PROBABILITY)
        return aligned(scores[..., 0], scores[..., 1], scores[..., 2:])

    def _loss(self, weights: Sequence[Frames], example: TrainingSentence) -> float:
        """The sum of each transition's negative log probability, weighted by its posterior.

        This has the same gradient as the transducer loss of the whole text.
        """
        adapters = Adapters(*weights)
        encoded, predictions = self._encoder(example.mel, adapters), adapters.predictions(example.predictions)
        _, blanks, tokens = self._aligned(getval(encoded), getval(predictions), example.tokens)
        steps, counts = np.nonzero((blanks + tokens).sum(axis=2) > _LEAST_SHARE)
        blanks, tokens = (each[steps, counts].astype(np.float32) for each in (blanks, tokens))
        logits = self._head(relu(encoded[steps] + predictions[counts]))
        of_tokens, of_durations = log_softmax(logits[:, :-DURATIONS]), log_softmax(logits[:, -DURATIONS:])
        of_next = of_tokens[np.arange(len(counts)), np.array([*example.tokens, 0])[counts]]
        written = np.dot(of_next, tokens.sum(axis=1)) + np.dot(of_tokens[:, -1], blanks.sum(axis=1))
        return -written - np.sum(of_durations * (blanks + tokens))


def _augmented(mel: Frames, rng: np.random.Generator) -> Frames:
    """Augment a spectrogram against overfitting, by a random time stretch and by frequency masks."""
    length = min(round(len(mel) * rng.uniform(1 - _MOST_STRETCH, 1 + _MOST_STRETCH)), MOST_STEPS * FRAMES_A_STEP)
    frames = np.linspace(0, len(mel) - 1, length)
    varied = mel[np.rint(frames).astype(int)]
    for _ in range(_MASKS):
        first = rng.integers(mel.shape[1])
        varied[:, first : first + rng.integers(_WIDEST_MASK)] = 0
    return varied
