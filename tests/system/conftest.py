"""A private sound server and screen, for tests that run the installed programs."""

import os
import signal
import subprocess
import sysconfig
import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

from tests.speech import write
from tests.systems import require

SCRIPTS = Path(sysconfig.get_path("scripts"))


def eventually(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return value


class SoundServer:
    """A PulseAudio whose default microphone, `mic`, hears what is played."""

    def __init__(self, folder):
        self.folder = folder

    def start(self):
        (self.folder / "socket").unlink(missing_ok=True)
        modules = [
            f"module-native-protocol-unix socket={self.folder}/socket auth-anonymous=1 auth-cookie-enabled=0",
            "module-null-sink sink_name=room rate=44100 channels=2 norewinds=1",
        ]
        private = dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"), str(self.folder))
        self.process = subprocess.Popen(
            [
                "pulseaudio",
                "-n",
                "--exit-idle-time=-1",
                "--use-pid-file=no",
                *(f"--load={module}" for module in modules),
            ],
            env=os.environ | private | {"DBUS_SESSION_BUS_ADDRESS": "disabled:"},
            stderr=subprocess.DEVNULL,
        )
        eventually(lambda: self.pactl("info"))
        self.plug_in()

    def pactl(self, *arguments):
        return subprocess.run(["pactl", *arguments], capture_output=True, text=True).stdout.strip()

    def plug_in(self, name="mic"):
        self.module = self.pactl("load-module", "module-remap-source", "master=room.monitor", f"source_name={name}")
        self.pactl("set-default-source", name)

    def play(self, sound):
        subprocess.run(["paplay", "--device=room", write(self.folder / "sound.wav", sound)], check=True)

    def kill(self):
        self.process.send_signal(signal.SIGKILL)
        self.process.wait()


@pytest.fixture
def sound_server(monkeypatch):
    require("pulseaudio", "pactl", "paplay")
    with tempfile.TemporaryDirectory() as folder:  # pytest's own folders are too long for a socket's name
        settings = Path(folder, "client.conf")
        settings.write_text(f"autospawn = no\ncookie-file = {folder}/cookie\n")
        monkeypatch.setenv("PULSE_SERVER", f"unix:{folder}/socket")
        monkeypatch.setenv("PULSE_CLIENTCONFIG", str(settings))
        server = SoundServer(Path(folder))
        server.start()
        yield server
        server.kill()


@pytest.fixture
def screen(monkeypatch):
    require("Xvfb", "xdotool")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        monkeypatch.setenv("DISPLAY", f":{server.stdout.readline().strip()}")
        monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
        yield
        server.terminate()


@contextmanager
def accessibility_service():
    """A session bus of its own, which starts AT-SPI when that is asked for. It gives the variables that lead there."""
    require("dbus-daemon", "/usr/libexec/at-spi-bus-launcher")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        Path(folder, "doc").touch()  # or the document portal mounts itself there, and outlasts the folder
        address = f"unix:path={folder}/bus"
        variables = {"DBUS_SESSION_BUS_ADDRESS": address, "XDG_RUNTIME_DIR": folder, "GSETTINGS_BACKEND": "memory"}
        command = ["dbus-daemon", "--session", "--nofork", f"--address={address}"]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        with subprocess.Popen(command, env=os.environ | variables, start_new_session=True, **quiet) as bus:
            try:
                eventually(Path(folder, "bus").exists)
                yield variables
            finally:
                os.killpg(bus.pid, signal.SIGKILL)


@pytest.fixture
def accessibility_bus(screen, monkeypatch):
    """The desktop's accessibility, still turned off. Programs that are started afterwards find it."""
    from editor.desktop.accessibility.atspi.desktop import Atspi

    for name in ("AT_SPI_BUS_ADDRESS", "NO_AT_BRIDGE", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    with accessibility_service() as variables, closing(Atspi()) as backend:
        for name, value in variables.items():
            monkeypatch.setenv(name, value)
        yield backend


@pytest.fixture
def accessibility(accessibility_bus):
    accessibility_bus.turn_on()
    return accessibility_bus


def xdotool(*arguments):
    return subprocess.run(["xdotool", *arguments], capture_output=True, text=True).stdout.strip()


@pytest.fixture
def start_editor(screen, tmp_path):
    started = []

    def start(*arguments):
        started.append(subprocess.Popen([SCRIPTS / "voice-editor", *arguments], cwd=tmp_path))
        xdotool(
            "windowfocus", "--sync", eventually(lambda: xdotool("search", "--onlyvisible", "--name", "Voice Editor"))
        )
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.wait()


QT_PROGRAM = """
import pathlib
from PyQt6.QtWidgets import QApplication, QPlainTextEdit
qt, edit = QApplication(["other"]), QPlainTextEdit(windowTitle="Other")
edit.textChanged.connect(lambda: pathlib.Path("received").write_text(edit.toPlainText(), "utf-8"))
edit.show()
qt.exec()
"""
# It takes a second over a paste and over its first key, and "sends" its text on Enter, as a chat does.
SLOW_CHAT = """
import pathlib, time
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QKeySequence
from PyQt6.QtWidgets import QApplication, QPlainTextEdit
class Chat(QPlainTextEdit):
    def keyPressEvent(self, event):
        if event.matches(QKeySequence.StandardKey.Paste) or not self.toPlainText():
            time.sleep(1)
        self.clear() if event.key() == Qt.Key.Key_Return else super().keyPressEvent(event)
qt, edit = QApplication(["other"]), Chat(windowTitle="Other")
edit.textChanged.connect(lambda: pathlib.Path("received").write_text(edit.toPlainText(), "utf-8"))
edit.show()
qt.exec()
"""


@pytest.fixture
def other_program(screen, tmp_path):
    """Starts a program whose window is called Other, and returns the file in which it keeps what it is given."""
    started = []

    def start(*command):
        (received := tmp_path / "received").touch()
        started.append(subprocess.Popen(command, cwd=tmp_path))
        xdotool("windowfocus", "--sync", eventually(lambda: xdotool("search", "--onlyvisible", "--name", "^Other$")))
        return received

    yield start
    for process in started:
        process.kill()
        process.wait()


@pytest.fixture
def window_manager(screen):
    require("openbox")
    from Xlib.display import Display

    with subprocess.Popen(["openbox"], stderr=subprocess.DEVNULL) as manager, closing(Display()) as display:
        eventually(lambda: display.screen().root.get_full_property(display.get_atom("_NET_SUPPORTING_WM_CHECK"), 0))
        yield
        manager.kill()


@pytest.fixture
def clipboard_history(screen, tmp_path):
    """Runs the clipboard manager CopyQ, and returns a function that gives all that it has kept."""
    require("copyq", "xclip")
    with tempfile.TemporaryDirectory() as folder:
        private = os.environ | dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XDG_DATA_HOME"), folder)

        def history():
            command = ["copyq", "eval", "for (var i = 0; i < size(); i++) print(read(i))"]
            return subprocess.run(command, env=private, capture_output=True, text=True).stdout

        def keeps_a_copy():
            for text in (b" ", b"copied before"):  # CopyQ keeps only a change, and only once it has settled
                subprocess.run(["xclip", "-selection", "clipboard"], input=text, check=True)
                time.sleep(0.5)
            return "copied before" in history()

        with subprocess.Popen(["copyq"], env=private, stderr=subprocess.DEVNULL, start_new_session=True) as manager:
            try:
                eventually(keeps_a_copy)
                yield history
            finally:
                os.killpg(manager.pid, signal.SIGKILL)
