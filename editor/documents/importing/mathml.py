"""Converts OpenDocument's formulas (MathML) to LaTeX."""

from xml.etree.ElementTree import Element

from editor.documents.importing import latex

_TEX = ("application/x-tex", "TeX", "LaTeX")
_UNSEEN = ("annotation", "annotation-xml", "none")


def to_latex(math: Element) -> str:
    """Convert MathML to LaTeX. If it carries its LaTeX source, as the editor's exports do, that is returned."""
    sources = (note.text for note in math.iterfind("semantics/annotation") if note.get("encoding") in _TEX)
    return next(sources, "") or latex.tidy(_convert_element(math, ""))


def _text(element: Element) -> str:
    return "".join(element.itertext()).strip(" \t\r\n")


def _convert_element(element: Element, alphabet: str) -> str:
    alphabet = element.get("mathvariant", alphabet)
    match element.tag:
        case "mi":
            text = _text(element)
            return latex.symbols(text, alphabet or ("normal" if len(text) > 1 else ""))
        case "mn" | "mo":
            return latex.symbols(_text(element), alphabet or "normal")
        case "mtext":
            return latex.words(element.text or "")
        case "ms":
            return latex.words(f'"{element.text or ""}"')
        case "mspace":
            return r" \\ " if element.get("linebreak") == "newline" else "\\ "
        case "mtable":
            rows = [[_convert_element(cell, alphabet) for cell in row] for row in element]
            return rows[0][0] if [len(row) for row in rows] == [1] else latex.grid(rows)
    children = [child for child in element if child.tag not in _UNSEEN or element.tag == "mmultiscripts"]
    parts = [_convert_element(child, alphabet) for child in children]
    return _scripted(element, parts) or _grouped(element, parts)


def _scripted(element: Element, parts: list[str]) -> str:
    """Return the LaTeX for an element with subscripts, superscripts, limits or accents, or "" for any other."""
    match element.tag, parts:
        case "msub", [base, below]:
            return latex.scripts(base, below)
        case "msup", [base, above]:
            return latex.scripts(base, above=above)
        case "msubsup", [base, below, above]:
            return latex.scripts(base, below, above)
        case "munder" | "mover", [base, mark]:
            under = element.tag == "munder"
            if element[1].tag == "mo":
                return latex.accent(base, _text(element[1]), below=under)
            return latex.limits(base, below=mark) if under else latex.limits(base, above=mark)
        case "munderover", [base, below, above]:
            return latex.limits(base, below, above)
        case "mmultiscripts", [base, *_]:
            turn = next((index for index, child in enumerate(element) if child.tag == "mprescripts"), len(parts))
            after, before = parts[1:turn], parts[turn + 1 :]
            base = latex.scripts(base, "".join(after[::2]), "".join(after[1::2]))
            return latex.prescripts(base, "".join(before[::2]), "".join(before[1::2]))
    return ""


def _is_fence(element: Element, side: str) -> bool:
    return element.tag == "mo" and element.get("fence") == "true" and element.get("form", side) == side


def _grouped(element: Element, parts: list[str]) -> str:
    """Return the LaTeX for a fraction, root, enclosure or bracketed group. Any other element gives its joined parts."""
    inside = "".join(parts)
    match element.tag, parts:
        case "mfrac", [top, bottom]:
            return latex.fraction(top, bottom, bar=element.get("linethickness", "1").rstrip("ptxem.0") != "")
        case "mroot", [base, degree]:
            return latex.root(base, degree)
        case "msqrt", _:
            return latex.root(inside)
        case "mphantom", _:
            return rf"\phantom{{{inside}}}"
        case "menclose", _:
            return latex.enclosed(inside, struck="strike" in element.get("notation", ""))
        case "mfenced", _:
            between = latex.symbols(element.get("separators", ",").strip()[:1])
            return latex.fenced(element.get("open", "("), between.join(parts), element.get("close", ")"))
        case "mrow", [_, _, *_] if _is_fence(element[0], "prefix"):
            closed = _is_fence(element[-1], "postfix")
            inside = "".join(parts[1:-1] if closed else parts[1:])
            return latex.fenced(_text(element[0]), inside, _text(element[-1]) if closed else "")
    return inside
