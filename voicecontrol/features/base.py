"""The interface of a front end, and the `Speech` that it gives to the engines."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from voicecontrol.signal import Frames, Samples


@dataclass(frozen=True)
class Speech:
    """The features of one phrase."""

    frames: Frames
    """Frames by features, without the silence around the phrase."""
    start: int
    end: int
    """The sample at which the frames end, as `start` is the one at which they begin."""
    noise: float = 0.0
    """If known, by how many decades noise raised the spectrum. Noisy speech is allowed a higher cost."""
    core: Frames | None = None
    """The features of the loud part alone. Only the `robust` features give this field and those after it."""
    spectrum: Frames | None = None
    """The mel power of the whole sound, every 10 ms."""
    colour: Frames | None = None
    """The mean mel power of the voice."""
    background: Frames | None = None
    """Rows of `spectrum` that hold no voice."""


class Features(Protocol):
    """Turns sound into the frames that are compared."""

    metric: str
    """The distance that suits these frames: `cosine`, `l1` or `l2`."""

    def extract(self, samples: Samples) -> Speech:
        """Extract the features of a phrase that may have a little silence on each side."""


def spoken_rows(spoken: NDArray[np.bool_], margin: int) -> slice:
    """The slice from the first to the last row that is `spoken`, with a margin, or of all the rows if none is."""
    first, after_last = int(spoken.argmax()), len(spoken) - int(spoken[::-1].argmax())
    return slice(max(0, first - margin), min(len(spoken), after_last + margin))
