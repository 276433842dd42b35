import json
import os
import shutil
import time
from pathlib import Path

from voicecontrol.threads import use_one_blas_thread

use_one_blas_thread()
os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["VOICE_EDITOR_LANGUAGE"] = "en"  # whatever the machine's

import platformdirs  # noqa: E402
import pytest  # noqa: E402
from hypothesis import HealthCheck, settings  # noqa: E402

from tests.speech import teach, write_sentences  # noqa: E402
from voicecontrol import Recognizer  # noqa: E402
from voicecontrol.cli import main  # noqa: E402
from voicecontrol.speech.catalog import BY_NAME, DEFAULT  # noqa: E402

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
    monkeypatch.setattr("voicecontrol.profiles.cache.cache_folder", lambda: home / "cache")


@pytest.fixture(scope="session")
def taught_once(tmp_path_factory):
    return teach(tmp_path_factory.mktemp("taught") / "voice.profile", COMMANDS).profile.path


@pytest.fixture
def profile_path(taught_once, tmp_path):
    return Path(shutil.copy(taught_once, tmp_path / "voice.profile"))


@pytest.fixture
def recognizer(profile_path):
    return Recognizer(profile_path)


@pytest.fixture(scope="session")
def sentences(tmp_path_factory):
    return write_sentences(tmp_path_factory.mktemp("sentences"))


@pytest.fixture(scope="session")
def trained_model(sentences, tmp_path_factory):
    path = tmp_path_factory.mktemp("trained") / "spanish.model"
    assert main(["continuous", "train", str(sentences), "--out", str(path)]) == 0
    return path


@pytest.fixture
def corpus():
    if "VOICE_CORPUS" not in os.environ:
        pytest.skip("VOICE_CORPUS does not name a corpus of real speech")
    return Path(os.environ["VOICE_CORPUS"])


def stored(model):
    return model.stored() or pytest.skip(f"{model.name} has not been downloaded; `python3 run.py test` does that")


@pytest.fixture(scope="session")
def speech_folder():
    return stored(DEFAULT)


@pytest.fixture(scope="session")
def onnx_folder():
    """A model in the form that version 1.0 fetched."""
    return stored(BY_NAME["Xenova/whisper-tiny"])


@pytest.fixture
def cli(capsys, tmp_path):
    def run(action, *arguments, status=0, profile=True):
        named = ["--profile", str(tmp_path / "voice.profile")] * profile
        try:
            assert main([action, *named, *map(str, arguments)]) == status
        except SystemExit as stop:
            assert stop.code == status  # noqa: PT017
        out, err = capsys.readouterr()
        if status == 1:
            assert len([line for line in err.splitlines() if not line.startswith("This needs")]) == 1
        return [json.loads(line) for line in out.splitlines()] if "--json" in arguments else out + err

    return run


@pytest.fixture
def hub(tmp_path, monkeypatch):
    """An empty model cache, and a stand-in for the download that copies from the folders in `hub.folders`."""
    import huggingface_hub

    def cached(repository, file, **_):
        path = tmp_path / "cache" / repository / file
        return str(path) if path.exists() else None

    def download(repository, file, tqdm_class, **_):
        download.asked.append(repository)
        if repository not in download.folders:
            raise ConnectionError("The network is down.")
        bar = tqdm_class()
        while download.stalled:
            bar.update(1000)
            time.sleep(0.01)
        path = tmp_path / "cache" / repository / file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.symlink_to(download.folders[repository] / file)

    download.asked, download.folders, download.stalled = [], {}, False
    monkeypatch.setattr(huggingface_hub, "try_to_load_from_cache", cached)
    monkeypatch.setattr(huggingface_hub, "hf_hub_download", download)
    return download
