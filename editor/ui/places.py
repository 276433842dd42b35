"""Remembers and restores the order of the tabs, the one in front, and each tab's cursor."""

from editor.preferences import Preferences
from editor.support.qt import one_shot, present
from editor.ui.tab import Tab
from editor.ui.tabs import Tabs


def _key(tab: Tab) -> str:
    return str(tab.document.path or tab.document.name)


def note(tabs: list[Tab], front: Tab, preferences: Preferences) -> None:
    """Store each tab's cursor, and which tab is in front, in the preferences."""
    preferences.cursors = {_key(tab): [tab.caret.anchor(), tab.caret.position()] for tab in tabs}
    preferences.front_document = _key(front)


def restore(tabs: Tabs, preferences: Preferences, *, with_front: bool) -> None:
    """Restore each tab's cursor and, if `with_front`, also the order of the tabs and the one in front."""
    by_key = {_key(tab): tab for tab in tabs.all()}
    for index, key in enumerate(key for key in preferences.cursors if key in by_key):
        tab = by_key[key]
        tab.select(*preferences.cursors[key])
        one_shot(tab, 0, tab.edit.ensureCursorVisible).start()  # once it has its size
        if with_front:
            present(tabs.tabBar()).moveTab(tabs.indexOf(tab), index)
    if with_front and (front := by_key.get(preferences.front_document)):
        front.come_forward()
