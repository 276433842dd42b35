"""Finds exact repeats, such as "the the", and broken-off sounds, such as "b- b- big"."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import regex

from voicecontrol.dictation.mentions import leading_mark
from voicecontrol.dictation.slips.table import PREPOSITIONS, SlipsTable, is_name, is_number, is_set_off, sentence_start
from voicecontrol.dictation.tokens import Token
from voicecontrol.dictation.word_classes import WordClass, table_of, word_class
from voicecontrol.dictation.wording import wording

_LONGEST_REPEAT = 6  # words
_LONGEST_LINK = 4  # letters of a word such as "and" or "by", in a language that does not list them
_HESITATION = regex.compile(r",?|\.{2,}|[…—–]")
_CONSONANTS = regex.compile(r"[b-df-hj-np-tv-xz]{1,3}")
_JOINED_SOUNDS = regex.compile(r"(?i)\A(\p{L}{1,3})-(?:\1-)+(?=\1\p{L}*\Z)(?!\1\Z)")
_DOUBLED_FOR_STRESS = {WordClass.ADJECTIVE, WordClass.ADVERB}


def without_joined_sounds(word: Token) -> Token:
    """The word without a stutter that the model joined to it, as in "b-b-big".

    A single sound is not enough, because of "re-read" and "t-test".
    """
    sounds = _JOINED_SOUNDS.match(word.text)
    return replace(word, text=word.text[sounds.end() :], after_cut=sounds[0]) if sounds else word


def repeats(words: Sequence[Token], table: SlipsTable) -> Iterator[range]:
    """Yield the indices of each run of broken-off sounds, and of the first copy of each repeat."""
    keys = [word.key for word in words]
    for at in range(len(words)):
        if sounds := _broken_sounds(words, at, table):
            yield range(at, at + sounds)
        if _is_said_again_elided(words, at, table):
            yield range(at, at + 1)
        for length in range(1, _LONGEST_REPEAT + 1):
            end = at + length
            if keys[at:end] == keys[end : end + length] and _is_slip(words, at, end, table):
                yield range(at, end)


def is_meant_twice(words: Sequence[Token], at: int, table: SlipsTable) -> bool:
    """Whether the word here is a digit, a spelled letter, a mark's name or a word that is doubled on purpose."""
    word = words[at]
    is_letter = len(word.text) == 1 and word.key not in table.stumbles
    return is_letter or word.key in table.doubles or _is_counted_or_named(words, at, table)


def _is_said_again_elided(words: Sequence[Token], at: int, table: SlipsTable) -> bool:
    """Whether the word here is said again in its elided form, as in "le, euh, l'homme"."""
    if words[at].key not in table.stumbles or at + 1 == len(words) or not _HESITATION.fullmatch(words[at].trail):
        return False
    first, *rest = wording(table.language).unelided(words[at + 1].key)
    return bool(rest) and first == words[at].key and is_set_off(words, at + 1)


def _is_among_letters(words: Sequence[Token], at: int) -> bool:
    return any(len(other.text) == 1 and other.key != words[at].key for other in words[max(0, at - 1) : at + 3])


def _broken_sounds(words: Sequence[Token], at: int, table: SlipsTable) -> int:
    """How many word fragments stand here before the whole word: 2 for "b b big", and 0 if there are none."""
    sound, end = words[at].key.removesuffix("-"), at + 1
    if not sound.isalpha() or end == len(words) or not _HESITATION.fullmatch(words[at].trail):
        return 0
    if words[at].text.endswith("-"):
        whole = next((word for word in words[end:] if not word.text.endswith("-")), words[-1])
        is_shared = whole.key in table.links and whole.key != sound and len(sound) > 1  # "in- or outside"
        return int(whole.key.startswith(sound) and not whole.text.endswith("-") and not is_shared)
    while end < len(words) - 1 and words[end].text == sound and _HESITATION.fullmatch(words[end].trail):
        end += 1
    if not (_CONSONANTS.fullmatch(sound) and words[end].key.startswith(sound) and words[end].key != sound):
        return 0
    is_capital = words[at].text != sound and not (words[at].opens and words[at].text.istitle())
    follows_letter = at > 0 and len(words[at - 1].text) == 1 and words[at - 1].key not in table.stumbles
    if is_capital or follows_letter or (at and is_number(words[at - 1], table.language)):
        return 0
    may_be_word = len(sound) == 1 and not table.onsets  # as "w" is in Polish
    return end - at if sound in table.onsets or (end - at > 1 and not may_be_word) else 0


def _is_slip(words: Sequence[Token], at: int, end: int, table: SlipsTable) -> bool:
    """Whether the words from `at` to `end`, which are repeated straight afterwards, are a disfluency."""
    first, second = words[at:end], words[end : 2 * end - at]
    if any(word.trail for word in first[:-1]) or second[0].lead not in ("", first[0].lead):
        return False
    if not _HESITATION.fullmatch(first[-1].trail) and not (
        first[-1].trail == "." and _breaks_off(words, at, end, table)
    ):
        return False
    if is_name(first[0], table) or is_name(second[0], table):
        return False
    start = sentence_start(words, at)
    after_clause = any(word.key in table.subordinators for word in words[start:at])
    goes_on = second[-1].trail in ("", "...", "…")
    if len(first) == 1:
        is_stranded = after_clause and not first[0].trail and word_class(first[0].text, table.language) in PREPOSITIONS
        return not is_stranded and _is_doubled_in_error(words, at, table, is_plain=goes_on and not after_clause)
    if any(_is_counted_or_named(words, each, table) for each in range(at, end)):
        return False
    keys = [word.key for word in first]
    if len(set(keys)) == 1:
        return False
    if not table.stumbles:
        is_link = len(keys) == 2 and len(keys[1]) <= _LONGEST_LINK and not first[-1].trail
        return at == start and goes_on and 2 * end - at < len(words) and not is_link
    if len(keys) == 2 and not first[-1].trail and any(key in table.links for key in keys):
        return all(key in (*table.stumbles, *table.hinges) for key in keys) and not set(keys) <= set(table.links)
    return keys[-1] in table.unfinished or (goes_on and (keys[-1] in table.stumbles or not after_clause))


def _breaks_off(words: Sequence[Token], at: int, end: int, table: SlipsTable) -> bool:
    """Whether the full stop that the model wrote after these words cannot end a sentence."""
    last = words[end - 1].key
    return last in table.unfinished or (last in table.stumbles and at == sentence_start(words, at))


def _is_counted_or_named(words: Sequence[Token], at: int, table: SlipsTable) -> bool:
    """Whether the word here is a number, a spelled letter or a part of a mark's name."""
    word = words[at]
    is_letter = len(word.text) == 1 and _is_among_letters(words, at)
    names = ((start, *leading_mark(words[start:], wording(table.language))) for start in range(max(0, at - 2), at + 1))
    is_named = any(mark and at < start + length for start, mark, length in names)
    return is_letter or is_named or is_number(word, table.language)


def _is_doubled_in_error(words: Sequence[Token], at: int, table: SlipsTable, *, is_plain: bool) -> bool:
    """Whether the word here, which is said twice, was meant only once.

    `is_plain` says that the sentence goes on, and that no clause can end between the two.
    """
    word = words[at]
    if word.key in table.stumbles and len(word.text) > 1:  # also "un" and "una", which are numbers too
        return True
    if is_meant_twice(words, at, table):
        return False
    if word.key in table.stumbles:
        return True
    if word.key in table.hinges:
        begins_clause = not at or bool(words[at - 1].trail) or words[at - 1].key in table.unfinished
        return begins_clause and not is_set_off(words, at + 2)
    if table.keeps_other_doubles:
        return False
    kind = word_class(word.text, table.language)
    is_rare = kind is WordClass.UNKNOWN and table_of(table.language).exists()  # "mahi mahi"
    return bool(table.stumbles) and is_plain and not (word.trail or is_rare or kind in _DOUBLED_FOR_STRESS)
