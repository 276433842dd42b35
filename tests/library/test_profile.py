import shutil
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.speech import clip, noise
from voicecontrol import Phrase, Profile, Recognizer, VoiceLessons
from voicecontrol.errors import ProfileError, SettingError
from voicecontrol.settings import FIELDS, Settings

SOUND = noise(4000, 0.1)


def execute(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute(statement)


@given(st.text(min_size=1, max_size=40).filter(str.strip) | st.just("x'); DROP TABLE takes; --"))
def test_any_name_and_its_audio_come_back(tmp_path, name):
    take = Profile(tmp_path / "p").add_take(name, SOUND)
    reopened = Profile(tmp_path / "p")
    assert take in reopened.takes(name)
    np.testing.assert_allclose(reopened.audio(take), SOUND, atol=2e-5)


def test_reading_makes_no_file(tmp_path):
    profile = Profile(tmp_path / "new" / "p")
    assert (profile.takes(), profile.settings()) == ([], Settings())
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda path: path.write_bytes(b"my diary " * 500), "not a voice profile"),
        (lambda path: path.write_bytes(path.read_bytes()[:50_000]), "damaged"),
        (lambda path: execute(path, "PRAGMA user_version = 5"), "newer version"),
        (lambda path: execute(path, "PRAGMA application_id = 7"), "another program"),
    ],
)
def test_a_bad_file_is_explained_and_left_untouched(profile_path, damage, message):
    damage(profile_path)
    before = profile_path.read_bytes()
    with pytest.raises(ProfileError, match=message):
        Profile(profile_path).add_take("undo", SOUND)
    assert profile_path.read_bytes() == before


def test_a_kill_in_mid_write_loses_nothing(profile_path):
    before = Profile(profile_path).takes()
    original = profile_path.read_bytes()
    script = """
import os, sys, voicecontrol
with voicecontrol.Profile(sys.argv[1]).transaction(write=True) as database:
    database.execute("PRAGMA cache_size = 1")
    database.execute("DELETE FROM takes")
    os._exit(9)
"""
    assert subprocess.run([sys.executable, "-c", script, profile_path]).returncode == 9
    assert profile_path.read_bytes() != original
    profile = Profile(profile_path)
    assert profile.takes() == before
    assert all(profile.audio(take).any() for take in before)


def test_many_writers_share_one_new_file(tmp_path):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda n: Profile(tmp_path / "p").add_take(f"c{n % 3}", SOUND), range(24)))
    assert Profile(tmp_path / "p").commands() == {"c0": 8, "c1": 8, "c2": 8}


def test_a_deleted_take_leaves_no_trace(tmp_path):
    profile = Profile(tmp_path / "p")
    take = profile.add_take("secret", SOUND)
    trace = np.rint(SOUND[3000:3020] * 32767).astype("<i2").tobytes()
    assert trace in profile.path.read_bytes()
    profile.remove_takes([take])
    assert trace not in profile.path.read_bytes()


def test_settings_change_together_or_not_at_all(tmp_path):
    profile = Profile(tmp_path / "p")
    profile.configure({"features": "PLP", "only_my_voice": True, "sensitivity.a=b": 70})
    with pytest.raises(SettingError, match="200 to 2000"):
        profile.configure({"features": "lpc", "pause_ms": 5})
    assert profile.settings() == Settings(features="plp", only_my_voice=True, overrides={"a=b": 70})
    assert profile.configure({"sensitivity.a=b": ""}).overrides == {}


@given(st.sampled_from(sorted(FIELDS)) | st.text(), st.text() | st.integers(-5, 3000))
def test_a_setting_is_refused_or_survives_being_written(key, value):
    try:
        settings = Settings().changed({key: value})
    except SettingError:
        return
    assert Settings().changed(settings.as_text()) == settings


def test_a_profile_of_version_1_is_read_untouched_and_migrated_whole_by_the_first_change(tmp_path):
    path = Path(shutil.copy(Path(__file__).parents[1] / "released" / "version-1.profile", tmp_path))
    original, profile = path.read_bytes(), Profile(path)

    def content():
        takes = [(take, profile.audio(take).tobytes()) for take in profile.takes()]
        return takes, profile.settings(), profile.extras("")

    takes, settings, extras = before = content()
    assert [take.command for take, _ in takes] == ["undo", "undo", "select_line", "select_line", None]
    assert (settings.starter, settings.overrides, extras["note.undo"]) == ("en", {"undo": 70}, "take it back")
    assert (profile.phrases(), path.read_bytes()) == ([], original)
    assert Recognizer(profile).recognize(clip("select line")).command == "select_line"
    profile.add_phrase(phrase := Phrase("undo", "zurück", "de"))
    assert (content(), Profile(path).phrases()) == (before, [phrase])


def test_the_retired_settings_of_a_released_profile_are_migrated_and_all_else_is_kept(tmp_path):
    path = Path(shutil.copy(Path(__file__).parents[1] / "released" / "version-3.profile", tmp_path))
    original, profile = path.read_bytes(), Profile(path)
    migrated = Settings(dictation_model="openai/whisper-base", features="neural", pause_ms=600)
    assert (profile.settings(), path.read_bytes()) == (migrated, original)
    assert profile.configure({"sensitivity": 60}) == migrated.changed({"sensitivity": 60})
    assert b"Xenova" not in path.read_bytes() and b"encoder_folder" not in path.read_bytes()
    assert (profile.commands(), profile.phrases()) == ({"undo": 2}, [Phrase("redo", "once more", "en")])
    assert [lesson.text for lesson in VoiceLessons(profile).all()] == ["Select line."]
