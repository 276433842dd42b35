"""Says why a phrase is refused: the user was away, it came too late, or its target cannot take it."""

from dataclasses import dataclass

from editor.preferences import Preferences
from editor.registry import Category, CommandInfo, Effect, Registry
from editor.translation.wording import tr
from editor.voice.control import explanations, outside
from editor.voice.control.expectations import Expectations
from editor.voice.control.history import quoted
from editor.voice.control.meaning import Found, Items, Meaning
from editor.voice.control.modes import PRACTICE, Modes, VoiceMode
from editor.voice.control.seams import EditsSinceSpeech, Presence, Target, Workspace
from editor.voice.control.turns import PhraseContext, Turn
from editor.voice.language.intentions import (
    Act,
    Action,
    Choose,
    Click,
    Count,
    Press,
    Run,
    ShowNumbers,
    Spell,
    Switch,
    Write,
    WriteMark,
    intention_of,
)

_HARMLESS_ACTIONS = (Action.SELECT, Action.COPY, Action.GO_BEFORE, Action.GO_AFTER, Action.FIND, Action.LEARN)
_ENTERED_BY = {"dictate": VoiceMode.WRITING, "spelling_mode": VoiceMode.SPELLING}


@dataclass(frozen=True)
class Objection:
    """Why a phrase is refused, and what that does to the phrases around it."""

    reason: str
    drops_number: bool = False
    """Whether the number that was said before the phrase lapses with it."""
    blocked_command: str = ""
    """The id of a command that cannot run as things stand. It may yet be completed, as in Cut, Two, Word."""


@dataclass(frozen=True)
class Objections:
    """The rules by which a phrase is refused. They change nothing."""

    registry: Registry[CommandInfo]
    workspace: Workspace
    preferences: Preferences
    modes: Modes
    expectations: Expectations

    def to(
        self, turn: Turn, meant: Meaning | None, target: Target, *, is_answer: bool, again: Meaning | None
    ) -> Objection | None:
        """The objection to a phrase, or None if it may be carried out.

        `is_answer` says that numbered choices or a partial command would take it. `again` is what Again repeats.
        """
        if not meant:
            result = turn.entry.result
            working = self.expectations.working_phrases(target, in_text=bool(result.text))
            can_dictate = not self.modes.dictating and self.expectations.can_hear("dictate", has_model=True)
            why = explanations.why_refused(result, self.registry, working, can_dictate=can_dictate and target.has_text)
            return Objection(tr("Ignored: {reason}").format(reason=why))
        if target.outside:
            reason = outside.objection(meant, target)
        else:
            reason = self._while_away(meant, turn.context, is_answer=target.in_dialog or is_answer, again=again)
        if reason:
            return Objection(reason, drops_number=True)
        if reason := self._to_circumstances(turn, meant, target, is_answer=is_answer):
            return Objection(reason)
        if isinstance(meant, Run) and not is_answer and (obstacle := target.obstacle(meant.command)):
            reason = f"{self.registry.name_of(meant.command)}: {obstacle}"
            return Objection(reason, drops_number=True, blocked_command=meant.command)
        return None

    def _to_circumstances(self, turn: Turn, meant: Meaning, target: Target, *, is_answer: bool) -> str:
        if self.modes.practising or turn.context.mode in PRACTICE:
            return tr("Ignored: it was said while practising")
        if isinstance(meant, Write):
            return explanations.why_unwritable(meant.text, target)
        if target.gone:
            return tr("Ignored: the place where you said it has been closed")
        if turn.late and not isinstance(meant, Spell | WriteMark | Items):
            return tr("Ignored: the editor was busy")
        if isinstance(meant, Count) and target.in_dialog and not (target.number_taker or is_answer):
            return tr("Ignored: this dialog takes no number")
        # With another program in front, Dictate moves dictation to that program, so it is not "on already".
        is_here = target.outside or self.workspace.active
        if isinstance(meant, Run) and _ENTERED_BY.get(meant.command) is self.modes.current and is_here:
            return tr("{name}: it is on already").format(name=self.registry.name_of(meant.command))
        return ""

    def _while_away(self, meant: Meaning, context: PhraseContext, *, is_answer: bool, again: Meaning | None) -> str:
        """Why a phrase is refused because another program is or was in front; empty if it is not.

        Speech while another program has the keyboard is mostly meant for that program. So for most edits, the user must
        be in the editor both when the phrase is begun and now.
        """
        if self.preferences.only_when_active and not self.workspace.active:
            return tr("Ignored: another program is in front")
        if isinstance(meant, Click | Switch):  # `Pointing` declined it
            return tr("Ignored: the window in front may have changed since you spoke")
        presences = {context.presence, self.workspace.presence}
        deed = again if again and meant == Run("again") else meant
        if presences == {Presence.HERE} or not self._may_edit(deed, is_answer):
            return ""
        if (
            context.mode in (VoiceMode.WRITING, VoiceMode.SPELLING)
            and Presence.ELSEWHERE not in presences
            and self._revises(deed)
        ):
            return ""
        if isinstance(meant, Write):
            return tr("Not written, as another program is in front: {text}").format(text=quoted(meant.text))
        return tr("{name}: another program is in front. Say Dictate to write there, or go back to the editor").format(
            name=self.registry.name_of(meant.command) if isinstance(meant, Run) else tr("Not done")
        )

    def _may_edit(self, meant: Meaning, is_answer: bool) -> bool:
        match meant:
            case Count() | Run("confirm"):
                return is_answer
            case Run(command) if intention_of(command) != meant:  # such as a letter, a mark or Scratch That
                return self._may_edit(intention_of(command), is_answer)
            case Run(command):
                return Effect.EDITS in self.registry.effects_of(command)
            case Found(Act(action)) | Act(action):
                return action not in _HARMLESS_ACTIONS
        return not isinstance(meant, ShowNumbers)

    def _revises(self, meant: Meaning) -> bool:
        """Whether a phrase is part of dictating and revising. Paste, a shortcut and a macro are not."""
        if isinstance(meant, Run):
            return Effect.REVISES in self.registry.effects_of(meant.command)
        return not isinstance(meant, Press) or set(meant.modifiers) <= {"Shift"}


def concerns_text(meant: Meaning | None, registry: Registry[CommandInfo]) -> bool:
    """Whether a phrase acts at the cursor, and so before any keys typed since. Save takes the text as it is now."""
    if not isinstance(meant, Run) or not (info := registry.get(meant.command)):
        return True
    return Effect.AT_CURSOR in info.effects


def why_too_late(
    meant: Meaning | None, since: EditsSinceSpeech, registry: Registry[CommandInfo], *, lost_choices: bool
) -> str:
    """Why the user's edits since speaking rule a phrase out; empty if they do not. Dictation is never refused so."""
    if since in (EditsSinceSpeech.NOTHING, EditsSinceSpeech.MOVES) or meant is None:
        return ""
    if lost_choices and isinstance(meant, Count | Choose):
        return tr("Not chosen: the numbers went when you typed")
    if isinstance(meant, Write | Items | Spell | WriteMark | Count | ShowNumbers) or not concerns_text(meant, registry):
        return ""
    info = registry.get(meant.command) if isinstance(meant, Run) else None
    name = info.label if info else tr("Not done")
    if since is EditsSinceSpeech.EDITS:
        return tr("{name}: the text was changed after you spoke. Say it again").format(name=name)
    if info and ((info.asks and info.category is not Category.SEARCH) or Effect.REDOES in info.effects):
        return tr("{name}: you have typed since you spoke. Say it again").format(name=name)
    return ""
