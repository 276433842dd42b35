"""Converts an equation's MathML to Word's own equation format (OMML)."""

from itertools import groupby
from typing import Any
from xml.etree.ElementTree import Element

from docx.oxml.ns import qn

from editor.documents.export.outlining import xml_text

_LARGE_OPERATORS = frozenset("∑∏∐∫∬∭∮∯∰⋀⋁⋂⋃⨀⨁⨂⨄⨆")
_ENDS_OPERAND = frozenset("=+−-±∓<>≤≥≠≈≡→⇒,;")
_OPENING, _CLOSING = frozenset("([{⟨|‖"), frozenset(")]}⟩|‖")
_ACCENTS = dict(
    zip(
        "^ˆ~˜¯˙¨ˇ˘´`˚→←↔",
        "\u0302\u0302\u0303\u0303\u0305\u0307\u0308\u030c\u0306\u0301\u0300\u030a\u20d7\u20d6\u20e1",
        strict=True,
    )
)
_ACCENTS |= {mark: mark for mark in (*_ACCENTS.values(), "\u20db")}
_STYLES = {"normal": "p", "bold": "b", "italic": "i", "bold-italic": "bi"}
_SCRIPTS = ("double-struck", "script", "fraktur", "sans-serif", "monospace")
_INDICES = {"msub": ("sub",), "msup": ("sup",), "msubsup": ("sub", "sup")}
_LIMITS = {"munder": ("sub",), "mover": ("sup",), "munderover": ("sub", "sup")}


def add_equation(paragraph: Any, math: Element) -> None:
    _convert_row(_add(paragraph, "oMath"), list(math))


def _add(parent: Any, tag: str, **properties: object) -> Any:
    """Append an OMML element and return it. Give its properties in the order of the schema, as Word requires."""
    child = parent.makeelement(qn(f"m:{tag}"))
    parent.append(child)
    if properties:
        look = _add(child, f"{tag}Pr")
        for name, value in properties.items():
            _add(look, name).set(qn("m:val"), str(value))
    return child


def _fill(structure: Any, **arguments: list[Element]) -> None:
    """Append one child to an OMML structure for each named argument, holding the converted MathML."""
    for name, content in arguments.items():
        _convert_row(_add(structure, name), content)


def _sign(element: Element) -> str:
    """Return the text of a MathML operator, or "" for any other element."""
    return (element.text or "") if element.tag == "mo" else ""


def _convert_row(holder: Any, elements: list[Element]) -> None:
    lines = [list(line) for breaks, line in groupby(elements, lambda one: one.get("linebreak")) if not breaks]
    if len(lines) > 1:
        stack = _add(holder, "eqArr")
        for line in lines:
            _fill(stack, e=line)
        return
    at = 0
    while at < len(elements):
        element, at = elements[at], at + 1
        base = element[0] if element.tag in _INDICES or element.tag in _LIMITS else element
        if _sign(base) in _LARGE_OPERATORS:
            operand = _operand(elements[at:])
            _large_operator(holder, element, _sign(base), operand)
            at += len(operand)
        elif _is_bracketed_stack(trio := elements[at - 1 : at + 2]):
            _fill(_add(holder, "d", begChr=_sign(element), endChr=_sign(trio[2])), e=[trio[1]])
            at += 2
        else:
            _convert_element(holder, element)


def _is_bracketed_stack(trio: list[Element]) -> bool:
    """Whether three elements are a matrix between brackets, which must then grow with it."""
    return len(trio) == 3 and trio[1].tag == "mtable" and _sign(trio[0]) in _OPENING and _sign(trio[2]) in _CLOSING


def _operand(following: list[Element]) -> list[Element]:
    """Return the leading elements that a sum or other large operator applies to.

    Word keeps the operand inside the operator, where LaTeX only puts it after.
    """
    depth = 0
    for index, sign in enumerate(map(_sign, following)):
        depth += (sign in _OPENING) - (sign in _CLOSING)
        if depth < 0 or (index and not depth and sign in _ENDS_OPERAND):
            return following[:index]
    return following


def _large_operator(holder: Any, element: Element, sign: str, operand: list[Element]) -> None:
    given = dict(zip((_INDICES | _LIMITS).get(element.tag, ()), element[1:], strict=True))
    limits = {name: [given[name]] if name in given else [] for name in ("sub", "sup")}
    hidden = {f"{name}Hide": 1 for name in limits if name not in given}
    place = "undOvr" if element.tag in _LIMITS else "subSup"
    _fill(_add(holder, "nary", chr=sign, limLoc=place, **hidden), **limits, e=operand)


def _convert_element(holder: Any, element: Element) -> None:
    children = list(element)
    match element.tag:
        case "mi" | "mn" | "mo" | "mtext" | "mspace":
            _run(holder, element)
        case "msub" | "msup" | "msubsup":
            names = _INDICES[element.tag]
            indices = {name: [child] for name, child in zip(names, children[1:], strict=False)}
            _fill(_add(holder, "s" + "".join(map(str.title, names))), e=children[:1], **indices)
        case "munder" | "mover" | "munderover":
            _stack(holder, children[0], list(zip(_LIMITS[element.tag], children[1:], strict=False)))
        case "mfrac":
            kind = "bar" if element.get("linethickness", "1").rstrip("ptxem.0") else "noBar"
            _fill(_add(holder, "f", type=kind), num=children[:1], den=children[1:])
        case "msqrt":
            _fill(_add(holder, "rad", degHide=1), deg=[], e=children)
        case "mroot":
            _fill(_add(holder, "rad"), deg=children[1:], e=children[:1])
        case "mtable":
            _table(holder, element)
        case _:
            _group(holder, element)


def _group(holder: Any, element: Element) -> None:
    children = list(element)
    if element.tag == "mphantom":
        _fill(_add(holder, "phant", show=0), e=children)
    elif element.tag == "menclose":
        struck = dict.fromkeys(("hideTop", "hideBot", "hideLeft", "hideRight", "strikeBLTR"), 1)
        _fill(_add(holder, "borderBox", **(struck if "strike" in element.get("notation", "") else {})), e=children)
    elif len(children) > 1 and (children[0].get("fence"), children[0].get("form")) == ("true", "prefix"):
        closing = _sign(children.pop()) if children[-1].get("form") == "postfix" else ""
        _fill(_add(holder, "d", begChr=_sign(children[0]), endChr=closing), e=children[1:])
    else:
        _convert_row(holder, children)


def _stack(holder: Any, base: Element, layers: list[tuple[str, Element]]) -> None:
    """Write a base with accents, bars or limits under ("sub") or over ("sup") it. The last layer is the outermost."""
    if not layers:
        _convert_row(holder, [base])
        return
    side, mark = layers[-1]
    sign, place = _sign(mark), "top" if side == "sup" else "bot"
    limit = False
    if sign == "―":
        structure = _add(holder, "bar", pos=place)
    elif sign in ("⏞", "⏟"):
        structure = _add(holder, "groupChr", chr=sign, pos=place, vertJc="bot" if side == "sup" else "top")
    elif sign in _ACCENTS and side == "sup":
        structure = _add(holder, "acc", chr=_ACCENTS[sign])
    else:
        structure, limit = _add(holder, "limUpp" if side == "sup" else "limLow"), True
    _stack(_add(structure, "e"), base, layers[:-1])
    if limit:
        _fill(structure, lim=[mark])


def _table(holder: Any, table: Element) -> None:
    matrix, columns = _add(holder, "m"), max(map(len, table), default=0)
    for row in table:
        line = _add(matrix, "mr")
        for column in range(columns):
            _fill(line, e=row[column : column + 1])


def _run(holder: Any, token: Element) -> None:
    text = " " if token.tag == "mspace" else xml_text(token.text or "")
    if not text or token.get("width", "").startswith(("-", "negative")):
        return
    alphabet = token.get("mathvariant", "normal" if len(text) > 1 and text.isalpha() else "")
    look: dict[str, object] = {"scr": alphabet} if alphabet in _SCRIPTS else {}
    look |= {"sty": _STYLES[alphabet]} if alphabet in _STYLES else {}
    is_text = (token.tag == "mtext" and bool(text.strip())) or text in ("|", "&")  # LibreOffice's "or" and "and"
    written = _add(_add(holder, "r", **({"nor": 1} if is_text else look)), "t")
    written.text = text.replace("\u00a0", " ")
    written.set(qn("xml:space"), "preserve")
