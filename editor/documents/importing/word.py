"""Reads a DOCX file into the neutral model of `formatted.outline`."""

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from editor.documents.formatted.outline import Cell, Letters, Part, Table, TextRun
from editor.documents.importing.building import Missing, placeholder
from editor.documents.importing.latex import equation
from editor.documents.importing.package import DamagedError, Package
from editor.documents.importing.reading import DocumentReader, Flow, InlineContent, Loss, PageBreak
from editor.documents.importing.symbols import decoded, needs_its_font
from editor.documents.importing.values import colour, points, whole
from editor.documents.importing.word_equations import to_latex
from editor.documents.importing.word_fields import Field, character, control_text, with_anchor
from editor.documents.importing.word_lists import Lists
from editor.documents.importing.word_styles import Properties, WordStyles, is_on, paragraph_look, properties
from editor.translation.wording import tr

_UNDERSTOOD = {"wps", "wpg", "wpc", "wp14"}  # shapes and their groups, whose text and pictures we read
_EMU = 1 / 12700
_DEEPEST_FIELD = 9
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "\u2011", "softHyphen": "\u00ad"}
_PAGE_FIELDS = {"PAGE": "{page}", "NUMPAGES": "{pages}", "SECTIONPAGES": "{pages}"}
_UNSEEN = ("del", "moveFrom", "pPr", "rPr", "sdtPr")
_DRAWINGS = {"chart": Missing.CHART, "relIds": Missing.DIAGRAM, "control": Missing.CONTROL, "OLEObject": Missing.OBJECT}
_STRAYS = ("oMathPara", "oMath", "altChunk")  # these can stand outside any paragraph
_CHANGES = {
    *("ins", "del", "moveFrom", "moveTo", "cellIns", "cellDel", "cellMerge", "numberingChange"),
    *(f"{kind}PrChange" for kind in ("r", "p", "sect", "tbl", "tr", "tc")),
}
_LOSSES = {
    **dict.fromkeys(("chart", "wsp", "object", "relIds", "altChunk", "rect", "oval", "line"), Loss.OBJECTS),
    **dict.fromkeys(("ffData", "checkbox", "dropDownList", "comboBox"), Loss.FORMS),
    "txbxContent": Loss.BOXES,
    "tbl": Loss.TABLE_STYLES,
}


def without_alternatives(root: Element) -> Element:
    """Replace each `AlternateContent` element with one of its alternatives, in place, and return the root.

    Word writes newer features in several ways, for readers of different ages.
    """
    for parent in root.findall(".//AlternateContent/.."):
        parent[:] = list(_chosen(parent))
    return root


def _chosen(parent: Element) -> Iterator[Element]:
    """Yield an element's children, with each `AlternateContent` resolved to a choice that we read, or its fallback."""
    for child in parent:
        if child.tag != "AlternateContent":
            yield child
            continue
        known = [
            choice for choice in child.iterfind("Choice") if set(choice.get("Requires", "").split()) <= _UNDERSTOOD
        ]
        filled = [fallback for fallback in child.iterfind("Fallback") if len(fallback)]
        for way in [*known, *filled, *child][:1]:
            yield from _chosen(way)


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    """Yield the descendants with these tags, looking through wrappers such as content controls."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNSEEN:
            yield from _children(child, *tags)


def _in_paragraph(block: Element) -> Element:
    """Wrap an element that stands outside any paragraph in one. Paragraphs and tables are returned as they are."""
    if block.tag not in _STRAYS:
        return block
    paragraph = Element("p")
    paragraph.append(block)
    return paragraph


def _joined(start: list[InlineContent], rest: list[InlineContent], *, drop_capital: bool) -> list[InlineContent]:
    """Join content carried over from one paragraph to the next. A drop capital takes the format of what follows it."""
    if drop_capital and rest and isinstance(following := rest[0], TextRun):
        start = [replace(piece, letters=following.letters) if isinstance(piece, TextRun) else piece for piece in start]
    return start + rest


@dataclass
class _Story:
    """The state of reading one text flow: the body, a header, a footer, a note or a comment."""

    targets: dict[str, str]
    kind: str = "body"
    fields: list[Field] = field(default_factory=list)
    boxes: list[Element] = field(default_factory=list)
    table_depth: int = 0

    @property
    def showing(self) -> bool:
        """Whether the text being read is visible. Within a field's instruction, it is not."""
        return all(one.showing for one in self.fields[-_DEEPEST_FIELD:])

    @property
    def link(self) -> str:
        return next((one.link for one in reversed(self.fields[-_DEEPEST_FIELD:]) if one.link), "")


class WordReader(DocumentReader):
    def __init__(self, package: Package) -> None:
        super().__init__(package)
        self._main = self._relations("", "Type").get("officeDocument", "word/document.xml")
        self._parts = self._relations(self._main, "Type")
        self._document = self._xml(self._main)
        self._styles = WordStyles(self._part("styles"), self._part("theme"))
        self._lists = Lists(self._part("numbering"), self._styles, self.losses)
        self._note_texts = {
            (kind, note.get("id")): note for kind in ("footnote", "endnote") for note in self._part(f"{kind}s")
        }
        self._note_targets = {
            kind: self._relations(self._parts.get(f"{kind}s", "none")) for kind in ("footnote", "endnote", "comment")
        }
        self._unread_comments = {comment.get("id"): comment for comment in self._part("comments")}

    def _part(self, kind: str) -> Element:
        return self._xml(self._parts.get(kind, ""))

    def _xml(self, name: str) -> Element:
        part = without_alternatives(self.package.xml(name))
        if any(element.tag in _CHANGES for element in part.iter()):
            self.losses.add(Loss.CHANGES)
        return part

    def _relations(self, part: str, key: str = "Id") -> dict[str, str]:
        """Return the targets of a part's relationships, by their "Id" or "Type"."""
        folder, name = posixpath.split(part)
        found = {}
        for relation in self.package.xml(posixpath.join(folder, "_rels", f"{name}.rels")):
            target = relation.get("Target", "")
            if relation.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join(folder, unquote(target))).lstrip("/")
            found[relation.get(key, "").rpartition("/")[2]] = target
        return found

    def _body(self) -> list[Part]:
        if (body := self._document.find("body")) is None:
            raise DamagedError(tr("it has no text part"))
        self._check_size(body)
        self.losses.update(_LOSSES[element.tag] for element in body.iter() if element.tag in _LOSSES)
        self.language = self._styles.in_paragraph({}, "rPr").get("lang.val", "")
        story, sections = _Story(self._relations(self._main)), list(body.iter("sectPr"))
        # A section's own type says how it begins, so the break belongs to the end of the one before.
        self._page_ends = {
            section
            for section, following in pairwise(sections)
            if properties(following).get("type") not in ("continuous", "nextColumn")
        }
        if any(whole(properties(section).get("cols.num")) > 1 for section in sections):
            self.losses.add(Loss.COLUMNS)
        self.header, self.footer = (self._header_or_footer(sections, kind, story) for kind in ("header", "footer"))
        parts = self._blocks(body, story)
        for key in list(self._unread_comments):  # their places are not shown, such as a header or deleted text
            self._read_comment(key)
        return parts

    def _read_comment(self, key: str | None) -> list[InlineContent]:
        if (comment := self._unread_comments.pop(key, None)) is None:
            return []
        parts = self._blocks(comment, _Story(self._note_targets["comment"], "comment"))
        return self._comment(parts, comment.get("author", ""))

    def _header_or_footer(self, sections: list[Element], kind: str, story: _Story) -> str:
        texts: dict[str, str] = {}
        usual = []
        for section in sections:
            for reference in section.iterfind(f"{kind}Reference"):
                name = story.targets.get(reference.get("id", ""), "")
                if name not in texts:
                    part = self._xml(name)
                    texts[name] = self._margin_text(self._blocks(part, _Story(self._relations(name), "margin")))
                    if part.find(".//pict") is not None:
                        self.losses.add(Loss.MARGINS)
                if reference.get("type", "default") == "default":
                    usual.append(texts[name])
        chosen = next(filter(None, usual), "")
        first_differs = chosen and any(is_on(properties(section), "titlePg") for section in sections)
        if first_differs or set(texts.values()) - {chosen, ""}:
            self.losses.add(Loss.OTHER_MARGINS)
        return chosen

    def _blocks(self, parent: Element, story: _Story) -> list[Part]:
        flow = Flow()
        carried: list[InlineContent] = []
        drop_capital = False
        blocks = [_in_paragraph(block) for block in _children(parent, "p", "tbl", *_STRAYS)]
        for block, following in zip(blocks, [*blocks[1:], None], strict=False):
            if block.tag == "tbl":
                flow.add_table(self._table(block, story))
                continue
            own, mark = properties(block.find("pPr")), properties(block.find("pPr/rPr"))
            letters = self._styles.in_paragraph(own, "rPr")
            found = self._styles.in_paragraph(own, "pPr") | own
            pieces, carried = _joined(carried, self._inline(block, letters, story), drop_capital=drop_capital), []
            joins_next = following is not None and following.tag == "p"
            drop_capital = is_on(found, "framePr.dropCap")
            if (drop_capital or is_on(letters | mark, "del", "moveFrom", "vanish")) and (joins_next or not pieces):
                carried = pieces
            elif pieces or "sectPr" not in own:
                centred = {"jc": "center"} if len(pieces) == 1 and block.find("oMathPara") is not None else {}
                self._paragraph(flow, found | centred, pieces, story)
            boxes, story.boxes = story.boxes, []
            flow.parts += [part for box in boxes for part in self._blocks(box, story)]
            flow.page_ends |= block.find("pPr/sectPr") in self._page_ends
        return flow.parts

    def _paragraph(self, flow: Flow, found: Properties, pieces: list[InlineContent], story: _Story) -> None:
        look = paragraph_look(found)
        look.item = self._lists.next_item(found, self.language)
        if "tabs" in found and not look.item and story.kind == "body":
            self.losses.add(Loss.TAB_STOPS)
        bordered = is_on(found, "pBdr.bottom", "pBdr.top", "pBdr.left", "pBdr.right")
        self._add_paragraph(flow, look, pieces, bordered=bordered)

    def _inline(self, parent: Element, inherited: Properties, story: _Story, link: str = "") -> list[InlineContent]:
        pieces: list[InlineContent] = []
        for child in _children(parent, "r", "hyperlink", "fldSimple", "sdt", *_STRAYS):
            match child.tag:
                case "r":
                    pieces += self._word_run(child, inherited, story, link)
                case "hyperlink":
                    address = with_anchor(story.targets.get(child.get("id", ""), ""), child.get("anchor"))
                    pieces += self._inline(child, inherited, story, self._link(address))
                case "fldSimple":
                    story.fields.append(Field(child.get("instr", "")))
                    pieces += self._field_result(story, inherited) + self._inline(child, inherited, story, link)
                    del story.fields[-1:]
                case "sdt":
                    pieces += self._text(control_text(child), self._styles.letters(inherited, link))
                    pieces += self._inline(child, inherited, story, link)
                case "altChunk":
                    pieces += self._run(placeholder(Missing.OBJECT), Letters())
                case _ if story.showing and not is_on(inherited, "vanish"):
                    pieces += self._equations(child, story)
        return pieces

    def _equations(self, holder: Element, story: _Story) -> list[InlineContent]:
        """Read equations, each on a line of its own. In a header or footer, they become their LaTeX source."""
        pieces: list[InlineContent] = []
        for latex in filter(None, map(to_latex, holder.findall("oMath") or [holder])):
            self._count_characters(len(latex))
            pieces += [TextRun("\n"), TextRun(latex) if story.kind == "margin" else equation(latex)]
        return pieces[1:]

    def _text(self, text: str, letters: Letters) -> list[InlineContent]:
        text, letters = decoded(text, letters)
        if needs_its_font(text):
            self.losses.add(Loss.SYMBOLS)
        return self._run(text, letters)

    def _field_result(self, story: _Story, found: Properties) -> list[InlineContent]:
        """Mark the innermost field's instruction as complete, and return any text that replaces its stored result."""
        current = story.fields[-1]
        current.complete = current.showing = True
        if current.name == "HYPERLINK":
            current.link = self._link(current.address())
            return []
        if not (text := _PAGE_FIELDS.get(current.name, "") if story.kind == "margin" else ""):
            self.losses.add(Loss.FIELDS)
            text = current.own_text()
        seen = story.showing and not is_on(found, "vanish")
        current.showing = not text
        return self._run(text, replace(self._styles.letters(found, ""), font="")) if seen else []

    def _field_mark(self, mark: Element, story: _Story, found: Properties) -> list[InlineContent]:
        kind = mark.get("fldCharType")
        if kind == "begin":
            story.fields.append(Field(form=mark.find("ffData")))
        elif story.fields and mark.tag == "instrText":
            story.fields[-1].instruction += mark.text or ""
        elif story.fields:
            pieces = [] if story.fields[-1].complete else self._field_result(story, found)
            if kind == "end":
                story.fields.pop()
            return pieces
        return []

    def _word_run(self, run: Element, inherited: Properties, story: _Story, link: str) -> list[InlineContent]:
        found = self._styles.in_run(inherited, properties(run.find("rPr")))
        letters = self._styles.letters(found, link or story.link)
        if is_on(found, "outline", "shadow", "emboss", "imprint", "glow", "em", "bdr", "position", "spacing"):
            self.losses.add(Loss.EFFECTS)
        pieces: list[InlineContent] = []
        for child in run:
            if child.tag in ("fldChar", "instrText"):
                pieces += self._field_mark(child, story, found)
            elif child.tag == "commentReference" and story.kind in ("body", "note"):
                pieces += self._read_comment(child.get("id"))
            elif child.tag == "rPr" or not story.showing:
                continue
            elif is_on(found, "vanish"):
                self.losses.add(Loss.HIDDEN)
            elif child.tag == "ruby":
                self.losses.add(Loss.EFFECTS)
                pieces += [piece for base in child.iterfind("rubyBase") for piece in self._inline(base, found, story)]
            else:
                pieces += self._content(child, letters, story)
        return pieces

    def _content(self, child: Element, letters: Letters, story: _Story) -> list[InlineContent]:
        match child.tag:
            case "t":
                return self._text((child.text or "").replace("\n", " "), letters)
            case "br" if child.get("type") == "page":
                return [PageBreak()]
            case "sym" | "symEx":
                font = child.get("font", letters.font)
                return self._text(character(child.get("char", "")), replace(letters, font=font))
            case "footnoteReference" | "endnoteReference" if story.kind == "body":
                kind = child.tag.removesuffix("Reference")
                note = self._note_texts.get((kind, child.get("id")), Element(""))
                return self._note(self._blocks(note, _Story(self._note_targets[kind], "note")), letters)
            case "drawing" | "pict" | "object" | "contentPart":
                return self._drawing(child, story)
        return self._run(_CHARACTERS.get(child.tag, ""), letters)

    def _drawing(self, drawing: Element, story: _Story) -> list[InlineContent]:
        pieces: list[InlineContent] = []
        size: Properties = {}
        boxes = len(story.boxes)
        for found in _children(drawing, "extent", "docPr", "blip", "imagedata", "txbxContent", "srcRect", "positionH"):
            if found.tag == "txbxContent":
                story.boxes.append(found)
            elif found.tag in ("extent", "docPr"):
                size |= found.attrib
            elif found.tag in ("blip", "imagedata"):
                name = story.targets.get(found.get("embed") or found.get("id", ""), "")
                width, height = (points(size.get(side), _EMU) for side in ("cx", "cy"))
                pieces += self._picture(name, width, height, size.get("descr", ""))
            elif any(value != "0" for value in found.attrib.values()):
                self.losses.add(Loss.PLACING)
        if pieces or len(story.boxes) > boxes or story.kind == "margin":
            return pieces
        self.losses.add(Loss.OBJECTS)
        kind = next((_DRAWINGS[one.tag] for one in drawing.iter() if one.tag in _DRAWINGS), Missing.SHAPE)
        word_art = "".join(path.get("string", "") for path in drawing.iter("textpath"))
        return self._run(placeholder(kind, word_art or size.get("descr") or size.get("title", "")), Letters())

    def _table(self, table: Element, story: _Story) -> Table:
        result = Table([], [whole(column.get("w")) for column in table.iterfind("tblGrid/gridCol")])
        inner = replace(story, table_depth=story.table_depth + 1, boxes=[])
        above: dict[int, Cell] = {}
        for index, row in enumerate(row for row in _children(table, "tr") if row.find("trPr/del") is None):
            column = max(0, whole(properties(row.find("trPr")).get("gridBefore")))
            for element in _children(row, "tc"):
                found = properties(element.find("tcPr"))
                span, parts = max(1, whole(found.get("gridSpan"))), self._blocks(element, inner)
                upper, last = above.get(column), result.cells[-1] if result.cells else None
                written = [part for part in parts if isinstance(part, Table) or part.runs]
                goes_on = found.get("vMerge", "restart") != "restart"
                if goes_on and upper and (upper.row + upper.rows, upper.columns) == (index, span):
                    upper.rows += 1
                    upper.parts += written
                elif found.get("hMerge", "restart") != "restart" and last and last.row == index:
                    last.columns += span
                    last.parts += written
                else:
                    above[column] = Cell(index, column, parts, 1, span, colour(found.get("shd.fill")))
                    result.cells.append(above[column])
                column += span
        if result.cells:
            self._count_cells(result.rows * result.columns, inner.table_depth)
        return result
