"""A mark's name within a phrase, and what the words around it show."""

from collections.abc import Sequence
from functools import cached_property
from itertools import takewhile

import regex

import voicecontrol
from editor.voice.language.chunks import Word
from editor.voice.language.marks import Mark, Role, Wording
from editor.voice.language.word_classes import CONTENT, NO_WORD, Entry, Kind, entry_of

_DESCRIBING = (Kind.ADJECTIVE, Kind.PAST, Kind.GERUND)
_DETERMINING = (Kind.ARTICLE, Kind.DETERMINER)
_FINITE = (Kind.AUXILIARY, Kind.MODAL, Kind.PRESENT, Kind.PAST)
_BEGINS_CLAUSE = (Kind.SUBJECT, Kind.PRONOUN, Kind.ARTICLE, Kind.DETERMINER)
_YEARS = regex.compile(r"\d{4}(?:[-–/]\d+)?")
_LONGEST_NOUN_PHRASE = 6  # words


def named(words: Sequence[Word], wording: Wording) -> tuple[Mark | None, int]:
    """The mark with the longest name that these words begin with, and how many words that takes."""
    for length in range(min(len(words), wording.longest_name), 0, -1):
        name = words[:length]
        if any(word.trail not in ("", ",") for word in name[:-1]) or not all(word.core.strip("-") for word in name):
            continue
        if mark := wording.by_name.get("".join(word.key.replace("-", "") for word in name)):
            split = any(word.trail for word in name[:-1])
            if not (split and mark.role in (Role.CONTROL, Role.BREAK)):  # "no, space is scarce"
                return mark, length
    return None, 1


class Mention:
    def __init__(
        self, mark: Mark, name: Sequence[Word], before: Sequence[Word], after: Sequence[Word], wording: Wording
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

    def entry_after(self, distance: int) -> Entry:
        return entry_of(self.after[distance], self.wording) if distance < len(self.after) else NO_WORD

    @property
    def before_is(self) -> Kind:
        return self.previous.kinds[0]

    @property
    def next_is(self) -> Kind:
        return self.next.kinds[0]

    @property
    def next_key(self) -> str:
        return self.after[0].key if self.after else ""

    @property
    def stands_alone(self) -> bool:
        """Whether pauses or marks part it from the words on both sides."""
        return (self.is_set_off or not self.left) and not self.runs_on

    @cached_property
    def _left_entries(self) -> list[Entry]:
        return [entry_of(word, self.wording) for word in self.left]

    @cached_property
    def modifiers(self) -> list[Entry] | None:
        """The words between a determiner and the name, the nearest first. None if it has no determiner."""
        found: list[Entry] = []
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
        if kinds[0] in (Kind.CONJUNCTION, Kind.PREPOSITION):  # "a long and happy", "the 1968 to 1973"
            is_pair = at > 0 and any(
                further is kind or {further, kind} <= {*_DESCRIBING} for kind in entries[at - 1].kinds
            )
            return is_pair and (kinds[0] is Kind.CONJUNCTION or further is Kind.NUMBER)
        if kinds[0] is Kind.ADVERB:  # "a very long", "a later"
            is_adjective = Kind.ADJECTIVE in kinds and further in (*_DETERMINING, Kind.ADVERB)
            return is_adjective or (at > 0 and not {*_DESCRIBING}.isdisjoint(entries[at - 1].kinds))
        if self.wording.nouns_first:
            return kinds[0] is Kind.ADJECTIVE
        if set(kinds) <= {Kind.VERB, Kind.PRESENT, Kind.PAST}:  # "the stated period", but "the dog barked period"
            is_within = at > 0 and self.lift is not None and further in CONTENT  # "the current agreed grace period"
            return is_within or further in (*_DETERMINING, Kind.ADVERB, Kind.ADJECTIVE)
        return kinds[0] in CONTENT

    @property
    def completes_noun_phrase(self) -> bool:
        """Whether the words before it still lack their noun: "the", "a very long"."""
        if self.modifiers is None:
            return False
        kinds = [entry.kinds[0] for entry in self.modifiers]
        opener = self.kind_before(len(kinds))
        if not kinds:
            return opener is Kind.ARTICLE
        if kinds[:2] == [Kind.NOUN, Kind.NUMBER] and self._counts_several(self.left[1]):  # "a three week"
            return True
        if kinds[-1] is Kind.NUMBER and _YEARS.fullmatch(self.left[0].key):  # "the 1920-21"
            return True
        # "That" may as well begin a clause: "I know that rained".
        describes = kinds[0] in (Kind.ADJECTIVE, Kind.ADVERB) or (kinds[0] in _DESCRIBING and opener is Kind.ARTICLE)
        return describes and {Kind.NOUN, Kind.PLURAL, Kind.UNKNOWN}.isdisjoint(kinds)

    def _counts_several(self, word: Word) -> bool:
        """A larger number may be a year."""
        digits = word.key if word.key.isdecimal() else voicecontrol.digits_of(word.key, self.wording.language)
        return 1 < int(digits or 0) < 1000

    @property
    def is_list_item(self) -> bool:
        """Whether the marks around it are a list's. A model sets off a mark's name with commas, or with that mark."""
        around = (self.before[-1].trail if self.before else "") + self.name[-1].trail
        is_last_but_one = self.name[-1].trail == "," and self.next_is is Kind.CONJUNCTION and not self.clause_follows
        return any(sign in around for sign in ";:" if sign != self.mark.text) or is_last_but_one

    @property
    def is_punctuated(self) -> bool:
        """Whether the model has put a mark of its own after the words that follow."""
        return bool(self.after and self.after[-1].trail) and not named(self.after[-1:], self.wording)[0]

    def kind_before(self, distance: int) -> Kind:
        """Of the word that has so many others between it and the name."""
        return self._left_entries[distance].kinds[0] if distance < len(self.left) else Kind.NOTHING

    @property
    def has_verb_before(self) -> bool:
        """Whether the clause so far may have its verb."""
        return any(not {*_FINITE, Kind.VERB, Kind.SUBJECT}.isdisjoint(entry.kinds) for entry in self._left_entries)

    @property
    def lift(self) -> int | None:
        """How well the word before goes with the name, as "grace" does with "period". None if it does not."""
        lift = self.previous.lift_before(self.said)
        return None if lift is None or lift < 0 else lift

    @property
    def may_end_compound(self) -> bool:
        """As in "the budget period", which is rare and yet makes sense. "Your letter period" does not."""
        is_noun = bool({Kind.NOUN, Kind.GERUND} & {*self.previous.kinds})
        return not self.previous.is_listed or (is_noun and self.previous.lift_before(self.said) is not None)

    @property
    def begins_compound(self) -> bool:
        """As "colon" does in "colon cancer"."""
        return self.runs_on and self.said in self.next.follows.split() and not self.after[0].core.istitle()

    @property
    def verb_follows(self) -> bool:
        """Whether it may be the subject of the next word, which begins no question."""
        is_verb = self.next_is in _FINITE or Kind.PRESENT in self.next.kinds
        asks = self.entry_after(1).kinds[0] in (Kind.SUBJECT, Kind.PRONOUN) and self.next_is not in CONTENT
        return self.runs_on and is_verb and not asks and not self.after[0].core.istitle()

    @property
    def of_follows(self) -> bool:
        opening = " ".join(word.key for word in self.after[:2])
        is_small = self.runs_on and not self.after[0].core.istitle()
        return is_small and self.next_key in self.wording.of and opening not in self.wording.openers

    @property
    def is_repeated(self) -> bool:
        """As in "from period to period" and "punto por punto"."""
        is_same = " ".join(word.key for word in self.after[1 : len(self.name) + 1]) == self.said
        return is_same and self.runs_on and self.next_is in (Kind.PREPOSITION, Kind.PARTICLE)

    @property
    def clause_follows(self) -> bool:
        """Whether what follows begins as a sentence does, by its grammar or by a capital that no name explains."""
        if not self.after:
            return False
        if self.after[0].core.istitle() and self.next_is not in CONTENT:
            return True
        first, second = self.next_is, self.entry_after(1).kinds[0]
        if first in (Kind.CONJUNCTION, Kind.SUBORDINATOR):
            is_relative = first is Kind.SUBORDINATOR and self.modifiers is not None  # "a period when we"
            return not is_relative and second in (Kind.SUBJECT, Kind.PRONOUN, Kind.ADVERB)
        if first is Kind.ADVERB:  # "then we", "please call"
            return second is Kind.SUBJECT or (Kind.VERB in self.entry_after(1).kinds and self.has_verb_before)
        asks = first in (Kind.AUXILIARY, Kind.MODAL) and not self.verb_follows
        is_relative = first is Kind.DETERMINER and second in (*_FINITE, Kind.SUBJECT) and self.modifiers is not None
        return asks or (first in _BEGINS_CLAUSE and not is_relative)
