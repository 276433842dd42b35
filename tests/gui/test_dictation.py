import threading

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QLabel

from editor.voice.prose import fitted
from tests.gui.conftest import pick, press
from tests.speech import keystrokes, read_aloud, stream, teach
from voicecontrol import Profile, Transcriber
from voicecontrol.signal import RATE

FIRST, SECOND = "The weather is very nice today.", "Please send me the letter."


@pytest.mark.parametrize(
    ("marked", "phrase", "expected"),
    [
        ("|", "hello there.", "Hello there."),
        ("It works.|", "So it does.", "It works. So it does."),
        ("He said “no.” |", "then left.", "He said “no.” Then left."),
        ("I think|", "That it works.", "I think that it works."),
        ("a |word", "Very long.", "a very long word"),
        ("see (|)", "PDF files", "see (PDF files)"),
        ('say "|"', "Yes", 'say "yes"'),
        ("first|, then", "Of all.", "first of all, then"),
        ("1. |", "buy milk.", "1. Buy milk."),
        ("Hola.|", "¿qué tal?", "Hola. ¿Qué tal?"),
        ("今日は|", "晴れです。", "今日は晴れです。"),
    ],
)
def test_a_phrase_gets_the_spaces_and_capitals_of_its_place(marked, phrase, expected):
    before, after = marked.split("|")
    assert before + fitted(phrase, before, after) + after == expected


@pytest.fixture
def writer(launch, profile_path, dictation_folder):
    teach(profile_path, {"dictate": "take a note", "stop": "basta ya"})
    Profile(profile_path).configure({"dictation_model": dictation_folder})
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.loaded)
    return editor


def dictate(editor, *texts):
    for text in texts:
        editor.wait(lambda: editor.app.voice.state == "listening")
        heard = len(editor.reports)
        editor.microphone.play(stream(read_aloud(text)))
        editor.wait(lambda heard=heard: len(editor.reports) > heard)


def test_speech_becomes_text_and_never_a_command_until_stop(writer):
    writer.speak("take a note")
    assert writer.window.voice_bar.dictate.isChecked()
    writer.microphone.play(stream(keystrokes(3 * RATE)))
    dictate(writer, FIRST, SECOND)
    assert writer.text == f"{FIRST} {SECOND}"
    writer.speak("select all")
    assert not writer.tab.caret.hasSelection()
    writer.speak("basta ya")
    assert not writer.app.voice.dictating
    writer.speak("undo", "undo")
    assert writer.text == FIRST


def test_a_name_keeps_its_capital_and_the_english_word_stops_too(writer):
    writer.write("They say|")
    writer.run("dictate")
    dictate(writer, "London is a very big city.", "Stop.")
    assert writer.text == "They say London is a very big city."
    assert not writer.app.voice.dictating


def test_typing_goes_on_while_a_phrase_is_transcribed_and_a_key_loses_nothing(writer, monkeypatch):
    busy, go_on, phrase = threading.Event(), threading.Event(), Transcriber.phrase
    monkeypatch.setattr(Transcriber, "phrase", lambda *given: (busy.set(), go_on.wait(20), phrase(*given))[2])
    writer.run("dictate")
    writer.wait(lambda: writer.app.voice.state == "listening")
    writer.microphone.play(stream(read_aloud(FIRST), gap=1)[:-RATE])
    writer.wait(writer.microphone.blocks.empty)
    writer.qtbot.keyClick(writer.window.windowHandle(), Qt.Key.Key_Escape)
    assert not writer.app.voice.dictating
    writer.wait(busy.is_set)
    writer.type("Typed.")
    first = writer.tab
    writer.run("new_document")
    go_on.set()
    writer.wait(lambda: first.document.plain_text() == f"Typed. {FIRST}")
    assert not writer.text


def test_it_fills_the_find_bar(writer):
    writer.write("|So please send me the letter now")
    writer.run("find")
    writer.run("dictate")
    dictate(writer, SECOND)
    writer.wait(lambda: writer.marked == "So «please send me the letter» now")
    assert writer.window.find_bar.field.text() == "please send me the letter"


@pytest.mark.parametrize("by_key", [False, True])
def test_it_names_a_file_and_leaves_the_document_alone(writer, tmp_path, by_key):
    writer.app.preferences.remember(tmp_path / "other.txt")
    writer.write("text|")

    def name_it(dialog):
        writer.qtbot.keyClick(dialog.windowHandle(), Qt.Key.Key_F2) if by_key else writer.speak("take a note")
        dictate(writer, SECOND)
        writer.qtbot.keyClick(dialog.windowHandle(), Qt.Key.Key_Escape)
        assert dialog.isVisible() and not writer.app.voice.dictating
        press(dialog, "Save")

    writer.run("save_file", name_it)
    assert (tmp_path / "Please send me the letter.txt").read_text() == "text"


def test_a_language_that_the_model_lacks_is_reported(writer):
    writer.app.preferences.language = "xx_XX"
    writer.run("dictate")
    writer.wait(lambda: "does not know the language" in writer.notice)
    assert not writer.app.voice.dictating


def test_the_first_dictation_asks_before_it_downloads(dictation_folder, hub, launch, profile_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)

    def decline(dialog):
        assert any("153 MB" in each.text() for each in dialog.findChildren(QLabel))
        press(dialog, "Cancel")

    assert not editor.run("dictate", pick("tiny"), decline)
    assert not hub.asked
    assert not editor.run("dictate", pick("tiny"), "Download")
    assert "The network is down" in editor.notice
    assert not Profile(profile_path).settings().dictation_model
    hub.folders["Xenova/whisper-tiny"] = dictation_folder
    assert editor.run("dictate", pick("tiny"), "Download")
    dictate(editor, FIRST)
    assert editor.text == FIRST
