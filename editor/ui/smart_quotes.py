"""Where a tab's text takes smart quotes, and which."""

import re

from PyQt6.QtCore import QLocale
from PyQt6.QtGui import QKeyEvent, QTextCursor

from editor import quotes
from editor.documents import markdown, units
from editor.documents.document import Document
from editor.documents.positions import python_index
from editor.documents.rich import RichDocument
from editor.preferences import Preferences

_PROSE_SUFFIXES = (".txt", ".text")
_FENCE = re.compile(r"^ *(?:```|~~~)", re.MULTILINE)
_IN_TAG_OR_LINK = re.compile(r"(?:<[a-zA-Z][^<>]*|\]\([^()]*)$")


def _in_markdown_syntax(source: str, at: int) -> bool:
    line, front = source[source.rfind("\n", 0, at) + 1 : at], markdown.FRONT_MATTER.match(source)
    in_code = line.count("`") % 2 or len(_FENCE.findall(source, 0, at)) % 2
    return bool(in_code or _IN_TAG_OR_LINK.search(line) or (front and at < front.end()))


class SmartQuotes:
    def __init__(self, document: Document) -> None:
        self._document = document
        self.preferences = Preferences()

    def marks_at(self, caret: QTextCursor) -> str:
        """The four marks of the document's language; none where quotes stay straight, as in code."""
        if not (self.preferences.smart_quotes and self._is_prose(caret.selectionStart())):
            return ""
        locale = QLocale(self._document.language or self.preferences.language or QLocale().name())
        marks = "".join(locale.quoteString("", style) for style in QLocale.QuotationStyle)
        return marks if len(marks) == 4 and '"' not in marks else "“”‘’"

    def _is_prose(self, position: int) -> bool:
        document = self._document
        if document.is_markdown:
            source = document.recent_text()
            return not _in_markdown_syntax(source, python_index(source, position))
        return (
            isinstance(document, RichDocument) or not document.path or document.path.suffix.lower() in _PROSE_SUFFIXES
        )

    def curled(self, key: QKeyEvent, caret: QTextCursor) -> QKeyEvent:
        """The key with its quotes curled. One that is pressed again for a late phrase may hold a run of text."""
        if not ({'"', "'"} & set(key.text()) and self.preferences.smart_quotes):
            return key
        start = caret.selectionStart()
        before = units.split_line(units.selecting(caret, start, start))[0]
        text = quotes.curled(key.text(), before, self.marks_at(caret))
        return QKeyEvent(key.type(), key.key(), key.modifiers(), text)
