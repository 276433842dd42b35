"""Replaces words throughout a text."""

from dataclasses import replace

from editor.documents.text import quotes
from editor.documents.text.structure import covers
from editor.translation.wording import plural
from editor.voice.control.changes import change_text
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.seams import Surface
from editor.voice.revision import bounds, finding
from editor.voice.revision.new_words import NewWords, fitted
from editor.voice.revision.page import Page, Replacement, Span
from voicecontrol import Layout, first_word, in_small_letters, raised


def places_of(page: Page, words: str, within: Span) -> list[Span]:
    """Markdown's addresses and tags are left alone. So is "John, Smith", where there is a "John Smith"."""
    spans = finding.whole(page, words, within)
    unsaid = set(",;:—–") - set(words)
    spans = [span for span in spans if unsaid.isdisjoint(page[span]) or " " not in page[span]] or spans
    if page.layout is not Layout.MARKDOWN:
        return spans
    return [span for span in spans if not any(covers(mark, span) for mark in bounds.unread(page, span))]


def replace_all(old: str, words: NewWords, surface: Surface) -> Outcome:
    page = surface.page()
    spans = places_of(page, old, (0, len(page.text)))
    new = quotes.curled(words.text, "", page.quote_marks)
    if old.lower() == new.lower():  # only the case is to change
        texts = [new] * len(spans)
    else:
        small = new if surface.is_name(new) and not old[:1].isupper() else in_small_letters(new)
        texts = [_in_case_of(page[span], old, new, small) for span in spans]
    edits: list[Replacement] = []
    for span, text in zip(spans, texts, strict=True):
        edit = fitted(page, span, replace(words, text=text))
        if edits and edit.start < edits[-1].end:  # both have reached for what stands between them
            edit = replace(edit, start=edits[-1].end)
        edits += bounds.confined(page, edit) if " " in old or not text.isalnum() else (edit,)
    change_text(surface, page, page.changing(*edits))
    message = plural(
        len(spans),
        "Replace {old} with {new} in {n} place",
        "Replace {old} with {new} in {n} places",
        old=quoted(old),
        new=quoted(new),
    )
    return Outcome(OutcomeKind.DONE, message)


def _in_case_of(found: str, said: str, new: str, small: str) -> str:
    """Capitals that were said, as those of NATO, belong to the old word and not to its place."""
    if found.isupper() and len(found) > 1:
        return new if said.isupper() else new.upper()
    if found.istitle() and " " in found:
        return " ".join(map(raised, new.split(" ")))
    if found[:1].isupper():
        return raised(new) if first_word(new).islower() else new
    return small if found[:1].islower() else new
