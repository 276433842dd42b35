"""The voice bar, What Can I Say, the practice document, and the ways out of each window."""

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QApplication, QCheckBox, QPushButton

from editor.preferences import Preferences
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.ui import first_run, picker
from editor.voice.ui.examples import Example, words_to_name
from editor.voice.ui.practice import Coach
from tests.gui.conftest import pick, press
from tests.gui.test_accessibility import double_size  # noqa: F401
from voicecontrol import Profile

LETTER = "The ferry left before dawn. Nobody waved from the harbour wall."


def looks_chosen(dialog):
    """The buttons that are painted in the accent colour."""
    accent = dialog.palette().accent().color()
    buttons = [each for each in dialog.findChildren(QPushButton) if each.isVisible()]
    return [each for each in buttons if each.grab().toImage().pixelColor(5, each.height() // 2) == accent]


@pytest.mark.parametrize("command", ["new_snippet", "new_macro", "voice_settings", "voice_commands", "voice_profiles"])
def test_only_the_button_that_confirm_would_press_looks_chosen(scripted, command):
    def walk(dialog):
        scripted.wait(dialog.isActiveWindow)
        for _ in range(16):
            focus, chosen = dialog.focusWidget(), looks_chosen(dialog)
            if isinstance(focus, QPushButton | QCheckBox):
                assert chosen == [focus] * isinstance(focus, QPushButton)
            else:
                assert len(chosen) == 1 and chosen[0].isDefault()
            dialog.focusNextChild()
        dialog.reject()

    scripted.run(command, walk)


def test_tabbing_past_the_last_field_and_confirming_keeps_a_snippet(scripted):
    scripted.write("«Kind regards»")

    def finish(dialog):
        while not isinstance(dialog.focusWidget(), QPushButton):
            scripted.qtbot.keyClick(dialog.focusWidget(), Qt.Key.Key_Tab)
        scripted.controller.workspace.target().run("confirm")

    scripted.run("new_snippet", finish, "Stop")
    assert [macro.text for macro in scripted.app.voice.macros.values()] == ["Kind regards"]


@pytest.mark.parametrize("onward", ["next field", "replace field"])
def test_the_replace_field_is_reached_by_voice(scripted, onward):
    scripted.write("|a cat, a cat")
    scripted.hear("find and replace", "dictate", "Cat.", onward, "Dog.", "replace all")
    assert scripted.text == "a dog, a dog"


def test_the_find_field_is_reached_again(scripted):
    scripted.hear("replace field", "previous field")
    assert scripted.window.find_bar.focused_field is scripted.window.find_bar.field


def test_the_first_set_can_finish_saving_and_the_hands_free_set_can_dictate(scripted, tmp_path):
    assert {"dictate", "stop"} <= set(picker.HANDS_FREE) <= set(scripted.app.registry)
    assert set(picker.WRITING) <= set(scripted.app.registry)
    scripted.app.preferences.remember(tmp_path / "other.txt")
    scripted.type("work")
    said = ["save_file", "cancel", "save_file", "confirm"]
    assert set(said) <= set(first_run.ESSENTIALS)
    scripted.hear(*map(scripted.app.registry.name_of, said))
    assert (tmp_path / "Untitled.txt").read_text() == "work"


def test_a_profile_made_in_the_editor_offers_set_up(launch, profile_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)

    def make(panel):
        press(panel, "New…")
        editor.wait(lambda: editor.app.voice.loaded)
        press(panel, "Set Up Voice")

    editor.run("voice_profiles", make, "OK", "Skip for Now")


def test_each_profile_is_new_once(tmp_path):
    fresh, released = Preferences(), Preferences(setup_offered=True)
    assert [fresh.meet_profile(tmp_path / name) for name in "aaba"] == [True, False, True, False]
    assert [released.meet_profile(tmp_path / name) for name in "abb"] == [False, True, False]


def test_commands_are_ticked_by_number_across_sets(scripted, monkeypatch):
    recorded = []
    monkeypatch.setattr(picker, "record", lambda parent, voice, commands: recorded.extend(commands))
    dialog = picker.Picker(scripted.window, scripted.app.voice)
    dialog.show()
    for number in (1, 1, 2):  # the first set, all of it, but not its first command
        dialog.hear_number(number, follows_another=False)
        dialog.number_complete()
    dialog.search.setText("zoom_in")
    dialog.list.topLevelItem(1).setCheckState(0, Qt.CheckState.Checked)
    assert set(dialog.picked) == {*picker.HANDS_FREE[1:], "zoom_in"}
    dialog.reject()
    scripted.hear("record several commands", "three", "three", "four", "confirm")
    assert len(recorded) == 2


@pytest.mark.parametrize("size", ["normal", "double_size"])
@pytest.mark.parametrize("message", ["Deleted “" + "a long phrase " * 20 + "”", "x" * 400], ids=["words", "unbroken"])
def test_the_bar_cuts_nothing_off(request, launch, size, message):
    if size != "normal":
        request.getfixturevalue(size)
    editor = launch(scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    width = editor.window.width()
    editor.app.voice.reported.emit(Outcome(OutcomeKind.DONE, message, heard="some words that were heard " * 5))
    for _ in range(3):
        QApplication.processEvents()
    assert message in editor.bar.outcome.text() and editor.window.width() == width
    for each in (editor.bar.heard, editor.bar.outcome):
        assert each.height() >= each.heightForWidth(each.width()) > each.fontMetrics().height()
        assert editor.bar.rect().contains(each.geometry())


def test_the_bar_names_the_mode(scripted):
    shown = []
    for phrase in ("dictate", "spelling mode", "go to sleep"):
        scripted.hear(phrase)
        shown.append(scripted.bar.state.text())
    assert shown == ["Writing", "Spelling", "Asleep"]


def offered(editor):
    choices = []
    editor.run("what_can_i_say", lambda dialog: (choices.extend(dialog.choices), dialog.reject()))
    return [choice.value.phrase for choice in choices if isinstance(choice.value, Example)]


def test_examples_follow_the_mode_and_the_selection(scripted):
    assert offered(scripted) == ["dictate", "type hello"]
    scripted.write(LETTER.replace("ferry", "|ferry"))
    assert "select ferry" in offered(scripted) and "delete that" not in offered(scripted)
    scripted.run("what_can_i_say", pick("“select ferry"))
    scripted.wait(lambda: "«ferry»" in scripted.marked)
    assert offered(scripted)[0] == "delete that"
    scripted.hear("dictate")
    assert "question mark" in offered(scripted)
    scripted.hear("spelling mode")
    assert "caps delta" in offered(scripted) and "select ferry" not in offered(scripted)


@pytest.mark.parametrize("mode", ["stop", "dictate", "spelling mode"])
def test_every_example_is_understood(scripted, mode):
    def begin():
        scripted.hear("cancel", "stop", "stop", mode)
        scripted.write(LETTER.replace("waved", "«waved»"))

    begin()
    for phrase in offered(scripted):
        begin()
        scripted.hear(phrase)
        assert not scripted.reports[-1].startswith("✕"), phrase
        assert phrase not in scripted.text.lower(), phrase


def test_examples_name_no_word_that_stands_twice_or_has_a_meaning_of_its_own():
    assert words_to_name("this line, very very naïve, won't", 0, ["this", "line"]) == {"word": "naïve"}


def test_the_practice_can_be_finished_by_saying_what_it_asks(scripted):
    scripted.type("mine")
    scripted.hear("start practice")
    coach = scripted.window.findChild(Coach)
    while step := coach.step:
        scripted.wait_for_timers(coach)
        assert coach.step is step, "it was done before anything was said"
        scripted.hear(*step.say)
        scripted.qtbot.waitUntil(lambda step=step: coach.step is not step, timeout=2000)
    assert "Friday" in scripted.text and scripted.text.endswith("\n\nKim")
    scripted.hear("previous document")
    scripted.wait(coach.isHidden)
    assert scripted.text == "mine"


def test_a_step_can_be_skipped_and_the_practice_closed(scripted):
    scripted.hear("practice document", "skip step")
    assert scripted.window.findChild(Coach).lesson.text().startswith("Step 2 ")
    scripted.hear("close document")
    scripted.wait(lambda: not scripted.window.findChild(Coach))


def test_set_up_ends_by_offering_the_practice(speech_folder, scripted):
    scripted.run("set_up_voice", lambda wizard: (press(wizard, "Start"), press(wizard, "Practise First")))
    assert scripted.window.findChild(Coach).isVisible() and Profile().settings().starter == "en"
