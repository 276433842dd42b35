"""Tells a mark's name that a writer means as a word, as in "a period of calm", from the mark."""

from collections.abc import Sequence
from itertools import dropwhile, takewhile

from editor.voice.language.chunks import Word
from editor.voice.language.marks import Mark, Role, Wording


class Mention:
    """A mark's name among its neighbours. Those beyond one of the model's marks do not count."""

    def __init__(
        self, mark: Mark, name: Sequence[Word], before: Sequence[Word], after: Sequence[Word], wording: Wording
    ) -> None:
        self._mark, self._wording, self._after = mark, wording, after
        self._everyday = " ".join(word.key for word in name) in mark.everyday
        self._before = list(takewhile(lambda word: not word.trail, reversed(before)))
        self._left = [word.key for word in self._before]
        """The nearest first."""
        self._ends_clause = not after or bool(name[-1].trail or after[0].lead)
        self._right = [] if self._ends_clause or after[0].core.istitle() else [word.key for word in after[:2]]
        self._previous, self._next = next(iter(self._left), ""), next(iter(self._right), "")

    @property
    def is_word(self) -> bool:
        if self._in_set_phrase():
            return True
        if not self._left:
            return False
        if self._mark.role in (Role.OPENING, Role.CONTROL):
            return self._leads_nowhere()
        return not self._is_expected() and self._ends_noun_phrase()

    def _in_set_phrase(self) -> bool:
        mark = self._mark
        if self._next in mark.word_before and " ".join(self._right) not in self._wording.openers:
            return True
        return self._previous in mark.word_after or " ".join(reversed(self._left[:2])) in mark.word_after

    def _leads_nowhere(self) -> bool:
        """These go before a word, so an article alone says little: "the caps white caps house"."""
        wording, after_article = self._wording, self._previous in self._wording.articles
        if self._mark.id == "literal":
            return after_article or not self._after
        if self._mark.role is Role.CONTROL and not self._mark.id.endswith(("_on", "_off")) and not self._after:
            return True
        return after_article and (not self._after or self._next in (*wording.verbs, *wording.articles))

    def _is_expected(self) -> bool:
        """As in "a plus sign b", "plan A comma" and "a dollar sign five fee"."""
        following = self._after[0].key if self._after else ""
        if len(self._previous) == 1 and self._previous in self._wording.articles:
            if len(following) == 1 and following not in self._wording.one_letter_words:
                return True
            if self._before[0].core.isupper() and not self._before[0].opens:
                return True
        if self._mark.role is Role.PREFIX:
            return following[:1].isdigit() or following in self._wording.numbers
        return self._mark.id == "apostrophe" and following in self._wording.endings

    def _ends_noun_phrase(self) -> bool:
        wording, left = self._wording, self._left
        if self._everyday and len(left) > 2 and left[0] in wording.units and self._is_number(left[1]):
            left = left[2:]  # "a three week period"
        rest = list(dropwhile(self._is_adjective, left))
        head = next((word for word in rest if word not in wording.degrees or rest == left), "")
        if head in wording.articles:
            return True
        has_verb = self._next in wording.verbs and self._right[-1] not in wording.subjects
        if head in wording.determiners and has_verb:
            return True
        # A model that has punctuated the rest would not have run on after a full stop.
        punctuated = bool(self._after and self._after[-1].trail) and not any(
            word.key in wording.last_names for word in self._after
        )
        opened = self._everyday and any(word in (*wording.articles, *wording.determiners) for word in left[:3])
        return opened and (has_verb or (punctuated and self._next in wording.links))

    def _is_number(self, word: str) -> bool:
        return word.isdigit() or word in self._wording.numbers

    def _is_adjective(self, word: str) -> bool:
        return word in self._wording.adjectives or (
            len(word) > 6 and word.endswith(tuple(self._wording.adjective_endings))
        )
