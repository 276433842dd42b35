"""Converts a plain text document to a rich one, with its undo history."""

from PyQt6.QtGui import QTextCursor
from rapidfuzz.distance import Postfix, Prefix

from editor.documents.document import Document
from editor.documents.formatted import richtext
from editor.documents.rich import RichDocument
from editor.documents.text import standins, units
from editor.documents.text.positions import qt_length

_MOST_STEPS = 500
_MOST_CHARACTERS = 20_000_000  # in all the earlier texts together


def as_rich(source: Document) -> RichDocument:
    """A rich copy of a document, with the same undo steps. To read them, the source is undone and then redone."""
    text, versions = source.text, [source.plain_text()]
    while text.isUndoAvailable() and len(versions) <= _MOST_STEPS and sum(map(len, versions)) < _MOST_CHARACTERS:
        text.undo()
        versions.append(source.plain_text())
    for _ in versions[1:]:
        text.redo()
    formatted = richtext.from_plain(earlier := versions.pop())
    if not source.path:  # its paragraphs are spaced as those of a new rich document
        units.selecting(QTextCursor(formatted), 0, formatted.characterCount() - 1).setBlockFormat(
            richtext.body_format()
        )
    rich = RichDocument(formatted, language=source.language)
    for later in reversed(versions):
        _replay_step(rich, earlier, later)
        earlier = later
    return rich


def _replay_step(document: RichDocument, old: str, new: str) -> None:
    head = Prefix.similarity(old, new)
    tail = Postfix.similarity(old[head:], new[head:])
    cursor = units.selecting(QTextCursor(document.text), qt_length(old[:head]), qt_length(old[: len(old) - tail]))
    cursor.beginEditBlock()
    cursor.insertText(standins.protect(new[head : len(new) - tail]))
    cursor.endEditBlock()
