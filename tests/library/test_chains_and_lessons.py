import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.library.test_listening import listen
from tests.speech import clip, say, stream, teach
from voicecontrol import Refusal
from voicecontrol.engines.connected import WordChains
from voicecontrol.engines.dtw import METRICS


def breath(*phrases):
    return np.concatenate([say(phrase) for phrase in phrases])


@given(st.lists(st.integers(0, 4), min_size=1, max_size=4))
def test_templates_laid_end_to_end_are_cut_at_their_joins(order):
    rng = np.random.default_rng(order)
    templates = [rng.standard_normal((length, 6)).astype(np.float32) for length in (9, 12, 15, 20, 11)]
    divisions = WordChains(templates, METRICS["l2"]).divide(np.concatenate([templates[n] for n in order]), 4)
    best = min(divisions)
    assert best.cost == pytest.approx(0, abs=1e-5)
    assert best.cuts == np.cumsum([len(templates[n]) for n in order])[:-1].tolist()


def test_a_chain_acts_only_if_commands_explain_all_of_it(recognizer):
    sound = stream(breath("select line", "paste", "undo"), breath("undo", "good morning"), "save file")
    assert [result.command for result in listen(recognizer, sound)] == [None, None, "save_file"]
    recognizer.profile.configure({"max_words": 4})
    results = listen(recognizer, sound)
    assert [result.command for result in results] == ["select_line", "paste", "undo", None, "save_file"]
    assert results[0].end == results[1].start == pytest.approx(1 + len(say("select line")) / 16000, abs=0.15)
    recognizer.profile.configure({"max_words": 2})
    assert [result.command for result in recognizer.recognize_chain(stream(breath("paste", "undo", "paste")))] == [None]


def test_a_command_that_cannot_run_still_keeps_its_phrase_from_a_similar_one(tmp_path):
    assert teach(tmp_path / "p", ["page up", "wake up"]).recognize(clip("wake up")).command == "wake up"


def test_lessons_are_bounded_and_undone_exactly(recognizer):
    recorded = recognizer.profile.takes("undo")
    lessons = [recognizer.correct(clip(phrase), "undo") for phrase in ("go back", "oops", "never mind", "scratch that")]
    assert recognizer.profile.takes("undo") == recorded + [lesson.take for lesson in lessons[1:]]
    assert recognizer.recognize(clip("go back")).command is None
    recognizer.undo_correction(lessons[-1])
    assert [recognizer.recognize(clip(phrase, 4)).command for phrase in ("go back", "scratch that")] == ["undo", None]


def test_a_sound_can_be_ignored_for_good(recognizer):
    recognizer.correct(clip("paced"), None)
    assert recognizer.recognize(clip("paced")).refusal is Refusal.IGNORED
    assert recognizer.recognize(clip("undo")).command == "undo"


def test_the_check_names_each_kind_of_weakness(recognizer):
    assert recognizer.check() == []
    teach(recognizer.profile.path, ["banana"], takes=1)
    recognizer.enroll("paste", clip("good morning"))
    assert [(finding.command, finding.problem) for finding in recognizer.check()] == [
        ("paste", "uneven"),
        ("banana", "few_takes"),
    ]


def test_a_command_whose_takes_disagree_is_weak_over_typing(recognizer):
    assert recognizer.weak_over_typing() == []
    for phrase in ("good morning", "banana", "window"):
        recognizer.enroll("muddle", clip(phrase))
    assert recognizer.weak_over_typing() == ["muddle"]
    assert recognizer.weak_over_typing(["undo"]) == []
