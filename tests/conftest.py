import os
import shutil
from pathlib import Path

from voicecontrol.threads import use_one_blas_thread

use_one_blas_thread()
os.environ["QT_QPA_PLATFORM"] = "offscreen"

import platformdirs  # noqa: E402
import pytest  # noqa: E402
from hypothesis import HealthCheck, settings  # noqa: E402

from tests.speech import teach  # noqa: E402
from voicecontrol import Recognizer  # noqa: E402

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

COMMANDS = ["undo", "select_line", "select_all", "delete_line", "save_file", "newline", "go_to_end", "paste"]


@pytest.fixture(autouse=True)
def private_folders(tmp_path_factory, monkeypatch):
    """No test may touch the real user's profile or preferences."""
    home = tmp_path_factory.mktemp("home")
    for kind in ("config", "data"):
        monkeypatch.setenv(f"XDG_{kind.upper()}_HOME", str(home / kind))
        monkeypatch.setattr(platformdirs, f"user_{kind}_path", lambda name, kind=kind, **_: home / kind / name)


@pytest.fixture(scope="session")
def taught_once(tmp_path_factory):
    return teach(tmp_path_factory.mktemp("taught") / "voice.profile", COMMANDS).profile.path


@pytest.fixture
def profile_path(taught_once, tmp_path):
    return Path(shutil.copy(taught_once, tmp_path / "voice.profile"))


@pytest.fixture
def recognizer(profile_path):
    return Recognizer(profile_path)


@pytest.fixture
def corpus():
    if "VOICE_CORPUS" not in os.environ:
        pytest.skip("VOICE_CORPUS does not name a corpus of real speech")
    return Path(os.environ["VOICE_CORPUS"])
