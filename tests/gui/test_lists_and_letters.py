import random
import re
import time

import pytest
from PyQt6.QtCore import QMimeData, Qt
from PyQt6.QtGui import QTextCursor

from editor.documents.formatted import lists, richtext
from editor.documents.rich import RichDocument
from editor.documents.text import quotes
from editor.formatting.rich import font_families
from editor.voice.control.seams import Moment
from editor.voice.targets.journal import Journal
from tests.gui.conftest import pick

MARKDOWN = [
    ("strikethrough", "a «b» c", "a ~~«b»~~ c"),
    ("strikethrough", "«~~b~~»", "«b»"),
    ("superscript", "10«3»", "10<sup>«3»</sup>"),
    ("superscript", "10<sup>«3»</sup>", "10«3»"),
    ("subscript", "H<sup>«2»</sup>O", "H<sub>«2»</sub>O"),
    ("bold", "«a\nb\nc»", "**«a**\n**b**\n**c»**"),
    ("numbered_list", "|", "1. |"),
    ("numbered_list", "7. a\nb|", "7. a\n8. b|"),
    ("numbered_list", "- «a\n  - b\n- c»", "1. «a\n   1. b\n2. c»"),
    ("numbered_list", "1. «a\n2. b»", "«a\nb»"),
    ("bullet_list", "> 1. a|", "> - a|"),
    ("indent", "1. a\n2. b|\n   - x\n3. c", "1. a\n   1. b|\n      - x\n2. c"),
    ("outdent", "1. a\n   - b|\n2. c", "1. a\n2. b|\n3. c"),
    ("outdent", "- a|", "a|"),
]


def outline(document):
    return [
        ("  " * (kind.level - 1) + (block.textList().itemText(block) if kind.numbered else "-") + " " if kind else "")
        + block.text()
        for block in richtext.blocks(document.text)
        for kind in [lists.kind_of(block)]
    ]


def reopened(editor):
    return RichDocument.from_bytes(editor.document.to_bytes())


def first_letters(document):
    cursor = QTextCursor(document.text)
    cursor.setPosition(1)
    return cursor.charFormat()


@pytest.mark.parametrize(("command", "before", "after"), MARKDOWN)
def test_markdown(markdown, command, before, after):
    markdown.write(before)
    original = markdown.text
    assert markdown.run(command)
    assert markdown.marked == after
    markdown.run("undo")
    assert markdown.text == original


def test_a_first_item_in_markdown_has_nothing_to_go_under(markdown):
    markdown.write("- a|")
    assert not markdown.run("indent")
    assert markdown.marked == "- a|"


def test_tab_nests_a_markdown_item(markdown):
    markdown.write("1. a\n2. b|")
    markdown.key(Qt.Key.Key_Tab)
    assert markdown.marked == "1. a\n   1. b|"
    markdown.key(Qt.Key.Key_Backtab)
    assert markdown.marked == "1. a\n2. b|"


@pytest.mark.parametrize(
    ("command", "style"),
    [("strikethrough", "line-through"), ("superscript", "vertical-align:super"), ("subscript", "vertical-align:sub")],
)
def test_a_style_is_saved_and_goes_off_again(rich, command, style):
    rich.write("a «b» c")
    rich.run(command)
    assert style in reopened(rich).html()
    rich.run(command)
    assert style not in reopened(rich).html()


def test_a_font_is_chosen_and_saved(rich):
    family = font_families()[0]
    rich.write("«a»")
    rich.run("set_font", pick(family))
    assert first_letters(reopened(rich)).fontFamilies() == [family]


def test_a_font_in_markdown_is_set_and_taken_off(markdown):
    family = font_families()[0]
    markdown.write("«a»")
    markdown.run("set_font", pick(family))
    assert markdown.text == f"""<span style="font-family: '{family}'">a</span>"""
    markdown.run("set_font", pick("Default font"))
    assert markdown.text == "a"


def test_an_outline_is_typed_with_tab_and_enter(rich):
    rich.run("numbered_list")
    rich.type("a\r\tb\rc\r\rd\r\te\r\r\rf")
    assert outline(rich.document) == ["1. a", "  a. b", "  b. c", "2. d", "  a. e", "f"]
    assert outline(reopened(rich)) == outline(rich.document)


@pytest.mark.parametrize("seed", range(8))
def test_any_outline_is_saved_as_shown_and_undone_whole(rich, seed):
    chance = random.Random(seed)
    rich.write("|" + "\n".join("abcdefgh"))
    for _ in range(25):
        before = outline(rich.document)
        rich.tab.select(start := chance.randrange(15), start + chance.randrange(6))
        rich.run(chance.choice(["numbered_list", "bullet_list", "indent", "indent", "outdent"]))
        if (after := outline(rich.document)) != before:
            assert outline(reopened(rich)) == after
            rich.run("undo")
            assert outline(rich.document) == before
            rich.run("redo")
            assert outline(rich.document) == after


def test_a_long_list_is_kept_in_parts_whose_numbers_run_on(rich):
    def counts(document, items):
        return [line.split(".")[0] for line in outline(document)] == [str(n + 1) for n in range(items)]

    rich.write("«" + "\n".join("x" * 1200) + "»")
    rich.run("numbered_list")
    assert rich.document.text.begin().textList().count() == lists.ITEMS_IN_A_PART
    assert counts(rich.document, 1200)
    rich.tab.select(1, 1)
    rich.key(Qt.Key.Key_Return)
    assert counts(rich.document, 1201)
    assert counts(reopened(rich), 1201)
    rich.run("undo")
    assert counts(rich.document, 1200)
    rich.tab.select(2, 2)
    rich.run("indent")
    assert outline(rich.document)[-1] == "1199. x"


@pytest.mark.parametrize("earlier", ["", "a\r"])
@pytest.mark.parametrize("level", [1, 2, 3])
def test_a_heading_chosen_before_typing_has_its_size(rich, earlier, level):
    rich.type(earlier)
    for _ in range(level):
        rich.run("heading")
    rich.type("Title")
    letters = rich.tab.caret.charFormat()
    assert (letters.fontPointSize(), letters.fontWeight()) == (richtext.HEADING_POINTS[level], 700)


@pytest.mark.parametrize(
    ("source", "ink"),
    [
        ('<p style="color:#000">a</p>', None),
        ('<span style="color:#202124; background-color:#fff">a</span>', None),
        ('<div style="color:#eee; background-color:#1e1e1e">a</div>', None),
        ('<span style="color:#ff0000">a</span>', "#ff0000"),
        ('<span style="background-color:yellow">a</span>', "#000000"),
        ('<span style="color:navy">a</span>', "#3d3dff"),
    ],
)
def test_pasted_text_can_be_read_in_either_theme(rich, source, ink):
    data = QMimeData()
    data.setHtml(source)
    rich.tab.edit.insertFromMimeData(data)
    brush = first_letters(rich.document).foreground()
    assert (brush.color().name() if brush.style() != Qt.BrushStyle.NoBrush else None) == ink


@pytest.mark.parametrize(
    ("straight", "marks", "curled"),
    [
        (""""It's 'fine'," she said ("really").""", "“”‘’", "“It’s ‘fine’,” she said (“really”)."),
        ('''"'No'" in the '90s, the boys' "wait—"''', "“”‘’", "“‘No’” in the ’90s, the boys’ “wait—”"),
        ('''"Wie geht's, 'du'?"''', "„“‚‘", "„Wie geht’s, ‚du‘?“"),
        ('**"a"** "*b*"', "“”‘’", "**“a”** “*b*”"),
    ],
)
def test_quotes_are_curled(straight, marks, curled):
    assert quotes.curled(straight, "", marks) == curled


def test_typed_quotes_are_curled_only_when_asked(rich):
    rich.type('"a" ')
    rich.run("toggle_smart_quotes")
    rich.type('"it\'s"')
    assert rich.text == '"a" “it’s”'


@pytest.mark.parametrize(
    ("name", "before", "typed"),
    [("a.txt", "", "“"), ("a.md", "", "“"), ("a.py", "", '"'), ("a.md", "`x ", '"'), ("a.md", "```\n", '"')],
)
def test_code_keeps_straight_quotes(launch, tmp_path, name, before, typed):
    editor = launch(files=[tmp_path / name])
    editor.run("toggle_smart_quotes")
    editor.write(before + "|")
    editor.type('"')
    assert editor.text == before + typed


def test_dictated_quotes_are_curled_and_can_be_scratched(scripted):
    scripted.hear("smart quotes", "dictate", "She said double quote it's late.", "double quote", "Don't go.")
    assert re.sub("[^“”’'\"]", "", scripted.text) == "“’”’"
    scripted.hear("scratch that", "quote said")
    assert scripted.text.startswith("She “said” “") and scripted.text.endswith("”")


def test_curled_quotes_are_typed_again_after_a_late_phrase(rich):
    rich.run("toggle_smart_quotes")
    rich.type('"it\'s" ')
    began = Moment(time.monotonic())
    rich.type('"b"')
    with Journal.of(rich.tab.edit).rewound(began, began.time):
        rich.tab.insert("and ")
    assert rich.text == "“it’s” and “b”"


def test_nesting_keys_are_pressed_again_after_a_late_phrase(rich):
    rich.run("numbered_list")
    rich.type("a")
    began = Moment(time.monotonic())
    rich.type("\r\tb")
    with Journal.of(rich.tab.edit).rewound(began, began.time):
        rich.tab.insert(" late")
    assert outline(rich.document) == ["1. a late", "  a. b"]


def test_formats_are_spoken(scripted):
    scripted.run("new_rich_document")
    scripted.write("apples\npears and plums|")
    scripted.hear("numbered list", "nest item", "cross out pears", "superscript plums")
    assert outline(scripted.document) == ["apples", "  a. pears and plums"]
    assert 'line-through;">pears<' in scripted.document.html()
    assert 'super;">plums<' in scripted.document.html()
