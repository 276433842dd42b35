"""Converts a position in the stream of sound to the time at which it was heard."""

import time
from collections import deque
from typing import NamedTuple

_MOST_BLOCKS = 3000  # over half a minute of the shortest ones


class _Block(NamedTuple):
    end: float
    arrived: float
    live: bool
    """Whether the block came in real time, and not much faster than it could have been spoken."""


class StreamClock:
    def __init__(self) -> None:
        self._blocks = deque([_Block(0.0, time.monotonic(), live=False)], maxlen=_MOST_BLOCKS)

    def add(self, seconds: float) -> None:
        """Note that so many seconds of sound have just arrived."""
        last, now = self._blocks[-1], time.monotonic()
        self._blocks.append(_Block(last.end + seconds, now, live=seconds < 2 * (now - last.arrived)))

    def time_of(self, seconds: float) -> float:
        """The `time.monotonic()` at which this second of the stream was heard."""
        blocks = self._blocks.copy()  # another thread may be adding
        block = next((each for each in blocks if each.end > seconds), blocks[-1])
        return block.arrived - (block.end - seconds) * block.live
