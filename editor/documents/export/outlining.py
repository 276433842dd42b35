"""Converts Qt's formatted text to the neutral model of `formatted.outline`, for the DOCX and ODT exporters."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from PyQt6.QtCore import QBuffer, QIODevice, QSize, Qt
from PyQt6.QtGui import (
    QBrush,
    QFont,
    QImageIOHandler,
    QImageReader,
    QTextBlock,
    QTextCharFormat,
    QTextDocument,
    QTextFormat,
    QTextFrame,
    QTextImageFormat,
    QTextTable,
)

from editor.documents.formatted import equations, images, richtext
from editor.documents.formatted.lists import DEEPEST_LIST
from editor.documents.formatted.outline import (
    LIST_STEP,
    Cell,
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
from editor.errors import EditorError
from editor.support.qt import present

BODY_FONT = "Arial"
_JPEG_QUALITY = 95
_GENERIC_FONTS = {"monospace": "Courier New", "serif": "Times New Roman", "sans-serif": "", "sans serif": ""}
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_LIST_KINDS = {style: kind for kind, style in LIST_STYLES.items()}
_SCRIPT_NAMES = {alignment: name for name, alignment in SCRIPTS.items()}
_CAPITAL_NAMES = {capitals: name for name, capitals in CAPITALS.items()}


def xml_text(text: str) -> str:
    """Return the text without the characters that XML forbids."""
    return _NOT_XML.sub("", text)


def with_fields(template: str) -> list[str]:
    """Split a header or footer into its literal text and its `{page}` and `{pages}` fields."""
    return [part for part in re.split(r"(\{pages?\})", xml_text(template)) if part]


def outline(text: QTextDocument) -> list[Part]:
    """Return a document's paragraphs and tables."""
    return _Outliner().parts(present(text.rootFrame()).begin())


def _upright(embedded: bytes) -> tuple[bytes, QSize]:
    """Return a picture as PNG or JPEG bytes, with its size.

    Any Exif rotation is applied to the pixels, as word processors disagree about it.
    """
    try:
        data = images.url_bytes(images.embed(embedded)[0])
    except EditorError:
        data = images.png_bytes(images.placeholder())
    source, target = QBuffer(), QBuffer()
    source.setData(data)
    reader = QImageReader(source)
    if reader.transformation() == QImageIOHandler.Transformation.TransformationNone:
        return data, reader.size()
    reader.setAutoTransform(True)
    image = reader.read()
    target.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(target, "JPEG", _JPEG_QUALITY)
    return target.data().data(), image.size()


def picture(form: QTextImageFormat, description: str) -> Picture:
    """Convert an embedded picture to a `Picture`, sized in points and no wider than the page's text."""
    data, size = _upright(images.url_bytes(form.name()))
    width, height = images.shown_size(form, size)
    scale = POINTS_PER_PIXEL * min(1, images.WIDEST / width)
    return Picture(data, width * scale, height * scale, description)


def _colour(brush: QBrush) -> str:
    return colour.name() if (colour := richtext.colour_of(brush)) else ""


def _letters(form: QTextCharFormat) -> Letters:
    font = next(iter(form.fontFamilies() or []), "monospace" if form.fontFixedPitch() else "")
    return Letters(
        bold=form.fontWeight() > QFont.Weight.Medium,
        italic=form.fontItalic(),
        underline=form.fontUnderline(),
        struck=form.fontStrikeOut(),
        script=_SCRIPT_NAMES.get(form.verticalAlignment(), ""),
        capitals=_CAPITAL_NAMES.get(form.fontCapitalization(), ""),
        font=xml_text(_GENERIC_FONTS.get(font.lower(), font)),
        points=form.fontPointSize() or POINTS_PER_PIXEL * form.intProperty(QTextFormat.Property.FontPixelSize),
        colour=_colour(form.foreground()),
        highlight=_colour(form.background()),
        link=xml_text(form.anchorHref()),
    )


def _alignment(flags: Qt.AlignmentFlag, right_to_left: bool) -> str:
    if flags & Qt.AlignmentFlag.AlignHCenter:
        return "center"
    if flags & Qt.AlignmentFlag.AlignJustify:
        return "justify"
    mirrored = right_to_left and bool(flags & Qt.AlignmentFlag.AlignAbsolute)
    return "end" if bool(flags & Qt.AlignmentFlag.AlignRight) != mirrored else "start"


def _is_blank(part: Part) -> bool:
    return isinstance(part, Paragraph) and not (part.runs or part.rule or part.new_page or part.item)


class _Outliner:
    def __init__(self) -> None:
        self._counts: dict[int, int] = {}
        self._letters: dict[int, Letters] = {}
        self._page_ends = False

    def parts(self, at: QTextFrame.iterator, last: float = math.inf) -> list[Part]:
        """Return the paragraphs and tables from `at` onwards.

        The empty paragraphs that Qt keeps before a first table and after a last one are left out.
        """
        parts = list(self._walk(at, last))
        if len(parts) > 1 and isinstance(parts[1], Table) and _is_blank(parts[0]):
            del parts[0]
        if len(parts) > 1 and isinstance(parts[-2], Table) and _is_blank(parts[-1]):
            del parts[-1]
        return parts

    def _walk(self, at: QTextFrame.iterator, last: float = math.inf) -> Iterator[Part]:
        """Yield paragraphs and tables, advancing `at` to its frame's end or past the position `last`."""
        while not at.atEnd() and at.currentBlock().position() <= last:
            inner = at.currentFrame()
            if isinstance(inner, QTextTable):
                yield self._table(inner)
            elif inner:
                yield from self._walk(inner.begin())
            else:
                yield self._paragraph(at.currentBlock())
            at += 1

    def _table(self, table: QTextTable) -> Table:
        result = Table([], [width.rawValue() for width in table.format().columnWidthConstraints()])
        at = table.begin()
        for cell in richtext.cells(table):
            parts, shade = self.parts(at, cell.lastCursorPosition().position()), _colour(cell.format().background())
            result.cells.append(Cell(cell.row(), cell.column(), parts, cell.rowSpan(), cell.columnSpan(), shade))
        return result

    def _item(self, block: QTextBlock) -> Item | None:
        """Return a paragraph's list item, or None. Numbers are counted here, as Qt searches the whole list for each."""
        if not (members := block.textList()):
            return None
        form, key = members.format(), members.objectIndex()
        number = self._counts[key] = self._counts.get(key, form.start() - 1) + 1
        suffix = form.numberSuffix() if form.hasProperty(QTextFormat.Property.ListNumberSuffix) else "."
        depth = max(1, min(form.indent(), DEEPEST_LIST))
        marker = Marker(_LIST_KINDS.get(form.style(), "disc"), depth, xml_text(form.numberPrefix()), xml_text(suffix))
        return Item(marker, number, key)

    def _paragraph(self, block: QTextBlock) -> Paragraph:
        form, breaks = block.blockFormat(), QTextFormat.PageBreakFlag
        mirrored = block.textDirection() == Qt.LayoutDirection.RightToLeft
        indent = LIST_STEP * form.indent()
        part = Paragraph(
            heading=min(form.headingLevel(), 6),
            item=self._item(block),
            right_to_left=mirrored,
            alignment=_alignment(form.alignment(), mirrored),
            new_page=self._page_ends or bool(form.pageBreakPolicy() & breaks.PageBreak_AlwaysBefore),
            rule=form.hasProperty(richtext.RULE),
            shade=_colour(form.background()),
            above=POINTS_PER_PIXEL * form.topMargin(),
            below=POINTS_PER_PIXEL * form.bottomMargin(),
            left=POINTS_PER_PIXEL * form.leftMargin() + (0 if mirrored else indent),
            right=POINTS_PER_PIXEL * form.rightMargin() + (indent if mirrored else 0),
            first_line=POINTS_PER_PIXEL * form.textIndent(),
            line_percent=form.lineHeight() if form.lineHeightType() == 1 else 0,  # ProportionalHeight
        )
        self._page_ends = bool(form.pageBreakPolicy() & breaks.PageBreak_AlwaysAfter)
        for fragment in richtext.fragments(block):
            look, key = fragment.charFormat(), fragment.charFormatIndex()
            if look.isImageFormat():
                description = xml_text(look.stringProperty(QTextFormat.Property.ImageAltText))
                shown = picture(look.toImageFormat(), description)
                part.runs += [replace(shown, latex=xml_text(equations.source_of(look)))] * fragment.length()
                continue
            if key not in self._letters:
                self._letters[key] = _letters(look)
            part.runs.append(TextRun(xml_text(fragment.text().replace("\u2028", "\n")), self._letters[key]))
        return part
