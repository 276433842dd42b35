"""Converts formatted text to HTML and back, paragraph for paragraph.

Qt's own writer drops blank lines beside tables and text above a rule, garbles a list that leaves a cell, and cannot
pause. So Qt only serialises each format, once, and the structure is written here. What Qt's reader would lose is
recorded in HTML comments, called notes here, which docs/formats.md lists.
"""

import html
import math
import os
import re
from collections import Counter
from collections.abc import Iterator

from PyQt6.QtCore import QRegularExpression, Qt
from PyQt6.QtGui import (
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrame,
    QTextLength,
    QTextList,
    QTextTable,
    QTextTableCell,
)

from editor.documents.formatted import richtext
from editor.documents.text import units
from editor.support.qt import present

_SAMPLE = "\ufdef"  # a noncharacter, so no format holds it
_FRAME_END = "\ufdd1"
_PICTURE = "\ufffc"
_QUOTE_LEVEL = QTextFormat.Property.BlockQuoteLevel
_BLANK_STYLE = ' style="-qt-paragraph-type: empty;'
_BLANK = "<!--blank--><br />"
_RULE = '<hr width="100%" class="rule" />'
_HEADING = re.compile(r"<h\d( [^>]*>(?:<!--after table-->)?<!--heading \d-->.*)</h\d>")
_PREFORMATTED = "<!--preformatted-->"
_PRE_TAG = re.compile(r"<pre\b[^>]*>")
_NOTE = re.compile(
    r"<!--(blank)--><br />"
    r"|<!--(rule|after table|auto direction|preformatted|heading \d|(?:continues|quote) \d{1,9})-->"
)
_TICK_BOXES = {
    QTextBlockFormat.MarkerType.Checked: ' class="checked"',
    QTextBlockFormat.MarkerType.Unchecked: ' class="unchecked"',
}


class _Sample:
    """A scratch document, used to find out what HTML Qt writes for a format."""

    def __init__(self) -> None:
        self._text = richtext.from_plain("")
        self.cursor = QTextCursor(self._text)

    def find(self, pattern: str) -> re.Match[str]:
        source = self._text.toHtml()
        return present(re.compile(pattern, re.DOTALL).search(source, source.index("<body")))


def _paragraph_tag(form: QTextBlockFormat) -> tuple[str, str]:
    """The name and the attributes of a paragraph's HTML tag."""
    sample = _Sample()
    form.clearProperty(richtext.RULE)
    form.setObjectIndex(-1)
    if form.headingLevel():  # or Qt would call it <pre>
        form.setNonBreakableLines(False)
    sample.cursor.setBlockFormat(form)
    sample.cursor.insertText(_SAMPLE)
    found = sample.find(r"<(p|pre|h\d)( [^>]*)>")
    # Qt omits this alignment, which is not the default in right-to-left text.
    at_left = form.alignment() == Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute
    name = "blockquote" if found[1] == "p" and form.intProperty(_QUOTE_LEVEL) else found[1]
    return name, ' align="left"' * at_left + found[2] + ' dir="auto"' * (" dir=" not in found[2])


def _letter_tags(form: QTextCharFormat, content: str) -> tuple[str, str]:
    """Return the HTML that goes before and after text in a character format. For a picture, the first is its tag."""
    sample = _Sample()
    form.setObjectIndex(-1)
    if content == _SAMPLE:
        form.setObjectType(QTextFormat.ObjectTypes.NoObject)
    sample.cursor.insertText(content, form)
    before, _, after = sample.find(r"<p [^>]*>(.*)</p>")[1].partition(_SAMPLE)
    if "<a href" in before and after and not form.fontUnderline():  # a reader would underline it
        before = re.sub("<a href[^>]*>", r'\g<0><span style="text-decoration: none;">', before)
        after = after.replace("</a>", "</span></a>")
    return before, after


def _list_tag(members: QTextList, passed: int) -> tuple[str, str]:
    """Return a list's start and end tags, for resuming it after `passed` items."""
    sample, form = _Sample(), members.format()
    form.setStart(form.start() + passed)
    sample.cursor.createList(form)
    sample.cursor.insertText(_SAMPLE)
    found = sample.find(r"<([ou]l)[^>]*>")
    return found[0], f"</{found[1]}>"


def _table_tag(table: QTextTable) -> str:
    sample = _Sample()
    sample.cursor.insertTable(1, 1, table.format())
    return sample.find(r"<table[^>]*>")[0]


def _cell_style(cell: QTextTableCell) -> str:
    sample = _Sample()
    present(sample.cursor.insertTable(1, 1)).cellAt(0, 0).setFormat(cell.format())
    return sample.find(r"<td([^>]*)>")[1]


def _width(length: QTextLength) -> str:
    unit = "%" if length.type() == QTextLength.Type.PercentageLength else ""
    return "" if length.type() == QTextLength.Type.VariableLength else f' width="{length.rawValue():g}{unit}"'


class HtmlWriter:
    """Writes one document's body as HTML, and caches the tags of its formats by their index."""

    def __init__(self, text: QTextDocument) -> None:
        self._text = text
        self._paragraphs: dict[int, tuple[str, str]] = {}
        self._letters: dict[tuple[int, str], tuple[str, str]] = {}
        self._cells: dict[int, str] = {}

    def pieces(self) -> Iterator[str]:
        """Yield the content of `<body>`. Each piece is quick to make, and the text must not change between them."""
        return self._frame(present(self._text.rootFrame()).begin(), _Lists())

    def _frame(self, at: QTextFrame.iterator, lists: "_Lists", last: float = math.inf) -> Iterator[str]:
        """Yield a frame's HTML, advancing `at` to the frame's end or past the position `last`."""
        while not at.atEnd() and at.currentBlock().position() <= last:
            if frame := at.currentFrame():
                yield lists.close()
                yield from (
                    self._table(frame, lists) if isinstance(frame, QTextTable) else self._frame(frame.begin(), lists)
                )
            else:
                yield from self._paragraph(at.currentBlock(), lists)
            at += 1
        yield lists.close()

    def _table(self, table: QTextTable, lists: "_Lists") -> Iterator[str]:
        widths = dict(enumerate(map(_width, table.format().columnWidthConstraints())))
        at = table.begin()
        yield "\n" + _table_tag(table)
        head_rows = min(table.format().headerRowCount(), table.rows())
        for row in range(table.rows()):
            yield "\n<thead><tr>" if head_rows and row == 0 else "\n<tr>"
            for cell in richtext.cells(table, [row]):
                if (index := cell.tableCellFormatIndex()) not in self._cells:
                    self._cells[index] = _cell_style(cell)
                size = f' colspan="{cell.columnSpan()}"' if cell.columnSpan() > 1 else widths.pop(cell.column(), "")
                size += f' rowspan="{cell.rowSpan()}"' if cell.rowSpan() > 1 else ""
                yield f"\n<td{size}{self._cells[index]}>"
                yield from self._frame(at, lists, cell.lastCursorPosition().position())
                yield "</td>"
            yield "</tr></thead>" if row + 1 == head_rows else "</tr>"
        yield "</table>"

    def _paragraph(self, block: QTextBlock, lists: "_Lists") -> Iterator[str]:
        if (index := block.blockFormatIndex()) not in self._paragraphs:
            self._paragraphs[index] = _paragraph_tag(block.blockFormat())
        name, attributes = self._paragraphs[index]
        look = block.blockFormat()
        ruled, blank = look.hasProperty(richtext.RULE), block.length() == 1
        before, notes = lists.enter(block)
        notes = "<!--after table-->" * _follows_table(block) + notes
        notes += f"<!--heading {name[1]}-->" if name[0] == "h" else ""
        notes += "<!--auto direction-->" * _takes_direction_from_text(block)
        if block.textList() is not None:
            name, attributes = "li", attributes + _TICK_BOXES.get(look.marker(), "")
        notes += _PREFORMATTED * (look.nonBreakableLines() and name != "pre")
        notes += f"<!--quote {level}-->" if (level := look.intProperty(_QUOTE_LEVEL)) else ""
        if blank and not ruled:
            attributes = attributes.replace(' style="', _BLANK_STYLE)
        yield f"{before}\n<{name}{attributes}>{notes}{'<!--rule-->' * ruled}"
        if blank and not ruled:
            yield _BLANK.join(self._tags(block.charFormatIndex(), block.charFormat(), _SAMPLE))
        for fragment in richtext.fragments(block):
            content, form = fragment.text(), fragment.charFormat()
            for part in filter(None, re.split(f"({_PICTURE})", content) if form.isImageFormat() else [content]):
                if part == _PICTURE and form.isImageFormat():
                    yield self._tags(fragment.charFormatIndex(), form, _PICTURE)[0]
                else:
                    yield _escaped(part).join(self._tags(fragment.charFormatIndex(), form, _SAMPLE))
        yield f"</{name}>{_RULE * ruled}"

    def _tags(self, index: int, form: QTextCharFormat, content: str) -> tuple[str, str]:
        if (index, content) not in self._letters:
            self._letters[index, content] = _letter_tags(form, content)
        return self._letters[index, content]


def _follows_table(block: QTextBlock) -> bool:
    return present(block.document()).characterAt(block.position() - 1) == _FRAME_END


def _takes_direction_from_text(block: QTextBlock) -> bool:
    mirrored = Qt.LayoutDirection.RightToLeft
    return block.textDirection() == mirrored and block.blockFormat().layoutDirection() != mirrored


def _escaped(content: str) -> str:
    escaped = html.escape(content, quote=False).replace('"', "&quot;")
    return escaped.replace("\u2028", "<br />").replace("\xa0", "&nbsp;")


class _Lists:
    """The lists that are open while writing. In Qt a list may pause; in HTML it must end and begin again."""

    def __init__(self) -> None:
        self._open: list[tuple[int, int, str]] = []
        """Each list's index, depth and end tag."""
        self._passed = Counter[int]()
        self._last: dict[int, QTextBlock] = {}

    def close(self, keep: int = 0) -> str:
        closing, self._open = self._open[keep:], self._open[:keep]
        return "".join(end for _, _, end in reversed(closing))

    def enter(self, block: QTextBlock) -> tuple[str, str]:
        """Open and close lists for a paragraph. Returns the tags that go before it, and the note that goes in it."""
        if (members := block.textList()) is None:
            return self.close(), ""
        index, depth, note = members.objectIndex(), members.format().indent(), ""
        tags = self.close(sum(each == index or level < depth for each, level, _ in self._open))
        if not self._open or self._open[-1][0] != index:
            start, end = _list_tag(members, self._passed[index])
            self._open.append((index, depth, end))
            tags += "\n" + start
            note = f"<!--continues {self._last[index].blockNumber()}-->" if index in self._last else ""
        self._passed[index] += 1
        self._last[index] = block
        return tags, note


def read(source: str) -> richtext.SealedText:
    """Parse HTML that `HtmlWriter` wrote, and apply its notes.

    Each note passes through Qt's reader as text, which also keeps its paragraph from being dropped.
    """
    key = os.urandom(8).hex()
    source = source.replace(_BLANK_STYLE, ' style="').replace(_RULE, "")
    source = _HEADING.sub(r"<p\1</p>", source)  # or Qt gives all of it a weight and a size of its own
    source = _PRE_TAG.sub(rf"\g<0>{_PREFORMATTED}", source)  # Qt ignores the tag in a page that keeps its spaces
    source, count = _NOTE.subn(lambda note: f"{key}{note[1] or note[2]};", source)
    text = richtext.from_html(source)
    cursor = QTextCursor(text)
    while count:
        if note := re.match(rf"{key}([a-z ]+?) ?(\d*);", cursor.block().text()):
            cursor.setPosition(cursor.position() + note.end(), units.KEEP)
            letters = cursor.charFormat()
            cursor.removeSelectedText()
            _apply_note(cursor, note[1], int(note[2] or 0), letters)
        elif key in cursor.block().text():  # another program has moved a note
            stray = text.find(QRegularExpression(f"{key}[^;]*;|{key}"), cursor)
            stray.removeSelectedText()
            cursor.movePosition(units.Move.StartOfBlock)
        elif cursor.block().next().isValid():
            cursor.setPosition(cursor.block().next().position())
        else:
            break
    return text


def _drop_added_blank(cursor: QTextCursor) -> None:
    """Remove the empty paragraph that Qt's reader may have put between a table and the cursor's paragraph."""
    added = cursor.block().previous()
    if added.length() == 1 and _follows_table(added) and not _follows_table(cursor.block()):
        cursor.deletePreviousChar()


def _apply_note(cursor: QTextCursor, note: str, number: int, letters: QTextCharFormat) -> None:
    form = QTextBlockFormat()
    if note == "blank":
        cursor.setBlockCharFormat(letters)
    elif note == "after table":
        _drop_added_blank(cursor)
    elif note == "auto direction":
        form.setLayoutDirection(Qt.LayoutDirection.LayoutDirectionAuto)
        cursor.mergeBlockFormat(form)
    elif note == "rule":
        form.setProperty(richtext.RULE, QTextLength(QTextLength.Type.PercentageLength, 100))
        cursor.mergeBlockFormat(form)
    elif note == "preformatted":
        form.setNonBreakableLines(True)
        cursor.mergeBlockFormat(form)
    elif note == "quote":
        form.setProperty(_QUOTE_LEVEL, number)
        cursor.mergeBlockFormat(form)
    elif note == "heading":
        form.setHeadingLevel(number)
        cursor.mergeBlockFormat(form)
    else:
        earlier, later = present(cursor.document()).findBlockByNumber(number).textList(), cursor.currentList()
        if earlier is not None and later is not None:
            for item in [later.item(index) for index in range(later.count())]:
                earlier.add(item)
