"""Dictating straight into another program."""

import re
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PyQt6.QtWidgets import QApplication, QSystemTrayIcon

from editor.commands.own import own_commands
from editor.desktop.chords import Chord, chord
from editor.desktop.clipboard import Loan
from editor.desktop.dictation.key import HOLD_SECONDS
from editor.desktop.dictation.text import ProgramText, TypedText
from editor.errors import EditorError
from editor.voice.control.modes import VoiceMode
from editor.voice.macros import Macro
from tests.gui.programs import OtherProgram
from voicecontrol import Result

OUT_OF_REACH = "since your last key or click"


@pytest.fixture
def away(other, scripted, qtbot):
    """The editor, while the user is in the other program."""
    scripted.app.outside.answer_keys(scripted.app.preferences)
    other.come_in_front(qtbot)
    yield scripted
    scripted.app.outside.close()


def overlay_of(editor):
    return editor.app.outside.dictation.overlay


def hold(editor, other, *phrases):
    before = other.text
    other.held = True
    other.global_keys["dictate"](True)
    editor.hear(*phrases)
    other.key_seconds += HOLD_SECONDS + 0.01
    editor.app.outside.dictation._watch.timeout.emit()  # its regular look at the program must send nothing either
    assert other.text == before
    other.held = False
    other.global_keys["dictate"](False)
    editor.wait(lambda: not editor.app.outside.is_dictating and not editor.app.outside.dictation.holds_back)


@pytest.mark.parametrize(
    ("said", "written"),
    [
        (["It costs forty two dollars period", "Zoë agrees 😀"], "It costs $42. Zoë agrees 😀"),
        (["One cat.", "Two dogs.", "scratch that"], "One cat."),
        (["It is red today.", "replace red with blue"], "It is blue today."),
        (["It is red.", "replace red with blue", "undo"], "It is red."),
        (["Ask Shavorn now.", "correct Shavorn", "spell caps kilo india mike"], "Ask Kim now."),
        (
            ["Ask Shavorn now.", "correct Shavorn", "spelling mode", "caps", "kilo", "india", "dictate", "Go."],
            "Ask Ki now. Go.",
        ),
        (["It is very, very late.", "delete very", "two"], "It is very late."),
        (["Hello.", "comma", "Anna."], "Hello, Anna."),
        (["One.", "new line", "Two."], "One.\nTwo."),
        (["One.", "press enter", "two."], "One.\nTwo."),
        (["Help."], "Help."),
        (["Send the the map to legal.", "Actually, make that finance."], "Send the map to finance."),
        (["Come on Monday.", "No wait, Friday.", "scratch that"], "Come on Monday."),
    ],
)
def test_phrases_work_as_in_a_document(away, other, said, written):
    away.hear("dictate", *said)
    assert (other.text, away.text, QApplication.clipboard().text()) == (written, "", "before")


def test_nothing_goes_there_before_dictate_or_after_stop(away, other):
    away.hear("Hello.", "type hello", "new line", "dictate", "One.", "stop", "Two.", "scratch that", "new line")
    assert other.text == "One."


def test_dictate_moves_the_writing_from_a_document_to_the_program_in_front(other, scripted, qtbot):
    scripted.hear("dictate", "Notes.")
    other.come_in_front(qtbot)
    scripted.hear("dictate", "Hello.")
    assert (scripted.text, other.text) == ("Notes.", "Hello.")


@pytest.mark.parametrize(
    ("typed", "whole"),
    [
        ("See you on Tuesday,", "See you on Tuesday, the figures are in."),
        ("Thanks.", "Thanks. The figures are in."),
        ("Thanks. ", "Thanks. The figures are in."),
        ("Hi\n", "Hi\nThe figures are in."),
    ],
)
def test_a_phrase_is_joined_to_what_was_typed(away, other, typed, whole):
    away.hear("dictate")
    other.type_by_hand(typed)
    away.hear("The figures are in.")
    assert other.text == whole


@pytest.mark.parametrize("revision", ["scratch that", "replace red with blue", "correct red", "delete that", "undo"])
@pytest.mark.parametrize(
    "act", [lambda other: other.type_by_hand("!"), lambda other: other.on_input("")], ids=["key", "click"]
)
def test_after_a_key_or_click_a_revision_is_refused(away, other, act, revision):
    away.hear("dictate", "It is red.")
    act(other)
    before, pressed = other.text, len(other.pressed)
    away.hear(revision)
    assert (other.text, len(other.pressed)) == (before, pressed)
    assert OUT_OF_REACH in away.reports[-1]


def test_text_that_the_program_changed_is_not_deleted(away, other):
    away.hear("dictate", "It is red.")
    other.text = "Mine, and all mine."
    away.hear("scratch that")
    assert (other.text, other.selected, QApplication.clipboard().text()) == ("Mine, and all mine.", 0, "before")
    assert "may no longer be" in away.reports[-1]


def test_new_words_arrive_though_the_mark_before_them_cannot_be_mended(away, other):
    away.hear("dictate", "We met.")
    other.text = "Sent"
    away.hear(Result(text="On Monday.", join=""))
    assert other.text == "Sent on Monday."


@pytest.mark.parametrize(
    "phrase", ["select all", "delete line", "select red", "bold that", "paste", "delete last sentence"]
)
def test_commands_for_a_document_are_neither_run_nor_written(away, other, phrase):
    away.hear("dictate")
    other.type_by_hand("It is ")
    away.hear("red.", phrase)
    assert (other.text, away.text) == ("It is red.", "")
    assert away.reports[-1].startswith("✕")


def test_keys_are_pressed_there_even_if_the_editor_has_a_command_for_them(away, other):
    away.hear("dictate", "press control s", "press escape", "press tab two times")
    assert other.pressed == [chord("Ctrl+S"), chord("Esc"), chord("Tab"), chord("Tab")]


def test_a_snippet_is_written(away, other):
    away.app.voice.macros = {"my_name": Macro("Name", "Anna Berg")}
    away.app.registry.set_own(own_commands(away.app.voice.macros))
    away.hear("dictate", Result(command="my_name"))
    assert other.text == "Anna Berg"


def test_a_terminal_gets_a_line_break_only_from_press_enter(away, other):
    other.terminal = True
    away.hear("dictate", "One new line two.", "new line", "line break", Result(command="newline"), "new paragraph")
    assert other.text.lower() == "one two."
    assert "press enter" in overlay_of(away).words.text()
    away.hear("Three.", "scratch that", "press enter")
    assert other.text.lower() == "one two.\n"
    assert chord("Ctrl+C") not in other.pressed


def test_a_terminal_gets_no_capital_or_stop_that_was_not_asked_for(away, other):
    other.kinds = lambda program: ["XTerm"]
    away.hear("dictate", "Git status.", "Caps readme.", "Period.")
    assert other.text == "git status Readme."


def test_words_that_are_ready_after_the_keyboard_moved_are_kept(away, other):
    away.hear("dictate")
    away.controller.speech_began(5.0)
    other.takes_keyboard = False
    away.wait(lambda: away.controller.mode is VoiceMode.COMMANDS)
    away.hear(Result(text="Dear Anna.", start=5.0))
    assert (other.pressed, away.text) == ([], "")
    assert "Paste Last Dictation" in overlay_of(away).words.text()
    away.wait(lambda: QApplication.clipboard().text() == "before")
    other.takes_keyboard = True
    away.hear(Result(text="paste last dictation", start=1.0))
    assert other.text == "Dear Anna."


def test_what_is_copied_after_a_failed_paste_stays(away, other, monkeypatch):
    overdue, end_later = [], Loan.end_later
    monkeypatch.setattr(Loan, "end_later", lambda loan: overdue.append(loan))
    other.pastes = False
    away.hear("dictate", "Hello.", "new line")
    assert "did not take" in away.reports[-1]
    QApplication.clipboard().setText("mine")
    end_later(overdue[-1])
    away.wait_for_timers(overdue[-1])
    assert QApplication.clipboard().text() == "mine"


def test_a_held_key_writes_when_it_is_let_go(away, other):
    hold(away, other, "One cat.", "Two dogs.", "scratch that")
    assert (other.text, len(other.pressed), away.controller.mode) == ("One cat.", 0, VoiceMode.COMMANDS)
    hold(away, other, "Two hens.")
    hold(away, other, "correct hens")
    assert overlay_of(away).choices.isVisible()
    hold(away, other, "spell delta oscar golf sierra")
    assert other.text == "One cat. Two dogs."


def test_the_key_leaves_a_sleeping_editor_asleep(away, other):
    away.hear("sleep")
    hold(away, other, "Hello.")
    assert (other.text, away.controller.mode) == ("Hello.", VoiceMode.ASLEEP)


def test_a_tap_starts_and_another_stops(away, other):
    for is_down in (True, False):
        other.global_keys["dictate"](is_down)
    away.hear("Hello.")
    overlay = overlay_of(away)
    assert (other.text, overlay.state.text(), overlay.program.text()) == ("Hello.", "Writing", "→ Mail")
    away.controller.preview(Result(text="and good"))
    assert "good" in overlay.words.text()
    assert overlay.isVisible()
    assert other.window.isActive()
    for is_down in (True, False):
        other.global_keys["dictate"](is_down)
    away.wait(lambda: away.controller.mode is VoiceMode.COMMANDS and not overlay.isVisible())


def test_with_no_way_to_other_programs_the_text_goes_to_the_clipboard(scripted, qtbot):
    other = OtherProgram()
    other.come_in_front(qtbot)
    scripted.hear("dictate", "Hello.", "stop")
    assert QApplication.clipboard().text() == "Hello."


def test_the_editor_can_stay_in_the_tray(other, launch, monkeypatch, tmp_path, qtbot):
    monkeypatch.setattr(QSystemTrayIcon, "isSystemTrayAvailable", lambda: True)
    (file := tmp_path / "letter.txt").write_text("Dear")
    editor = launch(files=[file])
    editor.wait(lambda: editor.app.findChild(QSystemTrayIcon) and editor.app.voice.loaded)
    editor.run("toggle_stay_in_tray")
    editor.window.close()
    other.come_in_front(qtbot)
    assert editor.window.isHidden()
    editor.hear("delete line")
    assert editor.reports[-1].startswith("✕")
    editor.hear("show editor")
    assert (editor.window.isVisible(), editor.text) == (True, "Dear")
    editor.run("toggle_stay_in_tray")
    editor.window.close()
    assert not editor.app.contexts


@pytest.mark.parametrize("sees_pastes", [True, False])
def test_a_line_break_is_pasted_as_a_secret_and_never_pressed(away, other, sees_pastes):
    other.sees_pastes = sees_pastes
    away.hear("dictate", "One new line two.", "new line")
    assert (other.text.lower(), QApplication.clipboard().text()) == ("one\ntwo.\n", "before")
    assert not any(keys.key == "return" for keys in other.pressed)
    assert [bool(re.search("passwordManagerHint|ExcludeClipboard", str(each))) for each in other.pasted] == [True] * 2


@pytest.mark.parametrize("ending", ["key", "click", "another window", "time"])
def test_keys_are_watched_only_while_a_dictation_can_be_revised(away, other, ending):
    assert not other.is_watched
    away.hear("dictate", "It is red.", "stop")
    assert other.is_watched
    if ending == "another window":
        other.takes_keyboard = False
    elif ending == "time":
        away.app.outside.dictation._revisable.start(0)
    else:
        other.on_input("x" if ending == "key" else "")
    away.wait(lambda: not other.is_watched)
    other.takes_keyboard = True
    away.hear("dictate", "scratch that")
    assert other.text == "It is red."


def test_keys_are_not_watched_after_a_dictation_that_wrote_nothing(away, other):
    away.hear("dictate")
    assert other.is_watched
    away.hear("stop")
    away.wait(lambda: not other.is_watched)


def test_a_key_that_is_taken_is_named(other, scripted):
    other.taken_keys = {"draft"}
    [notice] = scripted.app.outside.answer_keys(scripted.app.preferences)
    scripted.app.outside.close()
    assert "Another program has the key Meta+Shift+D" in notice


def test_a_key_that_does_not_exist_is_named(other, scripted):
    scripted.app.preferences.dictate_key = "Hyper+Banana"
    [notice] = scripted.app.outside.answer_keys(scripted.app.preferences)
    scripted.app.outside.close()
    assert "dictate_key" in notice
    assert list(other.global_keys) == ["draft"]


@pytest.mark.parametrize(
    ("name", "keys"),
    [("Ctrl+.", (".", "ctrl")), ("Ctrl++", ("+", "ctrl")), (" meta + PgUp", ("page_up", "meta")), ("F9", ("f9",))],
)
def test_keys_are_read_as_people_write_them(name, keys):
    assert chord(name) == Chord(keys[0], frozenset(keys[1:]))


class Field:
    """It deletes whatever it is asked to, as a terminal does."""

    can_replace, text = True, ""

    def write(self, text):
        self.text += text

    def replace(self, old, new):
        self.text = self.text[: -len(old)] + new
        return True


@given(st.lists(st.tuples(st.sampled_from(["type", "add", "cut", "undo", "send"]), st.integers(1, 6)), max_size=30))
def test_no_row_of_phrases_and_keys_deletes_what_was_typed(steps):
    field, typed = Field(), 0
    text = ProgramText(field, TypedText())
    for step, size in steps:
        if step == "type":
            field.text, typed = field.text + "T", typed + 1
            text.typed.note("T")
            continue
        text.catch_up()
        change = {"add": lambda n: text.change(text.text + "ab. ab"[:n]), "cut": lambda n: text.change(text.text[:-n])}
        with suppress(EditorError):
            change[step](size) if step in change else getattr(text, step)()
        assert field.text.count("T") == typed
