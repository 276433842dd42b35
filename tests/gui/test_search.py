import pytest
from PyQt6.QtCore import Qt

from editor.ui.comparison import Comparison


def search(editor, text, replacement="", *options):
    editor.run("find_and_replace")
    bar = editor.window.find_bar
    bar.field.setText(text)
    bar.replacement.setText(replacement)
    for option in options:
        getattr(bar, option).setChecked(True)


def test_typing_in_the_bar_finds_and_the_search_goes_round(editor):
    editor.write("|cat dog Cat")
    editor.run("find")
    editor.type("cat")
    editor.wait(lambda: editor.window.find_bar.tally.text() == "1 of 2 matches")
    editor.key(Qt.Key.Key_Return)
    assert editor.marked == "cat dog «Cat»"
    editor.run("find_next")
    assert editor.marked == "«cat» dog Cat"
    editor.run("find_previous")
    assert editor.marked == "cat dog «Cat»"
    editor.key(Qt.Key.Key_Escape)
    assert editor.tab.edit.hasFocus()


@pytest.mark.parametrize(
    ("text", "query", "replacement", "options", "after"),
    [
        ("cat Cat cats", "cat", "x", [], "x x xs"),
        ("cat Cat cats", "cat", "x", ["match_case"], "x Cat xs"),
        ("cat Cat cats", "cat", "x", ["whole_word"], "x x cats"),
        ("a.b axb", "a.b", r"\1", [], r"\1 axb"),
        ("ann lee\nbo wu", r"^(\w+) (\w+)$", r"\2, \1", ["is_regex"], "lee, ann\nwu, bo"),
        ("a\nb", "^", "> ", ["is_regex"], "> a\n> b"),
        ("👩‍👩‍👧 e\u0301 x 😀 x", "x", "y", [], "👩‍👩‍👧 e\u0301 y 😀 y"),
        ("cafe\u0301 café", "café", "tea", [], "tea tea"),
        ("😀 مرحبا بالعالم", "بالعالم", "بك", [], "😀 مرحبا بك"),
        pytest.param("😀a\u00a0b\n" * 3000, "a", "😁", [], "😀😁\u00a0b\n" * 3000, id="many"),
    ],
)
def test_replace_all_is_exact_and_one_undo_step(editor, text, query, replacement, options, after):
    editor.write("|" + text)
    search(editor, query, replacement, *options)
    editor.run("replace_all")
    assert editor.text == after
    editor.run("undo")
    assert editor.text == text


def test_replace_takes_one_match_and_selects_the_next(editor):
    editor.write("|😀 a b a")
    search(editor, "a", "aa")
    editor.run("replace")
    assert editor.marked == "😀 aa b «a»"


def test_nothing_is_replaced_while_the_replacement_is_hidden(editor):
    editor.write("«a» a")
    editor.run("find")
    editor.run("replace_all")
    assert editor.text == "a a"
    assert editor.window.find_bar.replacing


@pytest.mark.parametrize(
    ("pattern", "replacement", "message"),
    [
        ("(", "", "Bad pattern"),
        ("a", r"\7", "Bad pattern"),
        ("(a|aa)+$", "", "too long"),
        ("((a{999}){999}){999}", "", "repeats"),
        ("z", "", "not found"),
    ],
)
def test_a_bad_or_runaway_pattern_is_reported(editor, pattern, replacement, message):
    editor.write("|" + "a" * 80 + "!")
    search(editor, pattern, replacement, "is_regex")
    assert not editor.run("replace_all")
    assert message in editor.notice
    assert not editor.document.text.isUndoAvailable()


def test_a_single_replace_keeps_what_precedes_the_k_escape(editor):
    editor.write("|x=1 y=2 x=3 x=4")
    editor.run("find_and_replace")
    bar = editor.window.find_bar
    bar.is_regex.setChecked(True)
    bar.field.setText(r"(x)=\K\d")
    bar.replacement.setText(r"\1")
    editor.run("replace")
    editor.run("replace")
    assert editor.marked == "x=x y=2 x=x x=«4»"


def test_compare_counts_every_difference_and_says_where_it_stops(editor):
    old, new = ("\n".join(f"{n}{mark * (n % 10 == 0)}" for n in range(60_000)) for mark in "ab")
    summary = Comparison(editor.window, ("old", old), ("new", new)).summary.text()
    assert summary.startswith("6,000 differences. The view stops early, after 2,000")
