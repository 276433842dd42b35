"""An equation's MathML as a formula document. LibreOffice reads it into a stricter language of its own."""

from xml.etree.ElementTree import Element, SubElement, tostring

_RESERVED = ("|", "&", "#", "%", "_")  # operators of that language
_SPACING_ACCENTS = {"\u0302": "ˆ", "\u0303": "˜", "^": "ˆ", "~": "˜", "`": "ˋ"}


def formula_document(math: Element, latex: str) -> bytes:
    for element in list(math.iter()):
        _adapt(element)
    root = Element("math", xmlns="http://www.w3.org/1998/Math/MathML", display="block")
    semantics = SubElement(root, "semantics")
    SubElement(semantics, "mrow").extend(math)
    SubElement(semantics, "annotation", encoding="application/x-tex").text = latex
    return tostring(root, "utf-8", xml_declaration=True)


def _adapt(element: Element) -> None:
    if element.text in _RESERVED and not element.get("fence"):
        element.tag, element.attrib = "mtext", {}
    elif element.tag == "mo" and len(element.text or "") > 1:  # only the first letter of "lim" would be read
        element.tag, element.attrib = "mi", {}
    elif element.tag in ("mover", "munder") and element[-1].tag == "mo":  # what is marked as an accent is dropped
        mark = element[-1]
        mark.text = _SPACING_ACCENTS.get(mark.text or "", mark.text)
        element.attrib, mark.attrib = {}, {}
    elif element.tag == "mfrac":
        _group_fraction(element)
    elif element.tag == "mrow" and len(element) and element[0].get("fence") and not element[-1].get("fence"):
        SubElement(element, "mo", fence="true", form="postfix", stretchy="true")


def _group_fraction(fraction: Element) -> None:
    """LibreOffice draws a bar in every fraction, and takes what follows an ungrouped one into it."""
    inner = Element("mfrac" if fraction.get("linethickness", "1").rstrip("ptxem.0") else "mtable")
    for side in fraction:
        (inner if inner.tag == "mfrac" else SubElement(SubElement(inner, "mtr"), "mtd")).append(side)
    fraction.clear()
    fraction.tag = "mrow"
    fraction.append(inner)
    SubElement(fraction, "mtext").text = "\u200b"  # a group of one would be dissolved
