"""Names that the user has said once, and the rare words of a document."""

import shutil
from pathlib import Path

import numpy as np
import pytest

from tests.speech import in_room, say, silence
from voicecontrol import RATE, Recognizer, Result, VoiceControlError, Word
from voicecontrol.engines.dtw import METRICS
from voicecontrol.engines.spotting import fits
from voicecontrol.matching.names import NameLoader, NameTemplate, with_spoken_names
from voicecontrol.profiles import name_takes
from voicecontrol.speech.hints import rare_words, with_expected_words
from voicecontrol.speech.model import TextContext, Transcript


def take(text):
    return in_room(silence(0.3), say(text, 0), silence(0.3))


def heard_as(said, written, confidence):
    """The sound of some words, and the result of a model that wrote others for them."""
    sounds = [say(word, 1) for word in said.split()]
    edges = 0.3 + np.cumsum([0, *map(len, sounds)]) / RATE
    words = tuple(Word(text, edges[n], edges[n + 1], confidence) for n, text in enumerate(written.split()))
    return Result(text=written, words=words, language="en"), in_room(silence(0.3), *sounds, silence(0.3))


@pytest.fixture(scope="module")
def names():
    return [NameTemplate.of("Siobhan", "Shavon.", take("shivawn")), NameTemplate.of("Caoimhe", "", take("keeva"))]


def test_a_template_is_found_where_it_was_said_at_another_pace():
    rng = np.random.default_rng(0)
    wanted, other, frames = (rng.normal(size=(length, 16)).astype(np.float32) for length in (10, 6, 60))
    frames[20:35] = wanted[np.arange(15) * 2 // 3]
    costs, starts = fits([other, wanted], frames, METRICS["cosine"])
    assert costs[1, 34] < 0.01 and starts[1, 34] in (20, 21) and costs[0].min() > 0.4


@pytest.mark.parametrize(
    ("said", "written", "confidence", "expected"),
    [
        ("ask shivawn today", "Ask Chivorn, today.", 0.4, "Ask Siobhan, today."),
        ("shivawn and shivawn", "Shivon and Shevon's", 0.4, "Siobhan and Siobhan's"),
        ("ask seven today", "Ask seven today.", 0.95, "Ask seven today."),
        ("ask Bogdanov today", "Ask Bogdanoff today.", 0.3, "Ask Bogdanoff today."),
    ],
)
def test_a_name_is_written_where_it_was_said_and_nowhere_else(names, said, written, confidence, expected):
    result = with_spoken_names(*heard_as(said, written, confidence), names, ())
    assert result.text == expected == " ".join(word.text for word in result.words)
    assert written in (result.text, *result.alternatives)


def test_another_entry_is_never_replaced(names):
    result = with_spoken_names(*heard_as("ask shivawn today", "Ask Shivon today.", 0.4), names, ["Shivon"])
    assert result.text == "Ask Shivon today."


def test_a_released_profile_gains_takes_of_names_and_only_hints_are_listened_for(tmp_path):
    path = Path(shutil.copy(Path(__file__).parents[1] / "released" / "version-3.profile", tmp_path))
    original, recognizer = path.read_bytes(), Recognizer(path)
    takes, loader = recognizer.name_takes, NameLoader(recognizer.name_takes)
    assert (takes.all(), path.read_bytes()) == ({}, original)
    takes.add("Shivon", "", take("shivawn"))
    takes.add("Caoimhe", "", take("keeva"))
    takes.rename("Shivon", "Siobhan")
    [first] = loader.current(["Siobhan", "Shivon", "Zork"])
    assert first.written == "Siobhan" and loader.current(["Siobhan"]) == (first,)
    takes.add("Siobhan", "", take("shivawn"))
    assert loader.current(["Siobhan"]) != (first,)
    takes.remove(["Siobhan"])
    assert list(takes.all()) == ["Caoimhe"] and recognizer.profile.commands() == {"undo": 2}


def test_a_bad_take_or_one_too_many_is_refused_and_nothing_is_lost(tmp_path, monkeypatch):
    monkeypatch.setattr(name_takes, "MOST_NAME_TAKES", 1)
    recognizer = Recognizer(tmp_path / "voice.profile")
    recognizer.enroll_name("Siobhan", take("shivawn"))
    kept = recognizer.name_takes.all()
    with pytest.raises(VoiceControlError, match="silent"):
        recognizer.enroll_name("Siobhan", silence(1))
    with pytest.raises(VoiceControlError, match="full"):
        recognizer.enroll_name("Caoimhe", take("keeva"))
    assert recognizer.name_takes.all() == kept and list(kept) == ["Siobhan"]


def test_the_rare_words_of_a_document_are_its_names_and_repeated_terms():
    document = "Ponderous. We recieve Agnieszka's note on kubectl, and kubectl at zork@quuxly.org on Friday."
    assert set(rare_words(document, "en")) == {"Agnieszka", "kubectl"}
    assert rare_words(document, "yo") == ()


class AlikeSounds:
    """An utterance that every text but the first fits a little worse."""

    def score(self, texts, language, scoring):
        return [0.0] + [-6.0] * (len(texts) - 1)


@pytest.mark.parametrize(
    ("written", "confidence", "by_document", "by_entry"),
    [("Agnieshka", 0.5, True, True), ("Agnieshka", 0.95, False, True), ("Agnieszkas", 0.5, False, True)],
)
def test_a_documents_word_is_a_weaker_hint_than_an_entry(written, confidence, by_document, by_entry):
    heard = Transcript(written, language="en", words=(Word(written, 0, 1, confidence),))
    contexts = TextContext("en", document="Dear Agnieszka,"), TextContext("en", hints=("Agnieszka",))
    texts = [with_expected_words(AlikeSounds(), heard, context).text for context in contexts]
    assert [text == "Agnieszka" for text in texts] == [by_document, by_entry]
