"""Second-pass rescoring of the few likeliest commands, which would cost too much for all of them.

Breaths and the room blur where a short word begins and ends, so the loud cores are compared by themselves. Noise or
another microphone makes every take seem far, so the takes are also compared after simulating the utterance's noise and
microphone on them.
"""

import functools
import itertools
import math
from collections.abc import Mapping, Sequence

import numpy as np

from voicecontrol.engines.dtw import Match, Metric, TemplateBank, align, stiff_cost
from voicecontrol.features.base import Speech
from voicecontrol.features.robust import heard_like
from voicecontrol.matching.templates import Template, Templates
from voicecontrol.signal import Frames

_COMMANDS, _TAKES = 3, 3
_WARPING, _SKIPPING = 0.6, 0.6  # in cosine distance, where unrelated frames are about 1 apart
_USUAL_COMMANDS = 12


def _core(speech: Speech) -> Frames:
    assert speech.core is not None
    return speech.core


def _costs(frames: Frames, others: Sequence[Frames], metric: Metric) -> Frames:
    return TemplateBank(others, metric).match(frames).costs


def _combined(costs: Frames) -> float:
    return float(costs.min() + costs.mean()) / 2


def _stiff_costs(frames: Frames, others: Sequence[Frames], metric: Metric) -> Frames:
    """The `stiff_cost` to each of `others`, and then that of unrelated frames, which stands in for a missing rival."""
    return np.array([*(stiff_cost(frames, each, metric, warping=_WARPING, skipping=_SKIPPING) for each in others), 1])


def _spread(cores: Sequence[Frames], metric: Metric) -> float:
    return float(np.mean([align(a, b, metric).cost for a, b in itertools.combinations(cores, 2)]))


@functools.lru_cache(maxsize=1024)
def _core_spread(takes: tuple[Template, ...], metric: Metric) -> float:
    cores = [_core(take.speech) for take in takes]
    return float(np.mean([_costs(core, cores[n + 1 :], metric).mean() for n, core in enumerate(cores[:-1])]))


class SecondLook:
    """Rescores the few closest commands.

    `costs` has their new costs, and `best` is the lowest unless one is `chosen`.
    """

    def __init__(
        self, templates: Templates, speech: Speech, match: Match, costs: Mapping[str, float], chosen: str | None = None
    ) -> None:
        self._speech, self._metric = speech, templates.metric
        self._takes = {
            command: [templates.all[n] for n in sorted(templates.members[command], key=match.costs.item)[:_TAKES]]
            for command in sorted(costs, key=lambda each: (each != chosen, costs[each]))[:_COMMANDS]
        }
        cores = [_core(take.speech) for takes in self._takes.values() for take in takes]
        edges = np.cumsum([len(takes) for takes in self._takes.values()])[:-1]
        by_take = np.split(_costs(_core(speech), cores, self._metric), edges)
        self._core_costs = dict(zip(self._takes, map(_combined, by_take), strict=True))
        self.costs = {command: (costs[command] + cost) / 2 for command, cost in self._core_costs.items()}
        self.best = chosen or min(self.costs, key=self.costs.__getitem__)

    def _in_present_conditions(self, take: Template) -> Speech:
        return heard_like(take.speech, self._speech)

    def evidence(self, first: Mapping[str, float]) -> dict[str, float]:
        """The verifier's further evidence for `best`, given the evidence of the `first` pass."""
        speech, metric, takes, chance = self._speech, self._metric, self._takes[self.best], math.exp(first["chance"])

        def relative(cost: float) -> float:
            return math.log(max(0.0, cost) / chance + 0.01)

        rivals = sorted(self.costs.keys() - {self.best}, key=self.costs.__getitem__)
        now = [self._in_present_conditions(take) for take in [*takes, *(self._takes[rival][0] for rival in rivals[:1])]]
        whole = np.array([*_costs(speech.frames, [each.frames for each in now], metric), chance])
        core = np.array([*_costs(_core(speech), [_core(each) for each in now], metric), chance])
        found = {
            "core": relative(self._core_costs[self.best]),
            "core_rival": relative(min((self._core_costs[rival] for rival in rivals), default=chance)),
            "core_duration": math.log(len(_core(speech))),
            "stretch": abs(math.log(len(_core(speech)) / np.mean([len(_core(each)) for each in now[: len(takes)]]))),
            "now": relative(_combined(whole[: len(takes)])),
            "now_rival": relative(whole[len(takes)]),
            "core_now": relative(_combined(core[: len(takes)])),
            "core_now_rival": relative(core[len(takes)]),
            "change": relative(_costs(_core(takes[0].speech), [_core(now[0])], metric)[0]),
        }
        # The more commands there are, the more their rivalry tells, and the less the cost by itself.
        crowd = first["commands"] - math.log(_USUAL_COMMANDS)
        found["rivals_in_crowd"] = first["rivals"] * crowd
        for name, part in (("stiff", lambda each: each.frames), ("core_stiff", _core)):
            costs = _stiff_costs(part(speech), [part(each) for each in now], metric)
            found[name] = math.log(_combined(costs[: len(takes)]) + 0.01)
            found[f"{name}_rival"] = math.log(costs[len(takes)] + 0.01)
            found[f"{name}_in_crowd"] = found[name] * crowd
        if len(takes) > 1:
            found["core_spread_now"] = relative(_spread([_core(each) for each in now[: len(takes)]], metric))
            found["core_spread"] = relative(_core_spread(tuple(sorted(takes, key=id)), metric))
        return found
