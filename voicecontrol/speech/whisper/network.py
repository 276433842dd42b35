"""Whisper's encoder and decoder, run by onnxruntime."""

import functools
from pathlib import Path

import numpy as np

from voicecontrol.runtime import Session
from voicecontrol.signal import STEP, Frames, Samples
from voicecontrol.speech.whisper.inputs import MASKED, WINDOW_STEPS, by_layer, encoder_input
from voicecontrol.speech.whisper.silence import KEPT_STEPS, Silence
from voicecontrol.speech.whisper.tree import Decode, Memory

_ENCODED_SILENCE_STEPS = 12  # right after the speech, silence does depend on what was said


class Encoder:
    def __init__(self, prepared: Path, threads: int) -> None:
        self._session = Session(prepared / "encoder.onnx", threads)
        with np.load(prepared / "encoder.npz") as stored:
            self._bands, self._silence = int(stored["bands"]), Silence(*(stored[name] for name in Silence._fields))

    def __call__(self, samples: Samples) -> Frames:
        """The hidden states: a row for every 20 ms of sound and a few for the silence after it, up to 30 seconds."""
        steps = min(WINDOW_STEPS, len(samples) // STEP + _ENCODED_SILENCE_STEPS)
        bias = self._silence.bias(steps, WINDOW_STEPS - steps)
        padding = by_layer(keys=self._silence.keys, values=self._silence.values, bias=bias)
        return self._session({"mel": encoder_input(samples, self._bands, steps)} | padding)[0]


class Decoder:
    def __init__(self, prepared: Path, threads: int) -> None:
        self._project, self._decode = (Session(prepared / f"{name}.onnx", threads) for name in ("projector", "decoder"))
        self._embeddings = np.load(prepared / "embeddings.npy", mmap_mode="r")  # few rows are ever read
        with np.load(prepared / "decoder.npz") as stored:
            self._scales, self._positions = stored["scales"], stored["positions"]
            self._silence = Silence(*(stored[name] for name in Silence._fields))

    def for_sound(self, hidden: Frames) -> Decode:
        """Return `read`, bound to the cross-attention keys and values of one utterance's `hidden` states."""
        heard = self._project({"hidden": hidden})
        sound = by_layer(
            sound_keys=np.concatenate([self._silence.keys, heard[::2]], axis=2),
            sound_values=np.concatenate([self._silence.values, heard[1::2]], axis=2),
            sound_bias=self._silence.bias(len(hidden), WINDOW_STEPS - len(hidden)),
        )
        return functools.partial(self.read, sound)

    def read(
        self, sound: dict[str, Frames], tokens: list[int], follows: np.ndarray, wanted: list[int], memory: Memory
    ) -> tuple[Frames, Frames, Memory]:
        """Run the decoder on new `tokens`, after those whose keys and values are cached in `memory`.

        Returns the next-token log probabilities after the `wanted` ones, their attention to each step of the sound, and
        the extended cache. `follows` has a row for each new token, true for itself and its ancestors in the tree.
        """
        embedded = self._embeddings[tokens] * self._scales[tokens, None] + self._positions[follows.sum(axis=1) - 1]
        mask = np.where(follows, 0, MASKED).astype(np.float32)
        nothing = self._silence.keys[:, :, :0]
        earlier = by_layer(keys=memory[::2] or nothing, values=memory[1::2] or nothing)
        inputs = {"embedded": embedded, "mask": mask, "wanted": np.array(wanted, np.int64)}
        following, attention, *memory = self._decode(inputs | earlier | sound)
        return following, attention[:, KEPT_STEPS:], memory
