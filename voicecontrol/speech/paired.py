"""A large model with a small one beside it.

Parakeet writes sentences far better than Whisper. But it is weak on a lone word, writes "Yeah." for a cough, cannot be
told to expect letters, and lacks most languages. Whisper is asked about those.
"""

import functools
from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

import numpy as np

from voicecontrol.calibration import log_odds
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.model import (
    AcousticModel,
    Candidate,
    EncodedAudio,
    FilledPhrase,
    Matches,
    Scoring,
    TextContext,
    Transcript,
)
from voicecontrol.speech.timing import Loudness, retimed
from voicecontrol.vocabulary import SLOT, Phrase, Vocabulary

_SURE = 0.9  # the mean confidence of the large model's words at which the small one is not asked
_FEW_WORDS = 4  # what it invents for a noise is never longer, unless it has no confidence at all
_NO_CONFIDENCE = 0.4
_LEAST_COVERAGE = 0.7  # the share of the loud sound that has words; under it, the large model has lost its way
_SMALL_WEIGHT = 0.4  # of its scores, beside those of the large one
_SHORT_SECONDS = 2.5  # in less, the large model may miss a command altogether
_HOPELESS = -6.0  # the small model's log odds under which a phrase is not worth the large one's time
_LEAST_SCORE = -25.0


class PairedModel:
    def __init__(self, large: AcousticModel, small: AcousticModel) -> None:
        self.large, self.small = large, small

    def knows(self, language: str) -> bool:
        return self.small.knows(language)

    def prepare(self, phrases: tuple[Phrase, ...]) -> None:
        self.small.prepare(phrases)
        self.large.prepare(phrases)

    def encode(self, samples: Samples) -> "PairedAudio":
        return PairedAudio(self, samples)


class PairedAudio:
    """Each model encodes the sound only when it is first asked."""

    def __init__(self, models: PairedModel, samples: Samples) -> None:
        self._models, self.samples = models, samples

    @functools.cached_property
    def large(self) -> EncodedAudio:
        return self._models.large.encode(self.samples)

    @functools.cached_property
    def small(self) -> EncodedAudio:
        return self._models.small.encode(self.samples)

    def _suits_large(self, language: str) -> bool:
        return not language or self._models.large.knows(language)

    def transcribe(self, context: TextContext) -> Transcript:
        if context.form != "words" or not self._suits_large(context.language):
            return self.small.transcribe(context)
        heard = self.large.transcribe(context)
        confidence = fmean([word.confidence for word in heard.words] or [0])
        is_lost = not context.hurried and Loudness(self.samples).share_within(heard.words) < _LEAST_COVERAGE
        if confidence > _SURE and not is_lost and (len(heard.words) > 1 or context.hurried):
            return heard
        doubtful = len(heard.words) <= _FEW_WORDS or confidence < _NO_CONFIDENCE
        if context.hurried and not doubtful:
            return heard
        second = self.small.transcribe(replace(context, before=""))
        if not second.text:
            return second if doubtful else heard
        # A model that is lost also gives the right words a hopeless score, so it gets no vote.
        is_far_shorter = len(heard.words) <= len(second.words) / 2
        if not heard.text or is_lost or is_far_shorter or not self._suits_large(second.language):
            return second
        if not context.language:
            heard = self.large.transcribe(replace(context, language=second.language))
        texts = list(dict.fromkeys([heard.text, *heard.alternatives, second.text, *second.alternatives[:1]]))
        large, small = (each.score(texts, second.language, Scoring.WRITTEN) for each in (self.large, self.small))
        text, *others = (texts[n] for n in np.argsort(-np.add(large, np.multiply(_SMALL_WEIGHT, small))))
        return replace(heard, text=text, alternatives=tuple(others), words=retimed(heard.words, text))

    def match(self, vocabulary: Vocabulary) -> Matches:
        """While dictating, the large model has encoded the sound anyway. Otherwise the small one sifts first."""
        phrases = vocabulary.phrases
        all_known = all(map(self._suits_large, {phrase.language for phrase in phrases}))
        by_large = functools.cache(lambda: self.large.match(vocabulary))
        writes_words = vocabulary.dictation and vocabulary.dictation.form == "words"
        if writes_words and all_known and len(self.samples) > _SHORT_SECONDS * RATE and not by_large().costs:
            return Matches()
        by_small = self.small.match(vocabulary)

        def fill_slots(prose: Transcript | None) -> FilledPhrase | None:
            begun = [phrase for phrase in by_small.costs if SLOT.search(phrase.words)]
            if (begun and "{letters}" in begun[0].words) or not (begun or writes_words):
                return by_small.fill_slots(prose)
            return by_large().fill_slots(prose) or by_small.fill_slots(prose)

        return Matches(tuple(map(self._weighed_by_both, by_small.candidates)), by_small.costs, fill_slots)

    def _weighed_by_both(self, candidate: Candidate) -> Candidate:
        if candidate.log_odds < _HOPELESS or not self._suits_large(candidate.phrase.language):
            return candidate
        evidence = {"small": candidate.log_odds, "large": self.large_score(candidate.phrase)}
        return candidate._replace(log_odds=log_odds("paired", "phrase", evidence))

    def large_score(self, phrase: Phrase) -> float:
        return max(_LEAST_SCORE, *self.large.score([phrase.words], phrase.language))

    def score(self, texts: Sequence[str], language: str, scoring: Scoring = Scoring.WORDS) -> list[float]:
        """Only the small model can be told to expect words, which makes its scores fair to rare ones."""
        audio = self.large if self._suits_large(language) and scoring is not Scoring.WORDS else self.small
        return audio.score(texts, language, scoring)
