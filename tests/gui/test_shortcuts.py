import sys
from collections import Counter

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QAction, QKeySequence
from PyQt6.QtWidgets import QAbstractButton

import editor.ui.shortcuts
from editor.commands import built_in_commands
from editor.ui.menus import MENU_BAR
from editor.ui.shortcuts import key_table

Modifier = Qt.KeyboardModifier
KEPT_BY_THE_SYSTEM = {
    "linux": "Alt+Tab Alt+F4 Alt+Space Ctrl+Alt+T Ctrl+Alt+L Ctrl+Alt+Del Ctrl+Shift+U",
    "win32": "Alt+Tab Alt+F4 Alt+Space Alt+Esc Ctrl+Esc Ctrl+Shift+Esc Ctrl+Alt+Del F10",
    "darwin": "Ctrl+H Ctrl+Alt+H Ctrl+Tab Ctrl+Shift+Tab Ctrl+Space Meta+Space Ctrl+` Ctrl+Alt+D Ctrl+Alt+Esc "
    "Ctrl+Shift+Q Ctrl+Meta+Q Ctrl+Meta+F Ctrl+Shift+3 Ctrl+Shift+4 Ctrl+Shift+5 Alt+Del Alt+Backspace F11",
}
TYPES_CHARACTERS = {
    "linux": set(),
    "win32": {Modifier.ControlModifier | Modifier.AltModifier},
    "darwin": {Modifier.AltModifier},
}


@pytest.fixture(params=KEPT_BY_THE_SYSTEM)
def platform(request):
    return request.param


@pytest.fixture
def window(platform, launch, monkeypatch):
    """The real window, with the keys of that platform."""
    monkeypatch.setitem(editor.ui.shortcuts._TABLES, sys.platform, key_table(platform))
    return launch().window


def bound_keys(window):
    keys = [key for action in window.findChildren(QAction) for key in action.shortcuts()]
    return keys + [b.shortcut() for b in window.findChildren(QAbstractButton) if not b.shortcut().isEmpty()]


def test_no_key_has_two_uses_or_is_the_systems(window, platform):
    keys = bound_keys(window) + [QKeySequence(key) for key in [*KEPT_BY_THE_SYSTEM[platform].split(), "F8"]]
    keys += [QKeySequence(c.text_key) for c in built_in_commands().values() if c.text_key]
    if platform != "darwin":
        keys += [QKeySequence.mnemonic(menu.name) for menu in MENU_BAR]
    assert [key for key, uses in Counter(key.toString() for key in keys).items() if uses > 1 or not key] == []


def test_no_shortcut_takes_a_character_from_the_keyboard(window, platform):
    for key in bound_keys(window):
        held = key[0].keyboardModifiers() & ~Modifier.ShiftModifier
        assert key[0].key() >= Qt.Key.Key_Escape or held not in TYPES_CHARACTERS[platform], key.toString()


def test_menus_show_the_texts_own_keys_only_where_that_does_not_bind_them(window, platform):
    assert ("\t" in window.commands["line_start"].text()) == (platform != "darwin")


def test_each_table_names_only_commands_that_exist(platform):
    assert {*key_table(platform).keys, *key_table(platform).text_keys} <= set(built_in_commands())
