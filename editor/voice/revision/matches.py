"""Distinguishes a match that is exactly what the speaker quoted from one that only has the same letters."""

import functools

import regex

import voicecontrol
from editor.documents.text.positions import TextRange
from editor.documents.text.structure import covers, overlap
from editor.voice.language.intentions import Quoted
from editor.voice.language.tokens import tokens_of
from editor.voice.revision import bounds, units
from editor.voice.revision.blocks import block_at
from editor.voice.revision.page import NEARBY, Page

_COMPOUND = regex.compile(
    r"""(?:\b\w+://|\bwww\.)[^\s<>"|()\[\]]*\w            # a web address
    | (?:\b\w[\w.+-]*)?@\w(?:[\w.-]*\w)? | \#\w+          # an email address, a handle or a tag
    | (?<![\w/<])/\w(?:[\w./-]*\w)? | \b[\w-]+(?:/[\w.-]*\w){2,}                    # a path
    | \b(?=[\w/-]*(?:\.|::|:?\\)\p{L})\w+(?:(?:[-./\\]|::|:\\)\w+)+                   # a file, a host or a name in code
    | \b\p{Lu}+(?:-\d+)+                                  # a code, such as AB-12
    | (?:(?<![\w.)%-])[-−.])?\b(?:\d{1,3}(?:\p{Zs}\d{3})+\b|\d+)(?:[-/.,:]\d+)*     # a number, a date or a time
    """,
    regex.VERBOSE,
)
_HYPHENATED = regex.compile(r"\b\p{L}+-\p{L}+\b")
_NUMBER = regex.compile(r"(?:(?<![\w.)%-])[-−]?\.?)?\d+(?:[.,:]\d+)*")
_UNIT = regex.compile(r"[%\p{Sc}]")
_SIGNS_OF_AN_END = regex.compile(r"[\p{Sentence_Terminal}…\n|]")
_STOPS = regex.compile(r"[\p{Sentence_Terminal}…]+\W*\s")
_NEW_BLOCK = regex.compile(r"\n[ \t]*(?:\n|[-*+•#]+[ \t])")


def is_whole(page: Page, span: TextRange, words: str) -> bool:
    """Whether a match stands on its own.

    It does not if it is part of an address, a name in code or a number, or if it has a sentence end or an unmatched
    parenthesis that the quoted words lack.
    """
    if page[span].count("(") - page[span].count(")") != words.count("(") - words.count(")"):
        return False
    return not _cuts_compound(page, span) and not _crosses_end(page, span, words)


def is_sure(page: Page, span: TextRange, wanted: Quoted) -> bool:
    """Whether a match, which may have been found by its sound, can be changed without asking."""
    if not wanted.through:
        text, words = page[span], wanted.words
        has_units = all(sign in text for sign in _UNIT.findall(words))
        return has_units and is_whole(page, span, words) and values(text, page) == values(words, page)
    return not _cuts_compound(page, span)


def values(text: str, page: Page) -> list[str]:
    """Return the numbers in a text, normalised so that "twenty-five" equals 25, and 1,000 equals 1000."""
    if digits := voicecontrol.digits_of(text.replace("-", " ") if text[:1].isalpha() else text, page.locale):
        text = digits
    words = (voicecontrol.digits_of(word, page.locale) or word if word.isalpha() else word for word in text.split())
    return numerals(" ".join(words), page)


def numerals(text: str, page: Page) -> list[str]:
    """Return the numbers that a text has in digits, each with its sign and without thousands separators."""
    thousands = r"\." if _has_decimal_comma(page.language) else ","
    return [
        regex.sub(rf"(?<=[1-9]\d*){thousands}(?=\d{{3}}\b)", "", each)
        for each in _NUMBER.findall(text.replace("−", "-"))
    ]


@functools.cache
def _has_decimal_comma(language: str) -> bool:
    from babel import localedata, numbers

    return localedata.exists(language) and numbers.get_decimal_symbol(language) == ","


def _cuts_compound(page: Page, span: TextRange) -> bool:
    """Whether the span takes only part of an address, a path, a code or a number such as "twenty-five"."""
    before = " ".join(page[max(0, span[0] - NEARBY), span[0]].split(" ")[-2:])  # a space may stand within a number
    after = " ".join(page[span[1], span[1] + NEARBY].split(" ")[:2])
    text, inner = before + page[span] + after, (len(before), len(before) + span[1] - span[0])

    def is_cut(found: regex.Match[str]) -> bool:
        return overlap(found.span(), inner) and not covers(inner, found.span())

    if any(map(is_cut, _COMPOUND.finditer(text))):
        return True
    pairs = (found[0].replace("-", " ") for found in _HYPHENATED.finditer(text) if is_cut(found))
    return any(voicecontrol.whole_number(pair.lower(), page.language) for pair in pairs)


def _crosses_end(page: Page, span: TextRange, words: str) -> bool:
    """Whether the span crosses the end of a cell, or a sentence or paragraph end that the quoted words lack.

    A line break in a sentence that was wrapped by hand does not count.
    """
    text = page[span]
    if not _SIGNS_OF_AN_END.search(text) or not tokens_of(text)[1:]:
        return False
    if bounds.cell_edges(page, span):
        return True
    ends_block = "\n" in text and (page.structure or _NEW_BLOCK.search(text) or block_at(page, span[0]).heading)
    return bool(ends_block or units.has_sentence_end(page, span)) and not _STOPS.search(words)
