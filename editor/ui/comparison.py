"""Two documents side by side, with their differences marked."""

from PyQt6.QtGui import QColor, QFont, QFontDatabase, QTextBlockFormat, QTextCharFormat, QTextCursor
from PyQt6.QtWidgets import QPlainTextEdit, QWidget

from editor.documents.text import units
from editor.documents.text.differences import Row, changed_spans, difference_starts, line_up
from editor.documents.text.positions import qt_spans
from editor.support.qt import present
from editor.translation.wording import number, plural, tr
from editor.ui.dialogs import Dialog
from editor.ui.theme import colours
from editor.ui.waiting import wait_for
from editor.ui.widgets import ElidedLabel, button, column, label, resize_in_characters, row

_MOST_ROWS = 20_000


class Comparison(Dialog):
    def __init__(self, parent: QWidget, old: tuple[str, str], new: tuple[str, str]) -> None:
        """Compare `old` with `new`, each of which is a title and a text."""
        self._lines = (old[1].split("\n"), new[1].split("\n"))
        rows = wait_for(parent, tr("Comparing…"), lambda: line_up(*self._lines))
        super().__init__(parent, tr("Compare"))
        self._rows = rows[:_MOST_ROWS]
        self._starts = difference_starts(self._rows)
        self.panes = [self._pane(0, old[0], "−", colours().removed), self._pane(1, new[0], "+", colours().added)]
        for pane, other in (self.panes, self.panes[::-1]):
            present(pane.verticalScrollBar()).valueChanged.connect(present(other.verticalScrollBar()).setValue)
            present(pane.horizontalScrollBar()).valueChanged.connect(present(other.horizontalScrollBar()).setValue)
        titles = [ElidedLabel(tr("Title")), ElidedLabel(tr("Title"))]
        titles[0].setText(old[0])
        titles[1].setText(new[0])
        self.summary = label(self._summary_of(rows), wrap=False)
        steps = [
            button(tr("&Previous"), lambda: self.step(-1)),
            button(tr("&Next"), lambda: self.step(1)),
            self.summary,
        ]
        self.arrange(row(*map(column, titles, self.panes)), accept=tr("Close"), cancel="", extra=steps)
        resize_in_characters(self, 170, 42)
        self._at = -1
        self.panes[1].setFocus()
        self.step(1)

    def _summary_of(self, rows: list[Row]) -> str:
        total = len(difference_starts(rows))
        differences = plural(total, "{n} difference", "{n} differences")
        if not any(each.differs for each in rows[_MOST_ROWS:]):
            return differences if total else tr("The texts are the same.")
        if self._rows[-1].differs:
            summary = tr("{differences}. The view stops early, in difference {last}: it is limited to {limit} rows.")
        else:
            summary = tr("{differences}. The view stops early, after {last}: it is limited to {limit} rows.")
        return summary.format(differences=differences, last=number(len(self._starts)), limit=number(_MOST_ROWS))

    def _pane(self, side: int, title: str, sign: str, colour: str) -> QPlainTextEdit:
        pane, tint, strong = QPlainTextEdit(), QTextBlockFormat(), QTextCharFormat()
        pane.setAccessibleName(title)
        pane.setReadOnly(True)
        pane.setUndoRedoEnabled(False)
        pane.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        pane.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        tint.setBackground(QColor(colour))
        strong.setFontWeight(QFont.Weight.Bold)
        strong.setFontUnderline(True)
        cursor, width = pane.textCursor(), len(str(max(map(len, self._lines))))
        cursor.beginEditBlock()
        for each in self._rows:
            own, other = each[side], each[1 - side]
            cursor.setBlockFormat(tint if each.differs and own is not None else QTextBlockFormat())
            if own is None:
                cursor.insertText("" if each.differs else tr("⋯ the same ⋯"))
            else:
                cursor.insertText(f"{own + 1:{width}} {sign if each.differs else ' '} ")
                start, line = cursor.position(), self._lines[side][own]
                cursor.insertText(line)
                if each.differs and other is not None:
                    for first, last in qt_spans(line, changed_spans(line, self._lines[1 - side][other])):
                        units.selecting(cursor, start + first, start + last).mergeCharFormat(strong)
            cursor.insertBlock(QTextBlockFormat(), QTextCharFormat())
        cursor.endEditBlock()
        return pane

    def step(self, direction: int) -> None:
        """Go to the next difference (1) or the previous one (-1), wrapping round."""
        if self._starts:
            self._at = (self._at + direction) % len(self._starts)
            for pane in self.panes:
                pane.setTextCursor(QTextCursor(present(pane.document()).findBlockByNumber(self._starts[self._at])))
                pane.centerCursor()
