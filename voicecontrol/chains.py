"""Several commands in one breath."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from voicecontrol.decision import required_confidence
from voicecontrol.model import Model
from voicecontrol.result import Refusal, Result
from voicecontrol.signal import RATE, Samples

_SURE = 0.97  # a single command this sure is not searched for a chain
_GAIN_PER_WORD = 0.93  # another word must lower the cost to this share
_WEAKEST_LINK = 0.25  # of the usual confidence: the other words vouch for one that is slurred
_PADDING = RATE // 8


def judge_breath(model: Model, samples: Samples) -> list[Result]:
    """One result, or one for each command of a chain. Times count from the start of `samples`."""
    speech = model.features.extract(samples)
    whole = replace(model.judge(samples, speech), end=len(samples) / RATE)
    settled = not whole.best or whole.confidence > _SURE or whole.refusal is Refusal.IGNORED
    if model.settings.max_words == 1 or settled or not model.templates.members:
        return [whole]
    divisions = model.templates.chains.divide(speech.frames, model.settings.max_words)
    cuts = min(divisions, key=lambda d: d.cost / _GAIN_PER_WORD ** len(d.cuts)).cuts if divisions else []
    if not cuts:
        return [whole]
    hop = (speech.end - speech.start) // len(speech.frames)
    edges = [0, *(speech.start + cut * hop for cut in cuts), len(samples)]
    links = [_judge_part(model, samples, start, end) for start, end in pairwise(edges)]
    if not _all_hold(model, links):
        return [whole]
    return [replace(link, command=link.best, refusal=None) for link in links]


def _judge_part(model: Model, samples: Samples, start: int, end: int) -> Result:
    part = np.pad(samples[start:end], (_PADDING * (start > 0), _PADDING * (end < len(samples))), mode="mean")
    return replace(model.judge(part), start=start / RATE, end=end / RATE)


def _all_hold(model: Model, links: list[Result]) -> bool:
    """Commands must explain the whole breath. At most one may fall a little short of acting alone."""
    doubtful = [link for link in links if not link.command]
    if len(doubtful) != 1:
        return not doubtful
    [link] = doubtful
    least = _WEAKEST_LINK * required_confidence(model.settings, link.best or "")
    return link.refusal is Refusal.UNLIKE and link.confidence > least
