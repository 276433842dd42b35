"""Limits spoken edits while dictating into another program, whose text can be read in part or not at all."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from editor.documents.text.positions import TextRange
from editor.translation.wording import tr
from editor.voice.control.expectations import page_of
from editor.voice.control.meaning import Found, Held, Meaning, Planned
from editor.voice.control.seams import Foreign, Sight, Target
from editor.voice.language.intentions import Act, Action, Intention, Part, Write
from editor.voice.revision.page import Page

if TYPE_CHECKING:
    from editor.voice.language.instructions import Instructions

_ON_OWN_WORDS = (
    *(Action.DELETE, Action.REPLACE, Action.REPLACE_ALL, Action.CORRECT, Action.RESPELL, Action.LEARN, Action.READ),
    *(Action.QUOTE, Action.PARENTHESIZE, Action.CAPITALIZE, Action.UPPERCASE, Action.LOWERCASE),
)
"""The only actions that work where the text cannot be read. They act on what was dictated there."""
_IN_EDITOR_ONLY = (
    *(Action.BOLD, Action.ITALICIZE, Action.UNDERLINE, Action.CROSS_OUT, Action.SUPERSCRIPT, Action.SUBSCRIPT),
    Action.PLAY,
)
_NEED_WHOLE_TEXT = (Action.REPLACE_ALL, Action.MOVE_TO_START, Action.MOVE_TO_END)
_BEGIN_PROSE = (Action.GO_TO, Action.FIND, Action.COPY, Action.READ, Action.PLAY, Action.LEARN)
"""The actions that revise nothing, and whose names begin everyday sentences."""
_CHANGE_NOTHING = (Action.LEARN, Action.READ)


def out_of_reach() -> str:
    return tr("Not changed: only what you dictated since your last key or click can be revised here.")


def only_in_the_editor() -> str:
    return tr("That works only in the editor. Here, say “press” and the keys.")


def too_far() -> str:
    return tr("Not done: that reaches beyond the text near the cursor, which is all that is read here.")


def sight_of(target: Target) -> Sight:
    return target.sight if target.outside and isinstance(target, Foreign) else Sight.READABLE


def held_if_revising(
    meant: Meaning | None, readings: Sequence[Intention], instructions: "Instructions"
) -> Meaning | None:
    """Hold a phrase that is worded like a revision, instead of typing it into text that cannot be read.

    Any words that the phrase names may be in that text.
    """
    if isinstance(meant, Held):
        return replace(meant, is_unread=not meant.needs_words)
    if not isinstance(meant, Write) or meant.verbatim or any(isinstance(each, Write) for each in readings):
        return meant
    revises = any(isinstance(each, Act) and each.action not in _BEGIN_PROSE for each in readings)
    if revises or instructions.kinds(meant.text) & {"always", "needs_words", "if_quoting"}:
        return Held(meant.text, is_unread=True)
    return meant


def objection(meant: Meaning, target: Target) -> str:
    """Why a phrase cannot be carried out in another program; empty if it can."""
    is_readable = sight_of(target) is Sight.READABLE
    match meant:
        case Found(Act(action)) | Part(Action() as action) if (
            action in _IN_EDITOR_ONLY if is_readable else action not in _ON_OWN_WORDS
        ):
            return only_in_the_editor()
        case Found(Act(action), spans) if action not in _CHANGE_NOTHING and (page := page_of(target)):
            return too_far() if action in _NEED_WHOLE_TEXT and not page.is_whole else _beyond_reach(page, spans)
        case Planned(options) if page := page_of(target):
            if any(effect.formats for _, effect in options):
                return only_in_the_editor()
            return _beyond_reach(page, [each.span for _, effect in options for each in effect.replacements])
    return ""


def _beyond_reach(page: Page, spans: Sequence[TextRange]) -> str:
    if any(start < page.fixed for start, _ in spans):
        return out_of_reach()
    return too_far() if all(map(page.is_cut_at, spans)) else ""
