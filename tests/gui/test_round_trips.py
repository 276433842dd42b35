"""Whatever is done to a document, what is saved, reopened or recovered is what was shown."""

import json
import random
from pathlib import Path

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QTextCursor
from PyQt6.QtWidgets import QApplication

from editor.commands.format import formatter
from editor.documents.formatted import richtext
from editor.documents.opening import open_document
from editor.documents.recovery import restored
from editor.documents.rich import RichDocument
from editor.support.locations import data_folder

EDITS = [
    "newline",
    "undo",
    "redo",
    "cut",
    "copy",
    "paste",
    "delete_word",
    "delete_line",
    "delete_paragraph",
    "select_word",
    "select_line",
    "select_paragraph",
    "select_all",
    "unselect",
]
FORMATS = [
    "bold",
    "italic",
    "underline",
    "heading",
    "bullet_list",
    "numbered_list",
    "align_center",
    "align_right",
    "justify",
    "superscript",
    "strikethrough",
    "indent",
    "outdent",
    "insert_horizontal_line",
    "insert_page_break",
    "add_table_row",
    "add_table_column",
    "delete_table_row",
    "delete_table_column",
]
KEYS = [
    Qt.Key[f"Key_{name}"]
    for name in ("Up", "Down", "Left", "Right", "Home", "End", "Return", "Return", "Backspace", "Delete", "Tab")
]
TEXTS = [
    "word",
    " ",
    "  two  spaces ",
    "<b>&amp;\"'",
    "\xa0",
    "é😀",
    "שלום",
    "\t",
    "<!--rule-->",
    "a\n\nb",
    "\x0c\u3000",
]


def act_at_random(editor, chance):
    kind, rich = chance.random(), editor.tab.is_rich
    if kind < 0.35:
        editor.run(chance.choice(EDITS + FORMATS * rich))
    elif kind < 0.7:
        shift = Qt.KeyboardModifier.ShiftModifier if chance.random() < 0.25 else Qt.KeyboardModifier.NoModifier
        editor.qtbot.keyClick(editor.tab.edit, chance.choice(KEYS), shift)
    elif kind < 0.74 and rich:
        formatter(editor.context).insert_table(chance.randint(1, 2), chance.randint(1, 3))
    elif kind < 0.76 and rich:
        formatter(editor.context).insert_link("link", "https://example.org/?a=1&b=2")
    else:
        editor.tab.insert(chance.choice(TEXTS))


def shown(document):
    """The text with its paragraph and cell marks, then how each paragraph and each letter looks."""

    def letters(form):
        style = (form.fontWeight() > 500, form.fontItalic(), form.fontUnderline(), form.fontStrikeOut())
        return (*style, form.fontPointSize() or richtext.BODY_POINTS, form.verticalAlignment(), form.anchorHref())

    def paragraph(block):
        form, members = block.blockFormat(), block.textList()
        return (
            (form.headingLevel(), form.hasProperty(richtext.RULE), form.pageBreakPolicy(), form.indent()),
            form.alignment() & ~Qt.AlignmentFlag.AlignAbsolute,
            members is not None and (members.format().style(), members.format().indent(), members.itemText(block)),
            [letters(each.charFormat()) for each in richtext.fragments(block) for _ in each.text()],
        )

    return [document.text.toRawText(), *map(paragraph, richtext.blocks(document.text))]


def assert_nothing_is_lost(editor, path):
    expected = shown(editor.document)
    editor.document.mark_modified()
    editor.app.recovery.flush()
    [copy] = data_folder().glob("recovery/*/*.json")
    assert shown(restored(json.loads(copy.read_bytes()))) == expected
    editor.document.save(path)
    assert shown(open_document(path)[0]) == expected
    assert editor.document.printable().text.toPlainText().split() == editor.document.text.toPlainText().split()


@pytest.mark.parametrize("kind", ["new_rich_document", "new_document"])
@pytest.mark.parametrize("seed", range(5))
def test_random_commands_and_keys(editor, tmp_path, kind, seed):
    chance = random.Random(seed)
    QApplication.clipboard().setText("pasted")
    for _ in range(9):
        editor.run(kind)
        for _ in range(40):
            act_at_random(editor, chance)
        assert_nothing_is_lost(editor, tmp_path / "saved")
        editor.run("close_document")


def test_text_typed_on_a_horizontal_line_is_saved_exported_and_moved(rich, tmp_path):
    rich.run("insert_horizontal_line")
    rich.key(Qt.Key.Key_Up)
    rich.type("precious")
    assert_nothing_is_lost(rich, tmp_path / "a.html")
    paragraphs = richtext.blocks(rich.document.printable().text)
    assert [(each.text(), each.blockFormat().hasProperty(richtext.RULE)) for each in paragraphs] == [
        ("precious", False),
        ("", True),
        ("", False),
    ]
    for command in ("select_all", "cut", "paste"):
        rich.run(command)
    assert "precious" in rich.text


@pytest.mark.parametrize("command", ["select_line", "select_paragraph"])
@pytest.mark.parametrize("shape", [(1, 3), (3, 1), (2, 2)])
def test_selecting_more_goes_on_through_a_table(rich, command, shape):
    formatter(rich.context).insert_table(*shape)
    rich.type("one\ttwo\tsix")
    rich.tab.place(QTextCursor(rich.document.text.findBlockByNumber(1)))
    rich.run(command)
    assert rich.tab.selected_text() == "one"
    rich.run(command)
    assert rich.tab.selected_text().replace("\n", "") == "onetwo"
    for _ in range(4):
        rich.run(command)
    assert rich.tab.selected_text().replace("\n", "") == "onetwosix"


def test_a_document_of_the_released_version_opens_whole():
    document = RichDocument.from_bytes((Path(__file__).parents[1] / "released" / "rich-1.html").read_bytes())
    assert document.plain_text().split() == ["Title", "item", "cell", "end"]
    assert shown(RichDocument.from_bytes(document.to_bytes())) == shown(document)
    assert document.detail("footer") == "Page {page}"
