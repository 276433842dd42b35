"""Dictating into and revising the text of real programs, through the accessibility interface."""

import json
import os
import shutil
import signal
import subprocess
from contextlib import ExitStack

import pytest

from editor.support.locations import config_folder
from tests.system import real_programs as programs
from tests.system.conftest import SCRIPTS, eventually, xdotool
from tests.system.real_programs import patiently, running
from tests.systems import lacking

LETTER = "Zoë 🎂 comes on Monday.\nThe report is good and very, very long."
OTHERS = {
    "GTK": ("mousepad", programs.mousepad),
    "Writer": ("soffice", programs.writer),
    "Chromium": ("chromium", lambda folder, text: programs.chromium(folder, programs.text_area(text))),
    "Chromium, rich": ("chromium", lambda folder, text: programs.chromium(folder, programs.rich_field(text))),
    "Firefox": ("firefox-esr", lambda folder, text: programs.firefox(folder, programs.text_area(text))),
    "Firefox, rich": ("firefox-esr", lambda folder, text: programs.firefox(folder, programs.rich_field(text))),
}
when_asked = pytest.mark.skipif(not os.environ.get("VOICE_SLOW_PROGRAMS"), reason="VOICE_SLOW_PROGRAMS is not set")


@pytest.fixture
def say(tmp_path):
    def run(*phrases, start="--dictate"):
        (script := tmp_path / "script").write_text("\n".join(phrases), "utf-8")
        command = [SCRIPTS / "voice-editor", start, "--mimic", script]
        reports = subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stderr
        print(reports)
        return reports

    return run


@pytest.fixture
def open_field(accessibility, window_manager, tmp_path):
    with ExitStack() as stack:

        def start(command, text=LETTER):
            start.process = stack.enter_context(running(command(tmp_path, text), tmp_path))
            return patiently(lambda: (it := accessibility.focused_field()) and text[:20] in it.read().text and it, 60)

        yield start


def text_of(field):
    return field.read(10**5).text.replace("\xa0", " ")


@pytest.mark.parametrize("name", ["Qt", *(pytest.param(name, marks=when_asked) for name in OTHERS)])
def test_text_that_was_there_is_revised_and_dictation_fits_into_it(open_field, accessibility, say, name):
    if name in OTHERS and not shutil.which(OTHERS[name][0]):
        lacking(OTHERS[name][0])
    open_field(OTHERS[name][1] if name in OTHERS else programs.qt_form)
    reports = say(
        *("replace Monday with Friday", "delete very", "two", "go before good", "Really quite."),
        *("capitalize long", "undo", "go to end", "José agrees.", "Or not.", "scratch that"),
        *("new line", "Oops.", "scratch that", "scratch that", "new line", "Bye.", "select comes", "Came."),
        *("go to end", "new line", "Gone.", "delete line"),
    )
    field = patiently(accessibility.focused_field)  # in Writer, it is another paragraph by now
    placeholder = "\n" * (name == "Chromium")  # it goes on reporting the <br> that held an empty last line open
    assert (
        text_of(field).removesuffix(placeholder)
        == "Zoë 🎂 came on Friday.\nThe report is really quite good and very long. José agrees.\nBye."
    )
    assert "✕" not in reports


def test_a_form_gets_no_full_stop_in_a_name_and_its_password_is_never_shown(open_field, accessibility, say):
    open_field(programs.qt_form)

    def name_field():
        xdotool("key", "alt+a")  # at each try, as Qt can report its focus before the window has the keyboard
        return (field := accessibility.focused_field()) and not field.read().text and field

    name = patiently(name_field)
    reports = say("Anna Miller.", "press tab", "Sesame.", "correct sesame", "press shift tab", "paste last dictation")
    assert text_of(name) == "Anna Miller"
    assert "sesame" not in reports.lower()
    assert "password" in reports


def test_a_draft_takes_the_selection_and_puts_it_back(open_field, say):
    field = open_field(programs.qt_form)
    field.read().select(6, 22)
    say("replace Monday with Friday", "transfer", start="--draft")
    assert text_of(field) == LETTER.replace("Monday", "Friday")


def test_a_program_that_hangs_gets_no_revision(open_field, say):
    field = open_field(programs.qt_form)
    open_field.process.send_signal(signal.SIGSTOP)
    reports = say("replace Monday with Friday")
    open_field.process.send_signal(signal.SIGCONT)
    assert "cannot be read" in reports
    assert patiently(lambda: text_of(field)) == LETTER


@pytest.mark.parametrize(("answer", "stored"), [("one", "yes"), ("two", "no")])
def test_accessibility_is_turned_on_only_with_consent(accessibility_bus, window_manager, tmp_path, say, answer, stored):
    with running(programs.qt_form(tmp_path, LETTER), tmp_path):
        eventually(lambda: xdotool("getactivewindow", "getwindowname") == "Form")
        assert "never reads a password" in say(answer)
        assert accessibility_bus.is_on() == (stored == "yes")
        assert json.loads((config_folder() / "preferences.json").read_text())["use_accessibility"] == stored
        assert "accessibility" not in say("Hello.")
