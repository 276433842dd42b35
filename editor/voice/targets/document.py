"""A place in a document."""

from collections.abc import Iterator
from contextlib import contextmanager

from PyQt6 import sip
from PyQt6.QtGui import QTextCursor
from PyQt6.QtWidgets import QApplication, QWidget

from editor.documents import units
from editor.documents.positions import Span
from editor.ui.tab import Tab
from editor.voice.control.seams import TakeBack, Target
from editor.voice.language import prose
from editor.voice.targets.runner import Runner, foreground

_NEARBY = 80  # characters


def _span(cursor: QTextCursor) -> Span:
    return cursor.anchor(), cursor.position()


def text_around(caret: QTextCursor) -> tuple[str, str]:
    """The nearest part of the paragraph on each side of the selection."""
    sides = []
    for position, move in (
        (caret.selectionStart(), units.Move.StartOfBlock),
        (caret.selectionEnd(), units.Move.EndOfBlock),
    ):
        side = units.selecting(caret, position, position)
        side.movePosition(move, units.KEEP)
        sides.append(side.selectedText())
    return sides[0][-_NEARBY:], sides[1][:_NEARBY]


class _Checkpoint:
    """A tab as it was before a command, so that the command can be taken back."""

    def __init__(self, tab: Tab) -> None:
        self._tab, self._selection = tab, _span(tab.caret)
        self._before = self._after = tab.document.text.availableUndoSteps()
        self._revision = tab.document.revision

    def seal(self) -> None:
        if not sip.isdeleted(self._tab):
            self._after, self._revision = self._tab.document.text.availableUndoSteps(), self._tab.document.revision

    def restore(self) -> bool:
        """It declines if the text has changed since: undoing then would take the user's typing instead."""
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
    in_dialog = False
    number_taker = None

    def __init__(self, runner: Runner) -> None:
        self._runner, self._tabs = runner, runner.window.tabs
        self._tab = self._tabs.current
        self._place = self._tab.caret  # Qt moves it along with later edits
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

    def write(self, text: str) -> None:
        with self._visiting():
            name = self._runner.begins_with_name(text)
            self._tab.insert(prose.fitted(text, *text_around(self._tab.caret), begins_with_name=name))

    @contextmanager
    def _visiting(self) -> Iterator[None]:
        """Go back to the place, and afterwards return the user to wherever they had gone since."""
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
                # A command that only moves or selects would be undone by the return.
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
