"""Feeds the word completer with the documents that are opened, and with the text that is written in them."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtCore import QMetaObject, QObject, pyqtSignal

from editor.documents.text import units
from editor.preferences import Preferences
from editor.support.qt import one_shot
from editor.ui.tab import Tab
from editor.ui.tabs import Tabs

if TYPE_CHECKING:
    from editor.voice.words.completer import Completer

_PAUSE_MS = 2000
_MOST_CHARACTERS = 300_000  # of one document at a time
_MARGIN = 100  # characters before a change, for its context


class CompletionLearning(QObject):
    failed = pyqtSignal(str)

    def __init__(
        self, tabs: Tabs, preferences: Preferences, completer: Callable[[], "Completer"], *, at_once: bool
    ) -> None:
        """Learning waits for a pause in typing, unless `at_once` is set for a script, which makes no pauses."""
        super().__init__(tabs)
        self._preferences, self._completer = preferences, completer
        self._has_read = self._has_complained = False
        self._followed: dict[Tab, QMetaObject.Connection] = {}
        self._unread: dict[Tab, tuple[int, int]] = {}
        self._timer = one_shot(self, 0 if at_once else _PAUSE_MS, self.catch_up)
        tabs.added.connect(self._follow)
        tabs.removing.connect(self._leave)
        for tab in tabs.all():
            self._follow(tab)

    def _follow(self, tab: Tab) -> None:
        self._followed[tab] = tab.document.text.contentsChange.connect(lambda at, _, added: self._note(tab, at, added))
        self._note_whole(tab)

    def read_again(self) -> None:
        """Queue all the open documents for learning again, as when storing has been turned on."""
        for tab in self._followed:
            self._note_whole(tab)

    def _note_whole(self, tab: Tab) -> None:
        self._note(tab, 0, tab.document.text.characterCount() - 1)

    def _leave(self, tab: Tab) -> None:
        """Learn from a closing tab.

        It is disconnected first, as a highlighter reports a change when it is destroyed.
        """
        QObject.disconnect(self._followed.pop(tab))
        self._read(tab)

    def _note(self, tab: Tab, at: int, added: int) -> None:
        if added and self._preferences.learn_completions:
            start, end = self._unread.get(tab, (at, at))
            self._unread[tab] = min(start, at), max(end, at) + added
            self._timer.start()

    def catch_up(self) -> None:
        for tab in list(self._unread):
            self._read(tab)

    def erase(self) -> None:
        self._unread.clear()
        self._completer().erase()

    def finish(self) -> None:
        """Learn what is still unread before the window closes, waiting only briefly for it."""
        self.catch_up()
        if self._has_read:
            self._completer().finish(seconds=0.5)

    def _read(self, tab: Tab) -> None:
        import regex

        if not (span := self._unread.pop(tab, None)) or not self._preferences.learn_completions:
            return
        last = tab.document.text.characterCount() - 1
        start = min(max(span[0] - _MARGIN, 0), last)
        end = min(span[1], start + _MOST_CHARACTERS, last)
        text = units.selecting(tab.caret, start, end).selectedText().replace("\u2029", "\n")
        # The first word may be cut, and the last still being spelled.
        text = regex.sub(r"(?r)\w*\Z", "", regex.sub(r"\A\S*", "", text) if start else text)
        if text.strip():
            self._has_read = True
            self._completer().learn(text, skip=2 if start else 0, store=self._preferences.store_completions)
            if (problem := self._completer().problem) and not self._has_complained:
                self._has_complained = True
                self.failed.emit(problem)
