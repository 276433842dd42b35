"""Documents on their way into and out of the editor."""

import subprocess
import zipfile
from itertools import product
from types import SimpleNamespace
from urllib.parse import parse_qs

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PyQt6.QtCore import QMimeData
from PyQt6.QtGui import QColor, QDesktopServices, QImage
from PyQt6.QtPrintSupport import QPrinter, QPrintPreviewWidget
from PyQt6.QtWidgets import QApplication

from editor.commands import share
from editor.documents.formatted import images, richtext
from editor.documents.rich import RichDocument
from tests.gui.conftest import enter, fill
from tests.systems import not_on_windows, require


@pytest.fixture(params=["rich", "markdown"])
def report(request, choose_file, picture):
    editor = request.getfixturevalue(request.param)
    choose_file(picture)
    editor.type("Title")
    editor.run("heading")
    editor.run("newline")
    editor.run("insert_link", fill("example.org", "a link"))
    editor.run("insert_image")
    editor.run("insert_page_break")
    editor.type("Second")
    editor.run("insert_table", enter(1, 2))
    editor.type("cell")
    editor.run("insert_header", fill("<b>Top & co"))
    editor.run("insert_footer", "OK")
    return editor


def pdf_pages(path):
    require("pdftotext")
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True).stdout
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


PAGES = ["<b>Top & co Title a link Page 1 of 2", "<b>Top & co Second cell Page 2 of 2"]


def test_pdf_has_headers_footers_and_page_breaks(report, choose_file, tmp_path):
    choose_file(tmp_path / "out")
    assert report.run("save_as_pdf")
    assert pdf_pages(tmp_path / "out.pdf") == PAGES
    assert report.document.modified


@not_on_windows("print dialog that a test can answer")
def test_the_preview_and_the_printer_get_the_same_pages(report, tmp_path):
    def look(dialog):
        report.wait(lambda: dialog.findChild(QPrintPreviewWidget).pageCount() == 2)
        dialog.accept()

    def to_a_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        dialog.done(1)

    assert not report.run("print", lambda dialog: dialog.reject())
    assert report.run("print_preview", look, to_a_file)
    assert pdf_pages(tmp_path / "printed.pdf") == PAGES


def test_without_a_printer_windows_says_so(editor, monkeypatch):
    monkeypatch.setattr("editor.ui.printing.sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(QPrinter, "outputFormat", lambda _: QPrinter.OutputFormat.PdfFormat)
    assert not editor.run("print")
    assert "No printer is installed" in editor.notice


def test_docx_export_and_import(report, choose_file, tmp_path):
    file = choose_file(tmp_path / "out.docx")
    report.run("save_as_docx")
    exported, before = docx.Document(file), file.read_bytes()
    assert (exported.paragraphs[0].style.name, exported.tables[0].cell(0, 0).text) == ("Heading 1", "cell")
    assert exported.sections[0].header.paragraphs[0].text == "<b>Top & co"
    assert [p.text for p in exported.paragraphs if p.paragraph_format.page_break_before] == ["Second"]
    report.run("open_file")
    assert "Left out: page layout" in report.notice
    assert report.document.detail("header") == "<b>Top & co"
    assert all(part in report.document.html() for part in ("<h1", "https://example.org", "data:image/png", "<table"))
    report.run("save_file")
    assert (file.read_bytes(), report.document.name) == (before, "out.docx.html")


def test_odt_export(report, choose_file, tmp_path):
    report_file = choose_file(tmp_path / "out.odt")
    report.run("save_as_odt")
    with zipfile.ZipFile(report_file) as archive:
        content, styles = (archive.read(name).decode() for name in ("content.xml", "styles.xml"))
    assert all(part in content for part in ("<text:h ", "<table:table ", "<draw:image ", 'break-before="page"'))
    assert all(part in styles for part in ("&lt;b&gt;Top &amp; co", "<text:page-number", "<text:page-count"))
    report.run("open_file")
    assert (report.document.name, report.document.detail("footer")) == ("out.html", "Page {page} of {pages}")


def test_a_damaged_or_swollen_docx_is_refused(editor, choose_file, tmp_path):
    choose_file(tmp_path / "a.docx").write_text("not a zip")
    editor.run("open_file")
    assert "damaged" in editor.notice
    with zipfile.ZipFile(tmp_path / "a.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", b" " * 40_000_000)
    editor.run("open_file")
    assert "limit of 30 MB" in editor.notice


def shows_magenta(widget):
    image = widget.grab().toImage()
    return any(image.pixelColor(x, y) == QColor(0xFF00FF) for x in range(0, image.width(), 8) for y in range(0, 200, 8))


def test_a_document_cannot_pull_in_local_files(rich, launch, picture, choose_file, tmp_path):
    hostile = f'<img src="{picture}"><img src="{picture.as_uri()}">'
    hostile += f'<table background="{picture}"><tr><td>wide cell</table><a href="javascript:x">x</a>'
    page, note = tmp_path / "a.html", tmp_path / "a.md"
    page.write_text(rich.document.html().replace("</body>", hostile + "</body>"))
    note.write_text(f"{hostile}\n\n![](my%20picture.png)")
    QApplication.clipboard().setMimeData(data := QMimeData())
    data.setHtml(hostile)
    rich.run("paste")
    QApplication.clipboard().clear()
    rich.context.files.open_all([page, note])
    rich.wait(lambda: "wide cell" in rich.tab.markdown.toPlainText())
    for tab in rich.window.tabs.all()[1:]:
        tab.come_forward()
        assert not shows_magenta(tab)
        assert not any(word in tab.document.printable().text.toHtml() for word in (str(tmp_path), "javascript"))
    rich.run("new_rich_document")
    choose_file(picture)
    rich.run("insert_image")
    assert shows_magenta(rich.tab)


def test_a_rich_document_from_a_newer_version_is_refused(rich, choose_file, tmp_path):
    choose_file(tmp_path / "a.html").write_text(
        rich.document.html().replace('format" content="1"', 'format" content="2"')
    )
    assert not rich.run("open_file")
    assert "newer version" in rich.notice


@given(
    st.lists(
        st.sampled_from(["a", " ", "\t", "\n", "<p>", "&amp;", '"', "{x}", "\u00a0", "\u2028", "😀", "ש", "</body>"]),
        max_size=12,
    ).map("".join)
)
def test_rich_text_and_details_survive_a_round_trip(qapp, text):
    header = text.replace("\n", "")
    reopened = RichDocument.from_bytes(
        RichDocument(richtext.from_plain(text), header=header, language="es_ES").to_bytes()
    )
    assert (reopened.plain_text(), reopened.detail("header"), reopened.language) == (text, header, "es_ES")


def test_mail_gets_the_text_as_text_or_the_user_is_told_why_not(editor, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: not opened.append(url.toEncoded().data().decode()))
    monkeypatch.setattr(share, "_has_no_mail_program", lambda: len(opened) > 1)
    editor.write("|é 100%\n&bcc=x@example.org")
    assert editor.run("send_by_email")
    assert parse_qs(opened[0].removeprefix("mailto:?")) == {
        "subject": ["Untitled"],
        "body": ["é 100%\r\n&bcc=x@example.org"],
    }
    editor.run("send_by_email")
    assert "No mail program" in editor.notice
    editor.write("|" + "word\n" * 9000)
    editor.run("send_by_email")
    assert "too long" in editor.notice


@pytest.mark.parametrize("kind", ["markdown", "rich", "editor"])
def test_a_long_line_of_code_is_printed_whole(kind, request, choose_file, tmp_path):
    editor, line = request.getfixturevalue(kind), " ".join(f"word{n}" for n in range(60))
    copied = QMimeData()
    copied.setText(f"```\n{line}\n```")
    if kind == "rich":
        copied.setHtml(f"<p>Code:</p><pre>{line}</pre>")
    QApplication.clipboard().setMimeData(copied)
    editor.run("paste")
    choose_file(tmp_path / "out")
    assert editor.run("save_as_pdf")
    assert line in pdf_pages(tmp_path / "out.pdf")[0]


@pytest.mark.parametrize(
    "pasted",
    [
        "<table width=2000><tr><td>{words}</td><td>{end}</td></tr></table>",
        "<table><tr><td width=900>{words}</td><td width=900>{end}</td></tr></table>",
        "<table><tr><td>{words}</td><td><table><tr><td>a</td><td><img src={url}></td></tr></table></td></tr></table>",
        "<table><tr><td>{words}</td><td><img width=900 src={url}></td></tr></table>",
        "<p><img src={url}></p>",
        "<p><img height=200 src={url}></p>",
        "<ul><li>a</li><li><img src={url}></li></ul>",
        "<blockquote><img src={url}></blockquote>",
    ],
)
def test_what_is_wider_than_the_page_is_narrowed_on_paper_only(pasted, rich, choose_file, tmp_path):
    banner = QImage(2000, 300, QImage.Format.Format_RGB32)
    banner.fill(QColor("blue"))
    for x, y in product(range(1950, 2000), range(300)):
        banner.setPixelColor(x, y, QColor("red"))
    copied = QMimeData()
    parts = {"words": "word " * 80, "end": '<font color="red" size=7>END</font>'}
    copied.setHtml("<p>Above</p>" + pasted.format(url=f'"{images.as_url(images.png_bytes(banner))}"', **parts))
    QApplication.clipboard().setMimeData(copied)
    rich.run("paste")
    before = rich.document.html()
    choose_file(tmp_path / "out")
    assert rich.run("save_as_pdf")
    assert rich.document.html() == before

    require("pdftoppm")
    page = QImage.fromData(subprocess.check_output(["pdftoppm", "-png", "-r", "72", "-l", "1", tmp_path / "out.pdf"]))
    right_half = (page.pixelColor(x, y) for x, y in product(range(page.width() // 2, page.width()), range(300)))
    assert any(colour.red() > 200 and colour.blue() < 60 for colour in right_half)


def test_a_pdf_holds_the_first_line_of_a_page_once(editor, choose_file, tmp_path):
    lines = [f"line{n}" for n in range(150)]
    QApplication.clipboard().setText("\n".join(lines))
    editor.run("paste")
    choose_file(tmp_path / "out")
    assert editor.run("save_as_pdf")
    pages = pdf_pages(tmp_path / "out.pdf")
    assert len(pages) > 2 and " ".join(pages).split() == lines
