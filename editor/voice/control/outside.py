"""What may be said while dictating into another program, of whose text we know only our own words."""

from editor.translation.wording import tr
from editor.voice.control.expectations import page_of
from editor.voice.control.meaning import Found, Meaning, Planned
from editor.voice.control.seams import Target
from editor.voice.language.intentions import Act, Action, Part

_ACTIONS = (
    *(Action.DELETE, Action.REPLACE, Action.REPLACE_ALL, Action.CORRECT, Action.RESPELL, Action.LEARN, Action.READ),
    *(Action.QUOTE, Action.PARENTHESIZE, Action.CAPITALIZE, Action.UPPERCASE, Action.LOWERCASE),
)
_CHANGE_NOTHING = (Action.LEARN, Action.READ)


def out_of_reach() -> str:
    return tr("Not changed: only what you dictated since your last key or click can be revised here.")


def only_in_the_editor() -> str:
    return tr("That works only in the editor. Here, say “press” and the keys.")


def objection(meant: Meaning, target: Target) -> str:
    """Why a phrase is refused; empty if it is not."""
    match meant:
        case Found(Act(action)) | Part(Action() as action) if action not in _ACTIONS:
            return only_in_the_editor()
        case Found(Act(action), spans) if action not in _CHANGE_NOTHING and (page := page_of(target)):
            return out_of_reach() if any(start < page.fixed for start, _ in spans) else ""
        case Planned(options) if page := page_of(target):
            if any(effect.formats for _, effect in options):
                return only_in_the_editor()
            starts = (each.start for _, effect in options for each in effect.replacements)
            return out_of_reach() if any(start < page.fixed for start in starts) else ""
    return ""
