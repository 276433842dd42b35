"""Keeps an utterance's hypotheses as a prefix tree, so that Whisper's decoder scores many of them in one pass."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from voicecontrol.signal import Frames
from voicecontrol.speech.timing import STEPS_A_SECOND, monotonic_peaks

Memory = list[Frames]
"""The decoder's key-value cache: each layer's keys and values for the tokens read so far."""
Decode = Callable[[list[int], NDArray[np.bool_], list[int], Memory], tuple[Frames, Frames, Memory]]
"""Runs the decoder on one utterance: see `Decoder.read`."""


class WhisperTree:
    """Whisper's `TokenTree`, whose root comes after the prompt and the special tokens."""

    def __init__(self, decode: Decode, steering: Sequence[int]) -> None:
        self._decode = decode
        self._memory: Memory = []
        self._paths = [[0]]
        self._unweighed = [steering[0]]
        self._attention: dict[int, Frames] = {}
        self.root = self.add(0, *steering[1:])

    def add(self, parent: int, *tokens: int) -> int:
        for token in tokens:
            self._paths.append([*self._paths[parent], len(self._paths)])
            self._unweighed.append(token)
            parent = len(self._paths) - 1
        return parent

    def weigh(self, nodes: Sequence[int]) -> Frames:
        first = len(self._paths) - len(self._unweighed)
        follows = np.zeros((len(self._unweighed), len(self._paths)), bool)
        for row, path in zip(follows, self._paths[first:], strict=True):
            row[path] = True
        wanted, tokens, self._unweighed = [node - first for node in nodes], self._unweighed, []
        following, attention, self._memory = self._decode(tokens, follows, wanted, self._memory)
        self._attention |= zip(nodes, attention, strict=True)
        return following

    def times(self, node: int, count: int) -> list[float]:
        before = self._paths[node][-count - 1 : -1]
        return [step / STEPS_A_SECOND for step in monotonic_peaks(np.array([self._attention[n] for n in before]))]
