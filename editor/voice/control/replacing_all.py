"""Replaces words throughout a text."""

from editor.documents.text import quotes
from editor.documents.text.structure import covers
from editor.translation.wording import plural
from editor.voice.control.changes import change_text
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.seams import Surface
from editor.voice.language import prose
from editor.voice.language.layout import Layout
from editor.voice.revision import bounds, finding
from editor.voice.revision.page import Page, Replacement, Span


def replace_all(old: str, new: str, surface: Surface) -> Outcome:
    page = surface.page()
    spans = _in_prose(page, finding.in_any_form(page, old, (0, len(page.text))))
    new = quotes.curled(new, "", page.quote_marks)
    if old.lower() == new.lower():  # only the case is to change
        edits = [Replacement(*span, new) for span in spans]
    else:
        small = new if surface.is_name(new) and not old[:1].isupper() else prose.in_small_letters(new)
        edits = [Replacement(*span, _in_case_of(page[span], old, new, small)) for span in spans]
    parts = (part for edit in edits for part in (bounds.confined(page, edit) if " " in old else (edit,)))
    change_text(surface, page, page.changing(*parts))
    message = plural(
        len(spans),
        "Replace {old} with {new} in {n} place",
        "Replace {old} with {new} in {n} places",
        old=quoted(old),
        new=quoted(new),
    )
    return Outcome(OutcomeKind.DONE, message)


def _in_prose(page: Page, spans: list[Span]) -> list[Span]:
    """Markdown's addresses and tags are left alone, and so are words that only meet across a paragraph's end."""
    spans = [span for span in spans if ("\n" if page.structure else "\n\n") not in page[span]]
    if page.layout is not Layout.MARKDOWN:
        return spans
    return [span for span in spans if not any(covers(mark, span) for mark in bounds.unread(page, span))]


def _in_case_of(found: str, said: str, new: str, small: str) -> str:
    """Capitals that were said, as those of NATO, belong to the old word and not to its place."""
    if found.isupper() and len(found) > 1:
        return new if said.isupper() else new.upper()
    if found.istitle() and " " in found:
        return " ".join(map(prose.raised, new.split(" ")))
    if found[:1].isupper():
        return prose.raised(new) if prose.first_word(new).islower() else new
    return small if found[:1].islower() else new
