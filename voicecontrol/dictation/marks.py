"""The pass that finds spoken punctuation, controls such as "caps on", and "scratch that" among a phrase's words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import regex

from voicecontrol.dictation.mentions import Mention, leading_mark
from voicecontrol.dictation.place import Place, Slot, Style
from voicecontrol.dictation.render import line_before, names_punctuation
from voicecontrol.dictation.senses import Habits, is_mark
from voicecontrol.dictation.tagger import has_tagger, scores_of
from voicecontrol.dictation.tokens import Token, TokenKind, dropped, heard_tokens, merged, rewritten, with_openings
from voicecontrol.dictation.typography import UNSPACED
from voicecontrol.dictation.wording import ATTACHMENTS, Attach, Mark, Role, Wording, wording_with

_CONTEXT = 12  # words
_CASE_LASTS = 2  # words after "caps" within which another "caps" belongs to the same name


def with_marks(tokens: list[Token], place: Place, style: Style) -> list[Token]:
    """The tokens, with each name that means a mark or a control replaced by a token of that kind."""
    if not (tokens and style.options.spoken_marks):
        return tokens
    table, forced = wording_with(place.language, style.options.mark_names), int("literal" in style.waiting)
    tokens = with_openings(part for token in tokens for part in _with_names_split_off(token, table))
    words, earlier = tokens[forced:], tokens[:forced] or heard_tokens(line_before(place, style), place.language)
    mark, length = leading_mark(words, table)
    if mark and length == len(words):  # a name that is said alone is its mark, unless it is to replace a noun
        if place.slot is Slot.REVISION and Mention(mark, words, earlier, (), table).completes_noun_phrase:
            return tokens
        return [*tokens[:forced], *mark_tokens(mark, merged(words), table)]
    habits = Habits(
        mark_named_recently=style.naming_marks > 0 or not style.automatic,
        has_case=bool(style.case),
        has_dictated=bool(style.dictated and place.before[-style.dictated :].strip()),
    )
    odds = _mark_odds(words, earlier, table)
    read = list(_marked(words, table, earlier, habits, odds))
    if names_punctuation(read):  # one who says "comma" more likely means "period" too
        read = list(_marked(words, table, earlier, replace(habits, mark_named_in_phrase=True), odds))
    return [*tokens[:forced], *read]


def mark_tokens(mark: Mark, name: Token, wording: Wording) -> list[Token]:
    """The tokens for a mark that was named, and for any that comes with it."""
    token = replace(name, lead="", trail="", kind=TokenKind.MARK)
    return [
        replace(token, text=each.text, mark=each, attach=ATTACHMENTS.get(each.role, Attach.NEITHER))
        for each in (mark, *(other for other in wording.marks if other.id == mark.then))
    ]


def _with_names_split_off(token: Token, wording: Wording) -> list[Token]:
    """Split a token that has a mark's name inside it.

    A model may write "well-hyphen-known", and sets no name apart in a script without spaces.
    """
    unspaced = sorted((name for name in wording.own_names if regex.match(UNSPACED, name)), key=len, reverse=True)
    if any(name in token.text for name in unspaced):
        return rewritten(
            [token], regex.sub(r"\L<names>", r" \g<0> ", token.with_marks, names=unspaced), wording.language
        )
    if wording.borrowed or not regex.search("[-/].+[-/]", token.text):
        return [token]
    names = "|".join(regex.escape(mark.names[0]) for mark in wording.marks if mark.role is Role.JOINING)
    return rewritten(
        [token], regex.sub(rf"(?<=\w)[-/]({names})[-/](?=\w)", r" \1 ", token.with_marks), wording.language
    )


def _mark_odds(words: Sequence[Token], earlier: Sequence[Token], wording: Wording) -> Sequence[float | None]:
    """For each word, the tagger's log odds that a mark's name which begins there means the mark."""
    if not (has_tagger(wording.language) and any(leading_mark(words[at:], wording)[0] for at in range(len(words)))):
        return [None] * len(words)
    context = earlier[-_CONTEXT:]
    return [scores.mark for scores in scores_of(words, context, wording.language)[len(context) :]]


def _marked(
    words: Sequence[Token], wording: Wording, earlier: Sequence[Token], habits: Habits, odds: Sequence[float | None]
) -> Iterator[Token]:
    """Yield the words, with marks, controls and retractions in place of their names.

    `earlier` are the words before the phrase. `is_mark` alone judges between a mark and a word.
    """
    before, at, joined = list(earlier[-_CONTEXT:]), 0, False
    case_until = len(words) if habits.has_case else -1
    while at < len(words):
        if (at or habits.has_dictated) and (length := _retraction_at(words, at, wording, after_mark=not before)):
            yield replace(dropped(merged(words[at : at + length])), kind=TokenKind.RETRACTION)
            before, at = [], at + length
            continue
        mark, length = leading_mark(words[at:], wording)
        name, after = words[at : at + length], words[at + length :]
        now = replace(habits, has_case=at < case_until)
        at += length
        if mark and mark.id == "literal" and not wording.borrowed and (forced := _escaped_length(after, wording)):
            yield dropped(merged(name))
            yield from [replace(after[0], opens=name[0].opens or after[0].opens), *after[1:forced]]
            before, at = list(after[:forced]), at + forced
        elif mark and is_mark(Mention(mark, name, before, after, wording, odds[at - length]), now):
            yield from mark_tokens(mark, merged(name), wording)
            before, joined = [], mark.role is Role.JOINING
            if "caps" in mark.id:
                case_until = len(words) if mark.id.endswith("_on") else at + _CASE_LASTS * (mark.id == "caps")
        else:
            yield from name
            # In "state hyphen of hyphen the hyphen art", "the" is no article.
            before, joined = [*before[-_CONTEXT:], *([replace(name[-1], text="x")] if joined else name)], False


def _retraction_at(words: Sequence[Token], at: int, wording: Wording, *, after_mark: bool) -> int:
    """How many words a "scratch that" takes here, with any comma or full stop named after it.

    It is 0 unless marks or pauses set it off.
    """
    length = _retraction_length(words[at:], wording)
    if not length or words[at].lead or not (at == 0 or after_mark or words[at - 1].trail or words[at].paused):
        return 0
    last, after = words[at + length - 1], words[at + length :]
    mark, more = leading_mark(after, wording)
    if mark and mark.text in (",", ".") and not mark.then:  # it only sets the words off
        return length + more
    if last.trail:
        return length if not last.trail.strip(",.;:!…—–") else 0
    return length if not after or after[0].paused else 0


def _retraction_length(words: Sequence[Token], wording: Wording) -> int:
    for name in map(str.split, wording.retractions):
        said = words[: len(name)]
        if [word.key for word in said] == name and not any(word.trail for word in said[:-1]):
            return len(name)
    return 0


def _escaped_length(words: Sequence[Token], wording: Wording) -> int:
    """How many of these words, which follow "literal", would be obeyed as a mark or a retraction without it."""
    mark, length = leading_mark(words, wording)
    return length if mark else _retraction_length(words, wording)
