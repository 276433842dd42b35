"""The find and replace bar."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor, QKeyEvent
from PyQt6.QtWidgets import QFrame, QGridLayout, QLineEdit, QTextEdit, QToolButton

from editor.documents.text import units
from editor.documents.text.positions import qt_length
from editor.errors import EditorError
from editor.support.qt import one_shot, present
from editor.translation.wording import plural, tr
from editor.ui.shortcuts import key_table, shown
from editor.ui.tabs import Tabs
from editor.ui.theme import colours
from editor.ui.widgets import STRETCH, ElidedLabel, line_edit, row, tool_button

if TYPE_CHECKING:
    from editor.documents.text.search import Query

_MOST_MARKS = 1000
_MARKING_PATIENCE_SECONDS = 0.15


class FindBar(QFrame):
    def __init__(self, tabs: Tabs, run: Callable[[str], object]) -> None:
        super().__init__()
        self.setObjectName("strip")
        self._tabs, self._run = tabs, run
        self.field, self.replacement = line_edit(tr("Find")), line_edit(tr("Replace with"))
        self.tally = ElidedLabel(tr("Matches"))
        self._search_soon = one_shot(self, 120, self._search_as_typed)
        self._mark_soon = one_shot(self, 250, self._mark_matches)
        self.match_case = self._option(tr("Aa", "match case"), tr("Match case"), "C")
        self.whole_word = self._option(tr("Word"), tr("Whole words only"), "B")
        self.is_regex = self._option(".*", tr("Regular expression"), "X")
        finding = row(
            self._command("↑", tr("Find previous"), "find_previous"),
            self._command("↓", tr("Find next"), "find_next"),
            self.match_case,
            self.whole_word,
            self.is_regex,
            self.tally,
            tool_button("×", tr("Close the find bar (Esc)"), self.dismiss),
        )
        finding.setStretchFactor(self.tally, 1)
        replacing = [
            self._command(tr("Replace"), tr("Replace"), "replace"),
            self._command(tr("Replace All"), tr("Replace all"), "replace_all"),
        ]
        self._replace_row = [self.replacement, *replacing]
        grid = QGridLayout(self)
        grid.setContentsMargins(10, 6, 10, 6)
        grid.addWidget(self.field, 0, 0)
        grid.addLayout(finding, 0, 1)
        grid.addWidget(self.replacement, 1, 0)
        grid.addLayout(row(*replacing, STRETCH), 1, 1)
        grid.setColumnStretch(0, 2)
        grid.setColumnStretch(1, 3)
        self.setTabOrder(self.field, self.replacement)
        self.field.textEdited.connect(lambda: self._search_soon.start())
        tabs.changed.connect(lambda: self.isHidden() or self._mark_soon.start())
        self.hide()

    def _option(self, text: str, name: str, letter: str) -> QToolButton:
        key = f"{key_table().option_modifiers}+{letter}"
        option = tool_button(text, f"{name} ({shown(key)})", self._search_soon.start, checkable=True)
        option.setShortcut(key)
        return option

    def _command(self, text: str, name: str, command: str) -> QToolButton:
        return tool_button(text, name, lambda: self._run(command))

    @property
    def query(self) -> "Query":
        from editor.documents.text.search import Query

        return Query(
            self.field.text(), self.match_case.isChecked(), self.whole_word.isChecked(), self.is_regex.isChecked()
        )

    @property
    def replacing(self) -> bool:
        return self.replacement.isVisibleTo(self.window())

    @property
    def focused_field(self) -> QLineEdit | None:
        focus = present(self.window()).focusWidget()
        return next((field for field in (self.field, self.replacement) if field is focus and field.isVisible()), None)

    def step(self, *, forward: bool) -> bool:
        """Move to the other field if the cursor can go no further in this one. Returns whether the focus moved."""
        here, there = (self.field, self.replacement) if forward else (self.replacement, self.field)
        at_edge = here.selectedText() == here.text() or (
            not here.hasSelectedText() and here.cursorPosition() == (qt_length(here.text()) if forward else 0)
        )
        if stepping := self.replacing and self.focused_field is here and at_edge:
            there.setFocus()
            there.selectAll()
        return stepping

    def catch_up(self) -> None:
        """Search now for what has just been entered, and not after the usual wait."""
        if self._search_soon.isActive():
            self._search_soon.stop()
            self._search_as_typed()

    def reveal(self, *, replacing: bool) -> None:
        for widget in self._replace_row:
            widget.setVisible(replacing)
        self.show()
        self._mark_soon.start()

    def dismiss(self) -> None:
        self.hide()
        self._search_soon.stop()
        self._mark_soon.stop()
        for tab in self._tabs.all():
            tab.mark("find", [])
        self._tabs.current.setFocus()

    def go(self, *, backward: bool = False, stay: bool = False) -> bool:
        """Select the next match. With `stay`, one that begins at the selection counts."""
        self._search_soon.stop()
        tab = self._tabs.current
        position = tab.caret.selectionStart() if backward or stay else tab.caret.selectionEnd()
        span = self.query.find(tab.document.recent_text(), position, backward=backward, skip_empty=not stay)
        if span:
            tab.select(*span)
        return span is not None

    def confirm(self) -> None:
        if self.isVisible() and self.field.text():
            self.go(stay=True)
        self._tabs.current.setFocus()

    def keyPressEvent(self, event: QKeyEvent | None) -> None:
        if not event or event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.replacement.hasFocus():
            self._run("replace")
        elif self._search_soon.isActive():
            self._search_as_typed()
        else:
            self._run("find_previous" if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else "find_next")

    def _search_as_typed(self) -> None:
        try:
            if self.field.text():
                self.go(stay=True)
        except EditorError as error:
            self.tally.setText(str(error))
        else:
            self._mark_matches()

    def _mark_matches(self) -> None:
        tab, spans, tally = self._tabs.current, [], ""
        try:
            if self.field.text():
                spans = self.query.spans(tab.document.recent_text(), _MOST_MARKS, _MARKING_PATIENCE_SECONDS)
                tally = plural(len(spans), "{n} match", "{n} matches")
                if len(spans) == _MOST_MARKS:
                    tally = tr("{matches} or more").format(matches=tally)
        except EditorError as error:
            tally = str(error)
        selected = (tab.caret.selectionStart(), tab.caret.selectionEnd())
        self.tally.setText(
            tr("{place} of {matches}").format(place=spans.index(selected) + 1, matches=tally)
            if selected in spans
            else tally
        )
        marks = [QTextEdit.ExtraSelection() for _ in spans]
        for mark, span in zip(marks, spans, strict=True):
            mark.cursor = units.selecting(tab.caret, *span)
            mark.format.setBackground(QColor(colours().mark))
        tab.mark("find", marks)
