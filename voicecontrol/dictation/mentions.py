"""Describes the grammatical context of a mark's name in a phrase, from which `senses` tells a mark from a word."""

from collections.abc import Sequence
from itertools import takewhile

import regex

from voicecontrol.dictation.tokens import Token
from voicecontrol.dictation.word_classes import WordClass, word_class
from voicecontrol.dictation.wording import Mark, Role, Wording, name_key

_LOOK_AHEAD = 2  # words


def leading_mark(words: Sequence[Token], wording: Wording) -> tuple[Mark | None, int]:
    """The mark with the longest name that the words begin with, and that name's length in words; or `(None, 1)`."""
    for length in range(min(len(words), wording.longest_name), 0, -1):
        name = words[:length]
        if any(word.trail not in ("", ",") for word in name[:-1]) or not all(word.text.strip("-") for word in name):
            continue
        if mark := wording.by_name.get(name_key("".join(word.text for word in name))):
            split = any(word.trail for word in name[:-1])
            if not (split and mark.role in (Role.CONTROL, Role.BREAK)):  # "no, space is scarce"
                return mark, length
    return None, 1


class Mention:
    """One occurrence of a mark's name, with the words before and after it."""

    def __init__(
        self,
        mark: Mark,
        name: Sequence[Token],
        before: Sequence[Token],
        after: Sequence[Token],
        wording: Wording,
        odds: float | None = None,
    ) -> None:
        """`before` goes back to the last spoken mark, and `after` to the phrase's end.

        `odds` are the tagger's log odds that the mark is meant, or None if there is no tagger.
        """
        self.mark, self.name, self.before, self.after = mark, name, before, after
        self.wording, self.odds = wording, odds
        self.said = " ".join(word.key for word in name)
        self.is_own = name_key(self.said) in wording.by_own_name
        self.is_everyday = self.said in mark.everyday
        self.left = list(takewhile(lambda word: not word.trail, reversed(before))) if not name[0].lead else []
        """The words of the same clause that come before the name, the nearest first."""
        self.is_set_off = name[0].paused or (bool(before) and not self.left)
        """Whether a pause or one of the model's marks comes before the name."""
        self.runs_on = bool(after) and not (name[-1].trail or after[0].lead or after[0].paused)
        """Whether a word follows the name with no pause and no mark between."""
        self.stands_alone = (self.is_set_off or not self.left) and not self.runs_on
        said_before = (part for word in self.left for part in reversed(wording.unelided(word.text)))
        self._earlier, self._later = list(said_before), [part for word in after for part in wording.unelided(word.text)]
        self.before_is, self.next_is = self.kind_before(0), self.kind_after(0)
        self.next_key = after[0].key if after else ""

    def kind_before(self, distance: int) -> WordClass:
        """The class of an earlier word of the clause. A `distance` of 0 is the word just before the name."""
        return word_class(self._earlier[distance] if distance < len(self._earlier) else "", self.wording.language)

    def kind_after(self, distance: int) -> WordClass:
        return word_class(self._later[distance] if distance < len(self._later) else "", self.wording.language)

    def fits(self, patterns: Sequence[str]) -> bool:
        """Whether one of the regular expressions matches the clause, ending at the name. NAME stands for the name."""
        clause = " ".join(word.text for word in (*reversed(self.left), *self.name))
        rest = "".join(f" {word.text}" for word in self.after[:_LOOK_AHEAD]) if self.runs_on else ""
        name, text = f"(?fi:{regex.escape(self.said)})", (clause + rest).replace("’", "'")
        ending = rf"(?=.{{{len(rest)}}}\Z)"
        return any(regex.search(rf"(?<!\w)(?:{each.replace('NAME', name)}){ending}", text) for each in patterns)

    @property
    def completes_noun_phrase(self) -> bool:
        """Whether the words before the name still lack their noun: "the", "a very long"."""
        kinds = [self.kind_before(at) for at in range(len(self._earlier))]
        head = (kind for kind in kinds if kind not in (WordClass.ADJECTIVE, WordClass.ADVERB))
        return next(head, None) is WordClass.ARTICLE
