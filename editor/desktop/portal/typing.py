"""Writes in whichever program has the keyboard, through the RemoteDesktop portal."""

from typing import Any

from PyQt6.QtGui import QGuiApplication

from editor.desktop.chords import Chord, chord
from editor.desktop.keysyms import MODIFIER_KEYS, keysym_of
from editor.desktop.outlet import CONTROL_CHARACTERS
from editor.desktop.portal.bus import Options, PortalBus
from editor.desktop.portal.clipboard import PortalClipboard
from editor.desktop.programs import Program
from editor.errors import EditorError
from editor.support.qt import wait
from editor.translation.wording import tr

_INTERFACE = "RemoteDesktop"
_KEYBOARD, _UNTIL_REVOKED = 1, 2
_CONSENT_SECONDS = 120


class PortalTyping:
    """The portal does not tell which window has the keyboard, nor what the user types there."""

    may_be_terminal = True
    can_replace = False

    def __init__(self, bus: PortalBus, restore_token: str) -> None:
        """The desktop asks the user, unless the token is still good. Raises `EditorError` if they say no."""
        self._bus, self.program = bus, Program(0, 0, tr("the program in front"))
        self._session = self._ask("CreateSession", "")["session_handle"]
        options: Options = {"types": ("u", _KEYBOARD), "persist_mode": ("u", _UNTIL_REVOKED)}
        if restore_token:
            options["restore_token"] = ("s", restore_token)
        self._ask("SelectDevices", "o", self._session, options=options)
        clipboard = PortalClipboard(bus, self._session) if bus.has("Clipboard") else None
        granted = self._ask("Start", "os", self._session, "")
        if not granted.get("devices", 0) & _KEYBOARD:
            raise self._refusal()
        self._clipboard = clipboard if granted.get("clipboard_enabled") else None
        self.restore_token: str = granted.get("restore_token", "")

    @property
    def has_keyboard(self) -> bool:
        return QGuiApplication.focusWindow() is None

    def write(self, text: str) -> None:
        """Some desktops type only what the layout has, so other characters are pasted where that is allowed."""
        if CONTROL_CHARACTERS.search(text):
            raise EditorError(tr("The program in front may be a terminal, which would act on line breaks and tabs."))
        if text.isascii() or not self._clipboard:
            for character in text:
                self.press(Chord(character), 1)
        elif not self._clipboard.paste(text, lambda: self.press(chord("Ctrl+V"), 1)):
            raise EditorError(tr("{name} did not take the text.").format(name=tr("The program")))

    def replace(self, old: str, new: str) -> bool:
        return False

    def press(self, keys: Chord, times: int) -> None:
        if not self.has_keyboard:
            raise EditorError(tr("{name} no longer has the keyboard.").format(name=tr("The program")))
        keysym, modifiers = keysym_of(keys.key), [MODIFIER_KEYS[name] for name in sorted(keys.modifiers)]
        for each, is_down in (
            *((each, True) for each in modifiers),
            *((keysym, True), (keysym, False)) * times,
            *((each, False) for each in modifiers),
        ):
            self._bus.call(_INTERFACE, "NotifyKeyboardKeysym", "oa{sv}iu", self._session, {}, each, int(is_down))

    def _ask(self, method: str, signature: str, *arguments: object, options: Options | None = None) -> dict[str, Any]:
        answers: list[dict[str, Any] | None] = []
        self._bus.request(_INTERFACE, method, signature, *arguments, options=options, answered=answers.append)
        if not wait(_CONSENT_SECONDS, lambda: bool(answers)) or answers[0] is None:
            raise self._refusal()
        return answers[0]

    def _refusal(self) -> EditorError:
        return EditorError(tr("The desktop did not let the editor type in other programs."))
