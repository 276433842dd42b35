"""Builds LaTeX for imported equations. Each command ends in a space, which `tidy` removes where it can."""

import functools
import re
import unicodedata

from latex2mathml.symbols_parser import SYMBOLS

from editor.documents.formatted.outline import Picture

_ESCAPES = {character: f"\\{character}" for character in "{}%$#&_"}
_ESCAPES |= {"\\": r"\backslash ", "^": r"\text{^}", "~": r"\sim ", "−": "-", "√": r"\surd ", "‖": r"\|"}
_ESCAPES |= dict.fromkeys("\u200b\u2061\u2062\u2063\u2064", "")  # operators that take no room
_ESCAPES |= dict.fromkeys("\u00a0\u2002\u2003\u2004\u2005\u2009", "\\ ")
_FUNCTIONS = re.compile(r"(arc)?(sin|cos|tan)|(sin|cos|tan|cot)h|cot|sec|csc|exp|ln|log|lim|max|min|sup|inf|det|gcd")
_ALPHABETS = {"normal": "mathrm", "bold": "mathbf", "bold-italic": "boldsymbol", "double-struck": "mathbb"}
_ALPHABETS |= {"script": "mathcal", "fraktur": "mathfrak", "sans-serif": "mathsf", "monospace": "mathtt"}
_ABOVE = {"hat": "\u0302^ˆ", "tilde": "\u0303~˜", "bar": "\u0304\u0305¯ˉ", "overline": "‾―", "vec": "\u20d7→"}
_ABOVE |= {"dot": "\u0307˙", "ddot": "\u0308¨", "dddot": "\u20db", "check": "\u030cˇ", "breve": "\u0306˘"}
_ABOVE |= {"acute": "\u0301´", "grave": "\u0300`", "mathring": "\u030a˚", "overbrace": "⏞︷"}
_ABOVE |= {"overleftarrow": "\u20d6←", "overleftrightarrow": "\u20e1↔"}
_BELOW = {"underline": "\u0332_‾―¯", "underbrace": "⏟︸"}
_WIDE = {"hat": "widehat", "tilde": "widetilde", "bar": "overline", "vec": "overrightarrow"}
_FENCES = {"": ".", "〈": r"\langle ", "〉": r"\rangle ", "\u2329": r"\langle ", "\u232a": r"\rangle ", "∣": "|"}
_ONE_TOKEN = re.compile(r"[^\\]|[0-9]+|\\[a-zA-Z]+ ?")


@functools.cache
def _commands() -> dict[str, str]:
    """Map special characters, and the Greek, styled letters and operators that few keyboards have, to LaTeX."""
    found: dict[str, str] = {}
    for command, code in SYMBOLS.items():
        character = chr(int(code, 16))
        wanted = "Α" <= character <= "ϵ" or (unicodedata.category(character) == "Sm" and character not in "⏜⏝⏞⏟")
        if re.fullmatch(r"\\math(bb|bf|cal|frak)\{[a-zA-Z]\}", command):
            found.setdefault(character, command)
        elif wanted and not character.isascii() and re.fullmatch(r"\\[a-zA-Z]+", command):
            found.setdefault(character, f"{command} ")
    return found | _ESCAPES


def symbols(characters: str, alphabet: str = "") -> str:
    """Return the LaTeX for characters in math mode. `alphabet` is a value of MathML's `mathvariant`."""
    written = "".join(_commands().get(character, character) for character in characters)
    if alphabet == "normal" and _FUNCTIONS.fullmatch(characters):
        return f"\\{characters} "
    if alphabet in _ALPHABETS and re.search("[a-zA-Z]" if alphabet == "normal" else r"\w", characters):
        return f"\\{_ALPHABETS[alphabet]}{{{written}}}"
    return written


def words(text: str) -> str:
    """Return the LaTeX for ordinary text.

    Special characters go outside `\\text`, as ziamath has no escapes within it.
    """
    pieces = re.split(r"([{}\\<>&%$|]+)", re.sub(r"\s", " ", text).replace("\u200b", ""))
    return "".join(symbols(piece) if index % 2 else rf"\text{{{piece}}}" for index, piece in enumerate(pieces) if piece)


def scripts(base: str, below: str = "", above: str = "") -> str:
    if not (below or above):
        return base
    return (base if _ONE_TOKEN.fullmatch(base) else f"{{{base}}}") + _indices(below, above)


def _indices(below: str, above: str) -> str:
    return (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")


def prescripts(base: str, below: str, above: str) -> str:
    return scripts("", below, above) + base


def limits(base: str, below: str = "", above: str = "") -> str:
    """Return the LaTeX for a base with limits directly under and over it."""
    if re.fullmatch(r"\\(sum|prod|coprod|big[a-z]+|lim|max|min|sup|inf|o?i+nt) ", base):
        return base + _indices(below, above)
    base = rf"\underset{{{below}}}{{{base}}}" if below else base
    return rf"\overset{{{above}}}{{{base}}}" if above else base


def accent(base: str, mark: str, *, below: bool = False) -> str:
    for name, marks in (_BELOW if below else _ABOVE).items():
        if len(mark) == 1 and mark in marks:
            return f"\\{name if _ONE_TOKEN.fullmatch(base) else _WIDE.get(name, name)}{{{base}}}"
    return limits(base, below=symbols(mark)) if below else limits(base, above=symbols(mark))


def fraction(top: str, bottom: str, *, bar: bool = True) -> str:
    return rf"\frac{{{top}}}{{{bottom}}}" if bar else rf"{{{{{top}}}\atop {{{bottom}}}}}"


def root(base: str, degree: str = "") -> str:
    degree = f"{{{degree}}}" if "]" in degree else degree
    return rf"\sqrt[{degree}]{{{base}}}" if degree else rf"\sqrt{{{base}}}"


def fenced(opening: str, inside: str, closing: str) -> str:
    left, right = (_FENCES.get(fence) or symbols(fence) for fence in (opening, closing))
    return rf"\left {left}{inside}\right {right}"


def enclosed(base: str, *, struck: bool) -> str:
    return rf"\cancel{{{base}}}" if struck else rf"\boxed{{{base}}}"


def grid(rows: list[list[str]], kind: str = "matrix") -> str:
    lines = ("&".join(cell or "{}" for cell in row) for row in rows)
    body = r" \\ ".join(f"{{}}{line}" if line.startswith("[") else line for line in lines)  # or it reads as a length
    return rf"\begin{{{kind}}}{body}\end{{{kind}}}"


def tidy(latex: str) -> str:
    """Remove needless spaces after commands, and separate adjacent bars, which would be drawn as one double bar."""
    return re.sub(r"\|(?=\|)", "| ", re.sub(r"(\\[a-zA-Z]+) +(?![^\W\d_])", r"\1", latex)).lstrip()


def equation(latex: str) -> Picture:
    """Return a `Picture` that holds only LaTeX. It is drawn when the document is built."""
    return Picture(b"", 0, 0, latex=latex)
