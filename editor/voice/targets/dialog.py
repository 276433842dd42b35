"""The target for a dialog or a menu. While one is open, phrases go to it and never to the document behind it."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext

from PyQt6 import sip
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QAbstractButton, QDialog, QPushButton, QWidget

from editor.errors import EditorError
from editor.translation.wording import tr
from editor.ui.chooser import Chooser
from editor.ui.dialogs import Dialog
from editor.ui.fields import FIELD_EDITS, Field
from editor.ui.widgets import press
from editor.voice.control.seams import EditsSinceSpeech, Moment, Target
from editor.voice.language.intentions import Press
from editor.voice.targets import keys
from editor.voice.targets.field import FieldPlace
from editor.voice.targets.runner import Runner, foreground
from editor.voice.targets.surfaces import FieldSurface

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
    "previous_field": Qt.Key.Key_Backtab,
    "next_field": Qt.Key.Key_Tab,
    "scroll_up": Qt.Key.Key_PageUp,
    "scroll_down": Qt.Key.Key_PageDown,
}
_MENU_KEYS = _KEYS | {
    "word_left": Qt.Key.Key_Left,
    "word_right": Qt.Key.Key_Right,
    "previous_field": Qt.Key.Key_Left,
    "next_field": Qt.Key.Key_Right,
    "confirm": Qt.Key.Key_Return,
    "cancel": Qt.Key.Key_Escape,
}


class DialogTarget:
    """The `Target` for an open dialog or menu, at the widget that had the keyboard when speech began."""

    in_dialog, outside = True, False
    take_back = None

    def __init__(self, runner: Runner, dialog: QWidget) -> None:
        self._runner, self._dialog = runner, dialog
        self._focus = focus = dialog.focusWidget() or dialog
        self._field = FieldPlace(focus) if isinstance(focus, Field) and not focus.isReadOnly() else None
        self.left_behind = False

    @property
    def gone(self) -> bool:
        return sip.isdeleted(self._dialog) or sip.isdeleted(self._focus) or not self._dialog.isVisible()

    @property
    def has_text(self) -> bool:
        return self._field is not None

    @property
    def ready(self) -> bool:
        return foreground() is self._dialog

    @property
    def number_taker(self) -> Dialog | None:
        dialog = self._dialog
        return dialog if not self.gone and isinstance(dialog, Dialog) and dialog.takes_numbers else None

    def is_same_place(self, other: Target) -> bool:
        return isinstance(other, DialogTarget) and other._focus is self._focus

    def as_it_was(self, moment: Moment) -> AbstractContextManager[EditsSinceSpeech]:
        return self._field.as_it_was(moment) if self._field else nullcontext(EditsSinceSpeech.NOTHING)

    def obstacle(self, command: str) -> str:
        if (info := self._runner.registry.get(command)) and info.in_dialogs:
            return self._runner.obstacle(command)
        if command in _MENU_KEYS or self._button_for(command) or (self._field and command in FIELD_EDITS):
            return ""
        return tr("a dialog is open. Say Confirm or Cancel")

    def _button_for(self, command: str) -> QPushButton | None:
        button = self._dialog.command_buttons.get(command) if isinstance(self._dialog, Dialog) else None
        return button if button and not self.gone and button.isVisible() else None

    def run(self, command: str) -> None:
        dialog, self.left_behind = self._dialog, False
        if self._runner.registry[command].in_dialogs:
            with self._runner.showing_errors():
                self._runner.perform(command)
        elif button := self._button_for(command):
            button.click()
        elif not isinstance(dialog, QDialog):
            press(dialog, _MENU_KEYS[command])
        elif command == "cancel":
            dialog.reject()
        elif command == "confirm":
            self._confirm()
        elif command in _KEYS:
            jumps = isinstance(dialog, Chooser) and command in ("go_to_beginning", "go_to_end")
            press(dialog.list if isinstance(dialog, Chooser) and jumps else self._focus, _KEYS[command])
        elif self._field:
            self._field.edit(command)
            self.left_behind = dialog.focusWidget() is not self._focus

    @contextmanager
    def editing(self) -> Iterator[FieldSurface]:
        if not self._field:
            raise EditorError(tr("The cursor is not in a text field."))
        with self._field.editing(self._runner) as surface:
            yield surface
        self.left_behind = self._dialog.focusWidget() is not self._focus

    def press(self, pressed: Press) -> None:
        self.left_behind = False
        if self._field:
            self._field.press(pressed)
        elif not keys.send(self._focus, pressed):
            raise keys.unused(pressed)

    def _confirm(self) -> None:
        defaults = [each for each in self._dialog.findChildren(QPushButton) if each.isDefault() and each.isVisible()]
        chosen = self._focus if isinstance(self._focus, QAbstractButton) else next(iter(defaults), None)
        if not chosen or not chosen.isEnabled():
            raise EditorError(tr("No button is chosen. Say Next Field to reach one"))
        chosen.click()
