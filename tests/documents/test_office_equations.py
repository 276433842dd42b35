"""Equations, to and from DOCX and ODT."""

import io
import unicodedata
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editor.documents.export.formats import exported
from editor.documents.export.outlining import outline
from editor.documents.formatted import equations
from editor.documents.formatted.outline import Paragraph, Picture, TextRun
from editor.documents.importing import latex
from editor.documents.importing.office import import_document
from editor.documents.importing.reading import Loss
from editor.documents.rich import RichDocument
from tests.documents.test_office import both_formats, document_of, lines, packed, word, writer

pytestmark = pytest.mark.usefixtures("qapp")


def sources(document):
    return [run.latex for part in outline(document.text) for run in part.runs if isinstance(run, Picture)]


def holding(*written):
    return document_of([Paragraph([TextRun("so "), latex.equation(one)]) for one in written])


def r(text, look=""):
    return f"<m:r><m:rPr>{look}</m:rPr><m:t>{text}</m:t></m:r>"


def m(tag, look="", **arguments):
    inside = "".join(f"<m:{name}>{one if '<' in one else r(one)}</m:{name}>" for name, one in arguments.items())
    return f"<m:{tag}><m:{tag}Pr>{look}</m:{tag}Pr>{inside}</m:{tag}>"


FROM_WORD = {
    r"\frac{1}{2}+10^{3}+\sqrt{9}\left(a+b\right)": m("f", num="1", den="2")
    + r("+")
    + m("sSup", e="10", sup="3")
    + r("+")
    + m("rad", deg="", e="9")
    + m("d", e="a+b"),
    r"\sum_{i=1}^{n}\alpha x": m("nary", '<m:chr m:val="∑"/>', sub="i=1", sup="n", e="αx"),
    r"\int f": m("nary", '<m:subHide m:val="1"/><m:supHide m:val="on"/>', sub="a", sup="b", e="f"),
    r"\left(a+b\right)/2": m("f", '<m:type m:val="lin"/>', num="a+b", den="2"),
    r"\left({{n}\atop{k}}\right)": m("d", e=m("f", '<m:type m:val="noBar"/>', num="n", den="k")),
    r"\left\{x\right.": m("d", '<m:begChr m:val="{"/><m:endChr m:val=""/>', e="x"),
    r"\lim_{x\rightarrow0}y": m("func", fName=m("limLow", e="lim", lim="x→0"), e="y"),
    r"\sin^{2}x": m("func", fName=m("sSup", e="sin", sup="2"), e="x"),
    r"\hat{x}\vec{v}\overline{ab}": m("acc", e="x")
    + m("acc", '<m:chr m:val="⃗"/>', e="v")
    + m("bar", '<m:pos m:val="top"/>', e="ab"),
    r"{}_{6}^{14}C": m("sPre", sub="6", sup="14", e="C"),
    r"5\%\text{ R}\&\text{D}": r("5%") + r(" R&amp;D", "<m:nor/>"),
    r"\mathbb{R}\mathbf{v}": r("R", '<m:scr m:val="double-struck"/>') + r("v", '<m:sty m:val="b"/>'),
    r"\begin{aligned}a&=1 \\ b&=2\end{aligned}": (
        f"<m:eqArr><m:e>{r('a&amp;=1')}</m:e><m:e>{r('b&amp;=2')}</m:e></m:eqArr>"
    ),
    "ac": f"{r('a')}<w:del>{r('b')}</w:del><w:ins>{r('c')}</w:ins>",
}
FROM_MATHML = {
    r"\frac{1}{2}\sqrt[3]{x}": "<mfrac><mn>1</mn><mn>2</mn></mfrac><mroot><mi>x</mi><mn>3</mn></mroot>",
    r"{a+b}^{2}": "<msup><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></msup>",
    r"\sum_{i}^{n}\sin x": "<munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover><mi>sin</mi><mi>x</mi>",
    r"\left[a,b\right)": '<mfenced open="["><mi>a</mi><mi>b</mi></mfenced>',
    r"{}^{14}C": "<mmultiscripts><mi>C</mi><mprescripts/><none/><mn>14</mn></mmultiscripts>",
    r"\vec{v}": '<mover accent="true"><mi>v</mi><mo>⃗</mo></mover>',
}


@pytest.mark.parametrize("source", FROM_WORD)
def test_an_equation_of_word_becomes_ours(source):
    document, losses = import_document(word(f"<w:p><m:oMath>{FROM_WORD[source]}</m:oMath></w:p>"))
    assert (sources(RichDocument.from_bytes(document.to_bytes())), Loss.EQUATIONS in losses) == ([source], False)


@pytest.mark.parametrize("source", FROM_MATHML)
def test_a_formula_of_opendocument_becomes_ours(source):
    math = f"<math><semantics><mrow>{FROM_MATHML[source]}</mrow><annotation>other</annotation></semantics></math>"
    body = '<d><body><text><p><frame><object href="./Object 1"/><image href="x"/></frame></p></text></body></d>'
    packaged = packed({"content.xml": body, "Object 1/content.xml": math})
    for file in (packaged, writer(f"<p><frame><object>{math}</object></frame></p>")):
        assert sources(import_document(file)[0]) == [source]


def test_an_equation_that_cannot_be_drawn_opens_as_its_source():
    document, losses = import_document(word(f"<m:oMathPara><m:oMath>{r('x+' * 600)}</m:oMath></m:oMathPara>"))
    assert (lines(document), Loss.EQUATIONS in losses) == ([f"[Equation: {'x+' * 600}]"], True)


def test_each_greek_letter_and_operator_is_written_as_a_command_that_means_it():
    characters = [
        chr(code) for code in range(0xA1, 0x2B00) if 0x390 < code < 0x3CA or unicodedata.category(chr(code)) == "Sm"
    ]
    meant = {one: "".join(equations.mathml(latex.symbols(one)).itertext()) for one in characters}
    assert {one: other for one, other in meant.items() if one != other} == {}


ROUND_TRIPS = [
    *list(FROM_WORD)[:-2],
    r"\left[\begin{matrix}a&b \\ c&d\end{matrix}\right]",
    r"|x|\&y",
    r"\int_{0}^{1}x=\sqrt[3]{y_{1}^{2}}",
    r"\underset{n}{\underbrace{a+b}}\boxed{c}",
]


@both_formats
def test_equations_are_exported_as_equations(suffix):
    file = exported(holding(*ROUND_TRIPS), suffix)
    assert sources(import_document(file)[0]) == ROUND_TRIPS
    assert not [name for name in zipfile.ZipFile(io.BytesIO(file)).namelist() if name.startswith("word/media")]


def test_a_negation_and_a_line_break_keep_their_meaning_in_word():
    document, _ = import_document(exported(holding(r"a\not=b", r"a \\ b"), ".docx"))
    assert sources(document) == [r"a\neq b", r"\begin{matrix}a \\ b\end{matrix}"]


formulas = st.recursive(
    st.sampled_from(["x", "12", r"\pi ", "a+b", r"\%"]),
    lambda inner: (
        st.builds(latex.fraction, inner, inner)
        | st.builds(latex.root, inner, inner)
        | st.builds(latex.scripts, inner, inner, inner)
        | st.builds(latex.fenced, st.sampled_from("([{|"), inner, st.sampled_from(")]}|"))
    ),
    max_leaves=6,
).map(latex.tidy)


@settings(max_examples=20)
@given(formulas)
def test_any_formula_survives_word(source):
    assert sources(import_document(exported(holding(source), ".docx"))[0]) == [source]
