"""Dictation into a heading, a cell or a field such as [Name]. A model writes sentences, and few of these want one."""

from collections.abc import Callable
from dataclasses import replace

import regex

from editor.documents.template_fields import FIELD
from editor.templates import name_labels
from editor.voice.language import prose
from editor.voice.language.writing import Edit, Place
from editor.voice.revision.blocks import block_at
from editor.voice.revision.page import Page

_LONGEST_FRAGMENT = 3  # words; more may be a sentence


def filled(page: Page, place: Place, write: Callable[[Place], Edit]) -> Edit:
    """What `write` makes of a phrase at the place, with no automatic full stop where that would be out of place."""
    if not FIELD.fullmatch(page.text, *page.selection):
        edit, block = write(place), block_at(page, page.selection[0])
        is_label = block.heading or (block.row and len(edit.text.split()) <= _LONGEST_FRAGMENT)
        return _without_stop(edit) if is_label else edit
    wants_name = not name_labels().isdisjoint(regex.findall(r"\w+", page[page.selection].casefold()))
    edit = write(replace(place, is_name=lambda _: True) if wants_name else place)
    return _without_stop(edit) if wants_name or _is_fragment(edit.text, place) else edit


def _without_stop(edit: Edit) -> Edit:
    stop = edit.style.provisional
    if stop.strip() != "." or not edit.text.endswith(stop):
        return edit
    text = edit.text.removesuffix(stop) + stop.removeprefix(".")
    return replace(edit, text=text, style=replace(edit.style, provisional=""))


def _is_fragment(text: str, place: Place) -> bool:
    """Whether it is a few words within a line, or words that all have capitals, as in "12 Mill Lane"."""
    words, before = text.split(), place.before.rpartition("\n")[2]
    if not prose.begins_sentence(before):
        return len(words) <= _LONGEST_FRAGMENT
    return len(words) > 1 and not any(word[0].islower() for word in words)
