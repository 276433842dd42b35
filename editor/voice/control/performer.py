"""Carries out a phrase that the controller has accepted, reports it, and remembers it for Again and Not That."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from editor.errors import CancelledError, EditorError
from editor.registry import CommandInfo, Registry
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.voice.control import explanations
from editor.voice.control.counting import MOST_REPEATS, WaitingNumber
from editor.voice.control.expectations import page_of
from editor.voice.control.follow_ups import FollowUps
from editor.voice.control.history import HistoryEntry, Outcome, OutcomeKind
from editor.voice.control.meaning import Found, Meaning
from editor.voice.control.modes import Modes, VoiceMode
from editor.voice.control.near_misses import NearMisses
from editor.voice.control.pointing import Gesture
from editor.voice.control.reports import Reports
from editor.voice.control.seams import (
    Target,
    Workspace,
)
from editor.voice.control.text_actions import TextActions
from editor.voice.control.turns import Turns
from editor.voice.language.intentions import (
    Count,
    Intention,
    Press,
    Run,
    Scratch,
)
from voicecontrol import Result, VoiceControlError


class Performer:
    """Runs commands, edits of the text and gestures, once the controller has decided on them."""

    def __init__(
        self,
        registry: Registry[CommandInfo],
        workspace: Workspace,
        modes: Modes,
        number: WaitingNumber,
        near_misses: NearMisses,
        reports: Reports,
        turns: Turns,
        text_actions: TextActions,
        follow_ups: FollowUps,
        on_revised: Callable[[], object],
    ) -> None:
        self._registry, self._workspace, self._modes = registry, workspace, modes
        self._number, self._near_misses, self._reports, self._turns = number, near_misses, reports, turns
        self._text_actions, self._follow_ups, self._on_revised = text_actions, follow_ups, on_revised
        self.last_command: tuple[str, int] | None = None
        """The id of the last command and how many times it ran, whoever asked for it."""
        self.last_revision: Intention | None = None
        """The revision that Again repeats, or None if it repeats `last_command`."""
        self.last_action: HistoryEntry | None = None
        """The last spoken command that can be taken back."""
        self.topic = ""
        """What the running command was asked about, as in "what can I say about tables"."""
        self.running: list[str] = []
        """The ids of the spoken commands that are running. One that waits for a dialog has others after it."""

    def carry_out(self, entry: HistoryEntry, meant: Meaning, target: Target, *, is_answer: bool) -> None:
        """Carry out a phrase, and report its outcome or its error.

        `is_answer` says that numbered choices or a partial command take the phrase.
        """
        mode = self._modes.current
        try:
            with self._turns.acting_at(target):
                if isinstance(meant, Run) and not is_answer:
                    self._run(entry, meant, target)
                elif isinstance(meant, Count) and not is_answer:
                    self._count(entry, meant.number, target)
                else:
                    self._conclude_revision(entry, meant, target)
        except CancelledError:
            name = entry.command and self._registry.name_of(entry.command)
            message = tr("{name} was cancelled").format(name=name) if name else tr("That was cancelled")
            self._reports.conclude(entry, Outcome(OutcomeKind.REFUSED, message))
        except (EditorError, VoiceControlError) as error:
            self._reports.conclude(entry, Outcome(OutcomeKind.REFUSED, translated(error)))
        if self._modes.current is not mode:
            self._turns.change_mode(self._modes.current)

    def _conclude_revision(self, entry: HistoryEntry, meant: Meaning, target: Target) -> None:
        result = entry.result
        if result.command in self._registry:
            entry.command = result.command
        outcome = self.revise(meant, target, result)
        if self._text_actions.partial_command and entry.while_writing and result.text:
            self._text_actions.partial_command.held.append(entry)
        self._reports.conclude(entry, outcome)
        if not (target.in_dialog or target.outside):
            entry.take_back, self.last_action = target.take_back or (lambda: True), entry

    def revise(self, meant: Meaning, target: Target, result: Result) -> Outcome:
        """Carry out a phrase that works on text, using up the waiting number as its repeat count."""
        times = self._number.value
        self._number.forget()
        if max(times, meant.times if isinstance(meant, Press) else 0) > MOST_REPEATS:
            raise EditorError(
                tr("A command can be repeated at most {most} times. Nothing was done.").format(most=MOST_REPEATS)
            )
        outcome = self._follow_ups.carry_out(meant, target, result, times)
        if isinstance(meant, Scratch):
            self._near_misses.take_back_recent("undo")
        if isinstance(meant, Found | Press | Scratch):
            self.last_revision = meant.act if isinstance(meant, Found) else meant
        self._on_revised()
        return outcome

    def _count(self, entry: HistoryEntry, number: int, target: Target) -> None:
        if not number:
            raise EditorError(tr("Zero is for spelling and for numbered choices."))
        entry.command, entry.number = entry.result.command, self._number.value
        self._reports.conclude(entry, Outcome(OutcomeKind.DONE, str(number)))
        self._number.add(number, target if target.in_dialog else None)
        if entry.command and not target.in_dialog:
            entry.take_back, self.last_action = lambda: True, entry

    def _run(self, entry: HistoryEntry, meant: Run, target: Target) -> None:
        command, info = meant.command, self._registry[meant.command]
        if target.in_dialog or meant.times:
            self._number.forget()
        if meant.times and not target.in_dialog:
            self._number.add(meant.times)
        self._follow_ups.before_command(info, target)
        entry.command, entry.number = command, self._number.value
        times = f" × {entry.number}" if entry.number and info.repeats else ""
        self._reports.expect(entry, Outcome(OutcomeKind.DONE, f"{info.label}{times}"))
        before = page_of(target) if explanations.has_visible_effect(info, target) else None
        self.running.append(command)
        self.topic = meant.topic
        try:
            target.run(command)
            if before and (after := page_of(target)):
                same_place = target.is_same_place(self._workspace.target())
                if removed := explanations.removal(info, before, after, same_place=same_place):
                    self._reports.amend(removed)
            if (
                self._modes.current is VoiceMode.SPELLING
                and command not in ("cancel", "spelling_mode")
                and not target.gone
            ):
                self._text_actions.offer_completions(target)
            self._reports.announce()
        finally:
            self._reports.withdraw()
            self.running.pop()
            self.topic = ""
            if command != "not_that" and not target.in_dialog:
                entry.take_back = target.take_back
                self.last_action = entry if entry.take_back else None

    def point(self, entry: HistoryEntry, gesture: Gesture, target: Target) -> None:
        """Carry out a gesture on a control, a window or the pointer, and report it."""
        self._number.forget()
        self._text_actions.close_phrase()
        self._text_actions.choices.dismiss()
        entry.command, self.last_action, mode = gesture.command, None, self._modes.current
        self._reports.expect(entry, gesture.outcome)
        self.running.append(gesture.command)
        try:
            with self._turns.acting_at(target, moves_keyboard=True):
                gesture.act()
            self._reports.announce()
        except EditorError as error:
            self._reports.conclude(entry, Outcome(OutcomeKind.REFUSED, str(error)))
        finally:
            self._reports.withdraw()
            self.running.pop()
        if self._modes.current is not mode:
            self._turns.change_mode(self._modes.current)

    @contextmanager
    def repeating(self, command: CommandInfo) -> Iterator[int]:
        """Use up the waiting number, and yield how many times the command is to run."""
        times = self._number.value if self._number.value and command.repeats else 1
        self._number.forget()
        if times > MOST_REPEATS:
            raise EditorError(
                tr("A command can be repeated at most {most} times, not {times}. Nothing was done.").format(
                    most=MOST_REPEATS, times=times
                )
            )
        yield times
        self._near_misses.take_back_recent(command.id)
        self.last_command, self.last_revision = (command.id, times), None
