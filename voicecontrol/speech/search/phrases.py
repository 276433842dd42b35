"""Constrained decoding over a fixed set of written phrases, which gives the probability of each."""

import functools
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from voicecontrol.number_names import in_digits, in_words
from voicecontrol.signal import Frames
from voicecontrol.speech.search.beam import Beam, Branch, beam_search
from voicecontrol.speech.search.tokens import Tokens, TokenTree
from voicecontrol.vocabulary import SLOT, Phrase, match_key

_BEAM = Beam(width=6, margin=6.0, most_tokens=400)
_HOPELESS, _HOPELESS_PER_LETTER = -12.0, -0.7  # the log probability under which a beginning is given up
_LONGEST_TOKEN = 20  # bytes
MARKS = (".", ",", "!", "?", "-", "...", " ", "。", "،")


def spellings(words: str, language: str) -> set[bytes]:
    """The match keys of a phrase: as it is written, with its numbers in words, and with them in digits."""
    named = in_words(words.lower(), language)
    return {match_key(words), match_key(named), match_key(in_digits(named, language))} - {b""}


class Reading(NamedTuple):
    """The score of one phrase that the search has found."""

    log_probability: float
    """The log probability of the phrase, summed over the ways of writing it in tokens."""
    tokens: tuple[int, ...]
    """The likeliest sequence of tokens that writes the phrase."""


class _Spelled(NamedTuple):
    """The state of a hypothesis: its letters so far, and whether its last token was a punctuation mark."""

    letters: bytes = b""
    after_mark: bool = False


class PhraseIndex:
    """An index of one language's phrases by their letters alone, so that capitals, spaces and marks never matter.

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
        self._marks = [token for mark in MARKS for token in tokens.of_mark(mark)]
        self._by_letters = tokens.by_letters
        self._continuations = functools.cache(self._find_continuations)

    def _find_continuations(self, letters: bytes, after_mark: bool) -> tuple[np.ndarray, list[bytes]]:
        """The tokens that may come next, and the letters that each adds."""
        pairs = [(token, piece) for piece in self._pieces[letters] for token in self._by_letters.get(piece, ())]
        pairs += [(mark, b"") for mark in self._marks if letters and not after_mark]
        pairs.sort()
        return np.array([token for token, _ in pairs], int), [piece for _, piece in pairs]

    def search(self, tree: TokenTree, *, gives_up: bool = True) -> dict[Phrase, Reading]:
        """Score the phrases that the utterance may be, by a beam search that is constrained to their letters.

        With `gives_up` false, a phrase is followed to its end however unlikely it is.
        """
        found: defaultdict[Phrase, list[Reading]] = defaultdict(list)

        def extend(branch: Branch[_Spelled], following: Frames) -> Iterator[Branch[_Spelled]]:
            letters, after_mark = branch.state
            if letters in self._whole:
                yield branch.ending(following[self._tokens.end])
            for phrase in () if after_mark else self._before_slot.get(letters, ()):
                found[phrase].append(Reading(branch.log_probability, branch.tokens))
            tokens, pieces = self._continuations(letters, after_mark)
            for n in np.argsort(-following[tokens])[: _BEAM.width]:
                spelled = _Spelled(letters + pieces[n], not pieces[n])
                longer = branch.followed_by(int(tokens[n]), following[tokens[n]], spelled)
                if not gives_up or longer.log_probability > _HOPELESS + _HOPELESS_PER_LETTER * len(spelled.letters):
                    yield longer

        for ended in beam_search(tree, Branch(0.0, (), _Spelled(), tree.root), extend, _BEAM):
            found[self._whole[ended.state.letters]].append(Reading(ended.log_probability, ended.tokens))
        return {phrase: _together(readings) for phrase, readings in found.items()}


def _together(readings: Sequence[Reading]) -> Reading:
    return Reading(float(np.logaddexp.reduce([each.log_probability for each in readings])), max(readings).tokens)


@functools.lru_cache(maxsize=8)
def indexes_of(phrases: tuple[Phrase, ...], tokens: Tokens) -> list[PhraseIndex]:
    """An index for each language of the phrases that the model knows."""
    languages = dict.fromkeys(each.language for each in phrases if tokens.knows(each.language))
    return [PhraseIndex([p for p in phrases if p.language == each], each, tokens) for each in languages]


def sureness(log_probability: float) -> float:
    """Map a log probability to a scale that spreads out those near 1: 90% to 99% counts about as much as 1% to 10%."""
    return -math.log(0.05 - min(0, log_probability))
