"""Does by voice what a mouse does: presses controls by name or number, changes windows, and aims with a grid.

A click cannot be undone. So only an exact name acts at once, and a near one gets a number to confirm it with.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from editor.errors import EditorError
from editor.registry import CommandInfo, Registry
from editor.translation.wording import tr
from editor.voice.control.counting import MOST_REPEATS
from editor.voice.control.expectations import page_of
from editor.voice.control.history import Outcome, OutcomeKind, quoted
from editor.voice.control.modes import VoiceMode
from editor.voice.control.screen import Brevity, Button, Control, Grid, Screen, Window
from editor.voice.control.seams import Overlay, Target
from editor.voice.language.intentions import (
    Choose,
    Click,
    Count,
    Intention,
    Press,
    Run,
    ShowNumbers,
    Switch,
    intention_of,
)
from editor.voice.language.labels import Fit
from editor.voice.language.numbers import with_digit
from editor.voice.language.tokens import tokens_of
from voicecontrol import Layout, Origin, Refusal, Result

if TYPE_CHECKING:
    from editor.voice.language.phrasebook import Phrasebook

T = TypeVar("T")
GRID_CELLS = 9
_CLICKS: dict[str, tuple[Button, int]] = {
    "click": ("left", 1),
    "double_click": ("left", 2),
    "right_click": ("right", 1),
}
_FIELD_KEYS = {"next_field": Press("Tab"), "previous_field": Press("Tab", ("Shift",))}
_SCROLLS = {"scroll_up": -1, "scroll_down": 1}
_LISTED_KEYS = (
    *map(Press, ("Return", "Esc", "Up", "Down", "Left", "Right", "Home", "End", "Del", "F10")),
    Press("Tab", ("Alt",)),
    *(Press(letter, ("Ctrl",)) for letter in "ACVXZS"),
)
_LONGEST_NAME = 12  # words


@dataclass(frozen=True)
class PhraseAtTarget:
    """A phrase, with what it could mean and where it was said."""

    result: Result
    readings: Sequence[Intention]
    target: Target
    mode: VoiceMode
    is_away: bool
    """Whether another program is in front."""
    times: int = 0
    """The number that was said before the phrase, or 0."""

    @property
    def words(self) -> str:
        return "" if self.result.refusal else self.result.text or self.result.command or ""

    @property
    def may_be_text(self) -> bool:
        return self.mode is not VoiceMode.COMMANDS and self.target.has_text and bool(self.result.text)

    @property
    def continues_sentence(self) -> bool:
        """Whether the model heard the phrase as the rest of the prose before it: "Fill it in, and / click Send"."""
        page = page_of(self.target) if self.may_be_text and self.result.join in ("", ",") else None
        return bool(page and page.layout not in (Layout.FIELD, Layout.SEARCH))


@dataclass(frozen=True)
class Gesture:
    """What a phrase is about to do on the screen, and the report of it."""

    command: str
    outcome: Outcome
    act: Callable[[], object] = lambda: None


def _done(command: str, message: str, act: Callable[[], object]) -> Gesture:
    return Gesture(command, Outcome(OutcomeKind.DONE, message), act)


def _waiting(command: str, message: str, act: Callable[[], object]) -> Gesture:
    return Gesture(command, Outcome(OutcomeKind.WAITING, message), act)


def _refusal(message: str) -> Gesture:
    return Gesture("click", Outcome(OutcomeKind.REFUSED, message))


def _unnamed(said: PhraseAtTarget, name: str) -> Gesture | None:
    """The answer to a phrase that names nothing on the screen. While writing there is none, as the phrase is text."""
    if said.may_be_text:
        return None
    if any(isinstance(meant, Switch) for meant in said.readings):
        return _refusal(tr("No window is called {name}. Say Switch Window.").format(name=quoted(name)))
    return _refusal(tr("Nothing here is called {name}. Say Show Controls, or Mouse Grid.").format(name=quoted(name)))


def _clicking(control: Control) -> Gesture:
    name = next(iter(control.names), "")
    return _done("click", tr("Click {name}").format(name=quoted(name) if name else "").strip(), control.press)


def _name_of(keys: Press) -> str:
    return "+".join([*keys.modifiers, keys.key])


def _best(candidates: Sequence[T], fit_of: Callable[[T], Fit]) -> tuple[Fit, list[T]]:
    fits = list(map(fit_of, candidates))
    best = max(fits, default=Fit.NONE)
    return best, [each for each, fit in zip(candidates, fits, strict=True) if fit is best]


class Pointing:
    """Turns phrases about controls, windows and the pointer into gestures, and keeps the numbers that are showing."""

    def __init__(self, registry: Registry[CommandInfo], phrasebook: Callable[[], "Phrasebook"]) -> None:
        self._registry, self._phrasebook = registry, phrasebook
        self.screen: Screen | None = None
        self.busy = False
        """Whether another program's answer is being waited for. Later phrases wait too."""
        self._numbers: Overlay | None = None
        self._options: Sequence[Gesture] = ()
        self._begun: int | None = None
        """The digits so far of a number that is being said one word at a time."""
        self._grid: Grid | None = None
        self._repeatable: Gesture | None = None

    @property
    def is_asking(self) -> bool:
        """Whether numbers or the grid are showing."""
        return any(overlay and overlay.showing for overlay in (self._numbers, self._grid))

    def dismiss(self) -> None:
        for overlay in filter(None, (self._numbers, self._grid)):
            overlay.dismiss()
        self._numbers = self._grid = self._begun = None
        self._options = ()

    def labels(self, mode: VoiceMode) -> list[str]:
        """The labels that can be said alone in the editor's window."""
        return [control.names[0] for control in self._answering_alone(mode is not VoiceMode.COMMANDS)]

    def perform(self, command: str, target: Target, *, is_away: bool) -> None:
        """Run one of the Controls commands for a key, the palette or a macro."""
        said = PhraseAtTarget(Result(command), [Run(command)], target, VoiceMode.COMMANDS, is_away)
        if gesture := self.gesture_for(said):
            if gesture.outcome.kind is OutcomeKind.REFUSED:
                raise EditorError(gesture.outcome.message)
            gesture.act()

    def gesture_for(self, said: PhraseAtTarget) -> Gesture | None:
        """The gesture that a phrase asks for, or None if the phrase is not about the screen.

        Any phrase but an answer dismisses the numbers and the grid.
        """
        if not (screen := self.screen):
            return None
        try:
            if self.is_asking and (answer := self._answer(said)):
                return answer
            if said.readings or (said.may_be_text and said.words):
                self.dismiss()
            return self._by_label_alone(said) or self._request(said, screen)
        except EditorError as error:
            return _refusal(str(error))

    @contextmanager
    def waiting(self) -> Iterator[None]:
        """Mark pointing as busy while the screen waits for another program and the editor's event loop runs on."""
        was_busy, self.busy = self.busy, True
        try:
            yield
        finally:
            self.busy = was_busy

    def _request(self, said: PhraseAtTarget, screen: Screen) -> Gesture | None:
        first, repeatable = next(iter(said.readings), None), self._repeatable
        if said.words and not isinstance(first, Count):
            self._repeatable = None
        labels = [meant.label for meant in said.readings if isinstance(meant, Click)]
        names = [meant.name for meant in said.readings if isinstance(meant, Switch)]
        if labels or names:
            if len(said.words.split()) > _LONGEST_NAME:
                return _unnamed(said, (labels or names)[0])
            named = self._click(labels, said, screen) if labels else self._switch(names, said, screen)
            return None if named and said.continues_sentence else named
        is_repeat = first == Run("again") and said.is_away
        if gesture := repeatable if is_repeat else self._in_program(first, said, screen):
            self._repeatable = gesture
        return gesture or self._offer(first, said, screen)

    def _offer(self, meant: Intention | None, said: PhraseAtTarget, screen: Screen) -> Gesture | None:
        """The gesture for a command that puts numbers or the grid on the screen, or None for any other."""
        if meant == ShowNumbers() and (said.is_away or said.target.in_dialog):
            page = None if said.is_away else page_of(said.target)
            has_words = bool(page and len(page.rope))
            is_left_document = said.is_away and not said.target.outside and not screen.reaches_programs
            meant = meant if has_words or is_left_document else Run("show_controls")
        match meant:
            case Run("show_controls"):
                if not (controls := screen.program_controls() if said.is_away else screen.own_controls()):
                    raise EditorError(tr("This window shows no controls. Say Mouse Grid."))
                return self._numbering(controls, screen)
            case Run("switch_window"):
                return self._listing_windows(screen.windows(), screen)
            case Run("press_key"):
                options = [self._pressing(keys, said, screen) for keys in _LISTED_KEYS]
                return self._asking("press_key", options, partial(screen.show_list, list(map(_name_of, _LISTED_KEYS))))
            case Run("mouse_grid"):
                return self._aiming(partial(self._open_grid, screen))
            case Run(command) if command in _CLICKS and not said.may_be_text:
                raise EditorError(tr("Say Click and a name, or aim with Mouse Grid first."))
        return None

    def _answering_alone(self, is_writing: bool) -> Sequence[Control]:
        at_least = Brevity.ALWAYS if is_writing else Brevity.UNLESS_WRITING
        return self.screen.own_controls(at_least) if self.screen else ()

    def _by_label_alone(self, said: PhraseAtTarget) -> Gesture | None:
        """The gesture for a phrase that is just the label of one of the editor's controls, with no "click"."""
        book, words = self._phrasebook(), said.words
        if said.is_away or not 0 < len(words.split()) <= _LONGEST_NAME:
            return None
        if said.mode is VoiceMode.SPELLING and said.target.has_text:
            return None
        command = book.read(words, in_dialog=said.target.in_dialog) if said.result.text else intention_of(words)
        if command and not self._gives_way(command, said.target):
            return None

        def is_named(name: str) -> bool:
            """For a command, the model may give only the id, which stands for each of its phrases."""
            return book.labels.is_name(words, name) or (not said.result.text and book.read(name) == command)

        controls = [each for each in self._answering_alone(said.may_be_text) if any(map(is_named, each.names))]
        if not (controls and self.screen) or said.continues_sentence:
            return None
        return _clicking(controls[0]) if len(controls) == 1 else self._numbering(controls, self.screen)

    def _gives_way(self, meant: Intention, target: Target) -> bool:
        """Whether a command gives way to a label of the same words, as it does in a dialog where it does not apply.

        Confirm gives way in any dialog: "OK" is that button, whichever one Confirm would press.
        """
        if not isinstance(meant, Run) or meant.command == "cancel":
            return False
        if meant.command not in self._registry:  # the id under which a label was listened for
            return True
        return target.in_dialog and (meant.command == "confirm" or bool(target.obstacle(meant.command)))

    def _click(self, labels: Sequence[str], said: PhraseAtTarget, screen: Screen) -> Gesture | None:
        names = self._phrasebook().labels
        try:
            controls = screen.program_controls() if said.is_away else screen.own_controls()
        except EditorError:
            if said.may_be_text:
                return None
            raise

        def named(test: Callable[[str, str], bool]) -> list[Control]:
            return [each for each in controls if any(test(label, name) for label in labels for name in each.names)]

        if exact := named(lambda label, name: names.key(label) == names.key(name)) or named(names.is_name):
            return _clicking(exact[0]) if len(exact) == 1 else self._numbering(exact, screen)
        near = [] if said.may_be_text else named(lambda label, name: names.fit(label, name) > Fit.NONE)
        return self._numbering(near, screen) if near else _unnamed(said, labels[-1])

    def _switch(self, spoken: Sequence[str], said: PhraseAtTarget, screen: Screen) -> Gesture | None:
        names = self._phrasebook().labels

        def fit_of(window: Window) -> Fit:
            if window.kind and window.kind in map(names.kind_of_program, spoken):
                return Fit.EXACT
            in_program = max(names.fit(words, window.program) for words in spoken)
            in_title = max(names.fit(words, window.title) for words in spoken)
            return Fit.EXACT if in_program is Fit.PART else max(in_program, in_title)

        fit, windows = _best(screen.windows(), fit_of)
        if fit < (Fit.PART if said.may_be_text else Fit.NEAR):
            return _unnamed(said, spoken[-1])
        is_sure = fit >= Fit.PART and len(windows) == 1
        return self._switching(windows[0]) if is_sure else self._listing_windows(windows, screen)

    def _in_program(self, meant: Intention | None, said: PhraseAtTarget, screen: Screen) -> Gesture | None:
        """The gesture that sends keys or scrolling to the program in front, if the phrase asks for that.

        Dictation that goes on in the editor keeps its own keys.
        """
        target = said.target
        keys = meant if isinstance(meant, Press) else self._phrasebook().keys_named(said.words) if meant else None
        switches_windows = bool(keys and keys.key == "Tab" and "Alt" in keys.modifiers)
        is_for_program = said.is_away and (target.outside or said.mode is VoiceMode.COMMANDS)
        if not ((is_for_program or switches_windows) and (target.outside or screen.reaches_programs)):
            return None
        times = (keys.times if keys else 0) or said.times
        if times > MOST_REPEATS:
            return None
        command = meant.command if isinstance(meant, Run) else ""
        if command in _SCROLLS:
            scroll = partial(screen.scroll, _SCROLLS[command] * (times or 1))
            return _done(command, self._registry.name_of(command), scroll)
        if command in _FIELD_KEYS:
            pressing = self._pressing(replace(_FIELD_KEYS[command], times=times), said, screen)
            return _done(command, self._registry.name_of(command), pressing.act)
        return self._pressing(replace(keys, times=times), said, screen) if keys and not target.outside else None

    def _pressing(self, keys: Press, said: PhraseAtTarget, screen: Screen) -> Gesture:
        is_for_system = not said.target.outside and (said.is_away or "Alt" in keys.modifiers)
        press = screen.press if is_for_system else said.target.press
        return _done("press_key", tr("Press {keys}").format(keys=_name_of(keys)), partial(press, keys))

    def _switching(self, window: Window) -> Gesture:
        message = tr("Switch to {name}").format(name=quoted(window.title or window.program))
        return _done("switch_window", message, window.bring_forward)

    def _listing_windows(self, windows: Sequence[Window], screen: Screen) -> Gesture:
        if not windows:
            raise EditorError(tr("There is no window to switch to."))
        show = partial(screen.show_list, [window.title or window.program for window in windows])
        return self._asking("switch_window", list(map(self._switching, windows)), show)

    def _numbering(self, controls: Sequence[Control], screen: Screen) -> Gesture:
        return self._asking("show_controls", list(map(_clicking, controls)), partial(screen.show_numbers, controls))

    def _asking(self, command: str, options: Sequence[Gesture], show: Callable[[], Overlay]) -> Gesture:
        def ask() -> None:
            self._numbers, self._options = show(), options

        if len(options) == 1:
            return _waiting(
                command, tr("{action}? Say Confirm, or Cancel").format(action=options[0].outcome.message), ask
            )
        return _waiting(command, tr("Say a number from 1 to {last}, or Cancel.").format(last=len(options)), ask)

    def _aiming(self, act: Callable[[], object]) -> Gesture:
        return _waiting("mouse_grid", tr("Say a number, or Click, Double Click, Right Click, Undo or Cancel"), act)

    def _open_grid(self, screen: Screen) -> None:
        self._grid = screen.show_grid()

    def _answer(self, said: PhraseAtTarget) -> Gesture | None:
        """The gesture for a phrase that answers the numbers or the grid, or None if it is no answer."""
        first = next(iter(said.readings), None)
        if first == Run("cancel"):
            return _done("cancel", tr("Cancel"), self.dismiss)
        numbers = self._numbers_in(said)
        if self._grid:
            return self._aim(self._grid, first, numbers)
        if self._phrasebook().read(said.words, in_dialog=True) == Run("confirm") or first == Run("confirm"):
            return self._pick(self._begun or (1 if len(self._options) == 1 else 0))
        if not numbers:
            return None
        number = self._begun or 0
        for each in numbers:
            number = with_digit(number, each)
        # A speech model gives the whole number in one result, but recorded takes are matched one word at a time.
        may_grow = number * 10 <= len(self._options) or (numbers[-1] >= 20 and number < len(self._options))
        if said.result.origin is Origin.TAKES and may_grow and self._begun != 0:
            message = tr("{number}: say its next digit, or Confirm").format(number=number)
            return _waiting("show_controls", message, partial(setattr, self, "_begun", number))
        return self._pick(number)

    def _numbers_in(self, said: PhraseAtTarget) -> list[int]:
        """The numbers that make up all of the phrase, such as "five three" or "click twelve"."""
        result, grammar = said.result, self._phrasebook().grammar
        first = intention_of(result.best) if result.refusal is Refusal.EVERYDAY and result.best else None
        first = first or next(iter(said.readings), None)
        if isinstance(first, Count | Choose):
            return [first.number]
        tokens = tokens_of(first.label if isinstance(first, Click) else said.words)
        numbers = [whole] if (whole := grammar.number(tokens)) else [grammar.number([token]) or 0 for token in tokens]
        return numbers if all(numbers) else []

    def _pick(self, number: int) -> Gesture:
        options, self._begun = self._options, None
        if not 1 <= number <= len(options):
            raise EditorError(tr("Say a number from 1 to {last}, or Cancel.").format(last=len(options)))
        self.dismiss()
        return options[number - 1]

    def _aim(self, grid: Grid, meant: Intention | None, numbers: Sequence[int]) -> Gesture | None:
        command = meant.command if isinstance(meant, Run) else ""
        if command in ("undo", "go_back"):
            return self._aiming(grid.widen)
        if command in _CLICKS:
            return _done(command, self._registry.name_of(command), partial(grid.click, *_CLICKS[command]))
        cells = [int(digit) for number in numbers for digit in str(number)]
        if 0 in cells:
            raise EditorError(tr("Say a number from 1 to {last}, or Cancel.").format(last=GRID_CELLS))

        def narrow() -> None:
            for cell in cells:
                grid.narrow(cell)
            if isinstance(meant, Click):
                grid.click(*_CLICKS["click"])

        if not cells:
            return None
        return (
            _done("click", self._registry.name_of("click"), narrow)
            if isinstance(meant, Click)
            else self._aiming(narrow)
        )
