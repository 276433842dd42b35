"""The matcher that uses a speech model, to recognise written phrases and to take dictation."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from rapidfuzz import fuzz

from voicecontrol.calibration import probability_of
from voicecontrol.matching.matcher import Sound, WrittenPhrases
from voicecontrol.matching.verifier import required_confidence
from voicecontrol.result import Refusal, Result
from voicecontrol.segment.segmenter import LONGEST_SECONDS
from voicecontrol.settings import Settings
from voicecontrol.signal import Samples
from voicecontrol.speech.dictation import dictated
from voicecontrol.speech.hints import with_expected_words
from voicecontrol.speech.joins import Earlier, joined
from voicecontrol.speech.live import LiveTranscript
from voicecontrol.speech.model import (
    AcousticModel,
    EncodedAudio,
    FilledPhrase,
    Matches,
    TextContext,
    Transcript,
    checked_language,
)
from voicecontrol.vocabulary import SLOT, Vocabulary, match_key

_LEAST_LEAD = 0.3  # in log odds; a closer rival makes it a toss-up
_TYPED_LEAD = 1.0  # in log odds; a phrase that the user chose is likelier than any one of hundreds built in
_SURE = 0.97  # the confidence at which a command overrules a transcript that reads otherwise
_POSSIBLE = 0.05  # the confidence at which a second transcript is worth making
_FEW_WORDS = 4  # what a model invents for a breath is never longer
_LONGEST_SHOWN_SECONDS = 3  # a longer sound is talk, and writing it down would delay the next command


class WrittenMatcher:
    def __init__(
        self,
        load: Callable[[Settings], AcousticModel],
        settings: Settings,
        phrases: WrittenPhrases,
        context: Vocabulary,
    ) -> None:
        self._load, self._settings, self._phrases = load, settings, phrases
        self._vocabulary, self._dictation = replace(context, phrases=phrases.all), context.dictation

    @property
    def commands(self) -> list[str]:
        return [phrase.command for phrase in self._phrases.all]

    def prepare(self) -> None:
        model = self._load(self._settings)
        model.prepare(self._phrases.all)
        self._text_context(model)

    def match(self, sound: Sound) -> Result:
        model = self._load(self._settings)
        audio = model.encode(sound.samples)
        may_be_command = sound.seconds <= LONGEST_SECONDS + 1 and not sound.is_prose
        matches = audio.match(self._vocabulary) if may_be_command else Matches()
        whole = self._whole_phrase(matches)
        if not (context := self._text_context(model)):
            result = self._as_command(audio, whole, matches)
            if result.refusal and sound.seconds <= _LONGEST_SHOWN_SECONDS:
                return replace(result, refused_text=audio.transcribe(TextContext(hurried=True)).text)
            return result
        heard = dictated(model, audio, context)
        if command := self._command_in_prose(audio, heard, whole, matches):
            return command
        if heard.text and sound.follows and context.form == "words":
            if sound.is_prose and _is_only_noise(model, sound.follows, sound.samples, heard):
                return result_of(Transcript())
            heard = joined(model, sound.follows, sound.samples, heard, context)
        return result_of(heard)

    def preview(self, samples: Samples, transcript: LiveTranscript) -> Result:
        model = self._load(self._settings)
        return result_of(transcript.updated(model, samples, self._text_context(model) or TextContext()))

    def _text_context(self, model: AcousticModel) -> TextContext | None:
        if not (dictation := self._dictation):
            return None
        language = checked_language(model, dictation.language)
        expected = self._vocabulary.hints, dictation.marks, dictation.names_marks
        return TextContext(language, dictation.before, *expected, dictation.form, document=self._vocabulary.document)

    def _whole_phrase(self, matches: Matches) -> Result:
        """Accept or refuse the likeliest phrase without slots."""
        rated = [(odds + _TYPED_LEAD * (phrase in self._phrases.typed), phrase) for phrase, odds in matches.candidates]
        if not rated:
            return Result(refusal=Refusal.UNLIKE)
        (odds, best), *rivals = sorted(rated, key=lambda entry: -entry[0])
        command, confidence, refusal = best.command, probability_of(odds), None
        if confidence < required_confidence(self._settings, command):
            refusal = Refusal.UNLIKE
        elif any(odds - other < _LEAST_LEAD for other, _ in rivals):
            refusal = Refusal.AMBIGUOUS
        costs = {command: matches.costs[best]}
        for phrase, cost in matches.costs.items():
            if not SLOT.search(phrase.words):
                costs.setdefault(phrase.command, cost)
        origin, ranking = self._phrases.origin_of(best), tuple(costs.items())
        return Result(
            None if refusal else command, command, confidence, costs[command], refusal, ranking, origin=origin
        )

    def _as_command(self, audio: EncodedAudio, whole: Result, matches: Matches) -> Result:
        if whole.command and whole.confidence > _SURE:
            return whole
        filled = matches.fill_slots(None)
        if filled and not self._is_phrase_of(whole.command, filled.heard.text):
            if "{words}" in filled.phrase.words:
                context = TextContext(hints=self._vocabulary.hints, document=self._vocabulary.document)
                filled = filled._replace(heard=with_expected_words(audio, filled.heard, context))
            return self._slotted_result(filled)
        return whole

    def _command_in_prose(
        self, audio: EncodedAudio, heard: Transcript, whole: Result, matches: Matches
    ) -> Result | None:
        """The command that was said during dictation, or None if the utterance is text.

        A wrong command would also lose the user's words, so the transcript has the benefit of the doubt.
        """
        if whole.command and (whole.confidence > _SURE or self._fits_better(audio, whole, heard)):
            return replace(whole, text=heard.text, alternatives=heard.alternatives)
        if whole.confidence > _POSSIBLE and heard.text:  # the text before the cursor made the model expect prose
            unprompted = audio.transcribe(TextContext(heard.language))
            if self._is_phrase_of(whole.best, unprompted.text):
                return replace(whole, command=whole.best, refusal=None, text=unprompted.text)
        filled = matches.fill_slots(heard) if heard.text else None
        return self._slotted_result(filled) if filled else None

    def _fits_better(self, audio: EncodedAudio, whole: Result, heard: Transcript) -> bool:
        """True if the command's words fit the sound better than the transcript does.

        The text before the cursor can make a model write "on duvet" for "undo that".
        """
        if not heard.text or self._is_phrase_of(whole.command, heard.text):
            return bool(heard.text)
        own = (each for each in self._phrases.all if each.command == whole.command)
        phrase = max(own, key=lambda each: fuzz.ratio(match_key(each.words), match_key(heard.text)))
        if match_key(phrase.words) in match_key(heard.text) and len(heard.text.split()) > len(phrase.words.split()):
            return False
        return audio.score([phrase.words.capitalize()], phrase.language) > audio.score([heard.text], heard.language)

    def _is_phrase_of(self, command: str | None, text: str) -> bool:
        return any(each.command == command and match_key(each.words) == match_key(text) for each in self._phrases.all)

    def _slotted_result(self, filled: FilledPhrase) -> Result:
        command, cost = filled.phrase.command, filled.cost
        found = Result(command, command, math.exp(-cost), cost, origin=self._phrases.origin_of(filled.phrase))
        return replace(
            found, text=filled.heard.text, alternatives=filled.heard.alternatives, quotation=filled.quotation
        )


def _is_only_noise(model: AcousticModel, earlier: Earlier, samples: Samples, heard: Transcript) -> bool:
    """Whether a sound just after a sentence adds no word when the two are heard as one utterance.

    Heard alone, a breath or the release of a last consonant may be written as "Thank you."
    """
    if len(heard.words) > _FEW_WORDS or not earlier.words:
        return False
    together = model.encode(np.concatenate([earlier.samples, samples])).transcribe(TextContext(heard.language)).words
    return 0 < len(together) <= len(earlier.words) and together[-1].start < earlier.words[-1].end


def result_of(heard: Transcript) -> Result:
    """Dictated text as a `Result`."""
    written = Result(refusal=None if heard.text else Refusal.NO_WORDS, text=heard.text, alternatives=heard.alternatives)
    written = replace(written, words=heard.words, doubtful_below=heard.doubtful_below)
    return replace(written, join=heard.join, unheard=heard.unheard, language=heard.language)
