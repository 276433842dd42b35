"""The system tray icon, which shows the voice mode while other programs cover the editor."""

from collections.abc import Callable

from PyQt6.QtCore import QObject, Qt
from PyQt6.QtGui import QColor, QIcon, QPainter, QPixmap
from PyQt6.QtWidgets import QMenu, QSystemTrayIcon

from editor.context import Context
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.theme import LIGHT
from editor.ui.widgets import no_mnemonic
from editor.voice.service import VoiceService
from editor.voice.ui.indication import Indication, indication

_COMMANDS = ("show_editor", "dictate", "paste_last_dictation", "draft", "toggle_listening", "sleep", "wake", "quit")
_SIZE = 64


def _badge(name: str, colour: str) -> QIcon:
    """The named icon in white on a coloured disc, so that it shows on a panel of any colour."""
    import qtawesome

    picture = QPixmap(_SIZE, _SIZE)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        painter.drawEllipse(picture.rect())
        qtawesome.icon(f"mdi6.{name}", color="white").paint(painter, picture.rect().adjusted(8, 8, -8, -8))
    return QIcon(picture)


class Tray(QSystemTrayIcon):
    def __init__(self, parent: QObject, voice: VoiceService, front: Callable[[], Context]) -> None:
        super().__init__(parent)
        self._voice, self._front = voice, front
        self._shown: Indication | None = None
        self._menu = QMenu()
        self._menu.aboutToShow.connect(self._refresh_menu)
        self._actions = {
            key: present(self._menu.addAction(no_mnemonic(voice.registry[key].title))) for key in _COMMANDS
        }
        for key, action in self._actions.items():
            action.setCheckable(voice.registry[key].checkable)
            action.triggered.connect(lambda _checked, key=key: front().run(key))
        self.setContextMenu(self._menu)
        self.activated.connect(self._show_window)
        voice.changed.connect(self._follow)
        self._follow()
        self.show()

    def _follow(self) -> None:
        if (appearance := indication(self._voice, LIGHT)) != self._shown:
            self._shown = appearance
            self.setIcon(_badge(appearance.icon, appearance.colour))
            self.setToolTip(tr("Voice Editor: {mode}").format(mode=appearance.name))

    def _refresh_menu(self) -> None:
        context = self._front()
        for key, action in self._actions.items():
            checked = context.registry[key].checked
            action.setEnabled(not context.obstacle(key))
            action.setChecked(bool(checked and checked(context)))

    def _show_window(self, reason: QSystemTrayIcon.ActivationReason) -> None:
        if reason is QSystemTrayIcon.ActivationReason.Trigger:
            self._front().run("show_editor")
