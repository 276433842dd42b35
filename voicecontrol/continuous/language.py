"""The language model: a back-off n-gram, or a fixed list of phrases in the same form."""

import functools
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from voicecontrol.ngram import NGram

START, END = "<s>", "</s>"
Context = tuple[str, ...]
_MOST_CACHED = 20_000_000  # probabilities


@dataclass(frozen=True, eq=False)
class LanguageModel:
    followers: dict[Context, dict[str, float]]
    """The log probabilities of the words that were seen after each context."""
    backoffs: dict[Context, float]
    """Each context's log back-off weight, for words that are looked up in the next shorter one. The default is 0."""
    _rows: dict[Context, np.ndarray] = field(default_factory=dict, repr=False)

    @functools.cached_property
    def words(self) -> dict[str, int]:
        """The index of each word in the vocabulary. `END` is the last."""
        known = {word for followers in self.followers.values() for word in followers} - {START, END}
        return {word: index for index, word in enumerate([*sorted(known), END])}

    def after(self, context: Context, word: str) -> Context:
        """The context after `word`: the longest suffix of the words so far that the model knows."""
        context = (*context, word)
        while context and context not in self.followers and context not in self.backoffs:
            context = context[1:]
        return context

    def row(self, context: Context) -> np.ndarray:
        """The log probability of each of `words` after this context."""
        if (row := self._rows.get(context)) is None:
            row = self.row(context[1:]) if context else np.full(len(self.words), -np.inf, np.float32)
            row = row + np.float32(self.backoffs.get(context, 0))
            for word, log_probability in self.followers.get(context, {}).items():
                if word != START:
                    row[self.words[word]] = log_probability
            if len(self._rows) * len(row) > _MOST_CACHED:
                self._rows.clear()
            self._rows[context] = row
        return row


def from_sentences(sentences: Iterable[Sequence[str]], order: int = 3) -> LanguageModel:
    ngram = NGram[str](order)
    for words in sentences:
        ngram.learn([*words, END], [START])
    contexts = list(ngram.contexts())
    followers = {
        context: {word: math.log(ngram.probability(word, context)) for word in ngram.followers(context)}
        for context in contexts
    }
    return LanguageModel(followers, {context: math.log(ngram.backoff(context)) for context in contexts if context})


def from_phrases(phrases: Iterable[Sequence[str]]) -> LanguageModel:
    """A language model that allows only these phrases. Each context is a whole prefix, with nothing to back off to."""
    counts: dict[Context, Counter[str]] = defaultdict(Counter)
    for words in phrases:
        for length, word in enumerate([*words, END]):
            counts[START, *words[:length]][word] += 1
    shares = {key: {word: math.log(n / seen.total()) for word, n in seen.items()} for key, seen in counts.items()}
    return LanguageModel(shares, {})
