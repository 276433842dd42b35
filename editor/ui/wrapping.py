"""Keeps line wrapping fast in text that has very long runs with no spaces."""

from PyQt6.QtCore import QObject
from PyQt6.QtGui import QTextCursor, QTextOption
from PyQt6.QtWidgets import QPlainTextEdit, QTextEdit

from editor.documents.text import units
from editor.support.qt import present

_RUN = 2000


def has_long_run(text: str) -> bool:
    """Whether the text has a long run with no white space.

    A run of twice `_RUN` characters is always found, and the test is quick enough for 10 MB.
    """
    stretches = (text[start : start + _RUN] for start in range(0, len(text) - _RUN + 1, _RUN))
    return any(" " not in stretch and stretch.split(maxsplit=1) == [stretch] for stretch in stretches)


class Wrapping(QObject):
    """Makes a view wrap at its edge, and not between words, while its text has a long run with no spaces.

    For each line on the screen, Qt seeks the end of the word, which takes 18 s in 200,000 digits.
    """

    def __init__(self, edit: QPlainTextEdit | QTextEdit, content: str) -> None:
        super().__init__(edit)
        self._edit, self._text = edit, present(edit.document())
        self._wrap(anywhere=has_long_run(content))
        self._text.contentsChange.connect(self._check_edit)  # it comes before the layout

    def _check_edit(self, position: int, removed: int, added: int) -> None:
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
