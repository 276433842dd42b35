"""What a front end gives to the engines."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from voicecontrol.signal import Frames, Samples


@dataclass(frozen=True)
class Speech:
    frames: Frames
    """Frames by features, without the silence around the phrase."""
    start: int
    end: int
    """The samples that the frames cover."""


class Features(Protocol):
    metric: str
    """The distance that suits these frames: `cosine`, `l1` or `l2`."""

    def extract(self, samples: Samples) -> Speech:
        """Describe a phrase that may have a little silence on each side."""


def trimmed(frames: Frames, spoken: NDArray[np.bool_], hop: int, margin: int = 1) -> Speech:
    """The frames from the first to the last that is `spoken`; all of them if none is."""
    found = np.flatnonzero(spoken)
    first, last = (max(0, int(found[0]) - margin), int(found[-1]) + 1 + margin) if len(found) else (0, len(frames))
    kept = frames[first:last].astype(np.float32)
    return Speech(kept, first * hop, (first + len(kept)) * hop)
