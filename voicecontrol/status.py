"""What a listener is doing."""

from dataclasses import dataclass
from enum import StrEnum


class State(StrEnum):
    OFF = "off"
    STARTING = "starting"
    LISTENING = "listening"
    HEARING = "hearing"
    FAULT = "fault"
    ENDED = "ended"

    @property
    def flowing(self) -> bool:
        """Whether what is said now will be heard."""
        return self in (State.LISTENING, State.HEARING)


@dataclass(frozen=True)
class Status:
    """What a listener is doing."""

    state: State
    message: str = ""
    """The source's name, or what is wrong."""
