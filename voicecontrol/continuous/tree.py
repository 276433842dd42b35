"""Tying the states of triphones with decision trees (Young, Odell and Woodland, 1994).

A question asks whether a neighbour is in a set of phones. The sets come from clustering the phones by their sound.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from voicecontrol.continuous.mixtures import Counts
from voicecontrol.continuous.phones import EDGE, STATES, PhoneState

_LEAST_FRAMES = 120  # for a state of its own
_LEAST_GAIN = 400  # in log likelihood
_SIDES = ("left", "right")
Node = int | list[Any]
"""A node of a decision tree: a tied state's number, or a list of a side, a set of phones, and the yes and no nodes."""


class Tying(NamedTuple):
    trees: dict[str, list[Node]]
    """For each phone, a tree for each position."""
    states: int

    def state_of(self, unit: PhoneState) -> int:
        node = self.trees[unit.phone][unit.position]
        while not isinstance(node, int):
            side, phones, yes, no = node
            node = yes if getattr(unit, side) in phones else no
        return node


def monophones(phones: Iterable[str]) -> Tying:
    trees: dict[str, list[Node]] = {
        phone: list(range(n * STATES, (n + 1) * STATES)) for n, phone in enumerate(sorted(phones))
    }
    return Tying(trees, len(trees) * STATES)


def log_likelihood(totals: np.ndarray, floor: np.ndarray) -> np.ndarray:
    """The log likelihood of frames under their own Gaussian, less a constant for each frame.

    `totals` are sums of `with_squares`.
    """
    frames, sums, squares = Counts.of(totals)
    variances = np.maximum((squares - sums**2 / (frames + 1e-9)) / (frames + 1e-9), floor)
    return -(frames * np.log(variances)).sum(axis=-1) / 2


def questions(totals: Mapping[PhoneState, np.ndarray], floor: np.ndarray) -> list[frozenset[str]]:
    """The sets of phones that a tree may ask about, found by agglomerative clustering.

    They are the word's edge, each phone, and each merger of the two sets that loses the least likelihood, until two are
    left.
    """
    clusters: dict[frozenset[str], np.ndarray] = defaultdict(lambda: np.zeros((STATES, 2 * len(floor) + 1)))
    for unit, own in totals.items():
        clusters[frozenset([unit.phone])][unit.position] += own
    found, losses = [frozenset([EDGE]), *clusters], {}
    while len(clusters) > 2:
        for pair in (pairs := list(combinations(clusters, 2))):
            if pair not in losses:
                a, b = (clusters[each] for each in pair)
                losses[pair] = float(log_likelihood(np.array([a, b, a + b]), floor).sum(axis=1) @ [1, 1, -1])
        first, second = min(pairs, key=losses.__getitem__)
        clusters[first | second] = clusters.pop(first) + clusters.pop(second)
        found.append(first | second)
    return found


def triphones(phones: Iterable[str], totals: Mapping[PhoneState, np.ndarray], floor: np.ndarray) -> Tying:
    """Grow a decision tree for each state of each phone, and return the tying that they make."""
    asked, states = [(side, group) for group in questions(totals, floor) for side in _SIDES], 0

    def grown(units: list[PhoneState]) -> Node:
        nonlocal states
        own = np.array([totals[unit] for unit in units]).reshape(len(units), 2 * len(floor) + 1)
        answers = np.array([[getattr(unit, side) in group for unit in units] for side, group in asked])
        yes, no = answers @ own, (1 - answers) @ own
        gains = log_likelihood(yes, floor) + log_likelihood(no, floor) - log_likelihood(own.sum(axis=0), floor)
        gains[np.minimum(yes[:, 0], no[:, 0]) < _LEAST_FRAMES] = 0
        if gains.max() < _LEAST_GAIN:
            states += 1
            return states - 1
        side, group = asked[gains.argmax()]
        halves = ([unit for unit in units if (getattr(unit, side) in group) == answer] for answer in (True, False))
        return [side, sorted(group), *map(grown, halves)]

    by_root = defaultdict(list)
    for unit in totals:
        by_root[unit.phone, unit.position].append(unit)
    trees = {phone: [grown(by_root[phone, n]) for n in range(STATES)] for phone in sorted(phones)}
    return Tying(trees, states)
