"""The editor's Windows code, against Wine's Notepad: `xvfb-run scripts/test-under-wine tests/wine`."""

import ctypes
import os
import subprocess
import sys
import time
from contextlib import closing

import pytest

from tests.system.conftest import eventually

if not (sys.platform == "win32" and hasattr(ctypes.CDLL("ntdll"), "wine_get_version") and os.environ.get("DISPLAY")):
    pytest.skip("it needs Wine and a screen", allow_module_level=True)

from pynput.keyboard import Controller, Key, KeyCode

USER = ctypes.WinDLL("user32")
GET_TEXT, SET_SELECTION, COPY, PASTE, CLEAR = 0xD, 0xB1, 0x301, 0x302, 0x303
SET_TEXT, GET_SELECTION = 0xC, 0xB0
# Qt aborts when it asks Wine 8 for the desktop's colours.
EDITOR = """
from PyQt6.QtGui import QGuiApplication
from editor.cli import main
QGuiApplication.setDesktopSettingsAware(False)
raise SystemExit(main())
"""


class Notepad:
    def __init__(self):
        self.window = eventually(lambda: USER.FindWindowW("Notepad", None))
        self.field = eventually(lambda: USER.FindWindowExW(self.window, None, "Edit", None))
        self.come_forward()

    def come_forward(self):
        eventually(lambda: USER.SetForegroundWindow(self.window) and self.is_in_front)

    @property
    def is_in_front(self):
        return USER.GetForegroundWindow() == self.window

    @property
    def text(self):
        self.send(GET_TEXT, 1000, text := ctypes.create_unicode_buffer(1000))
        return text.value

    def send(self, message, first=0, second=0):
        USER.SendMessageW(self.field, message, first, second)


@pytest.fixture
def notepad():
    with subprocess.Popen(["notepad"]) as process:
        yield Notepad()
        process.kill()


@pytest.fixture
def start_editor(monkeypatch, profile_path):
    def start(*arguments):
        command = [sys.executable, "-c", EDITOR, "--profile", profile_path, *arguments]
        started.append(subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE))
        return started[-1]

    started = []
    monkeypatch.delenv("QT_QPA_PLATFORM")
    yield start
    for editor in started:
        with editor:
            editor.kill()


@pytest.fixture
def dictate(start_editor, tmp_path):
    def say(*phrases):
        (script := tmp_path / "script").write_text("\n".join(phrases), "utf-8")
        editor = start_editor("--dictate", "--mimic", script)
        print(reports := editor.communicate(timeout=90)[1].decode(errors="replace"))
        assert editor.returncode == 0 and "Traceback" not in reports

    return say


def test_phrases_are_written_and_revised(notepad, dictate):
    dictate("See José on Tuesday.", "new line", "Or not.", "scratch that", "Bring cake.", "replace cake with tea")
    assert notepad.text == "See José on Tuesday.\r\nBring tea."


def test_an_emoji_arrives_and_is_left_alone_if_it_cannot_be_selected_exactly(notepad, dictate):
    dictate("One.", "Bring 🎂.", "scratch that")  # Notepad's cursor takes two steps over it
    assert notepad.text == "One. Bring 🎂."


def test_the_clipboard_ends_as_it_began(notepad, dictate):
    Controller().type("kept")
    eventually(lambda: notepad.text == "kept")
    notepad.send(SET_SELECTION, 0, -1)
    notepad.send(COPY)
    notepad.send(CLEAR)
    dictate("Hello.")
    eventually(lambda: notepad.text == "Hello.")  # a message that is sent overtakes the keys that wait
    notepad.send(PASTE)
    assert notepad.text == "Hello.kept"


def test_what_was_copied_in_the_editor_outlives_it(notepad, start_editor, tmp_path):
    (document := tmp_path / "note.txt").write_text("copied")
    (script := tmp_path / "script").write_text("select all\ncopy")
    start_editor(document, "--mimic", script).communicate(timeout=90)
    notepad.send(PASTE)
    assert notepad.text == "copied"


def test_the_global_key_shows_the_overlay_and_leaves_the_keyboard(notepad, start_editor):
    def press_key_until_it_shows():
        notepad.come_forward()
        with keyboard.pressed(Key.cmd, Key.shift):
            keyboard.tap(KeyCode.from_vk(ord("H")))
        time.sleep(2)
        return USER.IsWindowVisible(USER.FindWindowW(None, "Dictation"))

    keyboard = Controller()
    start_editor()
    eventually(lambda: USER.FindWindowW(None, "Untitled – Voice Editor"))
    eventually(press_key_until_it_shows)
    assert notepad.is_in_front


def test_notepad_is_among_the_windows_and_the_pointer_clicks_in_it(notepad, qapp):
    from editor.desktop.windows import WindowsPrograms

    with closing(WindowsPrograms()) as programs:
        [window] = [each for each in programs.windows() if each.handle == notepad.window]
        assert "Notepad" in window.title
        notepad.send(SET_TEXT, 0, "keep drop")
        area = programs.area_of(window)
        programs.pointer.move(*area.centre)
        programs.pointer.click()
        eventually(lambda: USER.SendMessageW(notepad.field, GET_SELECTION, 0, 0) >> 16 == len("keep drop"))


def test_ui_automation_either_finds_the_field_or_says_that_it_cannot(notepad):
    """Wine 8 has no client of UI Automation, so there only the failure is seen."""
    from editor.desktop.accessibility.protocols import AccessError
    from editor.desktop.accessibility.uia import Uia
    from editor.desktop.programs import names_a_terminal
    from editor.desktop.windows import window_in_front

    with closing(Uia(window_in_front, names_a_terminal)) as accessibility:
        try:
            accessibility.turn_on()
        except AccessError as error:
            with pytest.raises(AccessError):
                accessibility.focused_field()
            pytest.skip(f"this Wine lacks UI Automation: {error}")
        assert "File" in [each.name for each in accessibility.controls()]
