"""What else some words might have been."""

from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher, get_close_matches

from editor.voice.language import prose
from editor.voice.language.tokens import tokens_of

MOST_ALTERNATIVES = 8


def alternatives(
    words: str, heard: Sequence[str], own_words: Sequence[str], homophones: Callable[[str], Sequence[str]]
) -> list[str]:
    """`heard` has the model's readings of the phrase that holds the words, the one that was written first."""
    by_case = {each.casefold(): each for each in own_words}
    close = [by_case[each] for each in get_close_matches(words.casefold(), by_case, cutoff=0.5)]
    readings = [other for reading in heard[1:] for other in _counterpart(words, heard[0], reading)]
    others = dict.fromkeys([*readings, *close, *_with_homophones(words, homophones)])
    return [other for other in others if other != words][:MOST_ALTERNATIVES]


def _counterpart(words: str, written: str, other: str) -> Iterator[str]:
    """The stretch of another reading that stands where the words do."""
    wanted, ours, theirs = ([token.key for token in tokens_of(text)] for text in (words, written, other))
    start = next((at for at in range(len(ours)) if ours[at : at + len(wanted)] == wanted), None)
    if start is None:
        return
    taken: list[int] = []
    for kind, low, high, first, last in SequenceMatcher(None, ours, theirs, autojunk=False).get_opcodes():
        if kind != "insert" and high - low == last - first:
            taken += [first + at - low for at in range(max(low, start), min(high, start + len(wanted)))]
        elif (start <= low and high <= start + len(wanted)) or (low < start + len(wanted) and start < high):
            taken += range(first, last)
    if taken and theirs[taken[0] : taken[-1] + 1] != wanted:
        tokens = tokens_of(other)
        found = other[tokens[taken[0]].start : tokens[taken[-1]].end]
        yield prose.in_small_letters(found) if not taken[0] and words[:1].islower() else found


def _with_homophones(words: str, homophones: Callable[[str], Sequence[str]]) -> list[str]:
    """Each word's likeliest homophone comes before any word's second."""
    ranked = [
        (rank, words[: token.start] + (prose.raised(other) if token.text[0].isupper() else other) + words[token.end :])
        for token in tokens_of(words)[:20]
        for rank, other in enumerate(homophones(token.text))
    ]
    return [text for _, text in sorted(ranked, key=lambda each: each[0])]
