"""Connected-word DTW: where to cut an utterance so that a few templates in a row explain all of it.

It is the one-pass algorithm (Ney, 1984), with a level for each word. Every frame of the utterance moves
0, 1 or 2 frames along a template, so all paths have the same length and their totals can be compared.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from voicecontrol.engines.dtw import Metric
from voicecontrol.signal import Frames

_EDGE = 0.14  # the share of a template, at each end, that is lost when words run together
_WARP_PENALTY = 1.25  # on the distance of a frame that stays or skips


class Division(NamedTuple):
    cost: float
    cuts: list[int]
    """The frames at which the second and later words begin."""


class WordChains:
    def __init__(self, templates: Sequence[Frames], metric: Metric) -> None:
        self._metric = metric
        # Two impassable frames before each template keep paths from running on into it.
        self._frames = np.concatenate([metric.prepare(np.concatenate([t[:1], t[:1], t])) for t in templates])
        place = np.concatenate([np.arange(-2, len(t)) / len(t) for t in templates])
        self._walls = np.flatnonzero(place < 0)
        self._entries = np.flatnonzero((place >= 0) & (place <= _EDGE))
        self._exits = np.flatnonzero((place >= 1 - _EDGE) | (np.roll(place, -1) < 0) & (place >= 0))

    def divide(self, frames: Frames, most_words: int) -> list[Division]:
        """The best division of `frames` into each possible number of words, from one up to `most_words`."""
        distances = self._metric.distances(self._metric.prepare(frames), self._frames)
        distances[:, self._walls] = np.inf
        arrival = np.full(len(frames) + 1, np.inf)
        arrival[0] = 0
        beginnings: list[np.ndarray] = []
        divisions = []
        for _ in range(most_words):
            arrival, began = self._one_more_word(distances, arrival)
            beginnings.append(began)
            if np.isfinite(arrival[-1]):
                cuts = [len(frames)]
                for level in reversed(beginnings[1:]):
                    cuts.insert(0, int(level[cuts[0]]))
                divisions.append(Division(float(arrival[-1]) / len(frames), cuts[:-1]))
        return divisions

    def _one_more_word(self, distances: Frames, before: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Run one level: extend `before`, the lowest total cost of the first n frames for each n, by one more word.

        Returns the new totals, and the frame at which that word began for each.
        """
        after, began = np.full_like(before, np.inf), np.zeros(len(before), int)
        total = np.full(distances.shape[1], np.inf, np.float32)
        origin = np.zeros(len(total), np.int16)
        for frame, row in enumerate(distances):
            warped = row * _WARP_PENALTY
            best, source = total + warped, origin.copy()
            for step, distance in ((1, row), (2, warped)):
                moved = total[:-step] + distance[step:]
                np.copyto(source[step:], origin[:-step], where=moved < best[step:])
                np.minimum(best[step:], moved, out=best[step:])
            fresh = self._entries[before[frame] + row[self._entries] < best[self._entries]]
            best[fresh], source[fresh] = before[frame] + row[fresh], frame
            total, origin = best, source
            leaving = self._exits[total[self._exits].argmin()]
            after[frame + 1], began[frame + 1] = total[leaving], origin[leaving]
        return after, began
