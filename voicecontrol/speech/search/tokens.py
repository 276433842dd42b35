"""The two interfaces that the searches need of a model: its tokeniser, and its next-token probabilities."""

import functools
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Protocol

import numpy as np

from voicecontrol.signal import Frames
from voicecontrol.vocabulary import match_key


class Tokens(ABC):
    """A model's vocabulary of subword tokens, each known by its number."""

    def __init__(self, texts: list[str]) -> None:
        self.texts = texts
        """Each token's text. One that begins a word begins with a space. Part of a character is held as surrogates."""
        self.end = len(texts)
        """The end-of-text token."""
        self.endings = [self.end, *(token for mark in ".!?。" for token in self.of_mark(mark))]

    @abstractmethod
    def encode(self, text: str) -> list[int]:
        """Tokenise a text that begins with a space, in the model's usual way."""

    @abstractmethod
    def knows(self, language: str) -> bool: ...

    def decode(self, tokens: Sequence[int]) -> str:
        return "".join(self.texts[token] for token in tokens).encode(errors="surrogateescape").decode(errors="ignore")

    def of_mark(self, mark: str) -> list[int]:
        """A list of the one token that writes a punctuation mark, or an empty list if there is none."""
        return [self.texts.index(mark)] if mark in self.texts else []

    def matching(self, test: Callable[[str], object]) -> np.ndarray:
        return np.array([token for token, text in enumerate(self.texts) if test(text)], int)

    @functools.cached_property
    def by_letters(self) -> dict[bytes, list[int]]:
        """The tokens for each run of letters, in any case and with any spaces and marks."""
        found = defaultdict(list)
        for token, text in enumerate(self.texts):
            found[match_key(text)].append(token)
        return dict(found)


class TokenTree(Protocol):
    """A prefix tree of hypotheses for one utterance. Tokens are added first, and then scored in one batch."""

    @property
    def root(self) -> int:
        """The node at which the text begins."""

    def add(self, parent: int, *tokens: int) -> int:
        """Add a sequence of tokens after a node, and return the node of the last."""

    def weigh(self, nodes: Sequence[int]) -> Frames:
        """The log probability of every token after each of `nodes`, which were added since the last call."""

    def times(self, node: int, count: int) -> list[float]:
        """When each of the last `count` tokens up to a node was said. The node before each must have been weighed."""


def log_probabilities(tree: TokenTree, readings: Sequence[Sequence[int]]) -> list[float]:
    """The log probability of each token sequence, leaving out the prefix that they all share."""
    last = min(map(len, readings)) - 1
    shared = next((n for n in range(last) if len({each[n] for each in readings}) > 1), last)
    endings = [tuple(reading[shared:]) for reading in readings]
    nodes: dict[tuple[int, ...], int] = {(): tree.add(tree.root, *readings[0][:shared])}
    for ending in endings:
        for length in range(1, len(ending)):
            if ending[:length] not in nodes:
                nodes[ending[:length]] = tree.add(nodes[ending[: length - 1]], ending[length - 1])
    following = dict(zip(nodes, tree.weigh(list(nodes.values())), strict=True))
    return [float(sum(following[ending[:n]][token] for n, token in enumerate(ending))) for ending in endings]
