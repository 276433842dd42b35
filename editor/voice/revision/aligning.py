"""Aligns words that are said again with the passage that they correct, so that only what differs is changed."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import pairwise

import regex

import voicecontrol
from editor.documents.text.positions import TextRange
from editor.voice.language.intentions import Unit
from editor.voice.language.tokens import TextWord, tokens_of
from editor.voice.revision import finding
from editor.voice.revision.describing import Finder, are_forms_of_one, units_in, words_in
from voicecontrol import CONTENT_CLASSES, WordClass, word_class

_SOUNDS_ALIKE = 0.8
_ENOUGH_SHARED = 3  # words; with fewer, a wary correction replaces only words that are similar
_MOST_DROPPED = 3  # words of the text that the speaker can be taken to have left out on purpose
_UNIT_SIGN = r"[\p{Sc}%°]"
_MODIFIERS = (WordClass.ADJECTIVE, WordClass.ADVERB)

Difference = tuple[TextRange, str]
"""A range of the text, which is empty for an insertion, and the words that replace it."""


@dataclass(frozen=True)
class Aligner:
    """Aligns a spoken correction, `said`, with the text of the finder's page."""

    finder: Finder
    said: str
    wary: bool
    """Whether the words that introduced the correction also begin sentences of prose, as "no" does."""

    def passages(self, within: TextRange) -> list[list[Difference]]:
        """Return, for each sentence in the range that aligns best with the correction, the differences from it."""
        page, said = self.finder.page, tokens_of(self.said)
        rated = [self._align(said, words_in(page, span)) for span in units_in(page, Unit.SENTENCE, within)]
        if best := max((shared for shared, _ in rated), default=0):
            return [differences for shared, differences in rated if shared == best and differences]
        return [[(span, self._text(said))] for span in self._counterparts(said, within)]

    def contrasted(self, old: TextRange) -> Difference | None:
        """Return the difference that a contrast asks for, as in "the back door, not the front", or None if unclear.

        `old` is the range of the rejected words. Either side may have words that the other leaves out.
        """
        page, new, olds = self.finder.page, tokens_of(self.said), words_in(self.finder.page, old)
        if not olds:
            return None
        before, after = words_in(page, (max(0, old[0] - 100), old[0])), words_in(page, (old[1], old[1] + 100))
        lead = max(
            size for size in range(len(new)) if _keys(new[:size]) == _keys(before[len(before) - size :]) or not size
        )
        new = new[lead:]
        tail = max(size for size in range(len(new)) if _keys(new[len(new) - size :]) == _keys(after[:size]))
        new = new[: len(new) - tail]
        while new[1:] and olds[1:] and new[0].key == olds[0].key:
            new, olds = new[1:], olds[1:]
        names_thing = word_class(olds[0].key, page.locale) is WordClass.ARTICLE  # "the bench should be oak"
        if len(olds) > len(new) == 1:
            olds = like if len(like := [word for word in olds if self._are_similar([word], new)]) == 1 else olds
            if olds[1:] and not finding.is_telling(olds[0].key, page):
                olds = olds[1:]
        if len(new) > len(olds) + 1 and self._sort_of_value(olds) and self._are_similar(olds, new[-1:]):
            new = new[-1:]
        if len(new) > len(olds) and not all(finding.is_telling(word.key, page) for word in new[1:]):
            return None
        if self.wary and not (self._are_similar(olds, new) or (self._are_parallel(olds, new) and not names_thing)):
            return None
        return ((olds[0].start, olds[-1].end), self._text(new)) if len(new) <= len(olds) + 1 else None

    def _counterparts(self, said: list[TextWord], within: TextRange) -> list[TextRange]:
        """Return what a correction with no shared word may replace: a value of its sort, or a similar-sounding word."""
        page, sort = self.finder.page, self._sort_of_value(said)
        if sort:
            spans = self.finder.values(sort, within)
            if not regex.search(_UNIT_SIGN, self.said):  # a bare number takes over the old one's sign
                spans = [_without_unit_sign(page[span], span) for span in spans]
            in_digits = [span for span in spans if page[span][-1].isdigit()]
            return in_digits if in_digits and said[-1].text[-1].isdigit() else spans
        return self.sounding_alike(within) if len(said) == 1 and not self.wary else []

    def _align(self, said: list[TextWord], written: list[TextWord]) -> tuple[int, list[Difference]]:
        """Return how many words the two sequences share and how they differ, or `(0, [])` if they do not align."""
        page = self.finder.page
        runs = SequenceMatcher(None, _keys(written), _keys(said), autojunk=False).get_matching_blocks()[:-1]
        while runs[1:] and runs[0].size == 1 and runs[1].a - runs[0].a - (runs[1].b - runs[0].b) > _MOST_DROPPED:
            runs = runs[1:]
        shared = [word for run in runs for word in said[run.b : run.b + run.size]]
        if not any(finding.is_telling(word.key, page) for word in shared) and not (shared and self._has_value(said)):
            return 0, []
        is_plain = len(shared) >= _ENOUGH_SHARED and 2 * len(shared) > len(said)
        first, last = runs[0], runs[-1]
        found = [
            self._edge_differences(said[: first.b], written[: first.a], written[first.a], is_plain=is_plain, leads=True)
        ]
        for one, following in pairwise(runs):
            old, new = written[one.a + one.size : following.a], said[one.b + one.size : following.b]
            is_sure = is_plain or not self.wary or self._are_similar(old, new) or self._are_of_one_class(old, new)
            if len(old) - len(new) > _MOST_DROPPED or (old and not is_sure):
                return 0, []
            span = (old[0].start, old[-1].end) if old else (written[following.a].start,) * 2
            found.append([(span, self._text(new))] if new or not self.wary else [])
        end = last.a + last.size
        found.append(
            self._edge_differences(said[last.b + last.size :], written[end:], written[end - 1], is_plain=is_plain)
        )
        if None in found or 3 * len(shared) < len(said):
            return 0, []
        return len(shared), [difference for each in found for difference in each or ()]

    def _edge_differences(
        self, new: list[TextWord], rest: list[TextWord], anchor: TextWord, *, is_plain: bool, leads: bool = False
    ) -> list[Difference] | None:
        """Decide whether the words said beyond the shared ones are inserted, or replace the text's words there.

        Returns None if that cannot be told. `anchor` is the outermost shared word, and `rest` the text beyond it.
        """
        if not new:
            return []
        locale, is_sure = self.finder.page.locale, is_plain or not self.wary
        old = rest[-len(new) :] if leads else rest[: len(new)]
        classes = [[word_class(word.key, locale) for word in each] for each in (old, new)]
        if not self._are_similar(old, new):
            # A number that is inserted beside another would read as one number with it.
            if not is_sure or self._sort_of_value([anchor]) == self._sort_of_value(new) == "number":
                return None
            if is_plain and 0 < len(rest) <= len(new) + 1:
                old = rest
            elif not rest or (leads and len(new) == 1 and classes[1][0] in _MODIFIERS and classes[0] != classes[1]):
                old = []
            elif classes[0] != classes[1]:
                return None
        at = anchor.start if leads else anchor.end
        return [((old[0].start, old[-1].end) if old else (at, at), self._text(new))]

    def _are_of_one_class(self, old: Sequence[TextWord], new: Sequence[TextWord]) -> bool:
        classes = {word_class(word.key, self.finder.page.locale) for word in (*old, *new)}
        return len(old) == len(new) == len(classes) == 1 and classes <= {*CONTENT_CLASSES}

    def _are_parallel(self, old: Sequence[TextWord], new: Sequence[TextWord]) -> bool:
        """Whether the two sequences correspond word for word, as "one scoop" and "two scoops" do."""
        if len(old) != len(new):
            return False
        pairs = [([a], [b]) for a, b in zip(old, new, strict=True) if not are_forms_of_one(a.key, b.key)]
        return all(self._are_similar(*pair) for pair in pairs) or (not pairs[1:] and self._are_of_one_class(*pairs[0]))

    def sounding_alike(self, within: TextRange) -> list[TextRange]:
        """Return the words in the range that sound like the one word said, or are values of the same sort."""
        said, words = tokens_of(self.said), words_in(self.finder.page, within)
        return [(word.start, word.end) for word in words if word.key != said[0].key and self._are_similar([word], said)]

    def _has_value(self, words: Sequence[TextWord]) -> bool:
        return any(self.finder.sort_of(word.text) for word in words)

    def _sort_of_value(self, words: Sequence[TextWord]) -> str:
        """Return the sort of value that all the words are, such as number or weekday, or an empty string."""
        sorts = {self.finder.sort_of(word.text) for word in words}
        return sorts.pop() if len(sorts) == 1 else ""

    def _are_similar(self, old: Sequence[TextWord], new: Sequence[TextWord]) -> bool:
        """Whether two sequences are values of the same sort or, if neither is a value, sound alike."""
        if not old or not new or self._sort_of_value(old) or self._sort_of_value(new):
            return bool(self._sort_of_value(old)) and self._sort_of_value(old) == self._sort_of_value(new)
        return (
            voicecontrol.likeness(" ".join(_keys(old)), " ".join(_keys(new)), self.finder.page.language)
            >= _SOUNDS_ALIKE
        )

    def _text(self, words: Sequence[TextWord]) -> str:
        return self.said[words[0].start : words[-1].end] if words else ""


def _without_unit_sign(text: str, span: TextRange) -> TextRange:
    return span[0] + bool(regex.match(_UNIT_SIGN, text)), span[1] - bool(regex.match(_UNIT_SIGN, text[-1]))


def _keys(words: Sequence[TextWord]) -> list[str]:
    return [word.key for word in words]
