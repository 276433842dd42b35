"""The controls, windows, keys and pointer that spoken pointing works on, in the editor and in other programs."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from PyQt6.QtCore import QRect
from PyQt6.QtGui import QFontMetrics
from PyQt6.QtWidgets import QApplication, QWidget

from editor.context import Context
from editor.desktop.accessibility import protocols
from editor.desktop.accessibility.protocols import AccessError, Pointer
from editor.desktop.chords import chord
from editor.desktop.dictation.consent import AccessConsent
from editor.desktop.dictation.session import ProgramDictation
from editor.desktop.placement import area_of, come_forward, scale
from editor.desktop.programs import names_a_terminal
from editor.desktop.system import Desktop
from editor.errors import EditorError
from editor.registry import Category
from editor.support.background import start_work
from editor.support.qt import wait
from editor.translation.wording import tr
from editor.ui.window import MainWindow
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.control.modes import VoiceMode
from editor.voice.control.screen import Brevity, Button, Control
from editor.voice.control.seams import Overlay
from editor.voice.language.intentions import Press
from editor.voice.service import VoiceService
from editor.voice.targets.controls import OwnControl, controls_of
from editor.voice.targets.keys import name_of
from editor.voice.targets.runner import foreground

if TYPE_CHECKING:
    from editor.ui.screen_marks import GridMarks

T = TypeVar("T")
_ANSWER_SECONDS = 5  # beyond the accessibility interface's own deadlines
_ACTIVATION_SECONDS = 2
_SETTLE_SECONDS = 0.2  # for a program to move its keyboard focus or open a menu, before the next phrase acts
_WHEEL_STEPS = 5  # about half a screen, at three lines a step
_BROWSERS = re.compile(r"firefox|chrom(e|ium)|safari|\b(ms)?edge|opera\b|brave|vivaldi|epiphany|falkon|librewolf", re.I)


@dataclass(frozen=True)
class _ProgramControl:
    names: tuple[str, ...]
    area: QRect | None
    press: Callable[[], None]


@dataclass(frozen=True)
class _Window:
    program: str
    title: str
    kind: str
    bring_forward: Callable[[], None]


def _kind_of(program: str) -> str:
    return "terminal" if names_a_terminal(*program.split()) else "browser" if _BROWSERS.search(program) else ""


class _MouseGrid:
    def __init__(self, marks: "GridMarks", pointer: Pointer) -> None:
        self.marks, self._pointer = marks, pointer

    @property
    def showing(self) -> bool:
        return self.marks.showing

    def dismiss(self) -> None:
        self.marks.dismiss()

    def narrow(self, cell: int) -> None:
        self.marks.narrow(cell)
        self._aim()

    def widen(self) -> None:
        self.marks.widen()
        self._aim()

    def click(self, button: Button, times: int) -> None:
        self._aim()
        self.dismiss()
        self._pointer.click(button, times)

    def _aim(self) -> None:
        centre = self.marks.centre * scale()
        self._pointer.move(centre.x(), centre.y())


class DesktopScreen:
    def __init__(
        self,
        voice: VoiceService,
        desktop: Desktop,
        consent: AccessConsent,
        dictation: ProgramDictation,
        front: Callable[[], Context],
    ) -> None:
        self._voice, self._desktop, self._dictation, self._front = voice, desktop, dictation, front
        self._consent = consent
        voice.reported.connect(self._report)

    @property
    def reaches_programs(self) -> bool:
        return self._desktop.can_write

    def own_controls(self, at_least: Brevity = Brevity.NEVER) -> list[OwnControl]:
        return [control for control in controls_of(self._own_window()) if control.brevity >= at_least]

    def program_controls(self) -> list[_ProgramControl]:
        if not (accessibility := self._consent.accessibility):
            raise EditorError(tr("Other programs' controls are not read. Say Use Accessibility, or Mouse Grid."))
        controls = [
            _ProgramControl(
                (each.name,) if each.name else (),
                each.rectangle and area_of(each.rectangle),
                partial(self._act, each.press),
            )
            for each in self._await(accessibility.controls)
        ]
        row = 2 * QFontMetrics(QApplication.font()).height()
        return sorted(controls, key=lambda each: (each.area.center().y() // row, each.area.left()) if each.area else ())

    def windows(self) -> list[_Window]:
        try:
            others = self._desktop.windows() if self._desktop.programs or self._consent.is_given else []
        except AccessError as error:
            raise EditorError(tr("The desktop does not say which windows are open.")) from error
        own = (each for each in QApplication.topLevelWidgets() if isinstance(each, MainWindow) and each.isVisible())
        return [
            *(_Window(each.program, each.title, _kind_of(each.program), partial(self._enter, each)) for each in others),
            *(
                _Window("Voice Editor", each.windowTitle().replace("[*]", ""), "editor", partial(self._return_to, each))
                for each in own
            ),
        ]

    def show_numbers(self, controls: Sequence[Control]) -> Overlay:
        from editor.ui.screen_marks import Marks

        window = self._own_window()
        if own := [each.area_in(window) for each in controls if isinstance(each, OwnControl)]:
            marks = Marks(window, lambda: self._own_window() is window)
            marks.number(own)
            return marks
        areas = [each.area for each in controls if isinstance(each, _ProgramControl) and each.area]
        if len(areas) < len(controls) or not self._desktop.programs:
            return self.show_list([next(iter(each.names), "") for each in controls])
        marks = Marks(None, self._same_program())
        marks.number(areas)
        return marks

    def show_list(self, labels: Sequence[str]) -> Overlay:
        from editor.ui.screen_marks import Marks

        is_here = self._voice.controller.workspace.active
        if not (is_here or self._desktop.programs):  # under Wayland any window of ours would take the keyboard
            return self._dictation.overlay.show_choices(labels)
        marks = Marks(self._own_window() if is_here else None, self._same_program())
        marks.list_labels(labels)
        return marks

    def show_grid(self) -> _MouseGrid:
        from editor.ui.screen_marks import GridMarks

        if not (pointer := self._desktop.pointer):
            raise EditorError(tr("This desktop does not let the editor move the pointer."))
        return _MouseGrid(GridMarks(), pointer)

    def press(self, keys: Press) -> None:
        desktop = self._desktop
        with self._voice.controller.pointing.waiting():
            if not (keyboard := desktop.outlet() or (desktop.programs and desktop.programs.keyboard)):
                raise EditorError(tr("The editor cannot write in other programs here."))
            try:
                keyboard.press(chord(name_of(keys)), keys.times or 1)
            except ValueError as error:
                raise EditorError(tr("There is no key {key}.").format(key=name_of(keys))) from error

    def scroll(self, half_screens: int) -> None:
        """Scroll the program in front with the wheel, which leaves its cursor alone, or else with the page keys."""
        programs, pointer = self._desktop.programs, self._desktop.pointer
        if programs and pointer and (program := programs.in_front()) and (area := programs.area_of(program)):
            pointer.move(*area.centre)
            pointer.scroll(half_screens * _WHEEL_STEPS)
        else:
            self.press(Press("PgDown" if half_screens > 0 else "PgUp", times=abs(half_screens)))

    def _own_window(self) -> QWidget:
        return foreground() or QApplication.activeWindow() or self._front().window

    def _same_program(self) -> Callable[[], bool]:
        """Return a function that says whether the program now in front is still in front."""
        programs = self._desktop.programs
        program = programs and programs.in_front()
        return lambda: not programs or programs.in_front() == program

    def _await(self, call: Callable[[], T]) -> T:
        """Run a call to another program on another thread, and return its result. The editor stays responsive."""
        answer = start_work(call)
        self._pause(_ANSWER_SECONDS, answer.done)
        try:
            return answer.result(timeout=0)
        except (AccessError, TimeoutError) as error:
            raise EditorError(tr("The program did not answer.")) from error

    def _pause(self, seconds: float, done: Callable[[], bool] = lambda: False) -> bool:
        with self._voice.controller.pointing.waiting():
            return wait(seconds, done)

    def _act(self, call: Callable[[], None]) -> None:
        self._await(call)
        self._pause(_SETTLE_SECONDS)

    def _enter(self, window: protocols.Window) -> None:
        """Bring another program's window forward. If dictation was on, it continues there."""
        was_writing, programs = self._voice.controller.mode is VoiceMode.WRITING, self._desktop.programs

        def has_arrived() -> bool:
            program = programs and programs.in_front()
            return bool(program and program.title == window.title) and not QApplication.activeWindow()

        self._voice.controller.modes.end_dictation()
        if programs:
            window.bring_forward()
            if not self._pause(_ACTIVATION_SECONDS, has_arrived):
                raise EditorError(tr("The window did not come forward."))
        else:
            try:
                self._act(window.bring_forward)
            except EditorError as error:  # GNOME refuses under Wayland
                raise EditorError(tr("The window did not come forward.")) from error
        if was_writing:
            self._dictation.begin()

    def _return_to(self, window: MainWindow) -> None:
        modes = self._voice.controller.modes
        was_writing = modes.current is VoiceMode.WRITING
        modes.end_dictation()
        come_forward(window)
        if programs := self._desktop.programs:
            programs.bring_forward(int(window.winId()))
        if not self._pause(_ACTIVATION_SECONDS, lambda: bool(QApplication.activeWindow())):
            raise EditorError(tr("The window did not come forward."))
        if was_writing:
            modes.enter(VoiceMode.WRITING)

    def _report(self, outcome: Outcome) -> None:
        """Show the questions and refusals of pointing commands in the overlay while another program hides the bar."""
        info = self._voice.registry.get(outcome.command or "")
        if not info or info.category is not Category.CONTROLS or self._dictation.is_on:
            return
        is_unseen_question = outcome.kind is OutcomeKind.WAITING and not self._desktop.programs
        if (outcome.kind is OutcomeKind.REFUSED or is_unseen_question) and not self._voice.controller.workspace.active:
            self._dictation.overlay.show_outcome(outcome)
