"""What keeps hard documents quick must not change what they show. The times are in benchmarks/stalls.py."""

from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PyQt6 import sip
from PyQt6.QtGui import QColor, QImage, QTextCursor, QTextOption
from PyQt6.QtTest import QTest

from editor.documents.commonmark import markdown
from editor.documents.commonmark.passages import passages
from editor.documents.document import PlainDocument
from editor.documents.formatted import images, richtext
from editor.documents.rich import RichDocument
from editor.documents.text import rope
from editor.documents.text.counting import WordCounter
from editor.ui.preview_text import PreviewText

BLOCKS = [
    "# Title",
    "Title\n=====",
    "Some *words*\nand [more][link].",
    "A year:\n1984. It was cold.",
    "[link]: https://example.com",
    "- a\n- b\n\n  more\n  - c",
    "3. one\n\n3. two",
    "> quoted\n> text",
    "```\ncode\n\n# not a title\n```",
    "    indented\n\n    code",
    "<!-- hidden\n\nstill hidden -->",
    "| A | B |\n|---|---|\n| 1 | 2 |",
    "---",
    "| A | B |\n|---|---|\n" + "\n".join(f"| row {n} | x |" for n in range(20)),
    "\n".join(f"1. item {n}" for n in range(40)),
    "~~~\n" + "a line\n" * 40 + "~~~",
]


def shown(text):
    return [
        (
            block.text().rstrip(),
            block.blockFormat().headingLevel(),
            block.textList() and block.textList().itemText(block),
            {piece.charFormat().anchorHref() for piece in richtext.fragments(block)} - {""},
        )
        for block in richtext.blocks(text)
        if block.text().strip() and block.isVisible()
    ]


def bring_up_to_date(text, source):
    wanted = passages(source)
    while text.approach(wanted, {}):
        pass


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.lists(st.lists(st.sampled_from(BLOCKS), max_size=5), min_size=1, max_size=3))
def test_after_any_edits_the_preview_shows_what_would_be_printed(qapp, versions):
    text = PreviewText()
    for blocks in versions:
        bring_up_to_date(text, source := "Start\n\n" + "\n\nThen\n\n".join(blocks))
        assert shown(text) == shown(markdown.render(source, {}))


@pytest.mark.parametrize("part", ["Paragraph {}\n\n", "| {} | x |\n", "- item {}\n"])
def test_a_key_redraws_one_short_passage(qapp, part):
    source, text = "| A | B |\n|---|---|\n" + "".join(map(part.format, range(100))), PreviewText()
    bring_up_to_date(text, source)
    before = text.drawn
    bring_up_to_date(text, source.replace("50", "50!"))
    assert (text.drawn - before, "50!" in text.toPlainText()) == (1, True)
    assert max(len(passage.source) for passage in passages(source)) < len(source) / 2


def test_a_picture_is_drawn_to_scale_and_read_once(rich, monkeypatch):
    picture = QImage(3000, 1500, QImage.Format.Format_RGB32)
    picture.fill(QColor("red"))
    source = f'<p>a<img src="{images.as_url(images.png_bytes(picture))}" width="200"></p>'
    tab = rich.window.tabs.add(RichDocument(richtext.from_html(source)))
    tab.edit.grab()
    monkeypatch.setattr(images, "from_url", lambda _: pytest.fail("the picture was read again"))
    QTest.keyClicks(tab.edit, "bc")
    for percent in (100, 50):
        tab.edit.zoom.set_percent(percent)
        seen = tab.edit.viewport().grab().toImage()
        red = sum(seen.pixelColor(x, y) == QColor("red") for x in range(300) for y in range(150))
        assert red == pytest.approx(2 * percent**2, rel=0.05)


def test_words_are_cut_only_while_the_text_holds_a_very_long_run(rich):
    def cuts_words():
        return rich.tab.edit.wordWrapMode() == QTextOption.WrapMode.WrapAnywhere

    rich.window.tabs.add(PlainDocument("0f" * 3000))
    assert cuts_words()
    for text, cuts in (("word " * 2000, False), ("0f" * 3000, True)):
        rich.tab.edit.selectAll()
        rich.tab.insert(text)
        assert cuts_words() == cuts


def test_nothing_is_learnt_from_a_closed_markdown_tab(rich):
    document = PlainDocument("# Title")
    document.untitled_name = "notes.md"
    tab = rich.window.tabs.add(document)
    rich.window.tabs.remove(tab)
    rich.wait(lambda: sip.isdeleted(tab))
    rich.context.learning.catch_up()
    assert tab not in rich.window.tabs.all()


LETTERS = st.text("ab \n😀", max_size=12)


@settings(max_examples=100, deadline=None, derandomize=True)
@given(LETTERS, st.lists(st.tuples(st.integers(0, 30), st.integers(0, 9), LETTERS, st.booleans())))
def test_the_pieces_and_their_word_count_follow_every_edit(qapp, content, edits):
    with mock.patch.object(rope, "_PIECE", 4):
        document, counter = PlainDocument(content), WordCounter()
        for start, length, text, look in [*edits, (0, 0, "", True)]:
            cursor = QTextCursor(document.text)
            cursor.movePosition(cursor.MoveOperation.NextCharacter, n=start)
            cursor.movePosition(cursor.MoveOperation.NextCharacter, cursor.MoveMode.KeepAnchor, length)
            cursor.insertText(text)
            if look:
                assert document.recent_text() == document.plain_text()
                assert counter.count(document.recent_pieces()) == len(document.plain_text().split())
