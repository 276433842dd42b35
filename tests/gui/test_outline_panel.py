"""The outline beside the text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QTextCursor
from PyQt6.QtWidgets import QApplication

from editor.documents.document import PlainDocument
from editor.documents.heading_index import HeadingIndex
from editor.documents.text import units

SOURCE = "|Intro 😀\n\n# Plan\n\nText.\n\n```\n# code\n```\n\n## The **costs**\n\nMore.\n\n# End\n"


@pytest.fixture
def report(scripted, tmp_path):
    scripted.context.files.open(tmp_path / "report.md")
    scripted.write(SOURCE)
    return scripted


def listed(editor):
    return [tuple(entry) for entry in editor.window.outline.list.entries]


def line(editor):
    return editor.tab.caret.block().text()


def test_a_heading_is_reached_by_its_number_while_writing(report):
    report.hear("dictate", "Show outline.")
    assert listed(report) == [(1, "Plan"), (2, "The costs"), (1, "End")]
    assert report.window.outline.list.numbered
    report.hear("Two.")
    assert "## |The" in report.marked
    assert not report.window.outline.list.numbered
    report.hear("Go back.")
    assert report.marked == SOURCE


@pytest.mark.parametrize("phrase", ["Cancel.", "Hello.", "Hide outline."])
def test_after_another_phrase_a_number_is_text(report, phrase):
    report.hear("dictate", "Show outline.", phrase, "Two.")
    assert "Two." in line(report)
    assert not report.window.outline.list.numbered


def test_a_number_that_no_heading_has_changes_nothing(report):
    report.hear("dictate", "Show outline.", "Nine.")
    assert report.marked == SOURCE
    assert "1 to 3" in report.reports[-1]


def test_by_mouse_and_keyboard(report, qtbot):
    report.run("show_outline")
    headings = report.window.outline.list
    report.type("3")
    report.key(Qt.Key.Key_Up)
    report.key(Qt.Key.Key_Return)
    assert (line(report), headings.here) == ("## The **costs**", 1)
    assert QApplication.focusWidget() is report.tab.edit
    first = headings.visualRect(headings.model().index(0)).center()
    qtbot.mouseClick(headings.viewport(), Qt.MouseButton.LeftButton, pos=first)
    assert (line(report), headings.here) == ("# Plan", 0)


def test_it_follows_the_text_the_cursor_and_the_tab(report):
    report.hear("show outline", "go to end")
    report.type("## Notes")
    report.wait(lambda: listed(report)[-1] == (2, "Notes") and report.window.outline.list.here == 3)
    report.run("new_document")
    report.wait(lambda: not listed(report))
    assert not report.run("show_outline")
    assert "no headings" in report.notice


def test_in_rich_text_and_in_spanish(scripted):
    scripted.run("new_rich_document")
    scripted.tab.edit.setHtml("<h1>Uno</h1>" + "<p>texto</p>" * 100 + "<h2>Dos</h2>" + "<p>texto</p>" * 100)
    scripted.document.set_language("es_ES")
    scripted.hear("mostrar esquema", "dos")
    assert (listed(scripted), line(scripted)) == ([(1, "Uno"), (2, "Dos")], "Dos")
    assert 0 <= scripted.tab.edit.cursorRect().top() < scripted.tab.edit.height() / 4
    scripted.hear("línea abajo")
    scripted.run("heading")
    scripted.wait(lambda: len(listed(scripted)) == 3)


def test_whether_it_is_open_is_remembered(report):
    report.run("show_outline")
    assert report.app.new_window().window.outline.isVisible()
    report.run("hide_outline")
    assert not report.app.new_window().window.outline.isVisible()


PIECES = st.lists(st.sampled_from(["# a", "## b", "c", "😀", "\n", "\n\n", "\n```\n", "\n===\n", "---\n"]), max_size=8)
EDITS = st.lists(st.tuples(st.integers(0, 60), st.integers(0, 9), PIECES.map("".join), st.booleans()), max_size=8)


@settings(deadline=None, derandomize=True)
@given(EDITS, st.sampled_from(["a.md", "a.txt"]))
def test_the_index_after_any_edits_is_that_of_a_fresh_reading(qapp, edits, name):
    document = PlainDocument()
    document.untitled_name = name
    index = HeadingIndex(document)
    for start, length, text, is_asked in edits:
        before = document.plain_text()
        ends = (len(before[:at].encode("utf-16-le")) // 2 for at in (start, start + length))
        units.selecting(QTextCursor(document.text), *ends).insertText(text)
        if is_asked:
            index.entries()
    fresh = HeadingIndex(document)
    assert index.entries() == fresh.entries()
    rows = range(len(fresh.entries()))
    assert list(map(index.position_of, rows)) == list(map(fresh.position_of, rows))
