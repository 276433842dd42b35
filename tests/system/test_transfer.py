"""Drafts for real programs, on an X server with no window manager."""

import subprocess
import sys

from tests.system.conftest import QT_PROGRAM, SCRIPTS, SLOW_CHAT, eventually, xdotool
from tests.systems import require


def draft(folder, *phrases):
    (script := folder / "script").write_text("\n".join(phrases), "utf-8")
    command = [SCRIPTS / "voice-editor", "--draft", "--mimic", script]
    return subprocess.run(command, capture_output=True, text=True, check=True).stderr


def test_a_draft_is_pasted_and_the_clipboard_outlives_the_editor(other_program, tmp_path):
    require("xclip")
    received = other_program(sys.executable, "-c", QT_PROGRAM)
    subprocess.run(["xclip", "-selection", "clipboard"], input="Zoë".encode(), check=True)
    draft(tmp_path, "dictate", "Dear José.", "new line", "Goodbye.", "transfer")
    assert received.read_text("utf-8") == "Dear José.\nGoodbye."
    assert subprocess.check_output(["xclip", "-o", "-selection", "clipboard"]).decode() == "Zoë"


def test_a_slow_program_gets_the_draft_though_a_manager_asks_first(clipboard_history, other_program, tmp_path):
    received = other_program(sys.executable, "-c", SLOW_CHAT)
    reports = draft(tmp_path, "dictate", "Dear José.", "new paragraph", "Goodbye.", "transfer")
    assert (received.read_text("utf-8"), "kept" in reports) == ("Dear José.\n\nGoodbye.", False)
    assert not clipboard_history().replace("copied before", "").strip()


def test_a_clipboard_managers_request_is_no_paste(clipboard_history, other_program, tmp_path):
    other_program(sys.executable, "-c", QT_PROGRAM.replace('"Other"', '"Other", readOnly=True'))
    assert "did not take" in draft(tmp_path, "dictate", "One.", "new line", "Two.", "transfer")


# The editor, which hears each line of its standard input as a phrase.
LISTENING_EDITOR = """
import sys
from PyQt6.QtCore import QSocketNotifier
from editor.app import Application
from editor.cli import main
from voicecontrol import Result
def start(app, *arguments, start=Application.take_over, **options):
    start(app, *arguments, **options)
    lines = QSocketNotifier(0, QSocketNotifier.Type.Read, app)
    lines.activated.connect(lambda: app.voice.controller.hear(Result(text=sys.stdin.readline().strip())))
Application.take_over = start
main()
"""


def test_dictation_follows_the_keyboard_after_a_draft_is_closed(
    sound_server, window_manager, other_program, profile_path
):
    def has_keyboard(name):
        return name in xdotool("getactivewindow", "getwindowname")

    command = [sys.executable, "-c", LISTENING_EDITOR, "--profile", profile_path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, text=True) as editor:
        try:
            eventually(lambda: has_keyboard("Voice Editor"))
            received = other_program(sys.executable, "-c", QT_PROGRAM)
            eventually(lambda: has_keyboard("Draft") or xdotool("key", "super+shift+d"))
            xdotool("key", "alt+F4")
            eventually(lambda: has_keyboard("Other"))
            print("dictate", file=editor.stdin, flush=True)
            eventually(lambda: xdotool("search", "--onlyvisible", "--name", "^Dictation$"))
            print("Hello.", file=editor.stdin, flush=True)
            assert eventually(lambda: received.read_text().lstrip("D") == "Hello.")  # the key may have come too early
        finally:
            editor.kill()


def test_a_terminal_of_any_name_gets_no_line_breaks(other_program, tmp_path):
    require("xterm")
    received = other_program("xterm", "-name", "x", "-class", "X", "-T", "Other", "-e", "cat > received")
    assert "has a terminal" in draft(tmp_path, "dictate", "One.", "new line", "Two.", "transfer")
    assert received.read_text() == ""


def test_the_global_key_opens_a_draft(start_editor, other_program, profile_path):
    start_editor("--profile", profile_path)
    other_program(sys.executable, "-c", QT_PROGRAM)
    assert eventually(lambda: xdotool("key", "super+shift+d") or xdotool("search", "--name", "^Draft"))
