"""Decides where in a document typed quotes are curled, and which quotation marks its language uses."""

import re

from PyQt6.QtCore import QLocale
from PyQt6.QtGui import QKeyEvent, QTextCursor

from editor.documents.commonmark.front_matter import FRONT_MATTER
from editor.documents.document import Document
from editor.documents.rich import RichDocument
from editor.documents.text import quotes, units
from editor.documents.text.rope import Rope
from editor.preferences import Preferences

_PROSE_SUFFIXES = (".txt", ".text")
_FENCE = re.compile(r"^ *(?:```|~~~)", re.MULTILINE)
_IN_TAG_OR_LINK = re.compile(r"(?:<[a-zA-Z][^<>]*|\]\([^()]*)$")


class _Fences:
    """Counts the Markdown code fences before a position, incrementally from where it last counted."""

    def __init__(self) -> None:
        self._rope, self._line, self._count = Rope(), 0, 0

    def before(self, source: str, rope: Rope, at: int) -> int:
        unchanged, line = rope.shared_ends(self._rope)[0], source.rfind("\n", 0, at) + 1
        if unchanged < self._line:
            start = source.rfind("\n", 0, unchanged) + 1
            self._count -= len(_FENCE.findall(self._rope[start, self._line]))
            self._line = start
        between = len(_FENCE.findall(source, *sorted((self._line, line))))
        self._count += between if line > self._line else -between
        self._rope, self._line = rope, line
        return self._count + bool(_FENCE.match(source, line, at))


def _in_markdown_syntax(source: str, at: int, fences: int) -> bool:
    line, front = source[source.rfind("\n", 0, at) + 1 : at], FRONT_MATTER.match(source)
    in_code = line.count("`") % 2 or fences % 2
    return bool(in_code or _IN_TAG_OR_LINK.search(line) or (front and at < front.end()))


class SmartQuotes:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._fences = _Fences()
        self.preferences = Preferences()

    def marks_at(self, caret: QTextCursor) -> str:
        """Return the four quotation marks of the document's language, or "" where quotes stay straight, as in code."""
        if not (self.preferences.smart_quotes and self._is_prose(caret.selectionStart())):
            return ""
        locale = QLocale(self._document.language or self.preferences.language or QLocale().name())
        marks = "".join(locale.quoteString("", style) for style in QLocale.QuotationStyle)
        return marks if len(marks) == 4 and '"' not in marks else "“”‘’"

    def _is_prose(self, position: int) -> bool:
        document = self._document
        if document.is_markdown:
            source, rope = document.recent_text(), document.rope()
            at = rope.index(position)
            return not _in_markdown_syntax(source, at, self._fences.before(source, rope, at))
        return (
            isinstance(document, RichDocument) or not document.path or document.path.suffix.lower() in _PROSE_SUFFIXES
        )

    def curled(self, key: QKeyEvent, caret: QTextCursor) -> QKeyEvent:
        """Return a key event with its quotes curled.

        A key that is replayed after a late phrase may hold a run of text.
        """
        if not ({'"', "'"} & set(key.text()) and self.preferences.smart_quotes):
            return key
        start = caret.selectionStart()
        before = units.split_line(units.selecting(caret, start, start))[0]
        text = quotes.curled(key.text(), before, self.marks_at(caret))
        return QKeyEvent(key.type(), key.key(), key.modifiers(), text)
