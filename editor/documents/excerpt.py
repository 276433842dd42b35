"""A stretch of rich text that can be put somewhere else in its document."""

from PyQt6.QtGui import QTextBlockFormat, QTextCharFormat, QTextCursor

from editor.documents import units
from editor.errors import EditorError
from editor.wording import tr


class Excerpt:
    """Unlike a Qt fragment, it adds no paragraph of its own, and whole paragraphs keep their formats."""

    def __init__(self, selection: QTextCursor) -> None:
        start, end = selection.selectionStart(), selection.selectionEnd()
        if any(mark in selection.selectedText() for mark in "\ufdd0\ufdd1"):
            raise EditorError(tr("A table cannot be moved this way."))
        blocks = units.selected_blocks(selection)
        self._whole = (blocks[0].position(), units.block_end(blocks[-1])) == (start, end)
        self._formats = [block.blockFormat() for block in blocks]
        self._runs: list[list[tuple[str, QTextCharFormat]]] = []
        for block in blocks:
            self._runs.append([])
            for run in block.textFormats():
                low = max(start, block.position() + run.start)
                if low < (high := min(end, block.position() + run.start + run.length)):
                    self._runs[-1].append((units.selecting(selection, low, high).selectedText(), run.format))

    def insert(self, cursor: QTextCursor) -> None:
        cursor.removeSelectedText()
        whole = self._whole and not cursor.block().text()
        for index, (form, runs) in enumerate(zip(self._formats, self._runs, strict=True)):
            if index:
                cursor.insertBlock(form)
            elif whole:
                _set_format(cursor, form)
            for text, letters in runs:
                cursor.insertText(text, letters)


def _set_format(cursor: QTextCursor, form: QTextBlockFormat) -> None:
    """Setting a format leaves the paragraph in the list that it was in, but merging one does not."""
    cursor.setBlockFormat(form)
    membership = QTextBlockFormat()
    membership.setProperty(QTextBlockFormat.Property.ObjectIndex, form.objectIndex())
    cursor.mergeBlockFormat(membership)
