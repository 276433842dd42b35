"""A time-synchronous Viterbi beam search for the likeliest words, by token passing."""

from typing import NamedTuple

import numpy as np

from voicecontrol.continuous.language import START, Context, LanguageModel
from voicecontrol.continuous.phones import SILENCE, Lexicon, units_of
from voicecontrol.continuous.tree import Tying
from voicecontrol.signal import Frames

LANGUAGE_WEIGHT, WORD_PENALTY = 16.0, 5.0  # frames are not independent, so their densities count for too much
_BEAM, _WORD_BEAM = 260.0, 130.0  # in log likelihood, under the best token
_MOST_TOKENS, _MOST_WORD_ENDS = 2500, 6
_NO_WORD = -1


class DecodedWord(NamedTuple):
    text: str
    start: int
    end: int
    """The frame at which the word ends. `start` is in frames too."""


class _Link(NamedTuple):
    """A word, or a silence, that some token has finished."""

    earlier: int
    word: int
    end: int
    context: Context


class Search:
    """The decoder's search network. Every pronunciation is a chain of nodes, and the first chain is silence."""

    def __init__(self, lexicon: Lexicon, tying: Tying, language: LanguageModel) -> None:
        self._language, self._names = language, list(language.words)
        chains = [(_NO_WORD, units_of((SILENCE,)))]
        chains += [(n, units_of(each)) for n, word in enumerate(self._names[:-1]) for each in lexicon.get(word, ())]
        lengths = [len(units) for _, units in chains]
        self._states = np.array([tying.state_of(unit) for _, units in chains for unit in units])
        self._firsts, self._words = np.cumsum([0, *lengths[:-1]]), np.array([word for word, _ in chains])
        self._word_at = np.repeat(self._words, lengths)
        self._is_last = np.isin(np.arange(len(self._states)), np.cumsum(lengths) - 1)

    def best_words(self, densities: Frames) -> list[DecodedWord]:
        """Decode the likeliest words from log `densities`, which are frames by states.

        A token is a node, a score, and the link after which its word began.
        """
        links, numbers = [_Link(-1, _NO_WORD, 0, self._language.after((), START))], dict[Context, int]()
        ends = [(0.0, 0)]
        # Tokens compete only with those of the same node and context, which a key holds as one number.
        keys, scores, origins = np.zeros(0, int), np.zeros(0), np.zeros(0, int)
        size, finished = len(self._states), ends
        for time, density in enumerate(densities, 1):
            inner = ~self._is_last[keys % size]
            moves = [(keys, scores, origins), (keys[inner] + 1, scores[inner], origins[inner])]
            for score, link in ends:
                number = numbers.setdefault(links[link].context, len(numbers))
                entries = score + self._entry_scores(links[link].context)
                moves.append((number * size + self._firsts, entries, np.full(len(entries), link)))
            keys, scores, origins = map(np.concatenate, zip(*moves, strict=True))
            scores = scores + density[self._states[keys % size]]
            kept = _survivors(keys, scores)
            keys, scores, origins = keys[kept], scores[kept], origins[kept]
            ends = self._word_ends(keys % size, scores, origins, links, time, last=time == len(densities))
            finished = ends or finished
        _, link = max((score + LANGUAGE_WEIGHT * self._language.row(links[n].context)[-1], n) for score, n in finished)
        return self._traced(links, link) if np.isfinite(self._language.row(links[link].context)[-1]) else []

    def _entry_scores(self, context: Context) -> np.ndarray:
        scores = LANGUAGE_WEIGHT * self._language.row(context)[self._words] - WORD_PENALTY
        scores[0] = 0
        return scores

    def _word_ends(
        self, nodes: np.ndarray, scores: np.ndarray, origins: np.ndarray, links: list[_Link], time: int, *, last: bool
    ) -> list[tuple[float, int]]:
        """Add links for the best tokens that have finished a word, one for each language-model context that results.

        Returns the score and the index of each new link.
        """
        done = np.flatnonzero(self._is_last[nodes] & (scores > scores.max() - (_BEAM if last else _WORD_BEAM)))
        found: dict[Context, tuple[float, int]] = {}
        for token in done[np.argsort(-scores[done])[: None if last else 2 * _MOST_WORD_ENDS]].tolist():
            origin, word = int(origins[token]), int(self._word_at[nodes[token]])
            context = links[origin].context
            context = context if word == _NO_WORD else self._language.after(context, self._names[word])
            if context not in found and (last or len(found) < _MOST_WORD_ENDS):
                found[context] = float(scores[token]), len(links)
                links.append(_Link(origin, word, time, context))
        return list(found.values())

    def _traced(self, links: list[_Link], index: int) -> list[DecodedWord]:
        words = []
        while index:
            index, word, end, _ = links[index]
            if word != _NO_WORD:
                words.append(DecodedWord(self._names[word], links[index].end, end))
        return words[::-1]


def _survivors(keys: np.ndarray, scores: np.ndarray) -> np.ndarray:
    """The indices of the best token for each key, within the beam."""
    hopeful = np.flatnonzero(scores > scores.max() - _BEAM)
    if len(hopeful) > _MOST_TOKENS:
        hopeful = hopeful[np.argpartition(-scores[hopeful], _MOST_TOKENS)[:_MOST_TOKENS]]
    hopeful = hopeful[np.lexsort((-scores[hopeful], keys[hopeful]))]
    return hopeful[np.diff(keys[hopeful], prepend=-1) != 0]
