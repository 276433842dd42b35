import gc
import itertools
import json
import os
import shutil
import threading
import time
import weakref
from pathlib import Path
from types import SimpleNamespace

from voicecontrol.threads import use_one_blas_thread

use_one_blas_thread()
os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["VOICE_EDITOR_LANGUAGE"] = "en"  # whatever the machine's

import platformdirs  # noqa: E402
import psutil  # noqa: E402
import pytest  # noqa: E402
from hypothesis import HealthCheck, settings  # noqa: E402

from tests.hub import Hub  # noqa: E402
from tests.speech import teach, write_sentences  # noqa: E402
from voicecontrol import Recognizer  # noqa: E402
from voicecontrol.cli import main  # noqa: E402
from voicecontrol.speech import download, prepared  # noqa: E402
from voicecontrol.speech.catalog import DEFAULT, LARGE  # noqa: E402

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


@pytest.fixture(autouse=True)
def no_system_voice(tmp_path, monkeypatch):
    """No test may reach or start the real user's Speech Dispatcher."""
    monkeypatch.setenv("SPEECHD_ADDRESS", f"unix_socket:{tmp_path}/none")
    monkeypatch.setenv("SPEECHD_CMD", "/bin/false")


@pytest.fixture(autouse=True)
def only_bundled_dictionaries(monkeypatch):
    monkeypatch.setattr("editor.documents.words.spelling._SYSTEM_FOLDERS", ())
    monkeypatch.delenv("DICPATH", raising=False)


def give_memory(monkeypatch, megabytes):
    monkeypatch.setattr(psutil, "virtual_memory", lambda: SimpleNamespace(total=megabytes * 10**6))


def give_disk(monkeypatch, megabytes):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=megabytes * 10**6))


@pytest.fixture(autouse=True)
def small_computer(monkeypatch):
    """Or a test that goes through set-up would take its advice, and download the large model."""
    give_memory(monkeypatch, 4000)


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
def large_folder():
    if folder := LARGE.stored():
        return folder
    if os.environ.get("CI") and os.environ.get("LARGE_MODEL_FETCHED"):
        pytest.fail(f"{LARGE.name} was fetched, but is not in the cache")
    pytest.skip(f"{LARGE.name} has not been downloaded; `python -m tests.models large` does that")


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
def empty_hub_cache(tmp_path, monkeypatch):
    monkeypatch.setattr(download.hub().constants, "HF_HUB_CACHE", str(tmp_path / "hub"))


@pytest.fixture
def hub(empty_hub_cache, monkeypatch):
    """A stand-in for the download that links to the real models in `hub.folders`, so none is converted again."""

    def link(repository, file, revision):
        link.asked.append(repository)
        if repository not in link.folders:
            raise ConnectionError("The network is down.")
        for size in itertools.takewhile(lambda _: link.stalled, itertools.count(0, 1000)):
            yield size
            time.sleep(0.01)
        path = download.repository_folder(repository) / "snapshots" / revision / file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.symlink_to(link.folders[repository] / file)

    link.asked, link.folders, link.stalled = [], {}, False
    monkeypatch.setattr(download, "download", link)
    return link


@pytest.fixture
def large_loads(speech_folder, large_folder, hub, monkeypatch):
    """A weak reference to each copy of the large model that is loaded. Deleting the model removes only links.

    Python's collector of cycles is off, as it may not run for hours in a program that is at rest.
    """
    from voicecontrol.speech.parakeet import model

    def network(*arguments, make=model.Network):
        loads.append(weakref.ref(made := make(*arguments)))
        return made

    loads = []
    hub.folders |= {DEFAULT.name: speech_folder, LARGE.name: large_folder}
    LARGE.fetch(lambda _: None)
    monkeypatch.setattr(model, "Network", network)
    gc.disable()
    yield loads
    gc.enable()


@pytest.fixture
def server(empty_hub_cache, tmp_path, monkeypatch):
    """A hub on this computer for real downloads, of made-up files, with both caches empty."""
    hub, constants = Hub(), download.hub().constants
    template = constants.HUGGINGFACE_CO_URL_TEMPLATE.replace(constants.ENDPOINT, hub.url)
    monkeypatch.setattr(constants, "HUGGINGFACE_CO_URL_TEMPLATE", template)
    monkeypatch.setattr(prepared, "usual_cache", lambda: tmp_path / "converted")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    download.hub().close_session()  # it reads the proxies when it opens
    threading.Thread(target=hub.serve_forever, args=[0.01], daemon=True).start()
    with hub:
        yield hub
        hub.flowing.set()
        hub.shutdown()
    download.hub().close_session()
