"""Tells a phrase that speaks about the text from one that is to be part of it."""

from collections.abc import Callable, Iterator, Sequence

from editor.voice.language.patterns import Notation, Wording
from editor.voice.language.table import Matching, PhraseTable

MOST_WORDS = 45  # a longer phrase is prose


class Instructions:
    def __init__(self, tables: Sequence[PhraseTable]) -> None:
        self._matching = Matching(tables)
        notations = [(table, Notation(table, self._matching)) for table in reversed(tables)]
        self._signs = [
            (kind, notation.pattern(source))
            for table, notation in notations
            for kind, sources in table.instructions.items()
            for source in sources
        ]
        self._examples = [
            (notation.pattern(f"... ({words}) ..."), example)
            for table, notation in notations
            for example, words in table.examples.items()
        ]

    def is_one(self, text: str, *, has_selection: bool, shares_word: bool, is_in_text: Callable[[str], bool]) -> bool:
        """`shares_word` says whether the phrase has a telling word of the text."""
        kinds = self._kinds(text)
        if "always" in kinds or "needs_words" in kinds or (has_selection and "over_selection" in kinds):
            return True
        if "if_quoting" in kinds and (has_selection or shares_word):
            return True
        return shares_word and "if_naming" in kinds and any(map(is_in_text, self._named(text)))

    def _named(self, text: str) -> Iterator[str]:
        """The words that the phrase may be speaking about."""
        wording = Wording(text, self._matching)
        patterns = (pattern for kind, pattern in self._signs if kind == "if_naming")
        stretches = {filled["old"] for pattern in patterns for filled in pattern.fillings(wording, wording.whole)}
        return (" ".join(word.text for word in wording[each]) for each in stretches if not isinstance(each, str))

    def may_be_one(self, text: str) -> bool:
        """Whether it is worded like one, whatever the text holds."""
        return bool(self._kinds(text) - {"if_naming"})

    def needs_words(self, text: str) -> bool:
        """Whether it asks for words that nobody said, as "make this more formal" does."""
        return "needs_words" in self._kinds(text)

    def nearest(self, text: str) -> str:
        """A wording that works, for the kind of edit that the phrase seems to ask for."""
        wording = Wording(text, self._matching)
        fitting = (example for pattern, example in self._examples if pattern.fits(wording, wording.whole))
        return next(fitting, self._examples[0][1])

    def _kinds(self, text: str) -> set[str]:
        wording = Wording(text, self._matching)
        if len(wording.keys) > MOST_WORDS:
            return set()
        return {kind for kind, pattern in self._signs if pattern.fits(wording, wording.whole)}
