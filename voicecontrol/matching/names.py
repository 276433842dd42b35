"""Keyword spotting: finds the user's recorded names within dictation, whatever the model wrote for them."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from voicecontrol.engines.dtw import METRICS
from voicecontrol.engines.spotting import fits
from voicecontrol.features.robust import RobustFeatures
from voicecontrol.neighbours import commonness, has_commonness
from voicecontrol.profiles.name_takes import NameTake, NameTakes
from voicecontrol.pronunciation import likeness
from voicecontrol.result import Result, Word
from voicecontrol.signal import RATE, Frames, Samples
from voicecontrol.speech.proposals import Proposal, applied, core, runs_in
from voicecontrol.speech.timing import STEPS_A_SECOND, retimed

_MARGIN_STEPS = 3  # the silence at each end of a take's frames
_MISFIT_COST = 0.3  # for a path that shares none of its time with the words
_LATEST_END_SECONDS = 0.5  # how long after the words a path may end
_NAMES_FOR_A_RUN = 4
_WORST_COST = 0.8  # including the misfit; a take that fits no better is ignored, however alike the words are


@dataclass(frozen=True, eq=False)
class NameTemplate:
    written: str
    heard_as: str
    frames: Frames = field(repr=False)

    @classmethod
    def of(cls, written: str, heard_as: str, samples: Samples) -> "NameTemplate":
        frames = RobustFeatures().extract(samples).frames
        return cls(
            written, heard_as, frames[_MARGIN_STEPS:-_MARGIN_STEPS] if len(frames) > 3 * _MARGIN_STEPS else frames
        )


class NameLoader:
    """Loads the takes of names as templates, and analyses each take only once."""

    def __init__(self, takes: NameTakes) -> None:
        self._takes = takes
        self._templates: dict[NameTake, NameTemplate] = {}

    def current(self, hints: Collection[str]) -> tuple[NameTemplate, ...]:
        """The templates of those hints that have a recorded take."""
        if not hints:
            return ()
        takes, known = self._takes.all(), self._templates
        self._templates = {}
        for take in (takes[hint] for hint in hints if hint in takes):
            if take in known:
                self._templates[take] = known[take]
            elif (samples := self._takes.audio(take.written)) is not None:
                self._templates[take] = NameTemplate.of(take.written, take.heard_as, samples)
        return tuple(self._templates.values())


class _Evidence(NamedTuple):
    """The evidence that a run of words was a recorded name, as inputs to a logistic regression."""

    cost: float
    """The DTW cost of the take's best path near the words."""
    overlap: float
    """The share of their time that the path and the words have in common."""
    like_written: float
    """The phonetic similarity of the words to the name."""
    like_heard: float
    """The phonetic similarity of the words to what the model wrote for the name's take."""
    confidence: float
    commonness: float
    """The highest Zipf frequency among the words, as `confidence` is their highest confidence."""


# A logistic regression, fitted on the tuning half of `benchmarks/names.py` in four synthetic voices.
_WEIGHTS, _BIAS = _Evidence(-6.8, 1.6, 6.5, 7.9, -3.7, -0.22), -6.4
# The log odds that a name needs. Little is lost with words that the model made up, and much with those it was sure of.
_FOR_MADE_UP_WORDS, _FOR_DOUBTFUL_WORDS, _FOR_SURE_WORDS = -3.5, -1.75, 0.0
_SURE, _EVERYDAY = 0.6, 4.0  # a confidence, and a commonness


def with_spoken_names(heard: Result, samples: Samples, names: Sequence[NameTemplate], kept: Iterable[str]) -> Result:
    """Write each name into `heard` where its take fits the sound. Words that are among `kept` stay as they are."""
    words, expected = retimed(heard.words, heard.text), set(map(str.lower, kept))
    taken = [span for span, text in runs_in(words).items() if text.lower() in expected]
    chosen = []
    for _, proposal in sorted(_proposals(words, samples, names, heard.language or "en"), reverse=True):
        if not any(proposal.start < end and start < proposal.end for start, end in taken):
            taken.append((proposal.start, proposal.end))
            chosen.append(proposal)
    if not chosen:
        return heard
    text = applied(words, chosen)
    return replace(heard, text=text, alternatives=(heard.text, *heard.alternatives), words=retimed(words, text))


def _proposals(
    words: Sequence[Word], samples: Samples, names: Sequence[NameTemplate], language: str
) -> Iterator[tuple[float, Proposal]]:
    """Yield the log odds and the proposal for each run of words that is likely enough to be one of the names."""
    speech = RobustFeatures().extract(samples)
    costs, first_frames = fits([name.frames for name in names], speech.frames, METRICS["cosine"])
    starts = speech.start / RATE + first_frames / STEPS_A_SECOND
    ends = speech.start / RATE + np.arange(1, len(speech.frames) + 1) / STEPS_A_SECOND
    for (first, last), text in runs_in(words).items():
        run = words[first:last]
        start, end = run[0].start, run[-1].end
        near = slice(*np.searchsorted(ends, [start, end + _LATEST_END_SECONDS]))
        if not (text and len(ends[near])):
            continue
        shared = np.minimum(ends[near], end) - np.maximum(starts[:, near], start)
        overlaps = np.maximum(shared, 0) / (np.maximum(ends[near], end) - np.minimum(starts[:, near], start))
        totals = costs[:, near] + _MISFIT_COST * (1 - overlaps)
        confidences = [word.confidence for word in run]
        known = [commonness(core([word]), language) for word in run] if has_commonness(language) else [_EVERYDAY]
        for number in totals.min(axis=1).argsort()[:_NAMES_FOR_A_RUN]:
            if totals[number, path := totals[number].argmin()] >= _WORST_COST:
                break
            name = names[number]
            alike = [likeness(text, each, language) for each in (name.written, name.heard_as or name.written)]
            evidence = _Evidence(
                costs[number, near][path], overlaps[number, path], alike[0], alike[1], max(confidences), max(known)
            )
            if (odds := float(np.dot(_WEIGHTS, evidence)) + _BIAS) > _least_odds(confidences, known):
                yield odds, Proposal(alike[0], first, last, name.written)


def _least_odds(confidences: Sequence[float], known: Sequence[float]) -> float:
    """The log odds that a name needs to replace words with these confidences and these Zipf frequencies (`known`)."""
    if not all(known) and max(known) < _EVERYDAY:
        return _FOR_MADE_UP_WORDS
    return _FOR_SURE_WORDS if all(known) and min(confidences) >= _SURE else _FOR_DOUBTFUL_WORDS
