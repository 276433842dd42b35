"""Hold a key, speak, let go."""

from PyQt6.QtCore import QEvent, QObject, Qt
from PyQt6.QtGui import QGuiApplication, QKeyEvent, QWindow

from editor.voice.service import VoiceService

KEY = Qt.Key.Key_F8


class PushToTalk(QObject):
    """It watches whichever window has the keyboard, dialogs too."""

    def __init__(self, application: QGuiApplication, voice: VoiceService) -> None:
        super().__init__(voice)
        self._voice = voice
        self._held = False
        application.focusWindowChanged.connect(self._follow)

    def _follow(self, window: QWindow | None) -> None:
        self._hold(False)  # the key's release would go to another program
        if window:
            window.installEventFilter(self)

    def _hold(self, held: bool) -> None:
        if held != self._held:
            self._held = held
            self._voice.set_manual(held)

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if not isinstance(event, QKeyEvent) or event.key() != KEY or event.type() == QEvent.Type.ShortcutOverride:
            return False
        if not event.isAutoRepeat():
            self._hold(event.type() == QEvent.Type.KeyPress)
        return True
