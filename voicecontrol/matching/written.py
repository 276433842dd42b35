"""The matcher that asks a speech model: for written phrases, and for dictation."""

import functools
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rapidfuzz import fuzz

from voicecontrol.matching.matcher import Sound, WrittenPhrases
from voicecontrol.matching.slotted import Filled, filled_phrase
from voicecontrol.matching.verifier import probability, required_confidence
from voicecontrol.result import Refusal, Result
from voicecontrol.segment.segmenter import LONGEST_SECONDS
from voicecontrol.settings import Settings
from voicecontrol.speech import load_speech_model
from voicecontrol.speech.dictation import dictated
from voicecontrol.speech.hearing import Hearing
from voicecontrol.speech.joins import joined
from voicecontrol.speech.phrases import PhraseIndex, Reading, fit, second_opinion
from voicecontrol.speech.tokens import Tokens
from voicecontrol.speech.transcription import Opening, Transcript, opening, transcribe
from voicecontrol.vocabulary import SLOT, Phrase, Vocabulary, bare

_CONTENDERS = 2
_LEAST_LEAD = 0.3  # in log odds; a closer rival makes it a toss-up
_TYPED_LEAD = 1.0  # in log odds; a phrase that the user chose is likelier than any one of hundreds built in
_SURE = 0.97  # the confidence at which a command overrules a transcript that reads otherwise
_POSSIBLE = 0.05  # the confidence at which a second transcript is worth making
_NO_RIVAL = -12.0


class Contender(NamedTuple):
    phrase: Phrase
    reading: Reading
    evidence: dict[str, float]


@functools.lru_cache(maxsize=4)
def _indexes(tokens: Tokens, phrases: tuple[Phrase, ...]) -> list[PhraseIndex]:
    """One for each language that the model knows."""
    languages = dict.fromkeys(each.language for each in phrases if tokens.knows(each.language))
    return [PhraseIndex([p for p in phrases if p.language == each], each, tokens) for each in languages]


def _sureness(log_probability: float) -> float:
    """A scale on which the step from 90% to 99% counts as much as that from 1% to 10%."""
    return -math.log(0.05 - min(0, log_probability))


def _evidence(hearing: Hearing, heard: Opening, phrase: Phrase, reading: Reading, rival: float) -> dict[str, float]:
    """docs/recognition.md explains each piece."""
    prompted, ends = second_opinion(hearing, hearing.tokens.decode(reading.tokens), phrase.language)
    return {
        "likelihood": reading.log_probability,
        "sureness": _sureness(reading.log_probability),
        "prompted": _sureness(prompted),
        "ends": ends,
        "rival": max(rival, _NO_RIVAL),
        "letters": math.log(len(bare(phrase.words))),
        "remark": heard.remark,
    }


def contenders(hearing: Hearing, readings: dict[Phrase, Reading]) -> Iterator[Contender]:
    """The likeliest phrase of each of the likeliest commands."""
    by_command = {phrase.command: phrase for phrase in sorted(readings, key=readings.__getitem__)}
    ranked = sorted(by_command.values(), key=readings.__getitem__, reverse=True)[:_CONTENDERS]
    heard = opening(hearing, ranked[0].language) if ranked else None
    if not heard or heard.is_mere_sound:
        return
    for phrase in ranked:
        rival = max((readings[each].log_probability for each in ranked if each is not phrase), default=_NO_RIVAL)
        yield Contender(phrase, readings[phrase], _evidence(hearing, heard, phrase, readings[phrase], rival))


class WrittenMatcher:
    def __init__(self, settings: Settings, phrases: WrittenPhrases, context: Vocabulary) -> None:
        self._settings, self._phrases, self._context = settings, phrases, context
        self._dictation = context.dictation

    @property
    def commands(self) -> list[str]:
        return [phrase.command for phrase in self._phrases.all]

    def prepare(self) -> None:
        whisper = load_speech_model(self._settings)
        _indexes(whisper.tokens, self._phrases.all)
        if self._dictation and self._dictation.language:
            whisper.tokens.code_of(self._dictation.language)

    def match(self, sound: Sound) -> Result:
        whisper = load_speech_model(self._settings)
        hearing = whisper.hear(sound.samples)
        indexes = _indexes(whisper.tokens, self._phrases.all) if sound.seconds <= LONGEST_SECONDS + 1 else []
        readings = {phrase: reading for index in indexes for phrase, reading in index.search(hearing).items()}
        slotted = {phrase: readings.pop(phrase) for phrase in list(readings) if SLOT.search(phrase.words)}
        whole = self._whole_phrase(hearing, readings)
        if not self._dictation:
            return self._as_command(hearing, whole, slotted)
        heard = dictated(whisper, hearing, self._dictation, self._context.hints)
        if command := self._command_in_prose(hearing, heard, whole, slotted):
            return command
        if heard.text and sound.follows and self._dictation.form == "words":
            heard = joined(whisper, sound.follows, sound.samples, heard)
        refusal = None if heard.text else Refusal.NO_WORDS
        written = Result(refusal=refusal, text=heard.text, alternatives=heard.alternatives, join=heard.join)
        return replace(written, words=heard.words, unheard=heard.unheard)

    def _confidence(self, contender: Contender) -> float:
        lead = _TYPED_LEAD * (contender.phrase in self._phrases.typed)
        return probability("written", "phrase", contender.evidence, lead)

    def _whole_phrase(self, hearing: Hearing, readings: dict[Phrase, Reading]) -> Result:
        rated = [(self._confidence(each), each) for each in contenders(hearing, readings)]
        if not rated:
            return Result(refusal=Refusal.UNLIKE)
        (confidence, best), *rivals = sorted(rated, key=lambda entry: -entry[0])
        command, cost = best.phrase.command, -best.reading.log_probability
        refusal = None
        if confidence < required_confidence(self._settings, command):
            refusal = Refusal.UNLIKE
        elif any(_log_odds(confidence) - _log_odds(other) < _LEAST_LEAD for other, _ in rivals):
            refusal = Refusal.AMBIGUOUS
        costs = {command: cost}
        for phrase in sorted(readings, key=readings.__getitem__, reverse=True):
            costs.setdefault(phrase.command, -readings[phrase].log_probability)
        origin, ranking = self._phrases.origin_of(best.phrase), tuple(costs.items())
        return Result(None if refusal else command, command, confidence, cost, refusal, ranking, origin=origin)

    def _as_command(self, hearing: Hearing, whole: Result, slotted: dict[Phrase, Reading]) -> Result:
        if whole.command and whole.confidence > _SURE:
            return whole
        filled = filled_phrase(hearing, slotted, self._context)
        if filled and not self._names(whole.command, filled.heard.text):
            return self._result_of(filled, slotted)
        return whole

    def _command_in_prose(
        self, hearing: Hearing, heard: Transcript, whole: Result, slotted: dict[Phrase, Reading]
    ) -> Result | None:
        """Here a wrong command costs the user their words too, so the transcript has the benefit of the doubt."""
        if whole.command and (whole.confidence > _SURE or self._fits_better(hearing, whole, heard)):
            return replace(whole, text=heard.text, alternatives=heard.alternatives)
        if whole.confidence > _POSSIBLE and heard.text:  # the text before the cursor made the model expect prose
            unprompted = transcribe(hearing, heard.language)
            if self._names(whole.best, unprompted.text):
                return replace(whole, command=whole.best, refusal=None, text=unprompted.text)
        filled = filled_phrase(hearing, slotted, self._context, heard) if heard.text else None
        return self._result_of(filled, slotted) if filled else None

    def _fits_better(self, hearing: Hearing, whole: Result, heard: Transcript) -> bool:
        """As "undo that" does than "on duvet", which the text before the cursor can make the model write."""
        if not heard.text or self._names(whole.command, heard.text):
            return bool(heard.text)
        own = (each for each in self._phrases.all if each.command == whole.command)
        phrase = max(own, key=lambda each: fuzz.ratio(bare(each.words), bare(heard.text)))
        if bare(phrase.words) in bare(heard.text) and len(heard.text.split()) > len(phrase.words.split()):
            return False
        return fit(hearing, phrase.words.capitalize(), phrase.language) > fit(hearing, heard.text, heard.language)

    def _names(self, command: str | None, text: str) -> bool:
        return any(each.command == command and bare(each.words) == bare(text) for each in self._phrases.all)

    def _result_of(self, filled: Filled, slotted: dict[Phrase, Reading]) -> Result:
        command, origin = filled.phrase.command, self._phrases.origin_of(filled.phrase)
        cost = -slotted[filled.phrase].log_probability
        found = Result(command, command, math.exp(-cost), cost, origin=origin)
        return replace(
            found, text=filled.heard.text, alternatives=filled.heard.alternatives, quotation=filled.quotation
        )


def _log_odds(confidence: float) -> float:
    return math.log((confidence + 1e-9) / (1 - confidence + 1e-9))
