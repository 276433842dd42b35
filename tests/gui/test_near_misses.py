"""Commands that were nearly heard, what is learned from them, and the words that set-up finds weak."""

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QLabel

from editor.voice.ui import first_run
from tests.gui.conftest import press
from tests.gui.test_voice import give_take
from tests.library.test_second_tries import ACCENT, fall_short
from tests.speech import say, teach
from voicecontrol import SECOND_TRY_SECONDS, Profile, Result


def test_set_up_lists_the_commands_and_offers_more_takes_of_a_weak_one(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(first_run, "ESSENTIALS", ("select_all", "save_file", "newline"))
    teach(tmp_path / "p", ["select_all", "save_file"])
    editor = launch(tmp_path / "p")
    editor.wait(lambda: editor.app.voice.loaded)

    def follow(wizard):
        press(wizard, "Record My Own")
        for phrase in ("next line", "enter", "go down"):
            give_take(editor, wizard.recorder, say(phrase))
        assert wizard.known.text().replace("\xa0", " ") == "Select All  ·  Save File  ·  New Line"
        editor.wait(wizard.weakness.text)
        assert "ignored while you type: New Line." in wizard.weakness.text()
        press(wizard, "Record More Takes")
        for style in (0, 1):
            give_take(editor, wizard.recorder, say("go down", style))
        shown = [each.text() for each in wizard.findChildren(QLabel) if each.isVisible()]
        assert shown.count("F9") == 1
        assert not any("Confirm" in text for text in shown)
        press(wizard, "Start Listening")

    editor.run("set_up_voice", follow)
    assert Profile(tmp_path / "p").commands() == {"select_all": 3, "save_file": 3, "newline": 5}


NEARLY = say("select all", voice=ACCENT)
CONFIRM = Result("confirm")


@pytest.fixture
def listening(launch, profile_path):
    """An editor for which `NEARLY` falls just short of Select All."""
    fall_short(teach(profile_path, ["confirm"]), NEARLY)
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.type("words")
    return editor


def learned(editor):
    return [take.command for take in editor.app.voice.recognizer.profile.takes() if take.learned]


@pytest.mark.parametrize("answer", ["confirm", "select all"])
def test_a_near_miss_is_named_and_once_settled_is_obeyed_at_the_first_try(listening, answer):
    listening.speak(NEARLY)
    assert listening.bar.outcome.text() == "… Nearly heard Select All. Say it again now, or Confirm"
    assert listening.marked == "words|"
    listening.speak(answer)
    assert (listening.marked, learned(listening)) == ("«words»", ["select_all"])
    assert "turn this off in Voice Settings" in listening.notice
    listening.write("more|")
    listening.speak(say("select all", 4, ACCENT))
    assert listening.marked == "«more»"


@pytest.mark.parametrize("by_key", [True, False])
def test_undo_drops_the_lesson_and_the_user_is_told_only_once(listening, by_key):
    listening.speak(NEARLY, "confirm")
    assert learned(listening)
    listening.key(Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier) if by_key else listening.speak("undo")
    assert (listening.text, learned(listening)) == ("", [])
    listening.type("again")
    listening.speak(NEARLY, "confirm")
    assert (learned(listening), listening.notice) == (["select_all"], "")


def test_not_that_drops_the_lesson_even_if_its_question_is_cancelled(listening):
    listening.speak(NEARLY, "confirm")
    assert learned(listening)
    listening.run("not_that", "Cancel")
    assert (listening.marked, learned(listening)) == ("words|", [])


def test_learning_can_be_turned_off(listening):
    listening.run("voice_settings", lambda dialog: (dialog.keep_confirmed.click(), dialog.accept_button.click()))
    listening.speak(NEARLY, "confirm")
    assert (listening.marked, learned(listening)) == ("«words»", [])


def test_confirm_is_too_late_after_a_pause_another_phrase_or_escape(listening):
    def pause():
        listening.controller.history[-1].when -= SECOND_TRY_SECONDS + 1

    for interrupt in (pause, lambda: listening.speak("good morning"), lambda: listening.key(Qt.Key.Key_Escape)):
        listening.speak(NEARLY)
        interrupt()
        listening.hear(CONFIRM)
        assert "nothing to confirm" in listening.reports[-1]
    assert (listening.marked, learned(listening)) == ("words|", [])


def test_confirm_keeps_its_own_use_in_the_find_bar(listening):
    listening.run("find")
    listening.speak(NEARLY)
    assert listening.reports[-1] == "… Nearly heard Select All. Say it again now"
    listening.hear(CONFIRM)
    assert listening.reports[-1].startswith("✓ Confirm")
    assert not learned(listening)


@pytest.mark.parametrize(
    ("recorded", "starter", "hint"),
    [
        ([], "none", "No command can be heard yet. Choose Set Up Voice."),
        (["undo"], "none", "Say one of your own phrases. Ctrl+Shift+M lists them."),
        ([], "en-light", "Say a command, or What Can I Say."),
    ],
)
def test_without_a_model_the_bar_suggests_only_what_can_be_heard(hub, launch, tmp_path, recorded, starter, hint):
    teach(tmp_path / "p", recorded).profile.configure({"starter": starter})
    editor = launch(tmp_path / "p", listen=True)
    editor.wait(lambda: editor.app.voice.state == "listening")
    assert editor.bar.outcome.text() == hint
