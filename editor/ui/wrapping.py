"""Wrapping for text with no spaces in it."""

from PyQt6.QtCore import QObject
from PyQt6.QtGui import QTextCursor, QTextOption
from PyQt6.QtWidgets import QPlainTextEdit, QTextEdit

from editor.documents.text import units
from editor.support.qt import present

_RUN = 2000


def has_long_run(text: str) -> bool:
    """Sure to find a run of twice `_RUN` characters, and quick enough for 10 MB."""
    stretches = (text[start : start + _RUN] for start in range(0, len(text) - _RUN + 1, _RUN))
    return any(" " not in stretch and stretch.split(maxsplit=1) == [stretch] for stretch in stretches)


class Wrapping(QObject):
    """For each line on the screen, Qt seeks the end of the word: that takes 18 s in 200,000 digits.

    So a text that holds such a run is wrapped at the edge, and not between words.
    """

    def __init__(self, edit: QPlainTextEdit | QTextEdit, content: str) -> None:
        super().__init__(edit)
        self._edit, self._text = edit, present(edit.document())
        self._wrap(anywhere=has_long_run(content))
        self._text.contentsChange.connect(self._look)  # it comes before the layout

    def _look(self, position: int, removed: int, added: int) -> None:
        last = self._text.characterCount() - 1
        if self._edit.wordWrapMode() == QTextOption.WrapMode.WrapAnywhere:
            if removed > _RUN:
                self._wrap(anywhere=has_long_run(self._text.toRawText()))
        elif added > _RUN or self._text.findBlock(position).length() > _RUN:
            start, end = max(0, position - 2 * _RUN), min(last, position + added + 2 * _RUN)
            self._wrap(anywhere=has_long_run(units.selecting(QTextCursor(self._text), start, end).selectedText()))

    def _wrap(self, *, anywhere: bool) -> None:
        modes = QTextOption.WrapMode
        self._edit.setWordWrapMode(modes.WrapAnywhere if anywhere else modes.WrapAtWordBoundaryOrAnywhere)
