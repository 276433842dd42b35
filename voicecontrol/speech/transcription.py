"""Free text from an utterance, and the evidence of whether it was speech at all."""

import functools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from voicecontrol.result import Span, Word
from voicecontrol.signal import Frames
from voicecontrol.speech.hearing import ROOT, Hearing, TokenTree
from voicecontrol.speech.timing import Piece, timed_words
from voicecontrol.speech.tokens import Tokens
from voicecontrol.vocabulary import bare

_BEAM = 4
_MARGIN = 4.0  # a reading whose log probability is this far under the best is given up
_TOKENS_A_SECOND, _SPARE_TOKENS, _MOST_TOKENS = 16, 8, 320  # a script such as Thai takes two or three to a letter
_LIKELY_REMARK = math.log(0.25)  # animals, coughs and laughs are mostly over 0.3, and short words under 0.2
_ENGLISH_LEAD = 2.0  # in log odds: the model takes an accent for another language far more often than the reverse


@dataclass(frozen=True)
class Transcript:
    text: str = ""
    alternatives: tuple[str, ...] = ()
    language: str = ""
    log_probability: float = -math.inf
    """The mean for a token."""
    total: float = -math.inf
    """The same for all its tokens together."""
    join: str | None = None
    """See `Result.join`."""
    words: tuple[Word, ...] = ()
    unheard: tuple[Span, ...] = ()

    def rewritten(self, rewrite: Callable[[str], str]) -> "Transcript":
        return replace(self, text=rewrite(self.text), alternatives=tuple(map(rewrite, self.alternatives)))


class Opening(NamedTuple):
    """What the model makes of a sound before it writes anything."""

    remark: float
    """The log probability that it would describe the sound, as subtitles do, and write no words."""
    language: str

    @property
    def is_mere_sound(self) -> bool:
        return self.remark > _LIKELY_REMARK


class _Row(NamedTuple):
    log_probability: float
    tokens: tuple[int, ...]
    node: int
    totals: tuple[float, ...] = (0.0,)
    """The log probability after each token."""


def opening(hearing: Hearing, language: str = "") -> Opening:
    tokens, tree = hearing.tokens, TokenTree(hearing)
    start = tree.add(ROOT, *tokens.context())
    if not language:
        [first] = tree.weigh([start])
        odds = {code: first[token] + _ENGLISH_LEAD * (code == "en") for code, token in tokens.languages.items()}
        language = max(odds, key=odds.__getitem__)
    [written] = tree.weigh([tree.add(start, *tokens.task(language))])
    return Opening(float(np.logaddexp.reduce(written[tokens.remarks])), language)


def transcribe(
    hearing: Hearing,
    language: str,
    prompt: Sequence[int] = (),
    begun: Sequence[int] = (),
    only: np.ndarray | None = None,
) -> Transcript:
    """The likeliest text that begins with the tokens `begun`, and goes on with `only` those if they are given."""
    tokens = hearing.tokens
    barred = tokens.never_spoken if only is None else np.setdiff1d(np.arange(tokens.end), only)
    search = functools.partial(_search, hearing, [*tokens.context(prompt), *tokens.task(language), *begun], barred)
    rows, tree = search(may_repeat=True)
    if not rows:  # more text than the sound could hold is a loop
        rows, tree = search(may_repeat=False)
    if only is not None:
        rows.sort(reverse=True)  # among so few tokens one more is always likely, so the mean would favour inventing it
    texts = {bare(text): text for row in reversed(rows) if bare(text := tokens.decode([*begun, *row.tokens]).strip())}
    ranked = list(dict.fromkeys(bare(tokens.decode([*begun, *row.tokens])) for row in rows))
    if not ranked or ranked[0] not in texts:
        return Transcript(language=language)
    text, *alternatives = (texts[letters] for letters in ranked if letters)
    best = rows[0]
    times = tree.times(best.node, len(best.tokens))
    pieces = list(map(Piece, (tokens.texts[token] for token in best.tokens), times, np.diff(best.totals).tolist()))
    words = timed_words(pieces, hearing.samples)
    return Transcript(text, tuple(alternatives), language, _mean(best), best.log_probability, words=words)


def _mean(row: _Row) -> float:
    return row.log_probability / (len(row.tokens) + 1)


def _search(
    hearing: Hearing, context: list[int], barred: np.ndarray, *, may_repeat: bool
) -> tuple[list[_Row], TokenTree]:
    """A beam search. It gives the readings that came to an end, the best first."""
    tokens, tree, ended = hearing.tokens, TokenTree(hearing), list[_Row]()
    rows = [_Row(0.0, (), tree.add(ROOT, *context))]
    for _ in range(min(_MOST_TOKENS, round(_SPARE_TOKENS + _TOKENS_A_SECOND * hearing.seconds))):
        following = _allowed(tree.weigh([row.node for row in rows]), rows, tokens, may_repeat)
        following[:, barred] = -np.inf
        totals = (following + np.array([[row.log_probability] for row in rows], np.float32)).ravel()
        best = max([totals.max(), *(row.log_probability for row in ended)])
        hopeful = np.flatnonzero(totals > best - _MARGIN)
        longer = []
        for index in hopeful[np.argsort(-totals[hopeful])[:_BEAM]].tolist():
            row, token = rows[index // following.shape[1]], index % following.shape[1]
            if token == tokens.end:
                ended.append(row._replace(log_probability=float(totals[index])))
            else:
                total = float(totals[index])
                longer.append(_Row(total, (*row.tokens, token), tree.add(row.node, token), (*row.totals, total)))
        if not (rows := longer) or len(ended) >= _BEAM:
            break
    return sorted(ended, key=_mean, reverse=True), tree


def _allowed(following: Frames, rows: Sequence[_Row], tokens: Tokens, may_repeat: bool) -> Frames:
    following = following[:, : tokens.end + 1]
    for scores, row in zip(following, rows, strict=True):
        said = row.tokens
        if not said:
            scores[tokens.remarks] = scores[tokens.end] = -np.inf
        if not may_repeat:
            scores[[said[n + 2] for n in range(len(said) - 2) if said[n : n + 2] == said[-2:]]] = -np.inf
    return following
