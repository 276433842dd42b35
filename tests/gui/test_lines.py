import subprocess
import sys

import pytest
from PyQt6.QtCore import Qt

from editor.documents.text.syntax import comment_marks
from editor.ui.theme import colours
from tests.gui.conftest import pick

TAB, BACKTAB, ENTER = Qt.Key.Key_Tab, Qt.Key.Key_Backtab, Qt.Key.Key_Return


@pytest.mark.parametrize(
    ("before", "action", "after"),
    [
        ("«a\n\nb\n»c", TAB, "«\ta\n\n\tb\n»c"),
        ("«a»\nb", TAB, "«\ta»\nb"),
        ("a«b\nc»d", TAB, "\ta«b\n\tc»d"),
        ("a «b» c", TAB, "a \t| c"),
        ("if a:\n  b\n«c\nd»", TAB, "if a:\n  b\n«  c\n  d»"),
        ("if a:\n    b\n    |", TAB, "if a:\n    b\n        |"),
        ("«\ta\n\t\tb\nc»", BACKTAB, "«a\n\tb\nc»"),
        ("a\n    b\n        c|", BACKTAB, "a\n    b\n    c|"),
        ("\t a|b", ENTER, "\t a\n\t |b"),
        ("  a\n  |", ENTER, "  a\n\n  |"),
        ("|  a", ENTER, "\n|  a"),
        ("  a«b\nc»d", ENTER, "  a\n  |d"),
        ("  a|", "newline", "  a\n  |"),
        ("😀|", "indent", "\t😀|"),
        ("\ta|", "outdent", "a|"),
        ("«  a\n\n    b»", "toggle_comment", "«  # a\n\n  #   b»"),
        ("«  # a\n\n  #b»", "toggle_comment", "«  a\n\n  b»"),
        ("«# a\nb»", "toggle_comment", "«# # a\n# b»"),
        ("a|😀\nc", "duplicate_line", "a😀\na|😀\nc"),
        ("«a\n\nb»", "duplicate_line", "a\n\nb\n«a\n\nb»"),
        ("«a\n»b", "duplicate_line", "a\n«a\n»b"),
        ("|😀 \n   b\nc", "join_lines", "😀 |b\nc"),
        ("«a\n\n b\nc»\nd", "join_lines", "«a b c»\nd"),
    ],
)
def test_a_line_edit_is_one_undo_step(editor, before, action, after):
    editor.write(before)
    text = editor.text
    editor.run(action) if isinstance(action, str) else editor.key(action)
    assert editor.marked == after
    editor.run("undo")
    assert editor.text == text


@pytest.mark.parametrize(
    ("before", "said", "after"),
    [
        ("a|", "indent that", "\ta"),
        ("\ta|", "outdent", "a"),
        ("«a\nb»", "press tab", "\ta\n\tb"),
        ("«\ta\n\tb»", "press shift tab", "a\nb"),
        ("a|", "comment out", "# a"),
        ("a|", "duplicate line", "a\na"),
        ("a|\nb", "join lines", "a b"),
    ],
)
def test_lines_are_edited_by_voice(scripted, before, said, after):
    scripted.write(before)
    scripted.hear(said)
    assert scripted.text == after


def test_a_dictated_line_keeps_the_indentation(scripted):
    scripted.write("    One.|")
    scripted.hear("start dictation", "new line", "Two. New paragraph. Three.")
    assert scripted.text == "    One.\n    Two.\n\n    Three."


def test_rich_paragraphs_keep_their_text_and_letters(rich):
    rich.write("«a»\nb")
    rich.run("bold")
    rich.run("duplicate_line")
    assert rich.marked == "a\n«a»\nb" and rich.tab.caret.charFormat().font().bold()
    rich.run("select_all")
    rich.key(TAB)
    assert rich.text == "\ta\n\ta\n\tb"
    rich.key(BACKTAB)
    assert rich.text == "a\na\nb"


def test_cells_are_not_joined(rich):
    table = rich.tab.caret.insertTable(1, 2)
    rich.tab.place(table.cellAt(0, 0).firstCursorPosition())
    assert not rich.run("join_lines") and "cell" in rich.notice


@pytest.mark.parametrize(
    ("marks", "names"),
    [
        ("#", "a.py a.sh a.yaml a.toml a.rb a.r Makefile Dockerfile a.txt a.pl A.PY a.ps1 a.properties a.robot a.nix"),
        ("//", "a.c a.h a.cpp a.js a.ts a.java a.rs a.go a.php a.cs a.fs a.scss"),
        ("--", "a.sql a.lua a.hs a.applescript a.vhdl"),
        ("%", "a.tex"),
        (";", "a.lisp a.asm a.nasm a.ini a.reg a.inf a.ll"),
        ("*>", "a.cob a.cbl"),
        (";;", "a.wat"),
        ("REM", "a.bat"),
        ("/* */", "a.css"),
        ("<!-- -->", "a.html a.xml a.md"),
    ],
)
def test_comments_suit_the_language(marks, names):
    assert {name: " ".join(comment_marks(name)).strip() for name in names.split()} == dict.fromkeys(
        names.split(), marks
    )


def test_a_comment_with_an_ending_comes_off_again(markdown):
    markdown.write("😀 a|")
    markdown.run("toggle_comment")
    assert markdown.text == "<!-- 😀 a -->"
    markdown.run("toggle_comment")
    assert markdown.text == "😀 a"


def coloured(editor, line):
    formats = editor.document.text.findBlockByNumber(line).layout().formats()
    return [(each.start, each.length, each.format.foreground().color().name()) for each in formats]


def test_code_near_the_screen_is_coloured_and_that_is_no_edit(launch, tmp_path):
    (tmp_path / "a.py").write_text('x = "😀" # hi\n\n' * 5000)
    editor = launch(files=[tmp_path / "a.py"])
    revision = editor.document.revision
    editor.wait(lambda: (9, 4, colours().muted) in coloured(editor, 0))
    editor.run("go_to_end")
    editor.wait(lambda: coloured(editor, 9998) == coloured(editor, 0))
    assert not coloured(editor, 5000)
    assert editor.document.revision == revision and not editor.document.text.isUndoAvailable()
    changes = []
    editor.document.text.contentsChange.connect(lambda *change: changes.append(change))
    editor.type("if")
    assert changes[0][1:] == (0, 1)
    editor.wait(lambda: coloured(editor, 10_000) == [(0, 2, colours().accent)])
    editor.key(Qt.Key.Key_Home)
    editor.type(" ")
    assert coloured(editor, 10_000) == [(1, 2, colours().accent)]
    editor.type(" ")
    assert changes[-1][1:] == (0, 1)


def test_colours_follow_the_name_and_the_theme(editor, tmp_path):
    editor.write("if|")
    editor.document.save(tmp_path / "a.py")
    editor.wait(lambda: coloured(editor, 0))
    for theme in ("dark", "light"):
        editor.run("set_theme", pick(theme))
        editor.wait(lambda: coloured(editor, 0) == [(0, 2, colours().accent)])
    editor.document.save(tmp_path / "a.txt")
    assert not coloured(editor, 0)


def test_pygments_and_chardet_wait_until_they_are_needed():
    check = "import sys, editor.app; sys.exit(bool({'pygments', 'chardet'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", check]).returncode == 0
