"""The character map: all of Unicode, by name."""

import functools
import re
import unicodedata

from PyQt6.QtWidgets import QWidget

from editor.translation.wording import tr
from editor.ui.chooser import MOST_CHOICES, Choice, Chooser

_COMMON = "—–…“”‘’«»€£¥©®™°±×÷≈≠≤≥→←•§¶½µ✓éèàçñüöäß¿¡\u00a0"


@functools.cache
def _names() -> dict[str, str]:
    named = ((character, unicodedata.name(character, "")) for character in map(chr, range(0x20, 0x1FB00)))
    return {
        character: name
        for character, name in named
        if name and not name.startswith(("CJK ", "HANGUL SYLLABLE", "TANGUT"))
    }


def search(query: str) -> list[Choice[str]]:
    """Find characters by words of their Unicode name, by the character itself, or by a code such as U+20AC."""
    words = query.upper().split()
    if code := re.fullmatch(r"U\+([0-9A-F]{2,5})", query.strip().upper()):
        found = [chr(int(code[1], 16))]
    elif len(query) == 1 and not query.isascii():
        found = [query]
    elif words:
        names = _names()
        found = [character for character, name in names.items() if all(word in name for word in words)]
        found.sort(key=lambda c: (not set(words) <= set(names[c].split()), c not in _COMMON, len(names[c])))
    else:
        found = list(_COMMON)
    named = ((character, unicodedata.name(character, "")) for character in found[:MOST_CHOICES])
    return [
        Choice(character, f"{character}    {name.capitalize()}", f"U+{ord(character):04X}")
        for character, name in named
        if name
    ]


def choose_character(parent: QWidget) -> str:
    return Chooser(parent, tr("Character Map"), search, accept=tr("Insert")).pick()
