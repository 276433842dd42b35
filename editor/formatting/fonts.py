"""The fonts that a document may be set in."""

import re

from PyQt6.QtGui import QFontDatabase

_FOUNDRY = re.compile(r" \[.*\]$")  # Qt's own addition, which no other program would know


def font_families() -> list[str]:
    """The installed font families, without those that the editor brings."""
    icons = {name for index in range(64) for name in QFontDatabase.applicationFontFamilies(index)}
    names = {_FOUNDRY.sub("", name) for name in QFontDatabase.families() if not QFontDatabase.isPrivateFamily(name)}
    return sorted(names - icons, key=str.casefold)
