"""An utterance as the speech model has encoded it, and the readings that are tried against it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from voicecontrol.signal import RATE, Frames, Samples
from voicecontrol.speech.timing import STEPS_A_SECOND, monotonic_peaks
from voicecontrol.speech.tokens import Tokens

ROOT = -1
Memory = list[Frames]
"""Each layer's keys and values for the tokens read so far."""


@dataclass(frozen=True)
class Hearing:
    tokens: Tokens
    samples: Samples
    read: Callable[[list[int], NDArray[np.bool_], list[int], Memory], tuple[Frames, Frames, Memory]]
    """Runs the decoder: see `Whisper.read`."""

    @property
    def seconds(self) -> float:
        return len(self.samples) / RATE


class TokenTree:
    """Readings of an utterance that share their beginnings. Tokens are added, and then all weighed in one pass."""

    def __init__(self, hearing: Hearing) -> None:
        self._hearing = hearing
        self._memory: Memory = []
        self._paths: list[list[int]] = []
        self._unweighed: list[int] = []
        self._attention: dict[int, Frames] = {}

    def add(self, parent: int, *tokens: int) -> int:
        """Add a row of tokens after a node, or after `ROOT`, and return the node of the last."""
        for token in tokens:
            self._paths.append([*(self._paths[parent] if parent != ROOT else ()), len(self._paths)])
            self._unweighed.append(token)
            parent = len(self._paths) - 1
        return parent

    def weigh(self, nodes: Sequence[int]) -> Frames:
        """The log probability of every token after each of `nodes`, which were added since the last call."""
        first = len(self._paths) - len(self._unweighed)
        follows = np.zeros((len(self._unweighed), len(self._paths)), bool)
        for row, path in zip(follows, self._paths[first:], strict=True):
            row[path] = True
        wanted, tokens, self._unweighed = [node - first for node in nodes], self._unweighed, []
        following, attention, self._memory = self._hearing.read(tokens, follows, wanted, self._memory)
        self._attention |= zip(nodes, attention, strict=True)
        return following

    def times(self, node: int, count: int) -> list[float]:
        """When each of the last `count` tokens up to a node was said. The node before each must have been weighed."""
        before = self._paths[node][-count - 1 : -1]
        return [step / STEPS_A_SECOND for step in monotonic_peaks(np.array([self._attention[n] for n in before]))]


def compared(hearing: Hearing, context: Sequence[int], readings: Sequence[Sequence[int]]) -> list[float]:
    """The log probability of each reading after `context`, leaving out the tokens that they all begin with."""
    last = min(map(len, readings)) - 1
    shared = next((n for n in range(last) if len({each[n] for each in readings}) > 1), last)
    tree, endings = TokenTree(hearing), [tuple(reading[shared:]) for reading in readings]
    nodes: dict[tuple[int, ...], int] = {(): tree.add(ROOT, *context, *readings[0][:shared])}
    for ending in endings:
        for length in range(1, len(ending)):
            if ending[:length] not in nodes:
                nodes[ending[:length]] = tree.add(nodes[ending[: length - 1]], ending[length - 1])
    following = dict(zip(nodes, tree.weigh(list(nodes.values())), strict=True))
    return [float(sum(following[ending[:n]][token] for n, token in enumerate(ending))) for ending in endings]
