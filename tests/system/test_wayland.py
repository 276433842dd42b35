import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.system.conftest import eventually

PROGRAMS = ("mutter", "dbus-daemon", "wl-copy", "wl-paste")


@pytest.fixture
def wayland(screen):
    """The environment of a Mutter that runs in a window, with a session bus of its own."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, ExitStack() as running:
        bus = f"unix:path={folder}/bus"
        private = os.environ | {
            "XDG_RUNTIME_DIR": folder,
            "DBUS_SESSION_BUS_ADDRESS": bus,
            "GSETTINGS_BACKEND": "memory",
        }
        private["MUTTER_DEBUG_DUMMY_MODE_SPECS"] = "1280x720"
        for socket, command in (
            ("bus", ["dbus-daemon", "--session", "--nofork", f"--address={bus}"]),
            ("wayland", ["mutter", "--nested", "--wayland", "--no-x11", "--wayland-display=wayland"]),
        ):
            running.callback(running.enter_context(subprocess.Popen(command, env=private)).terminate)
            eventually(Path(folder, socket).exists)
        yield private | {"WAYLAND_DISPLAY": "wayland", "QT_QPA_PLATFORM": "wayland"}


@pytest.mark.skipif(not os.environ.get("VOICE_WAYLAND"), reason="set VOICE_WAYLAND=1; it needs an idle machine")
@pytest.mark.skipif(not all(map(shutil.which, PROGRAMS)), reason=f"needs {', '.join(PROGRAMS)}")
def test_spoken_copy_cut_and_maximize_work_or_refuse_under_mutter(wayland):
    user = [sys.executable, "-X", "faulthandler", "-m", "tests.system.wayland_user"]
    assert subprocess.run(user, env=wayland, cwd=Path(__file__).parents[2], timeout=90).returncode == 0
