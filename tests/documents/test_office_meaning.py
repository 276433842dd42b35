"""An opened DOCX or ODT file says what it said."""

import io
import zipfile
from datetime import UTC, datetime, timedelta

import docx
import pytest

from editor.documents.export.formats import exported
from editor.documents.export.outlining import outline
from editor.documents.importing.office import import_document
from editor.documents.rich import RichDocument
from tests.documents.test_office import both_formats, document_of, item, lines, run, word, writer

pytestmark = pytest.mark.usefixtures("qapp")


def said(file):
    return lines(import_document(file)[0])


def runs(file):
    document, _ = import_document(file)
    return outline(document.text)[0].runs


def field(instruction, result="", form=""):
    shown = f'<r><fldChar fldCharType="separate"/></r>{run(result)}' if result else ""
    begin = f'<r><fldChar fldCharType="begin"><ffData>{form}</ffData></fldChar></r>'
    return f'{begin}<r><instrText>{instruction}</instrText></r>{shown}<r><fldChar fldCharType="end"/></r>'


def either(requires, choice, fallback):
    ways = f'<Choice Requires="{requires}">{choice}</Choice><Fallback>{fallback}</Fallback>'
    return f"<AlternateContent>{ways}</AlternateContent>"


ENTRIES = '<listEntry val="Yes"/><listEntry val="No"/>'


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (f"<r>{either('w16se', '<new/>', '<t>😊</t>')}</r>", "😊"),
        (either("w99", run("new"), run("old")), "old"),
        (either("wps", run("new"), run("old")), "new"),
        ('<r><symEx char="1F60A"/><sym font="Symbol" char="F0B1"/><sym font="Wingdings" char="FE"/></r>', "😊±☑"),
        (run("m\uf0b1", '<rFonts ascii="Symbol"/>') + run("J", '<rFonts ascii="Wingdings"/>'), "μ±☺"),
        (field('SYMBOL 109 \\f "Symbol" \\s 12'), "μ"),
        (field("FORMDROPDOWN", form=f'<ddList><result val="1"/>{ENTRIES}</ddList>'), "No"),
        (field("FORMDROPDOWN", "Yes", f"<ddList>{ENTRIES}</ddList>"), "Yes"),
        (field("FORMCHECKBOX", form='<checkBox><default val="1"/></checkBox>'), "☒"),
        (field("FORMCHECKBOX", form='<checkBox><default val="1"/><checked val="0"/></checkBox>'), "☐"),
        (field("FORMTEXT", "typed", "<textInput/>"), "typed"),
        (field("MACROBUTTON None Click here"), "Click here"),
        (field("EQ \\f(1,2)"), "[Field: EQ \\f(1,2)]"),
        ('<sdt><sdtPr><checkbox><checked val="1"/></checkbox></sdtPr><sdtContent/></sdt>', "☒"),
        (f"<sdt><sdtPr><checkbox/></sdtPr><sdtContent>{run('☐')}</sdtContent></sdt>", "☐"),
        ('<r><drawing><docPr descr="Sales"/><chart/></drawing></r>', "[Chart: Sales]"),
        ("<r><pict><oval/></pict><object><OLEObject/></object></r>", "[Shape][Embedded object]"),
    ],
)
def test_what_word_shows_is_shown(content, text):
    assert said(word(f"<p>{content}</p>")) == [text]


@pytest.mark.parametrize(
    ("content", "text"),
    [
        ('a <hidden-text is-hidden="false">b</hidden-text> <hidden-text is-hidden="true">c</hidden-text>d', "a b d"),
        (
            '<hidden-text condition="ooow:n == 2" string-value="a"/>'
            '<hidden-text condition="ooow:n != 2" string-value="b"/>',
            "b",
        ),
        ('<conditional-text current-value="true" string-value-if-true="a" string-value-if-false="b"/>', "a"),
        ('<hidden-paragraph is-hidden="false"/>a<variable-set display="none">3</variable-set>', "a"),
        ('<span style-name="S">m\uf0b1</span>', "μ±"),
        ('<control control="box"/> <control control="list"/>', "☒ Agreed No"),
        ('<fieldmark type="a.FORMCHECKBOX"><param name="Checkbox_Checked" value="true"/></fieldmark>', "☒"),
        ('<drop-down><label value="a"/><label value="b" current-selected="true"/></drop-down>', "b"),
        ('<frame><object href="./none"/><title>Sales</title></frame><ellipse/>', "[Embedded object: Sales][Shape]"),
    ],
)
def test_what_opendocument_shows_is_shown(content, text):
    declared = (
        '<forms><form><checkbox id="box" label="Agreed" current-state="checked"/><listbox id="list">'
        '<option label="Yes" selected="true"/><option label="No" current-selected="true"/></listbox></form></forms>'
        '<user-field-decls><user-field-decl name="n" value="2"/></user-field-decls>'
    )
    styles = '<style name="S" family="text"><text-properties font-name="Symbol"/></style>'
    assert said(writer(f"{declared}<p>{content}</p>", styles)) == [text]


def test_hidden_paragraphs_and_sections_stay_out():
    body = (
        '<p><span><hidden-paragraph is-hidden="true"/></span>a</p>'
        '<section display="condition" condition="ooow:1"><p>b</p></section>'
        '<section display="condition" condition="ooow:0"><p>c</p></section>'
    )
    assert said(writer(body)) == ["c"]


def word_list(levels, depths):
    defined = "".join(f'<lvl ilvl="{index}">{level}</lvl>' for index, level in enumerate(levels))
    numbering = f'<abstractNum abstractNumId="0">{defined}</abstractNum><num numId="1"><abstractNumId val="0"/></num>'
    body = "".join(f'<p><pPr><numPr><ilvl val="{one}"/><numId val="1"/></numPr></pPr>{run("x")}</p>' for one in depths)
    return [line.removesuffix(" x") for line in said(word(body, numbering=numbering))]


def level(form, text, start=1, more=""):
    return f'<start val="{start}"/><numFmt val="{form}"/><lvlText val="{text}"/>{more}'


@pytest.mark.parametrize(
    ("defined", "labels"),
    [
        (level("lowerLetter", "(%1)", 26), ["(z)", "(aa)", "(bb)", "(cc)"]),
        (level("decimalZero", "%1", 9), ["09", "10"]),
        (level("ordinal", "%1"), ["1st", "2nd"]),
        (level("ordinalText", "%1:"), ["First:", "Second:"]),
        (level("none", "Note%1"), ["Note"]),
        (level("bullet", "☑"), ["☑"]),
        (level("bullet", "\uf0a8", more='<rPr><rFonts ascii="Wingdings"/></rPr>'), ["☐"]),
        (level("bullet", "\uf0b7", more='<rPr><rFonts ascii="Symbol"/></rPr>'), ["•"]),
    ],
)
def test_word_labels(defined, labels):
    assert word_list([defined], [0] * len(labels)) == labels


def test_a_level_of_word_can_count_on_under_a_new_parent():
    levels = [level("decimal", "%1"), level("lowerLetter", "%2", more='<lvlRestart val="0"/>')]
    assert word_list(levels, [0, 1, 0, 1]) == ["1", "a", "2", "b"]


@both_formats
def test_our_letters_after_z_are_exported_as_we_show_them(suffix):
    document = document_of([item("x", number, "a") for number in range(26, 30)])
    assert said(exported(document, suffix)) == ["z. x", "aa. x", "ab. x", "ac. x"]


def test_opendocument_headings_restart_and_go_unnumbered():
    styles = '<style name="U" family="paragraph" list-style-name=""/>'
    styles += '<outline-style><outline-level-style level="1" num-format="1"/></outline-style>'
    body = '<h><number>1</number>a</h><h restart-numbering="true" start-value="7">b</h><h style-name="U">c</h><h>d</h>'
    assert said(writer(body, styles)) == ["1 a", "7 b", "c", "8 d"]


LISTS = (
    '<list-style name="L"><list-level-style-number level="1" num-format="1"/>'
    '<list-level-style-number level="2" num-format="1" display-levels="2"/></list-style>'
    '<list-style name="A"><list-level-style-number level="1" num-format="a" num-letter-sync="true" start-value="28"/>'
    '</list-style><list-style name="B"><list-level-style-bullet level="1" bullet-char="☐"/></list-style>'
)
ENTRY = "<list-item><p>x</p></list-item>"


def test_opendocument_lists_are_labelled_as_libreoffice_labels_them():
    inner = f"<p>x</p><list>{ENTRY}</list>"
    body = f'<list style-name="L"><list-header>{inner}</list-header><list-item>{inner}</list-item>'
    body += f"<list-header>{inner}</list-header></list>"
    body += f'<list style-name="A">{ENTRY}</list><list style-name="B">{ENTRY}</list>'
    assert said(writer(body, LISTS)) == ["x", "1.1 x", "2 x", "2.1 x", "x", "2.2 x", "bb x", "☐ x"]


def test_numbered_paragraphs_keep_their_numbers():
    looks = ['style-name="L"', 'level="2"', "", 'start-value="5"']
    body = "".join(f'<numbered-paragraph list-id="n" {look}><p>x</p></numbered-paragraph>' for look in looks)
    assert said(writer(body, LISTS)) == ["1 x", "1.1 x", "2 x", "5 x"]


def test_raised_and_lowered_text_becomes_a_script():
    body = (
        run("a", '<position val="-1"/>')
        + run("2", '<position val="-1"/><sz val="12"/>')
        + run("3", '<position val="4pt"/>')
    )
    assert [(one.letters.script, one.letters.points) for one in runs(word(f"<p>{body}</p>"))] == [
        ("", 0),
        ("sub", 0),
        ("super", 0),
    ]


def test_a_drop_capital_stays_in_its_word():
    capital = run("O", '<position val="-9"/><sz val="110"/>')
    [only] = runs(word(f'<p><pPr><framePr dropCap="drop"/></pPr>{capital}</p><p>{run("nce")}</p>'))
    assert (only.text, only.letters.script, only.letters.points) == ("Once", "", 0)


def test_two_italic_styles_cancel_and_direct_italics_do_not():
    styles = "".join(f'<style styleId="{name}"><rPr><i/></rPr></style>' for name in "QE")
    body = run("a") + run("b", '<rStyle val="E"/>') + run("c", '<rStyle val="E"/><i/>')
    found = runs(word(f'<p><pPr><pStyle val="Q"/></pPr>{body}</p>', styles=styles))
    assert [one.letters.italic for one in found] == [True, False, True]


@pytest.mark.parametrize("rest", ['"https://a.org/b" \\l "c"', '\\o "a tip" \\l c https://a.org/b \\h'])
def test_a_link_keeps_its_anchor(rest):
    assert runs(word(f"<p>{field(f'HYPERLINK {rest}', 'link')}</p>"))[0].letters.link == "https://a.org/b#c"


def test_an_exported_docx_has_nothing_of_its_template():
    file = io.BytesIO(exported(RichDocument(), ".docx"))
    document = docx.Document(file)
    assert datetime.now(UTC) - document.core_properties.created < timedelta(hours=1)
    assert document.settings.element.xpath("//*[@w:name='compatibilityMode']/@w:val") == ["15"]
    assert [name for name in zipfile.ZipFile(file).namelist() if "docProps" in name] == ["docProps/core.xml"]
