import json
import os
import subprocess
import sys

import pytest
from PyQt6.QtCore import QMimeData, Qt
from PyQt6.QtGui import QImage
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication, QSystemTrayIcon

from editor.desktop.floor import Floor
from editor.desktop.programs import is_pseudoconsole, names_a_terminal
from editor.support.locations import config_folder, data_folder


def stored():
    return json.loads((config_folder() / "preferences.json").read_text())


def test_a_draft_reaches_the_program_only_on_transfer(other, scripted):
    scripted.hear("draft", "dictate", "Hello there.", "replace there with Anna")
    assert (len(scripted.app.contexts), len(other.pressed)) == (2, 0)
    scripted.hear("transfer")
    assert other.text == "Hello Anna."
    assert QApplication.clipboard().text() == "before"
    assert (len(scripted.app.contexts), scripted.text, scripted.modes.current.name) == (1, "", "COMMANDS")


def test_undo_in_the_next_draft_brings_back_what_was_sent(other, scripted):
    scripted.hear("draft", "dictate", "Hello.", "transfer")
    scripted.hear("draft")
    assert (scripted.text, scripted.document.modified) == ("", False)
    scripted.hear("undo")
    assert scripted.text == "Hello."


def test_every_form_of_the_clipboard_comes_back(other, scripted):
    data, picture = QMimeData(), QImage(3, 2, QImage.Format.Format_RGB32)
    picture.fill(0xFF00FF)
    data.setHtml("<b>é</b>")
    data.setImageData(picture)
    QApplication.clipboard().setMimeData(data)
    scripted.hear("draft", "type hello", "transfer")
    assert other.text
    assert QApplication.clipboard().mimeData().html() == "<b>é</b>"
    assert QApplication.clipboard().image().pixel(2, 1) == picture.pixel(2, 1)


def test_a_draft_has_no_menus_but_their_keys_and_dictates_while_f8_is_held(other, scripted):
    scripted.hear("draft")
    scripted.wait(scripted.window.isActiveWindow)
    assert scripted.window.menuBar().isHidden()
    QTest.keyPress(scripted.window.windowHandle(), Qt.Key.Key_F8)
    scripted.hear("Hello there.")
    other.key_seconds += 0.45
    QTest.keyRelease(scripted.window.windowHandle(), Qt.Key.Key_F8)
    scripted.wait(lambda: scripted.modes.current.name == "COMMANDS")
    scripted.window.refresh()
    QTest.keyClick(scripted.window.windowHandle(), Qt.Key.Key_F2, Qt.KeyboardModifier.ShiftModifier)
    assert other.text == "Hello there."


def test_transfer_is_a_word_inside_a_sentence_and_outside_a_draft(other, scripted):
    scripted.hear("dictate", "Done.", "Transfer.", "stop")
    assert "Transfer" in scripted.text
    scripted.hear("draft", "dictate", "I will make the", "transfer")
    assert (scripted.text, len(other.pressed)) == ("I will make the transfer", 0)


@pytest.mark.parametrize("sees_pastes", [True, False])
@pytest.mark.parametrize(
    ("fault", "text", "notice", "received"),
    [
        ("running", "Keep me.", "has gone", ""),
        ("takes_keyboard", "Keep me.", "no longer has the keyboard", ""),
        ("has_field", "Keep me.", "does not show that it arrived", ""),
        ("pastes", "Keep\nme.", "did not take", "Keep"),
    ],
)
def test_a_draft_that_does_not_arrive_is_kept(other, scripted, fault, text, notice, received, sees_pastes):
    scripted.hear("draft")
    scripted.write(text + "|")
    setattr(other, fault, False)
    other.sees_pastes = sees_pastes
    scripted.hear("transfer")
    assert notice in scripted.notice
    assert (scripted.text, other.text) == (text, received)


def test_closing_a_draft_ends_its_dictation(other, scripted):
    scripted.hear("draft", "dictate")
    scripted.window.close()
    scripted.hear("Hello.")
    assert (scripted.text, scripted.modes.current.name) == ("", "COMMANDS")


def test_a_terminal_inside_a_windows_program_is_known_by_its_console_host():
    assert is_pseudoconsole("conhost.exe", ["conhost.exe", "--headless", "--width", "80"])
    assert is_pseudoconsole("OpenConsole.exe", ["OpenConsole.exe", "--headless"])
    assert not is_pseudoconsole("conhost.exe", ["conhost.exe", "0x4"])
    assert not is_pseudoconsole("chrome.exe", ["chrome.exe", "--headless"])


@pytest.mark.parametrize(("text", "received"), [("ls\n", "ls"), ("ls\nrm x", ""), ("a\tb", ""), ("a\x0fb", "")])
def test_a_terminal_gets_nothing_that_it_would_run(other, scripted, text, received):
    other.terminal = True
    scripted.hear("draft")
    scripted.write(text + "|")
    scripted.hear("transfer")
    assert other.text == received


def test_terminals_are_known_by_their_kind_of_window():
    terminals = [
        "XTerm",
        "Gnome-terminal",
        "konsole",
        "kitty",
        "Alacritty",
        "URxvt",
        "st-256color",
        "com.googlecode.iterm2",
    ]
    assert all(map(names_a_terminal, [*terminals, "ConsoleWindowClass", "CASCADIA_HOSTING_WINDOW_CLASS", "PuTTY"]))
    assert not names_a_terminal("libreoffice-writer", "Chromium", "Mattermost", "thunderbird", "Postman")


def test_where_it_is_forbidden_the_text_is_left_on_the_clipboard(scripted):
    scripted.hear("draft", "dictate", "Hello.", "transfer")
    assert "on the clipboard" in scripted.notice
    assert QApplication.clipboard().text() == scripted.text == "Hello."


def test_a_draft_that_closes_last_does_not_forget_the_open_files(launch, tmp_path):
    (file := tmp_path / "letter.txt").write_text("Dear")
    editor = launch(files=[file])
    main = editor.window
    editor.run("draft")
    main.close()
    editor.window.close()
    assert stored()["open_files"] == [str(file)]


def test_listening_is_stored_at_once(editor):
    editor.run("toggle_listening")
    assert stored()["listening"]
    editor.run("toggle_listening")
    assert not stored()["listening"]


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere it would change the user's real log-in")
def test_listening_at_login_is_added_and_removed(editor):
    entry = config_folder().parent / "autostart" / "local.voice_editor.VoiceEditor.desktop"
    editor.run("toggle_listening_at_login")
    assert "--listen" in entry.read_text()
    editor.run("toggle_listening_at_login")
    assert not entry.exists()


def test_the_tray_shows_the_mode(launch, monkeypatch):
    monkeypatch.setattr(QSystemTrayIcon, "isSystemTrayAvailable", lambda: True)
    editor = launch()
    editor.wait(lambda: editor.app.findChild(QSystemTrayIcon) and editor.app.voice.loaded)
    tray = editor.app.findChild(QSystemTrayIcon)
    assert tray.toolTip() == "Voice Editor: Off"
    next(action for action in tray.contextMenu().actions() if action.text() == "Toggle Listening").trigger()
    editor.run("sleep")
    assert tray.toolTip() == "Voice Editor: Asleep"


def test_only_the_editor_that_was_used_last_acts(launch, profile_path):
    editor = launch(profile_path, listen=True)
    editor.write("one|")
    editor.wait(lambda: editor.app.voice.state == "listening")
    rival = Floor(data_folder() / "listening")
    rival.set_listening(True)
    editor.speak("select all")
    assert editor.marked == "one|"
    assert "another Voice Editor" in editor.reports[-1]
    editor.window.activated.emit()
    editor.speak("select all")
    assert (editor.marked, rival.is_ours()) == ("«one»", False)
    rival.set_listening(False)


def test_an_editor_that_has_died_gives_up_the_floor(tmp_path):
    ours = Floor(tmp_path)
    claim = "f = Floor(pathlib.Path(sys.argv[1])); f.set_listening(True); os._exit(0)"
    code = f"import os, pathlib, sys; from editor.desktop.floor import Floor; {claim}"
    subprocess.run([sys.executable, "-c", code, tmp_path], check=True)
    assert os.listdir(tmp_path)
    assert ours.is_ours()
    assert not os.listdir(tmp_path)
