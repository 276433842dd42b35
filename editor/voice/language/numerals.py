"""The number that follows "numeral", in digits."""

from collections.abc import Sequence

from editor.voice.language.chunks import Word
from editor.voice.language.marks import Wording
from editor.voice.language.pieces import Piece

_MOST_WORDS = 24


def numeral(pieces: Sequence[Piece], wording: Wording) -> tuple[Word, int] | None:
    """The longest number that the pieces begin with, and how many of them it takes."""
    names: list[str] = []
    best = None
    for count, piece in enumerate(pieces[:_MOST_WORDS], 1):
        if not isinstance(piece, Word):
            break
        names += piece.key.split("-") if piece.key[:1].isalpha() else [piece.key]
        if count == 1 and any(letter.isdigit() for letter in piece.core):
            return piece, 1
        if not all(name in wording.numbers or name in wording.number_words for name in names):
            break
        if digits := _digits(names, wording):
            best = Word("", digits, piece.trail), count
        if piece.trail:
            break
    return best


def _digits(names: Sequence[str], wording: Wording) -> str:
    """Numbers that do not add up stand side by side: "nineteen eighty four", "five five one two"."""
    if names[-1] not in wording.numbers and not wording.number_words[names[-1]].isdigit():
        return ""
    written, group = "", list[int]()
    for name in names:
        value, sign = wording.numbers.get(name), wording.number_words.get(name)
        if (sign == "" and not (group and group[-1] >= wording.least_before_and)) or (
            sign == "-" and (group or written)
        ):
            return ""
        if sign or (value is not None and not _goes_on(group, value)):
            written, group = written + _sum(group) + (sign or ""), []
        if value is not None:
            group.append(value)
    return written + _sum(group)


def _goes_on(group: Sequence[int], value: int) -> bool:
    if not group or not value or not group[-1]:
        return False
    return value >= 100 or group[-1] >= 100 or (group[-1] >= 20 and group[-1] % 10 == 0 and value < 10)


def _sum(group: Sequence[int]) -> str:
    total = small = 0
    for value in group:
        if value >= 1000:
            total, small = total + (small or 1) * value, 0
        else:
            small = (small or 1) * value if value == 100 else small + value
    return str(total + small) if group else ""
