"""A phrase acts on the text as it was when it was spoken, and the keys pressed since land after it."""

import itertools
import random
import time
from types import SimpleNamespace

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QInputMethodEvent
from PyQt6.QtWidgets import QApplication

from editor.ui import fields
from tests.speech import stream
from voicecontrol import Refusal, Result

Key, Modifier = Qt.Key, Qt.KeyboardModifier
KEYS = {
    "⌫": (Key.Key_Backspace,),
    "⌦": (Key.Key_Delete,),
    "←": (Key.Key_Left,),
    "→": (Key.Key_Right,),
    "⇤": (Key.Key_Home,),
    "⇥": (Key.Key_End,),
    "⇐": (Key.Key_Left, Modifier.ShiftModifier),
    "↑": (Key.Key_Up,),
    "⏎": (Key.Key_Return,),
    "↹": (Key.Key_Tab,),
    "↤": (Key.Key_Backtab, Modifier.ShiftModifier),
    "↶": (Key.Key_Z, Modifier.ControlModifier),
    "⎘": (Key.Key_V, Modifier.ControlModifier),
}
STARTS = itertools.count(1)


def press(editor, keys):
    for key in keys:
        editor.key(*KEYS[key]) if key in KEYS else editor.type(key)


def press_at(editor, keys, when):
    """Press keys as if at the time `when`, by `time.monotonic`."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("editor.voice.targets.journal.time", SimpleNamespace(monotonic=lambda: when))
        press(editor, keys)


def begin(editor, said, when=None):
    """The results of one breath, whose commands are parted by a plus."""
    editor.controller.speech_began(start := next(STARTS), when)
    return [Result(text=text, start=start + index / 10) for index, text in enumerate(said.split(" + "))]


def say_late(editor, said, keys):
    results = begin(editor, said)
    press(editor, keys)
    editor.hear(*results)


@pytest.mark.parametrize(
    ("typed", "said", "keys", "expected"),
    [
        ("mistake", "delete word", "fixed up", "fixed up|"),
        ("a mistake", "select word", "fix", "a fix|"),
        ("one two three", "two + delete word", "!", "one !|"),
        ("one", "new line", "two", "one\ntwo|"),
        ("two", "start of line", "one ", "one |two"),
        ("the cat sat", "replace cat with dog", " down", "the dog sat down|"),
        ("one", "type two", "⌫⌫en", "one ten|"),
        ("keep⏎drop", "undo", "new", "keep\nnew|"),
        ("one⏎two", "delete line", "⇤> ", "> |one"),
        ("one", "indent that", "⏎two", "\tone\n\ttwo|"),
        ("↹one⏎two", "duplicate line", "⏎⏎↤end", "\tone\n\ttwo\n\ttwo\n\nend|"),
        ("one⏎two", "select all", "↹", "«\tone\n\ttwo»"),
    ],
)
def test_later_keys_land_after_the_command(scripted, typed, said, keys, expected):
    press(scripted, typed)
    say_late(scripted, said, keys)
    assert scripted.marked == expected


PHRASES = [
    *("delete word", "delete line", "select word", "select all", "select line + cut", "paste", "undo", "backspace"),
    *("start of line", "word left", "line up", "new line", "two + delete word", "delete last two words"),
    *("select beta", "replace beta with delta", "go before beta", "capitalize last word", "type hello", "scratch that"),
]
FORMATS = ["bold", "select word + italic", "heading", "bullet list", "bold last word"]


@pytest.mark.parametrize("kind", ["plain", "markdown", "rich", "field"])
def test_a_late_phrase_and_keys_equal_the_phrase_at_once_and_those_keys(launch, tmp_path, kind):
    editor = launch(scripted=True, files=[tmp_path / "a.md"] * (kind == "markdown"))
    editor.wait(lambda: editor.app.voice.loaded)
    phrases = PHRASES + FORMATS * 2 * (kind in ("markdown", "rich"))
    if kind == "rich":
        editor.run("new_rich_document")
    if kind == "field":
        editor.run("find")
        phrases = [each for each in phrases if each not in ("line up", "word left", "start of line", "undo")]
    keys = "abc  .⌫⌫⌦←→⇤⇥⇐" + "↑⏎⎘" * (kind != "field")
    widget = QApplication.focusWidget()

    def outcome(typed, steps, *, late):
        widget.clear()
        widget.setCurrentCharFormat(type(widget.currentCharFormat())()) if kind == "rich" else None
        editor.controller.drop_questions()
        QApplication.clipboard().setText("clip")
        press(editor, typed)
        waiting = []
        for said, after in steps:
            waiting += begin(editor, said)
            if not late:
                editor.hear(*waiting)
                waiting.clear()
            press(editor, after)
        editor.hear(*waiting)
        if kind == "field":
            return widget.text(), fields.selection_of(widget), editor.text
        return editor.marked, editor.document.text.toHtml()

    chance = random.Random(kind)
    for _ in range(30):
        typed = "alpha beta gamma" + "".join(chance.choices(keys, k=chance.randrange(5)))
        said = chance.sample(phrases, chance.choice([1, 1, 2]))
        steps = [(each, "".join(chance.choices(keys, k=chance.randrange(7)))) for each in said]
        at_once = outcome(typed, steps, late=False)
        editor.reports.clear()
        late = outcome(typed, steps, late=True)
        if len(steps) == 1 and "Say it again" in editor.reports[-1]:
            at_once = outcome(typed + steps[0][1], [], late=False)
        assert late == at_once, (typed, steps, editor.reports)


def test_keys_between_the_start_of_speech_and_its_notice_are_later_too(scripted):
    began = time.monotonic() - 1
    press_at(scripted, "mistake", began - 0.3)
    press_at(scripted, "fi", began + 0.01)
    results = begin(scripted, "delete word", began)
    press(scripted, "xed up")
    scripted.hear(*results)
    assert scripted.marked == "fixed up|"


def test_a_word_that_is_being_typed_as_speech_begins_is_finished_first(scripted):
    began = time.monotonic() - 1
    press_at(scripted, "mista", began - 0.01)
    press_at(scripted, "ke", began + 0.01)
    results = begin(scripted, "delete word", began)
    press_at(scripted, "fixed up", began + 0.31)
    scripted.hear(*results)
    assert scripted.marked == "fixed up|"


def test_undo_takes_the_later_keys_and_then_the_command(scripted):
    press(scripted, "mistake")
    say_late(scripted, "delete word", "fixed up")
    assert [(scripted.run("undo"), scripted.text)[1] for _ in range(3)] == ["", "mistake", ""]


def test_composed_letters_are_typed_again_too(scripted):
    press(scripted, "mistake")
    results = begin(scripted, "delete word")
    press(scripted, "caf")
    composed = QInputMethodEvent()
    composed.setCommitString("é")
    QApplication.sendEvent(scripted.tab.edit, composed)
    scripted.hear(*results)
    assert scripted.marked == "café|"


@pytest.mark.parametrize(("answer", "rich"), [("Confirm", True), ("Cancel", False)])
def test_later_keys_outlast_the_question_that_bold_asks_of_plain_text(scripted, tmp_path, answer, rich):
    scripted.document.save(tmp_path / "a.txt")
    press(scripted, "one ")
    results = begin(scripted, "bold")
    press(scripted, "two")
    scripted.hear(*results, answer)
    scripted.wait(lambda: scripted.marked == "one two|")
    assert (scripted.tab.is_rich, scripted.tab.caret.charFormat().font().bold()) == (rich, rich)


@pytest.mark.parametrize("said", ["delete cat", "copy cat", "show numbers", "press left"])
def test_a_revision_that_works_puts_an_earlier_notice_away(scripted, said):
    scripted.write("the cat|")
    scripted.window.banner.say("It failed.")
    scripted.hear(said)
    assert not scripted.notice


def test_dictated_phrases_and_typing_stay_in_the_order_in_which_they_were_begun(scripted):
    scripted.hear("dictate")
    first = begin(scripted, "Spoken first.")
    press(scripted, " Typed.")
    second = begin(scripted, "Spoken again.")
    press(scripted, " End")
    scripted.hear(*first, *second)
    assert scripted.marked == "Spoken first. Typed. Spoken again. End|"


def test_a_field_of_a_dialog_is_gone_back_in_too(markdown):
    def answer(dialog):
        markdown.wait(dialog.isActiveWindow)
        press(markdown, "mistake")
        say_late(markdown, "delete word", "example.org")
        dialog.accept_button.click()

    markdown.run("insert_link", answer)
    assert markdown.text.startswith("[example.org](")


def test_keys_after_a_late_find_go_to_the_find_bar(scripted):
    scripted.write("|the cat")
    say_late(scripted, "find", "cat")
    assert (scripted.text, scripted.window.find_bar.field.text()) == ("the cat", "cat")


@pytest.mark.parametrize(
    ("said", "meanwhile"),
    [
        ("delete word", lambda editor: press(editor, "↶new")),
        ("delete last word", lambda editor: (editor.tab.select(0, 0), press(editor, "new "))),
        ("select word", lambda editor: editor.run("delete_word")),
        ("character map", lambda editor: press(editor, "new")),
        ("redo", lambda editor: press(editor, "new")),
    ],
)
def test_what_cannot_go_in_safely_is_refused_with_the_reason(scripted, said, meanwhile):
    press(scripted, "one⏎two three")
    results = begin(scripted, said)
    meanwhile(scripted)
    before = scripted.marked
    scripted.hear(*results)
    assert scripted.marked == before
    assert "you spoke. Say it again" in scripted.reports[-1]


def test_a_number_for_badges_that_typing_put_away_is_not_kept_as_a_count(scripted):
    scripted.write("cat and cat|")
    scripted.hear("delete cat")
    say_late(scripted, "two", "s")
    assert (scripted.text, scripted.controller.number.value) == ("cat and cats", 0)
    assert "Not chosen" in scripted.reports[-1]


def test_a_cough_leaves_the_typing_untouched(scripted):
    [result] = begin(scripted, "")
    press(scripted, "words")
    revision = scripted.document.revision
    scripted.hear(Result(refusal=Refusal.UNLIKE, start=result.start))
    assert scripted.document.revision == revision


def test_a_take_goes_in_before_what_is_typed_while_it_is_spoken(launch, profile_path):
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.state == "listening")
    press_at(editor, "mistake", time.monotonic() - 0.3)
    sound = stream("delete line", gap=0.8)
    editor.microphone.play(sound[: len(sound) // 2], unfinished=True)
    editor.wait(lambda: editor.app.voice.state == "hearing")
    press(editor, "fixed up")
    editor.microphone.play(sound[len(sound) // 2 :])
    editor.wait(lambda: editor.reports)
    assert editor.marked == "fixed up|"
