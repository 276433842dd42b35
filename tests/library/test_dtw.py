import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from voicecontrol.engines.dtw import METRICS, TemplateBank, align, stiff_cost

DISTANCES = {
    "l1": lambda a, b: np.abs(a - b).sum(),
    "l2": lambda a, b: np.linalg.norm(a - b),
    "cosine": lambda a, b: 1 - a @ b / np.linalg.norm(a) / np.linalg.norm(b),
}
lengths = st.integers(1, 25)
metrics = st.sampled_from(sorted(DISTANCES))


def plain_dtw(a, b, distance):
    total = np.full((len(a) + 1, len(b) + 1), np.inf)
    total[0, 0] = 0
    for i, x in enumerate(a, 1):
        for j, y in enumerate(b, 1):
            d = distance(x, y)
            total[i, j] = min(total[i - 1, j] + d, total[i, j - 1] + d, total[i - 1, j - 1] + 2 * d)
    return total[-1, -1] / (len(a) + len(b))


def sequences(sizes):
    rng = np.random.default_rng(sizes)
    return [rng.standard_normal((size, 4)).astype(np.float32) for size in sizes]


@given(st.lists(lengths, min_size=2, max_size=7), metrics)
def test_the_bank_agrees_with_the_textbook_recursion(sizes, metric):
    query, *templates = sequences(sizes)
    expected = [plain_dtw(query, template, DISTANCES[metric]) for template in templates]
    assert TemplateBank(templates, METRICS[metric]).match(query).costs == pytest.approx(expected, abs=1e-4)


@given(lengths, lengths, metrics)
def test_the_path_joins_the_corners_and_costs_what_is_claimed(n, m, metric):
    a, b = sequences([n, m])
    cost, path, distances = align(a, b, METRICS[metric])
    steps = np.diff(path, axis=0, prepend=[[-1, -1]])
    assert {tuple(step) for step in steps} <= {(0, 1), (1, 0), (1, 1)}
    assert tuple(path[-1]) == (n - 1, m - 1)
    assert distances[tuple(path.T)] @ steps.sum(axis=1) / (n + m) == pytest.approx(cost, abs=1e-4)
    assert cost == pytest.approx(plain_dtw(b, a, DISTANCES[metric]), abs=1e-4)


@pytest.mark.parametrize("metric", METRICS)
def test_a_slowed_copy_costs_nothing_and_a_first_half_is_a_beginning(metric):
    [template] = sequences([20])
    bank = TemplateBank([template], METRICS[metric])
    assert bank.match(np.repeat(template, 3, axis=0)).costs[0] == pytest.approx(0, abs=1e-5)
    half = bank.match(template[:10])
    assert half.beginning_costs[0] < 1e-5 < 0.05 < half.costs[0]


@given(lengths, lengths, metrics)
def test_stiff_cost_is_the_plain_cost_if_warping_is_free_and_skipping_is_dear(n, m, metric):
    a, b = sequences([n, m])
    cost = stiff_cost(a, b, METRICS[metric], warping=0, skipping=1000)
    assert cost == pytest.approx(plain_dtw(a, b, DISTANCES[metric]), abs=1e-4)


@pytest.mark.parametrize(
    ("said", "total"),
    [([0, 1, 2, 3], 0), ([0, 1, 1, 1, 2, 3], 2 * 0.3), ([1, 2, 3], 0.2), ([4, 0, 1, 2, 3, 4, 4], 3 * 0.2)],
)
def test_stiff_cost_charges_for_each_frame_held_or_left_out(said, total):
    sounds = np.eye(5, dtype=np.float32)
    for a, b in ((sounds[said], sounds[:4]), (sounds[:4], sounds[said])):
        cost = stiff_cost(a, b, METRICS["cosine"], warping=0.3, skipping=0.2)
        assert cost == pytest.approx(total / (len(said) + 4), abs=1e-5)
