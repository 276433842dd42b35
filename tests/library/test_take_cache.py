"""The cache makes a later start quick, and can change nothing that is heard."""

import shutil
import stat
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.speech import clip
from voicecontrol import Profile, ProfileFolder, Recognizer
from voicecontrol.engines import dtw
from voicecontrol.matching import take_cache, take_loader
from voicecontrol.profiles import cache


@pytest.fixture
def analysed(monkeypatch):
    """The commands of the takes that have been analysed."""
    commands, analyse = [], take_loader.analysed
    monkeypatch.setattr(take_loader, "analysed", lambda name, *more: commands.append(name) or analyse(name, *more))
    return commands


def verdict(path):
    result = Recognizer(path).recognize(clip("select all"))
    return result.command, result.confidence, result.ranking


def cached_bytes():
    return b"".join(file.read_bytes() for file in cache.cache_folder().rglob("*") if file.is_file())


@pytest.mark.parametrize("changes", [{}, {"features": "mfcc"}, {"only_my_voice": True}])
def test_a_later_start_analyses_only_new_takes_and_hears_the_same(profile_path, analysed, changes):
    Profile(profile_path).configure(changes)
    first = verdict(profile_path)
    analysed.clear()
    assert verdict(profile_path) == first
    Recognizer(profile_path).enroll("greet", clip("hello"))
    verdict(profile_path)
    assert analysed == ["greet"]


def test_other_settings_or_other_code_are_not_given_old_templates(profile_path, analysed, monkeypatch):
    verdict(profile_path)
    count = len(analysed)
    Profile(profile_path).configure({"features": "mfcc"})
    verdict(profile_path)
    monkeypatch.setattr(take_cache, "_code_digest", lambda: "newer")
    verdict(profile_path)
    assert len(analysed) == 3 * count


def test_damage_changes_nothing_and_is_mended(profile_path, analysed):
    expected, file = verdict(profile_path), Profile(profile_path).cache.path
    whole = file.read_bytes()

    @settings(max_examples=8)
    @given(st.integers(0, 13_000) | st.integers(0, len(whole)), st.binary(min_size=1, max_size=99), st.booleans())
    def check(at, junk, cut_off):
        file.write_bytes(whole[:at] + (b"" if cut_off else junk + whole[at + len(junk) :]))
        assert verdict(profile_path) == expected
        verdict(profile_path)
        analysed.clear()
        assert verdict(profile_path) == expected and not analysed

    check()


def test_it_may_be_deleted_or_impossible_to_write(recognizer):
    recognizer.prepare()
    shutil.rmtree(cache.cache_folder())
    cache.cache_folder().write_text("in the way")
    recognizer.enroll("greet", clip("hello"))
    assert recognizer.recognize(clip("hello")).command == "greet"


def test_it_is_private_and_a_removed_take_leaves_it(recognizer):
    templates = recognizer.arbiter().takes.templates
    trace, file = templates.frames(templates.members["undo"][0])[5, :8].tobytes(), recognizer.profile.cache.path
    if sys.platform != "win32":  # there, the user's whole folder is private
        assert [stat.S_IMODE(path.stat().st_mode) for path in (file.parent, file)] == [0o700, 0o600]
    assert trace in cached_bytes()
    Recognizer(recognizer.profile.path).remove("undo")
    assert trace not in cached_bytes()


@pytest.mark.parametrize("by_hand", [False, True])
def test_it_goes_with_its_profile(profile_path, by_hand):
    verdict(profile_path)
    if by_hand:
        profile_path.unlink()
        Recognizer().prepare()
    else:
        ProfileFolder().delete(profile_path)
    assert not cached_bytes()


@settings(max_examples=15)
@given(changes=st.lists(st.lists(st.none() | st.integers(0, 9), max_size=3), max_size=5))
def test_the_list_of_takes_follows_another_program(tmp_path_factory, changes):
    path = tmp_path_factory.mktemp("shared") / "voice.profile"
    ours, theirs, takes = Profile(path), Profile(path), []
    for between_looks in changes:
        for index in between_looks:
            if index is None or not takes:
                takes.append(theirs.add_take("undo", np.ones(8, np.float32)))
            else:
                theirs.remove_takes([takes.pop(index % len(takes))])
        assert ours.takes() == takes


@given(st.lists(st.sets(st.integers(0, 29), min_size=1), min_size=2, max_size=4))
def test_a_bank_built_on_a_former_one_matches_as_a_new_one_does(choices):
    rng, metric, bank = np.random.default_rng(0), dtw.METRICS["cosine"], None
    query, *pool = (rng.standard_normal((rng.integers(1, 12), 4), np.float32) for _ in range(31))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(dtw, "_GROUP_FRAMES", 20)
        for chosen in choices:
            templates = [pool[index] for index in chosen]
            bank = dtw.TemplateBank(templates, metric, bank)
            for ours, fresh in zip(bank.match(query), dtw.TemplateBank(templates, metric).match(query), strict=True):
                assert ours == pytest.approx(fresh, abs=1e-5)
