"""Hearing a phrase that quotes the text in view, by letting the model write only what could be such a phrase."""

import functools
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from voicecontrol.speech.hearing import ROOT, Hearing, TokenTree
from voicecontrol.speech.slots import Place, Quoting
from voicecontrol.speech.tokens import Tokens
from voicecontrol.speech.transcription import transcribe

_BEAM, _READINGS = 8, 3
_MARGIN = 7.0  # a reading whose log probability is this far under the best is given up
_MOST_TOKENS = 40
_Unfinished = Sequence[tuple[tuple[int, ...], frozenset[Place]]]
"""For each word that may be under way: the tokens that it still needs, and where it leads."""


class _Branch(NamedTuple):
    log_probability: float
    tokens: tuple[int, ...]
    node: int
    unfinished: _Unfinished
    places: frozenset[Place]
    """Empty in the middle of a word."""


@functools.lru_cache(maxsize=8192)
def _ways_to_write(word: str, tokens: Tokens) -> set[tuple[int, ...]]:
    return {tuple(tokens.encode(f" {each}")) for each in (word, word.lower(), word.capitalize())}


def _extended(branch: _Branch, following: np.ndarray, quoting: Quoting, tokens: Tokens) -> list[_Branch]:
    words = quoting.following(branch.places).items()
    by_token = defaultdict(list)
    for needed, to in [*branch.unfinished, *((way, to) for word, to in words for way in _ways_to_write(word, tokens))]:
        by_token[needed[0]].append((needed[1:], to))
    return [
        _Branch(
            branch.log_probability + float(following[token]),
            (*branch.tokens, token),
            branch.node,
            [(needed, to) for needed, to in by_token[token] if needed],
            frozenset().union(*(to for needed, to in by_token[token] if not needed)),
        )
        for token in sorted(by_token, key=following.__getitem__, reverse=True)[:_BEAM]
    ]


def quotations(hearing: Hearing, quoting: Quoting, language: str) -> list[str]:
    """The likeliest texts that `quoting` explains, however unlikely they are."""
    tokens, tree = hearing.tokens, TokenTree(hearing)
    start = tree.add(ROOT, *tokens.context(), *tokens.task(language))
    branches, ended = [_Branch(0.0, (), start, (), frozenset([Place()]))], []
    while branches and len(branches[0].tokens) < _MOST_TOKENS:
        longer = []
        for branch, following in zip(branches, tree.weigh([each.node for each in branches]), strict=True):
            if quoting.is_open(branch.places):
                ended.append((branch.log_probability, branch.tokens, True))
                continue
            if quoting.is_complete(branch.places):
                ending = float(np.logaddexp.reduce(following[tokens.endings]))
                ended.append((branch.log_probability + ending, branch.tokens, False))
            longer += _extended(branch, following, quoting, tokens)
        longer.sort(key=lambda each: -each.log_probability)
        least = max([each[0] for each in ended] + [each.log_probability for each in longer], default=0) - _MARGIN
        hopeful = (each for each in longer[:_BEAM] if each.log_probability > least)
        branches = [each._replace(node=tree.add(each.node, each.tokens[-1])) for each in hopeful]
    best: dict[str, tuple[tuple[int, ...], bool]] = {}
    for _, said, is_open in sorted(ended, reverse=True):
        best.setdefault(tokens.decode(said).lower(), (said, is_open))
    return [
        transcribe(hearing, language, begun=said).text if is_open else f"{tokens.decode(said).strip()}."
        for said, is_open in list(best.values())[:_READINGS]
    ]
