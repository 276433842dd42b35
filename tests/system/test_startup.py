"""The editor's first moments, in a process of its own: the window shows first, and no input is lost meanwhile."""

import os
import subprocess
import sys

import pytest

# The `act` of each test runs as soon as the window has the keyboard. The editor's own timer for attaching is put off.
_PROGRAM = """
import os, signal, sys
from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication
import editor.startup
from editor.cli import main

editor.startup.SETTLE_MS = 600_000
run = QApplication.exec

def until(condition):
    while not condition():
        QTest.qWait(5)

def act():
    until(QApplication.focusWidget)
    edit, handle = QApplication.focusWidget(), QApplication.focusWindow()
    window = edit.window()
    for letter in "new ":
        QTest.keyClick(handle, letter)
    assert edit.toPlainText() == "new text"
    assert not [name for name in sys.modules if name.startswith(("editor.voice", "editor.commands", "numpy"))]
    {act}

def guarded():
    try:
        act()
    except Exception:
        sys.__excepthook__(*sys.exc_info())
        os._exit(9)

QApplication.exec = lambda self: QTimer.singleShot(0, guarded) or run()
sys.exit(main(sys.argv[1:]))
"""


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "notes.txt").write_text("text")
    return path


def start(file, *steps):
    home = str(file.parent)
    program = _PROGRAM.format(act="\n    ".join(steps))
    return subprocess.run(
        [sys.executable, "-c", program, str(file)],
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen", "XDG_CONFIG_HOME": home, "XDG_DATA_HOME": home},
        timeout=100,
        check=False,
    ).returncode


def test_a_shortcut_that_is_pressed_before_the_commands_have_loaded_is_obeyed(file):
    assert start(file, "QTest.keyClick(handle, 's', Qt.KeyboardModifier.ControlModifier)", "os._exit(0)") == 0
    assert file.read_text() == "new text"


def test_the_talk_key_is_held_though_it_was_pressed_before_the_voice_had_loaded(file):
    steps = (
        "QTest.keyPress(handle, Qt.Key.Key_F8)",
        "import gc; gc.unfreeze()",
        "(app,) = [each for each in gc.get_objects() if type(each).__name__ == 'Application']",
        "os._exit(app.voice.controller.modes.microphone.name != 'HELD')",
    )
    assert start(file, *steps) == 0


def test_commands_attach_by_themselves_and_undo_what_was_typed_before(file):
    steps = (
        "[timer] = window.findChild(editor.startup.Handover).findChildren(QTimer)",
        "timer.start(0)",
        "until(lambda: hasattr(window, 'commands'))",
        "window.commands['undo'].trigger()",
        "os._exit(edit.toPlainText() != 'text')",
    )
    assert start(file, *steps) == 0


def test_closing_at_once_asks_about_what_was_typed(file):
    asks = "QTimer.singleShot(0, lambda: os._exit(QApplication.activeModalWidget() is None))"
    assert start(file, asks, "handle.close()", "os._exit(2)") == 0


@pytest.mark.skipif(sys.platform != "linux", reason="the folders and the signal are Linux's")
@pytest.mark.parametrize(
    "ending",
    [
        "signal.raise_signal(signal.SIGTERM)",
        "sys.modules['editor.app'] = None; QTest.keyClick(handle, Qt.Key.Key_F3)",
    ],
    ids=["told to end", "commands fail to load"],
)
def test_what_was_typed_is_kept_if_the_editor_ends_at_once(file, ending):
    assert start(file, *ending.split("; ")) not in (0, 9)
    (copy,) = file.parent.glob("voice-editor/recovery/*/*.json")
    assert "new text" in copy.read_text()
