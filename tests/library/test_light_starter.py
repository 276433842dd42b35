"""Built-in phrases with no download. The speaker is a variant of espeak-ng that is not in the templates."""

import pytest

from tests.speech import clip, keystrokes, stream, write
from voicecontrol import Phrase, Recognizer, Refusal, Vocabulary
from voicecontrol.matching.matcher import starter_phrases
from voicecontrol.matching.synthetic import phrasebook
from voicecontrol.signal import RATE
from voicecontrol.vocabulary import match_key

NAMES = {"select all": "select_all", "new line": "newline", "delete word": "delete_word", "seven": "number_7"}


@pytest.fixture
def newcomer(tmp_path):
    recognizer = Recognizer(tmp_path / "voice.profile")
    recognizer.profile.configure({"starter": "en-light"})
    return recognizer


def test_every_name_that_it_was_released_with_still_runs_its_command(newcomer):
    commands = {match_key(phrase.words): phrase.command for phrase in starter_phrases()}
    heard = [(commands[match_key(words)], newcomer.recognize(clip(words))) for words in phrasebook().phrases]
    assert len(heard) == 142
    assert sum(result.best == command for command, result in heard) >= 0.95 * len(heard)
    assert sum(result.command == command for command, result in heard) >= 0.8 * len(heard)
    assert all(result.command in (command, None) for command, result in heard)


def test_its_words_mean_whatever_a_program_says(newcomer):
    vocabulary = Vocabulary((Phrase("everything", "Select all"),))
    assert [newcomer.recognize(clip(words), vocabulary).command for words in ("select all", "undo")] == [
        "everything",
        None,
    ]


@pytest.mark.usefixtures("newcomer")
def test_in_a_stream_only_names_act(cli, tmp_path):
    sound = stream("good morning", keystrokes(2 * RATE), *NAMES, "banana", "I will select all of them later")
    heard = cli("listen", "--json", "--input", write(tmp_path / "a.wav", sound))
    assert [line["command"] for line in heard if line["command"]] == list(NAMES.values())


@pytest.mark.parametrize("starter", ["en-light", "en"])
def test_it_stands_in_when_the_model_is_not_wanted_or_cannot_be_fetched(hub, cli, tmp_path, starter):
    said = cli("config", f"starter={starter}", "features=mfcc", "max_words=3")
    assert cli("recognize", "--json", write(tmp_path / "a.wav", clip("select all")))[0]["command"] == "select_all"
    assert ("The network is down" in said) == bool(hub.asked) == (starter == "en")


def test_own_takes_win_and_the_other_names_go_on_working(newcomer):
    newcomer.enroll("undo", clip("select all", 0))
    said = ["select all", "new line", "undo"]
    assert [newcomer.recognize(clip(phrase)).command for phrase in said] == ["undo", "newline", None]
    newcomer.remove("undo")
    assert newcomer.recognize(clip("select all")).command == "select_all"


def test_a_name_can_be_ignored_for_good(newcomer):
    newcomer.correct(clip("new line", 0), None)
    assert newcomer.recognize(clip("new line")).refusal is Refusal.IGNORED
    assert newcomer.recognize(clip("select all")).command == "select_all"


def test_with_no_takes_to_know_the_voice_by_only_my_voice_obeys_nobody(newcomer):
    newcomer.profile.configure({"only_my_voice": True})
    assert newcomer.recognize(clip("select all")).refusal is Refusal.NO_COMMANDS
