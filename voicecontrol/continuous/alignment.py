"""Forced alignment by the Viterbi algorithm: the likeliest state of its transcript for each frame."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from voicecontrol.continuous.phones import SILENCE, Lexicon, PhoneState, units_of
from voicecontrol.signal import Frames

_START = -1


class Graph(NamedTuple):
    """All the ways to say a transcript: each word in any pronunciation, with or without silence around it."""

    units: list[PhoneState]
    sources: list[list[int]]
    """For each node, the nodes from which it can be entered. Every node also has a self-loop."""
    ends: list[int]
    plain_path: list[int]
    """The nodes of each word's first pronunciation, with silence only at the two ends."""


def graph_of(words: Sequence[str], lexicon: Lexicon) -> Graph:
    units: list[PhoneState] = []
    sources: list[list[int]] = []

    def chain(pronunciation: tuple[str, ...], entries: list[int]) -> range:
        first = len(units)
        units.extend(units_of(pronunciation))
        sources.extend([entries, *([node] for node in range(first, len(units) - 1))])
        return range(first, len(units))

    silence = chain((SILENCE,), [_START])
    ends, plain_path = [_START, silence[-1]], [*silence]
    for word in words:
        chains = [chain(pronunciation, ends) for pronunciation in lexicon[word]]
        silence = chain((SILENCE,), [each[-1] for each in chains])
        ends = [each[-1] for each in (*chains, silence)]
        plain_path += chains[0]
    return Graph(units, sources, ends, [*plain_path, *silence])


def even_alignment(graph: Graph, frames: int) -> np.ndarray:
    """Share the frames evenly along the plain path. This is the flat start, before any state has been trained."""
    return np.array(graph.plain_path)[np.arange(frames) * len(graph.plain_path) // frames]


def align(graphs: Sequence[Graph], densities: Sequence[Frames]) -> list[np.ndarray]:
    """The best path through each graph, given its log densities as frames by nodes.

    The graphs are laid side by side, so that one array operation takes them all a frame further.
    """
    edges = np.cumsum([0, *(len(graph.units) for graph in graphs)]).tolist()
    spans, nodes = list(zip(graphs, densities, edges, strict=False)), edges[-1]
    width = 1 + max(len(entries) for graph in graphs for entries in graph.sources)
    sources = np.tile(np.arange(nodes), (width, 1))  # what is not filled in is a repeat
    scores = np.full((max(map(len, densities)) + 1, nodes + 1), -np.inf, np.float32)  # the last column is the start
    for graph, own, first in spans:
        scores[1 : len(own) + 1, first : first + len(graph.units)] = own
        for node, entries in enumerate(graph.sources, first):
            sources[1 : len(entries) + 1, node] = [_START if each == _START else first + each for each in entries]
    scores[0, _START] = 0
    for before, now in pairwise(scores):
        now[:nodes] += before[sources].max(axis=0)

    lengths, paths = np.array([len(own) for own in densities]), np.zeros((len(scores), len(graphs)), int)
    here = np.array([first + max(g.ends, key=lambda n: scores[len(own), first + n]) for g, own, first in spans])
    for time in range(len(scores) - 1, 0, -1):
        paths[time], choices = here, sources[:, here]
        best = choices[scores[time - 1, choices].argmax(axis=0), np.arange(len(graphs))]
        here = np.where(time <= lengths, best, here)
    return [paths[1 : length + 1, n] - edges[n] for n, length in enumerate(lengths)]
