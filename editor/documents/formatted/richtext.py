"""Creating, walking and styling formatted text, in a `QTextDocument` that can reach neither files nor the network."""

import re
from collections.abc import Iterable, Iterator
from itertools import product
from typing import TypeVar

from PyQt6.QtCore import Qt, QUrl
from PyQt6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFragment,
    QTextFrameFormat,
    QTextLength,
    QTextTable,
    QTextTableCell,
    QTextTableFormat,
)

from editor.documents.formatted import images, lists
from editor.documents.text import units
from editor.errors import EditorError
from editor.support.qt import present
from editor.translation.wording import number, tr

Format = TypeVar("Format", bound=QTextFormat)
MOST_CHARACTERS = 2_000_000  # beyond this, QTextEdit lags behind typing
LINK_COLOUR = "#2f74e8"  # readable on paper and in both themes
BODY_POINTS = 12
HEADING_POINTS = {1: 22, 2: 17, 3: 14}
RULE = QTextFormat.Property.BlockTrailingHorizontalRulerWidth
_PARAGRAPH_GAP = 8
_LINK_SCHEMES = ("http", "https", "mailto", "ftp", "tel")


class SealedText(QTextDocument):
    """A `QTextDocument` that loads only the pictures embedded in it."""

    def __init__(self) -> None:
        super().__init__()
        self.setDefaultFont(QFont("Sans Serif", BODY_POINTS))

    def loadResource(self, kind: int, name: QUrl) -> object:
        """Return an embedded picture or a placeholder. Never None, or Qt would load the name from disk itself."""
        if kind != QTextDocument.ResourceType.ImageResource:
            return ""
        image = images.from_url(name.toString())
        self.addResource(kind, name, image)
        return image


def blocks(text: QTextDocument) -> Iterator[QTextBlock]:
    block = text.begin()
    while block.isValid():
        yield block
        block = block.next()


def fragments(block: QTextBlock) -> Iterator[QTextFragment]:
    at = block.begin()
    while not at.atEnd():
        yield at.fragment()
        at += 1


def pieces(paragraphs: Iterable[QTextBlock]) -> list[tuple[int, int, QTextCharFormat]]:
    """Return each fragment's start, end and format. Unlike fragments, these stay valid while formats are changed."""
    return [
        (fragment.position(), fragment.position() + fragment.length(), fragment.charFormat())
        for block in paragraphs
        for fragment in fragments(block)
    ]


def colour_of(brush: QBrush) -> QColor | None:
    """A brush's colour, or None if it paints nothing."""
    return brush.color() if brush.style() != Qt.BrushStyle.NoBrush and brush.color().alpha() else None


def tables(text: QTextDocument) -> Iterator[QTextTable]:
    frames = [text.rootFrame()]
    while frames:
        if frame := frames.pop():
            frames += frame.childFrames()
            if isinstance(frame, QTextTable):
                yield frame


def cells(table: QTextTable, rows: Iterable[int] | None = None) -> Iterator[QTextTableCell]:
    """Yield each cell that begins in `rows`, or in any row, in reading order. A merged cell comes once."""
    for row, column in product(range(table.rows()) if rows is None else rows, range(table.columns())):
        if (cell := table.cellAt(row, column)).row() == row and cell.column() == column:
            yield cell


def is_safe_link(address: str) -> bool:
    """Whether a link is an anchor or has an allowed scheme.

    Scripts and local files are unsafe, as a browser may open the saved document.
    """
    return address.startswith("#") or address.partition(":")[0].lower() in _LINK_SCHEMES


def link_address(typed: str) -> str:
    """Turn a typed address into a safe URL, adding `https://` or `mailto:` if it has no scheme."""
    address = typed.strip()
    if not address:
        raise EditorError(tr("A link needs an address."))
    if not re.match(r"#|[a-zA-Z][\w+-]*:(?!\d+(/|$))|tel:", address):
        address = ("mailto:" if re.fullmatch(r"[^/@]+@[^/@]+", address) else "https://") + address
    if not is_safe_link(address):
        raise EditorError(tr("A link must begin with one of: {schemes}.").format(schemes=", ".join(_LINK_SCHEMES)))
    return address


def check_length(characters: int) -> None:
    if characters > MOST_CHARACTERS:
        raise EditorError(tr("A rich document holds at most {limit} characters.").format(limit=number(MOST_CHARACTERS)))


def from_html(source: str) -> SealedText:
    """Parse and sanitise HTML. Pictures that are not embedded become placeholders, and unsafe links plain text."""
    text = SealedText()
    text.setUndoRedoEnabled(False)
    text.setHtml(source)
    for start, end, form in pieces(blocks(text)):
        original = QTextCharFormat(form)
        if form.isImageFormat() and not form.toImageFormat().name().startswith("data:"):
            form.setProperty(QTextFormat.Property.ImageName, images.as_url(images.png_bytes(images.placeholder())))
        if form.anchorHref() and not is_safe_link(form.anchorHref()):
            form.setAnchor(False)
            form.clearProperty(QTextFormat.Property.AnchorHref)
        form.clearProperty(QTextFormat.Property.BackgroundImageUrl)
        if form != original:
            units.selecting(QTextCursor(text), start, end).setCharFormat(form)
    if "background" in source.lower():
        _drop_background_pictures(text)
    return text


def _drop_background_pictures(text: QTextDocument) -> None:
    def bare(form: Format) -> Format:
        form.clearProperty(QTextFormat.Property.BackgroundImageUrl)
        return form

    for block in blocks(text):
        QTextCursor(block).setBlockFormat(bare(block.blockFormat()))
    for frame in (present(text.rootFrame()), *tables(text)):
        frame.setFrameFormat(bare(frame.frameFormat()))
    for table in tables(text):
        for cell in cells(table):
            cell.setFormat(bare(cell.format()))


def from_plain(content: str) -> SealedText:
    text = SealedText()
    text.setUndoRedoEnabled(False)
    text.setPlainText(content)
    return text


def body_format() -> QTextBlockFormat:
    form = QTextBlockFormat()
    form.setBottomMargin(_PARAGRAPH_GAP)
    return form


def heading_letters(level: int) -> QTextCharFormat:
    letters = QTextCharFormat()
    letters.setFontPointSize(HEADING_POINTS.get(level, BODY_POINTS))
    letters.setFontWeight(QFont.Weight.Bold if level else QFont.Weight.Normal)
    return letters


def set_heading(block: QTextBlock, level: int) -> None:
    """Make a paragraph a heading of this level, or ordinary text for level 0."""
    selection, form, letters = units.blocks(QTextCursor(block)), QTextBlockFormat(), heading_letters(level)
    form.setHeadingLevel(level)
    form.setTopMargin(_PARAGRAPH_GAP * 1.5 * bool(level))
    selection.mergeBlockFormat(form)
    selection.mergeBlockCharFormat(letters)
    restyle(selection, letters)


def merged(form: QTextCharFormat, letters: QTextCharFormat) -> QTextCharFormat:
    """Merge `letters` into `form` in place, and return it. A font with an empty name clears the font."""
    if letters.fontPointSize():  # HTML's relative sizes would override it
        form.clearProperty(QTextFormat.Property.FontSizeAdjustment)
        form.clearProperty(QTextFormat.Property.FontPixelSize)
    form.merge(letters)
    if form.fontFamilies() == [""]:
        form.clearProperty(QTextFormat.Property.FontFamilies)
    return form


def restyle(selection: QTextCursor, letters: QTextCharFormat) -> None:
    start, end = selection.selectionStart(), selection.selectionEnd()
    for first, last, form in pieces(units.selected_blocks(selection)):
        if max(first, start) < min(last, end):
            units.selecting(selection, max(first, start), min(last, end)).setCharFormat(merged(form, letters))


def table_format() -> QTextTableFormat:
    form = QTextTableFormat()
    form.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
    form.setBorder(1)
    form.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    form.setBorderCollapse(True)
    form.setCellPadding(5)
    form.setCellSpacing(0)
    form.setBottomMargin(_PARAGRAPH_GAP)
    return form


def share_width(table: QTextTable) -> None:
    """Give a table's columns equal widths."""
    form = table.format()
    form.setColumnWidthConstraints(
        [QTextLength(QTextLength.Type.PercentageLength, 100 / table.columns())] * table.columns()
    )
    table.setFormat(form)


def house_style(text: SealedText) -> SealedText:
    """Give converted text the headings and tables that the editor's own commands make."""
    for block in blocks(text):
        if level := block.blockFormat().headingLevel():
            set_heading(block, level)
    for table in tables(text):
        table.setFormat(table_format())
        share_width(table)
    return text


def wrap_code(text: QTextDocument) -> None:
    """Let the lines of code blocks wrap, as Qt would run a long one past the edge."""
    cursor = QTextCursor(text)
    cursor.beginEditBlock()  # or each change lays the text out again
    for block in blocks(text):
        if (form := block.blockFormat()).nonBreakableLines():
            form.setNonBreakableLines(False)
            cursor.setPosition(block.position())
            cursor.setBlockFormat(form)
    cursor.endEditBlock()


def break_paragraph(cursor: QTextCursor) -> None:
    """Start a new paragraph as Enter does, carrying over no heading, rule or page break.

    In an empty list item, move that item out one level instead.
    """
    form, letters = cursor.blockFormat(), cursor.charFormat()
    if cursor.currentList() and not cursor.block().text() and not cursor.hasSelection():
        lists.nest(cursor, deeper=False)
        return
    form.clearProperty(RULE)
    form.clearProperty(QTextFormat.Property.PageBreakPolicy)
    if cursor.atBlockEnd() and (form.headingLevel() or letters.isAnchor()):
        form, letters = body_format() if form.headingLevel() else form, QTextCharFormat()
    cursor.insertBlock(form, letters)


def html_with_rules_apart(selection: QTextCursor) -> str:
    """Return a selection's HTML for the clipboard, or "" if it has no text typed on a horizontal rule.

    Qt's own HTML would leave that text out.
    """
    if not any(map(_is_text_on_rule, units.selected_blocks(selection))):
        return ""
    text = from_plain("")
    QTextCursor(text).insertFragment(selection.selection())
    part_rules_from_text(text)
    return text.toHtml()


def _is_text_on_rule(block: QTextBlock) -> bool:
    return block.length() > 1 and block.blockFormat().hasProperty(RULE)


def part_rules_from_text(text: QTextDocument) -> None:
    """Split each paragraph that has both text and a horizontal rule in two.

    The editor shows such text above its rule, but other formats need a paragraph for each.
    """
    for block in list(filter(_is_text_on_rule, blocks(text))):
        cursor, form, rule = QTextCursor(block), block.blockFormat(), QTextBlockFormat()
        rule.setProperty(RULE, form.property(RULE))
        form.clearProperty(RULE)
        cursor.setBlockFormat(form)
        cursor.setPosition(units.block_end(block))
        cursor.insertBlock(rule, QTextCharFormat())
