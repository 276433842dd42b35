"""Where dictated text goes: to the document, or to the text field that has the keyboard."""

from PyQt6.QtGui import QTextCursor
from PyQt6.QtWidgets import QLineEdit, QPlainTextEdit

from editor.context import Context
from editor.documents.positions import python_index
from editor.ui.file_chooser import FileChooser
from editor.ui.find_bar import FindBar
from editor.ui.tab import Tab
from editor.voice import prose
from editor.voice.steering import foreground

Target = Tab | QLineEdit | QPlainTextEdit
_NEARBY = 80  # characters


def target_in(context: Context) -> Target | None:
    """None if a dialog is open and takes no text."""
    focus = (foreground() or context.window).focusWidget()
    if isinstance(focus, QLineEdit) or (isinstance(focus, QPlainTextEdit) and foreground()):
        return None if focus.isReadOnly() else focus
    return None if foreground() else context.tab


def _around(caret: QTextCursor) -> tuple[str, str]:
    sides = []
    for position, move in (
        (caret.selectionStart(), QTextCursor.MoveOperation.StartOfBlock),
        (caret.selectionEnd(), QTextCursor.MoveOperation.EndOfBlock),
    ):
        side = QTextCursor(caret)
        side.setPosition(position)
        side.movePosition(move, QTextCursor.MoveMode.KeepAnchor)
        sides.append(side.selectedText())
    return sides[0][-_NEARBY:], sides[1][:_NEARBY]


def _fill(field: QLineEdit, phrase: str, begins_with_name: bool) -> None:
    if isinstance(dialog := field.window(), FileChooser):
        phrase = dialog.make_room_for(phrase)
    start, end = (
        (field.selectionStart(), field.selectionEnd()) if field.hasSelectedText() else [field.cursorPosition()] * 2
    )
    text = field.text()
    before, after = text[: python_index(text, start)], text[python_index(text, end) :]
    if (before or isinstance(field.parent(), FindBar)) and not begins_with_name:
        phrase = prose.in_small_letters(phrase)
    field.insert(prose.spaced(prose.unpunctuated(phrase), before, after))


def write(target: Target, phrase: str, *, begins_with_name: bool) -> None:
    if isinstance(target, QLineEdit):
        _fill(target, phrase, begins_with_name)
    elif isinstance(target, Tab):
        target.insert(prose.fitted(phrase, *_around(target.caret), begins_with_name=begins_with_name))
    else:
        target.insertPlainText(prose.fitted(phrase, *_around(target.textCursor()), begins_with_name=begins_with_name))
