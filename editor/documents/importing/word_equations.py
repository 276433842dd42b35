"""Converts Word's equations (OMML) to LaTeX."""

from xml.etree.ElementTree import Element

from editor.documents.importing import latex
from editor.documents.importing.symbols import in_unicode
from editor.documents.importing.word_styles import Properties, is_on, properties

_ALPHABETS = {"p": "normal", "b": "bold", "bi": "bold-italic"}
_STRIKES = ("strikeH", "strikeV", "strikeBLTR", "strikeTLBR")
_ALIGN = "\0"  # stands for a point of alignment, as XML cannot hold it


def to_latex(equation: Element) -> str:
    return latex.tidy(_convert_row(equation).replace(_ALIGN, r"\&"))


def _convert_row(parent: Element | None, alphabet: str = "") -> str:
    shown = (child for child in (() if parent is None else parent) if child.tag not in ("del", "moveFrom"))
    return "".join(_convert_element(child, alphabet) for child in shown if not child.tag.endswith("Pr"))


def _convert_element(element: Element, alphabet: str) -> str:
    if element.tag == "r":
        return _run(element, alphabet)
    if element.find(f"{element.tag}Pr/ctrlPr/del") is not None:  # a tracked change deleted the structure
        return _convert_row(element, alphabet)
    found = properties(element.find(f"{element.tag}Pr"))
    return _scripted(element, found, alphabet) or _grouped(element, found) or _marked(element, found, alphabet)


def _run(run: Element, alphabet: str) -> str:
    found = {name: value for look in run.iterfind("rPr") for name, value in properties(look).items()}
    if is_on(found, "vanish") or run.find("del") is not None:
        return ""
    text = in_unicode("".join(piece.text or "" for piece in run.iter("t")), found.get("rFonts.ascii", ""))
    if is_on(found, "nor"):
        return latex.words(text)
    script = found.get("scr", "roman")
    alphabet = _ALPHABETS.get(found.get("sty", ""), alphabet) if script == "roman" else script
    return _ALIGN.join(latex.symbols(piece.replace(" ", "\u00a0"), alphabet) for piece in text.split("&"))


def _scripted(element: Element, found: Properties, alphabet: str) -> str:
    """Return the LaTeX for scripts, limits, a large operator, a root or a fraction, or "" for any other element."""

    def part(name: str) -> str:
        return "" if is_on(found, f"{name}Hide") else _convert_row(element.find(name))

    match element.tag:
        case "sSub" | "sSup" | "sSubSup":
            return latex.scripts(_convert_row(element.find("e"), alphabet), part("sub"), part("sup"))
        case "sPre":
            return latex.prescripts(part("e"), part("sub"), part("sup"))
        case "limLow" | "limUpp":
            return _limit(_convert_row(element.find("e"), alphabet), part("lim"), below=element.tag == "limLow")
        case "nary":
            return latex.scripts(latex.symbols(found.get("chr.val", "∫")), part("sub"), part("sup")) + part("e")
        case "rad":
            return latex.root(part("e"), part("deg"))
        case "f" if found.get("type") in ("lin", "skw"):
            return "/".join(_operand(element.find(name)) for name in ("num", "den"))
        case "f":
            return latex.fraction(part("num"), part("den"), bar=found.get("type") != "noBar")
    return ""


def _limit(base: str, limit: str, *, below: bool) -> str:
    if limit in ("⏞", "⏟"):  # as LibreOffice writes a brace
        return latex.accent(base, limit, below=below)
    return latex.limits(base, below=limit) if below else latex.limits(base, above=limit)


def _operand(side: Element | None) -> str:
    """Return one side of an inline fraction, bracketed if needed, as in (a+b)/c."""
    written = _convert_row(side)
    bracketed = side is not None and [child.tag for child in side if not child.tag.endswith("Pr")] == ["d"]
    return written if bracketed or len(written) == 1 or written.isdigit() else latex.fenced("(", written, ")")


def _grouped(element: Element, found: Properties) -> str:
    """Return the LaTeX for brackets, a matrix or an array of equations, or "" for any other element."""
    match element.tag:
        case "d":
            inside = latex.symbols(found.get("sepChr.val", "|")).join(map(_convert_row, element.iterfind("e")))
            return latex.fenced(found.get("begChr.val", "("), inside, found.get("endChr.val", ")"))
        case "m":
            return latex.grid([[_convert_row(cell) for cell in row.iterfind("e")] for row in element.iterfind("mr")])
        case "eqArr":
            rows = [_convert_row(row).split(_ALIGN) for row in element.iterfind("e")]
            return latex.grid(rows, "aligned" if any(len(row) > 1 for row in rows) else "matrix")
    return ""


def _marked(element: Element, found: Properties, alphabet: str) -> str:
    """Return the LaTeX for an element's content, with its accent, bar, brace or box if it has one."""
    inside = _convert_row(element, "normal" if element.tag == "fName" else alphabet)
    match element.tag:
        case "acc":
            return latex.accent(inside, found.get("chr.val", "\u0302"))
        case "bar":
            return latex.accent(inside, "‾", below=found.get("pos") != "top")
        case "groupChr":
            return latex.accent(inside, found.get("chr.val", "⏟"), below=found.get("pos") != "top")
        case "borderBox":
            return latex.enclosed(inside, struck=is_on(found, *_STRIKES))
        case "phant" if "show" in found and not is_on(found, "show"):
            return rf"\phantom{{{inside}}}"
    return inside
