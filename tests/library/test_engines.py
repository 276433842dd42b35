"""One suite for every engine, and the classic choices beside them."""

import numpy as np
import pytest

from tests.conftest import COMMANDS
from tests.speech import clip, in_room, say, silence, stream, teach, write
from voicecontrol import Recognizer, Speech
from voicecontrol.matching.matcher import Sound
from voicecontrol.matching.takes import TakeMatcher
from voicecontrol.matching.templates import Template
from voicecontrol.segment.detector import energy_endpoints
from voicecontrol.settings import Settings
from voicecontrol.signal import RATE

every_engine = pytest.mark.parametrize("engine", ["dtw", "hmm", "vqnn"])


@every_engine
def test_an_engine_ranks_every_command_and_refuses_other_words(recognizer, engine):
    recognizer.profile.configure({"engine": engine})
    results = [recognizer.recognize(clip(command.replace("_", " "))) for command in COMMANDS]
    assert [result.command for result in results] == COMMANDS
    names, costs = zip(*results[0].ranking, strict=True)
    assert sorted(names) == sorted(COMMANDS)
    assert np.isfinite(costs).all() and list(costs) == sorted(costs)
    assert recognizer.recognize(clip("banana")).command is None
    assert Recognizer(recognizer.profile).recognize(clip("undo")).ranking == results[0].ranking


@every_engine
@pytest.mark.parametrize("features", ["robust", "mfcc_d_a"])
def test_an_engine_starts_from_one_short_take_and_follows_the_profile(tmp_path, engine, features):
    recognizer = teach(tmp_path / "p", {"first": "a"}, takes=1)
    recognizer.profile.configure({"engine": engine, "features": features})
    assert recognizer.recognize(clip("a")).best == "first"
    recognizer.enroll("second", clip("select the paragraph", 0))
    assert recognizer.recognize(clip("select the paragraph")).best == "second"
    recognizer.remove("second")
    assert recognizer.recognize(clip("select the paragraph")).best == "first"


@every_engine
@pytest.mark.usefixtures("profile_path")
def test_an_engine_says_when_it_has_too_few_takes(cli, engine):
    assert ("Too few takes" in cli("config", f"engine={engine}")) == (engine != "dtw")


def test_the_closest_takes_vote_and_cost_breaks_a_tie():
    class Level:
        metric = "l1"

        def extract(self, samples):
            return Speech(np.float32(samples)[:, None], 0, RATE)

    takes = {"lucky": [0.1, 9, 9], "popular": [5, 5, 5]}
    templates = [Template(word, Level().extract([level] * 9)) for word in takes for level in takes[word]]
    best = [TakeMatcher(Settings(vote=voters), Level(), templates).match(Sound([0] * 9)).best for voters in (1, 2, 3)]
    assert best == ["lucky", "lucky", "popular"]


def test_the_energy_endpointer_keeps_the_word_and_little_else():
    word = say("select line")
    assert len(word) <= len(energy_endpoints(in_room(silence(1), word, silence(1)))) < len(word) + 0.5 * RATE


@pytest.mark.usefixtures("profile_path")
def test_the_energy_endpointer_cuts_a_quiet_stream(cli, tmp_path):
    cli("config", "endpointer=energy")
    heard = cli("listen", "--json", "--input", write(tmp_path / "a.wav", stream("undo", "select all")))
    assert [line["command"] for line in heard] == ["undo", "select_all"]
