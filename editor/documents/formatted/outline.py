"""A neutral document model, in the terms that word processors share.

Importers make it, and exporters write it. Lengths are in points.
"""

from dataclasses import dataclass, field

LIST_STEP = 30.0
"""How far Qt indents each level of a list."""
BULLETS = {"disc": "•", "circle": "◦", "square": "▪"}


@dataclass(frozen=True)
class Letters:
    """A character format. An empty or zero value is the document's default. Colours are #rrggbb."""

    bold: bool = False
    italic: bool = False
    underline: bool = False
    struck: bool = False
    script: str = ""
    """"super" or "sub"."""
    capitals: str = ""
    """"all" or "small"."""
    font: str = ""
    points: float = 0
    colour: str = ""
    highlight: str = ""
    link: str = ""


@dataclass(frozen=True)
class TextRun:
    text: str
    """The run's text, in which a line feed is a line break within the paragraph."""
    letters: Letters = Letters()


@dataclass(frozen=True)
class Picture:
    data: bytes
    width: float
    height: float
    description: str = ""
    latex: str = ""
    """The LaTeX source, if the picture is an equation."""

    @property
    def kind(self) -> str:
        """The picture's file type. An exported picture is always one of these two."""
        return "jpeg" if self.data.startswith(b"\xff\xd8") else "png"


@dataclass(frozen=True)
class Marker:
    """How the items of one list are labelled."""

    kind: str
    """One of BULLETS, or the first number: 1, a, A, i or I."""
    depth: int = 1
    prefix: str = ""
    suffix: str = "."

    @property
    def is_bullet(self) -> bool:
        return self.kind in BULLETS


@dataclass(frozen=True)
class Item:
    """A paragraph's place in a list."""

    marker: Marker
    number: int = 1
    list_id: int = 0
    """Identifies the item's list. Only set on export."""
    fixed_label: str = ""
    """On import, a label that the editor's lists cannot show. It becomes text at the start of the paragraph."""


@dataclass
class Paragraph:
    runs: list[TextRun | Picture] = field(default_factory=list)
    heading: int = 0
    item: Item | None = None
    right_to_left: bool = False
    alignment: str = "start"
    """One of "start", "end", "center" and "justify". Right-to-left text starts at the right."""
    new_page: bool = False
    rule: bool = False
    shade: str = ""
    above: float = 0
    below: float = 0
    left: float = 0
    right: float = 0
    first_line: float = 0
    line_percent: float = 0

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs if isinstance(run, TextRun))


@dataclass
class Cell:
    row: int
    column: int
    parts: list["Part"]
    rows: int = 1
    columns: int = 1
    shade: str = ""


@dataclass
class Table:
    cells: list[Cell]
    """The cells in reading order. A merged cell appears once."""
    widths: list[float]
    """The columns' widths, relative to each other. Empty if they are equal."""

    @property
    def rows(self) -> int:
        return max(cell.row + cell.rows for cell in self.cells)

    @property
    def columns(self) -> int:
        return max(cell.column + cell.columns for cell in self.cells)

    def shares(self) -> list[float]:
        """Each column's fraction of the width."""
        columns = self.columns
        widths = self.widths if len(self.widths) == columns and min(self.widths) > 0 else [1.0] * columns
        return [width / sum(widths) for width in widths]


Part = Paragraph | Table
