"""The whole editor, in processes of its own. It needs a screen, and `idle` a microphone."""

import compileall
import os
import shutil
import statistics
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import numpy as np
import psutil

from benchmarks.recognition import PHRASES, median_seconds
from tests.speech import keystrokes, stream, write
from voicecontrol import RATE, Recognizer

# Both programs end as soon as a key, sent to the visible window, has arrived in the text.
_FIRST_KEY = """
import os, sys, time
from PyQt6.QtCore import QEvent, QTimer
from PyQt6.QtGui import QKeyEvent
from PyQt6.QtWidgets import QApplication, QPlainTextEdit
deadline, with_a_shortcut = time.monotonic() + 10, False
def try_a_key():
    edit = QApplication.focusWidget()
    if edit and edit.window().windowHandle().isExposed():
        QApplication.sendEvent(edit, QKeyEvent(QEvent.Type.KeyPress, 88, QApplication.keyboardModifiers(), "x"))
        if with_a_shortcut:  # when Qt offers the window F3, the editor loads its commands
            offer = QKeyEvent(QEvent.Type.ShortcutOverride, 0x01000032, QApplication.keyboardModifiers())
            QApplication.sendEvent(edit.window().windowHandle(), offer)
        os._exit(edit.toPlainText() != "x")
    if time.monotonic() > deadline:
        os._exit(3)
    QTimer.singleShot(1, try_a_key)
run = QApplication.exec
QApplication.exec = lambda self: QTimer.singleShot(0, try_a_key) or run()
"""
_NO_KEYBOARD = 3
_BARE = "qt = QApplication([]); edit = QPlainTextEdit(); edit.show(); qt.exec()"
_EDITOR = "from editor.cli import main; main(sys.argv[1:])"
_AT_FULL_SPEED = (
    "import sys, voicecontrol; S = voicecontrol.FileSource; voicecontrol.FileSource = lambda path, **_: S(path); "
)


def _command(script: str, profile: Path, *arguments: object) -> list[str]:
    os.environ.update(XDG_CONFIG_HOME=str(profile.parent), XDG_DATA_HOME=str(profile.parent))
    return [sys.executable, "-c", script, "--profile", str(profile), "--listen", *map(str, arguments)]


def _first_key(program: str, profile: Path) -> None:
    ended = subprocess.run(_command(_FIRST_KEY + program, profile), check=False)
    if ended.returncode == _NO_KEYBOARD:
        sys.exit("startup: the window was not given the keyboard in 10 s. Start a window manager, such as openbox.")
    ended.check_returncode()


def startup(profile: Path) -> None:
    for package in ("editor", "voicecontrol"):
        compileall.compile_dir(Path(__file__).parents[1] / package, quiet=1)  # as pip does when it installs
    programs = _BARE, _EDITOR, "with_a_shortcut = True; " + _EDITOR
    bare, key, shortcut = median_seconds(*(partial(_first_key, program, profile) for program in programs))
    print(f"first key: {key * 1e3:.0f} ms; a bare PyQt6 window {bare * 1e3:.0f} ms; ratio {key / bare:.2f}")
    print(f"ready for a shortcut: {shortcut * 1e3:.0f} ms; ratio {shortcut / bare:.2f}")


def idle(profile: Path) -> None:
    _idle(profile, "takes alone")
    written = Recognizer(shutil.copy(profile, profile.with_name("written.profile")))
    if model := written.missing_model(speech=True):
        sys.exit(f"idle: {model.name} has not been downloaded")
    written.profile.configure({"starter": "en"})
    written.prepare()  # converting a new model is no part of idling
    _idle(written.profile.path, "the speech model")


def _idle(profile: Path, heard_by: str, seconds: int = 60) -> None:
    with psutil.Popen(_command("import sys; " + _EDITOR, profile)) as editor:
        try:
            time.sleep(10)
            family = [editor, *editor.children(recursive=True)]
            before = sum(sum(process.cpu_times()[:4]) for process in family)
            time.sleep(seconds)
            used = sum(sum(process.cpu_times()[:4]) for process in family) - before
            megabytes = sum(process.memory_info().rss for process in family) / 2**20
        finally:
            editor.kill()
    if len(family) < 2:
        sys.exit("idle: no microphone was open")
    print(f"idle with {heard_by}, editor and capture process: {used / seconds:.2%} of a core, {megabytes:.0f} MB")


def memory(profile: Path) -> None:
    """An hour of speech over typing, fed as fast as the editor takes it."""
    minute = np.resize(stream(*PHRASES[::7], "good morning", gap=4), 60 * RATE) + keystrokes(60 * RATE)
    recording = write(profile.with_name("hour.wav"), np.tile(minute, 60))
    readings: list[float] = []
    with psutil.Popen(_command(_AT_FULL_SPEED + _EDITOR, profile, "--input", recording)) as editor:
        try:
            while (playing := any(file.path == str(recording) for file in editor.open_files())) or not readings:
                if playing:
                    readings.append(editor.memory_info().rss / 2**20)
                time.sleep(0.2)
        finally:
            editor.kill()
    sixth = len(readings) // 6
    early, late = statistics.median(readings[sixth : 2 * sixth]), statistics.median(readings[-sixth:])
    print(f"memory over an hour of audio: {early:.0f} MB early, {late:.0f} MB late, {max(readings):.0f} MB at most")
