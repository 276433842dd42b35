"""The voice keys that must work in dialogs too, where the menus' shortcuts do not."""

from collections.abc import Callable

from PyQt6.QtCore import QEvent, QObject, Qt
from PyQt6.QtGui import QGuiApplication, QKeyEvent, QWindow

from editor.voice.control.modes import VoiceMode
from editor.voice.output import Output
from editor.voice.service import VoiceService

_PUSH_TO_TALK, _DICTATE = Qt.Key.Key_F8, Qt.Key.Key_F2
_SHORTCUT = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier | Qt.KeyboardModifier.MetaModifier


class StopKeys(QObject):
    """Lets any key stop the editor's sound. The key has no other effect, unless it is a shortcut or a function key."""

    def __init__(self, application: QGuiApplication, output: Output) -> None:
        super().__init__(output)
        self._application, self._output = application, output
        output.changed.connect(self._watch)

    def _watch(self) -> None:
        """Filter events only while a sound plays, since a filter on the application slows every event."""
        if self._output.sounding:
            self._application.installEventFilter(self)
        else:
            self._application.removeEventFilter(self)

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() == QEvent.Type.KeyRelease or event.isAutoRepeat():
            return False
        if event.modifiers() & _SHORTCUT or Qt.Key.Key_F1 <= event.key() <= Qt.Key.Key_F35:
            self._output.stop()
            return False
        event.accept()  # so that it comes as a key press, and not as a shortcut
        if event.type() == QEvent.Type.KeyPress:
            self._output.stop()
        return True


class VoiceKeys(QObject):
    """Handles F8 (push to talk), F2 (dictation) and Esc in whichever of the editor's windows has the keyboard."""

    def __init__(
        self,
        application: QGuiApplication,
        voice: VoiceService,
        run: Callable[[str], object],
        push_to_talk: Callable[[], Callable[[bool], object]],
    ) -> None:
        """`push_to_talk` returns the front window's handler for F8, which is told when the key goes down and up."""
        super().__init__(voice)
        self._push_to_talk = push_to_talk
        self._voice, self._modes, self._run = voice, voice.controller.modes, run
        self._held: Callable[[bool], object] | None = None
        application.focusWindowChanged.connect(self._follow)

    def _follow(self, window: QWindow | None) -> None:
        self._hold(False)  # the key's release would go to another program
        self._voice.update_listener()
        if window:
            window.installEventFilter(self)

    def _hold(self, pressed: bool) -> None:
        if pressed and not self._held:
            self._held = self._push_to_talk()
            self._held(True)
        elif not pressed and (held := self._held):
            self._held = None
            held(False)

    def _ends_mode(self, key: int) -> bool:
        if key == Qt.Key.Key_Escape:
            return (
                self._modes.current in (VoiceMode.WRITING, VoiceMode.SPELLING) and not self._voice.controller.choosing
            )
        return key == _DICTATE and self._modes.current is VoiceMode.WRITING

    def eventFilter(self, _: QObject | None, event: QEvent | None) -> bool:
        if not isinstance(event, QKeyEvent):
            return False
        pressed = event.type() == QEvent.Type.KeyPress
        if event.key() == _PUSH_TO_TALK and event.type() != QEvent.Type.ShortcutOverride:
            if not event.isAutoRepeat():
                self._hold(pressed)
            return True
        # Esc must only end dictation, and not close the dialog too.
        ending = self._ends_mode(event.key())
        if not ending and not (event.key() == _DICTATE and self._voice.controller.workspace.in_dialog):
            return False
        event.accept()
        if pressed and not event.isAutoRepeat():
            self._modes.leave(self._modes.current) if ending else self._run("dictate")
        return True
