"""Which written phrase with slots was said, and what filled them."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from rapidfuzz import fuzz

from voicecontrol.speech.dictation import prompt_for, resembling
from voicecontrol.speech.hearing import Hearing
from voicecontrol.speech.phrases import Reading, second_opinion
from voicecontrol.speech.quotations import quotations
from voicecontrol.speech.slots import Quoting, fills_slots
from voicecontrol.speech.transcription import Transcript, transcribe
from voicecontrol.vocabulary import Phrase, Vocabulary, bare

_BEGINS = -9.0  # the log probability of the words before a slot at which the rest is worth hearing
_SURELY_BEGINS = math.log(0.15)  # the same, at which no quotation need bear them out


class _Bar(NamedTuple):
    """What a quotation must do to stand for a transcript that reads otherwise."""

    margin: float
    """In log odds: how much worse it may fit the sound."""
    likeness: float
    """Per cent of letters in common. Told to expect a few words, the model is too ready to overlook the rest."""


_BAR, _BAR_IN_PROSE = _Bar(5, 55), _Bar(2, 72)


class Filled(NamedTuple):
    phrase: Phrase
    heard: Transcript
    log_probability: float
    """Of the words before the first slot."""
    quotation: str = ""


def _fit(hearing: Hearing, text: str, language: str) -> float:
    return sum(second_opinion(hearing, text, language))


def filled_phrase(
    hearing: Hearing, beginnings: Mapping[Phrase, Reading], context: Vocabulary, prose: Transcript | None = None
) -> Filled | None:
    """`prose` is what will be written if no phrase was said."""
    begun = max(beginnings.values(), default=None)
    if not begun or begun.log_probability < _BEGINS:
        return None
    phrases = sorted((each for each in beginnings if beginnings[each] == begun), key=lambda each: -len(each.words))
    language, sure = phrases[0].language, begun.log_probability > _SURELY_BEGINS
    heard = prose or transcribe(hearing, language, begun=begun.tokens if sure else ())
    if not prose and (hints := resembling(context.hints, heard.text)) and sure:
        heard = transcribe(hearing, language, prompt_for(hearing.tokens, hints), begun.tokens)
    quoting = {each: Quoting(each, context.in_view, context.keywords) for each in phrases if "{quote}" in each.words}
    if plain := next((each for each in quoting if quoting[each].explains(heard.text)), None):
        return Filled(plain, heard, begun.log_probability)
    bar = _BAR_IN_PROSE if prose else _BAR
    found = [
        (_fit(hearing, text, language), text, each)
        for each in quoting
        for text in quotations(hearing, quoting[each], language)
        if fuzz.ratio(bare(text), bare(heard.text)) >= bar.likeness
    ]
    if found:
        fit, text, phrase = max(found, key=lambda each: each[0])
        if fit > _fit(hearing, heard.text, language) - bar.margin:
            return Filled(phrase, heard, begun.log_probability, text)
    as_heard = (each for each in phrases if fills_slots(heard.text, each) and not (prose and each in quoting))
    return next((Filled(each, heard, begun.log_probability) for each in as_heard), None)
