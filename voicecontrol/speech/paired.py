"""Combines a large speech model with a small one, and presents the two as one model.

Parakeet writes sentences far better than Whisper. But it is weak on a lone word, writes "Yeah." for a cough, loses its
way in broken speech, cannot be told to expect letters, and lacks most languages. Whisper is asked about those.
"""

import functools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from voicecontrol.calibration import log_odds
from voicecontrol.signal import RATE, Samples
from voicecontrol.speech.digits import checked, digit_strings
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
from voicecontrol.speech.timing import Loudness, retimed, shifted, text_of
from voicecontrol.speech.voting import voted, without_stumbles
from voicecontrol.vocabulary import SLOT, Phrase, Vocabulary, match_key

_SURE = 0.9  # the mean confidence of the large model's words at which the small one is not asked
_SURE_ENDING = 0.5  # the confidence that each of its last two words needs as well
_FEW_WORDS = 4  # what the large model hallucinates for a noise is never longer, unless it has no confidence at all
_NO_CONFIDENCE = 0.4
_LEAST_COVERAGE = 0.7  # the share of the loud sound that has words; under it, the large model has lost its way
_SHORT_COVERAGE, _SHORT_SENTENCE_SECONDS = 0.9, 4.0  # a short sound is cheap to hear twice, so less may be missing
_LEAD_IN_SECONDS, _LEAD_OUT_SECONDS = 0.6, 0.3
_HISS_DECIBELS = 25  # under the speech
_SMALL_WEIGHT = 0.4  # the weight of the small model's scores, where the large one's is 1
_SHORT_SECONDS = 2.5  # in a shorter sound, the large model may miss a command altogether
_HOPELESS = -6.0  # the small model's log odds under which a phrase is not worth the large one's time
_LEAST_SCORE = -25.0


class PairedModel:
    """An `AcousticModel` made of a large model and the small one that the catalogue puts beside it."""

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
    """An utterance for a `PairedModel`. Each of the two models encodes the sound only when it is first needed."""

    def __init__(self, models: PairedModel, samples: Samples) -> None:
        self._models, self.samples = models, samples

    @functools.cached_property
    def large(self) -> EncodedAudio:
        return self._models.large.encode(self.samples)

    @functools.cached_property
    def small(self) -> EncodedAudio:
        return self._models.small.encode(self.samples)

    @functools.cached_property
    def _padded(self) -> EncodedAudio:
        """The large model's encoding of the sound with padding at each end and faint noise throughout.

        That model drops words from speech that begins at once or holds digital silence.
        """
        padded = np.pad(self.samples, (round(_LEAD_IN_SECONDS * RATE), round(_LEAD_OUT_SECONDS * RATE)))
        level = np.sqrt(np.mean(self.samples**2)) / 10 ** (_HISS_DECIBELS / 20)
        return self._models.large.encode(padded + np.random.default_rng(0).normal(0, level, len(padded)).astype("f4"))

    def _suits_large(self, language: str) -> bool:
        return not language or self._models.large.knows(language)

    def transcribe(self, context: TextContext) -> Transcript:
        if context.form != "words" or not self._suits_large(context.language):
            return self.small.transcribe(context)
        heard = self.large.transcribe(context)
        if context.hurried and (heard.confidence > _SURE or not _may_be_noise(heard)):
            return heard
        if self._is_sure(heard) and not digit_strings(heard.words, context.language or "en"):
            return heard
        second = self.small.transcribe(context)
        if not second.text:
            return second if _may_be_noise(heard) else heard
        if not self._suits_large(second.language):
            return second
        context = replace(context, language=second.language)
        if heard.language != context.language:
            heard = self.large.transcribe(context)
        if context.hurried:
            return second if _is_far_shorter(heard, second) else heard
        return self._combined(heard, second, context)

    def _is_sure(self, heard: Transcript) -> bool:
        """Whether the large model's transcript is confident and complete enough to need no second opinion.

        The last words are checked separately, as the model hallucinates at the end, after a voice that does not fall.
        """
        ends_well = len(heard.words) > 1 and all(word.confidence > _SURE_ENDING for word in heard.words[-2:])
        return ends_well and heard.confidence > _SURE and self._coverage(heard) >= _LEAST_COVERAGE

    def _coverage(self, heard: Transcript) -> float:
        return Loudness(self.samples).share_within(heard.words)

    def _combined(self, heard: Transcript, second: Transcript, context: TextContext) -> Transcript:
        """Merge the large model's transcript `heard` with the small one's `second`, by rescoring and voting."""
        audio, seconds = self.large, len(self.samples) / RATE
        wanted = _SHORT_COVERAGE if seconds < _SHORT_SENTENCE_SECONDS else _LEAST_COVERAGE
        if self._coverage(heard) < wanted or _is_far_shorter(heard, second):
            again = self._padded.transcribe(context)
            if again.worth > heard.worth:
                audio, heard = self._padded, replace(again, words=shifted(again.words, -_LEAD_IN_SECONDS, seconds))
        # A model that is lost also gives the right words a hopeless score, so it gets no vote.
        if _is_far_shorter(heard, second) or (self._coverage(heard) < _LEAST_COVERAGE and heard.worth < second.worth):
            return replace(second, words=checked(second.words, heard.words, context.language))

        def score(texts: list[str]) -> list[float]:
            large, small = (each.score(texts, context.language, Scoring.WRITTEN) for each in (audio, self.small))
            return [one + _SMALL_WEIGHT * other for one, other in zip(large, small, strict=True)]

        words, readings = heard.words, [heard.text, *heard.alternatives]
        if heard.alternatives and not digit_strings(words, context.language):
            words = retimed(words, readings[np.argmax(score(readings))])
        rivals = [word for word in second.words if match_key(word.text)]
        words = voted(without_stumbles(words, rivals, context.language), rivals, score)
        words = checked(words, rivals, context.language)
        text, *others = dict.fromkeys([text_of(words), heard.text, second.text, *heard.alternatives])
        return replace(heard, text=text, alternatives=tuple(others), words=words)

    def match(self, vocabulary: Vocabulary) -> Matches:
        """Match the vocabulary with the small model, and rescore its candidates with the large one.

        While dictating, the large model has encoded the sound anyway, so it first rules out longer utterances.
        """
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
        """Score texts with the large model, except by `Scoring.WORDS` or in a language that it lacks.

        Only the small model can be prompted with the words, which makes its scores fair to rare ones.
        """
        audio = self.large if self._suits_large(language) and scoring is not Scoring.WORDS else self.small
        return audio.score(texts, language, scoring)


def _may_be_noise(heard: Transcript) -> bool:
    return len(heard.words) <= _FEW_WORDS or heard.confidence < _NO_CONFIDENCE


def _is_far_shorter(heard: Transcript, second: Transcript) -> bool:
    return len(heard.words) <= len(second.words) / 2
