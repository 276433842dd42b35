"""A mark's name within a phrase, and what the words around it show."""

from collections.abc import Sequence
from functools import cached_property
from itertools import takewhile

import regex

from voicecontrol.dictation.forms.numbers import digits_of
from voicecontrol.dictation.tokens import Token
from voicecontrol.dictation.word_classes import CONTENT_CLASSES, NO_WORD, WordClass, WordUsage, entry_of
from voicecontrol.dictation.wording import Mark, Role, Wording

_DESCRIBING = (WordClass.ADJECTIVE, WordClass.PAST, WordClass.GERUND)
_DETERMINING = (WordClass.ARTICLE, WordClass.DETERMINER)
_FINITE = (WordClass.AUXILIARY, WordClass.MODAL, WordClass.PRESENT, WordClass.PAST)
_BEGINS_CLAUSE = (WordClass.SUBJECT, WordClass.PRONOUN, WordClass.ARTICLE, WordClass.DETERMINER)
_YEARS = regex.compile(r"\d{4}(?:[-–/]\d+)?")
_LONGEST_NOUN_PHRASE = 6  # words


def named(words: Sequence[Token], wording: Wording) -> tuple[Mark | None, int]:
    """The mark with the longest name that these words begin with, and how many words that takes."""
    for length in range(min(len(words), wording.longest_name), 0, -1):
        name = words[:length]
        if any(word.trail not in ("", ",") for word in name[:-1]) or not all(word.text.strip("-") for word in name):
            continue
        if mark := wording.by_name.get("".join(word.key.replace("-", "") for word in name)):
            split = any(word.trail for word in name[:-1])
            if not (split and mark.role in (Role.CONTROL, Role.BREAK)):  # "no, space is scarce"
                return mark, length
    return None, 1


class Mention:
    def __init__(
        self,
        mark: Mark,
        name: Sequence[Token],
        before: Sequence[Token],
        after: Sequence[Token],
        wording: Wording,
    ) -> None:
        """`before` goes back to the last spoken mark, and `after` on to the end of the phrase."""
        self.mark, self.name, self.before, self.after, self.wording = mark, name, before, after, wording
        self.said = " ".join(word.key for word in name)
        self.is_everyday = self.said in mark.everyday
        self.left = list(takewhile(lambda word: not word.trail, reversed(before))) if not name[0].lead else []
        """The words of the same clause, the nearest first."""
        self.is_set_off = name[0].paused or (bool(before) and not self.left)
        """Whether a pause or one of the model's marks comes before it."""
        self.runs_on = bool(after) and not (name[-1].trail or after[0].lead or after[0].paused)
        """Whether the next word follows with neither."""
        self.previous = entry_of(self.left[0], wording) if self.left else NO_WORD
        self.next = self.entry_after(0)
        self.next_mark = named(after, wording)[0]
        """The mark whose name comes next, if any does."""

    def entry_after(self, distance: int) -> WordUsage:
        return entry_of(self.after[distance], self.wording) if distance < len(self.after) else NO_WORD

    @property
    def before_is(self) -> WordClass:
        return self.previous.kinds[0]

    @property
    def next_is(self) -> WordClass:
        return self.next.kinds[0]

    @property
    def next_key(self) -> str:
        return self.after[0].key if self.after else ""

    @property
    def stands_alone(self) -> bool:
        """Whether pauses or marks part it from the words on both sides."""
        return (self.is_set_off or not self.left) and not self.runs_on

    @cached_property
    def _left_entries(self) -> list[WordUsage]:
        return [entry_of(word, self.wording) for word in self.left]

    @cached_property
    def modifiers(self) -> list[WordUsage] | None:
        """The words between a determiner and the name, the nearest first. None if it has no determiner."""
        found: list[WordUsage] = []
        for at, entry in enumerate(self._left_entries[:_LONGEST_NOUN_PHRASE]):
            if entry.kinds[0] in _DETERMINING:
                return found
            if not self._may_modify(at):
                break
            found.append(entry)
        return None

    def _may_modify(self, at: int) -> bool:
        entries = self._left_entries
        kinds, further = entries[at].kinds, self.kind_before(at + 1)
        if kinds[0] in (WordClass.CONJUNCTION, WordClass.PREPOSITION):  # "a long and happy", "the 1968 to 1973"
            is_pair = at > 0 and any(
                further is kind or {further, kind} <= {*_DESCRIBING} for kind in entries[at - 1].kinds
            )
            return is_pair and (kinds[0] is WordClass.CONJUNCTION or further is WordClass.NUMBER)
        if kinds[0] is WordClass.ADVERB:  # "a very long", "a later"
            is_adjective = WordClass.ADJECTIVE in kinds and further in (*_DETERMINING, WordClass.ADVERB)
            return is_adjective or (at > 0 and not {*_DESCRIBING}.isdisjoint(entries[at - 1].kinds))
        if self.wording.nouns_first:
            return kinds[0] is WordClass.ADJECTIVE
        if set(kinds) <= {
            WordClass.VERB,
            WordClass.PRESENT,
            WordClass.PAST,
        }:  # "the stated period", but "the dog barked period"
            is_within = (
                at > 0 and self.lift is not None and further in CONTENT_CLASSES
            )  # "the current agreed grace period"
            return is_within or further in (*_DETERMINING, WordClass.ADVERB, WordClass.ADJECTIVE)
        return kinds[0] in CONTENT_CLASSES

    @property
    def completes_noun_phrase(self) -> bool:
        """Whether the words before it still lack their noun: "the", "a very long"."""
        if self.modifiers is None:
            return False
        kinds = [entry.kinds[0] for entry in self.modifiers]
        opener = self.kind_before(len(kinds))
        if not kinds:
            return opener is WordClass.ARTICLE
        if kinds[:2] == [WordClass.NOUN, WordClass.NUMBER] and self._counts_several(self.left[1]):  # "a three week"
            return True
        if kinds[-1] is WordClass.NUMBER and _YEARS.fullmatch(self.left[0].key):  # "the 1920-21"
            return True
        # "That" may as well begin a clause: "I know that rained".
        describes = kinds[0] in (WordClass.ADJECTIVE, WordClass.ADVERB) or (
            kinds[0] in _DESCRIBING and opener is WordClass.ARTICLE
        )
        return describes and {WordClass.NOUN, WordClass.PLURAL, WordClass.UNKNOWN}.isdisjoint(kinds)

    def _counts_several(self, word: Token) -> bool:
        """A larger number may be a year."""
        digits = word.key if word.key.isdecimal() else digits_of(word.key, self.wording.language)
        return 1 < int(digits or 0) < 1000

    @property
    def is_list_item(self) -> bool:
        """Whether the marks around it are a list's. A model sets off a mark's name with commas, or with that mark."""
        around = (self.before[-1].trail if self.before else "") + self.name[-1].trail
        is_last_but_one = (
            self.name[-1].trail == "," and self.next_is is WordClass.CONJUNCTION and not self.clause_follows
        )
        return any(sign in around for sign in ";:" if sign != self.mark.text) or is_last_but_one

    @property
    def is_punctuated(self) -> bool:
        """Whether the model has put a mark of its own after the words that follow."""
        return bool(self.after and self.after[-1].trail) and not named(self.after[-1:], self.wording)[0]

    def kind_before(self, distance: int) -> WordClass:
        """The class of an earlier word, with so many others between it and the mark's name."""
        return self._left_entries[distance].kinds[0] if distance < len(self.left) else WordClass.NOTHING

    @property
    def has_verb_before(self) -> bool:
        """Whether the clause so far may have its verb."""
        return any(
            not {*_FINITE, WordClass.VERB, WordClass.SUBJECT}.isdisjoint(entry.kinds) for entry in self._left_entries
        )

    @property
    def lift(self) -> int | None:
        """How well the word before goes with the name, as "grace" does with "period". None if it does not."""
        lift = self.previous.lift_before(self.said)
        return None if lift is None or lift < 0 else lift

    @property
    def may_end_compound(self) -> bool:
        """As in "the budget period", which is rare and yet makes sense. "Your letter period" does not."""
        is_noun = bool({WordClass.NOUN, WordClass.GERUND} & {*self.previous.kinds})
        return not self.previous.is_listed or (is_noun and self.previous.lift_before(self.said) is not None)

    @property
    def begins_compound(self) -> bool:
        """Whether the name begins a compound, as "colon" does in "colon cancer"."""
        return self.runs_on and self.said in self.next.follows.split() and not self.after[0].text.istitle()

    @property
    def verb_follows(self) -> bool:
        """Whether it may be the subject of the next word, which begins no question."""
        is_verb = self.next_is in _FINITE or WordClass.PRESENT in self.next.kinds
        asks = (
            self.entry_after(1).kinds[0] in (WordClass.SUBJECT, WordClass.PRONOUN)
            and self.next_is not in CONTENT_CLASSES
        )
        return self.runs_on and is_verb and not asks and not self.after[0].text.istitle()

    @property
    def of_follows(self) -> bool:
        opening = " ".join(word.key for word in self.after[:2])
        is_small = self.runs_on and not self.after[0].text.istitle()
        return is_small and self.next_key in self.wording.of and opening not in self.wording.openers

    @property
    def is_repeated(self) -> bool:
        """Whether the name is said twice in an idiom, as in "from period to period" and "punto por punto"."""
        is_same = " ".join(word.key for word in self.after[1 : len(self.name) + 1]) == self.said
        return is_same and self.runs_on and self.next_is in (WordClass.PREPOSITION, WordClass.PARTICLE)

    @property
    def clause_follows(self) -> bool:
        """Whether what follows begins as a sentence does, by its grammar or by a capital that no name explains."""
        if not self.after:
            return False
        if self.after[0].text.istitle() and self.next_is not in CONTENT_CLASSES:
            return True
        first, second = self.next_is, self.entry_after(1).kinds[0]
        if first in (WordClass.CONJUNCTION, WordClass.SUBORDINATOR):
            is_relative = first is WordClass.SUBORDINATOR and self.modifiers is not None  # "a period when we"
            return not is_relative and second in (WordClass.SUBJECT, WordClass.PRONOUN, WordClass.ADVERB)
        if first is WordClass.ADVERB:  # "then we", "please call"
            return second is WordClass.SUBJECT or (WordClass.VERB in self.entry_after(1).kinds and self.has_verb_before)
        asks = first in (WordClass.AUXILIARY, WordClass.MODAL) and not self.verb_follows
        is_relative = (
            first is WordClass.DETERMINER and second in (*_FINITE, WordClass.SUBJECT) and self.modifiers is not None
        )
        return asks or (first in _BEGINS_CLAUSE and not is_relative)
