"""Parakeet's encoder, predictor and joint network, run by onnxruntime."""

import copy
import math
from pathlib import Path

import numpy as np

from voicecontrol.runtime import Session
from voicecontrol.signal import Frames, Samples
from voicecontrol.speech.parakeet.adapters import Adapters
from voicecontrol.speech.parakeet.inputs import FRAMES_A_STEP, HEADS, MOST_STEPS, log_mel


class Network:
    def __init__(self, prepared: Path, threads: int) -> None:
        self._encoder = Session(prepared / "encoder.onnx", threads)
        # These two are so small that waking other threads would cost more than it saves.
        self._predictor, self._joint = (Session(prepared / f"{name}.onnx", 1) for name in ("predictor", "joint"))
        self._adapters = Adapters.neutral()

    def adapted(self, adapters: Adapters) -> "Network":
        """A network with these adapters, which shares this one's weights."""
        network = copy.copy(self)
        network._adapters = adapters
        return network

    def encode(self, samples: Samples) -> Frames:
        """The encoder's output, with a row for every 80 ms. A sound that is too long is encoded in equal parts."""
        mel = self._adapters.filtered(log_mel(samples))
        parts = np.array_split(mel, math.ceil(len(mel) / (MOST_STEPS * FRAMES_A_STEP)))
        return np.concatenate([self._encode_part(part) for part in parts])

    def _encode_part(self, mel: Frames) -> Frames:
        count = math.ceil(len(mel) / FRAMES_A_STEP)
        offsets = count - 1 - np.subtract.outer(np.arange(count, dtype=np.int64), np.arange(count))
        inputs: dict[str, np.ndarray] = {
            "mel": mel[None, None],
            "first_distance": np.array([MOST_STEPS - count], np.int64),
            "last_distance": np.array([MOST_STEPS + count - 1], np.int64),
            "offsets": np.tile(offsets, (HEADS, 1, 1)),
            "down": self._adapters.encoder_down,
            "up": self._adapters.encoder_up,
        }
        return self._encoder(inputs)[0]

    def predict(self, tokens: list[int], states: Frames) -> list[Frames]:
        """Advance the predictor from `states` by one token each, and return the predictions and the new states."""
        predictions, states = self._predictor({"tokens": np.array(tokens, np.int64), "state": states})
        return [self._adapters.predictions(predictions), states]

    def join(self, sums: Frames) -> list[Frames]:
        """Run the joint network on sums of an encoder step and a prediction.

        Returns the probability of each token, with the blank last, and that of each duration.
        """
        return self._joint({"sums": sums})
