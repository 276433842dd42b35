"""DOCX and ODT, both ways. LibreOffice is the second opinion where it is installed."""

import io
import os
import struct
import subprocess
import sys
import zipfile

import docx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PyQt6.QtCore import QBuffer
from PyQt6.QtGui import QImage

from editor.documents.export.formats import exported
from editor.documents.export.outlining import outline
from editor.documents.formatted import images, richtext
from editor.documents.formatted.outline import Cell, Item, Letters, Marker, Paragraph, Picture, Table, TextRun
from editor.documents.importing.building import build
from editor.documents.importing.numbering import label
from editor.documents.importing.office import import_document
from editor.documents.importing.reading import Loss
from editor.documents.rich import RichDocument
from editor.errors import EditorError
from tests.systems import require

pytestmark = pytest.mark.usefixtures("qapp")
both_formats = pytest.mark.parametrize("suffix", [".docx", ".odt"])


def line(text, **look):
    return Paragraph([TextRun(text)] if text else [], **look)


def item(text, number, kind="1", depth=1, **marks):
    return line(text, item=Item(Marker(kind, depth, **marks), number))


def jpeg(orientation=None):
    """Forty by twenty, with no JFIF header."""
    image, buffer = QImage(40, 20, QImage.Format.Format_RGB32), QBuffer()
    image.fill(0x3070C0)
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    image.save(buffer, "JPEG")
    data = buffer.data().data()
    exif = b"Exif\0\0MM\0*" + struct.pack(">IHHHIHHI", 8, 1, 0x112, 3, 1, orientation or 1, 0, 0)
    header = b"\xff\xe1" + struct.pack(">H", len(exif) + 2) + exif if orientation else b""
    return data[:2] + header + data[4 + int.from_bytes(data[4:6]) :]


def sample():
    styled = [
        TextRun("10"),
        TextRun("3", Letters(script="super")),
        TextRun(" H"),
        TextRun("2", Letters(script="sub")),
        TextRun(" gone", Letters(struck=True, italic=True)),
        TextRun(" red", Letters(colour="#cc0000", bold=True, font="DejaVu Serif", points=15)),
        TextRun(" marked", Letters(highlight="#ffff00", underline=True, capitals="small")),
        TextRun(" link", Letters(link="https://example.org/?a=1&b=2")),
    ]
    cells = [
        Cell(0, 0, [line("wide")], columns=2, shade="#ddeeff"),
        Cell(0, 2, [line("tall")], rows=2),
        Cell(1, 0, [item("in a cell", 1, "disc")]),
        Cell(1, 1, [line("one"), line("two")]),
    ]
    return [
        Paragraph([TextRun("Title", Letters(bold=True))], heading=1),
        Paragraph(styled, alignment="justify"),
        *(item("a", 1), item("b", 2), line("between")),
        *(item("c", 1), item("sub", 1, "circle", 2), item("d", 2), line("pause"), item("e", 3)),
        *(item("f", 1, "a", 2, prefix="(", suffix=")"), line(""), item("g", 7)),
        line("  two spaces,\ta tab\nand a break ", left=36, first_line=18),
        *(line(""), line(""), line("centre", alignment="center"), line("right", alignment="end")),
        *(line("שלום עולם.", right_to_left=True), line("שמאל.", right_to_left=True, alignment="end")),
        Paragraph(rule=True),
        Table(cells, [1, 1, 2]),
        Paragraph([TextRun("next page "), Picture(jpeg(), 60, 30, "blue")], new_page=True),
    ]


def document_of(parts, **details):
    return RichDocument(build(parts, set()), **details)


def sent_and_opened(document, suffix):
    back, _ = import_document(exported(document, suffix))
    return outline(back.text)


def seen(parts):
    """What a reader would notice, whatever the default font is called."""

    def letters(run):
        if isinstance(run, Picture):
            return [(round(run.width), round(run.height), run.description)]
        defaults = {"font": "Arial", "points": 12}
        look = {name: value for name, value in vars(run.letters).items() if value and defaults.get(name) != value}
        return [(character, look) for character in run.text]

    def one(part):
        if isinstance(part, Table):
            cells = [(c.row, c.column, c.rows, c.columns, c.shade, seen(c.parts)) for c in part.cells]
            return cells, [round(share, 2) for share in part.shares()]
        marker = part.item and (label(part.item), part.item.marker.depth)
        look = (part.heading, part.right_to_left, part.alignment, part.new_page, part.rule, part.left, part.first_line)
        return part.text, marker, look, [letter for run in part.runs for letter in letters(run)]

    return [one(part) for part in parts]


def packed(parts):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def word(body, **parts):
    links = "".join(f'<Relationship Id="{name}" Type="x/{name}" Target="{name}.xml"/>' for name in parts)
    return packed(
        {
            "word/document.xml": f"<w:document><w:body>{body}</w:body></w:document>",
            "word/_rels/document.xml.rels": f"<Relationships>{links}</Relationships>",
            **{f"word/{name}.xml": f"<w:{name}>{content}</w:{name}>" for name, content in parts.items()},
        }
    )


def writer(body, styles=""):
    styles = f"<office:automatic-styles>{styles}</office:automatic-styles>"
    return packed({"content.xml": f"<d>{styles}<office:body><office:text>{body}</office:text></office:body></d>"})


def run(text, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>"


def lines(document):
    return [(f"{label(part.item)} " if part.item else "") + part.text for part in outline(document.text)]


@both_formats
def test_what_is_shown_survives_export_import_and_saving(suffix):
    original = document_of(sample(), header="A & B", footer="{page} of {pages}", language="he_IL")
    back, losses = import_document(exported(original, suffix))
    assert seen(outline(back.text)) == seen(outline(original.text))
    reopened = RichDocument.from_bytes(back.to_bytes())
    assert seen(outline(reopened.text)) == seen(outline(original.text))
    assert (back.detail("header"), back.detail("footer"), back.language) == ("A & B", "{page} of {pages}", "he_IL")
    assert losses == [Loss.LAYOUT, Loss.TABLE_STYLES]


words = st.lists(st.sampled_from(["a", " ", "\t", "\n", "<", "&", "\u00a0", "😀"]), max_size=6).map("".join)
paragraphs = st.builds(line, words, alignment=st.sampled_from(["start", "center", "end"])) | st.builds(
    item, words, st.integers(1, 3), st.sampled_from(["1", "i", "disc"]), st.integers(1, 3)
)


@both_formats
@settings(max_examples=25)
@given(st.lists(paragraphs, min_size=1, max_size=8))
def test_any_spaces_and_lists_survive(suffix, parts):
    assert seen(sent_and_opened(document_of(parts), suffix)) == seen(parts)


@pytest.mark.parametrize(("ours", "theirs"), [(".docx", ".odt"), (".odt", ".docx")])
def test_libreoffice_reads_what_we_write_and_we_read_what_it_writes(ours, theirs, tmp_path):
    require("soffice")
    original = document_of(sample(), header="Top", footer="{page} of {pages}")
    (source := tmp_path / f"a{ours}").write_bytes(exported(original, ours))
    private = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", private, "--headless", "--convert-to", theirs[1:], source], cwd=tmp_path, check=True)
    back, _ = import_document(source.with_suffix(theirs).read_bytes())
    assert seen(outline(back.text)) == seen(outline(original.text))
    assert (back.detail("header"), back.detail("footer")) == ("Top", "{page} of {pages}")


def test_word_lists_go_on_restart_and_name_their_parents():
    levels = (
        '<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1."/></w:lvl>'
        '<w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1.%2"/></w:lvl>'
    )
    numbering = (
        f'<w:abstractNum w:abstractNumId="0">{levels}</w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="0"/>'
        '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num>'
    )
    body = "".join(
        f'<w:p><w:pPr><w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{name}"/></w:numPr></w:pPr>{run("x")}</w:p>'
        for name, level in [(1, 0), (1, 1), (1, 0), (1, 1), (0, 0), (1, 0), (2, 0), (2, 0)]
    )
    document, _ = import_document(word(body, numbering=numbering))
    assert lines(document) == ["I. x", "I.1 x", "II. x", "II.1 x", "x", "III. x", "VII. x", "VIII. x"]


def test_a_document_made_from_the_usual_styles_of_word():
    made = docx.Document()
    made.sections[0].header.paragraphs[0].text = "Left\tright"
    for style in ("Title", "List Number", "List Bullet 2", "List Number", "Normal", "List Number"):
        made.add_paragraph("x", style)
    made.add_page_break()
    made.add_table(1, 1).cell(0, 0).text = "cell"
    made.save(buffer := io.BytesIO())
    document, losses = import_document(buffer.getvalue())
    *parts, page, _table = outline(document.printable().text)
    assert [part.item and (part.item.marker.depth, part.item.number) for part in parts[1:]] == [
        (1, 1),
        (2, 1),
        (1, 2),
        None,
        (1, 3),
    ]
    assert (parts[0].heading, page.new_page, document.detail("header")) == (1, True, "Left right")
    assert Loss.MARGINS in losses


def test_a_very_long_list_counts_to_its_end():
    document = document_of([item("x", number) for number in range(1, 2102)])
    assert lines(document) == [f"{number}. x" for number in range(1, 2102)]


def test_what_word_hides_stays_out_and_each_loss_is_named():
    def field(kind):
        return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'

    hidden = run("secret", "<w:vanish/>") + run("styled", '<w:rStyle w:val="H"/>')
    body = (
        f"<w:p>{run('a')}{hidden}<w:del>{run('old')}</w:del><w:ins>{run('b')}</w:ins>"
        '<w:r><w:footnoteReference w:id="2"/><w:commentReference w:id="0"/><w:br w:type="page"/></w:r></w:p>'
        f"<w:sdt><w:sdtContent><w:p>{field('begin')}<w:r><w:instrText>DATE</w:instrText></w:r>{field('separate')}"
        f"{run('today')}{field('end')}<w:r><w:pict><w:txbxContent><w:p>{run('box')}</w:p></w:txbxContent></w:pict>"
        "</w:r></w:p></w:sdtContent></w:sdt>"
    )
    styles = '<w:style w:styleId="H"><w:basedOn w:val="H"/><w:rPr><w:vanish/></w:rPr></w:style>'
    notes = f'<w:footnote w:id="2"><w:p>{run("note")}</w:p></w:footnote>'
    comments = f'<w:comment w:id="0" w:author="Editor"><w:p>{run("remark")}</w:p></w:comment>'
    document, losses = import_document(word(body, styles=styles, footnotes=notes, comments=comments))
    assert lines(document) == ["ab1C1", "today", "box", "", "1 note", "C1 Editor: remark"]
    assert [part.text for part in outline(document.text) if part.new_page] == ["today"]
    assert set(losses) == {Loss.LAYOUT, Loss.HIDDEN, Loss.CHANGES, Loss.NOTES, Loss.COMMENTS, Loss.FIELDS, Loss.BOXES}


def test_what_opendocument_hides_stays_out_and_its_lists_go_on():
    styles = (
        '<style:style style:name="H" style:family="text"><style:text-properties text:display="none"/></style:style>'
        '<text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="1"/>'
        "</text:list-style>"
    )
    entry = "<text:list-item><text:p>x</text:p></text:list-item></text:list>"
    body = (
        f'<text:list xml:id="one" text:style-name="L">{entry}<text:p>\n a\n  b<text:span text:style-name="H">secret'
        '</text:span><office:annotation><text:p>remark</text:p></office:annotation><text:a href="file:///x">c</text:a>'
        f'</text:p><text:list text:style-name="L">{entry}'
        f'<text:list text:continue-list="one" text:style-name="L">{entry}'
    )
    document, losses = import_document(writer(body, styles))
    assert lines(document) == ["1 x", "a bC1c", "1 x", "2 x", "", "C1 remark"]
    assert set(losses) == {Loss.LAYOUT, Loss.HIDDEN, Loss.COMMENTS, Loss.LINKS}


@both_formats
@pytest.mark.parametrize(("orientation", "size"), [(None, (40, 20)), (6, (20, 40))])
def test_a_bare_or_rotated_jpeg_is_exported_upright(suffix, orientation, size):
    url, width = images.embed(jpeg(orientation))
    document = RichDocument(richtext.from_html(f'<img src="{url}" width="{width}">'))
    [picture] = sent_and_opened(document, suffix)[0].runs
    pixels = QImage.fromData(picture.data)
    assert (pixels.width(), pixels.height()) == (picture.width / 0.75, picture.height / 0.75) == size


def test_word_headings_have_the_sizes_of_the_editor():
    styles = docx.Document(io.BytesIO(exported(RichDocument(), ".docx"))).styles
    assert {level: styles[f"Heading {level}"].font.size.pt for level in (1, 2, 3)} == richtext.HEADING_POINTS


REFUSED = {
    "not a zip": (lambda: b"words", "damaged"),
    "cut short": (lambda: word("<w:p/>")[:-30], "damaged"),
    "another zip": (lambda: packed({"a.txt": "a"}), "no text part"),
    "bad XML": (lambda: word("<w:p>"), "damaged"),
    "entities": (lambda: packed({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "entities"),
    "password": (lambda: packed({"content.xml": "?", "META-INF/manifest.xml": "<encryption-data/>"}), "encrypted"),
    "swollen": (lambda: writer(" " * 32_000_000), "limit of 30 MB"),
    "deep": (lambda: word("<a>" * 5000 + "</a>" * 5000), "too deeply"),
    "spaces": (lambda: writer('<p><s c="999999999"/></p>'), "2,000,000 characters"),
    "paragraphs": (lambda: word("<w:p/>" * 100_001), "100,000 paragraphs"),
    "rows": (lambda: writer('<table><table-row number-rows-repeated="999999999"/></table>'), "50,000 cells"),
    "span": (lambda: word('<tbl><tr><tc><tcPr><gridSpan val="999999999"/></tcPr></tc></tr></tbl>'), "50,000 cells"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_damaged_or_swollen_file_is_refused_with_its_cause(name):
    make, cause = REFUSED[name]
    with pytest.raises(EditorError, match=cause):
        import_document(make())


def export(*arguments):
    screen = ("DISPLAY", "QT_QPA_PLATFORM") if sys.platform == "linux" else ()  # other systems always have one
    environment = {name: value for name, value in os.environ.items() if name not in screen}
    command = [sys.executable, "-c", "from editor.cli import main; raise SystemExit(main())", "--export", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, text=True)


def test_export_needs_no_screen_and_goes_from_format_to_format(tmp_path):
    files = [tmp_path / name for name in ("a.md", "b.docx", "c.odt", "d.html", "e.pdf")]
    files[0].write_text("# Title\n\n7. seven\n8. eight\n")
    results = [export(files[index + 1], files[index]) for index in range(4)]
    assert [result.returncode for result in results] == [0] * 4
    assert "Left out" in results[1].stderr
    assert lines(RichDocument.from_bytes(files[3].read_bytes())) == ["Title", "7. seven", "8. eight"]
    assert files[4].read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("target", "source", "cause"),
    [("b.rtf", "a.html", "must end in"), ("b.pdf", "none.txt", "Cannot open"), ("a.html", "a.html", "itself")],
)
def test_a_failed_export_says_why_and_writes_nothing(target, source, cause, tmp_path):
    (tmp_path / "a.html").write_text("mine")
    result = export(tmp_path / target, tmp_path / source)
    assert (result.returncode, cause in result.stderr) == (1, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
