"""Recognises several recorded commands that are said in one breath, by connected-word DTW."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from voicecontrol.matching.matcher import Sound
from voicecontrol.matching.takes import TakeMatcher
from voicecontrol.matching.verifier import required_confidence
from voicecontrol.result import Refusal, Result
from voicecontrol.signal import RATE, Samples

_SURE = 0.97  # a single command this sure is not searched for a chain
_GAIN_PER_WORD = 0.93  # another word must lower the cost to this share
_WEAKEST_LINK = 0.25  # of the usual confidence: the other words vouch for one that is slurred
_PADDING = RATE // 8
_SHARED = RATE // 25  # the sound at a cut that may belong to either word
_MOST_SECOND_LOOKS = 2  # more doubtful words than this are talk, and not worth the time


def match_chain(takes: TakeMatcher, sound: Sound) -> list[Result]:
    """Return a result for each command of a chain, or else one for the whole sound. Times count from its start."""
    samples = sound.samples
    whole = replace(takes.match(sound), end=len(samples) / RATE)
    settled = not whole.best or whole.confidence > _SURE or whole.refusal is Refusal.IGNORED
    if takes.settings.max_words == 1 or settled:
        return [whole]
    speech = sound.speech(takes.features)
    divisions = takes.templates.chains.divide(speech.frames, takes.settings.max_words)
    cuts = min(divisions, key=lambda d: d.cost / _GAIN_PER_WORD ** len(d.cuts)).cuts if divisions else []
    if not cuts:
        return [whole]
    hop = (speech.end - speech.start) // len(speech.frames)
    edges = [0, *(speech.start + cut * hop for cut in cuts), len(samples)]
    spans = list(pairwise(edges))
    links = [_judge_part(takes, samples, *span) for span in spans]
    if sum(not link.command for link in links) <= _MOST_SECOND_LOOKS:
        links = [_reconsidered(takes, samples, link, *span) for link, span in zip(links, spans, strict=True)]
    if not _is_valid_chain(takes, links):
        return [whole]
    return [
        replace(link, command=link.best, refusal=None, start=start / RATE, end=end / RATE)
        for link, (start, end) in zip(links, spans, strict=True)
    ]


def _judge_part(takes: TakeMatcher, samples: Samples, start: int, end: int) -> Result:
    part = np.pad(samples[start:end], (_PADDING * (start > 0), _PADDING * (end < len(samples))), mode="mean")
    return replace(takes.match(Sound(part)), audio=part)


def _reconsidered(takes: TakeMatcher, samples: Samples, link: Result, start: int, end: int) -> Result:
    """Match a refused part again with a little more sound at either end, as a cut can fall inside a word."""
    if link.refusal is not Refusal.UNLIKE:
        return link
    wider = [(max(0, start - _SHARED), end), (start, min(len(samples), end + _SHARED))]
    retries = [_judge_part(takes, samples, *span) for span in wider if span != (start, end)]
    return max([link, *retries], key=lambda result: result.confidence)


def _is_valid_chain(takes: TakeMatcher, links: list[Result]) -> bool:
    """Whether every part of a chain is a command. At most one may fall somewhat short of the usual confidence."""
    doubtful = [link for link in links if not link.command]
    if len(doubtful) != 1:
        return not doubtful
    [link] = doubtful
    least = _WEAKEST_LINK * required_confidence(takes.settings, link.best or "")
    return link.refusal is Refusal.UNLIKE and link.confidence > least
