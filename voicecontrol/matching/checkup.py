"""Finding weak and confusable commands, from the takes alone."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

import numpy as np

from voicecontrol.features.robust import over_typing
from voicecontrol.matching.takes import TakeMatcher
from voicecontrol.matching.templates import Templates
from voicecontrol.matching.verifier import required_confidence

ENOUGH_TAKES = 3
_UNEVEN = 1.7  # times the profile's usual spread
_TOO_CLOSE = 1.2  # times the spread of the command's own takes
_TOO_CLOSE_TO_TELL = 0.35  # times the typical cost of other commands, where single takes give no spread
_SAFE_SHARE = 0.7  # of the trials over typing that a command must be expected to pass
_BRIEF = 15  # steps of 20 ms: one key press can hide much of a word whose loud part is no longer than this


@dataclass(frozen=True)
class Finding:
    """A command that would be worth recording again, and why."""

    command: str
    problem: Literal["confusable", "uneven", "few_takes"]
    rival: str | None = None


def check_up(templates: Templates) -> list[Finding]:
    """Find the commands that are confusable, uneven or short of takes, in that order. Each has at most one finding."""
    findings = []
    for command, own in templates.members.items():
        costs = np.mean([templates.bank.match(templates.frames(index)).costs for index in own[:ENOUGH_TAKES]], axis=0)
        others = {name: float(costs[found].mean()) for name, found in templates.members.items() if name != command}
        rival = min(others, key=others.__getitem__, default=None)
        spread = templates.spreads.get(command, templates.usual_spread)
        typical = float(np.median(list(others.values()))) if len(others) > 2 else 0
        too_close = _TOO_CLOSE * min(spread, templates.usual_spread) if spread else _TOO_CLOSE_TO_TELL * typical
        if rival and others[rival] <= too_close + 1e-3:
            findings.append(Finding(command, "confusable", rival))
        elif spread > _UNEVEN * templates.usual_spread and (not rival or spread > others[rival] / 2):
            findings.append(Finding(command, "uneven"))
        elif len(own) < ENOUGH_TAKES:
            findings.append(Finding(command, "few_takes"))
    return sorted(findings, key=lambda finding: ("confusable", "uneven", "few_takes").index(finding.problem))


def weak_over_typing(takes: TakeMatcher, commands: Collection[str] | None = None) -> list[str]:
    """The commands, among `commands` or all, that are likely to be missed while someone types, the weakest first.

    Each take is mixed with simulated key sounds and judged by the other takes. Very brief words are named too, as
    they fail more often in use than their takes foretell. This needs the `robust` features, and at least two takes.
    """
    templates, rng = takes.templates, np.random.default_rng(0)
    tested = {
        command: own[-ENOUGH_TAKES:]
        for command, own in templates.members.items()
        if len(own) > 1 and (commands is None or command in commands) and templates.all[own[0]].speech.core is not None
    }
    chances = defaultdict(list)
    for turn in range(max(map(len, tested.values()), default=0)):
        left_out = {own[turn]: command for command, own in tested.items() if turn < len(own)}
        others = Templates([take for n, take in enumerate(templates.all) if n not in left_out], templates.metric)
        for index, command in left_out.items():
            best, confidence = takes.closest(over_typing(templates.all[index].speech, rng), others)
            needed = required_confidence(takes.settings, command)
            odds_for, odds_against = confidence * (1 - needed), (1 - confidence) * needed
            chances[command].append(odds_for / (odds_for + odds_against) if best == command else 0)
    shares = {command: float(np.mean(found)) for command, found in chances.items()}
    weak = [command for command in shares if shares[command] < _SAFE_SHARE or _is_brief(templates, command)]
    return sorted(weak, key=shares.__getitem__)


def _is_brief(templates: Templates, command: str) -> bool:
    cores = (templates.all[index].speech.core for index in templates.members[command])
    return bool(np.mean([len(core) for core in cores if core is not None]) <= _BRIEF)
