"""Deleting, copying and breaking lines for the Edit menu. Like the spoken actions, these keep markup intact."""

from collections.abc import Sequence
from dataclasses import replace

from PyQt6.QtGui import QTextBlock, QTextCursor

from editor.context import Context
from editor.documents.text import units
from editor.documents.text.positions import TextRange
from editor.voice.language.intentions import Counted, Side, Unit
from editor.voice.revision import bounds
from editor.voice.revision.page import Change, Page, Replacement
from editor.voice.targets.surfaces import DocumentSurface

_TEXT_TO_COME = "…"


def _span(page: Page, start: int, end: int) -> TextRange:
    return page.rope.from_qt((start, end))


def _apply(surface: DocumentSurface, replacements: tuple[Replacement, ...]) -> None:
    if replacements:
        surface.apply(Change(replacements, (replacements[0].start,) * 2))


def _remove(surface: DocumentSurface, page: Page, span: TextRange, *, replaced: bool = False) -> None:
    if span[0] < span[1]:
        parts = bounds.confined(page, Replacement(*span, _TEXT_TO_COME if replaced else ""))
        _apply(surface, tuple(replace(each, text=each.text.removeprefix(_TEXT_TO_COME)) for each in parts))


def remove_selection(context: Context, *, replaced: bool = False) -> None:
    """Delete the selection. If it is to be `replaced`, the Markdown marks around it stay for the new text."""
    surface = DocumentSurface(context, context.tab)
    page = surface.page()
    _remove(surface, page, page.selection, replaced=replaced)


def remove_lines(context: Context, lines: QTextCursor) -> None:
    if context.document.is_markdown:
        surface = DocumentSurface(context, context.tab)
        page = surface.page()
        _remove(surface, page, _span(page, lines.selectionStart(), lines.selectionEnd()))
    else:
        context.tab.delete(lines)


def remove_word(context: Context) -> None:
    from editor.voice.revision import edits
    from editor.voice.revision.units import counted

    word = units.word_or_mark(context.tab.caret)
    if context.document.is_markdown:
        surface = DocumentSurface(context, context.tab)
        page = surface.page()
        start, end = _span(page, word.selectionStart(), word.selectionEnd())
        if bounds.touches_markup(page, (start, end)) and (span := counted(page, Counted(Unit.WORD, Side.THIS, 1))):
            if "\n" not in page[min(span[1], start), max(span[0], end)]:
                _apply(surface, edits.removing(page, span, Unit.WORD).replacements)
            return
    context.tab.delete(units.with_spare_space(word))


def make_room_for_break(context: Context) -> None:
    """Prepare for a line break: delete the selection and, at either end of marked text, move outside its marks."""
    remove_selection(context)
    surface = DocumentSurface(context, context.tab)
    page = surface.page()
    [line_break] = bounds.confined(page, Replacement(page.selection[1], page.selection[1], "\n"))
    surface.apply(Change((), line_break.span))


def continue_list(context: Context) -> bool:
    """Begin the next item of a list in Markdown or plain text. False if the cursor is in none."""
    from editor.voice.control.surface_edits import keeping_numbers
    from editor.voice.control.writer import place_in
    from voicecontrol import dictate_mark

    surface = DocumentSurface(context, context.tab)
    if context.tab.is_rich or not (place := place_in(page := surface.page(), surface)).in_list:
        return False
    edit, (start, end) = dictate_mark("mark_new_line", place), page.selection
    parts = bounds.confined(page, Replacement(start - edit.remove_before, end + edit.remove_after, edit.text))
    with context.tab.one_undo_step(), keeping_numbers(surface):
        surface.apply(Change(parts, (parts[0].start + len(parts[0].text),) * 2))
    return True


def copy_whole(context: Context) -> None:
    """Copy the selection, with no half of a pair of marks."""
    surface = DocumentSurface(context, context.tab)
    surface.copy(surface.page().selection)


def has_markdown_row(context: Context, blocks: Sequence[QTextBlock]) -> bool:
    """Whether any of the blocks is a row of a Markdown table."""
    if not context.document.is_markdown:
        return False
    page = DocumentSurface(context, context.tab).page()
    return bool(bounds.cell_edges(page, _span(page, blocks[0].position(), units.block_end(blocks[-1]))))
