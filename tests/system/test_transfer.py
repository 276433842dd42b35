"""Drafts for real programs, on an X server with no window manager."""

import subprocess
import sys

import pytest

from tests.system.conftest import SCRIPTS, eventually, xdotool
from tests.systems import require

QT_PROGRAM = """
import pathlib
from PyQt6.QtWidgets import QApplication, QPlainTextEdit
qt, edit = QApplication(["other"]), QPlainTextEdit(windowTitle="Other")
edit.textChanged.connect(lambda: pathlib.Path("received").write_text(edit.toPlainText(), "utf-8"))
edit.show()
qt.exec()
"""


@pytest.fixture
def other_program(screen, tmp_path):
    started = []

    def start(*command):
        started.append(subprocess.Popen(command, cwd=tmp_path))
        xdotool("windowfocus", "--sync", eventually(lambda: xdotool("search", "--onlyvisible", "--name", "^Other$")))
        return tmp_path / "received"

    yield start
    for process in started:
        process.kill()
        process.wait()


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
