import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from voicecontrol import NGram, VoiceControlError

TOKENS = st.lists(st.integers(0, 5), max_size=40)
seeded = settings(derandomize=True, max_examples=100, deadline=None, database=None)


def trained(tokens, order=3):
    model = NGram(order)
    model.learn(tokens)
    return model


@seeded
@given(TOKENS, TOKENS, st.integers(1, 4))
def test_probabilities_sum_to_one(tokens, context, order):
    model = trained(tokens, order)
    assert sum(model.probability(token, context) for token in [*set(tokens), "unknown"]) == pytest.approx(1)


@seeded
@given(TOKENS)
def test_what_never_followed_a_context_backs_off(tokens):
    model = trained(tokens)
    for context in filter(None, model.contexts()):
        for token in set(range(7)) - set(model.followers(context)):
            shorter = model.probability(token, context[1:])
            assert model.probability(token, context) == pytest.approx(model.backoff(context) * shorter)


@seeded
@given(TOKENS, TOKENS)
def test_learning_in_parts_is_learning_at_once(first, second):
    parts, whole = trained(first), trained(first + second)
    parts.learn(second, context=first)
    assert {c: parts.followers(c) for c in parts.contexts()} == {c: whole.followers(c) for c in whole.contexts()}


def test_a_token_that_is_common_after_only_one_other_is_unlikely_elsewhere():
    model = trained(("san francisco " * 9 + "my hat a hat the hat").split(), order=2)
    assert model.probability("francisco", ["san"]) > 0.9
    assert model.probability("hat", ["her"]) > model.probability("francisco", ["her"])


def test_an_impossible_order_is_refused():
    with pytest.raises(VoiceControlError, match="order"):
        NGram(0)
