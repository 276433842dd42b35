"""Where a phrase acts, and in which mode. Phrases are given as text, with the moment at which each was begun."""

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QApplication

from editor.voice.control.modes import MicrophoneUse, VoiceMode
from voicecontrol import Result


def begin(editor, text, start=1.0):
    editor.controller.speech_began(start)
    return Result(text=text, start=start)


@pytest.mark.parametrize(
    ("before", "said", "after"),
    [
        ("a\n|b\nc\nd", "Two. / Remove line.", "a\n|d"),
        ("|a\nb\nc", "Go to line. / Three. / Select line.", "a\nb\n«c»"),
        ("a|", "Good morning. / Yes.", "a|"),
        ("|", "Dictate. / Select a gift. / New line. / Twelve. / Stop. / Hello.", "Select a gift.\nTwelve.|"),
        ("|", "Dictate. / Copy that. / Dictate. / Yes.", "Copy that. Yes.|"),
        ("|", "Dictate. / One more. / Undo that. / Two more.", "Two more.|"),
        ("|", "Dictate. / Go to sleep. / Not this. / New line. / Wake up. / But this.", "But this.|"),
        ("a\nb|", "Wake up. / Dictate. / Wake up.", "a\nb|"),
        ("|a cat\nb", "Find. / Dictate. / Cat. / Stop. / Confirm. / Delete word.", "a |\nb"),
        ("|a cat\ncat", "Find. / Dictate. / Cat. / Next match. / Dog.", "a cat\nDog.|"),
        ("|", "Character map. / Three. / New line.", "…\n|"),
        ("a|", "Close document. / Two. / No. / New line.", "a\n|"),
        ("a|", "New tab. / Dictate. / Here.", "Here.|"),
    ],
)
def test_each_phrase_acts_where_the_one_before_left_things(scripted, before, said, after):
    scripted.write(before)
    scripted.document.mark_modified()
    scripted.hear(*[begin(scripted, text, start) for start, text in enumerate(said.split(" / "))])
    assert scripted.marked == after


def test_dozing_off_stops_the_writing_until_wake(scripted):
    scripted.app.preferences.sleep_after_minutes = 0.001
    scripted.hear("dictate")
    scripted.wait(lambda: scripted.bar.state.text() == "Asleep")
    scripted.app.preferences.sleep_after_minutes = 0
    assert (scripted.modes.microphone, scripted.controller.vocabulary.dictation) == (MicrophoneUse.DETECTING, None)
    scripted.hear("Private talk.", "Wake up.", "Public text.", "Stop.")
    assert (scripted.text, scripted.modes.microphone) == ("Public text.", MicrophoneUse.CLOSED)


def test_phrases_stay_in_their_tab_and_in_order_when_another_is_opened(scripted):
    scripted.write("keep\ndrop|")
    first = scripted.tab
    scripted.hear("dictate")
    phrases = [begin(scripted, text, start) for start, text in enumerate(["Delete line.", "New line.", "Late words."])]
    scripted.run("new_document")
    scripted.type("other")
    scripted.hear(*phrases)
    scripted.type("!")
    assert (first.document.plain_text(), scripted.marked) == ("keep\nLate words.", "other!|")


def test_a_phrase_follows_typing_and_spares_a_later_selection(scripted):
    scripted.write("Mine. |")
    scripted.hear("dictate")
    phrase = begin(scripted, "Spoken.")
    scripted.tab.select(0, 0)
    scripted.type("Typed. ")
    scripted.tab.select(7, 11)
    scripted.hear(phrase)
    assert scripted.marked == "Typed. «Mine». Spoken."


def test_a_phrase_is_not_redirected_to_the_find_bar(scripted):
    scripted.write("a\nb|")
    phrase = begin(scripted, "delete line")
    scripted.run("find")
    scripted.type("q")
    scripted.hear(phrase)
    scripted.type("r")
    assert (scripted.text, scripted.window.find_bar.field.text()) == ("a", "qr")


def test_a_phrase_for_a_closed_tab_is_shown_and_not_written(scripted):
    scripted.hear("dictate")
    phrase = begin(scripted, "Too late.")
    scripted.run("close_document")
    scripted.hear(phrase)
    assert (scripted.text, "Too late." in scripted.reports[-1]) == ("", True)


def test_text_waits_for_a_dialog_opened_after_it_and_does_not_hold_up_the_answer(scripted):
    scripted.hear("dictate")
    phrase = begin(scripted, "For the document.")

    def hear_both(_dialog):
        for each in (phrase, begin(scripted, "No.", 2)):
            scripted.controller.hear(each)

    scripted.run("character_map", hear_both)
    scripted.wait(lambda: scripted.text == "For the document.")


def test_a_phrase_for_a_closed_dialog_never_reaches_the_document(scripted):
    scripted.write("keep|")
    phrases = []
    scripted.run("character_map", lambda dialog: (phrases.append(begin(scripted, "delete line")), dialog.reject()))
    scripted.hear(*phrases)
    assert scripted.text == "keep"


def test_a_phrase_begun_asleep_is_not_obeyed_after_waking_by_hand(scripted):
    scripted.hear("sleep")
    phrase = begin(scripted, "new line")
    scripted.run("wake")
    scripted.hear(phrase)
    assert (scripted.text, scripted.controller.mode) == ("", VoiceMode.COMMANDS)


@pytest.mark.parametrize(
    ("said", "left"),
    [
        (["delete line"], ""),
        (["delete paragraph"], ""),
        (["delete word"], "the "),
        (["select word", "cut"], "the "),
        (["new line", "insert page break"], "the cat"),
        (["start of line", "delete word", "undo"], "the cat"),
    ],
)
def test_editing_in_the_find_field_leaves_the_document_alone(scripted, said, left):
    scripted.write("|see the cat")
    scripted.run("find")
    scripted.type("the cat")
    scripted.hear(*said)
    assert (scripted.window.find_bar.field.text(), scripted.text) == (left, "see the cat")


def test_the_shortcut_for_delete_line_leaves_it_alone_too(scripted):
    scripted.write("|text")
    scripted.run("find")
    scripted.type("word")
    scripted.key(Qt.Key.Key_K, Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier)
    assert (QApplication.focusWidget().text(), scripted.text) == ("", "text")


@pytest.mark.parametrize(("said", "cancelled"), [("help", False), ("voice history", False), ("go to line", True)])
def test_closing_a_window_that_asks_nothing_is_no_failure(scripted, said, cancelled):
    scripted.hear(said, "cancel")
    assert any("was cancelled" in report for report in scripted.reports) == cancelled


def test_the_vocabulary_follows_the_mode_and_the_dialog(scripted):
    def words():
        return {phrase.words for phrase in scripted.controller.vocabulary.phrases}

    assert not words()
    scripted.hear("dictate")
    assert {"wake up", "copy"} <= words() and "yes" not in words()
    assert scripted.controller.vocabulary.dictation.language == "en"
    in_dialog = set()
    scripted.run("go_to_line", lambda dialog: (in_dialog.update(words()), dialog.reject()))
    assert "yes" in in_dialog
