"""Rows and columns of a Markdown table."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from editor.documents.text import units
from editor.documents.text.positions import qt_length
from editor.errors import EditorError
from editor.translation.wording import tr
from editor.ui.tab import Tab

_CELL_EDGE = re.compile(r"(?<!\\)\|")
_BLANK, _DASHES = "     ", " --- "


@dataclass
class Grid:
    """A Markdown table as the source of its cells, with the cursor's row and column. Row 1 is the line of dashes."""

    cells: list[list[str]]
    row: int = 0
    column: int = 0

    @classmethod
    def blank(cls, rows: int, columns: int) -> "Grid":
        return cls([[_DASHES if row == 1 else _BLANK] * columns for row in range(rows + 1)])

    def lines(self) -> list[str]:
        return ["|" + "|".join(row) + "|" for row in self.cells if row]

    def cursor_offset(self) -> int:
        if not (lines := self.lines()):
            return 0
        row = min(self.row, len(lines) - 1)
        left = self.cells[row][: min(self.column, len(self.cells[row]) - 1)]
        return qt_length("\n".join([*lines[:row], "|".join(["", *left, " "])]))

    def add_row(self) -> None:
        self.row, self.column = max(2, self.row + 1), 0
        self.cells.insert(self.row, [_BLANK] * len(self.cells[1]))

    def add_column(self) -> None:
        self.column += 1
        for index, row in enumerate(self.cells):
            row.insert(self.column, _DASHES if index == 1 else _BLANK)

    def delete_row(self) -> None:
        if self.row > 1:
            del self.cells[self.row]
        elif len(self.cells) > 2:
            self.cells[0] = self.cells.pop(2)  # a Markdown table must have a heading row
        else:
            self.cells.clear()

    def delete_column(self) -> None:
        for row in self.cells:
            del row[self.column]


def edit_table(tab: Tab, change: Callable[[Grid], None]) -> None:
    """Parse the table at the cursor into a `Grid`, apply `change` to it, and write it back."""
    caret = tab.caret
    caret.clearSelection()
    source = units.text_paragraph(caret)
    start, lines = source.selectionStart(), source.selectedText().split("\u2029")
    if len(lines) < 2 or not {"|", "-"} <= set(lines[1]) <= set(" |:-"):
        raise EditorError(tr("The cursor is not in a table."))
    rows = [_CELL_EDGE.split(re.sub(r"^\||(?<!\\)\|$", "", line.strip())) for line in lines]
    edges_passed = len(_CELL_EDGE.findall(units.split_line(caret)[0].lstrip().removeprefix("|")))
    grid = Grid(
        [row + [_BLANK] * (len(rows[1]) - len(row)) for row in rows],
        caret.blockNumber() - tab.document.text.findBlock(start).blockNumber(),
        min(edges_passed, len(rows[1]) - 1),
    )
    change(grid)
    with tab.editing(source) as cursor:
        cursor.insertText("\n".join(grid.lines()))
    tab.select(*[start + grid.cursor_offset()] * 2)
