"""Takes each recognised phrase through to its outcome, and owns the state that lasts from one phrase to the next.

`decision` chooses the step, `objections` may refuse the phrase, and `performer` carries it out. The listener's mode,
the vocabulary and the voice bar all follow from the controller's state.
"""

import time
from collections.abc import Callable, Collection, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING

from editor.errors import EditorError
from editor.preferences import Preferences
from editor.registry import CommandInfo, Registry
from editor.translation.wording import tr
from editor.voice.control import explanations, outside
from editor.voice.control.choices import Option
from editor.voice.control.counting import WaitingNumber
from editor.voice.control.decision import HeardPhrase, Pending, Step, decide
from editor.voice.control.expectations import Expectations
from editor.voice.control.follow_ups import FollowUps
from editor.voice.control.history import HistoryEntry, Outcome, OutcomeKind
from editor.voice.control.meaning import CANCEL, CONFIRM, Meaning
from editor.voice.control.modes import PRACTICE, MicrophoneUse, Modes, VoiceMode
from editor.voice.control.near_misses import NearMisses
from editor.voice.control.objections import Objection, Objections, concerns_text, why_too_late
from editor.voice.control.performer import Performer
from editor.voice.control.pointing import Gesture, PhraseAtTarget, Pointing
from editor.voice.control.previews import Previews
from editor.voice.control.reports import Reports
from editor.voice.control.seams import (
    EditsSinceSpeech,
    Foreign,
    Moment,
    Overlay,
    Presence,
    Sight,
    Target,
    TimerMaker,
    Workspace,
)
from editor.voice.control.text_actions import TextActions
from editor.voice.control.turns import Turn, Turns
from editor.voice.language.intentions import (
    Act,
    Action,
    Count,
    Intention,
    Run,
    That,
    Write,
    intention_of,
)
from voicecontrol import Phrase, Result, Vocabulary, WritingOptions

if TYPE_CHECKING:
    from editor.voice.control.interpreter import Interpreter
    from editor.voice.language.phrasebook import Phrasebook

_LONGEST_WAKE_MINUTES = 24 * 60
_HALF_SAID_MS = 6000  # the silence after which the rest of a command is no longer waited for
_DIGIT_MS = 2500  # the silence after which a choice's digits are taken as its whole number
_PREVIEWED = (VoiceMode.COMMANDS, VoiceMode.WRITING, VoiceMode.SPELLING)


class Controller:
    """The state machine between the recogniser's results and the editor's commands and text."""

    def __init__(
        self,
        registry: Registry[CommandInfo],
        workspace: Workspace,
        preferences: Preferences,
        make_timer: TimerMaker,
        on_change: Callable[[], object],
        on_outcome: Callable[[Outcome], object],
    ) -> None:
        self._registry, self.workspace, self._preferences = registry, workspace, preferences
        self._on_change = on_change
        self.modes = Modes(make_timer, self._on_mode_change)
        self.number = WaitingNumber(make_timer, lambda: self.phrase_under_way or not self.idle, on_change)
        self.phrase_under_way = False
        """Whether a phrase is being spoken, or worked on by the speech model."""
        self.has_model = True
        """Whether there is a speech model. Without one, only the user's recorded takes can spell."""
        self.near_misses = NearMisses()
        self.pointing = Pointing(registry, lambda: self.phrasebook)
        self._reports = Reports(make_timer, on_outcome)
        self.history = self._reports.history
        self._expectations = Expectations(registry, workspace, self.modes)
        self._objections = Objections(registry, workspace, preferences, self.modes, self._expectations)
        self._turns = Turns(workspace, make_timer, self._take_turn)
        self._text_actions = TextActions(registry, workspace.lexicon, self.modes)
        self._follow_ups = FollowUps(self._text_actions)
        self._performer = Performer(
            registry,
            workspace,
            self.modes,
            self.number,
            self.near_misses,
            self._reports,
            self._turns,
            self._text_actions,
            self._follow_ups,
            self._on_revised,
        )
        self._previews = Previews(registry, self._text_actions)
        self._half_said_timer = make_timer(self._on_silence)
        self._sleep_timer = make_timer(self._fall_asleep)
        self._is_dictating = False
        self._last_tried: Intention | None = None

    @property
    def mode(self) -> VoiceMode:
        return self.modes.current

    @property
    def last_command(self) -> tuple[str, int] | None:
        return self._performer.last_command

    @property
    def last_revision(self) -> Intention | None:
        return self._performer.last_revision

    @property
    def last_action(self) -> HistoryEntry | None:
        return self._performer.last_action

    @last_action.setter
    def last_action(self, entry: HistoryEntry | None) -> None:
        self._performer.last_action = entry

    @property
    def idle(self) -> bool:
        """Whether no recognised phrase is waiting in the queue."""
        return not self._turns

    @property
    def choosing(self) -> bool:
        """Whether numbered choices are showing."""
        return bool(self._text_actions.choices) or self.pointing.is_asking

    @property
    def half_said(self) -> bool:
        """Whether an action waits for its target, or a choice for its next digit."""
        return bool(self._text_actions.partial_command) or (
            self.choosing and self._text_actions.choices.begun is not None
        )

    @property
    def writing_states(self) -> list[str]:
        """The names of the dictation controls that are in force, such as No Caps On."""
        return self._text_actions.states

    @property
    def hands_free(self) -> bool:
        """Whether the next question may have to be answered by voice."""
        return self.modes.microphone is not MicrophoneUse.CLOSED or bool(self._performer.running)

    @property
    def topic(self) -> str:
        """The subject of the running spoken command, such as "tables" in "what can I say about tables"."""
        return self._performer.topic

    def was_said(self, command: str) -> bool:
        """Whether this command is running because it was spoken."""
        return self._performer.running[-1:] == [command]

    @property
    def phrasebook(self) -> "Phrasebook":
        return self._expectations.phrasebook

    @property
    def vocabulary(self) -> Vocabulary:
        labels = self.pointing.labels(self.mode) if self.workspace.presence is Presence.HERE else ()
        return self._expectations.vocabulary(
            has_model=self.has_model, speaks_marks=self._text_actions.speaks_marks, labels=labels
        )

    @property
    def hears_anything(self) -> bool:
        return self._expectations.hears_anything

    def can_hear(self, command: str) -> bool:
        """Whether a basic command, such as Stop or Confirm, has a phrase that would be heard now."""
        return self._expectations.can_hear(command, has_model=self.has_model)

    def use_phrases(self, typed: Sequence[Phrase], recorded: Collection[str] = (), *, built_in: bool) -> None:
        self._expectations.use(typed, recorded, built_in=built_in)
        self._on_mode_change()

    def use_forms(self, forms: Callable[[], WritingOptions]) -> None:
        """Set the source of the writing options. It is called for each phrase, as they depend on the language."""
        self._text_actions.forms = forms

    def preview(self, result: Result | None) -> None:
        """Show what a phrase that is still being spoken would do or, with None, stop showing it."""
        if not result or self.mode not in _PREVIEWED or not (self.idle and (target := self.workspace.target()).ready):
            self._previews.dismiss()
            return
        interpreter = self._interpreter(target, self.mode)
        self._previews.show(result, interpreter.meaning(result, interpreter.readings(result)), target)

    def forget(self) -> None:
        """Drop the queued phrases, open questions, history and near misses, as when the profile is closed."""
        self._turns.clear()
        self._sleep_timer.stop()
        self.drop_questions()
        self.history.clear()
        self.near_misses.forget()
        self._performer.last_action = None

    def speech_began(self, start: float, when: float | None = None) -> None:
        """Note the target and mode for a phrase that began `start` seconds into the audio stream.

        `when` is the same moment by `time.monotonic`. Without it, the phrase began just now.
        """
        moment = Moment(when, exact=True) if when else Moment(time.monotonic())
        self._turns.begin(start, self.mode, moment, choosing=self.choosing)

    def hear(self, result: Result, when: float | None = None) -> None:
        """Queue a phrase that was recognised at `when` by `time.time`, or just now."""
        self._turns.add(HistoryEntry(result, when=when) if when else HistoryEntry(result), self.mode)

    def pastes_words(self, clipboard: str) -> bool:
        """Whether Paste was said for words that were cut or copied by name, and so need their spaces again."""
        return self.was_said("paste") and bool(clipboard) and clipboard == self._text_actions.copied_words

    def drop_questions(self) -> None:
        """Stop waiting for a number, a choice, the repeat of a near miss or the rest of a command."""
        self.near_misses.withdraw()
        self.pointing.dismiss()
        self.number.forget()
        self._text_actions.choices.dismiss()
        self._text_actions.partial_command = None

    def obey(self, meant: str | Intention) -> None:
        """Carry out an intention, or the one that a command id stands for, on behalf of a menu, a key or a macro."""
        meant = intention_of(meant) if isinstance(meant, str) else meant
        outcome = self._performer.revise(meant, self.workspace.target(), Result())
        self._reports.amend(outcome)

    def offer(self, overlay: Overlay, options: Sequence[Option], prompt: str) -> None:
        """Wait for the number of one of the options that a command has numbered."""
        with self.workspace.target().editing() as surface:
            self._text_actions.choices.offer_numbered(surface, overlay, options)
        self._reports.amend(Outcome(OutcomeKind.WAITING, prompt))
        self._on_change()

    def drop_automatic_stop(self) -> None:
        """Remove the automatic full stop after the last dictated phrase, as when that is made a heading."""
        if (target := self.workspace.target()).has_text:
            with target.editing() as surface:
                self._text_actions.drop_automatic_stop(surface)

    def reconsider(self) -> bool:
        """Carry out Not That on the last phrase, and return whether that was done.

        Dictated text gets a list of corrections. Another phrase is undone and, if it was said while writing, its words
        are written instead. A recognised command is left to the caller, unless it might have been dictation.
        """
        entry = self._performer.last_action
        self.near_misses.take_back(entry)
        if not entry or (not (entry.while_writing and entry.result.text) and entry.command):
            return False
        if entry.outcome and entry.outcome.kind is OutcomeKind.WRITTEN:
            self.obey(Act(Action.CORRECT, That()))
            return True
        self._performer.last_action = None
        if not (entry.take_back and entry.take_back()):
            raise EditorError(tr("That is not undone, as the document has changed since."))
        if entry.while_writing:
            self.modes.enter(VoiceMode.WRITING)
            self.obey(Write(entry.result.text, verbatim=True))
        return True

    def repeating(self, command: CommandInfo) -> AbstractContextManager[int]:
        """Use up the waiting number, and yield how many times the command is to run."""
        return self._performer.repeating(command)

    def _on_revised(self) -> None:
        if self.half_said:
            self._half_said_timer.start(_HALF_SAID_MS if self._text_actions.partial_command else _DIGIT_MS)
        self._on_change()

    def _on_mode_change(self) -> None:
        self._previews.dismiss()
        was_dictating, self._is_dictating = self._is_dictating, self.modes.dictating
        if was_dictating and not self._is_dictating:
            self._text_actions.end_dictation()
        if self.mode is not VoiceMode.COMMANDS:
            self.number.forget()
        if self.mode is VoiceMode.ASLEEP:
            self.drop_questions()
        self.stay_awake()
        self._on_change()

    def stay_awake(self) -> None:
        """Restart the idle timer that puts voice control to sleep."""
        self._sleep_timer.stop()
        if (minutes := self._preferences.sleep_after_minutes) > 0:
            self._sleep_timer.start(round(min(minutes, _LONGEST_WAKE_MINUTES) * 60_000))

    def _fall_asleep(self) -> None:
        if self.mode is VoiceMode.WRITING and self.phrase_under_way:
            self.stay_awake()
        elif self.modes.microphone is MicrophoneUse.DETECTING and not self.modes.practising:
            self.modes.enter(VoiceMode.ASLEEP)

    def _pending(self, target: Target) -> Pending:
        return Pending(
            number=self.number.value,
            number_is_for_dialog=self.number.answers(target),
            awaits_target=bool(self._text_actions.partial_command),
            has_choices=bool(self._text_actions.choices),
            half_said=self.half_said,
            after_revision=self._follow_ups.after_revision,
            held=self._follow_ups.held,
        )

    def _interpreter(self, target: Target, mode: VoiceMode) -> "Interpreter":
        from editor.voice.control.interpreter import Interpreter

        return Interpreter(self._registry, self.phrasebook, self._text_actions, target, mode, self._pending(target))

    def _take_turn(self, turn: Turn) -> None:
        if self.pointing.busy:
            self._turns.put_back(turn)
            return
        self._previews.dismiss()
        entry, target, mode = turn.entry, turn.context.target or self.workspace.target(), turn.context.mode
        self._look_at(target)
        interpreter = self._interpreter(target, mode)
        readings = interpreter.readings(entry.result)
        self.near_misses.settle(entry, is_confirm=readings[:1] == [CONFIRM] and self._is_confirm_free(target))
        if entry.settles:
            readings = interpreter.readings(entry.result)
        first = next(iter(readings), None)
        if isinstance(first, Run) and target.gone and self._works_anywhere(first):
            target = self.workspace.target()
        self._take_step(turn, readings, target)

    def _take_step(self, turn: Turn, readings: list[Intention], target: Target) -> None:
        entry, mode, first = turn.entry, turn.context.mode, next(iter(readings), None)
        is_near_miss = bool(entry.result.near_miss) and not (self.modes.practising or self._reports.conceals)
        phrase = HeardPhrase(first, bool(entry.result.text), is_near_miss, mode, target)
        match decide(self._pending(target), phrase, self.mode):
            case Step.TRY_OUT:
                self._try_out(entry.result, first)
            case Step.STAY_ASLEEP:
                asleep = tr("Asleep until you say Wake") if self.can_hear("wake") else tr("Asleep")
                self._reports.tell(Outcome(OutcomeKind.REFUSED, asleep))  # not added to the history
            case Step.OFFER_NEAR_MISS:
                self._offer_near_miss(entry, target)
            # Finding a gesture reads the screen and may dismiss numbers, so it is not in `decide`, which is pure.
            case _ if gesture := self._gesture_for(turn, readings, target):
                self.stay_awake()
                self._performer.point(entry, gesture, target)
                self._on_change()
            case Step.COMPLETE_NUMBER:
                self._turns.put_back(turn)
                with self._turns.acting_at(target):
                    self.number.complete()
            case Step.FINISH_HALF_SAID:
                self._turns.put_back(turn)
                with self._turns.acting_at(target):
                    self.finish_half_said(target)
            case Step.ACT:
                entry.while_writing = mode is VoiceMode.WRITING
                self._act_as_when_spoken(turn, readings, target)
                self._learn_from(entry)

    def _learn_from(self, entry: HistoryEntry) -> None:
        if self._reports.conceals:
            self._text_actions.forget_words()
            self._performer.last_revision = None
        else:
            self.near_misses.learn_from(entry)

    def _look_at(self, target: Target) -> None:
        """Read another program's field afresh, and conceal what is said while that is a password field."""
        if target.outside and isinstance(target, Foreign):
            target.look()
        is_secret = outside.sight_of(target) is Sight.SECRET
        if self._reports.conceals and not is_secret:
            self._follow_ups.held, self._text_actions.partial_command = "", None
        self._reports.conceals = is_secret

    def _gesture_for(self, turn: Turn, readings: list[Intention], target: Target) -> Gesture | None:
        """What a phrase does to controls, windows or the pointer, or None if it is for the text or the menus."""
        is_away = target.outside or self.workspace.presence is not Presence.HERE
        has_moved = not target.outside and is_away != (turn.context.presence is not Presence.HERE)
        is_ignored = self._preferences.only_when_active and not (self.workspace.active or target.outside)
        if has_moved or is_ignored or turn.late or target.gone or self.half_said:
            return None
        if self.modes.practising or turn.context.mode in PRACTICE:
            return None
        said = PhraseAtTarget(turn.entry.result, readings, target, turn.context.mode, is_away, self.number.value)
        return self.pointing.gesture_for(said)

    def _is_confirm_free(self, target: Target) -> bool:
        """Whether Confirm is free to accept a near miss, having no dialog, choice or other use here."""
        return not (target.gone or target.in_dialog or self.choosing) and bool(target.obstacle(CONFIRM.command))

    def _offer_near_miss(self, entry: HistoryEntry, target: Target) -> None:
        confirm = CONFIRM.command
        takes_confirm = entry.result.best != confirm and self._is_confirm_free(target)
        self.near_misses.offer(entry, takes_confirm=takes_confirm)
        suggested = takes_confirm and self.can_hear(confirm)
        self._reports.conclude(entry, explanations.near_miss(entry.result, self._registry, takes_confirm=suggested))

    def _act_as_when_spoken(self, turn: Turn, readings: list[Intention], target: Target) -> None:
        """Interpret the phrase and carry it out or refuse it, on the text as it was when speech began."""
        entry, context, first = turn.entry, turn.context, next(iter(readings), None)
        rewinds = not target.gone and target.ready and bool(first or entry.result.text)
        if rewinds and isinstance(first, Run) and not concerns_text(first, self._registry):
            # While writing, a command that cannot run here is written as text, so it acts at the cursor after all.
            rewinds = entry.while_writing and bool(target.obstacle(first.command))
        with target.as_it_was(context.moment) if rewinds else nullcontext(EditsSinceSpeech.NOTHING) as since:
            meant = self._interpreter(target, context.mode).meaning(entry.result, readings)
            if outside.sight_of(target) is not Sight.READABLE:
                meant = outside.held_if_revising(meant, readings, self.phrasebook.instructions)
            lost_choices = context.choosing and not self.choosing
            answer = first if lost_choices and isinstance(first, Count) else meant
            if too_late := why_too_late(answer, since, self._registry, lost_choices=lost_choices):
                self._refuse(entry, Objection(too_late, drops_number=True), target)
            elif objection := self._objection(turn, meant, target):
                self._refuse(entry, objection, target)
            elif meant:
                self._carry_out(entry, meant, target)

    def _objection(self, turn: Turn, meant: Meaning | None, target: Target) -> Objection | None:
        again = self.last_revision or (Run(self.last_command[0]) if self.last_command else None)
        is_answer = self._pending(target).is_answered_by(meant)
        return self._objections.to(turn, meant, target, is_answer=is_answer, again=again)

    def _refuse(self, entry: HistoryEntry, objection: Objection, target: Target) -> None:
        if objection.drops_number:
            self.number.forget()
        if objection.blocked_command:
            self._text_actions.await_target_of(objection.blocked_command, target)
            self._half_said_timer.start(_HALF_SAID_MS)
        name = self._registry.name_of(entry.result.command or "")
        self._reports.conclude(entry, Outcome(OutcomeKind.REFUSED, objection.reason, heard=name))

    def _carry_out(self, entry: HistoryEntry, meant: Meaning, target: Target) -> None:
        self.stay_awake()
        if not isinstance(meant, Write):
            self._text_actions.close_phrase()
        self._performer.carry_out(entry, meant, target, is_answer=self._pending(target).is_answered_by(meant))

    def _on_silence(self) -> None:
        if self.phrase_under_way or not self.idle:
            self._half_said_timer.start(_DIGIT_MS)
        else:
            self.finish_half_said()

    def finish_half_said(self, target: Target | None = None) -> None:
        """Settle what is half said. The digits so far of a choice are taken as its whole number.

        A partial command is dropped or, if it was said while writing, written as text.
        """
        if not self.half_said:
            return
        partial_command, self._text_actions.partial_command = self._text_actions.partial_command, None
        if not partial_command:
            self._carry_out(HistoryEntry(Result()), CONFIRM, target or self.workspace.target())
        elif not partial_command.target.gone:
            for entry in partial_command.held:
                self._carry_out(entry, Write(entry.result.text), partial_command.target)

    def _works_anywhere(self, meant: Run) -> bool:
        return meant.command in self._registry and self._registry[meant.command].in_dialogs

    def _try_out(self, result: Result, meant: Intention | None) -> None:
        """Report what a phrase would do, without doing it. Cancel said twice in a row ends the trying mode."""
        twice, self._last_tried = meant == self._last_tried, meant
        if twice and meant == CANCEL:
            self._last_tried = None
            self.modes.leave(VoiceMode.TRYING)
        else:
            self._reports.tell(explanations.trial(result, meant, self._registry))
