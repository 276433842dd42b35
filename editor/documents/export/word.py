"""Export to DOCX. python-docx makes the package; the text is written as XML, which stays quick in a long document."""

import io
import itertools
import re
import unicodedata
from datetime import UTC, datetime
from typing import Any

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part as PackagePart
from docx.oxml.ns import qn
from docx.oxml.shape import CT_Inline
from docx.shared import Mm, Pt

from editor.documents.document import Printable
from editor.documents.export.outlining import BODY_FONT, outline, with_fields, xml_text
from editor.documents.export.pages import MARGIN_MM, default_layout
from editor.documents.export.word_equations import add_equation
from editor.documents.export.word_lists import Numbering, add, twips
from editor.documents.formatted import equations
from editor.documents.formatted.outline import Cell, Letters, Paragraph, Part, Picture, Table, TextRun
from editor.documents.formatted.richtext import BODY_POINTS, HEADING_POINTS
from editor.support.progress import tracked

_FIELDS = {"{page}": "PAGE", "{pages}": "NUMPAGES"}
_ALIGNMENTS = {"center": "center", "end": "right", "justify": "both"}
_CHARACTERS = {"\t": "tab", "\n": "br"}
_CELL_MARGINS = 11
_TEMPLATE_PARTS = ("thumbnail", "extended-properties", "customXml", "stylesWithEffects", "webSettings")
_KEPT_SETTINGS = ("defaultTabStop", "characterSpacingControl", "compat", "mathPr", "clrSchemeMapping")
_CURRENT_WORD = "15"


def _add_letters(holder: Any, letters: Letters, *, heading: bool = False) -> Any:
    """Append the run properties (`rPr`) for a character format, and return that element."""
    look = add(holder, "rPr")
    if letters.font:
        add(look, "rFonts", ascii=letters.font, hAnsi=letters.font, cs=letters.font)
    for tag in ("b", "bCs") if letters.bold or heading else ():
        add(look, tag, val=int(letters.bold))
    switches = {"i": letters.italic, "iCs": letters.italic, "caps": letters.capitals == "all"}
    switches |= {"smallCaps": letters.capitals == "small", "strike": letters.struck}
    for tag in filter(switches.get, switches):
        add(look, tag)
    if letters.colour:
        add(look, "color", val=letters.colour[1:].upper())
    for tag in ("sz", "szCs") if letters.points else ():
        add(look, tag, val=round(letters.points * 2))
    if letters.underline:
        add(look, "u", val="single")
    _add_shade(look, letters.highlight)
    if letters.script:
        add(look, "vertAlign", val=f"{letters.script}script")
    return look


def _add_shade(look: Any, colour: str) -> None:
    if colour:
        add(look, "shd", val="clear", color="auto", fill=colour[1:].upper())


def _by_direction(text: str, right_to_left: bool) -> list[tuple[bool, str]]:
    """Split text into runs of one direction, each with whether it is right-to-left.

    Word takes the direction of a run from its `rtl` property, and not from its letters.
    """
    if not right_to_left and text.isascii():
        return [(False, text)]

    def direction(character: str) -> bool:
        nonlocal right_to_left
        right_to_left = {"R": True, "AL": True, "L": False}.get(unicodedata.bidirectional(character), right_to_left)
        return right_to_left

    return [(mirrored, "".join(letters)) for mirrored, letters in itertools.groupby(text, direction)]


def _add_text(holder: Any, run: TextRun, part: Paragraph) -> None:
    for mirrored, text in _by_direction(run.text, part.right_to_left):
        element = add(holder, "r")
        look = _add_letters(element, run.letters, heading=bool(part.heading))
        if mirrored:
            add(look, "rtl")
        for piece in filter(None, re.split(r"([\t\n])", text)):
            child = add(element, _CHARACTERS.get(piece, "t"))
            if piece not in _CHARACTERS:
                child.text = piece
                child.set(qn("xml:space"), "preserve")


def _add_spacing(look: Any, part: Paragraph) -> None:
    line = round(2.4 * (part.line_percent or 100))
    add(look, "spacing", before=twips(part.above), after=twips(part.below), line=line, lineRule="auto")
    if not part.item and (part.left or part.right or part.first_line):
        start, end = (part.right, part.left) if part.right_to_left else (part.left, part.right)
        first = {"hanging" if part.first_line < 0 else "firstLine": twips(abs(part.first_line))}
        add(look, "ind", left=twips(start), right=twips(end), **first)


class _Writer:
    def __init__(self, document: Any) -> None:
        self._part = document.part
        self._numbering = Numbering(document.part.numbering_part.element)
        self._pictures: dict[bytes, str] = {}
        self._drawings = itertools.count(1)

    def fill(self, holder: Any, parts: list[Part], width: float) -> None:
        for part in tracked(parts):
            if isinstance(part, Paragraph):
                self._paragraph(holder, part)
            else:
                self._table(holder, part, width)
        if not parts or isinstance(parts[-1], Table):  # Word needs a paragraph last
            add(holder, "p")

    def _paragraph(self, holder: Any, part: Paragraph) -> None:
        element = add(holder, "p")
        self._set_paragraph_properties(add(element, "pPr"), part)
        for run in part.runs:
            if isinstance(run, Picture) and run.latex and (math := equations.mathml(run.latex)) is not None:
                add_equation(element, math)
            elif isinstance(run, Picture):
                self._picture(element, run)
            elif address := run.letters.link:
                link = add(element, "hyperlink")
                link.set(qn("r:id"), self._part.relate_to(address, RELATIONSHIP_TYPE.HYPERLINK, is_external=True))
                _add_text(link, run, part)
            else:
                _add_text(element, run, part)

    def _set_paragraph_properties(self, look: Any, part: Paragraph) -> None:
        if part.heading:
            add(look, "pStyle", val=f"Heading{part.heading}")
        elif part.item:
            marker = part.item.marker
            level = min(marker.depth, 3) if marker.depth > 1 else ""
            add(look, "pStyle", val=f"List{'Bullet' if marker.is_bullet else 'Number'}{level}")
        if part.new_page:
            add(look, "pageBreakBefore")
        if part.item:
            numbering = add(look, "numPr")
            add(numbering, "ilvl", val=part.item.marker.depth - 1)
            add(numbering, "numId", val=self._numbering.id_of(part.item))
        if part.rule:
            add(add(look, "pBdr"), "bottom", val="single", sz=6, space=1, color="auto")
        _add_shade(look, part.shade)
        if part.right_to_left:
            add(look, "bidi")
        _add_spacing(look, part)
        if part.alignment in _ALIGNMENTS:
            add(look, "jc", val=_ALIGNMENTS[part.alignment])

    def _picture(self, paragraph: Any, picture: Picture) -> None:
        """Append an inline picture, without `add_picture`, which refuses a JPEG with no JFIF or Exif header."""
        if picture.data not in self._pictures:
            name = PackURI(f"/word/media/image{len(self._pictures) + 1}.{picture.kind}")
            part = PackagePart(name, f"image/{picture.kind}", picture.data, self._part.package)
            self._pictures[picture.data] = self._part.relate_to(part, RELATIONSHIP_TYPE.IMAGE)
        inline = CT_Inline.new_pic_inline(
            next(self._drawings), self._pictures[picture.data], "picture", Pt(picture.width), Pt(picture.height)
        )
        inline.docPr.set("descr", picture.description)
        add(add(paragraph, "r"), "drawing").append(inline)

    def _table(self, holder: Any, part: Table, width: float) -> None:
        table, widths = add(holder, "tbl"), [share * width for share in part.shares()]
        look, grid = add(table, "tblPr"), add(table, "tblGrid")
        add(look, "tblStyle", val="TableGrid")
        add(look, "tblW", w=5000, type="pct")
        for column in widths:
            add(grid, "gridCol", w=twips(column))
        rows = [add(table, "tr") for _ in range(part.rows)]
        for cell in sorted(part.cells, key=lambda cell: cell.column):
            for row in range(cell.row, cell.row + cell.rows):
                self._cell(rows[row], cell, sum(widths[cell.column : cell.column + cell.columns]), row == cell.row)

    def _cell(self, row: Any, cell: Cell, width: float, is_top: bool) -> None:
        element = add(row, "tc")
        look = add(element, "tcPr")
        add(look, "tcW", w=twips(width), type="dxa")
        if cell.columns > 1:
            add(look, "gridSpan", val=cell.columns)
        if cell.rows > 1:
            add(look, "vMerge", val="restart" if is_top else "continue")
        _add_shade(look, cell.shade)
        self.fill(element, cell.parts if is_top else [], max(width - _CELL_MARGINS, 1))


def _fill_header_or_footer(paragraph: Any, template: str) -> None:
    add(paragraph.get_or_add_pPr(), "jc", val="center")
    for piece in with_fields(template):
        holder = add(paragraph, "fldSimple", instr=_FIELDS[piece]) if piece in _FIELDS else paragraph
        _add_text(holder, TextRun("1" if piece in _FIELDS else piece), Paragraph())


def _set_styles(styles: Any, language: str) -> None:
    """Replace the fonts and the language of python-docx's template with the editor's."""
    looks = {"Normal": Letters(font=BODY_FONT, points=BODY_POINTS)}
    for level in range(1, 7):
        looks[f"Heading {level}"] = Letters(bold=True, font=BODY_FONT, points=HEADING_POINTS.get(level, BODY_POINTS))
    for name, letters in looks.items():
        styles[name].element._remove_rPr()
        _add_letters(styles[name].element, letters)
    for usual in styles.element.xpath("w:docDefaults//w:lang"):
        usual.attrib.clear()
        if language:
            usual.set(qn("w:val"), xml_text(language.replace("_", "-")))


def _blank_document(title: str) -> Any:
    """Return an empty document without the template's metadata: its dates, its thumbnail and its Word 2010 origin."""
    document: Any = docx.Document()
    properties = document.core_properties
    properties.title, properties.author, properties.comments = xml_text(title)[:255], "", ""
    properties.created = properties.modified = datetime.now(UTC)
    for relations in (document.part.package.rels, document.part.rels):
        for key in [key for key, one in relations.items() if one.reltype.rpartition("/")[2] in _TEMPLATE_PARTS]:
            del relations[key]
    settings = document.settings.element
    for setting in list(settings):
        if setting.tag.rpartition("}")[2] not in _KEPT_SETTINGS:
            settings.remove(setting)
    compatibility = settings.find(qn("w:compat"))
    compatibility.remove(compatibility.find(qn("w:useFELayout")))
    compatibility.find(f"*[@{qn('w:name')}='compatibilityMode']").set(qn("w:val"), _CURRENT_WORD)
    return document


def to_docx(content: Printable) -> bytes:
    document = _blank_document(content.title)
    _set_styles(document.styles, content.language)
    section, sheet = document.sections[0], default_layout().fullRectPoints()
    section.page_width, section.page_height = Pt(sheet.width()), Pt(sheet.height())
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(MARGIN_MM)
    for margin, template in ((section.header, content.header), (section.footer, content.footer)):
        if template:
            _fill_header_or_footer(margin.paragraphs[0]._p, template)
    body = document.element.body
    _Writer(document).fill(body, outline(content.text), sheet.width() - 2 * Mm(MARGIN_MM).pt)
    body.append(body.sectPr)  # which must come last
    document.save(buffer := io.BytesIO())
    return buffer.getvalue()
