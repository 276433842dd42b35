"""What picks the closest command."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from voicecontrol.signal import Frames


class Engine(Protocol):
    """Compares a phrase's frames with those of each command's takes."""

    def train(self, takes: Mapping[str, Sequence[Frames]]) -> None:
        """Learn these commands, forgetting any others."""

    def costs(self, frames: Frames) -> dict[str, float]:
        """A cost for every command; lower is closer."""
