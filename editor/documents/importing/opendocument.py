"""Reading ODT."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from editor.documents.importing.numbering import Counter
from editor.documents.importing.opendocument_styles import Properties, Styles, is_on, next_item, over, paragraph_look
from editor.documents.importing.package import DamagedError
from editor.documents.importing.reading import Flow, Loss, Piece, Reader
from editor.documents.importing.values import colour, points, whole
from editor.documents.lists import DEEPEST_LIST
from editor.documents.outline import LIST_STEP, Cell, Item, Part, Table
from editor.documents.richtext import check_length
from editor.wording import tr

_CHARACTERS = {"tab": "\t", "line-break": "\n"}
_PAGE_FIELDS = {"page-number": "{page}", "page-count": "{pages}"}
_SHAPES = ("custom-shape", "rect", "line", "ellipse", "circle", "polygon", "polyline", "path", "connector", "g")
_FIELDS = ("table-of-content", "date", "time", "sequence", "bookmark-ref", "reference-ref", "variable-set", "title")
_UNSEEN = {
    **dict.fromkeys(("hidden-text", "hidden-paragraph"), Loss.HIDDEN),
    **dict.fromkeys(("object", "object-ole", "plugin"), Loss.OBJECTS),
    "annotation": Loss.COMMENTS,
    "changed-region": Loss.CHANGES,
    "control": Loss.FORMS,
    "ruby-text": Loss.EFFECTS,
}
_BORDERS = tuple(f"paragraph.border{side}" for side in ("", "-bottom", "-top", "-left", "-right"))


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    """Looks through groups, such as header rows."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag != "table-row":
            yield from _children(child, *tags)


@dataclass(frozen=True)
class _Place:
    """What surrounds a paragraph."""

    styles: Styles
    in_margin: bool = False
    table_depth: int = 0
    list_depth: int = 0
    list_style: str = ""
    counter: Counter = field(default_factory=Counter)


class OpenDocumentReader(Reader):
    def _body(self) -> list[Part]:
        if b"encryption-data" in self.package.read("META-INF/manifest.xml"):
            raise DamagedError(tr("it is encrypted"))
        content, shared = self.package.xml("content.xml"), self.package.xml("styles.xml")
        if (body := content.find("body/text")) is None:
            raise DamagedError(tr("it has no text part"))
        self._check_size(body)
        self._counters: dict[str, Counter] = {}
        """By a list's id, and by its style for the latest list in that style."""
        self._headings = Counter()
        self._boxes: list[Element] = []
        self._after_space = True
        styles = Styles(shared, content)
        usual = styles.of("paragraph", "Standard")
        self.language = "-".join(usual[name] for name in ("text.language", "text.country") if is_on(usual, name))
        self.header, self.footer = (self._margin(shared, kind) for kind in ("header", "footer"))
        if any(
            whole(columns.get("column-count")) > 1 for part in (shared, content) for columns in part.iter("columns")
        ):
            self.losses.add(Loss.COLUMNS)
        return self._parts(body, _Place(styles))

    def _margin(self, shared: Element, kind: str) -> str:
        place = _Place(Styles(shared), in_margin=True)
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
        elif block.tag == "section" and block.get("display") == "none":
            self.losses.add(Loss.HIDDEN)
        elif block.tag in ("p", "h"):
            self._paragraph(block, flow, place, item)
        elif block.tag == "frame" or block.tag in _SHAPES:
            holder = Element("p")
            holder.append(block)
            self._paragraph(holder, flow, place, None)
        elif block.tag == "list":
            self._list(block, flow, place)
        elif block.tag == "table":
            flow.page_ends |= place.styles.of("table", block.get("style-name")).get("table.break-before") == "page"
            flow.add_table(self._table(block, replace(place, table_depth=place.table_depth + 1)))
        else:
            if block.tag == "index-body":
                self.losses.add(Loss.FIELDS)
            for child in block:
                self._block(child, flow, place)

    def _list(self, element: Element, flow: Flow, place: _Place) -> None:
        style, counter = element.get("style-name", place.list_style), place.counter
        if not style and (first := element.find("*/p")) is not None:
            style = place.styles.of("paragraph", first.get("style-name")).get("list-style-name", "")
        if not place.list_depth:
            earlier = f"style {style}" if element.get("continue-numbering") == "true" else ""
            counter = self._counters.get(element.get("continue-list", earlier), Counter())
            self._counters[f"style {style}"] = self._counters[element.get("id", "unnamed")] = counter
        depth = min(place.list_depth + 1, DEEPEST_LIST)
        inner = replace(place, list_depth=depth, list_style=style, counter=counter)
        for entry in element:
            children, item = [child for child in entry if child.tag not in ("number", "soft-page-break")], None
            levels = place.styles.lists.get(entry.get("style-override", style))
            if entry.tag == "list-item" and children and children[0].tag != "list":
                item = next_item(levels, counter, depth, entry.get("start-value"), self.losses)
            elif entry.tag == "list-item" and depth not in counter:
                next_item(levels, counter, depth, None, self.losses)
            for child in children:
                self._block(child, flow, inner, item)
                item = None

    def _paragraph(self, element: Element, flow: Flow, place: _Place, item: Item | None) -> None:
        found = place.styles.of("paragraph", element.get("style-name"))
        look = paragraph_look(found)
        if element.tag == "h":
            level = max(1, whole(element.get("outline-level"), 1))
            look.heading = min(level, 6)
            if not place.list_depth and element.get("is-list-header") != "true":
                numbered = next_item(place.styles.outline, self._headings, level, None, self.losses)
                item = numbered if numbered and not numbered.marker.is_bullet else None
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

    def _inline(self, parent: Element, found: Properties, place: _Place, link: str) -> list[Piece]:
        def written(text: str) -> list[Piece]:
            if text and found.get("text.display") == "none":
                self.losses.add(Loss.HIDDEN)
                return []
            return self._run(text, place.styles.letters(found, link))

        def collapsed(source: str | None) -> list[Piece]:
            """White space in the XML counts once, and not at the start of a paragraph."""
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

    def _content(self, child: Element, found: Properties, place: _Place, link: str) -> list[Piece]:
        if child.tag in _UNSEEN:
            self.losses.add(_UNSEEN[child.tag])
            return []
        if child.tag == "note":
            parts = [part for body in child.iterfind("note-body") for part in self._parts(body, place)]
            self._after_space = False
            return self._note(parts, place.styles.letters(found, link))
        if child.tag == "frame":
            self._after_space = False
            return self._frame(child)
        if child.tag in _SHAPES:
            self.losses.add(Loss.OBJECTS)
            self._boxes.append(child)
            return []
        if child.tag in _FIELDS or child.tag in _PAGE_FIELDS:
            self.losses.add(Loss.FIELDS)
        link = self._link(child.get("href", "")) if child.tag == "a" else link
        return self._inline(child, over(found, place.styles.of("text", child.get("style-name"))), place, link)

    def _frame(self, frame: Element) -> list[Piece]:
        if (box := frame.find("text-box")) is not None:
            self.losses.add(Loss.BOXES)
            self._boxes.append(box)
            return []
        if any(child.tag in _UNSEEN for child in frame) or not (choices := frame.findall("image")):
            self.losses.add(Loss.OBJECTS)
            return []
        if frame.get("anchor-type") != "as-char":
            self.losses.add(Loss.PLACING)
        name = unquote(choices[-1].get("href", "")).removeprefix("./")  # a drawing is followed by its bitmap
        description = frame.findtext("desc") or frame.findtext("title") or ""
        return self._picture(name, points(frame.get("width")), points(frame.get("height")), description)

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
