"""The notation in which the tables give everyday wordings, and every way in which a phrase fits one.

(a|b c)   one of these            [a|b]    one of these, or nothing
<name>    one of a list           {name}   one of the choices of that name, or else any words
...       any words, or none      ,        a place where the model wrote a mark
{one}     any one word
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from editor.voice.language.table import Matching, PhraseTable
from editor.voice.language.tokens import TextWord, parted, tokens_of

Stretch = tuple[int, int]
"""A range of a phrase's words: the index of the first, and the index just after the last."""
Filled = Mapping[str, str | Stretch]
"""The value of each slot of a matched pattern: the name of a choice, or the stretch of words that fills it."""
_PIECES = re.compile(r"[()\[\]|]|[^\s()\[\]|]+")


class Wording:
    """A phrase split into tokens, each with the normalised key that patterns are matched against."""

    def __init__(self, text: str, matching: Matching) -> None:
        self.text, self.tokens = text, tokens_of(text, matching.elisions)
        self.keys = [matching.key([token.key]) for token in self.tokens]
        self.whole: Stretch = 0, len(self.keys)

    def has_mark_before(self, at: int) -> bool:
        """Whether punctuation stands before the word at this index. Both ends of the phrase count as having it."""
        if not 0 < at < len(self.tokens):
            return True
        return self.text[self.tokens[at - 1].end : self.tokens[at].start].strip(" \"'“”«»\u00a0\u202f") not in ("", "-")

    def __getitem__(self, stretch: Stretch) -> Sequence[TextWord]:
        return self.tokens[stretch[0] : stretch[1]]


@dataclass
class _OneOf:
    """A part of a pattern that matches any one of several options, and then sets the slots in `binds`."""

    options: list[tuple["_Part", ...]]
    binds: Filled = field(default_factory=dict)

    @cached_property
    def first_words(self) -> frozenset[str] | None:
        """The words that this part can begin with, or None if it can begin with any word or be left out."""
        firsts = [_first_words(option[0]) if option else None for option in self.options]
        return None if None in firsts else frozenset(word for each in firsts for word in each or ())


_Part = str | _OneOf


def _first_words(part: _Part) -> frozenset[str] | None:
    if isinstance(part, _OneOf):
        return part.first_words
    return None if part[0] in "{.," else frozenset([part])


class Pattern:
    """A compiled pattern, which is matched against a stretch of a phrase's words."""

    def __init__(self, parts: tuple[_Part, ...]) -> None:
        self._parts = parts
        self._needs = [words for part in parts if (words := _first_words(part))]

    def fillings(self, wording: Wording, stretch: Stretch) -> Iterator[Filled]:
        """The slot values for each way in which the whole stretch fits. Earlier slots take as few words as they can."""
        keys = set(wording.keys[stretch[0] : stretch[1]])
        if not any(keys.isdisjoint(words) for words in self._needs):
            yield from (filled for end, filled in _ends(self._parts, wording, *stretch) if end == stretch[1])

    def fits(self, wording: Wording, stretch: Stretch) -> bool:
        return next(self.fillings(wording, stretch), None) is not None

    def ends(self, wording: Wording, stretch: Stretch) -> set[int]:
        """The positions at which a match can end, if it begins at the start of the stretch."""
        return {end for end, _ in _ends(self._parts, wording, *stretch)}


def _ends(parts: tuple[_Part, ...], wording: Wording, at: int, limit: int) -> Iterator[tuple[int, Filled]]:
    if not parts:
        yield at, {}
        return
    for middle, own in _ends_of_one(parts[0], wording, at, limit):
        for end, rest in _ends(parts[1:], wording, middle, limit):
            yield end, {**own, **rest}


def _ends_of_one(part: _Part, wording: Wording, at: int, limit: int) -> Iterable[tuple[int, Filled]]:
    word = wording.keys[at] if at < limit else ""
    if isinstance(part, _OneOf):
        if part.first_words is not None and word not in part.first_words:
            return ()
        found = (each for option in part.options for each in _ends(option, wording, at, limit))
        return ((end, {**part.binds, **filled}) for end, filled in found)
    if part == ",":
        return [(at, {})] * wording.has_mark_before(at)
    if part == "...":
        return ((end, {}) for end in range(at, limit + 1))
    if part == "{one}":
        return [(at + 1, {})] * bool(word)
    if part[0] == "{":
        return ((end, {part[1:-1]: (at, end)}) for end in range(at + 1, limit + 1))
    return [(at + 1, {})] if part == word else ()


class Notation:
    """Compiles one language's patterns from the notation of its table."""

    def __init__(self, table: PhraseTable, matching: Matching) -> None:
        self._table, self._matching = table, matching
        self._choices = {**table.choices, "unit": _merged(table.units, table.choices.get("unit", {}))}
        self._named: dict[str, _OneOf] = {}

    def pattern(self, *sources: str) -> Pattern:
        """Compile a pattern that fits whatever any of the sources fits."""
        either = self._either(sources)
        return Pattern(either.options[0] if len(either.options) == 1 else (either,))

    def _either(self, sources: Iterable[str], binds: Filled | None = None) -> _OneOf:
        options = [option for source in sources for option in self._options(iter(_PIECES.findall(source)))]
        return _OneOf(options, binds or {})

    def _options(self, pieces: Iterator[str]) -> list[tuple[_Part, ...]]:
        options: list[list[_Part]] = [[]]
        for piece in pieces:
            if piece in ")]":
                break
            if piece == "|":
                options.append([])
            elif piece in "([":
                options[-1].append(_OneOf(self._options(pieces) + [()] * (piece == "[")))
            else:
                options[-1] += map(self._part, parted(piece, self._matching.elisions))
        return [tuple(option) for option in options]

    def _part(self, piece: str) -> _Part:
        """Compile one word, list or slot. A 2 after a choice's name lets one pattern have that choice twice."""
        name = piece[1:-1]
        if piece in self._named:
            return self._named[piece]
        if piece[0] == "<":
            self._named[piece] = self._either(self._table.lists[name])
        elif piece[0] == "{" and (choices := self._choices.get(name.rstrip("2"))):
            self._named[piece] = _OneOf([(self._either(each, {name: value}),) for value, each in choices.items()])
        return self._named.get(piece) or self._matching.key([piece])


def _merged(*tables: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    return {key: [each for table in tables for each in table.get(key, ())] for table in tables for key in table}
