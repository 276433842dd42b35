"""The fonts in which documents are shown."""

import functools

from PyQt6.QtGui import QFont, QFontDatabase
from PyQt6.QtWidgets import QApplication

from editor.support.locations import bundled

PROSE_POINTS = 13
_CODE_POINTS = 12


@functools.cache
def _prose_families() -> list[str]:
    """Load the bundled prose font, and return its family names.

    A plain text view takes its line spacing from the font alone, and no usual system font has enough.
    """
    numbers = [QFontDatabase.addApplicationFont(str(file)) for file in sorted(bundled("assets").glob("fonts/*.ttf"))]
    return [name for number in numbers[:1] for name in QFontDatabase.applicationFontFamilies(number)]


def prose_font(points: float) -> QFont:
    font = QFont(_prose_families())
    font.setStyleHint(QFont.StyleHint.Serif)
    font.setPointSizeF(points)
    return font


def plain_text_font(zoom_percent: int, *, is_code: bool) -> QFont:
    """Return the font for prose or code.

    Before zoom, it is at least as large as the system's, which may be enlarged.
    """
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont) if is_code else prose_font(PROSE_POINTS)
    points = max(_CODE_POINTS if is_code else PROSE_POINTS, QApplication.font().pointSizeF())
    font.setPointSizeF(points * zoom_percent / 100)
    return font
