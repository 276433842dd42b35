"""The base class of encoded utterances that are decoded token by token, which matches them with a vocabulary."""

import functools
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

from voicecontrol.signal import Samples
from voicecontrol.speech.model import Candidate, Matches, Scoring, TextContext, Transcript
from voicecontrol.speech.search.phrases import Reading, indexes_of
from voicecontrol.speech.search.slotted import QuotationLimits, filled_phrase
from voicecontrol.speech.search.tokens import Tokens, TokenTree, log_probabilities
from voicecontrol.vocabulary import SLOT, Phrase, Vocabulary

_CONTENDERS = 2
_NO_RIVAL = -12.0


class TokenAudio(ABC):
    """An `EncodedAudio` whose decoder gives the probability of the next token."""

    quotation_limits: QuotationLimits

    def __init__(self, samples: Samples, tokens: Tokens) -> None:
        self.samples, self.tokens = samples, tokens

    @abstractmethod
    def tree(self, language: str) -> TokenTree:
        """The prefix tree for a search in this language, with no prompt."""

    @abstractmethod
    def transcribe(self, context: TextContext) -> Transcript: ...

    @abstractmethod
    def transcribe_after(self, begun: Sequence[int], context: TextContext) -> Transcript:
        """The likeliest text that begins with the tokens `begun`. `context.form` applies to the rest of it."""

    @abstractmethod
    def score_words(self, text: str, language: str) -> float:
        """A text's score by `Scoring.WORDS`."""

    @abstractmethod
    def log_odds(self, phrase: Phrase, reading: Reading, rival: float) -> float | None:
        """The calibrated log odds that the phrase was said, or None if it is no candidate.

        `rival` is the log probability of the likeliest other command.
        """

    def score(self, texts: Sequence[str], language: str, scoring: Scoring = Scoring.WORDS) -> list[float]:
        if scoring is Scoring.WORDS:
            return [self.score_words(text, language) for text in texts]
        end = [self.tokens.end] * (scoring is not Scoring.BEGINNING)
        return log_probabilities(self.tree(language), [self.tokens.encode(f" {text}") + end for text in texts])

    def readings(self, phrases: tuple[Phrase, ...]) -> dict[Phrase, Reading]:
        """The phrases that the utterance may be, the likeliest first."""
        searches = (index.search(self.tree(index.language)) for index in indexes_of(phrases, self.tokens))
        found = [pair for readings in searches for pair in readings.items()]
        return dict(sorted(found, key=lambda pair: pair[1], reverse=True))

    def match(self, vocabulary: Vocabulary) -> Matches:
        readings = self.readings(vocabulary.phrases)
        rated = (self._candidate(phrase.command, readings, rival) for phrase, rival in contenders(readings))
        beginnings = {phrase: reading for phrase, reading in readings.items() if SLOT.search(phrase.words)}
        return Matches(
            tuple(filter(None, rated)),
            {phrase: -reading.log_probability for phrase, reading in readings.items()},
            functools.partial(filled_phrase, self, beginnings, vocabulary),
        )

    def _candidate(self, command: str, readings: dict[Phrase, Reading], rival: float) -> Candidate | None:
        """The command's likeliest phrase or, if that cannot have been said, its likeliest in another language.

        A model that translates finds "new paragraph" likelier than the "nouveau paragraphe" that it heard.
        """
        by_language: dict[str, Phrase] = {}
        for phrase in readings:
            if phrase.command == command and not SLOT.search(phrase.words):
                by_language.setdefault(phrase.language, phrase)
        rated = ((phrase, self.log_odds(phrase, readings[phrase], rival)) for phrase in by_language.values())
        return next((Candidate(phrase, odds) for phrase, odds in rated if odds is not None), None)


def contenders(readings: dict[Phrase, Reading]) -> Iterator[tuple[Phrase, float]]:
    """The likeliest phrase without slots of each of the likeliest commands, and the log probability of its rival."""
    by_command: dict[str, Phrase] = {}
    for phrase in readings:
        if not SLOT.search(phrase.words):
            by_command.setdefault(phrase.command, phrase)
    ranked = list(by_command.values())[:_CONTENDERS]
    for phrase in ranked:
        yield phrase, max([_NO_RIVAL, *(readings[each].log_probability for each in ranked if each is not phrase)])
