"""A notice above the text that stays until it is dismissed, and never takes the keyboard focus."""

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QFrame

from editor.translation.wording import tr
from editor.ui.announcing import announce
from editor.ui.widgets import button, label, row, tool_button


class Banner(QFrame):
    command_chosen = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._text = label()
        self._text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._command = ""
        self.offered = button("", lambda: self.command_chosen.emit(self._command))
        self.offered.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        layout = row(
            self._text, self.offered, tool_button(tr("Dismiss"), tr("Dismiss this notice (Esc)"), self.hide), margin=6
        )
        layout.setContentsMargins(12, 4, 6, 4)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hide()

    @property
    def message(self) -> str:
        return "" if self.isHidden() else self._text.text()

    def say(self, message: str) -> None:
        self._show(message)
        announce(self, message)

    def _show(self, message: str) -> None:
        self._text.setText(message)
        self.setAccessibleName(message)
        self.withdraw_offer()
        self.show()

    def offer(self, text: str, command: str) -> None:
        """Put a button beside the notice that is showing."""
        self._command = command
        self.offered.setText(text)
        self.offered.show()

    def withdraw_offer(self) -> None:
        self.offered.hide()

    def add(self, message: str) -> None:
        """Show and announce a message below any that is already showing."""
        self._show(f"{self.message}\n{message}".strip())
        announce(self, message)
