"""Reads a dictated phrase as words and spoken marks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from editor.voice.language.chunks import DictatedWord
from editor.voice.language.marks import Mark, Role, Wording
from editor.voice.language.mentions import Mention, named
from editor.voice.language.senses import Habits, is_mark

_CONTEXT = 12  # words
_CASE_LASTS = 2  # words after "caps" within which another "caps" belongs to the same name

Piece = DictatedWord | Mark
RETRACTION = Mark("retraction", Role.CONTROL, ())
"""For "scratch that" within a phrase."""


def pieces_of(
    words: Sequence[DictatedWord], wording: Wording, earlier: Sequence[DictatedWord], habits: Habits
) -> list[Piece]:
    """`earlier` are the words that the phrase goes on from. A name that is said alone is always its mark."""
    mark, length = named(words, wording)
    if mark and length == len(words):
        return [*with_sequel(mark, wording)]
    pieces = list(_read(words, wording, earlier, habits))
    if names_punctuation(pieces):  # one who says "comma" more likely means "period" too
        return list(_read(words, wording, earlier, replace(habits, names_marks=True)))
    return pieces


def names_punctuation(pieces: Sequence[Piece]) -> bool:
    return any(isinstance(piece, Mark) and piece.role in (Role.PUNCTUATION, Role.BREAK) for piece in pieces)


def with_sequel(mark: Mark, wording: Wording) -> list[Mark]:
    return [mark, *(other for other in wording.marks if other.id == mark.then)]


def _read(
    words: Sequence[DictatedWord], wording: Wording, earlier: Sequence[DictatedWord], habits: Habits
) -> Iterator[Piece]:
    before, at, joined = list(earlier[-_CONTEXT:]), 0, False
    case_until = len(words) if habits.has_case else -1
    while at < len(words):
        if (at or habits.has_dictated) and (length := _retraction(words, at, wording, after_mark=not before)):
            yield RETRACTION
            before, at = [], at + length
            continue
        mark, length = named(words[at:], wording) if not wording.borrowed else (None, 1)
        name, after = words[at : at + length], words[at + length :]
        now = replace(habits, has_case=at < case_until)
        at += length
        if mark and mark.id == "literal" and (forced := _protected(after, wording)):
            yield from [replace(after[0], opens=name[0].opens or after[0].opens), *after[1:forced]]
            before, at = list(after[:forced]), at + forced
        elif mark and is_mark(Mention(mark, name, before, after, wording), now):
            yield from with_sequel(mark, wording)
            before, joined = [], mark.role is Role.JOINING
            if "caps" in mark.id:
                case_until = len(words) if mark.id.endswith("_on") else at + _CASE_LASTS * (mark.id == "caps")
        else:
            yield from name
            # In "state hyphen of hyphen the hyphen art", "the" is no article.
            before, joined = [*before[-_CONTEXT:], *([replace(name[-1], core="x")] if joined else name)], False


def _retraction(words: Sequence[DictatedWord], at: int, wording: Wording, *, after_mark: bool) -> int:
    """The length of a "scratch that" which marks or pauses set off here, with a mark named after it; or 0."""
    length = _retraction_length(words[at:], wording)
    if not length or words[at].lead or not (at == 0 or after_mark or words[at - 1].trail or words[at].paused):
        return 0
    last, after = words[at + length - 1], words[at + length :]
    mark, more = named(after, wording)
    if mark and mark.text in (",", ".") and not mark.then:  # it only sets the words off
        return length + more
    if last.trail:
        return length if not last.trail.strip(",.;:!…—–") else 0
    return length if not after or after[0].paused else 0


def _retraction_length(words: Sequence[DictatedWord], wording: Wording) -> int:
    for name in map(str.split, wording.retractions):
        said = words[: len(name)]
        if [word.key for word in said] == name and not any(word.trail for word in said[:-1]):
            return len(name)
    return 0


def _protected(words: Sequence[DictatedWord], wording: Wording) -> int:
    """How many of the words after "literal" would be obeyed without it."""
    mark, length = named(words, wording)
    return length if mark else _retraction_length(words, wording)
