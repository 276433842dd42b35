"""Looks up the words of a Hunspell dictionary by prefix."""

from bisect import bisect_left
from collections.abc import Iterator
from heapq import nsmallest
from typing import Any

_MOST_STEMS = 60
_LONGEST_ENDING = 8


class DictionaryWords:
    def __init__(self, dictionary: Any) -> None:
        self._affixes = affixes = dictionary.aff
        unwanted = {affixes.NOSUGGEST, affixes.FORBIDDENWORD, affixes.ONLYINCOMPOUND}
        words = (word for word in dictionary.dic.words if word.stem.isalpha() and not unwanted & word.flags)
        self._words = sorted(words, key=lambda word: word.stem.lower())
        self._keys = [word.stem.lower() for word in self._words]

    def beginning(self, prefix: str) -> list[str]:
        """Return words that start with a lower-case prefix, the likeliest first.

        A dictionary has no frequencies, but common words are short and take many endings.
        """
        longer = self._words[bisect_left(self._keys, prefix) : bisect_left(self._keys, prefix + "\U0010ffff")]
        stems = nsmallest(_MOST_STEMS, longer, key=_rarity)
        for length in range(max(1, len(prefix) - _LONGEST_ENDING), len(prefix)):  # "happi" may be from "happy"
            at = bisect_left(self._keys, prefix[:length])
            stems += [word for word in self._words[at : at + _MOST_STEMS] if len(word.stem) <= length + 1]
        ranked = sorted(
            (_rarity(word) + 2 * (form != word.stem) + len(form) / 4, form)
            for word in stems
            for form in self._forms(word)
            if form.isalpha() and form.lower().startswith(prefix)
        )
        return list(dict.fromkeys(form for _, form in ranked))

    def _forms(self, word: Any) -> Iterator[str]:
        if self._affixes.NEEDAFFIX not in word.flags:
            yield word.stem
        for flag in word.flags:
            for suffix in self._affixes.SFX.get(flag, ()):
                if word.stem.endswith(suffix.strip) and suffix.cond_regexp.search(word.stem):
                    yield word.stem.removesuffix(suffix.strip) + suffix.add


def _rarity(word: Any) -> float:
    return len(word.stem) / 4 - min(len(word.flags), 6) + 4 * (word.stem != word.stem.lower())
