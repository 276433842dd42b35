"""Puts back the words that the speaker was expected to say, where the model wrote others that sound like them.

Those are the user's own names and terms, which a model has rarely seen, and the names of marks, which it does not
expect in the middle of a sentence.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from rapidfuzz import fuzz, process

from voicecontrol.pronunciation import is_known, likeness
from voicecontrol.result import Word
from voicecontrol.speech.model import EncodedAudio, Scoring, TextContext, Transcript
from voicecontrol.speech.timing import retimed
from voicecontrol.vocabulary import match_key

_LONGEST_RUN = 4  # words that one expected word may have been taken for
_LEAST_LETTERS_ALIKE = 30  # per cent; the sounds of any less alike are not looked up
_MOST_LOOKED_UP, _MOST_TRIED = 60, 6
_LOG_ODDS_PER_LIKENESS = 20  # between two proposals for the same words
_AROUND = re.compile(r"(\W*).*?((?:['’]s)?\W*)", re.DOTALL)


class _Limits(NamedTuple):
    """What an expected word must do to replace the words that the model wrote."""

    likeness: float
    margin: float
    """In log odds: how much less likely the model may find it."""


_NEVER = _Limits(math.inf, 0)
_MARK, _USUAL_MARK = _Limits(0.66, 4), _Limits(0.66, 9)
_SURE_OF_NO_MARK = 0.75  # the confidence at which "coma" or "common" stays, since a mark would make the word vanish
# A name takes the place of made-up words readily, of everyday words less so, and of another name hardly ever.
_FOR_UNKNOWN_WORDS, _FOR_PLAIN_WORDS, _FOR_A_NAME = _Limits(0.6, 18), _Limits(0.7, 10), _Limits(0.9, 18)
_SURE = 0.98  # the confidence in everyday words at which no name is tried


class _Proposal(NamedTuple):
    likeness: float
    """Of the sounds, from 0 to 1."""
    start: int
    end: int
    """The run of words that it would replace."""
    written: str


def with_expected_words(audio: EncodedAudio, heard: Transcript, context: TextContext) -> Transcript:
    """`heard` with the context's hints and marks wherever they fit the sound nearly as well as what was written."""
    words, language = list(retimed(heard.words, heard.text)), heard.language
    names_marks = context.names_marks or any(re.search(rf"(?i)\b{re.escape(m)}\b", heard.text) for m in context.marks)
    marks = [
        (each, _limits_of_mark(words, each, language, names_marks))
        for each in _proposals(words, context.marks, language)
    ]
    hints = [(each, _limits_of_hint(words, each, language)) for each in _proposals(words, context.hints, language)]
    tried = [
        pair for kind in (marks, hints) for pair in [p for p in kind if p[0].likeness >= p[1].likeness][:_MOST_TRIED]
    ]
    if not tried:
        return heard
    as_heard, *scores = audio.score(
        [heard.text, *(_applied(words, [each]) for each, _ in tried)], language, Scoring.UNPROMPTED
    )
    leads = {each: score - as_heard + limits.margin for (each, limits), score in zip(tried, scores, strict=True)}
    chosen: list[_Proposal] = []
    for each in sorted(leads, key=lambda each: -leads[each] - _LOG_ODDS_PER_LIKENESS * each.likeness):
        if leads[each] > 0 and not any(each.start < other.end and other.start < each.end for other in chosen):
            chosen.append(each)
    if not chosen:
        return heard
    text = _applied(words, chosen)
    return replace(heard, text=text, alternatives=(heard.text, *heard.alternatives), words=retimed(words, text))


def _limits_of_mark(words: Sequence[Word], proposal: _Proposal, language: str, names_marks: bool) -> _Limits:
    run = words[proposal.start : proposal.end]
    if len(run) > len(proposal.written.split()) + 1 or min(word.confidence for word in run) > _SURE_OF_NO_MARK:
        return _NEVER
    limits = _USUAL_MARK if names_marks else _MARK
    has_name = any(word.text.istitle() and is_known(_core([word]), language) for word in run[proposal.start == 0 :])
    return limits._replace(likeness=1) if has_name else limits


def _limits_of_hint(words: Sequence[Word], proposal: _Proposal, language: str) -> _Limits:
    run = words[proposal.start : proposal.end]
    if not all(is_known(word, language) for word in _core(run).split()):
        return _FOR_UNKNOWN_WORDS
    if all(word.text[:1].isupper() for word in run):
        return _FOR_A_NAME
    return _FOR_PLAIN_WORDS if min(word.confidence for word in run) < _SURE else _NEVER


def _proposals(words: Sequence[Word], expected: Sequence[str], language: str) -> Iterator[_Proposal]:
    """The runs of words that resemble an expected one, the likest first."""
    runs = {
        (start, end): _core(words[start:end])
        for start in range(len(words))
        for end in range(start + 1, min(len(words), start + _LONGEST_RUN) + 1)
    }
    if not (runs and expected):
        return
    letters = [[match_key(text).decode(errors="ignore") for text in each] for each in (expected, runs.values())]
    alike, spans = process.cdist(*letters, scorer=fuzz.ratio), list(runs)
    said = [spans[run] for run in (alike == 100).any(axis=0).nonzero()[0]]
    found = []
    for index in alike.ravel().argsort()[::-1][:_MOST_LOOKED_UP].tolist():
        written, (start, end) = expected[index // len(spans)], spans[index % len(spans)]
        if alike.flat[index] >= _LEAST_LETTERS_ALIKE and not any(start < b and a < end for a, b in said):
            found.append(_Proposal(likeness(runs[start, end], written, language), start, end, written))
    yield from sorted(found, reverse=True)


def _core(run: Sequence[Word]) -> str:
    text = " ".join(word.text for word in run)
    around = _AROUND.fullmatch(text)
    assert around
    return text[around.end(1) : around.start(2)]


def _applied(words: Sequence[Word], proposals: Sequence[_Proposal]) -> str:
    chunks = [word.text for word in words]
    for _, start, end, written in sorted(proposals, key=lambda each: -each.start):
        chunks[start:end] = [" ".join(chunks[start:end]).replace(_core(words[start:end]), written)]
    return " ".join(chunks)
