"""What a listener is doing."""

from dataclasses import dataclass
from enum import StrEnum


class State(StrEnum):
    """The stage that a listener is in."""

    OFF = "off"
    STARTING = "starting"
    LISTENING = "listening"
    HEARING = "hearing"
    """Someone is speaking. `LISTENING` is the silence between phrases."""
    FAULT = "fault"
    """Something is wrong, and `Status.message` says what."""
    ENDED = "ended"
    """The source has no more sound."""

    @property
    def flowing(self) -> bool:
        """Whether what is said now will be heard."""
        return self in (State.LISTENING, State.HEARING)


@dataclass(frozen=True)
class Status:
    """What a listener is doing."""

    state: State
    message: str = ""
    """The name of the source of sound or, for a fault, what is wrong."""
