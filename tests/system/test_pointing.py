"""Clicking, switching and the mouse grid in real programs, on an X server with a window manager."""

import subprocess
import sys

import pytest

from tests.system.conftest import QT_PROGRAM, SCRIPTS, eventually, xdotool
from tests.system.real_programs import patiently, qt_form, running
from tests.systems import require

MOUSE_LOG = """
import pathlib
from PyQt6.QtWidgets import QApplication, QWidget
def note(text):
    with open("received", "a") as file:
        print(text, file=file)
class Window(QWidget):
    mousePressEvent = lambda self, event: note(event.button().name)
    mouseDoubleClickEvent = lambda self, event: note("Double")
    wheelEvent = lambda self, event: note("Down" if event.angleDelta().y() < 0 else "Up")
qt, window = QApplication(["other"]), Window(windowTitle="Other")
window.showMaximized()
qt.exec()
"""


@pytest.fixture
def say(window_manager, tmp_path):
    def say(*phrases):
        """Dictation has stopped before the phrases."""
        (script := tmp_path / "script").write_text("\n".join(["stop", *phrases]), "utf-8")
        command = [SCRIPTS / "voice-editor", "--dictate", "--mimic", script]
        return subprocess.run(command, capture_output=True, text=True, check=True).stderr

    return say


def title():
    return xdotool("getactivewindow", "getwindowname")


@pytest.mark.parametrize(
    ("phrases", "wanted"),
    [(["Click send."], "Sent"), (["Click file.", "Click archive."], "Archived"), (["Click sent.", "Confirm."], "Sent")],
    ids=["a button", "a menu", "a near name"],
)
def test_a_control_is_clicked_by_name(accessibility, say, tmp_path, phrases, wanted):
    with running(qt_form(tmp_path, "Notes"), tmp_path):
        patiently(lambda: any(control.name == "Send" for control in accessibility.controls()))
        reports = say(*phrases)
        assert "✕" not in reports
        eventually(lambda: title().startswith(wanted), 10)


def test_switching_by_name_and_with_alt_tab(say, other_program, tmp_path):
    require("xterm")
    with running(["xterm", "-T", "Shell", "-e", "cat > typed"], tmp_path):
        eventually(lambda: title() == "Shell")
        received = other_program(sys.executable, "-c", QT_PROGRAM)
        say("switch to the terminal", "press x", "press enter", "press alt tab", "press y")
        assert eventually(lambda: (tmp_path / "typed").read_text()) == "x\n"
        assert eventually(received.read_text, 10) == "y"


def test_the_grid_clicks_and_the_wheel_turns(say, other_program):
    received = other_program(sys.executable, "-c", MOUSE_LOG)
    say("mouse grid", "one", "nine", "right click", "mouse grid", "five", "double click", "scroll down")
    eventually(lambda: "Down" in received.read_text(), 10)
    assert list(dict.fromkeys(received.read_text().split())) == ["RightButton", "LeftButton", "Double", "Down"]
