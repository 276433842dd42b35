"""Handles phrases whose meaning depends on the revision before them, such as a word spelled while corrections show."""

from editor.registry import Category, CommandInfo
from editor.voice.control import explanations
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.control.meaning import Found, Held, Items, Meaning, Planned
from editor.voice.control.seams import Target
from editor.voice.control.surface_edits import reveal
from editor.voice.control.text_actions import TextActions
from editor.voice.language.intentions import Act, Press, Scratch, Spell, Write, WriteMark
from editor.voice.revision.page import Change
from voicecontrol import Result

_REVISING_MENUS = (Category.EDIT, Category.SELECT)
_ERASERS = ("Backspace", "Del")


class FollowUps:
    """Remembers whether the last phrase was a revision, and adjusts the next phrase to that."""

    def __init__(self, text_actions: TextActions) -> None:
        self._text_actions = text_actions
        self.after_revision = False
        """Whether the last phrase revised the text, or tried to."""
        self.held = ""
        """The last phrase, if it was a revision that failed. "Type that" writes it."""

    def before_command(self, command: CommandInfo, target: Target) -> None:
        """Dismiss the choices and note whether a menu command revises the text, unless the command only gives help."""
        if command.id in ("what_can_i_say", "search_phrases"):
            return
        if command.id == "spelling_mode":
            self._select_corrected_words(target)
        self._text_actions.choices.dismiss()
        self.after_revision, self.held = command.category in _REVISING_MENUS, ""

    def carry_out(self, meant: Meaning, target: Target, result: Result, times: int) -> Outcome:
        """Carry out a phrase that works on text, and remember whether it was a revision or was held."""
        self.held = ""
        if isinstance(meant, Held):
            self.held = meant.text
            return Outcome(
                OutcomeKind.REFUSED if meant.needs_words else OutcomeKind.WAITING, explanations.why_held(meant)
            )
        if outcome := self._as_correction(meant, target):
            return outcome
        if isinstance(meant, Spell):  # a single letter, which others will follow
            self._select_corrected_words(target)
        if isinstance(meant, Press):
            self.after_revision = meant.key in _ERASERS
        elif isinstance(meant, Found | Planned | Act | Scratch | Items | Write | WriteMark | Spell):
            self.after_revision = isinstance(meant, Found | Planned | Act | Scratch)
        outcome = self._text_actions.carry_out(meant, target, result, times)
        if isinstance(meant, Found) and meant.beyond_view and not target.gone:
            with target.editing() as surface:
                reveal(surface, meant.beyond_view[0])
        return outcome

    def _as_correction(self, meant: Meaning, target: Target) -> Outcome | None:
        """Put a spelled or typed word in place of the words whose corrections are showing. None for other phrases."""
        choices = self._text_actions.choices
        match meant:
            case Spell(whole_word=True) | Write(verbatim=True) if choices.correction and target.has_text:
                with target.editing() as surface:
                    if (correction := choices.correction) and choices.are_on(surface):
                        choices.dismiss()
                        outcome = correction.replace_with(meant, surface)
                        reveal(surface, correction.span[0])
                        return outcome
        return None

    def _select_corrected_words(self, target: Target) -> None:
        choices = self._text_actions.choices
        if (correction := choices.correction) and target.has_text:
            with target.editing() as surface:
                if choices.are_on(surface):
                    surface.apply(Change((), correction.span))
