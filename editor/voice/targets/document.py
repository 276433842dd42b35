"""The target for a document: it runs commands and edits at the place where the cursor was when speech began."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from PyQt6 import sip
from PyQt6.QtGui import QTextCursor
from PyQt6.QtWidgets import QApplication, QWidget

from editor.documents.text.positions import TextRange
from editor.ui.tab import Tab
from editor.voice.control.seams import EditsSinceSpeech, Moment, TakeBack, Target
from editor.voice.language.intentions import Press
from editor.voice.targets import keys
from editor.voice.targets.journal import Journal
from editor.voice.targets.runner import Runner, foreground
from editor.voice.targets.surfaces import DocumentSurface


def _span(cursor: QTextCursor) -> TextRange:
    return cursor.anchor(), cursor.position()


class _Checkpoint:
    """A tab as it was before a command, so that the command can be taken back."""

    def __init__(self, tab: Tab) -> None:
        self._tab, self._selection = tab, _span(tab.caret)
        self._before = self._after = tab.document.text.availableUndoSteps()
        self._revision = tab.document.revision

    def seal(self) -> bool:
        """Note the state after the command. Returns whether the text or the selection changed."""
        if sip.isdeleted(self._tab):
            return False
        changed = (self._revision, self._selection) != (self._tab.document.revision, _span(self._tab.caret))
        self._after, self._revision = self._tab.document.text.availableUndoSteps(), self._tab.document.revision
        return changed

    def restore(self) -> bool:
        """Take the command back, and return whether that was possible.

        It is not if the text has changed since: undoing then would take the user's typing instead.
        """
        tab = self._tab
        if sip.isdeleted(tab) or tab.document.revision != self._revision:
            return False
        text = tab.document.text
        while self._after > self._before and text.availableUndoSteps() > self._before:
            tab.edit.undo()
        while self._after < self._before and text.availableUndoSteps() < self._before and text.isRedoAvailable():
            tab.edit.redo()
        tab.scroller.stop()
        tab.select(*self._selection)
        return True


class DocumentTarget:
    """The `Target` for a document's tab, at the cursor's place when speech began."""

    in_dialog = outside = False
    number_taker = None
    has_text = True

    def __init__(self, runner: Runner) -> None:
        self._runner, self._tabs = runner, runner.window.tabs
        self._tab = self._tabs.current
        self._place = self._tab.caret  # Qt moves it along with later edits
        self._journal, self._aimed = Journal.of(self._tab.edit), time.monotonic()
        self.left_behind = False
        self.take_back: TakeBack | None = None

    @property
    def gone(self) -> bool:
        return sip.isdeleted(self._tab) or self._tabs.indexOf(self._tab) < 0 or not self._runner.window.isVisible()

    @property
    def ready(self) -> bool:
        return not foreground() and not self._runner.busy

    def is_same_place(self, other: Target) -> bool:
        return (
            isinstance(other, DocumentTarget) and other._tab is self._tab and _span(other._place) == _span(self._place)
        )

    @contextmanager
    def as_it_was(self, moment: Moment) -> Iterator[EditsSinceSpeech]:
        with self._journal.rewound(moment, self._aimed) as since:
            if since in (EditsSinceSpeech.NOTHING, EditsSinceSpeech.KEYS):
                self._place = self._tab.caret
            yield since

    def obstacle(self, command: str) -> str:
        with self._visiting():
            return self._runner.obstacle(command)

    def run(self, command: str) -> None:
        with self._visiting(), self._runner.showing_errors():
            checkpoint = _Checkpoint(self._tab)
            try:
                self._runner.perform(command)
            finally:
                checkpoint.seal()
                self.take_back = checkpoint.restore

    @contextmanager
    def editing(self) -> Iterator[DocumentSurface]:
        with self._visiting(), self._tab.one_undo_step():
            checkpoint = _Checkpoint(self._tab)
            try:
                yield DocumentSurface(self._runner, self._tab)
            finally:
                if checkpoint.seal():
                    self.take_back = checkpoint.restore

    def press(self, pressed: Press) -> None:
        tab = self._tab
        with self.editing():
            before = (tab.document.revision, _span(tab.caret))
            if keys.typed_by(pressed) or pressed.key in ("Backspace", "Del"):
                with tab.editing() as cursor:
                    keys.send(tab.edit, pressed)
                    cursor.swap(tab.caret)
            else:
                keys.send(tab.edit, pressed)
            if (tab.document.revision, _span(tab.caret)) == before:
                raise keys.unused(pressed)
        self._runner.window.banner.hide()

    @contextmanager
    def _visiting(self) -> Iterator[None]:
        """Go back to the target's tab and cursor, and afterwards return the user to wherever they had gone since."""
        tab, away, keyboard = self._tab, not self._has_keyboard(), self._keyboard()
        front, caret, revision = self._tabs.current, tab.caret, tab.document.revision
        moved = _span(caret) != _span(self._place)
        self._tabs.setCurrentWidget(tab)
        if moved:
            tab.edit.setTextCursor(self._place)
        try:
            yield
        finally:
            self.left_behind = False
            if not self.gone and self._tabs.current is tab:
                # Restoring the user's cursor would cancel a command that only moves or selects.
                only_moved = tab.document.revision == revision and _span(tab.caret) != _span(self._place)
                self._place = tab.caret
                if moved and not only_moved:
                    tab.place(caret)
                if not sip.isdeleted(front):
                    self._tabs.setCurrentWidget(front)
                self.left_behind = (away or moved) and self._keyboard() is keyboard

    def _keyboard(self) -> QWidget | None:
        return QApplication.focusWidget() or self._runner.window.focusWidget()

    def _has_keyboard(self) -> bool:
        return self._keyboard() is self._tab.edit
