"""Drafts for real programs, on an X server with no window manager."""

import subprocess
import sys

from tests.system.conftest import QT_PROGRAM, SCRIPTS, eventually, xdotool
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


def test_a_terminal_of_any_name_gets_no_line_breaks(other_program, tmp_path):
    require("xterm")
    received = other_program("xterm", "-name", "x", "-class", "X", "-T", "Other", "-e", "cat > received")
    assert "has a terminal" in draft(tmp_path, "dictate", "One.", "new line", "Two.", "transfer")
    assert received.read_text() == ""


def test_the_global_key_opens_a_draft(start_editor, other_program, profile_path):
    start_editor("--profile", profile_path)
    other_program(sys.executable, "-c", QT_PROGRAM)
    assert eventually(lambda: xdotool("key", "super+shift+d") or xdotool("search", "--name", "^Draft"))
