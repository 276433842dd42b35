import re
from pathlib import Path

import pytest
from PyQt6.QtCore import QPoint, QUrl
from PyQt6.QtGui import QGuiApplication

from editor.documents.rich import RichDocument
from editor.documents.words.spelling import Speller
from editor.reference import reference_page
from editor.support.locations import data_folder
from tests.gui.conftest import pick


@pytest.fixture
def tiny_dictionary():
    folder = data_folder() / "dictionaries"
    folder.mkdir(parents=True)
    (folder / "eo.aff").write_text("SET UTF-8\nTRY aeoukt\n")
    (folder / "eo.dic").write_text("3\nkato\nhundo\nkaj\n")


@pytest.mark.usefixtures("tiny_dictionary")
def test_spell_check_suggests_learns_and_underlines(rich):
    rich.write("|😀 katto kaj Zork hundo xyzzy https://qqq.example")
    rich.run("set_language", pick("eo"))
    assert RichDocument.from_bytes(rich.document.to_bytes()).language == "eo"
    rich.run("spell_check", pick("kato"), pick("Add it"), "Cancel")
    assert rich.text.startswith("😀 kato kaj Zork")
    rich.wait(lambda: [mark.cursor.selectedText() for mark in rich.tab.edit.extraSelections()] == ["xyzzy"])
    assert list(Speller(data_folder()).mistakes("Zork zork", "eo")) == [(5, 9)]
    rich.run("undo")
    assert "katto" in rich.text


def test_english_comes_with_the_editor(tmp_path):
    speller = Speller(tmp_path)
    assert list(speller.mistakes("It isn’t speling", "en_GB")) == [(9, 16)]
    assert "spelling" in speller.suggestions("speling", "en_US")


@pytest.mark.parametrize(("query", "character"), [("euro", "€"), ("em dash", "—"), ("U+1F600", "😀")])
def test_the_character_map_is_searchable(editor, query, character):
    editor.run("character_map", pick(query))
    assert editor.text == character


@pytest.mark.parametrize("kind", ["new_document", "new_rich_document"])
def test_zoom_changes_the_view_and_not_the_document(editor, kind):
    editor.run(kind)
    editor.write("text|")
    saved, widths = editor.document.to_bytes(), [editor.tab.edit.cursorRect().left()]
    for command in ("zoom_in", "zoom_in", "zoom_out", "zoom_reset"):
        editor.run(command)
        widths.append(editor.tab.edit.cursorRect().left())
        assert (editor.document.to_bytes(), editor.document.text.isUndoAvailable()) == (saved, False)
    assert widths[0] == widths[4] < widths[1] == widths[3] < widths[2]


def test_wrap_line_numbers_and_theme_are_remembered(editor, launch):
    editor.run("toggle_word_wrap")
    editor.run("toggle_line_numbers")
    editor.run("set_theme", pick("dark"))
    edit = launch().tab.edit
    assert edit.lineWrapMode() == edit.LineWrapMode.NoWrap and edit.viewportMargins().left() > 0
    assert edit.palette().base().color().lightness() < 60


def test_the_window_is_placed_or_the_user_is_told_why_not(editor, monkeypatch):
    window, screen = editor.window, editor.window.screen().availableGeometry()
    window.setMinimumWidth(1)
    editor.run("minimize")
    assert window.isMinimized()
    editor.run("maximize")
    assert window.isMaximized()
    editor.run("snap_right")
    editor.wait(lambda: abs(window.frameGeometry().left() - screen.center().x()) < 5)
    editor.run("snap_left")
    editor.wait(lambda: abs(window.frameGeometry().right() - screen.center().x()) < 5)
    monkeypatch.setattr(QGuiApplication, "platformName", lambda: "wayland")
    assert not editor.run("snap_right")
    assert "Wayland" in editor.notice


def test_help_shows_every_page_of_the_manual(editor):
    def read(manual):
        for row in range(manual.contents.count()):
            manual.contents.setCurrentRow(row)
            assert manual.page.toPlainText().startswith(manual.contents.currentItem().text().split(maxsplit=1)[1])
            overhang = manual.page.document().size().width() - manual.page.document().textWidth()
            assert overhang < 2  # Qt rounds the borders of tables
        assert row > 3
        manual.accept()

    editor.run("help", read)


def test_each_link_to_a_section_of_the_manual_brings_its_heading_into_view(editor):
    def follow_all(manual):
        links = set()
        for row in range(manual.contents.count()):
            manual.contents.setCurrentRow(row)
            links.update(re.findall(r'href="(#[\w-]+/[\w-]+)"', manual.page.toHtml()))
        assert {"#your-voice/the-large-model", "#writing/in-spanish"} <= links
        for link in sorted(links):
            manual.page.anchorClicked.emit(QUrl(link))
            QGuiApplication.processEvents()
            corners = QPoint(20, 5), manual.page.viewport().rect().bottomRight()
            first, last = (manual.page.cursorForPosition(corner).blockNumber() for corner in corners)
            in_view = map(manual.page.document().findBlockByNumber, range(first, last + 1))
            headings = [
                re.sub(r"\W", "", block.text().lower()) for block in in_view if block.blockFormat().headingLevel()
            ]
            assert link.partition("/")[2].replace("-", "") in headings, link
        manual.accept()

    editor.run("help", follow_all)


def test_the_command_reference_is_current():
    page = Path(__file__).parents[2] / "docs" / "commands.md"
    assert page.read_text("utf-8") == reference_page(), "run: python -m editor.reference > docs/commands.md"


def test_a_language_with_no_dictionary_can_be_chosen_for_dictation(scripted, monkeypatch):
    monkeypatch.setattr(Speller, "dictionaries", lambda _: {"ha_NG": None})
    scripted.run("set_language", pick("hawaiian"))
    scripted.run("spell_check")
    assert "no dictionary for haw" in scripted.notice
    scripted.run("set_language", pick("spanish"))
    scripted.hear("dictar", "hola coma Ana")
    assert scripted.text == "Hola, Ana"
