"""Choosing from a long list, by typing a search or by saying a number."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import (
    QTreeWidgetItem,
    QWidget,
)

from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.dialogs import Dialog
from editor.ui.widgets import (
    ArrowKeys,
    label,
    line_edit,
    resize_in_characters,
    table,
)
from voicecontrol import without_accents

T = TypeVar("T")
MOST_CHOICES = 300


@dataclass(frozen=True)
class Choice(Generic[T]):
    value: T
    text: str
    detail: str = ""
    keyword: str = ""
    """Typing exactly this puts the choice first."""


def folded(text: str) -> str:
    """A text without case or accents, so that "linea" finds "Línea"."""
    return without_accents(text.casefold())


def matching(choices: Sequence[Choice[T]], query: str) -> list[Choice[T]]:
    """The choices that hold every word of the query, the closest first."""
    wanted = folded(query).strip()
    words = wanted.split()
    if not words:
        return list(choices)
    found = [c for c in choices if all(word in folded(f"{c.text} {c.detail} {c.keyword}") for word in words)]
    return sorted(
        found, key=lambda c: (folded(c.keyword) != wanted, not folded(c.text).startswith(wanted), len(c.text))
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
        """Show the dialog, and return the value of the choice. Raises `CancelledError` if it is cancelled."""
        self.run()
        return present(self.current).value


def choose(parent: QWidget, title: str, choices: Sequence[Choice[T]], prompt: str = "", accept: str = "") -> T:
    return Chooser(parent, title, lambda query: matching(choices, query), prompt, accept).pick()
