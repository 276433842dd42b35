"""Draws LaTeX equations as pictures that keep their source, and converts LaTeX to MathML."""

import re
import unicodedata
from itertools import pairwise
from typing import TYPE_CHECKING

from PyQt6.QtCore import QByteArray, Qt
from PyQt6.QtGui import QImage, QPainter, QTextCharFormat, QTextFormat, QTextImageFormat

from editor.documents.formatted import images
from editor.errors import EditorError
from editor.translation.wording import number, tr

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

LONGEST_LATEX = 1000
TITLE = "Equation"
_PIXELS_PER_EM = 17
_SHARPNESS = 4  # drawn this much larger than shown, for print and zoom


def draw(latex: str) -> QImage:
    import ziamath
    from PyQt6.QtSvg import QSvgRenderer

    if not latex.strip() or len(latex) > LONGEST_LATEX:
        raise EditorError(tr("An equation needs 1 to {limit} characters of LaTeX.").format(limit=number(LONGEST_LATEX)))
    ziamath.config.svg2 = False  # Qt draws only SVG 1.1 correctly
    try:
        equation = ziamath.Latex(latex, size=_PIXELS_PER_EM * _SHARPNESS)
        renderer = QSvgRenderer(QByteArray(equation.svg().encode()))
    except Exception as error:  # ziamath raises every kind, AssertionError too
        raise EditorError(tr("That LaTeX cannot be drawn. Check its braces and commands.")) from error
    if unknown := re.search(r"\\[a-zA-Z]+", "".join(equation.mathml.itertext())):
        raise EditorError(tr("LaTeX has no command {command}.").format(command=unknown[0]))
    size = renderer.defaultSize()
    if not renderer.isValid() or not 0 < size.width() * size.height() <= images.MOST_PIXELS:
        raise EditorError(tr("That equation is empty or too large to draw."))
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        renderer.render(painter)
    return image


def mathml(latex: str) -> "Element | None":
    """Convert LaTeX to the MathML that `draw` renders, with no namespace.

    Returns None if the LaTeX is invalid, as it may be in a file from elsewhere.
    """
    from xml.etree.ElementTree import fromstring

    from ziamath.tex import tex2mml

    if not 0 < len(latex) <= LONGEST_LATEX:
        return None
    try:
        math = fromstring(tex2mml(latex))
    except Exception:  # as in `draw`
        return None
    for element in math.iter():
        element.tag = element.tag.rpartition("}")[2]
        if element.tag in ("mi", "mrow") and not (element.text or len(element)):
            element.tag, element.text = "mtext", "\u200b"  # or word processors draw a box that asks to be filled
    for row in list(math.iter("mrow")):
        _join_negations(row)
    return math


def _join_negations(row: "Element") -> None:
    """Merge each `\\not` stroke with the sign after it. Word processors would put the two side by side."""
    for stroke, sign in pairwise(list(row)):
        if stroke.tag == "mpadded" and "".join(stroke.itertext()) == "⧸" and sign.text:
            sign.text = unicodedata.normalize("NFC", sign.text + "\u0338")
            row.remove(stroke)


def picture(latex: str) -> QTextImageFormat:
    image, form = draw(latex), QTextImageFormat()
    form.setName(images.as_url(images.png_bytes(image)))
    form.setWidth(min(images.WIDEST, max(1, round(image.width() / _SHARPNESS))))
    form.setProperty(QTextFormat.Property.ImageAltText, latex)
    form.setProperty(QTextFormat.Property.ImageTitle, TITLE)
    form.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignMiddle)
    return form


def source_of(form: QTextFormat) -> str:
    """Return the LaTeX of an equation's format, or "" for any other format."""
    is_equation = form.isImageFormat() and form.stringProperty(QTextFormat.Property.ImageTitle) == TITLE
    return form.stringProperty(QTextFormat.Property.ImageAltText) if is_equation else ""
