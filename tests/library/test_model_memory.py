"""The large model is in memory once, and only while something uses it."""

import pytest

from tests.speech import read_aloud, stream
from voicecontrol import Dictation, Phrase, Recognizer, Transcriber, Vocabulary
from voicecontrol.speech.catalog import DEFAULT, LARGE

SENTENCE = "Please send me the letter."


@pytest.mark.parametrize("change", ["another model", "deleted"])
def test_it_is_loaded_once_and_goes_when_it_is_no_longer_the_profiles(large_loads, tmp_path, change):
    recognizer, sound = Recognizer(tmp_path / "voice.profile"), stream(read_aloud(SENTENCE), gap=0.3)
    recognizer.profile.configure({"dictation_model": LARGE.name})
    vocabulary = Vocabulary((Phrase("send", "please send {quote}"),), Dictation("en"), ("Shaun",), "a parcel")
    assert [recognizer.recognize(sound, vocabulary).text for _ in range(2)] == [SENTENCE] * 2
    assert Transcriber(LARGE.name).phrase(sound) == SENTENCE
    recognizer.prepare()
    [loaded] = large_loads
    assert loaded()
    LARGE.delete() if change == "deleted" else recognizer.profile.configure({"dictation_model": DEFAULT.name})
    recognizer.prepare()
    assert not loaded()
