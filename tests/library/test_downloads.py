"""Downloading and deleting models, with a hub on this computer."""

import os
import shutil
import subprocess
import sys
import threading
import time
from pathlib import Path

import filelock
import huggingface_hub
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.conftest import give_disk, give_memory
from tests.hub import WEIGHTS_BYTES, content
from voicecontrol import SPEECH_MODELS, Settings, VoiceControlError, large_model_drawback, model_loss, stored_models
from voicecontrol.speech import download, prepared
from voicecontrol.speech.catalog import DEFAULT, LARGE, speech_model

TINY = SPEECH_MODELS["faster"]
TINY_BYTES = WEIGHTS_BYTES + 200


def fetched(model):
    sizes = []
    model.fetch(sizes.append)
    assert min(sizes) >= 0
    for file in model.files:
        assert (model.stored() / file).read_bytes() == content(model.name, file)
    return sum(sizes)


def cancel(model, after):
    sizes = []

    def count(size):
        sizes.append(size)
        if sum(sizes) >= after:
            raise InterruptedError

    with pytest.raises(VoiceControlError):
        model.fetch(count)


def failure(model):
    with pytest.raises(VoiceControlError) as raised:
        model.fetch(lambda _: None)
    assert not model.stored()
    return raised.value


def partial_files(model):
    return list(download.repository_folder(model.name).rglob("*.incomplete"))


def converted_copy(model, name):
    """As a conversion leaves it, of 2 MB."""
    (folder := prepared.usual_cache() / name).mkdir(parents=True)
    (folder / "encoder.bin").write_bytes(bytes(2_000_000))
    (folder / "source.txt").write_bytes(os.fsencode(model.stored().resolve()))
    return folder


def test_the_hubs_own_functions_find_what_was_fetched(server):
    fetched(model := TINY)
    [repository] = (cache := huggingface_hub.scan_cache_dir(huggingface_hub.constants.HF_HUB_CACHE)).repos
    assert not cache.warnings and repository.nb_files == len(model.files)
    assert [each.commit_hash for each in repository.revisions] == [model.revision]
    for file in model.files:
        found = huggingface_hub.hf_hub_download(model.name, file, revision=model.revision, local_files_only=True)
        assert Path(found) == model.stored() / file


def test_without_symbolic_links_the_file_is_kept_once(server, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "symlink_to", refuse)
    assert (fetched(TINY), TINY.megabytes_on_disk()) == (TINY_BYTES, 4)


@settings(max_examples=8)
@given(stops=st.lists(st.integers(1, TINY_BYTES), max_size=3), heeds_ranges=st.booleans())
def test_however_it_is_cancelled_it_ends_whole_and_counts_each_byte_once(server, stops, heeds_ranges):
    TINY.delete()
    server.heeds_ranges = heeds_ranges
    for stop in stops:
        cancel(TINY, stop)
    assert fetched(TINY) == TINY_BYTES


def test_a_cancelled_download_resumes(server):
    cancel(TINY, 1_000_000)
    [held] = [file.stat().st_size for file in partial_files(TINY)]
    fetched(TINY)
    assert server.starts[-1] == held >= 999_800
    assert not partial_files(TINY)


def test_a_killed_download_resumes(server):
    server.flowing.clear()
    environment = os.environ | {"HF_ENDPOINT": server.url, "HF_HUB_CACHE": huggingface_hub.constants.HF_HUB_CACHE}
    program = "import voicecontrol; voicecontrol.SPEECH_MODELS['faster'].fetch(lambda _: None)"
    with subprocess.Popen([sys.executable, "-c", program], env=environment) as child:
        while child.poll() is None and sum(file.stat().st_size for file in partial_files(TINY)) < 1_000_000:
            time.sleep(0.02)
        child.kill()
    server.flowing.set()
    fetched(TINY)
    assert server.starts[-1] >= 1_000_000


def test_broken_connections_are_made_again_while_they_bring_more(server):
    server.cut_after = 1_000_000
    assert fetched(TINY) == TINY_BYTES
    assert server.starts[-3:] == [0, 1_000_000, 2_000_000]


def test_a_server_that_breaks_and_cannot_resume_is_given_up(server):
    server.cut_after, server.heeds_ranges = 1_000_000, False
    assert failure(TINY).code == "download_failed"


def test_a_proxy_that_hides_sizes_does_no_harm(server):
    server.tells_sizes = False
    assert fetched(TINY) == TINY_BYTES


def test_a_damaged_download_is_thrown_away(server):
    server.damages = True
    assert failure(TINY).code == "download_damaged"
    server.damages = False
    fetched(TINY)


def test_an_answer_that_is_not_the_hubs_writes_nothing(server):
    server.etag = "../login"
    assert "may want you to log in" in str(failure(TINY))
    assert stored_models() == []


def test_a_file_that_cannot_fit_is_not_begun(server, monkeypatch):
    give_disk(monkeypatch, megabytes=2)
    error = failure(TINY)
    assert (error.code, error.values["path"]) == ("disk_full", huggingface_hub.constants.HF_HUB_CACHE)
    assert not partial_files(TINY)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="this system has no /dev/full")
def test_a_disk_that_fills_meanwhile_is_named(server):
    cancel(TINY, 1000)
    [partial] = partial_files(TINY)
    partial.unlink()
    partial.symlink_to("/dev/full")
    assert "The disk is too full" in str(failure(TINY))


def test_a_conversion_that_fills_the_disk_says_so(server, monkeypatch):
    fetched(TINY)
    give_disk(monkeypatch, megabytes=0)
    conversion = prepared.Conversion("no_such_module", TINY.stored(), ())
    with pytest.raises(VoiceControlError, match="too full to prepare"):
        prepared.load_prepared(conversion, print)


def test_two_downloads_at_once_fetch_the_weights_once(server):
    server.flowing.clear()
    first = threading.Thread(target=TINY.fetch, args=[lambda _: None])
    first.start()
    while not any(file.stat().st_size > 1000 for file in partial_files(TINY)):
        time.sleep(0.02)
    requests = len(server.starts)
    TINY.fetch(lambda size: size > 1000 and server.flowing.set())
    first.join()
    assert TINY.stored() and not any(server.starts[requests:])


def test_sizes_include_the_small_model_only_while_it_is_missing(server):
    assert LARGE.missing_megabytes() == 2801 and "2801 MB" in LARGE.description
    fetched(DEFAULT)
    assert LARGE.missing_megabytes() == 2510
    fetched(LARGE)
    assert LARGE.missing_megabytes() == 0 and "2510 MB" in LARGE.description
    DEFAULT.delete()
    assert (LARGE.stored(), LARGE.missing_megabytes()) == (None, 291)
    assert fetched(LARGE) == TINY_BYTES


def test_the_large_model_is_used_only_where_it_is_named(server):
    fetched(LARGE)
    assert [speech_model(Settings(dictation_model=name)) for name in ("", LARGE.name)] == [DEFAULT, LARGE]


def test_deleting_frees_what_it_said_and_leaves_other_models(server):
    fetched(LARGE)
    cancel(TINY, 1_500_000)
    large_copy, small_copy = converted_copy(LARGE, "4-large"), converted_copy(DEFAULT, "4-small")
    assert {model: model.megabytes_on_disk() for model in stored_models()} == {DEFAULT: 6, TINY: 2, LARGE: 6}
    LARGE.delete()
    TINY.delete()
    assert (stored_models(), large_copy.exists(), small_copy.exists()) == ([DEFAULT], False, True)
    assert [each.name for each in Path(huggingface_hub.constants.HF_HUB_CACHE).glob("models*")] == [
        "models--openai--whisper-base"
    ]


def test_a_real_conversion_is_found_even_after_its_download_has_gone(server, tmp_path):
    fetched(TINY)
    folder = TINY.stored()
    module = tmp_path / "convert.py"
    module.write_text("import os, sys; os.mkdir(sys.argv[2])")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(tmp_path))
        made = prepared.load_prepared(prepared.Conversion("convert", folder, ()), Path)
    shutil.rmtree(download.repository_folder(TINY.name))
    assert stored_models() == [TINY]
    TINY.delete()
    assert not made.exists()


def test_a_model_that_is_being_downloaded_is_not_deleted(server, monkeypatch):
    cancel(TINY, 1_000_000)
    monkeypatch.setattr(download, "_STOPPING_SECONDS", 0)
    [partial] = partial_files(TINY)
    lock = filelock.FileLock(download._lock_folder(TINY.name) / f"{partial.stem}.lock")
    with lock, pytest.raises(VoiceControlError, match="Nothing was deleted"):
        TINY.delete()
    assert partial.exists()


@pytest.mark.parametrize(
    ("language", "memory", "disk", "drawback"),
    [
        ("en_GB", 8000, 4500, None),
        ("es", 8000, 4400, "large_lacks_disk"),
        ("ja", 8000, 9000, "large_lacks_language"),
        ("uk", 4200, 9000, "large_lacks_memory"),
    ],
)
def test_the_large_model_suits_by_language_memory_and_disk(server, monkeypatch, language, memory, disk, drawback):
    give_memory(monkeypatch, memory)
    give_disk(monkeypatch, disk)
    assert getattr(large_model_drawback(language), "code", None) == drawback


def test_a_large_model_that_is_here_and_converted_needs_no_room(server, monkeypatch):
    fetched(LARGE)
    converted_copy(LARGE, "4-large")
    give_memory(monkeypatch, 8000)
    give_disk(monkeypatch, 10)
    assert large_model_drawback("en") == ""


@pytest.mark.parametrize(
    ("here", "chosen", "deleted", "expected"),
    [
        ([LARGE], {}, LARGE, None),
        ([LARGE], {"dictation_model": LARGE.name}, LARGE, (True, DEFAULT, {"dictation_model": ""})),
        ([LARGE], {"dictation_model": LARGE.name}, DEFAULT, (True, None, {})),
        ([DEFAULT, TINY], {}, DEFAULT, (True, TINY, {"dictation_model": ""})),
        ([DEFAULT], {"features": "neural"}, DEFAULT, (True, None, {"features": "robust"})),
        ([DEFAULT, TINY], {"features": "neural"}, TINY, None),
    ],
)
def test_what_a_profile_loses_with_a_model(server, here, chosen, deleted, expected):
    for model in here:
        fetched(model)
    loss = model_loss(Settings(**chosen), deleted)
    assert (loss and (loss.loses_speech, loss.substitute, loss.changes)) == expected
