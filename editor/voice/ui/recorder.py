"""Records takes of commands for enrolment, prompting for one after another and advancing by itself."""

from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QProgressBar, QWidget

from editor.errors import CancelledError
from editor.support.background import in_background, start_work
from editor.support.qt import one_shot
from editor.translation.library_messages import translated
from editor.translation.wording import later, tr
from editor.ui.dialogs import Dialog
from editor.ui.waiting import wait_for
from editor.ui.widgets import STRETCH, button, column, label, resize_in_characters, row
from editor.voice.control.history import in_quotes
from editor.voice.control.modes import VoiceMode
from editor.voice.service import VoiceService
from editor.voice.ui.meter import LevelMeter
from voicecontrol import Enrolment, State, Take, Utterance

TAKES = 3
_SILENCE_MS = 12_000
_SILENCE = later("✕ Only silence so far. Is the microphone muted, or is another one chosen?")


class Recorder(QWidget):
    """Prompts for, checks and stores takes. Its owner must enter teaching mode first, and call `stop` at the end."""

    finished = pyqtSignal()
    abandoned = pyqtSignal()
    """Emitted after a long silence, which is the only way to leave by voice while recording."""

    def __init__(self, voice: VoiceService) -> None:
        super().__init__()
        self._voice, self._name_of = voice, voice.registry.name_of
        self._plan: list[str] = []
        self._step = 0
        self._checking: Future[Enrolment] | None = None
        self._warned_of_silence = False
        self.kept: dict[int, Take] = {}
        self.warnings: dict[int, str] = {}
        self.prompt, self._title, self._count, self.feedback = label(), label(scale=2), label(muted=True), label()
        for text in (self.prompt, self._title, self._count, self.feedback):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.feedback.setMinimumHeight(3 * self.fontMetrics().height())
        self._progress = QProgressBar()
        self._progress.setAccessibleName(tr("Takes recorded"))
        self._progress.setFormat(tr("%v of %m"))
        self._redo = button(tr("&Redo Last Take"), self.redo)
        buttons = row(STRETCH, self._redo, button(tr("&Skip This Command"), self.skip), STRETCH)
        meter = LevelMeter(voice)
        meter.setFixedWidth(240)
        self.setLayout(
            column(
                STRETCH,
                self.prompt,
                self._title,
                self._count,
                row(STRETCH, meter, STRETCH),
                self.feedback,
                STRETCH,
                self._progress,
                buttons,
            )
        )
        self._silence = one_shot(self, _SILENCE_MS, self._report_silence)
        voice.changed.connect(self._refresh)
        voice.recorded.connect(self._check)

    def start(self, commands: Sequence[str], takes: int = TAKES) -> None:
        self._plan = [command for command in commands for _ in range(takes)]
        self._takes, self.kept, self.warnings = takes, {}, {}
        self.feedback.clear()
        self._progress.setMaximum(len(self._plan))
        self._go_to(0)

    def stop(self) -> None:
        """Stop recording, and discard any take that is still being checked."""
        checking, self._checking, self._plan = self._checking, None, []
        self._silence.stop()
        profile = self._voice.recognizer.profile

        def discard(checked: Future[Enrolment]) -> None:
            if not checked.exception():
                profile.remove_takes([checked.result().take])

        if checking:
            checking.add_done_callback(discard)

    @property
    def _active(self) -> bool:
        return self._step < len(self._plan)

    def redo(self) -> None:
        if self.kept and not self._checking:
            step, take = self.kept.popitem()
            self.warnings.pop(step, None)
            self._voice.recognizer.profile.remove_takes([take])
            self.feedback.setText(tr("The last take was thrown away."))
            self._go_to(step)

    def skip(self) -> None:
        if not self._checking:
            self.feedback.clear()
            self._go_to((self._step // self._takes + 1) * self._takes)

    def _go_to(self, step: int) -> None:
        self._step, self._checking, self._warned_of_silence = step, None, False
        self._progress.setValue(step)
        self._redo.setEnabled(bool(self.kept))
        if not self._active:
            self._silence.stop()
            self.finished.emit()
            return
        self._title.setText(self._name_of(self._plan[step]))
        self._count.setText(tr("Take {number} of {count}").format(number=step % self._takes + 1, count=self._takes))
        self._voice.restart()

    def _refresh(self) -> None:
        state = self._voice.state
        if self._active and not self._checking and state.flowing:
            self.prompt.setText(tr("Say your phrase for"))
        else:
            self.prompt.setText(f"⚠ {self._voice.message}" if state is State.FAULT else tr("One moment…"))
        if self._active and state is State.LISTENING:
            self._silence.start()
        else:
            self._silence.stop()

    def _report_silence(self) -> None:
        if self._warned_of_silence:
            self.abandoned.emit()
        self._warned_of_silence = True
        self.feedback.setText(tr(_SILENCE))
        self._silence.start()

    def _check(self, utterance: Utterance) -> None:
        if not self._active or self._checking:
            return
        if utterance.too_long:
            self._refuse(tr("That was too long. Say one short phrase, then pause."))
            return
        recognizer, command = self._voice.recognizer, self._plan[self._step]
        self._checking = checking = start_work(lambda: recognizer.enroll(command, utterance.samples, strict=True))
        self._refresh()
        in_background(self, checking.exception, self._conclude_check)

    def _conclude_check(self, error: BaseException | None) -> None:
        if self._checking:
            self._refuse(translated(error)) if error else self._keep(self._checking.result())

    def _refuse(self, reason: str) -> None:
        self.feedback.setText(tr("✕ Not kept. {reason}").format(reason=reason))
        self._go_to(self._step)

    def _keep(self, enrolment: Enrolment) -> None:
        self.kept[self._step] = enrolment.take
        name = self._name_of(self._plan[self._step])
        if enrolment.sounds_like:
            self.warnings[self._step] = tr("“{name}” sounds like “{rival}”. A different phrase would be safer.").format(
                name=name, rival=self._name_of(enrolment.sounds_like)
            )
        elif enrolment.warnings:
            self.warnings[self._step] = f"{in_quotes(name)}: {translated(enrolment.warnings[0])}"
        self.feedback.setText(f"⚠ {self.warnings[self._step]}" if self._step in self.warnings else tr("✓ Kept"))
        self._go_to(self._step + 1)


class RecordDialog(Dialog):
    def __init__(self, parent: QWidget, voice: VoiceService) -> None:
        super().__init__(parent, tr("Record"))
        self.recorder = Recorder(voice)
        self.arrange(self.recorder, accept=tr("Stop"), cancel="")
        self.recorder.finished.connect(self.accept)
        self.recorder.abandoned.connect(self.reject)
        resize_in_characters(self, 76, 22)


def weakness_warning(voice: VoiceService, commands: Sequence[str]) -> str:
    names = ", ".join(map(voice.registry.name_of, commands))
    return tr("⚠ Likely to be ignored while you type: {names}. More takes may help.").format(names=names)


def record(
    parent: QWidget, voice: VoiceService, commands: Sequence[str], *, takes: int = TAKES, replace: bool = False
) -> str:
    """Record takes of each command, and return any warning.

    With `replace`, the old takes are removed only once all the new ones have been made.
    """
    if not commands:
        return tr("They are all recorded already.")
    old = [take for take in voice.recognizer.profile.takes() if replace and take.command in commands]
    dialog = RecordDialog(parent, voice)
    with voice.controller.modes.during(VoiceMode.TEACHING):
        dialog.recorder.start(commands, takes)
        dialog.run()
    dialog.recorder.stop()
    if old:
        new = list(dialog.recorder.kept.values())
        voice.recognizer.profile.remove_takes(old if len(new) == takes * len(commands) else new)
    voice.refresh()
    if warning := next(iter(dialog.recorder.warnings.values()), ""):
        return f"⚠ {warning}"
    recognizer, recorded = voice.recognizer, {take.command for take in dialog.recorder.kept.values() if take.command}
    with suppress(CancelledError):
        if recorded and (
            weak := wait_for(parent, tr("Checking the takes…"), lambda: recognizer.weak_over_typing(recorded))
        ):
            return weakness_warning(voice, weak)
    return ""
