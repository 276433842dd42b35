"""A phrase that nearly acted, said again or confirmed."""

import functools
from dataclasses import replace

import numpy as np
import pytest

from tests.library.test_listening import listen
from tests.speech import clip, in_room, say, silence, stream, write
from voicecontrol import SECOND_TRY_SECONDS, Recognizer, Refusal
from voicecontrol.matching.verifier import required_confidence
from voicecontrol.stream.retries import Retries

ACCENT = "en-029"


def fall_short(recognizer, *sounds):
    """Lower the sensitivity until none of the sounds acts alone."""
    surest = max(listen(recognizer, stream(sound))[0].confidence for sound in sounds)
    settings = recognizer.profile.settings()
    needed = {level: required_confidence(replace(settings, sensitivity=level), "") for level in range(101)}
    recognizer.profile.configure({"sensitivity": max(level for level in needed if needed[level] > surest + 0.12)})


@functools.cache
def _closest_pair(profile):
    """Two ways of saying Select All, unlike each other, of which the takes are about equally unsure."""
    recognizer = Recognizer(profile)
    accents = ("en-gb-scotland", ACCENT)
    voices = [f"{accent}+{variant}" for accent in accents for variant in ("m1", "m2", "m4", "f1", "f3", "f5")]
    heard = {voice: listen(recognizer, stream("select all", voice=voice))[0].confidence for voice in voices}
    doubtful = [voice for voice in voices if 0.05 < heard[voice] < 0.9]
    pairs = [(one, other) for one in doubtful for other in doubtful if one[:-3] < other[:-3] and one[-2] != other[-2]]
    pair = min(pairs, key=lambda pair: abs(np.log(heard[pair[0]] / heard[pair[1]])))
    return [say("select all", voice=voice) for voice in pair]


@pytest.fixture
def tries(recognizer, taught_once):
    fall_short(recognizer, *_closest_pair(taught_once))
    return _closest_pair(taught_once)


def test_two_near_misses_act_together_and_a_third_starts_afresh(recognizer, tries):
    first, second, third = listen(recognizer, stream(*tries, tries[0]))
    assert (first.command, first.best, first.near_miss) == (None, "select_all", True)
    assert (second.command, second.refusal, second.near_miss, second.first_try) == ("select_all", None, False, first)
    assert (third.command, third.near_miss) == (None, True)


def test_the_command_line_listens_in_the_same_way(tries, cli, tmp_path):
    shown = cli("listen", "--input", write(tmp_path / "twice.wav", stream(*tries))).splitlines()
    assert shown[0].endswith("(closest: select_all), a near miss")
    assert " s  select_all (" in shown[1]


def test_a_clear_second_try_names_the_first_only_if_it_is_the_same_command(recognizer, tries):
    first, same, _, other = listen(recognizer, stream(tries[0], "select all", tries[0], "undo"))
    assert (same.command, same.first_try) == ("select_all", first)
    assert (other.command, other.first_try) == ("undo", None)


def test_a_long_pause_or_other_talk_parts_two_tries(recognizer, tries):
    for between in (silence(SECOND_TRY_SECONDS), "good morning"):
        results = listen(recognizer, stream(tries[0], between, tries[1]))
        assert results[-1].near_miss
        assert not any(result.command for result in results)


def test_the_same_sound_again_is_no_new_evidence(recognizer, tries):
    results = listen(recognizer, stream(*[tries[0]] * 4))
    assert [result.near_miss for result in results] == [True] * 4


def test_talk_that_repeats_itself_does_nothing(recognizer):
    results = listen(recognizer, stream(*(say(text, style) for text in ("hello", "come here") for style in (3, 4, 0))))
    assert [result.refusal for result in results] == [Refusal.UNLIKE] * 6


def test_tries_in_separate_streams_are_timed_by_when_those_began(recognizer, tries):
    first, second = (recognizer.recognize(in_room(silence(0.3), each, silence(0.3))) for each in tries)
    second = replace(second, command="select_all", refusal=None, near_miss=False)
    for began, first_try in ((103, first), (120, None)):
        retries = Retries(lambda: recognizer.arbiter().takes)
        retries.follow(first, 100)
        assert retries.follow(second, began).first_try == first_try


def test_another_voice_is_no_near_miss_with_only_my_voice(recognizer, tries):
    recognizer.profile.configure({"only_my_voice": True})
    results = listen(recognizer, stream(*tries))
    assert not all(result.near_miss for result in results)
    assert not any(result.command for result in results)


def test_a_confirmed_take_helps_later_ones_within_the_limit(recognizer):
    later = say("select all", 4, ACCENT)
    fall_short(recognizer, say("select all", 3, ACCENT), later)
    [missed] = listen(recognizer, stream("select all", voice=ACCENT))
    assert all(recognizer.learn_confirmed(missed) for _ in range(4))
    assert [take.learned for take in recognizer.profile.takes("select_all")] == [False] * 3 + [True] * 3
    assert listen(recognizer, stream(later))[0].command == "select_all"


def test_a_wrong_lesson_leads_to_no_other(recognizer):
    recognizer.correct(clip("good morning"), "undo")
    like_the_lesson = recognizer.recognize(clip("good morning", 4))
    assert like_the_lesson.best == "undo"
    assert recognizer.learn_confirmed(like_the_lesson) is None
    assert len(recognizer.profile.takes("undo")) == 4
