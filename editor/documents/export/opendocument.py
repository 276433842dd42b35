"""Exports to ODT, with equations as embedded formulas. Qt's own writer has no headings, rules, headers or footers."""

import io
import itertools
import re
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

from odf import dc, draw, style, svg, table, text
from odf.opendocument import OpaqueObject, OpenDocumentText

from editor.documents.document import Printable
from editor.documents.export.outlining import BODY_FONT, outline, with_fields, xml_text
from editor.documents.export.pages import MARGIN_MM, default_layout
from editor.documents.formatted import equations
from editor.documents.formatted.lists import DEEPEST_LIST
from editor.documents.formatted.outline import (
    BULLETS,
    LIST_STEP,
    Item,
    Marker,
    Paragraph,
    Part,
    Picture,
    Table,
    TextRun,
)
from editor.documents.formatted.richtext import BODY_POINTS, HEADING_POINTS
from editor.support.progress import tracked

_LINE = "0.5pt solid #000000"
_PROPERTIES = {
    "paragraph": style.ParagraphProperties,
    "text": style.TextProperties,
    "table-cell": style.TableCellProperties,
    "table-column": style.TableColumnProperties,
    "table": style.TableProperties,
    "graphic": style.GraphicProperties,
}
_RESERVED = ("|", "&", "#", "%", "_")  # operators in LibreOffice's formula language
_SPACING_ACCENTS = {"\u0302": "ˆ", "\u0303": "˜", "^": "ˆ", "~": "˜", "`": "ˋ"}


def _with_children(parent: Any, *children: Any) -> Any:
    """Append the children to an odfpy element, and return that element."""
    for child in children:
        parent.addElement(child)
    return parent


def _add_text(parent: Any, content: str) -> Any:
    """Append text to an element, with tabs, line breaks and extra spaces as elements of their own.

    In XML, only a single space between two letters is sure to be kept.
    """
    for piece in filter(None, re.split(r"([\t\n]|(?<![^\t\n]) +| {2,}| \Z)", content)):
        if piece in ("\t", "\n"):
            parent.addElement(text.Tab() if piece == "\t" else text.LineBreak())
        elif piece.strip(" "):
            parent.addText(piece)
        else:
            parent.addElement(text.S(c=len(piece)))
    return parent


def _in_every_script(**properties: object) -> dict[str, object]:
    """Repeat font properties for East Asian and complex scripts, such as Hebrew and Arabic, which have their own."""
    return {name + script: value for name, value in properties.items() for script in ("", "asian", "complex")}


def _list_level(marker: Marker, depth: int) -> Any:
    if marker.is_bullet:
        level = text.ListLevelStyleBullet(level=depth, bulletchar=BULLETS[marker.kind])
    else:
        level = text.ListLevelStyleNumber(
            level=depth, numformat=marker.kind, numprefix=marker.prefix, numsuffix=marker.suffix
        )
    label = LIST_STEP * 0.75
    placing = style.ListLevelProperties(spacebefore=f"{LIST_STEP * depth - label}pt", minlabelwidth=f"{label}pt")
    return _with_children(level, placing)


def formula_document(math: Element, latex: str) -> bytes:
    """Return the XML of an OpenDocument formula, which holds an equation's MathML and its LaTeX source."""
    for element in list(math.iter()):
        _adapt_for_libreoffice(element)
    root = Element("math", xmlns="http://www.w3.org/1998/Math/MathML", display="block")
    semantics = SubElement(root, "semantics")
    SubElement(semantics, "mrow").extend(math)
    SubElement(semantics, "annotation", encoding="application/x-tex").text = latex
    return tostring(root, "utf-8", xml_declaration=True)


def _adapt_for_libreoffice(element: Element) -> None:
    """Rewrite a MathML element in place for LibreOffice, whose own formula language is stricter."""
    if element.text in _RESERVED and not element.get("fence"):
        element.tag, element.attrib = "mtext", {}
    elif element.tag == "mo" and len(element.text or "") > 1:  # only the first letter of "lim" would be read
        element.tag, element.attrib = "mi", {}
    elif element.tag in ("mover", "munder") and element[-1].tag == "mo":  # what is marked as an accent is dropped
        mark = element[-1]
        mark.text = _SPACING_ACCENTS.get(mark.text or "", mark.text)
        element.attrib, mark.attrib = {}, {}
    elif element.tag == "mfrac":
        _group_fraction(element)
    elif element.tag == "mrow" and len(element) and element[0].get("fence") and not element[-1].get("fence"):
        SubElement(element, "mo", fence="true", form="postfix", stretchy="true")


def _group_fraction(fraction: Element) -> None:
    """Wrap a fraction in a group, and turn one that has no bar into a table.

    LibreOffice draws a bar in every fraction, and takes what follows an ungrouped one into it.
    """
    inner = Element("mfrac" if fraction.get("linethickness", "1").rstrip("ptxem.0") else "mtable")
    for side in fraction:
        (inner if inner.tag == "mfrac" else SubElement(SubElement(inner, "mtr"), "mtd")).append(side)
    fraction.clear()
    fraction.tag = "mrow"
    fraction.append(inner)
    SubElement(fraction, "mtext").text = "\u200b"  # a group of one would be dissolved


class _Writer:
    def __init__(self) -> None:
        self.document = OpenDocumentText()
        self._styles: dict[object, Any] = {}
        self._pictures: dict[bytes, str] = {}
        self._formulas = itertools.count(1)
        for level in range(1, 7):
            size = f"{HEADING_POINTS.get(level, BODY_POINTS)}pt"
            heading = style.Style(
                name=f"Heading_20_{level}",
                displayname=f"Heading {level}",
                family="paragraph",
                defaultoutlinelevel=level,
            )
            letters = style.TextProperties(**_in_every_script(fontsize=size, fontweight="bold"))
            self.document.styles.addElement(
                _with_children(heading, style.ParagraphProperties(keepwithnext="always"), letters)
            )

    def _style(self, family: str, parent: str = "", /, **properties: object) -> Any:
        chosen = {name: value for name, value in properties.items() if value}
        key = (family, parent, *chosen.items())
        if key not in self._styles:
            made = style.Style(name=f"S{len(self._styles)}", family=family)
            if parent:
                made.setAttribute("parentstylename", parent)
            self._styles[key] = _with_children(made, _PROPERTIES[family](**chosen))
            self.document.automaticstyles.addElement(made)
        return self._styles[key]

    def _list_style(self, marker: Marker) -> str:
        if marker not in self._styles:
            levels = (_list_level(marker, depth) for depth in range(1, DEEPEST_LIST + 1))
            self._styles[marker] = _with_children(text.ListStyle(name=f"L{len(self._styles)}"), *levels)
            self.document.styles.addElement(self._styles[marker])
        return self._styles[marker].getAttribute("name")

    def _picture(self, picture: Picture) -> Any:
        if picture.data not in self._pictures:
            self._pictures[picture.data] = self.document.addPictureFromString(picture.data, f"image/{picture.kind}")
        placing = self._style("graphic", verticalpos="middle", verticalrel="text")
        frame = draw.Frame(
            stylename=placing, width=f"{picture.width:.2f}pt", height=f"{picture.height:.2f}pt", anchortype="as-char"
        )
        if picture.latex and (math := equations.mathml(picture.latex)) is not None:
            frame.addElement(self._formula(math, picture.latex))  # the picture follows, for readers with no formulas
        return _with_children(frame, draw.Image(href=self._pictures[picture.data]), svg.Desc(text=picture.description))

    def _formula(self, math: Element, latex: str) -> Any:
        """Add a formula to the package, and return the element that embeds it.

        odfpy cannot make a formula document, but it packs whatever parts it is given.
        """
        folder = f"Object {next(self._formulas)}"
        self.document._extra += [
            OpaqueObject(f"{folder}/", "application/vnd.oasis.opendocument.formula"),
            OpaqueObject(f"{folder}/content.xml", "text/xml", formula_document(math, latex)),
        ]
        return draw.Object(href=f"./{folder}", type="simple", show="embed", actuate="onLoad")

    def _run(self, run: TextRun, in_heading: bool) -> Any:
        letters = run.letters
        look = self._style(
            "text",
            **_in_every_script(
                fontweight="bold" if letters.bold else in_heading and "normal",
                fontstyle=letters.italic and "italic",
                fontsize=letters.points and f"{letters.points:g}pt",
            ),
            textunderlinestyle=letters.underline and "solid",
            textlinethroughstyle=letters.struck and "solid",
            textposition=letters.script and f"{letters.script} 58%",
            texttransform=letters.capitals == "all" and "uppercase",
            fontvariant=letters.capitals == "small" and "small-caps",
            fontfamily=letters.font,
            color=letters.colour,
            backgroundcolor=letters.highlight,
        )
        span = _add_text(text.Span(stylename=look), run.text)
        return _with_children(text.A(href=letters.link, type="simple"), span) if letters.link else span

    def _paragraph(self, part: Paragraph) -> Any:
        sides = {"start": "right", "end": "left"} if part.right_to_left else {"start": "", "end": "right"}
        start, end = (part.right, part.left) if part.right_to_left else (part.left, part.right)
        indented = not part.item and bool(start or end or part.first_line)
        look = self._style(
            "paragraph",
            f"Heading_20_{part.heading}" if part.heading else "",
            textalign=sides.get(part.alignment, part.alignment),
            writingmode=part.right_to_left and "rl-tb",
            breakbefore=part.new_page and "page",
            borderbottom=part.rule and _LINE,
            backgroundcolor=part.shade,
            margintop=f"{part.above:g}pt",
            marginbottom=f"{part.below:g}pt",
            marginleft=indented and f"{start:g}pt",
            marginright=indented and f"{end:g}pt",
            textindent=indented and f"{part.first_line:g}pt",
            lineheight=part.line_percent and f"{part.line_percent:.0f}%",
        )
        element = text.H(outlinelevel=part.heading, stylename=look) if part.heading else text.P(stylename=look)
        for run in part.runs:
            element.addElement(self._run(run, bool(part.heading)) if isinstance(run, TextRun) else self._picture(run))
        return element

    def _table(self, part: Table) -> Any:
        element = table.Table(stylename=self._style("table", align="margins", bordermodel="collapsing"))
        shares = part.shares()
        for share in shares:
            width = self._style("table-column", relcolumnwidth=f"{round(share * 65535)}*")
            element.addElement(table.TableColumn(stylename=width))
        cells = {}
        for cell in part.cells:
            boxed = self._style("table-cell", border=_LINE, padding="4pt", backgroundcolor=cell.shade)
            made = table.TableCell(stylename=boxed, numberrowsspanned=cell.rows, numbercolumnsspanned=cell.columns)
            cells[cell.row, cell.column] = self.fill(made, cell.parts)
        for row in range(part.rows):
            across = (cells.get((row, column)) or table.CoveredTableCell() for column in range(len(shares)))
            element.addElement(_with_children(table.TableRow(), *across))
        return element

    def _add_list_item(self, container: Any, lists: list[tuple[int | None, Any]], item: Item) -> Any:
        """Add a list item and return it, opening and closing lists as needed.

        `lists` holds the open lists, by depth. The first item of each stretch of a numbered list states its number.
        """
        depth = item.marker.depth
        del lists[depth:]
        goes_on = len(lists) == depth and lists[-1][0] == item.list_id
        if not goes_on:
            del lists[depth - 1 :]
        while len(lists) < depth:
            if lists and not lists[-1][1].lastChild:
                lists[-1][1].addElement(text.ListItem())
            element = text.List(stylename=self._list_style(item.marker))
            (lists[-1][1].lastChild if lists else container).addElement(element)
            lists.append((item.list_id if len(lists) == depth - 1 else None, element))
        entry = text.ListItem() if goes_on or item.marker.is_bullet else text.ListItem(startvalue=max(item.number, 0))
        lists[-1][1].addElement(entry)
        return entry

    def fill(self, container: Any, parts: list[Part]) -> Any:
        lists: list[tuple[int | None, Any]] = []
        for part in tracked(parts):
            if isinstance(part, Paragraph) and part.item:
                self._add_list_item(container, lists, part.item).addElement(self._paragraph(part))
            else:
                lists.clear()
                container.addElement(self._paragraph(part) if isinstance(part, Paragraph) else self._table(part))
        return container

    def margin(self, template: str) -> Any:
        """Return the paragraph of a header or footer, with `{page}` and `{pages}` as fields."""
        paragraph = text.P(stylename=self._style("paragraph", textalign="center"))
        for part in with_fields(template):
            if part in ("{page}", "{pages}"):
                paragraph.addElement(text.PageNumber(selectpage="current") if part == "{page}" else text.PageCount())
            else:
                _add_text(paragraph, part)
        return paragraph


def to_odt(content: Printable) -> bytes:
    writer, sheet = _Writer(), default_layout().fullRectPoints()
    document = writer.document
    document.meta.addElement(dc.Title(text=xml_text(content.title)))
    locale = dict(
        zip(("language", "country"), filter(str.isalpha, content.language.replace("-", "_").split("_")), strict=False)
    )
    letters = style.TextProperties(fontfamily=BODY_FONT, **_in_every_script(fontsize=f"{BODY_POINTS}pt"), **locale)
    document.styles.addElement(_with_children(style.DefaultStyle(family="paragraph"), letters))
    size = style.PageLayoutProperties(
        pagewidth=f"{sheet.width()}pt", pageheight=f"{sheet.height()}pt", margin=f"{MARGIN_MM}mm"
    )
    header = _with_children(style.HeaderStyle(), style.HeaderFooterProperties(marginbottom="5mm"))
    footer = _with_children(style.FooterStyle(), style.HeaderFooterProperties(margintop="5mm"))
    document.automaticstyles.addElement(_with_children(style.PageLayout(name="Sheet"), size, header, footer))
    master = style.MasterPage(name="Standard", pagelayoutname="Sheet")
    for part, template in ((style.Header, content.header), (style.Footer, content.footer)):
        if template:
            master.addElement(_with_children(part(), writer.margin(template)))
    document.masterstyles.addElement(master)
    writer.fill(document.text, outline(content.text))
    document.write(buffer := io.BytesIO())
    return buffer.getvalue()
