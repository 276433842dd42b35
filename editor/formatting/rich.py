"""Formatting a rich document, and the fonts that it can use."""

import re
from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextFormat,
    QTextImageFormat,
    QTextLength,
    QTextTable,
)

from editor.documents.formatted import equations, images, lists, richtext
from editor.documents.rich import RichDocument
from editor.documents.storage.disk import read_file
from editor.documents.text import units
from editor.errors import EditorError
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.tab import Tab

_FOUNDRY = re.compile(r" \[.*\]$")  # Qt's own addition, which no other program would know
_ALIGNMENTS = {
    "left": Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute,
    "right": Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignAbsolute,
    "center": Qt.AlignmentFlag.AlignHCenter,
    "justify": Qt.AlignmentFlag.AlignJustify,
}
_SCRIPTS = {
    "superscript": QTextCharFormat.VerticalAlignment.AlignSuperScript,
    "subscript": QTextCharFormat.VerticalAlignment.AlignSubScript,
}


def font_families() -> list[str]:
    """The installed font families, without those that the editor brings."""
    icons = {name for index in range(64) for name in QFontDatabase.applicationFontFamilies(index)}
    names = {_FOUNDRY.sub("", name) for name in QFontDatabase.families() if not QFontDatabase.isPrivateFamily(name)}
    return sorted(names - icons, key=str.casefold)


def _unstyled(letters: QTextCharFormat, level: int) -> QTextCharFormat:
    """The unstyled character format for a heading level, or for ordinary text at level 0. A link stays a link."""
    bare = richtext.heading_letters(level) if level else QTextCharFormat()
    if letters.isAnchor():
        bare.setAnchor(True)
        bare.setAnchorHref(letters.anchorHref())
        bare.setFontUnderline(True)
        bare.setForeground(QColor(richtext.LINK_COLOUR))
    return bare


class RichFormatter:
    def __init__(self, tab: Tab, document: RichDocument) -> None:
        self._tab, self._document = tab, document

    def _letters(self) -> QTextCharFormat:
        """The character format of the first selected letter, or of the next one typed."""
        caret = self._tab.caret
        return (
            units.selecting(caret, caret.selectionStart(), caret.selectionStart() + 1).charFormat()
            if caret.hasSelection()
            else caret.charFormat()
        )

    def _restyle(self, letters: QTextCharFormat) -> None:
        target = units.formatting_target(self._tab.caret)
        if not target.hasSelection():
            self._tab.edit.setCurrentCharFormat(richtext.merged(self._tab.edit.currentCharFormat(), letters))
            return
        with self._tab.editing():
            richtext.restyle(target, letters)

    def toggle(self, style: str) -> None:
        now, letters = self._letters(), QTextCharFormat()
        if style == "bold":
            letters.setFontWeight(QFont.Weight.Normal if now.fontWeight() > QFont.Weight.Medium else QFont.Weight.Bold)
        elif style == "italic":
            letters.setFontItalic(not now.fontItalic())
        elif style == "underline":
            letters.setFontUnderline(not now.fontUnderline())
        elif style == "strikethrough":
            letters.setFontStrikeOut(not now.fontStrikeOut())
        else:
            script, normal = _SCRIPTS[style], QTextCharFormat.VerticalAlignment.AlignNormal
            letters.setVerticalAlignment(normal if now.verticalAlignment() == script else script)
        self._restyle(letters)

    def font(self) -> str:
        return next(iter(self._letters().fontFamilies() or ()), "")

    def set_font(self, family: str) -> None:
        """Set the font family of the selection. An empty name restores the document's own font."""
        letters = QTextCharFormat()
        letters.setFontFamilies([family])
        self._restyle(letters)

    def font_size(self) -> int:
        return round(self._letters().fontPointSize()) or richtext.BODY_POINTS

    def set_font_size(self, points: int) -> None:
        letters = QTextCharFormat()
        letters.setFontPointSize(points)
        self._restyle(letters)

    def cycle_heading(self) -> None:
        first = units.selected_blocks(self._tab.caret)[0]
        self.set_heading(min(first.blockFormat().headingLevel() + 1, 4) % 4)

    def set_heading(self, level: int) -> None:
        """Set the paragraphs' heading level. Level 0 is ordinary text, which keeps emphasis unless it was a heading."""
        with self._tab.editing() as cursor:
            if lists.has_items(cursor):
                lists.leave(cursor)
            changing = [block for block in units.selected_blocks(cursor) if level or block.blockFormat().headingLevel()]
            for block in changing:
                richtext.set_heading(block, level)
            if changing and not cursor.hasSelection():  # the cursor may hold a format of its own for what is typed next
                cursor.mergeCharFormat(richtext.heading_letters(level))

    def clear(self) -> None:
        with self._tab.editing() as cursor:
            target = cursor if cursor.hasSelection() else units.blocks(cursor)
            start, end = target.selectionStart(), target.selectionEnd()
            for block in units.selected_blocks(target):
                if start <= block.position() and units.block_end(block) <= end:
                    richtext.set_heading(block, 0)
                level = block.blockFormat().headingLevel()
                for first, last, letters in list(richtext.pieces([block])):
                    if max(first, start) < min(last, end) and not letters.isImageFormat():
                        units.selecting(cursor, max(first, start), min(last, end)).setCharFormat(
                            _unstyled(letters, level)
                        )
            if not cursor.hasSelection():
                cursor.setCharFormat(QTextCharFormat())

    def toggle_list(self, *, numbered: bool) -> None:
        with self._tab.editing() as cursor:
            lists.toggle(cursor, numbered=numbered)

    def align(self, side: str) -> None:
        form = QTextBlockFormat()
        form.setAlignment(_ALIGNMENTS[side])
        with self._tab.editing() as cursor:
            units.blocks(cursor).mergeBlockFormat(form)

    def insert_page_break(self) -> None:
        with self._tab.editing(self._after_selection()) as cursor:
            if not cursor.atBlockStart() or cursor.atStart() or cursor.blockFormat().pageBreakPolicy().value:
                richtext.break_paragraph(cursor)
            form = cursor.blockFormat()
            form.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
            cursor.setBlockFormat(form)

    def _after_selection(self) -> QTextCursor:
        """A cursor at the end of the selection, so that inserting there never deletes what is selected."""
        end = self._tab.caret.selectionEnd()
        return units.selecting(self._tab.caret, end, end)

    def insert_rule(self) -> None:
        rule = QTextBlockFormat()
        rule.setProperty(richtext.RULE, QTextLength(QTextLength.Type.PercentageLength, 100))
        with self._tab.editing(self._after_selection()) as cursor:
            # Qt gives no height to an empty paragraph straight after a table.
            if not cursor.atBlockStart() or QTextCursor(cursor.block().previous()).currentTable():
                richtext.break_paragraph(cursor)
            following = cursor.blockFormat()
            cursor.setBlockFormat(rule)
            cursor.insertBlock(following)

    def insert_link(self, text: str, address: str) -> None:
        with self._tab.editing() as cursor:
            plain, link = cursor.charFormat(), cursor.charFormat()
            link.setAnchor(True)
            link.setAnchorHref(address)
            link.setFontUnderline(True)
            link.setForeground(QColor(richtext.LINK_COLOUR))
            cursor.insertText(text, link)
        self._tab.edit.setCurrentCharFormat(plain)

    def detail(self, name: str) -> str:
        return self._document.detail(name)

    def set_detail(self, name: str, value: str) -> None:
        with self._tab.editing():
            self._document.set_detail(name, value)

    def insert_image(self, path: Path) -> None:
        url, width = images.embed(read_file(path, images.LARGEST_IMAGE))
        form = QTextImageFormat()
        form.setName(url)
        form.setWidth(width)
        form.setProperty(QTextFormat.Property.ImageAltText, path.stem)
        with self._tab.editing(self._after_selection()) as cursor:
            cursor.insertImage(form)

    def _equation(self) -> QTextCursor | None:
        """The equation that is selected, or beside the cursor."""
        caret = self._tab.caret
        starts = [caret.selectionStart()] if caret.hasSelection() else [caret.position() - 1, caret.position()]
        around = (
            units.selecting(caret, at, at + 1) for at in starts if 0 <= at < self._document.text.characterCount() - 1
        )
        return next(
            (one for one in around if one.selectedText() == "\ufffc" and equations.source_of(one.charFormat())), None
        )

    def equation(self) -> str:
        found = self._equation()
        return equations.source_of(found.charFormat()) if found else ""

    def set_equation(self, latex: str) -> None:
        form = equations.picture(latex)
        with self._tab.editing(self._equation() or self._after_selection()) as cursor:
            cursor.insertImage(form)
        letters = self._tab.caret.charFormat()
        for name in (
            QTextFormat.Property.TextVerticalAlignment,
            QTextFormat.Property.ImageAltText,
            QTextFormat.Property.ImageTitle,
        ):
            letters.clearProperty(name)
        self._tab.edit.setCurrentCharFormat(letters)

    def insert_table(self, rows: int, columns: int) -> None:
        with self._tab.editing(self._after_selection()) as cursor:
            richtext.share_width(present(cursor.insertTable(rows, columns, richtext.table_format())))

    def _table(self) -> tuple[QTextTable, int, int]:
        table = self._tab.caret.currentTable()
        if not table:
            raise EditorError(tr("The cursor is not in a table."))
        cell = table.cellAt(self._tab.caret)
        return table, cell.row(), cell.column()

    def add_row(self) -> None:
        table, row, _ = self._table()
        with self._tab.editing():
            table.insertRows(row + 1, 1)
            for column in range(table.columns()):  # a last row would take the letters of what follows the table
                above = table.cellAt(row, column).firstCursorPosition().blockCharFormat()
                cursor = table.cellAt(row + 1, column).firstCursorPosition()
                letters = cursor.blockCharFormat()
                letters.setFont(above.font())
                cursor.setBlockCharFormat(letters)
        self._tab.place(table.cellAt(row + 1, 0).firstCursorPosition())

    def add_column(self) -> None:
        table, row, column = self._table()
        with self._tab.editing():
            table.insertColumns(column + 1, 1)
            richtext.share_width(table)
        self._tab.place(table.cellAt(row, column + 1).firstCursorPosition())

    def delete_row(self) -> None:
        table, row, _ = self._table()
        with self._tab.editing():
            table.removeRows(row, 1)

    def delete_column(self) -> None:
        table, _, column = self._table()
        others = table.columns() - 1
        with self._tab.editing():
            table.removeColumns(column, 1)
            if others:
                richtext.share_width(table)
