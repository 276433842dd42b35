"""Rich documents, saved as one self-contained HTML file. docs/formats.md describes it."""

import html
import re
from collections.abc import Callable, Iterator

from PyQt6.QtGui import QTextCursor, QTextFormat

from editor.documents.document import Document, Printable
from editor.documents.formatted import markup, richtext
from editor.documents.storage.disk import LARGEST_FILE, MEGABYTE
from editor.errors import EditorError
from editor.support.qt import present
from editor.translation.wording import tr

FORMAT_VERSION = 1
_MARK = re.compile(rb'<meta name="voice-editor-format" content="(\d{1,9})"')
# Kept in the root frame's format, so that undo covers them.
_DETAILS = {
    name: QTextFormat.Property.UserProperty + index for index, name in enumerate(("header", "footer", "language"))
}
_HEAD = """<!DOCTYPE html>
<html lang="{tag}"><head><meta charset="utf-8" />
<meta name="voice-editor-format" content="{version}" />
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'" />
<meta name="viewport" content="width=device-width" />
<meta name="qrichtext" content="1" />
{details}
<title>{title}</title>
<style>p, li, h1, h2, h3, h4, h5, h6, td, blockquote {{ white-space: pre-wrap; }}</style>
<style media="all" id="browser">body {{ max-width: 46em; margin: 2em auto; padding: 0 1em; }}
li.checked {{ list-style-type: "☒ "; }} li.unchecked {{ list-style-type: "☐ "; }}
header, footer {{ color: #666; text-align: center; margin: 1em 0; }}</style>
</head><body style="font-family:sans-serif; font-size:12pt;">{header}"""


def is_rich(data: bytes) -> bool:
    return bool(_MARK.search(data[:512])) and data.removeprefix(b"\xef\xbb\xbf").startswith(b"<!DOCTYPE html>")


def _read(page: str) -> richtext.SealedText:
    for_browsers = r'<(header|footer)>[^<]*</\1>|<style media="all" id="browser">[^<]*</style>|<title>[^<]*</title>'
    page = page.replace('<body style="font-family:sans-serif; ', '<body style="', 1)  # or all text would have that font
    return markup.read(re.sub(for_browsers, "", page.rstrip()))


class RichDocument(Document):
    suffix = ".html"

    def __init__(self, text: richtext.SealedText | None = None, **details: str) -> None:
        if text is None:
            text = richtext.from_plain("")
            QTextCursor(text).setBlockFormat(richtext.body_format())
        super().__init__(text)
        self._writer = markup.HtmlWriter(text)
        for name, value in details.items():
            self.set_detail(name, value)
        text.setUndoRedoEnabled(True)
        text.setModified(False)

    @classmethod
    def from_bytes(cls, data: bytes) -> "RichDocument":
        mark = _MARK.search(data)
        version = int(mark[1]) if mark else FORMAT_VERSION
        if version > FORMAT_VERSION:
            raise EditorError(
                tr("it was saved by a newer version (format {version}). Update Voice Editor").format(version=version)
            )
        source = data.decode("utf-8-sig", "replace").replace("\r\n", "\n").replace("\r", "\n")
        found = re.findall(r'<meta name="voice-editor-(header|footer|language)" content="([^"]*)"', source)
        return cls(_read(source), **{name: html.unescape(value) for name, value in found})

    def detail(self, name: str) -> str:
        """Return the document's "header", "footer" or "language" setting."""
        return present(self.text.rootFrame()).frameFormat().stringProperty(_DETAILS[name])

    def set_detail(self, name: str, value: str) -> None:
        root = present(self.text.rootFrame())
        form = root.frameFormat()
        form.setProperty(_DETAILS[name], value)
        root.setFrameFormat(form)

    @property
    def language(self) -> str:
        return self.detail("language")

    def set_language(self, value: str) -> None:
        self.set_detail("language", value)

    def snapshot(self) -> Callable[[], Printable]:
        page, name, details = self.html(), self.name, [*map(self.detail, _DETAILS)]

        def printable() -> Printable:
            text = _read(page)
            richtext.part_rules_from_text(text)
            return Printable(text, name, *details)

        return printable

    def to_bytes(self) -> bytes:
        data = self.html().encode(errors="replace")
        if len(data) > LARGEST_FILE:
            limit = LARGEST_FILE // MEGABYTE
            raise EditorError(
                tr("The document is over the limit of {limit} MB. Remove some pictures to save it.").format(limit=limit)
            )
        return data

    def html(self) -> str:
        return "".join(self.html_pieces())

    def html_pieces(self) -> Iterator[str]:
        """Yield the saved HTML in small pieces. The text must not change until the last has been taken."""

        def shown(name: str) -> str:
            text = html.escape(self.detail(name).replace("{page}", "1").replace("{pages}", "1"))
            return f"<{name}>{text}</{name}>" if text else ""

        yield _HEAD.format(
            tag=html.escape(self.language.replace("_", "-")),
            version=FORMAT_VERSION,
            details="\n".join(
                f'<meta name="voice-editor-{name}" content="{html.escape(self.detail(name))}" />' for name in _DETAILS
            ),
            title=html.escape(self.text.begin().text()[:80].replace("\ufffc", "")),
            header=shown("header"),
        )
        yield from self._writer.pieces()
        yield f"{shown('footer')}</body></html>\n"
