import re

import pytest
from PyQt6.QtCore import Qt

from editor.documents.formatted import richtext
from editor.documents.rich import RichDocument
from tests.gui.conftest import enter, fill

TABLE = "| a | b |\n| --- | --- |\n| c | d |"
MARKDOWN = [
    ("bold", "a «b c» d", [], "a **«b c»** d"),
    ("bold", "a **«b»** d", [], "a «b» d"),
    ("bold", "«**b**»", [], "«b»"),
    ("bold", "😀 wo|rd", [], "😀 **wo|rd**"),
    ("bold", "word |", [], "word **|**"),
    ("bold", "«- a \n\n# b»", [], "- **«a** \n\n# **b»**"),
    ("italic", "**«b»**", [], "***«b»***"),
    ("italic", "***«b»***", [], "**«b»**"),
    ("underline", "«b»", [], "<u>«b»</u>"),
    ("set_font_size", "«b»", [enter(20)], '<span style="font-size: 20pt">«b»</span>'),
    ("heading", "a|", [], "# a|"),
    ("heading", "## a|", [], "### a|"),
    ("heading", "### a|", [], "a|"),
    ("bullet_list", "a|", [], "- a|"),
    ("bullet_list", "«- a\n  - b»", [], "«a\n  b»"),
    ("align_center", "a|b", [], '<div align="center">\n\na|b\n\n</div>'),
    ("align_right", '<div align="center">\n\na|\n\n</div>', [], '<div align="right">\n\na|\n\n</div>'),
    ("justify", "|a", [], '<div align="justify">\n\n|a\n\n</div>'),
    ("align_left", '<div align="right">\n\na|\n\n</div>', [], "a|"),
    ("insert_horizontal_line", "a|", [], "a\n\n---\n\n|"),
    ("insert_page_break", "a\n|", [], 'a\n\n<div style="page-break-after: always"></div>\n\n|'),
    ("insert_link", "«x»", [fill("example.org/a (b)", "[x] <b>")], r"[\[x\] \<b\>](https://example.org/a%20%28b%29)|"),
    ("insert_header", "a|", [fill('"Hi": <b>')], '---\nheader: "\\"Hi\\": <b>"\n---\n\na|'),
    ("insert_footer", "---\ntitle: t\n---\na|", [fill("{page}")], '---\ntitle: t\nfooter: "{page}"\n---\na|'),
    ("insert_equation", "a |", [fill("x^2")], "a $x^2$|"),
    ("insert_equation", "$x|^2$ b", [fill("y")], "$y$| b"),
]
RICH = [
    ("bold", [], "font-weight:700"),
    ("italic", [], "font-style:italic"),
    ("underline", [], "text-decoration: underline"),
    ("set_font_size", [enter(20)], "font-size:20pt"),
    ("heading", [], "<h1"),
    ("bullet_list", [], "<li"),
    ("align_right", [], 'align="right"'),
    ("align_center", [], 'align="center"'),
    ("justify", [], 'align="justify"'),
    ("insert_page_break", [], "page-break-before:always"),
    ("insert_horizontal_line", [], "<hr"),
    ("insert_link", [fill('example.org/"><b>', "<i>x")], 'href="https://example.org/&quot;&gt;&lt;b&gt;"'),
    ("insert_header", [fill('</header><script>"')], "<header>&lt;/header&gt;&lt;script&gt;&quot;</header>"),
    ("insert_footer", ["OK"], "<footer>Page 1 of 1</footer>"),
    ("insert_table", [enter(2, 2)], "<table"),
    ("insert_image", [], 'src="data:image/png;base64,'),
    ("insert_equation", [fill(r"a<\frac{1}{2}")], r'alt="a&lt;\frac{1}{2}"'),
]


@pytest.mark.parametrize(("command", "before", "answers", "after"), MARKDOWN)
def test_markdown_is_written_in_one_undo_step(markdown, command, before, answers, after):
    markdown.write(before)
    original = markdown.text
    assert markdown.run(command, *answers)
    assert markdown.marked == after
    markdown.run("undo")
    assert markdown.text == original


@pytest.mark.parametrize(("command", "answers", "expected"), RICH)
def test_rich_formatting_is_one_undo_step_and_survives_saving(rich, choose_file, picture, command, answers, expected):
    choose_file(picture)
    rich.write("one «two» three\nfour")
    original = rich.document.html()
    assert expected not in original
    assert rich.run(command, *answers)
    reopened = RichDocument.from_bytes(rich.document.to_bytes())
    assert expected in reopened.html()
    assert reopened.plain_text() == rich.text
    assert RichDocument.from_bytes(reopened.to_bytes()).html() == reopened.html()
    rich.run("undo")
    assert rich.document.html() == original


def test_bold_twice_is_plain_and_with_no_selection_applies_to_what_is_typed(rich):
    rich.type("a ")
    rich.run("bold")
    rich.type("b")
    rich.run("bold")
    rich.type("c")
    assert re.findall(r"font-weight:700;\">(\w+)", rich.document.html()) == ["b"]


def test_enter_carries_on_neither_a_heading_nor_a_page_break(rich):
    for step in ("a", "insert_page_break", "b", "heading"):
        rich.run(step) if len(step) > 1 else rich.type(step)
    rich.key(Qt.Key.Key_Return)
    rich.type("c")
    page = rich.document.html()
    assert (page.count("<h1"), page.count("page-break"), page.count("22pt")) == (1, 1, 1)


def test_rich_tables_gain_and_lose_rows_and_columns(rich):
    rich.run("insert_table", enter(2, 2))
    table, sizes = rich.tab.caret.currentTable(), []
    for command in ("add_table_row", "add_table_column", "delete_table_row", "delete_table_column", "undo"):
        assert rich.run(command)
        sizes.append((table.rows(), table.columns()))
    assert sizes == [(3, 2), (3, 3), (2, 3), (2, 2), (2, 3)]
    rich.run("go_to_end")
    assert not rich.run("add_table_row")


@pytest.mark.parametrize(
    ("command", "after"),
    [
        ("add_table_row", TABLE + "\n|     |     |"),
        ("add_table_column", "| a | b |     |\n| --- | --- | --- |\n| c | d |     |"),
        ("delete_table_row", "| a | b |\n| --- | --- |"),
        ("delete_table_column", "| a |\n| --- |\n| c |"),
    ],
)
def test_markdown_tables_gain_and_lose_rows_and_columns(markdown, command, after):
    markdown.tab.insert(TABLE)
    markdown.tab.select(*[TABLE.index("d")] * 2)
    markdown.run(command)
    assert markdown.text == after


def test_markdown_is_highlighted_and_previewed(markdown, choose_file, picture):
    choose_file(picture)
    markdown.write("# Title\n\n|")
    markdown.run("insert_image")
    markdown.run("insert_table", enter(2, 3))
    preview = markdown.tab.markdown
    markdown.wait(lambda: [(t.rows(), t.columns()) for t in richtext.tables(preview.document())] == [(2, 3)])
    assert "![my picture](my%20picture.png)" in markdown.text
    assert 'width="80"' in preview.toHtml()
    assert markdown.document.text.begin().layout().formats()
    markdown.run("toggle_preview")
    assert preview.isHidden()


def test_an_equation_can_be_edited_again_and_bad_latex_is_explained(rich):
    rich.run("insert_equation", fill("x^2"))
    rich.window.tabs.add(RichDocument.from_bytes(rich.document.to_bytes()))

    def edit(dialog):
        assert dialog.field.text() == "x^2"
        for bad in (r"\frac{", r"\nosuch"):
            fill(bad)(dialog)
            assert dialog.picture.text().startswith("⚠")
        fill("y")(dialog)

    rich.run("insert_equation", edit)
    assert re.findall('alt="(.*?)"', rich.document.html()) == ["y"]


def test_a_script_is_no_link(rich):
    def try_it(dialog):
        fill("javascript:alert(1)", "x")(dialog)
        assert "must begin" in dialog.hint.text()
        dialog.reject()

    assert not rich.run("insert_link", try_it)


def test_plain_text_offers_to_continue_as_rich_and_its_file_is_left_alone(launch, tmp_path, choose_file):
    (file := tmp_path / "page.html").write_text("<b>mine</b> <!-- kept -->")
    editor = launch(files=[file])
    editor.run("select_all")
    assert not editor.run("italic", "Cancel")
    editor.run("italic", "Continue as Rich Document")
    choose_file(tmp_path / "new")
    editor.run("save_file")
    assert 'italic;">&lt;b&gt;mine' in (tmp_path / "new.html").read_text()
    assert file.read_text() == "<b>mine</b> <!-- kept -->"
