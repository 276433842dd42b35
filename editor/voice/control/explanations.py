"""The words in which the controller says what a phrase did, or why it did nothing."""

from collections.abc import Iterable

from editor.errors import EditorError
from editor.registry import Category, CommandInfo, Registry
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.meaning import Held
from editor.voice.control.partial_command import name_of
from editor.voice.control.seams import Target
from editor.voice.language.intentions import Count, Intention, Quoted, Run
from editor.voice.language.table import plain_words
from editor.voice.revision.page import Page, rope_difference
from voicecontrol import Refusal, Result

_MAY_ONLY_FORMAT = ("undo", "redo", "paste")
_VISIBLE_CATEGORIES = (Category.EDIT, Category.SELECT, Category.MOVE)
"""The categories whose commands change the text or the cursor, if they do anything."""
_INVISIBLE_COMMANDS = ("copy", "scroll", "scroll_up", "scroll_down", "stop")
_LEAST_LIKENESS = 65  # of 100; a phrase that is less like what was heard would be no help
_FEWEST_WORDS_OF_PROSE = 3


def unheard(result: Result) -> str:
    """A warning to follow the outcome, if part of the phrase is missing from its text."""
    if not result.unheard:
        return ""
    seconds = round(sum(end - start for start, end in result.unheard))
    before = " ".join([word.text for word in result.words if word.end <= result.unheard[0][0]][-3:])
    warning = (
        tr("About {seconds} seconds after {words} could not be made out")
        if before
        else tr("About {seconds} seconds at the start could not be made out")
    )
    return f"  ⚠ {warning.format(seconds=seconds, words=quoted(before))}"


def _nearest(heard: str, phrases: Iterable[str]) -> str:
    """The phrase most like what was heard, or "" if none is close.

    A phrase that is nearly whole within what was heard wins over one that only has the same length.
    """
    from rapidfuzz import fuzz

    words = plain_words(heard)
    alike = (each for each in phrases if fuzz.ratio(words, each) >= _LEAST_LIKENESS)
    return max(alike, key=lambda each: fuzz.ratio(words, each) + fuzz.partial_ratio(words, each), default="")


def why_refused(
    result: Result, registry: Registry[CommandInfo], working: Iterable[str] = (), *, can_dictate: bool = False
) -> str:
    """Why a phrase was not taken for a command, with the words heard and the nearest of the `working` phrases."""
    if not result.refusal:
        heard = result.text or registry.name_of(result.command or "")
        reason = tr("“{phrase}” is not a command").format(phrase=heard)
    elif result.problem:
        return translated(result.problem)
    elif heard := result.refused_text.rstrip("."):
        reason = tr("heard {text}, {reason}").format(text=quoted(heard), reason=translated(result.refusal))
    elif result.best:
        return tr("{reason} (closest: {name})").format(
            reason=translated(result.refusal), name=registry.name_of(result.best)
        )
    else:
        return translated(result.refusal)
    if not (nearest := _nearest(heard, working)):
        is_prose = can_dictate and len(heard.split()) >= _FEWEST_WORDS_OF_PROSE
        return tr("{reason}. To write, say Dictate first").format(reason=reason) if is_prose else reason
    if plain_words(nearest) == plain_words(heard) and result.refusal in (Refusal.UNLIKE, Refusal.AMBIGUOUS):
        return tr("heard {text}, but not clearly. Say it again").format(text=quoted(heard))
    return tr("{reason}. Try {phrase}").format(reason=reason, phrase=quoted(nearest))


def near_miss(result: Result, registry: Registry[CommandInfo], *, takes_confirm: bool) -> Outcome:
    message = (
        tr("Nearly heard {name}. Say it again now, or Confirm")
        if takes_confirm
        else tr("Nearly heard {name}. Say it again now")
    )
    return Outcome(OutcomeKind.WAITING, message.format(name=registry.name_of(result.best or "")))


def why_unwritable(text: str, target: Target) -> str:
    """Why dictated text cannot be written at the target; empty if it can."""
    if target.gone:
        return tr("Nowhere to write “{text}”: its place has been closed").format(text=text)
    if not target.has_text:
        return tr("Nowhere to write “{text}”: the cursor is not in a text field. Say Confirm or Cancel").format(
            text=text
        )
    return ""


def concealed(outcome: Outcome) -> Outcome:
    """The outcome to show for a phrase in a password field, which has none of the phrase's words."""
    messages = {
        OutcomeKind.WRITTEN: tr("Typed, and not shown, as this is a password"),
        OutcomeKind.DONE: tr("Done"),
        OutcomeKind.WAITING: tr("Waiting. Nothing is shown, as this is a password"),
        OutcomeKind.REFUSED: tr("Not done. Nothing is shown, as this is a password"),
    }
    return Outcome(outcome.kind, messages[outcome.kind])


def why_held(held: Held) -> str:
    """Why an instruction was not carried out, and how to have it written as text instead."""
    if held.is_unread:
        message = tr("Not done: {text}, as this program's text cannot be read. Say Type That to write what you said")
        return message.format(text=quoted(held.text))
    if held.needs_words:
        message = tr("Not done: {text} needs words that you have not said. Say the new words, or Type That to write it")
        return message.format(text=quoted(held.text))
    if not (act := held.act):
        message = tr("Not understood: {text}. Try {example}, or say Type That to write what you said")
        return message.format(text=quoted(held.text.rstrip(".")), example=quoted(held.nearest))
    if not isinstance(wanted := act.reference, Quoted):
        message = tr("{action}: there is no such text here. Say Type That to write what you said")
        return message.format(action=name_of(act.action))
    words = quoted(f"{wanted.words} … {wanted.through}" if wanted.through else wanted.words)
    message = tr("{action}: {text} is not in the text. Say Type That to write what you said")
    return message.format(action=name_of(act.action), text=words)


def trial(result: Result, meant: Intention | None, registry: Registry[CommandInfo]) -> Outcome:
    """The outcome for a phrase that is only being tried out, which says what it would have done."""
    if isinstance(meant, Run | Count):
        name = registry.name_of(meant.command) if isinstance(meant, Run) else meant.number
        return Outcome(OutcomeKind.DONE, tr("Would run {name}").format(name=name))
    return Outcome(OutcomeKind.REFUSED, tr("Would be ignored: {reason}").format(reason=why_refused(result, registry)))


def has_visible_effect(info: CommandInfo, target: Target) -> bool:
    """Whether the command, when it does anything at all, changes the text or moves the cursor."""
    moves_in_dialog = target.in_dialog and info.category is Category.MOVE
    return (
        info.category in _VISIBLE_CATEGORIES
        and info.id not in _INVISIBLE_COMMANDS
        and not info.asks
        and not moves_in_dialog
    )


def removal(info: CommandInfo, before: Page, after: Page, *, same_place: bool) -> Outcome | None:
    """An outcome that quotes the text a command removed, if any. Raises if it did nothing, so that it gets no tick."""
    edit = rope_difference(before.rope, after.rope)
    if removed := before.shown(edit.span):
        return Outcome(OutcomeKind.DONE, f"{info.label}: {quoted(removed)}")
    if same_place and before.selection == after.selection and not edit.text and info.id not in _MAY_ONLY_FORMAT:
        raise EditorError(tr("{name}: it changes nothing here").format(name=info.label))
    return None
