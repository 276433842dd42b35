"""Templates: the examples that the editor ships, and finding a template's fields, such as [Name]. No Qt."""

import functools
from collections.abc import Iterator

import regex

from editor.documents.commonmark.markdown_syntax import markup_near
from editor.documents.text.positions import TextRange
from editor.documents.text.structure import MarkupKind, covers
from editor.languages import language_table, spoken_languages

_SHAPE = r"""
    (?<![\p{Latin}\d\]\[\\])     # no index, second half of a link, or escaped bracket
    \[ (?![xX]\]|[\^!])          # no tick box, footnote or alert
    (?=[^\[\]\n]{0,200}\p{L}) [^\[\]\n]{1,200}
    \] (?![(\[\]])               # no link
"""
FIELD = regex.compile(_SHAPE, regex.VERBOSE)
_FIELD_BACKWARDS = regex.compile(_SHAPE, regex.VERBOSE | regex.REVERSE)
_LINK_DEFINITION = regex.compile(r"""\]:(?<=^ {0,3}\[(?P<label>[^\[\]\n]+)\]:) *\S+(?: +["'(].*)? *$""", regex.M)


def example(name: str, language: str) -> str:
    """Return the text of a built-in template, such as the letter, in a language."""
    return str(language_table("templates", language)["examples"][name]).strip()


@functools.cache
def name_labels() -> frozenset[str]:
    """Return the words, in every spoken language, that label a template field as asking for a name."""
    tables = (language_table("templates", language) for language in spoken_languages())
    return frozenset(word.casefold() for table in tables for word in table["name_labels"].split())


def fields_from(text: str, at: int, *, backwards: bool = False, markdown: bool = False) -> Iterator[TextRange]:
    """Yield the span of every template field, starting from `at` and wrapping round at the end of the text."""
    links = {found["label"].casefold() for found in _LINK_DEFINITION.finditer(text)} if markdown else set()
    for span in _candidates(text, at, backwards=backwards):
        if text[span[0] + 1 : span[1] - 1].casefold() not in links and not (markdown and _is_code(text, span)):
            yield span


def _candidates(text: str, at: int, *, backwards: bool) -> Iterator[TextRange]:
    """Yield the spans that look like fields, in the order of `fields_from`.

    A backward search starts at the end of the line, as what follows a bracket may make it a link.
    """
    if backwards:
        line_end = text.find("\n", at) % (len(text) + 1)
        yield from (each.span() for each in _FIELD_BACKWARDS.finditer(text, 0, line_end) if each.end() <= at)
        yield from (each.span() for each in _FIELD_BACKWARDS.finditer(text) if each.end() > at)
    else:
        yield from (each.span() for each in FIELD.finditer(text, at))
        yield from (each.span() for each in FIELD.finditer(text) if each.start() < at)


def _is_code(text: str, span: TextRange) -> bool:
    return any(
        each.kind in (MarkupKind.CODE, MarkupKind.FENCE) and covers(each.extent, span)
        for each in markup_near(text, span)
    )
