"""Fits adapters to sentences, by gradient descent on the model's own loss."""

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
from voicecontrol.speech.parakeet.layout import DURATIONS, JOINT_WIDTH, PREDICTOR_LAYERS
from voicecontrol.speech.parakeet.model import Parakeet
from voicecontrol.speech.parakeet.spectrogram import log_mel

RANK = 16
RATES = dict(band_mix=1e-3, band_taps=3e-3, encoder_down=1e-3, encoder_up=1e-3, predictor_down=1e-3, predictor_up=1e-3)
TEMPO, MASKS, WARP = 0.1, 2, 0.0
LAYERS = slice(None)
_MOMENTUM, _SMOOTHING = 0.8, 0.99
_LEAST_SHARE = 1e-3  # a cell that fewer alignments pass through has no gradient worth its time
_LEAST_PROBABILITY = 1e-30


class TrainingSentence(NamedTuple):
    mel: Frames
    tokens: list[int]
    predictions: Frames
    """What the predictor expects before each token, and after the last."""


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

    def fit(
        self, examples: Sequence[TrainingSentence], passes: int, on_progress: Callable[[float], object]
    ) -> Adapters:
        """By Adam (Kingma and Ba, 2015), one sentence at a time, at a rate that falls to nothing."""
        rng, adapters = np.random.default_rng(0), Adapters.neutral(RANK)
        means, squares = ([np.zeros_like(each) for each in adapters] for _ in range(2))
        order = np.concatenate([rng.permutation(len(examples)) for _ in range(passes)])
        for count, number in enumerate(order, 1):
            example = examples[number]._replace(mel=_varied(examples[number].mel, rng))
            gradients = grad(self._loss)(tuple(adapters), example)
            gradients[3][: LAYERS.start or 0] = 0
            gradients[3][LAYERS.stop or 99 :] = 0
            size = float(np.sqrt(sum((each**2).sum() for each in gradients))) + 1e-12
            pace = min(1, count / 4, 2 * (1 - (count - 1) / len(order)))
            pace *= (1 - _SMOOTHING**count) ** 0.5 / (1 - _MOMENTUM**count)
            for name, weights, gradient, mean, square in zip(
                Adapters._fields, adapters, gradients, means, squares, strict=True
            ):
                mean += (1 - _MOMENTUM) * (gradient / size - mean)
                square += (1 - _SMOOTHING) * ((gradient / size) ** 2 - square)
                weights -= RATES[name] * pace * mean / (np.sqrt(square) + 1e-10)
            on_progress(count / len(order))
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
        """Each move's cost, by its share of the alignments. That has the gradient of the text's whole cost."""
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


def _varied(mel: Frames, rng: np.random.Generator) -> Frames:
    """A little faster or slower, with some bands hidden, so that a few sentences are not learned by heart."""
    frames = np.linspace(0, len(mel) - 1, round(len(mel) * rng.uniform(1 - TEMPO, 1 + TEMPO)))
    varied = mel[np.rint(frames).astype(int)]
    for _ in range(MASKS):
        first = rng.integers(mel.shape[1])
        varied[:, first : first + rng.integers(20)] = 0
    return varied
