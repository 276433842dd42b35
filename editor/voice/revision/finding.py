"""Finds the words that a speaker quotes."""

import unicodedata
from collections.abc import Callable
from dataclasses import replace
from itertools import islice

import regex

import voicecontrol
from editor.voice.language.intentions import Quoted
from editor.voice.language.layout import Layout
from editor.voice.language.marks import wording
from editor.voice.language.tokens import LETTER, UNSPACED, WITHIN_WORD, tokens_of
from editor.voice.revision import bounds
from editor.voice.revision.page import NEARBY, Page, Span

SoundAlike = Callable[[str, str, str], bool]
_MOST_WORDS_BY_SOUND = 5
_GAP = r"[^\p{L}\p{N}\p{M}]"


def quoted(page: Page, wanted: Quoted, alike: SoundAlike | None = None) -> list[Span]:
    """The matches on the screen, in reading order. With `alike`, words that are not there are sought by sound."""

    def matches(words: str) -> list[Span]:
        found = _as_read(page, words) or in_any_form(page, words, page.visible)
        return found or (_by_sound(page, words, alike) if alike else [])

    firsts = matches(wanted.words)
    if not wanted.through or not firsts:
        return firsts
    lasts = matches(wanted.through)
    ends = ((start, next((last[1] for last in lasts if last[0] >= end), None)) for start, end in firsts)
    return [(start, end) for start, end in ends if end]


def _as_read(page: Page, words: str) -> list[Span]:
    """The matches in Markdown as its reader sees it, where a link's address does not stand between two words."""
    if page.layout is not Layout.MARKDOWN:
        return []
    start, end = max(0, page.visible[0] - NEARBY), page.visible[1] + NEARBY
    characters = list(page[start, end])
    for low, high in bounds.hidden(page, page.visible):
        for at in range(max(low, start), min(high, start + len(characters))):
            characters[at - start] = " "
    read = replace(page, text="".join(characters))
    found = in_any_form(read, words, (page.visible[0] - start, page.visible[1] - start))
    return [(start + low, start + high) for low, high in found]


def in_any_form(page: Page, words: str, within: Span, most: int | None = None) -> list[Span]:
    """As `exact`, and also as dictation would have written the words: "twenty five" finds 25."""
    written = voicecontrol.written_form(words.lower(), page.locale, keep_fillers=True)
    forms = {words.lower(): words, written: written}.values()
    spans = sorted({_with_sign(page, span, form) for form in forms for span in exact(page, form, within, most)})
    return spans[:most]


def _with_sign(page: Page, span: Span, form: str) -> Span:
    """A sign that stands apart from its number, as in "9 €", is no word for `exact` to match."""
    sign = regex.search(r" [%\p{Sc}]\Z", form)
    return (span[0], span[1] + len(sign[0])) if sign and page.text.startswith(sign[0], span[1]) else span


def exact(page: Page, words: str, within: Span, most: int | None = None) -> list[Span]:
    """Whole words in any case, whatever marks stand between them."""
    pattern = ""
    for token in tokens_of(words):
        forms = {regex.escape(unicodedata.normalize(form, token.text)) for form in ("NFC", "NFD")}
        gap = f"{_GAP}{'*' if regex.match(f'[{UNSPACED}]', token.text) else '+'}?" if pattern else ""
        pattern += gap + "(?:" + regex.sub("['’]", "['’]", "|".join(forms)) + ")"
    if not regex.match(f"[{UNSPACED}]", words):
        pattern = rf"(?<!{LETTER}|{LETTER}{WITHIN_WORD}){pattern}(?!{LETTER}|{WITHIN_WORD})"
    # A word that the edge of the screen cuts is still whole.
    found = regex.compile(pattern, regex.IGNORECASE | regex.FULLCASE).finditer(page.text, within[0], within[1] + 100)
    return [each.span() for each in islice(found, most) if each.start() < within[1]]


def _by_sound(page: Page, words: str, alike: SoundAlike) -> list[Span]:
    said, offset = tokens_of(words), page.visible[0]
    bare = _bare(words)
    if (mark := wording(page.locale).by_name.get(bare)) and mark.text.strip():
        return [each.span() for each in regex.compile(regex.escape(mark.text)).finditer(page.text, *page.visible)]
    shown = tokens_of(page[page.visible])
    for length in (len(said), len(said) + 1, len(said) - 1) if len(said) <= _MOST_WORDS_BY_SOUND else ():
        runs = [(first.start, last.end) for first, last in zip(shown, shown[length - 1 :], strict=False) if length]
        spans = [(offset + start, offset + end) for start, end in runs]
        texts = {page[span] for span in spans}
        same = {text for text in texts if _bare(text) == bare or alike(text, words, page.language)}
        if same:
            return [span for span in spans if page[span] in same]
    return []


def _bare(words: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", words.casefold())))
