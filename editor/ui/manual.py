"""The Help dialog, which shows the pages of docs/ offline."""

import re

from PyQt6.QtCore import Qt, QUrl
from PyQt6.QtWidgets import QTextBrowser, QWidget

from editor.documents.commonmark import markdown
from editor.documents.formatted import richtext
from editor.support.locations import bundled
from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.dialogs import Dialog
from editor.ui.widgets import plain_list, resize_in_characters, row

_FOR_USERS = ("guide", "writing", "your-voice", "long-documents", "desktop", "hands-free", "documents", "commands")
_ORDER = (*_FOR_USERS, "library", "api", "recognition", "measurements", "architecture", "formats")
_LINK = re.compile(r"\]\((?:(?P<page>[\w-]+)\.md)?(?:#(?P<section>[\w-]+))?\)")


class Manual(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Help"))
        self._files = sorted(
            bundled("docs").glob("*.md"), key=lambda file: ((*_ORDER, file.stem).index(file.stem), file.stem)
        )
        self._sources = [file.read_text("utf-8") for file in self._files]
        self._shown = richtext.SealedText()
        self.contents, self.page = plain_list(tr("Pages")), QTextBrowser()
        self.contents.addItems(
            f"{n}  {source.partition(chr(10))[0].strip('# ').replace('`', '')}"
            for n, source in enumerate(self._sources, 1)
        )
        self.page.setAccessibleName(tr("Manual"))
        self.page.setOpenLinks(False)
        self.contents.setWordWrap(True)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        body = row(self.contents, self.page)
        body.setStretch(0, 1)
        body.setStretch(1, 3)
        self.arrange(body, accept=tr("Close"), cancel="")
        resize_in_characters(self, 160, 46)
        self.contents.currentRowChanged.connect(self._show)
        self.page.anchorClicked.connect(self._follow)
        self.contents.setCurrentRow(0)
        self.page.setFocus()

    def _show(self, index: int) -> None:

        def as_fragment(link: re.Match[str]) -> str:
            """A link to a file would be stripped as unsafe, so it becomes `#page/section`."""
            return f"](#{link['page'] or self._files[index].stem}/{link['section'] or ''})"

        source = _LINK.sub(as_fragment, self._sources[index])
        text = markdown.render(source, {})
        richtext.wrap_code(text)
        text.setDocumentMargin(16)
        self.page.setDocument(text)
        self._shown = text  # the view does not own its document

    def _follow(self, link: QUrl) -> None:
        page, _, section = link.fragment().partition("/")
        pages = [file.stem for file in self._files]
        if page in pages:
            self.contents.setCurrentRow(pages.index(page))
            self._scroll_to(section)

    def _scroll_to(self, section: str) -> None:
        """Bring to the top the heading that has this anchor, by GitHub's rule for anchors."""
        for block in map(self._shown.findBlockByNumber, range(self._shown.blockCount())):
            anchor = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and anchor == section:
                top = present(self._shown.documentLayout()).blockBoundingRect(block).top()
                present(self.page.verticalScrollBar()).setValue(round(top))
                return
