"""What a spotter tells the listener."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from voicecontrol.result import Result
from voicecontrol.segment.segmenter import Utterance

Decide = Callable[[], list[Result]]
"""Slow work, which may be done on any thread."""


class SpeechBegan(NamedTuple):
    start: float


class Undecided(NamedTuple):
    """An utterance that has ended, and needs the speech model."""

    decide: Decide
    if_overtaken: Result | None = None
    """What to say of it if it is given up. Dictation never is."""
    prepared_by: Decide | None = None
    """The work of a `Preview` that this will use, and so should not be stopped."""


class Preview(NamedTuple):
    """Work on an utterance that may yet go on. It may be dropped."""

    decide: Decide
    final: bool = False
    """Whether it gives the final result if nothing more is said."""
    urgent: bool = False
    """Whether an earlier preview should be stopped for it."""


Event = SpeechBegan | Result | Undecided | Preview | Utterance


def results_of(events: Iterable[Event]) -> Iterator[Result]:
    """Decide the events now, for a caller that has time to wait."""
    for event in events:
        if isinstance(event, Undecided):
            yield from event.decide()
        elif isinstance(event, Result):
            yield event
