"""The one way from heard words to written text, for any field, a recording, live text and the words of an edit."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from voicecontrol.dictation.forms.forms import with_forms
from voicecontrol.dictation.marks import mark_tokens, with_marks
from voicecontrol.dictation.place import Place, Style, WritingOptions
from voicecontrol.dictation.render import Edit, render
from voicecontrol.dictation.slips import without_fillers
from voicecontrol.dictation.spelling import with_regional_spelling
from voicecontrol.dictation.tokens import Token, TokenKind, heard_tokens
from voicecontrol.dictation.wording import language_and_region, wording
from voicecontrol.result import Result

Pass = Callable[[list[Token], Place, Style], list[Token]]


def with_terms(tokens: list[Token], place: Place, style: Style) -> list[Token]:
    return style.options.terms.applied(tokens, place.language) if style.options.terms else tokens


PASSES: tuple[Pass, ...] = (with_terms, without_fillers, with_forms, with_regional_spelling, with_marks)

_PLAINLY = Style()


def dictate(tokens: Sequence[Token], place: Place, style: Style = _PLAINLY) -> Edit:
    """The edit that writes a phrase at a place. Give its `style` to the next phrase."""
    style = style.at(place)
    kept, gone = _through(PASSES, tokens, place, style)
    edit = render(kept, place, style)
    return replace(edit, tokens=tuple(sorted([*edit.tokens, *gone], key=lambda token: token.number)))


def dictate_mark(command: str, place: Place, style: Style = _PLAINLY) -> Edit:
    """The edit that writes the mark which has this `Mark.command`."""
    table = wording(place.language)
    tokens = [token for mark in table.marks if mark.command == command for token in mark_tokens(mark, Token(""), table)]
    return render(tokens, place, style.at(place))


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
        tokens, _ = _through((without_fillers, with_forms), heard_tokens(line, language), place, style)
        return "".join(token.space + token.with_marks for token in tokens).lstrip(" \t")

    return re.sub(r"\S(?:.*\S)?", lambda line: written(line[0]), text)


def _through(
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
    """Writes a recording's phrases one after another. Marks' names are words, and the model's capitals stay."""

    def __init__(self, language: str, options: WritingOptions) -> None:
        """`language` may be empty. Its region applies to the phrases that are heard in it."""
        self._asked, self._style = language, Style(replace(options, spoken_marks=False))
        self._heard_in = self._before = ""

    def write(self, result: Result, *, final: bool = True) -> Edit:
        self._heard_in = result.language or self._heard_in  # a phrase that is too short to tell follows the last
        language = self._asked if self._heard_in in ("", language_and_region(self._asked)[0]) else self._heard_in
        place = Place(self._before, "", language=language, is_name=lambda _: True)
        edit = dictate(heard_tokens(result.text, language, result.words), place, self._style)
        if final and edit.text:
            self._before = edit.text + " "
        return edit
