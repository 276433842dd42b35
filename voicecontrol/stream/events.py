"""The events that a spotter passes to the listener."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from voicecontrol.result import Result
from voicecontrol.segment.segmenter import Utterance

Decide = Callable[[], list[Result]]
"""A function that decides an utterance. It is slow, and may be called on any thread."""


class SpeechBegan(NamedTuple):
    start: float


class Undecided(NamedTuple):
    """An utterance that has ended, and needs the speech model."""

    decide: Decide
    if_overtaken: Result | None = None
    """The refusal to report if the decision is given up. It is None for dictation, which never is."""
    prepared_by: Decide | None = None
    """The work of a `Preview` that this decision will reuse, and that should therefore not be interrupted."""


class Preview(NamedTuple):
    """A request to decide an utterance that may yet go on. The request may be dropped."""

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
