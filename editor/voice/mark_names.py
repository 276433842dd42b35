"""The user's names for punctuation marks: the phrases typed for the marks' commands, which also work mid-sentence."""

from collections.abc import Iterable

from voicecontrol import Mark, Phrase, marks

_SAME_AS_A_MARK = {"newline": "mark_new_line"}


def mark_of(command: str) -> Mark | None:
    """Return the punctuation mark, break or formatting control that a command writes, or None."""
    command = _SAME_AS_A_MARK.get(command, command)
    return next((mark for mark in marks() if mark.command == command), None)


def own_mark_names(typed: Iterable[Phrase], language: str) -> tuple[tuple[str, str], ...]:
    """Return the (name, command) pairs for `WritingOptions.mark_names`.

    Only phrases in the text's language count, since a name such as Dutch "punt" is an ordinary word in English.
    """
    named = ((phrase.words, mark_of(phrase.command)) for phrase in typed if phrase.language == language)
    return tuple((name, mark.command) for name, mark in named if mark)
