"""Builds and connects everything that the windows share."""

import functools
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QObject, QTimer, pyqtSignal
from PyQt6.QtGui import QIcon
from PyQt6.QtWidgets import QApplication, QSystemTrayIcon

from editor.commands import built_in_commands
from editor.commands.own import own_commands
from editor.context import Context
from editor.desktop.floor import Floor
from editor.desktop.outside import OtherPrograms
from editor.desktop.placement import come_forward
from editor.desktop.tray import Tray
from editor.documents.storage.disk import remove_temporaries
from editor.errors import EditorError
from editor.offers import offer_what_is_missing
from editor.preferences import save_preferences
from editor.startup import SETTLE_MS, Startup, tab_of
from editor.support.locations import bundled, data_folder
from editor.support.qt import one_shot, present
from editor.ui import places
from editor.ui.tab import Tab
from editor.ui.theme import apply_theme, when_icons_load
from editor.ui.window import MainWindow
from editor.voice.control.modes import MicrophoneUse
from editor.voice.service import VoiceService
from editor.voice.targets.attention import Attention
from editor.voice.targets.journal import keep_journal
from editor.voice.targets.workspace import WindowWorkspace
from editor.voice.teaching.confirmed import ConfirmedTakes
from editor.voice.ui.keys import StopKeys, VoiceKeys
from editor.voice.upgrade import ModelUpgrade
from editor.voice.words.lexicon import LazyLexicon

if TYPE_CHECKING:
    from editor.documents.words.spelling import Speller
    from editor.voice.words.completer import Completer
    from editor.voice.words.vocabulary import UserWords

_DISK_CHECK_MS = 2000
_UNSEEN_MS = 10 * 60_000  # with no window and no tray, the editor ends this long after it last listened


class Application(QObject):
    """The running editor: its windows, and the commands, voice service and preferences that they share."""

    finished = pyqtSignal()

    def __init__(
        self,
        qt: QApplication,
        profile: Path | None = None,
        recording: Path | None = None,
        *,
        scripted: bool = False,
        startup: Startup | None = None,
    ) -> None:
        """A `scripted` editor takes its phrases as text, and neither restores nor remembers what was open."""
        super().__init__()
        self._qt, self._first_profile = qt, profile and profile.expanduser().absolute()
        self._startup = startup = startup or Startup(qt)
        startup.setParent(self)
        self.preferences, self._preferences_path = startup.preferences, startup.preferences_path
        self.registry = built_in_commands()
        self.contexts: list[Context] = []
        """The context of each window, with the most recently used at the end."""
        self._hears_the_room = not (scripted or recording)
        self._attention = attention = Attention(lambda: self.context.window, unattended=not self._hears_the_room)
        attention.setParent(self)
        lexicon = LazyLexicon(lambda: self.words, lambda: self.completer, lambda: self.speller)
        workspace = WindowWorkspace(lambda: self.context, lexicon, attention)
        self.voice = VoiceService(self.registry, workspace, self.preferences, recording, scripted=scripted)
        self.voice.setParent(self)
        self.voice.macros_changed.connect(lambda: self.registry.set_own(own_commands(self.voice.macros)))
        self.voice.failed.connect(self.warn)
        ConfirmedTakes(self.voice, self.preferences).notified.connect(self._notify)
        self.voice.learning.ended.connect(self._notify)
        self.upgrade = ModelUpgrade(self.voice, data_folder() / "download.json")
        self.upgrade.notified.connect(self._notify)
        self.upgrade.offered.connect(self._note_large_model_offered)
        self.outside = OtherPrograms(
            self.voice, self.new_window, lambda: self.contexts, self.preferences, self._save_consent
        )
        self.drafts, workspace.outside = self.outside.drafts, self.outside.dictation.target
        attention.other_is_in_front = self.outside.is_in_front
        self.outside.key_failed.connect(self._notify)
        self.drafts.summoned.connect(attention.expect_keyboard)
        self._unseen: Context | None = None
        """A window that is never shown. It runs the commands while there is no other."""
        self._forgotten = one_shot(self, _UNSEEN_MS, self._quit_if_forgotten)
        self._settled = one_shot(self, 0, self._load_the_rest)
        self._floor = Floor(data_folder() / "listening")
        if self._hears_the_room:
            self.voice.has_floor = lambda: self.outside.is_dictating or self._floor.is_ours()
        self._tray: Tray | None = None
        self.recovery = startup.recovery
        startup.later_tabs = self._tabs
        self.recovery.failed.connect(self.warn)
        self._disk_check = QTimer(self)
        self._disk_check.timeout.connect(self._notice_deletions)
        self._disk_check.start(_DISK_CHECK_MS)
        qt.commitDataRequest.connect(self.preserve)  # the user is logging out
        self._icons_loaded = False
        VoiceKeys(qt, self.voice, lambda command: self.contexts and self.context.run(command), self._push_to_talk)
        StopKeys(qt, self.voice.output)
        qt.focusChanged.connect(keep_journal)
        present(qt.styleHints()).colorSchemeChanged.connect(self.apply_preferences)

    @property
    def context(self) -> Context:
        """The context of the window that was used last, which voice commands go to."""
        return self.contexts[-1]

    @functools.cached_property
    def speller(self) -> "Speller":
        from editor.documents.words.spelling import Speller

        return Speller(data_folder())

    @functools.cached_property
    def words(self) -> "UserWords":
        from editor.documents.words.wordlist import WordList
        from editor.voice.words.vocabulary import UserWords

        return UserWords(WordList(data_folder()), lambda word: self.speller.in_dictionary(word, self.context.language))

    @functools.cached_property
    def completer(self) -> "Completer":
        from editor.voice.words.completer import Completer

        return Completer(data_folder(), self.speller.lexicon, lambda: self.words.hints, patient=self.voice.scripted)

    def _tabs(self) -> list[Tab]:
        return [tab for context in self.contexts for tab in context.window.tabs.all()]

    def _notice_deletions(self) -> None:
        for context in self.contexts:
            context.files.notice_deletions()

    def warn(self, message: str) -> None:
        if self.contexts:
            self.context.window.banner.say(message)

    def _notify(self, message: str) -> None:
        """Add a message about a background event to the banner, without replacing what it already shows."""
        if self.contexts:
            self.context.window.banner.add(message)

    def start(self, files: Sequence[Path], *, listen: bool = False) -> None:
        if self.voice.scripted:
            context = self.new_window()
            for file in files:  # a script must not run on another document, so a failure ends the editor
                context.files.open(file)
            self.voice.load(self._first_profile)
        else:
            self._startup.show_documents(files)
            self.take_over(listen=listen, settle_ms=SETTLE_MS)

    def take_over(self, *, listen: bool = False, settle_ms: int = 0) -> None:
        """Give commands and voice to the first window, which may have been typed in already."""
        context = self._add_context(window := present(self._startup.window))
        self._startup.window = None
        while self._startup.recordings:
            context.transcriptions.add(*self._startup.recordings.pop(0))
        for tab in window.tabs.all():
            tab.reveal_cursor()  # the voice bar has taken some of the text's height
        window.tabs.changed.emit()
        window.refresh()
        if window.isActiveWindow():  # replay the focus signals, which fired before their slots were connected
            self._qt.focusWindowChanged.emit(self._qt.focusWindow())
            self._qt.focusChanged.emit(None, self._qt.focusWidget())
            self.activated(context)
        self._start_voice(listen=listen, settle_ms=settle_ms)

    def start_draft(self, *, listen: bool = False) -> None:
        """Start with a draft alone. What was open last time is left for the next ordinary start."""
        self.drafts.open()
        self._start_voice(listen=listen)

    def start_dictating(self, *, listen: bool = False) -> None:
        """Start with no window, and dictate into the program that has the keyboard."""
        self._attention.expect_absence()
        self._unseen = self._add_context()
        self.outside.key.tap()
        self._start_voice(listen=listen, settle_ms=0)

    def _start_voice(self, *, listen: bool, settle_ms: int = SETTLE_MS) -> None:
        if self.voice.scripted:
            self.voice.load(self._first_profile)
            return
        self.voice.changed.connect(self._note_listening)
        self.voice.controller.modes.set_automatic(listen or self.preferences.listening)
        self._settled.start(settle_ms)

    def _note_listening(self) -> None:
        """Follow a change in listening: update the floor and the quit timer, and save the `listening` preference.

        The preference is saved at once, as the editor may end without warning.
        """
        modes = self.voice.controller.modes
        is_open = modes.microphone is not MicrophoneUse.CLOSED and self.voice.loaded
        self._floor.set_listening(self._hears_the_room and is_open)
        self._forgotten.stop() if is_open else self._forgotten.start()
        if self.outside.is_dictating and not self._floor.is_ours():
            self._floor.note_use()
        if self.contexts and modes.automatic != self.preferences.listening:
            self.preferences.listening = modes.automatic
            with suppress(EditorError):
                save_preferences(self.preferences, self._preferences_path, "listening")

    def _quit_if_forgotten(self) -> None:
        if self.contexts == [self._unseen] and not self._tray:
            self.quit()

    def _push_to_talk(self) -> Callable[[bool], object]:
        """The handler for the push-to-talk key. In a draft it dictates, and elsewhere it listens for a command."""
        in_draft = self.contexts and self.drafts.is_draft(self.context)
        return self.outside.key.change if in_draft else self.voice.controller.modes.hold

    def _load_the_rest(self) -> None:
        """Start what can wait until the window shows: the voice profile, icons, global keys and file clean-up."""
        self.voice.profile_loaded.connect(self._offer_what_is_missing)
        self.voice.load(self._first_profile)
        when_icons_load(self, self._show_icons)
        for notice in self.outside.answer_keys(self.preferences):
            self._notify(notice)
        written = [self._preferences_path, *map(Path, self.preferences.recent_files)]
        written += [tab.document.path for tab in self._tabs() if tab.document.path]
        threading.Thread(target=lambda: list(map(remove_temporaries, written)), daemon=True).start()

    def _show_icons(self) -> None:
        self._icons_loaded = True
        self._qt.setWindowIcon(QIcon(str(bundled("assets") / "icons" / "icon.svg")))
        for context in self.contexts:
            context.window.commands.load_icons()
            context.voice_bar.load_icons()
        if self.contexts and not self._tray and not self.voice.scripted and QSystemTrayIcon.isSystemTrayAvailable():
            self._tray = Tray(self, self.voice, lambda: self.context)

    def _offer_what_is_missing(self) -> None:
        is_first = self.voice.profile_path == self._first_profile
        is_new = self.preferences.meet_profile(self.voice.recognizer.profile.path)
        self.upgrade.resume()
        if self.contexts:
            offer_what_is_missing(
                self.context, is_new=is_new and is_first, has_documents=self._has_documents(self.context)
            )

    def _note_large_model_offered(self) -> None:
        self.preferences.large_model_offered = True
        with suppress(EditorError):
            save_preferences(self.preferences, self._preferences_path, "large_model_offered")

    def _save_consent(self) -> None:
        """Save the user's answer on whether other programs may be read through the accessibility interface."""
        with suppress(EditorError):
            save_preferences(self.preferences, self._preferences_path, "use_accessibility")

    def tab_of(self, path: Path) -> Tab | None:
        """The tab in which a file is open, even through a link or another path."""
        return tab_of(path, self._tabs())

    def _add_context(self, window: MainWindow | None = None) -> Context:
        if not window:
            window = MainWindow(self.preferences)
            if self.contexts in ([], [self._unseen]):
                self._startup.restore_geometry(window)
        context = Context(self, window, self.registry, self.preferences, self.voice)
        context.window.activated.connect(lambda: self.activated(context))
        context.window.may_close = lambda: context.attempt(lambda: self.close_window(context))
        self.contexts.append(context)
        if self._icons_loaded:
            self._show_icons()
        return context

    def new_window(self) -> Context:
        context = self._add_context()
        context.window.refresh()
        context.window.show()
        context.tab.setFocus()
        return context

    def show_window(self) -> None:
        if self.context is self._unseen:
            context = self.new_window()
            self._startup.reopen(context.window, context.files)
        come_forward(self.context.window)

    def _has_documents(self, context: Context) -> bool:
        """Whether a context is an ordinary document window, and not a draft or the hidden one."""
        return context is not self._unseen and not self.drafts.is_draft(context)

    def activated(self, context: Context) -> None:
        self.contexts.sort(key=lambda each: each is context)
        self._floor.note_use()
        self.outside.claim_keys()
        context.files.notice_outside_change()

    def apply_preferences(self) -> None:
        apply_theme(self._qt, self.preferences.theme)
        for tab in self._tabs():
            tab.apply(self.preferences)
        for context in self.contexts:
            context.underlines.refresh_soon()
            context.doubt_underlines.refresh_soon()
        if self._icons_loaded:
            self._show_icons()
        save_preferences(self.preferences, self._preferences_path)

    def close_window(self, context: Context) -> None:
        if context not in self.contexts:
            return
        stays = bool(self._tray and self.preferences.stay_in_tray)
        if stays and not self._unseen:
            self._unseen = self._add_context()
            self.contexts.sort(key=lambda each: each is not self._unseen)
        # An editor that was started to dictate outlives its drafts, but not its documents' windows.
        is_last = self._has_documents(context) and set(self.contexts) <= {context, self._unseen}
        self._close(list(self.contexts) if is_last and not stays else [context])

    def quit(self) -> None:
        self._close(list(self.contexts))

    def _close(self, closing: list[Context]) -> None:
        tabs = [(context, tab) for context in closing for tab in context.window.tabs.all()]
        for context, tab in tabs:
            context.files.settle(tab)
        for context in closing:
            if self.drafts.is_draft(context) and not self.outside.is_dictating:
                self.voice.controller.modes.end_dictation()  # or it would go on in the window behind
            context.learning.finish()
            context.corrected_phrases.catch_up()
        self.contexts = [context for context in self.contexts if context not in closing]
        if not any(map(self._has_documents, self.contexts)):
            self._remember(closing)
        if not self.contexts:
            self.shut_down()
        for context in closing:
            context.window.close()
            context.window.deleteLater()
        if not self.contexts:
            self.finished.emit()

    def _remember(self, contexts: list[Context]) -> None:
        """Save the open files, cursors and window geometry for the next start. A draft's window does not count."""
        kept = [context for context in contexts if self._has_documents(context)]
        if not kept or self.voice.scripted:
            return
        last, tabs = kept[-1], [tab for context in kept for tab in context.window.tabs.all()]
        self.preferences.open_files = [str(tab.document.path) for tab in tabs if tab.document.path]
        places.note(tabs, last.tab, self.preferences)
        self.preferences.geometry = last.window.saveGeometry().toBase64().data().decode()
        self.preferences.listening = self.voice.controller.modes.automatic
        with suppress(EditorError):  # a read-only home must not keep the editor from closing
            save_preferences(self.preferences, self._preferences_path)

    def preserve(self) -> None:
        """Store unsaved work and the open files for the next start, without asking, as on logout or a signal."""
        if self.contexts and not self.voice.scripted:
            self._notice_deletions()
            self.recovery.flush()
            self._remember(self.contexts)

    def shut_down(self) -> None:
        """Stop voice and the other services. Unsaved work is discarded, and will not be recovered."""
        self._settled.stop()
        self.voice.close(wait_seconds=1)  # or the microphone's helper processes outlive us
        self.outside.close()  # only now: it ends dictation, and a listener would ask a window what can be said next
        self.upgrade.stop()
        self.recovery.close()
        self._floor.set_listening(False)
        if self._tray:
            self._tray.hide()
