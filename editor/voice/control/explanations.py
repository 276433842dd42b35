"""The words in which the controller says what a phrase did, or why it did nothing."""

from editor.errors import EditorError
from editor.library_messages import translated
from editor.registry import CommandInfo, Registry
from editor.voice.control.history import Fate, Outcome, quoted
from editor.voice.control.seams import Target
from editor.voice.language.intentions import Count, Intention, Run
from editor.voice.revision.page import Page, rope_difference
from editor.wording import tr
from voicecontrol import Result

_MAY_ONLY_FORMAT = ("undo", "redo", "paste")


def confidence(result: Result) -> str:
    return f" ({result.confidence:.0%})" if result.command else ""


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


def why_refused(result: Result, registry: Registry[CommandInfo]) -> str:
    if not result.refusal:
        return tr("“{phrase}” is not a command").format(phrase=result.text or registry.name_of(result.command or ""))
    if result.problem or not result.best:
        return translated(result.problem or result.refusal)
    return tr("{reason} (closest: {name})").format(
        reason=translated(result.refusal), name=registry.name_of(result.best)
    )


def why_unwritable(text: str, target: Target) -> str:
    if target.gone:
        return tr("Nowhere to write “{text}”: its place has been closed").format(text=text)
    if not target.has_text:
        return tr("Nowhere to write “{text}”: the cursor is not in a text field").format(text=text)
    return ""


def trial(result: Result, meant: Intention | None, registry: Registry[CommandInfo]) -> Outcome:
    """What would have come of a phrase that is only being tried out."""
    if isinstance(meant, Run | Count):
        name = registry.name_of(meant.command) if isinstance(meant, Run) else meant.number
        return Outcome(Fate.DONE, tr("Would run {name}{confidence}").format(name=name, confidence=confidence(result)))
    return Outcome(Fate.REFUSED, tr("Would be ignored: {reason}").format(reason=why_refused(result, registry)))


def removal(result: Result, info: CommandInfo, before: Page, after: Page, *, same_place: bool) -> Outcome | None:
    """What a command removed, if anything. Raises for one that did nothing, so that it gets no tick."""
    edit = rope_difference(before.rope, after.rope)
    if removed := before.shown(edit.span):
        return Outcome(Fate.DONE, f"{info.label}{confidence(result)}: {quoted(removed)}")
    if same_place and before.selection == after.selection and not edit.text and info.id not in _MAY_ONLY_FORMAT:
        raise EditorError(tr("{name}: it changes nothing here").format(name=info.label))
    return None
