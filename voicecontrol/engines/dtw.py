"""Dynamic time warping (Sakoe and Chiba, 1978), against many templates at once.

The steps are (1,0), (0,1) and (1,1). The diagonal counts its distance twice, so every path through
an n by m grid has weight n + m, and a cost is a mean distance, comparable across lengths.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from voicecontrol.signal import Frames, unit_rows

_GROUP_FRAMES = 16_384  # bounds the memory of one match
_GROUP_LENGTH_RATIO = 2.5  # bounds the work that padding wastes
_BEGINNING = 0.75  # a match that ends within this share of a template is only its beginning


@dataclass(frozen=True)
class Metric:
    distances: Callable[[Frames, Frames], Frames]
    """From n and m prepared frames to an n by m matrix."""
    prepare: Callable[[Frames], Frames] = np.asarray
    """Work on each frame that need be done only once."""


def _cosine(a: Frames, b: Frames) -> Frames:
    similarity = a @ b.T
    return np.subtract(1, similarity, out=similarity)


def _scipy_metric(name: str) -> Metric:
    def distances(a: Frames, b: Frames) -> Frames:
        from scipy.spatial.distance import cdist

        return np.asarray(cdist(a, b, name), np.float32)

    return Metric(distances)


METRICS = {"cosine": Metric(_cosine, unit_rows), "l2": _scipy_metric("euclidean"), "l1": _scipy_metric("cityblock")}


def accumulate(distances: Frames) -> Frames:
    """The cheapest path's total to each cell of n by m by k grids, with a border at index 0.

    Cells on one anti-diagonal do not depend on each other, so each is one array operation.
    """
    n, m, k = distances.shape
    totals = np.empty((n + 1, m + 1, k), np.float32)
    totals[0] = totals[:, 0] = np.inf
    totals[0, 0] = 0
    totals[1:, 1:] = distances
    cells = totals.reshape(-1, k)
    for diagonal in range(2, n + m + 1):
        first, last = max(1, diagonal - m) * m + diagonal, min(n, diagonal - 1) * m + diagonal + 1
        here = cells[first:last:m]
        best = cells[first - m - 2 : last - m - 2 : m] + here
        np.minimum(best, cells[first - 1 : last - 1 : m], out=best)
        np.minimum(best, cells[first - m - 1 : last - m - 1 : m], out=best)
        here += best
    return totals


class Alignment(NamedTuple):
    cost: float
    path: NDArray[np.intp]
    """Pairs of frame indices, from (0, 0) to the last of each."""
    distances: Frames
    """The whole grid."""


def align(a: Frames, b: Frames, metric: Metric) -> Alignment:
    distances = metric.distances(metric.prepare(a), metric.prepare(b))
    totals = accumulate(distances[:, :, None])[:, :, 0]
    i, j = distances.shape
    path = []
    while i and j:
        path.append((i - 1, j - 1))
        diagonal, up, left = totals[i - 1, j - 1] + distances[i - 1, j - 1], totals[i - 1, j], totals[i, j - 1]
        if diagonal <= min(up, left):
            i, j = i - 1, j - 1
        elif up <= left:
            i -= 1
        else:
            j -= 1
    return Alignment(max(0.0, float(totals[-1, -1])) / (len(a) + len(b)), np.array(path[::-1]), distances)


class Match(NamedTuple):
    costs: Frames
    """For each template."""
    beginning_costs: Frames
    """For each template, if the utterance were only its beginning."""
    nearest: Frames
    """Utterance frames by templates: the distance to the template's most similar frame."""


class TemplateBank:
    """Templates laid out so that one matrix product gives every frame distance."""

    def __init__(self, templates: Sequence[Frames], metric: Metric) -> None:
        self._metric = metric
        self._lengths = np.array([len(template) for template in templates])
        self._groups = []
        for members in self._similar_lengths():
            longest = self._lengths[members].max()
            padded = [
                metric.prepare(templates[i])[np.minimum(np.arange(longest), self._lengths[i] - 1)] for i in members
            ]
            self._groups.append((np.array(members), np.stack(padded, axis=1).reshape(longest * len(members), -1)))

    def _similar_lengths(self) -> Iterator[list[int]]:
        group: list[int] = []
        for index in np.argsort(self._lengths, kind="stable").tolist():
            length = self._lengths[index]
            if group and (
                length * (len(group) + 1) > _GROUP_FRAMES or length > _GROUP_LENGTH_RATIO * self._lengths[group[0]]
            ):
                yield group
                group = []
            group.append(index)
        if group:
            yield group

    def match(self, frames: Frames) -> Match:
        query, count = self._metric.prepare(frames), len(self._lengths)
        costs, beginning_costs = np.empty((2, count), np.float32)
        nearest = np.empty((len(query), count), np.float32)
        for members, stacked in self._groups:
            lengths = self._lengths[members]
            distances = self._metric.distances(query, stacked).reshape(len(query), -1, len(members))
            ends = np.arange(1, distances.shape[1] + 1)[:, None]
            by_end = np.maximum(accumulate(distances)[-1, 1:], 0) / (len(query) + ends)
            costs[members] = by_end[lengths - 1, np.arange(len(members))]
            beginning_costs[members] = np.where(ends <= _BEGINNING * lengths, by_end, np.inf).min(axis=0)
            nearest[:, members] = distances.min(axis=1)
        return Match(costs, beginning_costs, nearest)
