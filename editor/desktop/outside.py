"""Joins all that reaches beyond the editor's windows: global keys, drafts and dictation into other programs."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject, pyqtSignal

from editor.context import Context
from editor.desktop.chords import chord
from editor.desktop.dictation.consent import AccessConsent
from editor.desktop.dictation.key import DictationKey
from editor.desktop.dictation.session import ProgramDictation
from editor.desktop.drafts import Drafts
from editor.desktop.programs import GlobalKey
from editor.desktop.screen import DesktopScreen
from editor.desktop.system import Desktop
from editor.preferences import Preferences
from editor.translation.wording import tr
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.control.modes import VoiceMode
from editor.voice.service import VoiceService

if TYPE_CHECKING:
    from editor.desktop.dictation.remote import Requests


class OtherPrograms(QObject):
    key_failed = pyqtSignal(str)
    """Emitted with the reason when a global key could not be bound."""

    def __init__(
        self,
        voice: VoiceService,
        new_window: Callable[[], Context],
        windows: Callable[[], list[Context]],
        preferences: Preferences,
        save_consent: Callable[[], object],
    ) -> None:
        super().__init__(voice)
        self._voice, self._windows, self._desktop = voice, windows, Desktop()
        self.consent = AccessConsent(self._desktop, preferences, save_consent)
        self.drafts = Drafts(self, self._desktop, self.consent, new_window, windows)
        self.dictation = ProgramDictation(voice, self._desktop, self.consent, lambda: windows()[-1])
        self.key = DictationKey(voice, self.dictation, lambda: windows()[-1])
        voice.controller.pointing.screen = DesktopScreen(
            voice, self._desktop, self.consent, self.dictation, lambda: windows()[-1]
        )
        self._keys: list[GlobalKey] | None = None
        self._clipboard_draft: Context | None = None
        voice.changed.connect(self._copy_finished_draft)

    @property
    def last_dictation(self) -> str:
        return self.dictation.last

    @property
    def is_dictating(self) -> bool:
        return self.dictation.is_on

    def dictate(self) -> None:
        """Dictate into the program in front or, where the system allows none, into a draft for the clipboard."""
        if not self.dictation.begin():
            draft = self.drafts.open()
            self._voice.controller.modes.enter(VoiceMode.WRITING)
            self._clipboard_draft = draft

    def use_accessibility(self, on: bool) -> str:
        return self.consent.answer(agrees=on)

    def paste_last_dictation(self) -> None:
        self.dictation.paste_last()

    def answer_keys(self, preferences: Preferences) -> list[str]:
        """Start responding to the global keys and `--dictate`. Returns a notice for each key that cannot be bound."""
        self._keys, notices = [], []
        for command, on_change, on_tapped in (
            ("dictate", self.key.change, self.key.end_tap),
            ("draft", self._draft_by_key, lambda: None),
        ):
            try:
                if name := getattr(preferences, f"{command}_key"):
                    self._desktop.check_key((keys := chord(name)).key)
                    title = self._voice.registry.name_of(command)
                    self._keys.append(GlobalKey(command, title, keys, on_change, self.key_failed.emit, on_tapped))
            except ValueError:
                notice = tr("The preference {preference} names no key: {key}")
                notices.append(notice.format(preference=f"{command}_key", key=name))
        for key in self.claim_keys():
            notice = tr("Another program has the key {key}. Choose another as {preference} in preferences.json.")
            notices.append(notice.format(preference=f"{key.id}_key", key=getattr(preferences, f"{key.id}_key")))
        return notices

    def claim_keys(self) -> list[GlobalKey]:
        """Claim the global keys and the `--dictate` socket, and return the keys that another program holds.

        It is worth repeating, as another editor may have had them first and closed since.
        """
        if self._keys is None:
            return []
        self._requests.claim()
        return self._desktop.watch_keys(self._keys)

    def is_in_front(self) -> bool:
        """Whether the system says that another program has the keyboard."""
        return bool(self._desktop.programs and self._desktop.programs.in_front())

    def close(self) -> None:
        if self._keys is not None:
            self._keys = None
            self._requests.close()
        self._voice.controller.modes.end_dictation()
        self.dictation.stop_watching()
        self._desktop.close()

    @cached_property
    def _requests(self) -> "Requests":
        from editor.desktop.dictation.remote import Requests

        requests = Requests(self)
        requests.asked.connect(self.key.tap)
        return requests

    def _draft_by_key(self, is_down: bool) -> None:
        if is_down and self._windows() and not (front := self._windows()[-1]).busy:
            front.run("draft")

    def _copy_finished_draft(self) -> None:
        modes, draft = self._voice.controller.modes, self._clipboard_draft
        if draft and not modes.dictating:
            self._clipboard_draft = None
            if draft in self._windows() and not draft.obstacle("transfer"):
                draft.run("transfer")
                self._voice.reported.emit(Outcome(OutcomeKind.REFUSED, draft.window.banner.message))
