"""The voice bar, What Can I Say, the practice document, and the ways out of each window."""

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QApplication, QCheckBox, QPushButton

from editor.preferences import Preferences
from editor.voice.control.history import Outcome, OutcomeKind
from editor.voice.ui import first_run, picker
from editor.voice.ui.examples import Example, words_to_name
from editor.voice.ui.practice import Coach
from tests.gui.conftest import press
from tests.gui.test_accessibility import double_size  # noqa: F401
from voicecontrol import Profile, Refusal, Result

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
def test_the_bar_keeps_its_height_and_shows_both_ends_of_a_long_message(request, launch, size, message):
    if size != "normal":
        request.getfixturevalue(size)
    editor = launch(scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    before, shown = editor.bar.size(), editor.bar.outcome
    editor.app.voice.reported.emit(Outcome(OutcomeKind.DONE, message, heard="some words that were heard " * 5))
    for _ in range(3):
        QApplication.processEvents()
    assert message in shown.toolTip() and editor.bar.size() == before
    first, last = shown.lines()
    assert first.startswith("✓") and last.endswith(message[-8:])
    for each in (editor.bar.heard, shown):
        assert all(each.fontMetrics().horizontalAdvance(line) <= each.width() for line in each.lines())
        assert editor.bar.rect().contains(each.geometry())


@pytest.mark.parametrize(
    ("result", "report"),
    [
        (Result(text="zoom inn now"), "✕ Ignored: “zoom inn now” is not a command. Try “zoom in”"),
        (Result(text="purple giraffes"), "✕ Ignored: “purple giraffes” is not a command"),
        (
            Result(text="thanks for coming"),
            "✕ Ignored: “thanks for coming” is not a command. To write, say Dictate first",
        ),
        (
            Result(refusal=Refusal.UNLIKE, best="undo", refused_text="Elect all."),
            "✕ Ignored: heard “Elect all”, not close enough to any command. Try “select all”",
        ),
        (
            Result(refusal=Refusal.UNLIKE, best="select_all", refused_text="Select all."),
            "✕ Ignored: heard “Select all”, but not clearly. Say it again",
        ),
        (Result("zoom_in", "zoom_in", 0.97), "✓ Zoom In"),
    ],
)
def test_the_bar_shows_what_was_heard_and_the_nearest_phrase_and_no_figures(scripted, result, report):
    scripted.controller.use_phrases((), built_in=True)
    scripted.hear(result)
    assert scripted.bar.outcome.text() == report


def test_only_a_phrase_that_would_work_is_suggested(scripted):
    scripted.hear("skip steps now")
    assert "Try “skip step”" not in scripted.reports[-1]
    scripted.hear("start practice", "skip steps now")
    assert "Try “skip step”" in scripted.reports[-1]


def test_the_bar_names_the_mode(scripted):
    shown = []
    for phrase in ("dictate", "spelling mode", "go to sleep"):
        scripted.hear(phrase)
        shown.append(scripted.bar.state.text())
    assert shown == ["Writing", "Spelling", "Asleep"]


def listed(editor):
    return [each.value for group in editor.window.side_panel.groups.values() for each in group]


def offered(editor):
    editor.run("what_can_i_say")
    editor.window.refresh()
    return [each.phrase for each in listed(editor) if isinstance(each, Example)]


def test_the_panel_stands_beside_the_text_and_follows_the_work(scripted):
    scripted.write(LETTER + "|")
    scripted.hear("what can i say")
    panel = scripted.window.side_panel
    assert QApplication.activeModalWidget() is None and scripted.tab.edit.hasFocus()
    scripted.wait(lambda: panel.x() > scripted.window.tabs.geometry().right() > panel.width())
    assert list(panel.groups)[:3] == ["Try now", "Write and revise", "Edit"] and "copy" not in listed(scripted)
    scripted.hear("select ferry")
    scripted.wait(lambda: "copy" in listed(scripted))
    scripted.hear("what can i say")
    assert panel.list.verticalScrollBar().value() > 0
    scripted.hear("cancel")
    assert panel.isHidden() and "«ferry»" in scripted.marked


@pytest.mark.parametrize(
    ("topic", "command"),
    [("tables", "insert_table"), ("saving", "save_file"), ("formatting", "bold"), ("the zoom", "zoom_in")],
)
def test_the_panel_is_searched_by_voice(scripted, topic, command):
    scripted.hear(f"What can I say about {topic}?")
    assert command in listed(scripted) and "sleep" not in listed(scripted)


def test_while_writing_a_question_is_prose_unless_the_panel_is_open(scripted):
    scripted.hear("dictate", "What can I say about Ann?", "what can I say", "What can I say about printing?")
    assert scripted.text == "What can I say about Ann?" and "print" in listed(scripted)


def test_save_as_word(scripted, tmp_path):
    scripted.app.preferences.remember(tmp_path / "other.txt")
    scripted.type("words")
    scripted.hear("Save as Word.", "confirm")
    assert (tmp_path / "Untitled.docx").read_bytes().startswith(b"PK")


def test_in_a_dialog_what_works_there_is_listed_over_it(scripted):
    scripted.hear("change theme", "what can i say", "cancel", "cancel")
    assert scripted.window.side_panel is None and scripted.reports[2].startswith("✓")


def test_examples_follow_the_mode_and_the_selection(scripted):
    assert offered(scripted) == ["dictate", "type hello"]
    scripted.write(LETTER.replace("ferry", "|ferry"))
    assert "select ferry" in offered(scripted) and "delete that" not in offered(scripted)
    scripted.type("select ferry")
    scripted.key(Qt.Key.Key_Return)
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


def test_the_last_page_of_set_up_obeys_start_practice(speech_folder, scripted):
    def finish(wizard):
        assert scripted.controller.workspace.target().obstacle("practice_document")
        press(wizard, "Start")
        scripted.controller.hear(Result(text="start practice"))

    scripted.run("set_up_voice", finish)
    assert scripted.window.findChild(Coach).isVisible()
