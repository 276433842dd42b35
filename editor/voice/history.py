"""What was heard and what became of it. The sound stays in memory unless the user makes a lesson of it."""

import time
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from PyQt6 import sip

from editor.ui.tab import Tab

if TYPE_CHECKING:
    from voicecontrol import Lesson, Result

MOST_ENTRIES = 50


class Checkpoint:
    """A tab as it was before a command, so that the command can be taken back."""

    def __init__(self, tab: Tab) -> None:
        self._tab = tab
        self._selection = (tab.caret.anchor(), tab.caret.position())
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


@dataclass(eq=False)
class Entry:
    result: "Result"
    outcome: str = ""
    when: float = field(default_factory=time.time)
    number: int = 0
    """The number that was waiting when it was said."""
    checkpoint: Checkpoint | None = None
    lesson: "Lesson | None" = None
