"""Global keys, through the GlobalShortcuts portal."""

from collections.abc import Callable, Iterable

from editor.desktop.chords import Chord
from editor.desktop.keysyms import name_of
from editor.desktop.portal.bus import PortalBus, Response
from editor.desktop.portal.consent import Consent
from editor.desktop.portal.held_key import HeldKey
from editor.desktop.programs import GlobalKey
from editor.errors import EditorError
from editor.translation.wording import tr

_INTERFACE = "GlobalShortcuts"
_MODIFIERS = {"ctrl": "CTRL", "alt": "ALT", "shift": "SHIFT", "meta": "LOGO"}


def _trigger(keys: Chord) -> str:
    """A chord as freedesktop.org's shortcuts specification writes it."""
    return "+".join([*(name for each, name in _MODIFIERS.items() if each in keys.modifiers), name_of(keys.key)])


class Shortcuts:
    def __init__(self, bus: PortalBus, keys: list[GlobalKey], consent: Consent, save: Callable[[], object]) -> None:
        self._bus, self._keys, self._consent, self._save = bus, keys, consent, save
        self._held = {key.id: HeldKey(bus, key) for key in keys}
        self._wanted = " ".join(_trigger(key.chord) for key in keys)
        self._is_bound = False
        bus.on(_INTERFACE, "Activated", self._press)
        bus.on(_INTERFACE, "Deactivated", self._release)
        bus.lost.connect(self._bind_again)

    def bind(self) -> None:
        """Ask the desktop to bind the keys, unless they were declined. The user may choose others, which it keeps."""
        if self._keys and self._wanted != self._consent.keys_declined:
            self._request("CreateSession", "", answered=self._bind_in_session)

    def _bind_again(self) -> None:
        for key in self._held.values():
            key.release()
        if self._is_bound:
            self._is_bound = False
            self.bind()

    def _bind_in_session(self, response: Response) -> None:
        if not response.succeeded:
            self._report(self._keys)
            return
        shortcuts = [
            (key.id, {"description": ("s", key.title), "preferred_trigger": ("s", _trigger(key.chord))})
            for key in self._keys
        ]
        arguments = response.results["session_handle"], shortcuts, ""
        self._request("BindShortcuts", "oa(sa{sv})s", *arguments, answered=self._note_answer)

    def _note_answer(self, response: Response) -> None:
        """Save whether the user declined, or else report the keys that were not bound.

        The list of keys decides, as a desktop reports success even if it left some without a trigger.
        """
        listed = response.results.get("shortcuts", [])
        bound = {name for name, details in listed if details.get("trigger_description", ("s", ""))[1]}
        self._is_bound = bool(bound)
        is_declined = response.was_declined and not bound
        self._consent.keys_declined = self._wanted if is_declined else ""
        self._save()
        if not is_declined:
            self._report(key for key in self._keys if key.id not in bound)

    def _request(self, method: str, signature: str, *arguments: object, answered: Callable[[Response], object]) -> None:
        try:
            self._bus.request(_INTERFACE, method, signature, *arguments, answered=answered)
        except EditorError:
            self._report(self._keys)

    def _report(self, unbound: Iterable[GlobalKey]) -> None:
        notice = tr("The desktop gave {command} no global key. In its keyboard settings, bind one to “{program}”.")
        for key in unbound:
            key.on_failure(notice.format(command=key.title, program=f"voice-editor --{key.id}"))

    def _press(self, _session: str, name: str, milliseconds: int, _options: object) -> None:
        if name in self._held:
            self._held[name].press(milliseconds)

    def _release(self, _session: str, name: str, *_: object) -> None:
        if name in self._held:
            self._held[name].release()
