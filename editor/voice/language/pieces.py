"""Reads a dictated phrase as words and spoken marks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from editor.voice.language.chunks import Word
from editor.voice.language.marks import Mark, Role, Wording
from editor.voice.language.senses import Mention

_CONTEXT = 5  # words

Piece = Word | Mark


def pieces_of(words: Sequence[Word], wording: Wording, earlier: Sequence[Word] = ()) -> Iterator[Piece]:
    """`earlier` are the words that the phrase goes on from. A name that is said alone is always its mark."""
    mark, length = _named(words[: wording.longest_name], wording)
    if mark and length == len(words):
        yield from with_sequel(mark, wording)
        return
    before, at, joined = list(earlier[-_CONTEXT:]), 0, False
    while at < len(words):
        mark, length = _named(words[at : at + wording.longest_name], wording) if not wording.borrowed else (None, 1)
        name, after = words[at : at + length], words[at + length :]
        at += length
        if mark and mark.id == "literal" and (forced := _named(after[: wording.longest_name], wording))[0]:
            yield from [replace(after[0], opens=name[0].opens or after[0].opens), *after[1 : forced[1]]]
            before, at = [], at + forced[1]
        elif mark and _is_meant(mark, name, before, after, wording):
            yield from with_sequel(mark, wording)
            before, joined = [], mark.role is Role.JOINING
        else:
            yield from name
            # In "state hyphen of hyphen the hyphen art", "the" is no article.
            before, joined = [] if joined else [*before[-_CONTEXT:], *name], False


def with_sequel(mark: Mark, wording: Wording) -> list[Mark]:
    return [mark, *(other for other in wording.marks if other.id == mark.then)]


def _is_meant(
    mark: Mark, name: Sequence[Word], before: Sequence[Word], after: Sequence[Word], wording: Wording
) -> bool:
    if mark.id == "numeral" and after:
        first = after[0].key.split("-")[0]
        is_number = first in wording.numbers or bool(wording.number_words.get(first)) or not first[:1].isalpha()
        return is_number and not (before and before[-1].key in mark.word_after)
    return not Mention(mark, name, before, after, wording).is_word


def _named(words: Sequence[Word], wording: Wording) -> tuple[Mark | None, int]:
    """The mark with the longest name that these words begin with, and how many words that takes."""
    for length in range(len(words), 0, -1):
        name = words[:length]
        if any(word.trail not in ("", ",") for word in name[:-1]) or not all(word.core.strip("-") for word in name):
            continue
        if mark := wording.by_name.get("".join(word.key.replace("-", "") for word in name)):
            split = any(word.trail for word in name[:-1])
            if not (split and mark.role in (Role.CONTROL, Role.BREAK)):  # "no, space is scarce"
                return mark, length
    return None, 1
