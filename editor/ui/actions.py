"""Builds the menus, shortcuts and toolbar from the command registry."""

from collections.abc import Callable, Mapping

from PyQt6.QtCore import QSize
from PyQt6.QtGui import QAction, QKeySequence
from PyQt6.QtWidgets import QMainWindow, QMenu, QToolBar

from editor.registry import CommandInfo, Registry
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.menus import CONTEXT_MENU, TOOLBAR, Menu
from editor.ui.shortcuts import key_table, shown
from editor.ui.theme import colours, icon
from editor.ui.widgets import no_mnemonic

# Without a role, Qt guesses from an item's words whether it belongs in macOS's application menu.
_MACOS_ROLES = {"quit": QAction.MenuRole.QuitRole, "voice_settings": QAction.MenuRole.PreferencesRole}


class Actions:
    def __init__(
        self,
        window: QMainWindow,
        menus: Mapping[Menu, QMenu],
        registry: Registry[CommandInfo],
        run: Callable[[str], object],
    ) -> None:
        self._window, self._run = window, run
        self._commands = {key: command for key, command in registry.items() if not command.category.is_spoken_only}
        self._actions = {key: self._action(command) for key, command in self._commands.items()}
        window.addActions(self._actions.values())  # for the shortcuts of those in no menu
        for menu, widget in menus.items():
            self._fill(widget, menu)
        self.toolbar = QToolBar(tr("Toolbar"))
        self.toolbar.setIconSize(QSize(1, 1) * round(window.fontMetrics().height() * 1.2))
        self._fill(self.toolbar, TOOLBAR)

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

    def _fill(self, target: QMenu | QToolBar, menu: Menu) -> None:
        for index, section in enumerate(menu.sections):
            if index:
                target.addSeparator()
            for item in section:
                if isinstance(item, str):
                    target.addAction(self._actions[item])
                else:
                    target.addAction((submenu := QMenu(item.label, target)).menuAction())
                    self._fill(submenu, item)

    def hide_bars(self) -> None:
        """Hide the menu bar and the toolbar. The shortcuts keep working."""
        present(self._window.menuBar()).hide()
        self.toolbar.hide()

    def context_menu(self) -> QMenu:
        self._fill(menu := QMenu(self._window), CONTEXT_MENU)
        return menu

    def load_icons(self) -> None:
        for key, command in self._commands.items():
            self._actions[key].setIconText(command.label)
            if command.icon:
                self._actions[key].setIcon(icon(command.icon, colours().muted))

    def refresh(self, is_enabled: Callable[[str], bool], is_checked: Callable[[str], bool]) -> None:
        for key, action in self._actions.items():
            action.setEnabled(is_enabled(key))
            action.setChecked(is_checked(key))
