"""Routes each phrase that works on text, rather than running a menu command, to the code that carries it out."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from editor.errors import EditorError
from editor.registry import CommandInfo, Registry
from editor.translation.wording import tr
from editor.voice.control.choices import Choices
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.meaning import CANCEL, Found, Items, Meaning, Planned
from editor.voice.control.modes import Modes, VoiceMode
from editor.voice.control.partial_command import NO_SUCH, PartialCommand, name_of
from editor.voice.control.seams import Surface, Target, UserLexicon
from editor.voice.language.intentions import (
    Act,
    Action,
    Choose,
    Count,
    Counted,
    Part,
    Press,
    Quoted,
    Run,
    Scratch,
    ShowNumbers,
    Side,
    Spell,
    That,
    Write,
    WriteMark,
)
from voicecontrol import Origin, Result, WritingOptions

if TYPE_CHECKING:
    from editor.documents.text.positions import TextRange
    from editor.voice.control.editing_verbs import EditingVerbs
    from editor.voice.control.writer import Writer
    from editor.voice.revision.new_words import NewWords
    from editor.voice.revision.page import Page

_ERASERS = {"Backspace": Side.LAST, "Del": Side.NEXT}
_NEED_A_SELECTION = {"cut": Action.CUT, "copy": Action.COPY}
_GO_ELSEWHERE = (Action.SELECT, Action.GO_BEFORE, Action.GO_AFTER, Action.GO_TO, Action.EXTEND)


class TextActions:
    """Passes phrases to the writer and the editing verbs, and holds the numbered choices and the partial command."""

    def __init__(self, registry: Registry[CommandInfo], lexicon: UserLexicon, modes: Modes) -> None:
        self._registry, self._lexicon, self._modes = registry, lexicon, modes
        self.choices = Choices()
        self.partial_command: PartialCommand | None = None
        self.forms: Callable[[], WritingOptions] = WritingOptions

    @cached_property
    def _writer(self) -> "Writer":
        from editor.voice.control.writer import Writer

        return Writer(self._lexicon, self.choices, lambda: self.forms())

    @cached_property
    def _verbs(self) -> "EditingVerbs":
        from editor.voice.control.editing_verbs import EditingVerbs

        return EditingVerbs(
            self._lexicon, self.choices, lambda: self.forms(), lambda: self._modes.enter(VoiceMode.SPELLING)
        )

    @property
    def speaks_marks(self) -> bool:
        return self._writer.speaks_marks

    @property
    def copied_words(self) -> str:
        return self._verbs.copied_words

    @property
    def states(self) -> list[str]:
        """The names of the dictation controls that are in force, such as No Caps On."""
        return [self._registry.name_of(each) for each in self._writer.states] if self._modes.dictating else []

    def end_dictation(self) -> None:
        self._writer.end_dictation()

    def forget_words(self) -> None:
        self._writer.forget()

    def preview(self, meant: Write, result: Result, surface: Surface) -> str:
        """The text that a dictated phrase would put at the cursor. Nothing is changed."""
        return self._writer.preview(meant, result, surface)

    def in_place_of(self, span: "TextRange", words: str, page: "Page") -> "NewWords":
        return self._verbs.replacer.in_place_of(span, words, page)

    def corrects_last_phrase(self, meant: Write, result: Result, surface: Surface) -> bool:
        return self._writer.corrects_last_phrase(meant, result, surface)

    def drop_automatic_stop(self, surface: Surface) -> None:
        self._writer.drop_automatic_stop(surface)

    def close_phrase(self) -> None:
        self._writer.close_phrase()

    def await_target_of(self, command: str, target: Target) -> None:
        """Take a Cut or Copy that lacked a selection as the start of a partial command, as in Cut, Two, Word."""
        if command in _NEED_A_SELECTION and target.has_text:
            self.partial_command = PartialCommand(_NEED_A_SELECTION[command], target)

    def offer_completions(self, target: Target) -> None:
        if target.has_text and not self.choices:
            with target.editing() as surface:
                self._writer.offer_completions(surface)

    def carry_out(self, meant: Meaning, target: Target, result: Result, times: int = 0) -> Outcome:
        """Carry out a phrase on the target's text. `times` is the number that was said before it, or 0."""
        if meant == CANCEL:
            self.choices.dismiss()
            self.partial_command = None
            return Outcome(OutcomeKind.DONE, tr("Cancel"))
        if self.partial_command or not isinstance(meant, Count | Choose | Run):
            self.choices.dismiss()
        if isinstance(meant, Press):
            outcome = self._press(replace(meant, times=meant.times or times), target)
        else:
            with target.editing() as surface:
                outcome = self._on_text(meant, target, surface, result, times)
        if self._modes.current is VoiceMode.SPELLING and isinstance(meant, Spell | Press | Scratch) and not target.gone:
            self.offer_completions(target)
        return outcome

    def _press(self, keys: Press, target: Target) -> Outcome:
        from editor.voice.control.editing_keys import erase, tab_in_table

        if keys.key in _ERASERS and not keys.modifiers and target.has_text and not target.outside:
            with target.editing() as surface:
                return erase(surface, _ERASERS[keys.key], keys.times or 1)
        if not tab_in_table(keys, target):
            target.press(keys)
        pressed = tr("Press {keys}").format(keys="+".join([*keys.modifiers, keys.key]))
        return Outcome(OutcomeKind.DONE, f"{pressed} × {keys.times}" if keys.times > 1 else pressed)

    def _on_text(self, meant: Meaning, target: Target, surface: Surface, result: Result, times: int) -> Outcome:
        from editor.voice.control.surface_edits import keeping_numbers

        match meant:
            case Write():
                with keeping_numbers(surface):
                    return self._writer.write(meant, surface, result)
            case WriteMark(command):
                # A mark that only one language has is not in the registry, so the words heard serve as its name.
                name = self._registry.name_of(command) if command in self._registry else result.text
                with keeping_numbers(surface):
                    return self._writer.write_mark(command, name, surface)
            case Spell():
                return self._writer.spell(meant, surface)
            case Scratch(mending_only=True):
                with keeping_numbers(surface):
                    return self._writer.write_as_said(surface)
            case Scratch():
                with keeping_numbers(surface):
                    return self._writer.scratch(surface, times or 1)
            case ShowNumbers():
                return self._verbs.show_numbers(surface)
            case Found():
                return self._verbs.revise(meant, surface)
            case Planned() | Items():
                return self._in_everyday_words(meant, surface)
            case Act():
                return self._act(meant, surface)
        return self._answer(meant, target, surface, result, times)

    def _in_everyday_words(self, meant: Planned | Items, surface: Surface) -> Outcome:
        from editor.voice.control.planner import carry_out
        from editor.voice.control.writer import write_items

        if isinstance(meant, Items):
            return write_items(meant.pieces, self._writer, surface)
        return carry_out(meant, surface, self.choices)

    def _answer(self, meant: Meaning, target: Target, surface: Surface, result: Result, times: int) -> Outcome:
        """Carry out a phrase that is one part of an action, or the number of a choice."""
        match meant:
            case Part(Action() as action):
                if surface.page().has_selection and action not in _GO_ELSEWHERE:
                    return self._act(Act(action, That()), surface)
                self.partial_command = PartialCommand(action, target, count=times)
            case Part() | Count() if self.partial_command:
                if whole := self.partial_command.add(meant):
                    self.partial_command = None
                    return self._act(whole, surface)
            case Count() | Choose() | Run() if self.choices.are_on(surface):
                return self._choose(meant, surface, result)
            case Part():
                raise EditorError(tr("Say an action first, such as Select or Delete."))
            case _:
                raise EditorError(tr("No numbered choices are showing here."))
        return Outcome(OutcomeKind.WAITING, str(self.partial_command))

    def _choose(self, meant: Count | Choose | Run, surface: Surface, result: Result) -> Outcome:
        if isinstance(meant, Run):
            if self.choices.begun is None and len(self.choices) > 1:
                raise EditorError(tr("Say a number from 1 to {last}, or Cancel.").format(last=len(self.choices)))
            return self.choices.pick(1 if self.choices.begun is None else self.choices.begun, surface)
        # A speech model gives the whole number in one result, but recorded takes are matched one word at a time.
        by_digit = result.origin is Origin.TAKES or not meant.number or self.choices.begun is not None
        return (self.choices.add_digit if by_digit else self.choices.pick)(meant.number, surface)

    def _act(self, act: Act, surface: Surface) -> Outcome:
        from editor.voice.control.editing_verbs import find

        if found := find(act, surface):
            return self._verbs.revise(found, surface)
        lacks_destination = act.destination and find(replace(act, action=Action.SELECT, destination=None), surface)
        match act.destination if lacks_destination else act.reference:
            case Quoted(words, through):
                text = quoted(f"{words} … {through}" if through else words)
                lack = tr("{text} is not in the text").format(text=text)
            case Counted(unit):
                lack = tr(NO_SUCH[unit])
            case _:
                lack = tr("nothing is selected, and no phrase was written here")
        raise EditorError(f"{name_of(act.action)}: {lack}.")
