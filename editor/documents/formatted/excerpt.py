"""A stretch of rich text that can be put somewhere else in its document."""

from PyQt6.QtGui import QTextBlockFormat, QTextCharFormat, QTextCursor, QTextDocumentFragment

from editor.documents.formatted import richtext
from editor.documents.text import units
from editor.support.qt import present


class Excerpt:
    """A copy of a selection of rich text, to insert elsewhere.

    Unlike a `QTextDocumentFragment`, it adds no paragraph of its own, and whole paragraphs keep their formats.
    """

    def __init__(self, selection: QTextCursor) -> None:
        start, end = selection.selectionStart(), selection.selectionEnd()
        blocks = [present(selection.document()).findBlock(start)]
        while units.block_end(blocks[-1]) < end:
            blocks.append(blocks[-1].next())
        self._with_tables = selection.selection() if "\ufdd0" in selection.selectedText() else None
        self._has_first_whole = start == blocks[0].position() and end >= units.block_end(blocks[0])
        self._formats = [(block.blockFormat(), block.charFormat()) for block in blocks]
        self._runs: list[list[tuple[str, QTextCharFormat]]] = []
        for block in blocks:
            self._runs.append([])
            for run in block.textFormats():
                low = max(start, block.position() + run.start)
                if low < (high := min(end, block.position() + run.start + run.length)):
                    self._runs[-1].append((units.selecting(selection, low, high).selectedText(), run.format))

    def insert(self, cursor: QTextCursor) -> None:
        cursor.removeSelectedText()
        whole = self._has_first_whole and cursor.atBlockStart() and (len(self._formats) > 1 or cursor.atBlockEnd())
        if self._with_tables:
            self._insert_fragment(cursor, self._with_tables, whole=whole)
            return
        for index, ((form, usual), runs) in enumerate(zip(self._formats, self._runs, strict=True)):
            if index:
                cursor.insertBlock(form, usual)
            elif whole:
                _set_format(cursor, form)
            for text, letters in runs:
                cursor.insertText(text, letters)

    def _insert_fragment(self, cursor: QTextCursor, fragment: QTextDocumentFragment, *, whole: bool) -> None:
        """Insert an excerpt that holds a table, which only a Qt fragment can carry.

        A fragment makes lists of its own, so each paragraph is given its original format back.
        """
        start = cursor.position()
        first = self._formats[0][0] if whole else cursor.blockFormat()
        cursor.insertFragment(fragment)
        block = cursor.block()
        for form in reversed([first, *(form for form, _ in self._formats[1:])]):
            _set_format(QTextCursor(block), form)
            top, block = block.position(), block.previous()
        if top > start:  # Qt has put a paragraph before a first item
            units.selecting(cursor, start, top).removeSelectedText()


class Paragraphs(Excerpt):
    """An excerpt that is inserted as paragraphs of its own.

    It goes before the paragraph that the cursor starts or, with `after`, after the one that the cursor ends.
    """

    def __init__(self, selection: QTextCursor, *, after: bool) -> None:
        super().__init__(selection)
        self._after, self._ends_with_table = after, selection.selectedText().endswith("\ufdd1")

    def insert(self, cursor: QTextCursor) -> None:
        form, letters = cursor.blockFormat(), cursor.blockCharFormat()
        if self._after:
            form, letters = richtext.body_format(), QTextCharFormat()
            cursor.insertBlock(form, letters)
        elif not self._ends_with_table:  # a table's closing edge starts a paragraph by itself
            cursor.insertBlock(form, letters)
            cursor.movePosition(units.Move.PreviousCharacter)
            _set_format(cursor, richtext.body_format())
        start = cursor.position()
        super().insert(cursor)
        if self._has_first_whole:
            units.selecting(cursor, start, start).setBlockCharFormat(self._formats[0][1])
        if self._ends_with_table:
            _set_format(cursor, form)
            cursor.setBlockCharFormat(letters)


def _set_format(cursor: QTextCursor, form: QTextBlockFormat) -> None:
    """Set a paragraph's format, including the list that it belongs to.

    `setBlockFormat` leaves the paragraph in the list that it was in, but `mergeBlockFormat` does not.
    """
    cursor.setBlockFormat(form)
    membership = QTextBlockFormat()
    membership.setProperty(QTextBlockFormat.Property.ObjectIndex, form.objectIndex())
    cursor.mergeBlockFormat(membership)
