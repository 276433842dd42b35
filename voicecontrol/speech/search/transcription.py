"""Unconstrained decoding: the beam search that transcribes free text."""

import functools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from voicecontrol.signal import RATE, Frames, Samples
from voicecontrol.speech.model import Transcript
from voicecontrol.speech.search.beam import Beam, Branch, beam_search
from voicecontrol.speech.search.tokens import Tokens, TokenTree
from voicecontrol.speech.timing import TimedToken, timed_words
from voicecontrol.vocabulary import match_key

_WIDTH, _MARGIN = 4, 4.0
_PIECES_A_SECOND, _SPARE_PIECES = 24, 8  # more tokens than this mean that the decoder is looping
_Scores = tuple[float, ...]
"""The log probability of each token of a branch."""


@dataclass(frozen=True)
class TextSearch:
    """The constraints and limits of one search for free text."""

    barred: np.ndarray
    barred_first: Sequence[int] = ()
    begun: Sequence[int] = ()
    """The tokens that the text is known to begin with."""
    most_tokens: int = 2000
    by_mean: bool = True
    """Whether hypotheses are ranked by their mean log probability per token, and not by their total."""


class Decoded(NamedTuple):
    """The best hypothesis of a search, with its total log probability."""

    transcript: Transcript
    log_probability: float = -math.inf
    mean: float = -math.inf
    """The mean log probability per token."""


def best_text(new_tree: Callable[[], TokenTree], tokens: Tokens, samples: Samples, search: TextSearch) -> Decoded:
    """Decode the likeliest text, with its n-best alternatives and its words' times.

    If no hypothesis ends, as when the decoder loops, the search is run again with repeated trigrams barred.
    """
    most_pieces = round(_SPARE_PIECES + _PIECES_A_SECOND * len(samples) / RATE)
    for may_repeat in (True, False):
        tree, extend = new_tree(), functools.partial(_extended, tokens, search, most_pieces, may_repeat)
        start: Branch[_Scores] = Branch(0.0, (), (), tree.add(tree.root, *search.begun))
        if readings := beam_search(
            tree, start, extend, Beam(_WIDTH, _MARGIN, search.most_tokens, endings_compete=True)
        ):
            break
    readings.sort(key=_mean if search.by_mean else lambda each: each.log_probability, reverse=True)
    texts: dict[bytes, str] = {}
    for reading in readings:
        text = tokens.decode([*search.begun, *reading.tokens]).strip()
        texts.setdefault(match_key(text), text)
    if not next(iter(texts), None):
        return Decoded(Transcript())
    best, (text, *alternatives) = readings[0], (text for letters, text in texts.items() if letters)
    times = tree.times(best.node, len(best.tokens)) if best.tokens else []
    words = timed_words(
        list(map(TimedToken, (tokens.texts[token] for token in best.tokens), times, best.state)), samples
    )
    return Decoded(Transcript(text, tuple(alternatives), words=words), best.log_probability, _mean(best))


def _mean(reading: Branch[_Scores]) -> float:
    return reading.log_probability / (len(reading.tokens) + 1)


def _extended(
    tokens: Tokens, search: TextSearch, most_pieces: int, may_repeat: bool, branch: Branch[_Scores], following: Frames
) -> Iterator[Branch[_Scores]]:
    end, said = tokens.end, branch.tokens
    # A script such as Telugu takes up to three tokens for a letter, so letters count where they are fewer.
    if len(said) > most_pieces and len(tokens.decode(said)) > most_pieces:
        return
    scores = following[: end + 1].copy()
    scores[search.barred] = -np.inf
    if not said:
        scores[list(search.barred_first)] = -np.inf
    if not may_repeat:
        scores[[said[n + 2] for n in range(len(said) - 2) if said[n : n + 2] == said[-2:]]] = -np.inf
    hopeful = np.flatnonzero(scores > scores.max() - _MARGIN)
    for token in hopeful[np.argsort(-scores[hopeful])[:_WIDTH]].tolist():
        score = float(scores[token])
        yield branch.ending(score) if token == end else branch.followed_by(token, score, (*branch.state, score))
