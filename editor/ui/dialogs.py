"""Modal dialogs that work alike by mouse, keyboard and voice. Cancelling one raises `CancelledError`."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import TypeVar, cast

from PyQt6 import sip
from PyQt6.QtCore import QEvent, Qt, pyqtSlot
from PyQt6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QCheckBox,
    QDialog,
    QFormLayout,
    QLayout,
    QPushButton,
    QSpinBox,
    QWidget,
)

from editor.errors import CancelledError, EditorError
from editor.support.qt import present
from editor.translation import wording
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.ui.widgets import (
    STRETCH,
    button,
    column,
    label,
    line_edit,
    no_mnemonic,
    resize_in_characters,
    row,
    spin_box,
)
from voicecontrol import VoiceControlError

T = TypeVar("T")


class Dialog(QDialog):
    """The base of the editor's dialogs, with standard buttons and a way to take spoken numbers."""

    filled = False
    """Whether the number that was just said is the last one that the dialog asks for."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAccessibleName(title)
        self._cancellable = True
        self.command_buttons: dict[str, QPushButton] = {}
        """The buttons that a spoken command presses while they are showing, by the command's id."""
        cast(QApplication, QApplication.instance()).focusChanged.connect(self._follow_focus)

    def arrange(
        self,
        *content: QWidget | QLayout | None,
        accept: str = "",
        cancel: str | None = None,
        extra: Sequence[QWidget] = (),
    ) -> None:
        """Lay out the content above a row of buttons.

        `accept` and `cancel` are their labels. With `cancel=""` there is no Cancel button, and closing the dialog does
        not raise `CancelledError`.
        """
        accept, cancel = accept or tr("OK"), tr("Cancel") if cancel is None else cancel
        self._cancellable = bool(cancel)
        self.accept_button = button(accept, self.accept)
        self.accept_button.setDefault(True)
        self.cancel_button = button(cancel, self.reject)
        buttons = row(*extra, STRETCH, self.cancel_button, self.accept_button)
        layout = column(*content, buttons, margin=16)
        layout.setSpacing(10)
        self.setLayout(layout)
        self.cancel_button.setVisible(self._cancellable)
        self.setTabOrder(self.accept_button, self.cancel_button)  # one step past the last field must not discard it

    def event(self, event: QEvent | None) -> bool:
        """Grow to fit labels that wrap. Qt does not make a window taller for them, and would cut them off."""
        handled = super().event(event)
        if event and event.type() in (QEvent.Type.Show, QEvent.Type.LayoutRequest):
            self.resize(QLayout.closestAcceptableSize(self, self.size()))
        return handled

    @pyqtSlot()
    def _follow_focus(self) -> None:
        """Stop highlighting the default button while a check box has the focus, as Confirm then ticks the box."""
        if (ticking := isinstance(self.focusWidget(), QCheckBox)) != bool(self.property("ticking")):
            self.setProperty("ticking", ticking)
            for each in self.findChildren(QPushButton):
                present(each.style()).polish(each)
                each.update()

    def run(self) -> None:
        """Show the dialog until it is closed. Raises `CancelledError` if it is cancelled."""
        accepted = self.exec()
        self.deleteLater()
        if parent := self.parent():  # or with PyQt 6.8, Python collects callbacks that Qt still calls, and crashes
            sip.transferto(self, parent)
        if self._cancellable and not accepted:
            raise CancelledError

    @property
    def takes_numbers(self) -> bool:
        return isinstance(self.focusWidget(), QSpinBox) or self._numbered_view() is not None

    def _numbered_view(self) -> QAbstractItemView | None:
        views = [self.focusWidget(), *self.findChildren(QAbstractItemView)]
        return next((view for view in views if isinstance(view, QAbstractItemView) and view.isVisible()), None)

    def hear_number(self, number: int, *, follows_another: bool) -> int | None:
        """Apply a spoken number to the focused spin box or the list.

        Returns the largest number that fits, or None if another number must follow in any case.
        """
        focus = self.focusWidget()
        if isinstance(focus, QSpinBox):
            focus.setValue(number)
            return focus.maximum()
        if not (view := self._numbered_view()):
            return 0
        model = present(view.model())
        view.setCurrentIndex(model.index(min(number, model.rowCount()) - 1, 0))
        return model.rowCount()

    def number_complete(self) -> None:
        """Called once the spoken number is final, and no more digits can follow."""


class Panel(Dialog):
    """A dialog with buttons that do things, and a line that says why one failed."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent, title)
        self.notice = label()

    def action(self, text: str, work: Callable[[], object]) -> QPushButton:
        return button(text, lambda: self.attempt(work))

    def attempt(self, work: Callable[[], object]) -> None:
        try:
            with suppress(CancelledError):
                work()
        except (EditorError, VoiceControlError, OSError) as error:
            self.report(error)
        self.refresh()

    def report(self, problem: object) -> None:
        self.notice.setText(f"⚠ {translated(problem)}")

    def refresh(self) -> None:
        """Called after each action."""


class Question(Dialog):
    takes_numbers = True

    def __init__(self, parent: QWidget, title: str, text: str, answers: Sequence[str]) -> None:
        super().__init__(parent, title)
        self.answer = 0
        self._buttons = [self._answer_button(index, answer, len(answers) > 1) for index, answer in enumerate(answers)]
        cancel = button(tr("Cancel"), self.reject)
        layout = column(label(title, scale=1.15), label(text), row(STRETCH, *self._buttons, cancel), margin=18)
        layout.setSpacing(14)
        self.setLayout(layout)
        self._buttons[0].setDefault(True)
        self._buttons[0].setFocus()

    def hear_number(self, number: int, *, follows_another: bool) -> int:
        """Move the focus to the numbered answer. Choosing it needs Confirm as well, as it may not be undoable."""
        if number <= len(self._buttons):
            self._buttons[number - 1].setFocus()
        return len(self._buttons)

    def _answer_button(self, index: int, answer: str, numbered: bool) -> QPushButton:
        def choose() -> None:
            self.answer = index
            self.accept()

        return button(f"&{index + 1}  {no_mnemonic(answer)}" if numbered else no_mnemonic(answer), choose)


def ask(parent: QWidget, title: str, text: str, answers: Mapping[T, str]) -> T:
    """Ask a question, and return the key of the chosen answer. `answers` maps each key to its button's text."""
    dialog = Question(parent, title, text, list(answers.values()))
    dialog.run()
    return list(answers)[dialog.answer]


def get_consent(parent: QWidget, title: str, text: str, answer: str) -> None:
    """Ask the user to agree, with `answer` on the button. Raises `CancelledError` if they do not."""
    Question(parent, title, text, [answer]).run()


class NumberPrompt(Dialog):
    takes_numbers = True

    def __init__(self, parent: QWidget, title: str, fields: dict[str, tuple[int, range]]) -> None:
        super().__init__(parent, title)
        form = QFormLayout()
        self.boxes = [spin_box(name, *field) for name, field in fields.items()]
        for box in self.boxes:
            least, most = wording.number(box.minimum()), wording.number(box.maximum())
            form.addRow(tr("{name} ({least} to {most})").format(name=box.accessibleName(), least=least, most=most), box)
        self.arrange(form)
        self.boxes[0].setFocus()
        self.boxes[0].selectAll()

    def hear_number(self, number: int, *, follows_another: bool) -> int | None:
        index = next((n for n, box in enumerate(self.boxes) if box is self.focusWidget()), 0)
        box = self.boxes[min(index + follows_another, len(self.boxes) - 1)]
        box.setFocus()
        box.setValue(number)
        self.filled = box is self.boxes[-1]
        return box.maximum() if self.filled else None

    def number_complete(self) -> None:
        if self.filled:
            self.accept()
        else:
            self.focusNextChild()


def ask_numbers(parent: QWidget, title: str, fields: dict[str, tuple[int, range]]) -> list[int]:
    """Ask for numbers. `fields` maps each field's name to its initial value and its allowed range."""
    dialog = NumberPrompt(parent, title, fields)
    dialog.run()
    return [box.value() for box in dialog.boxes]


class TextPrompt(Dialog):
    def __init__(
        self, parent: QWidget, title: str, hint: str, check: Callable[[str], object], fields: dict[str, str]
    ) -> None:
        super().__init__(parent, title)
        self._check = check
        self.fields = [line_edit(name, text) for name, text in fields.items()]
        self.hint = label(hint, muted=True)
        form = QFormLayout()
        for field in self.fields:
            form.addRow(field.accessibleName(), field)
        self.arrange(form, self.hint, STRETCH)
        resize_in_characters(self, 72, 9)
        self.fields[0].setFocus()
        self.fields[0].selectAll()

    def accept(self) -> None:
        try:
            self._check(self.fields[0].text())
        except (EditorError, VoiceControlError) as error:
            self.hint.setText(f"⚠ {translated(error)}")
        else:
            super().accept()


def ask_texts(
    parent: QWidget, title: str, fields: dict[str, str], hint: str = "", check: Callable[[str], object] = str
) -> list[str]:
    """Ask for texts.

    `fields` maps each field's name to its initial text. The dialog stays open while `check` raises an error for the
    first field's text.
    """
    dialog = TextPrompt(parent, title, hint, check, fields)
    dialog.run()
    return [field.text() for field in dialog.fields]


def show_facts(parent: QWidget, title: str, facts: dict[str, str]) -> None:
    dialog, form = Dialog(parent, title), QFormLayout()
    for name, fact in facts.items():
        value = label(fact)
        value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        form.addRow(label(name, muted=True, wrap=False), value)
    dialog.arrange(form, STRETCH, accept=tr("Close"), cancel="")
    resize_in_characters(dialog, 60, 8)
    dialog.run()
