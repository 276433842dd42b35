"""Formatted text as paragraphs and tables, in the terms that word processors share."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QFont, QTextBlock, QTextCharFormat, QTextFormat, QTextFrame, QTextListFormat, QTextTable

from editor.documents import images, richtext

_ALIGNMENTS = {
    Qt.AlignmentFlag.AlignHCenter: "center",
    Qt.AlignmentFlag.AlignRight: "right",
    Qt.AlignmentFlag.AlignJustify: "justify",
}
_BULLETS = (QTextListFormat.Style.ListDisc, QTextListFormat.Style.ListCircle, QTextListFormat.Style.ListSquare)
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Picture:
    data: bytes
    kind: str
    width: float
    height: float
    """Both in points."""
    description: str


@dataclass(frozen=True)
class Run:
    text: str
    """A line feed is a break within the paragraph."""
    bold: bool
    italic: bool
    underline: bool
    struck: bool
    monospace: bool
    points: float
    link: str


@dataclass(frozen=True)
class Paragraph:
    runs: list[Run | Picture]
    heading: int
    alignment: str
    list_kind: str
    """"bullet", "number" or empty."""
    depth: int
    new_page: bool
    rule: bool
    gap: float
    """Points of space after it."""


@dataclass(frozen=True)
class Table:
    rows: list[list[list["Paragraph | Table"]]]


def xml_text(text: str) -> str:
    return _NOT_XML.sub("", text)


def _picture(form: QTextCharFormat) -> Picture:
    url = form.toImageFormat().name()
    image = images.from_url(url)
    width = 0.75 * min(form.toImageFormat().width() or image.width(), images.WIDEST)
    jpeg = images.url_bytes(url) if url.startswith("data:image/jpeg") and image is not images.placeholder() else b""
    description = xml_text(form.stringProperty(QTextFormat.Property.ImageAltText))
    return Picture(
        jpeg or images.png_bytes(image),
        "jpeg" if jpeg else "png",
        width,
        width * image.height() / image.width(),
        description,
    )


def _runs(block: QTextBlock) -> Iterator[Run | Picture]:
    for fragment in richtext.fragments(block):
        form = fragment.charFormat()
        if form.isImageFormat():
            yield from [_picture(form)] * fragment.length()
        else:
            yield Run(
                xml_text(fragment.text().replace("\u2028", "\n")),
                form.fontWeight() > QFont.Weight.Medium,
                form.fontItalic(),
                form.fontUnderline(),
                form.fontStrikeOut(),
                form.fontFixedPitch() or "monospace" in (form.fontFamilies() or []),
                form.fontPointSize(),
                xml_text(form.anchorHref()),
            )


def _paragraph(block: QTextBlock) -> Paragraph:
    form, members, breaks = block.blockFormat(), block.textList(), QTextFormat.PageBreakFlag
    after_break = (
        block.previous().isValid() and block.previous().blockFormat().pageBreakPolicy() & breaks.PageBreak_AlwaysAfter
    )
    return Paragraph(
        list(_runs(block)),
        form.headingLevel(),
        next((name for flag, name in _ALIGNMENTS.items() if form.alignment() & flag), "left"),
        "" if not members else "bullet" if members.format().style() in _BULLETS else "number",
        members.format().indent() if members else 0,
        bool(after_break or form.pageBreakPolicy() & breaks.PageBreak_AlwaysBefore),
        form.hasProperty(richtext.RULE),
        0.75 * form.bottomMargin(),
    )


def outline(frame: QTextFrame) -> list[Paragraph | Table]:
    return [part for _, part in _placed_parts(frame)]


def _placed_parts(frame: QTextFrame) -> Iterator[tuple[int, Paragraph | Table]]:
    at = frame.begin()
    while not at.atEnd():
        inner = at.currentFrame()
        if isinstance(inner, QTextTable):
            yield inner.firstPosition(), _table(inner)
        elif inner:
            yield from _placed_parts(inner)
        else:
            yield at.currentBlock().position(), _paragraph(at.currentBlock())
        at += 1


def _table(table: QTextTable) -> Table:
    """A merged cell's content goes to its first position."""
    result = Table([[[] for _ in range(table.columns())] for _ in range(table.rows())])
    for position, part in _placed_parts(table):
        cell = table.cellAt(position)
        result.rows[cell.row()][cell.column()].append(part)
    return result


def with_fields(template: str) -> list[str]:
    """A header or footer cut into its text, `{page}` and `{pages}`."""
    return [part for part in re.split(r"(\{pages?\})", xml_text(template)) if part]
