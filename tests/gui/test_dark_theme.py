"""What must stay visible in the dark theme."""

import pytest
from PyQt6.QtGui import QColor
from PyQt6.QtWidgets import QCheckBox

from editor.documents.formatted.colours import contrast
from editor.ui.theme import DARK, LIGHT, colours


@pytest.fixture
def dark(scripted):
    scripted.hear("dark mode")
    yield scripted
    scripted.hear("light mode")
    assert colours() is LIGHT


def pixels(image):
    return [image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height())]


def test_the_theme_is_chosen_by_name(dark):
    assert (colours(), dark.app.preferences.theme) == (DARK, "dark")


@pytest.mark.parametrize("ticked", [False, True])
def test_a_tick_box_has_a_box(dark, ticked):
    box = QCheckBox(dark.window, checked=ticked)
    box.adjustSize()
    bright = [each for each in pixels(box.grab().toImage()) if contrast(each, QColor(DARK.window)) > 3]
    assert len(bright) > 40 and (QColor("white") in bright) == ticked


@pytest.mark.parametrize(
    ("style", "ground"), [("color: #1f3864", DARK.page), ("color: black", DARK.page), ("background: #eee", "#eee")]
)
def test_text_coloured_for_paper_is_readable_and_the_document_is_unchanged(dark, style, ground):
    dark.run("new_rich_document")
    edit, text = dark.tab.edit, dark.document.text
    dark.tab.caret.insertHtml(f'<h1><span style="{style}">Harbour</span></h1>')
    before = dark.document.html(), text.availableUndoSteps()
    dark.wait(edit.extraSelections)
    [shade] = [each.format.foreground().color() for each in edit.extraSelections()]
    assert contrast(shade, QColor(ground)) >= 4.5
    assert shade.name() in {each.name() for each in pixels(edit.viewport().grab().toImage().copy(0, 0, 200, 80))}
    assert (dark.document.html(), text.availableUndoSteps()) == before
    dark.hear("light mode")
    dark.wait(lambda: not edit.extraSelections())
