"""A profile's takes as DTW templates, and how much the takes of one command differ."""

import functools
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from voicecontrol.engines.dtw import Match, Metric, TemplateBank
from voicecontrol.features.base import Speech
from voicecontrol.signal import Frames

_TAKES_FOR_SPREAD = 6


@dataclass(frozen=True, eq=False)
class Template:
    command: str | None
    """None for a sound that must never act."""
    speech: Speech = field(repr=False)


@functools.lru_cache(maxsize=1024)
def _spread(takes: tuple[Template, ...], metric: Metric) -> float:
    """The typical cost from a take to its closest sibling. Cached, as one new take changes only one command."""
    bank = TemplateBank([take.speech.frames for take in takes], metric)
    closest = [np.delete(bank.match(take.speech.frames).costs, index).min() for index, take in enumerate(takes)]
    return float(np.median(closest))


class Templates:
    def __init__(self, templates: Sequence[Template], metric: Metric) -> None:
        self.all, self.metric = list(templates), metric
        self.bank = TemplateBank([template.speech.frames for template in templates], metric)
        members = defaultdict(list)
        for index, template in enumerate(templates):
            members[template.command].append(index)
        self.ignored = members.pop(None, [])
        self.members: dict[str, list[int]] = {
            command: found for command, found in members.items() if command is not None
        }
        """Each command's indices in `all`."""
        self.spreads = {
            command: _spread(tuple(self.all[index] for index in found[:_TAKES_FOR_SPREAD]), metric)
            for command, found in self.members.items()
            if len(found) > 1
        }

    def frames(self, index: int) -> Frames:
        return self.all[index].speech.frames

    def command_costs(self, match: Match) -> dict[str, float]:
        costs = match.costs.tolist()
        return {command: min(costs[index] for index in found) for command, found in self.members.items()}
