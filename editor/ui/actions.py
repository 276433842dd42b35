"""Menus, shortcuts and the toolbar, all made from the command dictionary."""

from collections.abc import Callable, Iterable

from PyQt6.QtCore import QSize
from PyQt6.QtGui import QAction, QKeySequence
from PyQt6.QtWidgets import QMainWindow, QMenu, QToolBar

from editor.qt import present
from editor.registry import CommandInfo, Menu, Registry
from editor.shortcuts import key_table, shown
from editor.ui.theme import icon
from editor.ui.widgets import no_mnemonic
from editor.wording import tr

_TOOLBAR = (
    ("new_document", "open_file", "save_file"),
    ("undo", "redo"),
    ("cut", "copy", "paste"),
    ("bold", "italic", "underline", "heading", "bullet_list", "numbered_list"),
    ("insert_link", "insert_image", "insert_table"),
    ("find", "spell_check", "command_palette"),
)
# Without a role, Qt guesses from an item's words whether it belongs in macOS's application menu.
_MACOS_ROLES = {"quit": QAction.MenuRole.QuitRole, "voice_settings": QAction.MenuRole.PreferencesRole}


class Actions:
    def __init__(self, window: QMainWindow, registry: Registry[CommandInfo], run: Callable[[str], object]) -> None:
        self._window, self._run = window, run
        self._commands = {key: command for key, command in registry.items() if command.menu.in_menu_bar}
        self._actions = {key: self._action(command) for key, command in self._commands.items()}
        for menu in Menu:
            if menu.in_menu_bar:
                self._add_menu(menu)
        toolbar = QToolBar(tr("Toolbar"))
        toolbar.setMovable(False)
        toolbar.setIconSize(QSize(1, 1) * round(window.fontMetrics().height() * 1.3))
        present(toolbar.toggleViewAction()).setVisible(False)
        self._add_sections(toolbar, _TOOLBAR)
        window.addToolBar(toolbar)

    def __getitem__(self, command_id: str) -> QAction:
        return self._actions[command_id]

    def _action(self, command: CommandInfo) -> QAction:
        hint = f"\t{shown(command.text_key)}" if command.text_key and not key_table().menus_bind_shown_keys else ""
        action = QAction(no_mnemonic(command.title) + hint, self._window)
        action.setMenuRole(_MACOS_ROLES.get(command.id, QAction.MenuRole.NoRole))
        action.setShortcuts([QKeySequence(key) for key in command.keys])
        action.setToolTip(f"{command.label} ({shown(command.keys[0])})" if command.keys else command.label)
        action.setIconText(" ")  # so that the toolbar does not jump when its icons arrive
        action.setCheckable(command.checkable)
        action.setIconVisibleInMenu(not command.checkable)
        action.triggered.connect(lambda: self._run(command.id))
        return action

    def _add_menu(self, which: Menu) -> None:
        menu = present(present(self._window.menuBar()).addMenu(which.label))
        members = [command for command in self._commands.values() if command.menu is which]
        self._add_sections(menu, ([c.id for c in members if c.section == n] for n in range(members[-1].section + 1)))

    def _add_sections(self, target: QMenu | QToolBar, sections: Iterable[Iterable[str]]) -> None:
        for index, section in enumerate(sections):
            if index:
                target.addSeparator()
            target.addActions(self._actions[command_id] for command_id in section)

    def hide_bars(self) -> None:
        """The shortcuts stay."""
        self._window.addActions(self._actions.values())
        for bar in (present(self._window.menuBar()), *self._window.findChildren(QToolBar)):
            bar.hide()

    def context_menu(self) -> QMenu:
        menu = QMenu(self._window)
        self._add_sections(menu, [("undo", "redo"), ("cut", "copy", "paste"), ("select_all", "find", "spell_check")])
        return menu

    def load_icons(self) -> None:
        for key, command in self._commands.items():
            self._actions[key].setIconText(command.label)
            if command.icon:
                self._actions[key].setIcon(icon(command.icon))

    def refresh(self, is_enabled: Callable[[str], bool], is_checked: Callable[[str], bool]) -> None:
        for key, action in self._actions.items():
            action.setEnabled(is_enabled(key))
            action.setChecked(is_checked(key))
