"""Rescores a transcript with expected words put in place of words that sound like them, and keeps those that fit."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from rapidfuzz import fuzz, process

from voicecontrol.pronunciation import likeness
from voicecontrol.result import Word
from voicecontrol.speech.model import EncodedAudio, Scoring, Transcript
from voicecontrol.speech.timing import retimed
from voicecontrol.vocabulary import match_key

_LONGEST_RUN = 4  # the most words that the model may have written for one expected word
_LEAST_LETTERS_ALIKE = 30  # per cent; pronunciations are compared only where the spellings are this similar
_MOST_LOOKED_UP, _MOST_TRIED = 60, 6
_LOG_ODDS_PER_LIKENESS = 20  # between two proposals for the same words
_AROUND = re.compile(r"(\W*).*?((?:['’]s)?\W*)", re.DOTALL)


class Limits(NamedTuple):
    """The thresholds that an expected word must pass to replace the words that the model wrote."""

    likeness: float
    margin: float
    """How much less likely, in log odds, the model may find the expected word than its own words."""


NEVER = Limits(math.inf, 0)


class Proposal(NamedTuple):
    """An expected word that might replace a transcript's words from index `start` up to `end`."""

    likeness: float
    """The phonetic similarity of the expected word and the words that it would replace, from 0 to 1."""
    start: int
    end: int
    """The index after the last word that it would replace."""
    written: str


def with_best_proposals(
    audio: EncodedAudio, heard: Transcript, proposed: Sequence[tuple[Proposal, Limits]]
) -> Transcript:
    """Apply to `heard` the proposals that fit the sound within their limits. They must be given likeliest first."""
    words, language = retimed(heard.words, heard.text), heard.language
    tried = [(each, limits) for each, limits in proposed if each.likeness >= limits.likeness][:_MOST_TRIED]
    if not tried:
        return heard
    as_heard, *scores = audio.score(
        [heard.text, *(applied(words, [each]) for each, _ in tried)], language, Scoring.UNPROMPTED
    )
    leads = {each: score - as_heard + limits.margin for (each, limits), score in zip(tried, scores, strict=True)}
    chosen: list[Proposal] = []
    for each in sorted(leads, key=lambda each: -leads[each] - _LOG_ODDS_PER_LIKENESS * each.likeness):
        if leads[each] > 0 and not any(each.start < other.end and other.start < each.end for other in chosen):
            chosen.append(each)
    if not chosen:
        return heard
    text = applied(words, chosen)
    return replace(heard, text=text, alternatives=(heard.text, *heard.alternatives), words=retimed(words, text))


def proposals_for(words: Sequence[Word], expected: Sequence[str], language: str) -> Iterator[Proposal]:
    """Yield a proposal for each run of words that sounds like an expected word, the most similar first."""
    runs = runs_in(words)
    if not (runs and expected):
        return
    letters = [[match_key(text).decode(errors="ignore") for text in each] for each in (expected, runs.values())]
    alike, spans = process.cdist(*letters, scorer=fuzz.ratio), list(runs)
    said = [spans[run] for run in (alike == 100).any(axis=0).nonzero()[0]]
    found = []
    for index in alike.ravel().argsort()[::-1][:_MOST_LOOKED_UP].tolist():
        written, (start, end) = expected[index // len(spans)], spans[index % len(spans)]
        if alike.flat[index] >= _LEAST_LETTERS_ALIKE and not any(start < b and a < end for a, b in said):
            found.append(Proposal(likeness(runs[start, end], written, language), start, end, written))
    yield from sorted(found, reverse=True)


def runs_in(words: Sequence[Word]) -> dict[tuple[int, int], str]:
    """The text of each run of words that may have been written for one expected word."""
    return {
        (start, end): core(words[start:end])
        for start in range(len(words))
        for end in range(start + 1, min(len(words), start + _LONGEST_RUN) + 1)
    }


def core(run: Sequence[Word]) -> str:
    """The text of a run of words, without the punctuation around it or a final possessive "'s"."""
    text = " ".join(word.text for word in run)
    around = _AROUND.fullmatch(text)
    assert around
    return text[around.end(1) : around.start(2)]


def applied(words: Sequence[Word], proposals: Sequence[Proposal]) -> str:
    """The text of the words, with each proposal written in place of its run."""
    chunks = [word.text for word in words]
    for _, start, end, written in sorted(proposals, key=lambda each: -each.start):
        chunks[start:end] = [" ".join(chunks[start:end]).replace(core(words[start:end]), written)]
    return " ".join(chunks)
