"""Go Back, and scrolling by half a screen. | is the cursor, and / parts phrases."""

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QApplication


@pytest.mark.parametrize(
    ("before", "said", "after"),
    [
        ("One |two three.", "Go to end. / Go back.", "One |two three."),
        ("One |two three.", "Select three. / Go back.", "One |two three."),
        ("One |two three.", "Go to end. / Go to top. / Go back.", "One two three.|"),
        ("One |two three.", "Go to end. / Go to top. / Go back. / Go back.", "One |two three."),
        ("One |two three.", "Go to top. / Word right. / Word right. / Go back.", "One |two three."),
        ("😀 It rained.| We left.", "Go to top. / Look. / Go back.", "Look. 😀 It rained.| We left."),
        ("A.\nB.|", "Go to top. / Yes. / New paragraph. / No. / Go back.", "Yes.\n\nNo. A.\nB.|"),
        ("One two|", "Go back a word.", "One |two"),
        ("One |two", "Go back.", "One |two"),
        ("|It is red.", "Go to end. / Replace red with blue. / Copy blue. / Go back.", "|It is blue."),
    ],
)
def test_going_back_while_writing(scripted, before, said, after):
    scripted.write(before)
    scripted.tab.jumps.ignore_move()
    scripted.hear("dictate", *said.split(" / "))
    assert scripted.marked == after


def test_a_click_is_a_jump_but_arrows_and_typing_are_none(editor, qtbot):
    editor.write("first line\nsecond line\nthird| line")
    QApplication.processEvents()
    start = editor.tab.edit.cursorRect(editor.document.text.find("first")).center()
    qtbot.mouseClick(editor.tab.edit.viewport(), Qt.MouseButton.LeftButton, pos=start)
    for key in (Qt.Key.Key_Down, Qt.Key.Key_End, Qt.Key.Key_S, Qt.Key.Key_Return, Qt.Key.Key_Up):
        QApplication.processEvents()
        editor.key(key)
    editor.run("go_back")
    assert editor.marked == "first line\nsecond lines\n\nthird| line"


def test_a_typed_search_is_one_jump(editor):
    editor.write("x| a ab abc")
    editor.run("find")
    for letter in "abc":
        editor.type(letter)
        editor.window.find_bar.catch_up()
        QApplication.processEvents()
    assert editor.marked == "x a ab «abc»"
    editor.run("go_back")
    assert editor.marked == "x| a ab abc"


def test_with_no_jump_it_says_so(editor):
    assert not editor.run("go_back")
    assert "no earlier place" in editor.notice


@pytest.mark.parametrize("kind", ["new document", "new rich document"])
def test_scrolling_moves_half_a_screen_and_leaves_the_cursor(scripted, kind):
    scripted.hear(kind)
    scripted.write("li|ne\n" + "line\n" * 300)
    bar = scripted.tab.edit.verticalScrollBar()
    scripted.wait(lambda: bar.maximum() > 2 * bar.pageStep())
    scripted.hear("dictate", "Scroll down.", "Scroll down.", "Scroll up.")
    assert bar.value() == bar.pageStep() // 2 > 0
    assert scripted.marked == "li|ne\n" + "line\n" * 300
    assert not scripted.tab.scroller.running
    assert "Scroll Up" in scripted.reports[-1] and "nothing" not in scripted.reports[-1]
