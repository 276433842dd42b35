"""Runs dictation's passes in order. Documents, fields, recordings, live text and spoken edits all go through it."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from voicecontrol.dictation.forms.forms import with_forms
from voicecontrol.dictation.marks import mark_tokens, with_marks
from voicecontrol.dictation.place import LastPhrase, Place, Style, WritingOptions
from voicecontrol.dictation.render import Edit, as_heard, render
from voicecontrol.dictation.slips.corrections import is_only_a_cue
from voicecontrol.dictation.slips.fillers import without_fillers
from voicecontrol.dictation.slips.mending import Mended, without_slips
from voicecontrol.dictation.slips.table import slips_table
from voicecontrol.dictation.spelling import with_regional_spelling
from voicecontrol.dictation.tokens import Token, TokenKind, dropped, heard_tokens
from voicecontrol.dictation.wording import language_and_region, wording
from voicecontrol.result import Result

Pass = Callable[[list[Token], Place, Style], list[Token]]


def with_terms(tokens: list[Token], place: Place, style: Style) -> list[Token]:
    """The pass that writes the names and terms of the user's vocabulary in the user's spelling."""
    return style.options.terms.applied(tokens, place.language) if style.options.terms else tokens


HEARING_PASSES: tuple[Pass, ...] = (with_terms, without_fillers)
"""The passes that settle which words were said.

Disfluency removal follows them. It is not a `Pass`, because it alone may change the previous phrase.
"""
WRITING_PASSES: tuple[Pass, ...] = (with_forms, with_regional_spelling, with_marks)
"""The passes that decide how the remaining words are written, before they are rendered."""

_DEFAULT_STYLE = Style()
_LONGEST_HESITATION = 2.0  # seconds; in a recording, no slip reaches back over a longer silence


def dictate(tokens: Sequence[Token], place: Place, style: Style = _DEFAULT_STYLE) -> Edit:
    """Turn a phrase's tokens into the edit that writes it at a place. Pass the edit's `style` with the next phrase."""
    style = style.at(place)
    last = style.last if style.last and _is_within_reach(style.last, place, style) else None
    mended = _mended(tokens, last.words if last else (), place, style)
    if last and mended.earlier is not None:
        return _as_part_of(last, [*mended.earlier, *mended.words], _corrected(last, mended, place, style))
    edit = _written(mended, place, style)
    if last and is_only_a_cue(mended.words, slips_table(place.language)):  # the repair is still to come
        return _as_part_of(last, [*last.words, *mended.words], edit)
    return edit


def _as_part_of(last: LastPhrase, words: Sequence[Token], edit: Edit) -> Edit:
    """The edit, with this phrase and the last remembered as one, so that a later correction can reach into both."""
    if not edit.style.last or edit.remove_before > len(last.text):
        return edit
    both = replace(last, words=tuple(words), text=_applied(edit, last.text))
    return replace(edit, style=replace(edit.style, last=both))


def _is_within_reach(last: LastPhrase, place: Place, style: Style) -> bool:
    """Whether a correction may change the last phrase: it still stands before the cursor, as it was dictated."""
    is_there = place.before.endswith(last.text) and style.dictated >= len(last.text.strip())
    return is_there and last.style.options.spoken_marks == style.options.spoken_marks


def _mended(tokens: Sequence[Token], earlier: Sequence[Token], place: Place, style: Style) -> Mended:
    """Run the hearing passes and disfluency removal. `earlier` are the words of the previous phrase."""
    words, gone = _run_passes(HEARING_PASSES, tokens, place, style)
    mended = without_slips(words, earlier, place, style)
    return replace(mended, dropped=[*gone, *mended.dropped])


def _written(mended: Mended, place: Place, style: Style) -> Edit:
    """Run the writing passes and render the result. The edit's style remembers the phrase for a later correction."""
    kept, gone = _run_passes(WRITING_PASSES, mended.words, place, style)
    edit = render(kept, place, style)
    displaced = place.before[len(place.before) - edit.remove_before :]
    last = LastPhrase(tuple(mended.words), edit.text, displaced, place.join, replace(style, last=None))
    can_be_written_again = not edit.remove_after and edit.list_ends is None and not style.options.keep_slips
    return replace(
        edit,
        style=replace(edit.style, last=last if can_be_written_again else None),
        tokens=tuple(sorted([*edit.tokens, *gone, *mended.dropped], key=lambda token: token.number)),
        left_out=mended.left_out,
    )


def _corrected(last: LastPhrase, mended: Mended, place: Place, style: Style) -> Edit:
    """The edit that removes the corrected end of the last phrase and writes this one. It leaves the rest untouched."""
    start = replace(place, before=place.before.removesuffix(last.text) + last.displaced, join=last.join)
    shortened = _written(Mended(mended.earlier or []), start, last.style)
    middle = replace(place, before=_applied(shortened, start.before), join=None if mended.earlier else last.join)
    edit = _written(mended, middle, replace(shortened.style, options=style.options))
    stays = middle.before[: len(middle.before) - edit.remove_before]
    same = next(at for at in range(len(stays), -1, -1) if place.before.startswith(stays[:at]))
    text = stays[same:] + edit.text
    if text.startswith(" ") and place.before[same : same + 1] == " ":
        text, same = text[1:], same + 1
    shift = len(text) - len(edit.text)
    tokens = tuple(
        replace(each, span=(max(0, each.span[0] + shift), max(0, each.span[1] + shift))) for each in edit.tokens
    )
    return replace(edit, text=text, remove_before=len(place.before) - same, tokens=tokens, corrects_last=True)


def _applied(edit: Edit, before: str) -> str:
    return before[: len(before) - edit.remove_before] + edit.text


def dictate_mark(command: str, place: Place, style: Style = _DEFAULT_STYLE) -> Edit:
    """The edit that writes one punctuation mark or break at a place. `command` is its `Mark.command`."""
    table = wording(place.language)
    tokens = [token for mark in table.marks if mark.command == command for token in mark_tokens(mark, Token(""), table)]
    return render(tokens, place, replace(style.at(place), last=None))


def prepare_dictation(language: str) -> None:
    """Load a language's tables, which would otherwise hold up the first phrase. Any thread may call it."""
    names = " 20 ".join(mark.names[0] for mark in wording(language).marks)
    dictate(heard_tokens(names, language), Place("", "", language=language))


def written_form(text: str, language: str, *, forms: bool = True, keep_fillers: bool = False) -> str:
    """The text with its numbers, dates, times and addresses as people write them, and without its fillers.

    `language` may have a region, as `en_GB` does, which decides the order of a date and the separators. Words that
    could mean something else stay as they are, and so does all text in a language that has no `forms.toml`.
    """
    place, style = Place("", "", language=language), Style(WritingOptions(forms, keep_fillers))

    def written(line: str) -> str:
        tokens, _ = _run_passes((without_fillers, with_forms), heard_tokens(line, language), place, style)
        return as_heard(tokens, language)

    return re.sub(r"\S(?:.*\S)?", lambda line: written(line[0]), text)


def fluent_form(text: str, language: str) -> str:
    """A phrase without its fillers, repeats and self-corrections, and otherwise as it was heard.

    Use it on the words of a spoken command.
    """
    return as_heard(
        _mended(heard_tokens(text, language), (), Place("", "", language=language), _DEFAULT_STYLE).words, language
    )


def _run_passes(
    passes: Sequence[Pass], tokens: Sequence[Token], place: Place, style: Style
) -> tuple[list[Token], list[Token]]:
    """The tokens that are left after the passes, and those that they dropped."""
    kept, gone = list(tokens), list[Token]()
    for each in passes:
        passed = each(kept, place, style)
        kept = [token for token in passed if token.kind is not TokenKind.DROPPED]
        gone += [token for token in passed if token.kind is TokenKind.DROPPED]
    return kept, gone


class RecordingWriter:
    """Turns a recording's results into written text, a phrase at a time.

    The name of a mark, such as "comma", is written as a word, and the model's capitals stay.
    """

    def __init__(self, language: str, options: WritingOptions) -> None:
        """`language` is a code such as `en_GB`, or empty. Its region applies to the phrases heard in that language."""
        self._asked, self._style = language, Style(replace(options, spoken_marks=False))
        self._heard_in = self._before = ""

    def write(self, result: Result, *, final: bool = True) -> Edit:
        """The edit for one phrase, at once.

        Only the disfluencies within the phrase are removed. Pass `final=False` for provisional text, which the next
        phrase does not follow on from.
        """
        place = self._place_of(result)
        edit = dictate(heard_tokens(result.text, place.language, result.words), place, self._style)
        if final and edit.text:
            self._before = edit.text + " "
        return edit

    def write_all(self, results: Iterable[Result]) -> Iterator[tuple[Result, Edit]]:
        """Yield each result with its edit, one phrase late, because a self-correction may span two phrases."""
        held: tuple[Result, Mended, Place] | None = None
        try:
            for result in results:
                place = self._place_of(result)
                is_near = held and held[0].feed == result.feed and result.start - held[0].end < _LONGEST_HESITATION
                earlier = held[1].words if held and is_near else []
                tokens = heard_tokens(result.text, place.language, result.words)
                mended = _mended(tokens, earlier, replace(place, join=result.join), self._style)
                ready, held = held, (result, mended, place)
                if ready:
                    yield self._finished(*ready, mended.earlier)
        except Exception:
            if held:  # what was heard before the failure is not lost
                yield self._finished(*held)
            raise
        if held:
            yield self._finished(*held)

    def _finished(
        self, result: Result, mended: Mended, place: Place, remaining: list[Token] | None = None
    ) -> tuple[Result, Edit]:
        """A held phrase with its edit. `remaining` are its words, if the next phrase's correction shortened it."""
        if remaining is not None:
            gone = [dropped(word) for word in mended.words[len(remaining) :]]
            mended = replace(mended, words=remaining, dropped=[*mended.dropped, *gone])
        place = replace(place, before=self._before)
        edit = _written(mended, place, self._style.at(place))
        if edit.text:
            self._before = edit.text + " "
        return result, edit

    def _place_of(self, result: Result) -> Place:
        self._heard_in = result.language or self._heard_in  # a phrase that is too short to tell follows the last
        language = self._asked if self._heard_in in ("", language_and_region(self._asked)[0]) else self._heard_in
        return Place(self._before, "", language=language, is_name=lambda _: True)
