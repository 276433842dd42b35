"""The main window, which lays out its parts and reports events through signals."""

from collections.abc import Callable
from pathlib import Path

from PyQt6.QtCore import QEvent, QPoint, Qt, pyqtSignal
from PyQt6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QShortcut
from PyQt6.QtWidgets import QMainWindow, QSplitter, QWidget

from editor.documents.document import PlainDocument
from editor.preferences import Preferences
from editor.registry import CommandInfo, Registry
from editor.support.qt import one_shot, present
from editor.ui.actions import Actions
from editor.ui.banner import Banner
from editor.ui.find_bar import FindBar
from editor.ui.menus import MENU_BAR
from editor.ui.outline_panel import OutlinePanel
from editor.ui.plain_edit import PlainEdit
from editor.ui.status_bar import StatusBar
from editor.ui.tab import Tab
from editor.ui.tabs import Tabs
from editor.ui.widgets import column, resize_in_characters

_OUTLINE_CHARACTERS, _PANEL_CHARACTERS = 34, 48


class MainWindow(QMainWindow):
    activated = pyqtSignal()
    refreshed = pyqtSignal()
    dismissed = pyqtSignal()
    files_dropped = pyqtSignal(list)
    command_chosen = pyqtSignal(str)
    commands: Actions
    """The menus' items, the shortcuts and the toolbar, once `add_commands` has made them."""

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        run = self.command_chosen.emit
        self.may_close: Callable[[], bool] = lambda: True
        self.setAcceptDrops(True)
        self.banner = Banner()
        self.tabs = Tabs(preferences)
        self.banner.command_chosen.connect(run)
        self.tabs.currentChanged.connect(self.banner.withdraw_offer)  # it was for the tab that was in front
        self.find_bar = FindBar(self.tabs, run)
        self.status = StatusBar(self.tabs, run)
        """The status bar, which the voice bar places in its own layout."""
        self._menus = {menu: present(present(self.menuBar()).addMenu(menu.label)) for menu in MENU_BAR}
        self.outline = OutlinePanel(self.tabs, lambda: run("hide_outline"))
        self.side_panel: QWidget | None = None
        self._body = self._side_by_side()
        self.outline.setVisible(preferences.outline)
        self._layout = layout = column(self.banner, self._body, self.find_bar)
        layout.setSpacing(0)
        layout.setStretchFactor(self._body, 1)
        self.setCentralWidget(centre := QWidget())
        centre.setLayout(layout)
        resize_in_characters(self, 150, 50)
        QShortcut(Qt.Key.Key_Escape, self).activated.connect(self.dismiss)

        self.refresh_soon = one_shot(self, 60, self.refresh)
        self._refresh_in_a_pause = one_shot(self, 300, self.refresh)
        self._refreshed_in: tuple[object, ...] = ()
        self._refreshed_length = 0
        self.tabs.added.connect(self._adopt)
        self.tabs.add(PlainDocument())
        self.tabs.changed.connect(self._follow_text)

    def add_commands(self, registry: Registry[CommandInfo], run: Callable[[str], object]) -> None:
        """Create the menu items, shortcuts and toolbar.

        This is a separate step, so that a window can show before the commands have been imported.
        """
        self.command_chosen.connect(run)
        self.commands = Actions(self, self._menus, registry, run)
        self.tabs.setCornerWidget(self.commands.toolbar)
        self.commands.toolbar.show()

    def _side_by_side(self) -> QSplitter:
        body = QSplitter()
        body.setChildrenCollapsible(False)
        body.addWidget(self.outline)
        body.addWidget(self.tabs)
        body.setStretchFactor(1, 1)
        body.setSizes([_OUTLINE_CHARACTERS * self.fontMetrics().averageCharWidth(), 1])
        return body

    def add_strip(self, strip: QWidget, *, above_text: bool = False) -> None:
        self._layout.insertWidget(self._layout.indexOf(self._body) if above_text else -1, strip)

    def add_side_panel(self, panel: QWidget) -> None:
        """Put a panel to the right of the text."""
        sizes, character = self._body.sizes(), self.fontMetrics().averageCharWidth()
        width = min(_PANEL_CHARACTERS * character, sizes[1] // 2)
        self.side_panel = panel
        self._body.addWidget(panel)
        self._body.setSizes([sizes[0] or _OUTLINE_CHARACTERS * character, sizes[1] - width, width])

    @property
    def shows_side_panel(self) -> bool:
        return self.side_panel is not None and not self.side_panel.isHidden()

    def _adopt(self, tab: Tab) -> None:
        tab.edit.customContextMenuRequested.connect(self._show_context_menu)
        tab.edit.refused.connect(self.banner.say)
        if not isinstance(tab.edit, PlainEdit):
            tab.edit.equation_clicked.connect(lambda: self.command_chosen.emit("insert_equation"))

    def _show_context_menu(self, point: QPoint) -> None:
        tab = self.tabs.current
        if not tab.caret.hasSelection():
            tab.place(tab.edit.cursorForPosition(point))
        menu = self.commands.context_menu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(present(tab.edit.viewport()).mapToGlobal(point))

    def _situation(self) -> tuple[object, ...]:
        """Return the state that the window's title and the enabled shortcuts depend on."""
        document, caret = self.tabs.current.document, self.tabs.current.caret
        undoable = document.text.isUndoAvailable(), document.text.isRedoAvailable()
        return id(document), document.name, document.modified, undoable, caret.hasSelection(), caret.blockNumber()

    def _follow_text(self) -> None:
        """Schedule a refresh, which waits for a pause while a line is being typed.

        Refreshing the menus and the status bar costs more than a key does.
        """
        if not self.tabs.count():  # the window is being destroyed
            return
        edited = self.tabs.current.document.text.characterCount() != self._refreshed_length
        typing = edited and self._situation() == self._refreshed_in
        (self._refresh_in_a_pause if typing else self.refresh_soon).start()

    def refresh(self) -> None:
        document = self.tabs.current.document
        self._refreshed_in, self._refreshed_length = self._situation(), document.text.characterCount()
        self.setWindowTitle(f"{document.name}[*] – Voice Editor")
        if document.modified != self.isWindowModified():
            self.setWindowModified(document.modified)
        self.status.refresh()
        self.refreshed.emit()

    def dismiss(self) -> None:
        """Put away the notice, the side panel and the find bar, and go back to the text."""
        self.dismissed.emit()
        self.banner.hide()
        if self.side_panel:
            self.side_panel.hide()
        self.outline.hide_numbers()
        self.find_bar.dismiss()

    def changeEvent(self, event: QEvent | None) -> None:
        if event and event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.activated.emit()
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent | None) -> None:
        present(event).setAccepted(self.may_close())

    def dragEnterEvent(self, event: QDragEnterEvent | None) -> None:
        if event and any(url.isLocalFile() for url in present(event.mimeData()).urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent | None) -> None:
        urls = present(present(event).mimeData()).urls()
        self.files_dropped.emit([Path(url.toLocalFile()) for url in urls if url.isLocalFile()])
