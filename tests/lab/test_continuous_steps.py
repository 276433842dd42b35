"""Each step of the continuous recogniser, against a case worked by hand or by brute force."""

import math
from itertools import combinations, pairwise, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize
from scipy.stats import norm

from tests.speech import clip
from voicecontrol.continuous import frontend, mmi, tree
from voicecontrol.continuous.adaptation import PRIOR_FRAMES, fit_transform, transformed
from voicecontrol.continuous.alignment import align, even_alignment, graph_of
from voicecontrol.continuous.language import END, START, from_phrases, from_sentences
from voicecontrol.continuous.mixtures import Counts, Mixtures, with_squares
from voicecontrol.continuous.phones import EDGE, SILENCE, PhoneState, spelled_lexicon, units_of
from voicecontrol.continuous.search import LANGUAGE_WEIGHT, WORD_PENALTY, Search
from voicecontrol.ngram import NGram

seeds = st.integers(0, 10**6)
LEXICON = {"a": [("a",)], "b": [("b",), ("a", "b")]}
TYING = tree.monophones(["a", "b", SILENCE])


def column(*values):
    return np.array(values, np.float32)[:, None]


def gaussians(*pairs):
    """A state for each mean and variance, with one component and one feature."""
    means, variances = np.array(pairs, float).T[..., None, None]
    return Mixtures(np.ones((len(pairs), 1)), means, variances)


def test_deltas_are_the_slope_of_the_best_line():
    values = np.random.default_rng(0).normal(size=9)
    slopes = [np.polyfit(range(5), values[n : n + 5], 1)[0] for n in range(5)]
    assert frontend.deltas(values[:, None])[2:-2, 0] == pytest.approx(slopes)


@pytest.mark.parametrize("features", frontend.FEATURES)
def test_frames_do_not_depend_on_the_volume(features):
    loud, quiet = (frontend.extract(gain * clip("hello there"), features) for gain in (1, 0.25))
    assert loud.shape[1] % 3 == 0 and len(loud) == pytest.approx(len(clip("hello there")) / 160, abs=4)
    assert np.median(np.abs(loud - quiet) / loud.std(axis=0)) < 0.05
    assert np.isfinite(frontend.extract(np.zeros(1, np.float32), features)).all()


def test_a_word_is_three_states_for_each_letter():
    assert spelled_lexicon(["l'eau", "año"]) == {"l'eau": [("l", "e", "a", "u")], "año": [("a", "ñ", "o")]}
    assert units_of(("n", "o")) == [
        PhoneState(*each, n) for each in [(EDGE, "n", "o"), ("n", "o", EDGE)] for n in range(3)
    ]


@given(seeds)
def test_densities_are_those_of_the_textbook(seed):
    rng = np.random.default_rng(seed)
    mixtures = Mixtures(rng.dirichlet([1] * 4, 3), rng.normal(size=(3, 4, 2)), rng.uniform(0.5, 2, (3, 4, 2)))
    frames = rng.normal(size=(5, 2)).astype(np.float32)
    parts = mixtures.weights * norm.pdf(frames[:, None, None], mixtures.means, mixtures.variances**0.5).prod(axis=3)
    logs, shares = mixtures.densities(frames)
    assert logs == pytest.approx(np.log(parts.sum(axis=2)), abs=1e-3)
    assert shares.transpose(1, 2, 0) == pytest.approx(parts / parts.sum(axis=2, keepdims=True), abs=1e-3)


def test_a_state_is_reestimated_from_its_own_frames_if_it_has_enough():
    before = gaussians((0, 1), (0, 1), (7, 5))
    counts = before.counts(column(1, 3, 1, 3, 4, 4, 4, 4, 9), np.repeat([0, 1, 2], [4, 4, 1]))
    after = before.reestimated(counts, np.array([0.5]))
    assert (after.means.ravel().tolist(), after.variances.ravel().tolist()) == ([2, 4, 7], [1, 0.5, 5])


def test_splitting_finds_two_groups():
    frames, states = column(*[-3, -1] * 75, *[5, 7] * 25), np.zeros(200, int)
    mixtures = Mixtures.flat(1, frames)
    mixtures = mixtures.split(mixtures.counts(frames, states))
    for _ in range(60):
        mixtures = mixtures.reestimated(mixtures.counts(frames, states), np.array([0.01]))
    assert mixtures.means.ravel() == pytest.approx([-2, 6], abs=0.01)
    assert mixtures.weights.ravel() == pytest.approx([0.75, 0.25], abs=0.01)


def best_score(words, densities, most_silences=1):
    """Over every pronunciation, every choice of silences, and every length of every state."""
    running, best = np.vstack([np.zeros(TYING.states), densities.cumsum(axis=0)]), -np.inf
    pause = [(SILENCE,) * n for n in range(most_silences + 1)]
    for parts in product(pause, *(each for word in words for each in (LEXICON[word], pause))):
        if not 0 < 3 * sum(map(len, parts)) <= len(densities):
            continue
        states = [TYING.state_of(unit) for part in parts for unit in units_of(part)]
        for cuts in combinations(range(1, len(densities)), len(states) - 1):
            spans = zip(states, pairwise([0, *cuts, len(densities)]), strict=True)
            best = max(best, sum(running[end, state] - running[start, state] for state, (start, end) in spans))
    return best


@given(seeds, st.lists(st.sampled_from(["a", "b", "ab", "bb"]), min_size=1, max_size=3))
def test_alignment_finds_the_best_of_all_paths(seed, transcripts):
    rng, graphs = np.random.default_rng(seed), [graph_of(words, LEXICON) for words in transcripts]
    densities = [rng.normal(size=(rng.integers(6, 11), TYING.states)) for _ in graphs]
    by_node = [
        own[:, [TYING.state_of(unit) for unit in graph.units]] for own, graph in zip(densities, graphs, strict=True)
    ]
    for words, own, nodes, path in zip(transcripts, densities, by_node, align(graphs, by_node), strict=True):
        assert nodes[range(len(path)), path].sum() == pytest.approx(best_score(words, own), abs=1e-3)


def test_the_flat_start_shares_the_frames_out_evenly():
    graph = graph_of(["a", "b"], LEXICON)
    assert "".join(graph.units[node].phone for node in even_alignment(graph, 24)) == "      aaaaaabbbbbb      "


def totals_around(mean, frames=400):
    return with_squares(column(*[mean - 1, mean + 1] * (frames // 2))).sum(axis=0, dtype=float)


def test_the_tree_asks_about_neighbours_that_sound_alike_and_so_places_an_unseen_triphone():
    floor, sounds = np.array([0.01]), {"m": 10, "n": 10.5, "s": -10, "z": -10.5}
    totals = {PhoneState(EDGE, phone, "a", n): totals_around(mean) for phone, mean in sounds.items() for n in range(3)}
    totals |= {
        PhoneState(left, "a", EDGE, 0): totals_around(mean) for left, mean in zip("mnsz", (5, 5, 0, 0), strict=True)
    }
    assert tree.log_likelihood(with_squares(column(1, 5)).sum(axis=0), floor) == pytest.approx(-math.log(4))
    assert {frozenset("mn"), frozenset("sz")} <= set(tree.questions(totals, floor))
    tying = tree.triphones("amnsz", totals, floor)
    m, n, s, z = (tying.state_of(PhoneState(left, "a", "s", 0)) for left in "mnsz")
    assert m == n != s == z
    assert tying.states == 5 * 3 + 1
    scarce = {unit: own / 20 for unit, own in totals.items()}
    assert tree.triphones("amnsz", scarce, floor).states == 5 * 3


@given(seeds)
def test_occupancies_are_sums_over_all_sequences(seed):
    rng = np.random.default_rng(seed)
    transitions, densities = rng.dirichlet([1] * 3, 3), [rng.normal(size=(length, 3)) for length in (4, 1, 3)]
    for own, found in zip(densities, mmi.occupancies(densities, transitions), strict=True):
        expected, times = np.zeros(own.shape), range(len(own))
        for states in product(range(3), repeat=len(own)):
            expected[times, states] += np.exp(own[times, states].sum()) * transitions[states[:-1], states[1:]].prod()
        assert found == pytest.approx(expected / expected.sum(axis=1, keepdims=True), abs=1e-4)


def test_mmi_moves_a_gaussian_away_from_its_rivals_frames():
    """50 frames of its own around 0 count as 100. It would be given 10 around 2, so the damping is 21."""
    true, rival = Counts.of(np.array([[[50, 0, 50]]])), Counts.of(np.array([[[10, 20, 50]]]))
    moved = mmi.updated(gaussians((0, 1)), true, rival, np.array([0.01]))
    assert moved.means.item() == pytest.approx(-20 / 111)
    assert moved.variances.item() == pytest.approx(71 / 111 - (20 / 111) ** 2)


def test_the_transform_is_the_one_that_a_general_optimiser_finds():
    rng, states = np.random.default_rng(0), np.arange(900) % 3
    means, variances = np.array([[-3.0, 0], [2, 3], [1, -4]]), rng.uniform(0.5, 2, (3, 2))
    mixtures = Mixtures(np.ones((3, 1)), means[:, None], variances[:, None])
    frames = (rng.normal(means[states], variances[states] ** 0.5) @ [[1.3, 0.2], [-0.1, 0.8]] + [1, -2]).astype("f")
    # Four points with the mean and variance of each Gaussian stand for the imagined frames.
    imagined = means + np.array(list(product((-1, 1), repeat=2)))[:, None] * variances**0.5

    def cost(values):
        matrix, offset = np.hsplit(values.reshape(2, 3), [2])
        real = ((frames @ matrix.T + offset.T - means[states]) ** 2 / variances[states]).sum()
        prior = ((imagined @ matrix.T + offset.T - means) ** 2 / variances).sum(axis=2).mean()
        return (real + PRIOR_FRAMES * prior) / 2 - (len(frames) + PRIOR_FRAMES) * np.linalg.slogdet(matrix)[1]

    transform = fit_transform(mixtures, frames, states)
    assert transform.ravel() == pytest.approx(minimize(cost, np.eye(2, 3).ravel()).x, abs=2e-3)
    assert transformed(frames, transform)[states == 1].mean(axis=0) == pytest.approx(means[1], abs=0.5)


def log_probability(language, words):
    context, total = language.after((), START), 0.0
    for word in [*words, END]:
        total += language.row(context)[language.words[word]] if word in language.words else -np.inf
        context = language.after(context, word)
    return total


@given(st.lists(st.text("abc", max_size=5), min_size=1, max_size=6), st.text("abc", max_size=5))
def test_backing_off_gives_the_probabilities_of_word_completions_ngram(sentences, said):
    ngram, words = NGram(), [START, *(word for word in said if word in "".join(sentences)), END]
    for sentence in sentences:
        ngram.learn([*sentence, END], [START])
    expected = sum(math.log(ngram.probability(words[n], words[:n])) for n in range(1, len(words)))
    assert log_probability(from_sentences(sentences), words[1:-1]) == pytest.approx(expected, abs=1e-3)


@given(st.lists(st.text("ab", min_size=1, max_size=3), min_size=1, max_size=5), st.text("ab", max_size=4))
def test_a_list_allows_its_phrases_and_nothing_else(phrases, said):
    assert math.exp(log_probability(from_phrases(phrases), said)) == pytest.approx(
        phrases.count(said) / len(phrases), abs=1e-5
    )


@given(seeds, st.sampled_from([from_sentences(["ab", "b", "bba"]), from_phrases(["ab", "b", "ba"])]))
def test_the_search_finds_the_best_of_all_sentences(seed, language):
    densities = 12 * np.random.default_rng(seed).normal(size=(10, TYING.states))

    def score(words):
        return (
            best_score(words, densities, most_silences=3)
            + LANGUAGE_WEIGHT * log_probability(language, words)
            - WORD_PENALTY * len(words)
        )

    found = [word.text for word in Search(LEXICON, TYING, language).best_words(densities)]
    best = max(score(words) for length in range(4) for words in product("ab", repeat=length))
    assert score(found) == pytest.approx(best, abs=1e-3)
