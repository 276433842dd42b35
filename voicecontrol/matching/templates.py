"""A profile's takes as DTW templates, and how much the takes of one command differ."""

import functools
import heapq
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from voicecontrol.engines.connected import WordChains
from voicecontrol.engines.dtw import Match, Metric, TemplateBank
from voicecontrol.features.base import Speech
from voicecontrol.matching.voiceprint import Owner, Voiceprint
from voicecontrol.signal import Frames

_TAKES_FOR_SPREAD = 6
_TAKES_FOR_COST = 3
_COMMANDS_FOR_USUAL_SPREAD = 32


@dataclass(frozen=True, eq=False)
class Template:
    command: str | None
    """The command that the take is of, or None for a sound that must never act."""
    speech: Speech = field(repr=False)
    voice: Voiceprint | None = field(default=None, repr=False)


@functools.lru_cache(maxsize=1024)
def _spread(takes: tuple[Template, ...], metric: Metric) -> float:
    """The mean DTW cost between pairs of takes. It is cached, as a new take changes only one command."""
    bank = TemplateBank([take.speech.frames for take in takes], metric)
    pairs = [bank.match(take.speech.frames).costs[n + 1 :] for n, take in enumerate(takes[:-1])]
    return float(np.concatenate(pairs).mean())


class _Spreads(Mapping[str, float]):
    """The `_spread` of each command that has several takes, computed when it is first wanted."""

    def __init__(self, templates: Sequence[Template], members: Mapping[str, list[int]], metric: Metric) -> None:
        self._templates, self._metric = templates, metric
        self._members = {command: found for command, found in members.items() if len(found) > 1}

    def __getitem__(self, command: str) -> float:
        takes = tuple(self._templates[index] for index in self._members[command][:_TAKES_FOR_SPREAD])
        return _spread(takes, self._metric)

    def __iter__(self) -> Iterator[str]:
        return iter(self._members)

    def __len__(self) -> int:
        return len(self._members)


class Templates:
    """A set of templates, grouped by command and laid out for DTW."""

    def __init__(self, templates: Sequence[Template], metric: Metric) -> None:
        self.all, self.metric = list(templates), metric
        members = defaultdict(list)
        for index, template in enumerate(templates):
            members[template.command].append(index)
        self.ignored = members.pop(None, [])
        self.members: dict[str, list[int]] = {
            command: found for command, found in members.items() if command is not None
        }
        """Each command's indices in `all`."""
        self.spreads = _Spreads(self.all, self.members, metric)
        # A sample by checksum is fair, and hardly changes when a command is added.
        sample = heapq.nsmallest(_COMMANDS_FOR_USUAL_SPREAD, self.spreads, lambda name: zlib.crc32(name.encode()))
        self.usual_spread = float(np.median([self.spreads[command] for command in sample] or [0]))
        self.owner = None
        if self.members and all(any(self.all[n].voice for n in found) for found in self.members.values()):
            self.owner = Owner(
                {
                    command: [voice for index in found if (voice := self.all[index].voice)]
                    for command, found in self.members.items()
                }
            )

    @functools.cached_property
    def bank(self) -> TemplateBank:
        return self._make_bank(None)

    def build_on(self, former: "Templates | None") -> None:
        """Build the template bank at once, and reuse the parts of `former` that have not changed."""
        self.bank = self._make_bank(former.bank if former else None)

    def _make_bank(self, former: TemplateBank | None) -> TemplateBank:
        return TemplateBank([template.speech.frames for template in self.all], self.metric, former)

    @functools.cached_property
    def chains(self) -> WordChains:
        newest = [index for found in self.members.values() for index in found[-_TAKES_FOR_COST:]]
        return WordChains([self.frames(index) for index in newest], self.metric)

    def frames(self, index: int) -> Frames:
        return self.all[index].speech.frames

    def command_costs(self, match: Match) -> dict[str, float]:
        """Each command's cost: halfway between its closest take's and the mean of its closest few.

        One lucky take should not decide.
        """
        costs, combined = match.costs.tolist(), {}
        for command, found in self.members.items():
            closest = sorted(costs[index] for index in found)[:_TAKES_FOR_COST]
            combined[command] = (closest[0] + sum(closest) / len(closest)) / 2
        return combined

    def votes(self, match: Match, voters: int) -> dict[str | None, int]:
        """How many of the `voters` nearest takes belong to each command, as in k-nearest neighbours."""
        return Counter(self.all[index].command for index in match.costs.argsort()[:voters])
