"""The cursor's place and the document's format."""

from collections.abc import Callable

from PyQt6.QtWidgets import QStatusBar

from editor.ui.tabs import Tabs
from editor.ui.widgets import label


class StatusBar(QStatusBar):
    def __init__(self, tabs: Tabs, run: Callable[[str], object]) -> None:
        super().__init__()
        self._tabs = tabs
        self.position = label(muted=True, wrap=False)
        self.addPermanentWidget(self.position)

    def say(self, message: str) -> None:
        self.showMessage(message, 5000)

    def refresh(self) -> None:
        caret = self._tabs.current.caret
        self.position.setText(f"Line {caret.blockNumber() + 1}, column {caret.positionInBlock() + 1}")
