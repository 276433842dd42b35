"""The pass that leaves out fillers, such as "um" and "uh", with the commas around them."""

from collections.abc import Sequence
from dataclasses import replace

import regex

from voicecontrol.dictation.forms.table import FormsTable, table_for
from voicecontrol.dictation.place import Place, Style
from voicecontrol.dictation.slips.table import is_number
from voicecontrol.dictation.tokens import Token, cut, dropped

_OWN_MARKS = regex.compile(r"\A(?:,|\.{2,}|…|—)*")
_NO_WORD = Token("")


def without_fillers(tokens: list[Token], place: Place, style: Style) -> list[Token]:
    table = table_for(place.language)
    if not table or style.options.keep_fillers or "literal" in style.waiting:
        return tokens
    words, gone, at = [_without_inner_fillers(token, table) for token in tokens], [], 0
    while at < len(words):
        if _is_filler(words, at, table):
            gone.append(dropped(words[at]))
            words, at = _without(words, at, table.language), max(0, at - 1)  # one filler can hide another
        else:
            at += 1
    return words + gone


def _without_inner_fillers(token: Token, table: FormsTable) -> Token:
    """The token without any filler inside it. A model writes "well—um—yes" with no spaces, which makes it one token."""
    parts = regex.split(r"(?<=[—…])", token.text)
    kept = [part for part in parts if part.rstrip("—…").lower() not in table.fillers or part.isupper()]
    return replace(token, text="".join(kept).rstrip("—…")) if 0 < len(kept) < len(parts) else token


def _is_filler(words: Sequence[Token], at: int, table: FormsTable) -> bool:
    word, before, after = words[at], words[at - 1] if at else _NO_WORD, (*words[at + 1 : at + 2], _NO_WORD)[0]
    if word.key in table.interjections:
        if regex.search("[¿¡?!]", word.lead + word.trail):
            return False
    elif word.key not in table.fillers:
        return False
    if before.key in table.escapes or (after.key in table.filler_sequels and not word.trail):
        return False
    follows_number = not before.trail and is_number(before, table.language)
    if word.key in table.numbers.measures and follows_number and not is_number(after, table.language):  # "5 um wide"
        return False
    is_quoted = word.lead and regex.match(r"""[.,]?["'”’»)]""", word.trail)
    is_within = at > 0 and not (before.trail or word.lead)
    is_name = word.text.isupper() or (word.text.istitle() and is_within and word.trail[:1] != ",")  # "Mr. Um called"
    return not (is_quoted or is_name)


def _without(words: Sequence[Token], at: int, language: str) -> list[Token]:
    """The words without the filler here. Within a sentence, the word before takes those of its marks that remain."""
    rest = cut(words, at, at + 1)
    if at and not (words[at - 1].closes or words[at].lead):
        before, marks = words[at - 1], _OWN_MARKS.sub("", words[at].trail)
        own = before.trail.removesuffix(",").rstrip(";:—" if marks else "")
        parts_numbers = at < len(rest) and is_number(before, language) and is_number(rest[at], language)
        rest[at - 1] = replace(before, trail=own + marks or "," * parts_numbers)  # "twenty, uh, five" is not 25
    return rest
