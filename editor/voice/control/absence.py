"""What may be said while another program has the keyboard. Speech then is mostly meant for that program."""

from dataclasses import dataclass

from editor.preferences import Preferences
from editor.registry import CommandInfo, Effect, Registry
from editor.translation.wording import tr
from editor.voice.control.history import quoted
from editor.voice.control.meaning import Found, Meaning
from editor.voice.control.modes import VoiceMode
from editor.voice.control.seams import Presence, Workspace
from editor.voice.control.turns import PhraseContext
from editor.voice.language.intentions import (
    Act,
    Action,
    Click,
    Count,
    Press,
    Run,
    ShowNumbers,
    Switch,
    Write,
    intention_of,
)

_HARMLESS_ACTIONS = (Action.SELECT, Action.COPY, Action.GO_BEFORE, Action.GO_AFTER, Action.FIND, Action.LEARN)


@dataclass(frozen=True)
class AbsenceRule:
    registry: Registry[CommandInfo]
    workspace: Workspace
    preferences: Preferences

    def objection(self, meant: Meaning, context: PhraseContext, *, is_answer: bool, again: Meaning | None) -> str:
        """Why a phrase is refused; empty if it is not. The user must be here both when it is begun and now.

        `is_answer` says that a dialog, numbered choices or half a command would take it. `again` is what Again repeats.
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
            case Run(command) if intention_of(command) != meant:  # a piece of the spoken language
                return self._may_edit(intention_of(command), is_answer)
            case Run(command):
                return Effect.EDITS in self.registry.effects_of(command)
            case Found(Act(action)) | Act(action):
                return action not in _HARMLESS_ACTIONS
        return not isinstance(meant, ShowNumbers)

    def _revises(self, meant: Meaning) -> bool:
        """Whether it belongs to dictation, as Paste, a shortcut or a macro does not."""
        if isinstance(meant, Run):
            return Effect.REVISES in self.registry.effects_of(meant.command)
        return not isinstance(meant, Press) or set(meant.modifiers) <= {"Shift"}
