"""A key with its modifiers, as the preferences and the spoken language name it."""

import re
from typing import NamedTuple

_MODIFIERS = {"ctrl": "ctrl", "control": "ctrl", "shift": "shift", "alt": "alt", "meta": "meta", "super": "meta"}
# Qt's names, where X11's differ.
_KEYS = {
    "del": "delete",
    "ins": "insert",
    "esc": "escape",
    "enter": "return",
    "pgup": "page_up",
    "pageup": "page_up",
    "pgdown": "page_down",
    "pagedown": "page_down",
}


class Chord(NamedTuple):
    key: str
    """A character, or X11's name for a key, in lower case."""
    modifiers: frozenset[str] = frozenset()
    """The modifiers that are held: any of ctrl, shift, alt and meta."""


def chord(name: str) -> Chord:
    """Parse a name such as "Ctrl+." or "Meta+Page_Up". Raises ValueError for an unknown modifier, or for no key."""
    *modifiers, key = (part.strip() for part in re.split(r"\+(?!$)", name.strip().lower()))
    if not key or not _MODIFIERS.keys() >= set(modifiers):
        raise ValueError(name)
    return Chord(_KEYS.get(key, key), frozenset(_MODIFIERS[each] for each in modifiers))
