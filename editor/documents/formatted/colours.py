"""Keeps pasted text readable on paper and in both themes."""

from itertools import chain

from PyQt6.QtGui import QColor, QTextCharFormat, QTextCursor, QTextFormat

from editor.documents.formatted import richtext
from editor.documents.text import units

_READABLE = (0.11, 0.40)  # luminances with a contrast of over 2.3 to both a white and a dark page
_MOST_TINT_OF_INK, _MOST_TINT_OF_PAPER = 40, 12


def _luminance(colour: QColor) -> float:
    return float(0.2126 * colour.redF() ** 2.2 + 0.7152 * colour.greenF() ** 2.2 + 0.0722 * colour.blueF() ** 2.2)


def contrast(one: QColor, other: QColor) -> float:
    """The contrast ratio of WCAG, from 1 to 21."""
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def _is_black_or_white(colour: QColor, most_tint: int) -> bool:
    """Whether a colour is nearly black or nearly white, and so probably the default of the text's source."""
    parts = colour.red(), colour.green(), colour.blue()
    return max(parts) - min(parts) <= most_tint and not _READABLE[0] <= _luminance(colour) <= _READABLE[1]


def _readable(colour: QColor) -> QColor:
    """Return the nearest shade of the same hue that is readable on both a white and a dark page."""
    hue, saturation, lightness = colour.hslHue(), colour.hslSaturation(), colour.lightness()
    shades = (QColor.fromHsl(hue, saturation, each) for each in sorted(range(256), key=lambda x: abs(x - lightness)))
    return next(each for each in chain([colour], shades) if _READABLE[0] <= _luminance(each) <= _READABLE[1])


def _clear_plain_background(form: QTextFormat) -> bool:
    """Clear a format's background if it is nearly black or white. Returns whether the format changed."""
    plain = (colour := richtext.colour_of(form.background())) is not None and _is_black_or_white(
        colour, _MOST_TINT_OF_PAPER
    )
    if plain:
        form.clearBackground()
    return plain


def _fit_text_colour(letters: QTextCharFormat, behind: QColor | None) -> None:
    """Adjust a character format's colours to be readable in both themes. `behind` is any background under it."""
    _clear_plain_background(letters)
    ink, behind = richtext.colour_of(letters.foreground()), richtext.colour_of(letters.background()) or behind
    if behind:
        letters.setForeground(ink or QColor("black" if _luminance(behind) > 0.18 else "white"))
    elif ink and _is_black_or_white(ink, _MOST_TINT_OF_INK):
        letters.clearForeground()
    elif ink:
        letters.setForeground(_readable(ink))


def for_any_theme(text: richtext.SealedText) -> richtext.SealedText:
    """Adjust a text's colours in place to suit both themes, and return it.

    Black and white are cleared, so the theme's apply. Text on a coloured background keeps, or gets, a fixed colour.
    """
    for table in richtext.tables(text):
        if _clear_plain_background(frame := table.format()):
            table.setFormat(frame)
        for cell in richtext.cells(table):
            if _clear_plain_background(shading := cell.format()):
                cell.setFormat(shading)
    for block in richtext.blocks(text):
        cursor = QTextCursor(block)
        if _clear_plain_background(form := block.blockFormat()):
            cursor.setBlockFormat(form)
        grounds: list[QTextFormat] = [form]
        if around := cursor.currentTable():
            grounds += [around.cellAt(cursor).format(), around.format()]
        behind = next(filter(None, (richtext.colour_of(each.background()) for each in grounds)), None)
        if not around:  # a cell's first block shares its format with the cell
            _fit_text_colour(letters := block.charFormat(), behind)
            cursor.setBlockCharFormat(letters)
        for start, end, letters in richtext.pieces([block]):
            _fit_text_colour(letters, behind)
            units.selecting(cursor, start, end).setCharFormat(letters)
    return text
