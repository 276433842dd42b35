"""A small neural sequence tagger for English.

It finds disfluencies, and tells marks from words and instructions from prose. It only labels the words that were heard,
so it cannot add or change one. `training.tagger` trains it.
"""

import functools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, islice
from typing import TYPE_CHECKING, NamedTuple

from voicecontrol.accents import without_accents
from voicecontrol.dictation.tokens import Token, heard_tokens
from voicecontrol.dictation.word_classes import WordClass, word_class
from voicecontrol.dictation.wording import LANGUAGES, wording

if TYPE_CHECKING:
    from voicecontrol.runtime import Session

NETWORK, PIECES = "tagger.onnx", "tagger-pieces.txt"
SURE_SLIP = 0.985  # the lowest posterior at which at most 4% of held-out corrections become something else
SURE_INSTRUCTION = 0.9
"""The value of `is_instruction` from which a phrase should be held back, and not written."""
_MOST_PIECES, _MOST_LETTERS = 4, 40  # that the network reads of one word
_WINDOW, _CONTEXT = 40, 20  # words that are scored in one run of the network, and words of context on each side
_NEARBY = 12  # words on each side of a slip, whose labels must be sure too
_SHORTEST_CUE = 3  # words, for a phrase to change a part of the sentence before it
_CLAUSAL = frozenset((WordClass.AUXILIARY, WordClass.SUBORDINATOR, WordClass.CONJUNCTION))
_PAUSE = "|"
_IMPOSSIBLE = -1e9  # stands for log(0), but is finite so that two can be subtracted


class Scores(NamedTuple):
    """The tagger's logits for one word. A span to drop is scored by its words, its start and its end."""

    drop: float
    start: float
    end: float
    mark: float


class Encoded(NamedTuple):
    """A phrase as the tagger's input: the ids of its subword pieces."""

    pieces: list[int]
    capitals: list[int]
    """1 for each piece of a word that has a capital."""
    firsts: list[int]
    """The index of each word's first piece."""


def has_tagger(language: str) -> bool:
    return _has_network(wording(language).language)


def slips_in(
    words: Sequence[Token], earlier: Sequence[Token], language: str, sure: float = SURE_SLIP
) -> frozenset[int]:
    """The indices in `[*earlier, *words]` of the disfluent words.

    `earlier` are the words that a correction may reach back into. A span counts only if its labels, and those near it,
    have a posterior probability of at least `sure`.
    """
    if len(earlier) + len(words) < 3 or not has_tagger(language):
        return frozenset()
    scores = scores_of(words, earlier, language)
    said, best, gone = [*earlier, *words], _likeliest(scores), set[int]()
    for is_dropped, places in groupby(range(len(best)), best.__getitem__):
        span = list(places)
        if is_dropped and _may_be_slip(said, span[0], span[-1] + 1, len(earlier), language):
            nearby = {at: best[at] for at in range(max(0, span[0] - _NEARBY), min(len(best), span[-1] + 1 + _NEARBY))}
            if math.exp(_log_total(scores, nearby) - _log_total(scores, {})) >= sure:
                gone.update(span)
    return frozenset(gone)


def _may_be_slip(said: Sequence[Token], start: int, end: int, phrase: int, language: str) -> bool:
    """Whether the span may be a disfluency: False for the patterns that the network is known to mistake for one.

    `phrase` is the index at which the new phrase begins.
    """
    if not phrase <= end < len(said):  # nothing in this phrase corrects it
        return False
    if end - start == 1 and len(said[start].text) == 1 and said[start].text.isupper() and not said[start].opens:
        return False  # a letter, as in "plan A, a good one"
    if said[start].opens:
        # In "Please bring three, sorry, for copies", a misheard "four" leaves no statement to take this one's place.
        leads_to_noun = word_class(said[end].text, language) in (WordClass.PREPOSITION, WordClass.PARTICLE)
        return not leads_to_noun or said[-1].trail == "?" or any(word.key == said[end].key for word in said[start:end])
    if start < phrase and end - phrase < _SHORTEST_CUE:  # "Sorry, Anna." and "Make that call." may stand alone
        return False
    kinds = [word_class(word.text, language) for word in said]
    opening = max(at for at in range(start + 1) if said[at].opens or not at)
    is_new_clause = WordClass.AUXILIARY in kinds[end + 1 : end + 3] and _CLAUSAL.isdisjoint(kinds[start : end + 1])
    # "I missed the bus, sorry, the traffic was bad" would be left with two verbs.
    return not (
        is_new_clause and kinds[opening] is WordClass.SUBJECT and _CLAUSAL.isdisjoint(kinds[opening + 2 : start])
    )


def is_instruction(text: str, language: str) -> float:
    """The probability that a phrase is an instruction to change the text, and not text to be written.

    It is 0 for a language without a tagger (only English has one), and for a phrase of over 40 words.
    """
    words = heard_tokens(text, language)
    if not (0 < len(words) <= _WINDOW and has_tagger(language)):
        return 0.0
    return math.exp(-_log_sum(0.0, -_run_network(words, (), language)[1]))


def scores_of(words: Sequence[Token], earlier: Sequence[Token], language: str) -> list[Scores]:
    """The tagger's scores for each of `[*earlier, *words]`. A long phrase is scored in overlapping windows."""
    said, scores = [*earlier, *words], list[Scores]()
    for at in range(0, len(said), _WINDOW):
        start, end = max(0, at - _CONTEXT), at + _WINDOW + _CONTEXT
        phrase = min(max(start, len(earlier)), end)
        scores += _run_network(said[phrase:end], said[start:phrase], language)[0][at - start :][:_WINDOW]
    return scores


def _run_network(words: Sequence[Token], earlier: Sequence[Token], language: str) -> tuple[list[Scores], float]:
    """Run the network once, and return each word's scores and the logit that the phrase is an instruction."""
    import numpy as np

    code = wording(language).language
    pieces, capitals, firsts = encoded(words, earlier, code)
    inputs = {"pieces": np.array([pieces], np.int64), "capitals": np.array([capitals], np.int64)}
    by_piece, phrase = _network(code)(inputs)
    return [Scores(*row) for row in by_piece[0, firsts].tolist()], float(phrase[0])


@functools.cache
def _has_network(code: str) -> bool:
    return (LANGUAGES / code / NETWORK).exists()


@functools.cache
def _network(code: str) -> "Session":
    from voicecontrol.runtime import Session

    return Session(LANGUAGES / code / NETWORK, threads=1)


def encoded(words: Sequence[Token], earlier: Sequence[Token], language: str) -> Encoded:
    """The network's input, in which the model's marks, the pauses and the start of the phrase are pieces too."""
    known = _pieces(language)
    pieces, capitals, firsts = [known["[CLS]"]], [0], []
    for at, word in enumerate([*earlier, *words]):
        before = [known["[SEP]"]] if at and at == len(earlier) else [known[_PAUSE]] * word.paused
        own = list(islice(_word_pieces(word.key, known), _MOST_PIECES)) or [known["[UNK]"]]
        after = list(islice(_word_pieces(word.trail.strip('"”'), known), 1))
        firsts.append(len(pieces) + len(before))
        pieces += [*before, *own, *after]
        capitals += [0] * len(before) + [int(word.text[:1].isupper())] * len(own) + [0] * len(after)
    return Encoded([*pieces, known["[SEP]"]], [*capitals, 0], firsts)


def _word_pieces(text: str, known: Mapping[str, int]) -> Iterator[int]:
    """The ids of a text's subword pieces by BERT's WordPiece, which takes the longest known piece each time."""
    for rest in re.findall(r"[^\W_]+|\S", without_accents(text[:_MOST_LETTERS].replace("…", "."))):
        prefix = ""
        while rest:
            length = next((length for length in range(len(rest), 0, -1) if prefix + rest[:length] in known), len(rest))
            yield known.get(prefix + rest[:length], known["[UNK]"])
            prefix, rest = "##", rest[length:]


@functools.cache
def _pieces(language: str) -> dict[str, int]:
    listed = (LANGUAGES / language / PIECES).read_text("utf-8").split("\n")
    return {piece: number for number, piece in enumerate(listed)}


def _likeliest(scores: Sequence[Scores]) -> list[bool]:
    """Whether each word is left out in the best labelling, by the Viterbi algorithm on a linear-chain CRF."""
    kept = best = (0.0, list[bool]())
    dropping = (_IMPOSSIBLE, list[bool]())
    for word in scores:
        score, labels = max((kept[0] + word.start, kept[1]), dropping)
        kept, dropping = (best[0], [*best[1], False]), (score + word.drop, [*labels, True])
        best = max(kept, (dropping[0] + word.end, dropping[1]))
    return best[1]


def _log_total(scores: Sequence[Scores], fixed: Mapping[int, bool]) -> float:
    """The log of the summed weight of all labellings that agree with the `fixed` labels, by the forward algorithm."""
    kept, total, dropping = 0.0, 0.0, _IMPOSSIBLE
    for at, word in enumerate(scores):
        dropping = _log_sum(kept + word.start, dropping) + word.drop if fixed.get(at, True) else _IMPOSSIBLE
        kept = _IMPOSSIBLE if fixed.get(at, False) else total
        total = _log_sum(kept, dropping + word.end)
    return total


def _log_sum(first: float, second: float) -> float:
    return max(first, second) + math.log1p(math.exp(-abs(first - second)))
