"""Phrases that were never recorded, in synthetic voices."""

import queue
import threading

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import voicecontrol.models
import voicecontrol.stream.listener
from tests.library.test_listening import Script
from tests.speech import clip, keystrokes, read_aloud, stream, write
from voicecontrol import SPEECH_MODELS, Listener, Origin, Phrase, Recognizer, Refusal, Vocabulary
from voicecontrol.pronunciation import sound_alike
from voicecontrol.signal import RATE
from voicecontrol.speech.search.phrases import spellings
from voicecontrol.speech.slots import fills_slots
from voicecontrol.vocabulary import match_key


def spoken(words, voice="slt"):
    return stream(read_aloud(words, voice), gap=0.4)


@pytest.fixture
def newcomer(speech_folder, tmp_path):
    recognizer = Recognizer(tmp_path / "voice.profile")
    recognizer.profile.configure({"starter": "en"})
    return recognizer


@pytest.mark.usefixtures("newcomer")
def test_in_a_stream_names_and_synonyms_act_and_talk_does_not(cli, tmp_path):
    said = {"good morning": None, "select line": "select_line", "erase word": "delete_word", "seven": "number_7"}
    said |= {"banana": None, "I will select all of them later": None, "wake up": "wake"}
    sound = stream(keystrokes(2 * RATE), *map(read_aloud, said))
    assert [line["command"] for line in cli("listen", "--json", "--input", write(tmp_path / "a.wav", sound))] == list(
        said.values()
    )


def test_a_phrase_is_taught_by_typing_listed_and_removed(speech_folder, hub, cli, tmp_path):
    hub.folders[SPEECH_MODELS["default"].name] = speech_folder
    assert "291 MB" in cli("enroll", "lamp", "--text", "Lights on!")
    assert "sounds like “Lights on!”" in cli("enroll", "pen", "--text", "lites on")
    assert cli("list", "--json")[0] == {"command": "lamp", "takes": 0, "phrases": ["Lights on!"]}
    assert "0 takes and 1 typed phrase" in cli("remove", "pen")
    files = [write(tmp_path / f"{words}.wav", spoken(words)) for words in ("lights on", "select line")]
    assert [line["command"] for line in cli("recognize", "--json", *files)] == ["lamp", None]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--text", " ?! "], "must begin with a word"),
        (["--text", "{words} please"], "must begin with a word"),
        (["--text", "a" * 201], "at most 200"),
        (["--text", "hello", "--language", "xx"], "does not know the language"),
    ],
)
def test_a_phrase_that_cannot_be_heard_is_refused(hub, cli, tmp_path, options, message):
    assert message in cli("enroll", "lamp", *options, status=1)
    assert not (tmp_path / "voice.profile").exists()


def test_without_the_model_a_typed_phrase_is_kept_and_takes_go_on_working(hub, cli, recognizer):
    assert "The phrase is kept" in cli("enroll", "lamp", "--text", "lights on", status=1)
    assert recognizer.profile.phrases() == [Phrase("lamp", "lights on")]
    assert [recognizer.recognize(clip(words)).command for words in ("undo", "lights on")] == ["undo", None]


def test_takes_beat_typed_phrases_and_those_beat_built_in_ones(newcomer):
    def heard():
        result = newcomer.recognize(spoken("select all"))
        return result.command, result.origin

    assert heard() == ("select_all", Origin.BUILT_IN)
    assert newcomer.enroll_text("typed", "Select All").sounds_like == "select_all"
    assert heard() == ("typed", Origin.TYPED)
    newcomer.enroll("recorded", spoken("select all"))
    assert heard() == ("recorded", Origin.TAKES)


def test_a_phrase_may_be_in_another_language(newcomer):
    newcomer.enroll_text("greet", "buenos días", "es_MX")
    assert newcomer.recognize(clip("buenos días", voice="es")).command == "greet"
    assert newcomer.recognize(spoken("select line")).command == "select_line"


def test_slots_take_a_number_or_any_words(newcomer):
    vocabulary = Vocabulary((Phrase("volume", "set the volume to {number}"), Phrase("play", "play {words}")))
    said = ("set the volume to twenty five", "play something cheerful", "set the volume to loud", "stop the music")
    results = [newcomer.recognize(spoken(words), vocabulary) for words in said]
    assert [result.command for result in results] == ["volume", "play", None, None]
    assert match_key(results[1].text) == match_key(said[1])


def test_a_sound_to_ignore_silences_that_phrase_alone(newcomer):
    newcomer.enroll("undo", clip("take it back"))
    newcomer.correct(spoken("new line"), None)
    assert newcomer.recognize(spoken("new line")).refusal is Refusal.IGNORED
    assert newcomer.recognize(spoken("select all")).command == "select_all"


def test_only_my_voice_covers_written_phrases(newcomer):
    for words in ("good morning", "banana", "open the door", "yellow", "thank you", "later please"):
        newcomer.enroll(words, spoken(words), compare=False)
    newcomer.profile.configure({"only_my_voice": True})
    owner, stranger = (newcomer.recognize(spoken("select line", voice)) for voice in ("slt", "rms"))
    assert (owner.command, stranger.best, stranger.refusal) == ("select_line", "select_line", Refusal.OTHER_VOICE)


def test_a_take_does_not_wait_for_the_model_to_load(speech_folder, recognizer, monkeypatch):
    loaded, results, load = threading.Event(), queue.SimpleQueue(), voicecontrol.models.load_phrase_model
    monkeypatch.setattr(voicecontrol.models, "load_phrase_model", lambda *given: loaded.wait() and load(*given))
    monkeypatch.setattr(
        voicecontrol.stream.listener, "Microphone", lambda _: Script(stream(read_aloud("zoom in"), "undo"))
    )
    recognizer.profile.configure({"starter": "en"})
    with Listener(recognizer, results.put):
        try:
            assert [results.get(timeout=60).refusal for _ in range(2)] == [Refusal.OVERTAKEN, None]
        finally:
            loaded.set()


def test_real_voices_are_obeyed(newcomer, corpus):
    newcomer.enroll_text("wake", "smart mirror")
    said = {
        "words/*/five/01.flac": "number_5",
        "words/*/one/01.flac": "number_1",
        "phrases/smart-mirror/*0.flac": "wake",
    }
    obeyed = [
        newcomer.recognize(file).command == said[each] for each in said for file in corpus.glob(f"english/{each}")
    ]
    assert np.mean(obeyed) > 0.8


@given(
    st.text(st.characters(categories=["Ll", "Nd"], max_codepoint=0x17F, exclude_characters="ßıŉſµ"), min_size=1),
    st.sampled_from(" ,.-!"),
)
def test_capitals_spaces_and_marks_never_matter(word, mark):
    assert match_key(f" {word.upper()}{mark}{word}.") == match_key(word + word) != b""


def test_numbers_may_be_words_or_digits():
    assert spellings("Line 21", "en") == spellings("line twenty-one", "en") - {b"line201"} | {b"line21"}
    assert spellings("cinco", "es") == {b"cinco", b"5"}
    assert fills_slots("Go to line, twenty-five.", Phrase("", "go to line {number}"))


@pytest.mark.parametrize(
    ("first", "second", "alike"),
    [
        ("write", "right", True),
        ("won", "1", True),
        ("select nine", "select line", True),
        ("undo", "redo", False),
        ("select all", "select line", False),
    ],
)
def test_what_sounds_alike(first, second, alike):
    assert sound_alike(first, second) == alike


def test_a_refused_phrase_tells_what_was_heard(newcomer):
    result = newcomer.recognize(spoken("good morning"))
    assert (result.command, result.text, match_key(result.refused_text)) == (None, "", match_key("good morning"))
