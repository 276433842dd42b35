"""The robust features, with the frames of Whisper's encoder beside them."""

from pathlib import Path

from voicecontrol.features.base import Speech
from voicecontrol.features.robust import analyse, describe
from voicecontrol.signal import STEP, Samples
from voicecontrol.speech.whisper.model import load_encoder

_LONGEST = 1000 * STEP  # the encoder has positions for only 30 s


class NeuralFeatures:
    name = "neural"
    metric = "cosine"

    def __init__(self, folder: Path) -> None:
        self._encoder = load_encoder(folder)

    def extract(self, samples: Samples) -> Speech:
        samples = samples[:_LONGEST]
        hidden = self._encoder(samples)[: len(samples) // STEP + 2]
        # Standardising over the utterance removes most of the voice and the room.
        return describe(analyse(samples), (hidden - hidden.mean(axis=0)) / (hidden.std(axis=0) + 1e-5))
