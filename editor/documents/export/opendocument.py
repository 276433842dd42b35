"""Export to ODT. Qt's own writer knows no headings, rules, headers or footers."""

import io
from itertools import groupby
from typing import Any

from odf import dc, draw, style, svg, table, teletype, text
from odf.opendocument import OpenDocumentText

from editor.documents.document import Printable
from editor.documents.export.outline import Paragraph, Picture, Run, Table, outline, with_fields, xml_text
from editor.documents.export.pages import MARGIN_MM, default_layout
from editor.documents.richtext import BODY_POINTS
from editor.qt import present

_LINE = "0.5pt solid #000000"
_PROPERTIES = {
    "paragraph": style.ParagraphProperties,
    "text": style.TextProperties,
    "table-cell": style.TableCellProperties,
    "table": style.TableProperties,
    "graphic": style.GraphicProperties,
}


def _holding(parent: Any, *children: Any) -> Any:
    for child in children:
        parent.addElement(child)
    return parent


class _Writer:
    def __init__(self) -> None:
        self.document = OpenDocumentText()
        self._styles: dict[object, Any] = {}
        for kind, level in (
            ("bullet", text.ListLevelStyleBullet(level=1, bulletchar="•")),
            ("number", text.ListLevelStyleNumber(level=1, numformat="1", numsuffix=".")),
        ):
            level.addElement(style.ListLevelProperties(spacebefore="0.25in", minlabelwidth="0.25in"))
            self.document.styles.addElement(_holding(text.ListStyle(name=kind), level))

    def _style(self, family: str, **properties: object) -> Any:
        chosen = {name: value for name, value in properties.items() if value}
        key = (family, *chosen.items())
        if key not in self._styles:
            self._styles[key] = _holding(
                style.Style(name=f"S{len(self._styles)}", family=family), _PROPERTIES[family](**chosen)
            )
            self.document.automaticstyles.addElement(self._styles[key])
        return self._styles[key]

    def _run(self, run: Run | Picture) -> Any:
        if isinstance(run, Picture):
            placing = self._style("graphic", verticalpos="middle", verticalrel="text")
            frame = draw.Frame(
                stylename=placing, width=f"{run.width:.1f}pt", height=f"{run.height:.1f}pt", anchortype="as-char"
            )
            picture = draw.Image(href=self.document.addPictureFromString(run.data, f"image/{run.kind}"))
            return _holding(frame, picture, svg.Desc(text=run.description))
        letters = self._style(
            "text",
            fontweight=run.bold and "bold",
            fontstyle=run.italic and "italic",
            textunderlinestyle=run.underline and "solid",
            textlinethroughstyle=run.struck and "solid",
            fontfamily=run.monospace and "Courier New",
            fontsize=run.points and f"{run.points:g}pt",
        )
        span = text.Span(stylename=letters)
        teletype.addTextToElement(span, run.text)
        return _holding(text.A(href=run.link, type="simple"), span) if run.link else span

    def _paragraph(self, part: Paragraph) -> Any:
        look = self._style(
            "paragraph",
            textalign=part.alignment != "left" and part.alignment,
            breakbefore=part.new_page and "page",
            borderbottom=part.rule and _LINE,
            marginbottom=f"{part.gap:g}pt",
        )
        element = text.H(outlinelevel=part.heading, stylename=look) if part.heading else text.P(stylename=look)
        return _holding(element, *map(self._run, part.runs))

    def _table(self, part: Table) -> Any:
        boxed = self._style("table-cell", border=_LINE, padding="4pt")
        rows = (
            _holding(table.TableRow(), *(self.fill(table.TableCell(stylename=boxed), cell) for cell in row))
            for row in part.rows
        )
        element = table.Table(stylename=self._style("table", align="margins", bordermodel="collapsing"))
        return _holding(element, table.TableColumn(numbercolumnsrepeated=len(part.rows[0])), *rows)

    def fill(self, container: Any, parts: list[Paragraph | Table]) -> Any:
        for kind, group in groupby(parts, lambda part: part.list_kind if isinstance(part, Paragraph) else ""):
            elements = [self._paragraph(part) if isinstance(part, Paragraph) else self._table(part) for part in group]
            if kind:
                elements = [
                    _holding(text.List(stylename=kind), *(_holding(text.ListItem(), item) for item in elements))
                ]
            _holding(container, *elements)
        return container

    def margin(self, template: str) -> Any:
        paragraph = text.P(stylename=self._style("paragraph", textalign="center"))
        for part in with_fields(template):
            if part in ("{page}", "{pages}"):
                paragraph.addElement(text.PageNumber(selectpage="current") if part == "{page}" else text.PageCount())
            else:
                teletype.addTextToElement(paragraph, part)
        return paragraph


def to_odt(content: Printable) -> bytes:
    writer, sheet = _Writer(), default_layout().fullRectPoints()
    document = writer.document
    document.meta.addElement(dc.Title(text=xml_text(content.title)))
    locale = dict(
        zip(("language", "country"), filter(str.isalpha, content.language.replace("-", "_").split("_")), strict=False)
    )
    letters = style.TextProperties(fontfamily="Arial", fontsize=f"{BODY_POINTS}pt", **locale)
    document.styles.addElement(_holding(style.DefaultStyle(family="paragraph"), letters))
    size = style.PageLayoutProperties(
        pagewidth=f"{sheet.width()}pt", pageheight=f"{sheet.height()}pt", margin=f"{MARGIN_MM}mm"
    )
    document.automaticstyles.addElement(_holding(style.PageLayout(name="Sheet"), size))
    master = style.MasterPage(name="Standard", pagelayoutname="Sheet")
    for part, template in ((style.Header, content.header), (style.Footer, content.footer)):
        if template:
            master.addElement(_holding(part(), writer.margin(template)))
    document.masterstyles.addElement(master)
    writer.fill(document.text, outline(present(content.text.rootFrame())))
    document.write(buffer := io.BytesIO())
    return buffer.getvalue()
