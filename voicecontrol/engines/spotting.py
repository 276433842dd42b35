"""Subsequence DTW (Müller, 2007): where in a long utterance each of many templates fits best.

Every frame of a template moves 0, 1 or 2 frames along the utterance, so all its paths have the same length and their
totals can be compared.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from voicecontrol.engines.dtw import Metric
from voicecontrol.signal import Frames

_WARP_PENALTY = 1.1  # on the distance of a frame that stays or skips


class Fits(NamedTuple):
    """The best path of each template that ends at each frame of the utterance. Each array is templates by frames."""

    costs: Frames
    """The mean distance along the path."""
    starts: NDArray[np.intp]
    """The frame of the utterance at which the path begins."""


def fits(templates: Sequence[Frames], frames: Frames, metric: Metric) -> Fits:
    utterance, lengths = metric.prepare(frames), np.array([len(template) for template in templates])
    stacked, firsts = metric.prepare(np.concatenate(templates)), lengths.cumsum() - lengths
    totals = metric.distances(stacked[firsts], utterance)
    starts = np.tile(np.arange(len(utterance)), (len(templates), 1))
    for row in range(1, lengths.max()):
        going = np.flatnonzero(lengths > row)
        distances = metric.distances(stacked[firsts[going] + row], utterance)
        total, start, warped = totals[going], starts[going], distances * _WARP_PENALTY
        best, source = total + warped, start.copy()
        for step, distance in ((1, distances), (2, warped)):
            moved = total[:, :-step] + distance[:, step:]
            np.copyto(source[:, step:], start[:, :-step], where=moved < best[:, step:])
            np.minimum(best[:, step:], moved, out=best[:, step:])
        totals[going], starts[going] = best, source
    return Fits((totals / lengths[:, None]).astype(np.float32), starts)
