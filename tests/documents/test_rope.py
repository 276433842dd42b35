"""Ropes of very short pieces, so that every edit crosses their edges."""

from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PyQt6.QtGui import QTextCursor, QTextListFormat

from editor.documents.document import PlainDocument
from editor.documents.formatted import richtext
from editor.documents.rich import RichDocument
from editor.documents.text import rope
from editor.documents.text.positions import qt_length
from editor.documents.text.rope import Rope
from editor.ui.smart_quotes import SmartQuotes
from editor.voice.language.intentions import Counted, Side, Unit
from editor.voice.revision import units
from editor.voice.revision.page import Change, Page, Replacement, rope_difference

TEXTS = st.lists(st.sampled_from(["a", "red ", "é", "😀", "😁", "\n", "\n```\n"]), max_size=12).map("".join)
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), TEXTS), max_size=6)


@pytest.fixture(autouse=True, scope="module")
def short_pieces():
    with patch.object(rope, "_PIECE", 4):
        yield


@given(TEXTS, EDITS)
def test_a_rope_behaves_as_its_text(text, edits):
    current = first = Rope(text)
    original = text
    for place, removed, added in edits:
        start = int(place * len(text))
        end = min(len(text), start + removed)
        current, text = current.replaced((start, end), added), text[:start] + added + text[end:]
        assert current[start - 2, end] == text[start - 2 : end]
        assert current.position(start) == qt_length(text[:start])
        assert current.index(current.position(start)) == start
        assert current == Rope(text)
        assert (current == first) == (text == original)
        change = Change((rope_difference(first, current),), (0, 0))
        assert Page(first, (0, 0), (0, 0)).after(change).text == text
    assert (str(current), str(first)) == (text, original)


def test_a_page_takes_replacements_near_and_far_apart():
    text = "north, " * 10_000
    edits = tuple(Replacement(at, at + 5, "up") for at in (0, 7, 19_999, 35_000, 69_993))
    wanted = text
    for each in reversed(edits):
        wanted = wanted[: each.start] + "up" + wanted[each.end :]
    assert Page(text, (0, 0), (0, 0)).after(Change(edits, (0, 0))).text == wanted


def _select(text, place, length):
    cursor = QTextCursor(text)
    cursor.movePosition(cursor.MoveOperation.NextCharacter, n=int(place * text.characterCount()))
    cursor.movePosition(cursor.MoveOperation.NextCharacter, cursor.MoveMode.KeepAnchor, length)
    return cursor


STEPS = st.sampled_from(["write", "write", "table", "row", "merge", "list", "undo", "redo"])


@given(st.lists(st.tuples(STEPS, st.floats(0, 1), st.integers(0, 9), TEXTS, st.booleans()), max_size=12))
def test_the_quick_copy_of_rich_text_follows_edits_in_and_around_tables(qapp, steps):
    document = RichDocument(richtext.from_html("<p>One 😀</p><table><tr><td>a</td><td>b</td></tr></table><p>Two</p>"))
    document.recent_text()
    for step, place, length, words, look in steps:
        cursor = _select(document.text, place, length)
        table = cursor.currentTable()
        if step == "write":
            cursor.insertText(words)
        elif step == "table":
            cursor.clearSelection()
            cursor.insertTable(2, 2)
        elif step == "row" and table:
            table.insertRows(0, 1) if length % 2 else table.removeColumns(0, 1)
        elif step == "merge" and table:
            table.mergeCells(0, 0, table.rows(), 1)
        elif step == "list":
            cursor.createList(QTextListFormat.Style.ListDisc)
        elif step in ("undo", "redo"):
            getattr(document.text, step)()
        if look:
            assert document.recent_text() == document.plain_text()
    assert document.recent_text() == document.plain_text()


@given(TEXTS, EDITS, st.floats(0, 1))
def test_quotes_know_code_after_edits_as_they_do_in_a_fresh_document(qapp, text, edits, elsewhere):
    document = PlainDocument(text)
    document.untitled_name = "notes.md"
    quotes = SmartQuotes(document)
    quotes.preferences.smart_quotes = True
    for place, removed, added in edits:
        _select(document.text, place, removed).insertText(added)
        for caret in (_select(document.text, at, 0) for at in (place, elsewhere)):
            fresh = SmartQuotes(document)
            fresh.preferences = quotes.preferences
            assert quotes.marks_at(caret) == fresh.marks_at(caret)


PROSE = st.lists(st.sampled_from(["Red car", " is here. ", " and on" * 30, "\n", "\n\n", "\nthen", ". "]), max_size=80)


@given(PROSE, st.floats(0, 1), st.builds(Counted, st.sampled_from(Unit), st.sampled_from(Side), st.integers(1, 5)))
def test_units_are_the_same_when_only_the_text_nearby_is_read(parts, place, wanted):
    text = "".join(parts)
    page = Page(text, (int(place * len(text)),) * 2, (0, len(text)))
    with patch.object(units, "_NEAREST", 10**9):
        whole = units.counted(page, wanted)
    with patch.object(units, "_NEAREST", 5):
        assert units.counted(page, wanted) == whole
