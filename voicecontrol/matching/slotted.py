"""Which written phrase with slots was said, and what filled them."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from rapidfuzz import fuzz

from voicecontrol.speech.dictation import prompt_for, resembling
from voicecontrol.speech.hearing import Hearing
from voicecontrol.speech.phrases import Reading, fit
from voicecontrol.speech.quotations import quotations
from voicecontrol.speech.slots import Quoting, fills_slots
from voicecontrol.speech.spelling import spelling_prompt
from voicecontrol.speech.transcription import Transcript, transcribe
from voicecontrol.vocabulary import Phrase, Vocabulary, bare

_BEGINS = -13.0  # the log probability of the words before a slot at which the rest is worth hearing
_SURELY_BEGINS = math.log(0.15)  # the same, at which no quotation need bear them out
_LOG_ODDS_PER_LIKENESS = 0.25  # of two quotations that fit, that nearer to the transcript is likelier
_MOST_GROWTH = 1.25  # in letters, from the transcript to a quotation
_BEGINNING_MARGIN, _MOST_PHRASES = 5.0, 3  # "go before" is never as likely as "go", and must be tried too


class _Bar(NamedTuple):
    """What a quotation must do to stand for a transcript that reads otherwise."""

    margin: float
    """In log odds: how much worse it may fit the sound."""
    likeness: float
    """Per cent of letters in common. Told to expect a few words, the model is too ready to overlook the rest."""


_BAR, _BAR_IN_PROSE = _Bar(5, 55), _Bar(5, 66)


class Filled(NamedTuple):
    phrase: Phrase
    heard: Transcript
    quotation: str = ""


def filled_phrase(
    hearing: Hearing, beginnings: Mapping[Phrase, Reading], context: Vocabulary, prose: Transcript | None = None
) -> Filled | None:
    """`prose` is what will be written if no phrase was said."""
    begun = max(beginnings.values(), default=None)
    if not begun or begun.log_probability < _BEGINS:
        return None
    likeliest = sorted(beginnings, key=beginnings.__getitem__, reverse=True)[:_MOST_PHRASES]
    phrases = [each for each in likeliest if beginnings[each][0] > begun.log_probability - _BEGINNING_MARGIN]
    quoting = {each: Quoting(each, context) for each in phrases if "{quote}" in each.words}
    if prose and (filled := _explained(prose, quoting)):
        return filled
    heard = _transcript(hearing, phrases[0], begun, context)
    if filled := _explained(heard, quoting):
        return filled
    if (filled := _quoted(hearing, heard, quoting, _BAR_IN_PROSE if prose else _BAR)) and not _adds_words(filled):
        return filled._replace(heard=prose or heard)
    for phrase in sorted(phrases, key=lambda each: -len(each.words)):
        if prose and "{letters}" in phrase.words and fills_slots(heard.text, phrase):
            return Filled(phrase, prose, heard.text)
        if fills_slots((prose or heard).text, phrase) and not (prose and phrase in quoting):
            return Filled(phrase, prose or heard)
    return None


def _adds_words(filled: Filled) -> bool:
    """As "remove two" does to "removed": a short word fits anywhere."""
    heard = filled.heard.text
    return len(heard.split()) < 2 or len(bare(filled.quotation)) > len(bare(heard)) * _MOST_GROWTH


def _transcript(hearing: Hearing, phrase: Phrase, begun: Reading, context: Vocabulary) -> Transcript:
    """The model is not told of the text before the cursor, as that makes it expect prose."""
    if begun.log_probability < _SURELY_BEGINS:
        return transcribe(hearing, phrase.language)
    if "{letters}" in phrase.words:
        return transcribe(hearing, phrase.language, spelling_prompt(hearing.tokens, begun.tokens), begun.tokens)
    heard = transcribe(hearing, phrase.language, begun=begun.tokens)
    hints = resembling(context.hints, heard.text)
    return transcribe(hearing, phrase.language, prompt_for(hearing.tokens, hints), begun.tokens) if hints else heard


def _explained(heard: Transcript, quoting: Mapping[Phrase, Quoting]) -> Filled | None:
    return next((Filled(phrase, heard) for phrase in quoting if quoting[phrase].explains(heard.text)), None)


def _quoted(hearing: Hearing, heard: Transcript, quoting: Mapping[Phrase, Quoting], bar: _Bar) -> Filled | None:
    found = {text: phrase for phrase in quoting for text in quotations(hearing, quoting[phrase], phrase.language)}
    likeness = {text: fuzz.ratio(bare(text), bare(heard.text)) for text in found}
    fits = {text: fit(hearing, text, heard.language) for text in found if likeness[text] >= bar.likeness}
    best = max(fits, key=lambda text: fits[text] + likeness[text] * _LOG_ODDS_PER_LIKENESS, default="")
    if best and fits[best] > fit(hearing, heard.text, heard.language) - bar.margin:
        return Filled(found[best], heard, best)
    return None
