"""Proposes alternatives for words that may have been misrecognised."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

import voicecontrol
from editor.voice.language.table import table_for
from editor.voice.language.tokens import TextWord, folded, tokens_of
from voicecontrol import in_small_letters, raised

MOST_ALTERNATIVES = 8
_MOST_WORDS = 20  # of a longer text, only the model's readings are offered
_MOST_RUN_TOGETHER = 3  # words that one word may have been heard as
_LEAST_LIKENESS = 0.6
_LEAST_LIKENESS_OF_READING = 0.3  # low, since the model judged this reading by the audio itself
_LEAST_LIKENESS_OF_SEVERAL = 0.9  # of several words to one, as of "a round" to "around"
# To replace a name, an ordinary word must sound very close: the model would have preferred it had it fitted.
_LEAST_LIKENESS_TO_NAME = 0.85
_LEAST_LIKENESS_OF_NAMES = 0.75
_MOST_DIFFERENT = 3  # letters; raises the likeness needed for a long word to 1 - this / its length
_UNSURE_SOUND = 0.1  # extra likeness that is needed in a language with no pronouncing dictionary
_LEAST_COMMONNESS_BY_LENGTH = {1: 6.0, 2: 5.0}  # dictionaries list letters and symbols, such as "Te"
_EVERYDAY = 3.3  # on the Zipf scale
_COMMONNESS_WEIGHT = 0.18  # the likeness that being ten times as common makes up for
_MOST_RARER = 1.6  # on the Zipf scale: "too" may replace "to" within a phrase, but "thee" not "the"


@dataclass(frozen=True)
class KnownWords:
    """The words that may be offered as corrections: the dictionary's, and the user's `own` vocabulary."""

    language: str
    own: Sequence[str]
    spellings: Callable[[str], Sequence[str] | None]
    """Gives a word's spellings as a common word and as a name ("bill", "Bill"), or None if there is no dictionary."""

    def spelling(self, word: str) -> str:
        """Return a word's dictionary spelling, capitalised if it is only a name, or "" if there is no such word."""
        spellings = self.spellings(word)
        if spellings is None:
            return word if voicecontrol.commonness(word, self.language) else ""
        return next(iter(spellings), "")

    def has(self, token: TextWord) -> bool:
        word = token.text
        if not word.replace("'", "").isalpha() or any(token.key in folded(each).split() for each in self.own):
            return True
        # Names are too many for a spelling dictionary. Two letters are more likely a fragment of a word.
        is_name = word[0].isupper() and len(word) > 2 and voicecontrol.commonness(word, self.language)
        return bool(is_name or self.spelling(word))


def alternatives(words: str, heard: Sequence[str], known: KnownWords) -> list[str]:
    """Return the corrections to offer for some words, the likeliest first.

    `heard` is the speech model's n-best list for their phrase, beginning with the reading that was written.
    """
    offered: dict[str, str] = {}
    for other in _candidates(words, heard, known):
        if other != words and (folded(other) != folded(words) or other in known.own):
            offered.setdefault(folded(other), other)
        if len(offered) == MOST_ALTERNATIVES:
            break
    return list(offered.values())


def _candidates(words: str, heard: Sequence[str], known: KnownWords) -> Iterator[str]:
    tokens = tokens_of(words)
    readings = (other for reading in heard[1:] for other in _counterpart(words, heard[0], reading))
    yield from (other for other in readings if _is_plausible_reading(other, words, known))
    if not 0 < len(tokens) <= _MOST_WORDS:
        return
    own = {each: voicecontrol.likeness(words, each, known.language) for each in known.own}
    yield from sorted((each for each in own if own[each] >= _LEAST_LIKENESS), key=lambda each: -own[each])
    if len(tokens) > 1:
        yield from _with_one_homophone(words, known)
    if len(tokens) <= _MOST_RUN_TOGETHER and not any(map(str.isdigit, words)):
        yield from _single_words(words, known)


def _is_plausible_reading(other: str, words: str, known: KnownWords) -> bool:
    """Whether a stretch of another n-best reading is plausible: it has only real words, and sounds like `words`."""
    ours, theirs = {token.key for token in tokens_of(words)}, tokens_of(other)
    is_real = all(token.key in ours or known.has(token) for token in theirs)
    return is_real and voicecontrol.likeness(words, other, known.language) >= _LEAST_LIKENESS_OF_READING


def _single_words(words: str, known: KnownWords) -> Iterator[str]:
    """Yield single words to replace `words`: homophones first, then near ones by phonetic likeness and frequency."""
    language, is_capitalized = known.language, words[0].isupper()
    near = voicecontrol.similar_words(words, language) | dict.fromkeys(voicecontrol.homophones(words, language), 1.0)
    doubt = 0 if table_for(language).has_pronunciations else _UNSURE_SOUND
    least = _LEAST_LIKENESS_OF_SEVERAL if " " in words else _LEAST_LIKENESS + doubt
    least = max(least, 1 - _MOST_DIFFERENT / len(words))
    is_name = is_capitalized and not (
        known.spelling(words.lower()).islower() and voicecontrol.commonness(words, language) >= _EVERYDAY
    )
    common = {word: voicecontrol.commonness(word, language) for word in near if near[word] >= least}

    def merit(word: str) -> tuple[bool, float]:
        is_plausible = is_capitalized or common[word] >= _EVERYDAY
        return near[word] == 1 and is_plausible, near[word] + _COMMONNESS_WEIGHT * common[word]

    for word in sorted(common, key=merit, reverse=True):
        if common[word] < _LEAST_COMMONNESS_BY_LENGTH.get(len(word), 0):
            continue
        spelled = known.spelling(word)
        if is_name and near[word] < (_LEAST_LIKENESS_TO_NAME if spelled.islower() else _LEAST_LIKENESS_OF_NAMES):
            continue
        if is_capitalized and near[word] == 1 and len(word) > 3:  # names are too many for a spelling dictionary
            yield spelled or raised(word)
        elif spelled and (spelled.islower() or is_capitalized or near[word] == 1 or spelled[:2] in ("I", "I'")):
            yield spelled


def _with_one_homophone(words: str, known: KnownWords) -> Iterator[str]:
    """Yield the words with one of them replaced by a homophone.

    Far rarer homophones are left out, since the model chose each word in its context.
    """
    language = known.language
    for token in tokens_of(words):
        least = voicecontrol.commonness(token.text, language) - _MOST_RARER
        for other in voicecontrol.homophones(token.text, language):
            if len(other) > 1 and voicecontrol.commonness(other, language) >= least:
                spelled = known.spelling(other)
                if spelled and (spelled.islower() or token.text[0].isupper()):
                    cased = raised(spelled) if token.text[0].isupper() else spelled
                    yield words[: token.start] + cased + words[token.end :]


def _counterpart(words: str, written: str, other: str) -> Iterator[str]:
    """Yield the stretch of the reading `other` that aligns with `words` in the reading `written`, if it differs."""
    wanted, ours, theirs = ([token.key for token in tokens_of(text)] for text in (words, written, other))
    start = next((at for at in range(len(ours)) if ours[at : at + len(wanted)] == wanted), None)
    if start is None:
        return
    taken: list[int] = []
    for kind, low, high, first, last in SequenceMatcher(None, ours, theirs, autojunk=False).get_opcodes():
        if kind != "insert" and high - low == last - first:
            taken += [first + at - low for at in range(max(low, start), min(high, start + len(wanted)))]
        elif (start <= low and high <= start + len(wanted)) or (low < start + len(wanted) and start < high):
            taken += range(first, last)
    if taken and theirs[taken[0] : taken[-1] + 1] != wanted:
        tokens = tokens_of(other)
        found = other[tokens[taken[0]].start : tokens[taken[-1]].end]
        yield in_small_letters(found) if not taken[0] and words[:1].islower() else found
