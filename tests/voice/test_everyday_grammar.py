"""The reading of edits in everyday words, apart from any text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editor.voice.language.phrasebook import Phrasebook
from editor.voice.language.requests import Deed

WORDS = st.lists(st.sampled_from(["red", "cars", "Anna", "quickly", "garden", "42"]), min_size=1, max_size=4).map(
    " ".join
)


@pytest.fixture(scope="module")
def grammar():
    return Phrasebook({}, "es").everyday


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.sampled_from(["", "Um, ", "No, could you ", "Please "]), WORDS, WORDS, st.sampled_from(["", ", please"]))
def test_courtesy_is_no_part_of_an_edits_words(grammar, opening, new, old, closing):
    plans = grammar.plans(f"{opening}insert {new} after {old}{closing}")
    request = next(plan[0] for plan in plans if plan[0].deed is Deed.INSERT_AFTER)
    assert (request.words, request.target[0].words) == (new, old)


@settings(max_examples=30, derandomize=True, deadline=None)
@given(WORDS)
def test_words_without_a_verb_are_no_edit(grammar, words):
    assert list(grammar.plans(words)) == []
