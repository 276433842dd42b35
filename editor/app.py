"""Builds and connects everything that the windows share."""

import functools
import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QByteArray, QObject
from PyQt6.QtGui import QIcon
from PyQt6.QtWidgets import QApplication

from editor.commands import built_in_commands
from editor.context import Context
from editor.documents.recovery import Recovery
from editor.errors import EditorError
from editor.locations import bundled, config_folder, data_folder
from editor.preferences import Preferences, load_preferences, save_preferences
from editor.qt import one_shot, present
from editor.ui.tab import Tab
from editor.ui.theme import apply_theme, when_icons_load
from editor.voice.dictation import Dictation
from editor.voice.dispatcher import Dispatcher
from editor.voice.grammar import Grammar
from editor.voice.macros import Macro, load_macros
from editor.voice.push_to_talk import PushToTalk
from editor.voice.service import VoiceService

if TYPE_CHECKING:
    from editor.documents.spelling import Speller

_SETTLE_MS = 60  # lets the window appear before the heavy imports compete with it


class Application(QObject):
    def __init__(self, qt: QApplication, profile: Path | None = None, recording: Path | None = None) -> None:
        super().__init__()
        self._qt, self.profile_path = qt, profile and profile.expanduser().absolute()
        self._preferences_path = config_folder() / "preferences.json"
        self.preferences: Preferences
        self.preferences, self._notice = load_preferences(self._preferences_path)
        self.registry = built_in_commands()
        self.contexts: list[Context] = []
        """One for each window, the last used last."""
        self.voice: VoiceService = VoiceService(recording)
        self.grammar: Grammar = Grammar(self.voice)
        self.dispatcher: Dispatcher = Dispatcher(self)
        self.dictation: Dictation = Dictation(self, qt)
        self.macros: dict[str, Macro] = {}
        self.voice.profile_changed.connect(self._load_macros)
        self.recovery = Recovery(self, data_folder() / "recovery", lambda: [tab.document for tab in self._tabs()])
        self.recovery.failed.connect(self.warn)
        self._icons_loaded = False
        PushToTalk(qt, self.voice)
        qt.setStyle("Fusion")
        apply_theme(qt, self.preferences.theme)
        present(qt.styleHints()).colorSchemeChanged.connect(self.apply_preferences)

    @property
    def context(self) -> Context:
        """The window that voice commands go to."""
        return self.contexts[-1]

    @functools.cached_property
    def speller(self) -> "Speller":
        from editor.documents.spelling import Speller

        return Speller(data_folder())

    def _tabs(self) -> list[Tab]:
        return [tab for context in self.contexts for tab in context.window.tabs.all()]

    def warn(self, message: str) -> None:
        if self.contexts:
            self.context.window.banner.say(message)

    def start(self, files: Sequence[Path], *, listen: bool = False) -> None:
        context = self.new_window()
        recovered, notices = self.recovery.abandoned()
        for document in recovered:
            context.files.show(document)
        context.files.open_all(
            files or [path for path in map(Path, self.preferences.open_files) if os.path.isfile(path)]
        )
        if recovered:
            names = ", ".join(document.name for document in recovered)
            notices.append(f"Unsaved work was recovered: {names}. Save it to keep it, or close it to discard it.")
        if message := "\n".join(filter(None, [*notices, self._notice, context.window.banner.message])):
            self.warn(message)
        context.window.refresh()
        self.voice.set_automatic(listen or self.preferences.listening)
        one_shot(self, _SETTLE_MS, self._load_the_rest).start()

    def _load_the_rest(self) -> None:
        self.voice.profile_changed.connect(self._offer_setup)
        self.voice.load(self.profile_path)
        when_icons_load(self, self._show_icons)

    def _show_icons(self) -> None:
        self._icons_loaded = True
        self._qt.setWindowIcon(QIcon(str(bundled("assets") / "icons" / "icon.svg")))
        for context in self.contexts:
            context.window.commands.load_icons()
            context.window.voice_bar.load_icons()

    def use_profile(self, path: Path | None) -> None:
        self.profile_path = path
        self.dispatcher.forget()
        self.voice.load(path)

    def _load_macros(self) -> None:
        self.macros = load_macros(self.voice.recognizer.profile)
        self.registry = built_in_commands() | {key: macro.as_command(key) for key, macro in self.macros.items()}

    def _offer_setup(self) -> None:
        profile = self.voice.recognizer.profile
        if not self.preferences.setup_offered and not profile.commands() and not profile.settings().uses_starter:
            self.preferences.setup_offered = True
            one_shot(self, 0, lambda: self.context.run("set_up_voice")).start()

    def name_of(self, command_id: str) -> str:
        return self.registry[command_id].name if command_id in self.registry else command_id

    def tab_of(self, path: Path) -> Tab | None:
        """The tab in which a file is open, under whatever name."""
        for tab in self._tabs():
            with suppress(OSError):
                if tab.document.path and (tab.document.path == path or tab.document.path.samefile(path)):
                    return tab
        return None

    def new_window(self) -> Context:
        context = Context(self)
        if not self.contexts:
            context.window.restoreGeometry(QByteArray.fromBase64(self.preferences.geometry.encode(errors="ignore")))
        self.contexts.append(context)
        if self._icons_loaded:
            self._show_icons()
        context.window.refresh()
        context.window.show()
        context.tab.setFocus()
        return context

    def activated(self, context: Context) -> None:
        self.contexts.sort(key=lambda each: each is context)
        context.files.notice_outside_change()

    def toggle_preference(self, name: str) -> None:
        setattr(self.preferences, name, not getattr(self.preferences, name))
        self.apply_preferences()

    def apply_preferences(self) -> None:
        apply_theme(self._qt, self.preferences.theme)
        for tab in self._tabs():
            tab.apply(self.preferences)
        for context in self.contexts:
            context.window.underlines.refresh_soon()
        if self._icons_loaded:
            self._show_icons()
        save_preferences(self.preferences, self._preferences_path)

    def close_window(self, context: Context) -> None:
        if context in self.contexts:
            self._close([context])

    def quit(self) -> None:
        self._close(list(self.contexts))

    def _close(self, closing: list[Context]) -> None:
        tabs = [(context, tab) for context in closing for tab in context.window.tabs.all()]
        for context, tab in tabs:
            context.files.settle(tab)
        self.contexts = [context for context in self.contexts if context not in closing]
        if not self.contexts:
            self.preferences.open_files = [str(tab.document.path) for _, tab in tabs if tab.document.path]
            self.preferences.geometry = closing[-1].window.saveGeometry().toBase64().data().decode()
            self.preferences.listening = self.voice.automatic
            with suppress(EditorError):  # a read-only home must not keep the editor from closing
                save_preferences(self.preferences, self._preferences_path)
            self.voice.close(wait_seconds=1)  # or the microphone's helper processes outlive us
            self.recovery.close()
        for context in closing:
            context.window.close()
            context.window.deleteLater()
