"""The styles of a Word file, resolved to what one paragraph or run looks like."""

import re
from xml.etree.ElementTree import Element

from editor.documents.formatted.outline import Letters, Paragraph
from editor.documents.importing.values import colour, points, whole

Properties = dict[str, str]
"""The flattened properties of a style, paragraph or run, such as {"b": "1", "sz": "24", "ind.left": "720"}."""
TWIP = 1 / 20
_DEFAULT_POINTS = 10
_ALIGNMENTS = {"center": "center", "right": "end", "end": "end", "both": "justify", "distribute": "justify"}
_TOGGLES = ("b", "bCs", "i", "iCs", "caps", "smallCaps", "strike", "vanish", "outline", "shadow", "emboss", "imprint")
_HIGHLIGHTS = {
    "yellow": "#ffff00",
    "green": "#00ff00",
    "cyan": "#00ffff",
    "magenta": "#ff00ff",
    "blue": "#0000ff",
    "red": "#ff0000",
    "darkBlue": "#000080",
    "darkCyan": "#008080",
    "darkGreen": "#008000",
    "black": "#000000",
    "darkMagenta": "#800080",
    "darkRed": "#800000",
    "darkYellow": "#808000",
    "darkGray": "#808080",
    "lightGray": "#c0c0c0",
}


def properties(holder: Element | None) -> Properties:
    found = {}
    for child in () if holder is None else holder:
        found[child.tag] = child.get("val", "1")
        found |= {f"{child.tag}.{name}": value for name, value in child.attrib.items()}
        if child.tag in ("numPr", "pBdr"):
            found |= {f"{child.tag}.{inner.tag}": inner.get("val", "") for inner in child}
    if "rFonts.ascii" in found:  # a font by name, or a first line, overrides its rival in a style below
        found.setdefault("rFonts.asciiTheme", "")
    if "ind.firstLine" in found:
        found.setdefault("ind.hanging", "0")
    return found


def is_on(found: Properties, *names: str) -> bool:
    return any(found.get(name, "0") not in ("0", "false", "off", "none", "nil") for name in names)


def _shift_as_script(found: Properties, usual_size: str) -> Properties:
    """Turn raised or lowered text into superscript or subscript, which is drawn smaller. A tiny shift is ignored."""
    if not (shift := points(found.get("position"), 0.5)) or found.get("vertAlign", "baseline") != "baseline":
        return found
    smaller = 0 < points(found.get("sz"), 0.5) < (points(usual_size, 0.5) or _DEFAULT_POINTS)
    if abs(shift) < 1 and not smaller:
        return found
    script = {"vertAlign": "superscript" if shift > 0 else "subscript", "position": "0"}
    return found | script | ({"sz": usual_size} if smaller else {})


class WordStyles:
    def __init__(self, styles: Element, theme: Element) -> None:
        self._styles = {style.get("styleId", ""): style for style in styles.iterfind("style")}
        self._defaults = {kind: properties(styles.find(f"docDefaults/*/{kind}")) for kind in ("pPr", "rPr")}
        usual = styles.find("style[@type='paragraph'][@default='1']")
        self._usual = "" if usual is None else usual.get("styleId", "")
        self._fonts = {kind: theme.find(f".//{kind}Font/latin") for kind in ("major", "minor")}
        self._resolved: dict[tuple[str, str], Properties] = {}

    def of(self, name: str, kind: str) -> Properties:
        """Return a style's "pPr" or "rPr" properties, including those of the styles that it is based on."""
        if (name, kind) not in self._resolved:
            found: Properties = {}
            seen, base = set(), name
            while base in self._styles and base not in seen:
                seen.add(base)
                about, own = properties(self._styles[base]), properties(self._styles[base].find(kind))
                if heading := re.fullmatch(r"heading ([1-9])|title", about.get("name", "").lower()):
                    own["outlineLvl"] = str(whole(heading[1], 1) - 1)
                if nested := re.fullmatch(r"list (?:bullet|number) ([2-5])", about.get("name", "").lower()):
                    own["shownDepth"] = nested[1]  # these are lists of one level, indented to look nested
                found, base = own | found, about.get("basedOn", "")
            self._resolved[name, kind] = found
        return self._resolved[name, kind]

    def in_paragraph(self, own: Properties, kind: str) -> Properties:
        return self._defaults[kind] | self.of(own.get("pStyle", self._usual), kind)

    def in_run(self, inherited: Properties, own: Properties) -> Properties:
        """Return a run's properties: the paragraph's, overridden by the run's style and then by its own.

        A toggle property such as italics is off if both the paragraph's style and the run's turn it on.
        """
        styled = self.of(own.get("rStyle", ""), "rPr")
        toggled = {
            name: str(int(is_on(self._defaults["rPr"], name) or is_on(inherited, name) != is_on(styled, name)))
            for name in _TOGGLES
            if name in styled
        }
        return _shift_as_script(inherited | styled | toggled | own, inherited.get("sz", ""))

    def letters(self, found: Properties, link: str) -> Letters:
        themed = self._fonts.get(found.get("rFonts.asciiTheme", "")[:5])
        return Letters(
            bold=is_on(found, "b") or (is_on(found, "rtl") and is_on(found, "bCs")),
            italic=is_on(found, "i") or (is_on(found, "rtl") and is_on(found, "iCs")),
            underline=is_on(found, "u"),
            struck=is_on(found, "strike", "dstrike"),
            script={"superscript": "super", "subscript": "sub"}.get(found.get("vertAlign", ""), ""),
            capitals="all" if is_on(found, "caps") else "small" if is_on(found, "smallCaps") else "",
            font=found.get("rFonts.ascii", found.get("rFonts.hAnsi", ""))
            if themed is None
            else themed.get("typeface", ""),
            points=points(found.get("sz"), 0.5),
            colour=colour(found.get("color")),
            highlight=_HIGHLIGHTS.get(found.get("highlight", "")) or colour(found.get("shd.fill")),
            link=link,
        )


def paragraph_look(found: Properties) -> Paragraph:
    def length(*names: str) -> float:
        return next((points(found[name], TWIP) for name in names if name in found), 0)

    level = whole(found.get("outlineLvl"), 9)
    start, end = length("ind.start", "ind.left"), length("ind.end", "ind.right")
    mirrored, proportional = is_on(found, "bidi"), found.get("spacing.lineRule", "auto") == "auto"
    return Paragraph(
        heading=min(level + 1, 6) if 0 <= level < 9 else 0,
        right_to_left=mirrored,
        alignment=_ALIGNMENTS.get(found.get("jc", ""), "start"),
        new_page=is_on(found, "pageBreakBefore"),
        shade=colour(found.get("shd.fill")),
        above=length("spacing.before"),
        below=length("spacing.after"),
        left=end if mirrored else start,
        right=start if mirrored else end,
        first_line=-length("ind.hanging") or length("ind.firstLine"),
        line_percent=round(length("spacing.line") / 12 * 100) if proportional else 0,
    )
