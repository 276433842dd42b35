import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from tests.system.conftest import QT_PROGRAM, SCRIPTS, eventually

PROGRAMS = ("mutter", "dbus-daemon", "wl-copy", "wl-paste")
GNOME_PORTAL = Path("/usr/libexec/xdg-desktop-portal-gnome")
ALLOW_SWITCH, SHARE_BUTTON = (820, 284), (842, 233)  # in the dialog of GNOME 43
LEFT_BUTTON, SHIFT_KEY = 0x110, 42  # evdev codes

pytestmark = [
    pytest.mark.skipif(not os.environ.get("VOICE_WAYLAND"), reason="set VOICE_WAYLAND=1; it needs an idle machine"),
    pytest.mark.skipif(not all(map(shutil.which, PROGRAMS)), reason=f"needs {', '.join(PROGRAMS)}"),
]


@contextmanager
def mutter(*options):
    """The environment of a Mutter with a bus of its own, on which the installed portals start when they are called."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, ExitStack() as running:
        Path(folder, "doc").touch()  # or the document portal mounts itself there, and outlasts the folder
        bus = f"unix:path={folder}/bus"
        private = os.environ | {
            "XDG_RUNTIME_DIR": folder,
            "DBUS_SESSION_BUS_ADDRESS": bus,
            "DBUS_SYSTEM_BUS_ADDRESS": bus,
            "WAYLAND_DISPLAY": "wayland",
            "XDG_CURRENT_DESKTOP": "GNOME",
            "GSK_RENDERER": "cairo",
            "GSETTINGS_BACKEND": "memory",
            "MUTTER_DEBUG_DUMMY_MODE_SPECS": "1280x720",
        }
        for socket, command in (
            ("bus", ["dbus-daemon", "--session", "--nofork", f"--address={bus}"]),
            ("wayland", ["mutter", *options, "--wayland", "--no-x11", "--wayland-display=wayland"]),
        ):
            running.callback(running.enter_context(subprocess.Popen(command, env=private)).terminate)
            eventually(Path(folder, socket).exists)
        yield private | {"QT_QPA_PLATFORM": "wayland"}


@pytest.fixture
def wayland(screen):
    with mutter("--nested") as environment:
        yield environment


@pytest.fixture
def headless(layout):
    """Only without a window does Mutter type as it does in a real session. It then loads the layout named "us"."""
    if layout != "us":
        (symbols := Path(os.environ["XDG_CONFIG_HOME"], "xkb", "symbols")).mkdir(parents=True)
        (symbols / "us").write_text(f'default xkb_symbols "basic" {{ include "{layout}" }};')
    with mutter("--headless", "--virtual-monitor=1280x720") as environment:
        yield environment


@pytest.fixture
def click(headless):
    """A Mutter with no window has no keyboard or mouse, so this gives it both."""
    from jeepney import DBusAddress, message_bus, new_method_call
    from jeepney.io.blocking import open_dbus_connection
    from jeepney.wrappers import unwrap_msg

    name = "org.gnome.Mutter.RemoteDesktop"
    with open_dbus_connection(headless["DBUS_SESSION_BUS_ADDRESS"]) as bus:

        def call(address, *message):
            return unwrap_msg(bus.send_and_get_reply(new_method_call(address, *message), timeout=10))

        def click_at(place):
            for motion in ((-2000, -2000), place):
                call(session, "NotifyPointerMotionRelative", "dd", motion)
                time.sleep(0.2)
            for is_down in (True, False):
                call(session, "NotifyPointerButton", "ib", (LEFT_BUTTON, is_down))

        eventually(lambda: bus.send_and_get_reply(message_bus.NameHasOwner(name)).body[0])
        [path] = call(DBusAddress("/" + name.replace(".", "/"), name, name), "CreateSession")
        call(session := DBusAddress(path, name, f"{name}.Session"), "Start")
        for is_down in (True, False):
            call(session, "NotifyKeyboardKeycode", "ub", (SHIFT_KEY, is_down))
        yield click_at


def test_spoken_copy_cut_and_maximize_work_or_refuse_under_mutter(wayland):
    user = [sys.executable, "-X", "faulthandler", "-m", "tests.system.wayland_user"]
    assert subprocess.run(user, env=wayland, cwd=Path(__file__).parents[2], timeout=90).returncode == 0


@pytest.mark.skipif(not GNOME_PORTAL.exists(), reason=f"needs {GNOME_PORTAL.name}")
@pytest.mark.parametrize(
    ("layout", "typed", "lacking"),
    [
        ("us", "Paid $20 (50%) <a@b> ~x.", "José paid £20."),
        ("gb", "José paid £20.", "Да."),
        ("de", "Grüße, José: 20 € @ Zürich.", "Да."),
        ("ru", "Привет, мир.", "Hello."),
    ],
)
def test_gnomes_portal_types_a_phrase_whole_or_not_at_all(headless, click, tmp_path, typed, lacking):
    (received := tmp_path / "received").touch()
    (script := tmp_path / "script").write_text(f"{typed}\n{lacking}", "utf-8")
    command = [SCRIPTS / "voice-editor", "--dictate", "--mimic", script]
    with ExitStack() as running:
        other = subprocess.Popen([sys.executable, "-c", QT_PROGRAM], env=headless, cwd=tmp_path)
        running.callback(running.enter_context(other).kill)
        editor = subprocess.Popen(command, env=headless, stderr=subprocess.PIPE, text=True)
        running.callback(running.enter_context(editor).kill)

        def consent():
            for place in (ALLOW_SWITCH, SHARE_BUTTON):
                click(place)
            time.sleep(2)
            return editor.poll() is not None

        eventually(consent, seconds=60)
        assert "Nothing was typed" in editor.stderr.read()
        assert received.read_text("utf-8") == typed
