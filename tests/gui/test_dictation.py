import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QLabel

from editor.voice.control.modes import VoiceMode
from tests.gui.conftest import pick, press
from tests.speech import keystrokes, read_aloud, say, stream, teach
from voicecontrol import RATE, SPEECH_MODELS
from voicecontrol.result import Result, Word

FIRST, SECOND = "The weather is very nice today.", "Please send me the letter."


@pytest.fixture
def writer(launch, profile_path, speech_folder):
    teach(profile_path, {"dictate": "take a note", "stop": "basta ya"})
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.loaded)
    return editor


def dictate(editor, *texts):
    for text in texts:
        editor.wait(lambda: editor.app.voice.state == "listening")
        heard = len(editor.reports)
        editor.microphone.play(stream(read_aloud(text)))
        editor.wait(lambda heard=heard: len(editor.reports) > heard)


def test_speech_becomes_text_unless_all_of_it_is_a_command(writer):
    writer.speak("take a note")
    assert writer.bar.state.text() == "Writing"
    writer.microphone.play(stream(keystrokes(3 * RATE)))
    dictate(writer, FIRST, SECOND)
    assert writer.text == f"{FIRST} {SECOND}"
    dictate(writer, "New line.")
    assert writer.text == f"{FIRST} {SECOND}\n"
    writer.speak("basta ya")
    assert writer.controller.mode is VoiceMode.COMMANDS
    writer.speak("undo", "undo")
    assert writer.text == FIRST


def test_a_name_keeps_its_capital_and_the_english_word_stops_too(writer):
    writer.write("They say|")
    writer.run("dictate")
    dictate(writer, "London is a very big city.", "Stop.")
    assert writer.text == "They say London is a very big city."
    assert writer.controller.mode is VoiceMode.COMMANDS


def test_a_key_that_ends_dictation_loses_nothing_and_the_bar_shows_the_work(writer):
    working = []
    writer.app.voice.changed.connect(lambda: working.append(writer.bar.working.isVisible()))
    writer.run("dictate")
    writer.wait(lambda: writer.app.voice.state == "listening")
    writer.microphone.play(stream(read_aloud(FIRST), gap=1)[:-RATE], unfinished=True)
    writer.wait(lambda: writer.microphone.blocks.empty() and writer.app.voice.state == "hearing")
    writer.qtbot.keyClick(writer.window.windowHandle(), Qt.Key.Key_Escape)
    assert writer.controller.mode is VoiceMode.COMMANDS
    first = writer.tab
    writer.run("new_document")
    writer.wait(lambda: first.document.plain_text() == FIRST and not writer.bar.working.isVisible())
    assert any(working) and not writer.text


def test_the_bar_says_speak_only_once_sound_flows(launch, profile_path, speech_folder):
    launch.microphone.flowing = False
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.run("dictate")
    editor.wait_for_reads()
    assert (editor.bar.state.text(), editor.bar.outcome.text()) == ("Starting", "Opening the microphone…")
    launch.microphone.flowing = True
    editor.wait(lambda: editor.bar.outcome.text().startswith("Speak."))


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
        assert dialog.isVisible() and writer.controller.mode is VoiceMode.COMMANDS
        press(dialog, "Save")

    writer.run("save_file", name_it)
    assert (tmp_path / "Please send me the letter.txt").read_text() == "text"


def test_a_language_that_the_model_lacks_is_reported(writer):
    writer.app.preferences.language = "xx_XX"
    writer.run("dictate")
    writer.wait(lambda: "does not know the language" in writer.notice)
    assert writer.controller.mode is VoiceMode.COMMANDS


def test_a_model_from_the_lab_writes_with_no_download(hub, launch, profile_path, trained_model, choose_file):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)
    choose_file(trained_model)
    editor.run("voice_settings", lambda dialog: (press(dialog, "Choose Model…"), dialog.reject()), pick("trained"))
    assert editor.run("dictate")
    editor.speak(say("luna casa niño", voice="es"))
    assert editor.text == "Luna casa niño"
    editor.speak("undo")
    assert not editor.text and not hub.asked


def test_the_first_dictation_asks_before_it_downloads(speech_folder, hub, launch, profile_path):
    editor, model = launch(profile_path), SPEECH_MODELS["default"]
    editor.wait(lambda: editor.app.voice.loaded)

    def decline(dialog):
        assert any(f"{model.megabytes} MB" in each.text() for each in dialog.findChildren(QLabel))
        press(dialog, "Cancel")

    assert not editor.run("dictate", decline)
    assert not hub.asked
    assert not editor.run("dictate", "Download")
    assert "The network is down" in editor.notice
    assert editor.controller.mode is VoiceMode.COMMANDS
    hub.folders[model.name] = speech_folder
    assert editor.run("dictate", "Download")
    dictate(editor, FIRST)
    assert editor.text == FIRST


def test_a_stretch_that_could_not_be_made_out_is_named(scripted):
    words = (Word("Dear", 0.2, 0.5, 1), Word("Ann,", 0.5, 0.9, 1), Word("goodbye.", 4, 4.5, 1))
    scripted.hear("dictate", Result(text="Dear Ann, goodbye.", words=words, unheard=((0.9, 4),)))
    assert "About 3 seconds after “Dear Ann,” could not be made out" in scripted.bar.outcome.text()
