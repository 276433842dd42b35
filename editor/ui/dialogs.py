"""Modal dialogs that work alike by mouse, keyboard and voice. Cancelling one raises `CancelledError`."""

import importlib
from collections.abc import Callable, Mapping, Sequence
from concurrent import futures
from contextlib import suppress
from dataclasses import dataclass
from typing import Generic, TypeVar, cast

from PyQt6.QtCore import QEvent, QEventLoop, Qt, QTimer, pyqtSlot
from PyQt6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QCheckBox,
    QDialog,
    QFormLayout,
    QLayout,
    QProgressBar,
    QPushButton,
    QSpinBox,
    QTreeWidgetItem,
    QWidget,
)

from editor.errors import CancelledError, EditorError
from editor.support.background import in_background, start_work
from editor.support.progress import Progress
from editor.support.qt import present
from editor.translation import wording
from editor.translation.library_messages import translated
from editor.translation.wording import tr
from editor.ui.widgets import (
    STRETCH,
    ArrowKeys,
    button,
    column,
    label,
    line_edit,
    no_mnemonic,
    resize_in_characters,
    row,
    spin_box,
    table,
)
from voicecontrol import VoiceControlError, without_accents

T = TypeVar("T")
MOST_CHOICES = 300
_AT_ONCE_SECONDS = 0.15
_PROGRESS_MS = 100


class Dialog(QDialog):
    filled = False
    """Whether the number that was just said is the last that it asks for."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAccessibleName(title)
        self._cancellable = True
        cast(QApplication, QApplication.instance()).focusChanged.connect(self._follow_focus)

    def arrange(
        self,
        *content: QWidget | QLayout | None,
        accept: str = "",
        cancel: str | None = None,
        extra: Sequence[QWidget] = (),
    ) -> None:
        """With `cancel=""` there is nothing to cancel, and any way of leaving is as good as another."""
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
        """Qt does not make a window taller for a label that wraps, and would cut its last lines off."""
        handled = super().event(event)
        if event and event.type() in (QEvent.Type.Show, QEvent.Type.LayoutRequest):
            self.resize(QLayout.closestAcceptableSize(self, self.size()))
        return handled

    @pyqtSlot()
    def _follow_focus(self) -> None:
        """Confirm ticks a box that has the keyboard, so no button may look chosen meanwhile."""
        if (ticking := isinstance(self.focusWidget(), QCheckBox)) != bool(self.property("ticking")):
            self.setProperty("ticking", ticking)
            for each in self.findChildren(QPushButton):
                present(each.style()).polish(each)
                each.update()

    def run(self) -> None:
        accepted = self.exec()
        self.deleteLater()
        if self._cancellable and not accepted:
            raise CancelledError

    @property
    def takes_numbers(self) -> bool:
        return isinstance(self.focusWidget(), QSpinBox) or self._numbered_view() is not None

    def _numbered_view(self) -> QAbstractItemView | None:
        views = [self.focusWidget(), *self.findChildren(QAbstractItemView)]
        return next((view for view in views if isinstance(view, QAbstractItemView) and view.isVisible()), None)

    def hear_number(self, number: int, *, follows_another: bool) -> int | None:
        """Take a spoken number. Returns the largest that fits, or None if more must be said in any case."""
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
        """The spoken number will not grow any more."""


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
        """It only moves to the answer. What cannot be undone needs Confirm as well."""
        if number <= len(self._buttons):
            self._buttons[number - 1].setFocus()
        return len(self._buttons)

    def _answer_button(self, index: int, answer: str, numbered: bool) -> QPushButton:
        def choose() -> None:
            self.answer = index
            self.accept()

        return button(f"&{index + 1}  {no_mnemonic(answer)}" if numbered else no_mnemonic(answer), choose)


def ask(parent: QWidget, title: str, text: str, answers: Mapping[T, str]) -> T:
    """`answers` has the text of a button for each value."""
    dialog = Question(parent, title, text, list(answers.values()))
    dialog.run()
    return list(answers)[dialog.answer]


def get_consent(parent: QWidget, title: str, text: str, answer: str) -> None:
    """Return only if the user agrees."""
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
    """Each field has a name, a first value and the values allowed."""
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
    """Each field has a name and a first text. The dialog stays open while `check` raises for the first."""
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


class Waiting(Dialog):
    def __init__(self, parent: QWidget, message: str) -> None:
        super().__init__(parent, tr("Please Wait"))
        self.setAccessibleName(message)
        self.bar = QProgressBar()
        self.bar.setAccessibleName(message)
        self.bar.setRange(0, 0)
        cancel = button(tr("Cancel"), self.reject)
        cancel.setAutoDefault(False)  # an Enter that was meant for the document must not stop the work
        self.setLayout(column(label(message), self.bar, row(STRETCH, cancel), margin=16))
        resize_in_characters(self, 60, 6)

    def follow(self, progress: Progress) -> None:
        """Show how far the work is, once it can tell."""

        def refresh() -> None:
            if progress.fraction:
                self.bar.setRange(0, 100)
                self.bar.setValue(int(100 * progress.fraction))

        timer = QTimer(self)
        timer.timeout.connect(refresh)
        timer.start(_PROGRESS_MS)


def wait_for(parent: QWidget, message: str, work: Callable[[], T]) -> T:
    """Do slow work off the GUI thread. If it is not over at once, a dialog keeps the document from changing.

    After Cancel, the work stops when it next reports its progress, and its result is dropped.
    """
    progress = Progress()
    outcome = start_work(lambda: progress.run(work))
    if not futures.wait([outcome], _AT_ONCE_SECONDS).done:
        dialog = Waiting(parent, message)
        dialog.follow(progress)
        in_background(dialog, outcome.exception, lambda _: dialog.accept())
        try:
            dialog.run()
        finally:
            progress.cancelled = True
    return outcome.result()


def wait_for_conversion(parent: QWidget, message: str, work: Callable[[], T]) -> T:
    """As `wait_for`, for work that builds or lays out formatted text."""
    # Equations need this. PyQt can crash if it is used while another thread is importing one of its modules.
    importlib.import_module("PyQt6.QtSvg")

    def with_timers() -> T:
        QEventLoop()  # Qt's layout starts timers, which fail on a thread that has never had an event loop
        return work()

    return wait_for(parent, message, with_timers)


@dataclass(frozen=True)
class Choice(Generic[T]):
    value: T
    text: str
    detail: str = ""
    keyword: str = ""
    """Typing exactly this puts the choice first."""


def _folded(text: str) -> str:
    """A text without case or accents, so that "linea" finds "Línea"."""
    return without_accents(text.casefold())


def matching(choices: Sequence[Choice[T]], query: str) -> list[Choice[T]]:
    """The choices that hold every word of the query, the closest first."""
    wanted = _folded(query).strip()
    words = wanted.split()
    if not words:
        return list(choices)
    found = [c for c in choices if all(word in _folded(f"{c.text} {c.detail} {c.keyword}") for word in words)]
    return sorted(
        found, key=lambda c: (_folded(c.keyword) != wanted, not _folded(c.text).startswith(wanted), len(c.text))
    )


class Chooser(Dialog, Generic[T]):
    """A numbered list under a search field."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        search: Callable[[str], Sequence[Choice[T]]],
        prompt: str = "",
        accept: str = "",
    ) -> None:
        super().__init__(parent, title)
        self._search = search
        self.choices: Sequence[Choice[T]] = []
        self.prompt = label(prompt)
        self.field = line_edit(tr("Type to search"))
        self.list = table(title, ["", "", ""], stretch=1)
        self.arrange(self.prompt, self.field, self.list, accept=accept or tr("Choose"))
        self.prompt.setVisible(bool(prompt))
        ArrowKeys(self.field, self.list)
        self.field.textChanged.connect(self.refresh)
        self.list.itemDoubleClicked.connect(self.accept)
        self.field.setFocus()
        resize_in_characters(self, 104, 32)
        self.refresh()

    def refresh(self) -> None:
        self.choices = self._search(self.field.text())[:MOST_CHOICES]
        self.list.clear()
        for number, choice in enumerate(self.choices, 1):
            item = QTreeWidgetItem(self.list, [str(number), choice.text, choice.detail])
            item.setTextAlignment(0, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            for muted in (0, 2):
                item.setForeground(muted, self.palette().placeholderText())
        self.list.setCurrentItem(self.list.topLevelItem(0))

    @property
    def current(self) -> Choice[T] | None:
        index = self.list.currentIndex().row()
        return self.choices[index] if index >= 0 else None

    def accept(self) -> None:
        if self.current:
            super().accept()

    def hear_number(self, number: int, *, follows_another: bool) -> int:
        self.list.setCurrentItem(self.list.topLevelItem(number - 1))  # beyond the list, nothing is chosen
        return len(self.choices)

    def number_complete(self) -> None:
        self.accept()

    def pick(self) -> T:
        self.run()
        return present(self.current).value


def choose(parent: QWidget, title: str, choices: Sequence[Choice[T]], prompt: str = "", accept: str = "") -> T:
    return Chooser(parent, title, lambda query: matching(choices, query), prompt, accept).pick()
