"""Voice commands while a dialog or a menu is open. They go to it, and never to the document behind it."""

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QAbstractButton, QApplication, QDialog, QLineEdit, QPlainTextEdit, QPushButton, QWidget

from editor.ui.dialogs import Chooser
from editor.ui.widgets import press

_KEYS = {
    "line_up": Qt.Key.Key_Up,
    "line_down": Qt.Key.Key_Down,
    "page_up": Qt.Key.Key_PageUp,
    "page_down": Qt.Key.Key_PageDown,
    "line_start": Qt.Key.Key_Home,
    "line_end": Qt.Key.Key_End,
    "go_to_beginning": Qt.Key.Key_Home,
    "go_to_end": Qt.Key.Key_End,
    "word_left": Qt.Key.Key_Backtab,
    "word_right": Qt.Key.Key_Tab,
}
_MENU_KEYS = _KEYS | {
    "word_left": Qt.Key.Key_Left,
    "word_right": Qt.Key.Key_Right,
    "confirm": Qt.Key.Key_Return,
    "cancel": Qt.Key.Key_Escape,
}
_FIELD_METHODS = {
    "paste": "paste",
    "copy": "copy",
    "cut": "cut",
    "undo": "undo",
    "redo": "redo",
    "select_all": "selectAll",
    "delete_line": "clear",
}
STEERING = frozenset({*_MENU_KEYS, *_FIELD_METHODS})


def foreground() -> QWidget | None:
    return QApplication.activePopupWidget() or QApplication.activeModalWidget()


def edit_field(field: QWidget | None, command: str) -> bool:
    if command not in _FIELD_METHODS or not isinstance(field, QLineEdit | QPlainTextEdit) or field.isReadOnly():
        return False
    getattr(field, _FIELD_METHODS[command])()
    return True


def steer(target: QWidget, command: str) -> bool:
    """Whether the command means anything here."""
    focus = target.focusWidget() or target
    if not isinstance(target, QDialog):
        if command in _MENU_KEYS:
            press(target, _MENU_KEYS[command])
        return command in _MENU_KEYS
    if command == "cancel":
        target.reject()
    elif command == "confirm":
        _confirm(target, focus)
    elif command in _KEYS:
        press(target.list if isinstance(target, Chooser) and command.startswith("go_to") else focus, _KEYS[command])
    else:
        return edit_field(focus, command)
    return True


def _confirm(dialog: QDialog, focus: QWidget) -> None:
    defaults = [button for button in dialog.findChildren(QPushButton) if button.isDefault() and button.isVisible()]
    if isinstance(focus, QAbstractButton):
        focus.click()
    elif defaults:
        defaults[0].click()
