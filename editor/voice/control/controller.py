"""Decides what each phrase does. The listener's mode, the vocabulary and the voice bar all follow from its state."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from editor.errors import CancelledError, EditorError
from editor.preferences import Preferences
from editor.registry import CommandInfo, Registry
from editor.voice.control.counting import WaitingNumber
from editor.voice.control.history import MOST_ENTRIES, Entry, Fate, Outcome
from editor.voice.control.modes import Microphone, Mode, Modes
from editor.voice.control.seams import Desk, Target, TimerMaker
from editor.voice.control.turns import Turn, Turns
from editor.voice.language.intentions import Count, Intention, Run, Write, intention_of
from editor.voice.language.phrasebook import Phrasebook
from voicecontrol import Dictation, Phrase, Refusal, Result, Vocabulary, VoiceControlError

MOST_REPEATS = 100
_LONGEST_WAKE_MINUTES = 24 * 60
_WAKE = Run("wake")


class Controller:
    def __init__(
        self,
        registry: Registry[CommandInfo],
        desk: Desk,
        preferences: Preferences,
        make_timer: TimerMaker,
        on_change: Callable[[], object],
        on_outcome: Callable[[Outcome], object],
    ) -> None:
        self._registry, self.desk, self._preferences = registry, desk, preferences
        self._on_change, self._on_outcome = on_change, on_outcome
        self.modes = Modes(make_timer, self._on_mode_change)
        self.number = WaitingNumber(make_timer, lambda: self.phrase_under_way or not self.idle, on_change)
        self.phrase_under_way = False
        """Whether a phrase is being spoken, or worked on by the speech model."""
        self.last_command: tuple[str, int] | None = None
        """Its id and how many times it ran, whoever asked for it."""
        self.last_action: Entry | None = None
        """The last spoken command that can be taken back."""
        self.history: deque[Entry] = deque(maxlen=MOST_ENTRIES)
        self._turns = Turns(desk, make_timer, self._take_turn)
        self._drowsiness = make_timer(self._doze)
        self._running: list[str] = []
        self._last_tried: Intention | None = None
        self._typed: Sequence[Phrase] = ()
        self._built_in_on = False
        self._phrasebooks: dict[str, Phrasebook] = {}

    @property
    def mode(self) -> Mode:
        return self.modes.current

    @property
    def idle(self) -> bool:
        return not self._turns

    @property
    def hands_free(self) -> bool:
        """Whether the next question may have to be answered by voice."""
        return self.modes.microphone is not Microphone.CLOSED or bool(self._running)

    def was_said(self, command: str) -> bool:
        """Whether this command is running because it was spoken."""
        return self._running[-1:] == [command]

    @property
    def phrasebook(self) -> Phrasebook:
        language = self.desk.language
        if language not in self._phrasebooks:
            names = {key: command.name for key, command in self._registry.built_in.items()}
            self._phrasebooks[language] = Phrasebook(names, language, self._typed)
        return self._phrasebooks[language]

    @property
    def vocabulary(self) -> Vocabulary:
        """Phrases that do not apply now are in it too, or they would be taken for others that do."""
        if not self._built_in_on and Mode.WRITING not in self.modes:
            return Vocabulary()
        phrases = self.phrasebook.built_in_with_answers if self.desk.in_dialog else self.phrasebook.built_in
        return Vocabulary(phrases, Dictation(self.desk.language) if self.mode is Mode.WRITING else None)

    def use_phrases(self, typed: Sequence[Phrase], *, built_in: bool) -> None:
        if typed != self._typed:
            self._phrasebooks.clear()
        self._typed, self._built_in_on = typed, built_in
        self._on_mode_change()

    def forget(self) -> None:
        """Drop all that was heard with a profile."""
        self._turns.clear()
        self._drowsiness.stop()
        self.number.forget()
        self.history.clear()
        self.last_action = None

    def speech_began(self, start: float) -> None:
        self._turns.begin(start, self.mode)

    def hear(self, result: Result, when: float | None = None) -> None:
        """Take a phrase that was recognised at the time `when`, or just now."""
        self._turns.add(Entry(result, when=when) if when else Entry(result), self.mode)

    @contextmanager
    def repeating(self, command: CommandInfo) -> Iterator[int]:
        """Use up the waiting number, and give how often the command is to run."""
        times = self.number.value if self.number.value and command.repeats else 1
        self.number.forget()
        if times > MOST_REPEATS:
            raise EditorError(f"A command can be repeated at most {MOST_REPEATS} times, not {times}. Nothing was done.")
        yield times
        self.last_command = (command.id, times)

    def _on_mode_change(self) -> None:
        if self.mode is not Mode.COMMANDS:
            self.number.forget()
        self.stay_awake()
        self._on_change()

    def stay_awake(self) -> None:
        """Count the idle minutes from now."""
        self._drowsiness.stop()
        if (minutes := self._preferences.sleep_after_minutes) > 0:
            self._drowsiness.start(round(min(minutes, _LONGEST_WAKE_MINUTES) * 60_000))

    def _doze(self) -> None:
        if self.mode is Mode.WRITING and self.phrase_under_way:
            self.stay_awake()
        elif self.modes.microphone is Microphone.DETECTING and not self.modes.practising:
            self.modes.enter(Mode.ASLEEP)

    def _take_turn(self, turn: Turn) -> None:
        entry, target = turn.entry, turn.aim.target or self.desk.target()
        meant = self._understand(entry.result, target)
        if isinstance(meant, Run) and target.gone and self._works_anywhere(meant):
            target = self.desk.target()
        if turn.aim.mode is self.mode is Mode.TRYING:
            self._try_out(entry.result, meant)
        elif Mode.ASLEEP in (turn.aim.mode, self.mode) and meant != _WAKE:
            self._on_outcome(Outcome(Fate.REFUSED, "Asleep until you say Wake"))  # overheard, so not kept
        elif self._ends_number(meant, target):
            self._turns.put_back(turn)
            with self._turns.acting_at(target):
                self.number.complete()
        else:
            meant = self._as_written(entry.result, meant, target) if turn.aim.mode is Mode.WRITING else meant
            if objection := self._objection(turn, meant, target):
                self._conclude(entry, Fate.REFUSED, objection)
            elif meant:
                self._carry_out(entry, meant, target)

    def _understand(self, result: Result, target: Target) -> Intention | None:
        if result.command:
            return intention_of(result.command)
        if result.refusal is Refusal.EVERYDAY and result.best and (self.number.value or target.in_dialog):
            return intention_of(result.best)  # here "for" is surely "four"
        return None if result.refusal else self.phrasebook.read(result.text, in_dialog=target.in_dialog)

    def _works_anywhere(self, meant: Run) -> bool:
        return meant.command in self._registry and self._registry[meant.command].in_dialogs

    def _ends_number(self, meant: Intention | None, target: Target) -> bool:
        """As Delete Line does in "go to line, twelve, delete line"."""
        if not isinstance(meant, Run) or not self.number.answers(target) or meant.command in ("confirm", "cancel"):
            return False
        return bool((target.number_taker and target.number_taker.filled) or target.obstacle(meant.command))

    def _as_written(self, result: Result, meant: Intention | None, target: Target) -> Intention | None:
        """While writing, whatever is not a command that applies is text."""
        if isinstance(meant, Count):
            return meant if target.number_taker else Write(result.text or str(meant.number))
        applies = isinstance(meant, Run) and (meant == _WAKE or target.gone or not target.obstacle(meant.command))
        return meant if applies or result.refusal or not result.text else Write(result.text)

    def _objection(self, turn: Turn, meant: Intention | None, target: Target) -> str:
        if not meant:
            return f"Ignored: {self._why_refused(turn.entry.result)}"
        if self._preferences.only_when_active and not self.desk.active:
            return "Ignored: another program is in front"
        if self.modes.practising or turn.aim.mode in (Mode.TEACHING, Mode.TRYING):
            return "Ignored: it was said while practising"
        if isinstance(meant, Write):
            return f"Nowhere to write “{meant.text}”: its place has been closed" if target.gone else ""
        if target.gone:
            return "Ignored: the place where you said it has been closed"
        if turn.late:
            return "Ignored: the editor was busy"
        if isinstance(meant, Count):
            return "Ignored: this dialog takes no number" if target.in_dialog and not target.number_taker else ""
        if obstacle := target.obstacle(meant.command):
            self.number.forget()
            return f"{self._registry.name_of(meant.command)}: {obstacle}"
        return ""

    def _why_refused(self, result: Result) -> str:
        if not result.refusal:
            return f"“{result.text}” is not a command"
        closest = f" (closest: {self._registry.name_of(result.best)})" if result.best else ""
        return result.problem or f"{result.refusal}{closest}"

    def _carry_out(self, entry: Entry, meant: Intention, target: Target) -> None:
        self.stay_awake()
        mode = self.mode
        try:
            with self._turns.acting_at(target):
                match meant:
                    case Write(text):
                        target.write(text)
                        self._conclude(entry, Fate.WRITTEN, text)
                    case Count(number):
                        self._count(entry, number, target)
                    case Run(command):
                        self._run(entry, command, target)
        except (EditorError, VoiceControlError) as error:
            self._conclude(entry, Fate.REFUSED, str(error))
        if self.mode is not mode:
            self._turns.change_mode(self.mode)

    def _count(self, entry: Entry, number: int, target: Target) -> None:
        entry.command, entry.number = entry.result.command, self.number.value
        self._conclude(entry, Fate.DONE, f"{number}{_confidence(entry.result)}")
        self.number.add(number, target if target.in_dialog else None)
        if entry.command and not target.in_dialog:
            entry.take_back, self.last_action = lambda: True, entry

    def _run(self, entry: Entry, command: str, target: Target) -> None:
        if target.in_dialog:
            self.number.forget()
        info, entry.command, entry.number = self._registry[command], command, self.number.value
        times = f" × {entry.number}" if entry.number and info.repeats else ""
        self._conclude(entry, Fate.DONE, f"{info.name}{times}{_confidence(entry.result)}")  # before any dialog opens
        self._running.append(command)
        try:
            target.run(command)
        except CancelledError:
            self._conclude(entry, Fate.REFUSED, f"{info.name} was cancelled")
        finally:
            self._running.pop()
            if command != "not_that" and not target.in_dialog:
                entry.take_back = target.take_back
                self.last_action = entry if entry.take_back else None

    def _try_out(self, result: Result, meant: Intention | None) -> None:
        twice, self._last_tried = meant == self._last_tried, meant
        if twice and meant == Run("cancel"):
            self._last_tried = None
            self.modes.leave(Mode.TRYING)
        elif isinstance(meant, Run | Count):
            name = self._registry.name_of(meant.command) if isinstance(meant, Run) else meant.number
            self._on_outcome(Outcome(Fate.DONE, f"Would run {name}{_confidence(result)}"))
        else:
            self._on_outcome(Outcome(Fate.REFUSED, f"Would be ignored: {self._why_refused(result)}"))

    def _conclude(self, entry: Entry, fate: Fate, message: str) -> None:
        if not entry.outcome:
            self.history.append(entry)
        entry.outcome = Outcome(fate, message, entry.command)
        self._on_outcome(entry.outcome)


def _confidence(result: Result) -> str:
    return f" ({result.confidence:.0%})" if result.command else ""
