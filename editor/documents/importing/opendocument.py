"""Reads an ODT file into the neutral model of `formatted.outline`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from editor.documents.formatted.lists import DEEPEST_LIST
from editor.documents.formatted.outline import LIST_STEP, Cell, Item, Letters, Part, Table
from editor.documents.formatted.richtext import check_length
from editor.documents.importing.building import Missing, placeholder
from editor.documents.importing.latex import equation
from editor.documents.importing.mathml import to_latex
from editor.documents.importing.numbering import Counter, fixed
from editor.documents.importing.opendocument_fields import Fields
from editor.documents.importing.opendocument_lists import next_item
from editor.documents.importing.opendocument_styles import OpenDocumentStyles, Properties, is_on, over, paragraph_look
from editor.documents.importing.package import DamagedError
from editor.documents.importing.reading import DocumentReader, Flow, InlineContent, Loss
from editor.documents.importing.symbols import decoded, needs_its_font
from editor.documents.importing.values import colour, points, whole
from editor.translation.wording import tr

_DEEPEST_HEADING = 10
_CHARACTERS = {"tab": "\t", "line-break": "\n"}
_PAGE_FIELDS = {"page-number": "{page}", "page-count": "{pages}"}
_SHAPES = (
    "custom-shape",
    "rect",
    "line",
    "ellipse",
    "circle",
    "polygon",
    "polyline",
    "path",
    "connector",
    "g",
    "regular-polygon",
    "caption",
    "measure",
    "scene",
)
_FIELDS = ("table-of-content", "date", "time", "sequence", "bookmark-ref", "reference-ref", "variable-set", "title")
_OBJECTS = ("object", "object-ole", "plugin", "applet", "floating-frame")
_UNSEEN = {"changed-region": Loss.CHANGES, "ruby-text": Loss.EFFECTS}
_NOT_TEXT = ("annotation", "forms", "number", "script", "hidden-paragraph", "event-listeners")
_BORDERS = tuple(f"paragraph.border{side}" for side in ("", "-bottom", "-top", "-left", "-right"))


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    """Yield the descendants with these tags, looking through groups such as header rows, but not into other rows."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag != "table-row":
            yield from _children(child, *tags)


def _description(drawing: Element) -> str:
    return drawing.findtext("desc") or drawing.findtext("title") or ""


@dataclass(frozen=True)
class _Place:
    """The context of a paragraph: its styles, its table and list nesting, and whether it is in a header or footer."""

    styles: OpenDocumentStyles
    in_margin: bool = False
    table_depth: int = 0
    list_depth: int = 0
    list_style: str = ""
    counter: Counter = field(default_factory=Counter)


class OpenDocumentReader(DocumentReader):
    def _body(self) -> list[Part]:
        if b"encryption-data" in self.package.read("META-INF/manifest.xml"):
            raise DamagedError(tr("it is encrypted"))
        content, shared = self.package.xml("content.xml"), self.package.xml("styles.xml")
        if (body := content.find("body/text")) is None:
            raise DamagedError(tr("it has no text part"))
        self._check_size(body)
        self.losses.update(Loss.FIELDS for _ in body.iter("index-body"))
        self._counters: dict[str, Counter] = {}
        """The list counters, by a list's id, and by its style for the latest list in that style."""
        self._list_styles: dict[str, str] = {}
        self._headings = Counter()
        self._fields = Fields(body)
        self._objects: dict[str, Element] = {}
        self._boxes: list[Element] = []
        self._after_space = True
        self._unread_comments = dict.fromkeys([*body.iter("annotation"), *shared.iter("annotation")], True)
        ends = {end.get("name"): end for end in body.iter("annotation-end")}
        self._comment_at = {ends.get(comment.get("name"), comment): comment for comment in self._unread_comments}
        """Each comment by the place of its mark, which follows the words that it is about."""
        styles = OpenDocumentStyles(shared, content)
        usual = styles.of("paragraph", "Standard")
        self.language = "-".join(usual[name] for name in ("text.language", "text.country") if is_on(usual, name))
        self.header, self.footer = (self._header_or_footer(shared, kind) for kind in ("header", "footer"))
        if any(
            whole(columns.get("column-count")) > 1 for part in (shared, content) for columns in part.iter("columns")
        ):
            self.losses.add(Loss.COLUMNS)
        parts = self._parts(body, _Place(styles))
        for comment in list(self._unread_comments):  # their places are not shown, such as a header or deleted text
            self._read_comment(comment, styles)
        return parts

    def _read_comment(self, comment: Element, styles: OpenDocumentStyles) -> list[InlineContent]:
        if not self._unread_comments.pop(comment, False):
            return []
        after_space = self._after_space
        mark = self._comment(self._parts(comment, _Place(styles)), comment.findtext("creator", ""))
        self._after_space = after_space and not mark
        return mark

    def _header_or_footer(self, shared: Element, kind: str) -> str:
        place = _Place(OpenDocumentStyles(shared), in_margin=True)
        texts = [
            self._margin_text(self._parts(margin, place))
            for name in (kind, f"{kind}-left", f"{kind}-first")
            for margin in shared.iterfind(f"master-styles/master-page/{name}")
            if margin.get("display") != "false"
        ]
        if len(set(texts) - {""}) > 1:
            self.losses.add(Loss.OTHER_MARGINS)
        return next(filter(None, texts), "")

    def _parts(self, parent: Element, place: _Place) -> list[Part]:
        flow = Flow()
        for child in parent:
            self._block(child, flow, replace(place, list_depth=0, list_style=""))
        return flow.parts

    def _block(self, block: Element, flow: Flow, place: _Place, item: Item | None = None) -> None:
        if block.tag in _UNSEEN:
            self.losses.add(_UNSEEN[block.tag])
        elif self._fields.hides(block):
            self.losses.add(Loss.HIDDEN)
        elif block.tag in ("p", "h"):
            self._paragraph(block, flow, place, item)
        elif block.tag in ("frame", "control", *_SHAPES):
            holder = Element("p")
            holder.append(block)
            self._paragraph(holder, flow, place, None)
        elif block.tag == "list":
            self._list(block, flow, place)
        elif block.tag == "numbered-paragraph":
            self._numbered_paragraph(block, flow, place)
        elif block.tag == "table":
            flow.page_ends |= place.styles.of("table", block.get("style-name")).get("table.break-before") == "page"
            flow.add_table(self._table(block, replace(place, table_depth=place.table_depth + 1)))
        elif block.tag not in _NOT_TEXT:
            for child in block:
                self._block(child, flow, place)

    def _list(self, element: Element, flow: Flow, place: _Place) -> None:
        style, counter = element.get("style-name", place.list_style), place.counter
        if not style and (first := element.find("*/p")) is not None:
            style = place.styles.of("paragraph", first.get("style-name")).get("list-style-name", "")
        if not place.list_depth:
            earlier = f"style {style}" if element.get("continue-numbering") == "true" else ""
            counter = self._counters.get(element.get("continue-list", earlier), Counter())
            if place.styles.outline is not None and place.styles.lists.get(style) is place.styles.outline:
                counter = self._headings
            self._counters[f"style {style}"] = self._counters[element.get("id", "unnamed")] = counter
        depth = min(place.list_depth + 1, DEEPEST_LIST)
        inner = replace(place, list_depth=depth, list_style=style, counter=counter)
        for entry in element:
            children, item = [child for child in entry if child.tag not in ("number", "soft-page-break")], None
            levels = place.styles.lists.get(entry.get("style-override", style))
            if entry.tag == "list-item" and children and children[0].tag != "list":
                item = next_item(levels, counter, depth, entry.get("start-value"), self.losses, self.language)
            for child in children:
                self._block(child, flow, inner, item)
                item = None

    def _numbered_paragraph(self, element: Element, flow: Flow, place: _Place) -> None:
        """Read a `numbered-paragraph`: a list item that stands outside any list element, and names its list."""
        name, depth = element.get("list-id", ""), max(1, min(whole(element.get("level")), DEEPEST_LIST))
        style = self._list_styles[name] = element.get("style-name") or self._list_styles.get(name, "")
        counter = self._counters.setdefault(name or f"style {style}", Counter())
        levels = place.styles.lists.get(style)
        item = next_item(levels, counter, depth, element.get("start-value"), self.losses, self.language)
        if levels is None:
            item = fixed(element.findtext("number", ""), depth) or item
        for child in element:
            self._block(child, flow, replace(place, list_depth=depth), item)

    def _heading_item(self, heading: Element, found: Properties, place: _Place, level: int) -> Item | None:
        if heading.get("is-list-header") == "true" or found.get("list-style-name") == "":
            return None
        if place.styles.outline is None:
            return fixed(heading.findtext("number", ""), level)
        start = heading.get("start-value", "") if heading.get("restart-numbering") == "true" else None
        item = next_item(place.styles.outline, self._headings, level, start, self.losses, self.language)
        return item if item and not item.marker.is_bullet else None

    def _paragraph(self, element: Element, flow: Flow, place: _Place, item: Item | None) -> None:
        found = place.styles.of("paragraph", element.get("style-name"))
        look = paragraph_look(found)
        if element.tag == "h":
            level = max(1, min(whole(element.get("outline-level")), _DEEPEST_HEADING))
            look.heading = min(level, 6)
            item = item if place.list_depth else self._heading_item(element, found, place, level)
        look.item = item
        look.new_page |= bool(flow.parts and found.get("master-page-name"))
        if place.list_depth and not item and not look.heading:
            look.left = look.left or place.list_depth * LIST_STEP
        if whole(found.get("paragraph.tab-stops")) and not (item or place.in_margin):
            self.losses.add(Loss.TAB_STOPS)
        outer_boxes, self._boxes, self._after_space = self._boxes, [], True
        pieces = self._inline(element, found, place, "")
        boxes, self._boxes = self._boxes, outer_boxes
        if pieces or found.get("text.display") != "none":
            self._add_paragraph(flow, look, pieces, bordered=is_on(found, *_BORDERS))
        flow.parts += [part for box in boxes for part in self._parts(box, place)]
        flow.page_ends |= found.get("paragraph.break-after") == "page"

    def _text(self, text: str, found: Properties, place: _Place, link: str) -> list[InlineContent]:
        if found.get("text.display") == "none":
            self.losses.add(Loss.HIDDEN)
            return []
        text, letters = decoded(text, place.styles.letters(found, link))
        if needs_its_font(text):
            self.losses.add(Loss.SYMBOLS)
        return self._run(text, letters)

    def _inline(self, parent: Element, found: Properties, place: _Place, link: str) -> list[InlineContent]:
        def written(text: str) -> list[InlineContent]:
            return self._text(text, found, place, link)

        def collapsed(source: str | None) -> list[InlineContent]:
            """Return text with each run of XML white space collapsed to one space, and none at a paragraph's start."""
            text = re.sub(r"[ \t\r\n]+", " ", source or "").removeprefix(" " if self._after_space else "")
            self._after_space = text.endswith(" ") if text else self._after_space
            return written(text) if text else []

        if is_on(found, "text.text-shadow", "text.text-outline", "text.font-relief", "text.text-overline-style"):
            self.losses.add(Loss.EFFECTS)
        pieces = collapsed(parent.text)
        for child in parent:
            if child.tag == "s":
                count = max(1, whole(child.get("c")))
                check_length(count)
                pieces, self._after_space = pieces + written(" " * count), False
            elif text := _CHARACTERS.get(child.tag) or (place.in_margin and _PAGE_FIELDS.get(child.tag)):
                pieces += written(text)
                self._after_space = False
            else:
                pieces += self._content(child, found, place, link)
            pieces += collapsed(child.tail)
        return pieces

    def _content(self, child: Element, found: Properties, place: _Place, link: str) -> list[InlineContent]:
        if child in self._comment_at and not place.in_margin:
            return self._read_comment(self._comment_at[child], place.styles)
        if child.tag in _UNSEEN:
            self.losses.add(_UNSEEN[child.tag])
            return []
        if self._fields.hides(child) or (
            child.tag in ("note", "frame", *_SHAPES) and found.get("text.display") == "none"
        ):
            self.losses.add(Loss.HIDDEN)
            return []
        if child.tag in _NOT_TEXT:
            return []
        if text := self._fields.own_text(child):
            self.losses.add(Loss.FORMS if child.tag in ("control", "fieldmark") else Loss.FIELDS)
            self._after_space = False
            return self._text(text, found, place, link)
        if child.tag == "note":
            parts = [part for body in child.iterfind("note-body") for part in self._parts(body, place)]
            self._after_space = False
            return self._note(parts, place.styles.letters(found, link))
        if child.tag == "frame":
            self._after_space = False
            return self._frame(child, place)
        if child.tag in _SHAPES:
            self.losses.add(Loss.OBJECTS)
            self._boxes.append(child)
            has_text = any("".join(paragraph.itertext()).strip() for paragraph in child.iter("p"))
            return [] if has_text or child.tag == "g" else self._missing(Missing.SHAPE, child, place)
        if child.tag in _FIELDS or child.tag in _PAGE_FIELDS:
            self.losses.add(Loss.FIELDS)
        link = self._link(child.get("href", "")) if child.tag == "a" else link
        return self._inline(child, over(found, place.styles.of("text", child.get("style-name"))), place, link)

    def _missing(self, kind: Missing, element: Element, place: _Place) -> list[InlineContent]:
        self.losses.add(Loss.OBJECTS)
        if place.in_margin:
            return []
        self._after_space = False
        return self._run(placeholder(kind, _description(element)), Letters())

    def _object(self, frame: Element, place: _Place) -> list[InlineContent]:
        """Read an embedded object as an equation or a placeholder.

        Its content is in a folder of the package, or in the frame itself.
        """
        content = next((child for child in frame if child.tag in _OBJECTS), frame)
        if folder := unquote(content.get("href", "")).lstrip("#").removeprefix("./").rstrip("/"):
            if folder not in self._objects:
                self._objects[folder] = self._object_content(f"{folder}/content.xml")
            content = self._objects[folder]
        if (math := next(content.iter("math"), None)) is None:
            return self._missing(Missing.OBJECT if content.find(".//chart") is None else Missing.CHART, frame, place)
        if not (latex := to_latex(math)):
            return self._run(placeholder(Missing.EQUATION, math.findtext(".//annotation", "")), Letters())
        self._count_characters(len(latex))
        return self._run(latex, Letters()) if place.in_margin else [equation(latex)]

    def _object_content(self, name: str) -> Element:
        try:
            return self.package.xml(name)
        except DamagedError:  # the text around it can still be read
            return Element("")

    def _frame(self, frame: Element, place: _Place) -> list[InlineContent]:
        if (box := frame.find("text-box")) is not None:
            self.losses.add(Loss.BOXES)
            self._boxes.append(box)
            return []
        if any(child.tag in _OBJECTS for child in frame) or not (choices := frame.findall("image")):
            return self._object(frame, place)
        if frame.get("anchor-type") != "as-char":
            self.losses.add(Loss.PLACING)
        name = unquote(choices[-1].get("href", "")).removeprefix("./")  # a drawing is followed by its bitmap
        return self._picture(name, points(frame.get("width")), points(frame.get("height")), _description(frame))

    def _table(self, table: Element, place: _Place) -> Table:
        def repeated(elements: Iterator[Element], attribute: str) -> Iterator[Element]:
            for element in elements:
                times = max(1, whole(element.get(attribute)))
                self._count_cells(times - 1, place.table_depth)
                yield from [element] * times

        self.losses.add(Loss.TABLE_STYLES)
        result = Table([], [])
        for column in repeated(_children(table, "table-column"), "number-columns-repeated"):
            found = place.styles.of("table-column", column.get("style-name"))
            relative = whole(found.get("table-column.rel-column-width", "").rstrip("*"))
            result.widths.append(points(found.get("table-column.column-width")) or relative)
        for index, row in enumerate(repeated(_children(table, "table-row"), "number-rows-repeated")):
            cells = repeated(_children(row, "table-cell", "covered-table-cell"), "number-columns-repeated")
            for position, cell in enumerate(cells):
                if cell.tag == "table-cell":
                    rows, columns = (max(1, whole(cell.get(f"number-{way}-spanned"))) for way in ("rows", "columns"))
                    shade = place.styles.of("table-cell", cell.get("style-name")).get("table-cell.background-color")
                    result.cells.append(Cell(index, position, self._parts(cell, place), rows, columns, colour(shade)))
        if result.cells:
            self._count_cells(result.rows * result.columns, place.table_depth)
        return result
