"""Formatting a Markdown document, by writing Markdown. What it has no syntax for is written as HTML."""

import json
import os
import re
from collections.abc import Callable
from pathlib import Path
from urllib.parse import quote

from PyQt6.QtGui import QTextCursor

from editor.documents.commonmark import markdown, markdown_lists, markdown_syntax
from editor.documents.commonmark.front_matter import FRONT_MATTER
from editor.documents.document import PlainDocument
from editor.documents.formatted import images
from editor.documents.formatted.richtext import BODY_POINTS
from editor.documents.storage.disk import read_file
from editor.documents.text import structure, units
from editor.documents.text.positions import TextRange, python_index, qt_spans
from editor.documents.text.structure import Markup, MarkupKind
from editor.errors import EditorError
from editor.formatting.markdown_table import Grid, edit_table
from editor.translation.wording import tr
from editor.ui.tab import Tab

_MARKS = {
    "bold": ("**", "**"),
    "italic": ("*", "*"),
    "underline": ("<u>", "</u>"),
    "strikethrough": ("~~", "~~"),
    "superscript": ("<sup>", "</sup>"),
    "subscript": ("<sub>", "</sub>"),
}
_OPPOSITES = {"<sup>": "subscript", "<sub>": "superscript"}
_WORDS = re.compile(r"\S(.*\S)?")
_UNDERLINE = re.compile(r"={3,} *|-{3,} *")
_LINK = re.compile(r"\[|<a\s")
_ALIGNED = re.compile(r'<div align="\w+">')
_SIZED = re.compile(r'<span style="font-size: (\d+)pt">((?:(?!</span>).)*)</span>')
_IN_FONT = re.compile(r"""<span style="font-family: '([^']*)'">((?:(?!</span>).)*)</span>""")
_EQUATION = re.compile(r"(?<![\\$])\$([^$\s](?:[^$]*[^$\s\\])?)\$(?!\d)")


def _has_marks(before: str, after: str, opening: str, closing: str) -> bool:
    if opening == "*":  # one star or three, not the two of bold
        return min(len(before) - len(before.rstrip("*")), len(after) - len(after.lstrip("*"))) % 2 == 1
    return before.endswith(opening) and after.startswith(closing)


def _encloses_itself(text: str, opening: str, closing: str) -> bool:
    """Whether the selection takes in the marks around one stretch, as `**this**` but not `**this** or **that**`."""
    if opening.startswith("*"):
        found = re.fullmatch(r"(\*+)[^*]+(\*+)", text)
        return bool(found and _has_marks(found[1], found[2], opening, closing))
    inside = text[len(opening) : -len(closing)]
    return bool(inside) and text == opening + inside + closing and closing not in inside


def _markable(span: TextRange, markup: list[Markup]) -> list[TextRange]:
    """The parts of the span that can stand between new marks. Code can only do so as a whole."""
    whole_code = [each for each in markup if each.kind is MarkupKind.CODE]
    span = structure.widened(span, whole_code, emptied=True)
    barred = structure.marks_of(each for each in markup if each.kind in (MarkupKind.PREFIX, *structure.CELL_EDGES))
    for each in markup:
        cut = not structure.covers(span, each.extent)
        if each.kind is MarkupKind.FENCE or (cut and each.kind in (MarkupKind.CODE, MarkupKind.ATOM)):
            barred.append(each.extent)
        elif cut and any(structure.covers(mark, span) for mark in each.marks):
            barred += each.marks
    return structure.parts_of(span, markup, without=barred)


class MarkdownFormatter:
    def __init__(self, tab: Tab, document: PlainDocument) -> None:
        self._tab, self._document = tab, document

    def _at(self, start: int, end: int | None = None) -> QTextCursor:
        return units.selecting(self._tab.caret, start, start if end is None else end)

    def _pieces(self) -> list[TextRange]:
        """The spans to format: the selected text of each line and cell, less what new marks must not enclose."""
        target, text = units.formatting_target(self._tab.caret), self._document.recent_text()
        rope = self._document.rope()
        span = rope.from_qt((target.selectionStart(), target.selectionEnd()))
        if span[0] == span[1]:
            return []
        parts = _markable(span, markdown_syntax.markup_near(text, span))
        if not parts and text[slice(*span)].strip():
            raise EditorError(tr("Code, addresses and Markdown's own marks take no formatting."))
        return [rope.to_qt(words.span()) for part in parts for words in _WORDS.finditer(text, *part)]

    def _wrap(self, opening: str, closing: str) -> None:
        caret, pieces = self._tab.caret, self._pieces()
        if not pieces:
            self._wrap_what_comes_next(opening, closing)
            return
        # Qt moves every live cursor at each edit, so only the first and last pieces keep one.
        first, last = self._at(*pieces[0]), self._at(*pieces[-1])
        with self._tab.editing():
            self._toggle_marks(last, opening, closing)
            for piece in reversed(pieces[1:-1]):
                self._toggle_marks(self._at(*piece), opening, closing)
            if pieces[1:]:
                self._toggle_marks(first, opening, closing)
        if caret.hasSelection():
            self._tab.select((first if pieces[1:] else last).selectionStart(), last.selectionEnd())

    def _wrap_what_comes_next(self, opening: str, closing: str) -> None:
        caret = self._tab.caret
        at = caret.selectionEnd()
        if not units.split_line(self._at(at))[2].startswith(closing):
            with self._tab.editing(self._at(at)) as cursor:
                cursor.insertText(opening + closing)
            at += len(opening)
        else:
            at += len(closing)
        self._tab.select(at, at)

    def _toggle_marks(self, piece: QTextCursor, opening: str, closing: str) -> None:
        before, text, after = units.split_line(piece)
        start, end = piece.selectionStart(), piece.selectionEnd()
        if _has_marks(before, after, opening, closing):
            start, end = start - len(opening), end + len(closing)
        elif not _encloses_itself(text, opening, closing):
            if opening in _OPPOSITES and _has_marks(before, after, *_MARKS[_OPPOSITES[opening]]):
                self._toggle_marks(piece, *_MARKS[_OPPOSITES[opening]])
                start, end = piece.selectionStart(), piece.selectionEnd()
            self._at(end).insertText(closing)
            self._at(start).insertText(opening)
            piece.setPosition(start + len(opening))
            piece.setPosition(end + len(opening), units.KEEP)
            return
        self._at(end - len(closing), end).removeSelectedText()
        self._at(start, start + len(opening)).removeSelectedText()

    def toggle(self, style: str) -> None:
        self._wrap(*_MARKS[style])

    def _around_cursor(self, pattern: re.Pattern[str]) -> tuple[re.Match[str], QTextCursor] | None:
        block = self._tab.caret.block()
        text = block.text()
        at = python_index(text, self._tab.caret.positionInBlock())
        for found in pattern.finditer(text):
            if found.start() <= at <= found.end():
                return found, self._at(*(block.position() + edge for edge in next(qt_spans(text, [found.span()]))))
        return None

    def font_size(self) -> int:
        return int(found[0][1]) if (found := self._around_cursor(_SIZED)) else BODY_POINTS

    def set_font_size(self, points: int) -> None:
        self._set_span(_SIZED, f'<span style="font-size: {points}pt">')

    def font(self) -> str:
        return found[0][1] if (found := self._around_cursor(_IN_FONT)) else ""

    def set_font(self, family: str) -> None:
        """Set the font family of the selection. An empty name restores the document's own font."""
        name = re.sub(r"""['"<>&;\\]""", "", family)
        self._set_span(_IN_FONT, name and f"""<span style="font-family: '{name}'">""")

    def _set_span(self, existing: re.Pattern[str], opening: str) -> None:
        if found := self._around_cursor(existing):
            with self._tab.editing(found[1]) as cursor:
                cursor.insertText(f"{opening}{found[0][2]}</span>" if opening else found[0][2])
        elif opening:
            self._wrap(opening, "</span>")

    def _set_prefixes(self, pattern: str, choose: Callable[[list[str]], str]) -> None:
        """Replace what `pattern`'s group matches on each selected line by what `choose` makes of them all."""
        chosen = units.selected_blocks(self._tab.caret)
        found = [
            (b, m) for b in chosen if (b.text().strip() or len(chosen) == 1) and (m := re.match(pattern, b.text()))
        ]
        if found:
            prefix = choose([match[1] for _, match in found])
            with self._tab.editing():
                for block, match in found:
                    self._at(block.position() + match.start(1), block.position() + match.end(1)).insertText(prefix)

    def cycle_heading(self) -> None:
        self._set_prefixes(r"(#{1,6} +|)", lambda now: {0: "# ", 1: "## ", 2: "### "}.get(now[0].count("#"), ""))

    def set_heading(self, level: int) -> None:
        """Make the selected lines headings of this level, or ordinary text for level 0."""
        prefix = "#" * level + " " * bool(level)
        last = units.selected_blocks(self._tab.caret)[-1]
        with self._tab.one_undo_step():
            if last.text().strip() and _UNDERLINE.fullmatch(last.next().text()):
                with self._tab.editing():
                    self._at(units.block_end(last), units.block_end(last.next())).removeSelectedText()
            self._set_prefixes(r"(?:> ?)*( *(?:#{1,6}|[-*+]|\d{1,9}[.)]) +|)", lambda _: prefix)

    def clear(self) -> None:
        """Remove emphasis and heading marks from the selection or paragraph. Partly selected emphasis goes whole."""
        caret, text = self._tab.caret, self._document.recent_text()
        target = caret if caret.hasSelection() else self._tab.paragraph()
        span = python_index(text, target.selectionStart()), python_index(text, target.selectionEnd())
        marks = structure.marks_of(
            each
            for each in markdown_syntax.markup_near(text, span)
            if (
                each.kind is MarkupKind.STYLE
                and structure.overlap(each.extent, span)
                and not _LINK.match(text, each.extent[0])
            )
            or (each.kind is MarkupKind.PREFIX and structure.covers(span, each.extent) and text[each.extent[0]] == "#")
        )
        if not marks:
            raise EditorError(tr("That would change nothing."))
        with self._tab.editing():
            for mark in reversed(list(qt_spans(text, marks))):
                self._at(*mark).removeSelectedText()

    def toggle_list(self, *, numbered: bool) -> None:
        if edits := markdown_lists.toggling(self._tab.caret, numbered=numbered):
            with self._tab.editing() as cursor:
                markdown_lists.apply(cursor, edits)

    def align(self, side: str) -> None:
        """Align the paragraph with a <div>, whose tags go on lines of their own so that the Markdown within is read."""
        paragraph, text = self._tab.paragraph(), self._document.text
        start, end = paragraph.selectionStart(), paragraph.selectionEnd()
        above, below = text.findBlock(start).previous().previous(), text.findBlock(end).next().next()
        wrapped = bool(_ALIGNED.fullmatch(above.text())) and below.text() == "</div>"
        if side == "left" and not wrapped:
            return
        opening, closing = ("", "") if side == "left" else (f'<div align="{side}">\n\n', "\n\n</div>")
        caret, first = self._tab.caret, above.position() if wrapped else start
        shift = len(opening) - (start - first)
        anchor, position = caret.anchor() + shift, caret.position() + shift
        with self._tab.editing():
            self._at(end, units.block_end(below) if wrapped else end).insertText(closing)
            self._at(first, start).insertText(opening)
        self._tab.select(anchor, position)

    def _insert_block(self, source: str) -> int:
        """Insert a block with a blank line on each side, and return where it begins."""
        with self._tab.editing(self._at(self._tab.caret.selectionEnd())) as cursor:
            lead = "\n\n" if not cursor.atBlockStart() else "\n" if cursor.block().previous().text().strip() else ""
            start = cursor.position() + len(lead)
            cursor.insertText(f"{lead}{source}\n\n")
        return start

    def insert_page_break(self) -> None:
        self._insert_block(markdown.PAGE_BREAK)

    def insert_rule(self) -> None:
        self._insert_block("***" if self._tab.caret.atStart() else "---")  # at the top, --- would open front matter

    def insert_link(self, text: str, address: str) -> None:
        target = re.sub(r"[\s()<>\\\"]", lambda unsafe: quote(unsafe[0]), address)
        self._tab.insert(f"[{markdown.escaped(text)}]({target})")

    def detail(self, name: str) -> str:
        """The header, footer or language that the front matter stores under this name."""
        return markdown.detail(self._document.plain_text(), name)

    def set_detail(self, name: str, value: str) -> None:
        """Store a header, footer or language in the front matter, as a quoted string."""
        source = self._document.plain_text()
        line = f"{name}: {json.dumps(value, ensure_ascii=False)}\n" if value else ""
        if existing := markdown.detail_line(source, name):
            span = existing.span()
        elif front := FRONT_MATTER.match(source):
            span = (front.end(1), front.end(1))
        else:
            span, line = (0, 0), line and f"---\n{line}---\n\n"
        if line or existing:
            with self._tab.editing():
                self._at(*next(qt_spans(source, [span]))).insertText(line)

    def _append(self, source: str) -> None:
        with self._tab.editing(self._at(self._tab.caret.selectionEnd())) as cursor:
            cursor.insertText(source)

    def insert_image(self, path: Path) -> None:
        picture, home = images.embed(read_file(path, images.LARGEST_IMAGE)), self._document.path
        link = quote(
            os.fsencode(
                Path(os.path.relpath(path, home.parent) if home and home.drive == path.drive else path).as_posix()
            )
        )
        self._document.pictures[link] = picture
        self._append(f"![{markdown.escaped(path.stem)}]({link})")

    def equation(self) -> str:
        return found[0][1] if (found := self._around_cursor(_EQUATION)) else ""

    def set_equation(self, latex: str) -> None:
        found = self._around_cursor(_EQUATION)
        with self._tab.editing(found[1] if found else self._at(self._tab.caret.selectionEnd())) as cursor:
            cursor.insertText(f"${latex.strip()}$")

    def insert_table(self, rows: int, columns: int) -> None:
        first_cell = self._insert_block("\n".join(Grid.blank(rows, columns).lines())) + 2
        self._tab.select(first_cell, first_cell)

    def add_row(self) -> None:
        edit_table(self._tab, Grid.add_row)

    def add_column(self) -> None:
        edit_table(self._tab, Grid.add_column)

    def delete_row(self) -> None:
        edit_table(self._tab, Grid.delete_row)

    def delete_column(self) -> None:
        edit_table(self._tab, Grid.delete_column)
