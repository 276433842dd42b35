"""Sends the key presses that the user names aloud to the editor's own widgets."""

from PyQt6.QtCore import QEvent, Qt
from PyQt6.QtGui import QKeyEvent, QKeySequence
from PyQt6.QtWidgets import QApplication, QLineEdit, QPlainTextEdit, QTextEdit, QWidget

from editor.errors import EditorError
from editor.translation.wording import later, tr
from editor.ui import clipboard
from editor.voice.language.intentions import Press

_TYPED = {"Tab": "\t", "Return": "\r", later("Space"): " "}


def name_of(keys: Press) -> str:
    return "+".join([*keys.modifiers, keys.key.upper() if len(keys.key) == 1 else keys.key])


def typed_by(keys: Press) -> str:
    """The text that the keys type, or "" if they type none."""
    text = _TYPED.get(keys.key, keys.key if len(keys.key) == 1 else "")
    return "" if set(keys.modifiers) - {"Shift"} else text.upper() if keys.modifiers else text


def send(widget: QWidget, keys: Press) -> bool:
    """Send the keys to a widget, and return whether it or any of its parents accepted them."""
    sequence, taken = QKeySequence(name_of(keys)), False
    if sequence.isEmpty():
        raise EditorError(tr("There is no key {key}.").format(key=name_of(keys)))
    key, modifiers = sequence[0].key(), sequence[0].keyboardModifiers()
    cuts = sequence in QKeySequence.keyBindings(QKeySequence.StandardKey.Cut)
    if (cuts or sequence in QKeySequence.keyBindings(QKeySequence.StandardKey.Copy)) and _copy_selection(widget):
        return not cuts or send(widget, Press("Del"))
    if key == Qt.Key.Key_Tab and "Shift" in keys.modifiers:
        key = Qt.Key.Key_Backtab
    for _ in range(keys.times or 1):
        pressed = QKeyEvent(QEvent.Type.KeyPress, key, modifiers, typed_by(keys))
        taken |= QApplication.sendEvent(widget, pressed) and pressed.isAccepted()
        QApplication.sendEvent(widget, QKeyEvent(QEvent.Type.KeyRelease, key, modifiers))
    return taken


def _copy_selection(widget: QWidget) -> bool:
    """Copy the widget's selection, and return whether it has one.

    This goes through `clipboard.put`, as sending the Copy key would not notice a desktop that ignores the copy.
    """
    if isinstance(widget, QLineEdit):
        selected = widget.hasSelectedText()
    elif isinstance(widget, QPlainTextEdit | QTextEdit):
        selected = widget.textCursor().hasSelection()
    else:
        return False
    if selected:
        clipboard.put(widget.copy)
    return selected


def unused(keys: Press) -> EditorError:
    return EditorError(tr("{key} does nothing here.").format(key=name_of(keys)))
