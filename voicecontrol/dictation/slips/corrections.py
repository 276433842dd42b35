"""Finds self-corrections by their cues. In "three, sorry, four", "three" is the reparandum and "four" the repair."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import regex

from voicecontrol.dictation.forms.numbers import whole_number
from voicecontrol.dictation.slips.table import PREPOSITIONS, SlipsTable, is_name, is_number, is_set_off, sentence_start
from voicecontrol.dictation.tokens import Token
from voicecontrol.dictation.word_classes import CONTENT_CLASSES, FINITE_VERBS, WordClass, classes_of, word_class
from voicecontrol.dictation.wording import wording

_LONGEST_REPARANDUM = 8  # words
_LONGEST_FRAGMENT = 4  # words; a longer repair may well be a sentence of its own
_UNIT_SIGN = regex.compile(r"[\p{Sc}%°]")
_NUMBER, _NAME = "0", "A"  # values of `_kind` that no lower-case word can equal


@dataclass(frozen=True)
class _Cue:
    """An editing term, such as "sorry" or "I mean", that may announce a self-correction."""

    start: int
    end: int
    is_sure: bool
    """Whether the term is only ever said to correct oneself."""
    is_set_off: bool
    """Whether marks or pauses part the term from the words around it."""


def corrections(words: Sequence[Token], table: SlipsTable) -> Iterator[range]:
    """Yield the indices of each reparandum together with its cue, which are the words to remove."""
    for at in range(1, len(words)):
        start = sentence_start(words, at - 1)
        if at < (end := _phrase_end(words, at, table.restarts)) < len(words) and is_set_off(words, at):
            if words[at - 1].key in (*table.stumbles, *table.unfinished) and at - start <= _LONGEST_REPARANDUM:
                yield range(start, end)
        elif (cue := _cue_at(words, at, table)) and cue.end < len(words):
            stop = _clause_end(words, cue.end)
            for first in range(at - 1, max(start, at - _LONGEST_REPARANDUM) - 1, -1):
                if _replaces(words[cue.end : stop], words[start:first], words[first:at], cue, table):
                    yield range(first, cue.end)
                    break


def is_only_a_cue(words: Sequence[Token], table: SlipsTable) -> bool:
    """Whether the phrase is nothing but an editing term, such as "I mean", or a request to start again."""
    cue = _cue_at(words, 0, table)
    return bool(words) and len(words) in (cue and cue.end, _phrase_end(words, 0, table.restarts))


def may_be_an_aside(words: Sequence[Token], span: range, table: SlipsTable) -> bool:
    """Whether a doubtful cue ends the span, and a statement of its own may begin there: "sorry, the bus was late"."""
    if not (cue := _cue_ending(words, span, table)):
        return False
    stop = _clause_end(words, cue.end)
    has_verb = any(word_class(word.text, table.language) in FINITE_VERBS for word in words[cue.end : stop])
    is_statement = has_verb and words[stop - 1].trail == "." and span.start > sentence_start(words, span.start)
    return not (cue.is_sure and cue.is_set_off) and (words[cue.start - 1].closes or is_statement)


def may_be_an_apology(words: Sequence[Token], span: range, table: SlipsTable) -> bool:
    """Whether the span ends in a doubtful cue between a refusal and a name: "I can't go to Paris, sorry, Anna"."""
    stop = _clause_end(words, span.stop)
    ends_in_name = all(is_name(word, table) for word in words[span.stop : stop]) and words[stop - 1].trail != ","
    cue = _cue_ending(words, span, table)
    before = words[sentence_start(words, span.start) : span.start]
    is_refusal = any(word.key in table.negations or word.key.endswith("n't") for word in before)
    return bool(cue and not cue.is_sure) and ends_in_name and is_refusal


def repairs_other_words(words: Sequence[Token], span: range, table: SlipsTable) -> bool:
    """Whether what follows the span is no replacement for just those words.

    In "on Tuesday at four, no wait, Friday" it is of the kind of an earlier word. In "on Tuesday, no wait, Friday, not
    Tuesday" it goes on to name what it replaces, and so is an instruction.
    """
    before, old = words[sentence_start(words, span.start) : span.start], words[span.start : span.stop]
    stop, kind = _clause_end(words, span.stop), _kind(words[span.stop], table)
    has_kind = [any(_kind(word, table) == kind for word in part) for part in (before, old)]
    if kind in (_NUMBER, *table.kinds) and stop == span.stop + 1 and has_kind == [True, False]:
        return True
    if stop + 1 >= len(words) or words[stop].key not in table.negations:
        return False
    return {word.key for word in words[stop + 1 : _clause_end(words, stop)]} <= {word.key for word in (*before, *old)}


def loses_a_unit(words: Sequence[Token], span: range, table: SlipsTable) -> bool:
    """Whether a bare number would replace one that has a unit, as in "$42, sorry, fifty two"."""
    repair = words[span.stop : _clause_end(words, span.stop)]
    if not all(is_number(word, table.language) and not _UNIT_SIGN.search(word.text) for word in repair):
        return False
    return any(
        _UNIT_SIGN.search(word.text)
        or (not word.trail and word_class(after.text, table.language) in (WordClass.NOUN, WordClass.PLURAL))
        for word, after in pairwise(words[span.start : span.stop + 1])
        if is_number(word, table.language)
    )


def _clause_end(words: Sequence[Token], start: int) -> int:
    """The index after the first word from `start` that has a mark after it, or else the end of the words."""
    return next(end for end in range(start + 1, len(words) + 1) if end == len(words) or words[end - 1].trail)


def _phrase_end(words: Sequence[Token], at: int, phrases: Sequence[str]) -> int:
    """The end of the longest of the phrases that begins here, or `at` if none does."""
    said = (phrase.split() for phrase in phrases)
    return at + max((len(own) for own in said if [word.key for word in words[at : at + len(own)]] == own), default=0)


def _cue_at(words: Sequence[Token], at: int, table: SlipsTable) -> _Cue | None:
    """The cue that begins here, made of all the editing terms in a row, as in "oh, no wait, make that"."""
    end, is_cue, is_sure, leads_in = at, False, False, False
    lists = (table.lead_ins, table.cues, table.everyday_cues, table.cue_companions)
    while (further := max(ends := [_phrase_end(words, end, phrases) for phrases in lists])) > end:
        found = lists[ends.index(further)]
        end, leads_in = further, found is table.lead_ins
        is_cue |= found is not table.cue_companions
        is_sure |= leads_in or found is table.cues
    # "Make that call" is a sentence, unless it interrupts one or follows a word such as "actually".
    leads_in = leads_in and (end > _phrase_end(words, at, table.lead_ins) or not (at and words[at - 1].closes))
    stands_apart = is_set_off(words, at) and (leads_in or is_set_off(words, end))
    return _Cue(at, end, is_sure, stands_apart) if is_cue else None


def _cue_ending(words: Sequence[Token], span: range, table: SlipsTable) -> _Cue | None:
    """The longest cue that ends the span and leaves a word of it before."""
    cues = (_cue_at(words, at, table) for at in span[1:])
    return next((cue for cue in cues if cue and cue.end == span.stop), None)


def _replaces(new: Sequence[Token], kept: Sequence[Token], old: Sequence[Token], cue: _Cue, table: SlipsTable) -> bool:
    """Whether the clause after a cue begins with a repair of `old`. `kept` is the start of that sentence."""
    if kept and not kept[-1].trail and _kind(kept[-1], table) == _kind(old[0], table) in (_NUMBER, _NAME):
        return False  # a number or a name is replaced whole
    classes = [word_class(word.text, table.language) for word in new]
    if length := _parallel_length(old, new, table):
        begins_clause = bool(kept) and any(kind in FINITE_VERBS for kind in classes[length : length + 2])
        if cue.is_sure:
            return not begins_clause or not old[-1].closes
        is_sentence = old[-1].closes and (length < len(new) or _kind(new[0], table) == _NAME)  # "Sorry, Anna."
        return cue.is_set_off and not (begins_clause or is_sentence)
    if not cue.is_set_off or (old[-1].closes and not cue.is_sure):
        return False
    if old[0].key != new[0].key:
        # In "manzanas, perdón, peras en el mercado", the ending shows that one word takes the other's place.
        is_one_word = len(new) == 1 or (classes[1] in PREPOSITIONS and old[0].key[-2:] == new[0].key[-2:])
        return len(old) == 1 and is_one_word and bool(kept) and _is_other_word(kept[-1], old[0], new[0], cue, table)
    same = sum(one.key == other.key for one, other in zip(old, new, strict=False))
    if len(old) > 2 and len(new) >= len(old) and same >= len(old) - 1 and (cue.is_sure or kept):
        return True
    is_fragment = bool(kept) and len(new) <= _LONGEST_FRAGMENT and not any(kind in FINITE_VERBS for kind in classes)
    return is_fragment and classes[0] is not WordClass.SUBJECT and (cue.is_sure or len(old) == len(new))


def _kind(word: Token, table: SlipsTable) -> str:
    """A key that is equal for words that can replace each other, such as two numbers, names or weekdays."""
    if is_number(word, table.language) and word.key not in table.stumbles:
        return _NUMBER
    if kind := next((kind for kind in table.kinds if word.key in kind.split()), None):
        return kind
    return _NAME if is_name(word, table) else word.key


def _parallel_length(old: Sequence[Token], new: Sequence[Token], table: SlipsTable) -> int:
    """How many of the new words match the old ones by `_kind`. It is 0 if they do not match, or are identical."""
    old_runs, new_runs = (
        [(kind, list(run)) for kind, run in groupby(each, lambda word: _kind(word, table))] for each in (old, new)
    )
    if len(new_runs) < len(old_runs):
        return 0
    length = 0
    for (old_kind, old_run), (new_kind, new_run) in zip(old_runs, new_runs, strict=False):
        are_numbers = old_kind == _NUMBER and _is_one_number(old_run, table) and _is_one_number(new_run, table)
        if old_kind != new_kind or not (are_numbers or len(old_run) == len(new_run)):
            return 0
        length += len(new_run)
    return length if [word.key for word in old] != [word.key for word in new[:length]] else 0


def _is_one_number(run: Sequence[Token], table: SlipsTable) -> bool:
    return len(run) == 1 or whole_number(" ".join(word.text for word in run), table.language) is not None


def _is_other_word(before: Token, old: Token, new: Token, cue: _Cue, table: SlipsTable) -> bool:
    """Whether one word, said alone after a cue, can stand for the word before the cue."""
    classes = [word_class(word.text, table.language) for word in (old, new)]
    if new.key in table.asides or not CONTENT_CLASSES.issuperset(classes):
        return False
    is_plain = [_kind(word, table) == word.key for word in (old, new)]
    if not cue.is_sure:
        return classes[0] is classes[1] and all(is_plain)
    if classes_of(new, wording(table.language)) == (WordClass.VERB,):  # "make that happen"
        return classes[0] is WordClass.VERB
    return is_plain[0] == is_plain[1] or word_class(before.text, table.language) in PREPOSITIONS
