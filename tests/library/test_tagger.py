"""The tagger's decoding, and the shipped network on phrases that its training did not hold."""

import itertools
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from voicecontrol import SURE_INSTRUCTION, heard_tokens, is_instruction
from voicecontrol.dictation import tagger


def mended(said, language="en"):
    earlier, _, phrase = said.rpartition(" / ")
    earlier, words = heard_tokens(earlier, language), heard_tokens(phrase, language)
    gone = tagger.slips_in(words, earlier, language)
    return " ".join(word.key for at, word in enumerate([*earlier, *words]) if at not in gone)


@pytest.mark.parametrize(
    ("said", "meant"),
    [
        ("The train leaves on Friday, no wait, Saturday.", "the train leaves on saturday"),
        ("We planted six, sorry, seven trees.", "we planted seven trees"),
        ("Hand the keys to Paul. / Actually, make that Helen.", "hand the keys to helen"),
        ("They ought to / What I mean is, the roof is leaking.", "the roof is leaking"),
    ],
)
def test_a_correction_is_found(said, meant):
    assert mended(said) == meant


@pytest.mark.parametrize(
    "said",
    [
        "We were sorry to miss the concert.",
        "The dog had had its dinner.",
        "I asked for a refund. / Actually, they were very kind about it.",
        "There is no wait at the clinic today.",
        "She bought pears, plums and figs.",
    ],
)
def test_prose_that_looks_like_a_slip_is_kept(said):
    assert mended(said).split() == [word.strip(".,").lower() for word in said.split() if word != "/"]


def test_a_slip_is_found_far_into_a_long_phrase():
    opening = "The garden was quiet when we came home from the station. Nobody had fed the cat since morning. " * 20
    assert mended(opening + "We planted six, sorry, seven trees.").endswith("morning we planted seven trees")


@pytest.mark.parametrize("said", ["Glue these two paragraphs together.", "Could you make the last sentence less rude?"])
def test_an_instruction_is_told_from_prose(said):
    assert is_instruction(said, "en_GB") >= SURE_INSTRUCTION


@pytest.mark.parametrize("said", ["Fold the egg whites into the batter.", "Please move your van by noon.", ""])
def test_an_order_to_the_reader_is_prose(said):
    assert is_instruction(said, "en") < SURE_INSTRUCTION


def test_other_languages_are_not_judged():
    assert is_instruction("Join these paragraphs.", "de") == 0
    assert mended("On Friday, no wait, Saturday", "es") == "on friday no wait saturday"


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.text(max_size=60), max_size=120), st.integers(0, 120))
def test_any_words_get_a_score_each(chunks, start):
    words = heard_tokens(" ".join(chunks), "en")
    assert len(tagger.scores_of(words[start:], words[:start], "en")) == len(words)


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.lists(st.builds(tagger.Scores, *[st.floats(-5, 5)] * 4), min_size=1, max_size=6))
def test_decoding_agrees_with_trying_every_labelling(scores):
    def weight(labels):
        around = [False, *labels, False]
        return sum(
            word.drop + word.start * (not around[at]) + word.end * (not around[at + 2])
            for at, word in enumerate(scores)
            if labels[at]
        )

    weights = [weight(labels) for labels in itertools.product([False, True], repeat=len(scores))]
    best = tagger._likeliest(scores)
    assert weight(best) == pytest.approx(max(weights), abs=1e-9)
    assert tagger._log_total(scores, dict(enumerate(best))) == pytest.approx(max(weights), abs=1e-9)
    assert tagger._log_total(scores, {}) == pytest.approx(math.log(sum(map(math.exp, weights))))
