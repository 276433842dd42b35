"""`voice-editor --dictate` asks an editor that is running already, through a socket that only its user can open."""

import hashlib
import os

from PyQt6.QtCore import QObject, pyqtSignal
from PyQt6.QtNetwork import QLocalServer, QLocalSocket

from editor.support.locations import data_folder

_CONNECT_MS = 1000


def _name() -> str:
    """The socket's name, which differs for each user and screen."""
    place = [str(data_folder()), *(os.environ.get(name, "") for name in ("DISPLAY", "WAYLAND_DISPLAY"))]
    return f"voice-editor-{hashlib.sha256(os.fsencode(' '.join(place))).hexdigest()[:16]}"


def ask_running_editor() -> bool:
    """Ask a running editor to toggle dictation, and return whether there was one. Connecting is the whole request."""
    socket = QLocalSocket()
    socket.connectToServer(_name())
    return socket.waitForConnected(_CONNECT_MS)


class Requests(QLocalServer):
    """The local server that emits `asked` for each `voice-editor --dictate`."""

    asked = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.setSocketOptions(QLocalServer.SocketOption.UserAccessOption)
        self.newConnection.connect(self._answer)

    def claim(self) -> None:
        """Take the socket over: of several editors, the one that claimed it last is asked."""
        self.close()
        self.removeServer(_name())
        self.listen(_name())

    def _answer(self) -> None:
        while connection := self.nextPendingConnection():
            connection.deleteLater()
            self.asked.emit()
