"""Splits a text into sentences for speech synthesis, leaving out Markdown's marks. It does not import Qt."""

import html
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from editor.documents.text.positions import TextRange
from editor.documents.text.structure import CELL_EDGES, Markup, MarkupKind
from editor.voice.revision.page import Page
from voicecontrol import Layout, sentence_ends

LONGEST = 400  # characters
_START = re.compile(r"\S")
_BREAK, _NUMBER = re.compile(r"\n"), re.compile(r"\d+\.")
_WORD = re.compile(r"\S+")
_ADDRESS = re.compile(r"<([^\s<>]+[:@][^\s<>]+)>|((?:http|www).*)")
_SILENT = ("Cc", "Cn", "Co", "Cs")  # controls, and the stand-ins for bytes that are no text


@dataclass(frozen=True)
class Sentence:
    text: str
    """The sentence as it is spoken."""
    places: tuple[int, ...]
    """The position in the page of each character of `text`."""

    @property
    def words(self) -> list[TextRange]:
        """The range of each word in `text`."""
        return [word.span() for word in _WORD.finditer(self.text)]

    def in_page(self, word: TextRange) -> TextRange:
        return self.places[word[0]], self.places[word[1] - 1] + 1


def sentences(page: Page, span: TextRange) -> Iterator[Sentence]:
    """Yield the sentences of a span lazily, so that a long text starts to be read as soon as a short one."""
    at, end = span
    while first := _START.search(page.text, at, end):
        at = _end_of_sentence(page, first.start(), end)
        if (sentence := _spoken(page, (first.start(), at))).text:
            yield sentence


def _end_of_sentence(page: Page, start: int, end: int) -> int:
    text, limit = page.text, min(end, start + LONGEST)
    breaks = (found.start() for found in _BREAK.finditer(text, start, limit))
    # A line that starts in lower case goes on with a sentence that was wrapped by hand.
    lines = (at for at in breaks if page.layout is Layout.RICH or not text[at + 1 : at + 2].islower())
    stops = (at for at in sentence_ends(text, page.locale, start, limit) if not _NUMBER.fullmatch(text, start, at))
    if ends := [*islice(lines, 1), *islice(stops, 1)]:
        return min(ends)
    space = text.rfind(" ", start, limit)
    return space if limit < end and space > start else limit


def _spoken(page: Page, span: TextRange) -> Sentence:
    sounds = {at: _sound_of(page.text[at]) for at in range(*span)}
    for markup in page.markup(span) if page.layout is Layout.MARKDOWN else ():
        for start, end in markup.marks:
            sounds.update(dict.fromkeys(range(max(start, span[0]), min(end, span[1])), ""))
            if start in sounds:
                sounds[start] = _sound_of_mark(markup, page.text[start:end])
    text = "".join(sounds.values())
    places = [at for at, sound in sounds.items() for _ in sound]
    kept = slice(len(text) - len(text.lstrip(", ")), len(text.rstrip(", ")))
    return Sentence(text[kept], tuple(places[kept]))


def _sound_of(character: str) -> str:
    is_picture = character == "\ufffc"
    return " " if character.isspace() or is_picture or unicodedata.category(character) in _SILENT else character


def _sound_of_mark(markup: Markup, mark: str) -> str:
    if markup.kind in CELL_EDGES:
        return ", "
    if markup.kind is not MarkupKind.ATOM:
        return " " if "\n" in mark else ""
    if mark.startswith("\\"):
        return mark[1:]
    if mark.startswith("&"):
        return html.unescape(mark)
    address = _ADDRESS.fullmatch(mark)
    return address[1] or address[2] if address else " "
