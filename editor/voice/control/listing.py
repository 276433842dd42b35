"""Writes a dictated phrase as a list, where "bullet point" or "next item" begins each item."""

from collections.abc import Sequence

from editor.translation.wording import tr
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.control.seams import Surface
from editor.voice.control.surface_edits import change_text, emphasize, keeping_numbers
from editor.voice.control.writer import Writer
from editor.voice.language.intentions import Write
from editor.voice.revision.blocks import block_at
from editor.voice.revision.page import Change, Replacement
from voicecontrol import Result

_BULLET = "- "
_MOST_WITHOUT_STOP = 3  # words; so short an item is no sentence


def write_items(pieces: Sequence[str], writer: Writer, surface: Surface) -> Outcome:
    shown = []
    for index, piece in enumerate(pieces):
        with keeping_numbers(surface):
            if index:
                _begin_item(writer, surface)
                shown.append("•")
            if piece:
                words = piece.removesuffix(".") if index and len(piece.split()) <= _MOST_WITHOUT_STOP else piece
                shown.append(writer.write(Write(words), surface, Result(text=words)).message)
    return Outcome(OutcomeKind.WRITTEN, " ".join(shown))


def _begin_item(writer: Writer, surface: Surface) -> None:
    """Within a list, a new line is a new item already."""
    page = surface.page()
    block = block_at(page, page.selection[0])
    if page[block.text_start, page.selection[0]].strip():
        mark = "mark_new_paragraph" if page.structure and not block.depth else "mark_new_line"
        writer.write_mark(mark, tr("New item"), surface)
    if block.depth:
        return
    page = surface.page()
    if page.structure:
        emphasize(surface, page.selection, "bullet_list")
    else:
        at = page.selection[0]
        change_text(surface, page, Change((Replacement(at, at, _BULLET),), (at + len(_BULLET),) * 2))
