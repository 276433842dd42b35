import os
import subprocess
import sys

import pytest

from editor.support.locations import data_folder
from tests.speech import stream, write
from tests.system.conftest import SCRIPTS, eventually, xdotool
from voicecontrol import Profile


def test_the_editor_obeys_a_microphone_between_keystrokes(sound_server, start_editor, profile_path, tmp_path):
    file = tmp_path / "letter.txt"
    file.write_bytes(b"old line\r\nDear Ada,")
    editor = start_editor("--profile", profile_path, "--listen", file)
    eventually(lambda: sound_server.pactl("list", "short", "source-outputs").count("\n"))

    def obeys():
        sound_server.play(stream("save file"))
        return file.read_bytes().startswith(b"An old line")

    xdotool("type", "An ")
    eventually(obeys)
    sound_server.play(stream("delete line", "go to end", "newline"))
    xdotool("type", "Thank you.")
    sound_server.play(stream("good morning", "save file"))
    eventually(lambda: file.read_bytes() == b"Dear Ada,\r\nThank you.")
    xdotool("key", "ctrl+q")
    assert editor.wait(30) == 0
    eventually(lambda: len(sound_server.pactl("list", "short", "clients").splitlines()) == 1, 5)  # only the one asking


def test_a_recording_can_stand_in_for_the_microphone(start_editor, profile_path, tmp_path):
    file = tmp_path / "list.txt"
    file.write_text("one\ntwo\n")
    start_editor(
        "--profile",
        profile_path,
        "--listen",
        "--input",
        write(tmp_path / "a.wav", stream("delete line", "save file")),
        file,
    )
    eventually(lambda: file.read_text() == "two\n")


def test_the_command_line_enrols_from_the_microphone(sound_server, tmp_path):
    command = [SCRIPTS / "voicecontrol", "enroll", "--profile", tmp_path / "p", "lights on"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        assert "Say" in process.stderr.readline()
        sound_server.play(stream("lights on"))
        assert process.wait(30) == 0
    assert Profile(tmp_path / "p").commands() == {"lights on": 1}


def test_a_missing_portaudio_is_named_with_its_cure(profile_path, tmp_path):
    (tmp_path / "sounddevice.py").write_text("raise OSError('PortAudio library not found')")
    command = [SCRIPTS / "voicecontrol", "listen", "--profile", profile_path]
    done = subprocess.run(
        command, capture_output=True, text=True, env=os.environ | {"PYTHONPATH": str(tmp_path)}, timeout=60
    )
    assert done.returncode == 1
    assert "apt install libportaudio2" in done.stderr


def test_work_survives_kill_9(start_editor, profile_path, tmp_path):
    (file := tmp_path / "a.txt").write_text("saved")
    editor = start_editor("--profile", profile_path, file)
    xdotool("type", "un")
    eventually(lambda: any("unsaved" in copy.read_text() for copy in data_folder().glob("recovery/*/*.json")))
    editor.kill()
    editor.wait()
    start_editor("--profile", profile_path)
    assert file.read_text() == "saved"
    xdotool("key", "ctrl+s")
    eventually(lambda: file.read_text() == "unsaved")


_QUIT_WHILE_BUSY = """
import itertools, sys
import numpy, soxr
from PyQt6.QtCore import QTimer
from editor.app import Application
from editor.support.background import start_work
from editor.cli import main

start_work(lambda: all(len(soxr.resample(numpy.zeros(16000), 16000, 44100)) for _ in itertools.count()))
start = Application.take_over
Application.take_over = lambda app, **options: (start(app, **options), QTimer.singleShot(200, app.quit))
sys.exit(main(sys.argv[1:]))
"""


def test_quitting_while_native_code_runs_in_the_background_is_no_crash(profile_path):
    command = [sys.executable, "-c", _QUIT_WHILE_BUSY, "--profile", profile_path]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert done.returncode == 0, done.stderr


def mimic(tmp_path, script, *arguments):
    (tmp_path / "script.txt").write_bytes(script)
    command = [sys.executable, "-m", "editor", "--mimic", tmp_path / "script.txt", *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=60)


def test_mimic_needs_no_microphone_or_model_and_saves_only_when_told(tmp_path, monkeypatch):
    monkeypatch.setenv("HF_HOME", str(tmp_path / "no models"))
    (file := tmp_path / "a.txt").write_text("One\nTwo\nThree\nFour\n")
    script = "Go to line.|2|Two.|Remove line.|Good morning.|Dictate.|Dear Ada,|New line.|Stop dictation.|Save."
    done = mimic(tmp_path, f"{script}|Delete line.|Close tab.".replace("|", "\r\n").encode("utf-8-sig"), file)
    assert (done.returncode, file.read_text()) == (0, "One\nDear Ada,\nFour\n"), done.stderr
    assert {line[0] for line in done.stderr.splitlines()} == set("✓✎✕")
    assert not list(data_folder().glob("recovery/*/*.json"))


@pytest.mark.parametrize(
    ("script", "profile", "cause"), [("déjà".encode() + b"\xff.", b"", "not UTF-8"), (b"undo", b"x" * 999, "damaged")]
)
def test_mimic_names_what_it_cannot_read(tmp_path, script, profile, cause):
    (tmp_path / "p").write_bytes(profile)
    done = mimic(tmp_path, script, "--profile", tmp_path / "p")
    assert (done.returncode, cause in done.stderr, "Traceback" in done.stderr) == (1, True, False)


@pytest.mark.parametrize("name", ["program.bin", "folder"])
def test_mimic_says_nothing_if_a_file_cannot_be_opened(tmp_path, name):
    (tmp_path / "program.bin").write_bytes(b"\x7fELF\0\0\1\2\0\0\0")
    (tmp_path / "folder").mkdir()
    (good := tmp_path / "a.txt").write_text("One")
    done = mimic(tmp_path, b"type Two\nsave", good, tmp_path / name)
    assert (done.returncode, good.read_text(), len(done.stderr.splitlines())) == (1, "One", 1), done.stderr
    assert name in done.stderr


def test_the_window_needs_no_numpy():
    check = "import sys, editor.app, editor.cli; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], timeout=60).returncode == 0
