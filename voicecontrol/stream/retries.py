"""Pairs a near miss with the phrase after it, which may be the same command said again."""

from collections.abc import Callable
from dataclasses import replace

from voicecontrol.matching.near_misses import suffice_together
from voicecontrol.matching.takes import TakeMatcher
from voicecontrol.result import SECOND_TRY_SECONDS, Result


class Retries:
    """Accepts a command on the evidence of two near misses in a row.

    It must be given every result in the order spoken. Anything that is said between two tries separates them.
    """

    def __init__(self, current_takes: Callable[[], TakeMatcher]) -> None:
        self._current_takes = current_takes
        self._missed: Result | None = None
        self._missed_at = 0.0

    def follow(self, result: Result, stream_began: float = 0.0) -> Result:
        """The result, accepted or given its `first_try` if it repeats the near miss before it.

        `stream_began` puts several streams on one clock, as each press of a push-to-talk key starts its own.
        """
        first, pause = self._missed, stream_began + result.start - self._missed_at
        if first and first.best == result.best and abs(pause) <= SECOND_TRY_SECONDS:
            if result.near_miss and suffice_together(self._current_takes(), first, result):
                result = result.accepted()
            if result.command:
                result = replace(result, first_try=first)
        self._missed, self._missed_at = result if result.near_miss else None, stream_began + result.end
        return result
