"""The first window, which shows the documents and takes typing before commands, voice and the desktop have loaded."""

import importlib
import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from PyQt6.QtCore import QByteArray, QEvent, QObject, Qt
from PyQt6.QtGui import QKeyEvent
from PyQt6.QtWidgets import QApplication

from editor.documents.recovery import Recovery
from editor.documents.storage.disk import BACKUP_DAYS, review_backups
from editor.preferences import load_preferences
from editor.support.background import in_background
from editor.support.locations import config_folder, data_folder
from editor.support.qt import one_shot, present
from editor.translation.loading import use_language
from editor.translation.wording import tr
from editor.ui import places
from editor.ui.files import Files
from editor.ui.tab import Tab
from editor.ui.theme import apply_theme
from editor.ui.window import MainWindow

SETTLE_MS = 60  # lets a window appear before heavy imports compete with it
# Half of what remains to be imported. It may load on another thread because it knows no Qt, which could crash there.
_QT_FREE_MODULE = "editor.voice.control.controller"
_TYPING_MODIFIERS = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.KeypadModifier
_EVENTS_FOR_COMMANDS = {QEvent.Type.MouseButtonPress, QEvent.Type.TouchBegin, QEvent.Type.Drop, QEvent.Type.Close}


def tab_of(path: Path, tabs: Iterable[Tab]) -> Tab | None:
    """The tab in which a file is open, even through a link or another path."""
    for tab in tabs:
        with suppress(OSError):
            if tab.document.path and (tab.document.path == path or tab.document.path.samefile(path)):
                return tab
    return None


class Startup(QObject):
    """What the editor needs to show a document: the preferences, the language, the theme and unsaved work."""

    def __init__(self, qt: QApplication) -> None:
        super().__init__()
        self.preferences_path = config_folder() / "preferences.json"
        use_language("")  # for the notice that the preferences are damaged
        self.preferences, self._notice = load_preferences(self.preferences_path)
        use_language(self.preferences.interface_language)
        qt.setQuitOnLastWindowClosed(False)
        qt.setStyle("Fusion")
        apply_theme(qt, self.preferences.theme)
        self.window: MainWindow | None = None
        """The first window, until the application takes it over."""
        self.recordings: list[tuple[Path, Tab]] = []
        """The recordings that were opened in the first window, each with the tab that waits for its text."""
        self.later_tabs: Callable[[], list[Tab]] = list
        """Gives the tabs of all the application's windows, once there is an application."""
        self.recovery = Recovery(self, data_folder() / "recovery", lambda: [tab.document for tab in self._tabs()])

    def _tabs(self) -> list[Tab]:
        return self.window.tabs.all() if self.window else self.later_tabs()

    def restore_geometry(self, window: MainWindow) -> None:
        window.restoreGeometry(QByteArray.fromBase64(self.preferences.geometry.encode(errors="ignore")))

    def show_documents(self, paths: Sequence[Path]) -> MainWindow:
        self.window = window = MainWindow(self.preferences)
        self.restore_geometry(window)
        window.refresh()
        window.show()
        window.tabs.current.setFocus()
        files = Files(
            window,
            self.preferences,
            tab_of=lambda path: tab_of(path, window.tabs.all()),
            by_voice=lambda: False,
            transcribe=lambda path, tab: self.recordings.append((path, tab)),
        )
        self.reopen(window, files, paths)
        return window

    def reopen(self, window: MainWindow, files: Files, paths: Sequence[Path] = ()) -> None:
        """Open the `paths`, or else the files that were open last time, and any unsaved work."""
        recovered, notices = self.recovery.abandoned()
        for document in recovered:
            files.show(document)
        files.open_all(paths or [path for path in map(Path, self.preferences.open_files) if os.path.isfile(path)])
        places.restore(window.tabs, self.preferences, with_front=not paths)
        notices += [
            tr(
                "A save was cut short, and its file may be damaged. "
                "The former content stays for {days} days, or until that file is saved again, in {backup}."
            ).format(days=BACKUP_DAYS, backup=backup)
            for backup in review_backups()
        ]
        if recovered:
            names = ", ".join(document.name for document in recovered)
            notices.append(
                tr("Unsaved work was recovered: {names}. Save it to keep it, or close it to discard it.").format(
                    names=names
                )
            )
        for notice in filter(None, [*notices, self._notice]):
            window.banner.add(notice)
        self._notice = ""
        window.refresh()


def _may_need_commands(event: QEvent) -> bool:
    """Whether an event is input other than plain typing, which the commands must be loaded to handle.

    Keys are caught as `ShortcutOverride`, which Qt sends before it looks for a shortcut.
    """
    if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
        return bool(event.modifiers() & ~_TYPING_MODIFIERS) or not (event.text() and event.text().isprintable())
    return event.type() in _EVENTS_FOR_COMMANDS


class Handover(QObject):
    """Calls `attach` once: soon after the window shows, or just before any input that would be lost without it."""

    def __init__(self, window: MainWindow, attach: Callable[[], object]) -> None:
        super().__init__(window)
        self._attach: Callable[[], object] | None = attach
        self._handle = present(window.windowHandle())
        self._handle.installEventFilter(self)
        one_shot(self, SETTLE_MS, self._import_ahead).start()

    def _import_ahead(self) -> None:
        in_background(self, lambda: importlib.import_module(_QT_FREE_MODULE), self._finish, self._finish)

    def _finish(self, _outcome: object = None) -> None:
        if attach := self._attach:
            self._attach = None
            self._handle.removeEventFilter(self)
            attach()

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if event and _may_need_commands(event):
            self._finish()
        return False
