"""A phrase that is typed for a mark is its name inside a sentence."""

import pytest

from tests.gui.conftest import press
from voicecontrol import Phrase


@pytest.fixture
def dutch(scripted):
    for command, words in (("mark_period", "punt"), ("mark_comma", "komma"), ("newline", "nieuwe regel")):
        scripted.app.voice.recognizer.profile.add_phrase(Phrase(command, words, "nl"))
    scripted.app.voice.refresh()
    scripted.document.set_language("nl_NL")
    scripted.hear("Dictate.")
    return scripted


def test_own_names_work_inside_a_sentence_and_alone(dutch):
    dutch.hear("Beste Jan, komma, nieuwe regel. Ik kom morgen punt", "Tot dan", "Komma.")
    assert dutch.text == "Beste Jan,\nIk kom morgen. Tot dan,"


def test_they_work_in_the_new_words_of_an_edit(dutch):
    dutch.write("|Ik kom morgen terug.")
    dutch.hear("Replace morgen with morgen komma maandag.")
    assert dutch.text == "Ik kom morgen, maandag terug."


def test_they_are_words_in_another_language(dutch):
    dutch.document.set_language("en_GB")
    dutch.hear("We took a punt down the river.")
    assert dutch.text == "We took a punt down the river."


def test_the_commands_window_lists_the_marks_and_names_one(scripted, monkeypatch):
    monkeypatch.setattr("editor.voice.ui.typed_phrases.require_speech_model", lambda *_: None)
    scripted.document.set_language("it_IT")

    def name_the_comma(window):
        press(window, "Name the Marks")
        items = [window.list.topLevelItem(at) for at in range(window.list.topLevelItemCount())]
        assert {item.text(1) for item in items} == {"Marks"}
        window.list.setCurrentItem(next(item for item in items if item.text(0) == "Comma  ,"))
        press(window, "Type a Phrase…")
        window.accept()

    def type_its_name(dialog):
        dialog.phrase.words.setText("virgola")
        press(dialog, "Add")

    scripted.run("voice_commands", name_the_comma, type_its_name)
    scripted.hear("Dictate.", "Ciao virgola come stai?")
    assert scripted.text == "Ciao, come stai?"
