"""The robust features, with the frames of Whisper-tiny's encoder beside them."""

import functools
from pathlib import Path

import numpy as np

from voicecontrol.features.base import Speech
from voicecontrol.features.robust import analyse, describe
from voicecontrol.features.whisper import Encoder, log_mel
from voicecontrol.signal import STEP, Frames, Samples

_encoder = functools.lru_cache(maxsize=1)(Encoder)
_PIECE = 1000 * STEP  # the encoder has positions for only 30 s


class NeuralFeatures:
    name = "neural"
    metric = "cosine"

    def __init__(self, folder: Path) -> None:
        self._encoder = _encoder(folder / "model.safetensors")

    def _encode(self, samples: Samples) -> Frames:
        sound = np.pad(samples - samples.mean(), (0, 2 * STEP))
        return self._encoder(log_mel(sound / (2 * np.abs(sound).max() + np.float32(1e-9))))

    def extract(self, samples: Samples) -> Speech:
        hidden = self._encode(samples[:_PIECE])
        # Standardising over the utterance removes most of the voice and the room.
        return describe(analyse(samples[:_PIECE]), (hidden - hidden.mean(axis=0)) / (hidden.std(axis=0) + 1e-5))
