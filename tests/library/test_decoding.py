"""The arithmetic and the search that the pretrained models share."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from tests.speech import silence
from voicecontrol.runtime import Session
from voicecontrol.speech.graph import GraphBuilder, quantised
from voicecontrol.speech.search.transcription import TextSearch, best_text
from voicecontrol.speech.whisper.tokens import WhisperTokens


@given(arrays(np.float32, (3, 8), elements=st.floats(-100, 100, width=32)))
def test_no_two_neighbouring_weights_can_overflow_sixteen_bits(matrix):
    integers, scales = quantised(matrix)
    pairs = integers.astype(int).reshape(len(matrix), -1, 2)
    for activations in ([0, 255], [255, 0], [255, 255]):
        assert np.abs(pairs @ activations).max() < 2**15
    assert (np.abs(integers * scales[:, None] - matrix) <= 0.501 * scales[:, None]).all()


def multiplier(matrix, folder, unrelated_steps):
    graph = GraphBuilder({"layer.weight": matrix.astype(np.float32)}, unrelated_steps=unrelated_steps)
    (folder / "graph.onnx").write_bytes(graph.finished([graph.linear("layer", graph.input("x"))]))
    session = Session(folder / "graph.onnx")
    return lambda x: session({"x": x.astype(np.float32)})[0]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("unrelated_steps", [False, True])
def test_the_largest_activations_and_weights_multiply_rightly(tmp_path, sign, unrelated_steps):
    matrix, x = sign * np.ones((16, 64)), np.ones((5, 64))
    np.testing.assert_allclose(multiplier(matrix, tmp_path, unrelated_steps)(x), x @ matrix.T, rtol=0.02)


def test_a_step_gives_the_same_product_alone_as_among_others(tmp_path):
    rng = np.random.default_rng(0)
    matrix, x = rng.normal(size=(16, 64)), rng.normal(size=(5, 64))
    x[0], x[1], x[2], x[3] = np.abs(x[0]), -1000 * np.abs(x[1]), x[2] / 1000, 0
    multiply = multiplier(matrix, tmp_path, unrelated_steps=True)
    together, exact = multiply(x), x @ matrix.T
    np.testing.assert_allclose(np.concatenate([multiply(step[None]) for step in x]), together, rtol=1e-5)
    assert (np.linalg.norm(together - exact, axis=1) <= 0.03 * np.linalg.norm(exact, axis=1)).all()


class SureTree:
    """A decoder that is sure of one row of tokens. A node is the count of tokens so far."""

    root = 0

    def __init__(self, said, end):
        self.said, self.end = [*said, end], end

    def add(self, parent, *tokens):
        return parent + len(tokens)

    def weigh(self, nodes):
        following = np.full((len(nodes), self.end + 1), -50, np.float32)
        following[range(len(nodes)), [self.said[min(node, len(self.said) - 1)] for node in nodes]] = 0
        return following

    def times(self, node, count):
        return np.linspace(0, 1, count).tolist()


@pytest.fixture(scope="module")
def decoded(speech_folder):
    tokens = WhisperTokens(speech_folder)

    def decode(text, seconds):
        tree = SureTree(tokens.encode(f" {text}"), tokens.end)
        return best_text(lambda: tree, tokens, silence(seconds), TextSearch(tokens.never_spoken)).transcript.text

    return decode


@pytest.mark.parametrize(
    "text",
    [
        "আমি আজ সকালে বাজারে গিয়েছিলাম",
        "నేను ఈ రోజు ఉదయం బజారుకు వెళ్ళాను",
        "હું આજે સવારે બજારમાં ગયો હતો",
        "დღეს დილით ბაზარში წავედი",
    ],
    ids=["Bengali", "Telugu", "Gujarati", "Georgian"],
)
def test_a_script_that_takes_several_tokens_for_a_letter_is_written_whole(decoded, text):
    assert decoded(text, 2) == text


def test_more_text_than_anyone_could_say_is_a_loop(decoded):
    assert len(decoded("and so on " * 60, 2)) < 100
