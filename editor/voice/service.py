"""Loads the voice profile in the background, and keeps its listener in step with the controller."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from PyQt6.QtCore import QObject, pyqtSignal

import voicecontrol
from editor.errors import EditorError
from editor.preferences import Preferences
from editor.registry import CommandInfo, Registry
from editor.support.background import in_background, start_work
from editor.support.diagnostics import note
from editor.support.qt import one_shot
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.voice.control.controller import Controller
from editor.voice.control.expectations import page_of
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.control.modes import MicrophoneUse, VoiceMode
from editor.voice.control.seams import Workspace
from editor.voice.cues import play_cue
from editor.voice.learning_job import LearningJob
from editor.voice.link import ListenerLink
from editor.voice.macros import Macro, load_macros
from editor.voice.mark_names import own_mark_names
from editor.voice.output import Output, Period
from editor.voice.reading.reader import Reader
from editor.voice.revision.page import Page
from voicecontrol import Dictation, Phrase, Refusal, Result, State, Vocabulary, WritingOptions

if TYPE_CHECKING:
    from voicecontrol import Recognizer, Samples

T = TypeVar("T")
_EXCERPT = 20_000  # characters from the start of a document, and from each side of the cursor


def _excerpt(page: Page) -> str:
    """Return the document's start and the text near the cursor, whose rare words bias recognition.

    Its cost does not grow with the document.
    """
    cursor, length = page.selection[0], len(page.rope)
    end = min(length, cursor + _EXCERPT)
    if cursor <= 2 * _EXCERPT:
        return page[0, end]
    return f"{page[0, _EXCERPT]}\n{page[cursor - _EXCERPT, end]}"


class VoiceService(QObject):
    """Owns the recogniser, the listener and the controller, and is the GUI's way to reach voice control."""

    changed = pyqtSignal()
    """Emitted when the state of the microphone or of the controller changes."""
    mode_changed = pyqtSignal()
    profile_loaded = pyqtSignal()
    macros_changed = pyqtSignal()
    level = pyqtSignal(float)
    recorded = pyqtSignal(object)
    """Emitted with an `Utterance` to keep as a take."""
    reported = pyqtSignal(object)
    """Emitted with the `Outcome` of each phrase."""
    failed = pyqtSignal(str)

    def __init__(
        self,
        registry: Registry[CommandInfo],
        workspace: Workspace,
        preferences: Preferences,
        recording: Path | None = None,
        *,
        scripted: bool = False,
    ) -> None:
        """With `scripted`, phrases come as text, and neither a microphone nor a model is used."""
        super().__init__()
        self.registry, self.scripted = registry, scripted
        self.state, self.message = State.OFF, ""
        self.working = False
        """Whether the speech model is at work on a phrase."""
        self.has_floor: Callable[[], bool] = lambda: True
        """Whether speech is meant for this editor, and not for another that hears it too."""
        self._overheard = False
        self.profile_path: Path | None = None
        self.macros: dict[str, Macro] = {}
        self._preferences, self._recording = preferences, recording
        self._recognizer: Recognizer | None = None
        self._link: ListenerLink | None = None
        self._generation = 0
        """A counter that grows with each profile, so that late results for an earlier one can be dropped."""
        self._playing = 0
        self._typed: Sequence[Phrase] = ()
        self.controller = Controller(
            registry, workspace, preferences, lambda callback: one_shot(self, 0, callback), self._follow, self._report
        )
        self.controller.modes.on_switch = self._on_switch
        self.learning = LearningJob(self)
        self.output = Output(self)
        self.output.changed.connect(self._on_output)
        self.reader = Reader(self.output, preferences)
        self.reader.failed.connect(self.failed)

    @property
    def recognizer(self) -> "Recognizer":
        if not self._recognizer:
            raise EditorError(self.message or tr("The recogniser is still loading. Try again in a moment."))
        return self._recognizer

    @property
    def loaded(self) -> bool:
        return self._recognizer is not None

    @property
    def loading(self) -> bool:
        return not self.loaded and self.state is not State.FAULT

    @property
    def caught_up(self) -> bool:
        """Whether all that was said before the last `restart` has been handed to the controller."""
        return not self._link or self._link.caught_up

    def load(self, profile: Path | None) -> None:
        if self._recognizer:
            self.close()
        self._generation += 1
        self.profile_path = profile
        self._set_macros({})
        self._set_state(State.OFF)
        self._in_background(lambda: voicecontrol.Recognizer(profile), self._start, self._show_fault)

    def close(self, wait_seconds: float = 0) -> None:
        self.output.stop()
        self.learning.interrupt()
        if self._link:
            self._link.close(wait_seconds)
        if self._recognizer:
            self._recognizer.release_model()
        self._link = self._recognizer = None
        self._generation += 1
        self.working = False
        self.controller.forget()

    def refresh(self, *, then: Callable[[], object] = lambda: None) -> None:
        """Reload the changed profile, and prepare it in the background so that the next command need not wait."""
        recognizer = self.recognizer
        self._set_macros(load_macros(recognizer.profile))
        settings = recognizer.profile.settings()
        built_in = settings.starter != "none"
        self._typed = recognizer.profile.phrases()
        options = WritingOptions.of(settings)
        self.controller.use_forms(lambda: replace(options, mark_names=self._mark_names()))
        self.controller.has_model = self.scripted or not recognizer.missing_model(dictation=True)
        self.controller.use_phrases(self._typed, recognizer.profile.commands(), built_in=built_in)
        self._prepare(then)

    def configure(self, changes: dict[str, object]) -> None:
        self.recognizer.profile.configure(changes)
        if self._link and "microphone" in changes:
            self._link.follow(MicrophoneUse.CLOSED, self.controller.vocabulary)
        self.restart()
        self.refresh()

    def restart(self) -> None:
        """Listen afresh, forgetting any phrase in progress."""
        self.update_listener(afresh=True)

    def update_listener(self, *, afresh: bool = False) -> None:
        if self._link:
            microphone = MicrophoneUse.CLOSED if self._playing else self.controller.modes.microphone
            self._link.follow(microphone, self._vocabulary(), afresh=afresh)

    def _mark_names(self) -> tuple[tuple[str, str], ...]:
        return own_mark_names(self._typed, self.controller.workspace.language)

    def _vocabulary(self) -> Vocabulary:
        """Return what the listener is to recognise: the controller's vocabulary, with mark names and document hints.

        While the editor plays sound, all speech is transcribed, so that "stop" is found among the loudspeakers' words.
        """
        vocabulary = self.controller.vocabulary
        if (dictation := vocabulary.dictation) and (names := dict(self._mark_names())):
            vocabulary = replace(vocabulary, dictation=replace(dictation, marks=(*dictation.marks, *names)))
        if vocabulary.dictation and (page := page_of(self.controller.workspace.target())):
            return replace(vocabulary, document=_excerpt(page))
        if self.output.sounding and self.controller.has_model and not vocabulary.dictation:
            return replace(vocabulary, dictation=Dictation(self.controller.workspace.language))
        return vocabulary

    def play(self, samples: "Samples", failed: Callable[[BaseException], object]) -> None:
        """Play a recording with the microphone closed, so that it is not recognised as a command."""

        def finish(error: BaseException | None) -> None:
            self._playing -= 1
            self.update_listener()
            if error:
                with suppress(RuntimeError):  # the window that asked has closed
                    failed(error)

        self._playing += 1
        self.update_listener()
        in_background(self, lambda: voicecontrol.play(samples), finish, finish)

    def _in_background(
        self, work: Callable[[], T], done: Callable[[T], object], failed: Callable[[BaseException], object]
    ) -> None:
        generation = self._generation
        in_background(
            self,
            work,
            lambda value: generation == self._generation and done(value),
            lambda error: generation == self._generation and failed(error),
        )

    def _start(self, recognizer: "Recognizer") -> None:
        self._recognizer = recognizer
        if self.scripted:
            self._set_state(State.OFF)
        else:
            self._link = link = ListenerLink(recognizer, self._recording)
            link.state_changed.connect(self._set_state)
            link.busy_changed.connect(self._set_working)
            link.level.connect(self.level)
            link.recorded.connect(self.recorded)
            link.speech_began.connect(self._on_speech)
            link.provisional.connect(self._on_provisional)
            link.heard.connect(self._on_result)
            self.learning.resume(recognizer.profile)
        self.refresh()
        self.profile_loaded.emit()

    def _prepare(self, then: Callable[[], object] = lambda: None) -> None:
        if self._link:
            recognizer, vocabulary = self.recognizer, self.controller.vocabulary
            failed = self._stop_writing if vocabulary.dictation else self._show_fault
            language = self.controller.workspace.language

            def prepare() -> None:
                recognizer.prepare(vocabulary)
                voicecontrol.prepare_dictation(language)

            self._in_background(prepare, lambda _: then(), failed)

    def _follow(self) -> None:
        if self.controller.modes.microphone is MicrophoneUse.HELD:
            self._overheard = False
            self.output.stop()
        self.update_listener()
        self.changed.emit()

    def _on_switch(self, former: VoiceMode) -> None:
        mode = self.controller.mode
        interrupted = (
            former is VoiceMode.WRITING and mode is VoiceMode.COMMANDS and not self.controller.was_said("stop")
        )
        self.update_listener(afresh=interrupted and self.state is State.HEARING)
        if mode in (VoiceMode.WRITING, VoiceMode.SPELLING):
            self._prepare()
        if VoiceMode.ASLEEP in (mode, former):
            self._play_cue("sleep" if mode is VoiceMode.ASLEEP else "wake")
        self.mode_changed.emit()

    def _on_speech(self, start: float, when: float) -> None:
        self.update_listener()  # a dialog may have opened, or the document's language changed
        # Decide now whether the speech is for another Voice Editor, as the phrase may close that one.
        self._overheard = not self.has_floor()
        self.controller.speech_began(start, when)

    def _on_output(self) -> None:
        self.controller.preview(None)
        self.controller.stay_awake()
        self.update_listener()
        self.changed.emit()

    def _listen_for_stop(self, result: Result, period: Period) -> None:
        phrases = self.controller.vocabulary.phrases
        names = {"stop", *(each.words.lower() for each in phrases if each.command == "stop" and " " not in each.words)}
        if self.output.sounding and self.output.is_told_to_stop(result, period, names):
            self.output.stop()
            self._report(Outcome(OutcomeKind.DONE, self.registry.name_of("stop"), "stop"))

    def _on_provisional(self, result: Result, period: Period) -> None:
        if self.output.sounded_in(period):
            self._listen_for_stop(result, period)
        elif self.controller.phrase_under_way and not self._overheard:
            self.controller.preview(result)

    def _on_result(self, result: Result, period: Period, when: float) -> None:
        if result.refusal is Refusal.NO_MODEL and VoiceMode.WRITING in self.controller.modes:
            self._stop_writing(result.problem)
        # A result while push to talk is still held means that the recording reached its length limit.
        if self._link and self._link.caught_up:
            self.controller.modes.hold(False)
        if self.output.sounded_in(period):
            self._listen_for_stop(result, period)
        elif self._overheard:
            self._report(Outcome(OutcomeKind.REFUSED, tr("Ignored: another Voice Editor is listening")))
        else:
            self.controller.hear(result, when)

    def _report(self, outcome: Outcome) -> None:
        if outcome.kind is OutcomeKind.DONE and outcome.command not in (None, "sleep", "wake"):
            self._play_cue("done")
        self.reported.emit(outcome)

    def _play_cue(self, name: str) -> None:
        if self._preferences.sounds and not self.scripted:
            start_work(lambda: play_cue(name))

    def _stop_writing(self, cause: object) -> None:
        self.controller.modes.end_dictation()
        self.failed.emit(tr("Dictation has stopped. {cause}").format(cause=translated(cause)))

    def _show_fault(self, error: BaseException) -> None:
        self._set_state(State.FAULT, translated(error))

    def _set_macros(self, macros: dict[str, Macro]) -> None:
        self.macros = macros
        self.macros_changed.emit()

    def _set_working(self, working: bool) -> None:
        self.working = working
        self._set_state(self.state, self.message)

    def _set_state(self, state: State, message: str = "") -> None:
        if state is not self.state and not (state.flowing and self.state.flowing):
            note(f"microphone {state}")
        self.state, self.message, was_under_way = state, message, self.controller.phrase_under_way
        self.controller.phrase_under_way = self.working or state is State.HEARING
        # The speech has ended with no phrase to carry out, so its preview must be cleared here.
        if was_under_way and not self.controller.phrase_under_way and self.controller.idle:
            self.controller.preview(None)
        if state is State.ENDED:
            self.controller.modes.close_microphone()
        self.changed.emit()
