"""The grammar of phrases with slots, as a word graph that says which words may come next and whether a text matches."""

import functools
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from voicecontrol.number_names import any_number
from voicecontrol.vocabulary import Phrase, Vocabulary

WORD = re.compile(r"\w+(?:['’]\w+)*")
_PART = re.compile(rf"\{{\w+\}}|{WORD.pattern}")
MOST_IN_VIEW = 8000  # characters


@functools.lru_cache(maxsize=512)
def _pattern(phrase: Phrase) -> re.Pattern[str]:
    number = f"(?:{any_number(phrase.language)})"
    slots = {"{number}": rf"{number}(?:\W+{number})*"}
    said = _PART.findall(re.sub("['’]", " ", phrase.words))  # any mark may stand between two words
    parts = [slots.get(part, r"\w.*" if "{" in part else part) for part in said]
    return re.compile(r"\W*" + r"\W+".join(parts) + r"\W*", re.IGNORECASE)


def fills_slots(text: str, phrase: Phrase) -> bool:
    return bool(_pattern(phrase).fullmatch(text))


class _Last(Enum):
    """The kind of word that was just said, if it was not a word in view."""

    KEYWORD = auto()
    CONNECTIVE = auto()
    OTHER = auto()


class SlotPosition(NamedTuple):
    """How far a speaker has got in a phrase."""

    done: int = 0
    """How many of the phrase's parts (words or slots) have been said. The last may be an unfinished quotation."""
    last: int | _Last = _Last.OTHER
    """The index of the word in view that was just said, if it was one."""


class Quoting:
    """The word graph of one phrase with a `{quote}` slot.

    A quotation is a run of words in view or of keywords, or several such runs joined by connectives. Any other slot
    takes all the remaining words.
    """

    def __init__(self, phrase: Phrase, context: Vocabulary) -> None:
        self._parts, self._context = _PART.findall(phrase.words), context
        self._view = WORD.findall(context.in_view[:MOST_IN_VIEW])
        self.following = functools.cache(self._following)

    def is_complete(self, places: Iterable[SlotPosition]) -> bool:
        return any(place.done == len(self._parts) and place.last is not _Last.CONNECTIVE for place in places)

    def is_open(self, places: Iterable[SlotPosition]) -> bool:
        """Whether any words at all may come next."""
        return any(
            self._parts[place.done : place.done + 1] in (["{words}"], ["{number}"], ["{letters}"]) for place in places
        )

    def explains(self, text: str) -> bool:
        """Whether the grammar accepts this text."""
        places = frozenset([SlotPosition()])
        for word in WORD.findall(text.lower().replace("’", "'")):
            if self.is_open(places):
                return True
            following = self.following(places).items()
            places = frozenset().union(*(to for each, to in following if each.lower().replace("’", "'") == word))
        return self.is_complete(places)

    def _following(self, places: frozenset[SlotPosition]) -> dict[str, frozenset[SlotPosition]]:
        """Each word that may come next from these positions, with the positions that it leads to."""
        found = defaultdict(set)
        for place in places:
            for word, to in self._steps(place):
                found[word].add(to)
        return {word: frozenset(to) for word, to in found.items()}

    def _steps(self, place: SlotPosition) -> Iterator[tuple[str, SlotPosition]]:
        done, last = place
        if last is _Last.CONNECTIVE:
            yield from self._new_run(done)
            return
        if last is not _Last.OTHER:
            yield from ((word, SlotPosition(done, _Last.CONNECTIVE)) for word in self._context.connectives)
        if last is _Last.KEYWORD:
            yield from ((word, place) for word in self._context.keywords)
        elif isinstance(last, int) and last + 1 < len(self._view):
            yield self._view[last + 1], SlotPosition(done, last + 1)
        for part in self._parts[done : done + 1]:
            if part == "{quote}":
                yield from self._new_run(done + 1)
            elif not part.startswith("{"):
                yield part, SlotPosition(done + 1)

    def _new_run(self, done: int) -> Iterator[tuple[str, SlotPosition]]:
        yield from ((word, SlotPosition(done, _Last.KEYWORD)) for word in self._context.keywords)
        yield from ((word, SlotPosition(done, index)) for index, word in enumerate(self._view))
