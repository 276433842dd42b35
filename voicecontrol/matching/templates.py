"""A profile's takes as DTW templates, and how much the takes of one command differ."""

import functools
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from voicecontrol.engines.connected import WordChains
from voicecontrol.engines.dtw import Match, Metric, TemplateBank
from voicecontrol.features.base import Speech
from voicecontrol.matching.voiceprint import Owner, Voiceprint
from voicecontrol.signal import Frames

_TAKES_FOR_SPREAD = 6
_TAKES_FOR_COST = 3


@dataclass(frozen=True, eq=False)
class Template:
    command: str | None
    """None for a sound that must never act."""
    speech: Speech = field(repr=False)
    voice: Voiceprint | None = field(default=None, repr=False)


@functools.lru_cache(maxsize=1024)
def _spread(takes: tuple[Template, ...], metric: Metric) -> float:
    """The typical cost between takes. Cached, as one new take changes only one command."""
    bank = TemplateBank([take.speech.frames for take in takes], metric)
    return float(np.mean([np.delete(bank.match(take.speech.frames).costs, n) for n, take in enumerate(takes)]))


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
        self.usual_spread = float(np.median(list(self.spreads.values()) or [0]))
        voices = {
            command: [voice for index in found if (voice := self.all[index].voice)]
            for command, found in self.members.items()
        }
        self.owner = Owner(voices) if voices and all(voices.values()) else None

    @functools.cached_property
    def chains(self) -> WordChains:
        newest = [index for found in self.members.values() for index in found[-_TAKES_FOR_COST:]]
        return WordChains([self.frames(index) for index in newest], self.metric)

    def frames(self, index: int) -> Frames:
        return self.all[index].speech.frames

    def command_costs(self, match: Match) -> dict[str, float]:
        """The mean of a command's closest take and its closest few: one lucky take should not decide."""
        costs, combined = match.costs.tolist(), {}
        for command, found in self.members.items():
            closest = sorted(costs[index] for index in found)[:_TAKES_FOR_COST]
            combined[command] = (closest[0] + sum(closest) / len(closest)) / 2
        return combined

    def votes(self, match: Match, voters: int) -> dict[str | None, int]:
        return Counter(self.all[index].command for index in match.costs.argsort()[:voters])
