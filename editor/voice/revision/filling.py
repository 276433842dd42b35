"""Dictation over a selected field, such as [Name]. A model writes each phrase as a sentence; few fields want one."""

from collections.abc import Callable
from dataclasses import replace

import regex

from editor.documents.template_fields import FIELD
from editor.templates import name_labels
from editor.voice.language import prose
from editor.voice.language.writing import Edit, Place
from editor.voice.revision.page import Page

_LONGEST_FRAGMENT = 3  # words; more may be a sentence


def filled(page: Page, place: Place, write: Callable[[Place], Edit]) -> Edit:
    """What `write` makes of a phrase at the place, fitted to the field if one is selected."""
    if not FIELD.fullmatch(page.text, *page.selection):
        return write(place)
    wants_name = not name_labels().isdisjoint(regex.findall(r"\w+", page[page.selection].casefold()))
    edit = write(replace(place, is_name=lambda _: True) if wants_name else place)
    stop = edit.style.provisional
    if stop.strip() == "." and edit.text.endswith(stop) and (wants_name or _is_fragment(edit.text, place)):
        text = edit.text.removesuffix(stop) + stop.removeprefix(".")
        return replace(edit, text=text, style=replace(edit.style, provisional=""))
    return edit


def _is_fragment(text: str, place: Place) -> bool:
    """Whether it is a few words within a line, or words that all have capitals, as in "12 Mill Lane"."""
    words, before = text.split(), place.before.rpartition("\n")[2]
    if not prose.begins_sentence(before):
        return len(words) <= _LONGEST_FRAGMENT
    return len(words) > 1 and not any(word[0].islower() for word in words)
