"""Narrowing the code, tables and pictures that would be cut off at the edge of a page."""

from PyQt6.QtGui import QTextBlock, QTextCursor, QTextDocument, QTextLength, QTextTableFormat

from editor.documents.formatted import images, richtext
from editor.documents.text import units
from editor.support.qt import present


def fit_to_page(text: QTextDocument) -> None:
    page = text.pageSize().width()
    if text.size().width() <= page + 1:
        return
    richtext.wrap_code(text)
    layout = present(text.documentLayout())
    too_wide = [table for table in richtext.tables(text) if layout.frameBoundingRect(table).right() > page + 1]
    editing = QTextCursor(text)
    editing.beginEditBlock()  # or each change lays the text out again
    for table in too_wide:
        form = table.format()
        form.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
        table.setFormat(form)
        richtext.share_width(table)
    for block in richtext.blocks(text):
        room = page
        for table in too_wide:  # outer ones come first
            if table.firstPosition() <= block.position() <= table.lastPosition():
                room = room / table.columns() - _cell_edges_width(table.format())
        _narrow_pictures(block, max(1, room - _margins_width(block, text.indentWidth())))
    editing.endEditBlock()


def _cell_edges_width(form: QTextTableFormat) -> float:
    return 2 * (form.cellPadding() + form.border() + form.cellSpacing())


def _margins_width(block: QTextBlock, indent_width: float) -> float:
    form, members = block.blockFormat(), block.textList()
    indents = form.indent() + (members.format().indent() if members else 0)
    return indents * indent_width + form.leftMargin() + form.rightMargin() + max(0, form.textIndent())


def _narrow_pictures(block: QTextBlock, room: float) -> None:
    for start, end, letters in richtext.pieces([block]):
        if not letters.isImageFormat():
            continue
        form = letters.toImageFormat()
        width, height = images.shown_size(form, images.from_url(form.name()).size())
        if width > room:
            form.setWidth(room)
            form.setHeight(height * room / width)
            units.selecting(QTextCursor(block), start, end).setCharFormat(form)
