"""The main window: it lays out its parts and passes on what happens to it."""

from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QEvent, QPoint, Qt
from PyQt6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QShortcut
from PyQt6.QtWidgets import QMainWindow, QWidget

from editor.documents.document import PlainDocument
from editor.qt import one_shot, present
from editor.ui.actions import Actions
from editor.ui.banner import Banner
from editor.ui.find_bar import FindBar
from editor.ui.rich_edit import RichEdit
from editor.ui.status_bar import StatusBar
from editor.ui.tab import Tab
from editor.ui.tabs import Tabs
from editor.ui.underlines import Underlines
from editor.ui.widgets import column, resize_in_characters
from editor.voice.bar import VoiceBar

if TYPE_CHECKING:
    from editor.context import Context


class MainWindow(QMainWindow):
    def __init__(self, context: "Context") -> None:
        super().__init__()
        self._context = context
        self.setAcceptDrops(True)
        self.banner = Banner()
        self.tabs: Tabs = Tabs(context.app.preferences)
        self.find_bar = FindBar(self.tabs, context.run)
        self.voice_bar = VoiceBar(context.app.voice, context.app.grammar, context.run)
        self.status = StatusBar(self.tabs, context.run)
        self.underlines = Underlines(self.tabs, context)
        self.commands = Actions(self, context.app.registry, context.run)
        layout = column(self.banner, self.tabs, self.find_bar, self.voice_bar)
        layout.setSpacing(0)
        layout.setStretchFactor(self.tabs, 1)
        self.setCentralWidget(centre := QWidget())
        centre.setLayout(layout)
        self.setStatusBar(self.status)
        resize_in_characters(self, 150, 44)
        QShortcut(Qt.Key.Key_Escape, self).activated.connect(self.dismiss)

        self._refresh_soon = one_shot(self, 60, self.refresh)
        self.tabs.added.connect(self._adopt)
        self.tabs.close_requested.connect(lambda tab: context.attempt(lambda: context.files.close(tab)))
        self.tabs.add(PlainDocument())
        self.tabs.changed.connect(self._refresh_soon.start)
        context.app.voice.changed.connect(self._refresh_soon.start)

    def _adopt(self, tab: Tab) -> None:
        tab.edit.customContextMenuRequested.connect(self._show_context_menu)
        tab.edit.refused.connect(self.banner.say)
        if isinstance(tab.edit, RichEdit):
            tab.edit.equation_clicked.connect(lambda: self._context.run("insert_equation"))

    def _show_context_menu(self, point: QPoint) -> None:
        tab = self.tabs.current
        if not tab.caret.hasSelection():
            tab.place(tab.edit.cursorForPosition(point))
        menu = self.commands.context_menu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(present(tab.edit.viewport()).mapToGlobal(point))

    def refresh(self) -> None:
        document = self.tabs.current.document
        self.setWindowTitle(f"{document.name}[*] – Voice Editor")
        if document.modified != self.isWindowModified():
            self.setWindowModified(document.modified)
        self.commands.refresh(self._context)
        self.status.refresh()

    def dismiss(self) -> None:
        """Put away the notice and the find bar, and go back to the text."""
        self._context.app.grammar.forget_number()
        self.banner.hide()
        self.find_bar.dismiss()

    def changeEvent(self, event: QEvent | None) -> None:
        if event and event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self._context.app.activated(self._context)
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent | None) -> None:
        present(event).setAccepted(self._context.attempt(lambda: self._context.app.close_window(self._context)))

    def dragEnterEvent(self, event: QDragEnterEvent | None) -> None:
        if event and any(url.isLocalFile() for url in present(event.mimeData()).urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent | None) -> None:
        urls = present(present(event).mimeData()).urls()
        self._context.files.open_all([Path(url.toLocalFile()) for url in urls if url.isLocalFile()])
