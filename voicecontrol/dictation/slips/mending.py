"""Removes from a phrase the disfluencies that the rules and the tagger find."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import regex

from voicecontrol.dictation.mentions import leading_mark
from voicecontrol.dictation.place import Layout, Place, Style
from voicecontrol.dictation.slips.corrections import (
    corrections,
    loses_a_unit,
    may_be_an_apology,
    may_be_an_aside,
    repairs_other_words,
)
from voicecontrol.dictation.slips.repeats import is_meant_twice, repeats, without_joined_sounds
from voicecontrol.dictation.slips.table import SlipsTable, is_name, slips_table
from voicecontrol.dictation.tagger import slips_in
from voicecontrol.dictation.tokens import Token, cut, dropped, text_of
from voicecontrol.dictation.wording import Role, wording

_CLOSES_QUOTATION = regex.compile(r"""[\p{Pe}\p{Pf}"“‘]""")


@dataclass(frozen=True)
class Mended:
    """A phrase after its disfluencies have been removed."""

    words: list[Token]
    dropped: Sequence[Token] = ()
    earlier: list[Token] | None = None
    """What remains of the previous phrase if a correction reached back into it, and otherwise None."""
    left_out: tuple[str, ...] = ()
    """The text of each disfluency that was removed."""


def without_slips(words: list[Token], earlier: Sequence[Token], place: Place, style: Style) -> Mended:
    """Remove a phrase's repeats and self-corrections, one at a time until none is left.

    `earlier` are the words of the previous phrase, if a correction may reach back into it.
    """
    is_exact = place.layout in (Layout.SEARCH, Layout.TERMINAL) or "literal" in style.waiting
    if style.options.keep_slips or is_exact or not words:
        return Mended(words)
    table, own = slips_table(place.language), [without_joined_sounds(word) for word in words]
    left_out = [new.after_cut for new, old in zip(own, words, strict=True) if new is not old]
    said, boundary, gone = [*_joined(earlier, place.join), *own], len(earlier), list[Token]()
    while slip := next(_slips(said, boundary, table), None):
        left_out.append(text_of(said[slip.start : slip.stop]))
        gone += map(dropped, said[max(slip.start, boundary) : slip.stop])
        said, boundary = cut(said, slip.start, slip.stop), min(boundary, slip.start)
    return Mended(said[boundary:], gone, said[:boundary] if boundary < len(earlier) else None, tuple(left_out))


def _joined(earlier: Sequence[Token], join: str | None) -> list[Token]:
    """The words of the phrase before, with the mark that the model put between the two phrases."""
    if not earlier or join is None or earlier[-1].trail.strip(".,?!"):
        return list(earlier)
    return [*earlier[:-1], replace(earlier[-1], trail=join)]


def _slips(words: Sequence[Token], boundary: int, table: SlipsTable) -> Iterator[range]:
    """Yield the spans that may be removed, the surest first. The words before `boundary` have been mended already."""
    for found in (repeats(words, table), _tagged(words, boundary, table), corrections(words, table)):
        yield from (
            slip for slip in found if boundary <= slip.stop < len(words) and _may_be_removed(words, slip, table)
        )


def _tagged(words: Sequence[Token], boundary: int, table: SlipsTable) -> Iterator[range]:
    """Yield the spans that the tagger would remove, except repeats that may be meant and cues that may be apologies.

    An unrelated phrase before this one makes the tagger less sure. So if it finds nothing and this phrase begins a
    sentence, it runs a second time on this phrase alone.
    """
    tagged, keys = slips_in(words[boundary:], words[:boundary], table.language), [word.key for word in words]
    if not tagged and boundary and words[boundary - 1].closes:
        tagged = frozenset(boundary + at for at in slips_in(words[boundary:], (), table.language))
    for is_slip, places in groupby(range(len(words)), tagged.__contains__):
        span = list(places)
        start, end = span[0], span[-1] + 1
        is_repeat = keys[start:end] in (keys[end : 2 * end - start], keys[max(0, 2 * start - end) : start])
        is_meant = is_repeat and any(is_meant_twice(words, at, table) or is_name(words[at], table) for at in span)
        if is_slip and not (is_meant or may_be_an_aside(words, range(start, end), table)):
            yield range(start, end)


def _may_be_removed(words: Sequence[Token], slip: range, table: SlipsTable) -> bool:
    """Whether a span may be removed: it must be what is corrected, and hold no closing quote or "new line"."""
    names = wording(table.language)
    marks = (leading_mark(words[at:], names)[0] for at in range(max(0, slip.start - 1), slip.stop))
    said = " ".join(words[at].key for at in slip)
    return not (
        any(mark and mark.role in (Role.BREAK, Role.CONTROL) for mark in marks)
        or any(retraction in said for retraction in names.retractions)
        or any(_CLOSES_QUOTATION.search(words[at].trail) for at in slip)
        or any(is_unsafe(words, slip, table) for is_unsafe in (may_be_an_apology, repairs_other_words, loses_a_unit))
    )
