"""How likely the speech model finds each of a set of written phrases."""

import functools
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from voicecontrol.speech.hearing import ROOT, Hearing, TokenTree
from voicecontrol.speech.numbers import in_digits, in_words
from voicecontrol.speech.tokens import Tokens
from voicecontrol.vocabulary import SLOT, Phrase, bare

_BEAM = 6
_HOPELESS, _HOPELESS_PER_LETTER = -12.0, -0.7  # the log probability under which a beginning is given up
_MARGIN = 6.0  # the same, under that of the best reading
_LONGEST_TOKEN = 20  # bytes
_MARKS = (".", ",", "!", "?", "-", "...", " ", "。", "،")


def spellings(words: str, language: str) -> set[bytes]:
    """The letters of a phrase as it is, with its numbers in words, and with them in digits."""
    named = in_words(words.lower(), language)
    return {bare(words), bare(named), bare(in_digits(named, language))} - {b""}


class Reading(NamedTuple):
    log_probability: float
    """Of all the ways to write the phrase together."""
    tokens: tuple[int, ...]
    """The likeliest of those ways."""


class _Branch(NamedTuple):
    log_probability: float
    letters: bytes
    tokens: tuple[int, ...]
    node: int
    after_mark: bool = False


class PhraseIndex:
    """Phrases of one language by their letters, so that capitals, spaces and marks never matter.

    A phrase with a slot is indexed by the words before it. Where two have the same letters, the first counts.
    """

    def __init__(self, phrases: Iterable[Phrase], language: str, tokens: Tokens) -> None:
        self.language, self._tokens = language, tokens
        self._whole: dict[bytes, Phrase] = {}
        self._before_slot: defaultdict[bytes, list[Phrase]] = defaultdict(list)
        for phrase in phrases:
            head, *slots = SLOT.split(phrase.words)
            for letters in spellings(head, language):
                if slots:
                    self._before_slot[letters].append(phrase)
                else:
                    self._whole.setdefault(letters, phrase)
        self._pieces: defaultdict[bytes, set[bytes]] = defaultdict(set)
        for letters in (*self._whole, *self._before_slot):
            for cut in range(len(letters) + 1):
                self._pieces[letters[:cut]].update(accumulate(bytes([each]) for each in letters[cut:][:_LONGEST_TOKEN]))
        self._marks = [encoded[0] for encoded in map(tokens.encode, _MARKS) if len(encoded) == 1]
        self._by_letters = tokens.by_letters
        self._continuations = functools.cache(self._find_continuations)

    def _find_continuations(self, letters: bytes, after_mark: bool) -> tuple[np.ndarray, list[bytes]]:
        """The tokens that may come next, and the letters that each adds."""
        pairs = [(token, piece) for piece in self._pieces[letters] for token in self._by_letters.get(piece, ())]
        pairs += [(mark, b"") for mark in self._marks if letters and not after_mark]
        pairs.sort()
        return np.array([token for token, _ in pairs], int), [piece for _, piece in pairs]

    def search(self, hearing: Hearing) -> dict[Phrase, Reading]:
        """The phrases that the utterance may be, by a beam search that only ever spells a phrase."""
        tree, found = TokenTree(hearing), defaultdict(list)
        start = tree.add(ROOT, *self._tokens.context(), *self._tokens.task(self.language))
        branches, best = [_Branch(0.0, b"", (), start)], -math.inf
        while branches:
            longer = []
            for branch, following in zip(branches, tree.weigh([each.node for each in branches]), strict=True):
                if phrase := self._whole.get(branch.letters):
                    ended = branch.log_probability + float(following[self._tokens.end])
                    found[phrase].append(Reading(ended, branch.tokens))
                    best = max(best, ended)
                if not branch.after_mark:
                    for phrase in self._before_slot.get(branch.letters, ()):
                        found[phrase].append(Reading(branch.log_probability, branch.tokens))
                longer += self._extended(branch, following)
            longer = sorted(longer, reverse=True)[:_BEAM]
            least = max([best, *(each.log_probability for each in longer)]) - _MARGIN
            hopeful = (
                each
                for each in longer
                if each.log_probability > max(least, _HOPELESS + _HOPELESS_PER_LETTER * len(each.letters))
            )
            branches = [each._replace(node=tree.add(each.node, each.tokens[-1])) for each in hopeful]
        return {phrase: _together(readings) for phrase, readings in found.items()}

    def _extended(self, branch: _Branch, following: np.ndarray) -> list[_Branch]:
        tokens, pieces = self._continuations(branch.letters, branch.after_mark)
        scores = following[tokens] + branch.log_probability
        return [
            _Branch(
                float(scores[n]),
                branch.letters + pieces[n],
                (*branch.tokens, int(tokens[n])),
                branch.node,
                not pieces[n],
            )
            for n in np.argsort(-scores)[:_BEAM]
        ]


def _together(readings: Sequence[Reading]) -> Reading:
    return Reading(float(np.logaddexp.reduce([each.log_probability for each in readings])), max(readings).tokens)


def second_opinion(hearing: Hearing, text: str, language: str) -> tuple[float, float]:
    """The log probabilities of the words, and of their being all, once the model has been told to expect them.

    That takes away what the first search holds against a phrase for being rare, and leaves what the sound does.
    """
    tokens, tree = hearing.tokens, TokenTree(hearing)
    words = tokens.encode(" " + text.strip().rstrip("".join(_MARKS)))
    nodes = [tree.add(ROOT, *tokens.context([*words, *tokens.encode(".")]), *tokens.task(language))]
    for token in words:
        nodes.append(tree.add(nodes[-1], token))
    *during, after = tree.weigh(nodes)
    said = sum(row[token] for row, token in zip(during, words, strict=True))
    return float(said), float(np.logaddexp.reduce(after[tokens.endings]))


def fit(hearing: Hearing, text: str, language: str) -> float:
    """How well a text fits the sound, on a scale that is fair to rare words."""
    return sum(second_opinion(hearing, text, language))
