"""A trigram language model of the user's own writing, which predicts the next word."""

import unicodedata
from collections.abc import Iterator
from heapq import nlargest

import regex

from voicecontrol import NGram

Triple = tuple[str, str, str]
"""A trigram: two tokens of context in lower case, and the next token as it was written."""

_LONGEST_WORD = 40
_CANDIDATES = 30  # from each length of context
_START, _OTHER = ".", "#"
_TOKENS = regex.compile(
    r"(?P<other>(?<!\S)[^\s\d@_/\\=]*+[\d@_/\\=]\S*(?<!\p{P}))"
    r"|(?P<word>[\p{L}\p{M}]+(?:['’\u200c\u200d][\p{L}\p{M}]+)*)"
    r"|(?P<start>\p{Sentence_Terminal}|\n\s*\n)"
    r"|\p{Terminal_Punctuation}"
)


def _tokens(text: str) -> Iterator[str]:
    """Yield words and punctuation. Addresses and anything with a digit may be secrets, so they become `_OTHER`."""
    for found in _TOKENS.finditer(unicodedata.normalize("NFC", text)):
        if found["other"] or len(found[0]) > _LONGEST_WORD:
            yield _OTHER
        else:
            yield _START if found["start"] else found[0]


def triples(text: str) -> Iterator[Triple]:
    first = second = _START
    for token in _tokens(text):
        yield first, second, token
        first, second = second, token.lower()


class Predictor:
    """Ranks next words. Each trigram counts once, so a text that is read again or edited weighs no more than before."""

    def __init__(self) -> None:
        self._model = NGram[str](order=3)
        self._forms: dict[str, str] = {}
        self._by_initial: dict[str, dict[str, None]] = {}

    def learn(self, triple: Triple) -> bool:
        """Add a trigram to the model, and return whether it was new."""
        *context, written = triple
        word = written.lower()
        if word in self._model.followers(context):
            return False
        self._model.learn([word], context)
        if word[0].isalpha():
            self._by_initial.setdefault(word[0], {})[word] = None
            if context[1] != _START and self._forms.get(word) != word:  # a name has its capital every time
                self._forms[word] = written
        return True

    def likeliest(self, prefix: str, before: str, count: int) -> list[str]:
        """Return the likeliest words to follow `before` that begin with `prefix`, which must be in lower case."""
        context = [_START, _START, *(token.lower() for token in _tokens(before))][-2:]
        candidates: list[str] = []
        for start in range(3):
            counts = self._model.followers(context[start:])
            pool = self._by_initial.get(prefix[0], ()) if prefix and start == 2 else counts
            fitting = (word for word in pool if word.startswith(prefix) and word[0].isalpha())
            candidates += nlargest(count + _CANDIDATES, fitting, key=counts.__getitem__)
        best = nlargest(count, sorted(set(candidates)), key=lambda word: self._model.probability(word, context))
        return [self._forms.get(word, word) for word in best]
