"""What the DOCX and ODT readers share: limits, the list of losses, pictures, notes and page breaks."""

from dataclasses import dataclass, replace
from enum import StrEnum
from xml.etree.ElementTree import Element

from editor.documents.formatted import richtext
from editor.documents.formatted.outline import Letters, Paragraph, Part, Picture, Table, TextRun
from editor.documents.importing.numbering import label
from editor.documents.importing.package import Package
from editor.documents.storage.disk import MEGABYTE
from editor.errors import EditorError
from editor.support.progress import report
from editor.translation.wording import later, number, tr

MOST_PARAGRAPHS = 100_000
MOST_CELLS = 50_000
DEEPEST_TABLE = 6
LARGEST_PICTURES = 45 * MEGABYTE  # as text they grow by a third, and must still fit in a saved file
_READING_SHARE = 0.6  # of the time that an import takes; building the text is the rest


class Loss(StrEnum):
    """A feature of a file that importing drops or simplifies, worded for the user."""

    LAYOUT = later("page layout and named styles")
    HIDDEN = later("hidden text")
    COMMENTS = later("comments (their text is at the end)")
    CHANGES = later("tracked changes (all accepted)")
    NOTES = later("footnotes and endnotes (their text is at the end)")
    FIELDS = later("fields and tables of contents (kept as text)")
    FORMS = later("form controls (their answers are kept)")
    EQUATIONS = later("equations that cannot be drawn (kept as LaTeX)")
    OBJECTS = later("charts, shapes and embedded objects")
    BOXES = later("text boxes (their text is kept)")
    PICTURES = later("pictures that are linked, too large or of another format")
    PLACING = later("the placing and cropping of pictures")
    LINKS = later("links to bookmarks and local files")
    MARGINS = later("the layout and pictures of headers and footers")
    OTHER_MARGINS = later("headers and footers that differ between pages")
    HEADING_NUMBERS = later("automatic numbers of headings (kept as text)")
    NUMBERING = later("unusual list numbers (now 1, 2, 3)")
    TABLE_STYLES = later("table borders and styles")
    BORDERS = later("paragraph borders")
    TAB_STOPS = later("tab stops")
    COLUMNS = later("columns")
    EFFECTS = later("text effects")
    SYMBOLS = later("characters from symbol fonts")


@dataclass(frozen=True)
class PageBreak:
    pass


InlineContent = TextRun | Picture | PageBreak
"""One of the things that a paragraph of an imported document holds."""


class Flow:
    """Paragraphs and tables in order. A page break becomes a property of the paragraph that follows it."""

    def __init__(self) -> None:
        self.parts: list[Part] = []
        self.page_ends = False

    def add_paragraph(self, look: Paragraph, pieces: list[InlineContent]) -> None:
        runs: list[TextRun | Picture] = []
        for piece in pieces:
            if not isinstance(piece, PageBreak):
                runs.append(piece)
                continue
            if runs:
                self._add(look, runs)
                look, runs = replace(look, item=None, new_page=False), []
            elif self.page_ends:
                self._add(Paragraph(), [])
            self.page_ends = True
        if runs or not pieces:
            self._add(look, runs)

    def _add(self, look: Paragraph, runs: list[TextRun | Picture]) -> None:
        self.parts.append(replace(look, runs=runs, new_page=look.new_page or self.page_ends))
        self.page_ends = False

    def add_table(self, table: Table) -> None:
        if self.page_ends:
            self._add(Paragraph(), [])
        if table.cells:
            self.parts.append(table)


def _prefixed(parts: list[Part], head: TextRun) -> list[Part]:
    """The parts of a note, with `head` and a space before their first word."""
    if not (parts and isinstance(first := parts[0], Paragraph)):
        return [Paragraph([head]), *parts]
    gap = [] if first.text.startswith(" ") else [TextRun(" ")]
    return [replace(first, runs=[head, *gap, *first.runs]), *parts[1:]]


def _check_paragraphs(count: int) -> None:
    if count > MOST_PARAGRAPHS:
        raise EditorError(tr("it is over the limit of {limit} paragraphs").format(limit=number(MOST_PARAGRAPHS)))


def _check_cells(count: int) -> None:
    if count > MOST_CELLS:
        raise EditorError(tr("its tables are over the limit of {limit} cells").format(limit=number(MOST_CELLS)))


class DocumentReader:
    """The base of the DOCX and ODT readers.

    `read` returns the body, and fills in the header, footer, language and losses.
    """

    def __init__(self, package: Package) -> None:
        self.package = package
        self.losses = {Loss.LAYOUT}
        self.header = self.footer = self.language = ""
        self._notes: list[list[Part]] = []
        self._comments: list[list[Part]] = []
        self._pictures: dict[str, bytes] = {}
        self._characters = self._paragraphs = self._cells = self._picture_bytes = 0
        self._expected_paragraphs = 0

    def read(self) -> list[Part]:
        body = self._body()
        notes = [part for note in self._notes + self._comments for part in note]
        return [*body, Paragraph(rule=True), *notes] if notes else body

    def _body(self) -> list[Part]:
        raise NotImplementedError

    def _check_size(self, body: Element) -> None:
        """Refuse an oversized body before the slow work. Reading counts again, as parts can repeat."""
        self._expected_paragraphs = sum(1 for _ in body.iter("p"))
        _check_paragraphs(self._expected_paragraphs)
        richtext.check_length(sum(len(text.strip()) for text in body.itertext()))
        _check_cells(sum(1 for element in body.iter() if element.tag in ("tc", "table-cell")))

    def _count_characters(self, count: int) -> None:
        self._characters += count
        richtext.check_length(self._characters)

    def _count_cells(self, count: int, depth: int) -> None:
        self._cells += count
        _check_cells(self._cells)
        if depth > DEEPEST_TABLE:
            raise EditorError(tr("its tables are nested beyond the limit of {limit}").format(limit=DEEPEST_TABLE))

    def _run(self, text: str, letters: Letters) -> list[InlineContent]:
        self._count_characters(len(text))
        return [TextRun(text, letters)] if text else []

    def _add_paragraph(self, flow: Flow, look: Paragraph, pieces: list[InlineContent], *, bordered: bool) -> None:
        self._paragraphs += 1
        _check_paragraphs(self._paragraphs)
        if self._expected_paragraphs:  # headers may be read before the body is counted
            report(_READING_SHARE * min(1, self._paragraphs / self._expected_paragraphs))
        if bordered and pieces:
            self.losses.add(Loss.BORDERS)
        look.rule = bordered and not pieces
        if look.heading and look.item:  # a saved paragraph is a heading or an item, never both
            letters = next((piece.letters for piece in pieces if isinstance(piece, TextRun)), Letters())
            pieces, look.item = [*self._run(label(look.item) + " ", letters), *pieces], None
            self.losses.add(Loss.HEADING_NUMBERS)
        flow.add_paragraph(look, pieces)

    def _link(self, address: str) -> str:
        """Return a link's address, or "" and record the loss if it is unsafe or points to a bookmark."""
        if richtext.is_safe_link(address) and not address.startswith("#"):
            return address
        self.losses.add(Loss.LINKS)
        return ""

    def _picture(self, name: str, width: float, height: float, description: str) -> list[InlineContent]:
        if name not in self._pictures:
            self._pictures[name] = self.package.read(name)
        self._picture_bytes += len(self._pictures[name])
        if self._picture_bytes > LARGEST_PICTURES:
            raise EditorError(
                tr("its pictures are over the limit of {limit} MB").format(limit=LARGEST_PICTURES // MEGABYTE)
            )
        return [Picture(self._pictures[name], width, height, description)]

    def _note(self, parts: list[Part], letters: Letters) -> list[InlineContent]:
        """Keep a footnote or endnote for the end of the document, and return its reference mark."""
        self.losses.add(Loss.NOTES)
        mark = TextRun(str(len(self._notes) + 1), replace(letters, script="super"))
        self._notes.append(_prefixed(parts, mark))
        return [mark]

    def _comment(self, parts: list[Part], author: str) -> list[InlineContent]:
        """Keep a comment as a note. Comments are counted apart, so that footnotes keep their numbers."""
        if not any(isinstance(part, Table) or part.runs for part in parts):
            return []
        self.losses.add(Loss.COMMENTS)
        if author := author.strip():
            self._count_characters(len(author))
            parts = _prefixed(parts, TextRun(f"{author}:"))
        mark = TextRun(f"C{len(self._comments) + 1}", Letters(script="super"))
        self._comments.append(_prefixed(parts, mark))
        return [mark]

    def _margin_text(self, parts: list[Part]) -> str:
        """Flatten a header or footer to one line of plain text.

        The editor centres it, so any other layout is a loss.
        """
        lines = []
        for part in parts:
            if isinstance(part, Table):
                lines += [self._margin_text(cell.parts) for cell in part.cells]
                continue
            lines.append(part.text)
            plain = all(isinstance(run, TextRun) and not (run.letters.bold or run.letters.italic) for run in part.runs)
            if part.runs and not (plain and part.alignment == "center" and len(parts) == 1):
                self.losses.add(Loss.MARGINS)
        return " ".join(filter(None, lines)).replace("\t", " ").replace("\n", " ").strip()
