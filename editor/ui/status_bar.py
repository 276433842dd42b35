"""The status bar: the word count, brief messages and, where they matter, the cursor's place and the file's format."""

from collections.abc import Callable

from PyQt6.QtWidgets import QStatusBar

from editor.documents.document import PlainDocument
from editor.documents.storage.textfile import TextFormat
from editor.documents.text.counting import WordCounter
from editor.support.background import in_background
from editor.support.qt import one_shot
from editor.translation.wording import plural, tr
from editor.ui.tabs import Tabs
from editor.ui.widgets import label, tool_button


class StatusBar(QStatusBar):
    def __init__(self, tabs: Tabs, run: Callable[[str], object]) -> None:
        super().__init__()
        self._tabs = tabs
        self.setSizeGripEnabled(False)
        self._counted: tuple[int, int] | None = None
        self._counter = WordCounter()
        self._count_soon = one_shot(self, 500, self._count)
        self.position, self.words = label(muted=True, wrap=False), label(muted=True, wrap=False)
        self.encoding = tool_button("", tr("Encoding"), lambda: run("set_encoding"))
        self.line_endings = tool_button("", tr("Line endings"), lambda: run("set_line_endings"))
        for widget in (self.position, self.words, self.encoding, self.line_endings):
            widget.setContentsMargins(6, 0, 6, 0)
            self.addPermanentWidget(widget)

    def say(self, message: str) -> None:
        self.showMessage(message, 5000)

    def refresh(self) -> None:
        caret, document = self._tabs.current.caret, self._tabs.current.document
        self.position.setText(
            tr("Line {line}, column {column}").format(line=caret.blockNumber() + 1, column=caret.positionInBlock() + 1)
        )
        self.position.setVisible(is_code := self._tabs.current.is_code)
        form, usual = document.format if isinstance(document, PlainDocument) else None, TextFormat()
        self.encoding.setText(form.encoding_name if form else "")
        self.encoding.setVisible(form is not None and (is_code or form.encoding_name != usual.encoding_name))
        self.line_endings.setText(form.newline_name if form else "")
        self.line_endings.setVisible(form is not None and (is_code or form.newline_name != usual.newline_name))
        if self._counted != self._version():
            self._count_soon.start()

    def _version(self) -> tuple[int, int]:
        document = self._tabs.current.document
        return id(document), document.revision

    def _count(self) -> None:
        pieces = self._tabs.current.document.recent_pieces()
        self._counted = version = self._version()

        def show(words: int) -> None:
            if version == self._counted:
                self.words.setText(plural(words, "{n} word", "{n} words"))

        in_background(self, lambda: self._counter.count(pieces), show)
