"""The styles and lists of an ODT file, resolved to what one paragraph or span looks like."""

from xml.etree.ElementTree import Element

from editor.documents.formatted.outline import Letters, Paragraph
from editor.documents.importing.values import colour, percent, points, whole

Properties = dict[str, str]
"""A style's flattened properties, such as {"text.font-weight": "bold", "paragraph.text-align": "center"}."""


def over(base: Properties, own: Properties) -> Properties:
    """Return the `base` properties overridden by `own`.

    A font size in percent is relative to the base's. A font or colour also replaces the base's other way to set it.
    """
    merged = base | own
    if (share := percent(own.get("text.font-size"))) and (size := points(base.get("text.font-size"))):
        merged["text.font-size"] = f"{size * share / 100:.1f}pt"
    if "text.font-family" in own and "text.font-name" not in own:
        merged.pop("text.font-name", None)
    if "text.color" in own and "text.use-window-font-color" not in own:
        merged.pop("text.use-window-font-color", None)
    return merged


def is_on(found: Properties, *names: str) -> bool:
    return any(found.get(name, "none") not in ("none", "false", "normal") for name in names)


class OpenDocumentStyles:
    def __init__(self, *parts: Element) -> None:
        """Collect the styles of some XML parts. A later part's style overrides an earlier one of the same name."""

        def named(tag: str) -> list[Element]:
            return [element for part in parts for element in part.iterfind(f"*/{tag}")]

        self._styles = {(style.get("family"), style.get("name")): style for style in named("style")}
        self._defaults = {style.get("family"): self._own(style) for style in named("default-style")}
        self._fonts = {face.get("name", ""): face.get("font-family", "") for face in named("font-face")}
        self.lists = {style.get("name", ""): style for style in named("list-style")}
        self.outline = next(iter(named("outline-style")), None)
        if self.outline is not None:
            self.lists.setdefault(self.outline.get("name", "Outline"), self.outline)
        self._resolved: dict[tuple[str, str | None], Properties] = {}

    @staticmethod
    def _own(style: Element) -> Properties:
        found = dict(style.attrib)
        for group in style:
            kind = group.tag.removesuffix("-properties")
            found |= {f"{kind}.{name}": value for name, value in group.attrib.items()}
            found |= {f"{kind}.{child.tag}": child.get("column-count", str(len(child))) for child in group}
        return found

    def of(self, family: str, name: str | None) -> Properties:
        """Return a style's properties, including those that it inherits."""
        if (family, name) not in self._resolved:
            chain: dict[str | None, Properties] = {}
            base = name
            while (family, base) in self._styles and base not in chain:
                chain[base] = self._own(self._styles[family, base])
                base = chain[base].get("parent-style-name")
            found = self._defaults.get(family, {}) if family == "paragraph" else {}
            for own in reversed(chain.values()):
                found = over(found, own)
            self._resolved[family, name] = found | ({"title": "true"} if "Title" in chain else {})
        return self._resolved[family, name]

    def letters(self, found: Properties, link: str) -> Letters:
        name, weight = found.get("text.font-name", ""), found.get("text.font-weight")
        font = self._fonts.get(name) or name or found.get("text.font-family", "")
        position = found.get("text.text-position", "").partition(" ")[0]
        height = {"super": 1, "sub": -1}.get(position) or percent(position.lstrip("+"))
        small = "small" if is_on(found, "text.font-variant") else ""
        return Letters(
            bold=weight == "bold" or whole(weight) >= 600,
            italic=is_on(found, "text.font-style"),
            underline=is_on(found, "text.text-underline-style"),
            struck=is_on(found, "text.text-line-through-style"),
            script="super" if height > 0 else "sub" if height < 0 else "",
            capitals="all" if found.get("text.text-transform") == "uppercase" else small,
            font=font.partition(",")[0].strip("'\" "),
            points=points(found.get("text.font-size")),
            colour="" if is_on(found, "text.use-window-font-color") else colour(found.get("text.color")),
            highlight=colour(found.get("text.background-color")),
            link=link,
        )


def paragraph_look(found: Properties) -> Paragraph:
    def length(name: str) -> float:
        return points(found.get(f"paragraph.{name}"))

    mirrored = found.get("paragraph.writing-mode", "").startswith("rl")
    # LibreOffice means the left by "start" and the right by "end", whichever way the text runs.
    left, right = ("end", "start") if mirrored else ("start", "end")
    sides = {"left": left, "start": left, "right": right, "end": right, "center": "center", "justify": "justify"}
    start, end = length("margin-left"), length("margin-right")
    return Paragraph(
        heading=int("title" in found),
        right_to_left=mirrored,
        alignment=sides.get(found.get("paragraph.text-align", ""), "start"),
        new_page=found.get("paragraph.break-before") == "page",
        shade=colour(found.get("paragraph.background-color")),
        above=length("margin-top"),
        below=length("margin-bottom"),
        left=end if mirrored else start,
        right=start if mirrored else end,
        first_line=length("text-indent"),
        line_percent=percent(found.get("paragraph.line-height")),
    )
