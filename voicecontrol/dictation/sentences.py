"""The one definition of where a sentence ends, for dictating, revising and reading aloud."""

from collections.abc import Iterator

import regex

from voicecontrol.dictation.wording import wording

_STOP = regex.compile(
    r"""([\p{Sentence_Terminal}…]+)((?:\]\([^()\s]*\)|</\w+>|\p{Zs}?\p{Pf}|[\p{Pe}"“‘'*_~])*)"""
    r"(?=\s+(\S)|(?<=[。！？]\W?)(\S))"
)
_LAST_STOP = regex.compile(r"(?r)\p{Sentence_Terminal}(\W*)\Z")
_NO_WORDS = regex.compile(r"(?:\W|\d+[.)])*")
_WORD_BEFORE = regex.compile(r"(?r)[\p{L}\p{N}.]*")
_WORD_AFTER = regex.compile(r"\p{Zs}(\w+)")
_LONGEST_ABBREVIATION = 20  # characters


def sentence_ends(
    text: str, language: str, start: int = 0, end: int | None = None, *, in_doubt: bool = False
) -> Iterator[int]:
    """Yield the offset after each sentence's closing marks, from `start`, wherever more text follows before `end`.

    A full stop after an initial, or after an abbreviation that is also a word, ends a sentence only with `in_doubt`.
    """
    for stop in _STOP.finditer(text, start, len(text) if end is None else end):
        mark, closing, following = stop[1], stop[2], stop[3] or stop[4]
        if mark != "." or closing:
            if in_doubt or not following.islower() or (mark in "?!" and not closing):
                yield stop.end()
        elif _is_ordinal(text, stop.start(), language):
            continue
        elif _full_stop_ends(_word_before(text, stop.start()), following, language, in_doubt=in_doubt):
            yield stop.end()


def begins_sentence(before: str, language: str) -> bool:
    """Whether the next word would be the first of a sentence. `before` is the line up to that word."""
    if _NO_WORDS.fullmatch(before):
        return True
    if not (stop := _LAST_STOP.search(before)):
        return False
    is_bare = stop[0].rstrip() == "."
    return not is_bare or _full_stop_ends(_word_before(before, stop.start()), "", language, in_doubt=True)


def _is_ordinal(text: str, stop: int, language: str) -> bool:
    number, after = _word_before(text, stop), _WORD_AFTER.match(text, stop + 1)
    return bool(
        after and wording(language).is_ordinal(_word_before(text, max(0, stop - len(number) - 1)), number, after[1])
    )


def _word_before(text: str, at: int) -> str:
    found = _WORD_BEFORE.match(text, max(0, at - _LONGEST_ABBREVIATION), at)
    return found[0] if found else ""


def _full_stop_ends(word: str, following: str, language: str, *, in_doubt: bool) -> bool:
    """Whether a full stop after `word` ends a sentence.

    `following` is the next word's first character, or empty if that word has yet to be written.
    """
    table, key = wording(language), word.casefold()
    if in_doubt and not table.is_abbreviation(word):
        return True
    if key in table.leading_abbreviations or (len(word) == 1 and word.isupper() and word not in table.no_initials):
        return False
    if key in table.closing_abbreviations:
        return following.isupper() or not following
    return following.isupper() or not table.is_abbreviation(word)
