"""The row of open documents."""

from itertools import count

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QTabBar, QTabWidget

from editor.documents.document import Document
from editor.preferences import Preferences
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.tab import Tab
from editor.ui.widgets import no_mnemonic, tool_button, tooltip


class Tabs(QTabWidget):
    added = pyqtSignal(Tab)
    removing = pyqtSignal(Tab)
    close_requested = pyqtSignal(Tab)
    changed = pyqtSignal()
    """Emitted when another tab comes to the front, or the front one's text, cursor or state changes."""

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self.setAccessibleName(tr("Open documents"))
        self.setMovable(True)
        self.setElideMode(Qt.TextElideMode.ElideNone)
        present(self.tabBar()).setAccessibleName(tr("Open documents"))
        self.currentChanged.connect(self.changed)

    @property
    def current(self) -> Tab:
        tab = self.currentWidget()
        assert isinstance(tab, Tab)
        return tab

    def all(self) -> list[Tab]:
        return [tab for tab in map(self.widget, range(self.count())) if isinstance(tab, Tab)]

    def add(self, document: Document, index: int = -1) -> Tab:
        if not document.path:
            taken = {tab.document.name for tab in self.all()}
            names = (f"{document.untitled_name} {n}" if n > 1 else document.untitled_name for n in count(1))
            document.untitled_name = next(name for name in names if name not in taken)
        tab = Tab(document)
        index = self.insertTab(index, tab, "")
        tab.apply(self._preferences)
        close = tool_button("×", tr("Close this document"), lambda: self.close_requested.emit(tab))
        close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        close.setStyleSheet("padding: 0")
        present(self.tabBar()).setTabButton(index, QTabBar.ButtonPosition.RightSide, close)
        document.changed.connect(self._retitle)
        for signal in (tab.edit.cursorPositionChanged, tab.edit.selectionChanged, tab.edit.textChanged):
            signal.connect(self.changed)
        self.added.emit(tab)
        tab.come_forward()
        self._retitle()
        return tab

    def remove(self, tab: Tab) -> None:
        self.removing.emit(tab)
        self.removeTab(self.indexOf(tab))
        tab.deleteLater()
        self.current.setFocus()

    def replace(self, old: Tab, document: Document) -> Tab:
        """Show another document in a tab's place, with the cursor where it was."""
        old.document.untitled_name = ""  # its name is free for the new one
        tab = self.add(document, self.indexOf(old))
        tab.select(old.caret.anchor(), old.caret.position())
        self.remove(old)
        return tab

    def _retitle(self) -> None:
        for index, tab in enumerate(self.all()):
            self.setTabText(index, no_mnemonic(tab.document.name) + (" •" if tab.document.modified else ""))
            if tab.has_changed_kind:
                tab.apply(self._preferences)
            self.setTabToolTip(index, tooltip(str(tab.document.path or "")))
        self.changed.emit()
