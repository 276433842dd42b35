"""Works out which written phrase with slots was said, and which words filled its slots."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple, Protocol

from rapidfuzz import fuzz

from voicecontrol.speech.model import FilledPhrase, TextContext, Transcript
from voicecontrol.speech.search.phrases import Reading
from voicecontrol.speech.search.quotations import Quotation, quotations
from voicecontrol.speech.search.soundalikes import soundalikes
from voicecontrol.speech.search.tokens import Tokens, TokenTree
from voicecontrol.speech.slots import Quoting, fills_slots
from voicecontrol.vocabulary import Phrase, Vocabulary, match_key

_SURELY_BEGINS = math.log(0.15)  # the probability of the words before a slot at which decoding is forced to use them
_LOG_ODDS_PER_LIKENESS = 0.25  # of two quotations that fit, the one nearer to the transcript is likelier
# Per cent of letters in common with the transcript. Told to expect a few words, a model may overlook the rest.
_LEAST_LIKENESS, _LEAST_LIKENESS_IN_PROSE = 55, 66
_MOST_GROWTH = 1.25  # in letters, from the transcript to a quotation
_BEGINNING_MARGIN, _MOST_PHRASES = 5.0, 3  # "go before" is never as likely as "go", and must be tried too
_DOUBTFUL = 0.5  # the confidence in some word under which a transcript may be a phrase whose beginning was misheard
_SOUNDALIKE_LEAD = 3.0  # in log odds


class QuotationLimits(NamedTuple):
    """The thresholds for phrases with slots that differ between model families, as some are more confident."""

    least_beginning: float
    """The least log probability of the words before a slot at which the rest is worth decoding."""
    margin: float
    """How much worse than the transcript a quotation may fit the sound, in log odds."""


class _Audio(Protocol):
    """The part of a `TokenAudio` that is needed here."""

    @property
    def tokens(self) -> Tokens: ...
    @property
    def quotation_limits(self) -> QuotationLimits: ...
    def tree(self, language: str) -> TokenTree: ...
    def transcribe_after(self, begun: Sequence[int], context: TextContext) -> Transcript: ...
    def score(self, texts: Sequence[str], language: str) -> list[float]: ...


def filled_phrase(
    audio: _Audio, beginnings: Mapping[Phrase, Reading], context: Vocabulary, prose: Transcript | None
) -> FilledPhrase | None:
    """Find the phrase with slots that was said, if any.

    `beginnings` has the score of each phrase's words before its first slot. `prose` is the dictated transcript that
    will be written if no phrase was said.
    """
    found = _by_beginning(audio, beginnings, context, prose)
    if prose and not found and any(word.confidence < _DOUBTFUL for word in prose.words):
        return _by_sound(audio, context, prose)
    return found if found or prose else _by_opening_quotation(audio, context)


def _by_opening_quotation(audio: _Audio, context: Vocabulary) -> FilledPhrase | None:
    """Find a phrase that begins with `{quote}`. It has no first words to score, so it must be transcribed exactly."""
    quoting = {each: Quoting(each, context) for each in context.phrases if each.words.startswith("{quote}")}
    for language in dict.fromkeys(each.language for each in quoting if audio.tokens.knows(each.language)):
        heard = audio.transcribe_after((), TextContext(language))
        if phrase := _explaining(heard, quoting):
            return FilledPhrase(phrase, -audio.score([heard.text], language)[0], heard, "")
    return None


def _by_sound(audio: _Audio, context: Vocabulary, prose: Transcript) -> FilledPhrase | None:
    """Find a phrase that sounds like the transcript `prose`, and fits the sound clearly better than it.

    The lead is needed because almost any prose sounds like some phrase.
    """
    phrases = (each for each in context.phrases if each.language == prose.language)
    found = [
        each for each in soundalikes(prose.text, phrases, context.in_view) if not _adds_words(each.text, prose.text)
    ]
    if not found:
        return None
    as_heard, *scores = audio.score([prose.text, *(each.text for each in found)], prose.language)
    fit, best = max(zip(scores, found, strict=True), key=lambda pair: pair[0])
    if fit < as_heard + _SOUNDALIKE_LEAD:
        return None
    return FilledPhrase(best.phrase, -audio.quotation_limits.least_beginning, prose, best.text)


def _by_beginning(
    audio: _Audio, beginnings: Mapping[Phrase, Reading], context: Vocabulary, prose: Transcript | None
) -> FilledPhrase | None:
    """Find a phrase whose words before the slot score well, and whose slots the rest of the utterance fills."""
    begun = max(beginnings.values(), default=None)
    if not begun or begun.log_probability < audio.quotation_limits.least_beginning:
        return None
    likeliest = sorted(beginnings, key=beginnings.__getitem__, reverse=True)[:_MOST_PHRASES]
    phrases = [each for each in likeliest if beginnings[each][0] > begun.log_probability - _BEGINNING_MARGIN]
    quoting = {each: Quoting(each, context) for each in phrases if "{quote}" in each.words}

    def filled(phrase: Phrase, heard: Transcript, quotation: str = "") -> FilledPhrase:
        return FilledPhrase(phrase, -beginnings[phrase].log_probability, heard, quotation)

    if prose and (phrase := _explaining(prose, quoting)):
        return filled(phrase, prose)
    heard = _transcript(audio, phrases[0], begun)
    if phrase := _explaining(heard, quoting):
        return filled(phrase, heard)
    quoted = _quoted(audio, heard, quoting, _LEAST_LIKENESS_IN_PROSE if prose else _LEAST_LIKENESS)
    if quoted and not _adds_words(quoted[1], heard.text):
        return filled(quoted[0], prose or heard, quoted[1])
    for phrase in sorted(phrases, key=lambda each: -len(each.words)):
        if prose and "{letters}" in phrase.words and fills_slots(heard.text, phrase):
            return filled(phrase, prose, heard.text)
        if fills_slots((prose or heard).text, phrase) and not (prose and phrase in quoting):
            return filled(phrase, prose or heard)
    return None


def _adds_words(quotation: str, heard: str) -> bool:
    """True if the quotation adds words to what was heard.

    A short word fits anywhere, so "removed" could pass for "remove two".
    """
    return len(heard.split()) < 2 or len(match_key(quotation)) > len(match_key(heard)) * _MOST_GROWTH


def _transcript(audio: _Audio, phrase: Phrase, begun: Reading) -> Transcript:
    if begun.log_probability < _SURELY_BEGINS:
        return audio.transcribe_after((), TextContext(phrase.language))
    rest = TextContext(phrase.language, form="spelling" if "{letters}" in phrase.words else "words")
    return audio.transcribe_after(begun.tokens, rest)


def _explaining(heard: Transcript, quoting: Mapping[Phrase, Quoting]) -> Phrase | None:
    return next((phrase for phrase in quoting if quoting[phrase].explains(heard.text)), None)


def _quoted(
    audio: _Audio, heard: Transcript, quoting: Mapping[Phrase, Quoting], least: int
) -> tuple[Phrase, str] | None:
    """The phrase and the quotation that fit best, if they fit nearly as well as what was heard."""
    found = {
        _text_of(audio, quotation, phrase.language): phrase
        for phrase in quoting
        for quotation in quotations(audio.tree(phrase.language), audio.tokens, quoting[phrase])
    }
    likeness = {text: fuzz.ratio(match_key(text), match_key(heard.text)) for text in found}
    if not (texts := [text for text in found if likeness[text] >= least]):
        return None
    as_heard, *scores = audio.score([heard.text, *texts], heard.language)
    fits = dict(zip(texts, scores, strict=True))
    best = max(fits, key=lambda text: fits[text] + likeness[text] * _LOG_ODDS_PER_LIKENESS)
    return (found[best], best) if fits[best] > as_heard - audio.quotation_limits.margin else None


def _text_of(audio: _Audio, quotation: Quotation, language: str) -> str:
    begun = audio.tokens.decode(quotation.tokens).strip()
    if not quotation.is_open:
        return f"{begun}."
    whole = audio.transcribe_after(quotation.tokens, TextContext(language)).text
    # The model may lengthen the last word, and so turn the "to" of "change this to that" into "too".
    return " ".join([begun, *whole.split()[len(begun.split()) :]])
