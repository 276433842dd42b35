"""Menus, shortcuts and the toolbar, all made from the command dictionary."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from PyQt6.QtCore import QSize
from PyQt6.QtGui import QAction, QKeySequence
from PyQt6.QtWidgets import QMainWindow, QMenu, QToolBar

from editor.qt import present
from editor.registry import Command, Registry
from editor.ui.theme import icon
from editor.ui.widgets import no_mnemonic

if TYPE_CHECKING:
    from editor.context import Context

_MENUS = {
    "File": "&File",
    "Edit": "&Edit",
    "Select": "Se&lect",
    "Move": "&Move",
    "Search": "&Search",
    "Format": "F&ormat",
    "Insert": "&Insert",
    "Language": "Lan&guage",
    "Window": "&Window",
    "Voice": "&Voice",
}
_TOOLBAR = (
    ("new_document", "open_file", "save_file"),
    ("undo", "redo"),
    ("cut", "copy", "paste"),
    ("bold", "italic", "underline", "heading", "bullet_list"),
    ("insert_link", "insert_image", "insert_table"),
    ("find", "spell_check", "command_palette"),
)


class Actions:
    def __init__(self, window: QMainWindow, registry: Registry, run: Callable[[str], object]) -> None:
        self._window, self._run = window, run
        self._commands = {key: command for key, command in registry.items() if command.group in _MENUS}
        self._actions = {key: self._action(command) for key, command in self._commands.items()}
        for group in _MENUS:
            self._add_menu(group)
        toolbar = QToolBar("Toolbar")
        toolbar.setMovable(False)
        toolbar.setIconSize(QSize(1, 1) * round(window.fontMetrics().height() * 1.3))
        present(toolbar.toggleViewAction()).setVisible(False)
        self._add_sections(toolbar, _TOOLBAR)
        window.addToolBar(toolbar)

    def __getitem__(self, command_id: str) -> QAction:
        return self._actions[command_id]

    def _action(self, command: Command) -> QAction:
        action = QAction(
            no_mnemonic(command.title) + (f"\t{command.text_key}" if command.text_key else ""), self._window
        )
        action.setShortcuts([QKeySequence(key) for key in command.keys])
        action.setToolTip(f"{command.name} ({command.keys[0]})" if command.keys else command.name)
        action.setIconText(" ")  # so that the toolbar does not jump when its icons arrive
        action.setCheckable(command.checked is not None)
        action.setIconVisibleInMenu(command.checked is None)
        action.triggered.connect(lambda: self._run(command.id))
        return action

    def _add_menu(self, group: str) -> None:
        menu = present(present(self._window.menuBar()).addMenu(_MENUS[group]))
        members = [command for command in self._commands.values() if command.group == group]
        self._add_sections(menu, ([c.id for c in members if c.section == n] for n in range(members[-1].section + 1)))

    def _add_sections(self, target: QMenu | QToolBar, sections: Iterable[Iterable[str]]) -> None:
        for index, section in enumerate(sections):
            if index:
                target.addSeparator()
            target.addActions(self._actions[command_id] for command_id in section)

    def context_menu(self) -> QMenu:
        menu = QMenu(self._window)
        self._add_sections(menu, [("undo", "redo"), ("cut", "copy", "paste"), ("select_all", "find", "spell_check")])
        return menu

    def load_icons(self) -> None:
        for key, command in self._commands.items():
            self._actions[key].setIconText(command.name)
            if command.icon:
                self._actions[key].setIcon(icon(command.icon))

    def refresh(self, context: "Context") -> None:
        for key, command in self._commands.items():
            if command.needs:
                self._actions[key].setEnabled(command.needs.holds(context))
            if command.checked:
                self._actions[key].setChecked(command.checked(context))
