"""Near misses: utterances that fell just short of a recorded command, and whether two together are enough to act on.

Two tries of one word are not independent: a word that is no command resembles the same takes both times. So their
log odds are averaged, and never summed. What sets such a word apart is that its tries are much closer to each other
than to the takes, whereas a command's tries differ from each other about as much as from its takes.
"""

import math

import numpy as np

from voicecontrol.engines.dtw import align
from voicecontrol.matching.matcher import Sound
from voicecontrol.matching.takes import TakeMatcher
from voicecontrol.matching.verifier import is_toss_up, required_confidence
from voicecontrol.result import Refusal, Result
from voicecontrol.settings import Settings

_NEAR = 3.0  # the most log odds by which a near miss falls short
_ALLOWANCE = 1.5  # the log odds that a second try is worth, if it is independent of the first
_ECHO, _INDEPENDENT = 0.5, 0.9  # the cost between two tries, as a share of their cost to the takes
_LEAST_ODDS = 1e-9


def _log_odds(probability: float) -> float:
    return math.log((probability + _LEAST_ODDS) / (1 - probability + _LEAST_ODDS))


def _shortfall(result: Result, settings: Settings) -> float:
    """By how much, in log odds, a result falls short of the confidence that its command requires."""
    return _log_odds(required_confidence(settings, result.best or "")) - _log_odds(result.confidence)


def is_near_miss(takes: TakeMatcher, sound: Sound, result: Result) -> bool:
    if result.refusal not in (Refusal.UNLIKE, Refusal.AMBIGUOUS) or _shortfall(result, takes.settings) > _NEAR:
        return False
    return not takes.templates.owner or takes.is_owner(sound)


def suffice_together(takes: TakeMatcher, first: Result, second: Result) -> bool:
    """Whether two near misses of one command are enough to act on."""
    templates, command = takes.templates, second.best or ""
    if command not in templates.members or first.audio is None or second.audio is None:
        return False
    frames = [takes.features.extract(audio).frames for audio in (first.audio, second.audio)]
    earlier, later = (templates.command_costs(templates.bank.match(each)) for each in frames)
    costs = {name: (earlier[name] + later[name]) / 2 for name in earlier}
    apart = align(frames[0], frames[1], templates.metric).cost
    allowance = _ALLOWANCE * np.interp(apart, (_ECHO * costs[command], _INDEPENDENT * costs[command]), (0, 1))
    shortfall = (_shortfall(first, takes.settings) + _shortfall(second, takes.settings)) / 2
    return bool(shortfall < allowance) and not is_toss_up(costs, command)


def vouches_for(recorded: TakeMatcher, sound: Sound, command: str) -> bool:
    """Whether the takes that were `recorded` on purpose match the sound as this command, or as a near miss of it.

    Only then may a confirmed sound become a take, so that one wrong lesson cannot lead to a second.
    """
    result = recorded.match(sound)
    return result.best == command and (bool(result.command) or is_near_miss(recorded, sound, result))
