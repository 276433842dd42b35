"""Maps the values of the neutral model in `outline.py` to Qt's enumerations and units."""

from PyQt6.QtGui import QFont, QTextCharFormat, QTextListFormat

POINTS_PER_PIXEL = 0.75
LIST_STYLES = {
    "disc": QTextListFormat.Style.ListDisc,
    "circle": QTextListFormat.Style.ListCircle,
    "square": QTextListFormat.Style.ListSquare,
    "1": QTextListFormat.Style.ListDecimal,
    "a": QTextListFormat.Style.ListLowerAlpha,
    "A": QTextListFormat.Style.ListUpperAlpha,
    "i": QTextListFormat.Style.ListLowerRoman,
    "I": QTextListFormat.Style.ListUpperRoman,
}
SCRIPTS = {
    "super": QTextCharFormat.VerticalAlignment.AlignSuperScript,
    "sub": QTextCharFormat.VerticalAlignment.AlignSubScript,
}
CAPITALS = {"all": QFont.Capitalization.AllUppercase, "small": QFont.Capitalization.SmallCaps}
