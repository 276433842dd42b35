"""Distinguishes an instruction about the text from dictation that is to become part of the text."""

from collections.abc import Iterator, Sequence

from editor.voice.language.patterns import Notation, Wording
from editor.voice.language.table import Matching, PhraseTable

MOST_WORDS = 45  # a longer phrase is prose
TALK = ("of_writing", "of_correcting", "of_editing")
"""The tables' lists of the words with which people talk about a text."""


class Instructions:
    """Matches a phrase against the tables' signs that it is an instruction about the text."""

    def __init__(self, tables: Sequence[PhraseTable]) -> None:
        self._matching = Matching(tables)
        notations = [(table, Notation(table, self._matching)) for table in reversed(tables)]
        self._signs = [
            (kind, notation.pattern(source))
            for table, notation in notations
            for kind, sources in table.instructions.items()
            for source in sources
        ]
        self._talk = [
            (kind, notation.pattern(*table.lists.get(kind, ()))) for table, notation in notations for kind in TALK
        ]
        self._examples = [
            [(notation.pattern(f"... ({words}) ..."), example) for example, words in table.examples.items()]
            for table, notation in notations
            if table.examples
        ]

    def kinds(self, text: str) -> set[str]:
        """The names of the groups in the tables' `[instructions]` that the phrase fits."""
        wording = Wording(text, self._matching)
        if len(wording.keys) > MOST_WORDS:
            return set()
        return {kind for kind, pattern in self._signs if pattern.fits(wording, wording.whole)}

    def talk(self, text: str) -> dict[str, set[int]]:
        """For each list in `TALK`, the positions of the phrase's words that are in it."""
        wording, found = Wording(text, self._matching), {kind: set[int]() for kind in TALK}
        size = len(wording.keys)
        for kind, pattern in self._talk if size <= MOST_WORDS else ():
            for start in range(size):
                found[kind].update(range(start, max(pattern.ends(wording, (start, size)), default=start)))
        return found

    def named(self, text: str) -> Iterator[str]:
        """Each run of the phrase's words that may be a quotation of the text that it talks about."""
        wording = Wording(text, self._matching)
        patterns = (pattern for kind, pattern in self._signs if kind == "if_naming")
        stretches = {filled["old"] for pattern in patterns for filled in pattern.fillings(wording, wording.whole)}
        return (" ".join(word.text for word in wording[each]) for each in stretches if not isinstance(each, str))

    def may_be_one(self, text: str) -> bool:
        """Whether the phrase is worded like an instruction, whatever the document holds."""
        return bool(self.kinds(text) - {"if_naming"})

    def needs_words(self, text: str) -> bool:
        """Whether the phrase asks for words that nobody said, as "make this more formal" does."""
        return "needs_words" in self.kinds(text)

    def nearest(self, text: str) -> str:
        """A wording that works, for the kind of edit that the phrase seems to ask for."""
        wording = Wording(text, self._matching)
        examples = (each for language in self._examples for each in reversed(language))
        fitting = (example for pattern, example in examples if pattern.fits(wording, wording.whole))
        return next(fitting, self._examples[0][0][1])
