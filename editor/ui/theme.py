"""Light and dark colours, and icons that follow them."""

import functools
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path

from PyQt6.QtCore import QDir, QObject, Qt
from PyQt6.QtGui import QColor, QIcon, QPalette
from PyQt6.QtWidgets import QApplication

from editor.support.qt import one_shot, present
from editor.translation.wording import later

THEMES = {"system": later("System"), "light": later("Light"), "dark": later("Dark")}


@dataclass(frozen=True)
class Colours:
    window: str
    page: str
    text: str
    muted: str
    line: str
    hover: str
    accent: str
    on_accent: str
    good: str
    bad: str
    asleep: str
    notice: str
    mark: str
    added: str
    removed: str


LIGHT = Colours(
    window="#f6f6f4",
    page="#ffffff",
    text="#1d2127",
    muted="#5d6673",
    line="#d9dadb",
    hover="#e8e8e6",
    accent="#2160cf",
    on_accent="#ffffff",
    good="#17753a",
    bad="#b9261c",
    asleep="#7445c4",
    notice="#fff3cd",
    mark="#ffe48a",
    added="#d3f3dc",
    removed="#fbdcd9",
)
DARK = Colours(
    window="#25282e",
    page="#1b1d22",
    text="#e5e8ed",
    muted="#9ba4b1",
    line="#3f444d",
    hover="#353a43",
    accent="#7fb0ff",
    on_accent="#10141b",
    good="#6bd48f",
    bad="#ff9188",
    asleep="#c3a4ff",
    notice="#4a3f1c",
    mark="#66561a",
    added="#1e4029",
    removed="#522825",
)

_STYLE = """
QMenuBar {{ padding: 2px 4px; border: 0; }}
QToolBar {{ border: 0; padding: 0 6px; spacing: 2px; }}
QToolBar::separator {{ background: {line}; width: 1px; margin: 5px 6px; }}
QToolButton {{ border: 1px solid transparent; border-radius: 5px; padding: 4px; }}
QToolBar QToolButton {{ padding: 1px 4px; }}
QToolButton:hover {{ background: {hover}; }}
QToolButton:checked {{ background: {hover}; border-color: {muted}; }}
QToolButton:focus {{ border-color: {accent}; }}
QPushButton {{ background: {page}; border: 1px solid {line}; border-radius: 5px; padding: 5px 14px; }}
QPushButton:hover {{ border-color: {muted}; }}
QPushButton:checked {{ background: {hover}; border-color: {muted}; }}
QPushButton:default {{ background: {accent}; color: {on_accent}; border-color: {accent}; }}
QDialog[ticking="true"] QPushButton:default {{ background: {page}; color: {text}; border-color: {line}; }}
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked {{
    background: {page}; border: 1px solid {muted}; border-radius: 2px;
}}
QCheckBox::indicator:checked, QAbstractItemView::indicator:checked {{
    image: url(theme:tick.svg); border: 1px solid {accent}; border-radius: 2px;
}}
QCheckBox::indicator:indeterminate, QAbstractItemView::indicator:indeterminate {{
    background: {line}; border: 1px solid {accent}; border-radius: 2px;
}}
QCheckBox:focus {{ background: {accent}; color: {on_accent}; }}
QPushButton:focus {{ border: 2px solid {text}; padding: 4px 13px; }}
QPushButton:disabled {{ background: {window}; color: {muted}; border-color: {hover}; }}
QLineEdit {{ background: {page}; border: 1px solid {line}; border-radius: 5px; padding: 4px 6px; }}
QLineEdit:focus {{ border-color: {accent}; }}
QAbstractItemView::item {{ padding: 3px; }}
QTabWidget::pane {{ border: 0; border-top: 1px solid {line}; }}
QTabBar::tab {{ padding: 8px 12px; border-bottom: 2px solid transparent; color: {muted}; }}
QTabBar::tab:selected {{ background: {page}; border-bottom-color: {accent}; color: {text}; }}
QScrollBar {{ background: {page}; border: 0; }}
QScrollBar::handle {{ background: {line}; border: 3px solid {page}; border-radius: 7px; }}
QScrollBar::handle:vertical {{ min-height: 28px; }}
QScrollBar::handle:horizontal {{ min-width: 28px; }}
QScrollBar::handle:hover {{ background: {muted}; }}
QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
QStatusBar::item {{ border: 0; }}
#strip {{ border-top: 1px solid {line}; }}
#card {{ background: {page}; border: 1px solid {line}; border-radius: 8px; }}
QProgressBar[textVisible="false"] {{ background: {line}; border: 0; border-radius: 3px; max-height: 6px; }}
QProgressBar[textVisible="false"]::chunk {{ background: {accent}; border-radius: 3px; }}
#phrases QListView, #phrases QScrollBar {{ background: {window}; border: 0; }}
#phrases QScrollBar::handle {{ border-color: {window}; }}
#coach {{ background: {added}; }}
#banner {{ background: {notice}; }}
QLabel#muted {{ color: {muted}; }}
"""


def colours() -> Colours:
    return DARK if QApplication.palette().window().color().lightness() < 128 else LIGHT


def apply_theme(application: QApplication, name: str) -> None:
    system_is_dark = present(application.styleHints()).colorScheme() == Qt.ColorScheme.Dark
    chosen = DARK if name == "dark" or (name != "light" and system_is_dark) else LIGHT
    role, palette = QPalette.ColorRole, QPalette(QColor(chosen.window), QColor(chosen.window))
    for colour, roles in (
        (chosen.page, [role.Base, role.ToolTipBase]),
        (chosen.window, [role.AlternateBase]),
        (chosen.text, [role.Text, role.WindowText, role.ButtonText, role.ToolTipText]),
        (chosen.muted, [role.PlaceholderText]),
        (chosen.accent, [role.Highlight, role.Link, role.Accent]),
        (chosen.on_accent, [role.HighlightedText]),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(
            QPalette.ColorGroup.Disabled, each, QColor(chosen.muted).lighter(130 if chosen is LIGHT else 75)
        )
    if (sheet := _STYLE.format(**asdict(chosen))) != application.styleSheet():
        QDir.setSearchPaths("theme", [str(Path(__file__).parent)])
        application.setPalette(palette)
        application.setStyleSheet(sheet)


def when_icons_load(owner: QObject, then: Callable[[], object]) -> None:
    """Schedule `then`, which loads icons, for the next turn of the event loop.

    The icon fonts take as long to load as all the rest of the window, so they come after it. They load on the window's
    thread: PyQt can crash if two threads make its enumerations at once.
    """
    one_shot(owner, 0, then).start()


def icon(name: str, colour: str = "") -> QIcon:
    return _icon(name, colour or colours().text, colours().line)


@functools.cache
def _icon(name: str, colour: str, disabled: str) -> QIcon:
    import qtawesome

    return QIcon(qtawesome.icon(f"mdi6.{name}", color=colour, color_disabled=disabled))
