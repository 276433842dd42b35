"""Constrained decoding of phrases that quote the text in view, such as "select next Tuesday"."""

import functools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from voicecontrol.signal import Frames
from voicecontrol.speech.search.beam import Beam, Branch, beam_search
from voicecontrol.speech.search.tokens import Tokens, TokenTree
from voicecontrol.speech.slots import Quoting, SlotPosition

_BEAM = Beam(width=8, margin=7.0, most_tokens=40)
_READINGS = 3


class _Progress(NamedTuple):
    """How far a hypothesis has got through a phrase that quotes the text."""

    unfinished: Sequence[tuple[tuple[int, ...], frozenset[SlotPosition]]]
    """For each word that may be under way: the tokens that it still needs, and where it leads."""
    places: frozenset[SlotPosition]
    """The positions in the phrase that the hypothesis may be at. There are none in the middle of a word."""


class Quotation(NamedTuple):
    """The tokens of a decoded phrase that quotes the text in view."""

    tokens: tuple[int, ...]
    is_open: bool
    """Whether any words at all may follow."""


@functools.lru_cache(maxsize=8192)
def _ways_to_write(word: str, tokens: Tokens) -> set[tuple[int, ...]]:
    return {tuple(tokens.encode(f" {each}")) for each in (word, word.lower(), word.capitalize())}


def _extended(
    quoting: Quoting, tokens: Tokens, branch: Branch[_Progress], following: Frames
) -> Iterator[Branch[_Progress]]:
    unfinished, places = branch.state
    if quoting.is_open(places):
        yield branch.ending(0)
        return
    if quoting.is_complete(places):
        yield branch.ending(np.logaddexp.reduce(following[tokens.endings]))
    words = quoting.following(places).items()
    by_token = defaultdict(list)
    for needed, to in [*unfinished, *((way, to) for word, to in words for way in _ways_to_write(word, tokens))]:
        by_token[needed[0]].append((needed[1:], to))
    for token in sorted(by_token, key=following.__getitem__, reverse=True)[: _BEAM.width]:
        reached = frozenset[SlotPosition]().union(*(to for needed, to in by_token[token] if not needed))
        progress = _Progress([(needed, to) for needed, to in by_token[token] if needed], reached)
        yield branch.followed_by(token, following[token], progress)


def quotations(tree: TokenTree, tokens: Tokens, quoting: Quoting) -> list[Quotation]:
    """The few likeliest token sequences that the grammar `quoting` accepts, however unlikely they are."""
    start = Branch(0.0, (), _Progress((), frozenset([SlotPosition()])), tree.root)
    ended = beam_search(tree, start, functools.partial(_extended, quoting, tokens), _BEAM)
    best: dict[str, Quotation] = {}
    for each in sorted(ended, key=lambda each: -each.log_probability):
        best.setdefault(tokens.decode(each.tokens).lower(), Quotation(each.tokens, quoting.is_open(each.state.places)))
    return list(best.values())[:_READINGS]
