"""All that the portal offers us: global keys, typing and notifications."""

from contextlib import suppress
from functools import cached_property
from typing import Any

from editor.desktop.chords import Chord
from editor.desktop.keysyms import name_of
from editor.desktop.portal.bus import PortalBus
from editor.desktop.portal.consent import Consent
from editor.desktop.portal.typing import PortalTyping
from editor.desktop.programs import GlobalKey
from editor.errors import EditorError
from editor.support.locations import data_folder

_SHORTCUTS = "GlobalShortcuts"
_MODIFIERS = {"ctrl": "CTRL", "alt": "ALT", "shift": "SHIFT", "meta": "LOGO"}


def _trigger(keys: Chord) -> str:
    """A chord as freedesktop.org's shortcuts specification writes it."""
    return "+".join([*(name for each, name in _MODIFIERS.items() if each in keys.modifiers), name_of(keys.key)])


class Portal:
    def __init__(self, bus: PortalBus) -> None:
        self._bus, self._path = bus, data_folder() / "portal.json"
        self._consent = Consent.load(self._path)
        self._keys: dict[str, GlobalKey] | None = None
        self._held: set[str] = set()
        self._typing: PortalTyping | None = None
        with suppress(EditorError):  # newer portals want to know who asks, and older ones have no way to be told
            bus.call("org.freedesktop.host.portal.Registry", "Register", "sa{sv}", "voice-editor", {})
        bus.on(_SHORTCUTS, "Activated", lambda _session, name, *_: self._change(name, is_down=True))
        bus.on(_SHORTCUTS, "Deactivated", lambda _session, name, *_: self._change(name, is_down=False))
        bus.on("Session", "Closed", self._forget_typing)

    @classmethod
    def reach(cls) -> "Portal | None":
        with suppress(EditorError):
            return cls(PortalBus())
        return None

    @cached_property
    def can_write(self) -> bool:
        """Whether the portal can type. It turns False if the user declines, until the next start."""
        return self._bus.has("RemoteDesktop")

    def outlet(self) -> PortalTyping | None:
        if self.can_write and not self._typing:
            try:
                self._typing = PortalTyping(self._bus, self._consent.restore_token)
                self._consent.restore_token = self._typing.restore_token
                self._consent.save(self._path)
            except EditorError:
                self.can_write = False
        return self._typing

    def check_key(self, key: str) -> None:
        name_of(key)

    def watch_keys(self, keys: list[GlobalKey]) -> None:
        """Only the first call counts. The desktop asks the user, who may choose other keys, and remembers them."""
        if self._keys is not None:
            return
        self._keys, wanted = {key.id: key for key in keys}, " ".join(_trigger(key.chord) for key in keys)
        shortcuts = [
            (key.id, {"description": ("s", key.title), "preferred_trigger": ("s", _trigger(key.chord))}) for key in keys
        ]

        def note_answer(results: dict[str, Any] | None) -> None:
            self._consent.keys_declined = wanted if results is None else ""
            self._consent.save(self._path)

        def bind(results: dict[str, Any] | None) -> None:
            with suppress(EditorError):
                if results:
                    arguments = results["session_handle"], shortcuts, ""
                    self._bus.request(_SHORTCUTS, "BindShortcuts", "oa(sa{sv})s", *arguments, answered=note_answer)

        if keys and wanted != self._consent.keys_declined:
            with suppress(EditorError):  # this desktop has no global keys
                self._bus.request(_SHORTCUTS, "CreateSession", "", answered=bind)

    def notify(self, title: str, body: str) -> None:
        """Each takes the place of the one before."""
        with suppress(EditorError):
            notice = {"title": ("s", title), "body": ("s", body)}
            self._bus.call("Notification", "AddNotification", "sa{sv}", "dictation", notice)

    def close(self) -> None:
        self._bus.close()

    def _change(self, name: str, *, is_down: bool) -> None:
        """Some desktops repeat the signal while the key is held."""
        if self._keys and name in self._keys and is_down != (name in self._held):
            self._held ^= {name}
            self._keys[name].on_change(is_down)

    def _forget_typing(self, *_: object) -> None:
        self._typing = None
