"""A back-off n-gram model that can go on learning."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Generic, TypeVar

from voicecontrol.errors import VoiceControlError
from voicecontrol.messages import Message

Token = TypeVar("Token", bound=Hashable)


class NGram(Generic[Token]):
    """An n-gram model with interpolated Kneser-Ney smoothing, over any hashable tokens.

    A sentence's start and end are tokens like the others. After any context, the probabilities of the known tokens and
    of one unknown token sum to 1. For a token that never followed a context, `probability(token, context)` is
    `backoff(context)` times its probability after `context[1:]`, as in an ARPA file.
    """

    def __init__(self, order: int = 3, discount: float = 0.75) -> None:
        if order < 1 or not 0 < discount < 1:
            raise VoiceControlError(Message("ngram_parameters"))
        self.order, self.discount = order, discount
        self._followers: dict[tuple[Token, ...], dict[Token, int]] = {}
        self._totals: dict[tuple[Token, ...], int] = {}

    def learn(self, tokens: Iterable[Token], context: Sequence[Token] = ()) -> None:
        """Count the n-grams of a sequence of tokens. `context` is what came before the first."""
        history = self._recent(context)
        for token in tokens:
            self._count(token, history)
            history = self._recent((*history, token))

    def _count(self, token: Token, history: tuple[Token, ...]) -> None:
        """Count a token after its history. Shorter contexts get continuation counts, of the distinct longer ones."""
        for start in range(len(history) + 1):
            context = history[start:]
            followers = self._followers.setdefault(context, {})
            followers[token] = followers.get(token, 0) + 1
            self._totals[context] = self._totals.get(context, 0) + 1
            if followers[token] > 1:
                return

    def _recent(self, context: Sequence[Token]) -> tuple[Token, ...]:
        return tuple(context[max(0, len(context) - self.order + 1) :])

    def contexts(self) -> Iterator[tuple[Token, ...]]:
        """Every context, of any length, after which a token has been seen."""
        return iter(self._followers)

    def followers(self, context: Sequence[Token] = ()) -> Mapping[Token, int]:
        """The tokens seen after exactly this context, with their counts.

        With no context, they are all the known ones.
        """
        return self._followers.get(self._recent(context), {})

    def backoff(self, context: Sequence[Token]) -> float:
        """The share of the probability that this context leaves to the next shorter one."""
        history = self._recent(context)
        followers = self._followers.get(history)
        return self.discount * len(followers) / self._totals[history] if followers else 1.0

    def probability(self, token: Token, context: Sequence[Token] = ()) -> float:
        """The probability that this token comes next after the context."""
        history = self._recent(context)
        probability = 1 / (len(self.followers()) + 1)
        for start in range(len(history), -1, -1):
            if followers := self._followers.get(history[start:]):
                own = max(followers.get(token, 0) - self.discount, 0)
                probability = (own + self.discount * len(followers) * probability) / self._totals[history[start:]]
        return probability
