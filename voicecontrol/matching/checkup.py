"""Finding weak and confusable commands, from the takes alone."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from voicecontrol.matching.templates import Templates

ENOUGH_TAKES = 3
_UNEVEN = 1.7  # times the profile's usual spread
_TOO_CLOSE = 1.2  # times the spread of the command's own takes
_TOO_CLOSE_TO_TELL = 0.35  # times the typical cost of other commands, where single takes give no spread


@dataclass(frozen=True)
class Finding:
    command: str
    problem: Literal["confusable", "uneven", "few_takes"]
    rival: str | None = None


def check_up(templates: Templates) -> list[Finding]:
    """At most one finding for each command, the gravest kinds first."""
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
