"""Aligns the words of a passage before some edits with its words after them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from rapidfuzz.distance import Indel

Keys = tuple[str, ...]
_MOST_COMPARISONS = 30_000**2  # of one word with another; more would hold up the window


class TrackedWords:
    """A passage's words as normalised keys, and which of them have already been aligned."""

    def __init__(self, keys: Sequence[str]) -> None:
        self.keys, self.taken = tuple(keys), set[int]()
        self._places = defaultdict[str, list[int]](list)
        for at, key in enumerate(keys):
            self._places[key].append(at)

    def places_of(self, run: Keys) -> list[int]:
        """Return each index at which a sequence of keys begins."""
        rarest = min(range(len(run)), key=lambda at: len(self._places.get(run[at], ())))
        starts = (at - rarest for at in self._places.get(run[rarest], ()) if at >= rarest)
        return [start for start in starts if self.keys[start : start + len(run)] == run]

    def is_free(self, words: range) -> bool:
        return self.taken.isdisjoint(words)

    def free(self) -> list[int]:
        """Return the indexes of the words that have not been aligned yet."""
        return [at for at in range(len(self.keys)) if at not in self.taken]

    def neighbours(self, words: range) -> tuple[Keys, Keys]:
        return self.keys[max(0, words.start - 1) : words.start], self.keys[words.stop : words.stop + 1]


def matched(old: TrackedWords, new: TrackedWords, phrases: Sequence[range]) -> dict[int, int]:
    """Map the index of each old word that survives to its new index, and mark it as taken in both passages.

    Whole phrases are sought first, as they may have changed places. The other words are assumed to keep their order.
    """
    found: dict[int, int] = {}
    for phrase in sorted(phrases, key=len, reverse=True):
        run = old.keys[phrase.start : phrase.stop]
        if len(run) > 1 and len(old.places_of(run)) == 1 and len(places := new.places_of(run)) == 1:
            place = range(places[0], places[0] + len(run))
            if new.is_free(place):
                found.update(zip(phrase, place, strict=True))
                new.taken.update(place)
    old.taken.update(found)
    before, after = old.free(), new.free()
    if len(before) * len(after) <= _MOST_COMPARISONS:
        steps = Indel.opcodes([old.keys[at] for at in before], [new.keys[at] for at in after])
        for first, second, size in steps.as_matching_blocks():
            found.update(zip(before[first : first + size], after[second : second + size], strict=True))
    old.taken.update(found)
    new.taken.update(found.values())
    return found


def runs(numbers: Sequence[int]) -> Iterator[range]:
    """Split ascending numbers into ranges of consecutive ones."""
    first = 0
    for at, number in enumerate(numbers, 1):
        if at == len(numbers) or numbers[at] != number + 1:
            yield range(numbers[first], number + 1)
            first = at
