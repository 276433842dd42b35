"""Dictation into real programs, on an X server with no window manager."""

import json
import subprocess
import sys

import pytest

from editor.desktop.chords import chord
from editor.desktop.dictation.remote import ask_running_editor
from editor.desktop.programs import GlobalKey
from editor.support.locations import config_folder
from tests.system.conftest import QT_PROGRAM, SCRIPTS, SLOW_CHAT, eventually, xdotool
from tests.systems import require


@pytest.fixture
def qt_program(other_program):
    return other_program(sys.executable, "-c", QT_PROGRAM)


@pytest.fixture
def dictate(tmp_path):
    def say(*phrases):
        (script := tmp_path / "script").write_text("\n".join(phrases), "utf-8")
        command = [SCRIPTS / "voice-editor", "--dictate", "--mimic", script]
        return subprocess.run(command, capture_output=True, text=True, check=True).stderr

    return say


def overlay_shows():
    return bool(xdotool("search", "--onlyvisible", "--name", "^Dictation$"))


def test_phrases_are_written_and_revised_and_the_clipboard_ends_as_it_began(qt_program, dictate):
    require("xclip")
    subprocess.run(["xclip", "-selection", "clipboard"], input="Zoë".encode(), check=True)
    dictate("See José on Tuesday.", "Bring 🎂.", "Or not.", "scratch that", "replace Tuesday with Friday")
    assert qt_program.read_text("utf-8") == "See José on Friday. Bring 🎂."
    assert subprocess.check_output(["xclip", "-o", "-selection", "clipboard"]).decode() == "Zoë"


@pytest.mark.parametrize(
    "layout",
    [["us", "-variant", "dvorak"], ["us", "-option", "ctrl:swapcaps"], ["ru"], ["us,us", "-variant", ",dvorak"]],
    ids=["Dvorak", "Ctrl and Caps Lock swapped", "Russian", "Dvorak as the second layout"],
)
def test_any_keyboard_layout_will_do(qt_program, dictate, layout):
    require("setxkbmap")
    xdotool("key", "shift")  # X gives XTEST's keyboard the default layout when it is first used
    subprocess.run(["setxkbmap", *layout, "-option", "grp:sclk_toggle"], check=True)
    xdotool("key", "78")  # Scroll Lock, which now switches layouts
    dictate("The quick brown fox owes José £20, да.", "Two.", "scratch that")
    assert qt_program.read_text("utf-8") == "The quick brown fox owes José £20, да."


def test_caps_lock_changes_nothing_and_stays_on(qt_program, dictate):
    xdotool("key", "Caps_Lock")
    dictate("See José.")
    xdotool("key", "38")  # the key of A
    assert eventually(lambda: qt_program.read_text("utf-8") == "See José.A")


def test_a_slow_chat_gets_every_character_and_a_clipboard_manager_none(clipboard_history, other_program, dictate):
    received = other_program(sys.executable, "-c", SLOW_CHAT)
    more_than_the_spare_keys = "Съешь же ещё этих мягких французских булок, 你好 🎂."
    dictate(more_than_the_spare_keys, "new line", "Secret plans.", "replace plans with words")
    assert eventually(lambda: received.read_text("utf-8") == f"{more_than_the_spare_keys}\nSecret words.")
    assert not clipboard_history().replace("copied before", "").strip()
    assert subprocess.check_output(["xclip", "-o", "-selection", "clipboard"]) == b"copied before"


EMACS = '(add-hook \'post-command-hook (lambda () (write-region nil nil "received" nil 0)))'
VIM = "set title titlestring=Other encoding=utf-8 backspace=2 | autocmd TextChanged,TextChangedI * silent write"


@pytest.mark.parametrize(
    "command",
    [
        ["emacs", "-Q", "-T", "Other", "--eval", '(switch-to-buffer "letter")', "--eval", EMACS],
        ["gvim", "-f", "-n", "-N", "-u", "NONE", "-U", "NONE", "-i", "NONE", "-c", VIM, "received"],
    ],
    ids=["Emacs", "gVim"],
)
def test_editors_with_keys_of_their_own_take_text(window_manager, other_program, dictate, monkeypatch, command):
    require(command[0])
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    received = other_program(*command)
    dictate("José paid £20.", "new line", "See you on Tuesday.", "replace Tuesday with Friday")
    assert eventually(lambda: received.read_text("utf-8").strip() == "José paid £20.\nSee you on Friday.")


def test_a_key_that_another_program_has_is_reported(qapp, screen):
    from editor.desktop.x11.keyboard import X11Keyboard

    key = GlobalKey("dictate", "Dictate", chord("Ctrl+Alt+Space"), print)
    first, second = X11Keyboard(), X11Keyboard()
    answers = [first.watch_keys([key]), second.watch_keys([key])]
    first.close()
    eventually(lambda: not second.watch_keys([key]))
    second.close()
    assert answers == [[], [key]]


def test_a_window_with_no_class_takes_text(qt_program, dictate):
    from Xlib.display import Display
    from Xlib.Xatom import WM_CLASS

    display = Display()
    display.create_resource_object("window", int(xdotool("getwindowfocus", "-f"))).delete_property(WM_CLASS)
    display.close()
    dictate("Hello.")
    assert qt_program.read_text("utf-8") == "Hello."


def test_a_terminal_gets_a_line_break_only_from_press_enter(other_program, dictate):
    require("xterm")
    received = other_program("xterm", "-T", "Other", "-e", "cat > received")
    reports = dictate("One.", "new line", "Two.", "Three.", "scratch that", "press enter")
    assert "terminal" in reports
    assert eventually(lambda: received.read_text()) == "one two\n"


@pytest.mark.parametrize(("name", "keys"), [("Meta+Page_Up", "super+Page_Up"), ("Ctrl+.", "ctrl+period")])
def test_any_global_key_dictates(sound_server, start_editor, other_program, profile_path, name, keys):
    config_folder().mkdir(parents=True, exist_ok=True)
    (config_folder() / "preferences.json").write_text(json.dumps({"version": 1, "dictate_key": name}))
    start_editor("--profile", profile_path)
    other_program(sys.executable, "-c", QT_PROGRAM)
    assert eventually(lambda: xdotool("key", keys) or overlay_shows())
    assert xdotool("getwindowfocus", "-f", "getwindowname") == "Other"


def test_the_command_line_asks_the_editor_that_is_running(sound_server, start_editor, other_program, profile_path):
    start_editor("--profile", profile_path)
    other_program(sys.executable, "-c", QT_PROGRAM)
    eventually(ask_running_editor)
    subprocess.run([SCRIPTS / "voice-editor", "--dictate"], check=True, timeout=30)  # a new editor would not end
    assert eventually(lambda: ask_running_editor() and overlay_shows())
