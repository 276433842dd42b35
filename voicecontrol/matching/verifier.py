"""Utterance verification: whether any command was said. If one was, it is nearly always the closest.

A logistic model weighs the match against yardsticks that come from the user's own takes, so it
holds no word, voice or language of its own. training/README.md explains each piece of evidence.
"""

import math
from collections.abc import Mapping

import numpy as np

from voicecontrol.calibration import log_odds, probability_of
from voicecontrol.engines.dtw import Match, align
from voicecontrol.features.base import Speech
from voicecontrol.matching.templates import Templates
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE

_LOGITS_PER_SENSITIVITY = 3 / 50
_LEAST_LEAD = 1.04  # a rival within this ratio of the best cost makes it a toss-up
_RIVALS = 5
_SYLLABLE = 0.15  # seconds


def probability(family: str, case: str, evidence: Mapping[str, float]) -> float:
    return probability_of(log_odds(family, case, evidence))


def required_confidence(settings: Settings, command: str) -> float:
    """The confidence at which a command acts, from its sensitivity setting."""
    sensitivity = settings.overrides.get(command, settings.sensitivity)
    return 1 / (1 + math.exp((sensitivity - 50) * _LOGITS_PER_SENSITIVITY))


def is_toss_up(costs: Mapping[str, float], best: str) -> bool:
    return any(cost <= costs[best] * _LEAST_LEAD for command, cost in costs.items() if command != best)


def _highest_stretch(values: np.ndarray, length: int) -> float:
    """The highest moving average of `values` over a window of `length`."""
    length = max(1, min(length, len(values)))
    return float(np.convolve(values, np.ones(length) / length, "valid").max())


def gather_evidence(
    templates: Templates, speech: Speech, match: Match, costs: Mapping[str, float], command: str
) -> dict[str, float]:
    """The logistic model's inputs, by name, for whether `speech` was `command`."""
    frames, own = speech.frames, templates.members[command]
    closest = templates.frames(min(own, key=lambda index: match.costs[index]))
    neighbour = next((index for index in match.costs.argsort() if index not in own), None)
    alignment = align(frames, closest, templates.metric)
    # The mean distance between any two frames: what a cost would be by chance. It sets the scale.
    chance = float(alignment.distances.mean()) + 1e-6

    def relative(cost: float) -> float:
        return math.log(max(0.0, cost) / chance + 0.01)

    rivals = sorted([cost for name, cost in costs.items() if name != command] + [chance] * _RIVALS)[:_RIVALS]
    nearest_own = match.nearest[:, own].min(axis=1)
    nearest_other = np.delete(match.nearest, own, axis=1).min(axis=1, initial=chance)
    seconds = (speech.end - speech.start + 1) / RATE
    syllable = round(_SYLLABLE * len(frames) / seconds)
    along_path = alignment.distances[tuple(alignment.path.T)]
    # A close rival is no cause for doubt if its takes are just as close, as "select all" is to "select line".
    apart = chance if neighbour is None else align(closest, templates.frames(neighbour), templates.metric).cost
    evidence = {
        "cost": relative(costs[command]),
        "chance": math.log(chance),
        "rival": relative(rivals[0]),
        "rivals": relative(sum(rivals) / _RIVALS),
        "neighbour": relative(apart),
        "backwards": relative(align(frames[::-1], closest, templates.metric).cost),
        "own_sounds": relative(float(nearest_own.mean())),
        "other_sounds": relative(float(nearest_other.mean())),
        "foreign_stretch": _highest_stretch(nearest_own - nearest_other, syllable // 2) / chance,
        "telling_stretch": _highest_stretch(nearest_other - nearest_own, syllable) / chance,
        "worst_stretch": relative(_highest_stretch(along_path, 2 * syllable)),
        "duration": math.log(seconds),
        "noise": speech.noise,
        "root_of_noise": math.sqrt(max(0, speech.noise)),
        "cost_in_noise": speech.noise * relative(costs[command]),
        "commands": math.log(len(costs)),
        "alone": float(len(costs) == 1),
    }
    if command in templates.spreads:
        evidence["takes"] = math.log(max(1, len(own) / 3))
        evidence["spread"] = relative(templates.spreads[command])
        evidence["usual_spread"] = relative(templates.usual_spread)
    return evidence


def case_of(evidence: Mapping[str, float]) -> str:
    """The name of the logistic model that suits this evidence: for a command with one take, or with several."""
    return "several_takes" if "spread" in evidence else "one_take"
