"""All that the portal offers us: global keys, typing and notifications."""

from contextlib import suppress

from editor.desktop.keysyms import name_of
from editor.desktop.portal.bus import PortalBus
from editor.desktop.portal.consent import Consent
from editor.desktop.portal.shortcuts import Shortcuts
from editor.desktop.portal.typing import DeclinedError, PortalTyping
from editor.desktop.programs import GlobalKey
from editor.errors import EditorError
from editor.support.locations import data_folder
from editor.translation.wording import tr


class Portal:
    def __init__(self, bus: PortalBus) -> None:
        self._bus, self._path = bus, data_folder() / "portal.json"
        self._consent = Consent.load(self._path)
        self._shortcuts: Shortcuts | None = None
        self._typing: PortalTyping | None = None
        self._failure: EditorError | None = None
        """Why the last attempt to type came to nothing."""
        bus.on("Session", "Closed", self._forget_typing)
        bus.lost.connect(self._forget_typing)

    @classmethod
    def reach(cls) -> "Portal | None":
        with suppress(EditorError):
            return cls(PortalBus())
        return None

    @property
    def can_write(self) -> bool:
        return bool(self._typing) or (not self._failure and self._bus.has("RemoteDesktop"))

    def outlet(self) -> PortalTyping | None:
        """The outlet that types through the portal, opened on first use. None if that fails.

        After an error the desktop is asked again. A user who declines is not, until the next start.
        """
        if not self._typing and not isinstance(self._failure, DeclinedError) and self._bus.has("RemoteDesktop"):
            try:
                self._typing, self._failure = PortalTyping(self._bus, self._consent.restore_token), None
                self._consent.restore_token = self._typing.restore_token
                self._save_consent()
            except EditorError as error:
                self._failure = error
                self.notify(tr("Dictation"), str(error))
        return self._typing

    def check_key(self, key: str) -> None:
        name_of(key)

    def watch_keys(self, keys: list[GlobalKey]) -> None:
        """Ask the desktop to bind the global keys. Calls after the first do nothing."""
        if not self._shortcuts:
            self._shortcuts = Shortcuts(self._bus, keys, self._consent, self._save_consent)
            self._shortcuts.bind()

    def notify(self, title: str, body: str) -> None:
        """Show a desktop notification, in place of the previous one."""
        with suppress(EditorError):
            notice = {"title": ("s", title), "body": ("s", body)}
            self._bus.call("Notification", "AddNotification", "sa{sv}", "dictation", notice)

    def close(self) -> None:
        if self._typing:
            self._typing.close()
        self._bus.close()

    def _save_consent(self) -> None:
        self._consent.save(self._path)

    def _forget_typing(self, *_: object) -> None:
        self._typing = None
