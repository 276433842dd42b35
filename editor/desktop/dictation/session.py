"""Begins and ends dictation into another program, and sends what is said there."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, partial

from PyQt6.QtCore import QObject, QTimer

from editor.context import Context
from editor.desktop.accessibility.protocols import AccessError, FieldKind
from editor.desktop.dictation.consent import AccessConsent, what_is_read
from editor.desktop.dictation.field_text import FieldText, answer_to, takes_prose
from editor.desktop.dictation.overlay import DictationOverlay
from editor.desktop.dictation.surface import Text
from editor.desktop.dictation.target import NoWindowTarget, ProgramTarget
from editor.desktop.dictation.text import ProgramText, SecretText, TypedText
from editor.desktop.outlet import NoKeys, Outlet
from editor.desktop.programs import Program
from editor.desktop.system import Desktop
from editor.errors import EditorError
from editor.support.qt import one_shot, wait
from editor.translation.wording import shortened, tr
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.control.modes import VoiceMode
from editor.voice.control.seams import Surface, Target
from editor.voice.service import VoiceService
from editor.voice.targets.runner import foreground

_WATCH_MS = 100
REVISABLE_MS = 60_000  # after a dictation has ended
_LONGEST_HOLD_SECONDS = 600


class ProgramDictation(QObject):
    """Dictation into the program in front. It tracks the focused field, and is the `Delivery` of its targets."""

    def __init__(
        self, voice: VoiceService, desktop: Desktop, consent: AccessConsent, front: Callable[[], Context]
    ) -> None:
        super().__init__(voice)
        self._consent = consent
        self._voice, self._modes, self._desktop, self._front = voice, voice.controller.modes, desktop, front
        self.is_on = self.is_looking = False
        self.key_is_held: Callable[[], bool] = lambda: False
        self.holds_back = False
        """Whether text waits for the end, as it must while the dictation key is held."""
        self.last = ""
        """The text of the last dictation that had any."""
        self._text: Text | None = None
        self._unread: ProgramText | None = None
        """The copy for the last field that accessibility could not read."""
        self._watches_keys = self._is_spoken_to = False
        self._typed_in: Program | None = None
        self._typed = TypedText()
        self._has_news = False
        self._watch = QTimer(self)
        self._watch.timeout.connect(self._follow)
        self._revisable = one_shot(self, REVISABLE_MS, self.stop_watching)
        voice.changed.connect(self._follow_mode)
        voice.profile_loaded.connect(self._ask_for_consent)
        voice.reported.connect(self._report)
        voice.failed.connect(lambda message: self._report(Outcome(OutcomeKind.REFUSED, message)))

    @cached_property
    def overlay(self) -> DictationOverlay:
        portal = self._desktop.portal
        overlay = DictationOverlay(self._voice, portal.notify if portal else None)
        overlay.unsent = lambda: self._text.unsent if self._text else ""
        self.destroyed.connect(overlay.deleteLater)
        return overlay

    def stop_watching(self) -> None:
        self._watch.stop()
        self._revisable.stop()
        self._stop_watching_keys()
        if not (self.is_on or (self._text and self._text.has_unsent)):
            self._text = None  # what was read of a field is not kept

    def target(self) -> Target | None:
        """Where phrases go outside the editor, or None while they go to one of its windows."""
        if self.is_on and self._text:
            self._notice_speech()
            return ProgramTarget(self._front, self._text, self.overlay, self, spoken_to=self._is_spoken_to)
        return NoWindowTarget(self._front) if self._front().window.isHidden() and not foreground() else None

    def begin(self) -> bool:
        """Dictate into the program in front, and say whether this system allows that."""
        if not (text := self._text_in_front()):
            return False
        text.catch_up()
        text.begin_dictation()
        self._modes.enter(VoiceMode.WRITING)
        self.is_on = True
        self._revisable.stop()
        self._voice.update_listener()
        self.overlay.open(shortened(text.outlet.program.title, 60))
        self._ask_for_consent()
        return True

    def paste_last(self) -> None:
        if not (text := self._text_in_front()):
            raise EditorError(tr("The editor cannot write in other programs here."))
        last, self._has_news = self.last, True
        ProgramTarget(self._front, text, self.overlay, self).insert(last)
        self.last = last

    def look(self, text: Text) -> Text:
        current = self._text
        if not (current and current.outlet.program == text.outlet.program and current.outlet.has_keyboard):
            return text
        return self._text_at(current.outlet)

    def deliver(self, text: Text) -> None:
        self.last, self._has_news = text.dictation or self.last, True
        if not self.holds_back:
            self._send(text)

    def await_release(self) -> None:
        wait(_LONGEST_HOLD_SECONDS, lambda: not self.key_is_held())

    def send_what_was_held_back(self) -> None:
        self.holds_back = False
        try:
            if self._text:
                self._send(self._text)
        except EditorError as error:
            self.complain(str(error))

    def complain(self, message: str) -> None:
        self._has_news = True
        self._voice.reported.emit(Outcome(OutcomeKind.REFUSED, message))

    def _send(self, text: Text) -> None:
        is_new = text.only_grew
        try:
            text.send()
        except EditorError as error:
            if is_new:
                raise EditorError(
                    tr("{cause} Your words are kept: say Paste Last Dictation.").format(cause=error)
                ) from error
            raise

    def _ask_for_consent(self) -> None:
        """Ask in the overlay to turn accessibility on, if that question is due. Dictation goes on meanwhile.

        A dialog would take the keyboard from the program.
        """
        if self.is_on and self._voice.loaded and self._consent.take_question():
            question = tr("Turn on the desktop's accessibility, to revise any text and click by name? Say One or Two.")
            prompt = f"{question} {what_is_read()}"
            choices = self.overlay.show_choices([tr("Turn it on"), tr("Leave it off")])
            self._voice.controller.offer(choices, [partial(self._answer, agrees) for agrees in (True, False)], prompt)
            if not self._voice.controller.was_said("dictate"):
                self._voice.reported.emit(Outcome(OutcomeKind.WAITING, prompt))

    def _answer(self, agrees: bool, _: Surface) -> Outcome:
        return Outcome(OutcomeKind.DONE, self._consent.answer(agrees=agrees))

    def _notice_speech(self) -> None:
        """Read the field as speech begins, so that the listener knows its words and a password is not previewed."""
        was_spoken_to, self._is_spoken_to = self._is_spoken_to, self._voice.controller.phrase_under_way
        if self._is_spoken_to and not was_spoken_to and self._text:
            self.look(self._text)

    def _text_in_front(self) -> Text | None:
        outlet = self._desktop.outlet()
        self._watch.start(_WATCH_MS)
        if not self.is_on:
            self._revisable.start()
        if outlet:
            return self._text_at(outlet)
        if self._desktop.can_write:
            raise EditorError(tr("No program has the keyboard. Put the cursor where the text belongs."))
        return text if isinstance(text := self._text_at(NoKeys()), FieldText) else None

    def _text_at(self, outlet: Outlet) -> Text:
        """The text of the field that has the keyboard, unless changes to another wait to be sent."""
        former = self._text if self._text and self._text.outlet.program == outlet.program else None
        if former and (former.has_unsent or former.sending or self.is_looking):
            return former
        kind = FieldKind.PASSWORD if former and former.is_secret else None
        text: Text | None = None
        self.is_looking = True
        try:
            with suppress(AccessError):  # in a program that does not answer, a password field stays one
                accessibility = self._consent.accessibility
                field = answer_to(accessibility.focused_field) if accessibility else None
                kind = field.kind if field else None
                if accessibility and field and takes_prose(field):
                    if isinstance(former, FieldText) and former.field == field:
                        if not former.read_again(field):
                            self.overlay.dismiss_choices()
                        text = former
                    else:
                        text = FieldText(accessibility, field, outlet)
        finally:
            self.is_looking = False
        if kind is FieldKind.PASSWORD:
            text = former if former and former.is_secret else SecretText(outlet)
        if text:
            text.outlet = outlet
            self._stop_watching_keys()
            self._note_program(None)
        self._text = text or self._unread_text(outlet, is_terminal=kind is FieldKind.TERMINAL)
        return self._text

    def _unread_text(self, outlet: Outlet, *, is_terminal: bool) -> ProgramText:
        """The copy for a field that cannot be read. It starts watching keys and clicks, so no typed text is deleted."""
        if not self._watches_keys:
            if self._unread:
                self._unread.put_out_of_reach()  # anything may have been typed meanwhile
            self._desktop.watch_input(self._note_input)
            self._watches_keys = True
            outlet = self._desktop.cursor_of(outlet.program) if self._desktop.programs else outlet
        self._note_program(outlet.program)
        if not (self._unread and self._unread.typed is self._typed):  # the keyboard has been elsewhere
            self._unread = ProgramText(outlet, self._typed)
        self._unread.outlet, self._unread.is_terminal = outlet, is_terminal
        return self._unread

    def _stop_watching_keys(self) -> None:
        if self._watches_keys:
            self._watches_keys = False
            self._desktop.stop_watching_input()

    def _note_program(self, program: Program | None) -> None:
        if program != self._typed_in:
            self._typed.note("")
            self._typed = TypedText()
        self._typed_in = program

    def _note_input(self, character: str) -> None:
        programs = self._desktop.programs
        self._note_program(programs.in_front() if programs and not self._voice.controller.workspace.active else None)
        self._typed.note(character)
        if self._unread:
            self.overlay.dismiss_choices()
        if not self.is_on:
            self._lose_track()

    def _lose_track(self) -> None:
        self._note_program(None)
        self.stop_watching()

    def _follow(self) -> None:
        """End dictation if the program has lost the keyboard, and stop watching keys once nothing can be revised."""
        text = self._text
        if text and not text.outlet.has_keyboard:
            if self.is_on:
                self._modes.end_dictation()
            self._lose_track()
        elif not (self.is_on or (text and text.is_revisable)):
            self.stop_watching()

    def _follow_mode(self) -> None:
        if not (self.is_on and self._text):
            return
        if self._modes.dictating:
            self._notice_speech()
        else:
            self.is_on = False
            self._revisable.start()
            self.overlay.close_soon()

    def _report(self, outcome: Outcome) -> None:
        """Show an outcome in the overlay, even after dictation has ended, as the voice bar is then out of sight."""
        if self.is_on or self._has_news:
            self._has_news = False
            self.overlay.show_outcome(outcome)
