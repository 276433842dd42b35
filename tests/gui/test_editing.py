import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QKeySequence
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication

from editor.cli import main
from tests.gui.conftest import enter, pick

EDITS = [
    ("newline", "a|b", "a\n|b"),
    ("cut", "a«bc»d", "a|d"),
    ("delete_word", "one t|wo three", "one |three"),
    ("delete_word", "one two|", "one |"),
    ("delete_word", "one two |", "one |"),
    ("delete_word", "|don't stop", "|stop"),
    ("delete_word", "😀 cafe\u0301| 😀", "😀 |😀"),
    ("delete_word", "one two|, three", "one |, three"),
    ("delete_line", "a\nb|b\nc", "a\n|c"),
    ("delete_line", "a\nb|", "a|"),
    ("delete_line", "a\n|\nb", "a\n|b"),
    ("delete_line", "only|", "|"),
    ("delete_line", "a\nb«b\nc\n»d", "a\n|d"),
    ("delete_paragraph", "a\n\nb\nc|\n\nd", "a\n\n|d"),
    ("delete_paragraph", "a\n\nb|\nc", "a|"),
]
MOVES = [
    ("select_word", "😀 שלו|ם עולם", "😀 «שלום» עולם"),
    ("select_word", "one two|", "one «two»"),
    ("select_line", "a\nb|b\nc", "a\n«bb»\nc"),
    ("select_line", "«a»\nb\nc", "«a\nb»\nc"),
    ("select_paragraph", "a\n\nb|\nc\n\nd", "a\n\n«b\nc»\n\nd"),
    ("select_paragraph", "«a»\n\nb\nc\n\nd", "«a\n\nb\nc»\n\nd"),
    ("select_all", "a|\nb", "«a\nb»"),
    ("select_to_line_start", "a\nb|c", "a\n«b»c"),
    ("select_to_line_end", "a|b\nc", "a«b»\nc"),
    ("line_up", "ab\na|b", "a|b\nab"),
    ("line_down", "a|b\nab", "ab\na|b"),
    ("word_left", "one two|", "one |two"),
    ("word_right", "|one two", "one |two"),
    ("line_start", "a\nbc|", "a\n|bc"),
    ("line_end", "|ab\nc", "ab|\nc"),
    ("go_to_beginning", "a\nb|", "|a\nb"),
    ("go_to_end", "|a\nb", "a\nb|"),
]


@pytest.mark.parametrize(("command", "before", "after"), EDITS)
def test_an_edit_is_one_undo_step(editor, command, before, after):
    editor.write(before)
    original = editor.text
    assert editor.run(command)
    assert editor.marked == after
    editor.run("undo")
    assert editor.text == original
    assert editor.marked == before or "«" in before or before.startswith("|")
    assert not editor.document.text.isUndoAvailable()
    editor.run("redo")
    assert editor.text == after.replace("|", "")


@pytest.mark.parametrize(("command", "before", "after"), MOVES)
def test_moving_and_selecting(editor, command, before, after):
    editor.write(before)
    assert editor.run(command)
    assert editor.marked == after
    assert not editor.document.text.isUndoAvailable()


def test_a_paste_is_not_merged_with_the_typing_around_it(editor):
    editor.write("«x\u00a0y»")
    editor.run("copy")
    assert QApplication.clipboard().text() == "x\u00a0y"
    editor.write("|")
    editor.type("ab")
    editor.run("paste")
    editor.type("cd")
    states = []
    while editor.run("undo"):
        states.append(editor.text)
    assert states == ["abx\u00a0y", "ab", ""]
    assert "nothing to undo" in editor.notice


def test_pages_and_line_numbers(editor):
    editor.write("|" + "line\n" * 300)
    editor.run("page_down")
    assert 10 < editor.tab.caret.blockNumber() < 100
    editor.run("page_up")
    assert editor.tab.caret.blockNumber() == 0
    editor.run("go_to_line", enter(212))
    assert editor.window.status.position.text() == "Line 212, column 1"


@pytest.mark.parametrize("stop", [lambda editor: editor.run("stop"), lambda editor: editor.key(Qt.Key.Key_Shift)])
def test_scrolling_goes_on_until_it_is_stopped(editor, stop):
    editor.write("|" + "line\n" * 3000)
    for _ in range(3):
        editor.run("scroll")
    editor.wait(lambda: editor.tab.edit.verticalScrollBar().value() >= 3)
    stop(editor)
    assert not editor.tab.scroller.running
    assert editor.tab.caret.blockNumber() >= 3


def test_the_palette_runs_each_command_by_its_full_id(editor):
    editor.write("a|")
    editor.run("command_palette", pick("select_line"))
    assert editor.marked == "«a»"

    def try_every_id(palette):
        for command in editor.app.registry:
            palette.field.setText(command)
            assert palette.current.value == command
        palette.reject()

    editor.run("command_palette", try_every_id)


def test_every_shortcut_reaches_its_command_from_the_text(editor):
    ran, by_the_text_itself = [], {"undo", "redo", "cut", "copy", "paste", "select_all"}
    editor.context.perform = ran.append
    editor.context.obstacle = lambda _: ""  # enabling an action would last only until the window's next refresh
    editor.window.refresh()
    expected = [(c.id, key) for c in editor.app.registry.values() for key in c.keys if c.id not in by_the_text_itself]
    for _, key in expected:
        QTest.keySequence(editor.window.windowHandle(), QKeySequence(key))
    assert ran == [command for command, _ in expected]


def test_the_command_line_lists_the_dictionary(editor, capsys):
    assert main(["--list-commands"]) == 0
    assert dict(line.split("\t") for line in capsys.readouterr().out.splitlines()) == {
        c.id: c.name for c in editor.app.registry.values()
    }
