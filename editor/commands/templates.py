"""Inserting a text that has fields, and going from field to field."""

import re
from collections.abc import Iterator

from editor.context import Context
from editor.documents import templates
from editor.documents.text import units
from editor.documents.text.positions import TextRange, python_index, qt_spans
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.ui.tab import Tab


def _fields_from(tab: Tab, position: int, *, backwards: bool = False) -> Iterator[TextRange]:
    text = tab.document.recent_text()
    index = python_index(text, position)
    for span in templates.fields_from(text, index, backwards=backwards, markdown=tab.document.is_markdown):
        start, end = next(qt_spans(text, [span]))
        if not units.selecting(tab.caret, start, end - 1).charFormat().isAnchor():
            yield start, end


def select_field(tab: Tab, *, backwards: bool) -> None:
    position = tab.caret.selectionStart() if backwards else tab.caret.selectionEnd()
    if not (field := next(_fields_from(tab, position, backwards=backwards), None)):
        raise EditorError(tr("There is no field, such as [Name], in this document."))
    tab.select(*field)


def insert_snippet(tab: Tab, text: str) -> None:
    """Insert text at the cursor, and select its first field, such as [Name], if it has any."""
    start = tab.caret.selectionStart()
    tab.insert(text)
    field = next(_fields_from(tab, start), None) if "[" in text else None
    if field and start <= field[0] and field[1] <= tab.caret.position():
        tab.select(*field)


def insert_example(context: Context, name: str) -> None:
    """Insert a built-in template as paragraphs of its own, with the line breaks that this kind of document needs."""
    tab = context.tab
    before, _, after = units.split_line(tab.caret)
    text = "\n\n" * bool(before.strip()) + templates.example(name, context.language) + "\n\n" * bool(after.strip())
    line_break = "\u2028" if tab.is_rich else "  \n" if tab.document.is_markdown else "\n"
    text = re.sub(r"(?<!\n)\n(?!\n)", line_break, text)
    insert_snippet(tab, text.replace("\n\n", "\n") if tab.is_rich else text)
