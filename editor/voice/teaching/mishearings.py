"""Distinguishes the correction of a recognition error from an edit in which the user changed their mind."""

import functools

from rapidfuzz.distance import Levenshtein

import voicecontrol
from editor.languages import FALLBACK_LANGUAGE
from editor.translation.language_codes import without_region
from editor.voice.language.tokens import TextWord, folded, tokens_of
from editor.voice.revision.spoken import SpokenPhrase

_LEAST_LIKENESS = 0.45
_SURE, _LIKENESS_IF_SURE = 0.97, 0.75  # a word above this confidence needs a closer-sounding correction


@functools.cache
def _calendar_names(language: str) -> list[set[str]]:
    """Return the names of the weekdays and of the months. Some sound alike, but a swap is usually a change of mind."""
    from babel import Locale, UnknownLocaleError

    try:
        locale = Locale.parse(without_region(language) or FALLBACK_LANGUAGE)
    except (UnknownLocaleError, ValueError):
        return []
    return [set(map(folded, names["format"]["wide"].values())) for names in (locale.days, locale.months)]


def _is_mishearing(old: str, new: str, confidence: float, language: str) -> bool:
    if any({folded(old), folded(new)} <= series for series in _calendar_names(language)):
        return False
    if any(map(str.isdigit, old + new)) or all(voicecontrol.digits_of(each, language) for each in (old, new)):
        return False
    return voicecontrol.likeness(old, new, language) >= (_LIKENESS_IF_SURE if confidence > _SURE else _LEAST_LIKENESS)


def _keys(tokens: list[TextWord]) -> list[str]:
    return [token.key for token in tokens]


def what_was_said(phrase: SpokenPhrase, present: str) -> str:
    """Return a phrase's true transcript: the recognised words with the user's corrections from its `present` text.

    Words such as "comma" and numbers stay as they were spoken. The result is empty unless the phrase has changed, and
    every change corrects a recognition error.
    """
    said = " ".join(word.text for word in phrase.heard)
    heard, written, now = tokens_of(said), tokens_of(phrase.written), tokens_of(present)
    origins = [word for word in phrase.heard for _ in tokens_of(word.text)]
    source = {
        number: at
        for number, word in enumerate(written)
        for at in range(len(heard))
        if heard[at].key == word.key and origins[at] in phrase.heard_for(word)
    }
    blocks = Levenshtein.opcodes(_keys(written), _keys(now)).as_matching_blocks()
    starts = [(0, 0), *((block.a + block.size, block.b + block.size) for block in blocks)]
    changes = [(range(a, end.a), now[b : end.b]) for (a, b), end in zip(starts, blocks, strict=False)]
    corrected = ""
    for old, new in reversed([change for change in changes if any(change)]):
        if not (old and new and all(number in source for number in old)):
            return ""
        first, last = source[old[0]], source[old[-1]]
        start, end, words = heard[first].start, heard[last].end, present[new[0].start : new[-1].end]
        confidence = min(word.confidence for word in origins[first : last + 1])
        if not _is_mishearing(said[start:end], words, confidence, phrase.language or FALLBACK_LANGUAGE):
            return ""
        corrected = said = said[:start] + words + said[end:]
    return corrected
