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
_SHARED = RATE // 25  # the sound at a cut that may belong to either word
_MOST_SECOND_LOOKS = 2  # more doubtful words than this are talk, and not worth the time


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
    spans = list(pairwise(edges))
    links = [_judge_part(model, samples, *span) for span in spans]
    if sum(not link.command for link in links) <= _MOST_SECOND_LOOKS:
        links = [_reconsidered(model, samples, link, *span) for link, span in zip(links, spans, strict=True)]
    if not _all_hold(model, links):
        return [whole]
    return [
        replace(link, command=link.best, refusal=None, start=start / RATE, end=end / RATE)
        for link, (start, end) in zip(links, spans, strict=True)
    ]


def _judge_part(model: Model, samples: Samples, start: int, end: int) -> Result:
    part = np.pad(samples[start:end], (_PADDING * (start > 0), _PADDING * (end < len(samples))), mode="mean")
    return model.judge(part)


def _reconsidered(model: Model, samples: Samples, link: Result, start: int, end: int) -> Result:
    """A cut can fall a little inside a word, so a doubtful one is also heard with more at either end."""
    if link.refusal is not Refusal.UNLIKE:
        return link
    wider = [(max(0, start - _SHARED), end), (start, min(len(samples), end + _SHARED))]
    retries = [_judge_part(model, samples, *span) for span in wider if span != (start, end)]
    return max([link, *retries], key=lambda result: result.confidence)


def _all_hold(model: Model, links: list[Result]) -> bool:
    """Commands must explain the whole breath. At most one may fall a little short of acting alone."""
    doubtful = [link for link in links if not link.command]
    if len(doubtful) != 1:
        return not doubtful
    [link] = doubtful
    least = _WEAKEST_LINK * required_confidence(model.settings, link.best or "")
    return link.refusal is Refusal.UNLIKE and link.confidence > least
