"""Renders Markdown source as formatted text for the preview, print and export, and reads its front matter."""

import contextlib
import functools
import html
import json
import re
from collections.abc import Mapping
from typing import Any

from PyQt6.QtGui import QTextFormat

from editor.documents.commonmark.front_matter import FRONT_MATTER
from editor.documents.formatted import equations, richtext
from editor.errors import EditorError

PAGE_BREAK = '<div style="page-break-after: always"></div>'


def detail_line(source: str, name: str) -> re.Match[str] | None:
    """Match the front matter's line for the key `name`, such as "header". Group 1 is its value."""
    front = FRONT_MATTER.match(source)
    return re.compile(rf"^{name}:[ \t]*(.*)\n", re.MULTILINE).search(source, *front.span(1)) if front else None


def detail(source: str, name: str) -> str:
    """Return the unquoted value of a key in the front matter, or "" if it has none."""
    value = line[1] if (line := detail_line(source, name)) else ""
    with contextlib.suppress(ValueError):
        return str(json.loads(value)) if value.startswith('"') else value.strip("'")
    return value


def escaped(text: str) -> str:
    """Return text as one line of Markdown, with its special characters escaped."""
    return re.sub(r"([\\`*_\[\]<>&$~|])", r"\\\1", " ".join(text.split("\n")))


@functools.lru_cache(maxsize=4096)
def _equation(latex: str, written: str) -> str:
    """Return an `<img>` tag for an equation or, if it cannot be drawn, its escaped source."""
    try:
        form = equations.picture(latex)
    except EditorError:
        return html.escape(written)
    return (
        f'<img src="{form.name()}" width="{form.width():.0f}" alt="{html.escape(latex)}" '
        f'title="{form.stringProperty(QTextFormat.Property.ImageTitle)}" style="vertical-align: middle" />'
    )


def render(source: str, pictures: Mapping[str, tuple[str, int]]) -> richtext.SealedText:
    """Render Markdown as formatted text.

    Only the `pictures` that the user inserted are shown, as a document must not load files by itself.
    """
    from markdown_it import MarkdownIt

    from editor.documents.commonmark.dollar_math import dollar_math

    richtext.check_length(len(source))
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"]).use(dollar_math)

    def equation(_renderer: Any, tokens: Any, index: int, *_: Any) -> str:
        return _equation(tokens[index].content, tokens[index].markup)

    def picture(_renderer: Any, tokens: Any, index: int, *_: Any) -> str:
        url, width = pictures.get(tokens[index].attrs["src"], ("elsewhere", 48))
        return f'<img src="{url}" width="{width}" alt="{html.escape(tokens[index].content)}" />'

    parser.add_render_rule("equation", equation)
    parser.add_render_rule("image", picture)
    body = source[front.end() :] if (front := FRONT_MATTER.match(source)) else source
    # Qt drops an empty element, and the page break with it.
    page = parser.render(body).replace(PAGE_BREAK, '<p style="page-break-after: always">&nbsp;</p>')
    page = page.replace("</table>\n<hr", "</table><p>&nbsp;</p><hr")  # or the line has no height
    return richtext.house_style(richtext.from_html(page.rstrip()))
