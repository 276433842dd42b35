"""Writes in whichever program has the keyboard, through the RemoteDesktop portal."""

from contextlib import ExitStack
from typing import Any

from PyQt6.QtGui import QGuiApplication

from editor.desktop.chords import Chord, chord
from editor.desktop.keysyms import MODIFIER_KEYS, keysym_of
from editor.desktop.outlet import CONTROL_CHARACTERS
from editor.desktop.portal.bus import Options, PortalBus, Response
from editor.desktop.portal.clipboard import PortalClipboard
from editor.desktop.portal.compositor import keyboard_setup
from editor.desktop.portal.keymap import Keymap
from editor.desktop.programs import Program
from editor.errors import EditorError
from editor.support.qt import wait
from editor.translation.wording import tr

_INTERFACE = "RemoteDesktop"
_KEYBOARD, _UNTIL_REVOKED = 1, 2
_CONSENT_SECONDS = 120
_DEAD_KEY_SECONDS = 0.3  # a Qt program puts a composed letter ahead of the keys that it has yet to handle


class DeclinedError(EditorError):
    def __init__(self) -> None:
        super().__init__(tr("The desktop did not let the editor type in other programs."))


class PortalTyping:
    """The `Outlet` under Wayland. The portal tells neither which window has the keyboard, nor what the user types."""

    may_be_terminal = True
    is_terminal = False
    can_replace = False

    def __init__(self, bus: PortalBus, restore_token: str) -> None:
        """Start a session. The desktop asks the user unless the token is still good; a no raises `DeclinedError`."""
        self._bus, self.program = bus, Program(0, 0, tr("the program in front"))
        self._session = self._ask("CreateSession", "")["session_handle"]
        options: Options = {"types": ("u", _KEYBOARD), "persist_mode": ("u", _UNTIL_REVOKED)}
        if restore_token:
            options["restore_token"] = ("s", restore_token)
        try:
            self._ask("SelectDevices", "o", self._session, options=options)
            clipboard = PortalClipboard(bus, self._session) if bus.has("Clipboard") else None
            granted = self._ask("Start", "os", self._session, "")
            if not granted.get("devices", 0) & _KEYBOARD:
                raise DeclinedError
        except EditorError:
            bus.end_session(self._session)
            raise
        self._clipboard = clipboard if granted.get("clipboard_enabled") else None
        self.restore_token: str = granted.get("restore_token", "")

    @property
    def has_keyboard(self) -> bool:
        return QGuiApplication.focusWindow() is None

    def write(self, text: str) -> None:
        """Write all the text or none: typed if each character has a key, else pasted, else typed with dead keys."""
        if CONTROL_CHARACTERS.search(text):
            raise EditorError(tr("The program in front may be a terminal, which would act on line breaks and tabs."))
        self._check_keyboard()
        keymap = Keymap(keyboard_setup().keymap)
        keys = {character: keymap.keysyms(character) for character in text}
        if self._clipboard and any(len(keysyms) != 1 for keysyms in keys.values()):
            if not self._clipboard.paste(text, lambda: self.press(chord("Ctrl+V"), 1)):
                raise EditorError(tr("{name} did not take the text.").format(name=tr("The program")))
        elif lacking := [character for character, keysyms in keys.items() if not keysyms]:
            cause = tr("Nothing was typed: a keyboard layout lacks {characters}, and this desktop cannot paste for us.")
            raise EditorError(cause.format(characters=" ".join(lacking)))
        else:
            for character in text:
                self._type(keys[character])

    def replace(self, old: str, new: str) -> bool:
        return False

    def press(self, keys: Chord, times: int) -> None:
        self._check_keyboard()
        kind, code = self._find(keys)
        with ExitStack() as held:
            for modifier in sorted(keys.modifiers):
                held.callback(self._send, "Keysym", MODIFIER_KEYS[modifier], is_down=False)
                self._send("Keysym", MODIFIER_KEYS[modifier], is_down=True)
            for _ in range(times):
                self._tap(kind, code)

    def close(self) -> None:
        if self._clipboard:
            self._clipboard.close()

    def _find(self, keys: Chord) -> tuple[str, int]:
        """The key as a keysym or, where the active layout may lack that, as a keycode."""
        keysym = keysym_of(keys.key)
        if len(keys.key) > 1:
            return "Keysym", keysym
        keymap = Keymap(keyboard_setup().keymap)
        if len(keysyms := keymap.keysyms(keys.key)) == 1:
            return "Keysym", keysyms[0]
        if keys.modifiers - {"shift"} and (keycode := keymap.shortcut_key(keysym)):
            return "Keycode", keycode
        raise EditorError(tr("There is no key {key}.").format(key=keys.key))

    def _check_keyboard(self) -> None:
        if not self.has_keyboard:
            raise EditorError(tr("{name} no longer has the keyboard.").format(name=tr("The program")))

    def _type(self, keysyms: list[int]) -> None:
        if len(keysyms) > 1:
            wait(_DEAD_KEY_SECONDS)
        for keysym in keysyms:
            self._tap("Keysym", keysym)

    def _tap(self, kind: str, code: int) -> None:
        try:
            self._send(kind, code, is_down=True)
        finally:  # a press whose answer came too late would repeat for ever
            self._send(kind, code, is_down=False)

    def _send(self, kind: str, code: int, *, is_down: bool) -> None:
        self._bus.call(_INTERFACE, f"NotifyKeyboard{kind}", "oa{sv}iu", self._session, {}, code, int(is_down))

    def _ask(self, method: str, signature: str, *arguments: object, options: Options | None = None) -> dict[str, Any]:
        responses: list[Response] = []
        self._bus.request(_INTERFACE, method, signature, *arguments, options=options, answered=responses.append)
        if wait(_CONSENT_SECONDS, lambda: bool(responses)):
            if responses[0].succeeded:
                return responses[0].results
            if responses[0].was_declined:
                raise DeclinedError
        raise EditorError(tr("The desktop failed to let the editor type. It will be asked again next time."))
