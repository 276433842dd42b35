"""Pasted code, quotations, tick boxes and table heads are the same after saving."""

from pathlib import Path

import pytest
from PyQt6.QtGui import QTextFormat

from editor.documents.formatted import richtext
from editor.documents.rich import RichDocument

pytestmark = pytest.mark.usefixtures("qapp")


def structure(text):
    def one(block):
        form = block.blockFormat()
        kind = form.nonBreakableLines(), form.intProperty(QTextFormat.Property.BlockQuoteLevel), form.headingLevel()
        return block.text(), kind, form.marker(), form.leftMargin(), bool(block.textList())

    return [*map(one, richtext.blocks(text))], [table.format().headerRowCount() for table in richtext.tables(text)]


@pytest.mark.parametrize(
    ("source", "tag"),
    [
        ("<p>a</p><pre>if a:\n\n\tb  &lt;pre&gt;</pre><p>c</p>", "<pre"),
        ("<table><tr><td><pre>a\n b</pre></td></tr></table><pre>after</pre>", "<pre"),
        ("<ul><li><pre>a\n b</pre></li></ul>", "<li"),
        ("<h2 style='white-space: pre'>a</h2>", "<h2"),
        ("<blockquote><p style='white-space: pre-wrap'> a  b</p><p>c</p></blockquote><p>d</p>", "<blockquote"),
        ("<blockquote><h2>a</h2><ul><li>b</li></ul><pre>c</pre></blockquote>", "<pre"),
        ("<ul><li class='checked'>a</li><li class='unchecked'>b</li><li>c</li></ul>", 'class="checked"'),
        ("<table><thead><tr><th>a</th></tr><tr><th>b</th></tr></thead><tr><td>c</td></tr></table>", "<thead"),
    ],
)
def test_a_block_keeps_its_kind_however_often_it_is_saved(source, tag):
    document = RichDocument(richtext.from_html(source))
    original = structure(document.text)
    for _ in range(2):
        assert tag in document.html()
        document = RichDocument.from_bytes(document.to_bytes())
        assert structure(document.text) == original


def test_code_that_an_earlier_release_saved_opens_as_code():
    document = RichDocument.from_bytes((Path(__file__).parents[1] / "released" / "rich-1-code.html").read_bytes())
    code = [block.text() for block in richtext.blocks(document.text) if block.blockFormat().nonBreakableLines()]
    assert code == ["if a:", "", "    b()"]
