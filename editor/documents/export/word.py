"""Export to DOCX."""

import io
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from editor.documents.document import Printable
from editor.documents.export.outline import Paragraph, Picture, Run, Table, outline, with_fields, xml_text
from editor.documents.export.pages import MARGIN_MM, default_layout
from editor.documents.richtext import BODY_POINTS
from editor.qt import present

_FIELDS = {"{page}": "PAGE", "{pages}": "NUMPAGES"}


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})


def _add_run(target: Any, run: Run | Picture) -> None:
    if isinstance(run, Picture):
        shape = target.add_run().add_picture(io.BytesIO(run.data), Pt(run.width), Pt(run.height))
        shape._inline.docPr.set("descr", run.description)
        return
    added = target.add_run(run.text)
    added.bold, added.italic, added.underline = run.bold or None, run.italic or None, run.underline or None
    added.font.strike, added.font.size = run.struck or None, Pt(run.points) if run.points else None
    if run.monospace:
        added.font.name = "Courier New"
    if run.link:
        added.font.color.rgb = RGBColor(0x21, 0x60, 0xCF)
        link = OxmlElement(
            "w:hyperlink", {qn("r:id"): target.part.relate_to(run.link, RELATIONSHIP_TYPE.HYPERLINK, is_external=True)}
        )
        added._r.addprevious(link)
        link.append(added._r)


def _add_paragraph(container: Any, part: Paragraph) -> None:
    style = f"Heading {part.heading}" if part.heading else None
    if part.list_kind:
        style = f"List {part.list_kind.capitalize()}" + (f" {min(3, part.depth)}" if part.depth > 1 else "")
    paragraph = container.add_paragraph(style=style)
    if part.rule:
        borders = _element("w:pBdr")
        borders.append(_element("w:bottom", val="single", sz="6", space="1", color="auto"))
        paragraph._p.get_or_add_pPr().append(borders)
    paragraph.alignment = getattr(WD_ALIGN_PARAGRAPH, part.alignment.upper()) if part.alignment != "left" else None
    paragraph.paragraph_format.page_break_before = part.new_page or None
    paragraph.paragraph_format.space_after = Pt(part.gap)
    for run in part.runs:
        _add_run(paragraph, run)


def _add_parts(container: Any, parts: list[Paragraph | Table]) -> None:
    for part in parts:
        if isinstance(part, Paragraph):
            _add_paragraph(container, part)
            continue
        table = container.add_table(len(part.rows), len(part.rows[0]))
        table.style = "Table Grid"
        for row, contents in zip(table.rows, part.rows, strict=True):
            for cell, content in zip(row.cells, contents, strict=True):
                _add_parts(cell, content)
                if content:
                    cell._tc.remove(cell.paragraphs[0]._p)  # the empty one that every new cell has


def _fill_margin(paragraph: Any, template: str) -> None:
    paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for part in with_fields(template):
        run = paragraph.add_run("1" if part in _FIELDS else part)
        if part in _FIELDS:
            field = _element("w:fldSimple", instr=_FIELDS[part])
            run._r.addprevious(field)
            field.append(run._r)


def to_docx(content: Printable) -> bytes:
    document = docx.Document()
    properties = document.core_properties
    properties.title, properties.author, properties.comments = xml_text(content.title), "", ""
    normal: Any = document.styles["Normal"]
    normal.font.name, normal.font.size = "Arial", Pt(BODY_POINTS)
    if content.language:
        normal.element.get_or_add_rPr().append(_element("w:lang", val=xml_text(content.language.replace("_", "-"))))
    section, sheet = document.sections[0], default_layout().fullRectPoints()
    section.page_width, section.page_height = Pt(sheet.width()), Pt(sheet.height())
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(MARGIN_MM)
    for margin, template in ((section.header, content.header), (section.footer, content.footer)):
        if template:
            _fill_margin(margin.paragraphs[0], template)
    _add_parts(document, outline(present(content.text.rootFrame())))
    document.save(buffer := io.BytesIO())
    return buffer.getvalue()
