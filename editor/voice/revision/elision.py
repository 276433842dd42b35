"""Keeps elision right where an edit gives a word a new neighbour: "de pommes" becomes "d'oranges"."""

import regex

from editor.voice.language.table import PhraseTable, table_for
from editor.voice.language.tokens import LETTER, folded
from editor.voice.revision.page import Page, Replacement
from voicecontrol import raised

_REACH = 20  # characters on each side of an edit
_WORD_WITH_GAP = regex.compile(r"(?<![\w-])(\p{L}+)(['’]| )(?=\p{L})")


def after_elision(page: Page) -> str:
    """Return a regular expression that matches, with no width, just after an elided word such as "l'"."""
    elided = "|".join(word.replace("'", "['’]") for word in table_for(page.language).elisions)
    return rf"(?<=(?<!{LETTER})(?i:{elided}))" if elided else "(?!)"


def mended(page: Page, edit: Replacement) -> Replacement:
    """Return the edit, extended to rewrite a word at either end that must become elided or be written in full."""
    table = table_for(page.language)
    if not table.elided_before:
        return edit
    before, after = page[max(0, edit.start - _REACH), edit.start], page[edit.end, edit.end + _REACH]
    text, low, high = before + edit.text + after, len(before), len(before) + len(edit.text)
    apostrophe = "’" if page.quote_marks or "’" in text else "'"
    joints = [each for each in _WORD_WITH_GAP.finditer(text) if {low, high} & {each.start(2), each.end(2)}]
    start, end = edit.span
    for joint in reversed(joints):
        if (form := _form_before(joint[0], text[joint.end() :], table, apostrophe)) != joint[0]:
            start, end = start - max(0, low - joint.start()), end + max(0, joint.end() - high)
            low, high = min(low, joint.start()), max(high, joint.end()) + len(form) - len(joint[0])
            text = text[: joint.start()] + form + text[joint.end() :]
    return edit if text[low:high] == edit.text else Replacement(start, end, text[low:high])


def _form_before(word: str, following: str, table: PhraseTable, apostrophe: str) -> str:
    """Return a word, with its space or apostrophe, in the form that the following text requires.

    An elided form that stands for several words, as l' does, is never expanded.
    """
    key, following = folded(word), following.lower()
    elided = next((short for short, full in table.elisions.items() if key.rstrip() in full), None)
    if elided and regex.match(table.elided_before["always"], following):
        form = elided.replace("'", apostrophe)
    elif len(full := table.elisions.get(key, ())) == 1 and regex.match(table.elided_before["never"], following):
        form = f"{full[0]} "
    else:
        return word
    return raised(form) if word[0].isupper() else form
