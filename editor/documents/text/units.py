"""Finds the words, lines and paragraphs around a cursor. Most functions return a new cursor that selects one."""

import re

from PyQt6.QtCore import QTextBoundaryFinder
from PyQt6.QtGui import QTextBlock, QTextCursor

from editor.documents.text.positions import TextRange, python_index, qt_spans

Move = QTextCursor.MoveOperation
KEEP = QTextCursor.MoveMode.KeepAnchor


def selecting(cursor: QTextCursor, start: int, end: int) -> QTextCursor:
    selection = QTextCursor(cursor)
    selection.setPosition(start)
    selection.setPosition(end, KEEP)
    return selection


def block_end(block: QTextBlock) -> int:
    return block.position() + block.length() - 1


def _selection_end(cursor: QTextCursor) -> int:
    """Return where the selection ends. When whole cells are selected, `selectionEnd` may be the last one's start."""
    if cursor.hasComplexSelection() and (table := cursor.currentTable()):
        cell = table.cellAt(cursor.selectionEnd())
        if cell.isValid():
            return cell.lastCursorPosition().position()
    return cursor.selectionEnd()


def selected_blocks(cursor: QTextCursor) -> list[QTextBlock]:
    """The blocks that the selection touches; one that it only reaches the start of does not count."""
    blocks = [selecting(cursor, cursor.selectionStart(), cursor.selectionStart()).block()]
    end = _selection_end(cursor)
    while block_end(blocks[-1]) + 1 < end:
        blocks.append(blocks[-1].next())
    return blocks


def _words(text: str) -> list[TextRange]:
    finder, spans, start = QTextBoundaryFinder(QTextBoundaryFinder.BoundaryType.Word, text), [], 0
    starts_word = finder.boundaryReasons() & QTextBoundaryFinder.BoundaryReason.StartOfItem
    while (end := finder.toNextBoundary()) >= 0:
        if starts_word:
            spans.append((start, end))
        start, starts_word = end, finder.boundaryReasons() & QTextBoundaryFinder.BoundaryReason.StartOfItem
    return spans


def word(cursor: QTextCursor) -> QTextCursor:
    """Select the word at the cursor; else the one before it, which the user has just typed; else the next."""
    block, at = cursor.block(), cursor.positionInBlock()
    words = _words(block.text())
    start, end = next((span for span in reversed(words) if span[0] <= at), words[0] if words else (at, at))
    return selecting(cursor, block.position() + start, block.position() + end)


def word_or_mark(cursor: QTextCursor) -> QTextCursor:
    """Select punctuation at the cursor that stands apart from any word, like a stray full stop; else the word."""
    block = cursor.block()
    text, at = block.text(), python_index(block.text(), cursor.positionInBlock())
    found = next((each for each in reversed(list(re.finditer(r"\S+", text))) if each.start() <= at), None)
    # What follows a sentence's own mark is stray too: "late.." or "late,."
    stray = found and re.search(r"^\W+$|(?<=[.,;:!?])(?<!\.\.)[.,;:]$", found[0])
    if not (found and stray) or (stray.start() and at < found.start() + stray.start()):
        return word(cursor)
    start, end = next(qt_spans(text, [(found.start() + stray.start(), found.end())]))
    return selecting(cursor, block.position() + start, block.position() + end)


def with_spare_space(selection: QTextCursor) -> QTextCursor:
    """Extend a selected word over the space after it, if deleting the word alone would leave one too many."""
    before, _, after = split_line(selection)
    spare = after.startswith(" ") and not before[-1:].strip()
    return selecting(selection, selection.selectionStart(), selection.selectionEnd() + spare)


def blocks(cursor: QTextCursor) -> QTextCursor:
    """Select the whole of each line of a text file, or paragraph of a rich document, that the cursor touches."""
    touched = selected_blocks(cursor)
    return selecting(cursor, touched[0].position(), block_end(touched[-1]))


def screen_lines(cursor: QTextCursor) -> QTextCursor:
    """Select the whole of each line on the screen that the cursor touches."""
    first, last = (selecting(cursor, at, at) for at in (cursor.selectionStart(), _selection_end(cursor)))
    first.movePosition(Move.StartOfLine)
    last.movePosition(Move.EndOfLine)
    return selecting(cursor, first.position(), last.position())


def text_paragraph(cursor: QTextCursor) -> QTextCursor:
    """Select the paragraph of plain text at the cursor: the run of lines between two blank ones."""
    touched = selected_blocks(cursor)
    first, last = touched[0], touched[-1]
    while first.text().strip() and first.previous().text().strip():
        first = first.previous()
    while last.text().strip() and last.next().text().strip():
        last = last.next()
    return selecting(cursor, first.position(), block_end(last))


def into_next_text(selection: QTextCursor) -> QTextCursor:
    """Extend a selection to include the next character that is not a line break."""
    # Walk without selecting: in a table, Qt moves a selection's end to the edge of its cell.
    end = _selection_end(selection)
    ahead = selecting(selection, end, end)
    while ahead.movePosition(Move.NextCharacter) and ahead.atBlockStart():
        pass
    return selecting(selection, selection.selectionStart(), ahead.position())


def with_line_break(selection: QTextCursor, breaks: int = 1) -> QTextCursor:
    """Extend a selection of whole lines over the breaks after it or, at the end of the text, those before it."""
    start, end, document = selection.selectionStart(), selection.selectionEnd(), selection.document()
    assert document
    if document.findBlock(start).position() != start:
        return selection
    forward = document.findBlock(end).next().isValid()
    for _ in range(breaks):
        if forward and document.characterAt(end) == "\u2029" and end + 1 < document.characterCount():
            end += 1
        elif not forward and start and document.characterAt(start - 1) == "\u2029":
            start -= 1
    return selecting(selection, start, end)


def formatting_target(cursor: QTextCursor) -> QTextCursor:
    """Return what formatting applies to: the selection, or else the word that the cursor is inside.

    At a word's edge, the cursor itself is returned, so that formatting applies to what is typed next.
    """
    around = word(cursor)
    inside = around.selectionStart() < cursor.position() < around.selectionEnd()
    return around if inside and not cursor.hasSelection() else cursor


def split_line(selection: QTextCursor) -> tuple[str, str, str]:
    """A line's text before, in and after a selection that lies within it."""
    block = selection.block()
    text = block.text()
    start, end = (
        python_index(text, at - block.position()) for at in (selection.selectionStart(), selection.selectionEnd())
    )
    return text[:start], text[start:end], text[end:]
