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
_LONG_RUN = 128
_BEGINNING = 0.75  # a match that ends within this share of a template is only its beginning


@dataclass(frozen=True)
class Metric:
    """The distance between frames that DTW uses."""

    distances: Callable[[Frames, Frames], Frames]
    """A function from n and m prepared frames to the n by m matrix of their distances."""
    prepare: Callable[[Frames], Frames] = np.asarray
    """A function that does the work that each frame needs only once, such as scaling it to unit length."""


def _unit_rows_and_one(frames: Frames) -> Frames:
    return np.hstack([unit_rows(frames), np.ones((len(frames), 1), np.float32)], dtype=np.float32)


def _cosine(a: Frames, b: Frames) -> Frames:
    """The cosine distances between prepared frames.

    With a 1 after each frame, the matrix product itself gives 1 - a·b, which saves a pass over the grid.
    """
    negated = -a
    negated[:, -1] = 1
    return negated @ b.T


def _scipy_metric(name: str) -> Metric:
    def distances(a: Frames, b: Frames) -> Frames:
        from scipy.spatial.distance import cdist

        return np.asarray(cdist(a, b, name), np.float32)

    return Metric(distances)


METRICS = {
    "cosine": Metric(_cosine, _unit_rows_and_one),
    "l2": _scipy_metric("euclidean"),
    "l1": _scipy_metric("cityblock"),
}


def _last_rows(grids: Frames) -> Frames:
    """The cheapest path's total to each cell of the last row (m by k), for k grids of n by m distances.

    Cells on one anti-diagonal do not depend on each other, so each diagonal is one array operation,
    and only three are kept. Index i + 1 of a diagonal is its cell in row i.
    """
    n, m, k = grids.shape
    stride = max(1, m - 1)
    cells, last_rows = grids.reshape(-1, k), np.empty((m, k), np.float32)
    older, old, new = np.full((3, n + 1, k), np.inf, np.float32)
    old[1] = last_rows[0] = 2 * cells[0]
    for diagonal in range(1, n + m - 1):
        top, bottom = (diagonal - m + 1 if diagonal >= m else 0), (diagonal + 1 if diagonal < n else n)
        first = diagonal + top * (m - 1)
        here = cells[first : first + (bottom - top) * stride : stride].copy()
        best = np.add(older[top:bottom], here, out=new[top + 1 : bottom + 1])
        np.minimum(best, old[top:bottom], out=best)
        np.minimum(best, old[top + 1 : bottom + 1], out=best)
        best += here
        if bottom == n:
            last_rows[diagonal - n + 1] = new[n]
        older, old, new = old, new, older
    return last_rows


def _row_minima(grids: Frames) -> Frames:
    """A faster `grids.min(axis=1)`.

    With few templates it folds the axis in half, as NumPy is several times as fast on long runs of memory.
    """
    while (columns := grids.shape[1]) > 1 and grids.shape[2] < _LONG_RUN:
        half = (columns + 1) // 2
        grids = np.minimum(grids[:, :half], grids[:, -half:])
    return grids.min(axis=1)


def _accumulate_one(distances: Frames) -> Frames:
    """The accumulated cost matrix of a single grid, with a border at index 0, computed a row at a time.

    The steps along a row are a running minimum.
    """
    totals = np.full((len(distances) + 1, distances.shape[1] + 1), np.inf)
    totals[0, 0] = 0
    for above, here, row, passed in zip(
        totals, totals[1:], distances, distances.cumsum(axis=1, dtype=float), strict=False
    ):
        entering = np.minimum(above[1:], above[:-1] + row) + row
        here[1:] = np.minimum.accumulate(entering - passed) + passed
    return totals


class Alignment(NamedTuple):
    cost: float
    path: NDArray[np.intp]
    """The warping path: pairs of frame indices, from (0, 0) to the last frame of each sequence."""
    distances: Frames
    """The distance between every pair of frames."""


def align(a: Frames, b: Frames, metric: Metric) -> Alignment:
    distances = metric.distances(metric.prepare(a), metric.prepare(b))
    totals = _accumulate_one(distances)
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


def stiff_cost(a: Frames, b: Frames, metric: Metric, *, warping: float, skipping: float) -> float:
    """The DTW cost when each step off the diagonal adds `warping`, and each frame left off an end adds `skipping`.

    Free warping lets another word dwell on the few sounds that it shares, and fixed ends charge the right word in full
    for a consonant that noise has hidden.
    """
    distances = metric.distances(metric.prepare(a), metric.prepare(b))
    n, m = distances.shape
    totals, last_column = np.arange(m + 1) * skipping, np.empty(n)
    for i, row in enumerate(distances):
        passed = np.concatenate([[0], (row + warping).cumsum()])
        entering = np.concatenate([[(i + 1) * skipping], np.minimum(totals[1:] + warping, totals[:-1] + row) + row])
        totals = np.minimum.accumulate(entering - passed) + passed
        last_column[i] = totals[-1]
    best = min((ends + np.arange(len(ends))[::-1] * skipping).min() for ends in (totals[1:], last_column))
    return max(0.0, float(best)) / (n + m)


class Match(NamedTuple):
    """The result of comparing one utterance with every template of a bank."""

    costs: Frames
    """The DTW cost of each template."""
    beginning_costs: Frames
    """The cost of each template if the utterance were only the beginning of it."""
    nearest: Frames
    """The distance from each frame to each template's most similar frame, as utterance frames by templates."""


class _Group(NamedTuple):
    templates: list[Frames]
    stacked: Frames
    """The first frame of each template, then the second of each, and so on. Short ones repeat their last."""


def _laid_out(templates: list[Frames], metric: Metric) -> _Group:
    lengths = np.array([len(template) for template in templates])
    rows = lengths.cumsum() - lengths + np.minimum(np.arange(lengths.max())[:, None], lengths - 1)
    stacked = metric.prepare(np.concatenate(templates))[rows.ravel()]
    return _Group(templates, np.asfortranarray(stacked))  # the order that BLAS reads fastest


class TemplateBank:
    """Templates laid out so that one matrix product gives every frame distance.

    It shares what it can with a `former` bank, so that one more template costs little however many there are.
    """

    def __init__(self, templates: Sequence[Frames], metric: Metric, former: "TemplateBank | None" = None) -> None:
        self._metric = metric
        self._lengths = np.array([len(template) for template in templates])
        self._groups = list(former._full_groups_among(templates)) if former and former._metric is metric else []
        ungrouped = np.ones(len(templates), bool)
        for members, _ in self._groups:
            ungrouped[members] = False
        for indices in self._similar_lengths(np.flatnonzero(ungrouped)):
            self._groups.append((np.array(indices), _laid_out([templates[i] for i in indices], metric)))

    def _full_groups_among(self, templates: Sequence[Frames]) -> Iterator[tuple[NDArray[np.intp], _Group]]:
        places = {id(template): index for index, template in enumerate(templates)}
        for _, group in self._groups:
            members = [places.get(id(template)) for template in group.templates]
            if len(group.stacked) > _GROUP_FRAMES / 2 and None not in members:
                yield np.array(members), group

    def _similar_lengths(self, indices: NDArray[np.intp]) -> Iterator[list[int]]:
        group: list[int] = []
        for index in indices[np.argsort(self._lengths[indices], kind="stable")].tolist():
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
        for members, (_, stacked) in self._groups:
            lengths = self._lengths[members]
            grids = self._metric.distances(query, stacked).reshape(len(query), -1, len(members))
            nearest[:, members] = _row_minima(grids)
            ends = np.arange(1, grids.shape[1] + 1, dtype=np.float32)[:, None]
            by_end = np.maximum(_last_rows(grids), 0) / (len(query) + ends)
            costs[members] = by_end[lengths - 1, np.arange(len(members))]
            beginning_costs[members] = np.where(ends <= _BEGINNING * lengths, by_end, np.inf).min(axis=0)
        return Match(costs, beginning_costs, nearest)
