"""Engines, which give each command a cost for an utterance's frames: their interface, and the choice of one by name."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from voicecontrol.extras import require
from voicecontrol.messages import Message
from voicecontrol.signal import Frames

__all__ = ["Engine", "make_engine", "shortage"]

_LEAST_TAKES = {"hmm": 5, "vqnn": 10}


class Engine(Protocol):
    """Compares a phrase's frames with those of each command's takes."""

    def train(self, takes: Mapping[str, Sequence[Frames]]) -> None:
        """Learn these commands, forgetting any others."""

    def costs(self, frames: Frames) -> dict[str, float]:
        """A cost for every command; lower is closer."""


def make_engine(name: str) -> Engine | None:
    """The engine with this name. It is None for "dtw", since `TakeMatcher` always runs DTW to decide whether to act."""
    if name == "dtw":
        return None
    require("lab", f"engine={name}")
    if name == "hmm":
        from voicecontrol.engines.hmm import HiddenMarkovModels

        return HiddenMarkovModels()
    from voicecontrol.engines.vqnn import CodebookNetwork

    return CodebookNetwork()


def shortage(engine: str, takes: Mapping[str, int]) -> str:
    """A warning if any command has too few takes to train this engine, and otherwise "".

    The engine runs all the same.
    """
    least = _LEAST_TAKES.get(engine, 1)
    short = [command for command, count in takes.items() if count < least]
    if not short:
        return ""
    return Message("too_few_takes", engine=engine, least=least, short=len(short), all=len(takes))
