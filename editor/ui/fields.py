"""Applies the editing commands to a text field, such as one in a dialog, in place of the document."""

from collections.abc import Callable

from PyQt6.QtGui import QTextCursor, QTextDocument
from PyQt6.QtWidgets import QLineEdit, QPlainTextEdit

from editor.documents.text import units
from editor.documents.text.positions import TextRange
from editor.ui import clipboard

Field = QLineEdit | QPlainTextEdit
FieldEdit = Callable[[Field], object]
_Unit = Callable[[QTextCursor], QTextCursor]


def selection_of(field: Field) -> TextRange:
    """Return a field's anchor and cursor positions, in that order."""
    if isinstance(field, QPlainTextEdit):
        return field.textCursor().anchor(), field.textCursor().position()
    at = field.cursorPosition()
    return (field.selectionStart() + field.selectionEnd() - at if field.hasSelectedText() else at), at


def select(field: Field, anchor: int, position: int) -> None:
    if isinstance(field, QPlainTextEdit):
        field.setTextCursor(units.selecting(field.textCursor(), anchor, position))
    else:
        field.setSelection(anchor, position - anchor)


def text_of(field: Field) -> str:
    return field.toPlainText() if isinstance(field, QPlainTextEdit) else field.text()


def insert(field: Field, text: str) -> None:
    if isinstance(field, QPlainTextEdit):
        field.insertPlainText(text)
    else:
        field.insert(text)


def replace(field: Field, span: TextRange, text: str) -> None:
    """Replace a part of a field's text, as an undo step of its own."""
    if isinstance(field, QPlainTextEdit):
        cursor = units.selecting(field.textCursor(), *span)
        cursor.beginEditBlock()
        cursor.insertText(text)
        cursor.endEditBlock()
    else:
        field.setCursorPosition(0)  # only a move of the cursor ends a step
        field.setCursorPosition(span[1])
        select(field, *span)
        field.insert(text)


def _selecting(unit: _Unit) -> FieldEdit:
    def edit(field: Field) -> None:
        copy = QTextDocument(text_of(field))
        found = unit(units.selecting(QTextCursor(copy), *selection_of(field)))
        select(field, found.anchor(), found.position())

    return edit


def _deleting(unit: _Unit) -> FieldEdit:
    def edit(field: Field) -> None:
        _selecting(unit)(field)
        insert(field, "")

    return edit


def _copy(field: Field) -> None:
    if len(set(selection_of(field))) > 1:
        clipboard.put(field.copy)


def _cut(field: Field) -> None:
    _copy(field)  # first, as it may be refused
    if not field.isReadOnly():
        insert(field, "")


def _moved(move: units.Move, mode: QTextCursor.MoveMode = QTextCursor.MoveMode.MoveAnchor) -> FieldEdit:
    def unit(cursor: QTextCursor) -> QTextCursor:
        cursor.movePosition(move, mode)
        return cursor

    return _selecting(unit)


UNIT_EDITS: dict[str, FieldEdit] = {
    "delete_word": _deleting(lambda at: at if at.hasSelection() else units.with_spare_space(units.word_or_mark(at))),
    "delete_line": _deleting(lambda at: units.with_line_break(units.blocks(at))),
    "delete_paragraph": _deleting(lambda at: units.with_line_break(units.text_paragraph(at), breaks=2)),
    "select_word": _selecting(units.word),
    "select_line": _selecting(units.blocks),
    "select_paragraph": _selecting(units.text_paragraph),
}
"""The edits, by command id, for which a field has no keys of its own."""
FIELD_EDITS: dict[str, FieldEdit] = UNIT_EDITS | {
    "undo": lambda field: field.undo(),
    "redo": lambda field: field.redo(),
    "cut": _cut,
    "copy": _copy,
    "paste": lambda field: field.paste(),
    "unselect": lambda field: select(field, *[max(selection_of(field))] * 2),
    "select_all": lambda field: field.selectAll(),
    "select_to_line_start": _moved(units.Move.StartOfBlock, units.KEEP),
    "select_to_line_end": _moved(units.Move.EndOfBlock, units.KEEP),
    "line_start": _moved(units.Move.StartOfBlock),
    "line_end": _moved(units.Move.EndOfBlock),
    "word_left": _moved(units.Move.WordLeft),
    "word_right": _moved(units.Move.WordRight),
    "previous_field": _moved(units.Move.WordLeft),
    "next_field": _moved(units.Move.WordRight),
}
