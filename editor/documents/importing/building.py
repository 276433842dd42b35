"""Builds Qt's formatted text from the neutral model of `formatted.outline`, with placeholders for what it lacks."""

import functools
from dataclasses import replace
from enum import StrEnum

from PyQt6.QtCore import Qt
from PyQt6.QtGui import (
    QColor,
    QFont,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextFormat,
    QTextImageFormat,
    QTextLength,
    QTextList,
    QTextListFormat,
)

from editor.documents.formatted import equations, images, richtext
from editor.documents.formatted.outline import (
    LIST_STEP,
    Item,
    Letters,
    Marker,
    Paragraph,
    Part,
    Picture,
    Table,
    TextRun,
)
from editor.documents.formatted.qt_terms import CAPITALS, LIST_STYLES, POINTS_PER_PIXEL, SCRIPTS
from editor.documents.importing.reading import Loss
from editor.errors import EditorError
from editor.support.progress import tracked
from editor.support.qt import present
from editor.translation.wording import later, tr

_LONGEST_LIST = 1000  # Qt visits every item for each one added, so a longer list goes on as another
MOST_EQUATIONS = 5000  # different ones, as each is drawn
# Qt would take these for the end of a paragraph, the edge of a table or a picture.
_SAFE = str.maketrans(dict.fromkeys("\n\r\u2029", "\u2028") | dict.fromkeys("\ufdd0\ufdd1\ufffc", "\ufffd"))


class Missing(StrEnum):
    """The kinds of content that an import cannot show."""

    CHART = later("Chart")
    DIAGRAM = later("Diagram")
    SHAPE = later("Shape")
    OBJECT = later("Embedded object")
    CONTROL = later("Form control")
    FIELD = later("Field")
    EQUATION = later("Equation")


def placeholder(kind: Missing, description: str = "") -> str:
    """Return the text that stands for content which cannot be shown, such as "[Chart: Sales]"."""
    description = " ".join(description.split())
    return f"[{tr(kind)}: {description}]" if description else f"[{tr(kind)}]"


def _text_colour(letters: Letters, shade: str) -> str:
    """Return a run's text colour, or "" to follow the theme, as black on white does.

    On a shaded background, the colour must be fixed to stay readable.
    """
    paper = letters.highlight or shade
    if paper and paper != "#ffffff":
        return letters.colour or ("#000000" if QColor(paper).lightness() > 100 else "#ffffff")
    return letters.colour.replace("#000000", "") or (richtext.LINK_COLOUR if letters.link else "")


def _shade(form: QTextFormat, shade: str) -> None:
    if shade and shade != "#ffffff":
        form.setBackground(QColor(shade))


@functools.lru_cache(maxsize=256)
def _char_format(letters: Letters, shade: str, heading: int) -> QTextCharFormat:
    form = QTextCharFormat()
    if letters.bold or heading:
        form.setFontWeight(QFont.Weight.Bold if letters.bold else QFont.Weight.Normal)
    if letters.points > 0 or heading:
        form.setFontPointSize(max(letters.points, 0) or richtext.HEADING_POINTS.get(heading, richtext.BODY_POINTS))
    form.setFontItalic(letters.italic)
    form.setFontUnderline(letters.underline or bool(letters.link))
    form.setFontStrikeOut(letters.struck)
    if letters.script:
        form.setVerticalAlignment(SCRIPTS[letters.script])
    if letters.capitals:
        form.setFontCapitalization(CAPITALS[letters.capitals])
    if letters.font:
        form.setFontFamilies([letters.font])
    if ink := _text_colour(letters, shade):
        form.setForeground(QColor(ink))
    _shade(form, letters.highlight)
    if letters.link:
        form.setAnchor(True)
        form.setAnchorHref(letters.link)
    return form


def _block_format(part: Paragraph) -> QTextBlockFormat:
    form, flags = QTextBlockFormat(), Qt.AlignmentFlag
    if part.rule:
        form.setProperty(richtext.RULE, QTextLength(QTextLength.Type.PercentageLength, 100))
    if part.new_page:
        form.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
    if part.right_to_left:
        form.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
    if part.alignment != "start":
        end = (flags.AlignLeft if part.right_to_left else flags.AlignRight) | flags.AlignAbsolute
        form.setAlignment({"center": flags.AlignHCenter, "justify": flags.AlignJustify}.get(part.alignment, end))
    form.setHeadingLevel(part.heading)
    form.setTopMargin(_pixels(part.above))
    form.setBottomMargin(_pixels(part.below))
    if not part.item:  # which its list indents
        form.setLeftMargin(_pixels(part.left))
        form.setRightMargin(_pixels(part.right))
        form.setTextIndent(max(round(part.first_line / POINTS_PER_PIXEL), -form.leftMargin()))
    if part.line_percent > 0 and part.line_percent != 100:
        form.setLineHeight(part.line_percent, 1)  # ProportionalHeight
    _shade(form, part.shade)
    return form


def _pixels(points: float) -> int:
    return max(0, round(points / POINTS_PER_PIXEL))


def _labelled(part: Paragraph) -> Paragraph:
    """Turn a list item that has a fixed label into an indented paragraph that begins with the label."""
    if not (part.item and part.item.fixed_label):
        return part
    first = next((run.letters for run in part.runs if isinstance(run, TextRun)), Letters())
    runs = [TextRun(f"{part.item.fixed_label} ", Letters(font=first.font, points=first.points)), *part.runs]
    return replace(part, runs=runs, item=None, left=LIST_STEP * part.item.marker.depth, first_line=-LIST_STEP / 2)


class _OpenLists:
    """The lists that the next item may continue, outermost first. HTML cannot save lists that interleave."""

    def __init__(self) -> None:
        self._open: list[tuple[Marker, int, QTextList]] = []

    def interrupt(self) -> None:
        """Close the lists at an ordinary paragraph. Only the outermost may continue after it, if it is numbered."""
        self._open = [entry for entry in self._open[:1] if not entry[0].is_bullet]

    def add(self, cursor: QTextCursor, item: Item) -> None:
        marker = item.marker
        members = next(
            (one for kind, last, one in self._open if kind == marker and (kind.is_bullet or last + 1 == item.number)),
            None,
        )
        if members and members.count() < _LONGEST_LIST:
            members.add(cursor.block())
        else:
            form = QTextListFormat()
            form.setStyle(LIST_STYLES[marker.kind])
            form.setIndent(marker.depth)
            if not marker.is_bullet:
                form.setStart(item.number)
                form.setNumberPrefix(marker.prefix)
                form.setNumberSuffix(marker.suffix)
            members = present(cursor.createList(form))
        self._open = [entry for entry in self._open if entry[0].depth < marker.depth]
        self._open.append((marker, item.number, members))


class _Builder:
    def __init__(self, losses: set[Loss]) -> None:
        self._losses = losses
        self._embedded: dict[bytes, tuple[str, int]] = {}
        self._equations: dict[str, QTextImageFormat | None] = {}

    def fill(self, cursor: QTextCursor, parts: list[Part], shade: str = "") -> None:
        """Insert paragraphs and tables. The cursor must be in an empty paragraph, as it is again after each table."""
        lists, unused = _OpenLists(), True
        for part in tracked(parts):
            if isinstance(part, Table):
                self._table(cursor, part, shade)
                lists, unused = _OpenLists(), True
                continue
            part = _labelled(part)
            if unused:
                cursor.setBlockFormat(_block_format(part))
            else:
                cursor.insertBlock(_block_format(part), QTextCharFormat())
            unused = False
            if part.item:
                lists.add(cursor, part.item)
            else:
                lists.interrupt()
            for run in part.runs:
                if isinstance(run, TextRun):
                    form = _char_format(run.letters, part.shade or shade, part.heading)
                    cursor.insertText(run.text.translate(_SAFE), form)
                elif run.latex:
                    self._insert_equation(cursor, run.latex, _char_format(Letters(), part.shade or shade, part.heading))
                else:
                    cursor.insertImage(self._picture(run))

    def _insert_equation(self, cursor: QTextCursor, latex: str, plain: QTextCharFormat) -> None:
        if latex not in self._equations and len(self._equations) < MOST_EQUATIONS:
            try:
                self._equations[latex] = equations.picture(latex)
            except EditorError:
                self._equations[latex] = None
        if drawn := self._equations.get(latex):
            cursor.insertImage(drawn)
        else:
            self._losses.add(Loss.EQUATIONS)
            cursor.insertText(placeholder(Missing.EQUATION, latex).translate(_SAFE), plain)

    def _picture(self, picture: Picture) -> QTextImageFormat:
        if picture.data not in self._embedded:
            try:
                self._embedded[picture.data] = images.embed(picture.data)
            except EditorError:
                self._losses.add(Loss.PICTURES)
                return self._picture(replace(picture, data=images.png_bytes(images.placeholder()), width=0, height=0))
        url, natural_width = self._embedded[picture.data]
        form, width = QTextImageFormat(), _pixels(picture.width)
        form.setName(url)
        form.setWidth(min(width or natural_width, images.WIDEST))
        if width and picture.height > 0:
            form.setHeight(round(form.width() * picture.height / picture.width))
        form.setProperty(QTextFormat.Property.ImageAltText, picture.description)
        return form

    def _table(self, cursor: QTextCursor, part: Table, shade: str) -> None:
        form = richtext.table_format()
        form.setColumnWidthConstraints(
            [QTextLength(QTextLength.Type.PercentageLength, 100 * share) for share in part.shares()]
        )
        table = present(cursor.insertTable(part.rows, part.columns, form))
        for cell in part.cells:
            if cell.rows * cell.columns > 1:
                table.mergeCells(cell.row, cell.column, cell.rows, cell.columns)
        # Qt maps all the cells anew when asked for one after a change, so they are found first and filled from the end.
        targets = [(cell, table.cellAt(cell.row, cell.column)) for cell in part.cells]
        starts = [target.firstCursorPosition().position() for _, target in targets]
        for (cell, target), start in reversed(list(zip(targets, starts, strict=True))):
            if cell.shade:
                look = target.format()
                _shade(look, cell.shade)
                target.setFormat(look)
            cursor.setPosition(start)
            self.fill(cursor, cell.parts, cell.shade or shade)
        cursor.setPosition(table.lastPosition() + 1)


def build(parts: list[Part], losses: set[Loss]) -> richtext.SealedText:
    text = richtext.from_plain("")
    cursor = QTextCursor(text)
    cursor.beginEditBlock()
    _Builder(losses).fill(cursor, parts)
    cursor.endEditBlock()
    return text
