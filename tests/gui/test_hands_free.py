"""The spoken grammar. Most tests hand the editor a recognised command; the last ones use sound alone."""

import numpy as np
import pytest
from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtWidgets import QApplication

from editor.voice.control import counting
from editor.voice.control.modes import VoiceMode
from editor.voice.cues import TAPS_HZ, cue
from editor.voice.macros import Macro, save_macro
from tests.gui.conftest import fill, pick, press
from tests.gui.test_voice import give_take
from tests.speech import say, stream, teach
from voicecontrol import Profile, Refusal, Result
from voicecontrol.segment.segmenter import Segmenter, utterances_in

LINES = "|" + "".join(f"line {n}\n" for n in range(1, 301))


def tell(editor, *commands, until=lambda: True):
    names = [f"number_{command}" if isinstance(command, int) else command for command in commands]
    editor.hear(*(Result(name, name, 0.9) for name in names))
    editor.wait(until)


@pytest.mark.parametrize(("words", "count"), [([3], 3), ([20, 5], 25), ([100], 100), ([7, 2], 2), ([3, "cancel"], 1)])
def test_a_number_repeats_a_command_as_one_undo_step(editor, words, count):
    editor.write(LINES)
    tell(editor, *words, "delete_line")
    assert editor.text.startswith(f"line {count + 1}\n")
    tell(editor, "again")
    assert editor.text.startswith(f"line {2 * count + 1}\n")
    tell(editor, 2, "undo")
    assert editor.text == LINES[1:]


def test_a_number_is_shown_lapses_and_has_a_limit(editor, monkeypatch):
    editor.write(LINES)
    tell(editor, 100, 1)
    assert editor.context.voice_bar.number.text() == "101 …"
    tell(editor, "delete_line")
    assert ("at most 100" in editor.notice, editor.text) == (True, LINES[1:])
    monkeypatch.setattr(counting, "_LAPSE_MS", 50)
    tell(editor, 3, until=editor.context.voice_bar.number.isHidden)


@pytest.mark.parametrize(
    ("words", "line"),
    [([2, 100, 12], 212), ([20, "confirm"], 20), ([20], 20), ([9, "line_down"], 10), ([20, "cancel"], 1)],
)
def test_a_number_after_go_to_line_supplies_it(editor, words, line):
    editor.write(LINES)
    tell(editor, "go_to_line", *words)
    assert editor.tab.caret.blockNumber() + 1 == line


def test_numbers_supply_a_table_and_a_font_size(rich):
    tell(rich, "insert_table", 20, "word_right", 4, "set_font_size", 30, 6)
    table = rich.tab.caret.currentTable()
    assert (table.rows(), table.columns(), rich.tab.edit.fontPointSize()) == (20, 4, 36)


def test_asleep_only_wake_acts_and_nothing_overheard_is_kept(launch, profile_path):
    editor = launch(profile_path, listen=True)
    tell(editor, "wake")
    assert "awake already" in editor.reports[-1]
    tell(editor, "sleep", "newline", 3)
    assert (editor.text, editor.context.voice_bar.state.text()) == ("", "Asleep")
    tell(editor, "wake", "newline")
    assert editor.text == "\n"
    assert [entry.result.command for entry in editor.controller.history] == ["wake", "sleep", "wake", "newline"]
    editor.app.preferences.sleep_after_minutes = 0.001
    tell(editor, "undo", until=lambda: editor.controller.mode is VoiceMode.ASLEEP)


def test_it_can_be_set_to_act_only_while_in_front(editor, monkeypatch):
    editor.app.preferences.only_when_active = True
    tell(editor, "newline")
    monkeypatch.setattr(QApplication, "activeWindow", lambda: None)
    tell(editor, "newline")
    assert editor.text == "\n"


@pytest.mark.parametrize("name", TAPS_HZ)
@pytest.mark.parametrize("gain", [0.05, 2])
def test_the_sounds_are_not_even_heard(name, gain):
    assert utterances_in(stream(cue(name) * gain), Segmenter(0.4)) == []


def test_every_dialog_can_be_left_by_voice_and_shields_the_document(launch, profile_path, tmp_path, mock_voices):
    editor = launch(profile_path, files=[tmp_path / "a.md"], listen=True)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.write("keep thiss|")
    editor.run("save_file")
    recording = {"record_hands_free", "teach_my_voice"}  # no command reaches the controller while these record
    opening = (
        {c.id for c in editor.app.registry.values() if c.asks}
        - recording
        - {"find", "find_and_replace", "check_profile", "not_that", "spell_check", "dictate"}
    )
    for command in sorted(opening | {"help", "show_information"}):
        tell(editor, command, "delete_paragraph", "bold", "cancel")
        assert (command, editor.text, QApplication.activeModalWidget()) == (command, "keep thiss", None)
        assert "a dialog is open" in editor.reports[-3] + editor.reports[-2], command


def test_discarding_needs_confirming(editor):
    editor.type("work")
    tell(editor, "close_document", 2, "cancel")
    assert editor.text == "work"
    tell(editor, "close_document", 2, "confirm")
    assert editor.text == ""


def test_lists_are_worked_by_number_or_by_moves(editor):
    tell(editor, "character_map", 3, "character_map", "line_down", "confirm")
    assert editor.text == "…–"


def test_an_untitled_document_is_saved_in_another_folder_without_overwriting(editor, tmp_path):
    (tmp_path / "Untitled.txt").write_text("older")
    (tmp_path / "letters").mkdir()
    editor.app.preferences.remember(tmp_path / "Untitled.txt")
    editor.type("new")
    tell(editor, "save_file", 3, "confirm")
    assert (tmp_path / "letters" / "Untitled 2.txt").read_text() == "new"


def test_snippets_and_macros_are_commands_like_any_other(launch, profile_path):
    editor = launch(profile_path, listen=True)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.write("«Yours, <b>Ada»")

    def takes(dialog):
        for style in range(3):
            give_take(editor, dialog.recorder, say("sign off", style))

    def build(dialog):
        dialog.name.setText("Ending")
        for _ in range(3):
            press(dialog, "Add Step…")
        press(dialog, "Save")

    editor.run("new_snippet", "Save", takes)
    editor.run("new_macro", build, pick("number_2"), pick("newline"), pick("my_yours_b_ada"), "Stop")
    editor.write("a|")
    editor.speak("sign off")
    tell(editor, "my_ending")
    assert editor.text == "aYours, <b>Ada\n\nYours, <b>Ada"
    editor.run("undo")
    assert editor.text == "aYours, <b>Ada"
    save_macro(Profile(profile_path), "my_loop", Macro("Loop", steps=("my_loop",)))
    editor.app.voice.refresh()
    assert not editor.run("my_loop")


def test_what_can_i_say_lists_what_would_work_now_with_notes(launch, profile_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)

    def write_note(window):
        window.search.setText("paste")
        editor.qtbot.keyClicks(window.note, "stick it")
        window.search.setText("undo")
        window.sensitivity.setValue(70)
        window.accept()

    editor.run("voice_commands", write_note)
    editor.run("what_can_i_say")
    panel = editor.window.side_panel
    listed = {each.value: each.detail for group in panel.groups.values() for each in group}
    assert (listed["paste"], "undo" in listed, "copy" in listed) == ("“stick it”", False, False)
    editor.qtbot.keyClicks(panel.field, "new line")
    editor.qtbot.keyClick(panel.field, Qt.Key.Key_Return)
    assert (editor.text, Profile(profile_path).settings().overrides) == ("\n", {"undo": 70})


def test_the_history_teaches_and_lessons_can_be_undone(launch, profile_path):
    editor = launch(profile_path, listen=True)
    editor.write("a|")
    editor.speak("everything", "new lime")
    before = Profile(profile_path).takes()

    def teach_both(panel):
        press(panel, "Never React")
        panel.hear_number(2, follows_another=False)
        press(panel, "This Was…")
        panel.accept()

    def undo_both(panel):
        for number in (3, 4):
            panel.hear_number(number, follows_another=False)
            press(panel, "Undo Lesson")
        panel.accept()

    editor.run("voice_history", teach_both, pick("select all"))
    editor.speak("new lime", "everything")
    assert editor.marked == "«a\n»"
    editor.run("voice_history", undo_both)
    assert Profile(profile_path).takes() == before


def test_not_that_never_undoes_what_was_typed_since(editor):
    tell(editor, "newline")
    editor.type("mine")
    editor.run("not_that", "Cancel")
    assert editor.text == "\nmine"


def test_the_check_finds_a_confusable_command_and_records_it_again(launch, profile_path):
    teach(profile_path, {"redo": "undo"})
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)

    def takes(dialog):
        for style in range(3):
            give_take(editor, dialog.recorder, say("once more", style))

    def choose_redo(dialog):
        assert {choice.text: choice.detail for choice in dialog.choices} == {
            "Undo": "Sounds like Redo",
            "Redo": "Sounds like Undo",
        }
        pick("redo")(dialog)

    assert editor.run("check_profile", choose_redo, takes)
    assert "No command is weak" in editor.notice


def test_profiles_are_exported_imported_and_deleted(launch, profile_path, choose_file, tmp_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)
    takes = Profile(profile_path).takes()
    choose_file(tmp_path / "copy.profile")

    def buttons(*texts):
        return lambda panel: [press(panel, text) for text in (*texts, "Close")]

    editor.run("voice_profiles", buttons("Export…", "Import…"), fill("Headset"))
    assert (Profile().path.stem, Profile().takes()) == ("Headset", takes)
    editor.run("voice_profiles", buttons("New…", "Delete Everything…"), "OK", "Delete")
    assert (list(Profile().path.parent.glob("*.profile")), profile_path.exists()) == ([], True)


def test_the_settings_reach_the_profile(launch, profile_path):
    editor = launch(profile_path)
    editor.wait(lambda: editor.app.voice.loaded)
    tell(editor, "voice_settings", 70, *["word_right"] * 4, "confirm", *["word_left"] * 2, "confirm")
    settings = Profile(profile_path).settings()
    assert (settings.sensitivity, settings.max_words) == (70, 4)


def test_a_day_of_editing_by_sound_alone(launch, tmp_path):
    ids = [
        "open_file",
        "select_word",
        "find",
        "find_next",
        "delete_line",
        "undo",
        "select_line",
        "bold",
        "italic",
        "not_that",
        "save_file",
        "cancel",
    ]
    phrases = {name: name.replace("_", " ") for name in ids} | {"number_1": "one", "number_3": "three"}
    profile = teach(tmp_path / ".voice", phrases).profile
    profile.configure({"max_words": 4})
    # A take filed under the wrong command, so that there is a misrecognition to correct.
    teach(profile.path, {"italic": "make it heavy"})
    teach(profile.path, {"bold": "make it head"}, takes=1)
    (file := tmp_path / "notes.md").write_text("heron\nreeds\nheron flies\nmud\nrain\nend\n")
    editor = launch(profile.path, listen=True)
    editor.app.preferences.remember(file)
    texts = []
    editor.app.voice.reported.connect(lambda _: texts.append(editor.text))
    in_one_breath = np.concatenate([say("three"), say("delete line")])
    script = [
        "open file",
        "one",
        "select word",
        "find",
        "find next",
        in_one_breath,
        "undo",
        "select line",
        "make it heavy",
        "not that",
        "one",
        "save file",
    ]

    def say_the_next():
        """Speak once every command so far has been reported on, and the editor is ready for another."""
        is_ready = editor.app.voice.state == "listening" and editor.controller.workspace.settled
        if script and is_ready and editor.controller.idle and len(editor.reports) >= sum(commands_said):
            commands_said.append(2 if script[0] is in_one_breath else 1)
            editor.microphone.play(stream(script.pop(0)))

    commands_said, speaker = [], QTimer(timeout=say_the_next)
    speaker.start(20)
    editor.qtbot.waitUntil(lambda: not script and "**" in file.read_text(), timeout=120_000)
    assert "heron\nreeds\nend\n" in texts
    assert any("*heron flies*\n" in text and "**" not in text for text in texts)
    assert file.read_text() == "heron\nreeds\n**heron flies**\nmud\nrain\nend\n"
    assert [take.command for take in profile.takes() if take.learned] == ["bold"]


def test_an_everyday_word_is_a_number_only_where_one_is_expected(editor):
    editor.write(LINES)
    four = Result(None, "number_4", 0.7, refusal=Refusal.EVERYDAY)
    editor.controller.hear(four)
    tell(editor, "delete_line", 20)
    assert editor.text.startswith("line 2\n")
    editor.controller.hear(four)
    tell(editor, "delete_line")
    assert editor.text.startswith("line 26\n")


def test_not_that_after_a_command_that_failed_leaves_the_one_before_alone(editor):
    QApplication.clipboard().clear()
    tell(editor, "newline", "paste")
    editor.run("not_that", "Cancel")
    assert editor.text == "\n"
