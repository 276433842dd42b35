"""Takes that were made in quiet, heard in other conditions."""

import numpy as np
import pytest
import scipy.signal

from tests.speech import clip, in_room, noise, say, silence
from voicecontrol import RATE, Recognizer
from voicecontrol.engines.dtw import METRICS, align
from voicecontrol.features.robust import RobustFeatures, heard_like

WORDS = ("up", "down", "left", "stop")


def through_a_telephone(sound):
    return scipy.signal.sosfilt(scipy.signal.butter(6, [300, 3400], "band", fs=RATE, output="sos"), sound).astype("f4")


def beside_a_fan(sound):
    fan = scipy.signal.lfilter([1], [1, -0.9], noise(len(sound), seed=7))
    return (sound + fan * (0.02 / fan.std())).astype("f4")


def after_a_breath(sound):
    breath = noise(RATE // 2, level=0.004, seed=3) * np.hanning(RATE // 2).astype("f4")
    return in_room(silence(0.3), breath, sound[RATE // 4 :])


@pytest.fixture(scope="module")
def taught(tmp_path_factory):
    recognizer = Recognizer(tmp_path_factory.mktemp("short") / "voice.profile")
    for word in WORDS:
        for style in range(3):
            recognizer.enroll(word, clip(word, style), compare=False)
    return recognizer


@pytest.mark.parametrize("condition", [through_a_telephone, beside_a_fan, after_a_breath])
def test_short_words_are_obeyed_and_others_are_not(taught, condition):
    assert [taught.recognize(condition(clip(word))).command for word in (*WORDS, "three", "cheese")] == [
        *WORDS,
        None,
        None,
    ]


@pytest.mark.parametrize("condition", [through_a_telephone, beside_a_fan])
def test_a_take_heard_as_it_would_sound_now_is_closer(condition):
    take, said = (RobustFeatures().extract(sound) for sound in (clip("select", 0), condition(clip("select"))))
    before, after = (align(said.core, each.core, METRICS["cosine"]).cost for each in (take, heard_like(take, said)))
    assert after < before


@pytest.mark.parametrize("sound", [silence(0.05), noise(RATE), say("up")[:800], np.ones(RATE, "f4")])
def test_any_sound_can_lend_its_conditions(sound):
    take, other = (RobustFeatures().extract(each) for each in (clip("up"), sound))
    assert np.isfinite(heard_like(take, other).core).all() and np.isfinite(heard_like(other, take).core).all()


def test_a_very_brief_word_is_weak_over_typing(tmp_path):
    recognizer = Recognizer(tmp_path / "voice.profile")
    for word in ("up", "good morning"):
        for style in range(3):
            recognizer.enroll(word, clip(word, style), compare=False)
    assert recognizer.weak_over_typing() == ["up"]
