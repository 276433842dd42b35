"""Speech while another program has the keyboard."""

import pytest
from PyQt6.QtGui import QWindow
from PyQt6.QtWidgets import QApplication

from editor.commands.own import own_commands
from editor.desktop import drafts
from editor.voice.control.modes import VoiceMode
from editor.voice.macros import Macro
from voicecontrol import Result

AWAY = "another program is in front"


@pytest.fixture
def leave(qtbot):
    """Gives the keyboard to a window that is none of the editor's."""
    mail = QWindow()

    def go():
        mail.show()
        mail.requestActivate()
        qtbot.waitUntil(lambda: mail.isActive() and not QApplication.activeWindow())

    yield go
    mail.destroy()


def come_back(editor):
    editor.window.activateWindow()
    editor.wait(editor.window.isActiveWindow)


@pytest.mark.parametrize(
    "phrase",
    [
        *("delete line", "delete this word", "scratch that", "replace two with four", "uppercase this line"),
        *("type hello", "undo", "redo", "paste", "again", "not that", "press enter", "backspace", "press control z"),
        *("spelling mode", "command palette"),
        *(Result(command=command) for command in ("my_name", "my_tidy", "letter_a", "mark_comma", "action_delete")),
    ],
    ids=lambda phrase: getattr(phrase, "command", phrase),
)
def test_an_edit_is_refused_with_the_reason(scripted, leave, phrase):
    macros = {"my_name": Macro("Name", "Anna"), "my_tidy": Macro("Tidy", steps=("delete_line",))}
    scripted.app.registry.set_own(own_commands(macros))
    QApplication.clipboard().setText("copied")
    scripted.hear("type one two", "type three", "undo", "duplicate line")
    before = scripted.marked
    leave()
    scripted.hear(phrase)
    assert (scripted.marked, scripted.controller.mode) == (before, VoiceMode.COMMANDS)
    assert AWAY in scripted.reports[-1]


def test_no_command_changes_the_text(scripted, leave):
    scripted.run("new_rich_document")
    scripted.write("one «two»\nthree")
    document, page = scripted.document, scripted.document.html()
    leave()
    for command in scripted.app.registry.values():
        if not (command.asks or command.leaves) and command.category.name not in ("FILE", "WINDOW", "VOICE"):
            scripted.hear(Result(command=command.id))
            assert document.html() == page, command.id


def test_saving_and_window_commands_work(launch, leave, tmp_path):
    editor = launch(files=[tmp_path / "a.txt"], scripted=True)
    editor.wait(lambda: editor.app.voice.loaded)
    editor.hear("type one")
    wraps = editor.app.preferences.word_wrap
    leave()
    editor.hear("save file", "word wrap")
    assert editor.app.preferences.word_wrap != wraps
    editor.hear("again")
    assert editor.app.preferences.word_wrap == wraps
    assert (tmp_path / "a.txt").read_text() == editor.text != ""


def test_dictation_goes_on_with_its_revising_until_stop(scripted, leave):
    QApplication.clipboard().setText("copied")
    scripted.hear("dictate", "One cat.")
    leave()
    scripted.hear("Two dogs.", "Three birds.", "scratch that", "replace dogs with hens", "paste")
    assert scripted.text == "One cat. Two hens."
    scripted.hear("stop", "scratch that")
    assert scripted.text == "One cat. Two hens."
    come_back(scripted)
    scripted.hear("delete line")
    assert scripted.text == ""


def test_dictation_does_not_move_to_another_document(scripted, leave):
    scripted.run("new_document")
    scripted.hear("dictate", "One cat.")
    leave()
    scripted.window.tabs.setCurrentIndex(0)
    scripted.hear("Two dogs.")
    assert [tab.document.plain_text() for tab in scripted.window.tabs.all()] == ["", "One cat."]
    assert AWAY in scripted.reports[-1]
    assert "Two dogs." in scripted.reports[-1]


def test_numbered_choices_wait_for_the_user(scripted, leave):
    scripted.write("a cat and a cat|")
    scripted.hear("delete cat")
    assert scripted.controller.choosing
    leave()
    scripted.hear("one", "confirm")
    assert scripted.text == "a cat and a cat"


def test_a_phrase_begun_elsewhere_is_refused_after_coming_back(scripted, leave):
    scripted.write("one|")
    leave()
    scripted.controller.speech_began(5.0)
    come_back(scripted)
    scripted.hear(Result(text="delete line", start=5.0))
    assert scripted.text == "one"


def test_a_dialog_that_was_left_can_only_be_cancelled(scripted, leave):
    def speak_elsewhere(dialog):
        scripted.wait(dialog.isActiveWindow)
        leave()
        scripted.hear("confirm")
        assert dialog.isVisible()
        scripted.hear("cancel")

    scripted.run("new_rich_document")
    assert not scripted.run("insert_table", speak_elsewhere)


def test_a_dialog_that_closes_is_not_taken_for_leaving(scripted):
    scripted.write("one\ntwo\nthree|")
    scripted.hear("go to line", "two", "delete line")
    assert scripted.text == "one\nthree"


def test_a_draft_that_is_refused_the_keyboard_takes_phrases(scripted, leave, monkeypatch):
    scripted.hear("draft")
    scripted.wait(scripted.window.isActiveWindow)
    leave()
    scripted.hear("type one")
    assert scripted.text == ""
    monkeypatch.setattr(drafts, "come_forward", lambda window: None)
    scripted.hear("draft", "dictate", "Two dogs.")
    assert scripted.text == "Two dogs."
