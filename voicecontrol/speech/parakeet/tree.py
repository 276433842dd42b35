"""Computes next-token probabilities from a token-and-duration transducer (TDT), with the forward algorithm.

A transducer says, at each step of the sound, which token it would write there or whether it would move on. Summing
over the steps that a reading may have reached gives what a search needs: the probability of each token after it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from voicecontrol.signal import Frames
from voicecontrol.speech.parakeet.inputs import DURATIONS, PREDICTOR_LAYERS, STEP_SECONDS
from voicecontrol.speech.parakeet.network import Network

_LEAST_FORWARD = 1e-3  # frames with a lower forward probability are pruned
_LEAST_PROBABILITY = 1e-30
_MOST_STEPS_AT_ONCE = 12


@dataclass(eq=False)
class _Node:
    """A prefix of tokens: its parent's, followed by `token`."""

    parent: int
    token: int
    forward: Frames = field(default_factory=lambda: np.zeros(0, np.float32))
    """The forward probability of this prefix at each encoder frame. Frames beyond the sound end the hypothesis."""
    seconds: float = 0.0
    """The time at which the prefix's last token was most likely emitted."""
    state: Frames | None = None
    steps: list[int] = field(default_factory=list)
    """The encoder frames at which the joint network has been run for this prefix."""
    tokens: list[Frames] = field(default_factory=list)
    durations: list[Frames] = field(default_factory=list)
    """The probability of each duration at each of `steps`, as `tokens` has that of each token."""
    following: Frames | None = None
    """The log probability of each next token, once the node has been scored."""
    passed: int = 0
    """The first frame whose forward probability has not yet been passed on through blanks."""


class TransducerTree:
    """Parakeet's `TokenTree`. The model takes no prompt, so one tree serves every search and scores each node once."""

    root = 0

    def __init__(self, network: Network, encoded: Frames, blank: int) -> None:
        self._network, self._encoded = network, encoded
        self._nodes = [_Node(-1, blank, np.eye(1, len(encoded) + DURATIONS, dtype=np.float32)[0])]
        self._children: dict[tuple[int, int], int] = {}

    def add(self, parent: int, *tokens: int) -> int:
        for token in tokens:
            if (parent, token) not in self._children:
                self._children[parent, token] = len(self._nodes)
                self._nodes.append(_Node(parent, token))
            parent = self._children[parent, token]
        return parent

    def weigh(self, nodes: Sequence[int]) -> Frames:
        waiting: dict[int, _Node] = {}
        for number in nodes:
            while number >= 0 and number not in waiting and self._nodes[number].following is None:
                waiting[number] = self._nodes[number]
                number = waiting[number].parent
        while waiting:
            ready = [number for number, node in waiting.items() if node.parent not in waiting]
            self._weigh([waiting.pop(number) for number in ready])
        return np.array([self._nodes[number].following for number in nodes])

    def times(self, node: int, count: int) -> list[float]:
        times = []
        for _ in range(count):
            times.append(self._nodes[node].seconds)
            node = self._nodes[node].parent
        return np.maximum.accumulate(times[::-1]).tolist()

    def _weigh(self, nodes: list[_Node]) -> None:
        """Compute the next-token probabilities of nodes whose parents have already been scored."""
        no_state = np.zeros(2 * PREDICTOR_LAYERS * self._encoded.shape[1], np.float32)
        states = np.array([no_state if node.parent < 0 else self._nodes[node.parent].state for node in nodes])
        predictions, states = self._network.predict([node.token for node in nodes], states)
        for node, state in zip(nodes, states, strict=True):
            node.state = state
            if node.parent >= 0:
                self._emit_token(node, self._nodes[node.parent])
        while wanted := [(row, step) for row, node in enumerate(nodes) for step in self._propagate_blanks(node)]:
            rows, steps = map(list, zip(*wanted, strict=True))
            found = self._network.join(predictions[rows] + self._encoded[steps])
            for row, step, tokens, durations in zip(rows, steps, *found, strict=True):
                nodes[row].steps.append(step)
                nodes[row].tokens.append(tokens)
                nodes[row].durations.append(durations)
        for node in nodes:
            following = node.forward[node.steps] @ node.tokens if node.steps else np.zeros(self._nodes[0].token + 1)
            following[-1] = node.forward[len(self._encoded) :].sum()  # the end takes the blank's place
            node.following = np.log(following + _LEAST_PROBABILITY, dtype=np.float32)

    def _emit_token(self, node: _Node, parent: _Node) -> None:
        """Set a node's forward probabilities and time, from its parent's emitting the node's token."""
        node.forward = np.zeros_like(parent.forward)
        if not parent.steps:  # the sound is over
            node.forward[-1], node.seconds = 1, parent.seconds
            return
        shares = parent.forward[parent.steps] * [float(row[node.token]) + _LEAST_PROBABILITY for row in parent.tokens]
        for step, share, durations in zip(parent.steps, shares / shares.sum(), parent.durations, strict=True):
            node.forward[step : step + DURATIONS] += share * durations
        node.seconds = (parent.steps[shares.argmax()] + 0.5) * STEP_SECONDS

    def _propagate_blanks(self, node: _Node) -> list[int]:
        """Pass the forward probability on through blanks, and return the frames that need the joint network next."""
        while len(reached := np.flatnonzero(node.forward[node.passed : len(self._encoded)] > _LEAST_FORWARD)):
            step = node.passed + int(reached[0])
            if step not in node.steps:
                ahead = (node.passed + reached[:_MOST_STEPS_AT_ONCE]).tolist()
                return [each for each in ahead if each not in node.steps]
            row = node.steps.index(step)
            moves = node.forward[step] * node.tokens[row][-1] * node.durations[row]
            node.forward[step + 1] += moves[0]  # a blank always moves on
            node.forward[step + 1 : step + DURATIONS] += moves[1:]
            node.passed = step + 1
        return []
